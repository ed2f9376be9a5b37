# Further examples for a grillage's beams.

rules:
  grillage.bending:
    examples:
      - {name: Three compact beams carry 2100 kN at their plastic moment,
         given: {n: 3, L: 4650, a: 650, k_e: 1, centrally_loaded: true, Z_e: 1500 cm3,
                 f_ys: 250 MPa, Z_p: 1760 cm3, compact: true, P: 2100 kN},
         status: pass, demand: 350.0 kNm, capacity: 400.0 kNm}
      - {name: "2700 kN overloads them, encased or not",
         given: {n: 3, L: 4650, a: 650, k_e: 1, centrally_loaded: true, Z_e: 1500 cm3,
                 f_ys: 250 MPa, Z_p: 1760 cm3, compact: true, P: 2700 kN},
         status: fail, demand: 450.0 kNm, capacity: 400.0 kNm}
      - {name: 2400 kN is exactly at the limit,
         given: {n: 3, L: 4650, a: 650, k_e: 1, centrally_loaded: true, Z_e: 1500 cm3,
                 f_ys: 250 MPa, Z_p: 1760 cm3, compact: true, P: 2400 kN},
         status: pass, demand: 400.0 kNm, capacity: 400.0 kNm}
      - {name: The strength is at most 1.2 times the elastic moment,
         given: {P: 1000 kN, M_b: 300 kNm, Z_e: 1500 cm3, Z_p: 1900 cm3, f_ys: 250 MPa,
                 compact: true},
         status: pass, demand: 300.0 kNm, capacity: 409.1 kNm}
      - {name: A flange outstand of 10.5 thicknesses is compact,
         given: {P: 1000 kN, M_b: 300 kNm, Z_e: 1500 cm3, Z_p: 1760 cm3, f_y: 250 MPa, t_f: 10,
                 stocky_web: true, B: 210},
         status: pass, demand: 300.0 kNm, capacity: 400.0 kNm}
      - {name: "A wider one is semi-compact, and has the elastic moment",
         given: {P: 1000 kN, M_b: 300 kNm, Z_e: 1500 cm3, Z_p: 1760 cm3, f_y: 250 MPa, t_f: 10,
                 stocky_web: true, B: 212},
         status: pass, demand: 300.0 kNm, capacity: 340.9 kNm}
      - {name: In stronger steel the limits are tighter,
         given: {P: 1000 kN, M_b: 300 kNm, Z_e: 1500 cm3, Z_p: 1760 cm3, f_y: 350 MPa, t_f: 10,
                 stocky_web: true, B: 180},
         status: pass, demand: 300.0 kNm, capacity: 477.3 kNm}
      - {name: Under two columns the top tier is a free beam,
         given: {overturns: false, V_g: 0, load.column_shears: 0; 0,
                 tier.is_top: true, columns.count: 2, L: 6400, columns.positions: 500; 5000,
                 columns.plate_lengths: 600; 600, load.column_axials: 1000; 1500,
                 load.column_moments: 0; 0, P: 2500 kN, n: 3, k_e: 1, M_d: 300 kNm},
         status: pass, demand: 260.0 kNm, capacity: 300.0 kNm}
      - {name: The most loaded beam of a crossing tier takes more than its share,
         given: {n: 3, L: 4650, a: 650, k_e: 1.25, centrally_loaded: true, P: 1800 kN,
                 M_d: 400 kNm},
         status: pass, demand: 375.0 kNm, capacity: 400.0 kNm}
      - {name: A tier no longer than its load is not bent,
         given: {P: 1800 kN, n: 3, L: 600, a: 650, k_e: 1, centrally_loaded: true, M_d: 400 kNm},
         status: pass, demand: 0 kNm, capacity: 400.0 kNm}

  grillage.web-buckling:
    examples:
      - {name: A stocky web has no more than the yield stress,
         given: {P: 1500 kN, f_c: 25 MPa, f_y: 250 MPa, lambda_w: 10},
         status: pass, demand: 25.00 MPa, capacity: 227.3 MPa}

  grillage.bending-with-shear:
    examples:
      - {name: At 0.9 of its shear strength the beam carries 300 kN·m,
         given: {P: 4000 kN, V_b: 540 kN, V_d: 600 kN, compact: true, M_d: 400 kNm, Z_p: 1760 cm3,
                 D: 500, t_w: 10, f_y: 250 MPa, M_v: 300 kNm},
         status: pass, demand: 300.0 kNm, capacity: 309.1 kNm}
      - {name: "It does not carry 350, though its plain strength is 400",
         given: {P: 4000 kN, V_b: 540 kN, V_d: 600 kN, compact: true, M_d: 400 kNm, Z_p: 1760 cm3,
                 D: 500, t_w: 10, f_y: 250 MPa, M_v: 350 kNm},
         status: fail, demand: 350.0 kNm, capacity: 309.1 kNm}
      - {name: 309.1 kN·m is exactly at the limit,
         given: {P: 4000 kN, V_b: 540 kN, V_d: 600 kN, compact: true, M_d: 400 kNm, Z_p: 1760 cm3,
                 D: 500, t_w: 10, f_y: 250 MPa, M_v: 309.0909091 kNm},
         status: pass, demand: 309.1 kNm, capacity: 309.1 kNm}
      - {name: At 0.6 of the shear strength it does not apply,
         given: {P: 4000 kN, V_b: 360 kN, V_d: 600 kN}, status: not_applicable}
      - {name: Just above that it does,
         given: {P: 4000 kN, V_b: 366 kN, V_d: 600 kN, compact: true, M_d: 400 kNm, Z_p: 1760 cm3,
                 D: 500, t_w: 10, f_y: 250 MPa, M_v: 300 kNm},
         status: pass, demand: 300.0 kNm, capacity: 393.1 kNm}
      - {name: "Past the shear strength, the shear rule fails instead",
         given: {P: 4000 kN, V_b: 610 kN, V_d: 600 kN}, status: not_applicable}
      - {name: Under net uplift it does not apply,
         given: {P: -100 kN, V_b: 540 kN, V_d: 600 kN}, status: not_applicable}
      - {name: A semi-compact beam keeps its elastic moment,
         given: {P: 4000 kN, V_b: 540 kN, V_d: 600 kN, compact: false, Z_e: 1500 cm3, f_y: 250 MPa,
                 M_v: 300 kNm},
         status: pass, demand: 300.0 kNm, capacity: 340.9 kNm}
      - {name: The moment is that at the plate's edge,
         given: {P: 4000 kN, n: 3, L: 2000, a: 600, k_e: 1, centrally_loaded: true, D: 500,
                 t_w: 10, tau_a: 131.2 MPa, M_dv: 300 kNm},
         status: pass, demand: 163.3 kNm, capacity: 300.0 kNm}
      - {name: Under two columns it is that where the shear is greatest,
         given: {overturns: false, V_g: 0, load.column_shears: 0; 0,
                 tier.is_top: true, columns.count: 2, L: 6400, columns.positions: 500; 5000,
                 columns.plate_lengths: 600; 600, load.column_axials: 1000; 1500,
                 load.column_moments: 0; 0, P: 2500 kN, n: 3, k_e: 1, V_d: 300 kN, M_dv: 300 kNm},
         status: pass, demand: 38.15 kNm, capacity: 300.0 kNm}
