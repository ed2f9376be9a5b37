# Two bolted column splices: S1 for axial load, S2 with moment and shear too.
# Source: unsigned class notes on gusseted bases and column splices.
# Assumed: S1's pitch and edge distance.
# Expect exit 1. S2's edge distance is 1.5 times the bolt, where the code asks for 1.5 times the
# hole. Its web bolts are not described, so they are unchecked.
format: 1
code: is800_2007
sections: sp6
load_factor: 1.5
elements:
  - id: S1
    type: column_splice
    steel: E250
    column: {section: ISHB 250 @ 54.7}
    machined: true
    flange_plates: {width: 250, thickness: 6}
    fasteners: {type: bolt, diameter: 16, grade: "4.6", count: 8, rows: 4, pitch: 50, edge: 30}
    loads:
      - {name: factored, kind: factored, axial: 900 kN}
  - id: S2
    type: column_splice
    steel: E250
    column: {section: ISHB 300 @ 63}
    machined: true
    flange_plates: {width: 250, thickness: 6}
    web_plates: {count: 2, width: 150, thickness: 6}
    fasteners: {type: bolt, diameter: 20, grade: "4.6", count: 6, rows: 3, pitch: 50, edge: 30}
    loads:
      - {name: factored, kind: factored, axial: 500 kN, moment: 30 kNm, shear: 100 kN}
