elements: [slab_base, gusseted_base, pocket_base, column_splice]

not_covered:
  - say: Design and detailing for earthquake, which came with Section 12 of IS 800:2007
    when: loads.have_earthquake or default(seismic.frame, 'gravity') != 'gravity'
