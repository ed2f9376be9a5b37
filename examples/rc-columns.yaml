# Four published concrete columns: axial, biaxial, uniaxial and slender.
# Sources: Shah and Kale, "RCC Theory and Design", examples 18.1, 19.16 and 18.5(ii), as worked in
# its FOSSEE Scilab companion; and for SLENDER a worked example of a long column on gyanimohan.xyz.
# Assumed: all ties, and the bars of AXIAL and SLENDER.
# Expect exit 1. The book's 50 mm to the bars' centres leaves 39 mm of cover. UNIAXIAL also fails
# once the least eccentricity acts about its minor axis, and its bars do not fit.
format: 1
elements:
  - id: AXIAL
    type: rc_column
    concrete: M20
    rebar: Fe415
    cover: 40
    width: 530
    depth: 530
    length: 3 m
    effective_length: 3 m
    bars: 4-25 + 4-18
    ties: 8 @ 250
    loads:
      - {name: ULS, kind: factored, axial: 3000 kN}
  - id: BIAXIAL
    type: rc_column
    concrete: M20
    rebar: Fe415
    cover: 33
    width: 400
    depth: 400
    length: 3 m
    effective_length: 3 m
    bars: 12-22
    ties: 6 @ 300
    loads:
      - {name: ULS, kind: factored, axial: 2000 kN, moment: 50 kNm, moment_minor: 50 kNm}
  - id: UNIAXIAL
    type: rc_column
    concrete: M20
    rebar: Fe500
    cover: 33
    width: 225
    depth: 500
    length: 2.5 m
    effective_length: 2.5 m
    bars: 8-22
    per_face: [4, 2]
    ties: 6 @ 200
    loads:
      - {name: ULS, kind: factored, axial: 1143.1 kN, moment: 206.4 kNm}
  - id: SLENDER
    type: rc_column
    concrete: M25
    rebar: Fe500
    cover: 40
    width: 400
    depth: 600
    length: 5.5 m
    effective_length: 5.5 m
    bars: 10-16
    ties: 8 @ 250
    loads:
      - {name: ULS, kind: factored, axial: 2000 kN, moment: 60 kNm, moment_minor: 50 kNm}
