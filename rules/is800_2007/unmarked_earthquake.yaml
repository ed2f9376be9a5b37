# A ready-made combination may hold earthquake without saying so, and Section 12 is then not run.
elements: [slab_base, gusseted_base, pocket_base, column_splice]

not_covered:
  - say: Section 12, since no load is marked as holding earthquake and no frame is stated
    when: >
      not (loads.have_earthquake or given(seismic.frame) or given(seismic.frame_minor))
      and not load.combined and (H > 0 or M > 0 or M_y > 0 or P < 0)
