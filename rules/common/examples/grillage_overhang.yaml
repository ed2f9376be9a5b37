# Examples for beams that carry the footing beyond them.

rules:
  grillage.overhang-bending:
    examples:
      - {name: Within the limit with margins of 300 mm, codes: is800_1962,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, Z_e: 1500 cm3, Z_p: 1650 cm3, earned: false,
                 P: 1400 kN},
         status: pass, demand: 198.3 kNm, capacity: 247.5 kNm}
      - {name: At the limit with margins of 300 mm, codes: is800_1962,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, Z_e: 1500 cm3, Z_p: 1650 cm3, earned: false,
                 P: 1747.0588235 kN},
         status: pass, demand: 247.5 kNm, capacity: 247.5 kNm}
      - {name: Over the limit with margins of 300 mm, codes: is800_1962,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, Z_e: 1500 cm3, Z_p: 1650 cm3, earned: false,
                 P: 1920 kN},
         status: fail, demand: 272.0 kNm, capacity: 247.5 kNm}
      - {name: Within the limit with margins of 300 mm, codes: is800_1984,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, Z_e: 1500 cm3, Z_p: 1650 cm3, earned: false,
                 P: 1400 kN},
         status: pass, demand: 198.3 kNm, capacity: 247.5 kNm}
      - {name: At the limit with margins of 300 mm, codes: is800_1984,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, Z_e: 1500 cm3, Z_p: 1650 cm3, earned: false,
                 P: 1747.0588235 kN},
         status: pass, demand: 247.5 kNm, capacity: 247.5 kNm}
      - {name: Over the limit with margins of 300 mm, codes: is800_1984,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, Z_e: 1500 cm3, Z_p: 1650 cm3, earned: false,
                 P: 1920 kN},
         status: fail, demand: 272.0 kNm, capacity: 247.5 kNm}
      - {name: Within the limit with margins of 300 mm, codes: is800_2007,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, Z_e: 1500 cm3, Z_p: 1650 cm3, compact: true,
                 P: 2120 kN},
         status: pass, demand: 300.3 kNm, capacity: 375.0 kNm}
      - {name: At the limit with margins of 300 mm, codes: is800_2007,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, Z_e: 1500 cm3, Z_p: 1650 cm3, compact: true,
                 P: 2647.0588235 kN},
         status: pass, demand: 375.0 kNm, capacity: 375.0 kNm}
      - {name: Over the limit with margins of 300 mm, codes: is800_2007,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, Z_e: 1500 cm3, Z_p: 1650 cm3, compact: true,
                 P: 2910 kN},
         status: fail, demand: 412.2 kNm, capacity: 375.0 kNm}
      - {name: Within the limit with margins of 300 mm, codes: is800_2007_wsm,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, Z_e: 1500 cm3, Z_p: 1650 cm3, compact: true,
                 P: 1400 kN},
         status: pass, demand: 198.3 kNm, capacity: 247.5 kNm}
      - {name: At the limit with margins of 300 mm, codes: is800_2007_wsm,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, Z_e: 1500 cm3, Z_p: 1650 cm3, compact: true,
                 P: 1747.0588235 kN},
         status: pass, demand: 247.5 kNm, capacity: 247.5 kNm}
      - {name: Over the limit with margins of 300 mm, codes: is800_2007_wsm,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, Z_e: 1500 cm3, Z_p: 1650 cm3, compact: true,
                 P: 1920 kN},
         status: fail, demand: 272.0 kNm, capacity: 247.5 kNm}
      - {name: Encased beams keep their increase, codes: [is800_1962, is800_1984],
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, Z_e: 1500 cm3, earned: true,
                 load.includes_erection: false, P: 2160 kN},
         status: pass, demand: 306.0 kNm, capacity: 330.0 kNm}
      - {name: 13.44 m² needs 100 mm all round,
         given: {footing: given, L: 4000, a: 1000, P: 800 kN, n: 1, k_e: 1,
                 centrally_loaded: true, M_oa: 500 kNm, L_steel: 4000, B_steel: 3000,
                 tier.runs_along: true, L_s: 4800, B_s: 3500, U_s: 0.8},
         status: pass, demand: 320.0 kNm, capacity: 500.0 kNm}
      - {name: The crossing beams have the same margin,
         given: {footing: given, L: 4000, a: 1000, P: 800 kN, n: 1, k_e: 1,
                 centrally_loaded: true, M_oa: 500 kNm, L_steel: 4000, B_steel: 3000,
                 tier.runs_along: false, L_s: 4800, B_s: 3500, U_s: 0.8},
         status: pass, demand: 320.0 kNm, capacity: 500.0 kNm}
      - {name: A footing with no margin across needs more along,
         given: {footing: given, L: 4000, a: 1000, P: 800 kN, n: 1, k_e: 1,
                 centrally_loaded: true, M_oa: 500 kNm, L_steel: 4000, B_steel: 3000,
                 tier.runs_along: true, L_s: 4800, B_s: 3000, A_req: 13.5 m2},
         status: pass, demand: 350.0 kNm, capacity: 500.0 kNm}
      - {name: One with no margin along needs more across,
         given: {footing: given, L: 4000, a: 1000, P: 800 kN, n: 1, k_e: 1,
                 centrally_loaded: true, M_oa: 500 kNm, L_steel: 4000, B_steel: 3000,
                 tier.runs_along: false, L_s: 4000, B_s: 3600, A_req: 13.6 m2},
         status: pass, demand: 340.0 kNm, capacity: 500.0 kNm}
      - {name: Overloaded soil uses the whole footing along,
         given: {footing: given, L: 4000, a: 1000, P: 800 kN, n: 1, k_e: 1,
                 centrally_loaded: true, M_oa: 500 kNm, L_steel: 4000, B_steel: 3000,
                 tier.runs_along: true, L_s: 4800, B_s: 3500, U_s: 1.5},
         status: pass, demand: 380.0 kNm, capacity: 500.0 kNm}
      - {name: And the whole of it across,
         given: {footing: given, L: 4000, a: 1000, P: 800 kN, n: 1, k_e: 1,
                 centrally_loaded: true, M_oa: 500 kNm, L_steel: 4000, B_steel: 3000,
                 tier.runs_along: false, L_s: 4800, B_s: 3500, U_s: 1.5},
         status: pass, demand: 350.0 kNm, capacity: 500.0 kNm}
      - {name: The soil's rule with the greater pressure sets the area,
         given: {footing: given, L: 4000, a: 1000, P: 800 kN, n: 1, k_e: 1,
                 centrally_loaded: true, M_oa: 500 kNm, L_steel: 4000, B_steel: 3000,
                 tier.runs_along: true, L_s: 4800, B_s: 3500, soil.bearing_capacity: 100 kN/m2,
                 q: 70 kN/m2, P_H: 168 kN, P_kern: 0, H: 10 kN},
         status: pass, demand: 320.0 kNm, capacity: 500.0 kNm}
      - {name: Where the steel's own area suffices it does not apply,
         given: {footing: given, L: 4000, a: 1000, P: 800 kN, n: 1, k_e: 1,
                 centrally_loaded: true, M_oa: 500 kNm, L_steel: 4000, B_steel: 3000,
                 tier.runs_along: true, L_s: 4800, B_s: 3500, A_req: 12 m2},
         status: not_applicable}
      - {name: Nor with no footing,
         given: {P: 800 kN},
         status: not_applicable}
      - {name: Nor under net uplift,
         given: {footing: given, m_o: 100, P: -10 kN},
         status: not_applicable}
      - {name: Under two columns the longer beam is solved,
         given: {footing: given, m_o: 250, L: 3500, a: 1000, P: 1200 kN, n: 3, k_e: 1.2,
                 centrally_loaded: false, overturns: false, tier.is_top: true,
                 columns.positions: 750; 2750, columns.plate_lengths: 500; 500,
                 load.column_axials: 500; 700, load.column_moments: 0; 0,
                 load.column_shears: 0; 0, h_t: 0, M_oa: 500 kNm},
         status: pass, demand: 55.01 kNm, capacity: 500.0 kNm}
      - {name: A lower tier may lift,
         given: {footing: given, m_o: 250, L: 3500, a: 1000, P: 1200 kN, n: 3, k_e: 1.2,
                 centrally_loaded: false, tier.is_top: false, M_own: 1200 kNm, M_oa: 500 kNm},
         status: pass, demand: 321.8 kNm, capacity: 500.0 kNm}
      - {name: It has no solution where it overturns,
         given: {footing: given, m_o: 250, L: 3500, a: 1000, P: 1200 kN, n: 3, k_e: 1.2,
                 centrally_loaded: false, tier.is_top: false, M_own: 2200 kNm, M_oa: 500 kNm},
         status: unchecked}

  grillage.overhang-shear:
    examples:
      - {name: Within the limit with margins of 300 mm, codes: is800_1962,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, D: 500, t_w: 10, P: 2670 kN},
         status: pass, demand: 75.65 MPa, capacity: 94.50 MPa}
      - {name: At the limit with margins of 300 mm, codes: is800_1962,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, D: 500, t_w: 10, P: 3335.2941176 kN},
         status: pass, demand: 94.50 MPa, capacity: 94.50 MPa}
      - {name: Over the limit with margins of 300 mm, codes: is800_1962,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, D: 500, t_w: 10, P: 3670 kN},
         status: fail, demand: 104.0 MPa, capacity: 94.50 MPa}
      - {name: Within the limit with margins of 300 mm, codes: is800_1984,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, D: 500, t_w: 10, P: 2820 kN},
         status: pass, demand: 79.90 MPa, capacity: 100.0 MPa}
      - {name: At the limit with margins of 300 mm, codes: is800_1984,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, D: 500, t_w: 10, P: 3529.4117647 kN},
         status: pass, demand: 100.0 MPa, capacity: 100.0 MPa}
      - {name: Over the limit with margins of 300 mm, codes: is800_1984,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, D: 500, t_w: 10, P: 3880 kN},
         status: fail, demand: 109.9 MPa, capacity: 100.0 MPa}
      - {name: Within the limit with margins of 300 mm, codes: is800_2007,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, D: 500, t_w: 10, P: 3700 kN},
         status: pass, demand: 104.8 MPa, capacity: 131.2 MPa}
      - {name: At the limit with margins of 300 mm, codes: is800_2007,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, D: 500, t_w: 10, P: 4631.1518919 kN},
         status: pass, demand: 131.2 MPa, capacity: 131.2 MPa}
      - {name: Over the limit with margins of 300 mm, codes: is800_2007,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, D: 500, t_w: 10, P: 5090 kN},
         status: fail, demand: 144.2 MPa, capacity: 131.2 MPa}
      - {name: Within the limit with margins of 300 mm, codes: is800_2007_wsm,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, D: 500, t_w: 10, P: 2820 kN},
         status: pass, demand: 79.90 MPa, capacity: 100.0 MPa}
      - {name: At the limit with margins of 300 mm, codes: is800_2007_wsm,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, D: 500, t_w: 10, P: 3529.4117647 kN},
         status: pass, demand: 100.0 MPa, capacity: 100.0 MPa}
      - {name: Over the limit with margins of 300 mm, codes: is800_2007_wsm,
         given: {footing: given, m_o: 300, L: 3400, a: 600, n: 3, k_e: 1, centrally_loaded: true,
                 f_ys: 250 MPa, lateral: false, D: 500, t_w: 10, P: 3880 kN},
         status: fail, demand: 109.9 MPa, capacity: 100.0 MPa}
      - {name: Under two columns the longer beam is solved,
         given: {footing: given, m_o: 250, L: 3500, a: 1000, P: 1200 kN, n: 3, k_e: 1.2,
                 centrally_loaded: false, overturns: false, tier.is_top: true,
                 columns.positions: 750; 2750, columns.plate_lengths: 500; 500,
                 load.column_axials: 500; 700, load.column_moments: 0; 0,
                 load.column_shears: 0; 0, h_t: 0, D: 500, t_w: 10, k_shear: 1, tau_a: 200 MPa},
         status: pass, demand: 21.66 MPa, capacity: 200.0 MPa}
      - {name: With no footing it does not apply,
         given: {P: 800 kN},
         status: not_applicable}
