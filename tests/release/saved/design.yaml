# One element of each type.
format: 1
project: First release
code: is800_2007
sections: is808
load_factor: 1.5
elements:
  - id: B1
    type: slab_base
    steel: E250
    column: {section: ISHB 300 @ 58.8}
    machined: true
    plate: {length: 520, width: 420, thickness: 32}
    pedestal: {concrete: M25, length: 750, width: 650}
    anchors:
      diameter: 24
      grade: "4.6"
      embedment: 600
      end: hook
      along: [-205, 205]
      across: [-120, 120]
    weld: {size: 8, flange_length: 400, web_length: 440, web_size: 6}
    loads:
      - {name: DL, kind: dead, axial: 350 kN, moment: 8 kN-m}
      - {name: LL, kind: live, axial: 200 kN, moment: 5 kN-m}
      - {name: WL, kind: wind, axial: -90 kN, moment: 30 kN-m, shear: 25 kN}
  - id: GB1
    type: gusseted_base
    steel: E250
    column: {section: ISHB 350 @ 72.4}
    machined: true
    plate: {length: 640, width: 500, thickness: 32}
    gusset:
      thickness: 16
      height: 420
      angle: ISA 150x115x15
    fasteners:
      type: bolt
      diameter: 20
      grade: "4.6"
      count: 14
      rows: 7
      pitch: 55
      gauge: 140
      edge: 40
    pedestal: {concrete: M20}
    loads:
      - {name: DL, kind: dead, axial: 800 kN}
      - {name: LL, kind: live, axial: 450 kN}
  - id: P1
    type: pocket_base
    steel: E250
    column: {section: ISMB 450}
    end_plate: {length: 480, width: 180}
    connectors:
      count: 12
      diameter: 20
      length: 370
      spacing: 100
    end_cover: 200
    pedestal: {concrete: M20}
    loads:
      - {name: DL, kind: dead, axial: 500 kN}
      - {name: LL, kind: live, axial: 250 kN}
  - id: G1
    type: grillage
    steel: E250
    columns:
      - {id: A, plate: {length: 700, width: 750}}
    tiers:
      - {section: ISMB 500, count: 3, length: 3.2 m, width: 750}
      - {section: ISMB 250, count: 12, length: 3.2 m, width: 3.2 m}
    encasement: {concrete: M20, aggregate: 10, cover: 100, painted: false}
    separators: true
    soil: {bearing_capacity: 200 kN/m2}
    loads:
      - {name: DL, kind: dead, axial: 1100 kN}
      - {name: LL, kind: live, axial: 600 kN}
  - id: S1
    type: column_splice
    steel: E250
    column: {section: ISHB 300 @ 63}
    machined: true
    flange_plates: {width: 250, thickness: 10}
    fasteners:
      type: bolt
      diameter: 20
      grade: "4.6"
      count: 8
      rows: 4
      pitch: 60
      gauge: 140
      edge: 55
      end: 40
    web_plates: {count: 2, width: 160, thickness: 8}
    web_fasteners: {type: bolt, diameter: 20, grade: "4.6", count: 2, rows: 2, pitch: 80, edge: 40}
    loads:
      - {name: DL, kind: dead, axial: 350 kN, moment: 10 kN-m, shear: 15 kN}
      - {name: LL, kind: live, axial: 150 kN, moment: 8 kN-m, shear: 10 kN}
