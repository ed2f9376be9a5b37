# Examples for rods of structural steel, and for old rivets.

rules:
  anchor.tension:
    examples:
      - {name: A rod of mild steel earns no more than class 4.6, codes: is800_1984,
         given: {anchors: given, anchor_is_a_rod: true, A_na: 250, k_anchor: 1, T: 20 kN,
                 uplift_may_be_hidden: false, f_yba: 260 MPa, f_uba: 410 MPa},
         status: pass, capacity: 30.00 kN}
      - {name: A weaker rod earns less, codes: is800_1984,
         given: {anchors: given, anchor_is_a_rod: true, A_na: 250, k_anchor: 1, T: 20 kN,
                 uplift_may_be_hidden: false, f_yba: 211.5 MPa, f_uba: 410 MPa},
         status: pass, capacity: 27.00 kN}
      - {name: A stronger one earns more, codes: is800_1984,
         given: {anchors: given, anchor_is_a_rod: true, A_na: 250, k_anchor: 1, T: 20 kN,
                 uplift_may_be_hidden: false, f_yba: 282 MPa, f_uba: 490 MPa},
         status: pass, capacity: 36.00 kN}
      - {name: Its ultimate stress may limit it, codes: is800_1984,
         given: {anchors: given, anchor_is_a_rod: true, A_na: 250, k_anchor: 1, T: 20 kN,
                 uplift_may_be_hidden: false, f_yba: 450 MPa, f_uba: 470 MPa},
         status: pass, capacity: 42.00 kN}
      - {name: A bolt goes by its class, codes: is800_1984,
         given: {anchors: given, anchor_is_a_rod: false, A_na: 250, k_anchor: 1, T: 20 kN,
                 uplift_may_be_hidden: false, anchors.grade: 4.6, f_yba: 200 MPa, f_uba: 400 MPa},
         status: pass, capacity: 30.00 kN}

  fastener.strength:
    examples:
      - {name: A corroded rivet that was driven by hand, codes: is800_1984,
         given: {group_is_loaded: true, group.type: rivet, group.driven: hand, group.corrosion: 2,
                 d_0: 22, d: 20, n: 1, planes: 1, k_site: 1, t_b: 10, t_ply: 10, steel.fy: 250 MPa,
                 lateral: false, F_d: 10 kN},
         finds: {R_shear: 25.133, R_bearing: 50},
         status: pass}
