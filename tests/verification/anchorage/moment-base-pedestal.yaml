# A stiffened fixed base, made up. Friction takes the shear. LONG passes on its bars; SHORT is too shallow to lap with them.
# TIGHT has a pedestal hardly larger than the plate, and its corner anchors blow out. NUT leaves the end plates' thickness unstated.
format: 1
code: is800_2007
elements:
  - &base
    id: LONG
    type: slab_base
    steel: E250
    column: {depth: 450, width: 300, flange_thickness: 16, web_thickness: 10}
    machined: true
    plate: {length: 800, width: 400, thickness: 45}
    stiffeners: {thickness: 16, height: 350, weld: 12, across: [-75, 75]}
    pedestal: {concrete: M30, length: 1100, width: 700, height: 1500, cover: 50, rebar: Fe500, bars: 16-20, ties: 8 @ 150}
    anchors: {diameter: 30, grade: "4.6", embedment: 750, end: plate, plate_size: 120, plate_thickness: 16,
              along: [-325, 325], across: [-140, 0, 140]}
    weld: {size: 10, flange_length: 540, web_length: 760, web_size: 10}
    loads:
      - {name: DL, kind: dead, axial: 300 kN, moment: 20 kN-m, shear: 8 kN}
      - {name: LL, kind: live, axial: 200 kN, moment: 15 kN-m, shear: 6 kN}
      - {name: WL, kind: wind, axial: -60 kN, moment: 130 kN-m, shear: 40 kN}
  - <<: *base
    id: SHORT
    anchors: {diameter: 30, grade: "4.6", embedment: 300, end: plate, plate_size: 120, plate_thickness: 16,
              along: [-325, 325], across: [-140, 0, 140]}
  - <<: *base
    id: TIGHT
    pedestal: {concrete: M25, length: 820, width: 450, height: 1500, cover: 40, rebar: Fe500, bars: 16-20, ties: 8 @ 150}
    anchors: {diameter: 30, grade: "4.6", embedment: 750, end: plate, plate_size: 70, plate_thickness: 6,
              along: [-325, 325], across: [-140, 0, 140]}
  - <<: *base
    id: NUT
    pedestal: {concrete: M25, length: 820, width: 450, height: 1500, cover: 40, rebar: Fe500, bars: 16-20, ties: 8 @ 150}
    anchors: {diameter: 30, grade: "4.6", embedment: 750, end: plate, plate_size: 70, along: [-325, 325], across: [-140, 0, 140]}
