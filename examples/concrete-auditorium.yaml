# The five concrete members of an auditorium, with the sizes and bars that their paper adopts.
# Source: R. Rajesh guna, T. Dilipkumar, J. Kaleel and M. Vidhyalakshmi, "Design of Steel Grillage
# Foundation for an Auditorium".
# Assumed: mild exposure; supports 230 wide for S1; ribs 1300 deep, as in the paper's sums, with the
# same stirrups both ways; two legs in B1, whose dead load is its wall and slab; 40 cover in C1.
# The other covers are those that give the paper's effective depths.
# Expect exit 1. S1 has no top bars over its continuous edges. The utilisation in bending is 1.30
# in GF1, 1.013 in B1 and 2.12 in ST1. C1 is strong enough, but its bars are too far apart.
format: 1
elements:
  - id: S1
    type: rc_slab
    concrete: M30
    rebar: Fe415
    cover: 20
    thickness: 135
    clear_span: [3 m, 5 m]
    support_width: 230
    continuous_edges: {long: 2, short: 1}
    main: 10 @ 300
    cross: 10 @ 300
    main_top: none
    cross_top: none
    corner: 10 @ 300
    dead: 1 kN/m2
    live: 4 kN/m2
  - id: GF1
    type: rc_grid_floor
    concrete: M30
    rebar: Fe415
    cover: 21.5
    span: [27 m, 51 m]
    rib_spacing: 3 m
    rib_width: 500
    depth: 1300
    topping: 300
    short: {bottom: 26-25, stirrups: 2L-16 @ 130, side: none, support_share: 0.5}
    long: {bottom: 18-16, stirrups: 2L-16 @ 130, side: none, cover: 26}
    dead: 0.6 kN/m2
    live: 3 kN/m2
  - id: B1
    type: rc_beam
    concrete: M30
    rebar: Fe415
    cover: 9
    width: 230
    depth: 600
    clear_span: 6 m
    support_width: 230
    bottom: 5-16
    stirrups: 2L-8 @ 280
    dead: 22.495 kN/m
    live: 0
  - id: C1
    type: rc_column
    concrete: M30
    rebar: Fe415
    cover: 40
    width: 400
    depth: 500
    length: 7 m
    effective_length: 7 m
    bars: 5-16
    ties: 6 @ 100
    loads:
      - {name: 1.5(DL+LL), kind: factored, axial: 1305 kN}
  - id: ST1
    type: rc_stair
    concrete: M30
    rebar: Fe415
    cover: 19
    rise: 100
    tread: 400
    waist: 315
    going: 6.3 m
    main: 12 @ 220
    cross: none
    dead: 0.6 kN/m2
    live: 5 kN/m2
