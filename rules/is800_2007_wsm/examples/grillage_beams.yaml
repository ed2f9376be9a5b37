# Further examples for a grillage's beams.

rules:
  grillage.bending:
    examples:
      - {name: Three compact beams carry 1400 kN at 0.66 fy,
         given: {n: 3, L: 4650, a: 650, k_e: 1, centrally_loaded: true, Z_e: 1500 cm3,
                 f_ys: 250 MPa, compact: true, lateral: false, P: 1400 kN},
         status: pass, demand: 155.6 MPa, capacity: 165.0 MPa}
      - {name: "1800 kN overstresses them, encased or not",
         given: {n: 3, L: 4650, a: 650, k_e: 1, centrally_loaded: true, Z_e: 1500 cm3,
                 f_ys: 250 MPa, compact: true, lateral: false, P: 1800 kN},
         status: fail, demand: 200.0 MPa, capacity: 165.0 MPa}
      - {name: 1485 kN is exactly at the limit,
         given: {n: 3, L: 4650, a: 650, k_e: 1, centrally_loaded: true, Z_e: 1500 cm3,
                 f_ys: 250 MPa, compact: true, lateral: false, P: 1485 kN},
         status: pass, demand: 165.0 MPa, capacity: 165.0 MPa}
      - {name: A semi-compact beam is held to 0.60 fy,
         given: {P: 1000 kN, M_b: 210 kNm, Z_e: 1500 cm3, f_ys: 250 MPa, compact: false,
                 lateral: false},
         status: pass, demand: 140.0 MPa, capacity: 150.0 MPa}
      - {name: Wind with live load raises the stress by 33 %,
         given: {P: 1000 kN, M_b: 300 kNm, Z_e: 1500 cm3, f_ys: 250 MPa, compact: true,
                 lateral: true, load.includes_live: true},
         status: pass, demand: 200.0 MPa, capacity: 219.5 MPa}
      - {name: Wind with dead load alone does not,
         given: {P: 1000 kN, M_b: 300 kNm, Z_e: 1500 cm3, f_ys: 250 MPa, compact: true,
                 lateral: true, load.includes_live: false},
         status: fail, demand: 200.0 MPa, capacity: 165.0 MPa}
      - {name: Nor does live load without wind,
         given: {P: 1000 kN, M_b: 300 kNm, Z_e: 1500 cm3, f_ys: 250 MPa, compact: true,
                 lateral: false, load.includes_live: true},
         status: fail, demand: 200.0 MPa, capacity: 165.0 MPa}

  grillage.shear:
    examples:
      - {name: Three 500 x 10 webs carry 3000 kN within 0.4 fy,
         given: {n: 3, L: 4000, a: 1000, k_e: 1, centrally_loaded: true, D: 500, t_w: 10,
                 f_ys: 250 MPa, lateral: false, P: 3000 kN},
         status: pass, demand: 75.00 MPa, capacity: 100.0 MPa}
      - {name: 6000 kN shears them,
         given: {n: 3, L: 4000, a: 1000, k_e: 1, centrally_loaded: true, D: 500, t_w: 10,
                 f_ys: 250 MPa, lateral: false, P: 6000 kN},
         status: fail, demand: 150.0 MPa, capacity: 100.0 MPa}
      - {name: 4000 kN is exactly at the limit,
         given: {n: 3, L: 4000, a: 1000, k_e: 1, centrally_loaded: true, D: 500, t_w: 10,
                 f_ys: 250 MPa, lateral: false, P: 4000 kN},
         status: pass, demand: 100.0 MPa, capacity: 100.0 MPa}

  grillage.web-crippling:
    examples:
      - {name: The same spread is held to 0.75 fy,
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, t_w: 10,
                 f_y: 250 MPa, t_f: 15, R_1: 15, lateral: false, P: 3000 kN},
         status: pass, demand: 133.3 MPa, capacity: 187.5 MPa}
      - {name: 6000 kN cripples the three webs,
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, t_w: 10,
                 f_y: 250 MPa, t_f: 15, R_1: 15, lateral: false, P: 6000 kN},
         status: fail, demand: 266.7 MPa, capacity: 187.5 MPa}
      - {name: 4219 kN is exactly at the limit,
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, t_w: 10,
                 f_y: 250 MPa, t_f: 15, R_1: 15, lateral: false, P: 4218.75 kN},
         status: pass, demand: 187.5 MPa, capacity: 187.5 MPa}

  grillage.web-buckling:
    examples:
      - {name: A web of slenderness 107 carries 1500 kN at 0.6 fcd,
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, D: 500,
                 t_w: 10, f_y: 250 MPa, t_f: 15, R_1: 15, lateral: false, P: 1500 kN},
         status: pass, demand: 45.45 MPa, capacity: 59.10 MPa}
      - {name: 4000 kN buckles the three webs,
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, D: 500,
                 t_w: 10, f_y: 250 MPa, t_f: 15, R_1: 15, lateral: false, P: 4000 kN},
         status: fail, demand: 121.2 MPa, capacity: 59.10 MPa}
      - {name: 1950 kN is exactly at the limit,
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, D: 500,
                 t_w: 10, f_y: 250 MPa, t_f: 15, R_1: 15, lateral: false, P: 1950.389215 kN},
         status: pass, demand: 59.10 MPa, capacity: 59.10 MPa}

  grillage.bending-with-shear:
    examples:
      - {name: Section 11 makes no reduction for shear,
         given: {P: 4000 kN, V_b: 540 kN, V_d: 600 kN}, status: not_applicable}
