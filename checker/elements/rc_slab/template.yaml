# A solid slab on four edges, checked to IS 456. Bare lengths are in mm.
format: 1
elements:
  - id: RS1
    type: rc_slab
    concrete: M25
    rebar: Fe500              # Fe250, Fe415, Fe500 or Fe550
    exposure: mild            # mild, moderate, severe, very severe or extreme
    cover: 20                 # clear cover to the outer bars
    thickness: 150
    span: [4 m, 5 m]          # effective, short then long; one span for a one-way slab
    continuous_edges: {long: 1, short: 1}
    main: 10 @ 200            # bottom, along the short span
    cross: 8 @ 175            # bottom, along the long span
    main_top: 10 @ 175        # over the continuous long edges
    cross_top: 10 @ 200       # over the continuous short edges
    corner: 8 @ 200           # each of the four layers at a corner
    dead: 1.5 kN/m2           # unfactored; the slab's own weight is added
    live: 3 kN/m2
