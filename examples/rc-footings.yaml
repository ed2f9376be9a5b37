# Four published pad footings, checked to IS 456.
# SQUARE: Shah and Kale, "RCC Theory and Design", example 19.10, as its Scilab companion works it.
# MOMENT: a worked example with a moment. Its pressures imply 100 kNm, and its punching limit M30.
#   Assumed: Fe415, the spacing of the bars and the dowels.
# SHEET: an office's design sheet, which calls the footing safe.
# LIFT-OFF: a tower crane's pad. Assumed: everything but the pad's size, its load and the soil.
# Expect exit 1: SQUARE and SHEET fail. No source gives its dowels in full, so they are unchecked.
format: 1
load_factor: 1.5
elements:
  - id: SQUARE
    type: rc_footing
    concrete: M15
    rebar: Fe415
    cover: 100
    side_cover: 50
    length: 1.8 m
    width: 1.8 m
    thickness: 456
    column: {length: 200, width: 300}
    along: 12-12
    across: 12-12
    soil: {bearing_capacity: 150}
    loads:
      - {name: DL+LL, kind: service, axial: 600 kN}
  - id: MOMENT
    type: rc_footing
    concrete: M30
    rebar: Fe415
    cover: 50
    length: 2.25 m
    width: 2.25 m
    thickness: 500
    column: {length: 450, width: 450}
    along: 16 @ 150
    across: 16 @ 150
    dowels: 8-20
    soil: {bearing_capacity: 300}
    loads:
      - {name: DL+LL, kind: service, axial: 1000 kN, moment: 100 kNm}
  - id: SHEET
    type: rc_footing
    concrete: M20
    rebar: Fe415
    cover: 50
    length: 2.64 m
    width: 2.3 m
    thickness: 600
    column: {length: 300, width: 600}
    along: 12 @ 150
    across: 12 @ 150
    soil: {bearing_capacity: 300}
    loads:
      - {name: DL+LL, kind: service, axial: 1761 kN}
  - id: LIFT-OFF
    type: rc_footing
    concrete: M30
    rebar: Fe500
    cover: 50
    length: 7 m
    width: 7 m
    thickness: 1.5 m
    column: {length: 2 m, width: 2 m}
    along: 20 @ 150
    across: 20 @ 150
    along_top: 20 @ 150
    across_top: 20 @ 150
    dowels: 28-32
    soil: {bearing_capacity: 150}
    loads:
      - {name: storm, kind: service, axial: 850 kN, moment: 4200 kNm}
