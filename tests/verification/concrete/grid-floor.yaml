# A published grid floor. docs/verification.md gives its source.
# Its dead load counts the slab twice over the ribs, and is taken as printed.
# The bars and covers are assumed.
format: 1
elements:
  - id: GRID
    type: rc_grid_floor
    concrete: M20
    rebar: Fe415
    cover: 25
    span: [12 m, 12 m]
    rib_spacing: 1.5 m
    rib_width: 200
    depth: 620
    topping: 110
    short: {bottom: [2-20, 2-20], stirrups: 2L-8 @ 250}
    long: {bottom: 3-25, stirrups: 2L-8 @ 250}
    own_weight: false
    dead: 7.61 kN/m2
    live: 3 kN/m2
