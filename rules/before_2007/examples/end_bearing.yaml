# Examples for bearing near an end, and in larger holes.

rules:
  fastener.end-bearing:
    examples:
      - {name: At 1.5 diameters the two end bolts bear three quarters,
         given: {group_is_loaded: true, group.type: bolt, d: 20, n: 8, n_r: 4, e_end: 30,
                 R_shear: 50 kN, R_bearing: 40 kN, lateral: false, F_d: 250 kN},
         status: pass, demand: 250.0 kN, capacity: 300.0 kN}
      - {name: That fails a force which the full values would carry,
         given: {group_is_loaded: true, group.type: bolt, d: 20, n: 8, n_r: 4, e_end: 30,
                 R_shear: 50 kN, R_bearing: 40 kN, lateral: false, F_d: 310 kN},
         status: fail, demand: 310.0 kN, capacity: 300.0 kN}
      - {name: Exactly at the limit,
         given: {group_is_loaded: true, group.type: bolt, d: 20, n: 8, n_r: 4, e_end: 30,
                 R_shear: 50 kN, R_bearing: 40 kN, lateral: false, F_d: 300 kN},
         status: pass, demand: 300.0 kN, capacity: 300.0 kN}
      - {name: A rivet goes by its hole,
         given: {group_is_loaded: true, group.type: rivet, d: 20, n: 8, n_r: 4, e_end: 32.25,
                 R_shear: 50 kN, R_bearing: 40 kN, lateral: false, F_d: 250 kN},
         status: pass, demand: 250.0 kN, capacity: 300.0 kN}
      - {name: "Where shear still governs, the rows need not be known",
         given: {group_is_loaded: true, group.type: bolt, d: 20, n: 8, e_end: 30, R_shear: 25 kN,
                 R_bearing: 40 kN, lateral: false, F_d: 150 kN},
         status: pass, demand: 150.0 kN, capacity: 200.0 kN}
      - {name: Wind raises the end row's value too,
         given: {group_is_loaded: true, group.type: bolt, d: 20, n: 8, n_r: 4, e_end: 30,
                 R_shear: 50 kN, R_bearing: 40 kN, lateral: true, F_d: 250 kN},
         status: pass, demand: 250.0 kN, capacity: 375.0 kN}
      - {name: At two diameters it does not apply,
         given: {group_is_loaded: true, group.type: bolt, d: 20, n: 8, n_r: 4, e_end: 40,
                 R_shear: 50 kN, R_bearing: 40 kN, lateral: false, F_d: 250 kN},
         status: not_applicable}
      - {name: Nor with no force,
         given: {group_is_loaded: false, group.type: bolt, d: 20, n: 8, n_r: 4, e_end: 30,
                 R_shear: 50 kN, R_bearing: 40 kN, lateral: false, F_d: 250 kN},
         status: not_applicable}
      - {name: Nor with no end distance,
         given: {group_is_loaded: true, group.type: bolt, d: 20, n: 8, n_r: 4, R_shear: 50 kN,
                 R_bearing: 40 kN, lateral: false, F_d: 250 kN},
         status: not_applicable}
      - {name: "Half the compression fails it, and the code asks for none",
         element: column_splice, codes: [is800_1984],
         given: {machined: true, P: 1000 kN, M: 0, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400, b_j: 250,
                 group.on_web: false, group.type: hsfg, fasteners: given, group_is_loaded: true,
                 n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0, R_d: 200 kN,
                 R_1: 50 kN, R_end: 50 kN},
         status: fail, demand: 250.0 kN, capacity: 200.0 kN, basis: practice}
      - {name: A pass stays code, element: column_splice, codes: [is800_1984],
         given: {machined: true, P: 600 kN, M: 0, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400, b_j: 250,
                 group.on_web: false, group.type: hsfg, fasteners: given, group_is_loaded: true,
                 n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0, R_d: 200 kN,
                 R_1: 50 kN, R_end: 50 kN},
         status: pass, demand: 150.0 kN, capacity: 200.0 kN, basis: code}
      - {name: Tension that the connection cannot carry is code,
         element: column_splice, codes: [is800_1984],
         given: {machined: true, P: 1000 kN, M: 284 kNm, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, group.on_web: false, group.type: hsfg, fasteners: given,
                 group_is_loaded: true, n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0,
                 R_d: 200 kN, R_1: 50 kN, R_end: 50 kN},
         status: fail, demand: 960.0 kN, capacity: 200.0 kN, basis: code}
      - {name: Less tension is not, element: column_splice, codes: [is800_1984],
         given: {machined: true, P: 1000 kN, M: 276 kNm, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, group.on_web: false, group.type: hsfg, fasteners: given,
                 group_is_loaded: true, n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0,
                 R_d: 200 kN, R_1: 50 kN, R_end: 50 kN},
         status: fail, demand: 940.0 kN, capacity: 200.0 kN, basis: practice}
      - {name: Unmachined ends are code, element: column_splice, codes: [is800_1984],
         given: {machined: false, P: 1000 kN, M: 0, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400, b_j: 250,
                 group.on_web: false, group.type: hsfg, fasteners: given, group_is_loaded: true,
                 n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0, R_d: 200 kN,
                 R_1: 50 kN, R_end: 50 kN},
         status: fail, demand: 500.0 kN, capacity: 200.0 kN, basis: code}
      - {name: A force across adds to what the code asks,
         element: column_splice, codes: [is800_1984],
         given: {machined: true, P: 1000 kN, M: 264 kNm, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, group.on_web: false, group.type: hsfg, fasteners: given,
                 group_is_loaded: true, n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 130 kN,
                 M_j: 0, R_d: 200 kN, R_1: 50 kN, R_end: 50 kN},
         status: fail, demand: 919.2 kN, capacity: 200.0 kN, basis: code}
      - {name: A smaller one leaves it practice, element: column_splice, codes: [is800_1984],
         given: {machined: true, P: 1000 kN, M: 264 kNm, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, group.on_web: false, group.type: hsfg, fasteners: given,
                 group_is_loaded: true, n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 110 kN,
                 M_j: 0, R_d: 200 kN, R_1: 50 kN, R_end: 50 kN},
         status: fail, demand: 916.6 kN, capacity: 200.0 kN, basis: practice}
      - {name: The web carries no share, element: column_splice, codes: [is800_1984],
         given: {machined: true, P: 1000 kN, M: 0, M_y: 0, V: 250 kN, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, group.on_web: true, group.type: hsfg, fasteners: given,
                 group_is_loaded: true, n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0,
                 R_d: 200 kN, R_1: 50 kN, R_end: 50 kN},
         status: fail, demand: 250.0 kN, capacity: 200.0 kN, basis: code}

  fastener.strength:
    examples:
      - {name: An oversize hole bears 0.7,
         given: {group_is_loaded: true, group.type: hsfg, d: 20, n: 1, R_shear: 100 kN, t_ply: 10,
                 steel.fy: 250 MPa, lateral: false, F_d: 10 kN, group.holes: oversize},
         status: pass, demand: 10.00 kN, capacity: 35.00 kN}
      - {name: A long slot bears half,
         given: {group_is_loaded: true, group.type: hsfg, d: 20, n: 1, R_shear: 100 kN, t_ply: 10,
                 steel.fy: 250 MPa, lateral: false, F_d: 10 kN, group.holes: long_slot},
         status: pass, demand: 10.00 kN, capacity: 25.00 kN}
      - {name: A standard hole bears in full,
         given: {group_is_loaded: true, group.type: hsfg, d: 20, n: 1, R_shear: 100 kN, t_ply: 10,
                 steel.fy: 250 MPa, lateral: false, F_d: 10 kN, group.holes: standard},
         status: pass, demand: 10.00 kN, capacity: 50.00 kN}
