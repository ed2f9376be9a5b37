# Worked examples for stiffeners.

rules:
  stiffener.shear:
    examples:
      - {name: One on the web also carries the plate between the flanges, codes: is800_1984,
         given: {stable: true, L: 500, B: 400, a: 100, b: 75, rib.at_end: false, rib.root: 5,
                 rib.inner_width: 100, rib.start: -60, rib.end: 60, p_0: 5 MPa, g_x: 0.01 N/mm3,
                 g_y: 0, T: 0, rib.anchor_count: 0, rib.anchor_levers: 0, t_s: 20, h_s: 200,
                 f_ys: 250 MPa, k_steel: 1},
         status: pass, demand: 29.40 MPa, capacity: 100.0 MPa}
      - {name: Within the limit, codes: is800_1962,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1, V_s: 75000 N},
         status: pass, demand: 50.00 MPa, capacity: 94.50 MPa}
      - {name: Exactly at the limit, codes: is800_1962,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1, V_s: 141750 N},
         status: pass, demand: 94.50 MPa, capacity: 94.50 MPa}
      - {name: Too much, codes: is800_1962,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1, V_s: 375000 N},
         status: fail, demand: 250.0 MPa, capacity: 94.50 MPa}
      - {name: Within the limit, codes: is800_1984,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1, V_s: 75000 N},
         status: pass, demand: 50.00 MPa, capacity: 100.0 MPa}
      - {name: Exactly at the limit, codes: is800_1984,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1, V_s: 150000 N},
         status: pass, demand: 100.0 MPa, capacity: 100.0 MPa}
      - {name: Too much, codes: is800_1984,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1, V_s: 375000 N},
         status: fail, demand: 250.0 MPa, capacity: 100.0 MPa}
      - {name: Within the limit, codes: is800_2007,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1, V_s: 75000 N},
         status: pass, demand: 50.00 MPa, capacity: 131.2 MPa}
      - {name: Exactly at the limit, codes: is800_2007,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1, V_s: 196823.955406 N},
         status: pass, demand: 131.2 MPa, capacity: 131.2 MPa}
      - {name: Too much, codes: is800_2007,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1, V_s: 375000 N},
         status: fail, demand: 250.0 MPa, capacity: 131.2 MPa}
      - {name: Within the limit, codes: is800_2007_wsm,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1, V_s: 75000 N},
         status: pass, demand: 50.00 MPa, capacity: 100.0 MPa}
      - {name: Exactly at the limit, codes: is800_2007_wsm,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1, V_s: 150000 N},
         status: pass, demand: 100.0 MPa, capacity: 100.0 MPa}
      - {name: Too much, codes: is800_2007_wsm,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1, V_s: 375000 N},
         status: fail, demand: 250.0 MPa, capacity: 100.0 MPa}
      - {name: It carries the bearing on its strip, codes: is800_1984,
         given: {stable: true, L: 500, B: 400, a: 100, b: 75, rib.at_end: true, rib.root: 150,
                 rib.start: -60, rib.end: 60, p_0: 5 MPa, g_x: 0, g_y: 0, T: 0, rib.anchor_count: 2,
                 rib.anchor_levers: 100, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1},
         status: pass, demand: 40.00 MPa, capacity: 100.0 MPa}
      - {name: "At a side, the side's overhang", codes: is800_1984,
         given: {stable: true, L: 500, B: 400, a: 100, b: 75, rib.at_end: false, rib.root: 150,
                 rib.start: -60, rib.end: 60, p_0: 5 MPa, g_x: 0, g_y: 0, T: 0, rib.anchor_count: 2,
                 rib.anchor_levers: 100, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1},
         status: pass, demand: 30.00 MPa, capacity: 100.0 MPa}
      - {name: "Or its anchors' pull, if that is more", codes: is800_1984,
         given: {stable: true, L: 500, B: 400, a: 100, b: 75, rib.at_end: true, rib.root: 150,
                 rib.start: -60, rib.end: 60, p_0: 5 MPa, g_x: 0, g_y: 0, T: 45 kN,
                 rib.anchor_count: 2, rib.anchor_levers: 100, t_s: 10, h_s: 150, f_ys: 250 MPa,
                 k_steel: 1},
         status: pass, demand: 60.00 MPa, capacity: 100.0 MPa}
      - {name: A base that overturns has no pressure,
         given: {stable: false, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1},
         status: not_applicable}

  stiffener.bending:
    examples:
      - {name: One on the web also carries the plate between the flanges, codes: is800_1984,
         given: {stable: true, L: 500, B: 400, a: 100, b: 75, rib.at_end: false, rib.root: 5,
                 rib.inner_width: 100, rib.start: -60, rib.end: 60, p_0: 5 MPa, g_x: 0.01 N/mm3,
                 g_y: 0, T: 0, rib.anchor_count: 0, rib.anchor_levers: 0, t_s: 20, h_s: 200,
                 f_ys: 250 MPa, k_steel: 1},
         status: pass, demand: 89.78 MPa, capacity: 165.0 MPa}
      - {name: Within the limit, codes: is800_1962,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1, M_s: 1875000 Nmm},
         status: pass, demand: 50.00 MPa, capacity: 165.0 MPa}
      - {name: Exactly at the limit, codes: is800_1962,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1, M_s: 6187500 Nmm},
         status: pass, demand: 165.0 MPa, capacity: 165.0 MPa}
      - {name: Too much, codes: is800_1962,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1, M_s: 9375000 Nmm},
         status: fail, demand: 250.0 MPa, capacity: 165.0 MPa}
      - {name: Within the limit, codes: is800_1984,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1, M_s: 1875000 Nmm},
         status: pass, demand: 50.00 MPa, capacity: 165.0 MPa}
      - {name: Exactly at the limit, codes: is800_1984,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1, M_s: 6187500 Nmm},
         status: pass, demand: 165.0 MPa, capacity: 165.0 MPa}
      - {name: Too much, codes: is800_1984,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1, M_s: 9375000 Nmm},
         status: fail, demand: 250.0 MPa, capacity: 165.0 MPa}
      - {name: Within the limit, codes: is800_2007,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1, M_s: 1875000 Nmm},
         status: pass, demand: 50.00 MPa, capacity: 227.3 MPa}
      - {name: Exactly at the limit, codes: is800_2007,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1,
                 M_s: 8522727.27273 Nmm},
         status: pass, demand: 227.3 MPa, capacity: 227.3 MPa}
      - {name: Too much, codes: is800_2007,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1, M_s: 9375000 Nmm},
         status: fail, demand: 250.0 MPa, capacity: 227.3 MPa}
      - {name: Within the limit, codes: is800_2007_wsm,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1, M_s: 1875000 Nmm},
         status: pass, demand: 50.00 MPa, capacity: 150.0 MPa}
      - {name: Exactly at the limit, codes: is800_2007_wsm,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1, M_s: 5625000 Nmm},
         status: pass, demand: 150.0 MPa, capacity: 150.0 MPa}
      - {name: Too much, codes: is800_2007_wsm,
         given: {stable: true, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1, M_s: 9375000 Nmm},
         status: fail, demand: 250.0 MPa, capacity: 150.0 MPa}
      - {name: The bearing acts at the middle of the overhang, codes: is800_1984,
         given: {stable: true, L: 500, B: 400, a: 100, b: 75, rib.at_end: true, rib.root: 150,
                 rib.start: -60, rib.end: 60, p_0: 5 MPa, g_x: 0, g_y: 0, T: 0, rib.anchor_count: 2,
                 rib.anchor_levers: 100, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1},
         status: pass, demand: 80.00 MPa, capacity: 165.0 MPa}
      - {name: A stiffener from the web has a longer lever, codes: is800_1984,
         given: {stable: true, L: 500, B: 400, a: 100, b: 75, rib.at_end: false, rib.root: 100,
                 rib.inner_width: 0,
                 rib.start: -60, rib.end: 60, p_0: 5 MPa, g_x: 0, g_y: 0, T: 0, rib.anchor_count: 2,
                 rib.anchor_levers: 100, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1},
         status: pass, demand: 75.00 MPa, capacity: 165.0 MPa}
      - {name: A short one has half the overhang at least, codes: is800_1984,
         given: {stable: true, L: 500, B: 400, a: 100, b: 75, rib.at_end: true, rib.root: 170,
                 rib.start: -60, rib.end: 60, p_0: 5 MPa, g_x: 0, g_y: 0, T: 0, rib.anchor_count: 2,
                 rib.anchor_levers: 100, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1},
         status: pass, demand: 80.00 MPa, capacity: 165.0 MPa}
      - {name: The anchors' pull may govern, codes: is800_1984,
         given: {stable: true, L: 500, B: 400, a: 100, b: 75, rib.at_end: true, rib.root: 150,
                 rib.start: -60, rib.end: 60, p_0: 5 MPa, g_x: 0, g_y: 0, T: 45 kN,
                 rib.anchor_count: 2, rib.anchor_levers: 100, t_s: 10, h_s: 150, f_ys: 250 MPa,
                 k_steel: 1},
         status: pass, demand: 120.0 MPa, capacity: 165.0 MPa}
      - {name: A base that overturns has no pressure,
         given: {stable: false, t_s: 10, h_s: 150, f_ys: 250 MPa, k_steel: 1},
         status: not_applicable}

  stiffener.outstand:
    examples:
      - {name: Within 13.6 thicknesses,
         given: {t_s: 10, f_ys: 250 MPa, l_s: 100},
         status: pass, demand: 100.0 mm, capacity: 136.0 mm}
      - {name: Exactly at the limit,
         given: {t_s: 10, f_ys: 250 MPa, l_s: 136},
         status: pass, demand: 136.0 mm, capacity: 136.0 mm}
      - {name: Stronger steel allows less,
         given: {t_s: 10, f_ys: 350 MPa, l_s: 130},
         status: fail, demand: 130.0 mm, capacity: 114.9 mm}
      - {name: One that runs to an end,
         given: {t_s: 10, f_ys: 250 MPa, L: 500, B: 400, rib.at_end: true, rib.root: 150},
         status: pass, demand: 100.0 mm, capacity: 136.0 mm}

  stiffener.weld:
    examples:
      - {name: The welds to the column take shear and moment,
         given: {stable: true, stiffeners.weld.type: fillet, stiffeners.weld.size: 6, h_s: 150,
                 l_s: 100, V_s: 60 kN, M_s: 3 kNm, f_wd: 150 MPa},
         status: pass, demand: 106.5 MPa, capacity: 150.0 MPa}
      - {name: Too much,
         given: {stable: true, stiffeners.weld.type: fillet, stiffeners.weld.size: 6, h_s: 150,
                 l_s: 100, V_s: 60 kN, M_s: 6 kNm, f_wd: 150 MPa},
         status: fail, demand: 196.3 MPa, capacity: 150.0 MPa}
      - {name: With little moment the welds to the plate govern,
         given: {stable: true, stiffeners.weld.type: fillet, stiffeners.weld.size: 6, h_s: 150,
                 l_s: 100, V_s: 60 kN, M_s: 1 kNm, f_wd: 150 MPa},
         status: pass, demand: 101.0 MPa, capacity: 150.0 MPa}
      - {name: Exactly at the limit,
         given: {stable: true, stiffeners.weld.type: fillet, stiffeners.weld.size: 6, h_s: 150,
                 l_s: 100, V_s: 0, M_s: 4.725 kNm, f_wd: 150 MPa},
         status: pass, demand: 150.0 MPa, capacity: 150.0 MPa}
      - {name: A butt weld is as strong as the stiffener,
         given: {stable: true, stiffeners.weld.type: butt, stiffeners.weld.size: 6, h_s: 150,
                 l_s: 100, V_s: 60 kN, M_s: 3 kNm, f_wd: 150 MPa},
         status: not_applicable}
      - {name: A base that overturns has no pressure,
         given: {stable: false, stiffeners.weld.type: fillet, stiffeners.weld.size: 6, h_s: 150,
                 l_s: 100, V_s: 60 kN, M_s: 3 kNm, f_wd: 150 MPa},
         status: not_applicable}
      - {name: A weaker electrode governs, codes: is800_2007,
         given: {stable: true, stiffeners.weld.type: fillet, stiffeners.weld.size: 6, h_s: 150,
                 l_s: 100, V_s: 60 kN, M_s: 3 kNm, f_u: 490 MPa,
                 stiffeners.weld.electrode_fu: 410 MPa, f_ys: 350 MPa, stiffeners.weld.site: false},
         status: pass, demand: 106.5 MPa, capacity: 189.4 MPa}
      - {name: "With no electrode stated, the steel's strength counts", codes: is800_2007,
         given: {stable: true, stiffeners.weld.type: fillet, stiffeners.weld.size: 6, h_s: 150,
                 l_s: 100, V_s: 60 kN, M_s: 3 kNm, f_u: 410 MPa, f_ys: 250 MPa,
                 stiffeners.weld.site: true},
         status: pass, demand: 106.5 MPa, capacity: 157.8 MPa}

  stiffener.weld-size:
    examples:
      - {name: Large enough for a 25 mm plate,
         given: {t_s: 10, t: 25, stiffeners.weld.size: 8},
         status: pass, demand: 6.000 mm, capacity: 8.000 mm}
      - {name: Exactly at the limit,
         given: {t_s: 10, t: 25, stiffeners.weld.size: 6},
         status: pass, demand: 6.000 mm, capacity: 6.000 mm}
      - {name: Too small,
         given: {t_s: 10, t: 25, stiffeners.weld.size: 5},
         status: warning, demand: 6.000 mm, capacity: 5.000 mm}
      - {name: "No fillet, no rule",
         given: {t_s: 10, t: 25},
         status: not_applicable}
