# Published stairs. docs/verification.md gives their sources.
# NPTEL: its 6 kN/m2 is assumed to be 1 dead and 5 live. SHEET: the distribution bars are assumed.
format: 1
elements:
  - id: NPTEL
    type: rc_stair
    concrete: M20
    rebar: Fe415
    cover: 20
    rise: 160
    tread: 270
    waist: 250
    going: 2700
    landings: [750, 1650]
    landing_thickness: 200
    landing_share: [0.5, 1]
    main: 12 @ 120
    cross: 8 @ 160
    dead: 1 kN/m2
    live: 5 kN/m2
  - id: SHEET
    type: rc_stair
    concrete: M20
    rebar: Fe500
    cover: 15
    rise: 177.8
    tread: 254
    waist: 125
    going: 2286
    landings: [0, 1140]
    main: 12 @ 150
    cross: 8 @ 250
    dead: 1.2 kN/m2
    live: 3 kN/m2
