# A column splice.
# A bare number is in mm, kN, kN-m or MPa (kN/m2 for soil); other units may be written out.
format: 1
project: My project
code: is800_2007          # is800_1962 | is800_1984 | is800_2007 | is800_2007_wsm
# sections: sp6           # sp6 (old handbook) | is808 (current); goes by the code unless stated
elements:
  - id: S1
    type: column_splice
    steel: E250           # or {fy: 250, fu: 410}
    column: {section: ISHB 300 @ 63}
    # upper_column: {section: ISHB 300 @ 58.8}   # if shallower, add bearing_plate: {thickness: 40}
    machined: true        # both ends are machined for full bearing
    flange_plates: {width: 250, thickness: 10}   # one on each flange
    fasteners:            # on one flange, on one side of the joint; or weld: {size, flange_length}
      type: bolt          # rivet | bolt | hsfg
      diameter: 20
      grade: "4.6"
      count: 8
      rows: 4             # in one line along the force
      pitch: 60
      gauge: 140
      edge: 55
      end: 40
    web_plates: {count: 2, width: 160, thickness: 8}   # width is the dimension that resists shear
    web_fasteners: {type: bolt, diameter: 20, grade: "4.6", count: 2, rows: 2, pitch: 80, edge: 40}
    # The edition combines unfactored cases: dead, live, wind, earthquake.
    # Ready combinations take kind: service or factored, and includes: [live, wind].
    loads:                # axial: compression is positive
      - {name: DL, kind: dead, axial: 350 kN, moment: 10 kN-m, shear: 15 kN}
      - {name: LL, kind: live, axial: 150 kN, moment: 8 kN-m, shear: 10 kN}
