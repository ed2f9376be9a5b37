# A pad footing under a concrete column, checked to IS 456. Bare lengths are in mm.
# 'length' and 'along' lie in the plane of 'moment' and 'shear'.
format: 1
elements:
  - id: F1
    type: rc_footing
    concrete: M25
    rebar: Fe500              # Fe250, Fe415, Fe500 or Fe550
    cover: 50                 # clear cover to the outer bars; side_cover if the sides differ
    length: 2.6 m
    width: 2.4 m
    thickness: 550
    column: {length: 450, width: 350}
    along: 16 @ 175           # bottom, outer layer; or counted, as 14-16
    across: 16 @ 175          # bottom, inner layer
    # along_top: 12 @ 150     # top bars are needed where part of the pad lifts
    # across_top: 12 @ 150
    bar_end: straight         # straight, bend or hook
    dowels: 8-16              # from the column into the pad
    dowel_leg: 300            # level leg at a dowel's foot
    soil:
      bearing_capacity: 200 kN/m2   # gross; add net: true for a net figure
      friction: 0.45
      fill: 1 m               # soil over the pad, at 18 kN/m3 unless unit_weight is given
    # Unfactored cases are combined by Table 18. Ready combinations take kind: service or factored.
    loads:                    # at the top of the pad; compression is positive
      - {name: DL, kind: dead, axial: 520 kN, moment: 15 kNm}
      - {name: LL, kind: live, axial: 300 kN, moment: 10 kNm}
      - {name: WL, kind: wind, axial: -40 kN, moment: 70 kNm, shear: 25 kN}
