# A riveted gusseted base for 2900 kN. GB630 is the first trial, and GB640 the answer.
# Source: Prof. Damodar Maity, IIT Guwahati, NPTEL "Design of Steel Structures", lecture "Column
# Base Part 2".
# Expect exit 1. GB630's overhang is 9 mm, as the lecture finds. In both, the gussets and the plate
# between them fail; the lecture checks neither. Nor do eight lines of rivets fit on the flange, or
# carry the bearing on gussets that stand out so far. The column's utilisation is 2.25.
format: 1
code: is800_1984
elements:
  - id: GB630
    type: gusseted_base
    steel: E250
    column: {section: ISHB 350 @ 67.4}
    machined: true
    plate: {length: 630, width: 1350, thickness: 16}
    gusset: {thickness: 16, height: 300, angle: ISA 150x115x15}
    fasteners: {type: rivet, diameter: 24, count: 16, rows: 2, pitch: 65, edge: 40}
    pedestal: {concrete: M15, permissible_bearing: 4100 kN/m2}
    loads:
      - {name: DL+LL, kind: service, axial: 2900 kN}
  - id: GB640
    type: gusseted_base
    steel: E250
    column: {section: ISHB 350 @ 67.4}
    machined: true
    plate: {length: 640, width: 1350, thickness: 16}
    gusset: {thickness: 16, height: 300, angle: ISA 150x115x15}
    fasteners: {type: rivet, diameter: 24, count: 16, rows: 2, pitch: 65, edge: 40}
    pedestal: {concrete: M15, permissible_bearing: 4100 kN/m2}
    loads:
      - {name: DL+LL, kind: service, axial: 2900 kN}
