# Further examples for column splices.

rules:
  splice.plate-compression:
    examples:
      - {name: "A quarter of 600 kN, and the couple, are within 0.6 fy/1.1",
         given: {machined: true, M: 31 kNm, M_y: 0, D_c: 300, b_p: 250, t_p: 10, steel.grade: E250,
                 lateral: false, P: 600 kN},
         status: pass, demand: 100.0 MPa, capacity: 136.4 MPa}
      - {name: 2000 kN overloads the plate,
         given: {machined: true, M: 31 kNm, M_y: 0, D_c: 300, b_p: 250, t_p: 10, steel.grade: E250,
                 lateral: false, P: 2000 kN},
         status: fail, demand: 240.0 MPa, capacity: 136.4 MPa}
      - {name: 963.6 kN is exactly at the limit,
         given: {machined: true, M: 31 kNm, M_y: 0, D_c: 300, b_p: 250, t_p: 10, steel.grade: E250,
                 lateral: false, P: 963.6363636 kN},
         status: pass, demand: 136.4 MPa, capacity: 136.4 MPa}

  splice.plate-tension:
    examples:
      - {name: A 250 x 12 plate carries 0.6 fy on 3000 mm² gross,
         given: {M: 0, M_y: 0, z: 312, b_p: 250, t_p: 12, fasteners: given, d_h: 22, n_h: 2,
                 steel.grade: E250, lateral: false, P: -500 kN},
         status: pass, demand: 250.0 kN, capacity: 450.0 kN}
      - {name: Two such plates do not carry 1500 kN,
         given: {M: 0, M_y: 0, z: 312, b_p: 250, t_p: 12, fasteners: given, d_h: 22, n_h: 2,
                 steel.grade: E250, lateral: false, P: -1500 kN},
         status: fail, demand: 750.0 kN, capacity: 450.0 kN}
      - {name: A pull of 900 kN is exactly at the limit,
         given: {M: 0, M_y: 0, z: 312, b_p: 250, t_p: 12, fasteners: given, d_h: 22, n_h: 2,
                 steel.grade: E250, lateral: false, P: -900 kN},
         status: pass, demand: 450.0 kN, capacity: 450.0 kN}
      - {name: The net section has 0.69 of its design strength,
         given: {F_t: 100 kN, b_p: 250, t_p: 12, steel.grade: E250,
                 fasteners: given, fasteners.type: bolt, fasteners.diameter: 20,
                 fasteners.count: 7, fasteners.rows: 2, lateral: false},
         status: pass, demand: 100.0 kN, capacity: 396.0 kN}
      - {name: "Nor can it tear, however near its ultimate stress is to its yield",
         given: {F_t: 100 kN, b_p: 250, t_p: 12, weld: given,
                 weld.type: fillet, lateral: false, steel.fy: 450 MPa, steel.fu: 500 MPa},
         status: pass, demand: 100.0 kN, capacity: 810.0 kN}

  splice.block-shear:
    examples:
      - {name: A block of four bolts carries 0.69 of its design strength,
         given: {F_t: 300 kN, b_p: 250, t_p: 12, steel.grade: E250, fasteners: given, d_h: 22,
                 n_h: 2, fasteners.rows: 2, fasteners.pitch: 60, fasteners.edge: 55,
                 fasteners.end: 35, lateral: false},
         status: pass, demand: 300.0 kN, capacity: 382.0 kN}
      - {name: 400 kN tears it out,
         given: {F_t: 400 kN, b_p: 250, t_p: 12, steel.grade: E250, fasteners: given, d_h: 22,
                 n_h: 2, fasteners.rows: 2, fasteners.pitch: 60, fasteners.edge: 55,
                 fasteners.end: 35, lateral: false},
         status: fail, demand: 400.0 kN, capacity: 382.0 kN}
      - {name: 382 kN is exactly at the limit,
         given: {F_t: 381.9877906 kN, b_p: 250, t_p: 12, steel.grade: E250, fasteners: given,
                 d_h: 22, n_h: 2, fasteners.rows: 2, fasteners.pitch: 60, fasteners.edge: 55,
                 fasteners.end: 35, lateral: false},
         status: pass, demand: 382.0 kN, capacity: 382.0 kN}
      - {name: A plate in compression has no block to tear,
         given: {fasteners: given, F_t: -10 kN}, status: not_applicable}
      - {name: Nor has a welded plate,
         given: {weld: given, weld.type: fillet, F_t: 100 kN}, status: not_applicable}

  splice.web-shear:
    examples:
      - {name: "Two 150 x 6 plates carry 100 kN, with a peak within 0.4 fy",
         given: {web_plates.count: 2, web_plates.width: 150, web_plates.thickness: 6,
                 steel.grade: E250, lateral: false, V: 100 kN},
         status: pass, demand: 83.33 MPa, capacity: 100.0 MPa}
      - {name: They do not carry 180 kN,
         given: {web_plates.count: 2, web_plates.width: 150, web_plates.thickness: 6,
                 steel.grade: E250, lateral: false, V: 180 kN},
         status: fail, demand: 150.0 MPa, capacity: 100.0 MPa}
      - {name: 120 kN is exactly at the limit,
         given: {web_plates.count: 2, web_plates.width: 150, web_plates.thickness: 6,
                 steel.grade: E250, lateral: false, V: 120 kN},
         status: pass, demand: 100.0 MPa, capacity: 100.0 MPa}

  splice.flange-shear:
    examples:
      - {name: "A 250 x 6 plate carries 80 kN across it, within 0.4 fy",
         given: {A_g: 1500 mm2, f_yp: 250 MPa, lateral: false, F_y: 80 kN},
         status: pass, demand: 80.00 MPa, capacity: 100.0 MPa}
      - {name: It does not carry 150 kN,
         given: {A_g: 1500 mm2, f_yp: 250 MPa, lateral: false, F_y: 150 kN},
         status: fail, demand: 150.0 MPa, capacity: 100.0 MPa}
      - {name: 100 kN is exactly at the limit,
         given: {A_g: 1500 mm2, f_yp: 250 MPa, lateral: false, F_y: 100 kN},
         status: pass, demand: 100.0 MPa, capacity: 100.0 MPa}

  splice.bearing-plate:
    examples:
      - {name: A 36 mm plate carries each flange over a 25 mm offset at 0.75 fy,
         given: {unlike: true, machined: true, D_c: 300, D_u: 250, t_fc: 10, t_fu: 10,
                 B_least: 250, P: 600 kN, M: 0, steel.fy: 250 MPa, lateral: false,
                 bearing_plate.thickness: 36},
         status: pass, demand: 30.98 mm, capacity: 36.00 mm}
      - {name: A 20 mm plate does not,
         given: {unlike: true, machined: true, D_c: 300, D_u: 250, t_fc: 10, t_fu: 10,
                 B_least: 250, P: 600 kN, M: 0, steel.fy: 250 MPa, lateral: false,
                 bearing_plate.thickness: 20},
         status: fail, demand: 30.98 mm, capacity: 20.00 mm}
      - {name: 30.98 mm is exactly enough,
         given: {unlike: true, machined: true, D_c: 300, D_u: 250, t_fc: 10, t_fu: 10,
                 B_least: 250, P: 600 kN, M: 0, steel.fy: 250 MPa, lateral: false,
                 bearing_plate.thickness: 30.98386677},
         status: pass, demand: 30.98 mm, capacity: 30.98 mm}

  splice.minimum-action-plate:
    examples:
      - {name: A plate of 1100 mm² holds a least action of 120 kN,
         given: {A_g: 1100 mm2, f_yp: 250 MPa, lateral: false, F_least: 120 kN},
         status: pass, demand: 120.0 kN, capacity: 150.0 kN}
      - {name: It does not hold 200 kN,
         given: {A_g: 1100 mm2, f_yp: 250 MPa, lateral: false, F_least: 200 kN},
         status: fail, demand: 200.0 kN, capacity: 150.0 kN}
      - {name: 150 kN is exactly at the limit,
         given: {A_g: 1100 mm2, f_yp: 250 MPa, lateral: false, F_least: 150 kN},
         status: pass, demand: 150.0 kN, capacity: 150.0 kN}
