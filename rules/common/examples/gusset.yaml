# Worked examples for gusseted bases.

rules:
  gusset.thickness:
    examples:
      - {name: 20 mm is enough,
         given: {t_g: 20},
         status: pass, demand: 16.00 mm, capacity: 20.00 mm}
      - {name: 16 mm is exactly at the limit,
         given: {t_g: 16},
         status: pass, demand: 16.00 mm, capacity: 16.00 mm}
      - {name: 12 mm is too thin,
         given: {t_g: 12},
         status: fail, demand: 16.00 mm, capacity: 12.00 mm}

  gusset.overhang:
    examples:
      - {name: Past the angle's toe,
         given: {D_c: 350, t_g: 16, gusset.angle: given, gusset.angle.flat: 115,
                 gusset.angle.thickness: 15, L: 680},
         status: pass, demand: 10.00 mm, capacity: 34.00 mm}
      - {name: Exactly at the limit,
         given: {D_c: 350, t_g: 16, gusset.angle: given, gusset.angle.flat: 115,
                 gusset.angle.thickness: 15, L: 632},
         status: pass, demand: 10.00 mm, capacity: 10.00 mm}
      - {name: Too short a plate,
         given: {D_c: 350, t_g: 16, gusset.angle: given, gusset.angle.flat: 115,
                 gusset.angle.thickness: 15, L: 620},
         status: fail, demand: 10.00 mm, capacity: 4.000 mm}
      - {name: A welded gusset has no angle,
         given: {D_c: 350, t_g: 16, L: 420},
         status: pass, demand: 10.00 mm, capacity: 19.00 mm}

  gusset.plate-not-thinner:
    examples:
      - {name: A thicker plate,
         given: {t_g: 16, t: 20},
         status: pass, demand: 16.00 mm, capacity: 20.00 mm}
      - {name: One as thick,
         given: {t_g: 16, t: 16},
         status: pass, demand: 16.00 mm, capacity: 16.00 mm}
      - {name: A thinner one,
         given: {t_g: 16, t: 12},
         status: fail, demand: 16.00 mm, capacity: 12.00 mm}

  gusset.plate-cantilever:
    examples:
      - {name: Plate and angle work together,
         given: {stable: true, D_c: 350, t_g: 16, L: 680, p_max: 5 MPa, sigma_pk: 185 MPa, t: 25,
                 gusset.angle: given, gusset.angle.flat: 115, gusset.angle.thickness: 15},
         status: pass, demand: 38.16 mm, capacity: 40.00 mm}
      - {name: A welded gusset leaves the plate alone,
         given: {stable: true, D_c: 350, t_g: 16, L: 680, p_max: 5 MPa, sigma_pk: 185 MPa, t: 25},
         status: fail, demand: 42.43 mm, capacity: 25.00 mm}
      - {name: Exactly at the limit,
         given: {stable: true, D_c: 350, t_g: 16, L: 680, p_max: 5.49491349224 MPa,
                 sigma_pk: 185 MPa, t: 25, gusset.angle: given, gusset.angle.flat: 115,
                 gusset.angle.thickness: 15},
         status: pass, demand: 40.00 mm, capacity: 40.00 mm}
      - {name: A base that overturns has no pressure,
         given: {stable: false, D_c: 350, t_g: 16, L: 680, p_max: 5 MPa, sigma_pk: 185 MPa, t: 25},
         status: not_applicable}

  gusset.plate-overhang:
    examples:
      - {name: Past the toe,
         given: {stable: true, D_c: 350, t_g: 16, L: 680, p_max: 5 MPa, sigma_pk: 185 MPa, t: 25,
                 gusset.angle: given, gusset.angle.flat: 115, gusset.angle.thickness: 15},
         status: pass, demand: 9.681 mm, capacity: 25.00 mm}
      - {name: Too long an overhang,
         given: {stable: true, D_c: 350, t_g: 16, L: 812, p_max: 5 MPa, sigma_pk: 185 MPa, t: 25,
                 gusset.angle: given, gusset.angle.flat: 115, gusset.angle.thickness: 15},
         status: fail, demand: 28.47 mm, capacity: 25.00 mm}
      - {name: Exactly at the limit,
         given: {stable: true, D_c: 350, t_g: 16, L: 812, p_max: 3.85416666667 MPa,
                 sigma_pk: 185 MPa, t: 25, gusset.angle: given, gusset.angle.flat: 115,
                 gusset.angle.thickness: 15},
         status: pass, demand: 25.00 mm, capacity: 25.00 mm}
      - {name: "No angle, no toe",
         given: {stable: true, D_c: 350, t_g: 16, L: 680, p_max: 5 MPa, sigma_pk: 185 MPa, t: 25},
         status: not_applicable}
      - {name: A base that overturns has no pressure,
         given: {stable: false, D_c: 350, t_g: 16, L: 680, p_max: 5 MPa, sigma_pk: 185 MPa, t: 25,
                 gusset.angle: given, gusset.angle.flat: 115, gusset.angle.thickness: 15},
         status: not_applicable}

  gusset.plate-span:
    examples:
      - {name: The overhangs relieve the span,
         given: {stable: true, D_c: 350, t_g: 16, L: 610, p_max: 5 MPa, sigma_pk: 185 MPa, t: 25},
         status: fail, demand: 38.84 mm, capacity: 25.00 mm}
      - {name: Short overhangs relieve it little,
         given: {stable: true, D_c: 350, t_g: 16, L: 420, p_max: 5 MPa, sigma_pk: 185 MPa, t: 25},
         status: fail, demand: 51.54 mm, capacity: 25.00 mm}
      - {name: Long ones leave no sagging,
         given: {stable: true, D_c: 350, t_g: 16, L: 800, p_max: 5 MPa, sigma_pk: 185 MPa, t: 25},
         status: pass, demand: 0 mm, capacity: 25.00 mm}
      - {name: Exactly at the limit,
         given: {stable: true, D_c: 350, t_g: 16, L: 420, p_max: 1.17648555149 MPa,
                 sigma_pk: 185 MPa, t: 25},
         status: pass, demand: 25.00 mm, capacity: 25.00 mm}
      - {name: A base that overturns has no pressure,
         given: {stable: false, D_c: 350, t_g: 16, L: 680, p_max: 5 MPa, sigma_pk: 185 MPa, t: 25},
         status: not_applicable}

  gusset.plate-tension:
    examples:
      - {name: An anchor through the angle has both thicknesses,
         given: {anchors: given, T: 30 kN, t_pull: 30, t: 20, D_c: 350, t_g: 16, anchor.along: -180,
                 gusset.angle: given, gusset.angle.flat: 115, gusset.angle.thickness: 15,
                 uplift_may_be_hidden: false},
         status: pass, demand: 30.00 mm, capacity: 35.00 mm}
      - {name: So has one near the toe,
         given: {anchors: given, T: 30 kN, t_pull: 30, t: 20, D_c: 350, t_g: 16, anchor.along: 300,
                 gusset.angle: given, gusset.angle.flat: 115, gusset.angle.thickness: 15,
                 uplift_may_be_hidden: false},
         status: pass, demand: 30.00 mm, capacity: 35.00 mm}
      - {name: Past the toe it has the plate alone,
         given: {anchors: given, T: 30 kN, t_pull: 30, t: 20, D_c: 350, t_g: 16, anchor.along: 320,
                 gusset.angle: given, gusset.angle.flat: 115, gusset.angle.thickness: 15,
                 uplift_may_be_hidden: false},
         status: fail, demand: 30.00 mm, capacity: 20.00 mm}
      - {name: Likewise between the flanges,
         given: {anchors: given, T: 30 kN, t_pull: 30, t: 20, D_c: 350, t_g: 16, anchor.along: 170,
                 gusset.angle: given, gusset.angle.flat: 115, gusset.angle.thickness: 15,
                 uplift_may_be_hidden: false},
         status: fail, demand: 30.00 mm, capacity: 20.00 mm}
      - {name: Exactly at the limit,
         given: {anchors: given, T: 30 kN, t_pull: 35, t: 20, D_c: 350, t_g: 16, anchor.along: -180,
                 gusset.angle: given, gusset.angle.flat: 115, gusset.angle.thickness: 15,
                 uplift_may_be_hidden: false},
         status: pass, demand: 35.00 mm, capacity: 35.00 mm}
      - {name: "No pull, no rule",
         given: {anchors: given, T: 0, t_pull: 30, t: 20, D_c: 350, t_g: 16, anchor.along: -180,
                 gusset.angle: given, gusset.angle.flat: 115, gusset.angle.thickness: 15,
                 uplift_may_be_hidden: false},
         status: not_applicable}
      - {name: A converted wind load may hide a pull,
         given: {anchors: given, T: 0, t_pull: 30, t: 20, D_c: 350, t_g: 16, anchor.along: -180,
                 gusset.angle: given, gusset.angle.flat: 115, gusset.angle.thickness: 15,
                 uplift_may_be_hidden: true},
         status: unchecked}

  gusset.shear:
    examples:
      - {name: Within the limit, codes: is800_1962,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, V_g: 240000 N},
         status: pass, demand: 50.00 MPa, capacity: 94.50 MPa}
      - {name: Exactly at the limit, codes: is800_1962,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, V_g: 453600 N},
         status: pass, demand: 94.50 MPa, capacity: 94.50 MPa}
      - {name: Too much, codes: is800_1962,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, V_g: 1200000 N},
         status: fail, demand: 250.0 MPa, capacity: 94.50 MPa}
      - {name: Within the limit, codes: is800_1984,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, V_g: 240000 N},
         status: pass, demand: 50.00 MPa, capacity: 100.0 MPa}
      - {name: Exactly at the limit, codes: is800_1984,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, V_g: 480000 N},
         status: pass, demand: 100.0 MPa, capacity: 100.0 MPa}
      - {name: Too much, codes: is800_1984,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, V_g: 1200000 N},
         status: fail, demand: 250.0 MPa, capacity: 100.0 MPa}
      - {name: Within the limit, codes: is800_2007,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, V_g: 240000 N},
         status: pass, demand: 50.00 MPa, capacity: 131.2 MPa}
      - {name: Exactly at the limit, codes: is800_2007,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, V_g: 629836.657298 N},
         status: pass, demand: 131.2 MPa, capacity: 131.2 MPa}
      - {name: Too much, codes: is800_2007,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, V_g: 1200000 N},
         status: fail, demand: 250.0 MPa, capacity: 131.2 MPa}
      - {name: Within the limit, codes: is800_2007_wsm,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, V_g: 240000 N},
         status: pass, demand: 50.00 MPa, capacity: 100.0 MPa}
      - {name: Exactly at the limit, codes: is800_2007_wsm,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, V_g: 480000 N},
         status: pass, demand: 100.0 MPa, capacity: 100.0 MPa}
      - {name: Too much, codes: is800_2007_wsm,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, V_g: 1200000 N},
         status: fail, demand: 250.0 MPa, capacity: 100.0 MPa}
      - {name: Each outstand carries half the plate's length, codes: is800_1984,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, L: 680, B: 550,
                 B_c: 250, p_max: 5 MPa},
         status: pass, demand: 53.12 MPa, capacity: 100.0 MPa}
      - {name: "Or its anchors' pull, if that is more", codes: is800_1984,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, L: 680, B: 550,
                 B_c: 250, p_max: 5 MPa, anchors: given, gusset.anchor_count: 2,
                 gusset.anchor_levers: 160, T: 150 kN},
         status: pass, demand: 62.50 MPa, capacity: 100.0 MPa}
      - {name: A small pull does not govern, codes: is800_1984,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, L: 680, B: 550,
                 B_c: 250, p_max: 5 MPa, anchors: given, gusset.anchor_count: 2,
                 gusset.anchor_levers: 160, T: 10 kN},
         status: pass, demand: 53.12 MPa, capacity: 100.0 MPa}
      - {name: A base that overturns has no pressure,
         given: {stable: false, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1},
         status: not_applicable}

  gusset.bending:
    examples:
      - {name: Within the limit, codes: is800_1962,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, M_g: 12000000 Nmm},
         status: pass, demand: 50.00 MPa, capacity: 165.0 MPa}
      - {name: Exactly at the limit, codes: is800_1962,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, M_g: 39600000 Nmm},
         status: pass, demand: 165.0 MPa, capacity: 165.0 MPa}
      - {name: Too much, codes: is800_1962,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, M_g: 60000000 Nmm},
         status: fail, demand: 250.0 MPa, capacity: 165.0 MPa}
      - {name: Within the limit, codes: is800_1984,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, M_g: 12000000 Nmm},
         status: pass, demand: 50.00 MPa, capacity: 165.0 MPa}
      - {name: Exactly at the limit, codes: is800_1984,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, M_g: 39600000 Nmm},
         status: pass, demand: 165.0 MPa, capacity: 165.0 MPa}
      - {name: Too much, codes: is800_1984,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, M_g: 60000000 Nmm},
         status: fail, demand: 250.0 MPa, capacity: 165.0 MPa}
      - {name: Within the limit, codes: is800_2007,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, M_g: 12000000 Nmm},
         status: pass, demand: 50.00 MPa, capacity: 227.3 MPa}
      - {name: Exactly at the limit, codes: is800_2007,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1,
                 M_g: 54545454.5455 Nmm},
         status: pass, demand: 227.3 MPa, capacity: 227.3 MPa}
      - {name: Too much, codes: is800_2007,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, M_g: 60000000 Nmm},
         status: fail, demand: 250.0 MPa, capacity: 227.3 MPa}
      - {name: Within the limit, codes: is800_2007_wsm,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, M_g: 12000000 Nmm},
         status: pass, demand: 50.00 MPa, capacity: 150.0 MPa}
      - {name: Exactly at the limit, codes: is800_2007_wsm,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, M_g: 36000000 Nmm},
         status: pass, demand: 150.0 MPa, capacity: 150.0 MPa}
      - {name: Too much, codes: is800_2007_wsm,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, M_g: 60000000 Nmm},
         status: fail, demand: 250.0 MPa, capacity: 150.0 MPa}
      - {name: Each outstand is a cantilever, codes: is800_1984,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, L: 680, B: 550,
                 B_c: 250, p_max: 5 MPa},
         status: pass, demand: 79.69 MPa, capacity: 165.0 MPa}
      - {name: The anchors' pull may govern, codes: is800_1984,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, L: 680, B: 550,
                 B_c: 250, p_max: 5 MPa, anchors: given, gusset.anchor_count: 2,
                 gusset.anchor_levers: 160, T: 150 kN},
         status: pass, demand: 100.0 MPa, capacity: 165.0 MPa}
      - {name: A small pull does not, codes: is800_1984,
         given: {stable: true, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1, L: 680, B: 550,
                 B_c: 250, p_max: 5 MPa, anchors: given, gusset.anchor_count: 2,
                 gusset.anchor_levers: 160, T: 10 kN},
         status: pass, demand: 79.69 MPa, capacity: 165.0 MPa}
      - {name: A base that overturns has no pressure,
         given: {stable: false, t_g: 16, h_g: 300, f_yg: 250 MPa, k_steel: 1},
         status: not_applicable}

  gusset.plate-joint:
    examples:
      - {name: A machined base in compression does not load it,
         given: {machined: true},
         status: not_applicable}
      - {name: An end that is not machined does,
         given: {machined: false, gusset.angle: given},
         status: warning}
      - {name: So does an anchor's pull,
         given: {machined: true, anchors: given, T: 10 kN, gusset.angle: given},
         status: warning}
      - {name: Nor is the warning given before the end is described,
         given: {gusset.angle: given},
         status: not_applicable}

  weld.strength:
    examples:
      - {name: 500 mm of 8 mm shop fillet carries 250 kN at 189.4 MPa, codes: is800_2007,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: false, f_u: 410 MPa, F_edge: 250 kN},
         status: pass, demand: 250.0 kN, capacity: 530.2 kN}
      - {name: It does not carry 600 kN, codes: is800_2007,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: false, f_u: 410 MPa, F_edge: 600 kN},
         status: fail, demand: 600.0 kN, capacity: 530.2 kN}
      - {name: 530.2 kN is exactly at the limit, codes: is800_2007,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: false, f_u: 410 MPa, F_edge: 530.2384872 kN},
         status: pass, demand: 530.2 kN, capacity: 530.2 kN}
      - {name: "A site weld has 157.8 MPa, whatever stronger electrode is used", codes: is800_2007,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: true, F_edge: 200 kN, f_u: 410 MPa, weld.electrode_fu: 490 MPa},
         status: pass, demand: 200.0 kN, capacity: 441.9 kN}
      - {name: The gussets of a machined end take half the load, element: gusseted_base,
         given: {P: 1000 kN, M: 0, M_y: 0, V_y: 0, M_t: 0, z: 400, machined: true, R_w: 800 kN},
         status: pass, demand: 250.0 kN, capacity: 800.0 kN}

  fastener.max-pitch:
    examples:
      - {name: The gusset is the thinner ply, element: gusseted_base,
         given: {group.type: bolt, n_r: 4, group.pitch: 130, t_fc: 20, t_g: 16},
         status: pass, demand: 130.0 mm, capacity: 192.0 mm}
      - {name: A thinner cleat governs, element: gusseted_base,
         given: {group.type: bolt, n_r: 4, group.pitch: 130, t_fc: 20, t_g: 16, fasteners.ply: 10},
         status: fail, demand: 130.0 mm, capacity: 120.0 mm}

  weld.max-size:
    examples:
      - {name: An 8 mm fillet along a 10 mm edge passes,
         given: {weld: given, flange_is_welded: true, t_lapped: 10, weld.size: 8},
         status: pass, demand: 8.000 mm, capacity: 8.500 mm}
      - {name: A 10 mm one would melt the corner,
         given: {weld: given, flange_is_welded: true, t_lapped: 10, weld.size: 10},
         status: fail, demand: 10.00 mm, capacity: 8.500 mm}
      - {name: 8.5 mm is exactly the most,
         given: {weld: given, flange_is_welded: true, t_lapped: 10, weld.size: 8.5},
         status: pass, demand: 8.500 mm, capacity: 8.500 mm}
      - {name: The weld runs along the thinner of gusset and flange, element: gusseted_base,
         given: {weld: given, flange_is_welded: true, t_g: 16, t_fc: 12, weld.size: 8},
         status: pass, demand: 8.000 mm, capacity: 10.50 mm}
