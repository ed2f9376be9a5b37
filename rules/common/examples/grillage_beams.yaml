# Further examples for a grillage's beams.

rules:
  grillage.bending:
    examples:
      - {name: Under net uplift the beams have no soil pressure to bend them,
         given: {P: -100 kN}, status: not_applicable}

  grillage.shear:
    examples:
      - {name: "A horizontal force turns the top tier, whichever its sign",
         given: {tier.is_top: true, tier.runs_along: true, L: 4000, P: 1200 kN, n: 3, k_e: 1,
                 h: 800, columns.count: 1, M_offset: 0, columns.positions: 2000,
                 columns.plate_lengths: 1000, load.column_axials: 1200, D: 500, t_w: 10,
                 k_shear: 1, tau_a: 200 MPa, M: 0, M_x: 0, load.column_moments: 0, V: 250 kN,
                 V_g: 250 kN, load.column_shears: -250},
         status: pass, demand: 34.69 MPa, capacity: 200.0 MPa}
      - {name: Outside the kern the top tier bears on a triangle,
         given: {tier.is_top: true, tier.runs_along: true, L: 4000, P: 1200 kN, n: 3, k_e: 1,
                 h: 800, columns.count: 1, M_offset: 0, columns.positions: 2000,
                 columns.plate_lengths: 1000, load.column_axials: 1200, D: 500, t_w: 10,
                 k_shear: 1, tau_a: 200 MPa, M: 1200 kNm, M_x: 1200 kNm,
                 load.column_moments: 1200, V: 0, V_g: 0, load.column_shears: 0},
         status: pass, demand: 90.94 MPa, capacity: 200.0 MPa}
      - {name: "A lower tier lifts in its own plane, under a shear across",
         given: {tier.is_top: false, L: 4000, a: 1000, P: 1200 kN, n: 10, D: 500, t_w: 10,
                 k_shear: 1, tau_a: 200 MPa, tier.runs_along: false, k_e: 1, M_yg: 1500 kNm,
                 V_yg: 1000 kN, h: 800},
         status: pass, demand: 57.52 MPa, capacity: 200.0 MPa}
      - {name: With the resultant at their end the beams have no solution,
         given: {tier.is_top: false, L: 4000, a: 1000, P: 1200 kN, n: 10, D: 500, t_w: 10,
                 k_shear: 1, tau_a: 200 MPa, k_e: 1, M_own: 2400 kNm},
         status: unchecked}
      - {name: A shear along loads the end beam of the crossing tier,
         given: {tier.is_top: false, L: 4000, a: 1000, P: 1200 kN, n: 10, D: 500, t_w: 10,
                 k_shear: 1, tau_a: 200 MPa, tier.runs_along: false, M_own: 0, M_x: 560 kNm,
                 V: 250 kN, h: 800, W_e: 4000},
         status: pass, demand: 17.55 MPa, capacity: 200.0 MPa}
      - {name: Just outside the kern the end beam takes the peak of a triangle,
         given: {tier.is_top: false, L: 4000, a: 1000, P: 1200 kN, n: 10, D: 500, t_w: 10,
                 k_shear: 1, tau_a: 200 MPa, M_own: 0, M_cross: 870 kNm, W_e: 4000},
         status: pass, demand: 18.82 MPa, capacity: 200.0 MPa}
      - {name: Near the edge it takes many shares,
         given: {tier.is_top: false, L: 4000, a: 1000, P: 1200 kN, n: 10, D: 500, t_w: 10,
                 k_shear: 1, tau_a: 200 MPa, M_own: 0, M_cross: 2220 kNm, W_e: 4000},
         status: pass, demand: 160.0 MPa, capacity: 200.0 MPa}
      - {name: At the edge no share balances the load,
         given: {tier.is_top: false, L: 4000, a: 1000, P: 1200 kN, n: 10, D: 500, t_w: 10,
                 k_shear: 1, tau_a: 200 MPa, M_own: 0, M_cross: 2400 kNm, W_e: 4000},
         status: unchecked}
      - {name: Top beams that are bolted to the plate stay linear,
         given: {tier.is_top: true, tier.is_bottom: false, centrally_loaded: true, L: 4000,
                 a: 1000, P: 1200 kN, n: 10, D: 500, t_w: 10, k_shear: 1, tau_a: 200 MPa,
                 M_cross: 1200 kNm, W_e: 4000},
         status: pass, demand: 22.50 MPa, capacity: 200.0 MPa}
      - {name: A single tier lifts from the soil,
         given: {tier.is_top: true, tier.is_bottom: true, centrally_loaded: true, L: 4000,
                 a: 1000, P: 1200 kN, n: 10, D: 500, t_w: 10, k_shear: 1, tau_a: 200 MPa,
                 M_cross: 1200 kNm, W_e: 4000},
         status: pass, demand: 24.00 MPa, capacity: 200.0 MPa}
      - {name: With no load at all the beams carry nothing,
         given: {tier.is_top: false, centrally_loaded: false, L: 4000, a: 1000, P: 0, n: 10,
                 k_e: 1, M_own: 0, D: 500, t_w: 10, k_shear: 1, tau_a: 200 MPa},
         status: pass, demand: 0 MPa, capacity: 200.0 MPa}
      - {name: Three 500 x 10 webs carry 3000 kN within fy/(1.1√3), codes: is800_2007,
         given: {n: 3, L: 4000, a: 1000, k_e: 1, centrally_loaded: true, D: 500, t_w: 10,
                 f_ys: 250 MPa, P: 3000 kN},
         status: pass, demand: 75.00 MPa, capacity: 131.2 MPa}
      - {name: 6000 kN shears them, codes: is800_2007,
         given: {n: 3, L: 4000, a: 1000, k_e: 1, centrally_loaded: true, D: 500, t_w: 10,
                 f_ys: 250 MPa, P: 6000 kN},
         status: fail, demand: 150.0 MPa, capacity: 131.2 MPa}
      - {name: 5249 kN is exactly at the limit, codes: is800_2007,
         given: {n: 3, L: 4000, a: 1000, k_e: 1, centrally_loaded: true, D: 500, t_w: 10,
                 f_ys: 250 MPa, P: 5248.638811 kN},
         status: pass, demand: 131.2 MPa, capacity: 131.2 MPa}
      - {name: Under net uplift it does not apply,
         given: {P: -100 kN}, status: not_applicable}
      - {name: A flange outstand of 15.7 and a web of 67 thicknesses are covered,
         given: {P: 1000 kN, tau: 50 MPa, k_shear: 1, f_y: 250 MPa, B: 314, t_f: 10, D: 710,
                 R_1: 10, t_w: 10},
         status: pass}
      - {name: A more slender flange is unchecked,
         given: {P: 1000 kN, tau: 50 MPa, k_shear: 1, f_y: 250 MPa, B: 320, t_f: 10, D: 710,
                 R_1: 10, t_w: 10},
         status: unchecked}
      - {name: A more slender web is unchecked,
         given: {P: 1000 kN, tau: 50 MPa, k_shear: 1, f_y: 250 MPa, B: 314, t_f: 10, D: 712,
                 R_1: 10, t_w: 10},
         status: unchecked}
      - {name: In stronger steel the same section is slender,
         codes: [is800_1984, is800_2007, is800_2007_wsm],
         given: {P: 1000 kN, tau: 50 MPa, k_shear: 1, f_y: 260 MPa, B: 314, t_f: 10, D: 710,
                 R_1: 10, t_w: 10},
         status: unchecked}
      - {name: With no steel given it is unchecked,
         given: {P: 1000 kN, tau: 50 MPa, lateral: false, stocky_flange: true, stocky_web: true,
                 t_f: 15},
         status: unchecked}
      - {name: Under two columns the top tier is a free beam,
         given: {overturns: false, V: 0, V_g: 0, load.column_shears: 0; 0,
                 tier.is_top: true, columns.count: 2, L: 6400, columns.positions: 500; 5000,
                 columns.plate_lengths: 600; 600, load.column_axials: 1000; 1500,
                 load.column_moments: 0; 0, P: 2500 kN, n: 3, k_e: 1, M_offset: 0, M: 0,
                 k_shear: 1, tau_a: 200 MPa, D: 500, t_w: 10},
         status: pass, demand: 55.73 MPa, capacity: 200.0 MPa}
      - {name: One central column needs only the closed formula,
         given: {overturns: false, V: 0, V_g: 0, load.column_shears: 0,
                 tier.is_top: true, columns.count: 1, L: 4000, a: 1000, P: 2400 kN, n: 3, k_e: 1,
                 M_offset: 0, M: 0, k_shear: 1, tau_a: 200 MPa, D: 500, t_w: 10},
         status: pass, demand: 60.00 MPa, capacity: 200.0 MPa}
      - {name: A column's moment shifts the reaction,
         given: {overturns: false, V: 0, V_g: 0, load.column_shears: 0,
                 tier.is_top: true, columns.count: 1, L: 4000, a: 1000, columns.positions: 2000,
                 columns.plate_lengths: 1000, load.column_axials: 2400, load.column_moments: 300,
                 P: 2400 kN, n: 3, k_e: 1, M_offset: 0, M: 300 kNm, k_shear: 1, tau_a: 200 MPa,
                 D: 500, t_w: 10},
         status: pass, demand: 67.03 MPa, capacity: 200.0 MPa}
      - {name: So does a column off the centre,
         given: {overturns: false, V: 0, V_g: 0, load.column_shears: 0,
                 tier.is_top: true, columns.count: 1, L: 4000, a: 1000, columns.positions: 2300,
                 columns.plate_lengths: 1000, load.column_axials: 2400, load.column_moments: 0,
                 P: 2400 kN, n: 3, k_e: 1, M_offset: 720 kNm, M: 0, k_shear: 1, tau_a: 200 MPa,
                 D: 500, t_w: 10},
         status: pass, demand: 63.12 MPa, capacity: 200.0 MPa}
      - {name: The second tier shares a central load evenly,
         given: {V: 0, V_yg: 0,
                 tier.is_top: false, tier.runs_along: false, L: 4000, a: 1000, P: 2400 kN, n: 10,
                 M_x: 0, M_yg: 0, k_shear: 1, tau_a: 200 MPa, D: 500, t_w: 10},
         status: pass, demand: 18.00 MPa, capacity: 200.0 MPa}
      - {name: It bends in its own plane under the minor moment,
         given: {V: 0, V_yg: 0,
                 tier.is_top: false, tier.runs_along: false, L: 4000, a: 1000, P: 2400 kN, n: 10,
                 M_x: 0, M_yg: 300 kNm, k_shear: 1, tau_a: 200 MPa, D: 500, t_w: 10},
         status: pass, demand: 20.11 MPa, capacity: 200.0 MPa}
      - {name: Its end beam takes 1 + 6e/L of an even share under the major moment,
         given: {V: 0, V_yg: 0,
                 tier.is_top: false, tier.runs_along: false, L: 4000, a: 1000, P: 2400 kN, n: 10,
                 M_x: 400 kNm, M_yg: 0, k_shear: 1, tau_a: 200 MPa, D: 500, t_w: 10, W: 4000,
                 B: 125, tier.crossing_length: 4000},
         status: pass, demand: 22.50 MPa, capacity: 200.0 MPa}
      - {name: Three beams close together resist a moment across them by their own spacing,
         given: {V: 0, V_yg: 0,
                 tier.is_top: false, tier.runs_along: true, L: 4000, a: 1000, P: 2400 kN, n: 3,
                 M_x: 0, M_yg: 120 kNm, k_shear: 1, tau_a: 200 MPa, D: 500, t_w: 10, W: 800,
                 B: 180, tier.crossing_length: 4000},
         status: pass, demand: 74.52 MPa, capacity: 200.0 MPa}
      - {name: A single beam cannot resist a moment across it,
         given: {V: 0, V_yg: 0,
                 tier.is_top: false, tier.runs_along: false, L: 4000, a: 1000, P: 2400 kN, n: 1,
                 M_x: 100 kNm, M_yg: 0, k_shear: 1, tau_a: 200 MPa, D: 500, t_w: 10, W: 180,
                 B: 180, tier.crossing_length: 4000},
         status: unchecked}
      - {name: With no axial load a moment across loads no beam; the kern rule fails instead,
         given: {V: 0, V_yg: 0,
                 tier.is_top: false, tier.runs_along: false, L: 4000, a: 1000, P: 0, n: 10,
                 M_x: 100 kNm, M_yg: 0, k_shear: 1, tau_a: 200 MPa, D: 500, t_w: 10, W_e: 4000},
         status: pass, demand: 0 MPa, capacity: 200.0 MPa}

  grillage.web-crippling:
    examples:
      - {name: A column's shear across adds to its minor moment,
         given: {P: 2500 kN, tier.is_top: true, seat.axial: 900 kN, n: 3, t_w: 10, k: 1,
                 sigma_cr: 200 MPa, b_cr: 750, W_e: 1240, seat.moment_minor: -22 kNm, V_yg: 50 kN,
                 seat.shear_minor: -50 kN, h: 800},
         status: pass, demand: 53.33 MPa, capacity: 200.0 MPa}
      - {name: The stiff bearing spreads at 45° through the plate,
         codes: [is800_2007, is800_2007_wsm],
         given: {P: 900 kN, F_b: 900 kN, t_w: 10, k: 1, sigma_cr: 200 MPa, s_cr: 75, e_left: 900,
                 e_right: 900, seat.length: 600, seat.column_depth: 350, seat.thickness: 50},
         status: pass, demand: 150.0 MPa, capacity: 200.0 MPa}
      - {name: It is no longer than the plate, codes: [is800_2007, is800_2007_wsm],
         given: {P: 900 kN, F_b: 900 kN, t_w: 10, k: 1, sigma_cr: 200 MPa, s_cr: 75, e_left: 900,
                 e_right: 900, seat.length: 600, seat.column_depth: 550, seat.thickness: 50},
         status: pass, demand: 120.0 MPa, capacity: 200.0 MPa}
      - {name: With no thickness the whole plate counts,
         given: {P: 900 kN, F_b: 900 kN, t_w: 10, k: 1, sigma_cr: 200 MPa, s_cr: 75, e_left: 900,
                 e_right: 900, seat.length: 600, seat.column_depth: 350},
         status: pass, demand: 120.0 MPa, capacity: 200.0 MPa}
      - {name: So it does with no column,
         given: {P: 900 kN, F_b: 900 kN, t_w: 10, k: 1, sigma_cr: 200 MPa, s_cr: 75, e_left: 900,
                 e_right: 900, seat.length: 600, seat.thickness: 50},
         status: pass, demand: 120.0 MPa, capacity: 200.0 MPa}
      - {name: Before 2007 it always does, codes: [is800_1962, is800_1984],
         given: {P: 900 kN, F_b: 900 kN, t_w: 10, k: 1, sigma_cr: 200 MPa, s_cr: 75, e_left: 900,
                 e_right: 900, seat.length: 600, seat.column_depth: 350, seat.thickness: 50},
         status: pass, demand: 120.0 MPa, capacity: 200.0 MPa}
      - {name: Load spreads at 1 in 2.5 to the root of the fillet, codes: is800_2007,
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, t_w: 10,
                 f_y: 250 MPa, t_f: 15, R_1: 15, P: 3000 kN},
         status: pass, demand: 133.3 MPa, capacity: 227.3 MPa}
      - {name: 6000 kN cripples the three webs, codes: is800_2007,
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, t_w: 10,
                 f_y: 250 MPa, t_f: 15, R_1: 15, P: 6000 kN},
         status: fail, demand: 266.7 MPa, capacity: 227.3 MPa}
      - {name: 5114 kN is exactly at the limit, codes: is800_2007,
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, t_w: 10,
                 f_y: 250 MPa, t_f: 15, R_1: 15, P: 5113.636364 kN},
         status: pass, demand: 227.3 MPa, capacity: 227.3 MPa}
      - {name: Under net uplift it does not apply,
         given: {P: -100 kN}, status: not_applicable}
      - {name: "A top seat takes its own column's load, and the spread stops at the beam's left end",
         given: {V_yg: 0,
                 P: 2500 kN, tier.is_top: true, seat.axial: 900 kN, seat.moment_minor: 0, n: 3,
                 a_s: 600, L: 6400, s_cr: 75, t_w: 10, k: 1, sigma_cr: 200 MPa, seat.centre: 320},
         status: pass, demand: 43.17 MPa, capacity: 200.0 MPa}
      - {name: It stops at the right end too,
         given: {V_yg: 0,
                 P: 2500 kN, tier.is_top: true, seat.axial: 900 kN, seat.moment_minor: 0, n: 3,
                 a_s: 600, L: 6400, s_cr: 75, t_w: 10, k: 1, sigma_cr: 200 MPa, seat.centre: 6070},
         status: pass, demand: 42.55 MPa, capacity: 200.0 MPa}
      - {name: A column's minor moment loads the outer beam,
         given: {V_yg: 0,
                 P: 2500 kN, tier.is_top: true, seat.axial: 900 kN, seat.moment_minor: -62 kNm,
                 n: 3, a_s: 600, L: 6400, s_cr: 75, t_w: 10, k: 1, sigma_cr: 200 MPa,
                 seat.centre: 3000, W_e: 1240},
         status: pass, demand: 53.33 MPa, capacity: 200.0 MPa}
      - {name: The end beam of a lower tier takes more than its share,
         given: {P: 3000 kN, tier.is_top: false, k_e: 1.25, n: 10, b_cr: 750, t_w: 10, k: 1,
                 sigma_cr: 200 MPa},
         status: pass, demand: 50.00 MPa, capacity: 200.0 MPa}

  grillage.web-crippling-peak:
    examples:
      - {name: "160 kN·m adds 50 MPa to a mean of 100, within 200",
         given: {P: 2400 kN, tier.is_top: true, F_b: 800 kN, k_e: 1, n: 3, b_cr: 800, t_w: 10,
                 k: 1, sigma_cr: 200 MPa, seat.moment: 160 kNm},
         status: pass, demand: 50.00 MPa, capacity: 100.0 MPa}
      - {name: 400 kN·m cripples the heavier end,
         given: {P: 2400 kN, tier.is_top: true, F_b: 800 kN, k_e: 1, n: 3, b_cr: 800, t_w: 10,
                 k: 1, sigma_cr: 200 MPa, seat.moment: 400 kNm},
         status: fail, demand: 125.0 MPa, capacity: 100.0 MPa}
      - {name: 320 kN·m is exactly at the limit,
         given: {P: 2400 kN, tier.is_top: true, F_b: 800 kN, k_e: 1, n: 3, b_cr: 800, t_w: 10,
                 k: 1, sigma_cr: 200 MPa, seat.moment: 320 kNm},
         status: pass, demand: 100.0 MPa, capacity: 100.0 MPa}
      - {name: With no moment it does not apply,
         given: {P: 2400 kN, tier.is_top: true, seat.moment: 0}, status: not_applicable}
      - {name: A lower tier takes the moment in its own plane,
         given: {P: 2400 kN, tier.is_top: false, F_b: 800 kN, k_e: 1, n: 3, b_cr: 800, t_w: 10,
                 k: 1, sigma_cr: 200 MPa, M_own: 160 kNm},
         status: pass, demand: 50.00 MPa, capacity: 100.0 MPa}
      - {name: Under net uplift it does not apply,
         given: {P: -100 kN, M_s: 100 kNm}, status: not_applicable}

  grillage.web-buckling:
    examples:
      - {name: A web of slenderness 107 carries 1500 kN on curve c, codes: is800_2007,
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, D: 500,
                 t_w: 10, f_y: 250 MPa, t_f: 15, R_1: 15, P: 1500 kN},
         status: pass, demand: 45.45 MPa, capacity: 98.50 MPa}
      - {name: 4000 kN buckles the three webs, codes: is800_2007,
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, D: 500,
                 t_w: 10, f_y: 250 MPa, t_f: 15, R_1: 15, P: 4000 kN},
         status: fail, demand: 121.2 MPa, capacity: 98.50 MPa}
      - {name: 3251 kN is exactly at the limit, codes: is800_2007,
         given: {tier.is_top: false, k_e: 1, n: 3, a_s: 600, e_left: 1700, e_right: 1700, D: 500,
                 t_w: 10, f_y: 250 MPa, t_f: 15, R_1: 15, P: 3250.648692 kN},
         status: pass, demand: 98.50 MPa, capacity: 98.50 MPa}
      - {name: Under net uplift it does not apply,
         given: {P: -100 kN}, status: not_applicable}
      - {name: The spread stops at the beam's ends,
         given: {P: 1500 kN, F_b: 500 kN, a_s: 600, s_b: 250, e_left: 50, e_right: 100, t_w: 10,
                 k_steel: 1, sigma_c: 100 MPa},
         status: pass, demand: 66.67 MPa, capacity: 100.0 MPa}
