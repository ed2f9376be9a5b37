# Further examples for rivets and bolts.

rules:
  fastener.strength:
    examples:
      - {name: Eight M20 bolts carry 0.6 of their nominal shear,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 8, n_r: 4,
                 p: 60, e_end: 40, t_ply: 10, grip: 22, f_u: 410 MPa, lateral: false, F_d: 250 kN},
         status: pass, demand: 250.0 kN, capacity: 271.6 kN}
      - {name: They do not carry 300 kN,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 8, n_r: 4,
                 p: 60, e_end: 40, t_ply: 10, grip: 22, f_u: 410 MPa, lateral: false, F_d: 300 kN},
         status: fail, demand: 300.0 kN, capacity: 271.6 kN}
      - {name: 271.6 kN is exactly at the limit,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 8, n_r: 4,
                 p: 60, e_end: 40, t_ply: 10, grip: 22, f_u: 410 MPa, lateral: false,
                 F_d: 271.5855666 kN},
         status: pass, demand: 271.6 kN, capacity: 271.6 kN}
      - {name: A friction-grip bolt has 0.6 of its nominal slip resistance,
         given: {group_is_loaded: true, group.type: hsfg, d: 20, group.grade: 8.8, n: 1, n_r: 4,
                 p: 60, e_end: 40, t_ply: 16, grip: 22, f_u: 410 MPa, F_d: 20 kN,
                 group.no_slip_at: service, group.slip_factor: 0.5, lateral: false},
         status: pass, demand: 20.00 kN, capacity: 42.70 kN}
      - {name: Wind with live load raises the value by 33 %,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 1, n_r: 4,
                 p: 60, e_end: 40, t_ply: 10, grip: 22, f_u: 410 MPa, F_d: 20 kN, increased: true},
         status: pass, demand: 20.00 kN, capacity: 45.15 kN}

  fastener.bearing-across:
    examples:
      - {name: Two bolts 33 mm from the edge bear 80 kN towards it,
         given: {group.type: bolt, group_is_loaded: true, d: 20, n: 2, n_r: 2, group.edge: 33,
                 k_b: 0.9, t_ply: 7.5, f_u: 410 MPa, lateral: false, F_2: 80 kN},
         status: pass, demand: 80.00 kN, capacity: 92.25 kN}
      - {name: They do not bear 100 kN,
         given: {group.type: bolt, group_is_loaded: true, d: 20, n: 2, n_r: 2, group.edge: 33,
                 k_b: 0.9, t_ply: 7.5, f_u: 410 MPa, lateral: false, F_2: 100 kN},
         status: fail, demand: 100.0 kN, capacity: 92.25 kN}
      - {name: 92.25 kN is exactly at the limit,
         given: {group.type: bolt, group_is_loaded: true, d: 20, n: 2, n_r: 2, group.edge: 33,
                 k_b: 0.9, t_ply: 7.5, f_u: 410 MPa, lateral: false, F_2: 92.25 kN},
         status: pass, demand: 92.25 kN, capacity: 92.25 kN}

  fastener.slip:
    examples:
      - {name: Section 11 checks slip as part of the strength,
         given: {group.type: hsfg, group.no_slip_at: service, group_is_loaded: true, d: 20,
                 group.grade: 8.8, n: 4, n_r: 2, p: 60, group.slip_factor: 0.5},
         status: not_applicable}
