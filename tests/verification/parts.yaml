# Elements built round single published values. published.yaml names them.
format: 1
code: is800_2007
elements:
  - &splice
    id: M20
    type: column_splice
    steel: E250
    column: {depth: 300, width: 250, flange_thickness: 16, web_thickness: 12}
    machined: true
    flange_plates: {width: 250, thickness: 12}
    fasteners: {type: bolt, diameter: 20, grade: "4.6", count: 4, rows: 2, pitch: 80, gauge: 130, edge: 60}
    loads:
      - {kind: factored, axial: -100 kN}
      - {kind: service, axial: -100 kN}
  - <<: *splice
    id: RIVET-SHEAR
    web_plates: {count: 2, width: 200, thickness: 10}
    web_fasteners: &rivets {type: rivet, diameter: 16, site: true, count: 2, rows: 2, pitch: 80, edge: 40}
    loads: [{kind: service, shear: 20 kN}]
  - <<: *splice
    id: RIVET-BEARING
    column: {depth: 300, width: 250, flange_thickness: 16, web_thickness: 6}
    web_plates: {count: 2, width: 200, thickness: 10}
    web_fasteners: *rivets
    loads: [{kind: service, shear: 20 kN}]
  - &base
    id: SHOP
    type: slab_base
    steel: E250
    column: {section: ISHB 200}
    machined: true
    plate: {length: 400, width: 300, thickness: 25}
    pedestal: {concrete: M25}
    anchors: {diameter: 20, grade: "4.6", embedment: 600, along: [-150, 150], across: [-100, 100]}
    weld: {size: 10, flange_length: 100, electrode_fu: 540}
    loads: [{kind: factored, axial: -100 kN}]
  - <<: *base
    id: SITE
    weld: {size: 10, flange_length: 100, electrode_fu: 540, site: true}
  - <<: *base
    id: CUBIC
    column: {section: ISHB 150}
    plate: {length: 400, width: 250, thickness: 25}
    pedestal: {concrete: M20}
    # Two anchors of this diameter have a stress area of 301.71 mm2.
    anchors: {diameter: 15.6923, grade: "4.6", embedment: 400, along: [-125, 125], across: [-75, 75]}
    loads: [{kind: service, axial: 16.1 kN, moment: 7.07 kN-m}]
