# Worked examples for the concrete at an anchor's lower end.

rules:
  anchor.pull-out:
    examples:
      - {name: "With no thickness, the nut alone bears",
         given: &nut {concrete_is_pulled: true, uplift_may_be_hidden: false, f_ck: 25 MPa,
           pedestal.cracked: true, load.includes_earthquake: false, anchors.end: plate, d_a: 24,
           T_top: 60 kN, b_head: 100},
         codes: [is800_2007], status: pass, demand: 60.00 kN, capacity: 75.03 kN}
      - {name: A plate of unknown thickness might hold what the nut does not,
         given: {<<: *nut, T_top: 90 kN},
         status: unchecked}
      - {name: The nut spreads through the plate,
         given: {<<: *nut, T_top: 90 kN, t_head: 12},
         codes: [is800_2007], status: pass, demand: 90.00 kN, capacity: 298.5 kN}
      - {name: A small plate bears whole,
         given: {<<: *nut, T_top: 150 kN, b_head: 40, t_head: 12},
         codes: [is800_2007], status: fail, demand: 150.0 kN, capacity: 128.5 kN}
      - {name: Uncracked concrete,
         given: {<<: *nut, pedestal.cracked: false, T_top: 90 kN, t_head: 12},
         codes: [is800_2007], status: pass, demand: 90.00 kN, capacity: 417.9 kN}
      - {name: An earthquake,
         given: {<<: *nut, load.includes_earthquake: true, T_top: 90 kN, t_head: 12},
         codes: [is800_2007], status: pass, demand: 90.00 kN, capacity: 223.9 kN}
      - {name: Working stress allows two thirds,
         given: {<<: *nut, T_top: 90 kN, t_head: 12},
         codes: [is800_1962, is800_1984, is800_2007_wsm], status: pass, demand: 90.00 kN,
         capacity: 199.0 kN}
      - {name: Within the limit,
         given: {concrete_is_pulled: true, anchors.end: plate, uplift_may_be_hidden: false,
           T_top: 50 kN, N_pn: 100 kN},
         status: pass, demand: 50.00 kN, capacity: 100.0 kN}
      - {name: Exactly at the limit,
         given: {concrete_is_pulled: true, anchors.end: plate, uplift_may_be_hidden: false,
           T_top: 100 kN, N_pn: 100 kN},
         status: pass, demand: 100.0 kN, capacity: 100.0 kN}
      - {name: Just over the limit,
         given: {concrete_is_pulled: true, anchors.end: plate, uplift_may_be_hidden: false,
           T_top: 101 kN, N_pn: 100 kN, t_head: 12},
         status: fail, demand: 101.0 kN, capacity: 100.0 kN}
      - {name: A converted wind load may hide uplift,
         given: {concrete_is_pulled: true, anchors.end: plate, uplift_may_be_hidden: true,
           T_top: 50 kN, N_pn: 100 kN},
         status: unchecked}
      - {name: A hook has no head,
         given: {concrete_is_pulled: true, anchors.end: hook},
         status: not_applicable}
      - {name: "No tension, no rule",
         given: {concrete_is_pulled: false, anchors.end: plate},
         status: not_applicable}
  anchor.hook:
    examples:
      - {name: A hook is three diameters long unless stated,
         given: &hook {concrete_is_pulled: true, uplift_may_be_hidden: false, f_ck: 25 MPa,
           pedestal.cracked: true, load.includes_earthquake: false, anchors.end: hook, d_a: 24,
           T_top: 20 kN},
         codes: [is800_2007], status: pass, demand: 20.00 kN, capacity: 21.77 kN}
      - {name: A longer bend,
         given: {<<: *hook, anchors.end: bend, T_top: 40 kN, l_hook: 96},
         codes: [is800_2007], status: warning, demand: 40.00 kN, capacity: 29.03 kN}
      - {name: No more than 4.5 diameters bear,
         given: {<<: *hook, l_hook: 200},
         codes: [is800_2007], status: pass, demand: 20.00 kN, capacity: 32.66 kN}
      - {name: Uncracked concrete,
         given: {<<: *hook, pedestal.cracked: false},
         codes: [is800_2007], status: pass, demand: 20.00 kN, capacity: 30.48 kN}
      - {name: Within the limit,
         given: {concrete_is_pulled: true, anchors.end: hook, uplift_may_be_hidden: false,
           T_top: 50 kN, N_hook: 100 kN},
         status: pass, demand: 50.00 kN, capacity: 100.0 kN}
      - {name: Exactly at the limit,
         given: {concrete_is_pulled: true, anchors.end: hook, uplift_may_be_hidden: false,
           T_top: 100 kN, N_hook: 100 kN},
         status: pass, demand: 100.0 kN, capacity: 100.0 kN}
      - {name: Just over the limit,
         given: {concrete_is_pulled: true, anchors.end: hook, uplift_may_be_hidden: false,
           T_top: 101 kN, N_hook: 100 kN},
         status: warning, demand: 101.0 kN, capacity: 100.0 kN}
      - {name: A converted wind load may hide uplift,
         given: {concrete_is_pulled: true, anchors.end: hook, uplift_may_be_hidden: true,
           T_top: 50 kN, N_hook: 100 kN},
         status: warning}
      - {name: A straight anchor has no hook,
         given: {concrete_is_pulled: true, anchors.end: straight},
         status: not_applicable}
      - {name: "No tension, no rule",
         given: {concrete_is_pulled: false, anchors.end: hook},
         status: not_applicable}
  anchor.blow-out:
    examples:
      - {name: One anchor near an end,
         given: &burst {concrete_is_pulled: true, uplift_may_be_hidden: false, f_ck: 25 MPa,
           pedestal.cracked: true, load.includes_earthquake: false, anchors.end: plate, d_a: 24,
           T_top: 100 kN, b_head: 100, t_head: 12, L_ped: 600, B_ped: 1000, h_ef: 600,
           face.is_end: true, face.anchors: 200 0, T_all: 100, T_i: 100 kN, x_anchor: 200,
           y_anchor: 0},
         codes: [is800_2007], status: pass, utilisation: 0.4760}
      - {name: One anchor near a side,
         given: {<<: *burst, face.is_end: false, face.anchors: 400 20, x_anchor: 20,
           y_anchor: -400},
         codes: [is800_2007], status: pass, utilisation: 0.5010}
      - {name: An anchor in a corner,
         given: {<<: *burst, face.anchors: 200 -350, x_anchor: -200, y_anchor: -350},
         codes: [is800_2007], status: pass, utilisation: 0.7615}
      - {name: "An anchor in a corner, nearer to the side",
         given: {<<: *burst, face.is_end: false, face.anchors: 400 -150, x_anchor: -150,
           y_anchor: 400},
         codes: [is800_2007], status: pass, utilisation: 0.7615}
      - {name: A row acts together,
         given: {<<: *burst, T_top: 150 kN, face.anchors: 200 -60; 200 90, T_all: 150; 140,
           T_i: 150 kN, y_anchor: -60},
         codes: [is800_2007], status: fail, utilisation: 1.104}
      - {name: "In a long row, each anchor bursts the face by itself",
         given: {<<: *burst, B_ped: 2000, face.anchors: 200 -400; 200 400, T_all: 100; 90,
           y_anchor: -400},
         codes: [is800_2007], status: pass, utilisation: 0.4760}
      - {name: "An anchor within 1 mm is in the row, and one beyond is not",
         given: {<<: *burst, face.anchors: 200 -60; 199 90; 198.95 0, T_all: 100; 100; 100,
           y_anchor: -60},
         codes: [is800_2007], status: pass, utilisation: 0.7615}
      - {name: An unloaded row does not count,
         given: {<<: *burst, face.anchors: 260 0; 200 0, T_all: 0; 100},
         codes: [is800_2007], status: pass, utilisation: 0.4760}
      - {name: Just deep enough to burst the face,
         given: {<<: *burst, h_ef: 260},
         codes: [is800_2007], status: pass, utilisation: 0.4760}
      - {name: A row that is just deep enough,
         given: {<<: *burst, h_ef: 260, face.anchors: 200 -60; 200 90, T_all: 100; 90,
           y_anchor: -60},
         codes: [is800_2007], status: pass, utilisation: 0.7235}
      - {name: An anchor in a corner that is just deep enough,
         given: {<<: *burst, h_ef: 260, face.anchors: 200 -350, y_anchor: -350},
         codes: [is800_2007], status: pass, utilisation: 0.7615}
      - {name: "At 2.5 times its distance from the face, the cone comes first",
         given: {<<: *burst, h_ef: 250},
         status: not_applicable}
      - {name: A shallow anchor does not count beside a row that is deep,
         given: {head_is_pulled: true, r_deep: 3, uplift_may_be_hidden: false, u_sbg: 0.2,
           h_ef: 250, c_a1: 100},
         status: pass, utilisation: 0.2000}
      - {name: A shallow row does not count beside an anchor that is deep,
         given: {face_may_burst: true, uplift_may_be_hidden: false, u_sb: 0.2, r_deep: 2.5},
         status: pass, utilisation: 0.2000}
      - {name: Within the limit,
         given: {head_is_pulled: true, r_deep: 3, uplift_may_be_hidden: false, u_burst: 0.5},
         status: pass, utilisation: 0.5000}
      - {name: Exactly at the limit,
         given: {head_is_pulled: true, r_deep: 3, uplift_may_be_hidden: false, u_burst: 1},
         status: pass, utilisation: 1.000}
      - {name: Just over the limit,
         given: {head_is_pulled: true, r_deep: 3, uplift_may_be_hidden: false, u_burst: 1.01,
           t_head: 12},
         status: fail, utilisation: 1.010}
      - {name: A converted wind load may hide uplift,
         given: {head_is_pulled: true, r_deep: 3, uplift_may_be_hidden: true, u_burst: 0.5},
         status: unchecked}
      - {name: It does not fail while something that could help is not described,
         given: {head_is_pulled: true, r_deep: 3, uplift_may_be_hidden: false, u_burst: 1.01},
         status: unchecked}
      - {name: No plated anchor pulls,
         given: {head_is_pulled: false, r_deep: 3},
         status: not_applicable}
  anchor.spacing:
    examples:
      - {name: Five diameters apart,
         given: {d_a: 24, anchors.least_spacing: 120},
         status: pass, demand: 96.00 mm, capacity: 120.0 mm}
      - {name: Exactly at the limit,
         given: {d_a: 24, anchors.least_spacing: 96},
         status: pass, demand: 96.00 mm, capacity: 96.00 mm}
      - {name: Closer than four diameters,
         given: {d_a: 24, anchors.least_spacing: 90},
         status: warning, demand: 96.00 mm, capacity: 90.00 mm}
      - {name: One anchor has no spacing,
         given: {d_a: 24},
         status: not_applicable}
