# Published slabs. docs/verification.md gives their sources.
# CORNER-PANEL: the source gives a factored load of 15.5 kN/m2, which is all taken as dead.
format: 1
elements:
  - id: ONE-WAY
    type: rc_slab
    concrete: M15
    rebar: Fe250
    cover: 15
    thickness: 125
    span: 4.125 m
    main: 12 @ 105
    cross: 8 @ 265
    dead: 1 kN/m2
    live: 2 kN/m2
  - id: FREE-CORNERS
    type: rc_slab
    concrete: M15
    rebar: Fe250
    cover: 15
    thickness: 100
    span: [3.5 m, 4 m]
    main: 10 @ 220
    cross: 10 @ 250
    dead: 0
    live: 1.5 kN/m2
  - id: CORNER-PANEL
    type: rc_slab
    concrete: M20
    rebar: Fe415
    cover: 20
    thickness: 160
    span: [4 m, 6 m]
    continuous_edges: {long: 1, short: 1}
    main: 10 @ 200
    cross: 8 @ 200
    main_top: 10 @ 200
    cross_top: 8 @ 200
    corner: 8 @ 200
    own_weight: false
    dead: 10.3333 kN/m2
    live: 0
