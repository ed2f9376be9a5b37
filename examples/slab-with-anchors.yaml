# Four slab bases with moment or uplift.
# Source: CUBIC is from a published office calculation sheet. The rest were made for this project.
# Assumed: CUBIC's column.
# Expect exit 1. BIAXIAL's plate is a little thin and its column too light, and NO-ANCHORS
# overturns. No welds are given, so where a flange is in tension its weld is unchecked. So is the
# concrete's hold on anchors that pull, for want of the pedestal's bars. Straight ones get a warning.
format: 1
code: is800_2007
sections: sp6
load_factor: 1.5
elements:
  - id: CUBIC
    type: slab_base
    steel: E250
    column: {section: ISHB 150}
    machined: true
    plate: {length: 400, width: 250, thickness: 25}
    anchors: {diameter: 16, grade: "4.6", embedment: 400, along: [-125, 125], across: [-75, 75]}
    pedestal: {concrete: M20}
    loads:
      - {name: DL+LL, kind: service, axial: 16.1 kN, moment: 7.07 kNm}
  - id: BIAXIAL
    type: slab_base
    steel: E250
    column: {section: ISHB 300}
    machined: true
    plate: {length: 600, width: 500, thickness: 50}
    anchors: {diameter: 24, grade: "8.8", embedment: 900, along: [-230, 230], across: [-180, 0, 180]}
    pedestal: {concrete: M25, length: 800, width: 700}
    loads:
      - {name: gravity, kind: factored, axial: 900 kN, moment: 20 kNm}
      - {name: sway, kind: factored, axial: 350 kN, moment: -120 kNm, moment_minor: 40 kNm}
  - id: UPLIFT
    type: slab_base
    steel: E250
    column: {section: ISHB 200}
    machined: true
    plate: {length: 400, width: 300, thickness: 25}
    anchors: {diameter: 20, grade: "4.6", embedment: 600, along: [-150, 150], across: [-100, 100]}
    pedestal: {concrete: M25}
    loads:
      - {name: 0.9DL+1.5WL, kind: factored, axial: -200 kN}
  - id: NO-ANCHORS
    type: slab_base
    steel: E250
    column: {section: ISHB 200}
    machined: true
    plate: {length: 400, width: 300, thickness: 25}
    pedestal: {concrete: M25}
    loads:
      - {name: sway, kind: factored, axial: 100 kN, moment: 25 kNm}
