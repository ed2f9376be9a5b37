# Further examples for a grillage's beams.

rules:
  grillage.bending:
    examples:
      - {name: Stronger steel earns nothing,
         given: {P: 1000 kN, M_b: 300 kNm, Z_e: 1500 cm3, f_ys: 350 MPa, earned: true,
                 lateral: false, load.includes_erection: false},
         status: pass, demand: 200.0 MPa, capacity: 220.0 MPa}
      - {name: Steel of 230 MPa is mild steel,
         given: {P: 1000 kN, M_b: 300 kNm, Z_e: 1500 cm3, f_ys: 230 MPa, earned: true,
                 lateral: false, load.includes_erection: false},
         status: pass, demand: 200.0 MPa, capacity: 220.0 MPa}
      - {name: Weaker steel is unchecked,
         given: {P: 1000 kN, M_b: 150 kNm, Z_e: 1500 cm3, f_ys: 220 MPa, earned: true,
                 lateral: false, load.includes_erection: false},
         status: unchecked}

  grillage.shear:
    examples:
      - {name: Three 500 x 10 webs carry 3000 kN within 94.5 MPa,
         given: {n: 3, L: 4000, a: 1000, k_e: 1, centrally_loaded: true, D: 500, t_w: 10,
                 f_ys: 250 MPa, lateral: false, P: 3000 kN},
         status: pass, demand: 75.00 MPa, capacity: 94.50 MPa}
      - {name: 6000 kN shears them,
         given: {n: 3, L: 4000, a: 1000, k_e: 1, centrally_loaded: true, D: 500, t_w: 10,
                 f_ys: 250 MPa, lateral: false, P: 6000 kN},
         status: fail, demand: 150.0 MPa, capacity: 94.50 MPa}
      - {name: 3780 kN is exactly at the limit,
         given: {n: 3, L: 4000, a: 1000, k_e: 1, centrally_loaded: true, D: 500, t_w: 10,
                 f_ys: 250 MPa, lateral: false, P: 3780 kN},
         status: pass, demand: 94.50 MPa, capacity: 94.50 MPa}
      - {name: "Stronger steel, held to the stresses of mild steel, does not make it slender",
         given: {P: 1000 kN, tau: 50 MPa, k_shear: 1, f_y: 450 MPa, B: 314, t_f: 10, D: 710,
                 R_1: 10, t_w: 10},
         status: pass}

  grillage.web-crippling:
    examples:
      - {name: "Load spreads at 30°, and encased webs get a third more than 189 MPa",
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, t_w: 10,
                 f_y: 250 MPa, h_2: 35, earned: true, lateral: false,
                 load.includes_erection: false, P: 3000 kN},
         status: pass, demand: 138.6 MPa, capacity: 252.0 MPa}
      - {name: 6000 kN cripples the three webs,
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, t_w: 10,
                 f_y: 250 MPa, h_2: 35, earned: true, lateral: false,
                 load.includes_erection: false, P: 6000 kN},
         status: fail, demand: 277.3 MPa, capacity: 252.0 MPa}
      - {name: 5453 kN is exactly at the limit,
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, t_w: 10,
                 f_y: 250 MPa, h_2: 35, earned: true, lateral: false,
                 load.includes_erection: false, P: 5452.601287 kN},
         status: pass, demand: 252.0 MPa, capacity: 252.0 MPa}

  grillage.web-buckling:
    examples:
      - {name: "A web of slenderness 81 carries 1500 kN, by the table",
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, D: 500,
                 t_w: 10, f_y: 250 MPa, t_f: 15, lateral: false, P: 1500 kN},
         status: pass, demand: 58.82 MPa, capacity: 99.59 MPa}
      - {name: 4000 kN buckles the three webs,
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, D: 500,
                 t_w: 10, f_y: 250 MPa, t_f: 15, lateral: false, P: 4000 kN},
         status: fail, demand: 156.9 MPa, capacity: 99.59 MPa}
      - {name: 2540 kN is exactly at the limit,
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, D: 500,
                 t_w: 10, f_y: 250 MPa, t_f: 15, lateral: false, P: 2539.518315 kN},
         status: pass, demand: 99.59 MPa, capacity: 99.59 MPa}
      - {name: The table ends at a slenderness of 200,
         given: {P: 1500 kN, f_c: 25 MPa, f_y: 250 MPa, lambda_w: 200, lateral: false},
         status: pass, demand: 25.00 MPa, capacity: 27.00 MPa}
      - {name: Past it the web fails,
         given: {P: 1500 kN, f_c: 25 MPa, f_y: 250 MPa, lambda_w: 201, lateral: false},
         status: fail, demand: 25.00 MPa, capacity: 0 MPa}

  grillage.diagonal-buckling:
    examples:
      - {name: A diagonal strip of slenderness 115 carries a shear of 60 MPa,
         given: {P: 2000 kN, D: 500, t_f: 15, t_w: 10, f_y: 250 MPa, lateral: false, tau: 60 MPa},
         status: pass, demand: 60.00 MPa, capacity: 71.10 MPa}
      - {name: "80 MPa buckles it, though that is within the permissible shear",
         given: {P: 2000 kN, D: 500, t_f: 15, t_w: 10, f_y: 250 MPa, lateral: false, tau: 80 MPa},
         status: fail, demand: 80.00 MPa, capacity: 71.10 MPa}
      - {name: 71.1 MPa is exactly at the limit,
         given: {P: 2000 kN, D: 500, t_f: 15, t_w: 10, f_y: 250 MPa, lateral: false,
                 tau: 71.09666531 MPa},
         status: pass, demand: 71.10 MPa, capacity: 71.10 MPa}
      - {name: Under net uplift it does not apply,
         given: {P: -100 kN}, status: not_applicable}
