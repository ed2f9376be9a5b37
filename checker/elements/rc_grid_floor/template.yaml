# A grid floor, simply supported on four edges, checked to IS 456. Bare lengths are in mm.
format: 1
elements:
  - id: GF1
    type: rc_grid_floor
    concrete: M25
    rebar: Fe500              # Fe250, Fe415, Fe500 or Fe550
    cover: 25                 # clear cover to the stirrups
    span: [10 m, 12 m]        # effective, short then long
    rib_spacing: 1.5 m        # centre to centre, both ways
    rib_width: 230
    depth: 650                # overall
    topping: 100              # check the topping itself as an rc_slab
    short:                    # one rib of the short span
      bottom: 3 T25
      stirrups: 2L-8 @ 250
    long:
      bottom: 3 T20
      stirrups: 2L-8 @ 250
      cover: 50               # these bars pass over the others
    dead: 1.5 kN/m2           # unfactored; the floor's own weight is added
    live: 4 kN/m2
