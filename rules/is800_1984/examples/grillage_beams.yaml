# Further examples for a grillage's beams.

rules:
  grillage.bending:
    examples:
      - {name: The stress follows the yield stress,
         given: {P: 1000 kN, M_b: 300 kNm, Z_e: 1500 cm3, f_ys: 350 MPa, earned: true,
                 lateral: false, load.includes_erection: false},
         status: pass, demand: 200.0 MPa, capacity: 308.0 MPa}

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
      - {name: E250 under 20 mm thick yields at 250 MPa,
         given: {P: 1000 kN, tau: 50 MPa, lateral: false, stocky_flange: true, stocky_web: true,
                 steel.grade: E250, t_f: 19.9},
         status: pass, demand: 50.00 MPa, capacity: 100.0 MPa}
      - {name: At 20 mm it yields at 240,
         given: {P: 1000 kN, tau: 50 MPa, lateral: false, stocky_flange: true, stocky_web: true,
                 steel.grade: E250, t_f: 20},
         status: pass, demand: 50.00 MPa, capacity: 96.00 MPa}
      - {name: At 40 mm it still does,
         given: {P: 1000 kN, tau: 50 MPa, lateral: false, stocky_flange: true, stocky_web: true,
                 steel.grade: E250, t_f: 40},
         status: pass, demand: 50.00 MPa, capacity: 96.00 MPa}
      - {name: Past 40 mm it yields at 230,
         given: {P: 1000 kN, tau: 50 MPa, lateral: false, stocky_flange: true, stocky_web: true,
                 steel.grade: E250, t_f: 41},
         status: pass, demand: 50.00 MPa, capacity: 92.00 MPa}
      - {name: A stated yield stress holds for any thickness,
         given: {P: 1000 kN, tau: 50 MPa, lateral: false, stocky_flange: true, stocky_web: true,
                 steel.fy: 260 MPa, t_f: 41},
         status: pass, demand: 50.00 MPa, capacity: 104.0 MPa}

  grillage.web-crippling:
    examples:
      - {name: "Load spreads at 30°, and encased webs get a third more than 0.75 fy",
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, t_w: 10,
                 f_y: 250 MPa, h_2: 35, earned: true, lateral: false,
                 load.includes_erection: false, P: 3000 kN},
         status: pass, demand: 138.6 MPa, capacity: 250.0 MPa}
      - {name: 6000 kN cripples the three webs,
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, t_w: 10,
                 f_y: 250 MPa, h_2: 35, earned: true, lateral: false,
                 load.includes_erection: false, P: 6000 kN},
         status: fail, demand: 277.3 MPa, capacity: 250.0 MPa}
      - {name: 5409 kN is exactly at the limit,
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, t_w: 10,
                 f_y: 250 MPa, h_2: 35, earned: true, lateral: false,
                 load.includes_erection: false, P: 5409.326674 kN},
         status: pass, demand: 250.0 MPa, capacity: 250.0 MPa}

  grillage.web-buckling:
    examples:
      - {name: "A web of slenderness 74 carries 1500 kN, by the strut formula",
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, D: 500,
                 t_w: 10, f_y: 250 MPa, h_2: 35, lateral: false, P: 1500 kN},
         status: pass, demand: 58.82 MPa, capacity: 106.7 MPa}
      - {name: 4000 kN buckles the three webs,
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, D: 500,
                 t_w: 10, f_y: 250 MPa, h_2: 35, lateral: false, P: 4000 kN},
         status: fail, demand: 156.9 MPa, capacity: 106.7 MPa}
      - {name: 2722 kN is exactly at the limit,
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, D: 500,
                 t_w: 10, f_y: 250 MPa, h_2: 35, lateral: false, P: 2722.055995 kN},
         status: pass, demand: 106.7 MPa, capacity: 106.7 MPa}
