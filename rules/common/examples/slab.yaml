# Worked examples for slab bases.

rules:
  slab.thickness:
    examples:
      - {name: Under axial load,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, f_yp: 250 MPa,
                 poisson_relief: 0.25, method: cantilever, t: 30, P: 1000 kN, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm},
         status: pass, demand: 26.40 mm, capacity: 30.00 mm}
      - {name: Too thin,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, f_yp: 250 MPa,
                 poisson_relief: 0.25, method: cantilever, t: 25, P: 1000 kN, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm},
         status: fail, demand: 26.40 mm, capacity: 25.00 mm}
      - {name: Exactly at the limit,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, f_yp: 250 MPa,
                 poisson_relief: 0.25, method: cantilever, t: 30, P: 1291636.36364 N,
                 load.moment: 0 kNm, load.moment_minor: 0 kNm},
         status: pass, demand: 30.00 mm, capacity: 30.00 mm}
      - {name: The greater projection may be across,
         given: {L: 500, B: 400, D_c: 400, B_c: 250, sigma_pk: 185 MPa, f_yp: 250 MPa,
                 poisson_relief: 0.25, method: cantilever, t: 30, P: 1000 kN, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm},
         status: pass, demand: 20.13 mm, capacity: 30.00 mm}
      - {name: "Under a moment, the worst strip",
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, f_yp: 250 MPa,
                 poisson_relief: 0.25, method: cantilever, t: 30, P: 1000 kN, load.moment: 50 kNm,
                 load.moment_minor: 0 kNm},
         status: fail, demand: 33.44 mm, capacity: 30.00 mm}
      - {name: "Under a minor moment, the strip across",
         given: {L: 500, B: 400, D_c: 400, B_c: 250, sigma_pk: 185 MPa, f_yp: 250 MPa,
                 poisson_relief: 0.25, method: cantilever, t: 30, P: 1000 kN, load.moment: 0 kNm,
                 load.moment_minor: 50 kNm},
         status: pass, demand: 26.55 mm, capacity: 30.00 mm}
      - {name: A short bearing length loads only the tip,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, f_yp: 250 MPa,
                 poisson_relief: 0.25, method: cantilever, t: 30, anchors.positions: none,
                 P: 100 kN, load.moment: 23 kNm, load.moment_minor: 0 kNm},
         status: pass, demand: 27.20 mm, capacity: 30.00 mm}
      - {name: Likewise across,
         given: {L: 500, B: 400, D_c: 440, B_c: 250, sigma_pk: 185 MPa, f_yp: 250 MPa,
                 poisson_relief: 0.25, method: cantilever, t: 30, anchors.positions: none,
                 P: 100 kN, load.moment: 0 kNm, load.moment_minor: 18.5 kNm},
         status: pass, demand: 19.68 mm, capacity: 30.00 mm}
      - {name: Under pure uplift nothing bears,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, f_yp: 250 MPa,
                 poisson_relief: 0.25, method: cantilever, t: 30, P: -100 kN, anchors: given,
                 anchors.positions: 150 0; -150 0, A_m: 2000 mm2, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm},
         status: pass, demand: 0 mm, capacity: 30.00 mm}
      - {name: A base that overturns has no pressure,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, f_yp: 250 MPa,
                 poisson_relief: 0.25, method: cantilever, t: 30, P: 100 kN, load.moment: 30 kNm,
                 load.moment_minor: 0 kNm},
         status: not_applicable}
      - {name: A round column is the square of equal area,
         given: {L: 500, B: 400, sigma_pk: 185 MPa, f_yp: 250 MPa, poisson_relief: 0.25,
                 method: cantilever, t: 30, P: 1000 kN, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm, column.shape: round, column.depth: 300},
         status: fail, demand: 31.94 mm, capacity: 30.00 mm}
      - {name: An I section is its outline,
         given: {L: 500, B: 400, sigma_pk: 185 MPa, f_yp: 250 MPa, poisson_relief: 0.25,
                 method: cantilever, t: 30, P: 1000 kN, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm, column.shape: i, column.depth: 300, column.width: 200},
         status: pass, demand: 24.66 mm, capacity: 30.00 mm}
      - {name: Flange plates enlarge the outline,
         given: {L: 500, B: 400, sigma_pk: 185 MPa, f_yp: 250 MPa, poisson_relief: 0.25,
                 method: cantilever, t: 30, P: 1000 kN, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm, column.shape: i, column.depth: 300, column.width: 200,
                 column.flange_plates: given, column.flange_plates.thickness: 20,
                 column.flange_plates.width: 300},
         status: pass, demand: 21.64 mm, capacity: 30.00 mm}
      - {name: The relief is 0.25, codes: [is800_1962, is800_1984],
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, f_yp: 250 MPa,
                 method: cantilever, t: 30, P: 1000 kN, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm},
         status: pass, demand: 26.40 mm, capacity: 30.00 mm}
      - {name: The relief is 0.3, codes: [is800_2007, is800_2007_wsm],
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, f_yp: 250 MPa,
                 method: cantilever, t: 30, P: 1000 kN, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm},
         status: pass, demand: 25.96 mm, capacity: 30.00 mm}
      - {name: Likewise where the plate is hardly wider than the column,
         given: {L: 500, B: 400, D_c: 300, B_c: 380, sigma_pk: 185 MPa, f_yp: 250 MPa,
                 poisson_relief: 0.25, method: cantilever, t: 30, anchors.positions: none,
                 P: 100 kN, load.moment: 23 kNm, load.moment_minor: 0 kNm},
         status: pass, demand: 25.46 mm, capacity: 30.00 mm}
      - {name: Before 2007 the effective area is not used, codes: [is800_1962, is800_1984],
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, f_yp: 250 MPa,
                 poisson_relief: 0.25, method: effective_area, t: 30, P: 1000 kN,
                 load.moment: 0 kNm, load.moment_minor: 0 kNm},
         status: pass, demand: 26.40 mm, capacity: 30.00 mm}

  slab.thickness-tension:
    examples:
      - {name: An anchor between two faces,
         given: {anchors: given, T: 30 kN, T_i: 30 kN, anchor.widths: 100; 80,
                 anchor.levers: 50; 40, sigma_pk: 180 MPa, t: 20, uplift_may_be_hidden: false},
         status: pass, demand: 15.81 mm, capacity: 20.00 mm}
      - {name: Too thin,
         given: {anchors: given, T: 30 kN, T_i: 30 kN, anchor.widths: 100; 80,
                 anchor.levers: 50; 40, sigma_pk: 180 MPa, t: 12, uplift_may_be_hidden: false},
         status: fail, demand: 15.81 mm, capacity: 12.00 mm}
      - {name: Exactly at the limit,
         given: {anchors: given, T: 30 kN, T_i: 48 kN, anchor.widths: 100; 80,
                 anchor.levers: 50; 40, sigma_pk: 180 MPa, t: 20, uplift_may_be_hidden: false},
         status: pass, demand: 20.00 mm, capacity: 20.00 mm}
      - {name: Each anchor's pull is read from the plane,
         given: {anchors: given, T: 30 kN, anchor.widths: 100; 80, anchor.levers: 50; 40,
                 sigma_pk: 180 MPa, t: 20, uplift_may_be_hidden: false, A_m: 2000 mm2, p_0: -5 MPa,
                 g_x: 0.05 N/mm3, g_y: 0, anchor.along: -200, anchor.across: 0},
         status: pass, demand: 15.81 mm, capacity: 20.00 mm}
      - {name: A key's moment adds to the pull,
         given: &keyed {anchors: given, key_tilts: true, anchor.widths: 100; 80, anchor.levers: 50; 40,
                 sigma_pk: 180 MPa, t: 20, uplift_may_be_hidden: false, A_m: 2000 mm2, L: 500, B: 400,
                 anchors.positions: -200 -100; -200 100; 200 -100; 200 100, P: -100 kN, V: 20 kN,
                 V_y: 10 kN, e_k: 80, load.moment: 0.4 kNm, load.moment_minor: 0.2 kNm,
                 anchor.along: -200, anchor.across: -100},
         status: pass, demand: 15.81 mm, capacity: 20.00 mm}
      - {name: It is reversed where that pulls harder,
         given: {<<: *keyed, M_kt: 0 kNm, M_kty: 0 kNm, load.moment: 3.6 kNm,
                 load.moment_minor: 1.8 kNm},
         status: pass, demand: 15.81 mm, capacity: 20.00 mm}
      - {name: "No pull, no rule",
         given: {anchors: given, T: 0, T_i: 30 kN, anchor.widths: 100; 80, anchor.levers: 50; 40,
                 sigma_pk: 180 MPa, t: 20, uplift_may_be_hidden: false},
         status: not_applicable}
      - {name: A converted wind load may hide a pull,
         given: {anchors: given, T: 0, T_i: 30 kN, anchor.widths: 100; 80, anchor.levers: 50; 40,
                 sigma_pk: 180 MPa, t: 20, uplift_may_be_hidden: true},
         status: unchecked}

  weld.strength:
    examples:
      - {name: A flange's weld has the column's depth as its lever, element: slab_base,
         given: {P: 0, M: 30 kNm, M_y: 10 kNm, V_y: 0, M_t: 0, machined: true, R_w: 800 kN,
                 column.depth: 300, column.width: 250, column.shape: i},
         status: pass, demand: 220.0 kN, capacity: 800.0 kN}
      - {name: "Half a ring of weld has the radius, for either moment", element: slab_base,
         given: {P: 0, M: 30 kNm, M_y: 10 kNm, V_y: 0, M_t: 0, machined: true, R_w: 800 kN,
                 column.depth: 300, column.width: 250, column.shape: round, V: 0},
         status: pass, demand: 266.7 kN, capacity: 800.0 kN}

  weld.fit:
    examples:
      - {name: A weld all round a 250 x 10 flange fits,
         given: {weld.flange_length: 520, is_round: false, B_c: 250, t_fc: 10},
         status: pass, demand: 520.0 mm, capacity: 520.0 mm}
      - {name: A longer one does not,
         given: {weld.flange_length: 525, is_round: false, B_c: 250, t_fc: 10}, status: warning}
      - {name: A flange of unknown thickness has its two faces,
         given: {weld.flange_length: 500, is_round: false, B_c: 250}, status: pass}
      - {name: And no more,
         given: {weld.flange_length: 501, is_round: false, B_c: 250}, status: warning}
      - {name: A round column has half its ring,
         given: {weld.flange_length: 470, is_round: true, column.depth: 300}, status: pass}
      - {name: Not its square's two sides,
         given: {weld.flange_length: 475, is_round: true, column.depth: 300, B_c: 266},
         status: warning}
      - {name: Stiffeners may add to the length,
         given: {weld.flange_length: 900, stiffeners: given}, status: not_applicable}
      - {name: "No fillet weld, no rule", given: {B_c: 250}, status: not_applicable}
