# Examples for failures that only the share of practice causes.

rules:
  fastener.strength:
    examples:
      - {name: "Half the compression fails it, and the code asks for none", element: column_splice,
         given: {machined: true, P: 1000 kN, M: 0, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400, b_j: 250,
                 group.on_web: false, group.type: hsfg, fasteners: given, group_is_loaded: true,
                 n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0, R_d: 200 kN},
         status: fail, demand: 250.0 kN, capacity: 200.0 kN, basis: practice}
      - {name: A pass stays code, element: column_splice,
         given: {machined: true, P: 600 kN, M: 0, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400, b_j: 250,
                 group.on_web: false, group.type: hsfg, fasteners: given, group_is_loaded: true,
                 n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0, R_d: 200 kN},
         status: pass, demand: 150.0 kN, capacity: 200.0 kN, basis: code}
      - {name: Tension that the connection cannot carry is code, element: column_splice,
         given: {machined: true, P: 1000 kN, M: 284 kNm, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, group.on_web: false, group.type: hsfg, fasteners: given,
                 group_is_loaded: true, n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0,
                 R_d: 200 kN},
         status: fail, demand: 960.0 kN, capacity: 200.0 kN, basis: code}
      - {name: Less tension is not, element: column_splice,
         given: {machined: true, P: 1000 kN, M: 276 kNm, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, group.on_web: false, group.type: hsfg, fasteners: given,
                 group_is_loaded: true, n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0,
                 R_d: 200 kN},
         status: fail, demand: 940.0 kN, capacity: 200.0 kN, basis: practice}
      - {name: Unmachined ends are code, element: column_splice,
         given: {machined: false, P: 1000 kN, M: 0, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400, b_j: 250,
                 group.on_web: false, group.type: hsfg, fasteners: given, group_is_loaded: true,
                 n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0, R_d: 200 kN},
         status: fail, demand: 500.0 kN, capacity: 200.0 kN, basis: code}
      - {name: A force across adds to what the code asks, element: column_splice,
         given: {machined: true, P: 1000 kN, M: 264 kNm, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, group.on_web: false, group.type: hsfg, fasteners: given,
                 group_is_loaded: true, n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 130 kN,
                 M_j: 0, R_d: 200 kN},
         status: fail, demand: 919.2 kN, capacity: 200.0 kN, basis: code}
      - {name: A smaller one leaves it practice, element: column_splice,
         given: {machined: true, P: 1000 kN, M: 264 kNm, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, group.on_web: false, group.type: hsfg, fasteners: given,
                 group_is_loaded: true, n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 110 kN,
                 M_j: 0, R_d: 200 kN},
         status: fail, demand: 916.6 kN, capacity: 200.0 kN, basis: practice}
      - {name: The web carries no share, element: column_splice,
         given: {machined: true, P: 1000 kN, M: 0, M_y: 0, V: 250 kN, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, group.on_web: true, group.type: hsfg, fasteners: given,
                 group_is_loaded: true, n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0,
                 R_d: 200 kN},
         status: fail, demand: 250.0 kN, capacity: 200.0 kN, basis: code}

  weld.strength:
    examples:
      - {name: "Half the compression fails it, and the code asks for none", element: column_splice,
         given: {machined: true, P: 1000 kN, M: 0, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400, b_j: 250,
                 group.on_web: false, group.type: hsfg, group_is_loaded: true, n: 4, n_r: 2, p: 60,
                 e_end: 30, d: 20, F_across: 0, M_j: 0, R_w: 200 kN, weld: given, weld.type: fillet,
                 weld.flange_length: 400},
         status: fail, demand: 250.0 kN, capacity: 200.0 kN, basis: practice}
      - {name: A pass stays code, element: column_splice,
         given: {machined: true, P: 600 kN, M: 0, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400, b_j: 250,
                 group.on_web: false, group.type: hsfg, group_is_loaded: true, n: 4, n_r: 2, p: 60,
                 e_end: 30, d: 20, F_across: 0, M_j: 0, R_w: 200 kN, weld: given, weld.type: fillet,
                 weld.flange_length: 400},
         status: pass, demand: 150.0 kN, capacity: 200.0 kN, basis: code}
      - {name: Tension that the connection cannot carry is code, element: column_splice,
         given: {machined: true, P: 1000 kN, M: 284 kNm, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, group.on_web: false, group.type: hsfg, group_is_loaded: true, n: 4,
                 n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0, R_w: 200 kN, weld: given,
                 weld.type: fillet, weld.flange_length: 400},
         status: fail, demand: 960.0 kN, capacity: 200.0 kN, basis: code}
      - {name: Less tension is not, element: column_splice,
         given: {machined: true, P: 1000 kN, M: 276 kNm, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, group.on_web: false, group.type: hsfg, group_is_loaded: true, n: 4,
                 n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0, R_w: 200 kN, weld: given,
                 weld.type: fillet, weld.flange_length: 400},
         status: fail, demand: 940.0 kN, capacity: 200.0 kN, basis: practice}
      - {name: Unmachined ends are code, element: column_splice,
         given: {machined: false, P: 1000 kN, M: 0, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400, b_j: 250,
                 group.on_web: false, group.type: hsfg, group_is_loaded: true, n: 4, n_r: 2, p: 60,
                 e_end: 30, d: 20, F_across: 0, M_j: 0, R_w: 200 kN, weld: given, weld.type: fillet,
                 weld.flange_length: 400},
         status: fail, demand: 500.0 kN, capacity: 200.0 kN, basis: code}
      - {name: A force across adds to what the code asks, element: column_splice,
         given: {machined: true, P: 1000 kN, M: 264 kNm, M_y: 0, V: 0, V_y: 260 kN, M_t: 0, z: 400,
                 b_j: 250, group.on_web: false, group.type: hsfg, group_is_loaded: true, n: 4,
                 n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0, R_w: 200 kN, weld: given,
                 weld.type: fillet, weld.flange_length: 400},
         status: fail, demand: 919.2 kN, capacity: 200.0 kN, basis: code}
      - {name: A smaller one leaves it practice, element: column_splice,
         given: {machined: true, P: 1000 kN, M: 264 kNm, M_y: 0, V: 0, V_y: 220 kN, M_t: 0, z: 400,
                 b_j: 250, group.on_web: false, group.type: hsfg, group_is_loaded: true, n: 4,
                 n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0, R_w: 200 kN, weld: given,
                 weld.type: fillet, weld.flange_length: 400},
         status: fail, demand: 916.6 kN, capacity: 200.0 kN, basis: practice}
      - {name: A minor moment alone can fail it by the code, element: column_splice,
         given: {machined: true, P: 1000 kN, M: 0, M_y: 60 kNm, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, group.on_web: false, group.type: hsfg, group_is_loaded: true, n: 4,
                 n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0, R_w: 200 kN, weld: given,
                 weld.type: fillet, weld.flange_length: 400},
         status: fail, demand: 970.0 kN, capacity: 200.0 kN, basis: code}
      - {name: A small one cannot, element: column_splice,
         given: {machined: true, P: 1000 kN, M: 0, M_y: 10 kNm, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, group.on_web: false, group.type: hsfg, group_is_loaded: true, n: 4,
                 n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0, R_w: 200 kN, weld: given,
                 weld.type: fillet, weld.flange_length: 400},
         status: fail, demand: 370.0 kN, capacity: 200.0 kN, basis: practice}

  weld.shear:
    examples:
      - {name: Only the share fails the web's weld, element: gusseted_base,
         given: {weld: given, weld.type: fillet, weld.web_length: 400, weld.size: 5, f_wd: 100 MPa,
                 machined: true, N_wc: 200 kN, N_wt: 0, V: 0},
         status: fail, demand: 200.0 kN, capacity: 140.0 kN, basis: practice}
      - {name: Shear and the anchors' pull are code, element: gusseted_base,
         given: {weld: given, weld.type: fillet, weld.web_length: 400, weld.size: 5, f_wd: 100 MPa,
                 machined: true, N_wc: 200 kN, N_wt: 50 kN, V: 150 kN},
         status: fail, demand: 250.0 kN, capacity: 140.0 kN, basis: code}
      - {name: Together they may just be carried, element: gusseted_base,
         given: {weld: given, weld.type: fillet, weld.web_length: 400, weld.size: 5, f_wd: 100 MPa,
                 machined: true, N_wc: 200 kN, N_wt: 80 kN, V: 110 kN},
         status: fail, demand: 228.3 kN, capacity: 140.0 kN, basis: practice}
      - {name: A pass stays code, element: gusseted_base,
         given: {weld: given, weld.type: fillet, weld.web_length: 400, weld.size: 5, f_wd: 100 MPa,
                 machined: true, N_wc: 100 kN, N_wt: 0, V: 0},
         status: pass, demand: 100.0 kN, capacity: 140.0 kN, basis: code}
      - {name: Unmachined ends are code, element: gusseted_base,
         given: {weld: given, weld.type: fillet, weld.web_length: 400, weld.size: 5, f_wd: 100 MPa,
                 machined: false, N_wc: 200 kN, N_wt: 0, V: 0},
         status: fail, demand: 200.0 kN, capacity: 140.0 kN, basis: code}

  splice.plate-compression:
    examples:
      - {name: Machined ends fail it only by practice,
         given: {P: 1000 kN, M: 0, M_y: 0, z: 400, A_g: 1000, sigma_ac: 200 MPa, machined: true},
         status: fail, demand: 250.0 MPa, capacity: 200.0 MPa, basis: practice}
      - {name: Unmachined ends fail it by the code,
         given: {P: 1000 kN, M: 0, M_y: 0, z: 400, A_g: 1000, sigma_ac: 200 MPa, machined: false},
         status: fail, demand: 500.0 MPa, capacity: 200.0 MPa, basis: code}
