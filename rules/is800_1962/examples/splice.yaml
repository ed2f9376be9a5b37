# Further examples for column splices.

rules:
  splice.plate-compression:
    examples:
      - {name: "A quarter of 600 kN, and the couple, are within 125 MPa",
         given: {machined: true, M: 31 kNm, M_y: 0, D_c: 300, b_p: 250, t_p: 10, steel.grade: E250,
                 lateral: false, P: 600 kN},
         status: pass, demand: 100.0 MPa, capacity: 125.0 MPa}
      - {name: 2000 kN overloads the plate,
         given: {machined: true, M: 31 kNm, M_y: 0, D_c: 300, b_p: 250, t_p: 10, steel.grade: E250,
                 lateral: false, P: 2000 kN},
         status: fail, demand: 240.0 MPa, capacity: 125.0 MPa}
      - {name: 850 kN is exactly at the limit,
         given: {machined: true, M: 31 kNm, M_y: 0, D_c: 300, b_p: 250, t_p: 10, steel.grade: E250,
                 lateral: false, P: 850 kN},
         status: pass, demand: 125.0 MPa, capacity: 125.0 MPa}

  splice.plate-tension:
    examples:
      - {name: A 250 x 12 plate carries 150 MPa on 2472 mm² net,
         given: {M: 0, M_y: 0, z: 312, b_p: 250, t_p: 12, fasteners: given, d_h: 22, n_h: 2,
                 steel.grade: E250, lateral: false, P: -500 kN},
         status: pass, demand: 250.0 kN, capacity: 370.8 kN}
      - {name: Two such plates do not carry 1500 kN,
         given: {M: 0, M_y: 0, z: 312, b_p: 250, t_p: 12, fasteners: given, d_h: 22, n_h: 2,
                 steel.grade: E250, lateral: false, P: -1500 kN},
         status: fail, demand: 750.0 kN, capacity: 370.8 kN}
      - {name: A pull of 741.6 kN is exactly at the limit,
         given: {M: 0, M_y: 0, z: 312, b_p: 250, t_p: 12, fasteners: given, d_h: 22, n_h: 2,
                 steel.grade: E250, lateral: false, P: -741.6 kN},
         status: pass, demand: 370.8 kN, capacity: 370.8 kN}

  splice.web-shear:
    examples:
      - {name: "Two 150 x 6 plates carry 100 kN, with a peak within 110 MPa",
         given: {web_plates.count: 2, web_plates.width: 150, web_plates.thickness: 6,
                 steel.grade: E250, lateral: false, V: 100 kN},
         status: pass, demand: 83.33 MPa, capacity: 110.0 MPa}
      - {name: They do not carry 180 kN,
         given: {web_plates.count: 2, web_plates.width: 150, web_plates.thickness: 6,
                 steel.grade: E250, lateral: false, V: 180 kN},
         status: fail, demand: 150.0 MPa, capacity: 110.0 MPa}
      - {name: 132 kN is exactly at the limit,
         given: {web_plates.count: 2, web_plates.width: 150, web_plates.thickness: 6,
                 steel.grade: E250, lateral: false, V: 132 kN},
         status: pass, demand: 110.0 MPa, capacity: 110.0 MPa}

  splice.flange-shear:
    examples:
      - {name: "A 250 x 6 plate carries 80 kN across it, within 110 MPa",
         given: {A_g: 1500 mm2, f_yp: 250 MPa, lateral: false, F_y: 80 kN},
         status: pass, demand: 80.00 MPa, capacity: 110.0 MPa}
      - {name: It does not carry 150 kN,
         given: {A_g: 1500 mm2, f_yp: 250 MPa, lateral: false, F_y: 150 kN},
         status: fail, demand: 150.0 MPa, capacity: 110.0 MPa}
      - {name: 110 kN is exactly at the limit,
         given: {A_g: 1500 mm2, f_yp: 250 MPa, lateral: false, F_y: 110 kN},
         status: pass, demand: 110.0 MPa, capacity: 110.0 MPa}

  splice.bearing-plate:
    examples:
      - {name: A 36 mm plate carries each flange over a 25 mm offset at 185 MPa,
         given: {unlike: true, machined: true, D_c: 300, D_u: 250, t_fc: 10, t_fu: 10,
                 B_least: 250, P: 600 kN, M: 0, steel.fy: 250 MPa, lateral: false,
                 bearing_plate.thickness: 36},
         status: pass, demand: 31.19 mm, capacity: 36.00 mm}
      - {name: A 20 mm plate does not,
         given: {unlike: true, machined: true, D_c: 300, D_u: 250, t_fc: 10, t_fu: 10,
                 B_least: 250, P: 600 kN, M: 0, steel.fy: 250 MPa, lateral: false,
                 bearing_plate.thickness: 20},
         status: fail, demand: 31.19 mm, capacity: 20.00 mm}
      - {name: 31.19 mm is exactly enough,
         given: {unlike: true, machined: true, D_c: 300, D_u: 250, t_fc: 10, t_fu: 10,
                 B_least: 250, P: 600 kN, M: 0, steel.fy: 250 MPa, lateral: false,
                 bearing_plate.thickness: 31.19251469},
         status: pass, demand: 31.19 mm, capacity: 31.19 mm}
