# Worked examples for pry-out, shear with tension, and shear across the grout.

rules:
  anchor.pry-out:
    examples:
      - {name: A group in a small pedestal,
         given: &pry {anchors_take_shear: true, uplift_may_be_hidden: false, f_ck: 25 MPa,
           pedestal.cracked: true, load.includes_earthquake: false, L_ped: 600, B_ped: 450,
           h_ef: 450, anchors.end: hook, anchors.positions: -60 -60; -60 60; 60 -60; 60 60,
           H: 60 kN, V_t: 0 kN},
         codes: [is800_2007], status: pass, demand: 60.00 kN, capacity: 134.6 kN}
      - {name: Working stress allows two thirds,
         given: {<<: *pry},
         codes: [is800_1962, is800_1984, is800_2007_wsm], status: pass, demand: 60.00 kN,
         capacity: 89.71 kN}
      - {name: Torsion adds to the shear,
         given: {<<: *pry, V_t: 70 kN},
         codes: [is800_2007], status: pass, demand: 130.0 kN, capacity: 134.6 kN}
      - {name: An earthquake takes nothing off,
         given: {<<: *pry, load.includes_earthquake: true},
         codes: [is800_2007], status: pass, demand: 60.00 kN, capacity: 134.6 kN}
      - {name: At 65 mm the cone counts twice,
         given: {<<: *pry, L_ped: 3000, B_ped: 3000, h_ef: 65, anchors.positions: 0 0},
         codes: [is800_2007], status: fail, demand: 60.00 kN, capacity: 32.81 kN}
      - {name: Below that it counts once,
         given: {<<: *pry, L_ped: 3000, B_ped: 3000, h_ef: 64, anchors.positions: 0 0},
         codes: [is800_2007], status: fail, demand: 60.00 kN, capacity: 16.03 kN}
      - {name: A group near one end,
         given: {<<: *pry, L_ped: 700, B_ped: 300, h_ef: 500,
           anchors.positions: 150 -20; 150 40; 250 -20; 250 40},
         codes: [is800_2007], status: pass, demand: 60.00 kN, capacity: 60.81 kN}
      - {name: A group near the other end,
         given: {<<: *pry, L_ped: 700, B_ped: 600, h_ef: 500,
           anchors.positions: -250 -40; -250 20; -150 -40; -150 20},
         codes: [is800_2007], status: pass, demand: 60.00 kN, capacity: 121.6 kN}
      - {name: A group near one side,
         given: {<<: *pry, L_ped: 500, B_ped: 700, h_ef: 500,
           anchors.positions: -20 150; -20 250; 40 150; 40 250},
         codes: [is800_2007], status: pass, demand: 60.00 kN, capacity: 101.4 kN}
      - {name: A group near the other side,
         given: {<<: *pry, L_ped: 500, B_ped: 700, h_ef: 500,
           anchors.positions: -20 -250; -20 -150; 40 -250; 40 -150},
         codes: [is800_2007], status: pass, demand: 60.00 kN, capacity: 101.4 kN}
      - {name: A group that is long,
         given: {<<: *pry, L_ped: 800, B_ped: 400, h_ef: 500,
           anchors.positions: -300 -50; -300 50; 300 -50; 300 50},
         codes: [is800_2007], status: pass, demand: 60.00 kN, capacity: 125.9 kN}
      - {name: "A group that is wide, between three faces",
         given: {<<: *pry, L_ped: 2400, B_ped: 800, h_ef: 500,
           anchors.positions: -1100 -300; -1100 300; -1050 -300; -1050 300},
         codes: [is800_2007], status: pass, demand: 60.00 kN, capacity: 141.7 kN}
      - {name: A group between three faces,
         given: {<<: *pry, L_ped: 2400, B_ped: 600, h_ef: 500,
           anchors.positions: -1100 -20; -1100 40; -1050 -20; -1050 40},
         codes: [is800_2007], status: pass, demand: 60.00 kN, capacity: 106.0 kN}
      - {name: Within the limit,
         given: {anchors_take_shear: true, uplift_may_be_hidden: false, V_ua: 50 kN, V_pry: 100 kN},
         status: pass, demand: 50.00 kN, capacity: 100.0 kN}
      - {name: Exactly at the limit,
         given: {anchors_take_shear: true, uplift_may_be_hidden: false, V_ua: 100 kN,
           V_pry: 100 kN},
         status: pass, demand: 100.0 kN, capacity: 100.0 kN}
      - {name: Just over the limit,
         given: {anchors_take_shear: true, uplift_may_be_hidden: false, V_ua: 101 kN,
           V_pry: 100 kN},
         status: fail, demand: 101.0 kN, capacity: 100.0 kN}
      - {name: A converted wind load may hide uplift,
         given: {anchors_take_shear: true, uplift_may_be_hidden: true, V_ua: 50 kN, V_pry: 100 kN},
         status: unchecked}
      - {name: Friction or a key takes the shear,
         given: {anchors_take_shear: false},
         status: not_applicable}
  anchor.interaction:
    examples:
      - {name: Breakout with the edge,
         given: &both {anchors_take_shear: true, concrete_is_pulled: true,
           uplift_may_be_hidden: false, anchors.end: hook, N_ua: 60 kN, N_cbd: 100 kN, u_edge: 0.3,
           V_ua: 20 kN, V_pry: 100 kN},
         status: pass, utilisation: 0.7500}
      - {name: Breakout with pry-out,
         given: {<<: *both, V_ua: 50 kN},
         status: pass, utilisation: 0.9167}
      - {name: Pull-out with the edge,
         given: &plated {anchors_take_shear: true, concrete_is_pulled: true,
           uplift_may_be_hidden: false, anchors.end: plate, N_ua: 60 kN, N_cbd: 100 kN,
           u_edge: 0.3, V_ua: 20 kN, V_pry: 100 kN, face_may_burst: false, T_top: 80 kN,
           N_pull: 100 kN},
         status: pass, utilisation: 0.9167}
      - {name: Blow-out with the edge,
         given: {<<: *plated, face_may_burst: true, u_blow: 0.85},
         status: pass, utilisation: 0.9583}
      - {name: Pull-out is worse than blow-out,
         given: {<<: *plated, face_may_burst: true, u_blow: 0.7},
         status: pass, utilisation: 0.9167}
      - {name: Exactly at the limit,
         given: {<<: *both, u_edge: 0.6},
         status: pass, utilisation: 1.000}
      - {name: Just over the limit,
         given: {<<: *both, u_edge: 0.612, rebar_described: true},
         status: fail, utilisation: 1.010}
      - {name: Reinforcement that is not described might help,
         given: {<<: *both, u_edge: 0.612},
         status: unchecked}
      - {name: So might an end plate of unknown thickness,
         given: {<<: *plated, u_edge: 0.7, rebar_described: true},
         status: unchecked}
      - {name: An end plate of known thickness fails,
         given: {<<: *plated, u_edge: 0.7, rebar_described: true, t_head: 12},
         status: fail, utilisation: 1.250}
      - {name: Its thickness cannot help where the cone is as weak,
         given: {<<: *plated, u_edge: 0.7, T_top: 60 kN, rebar_described: true},
         status: fail, utilisation: 1.083}
      - {name: A converted wind load may hide uplift,
         given: {<<: *both, uplift_may_be_hidden: true},
         status: unchecked}
      - {name: "No tension, no rule",
         given: {anchors_take_shear: true, concrete_is_pulled: false},
         status: not_applicable}
      - {name: "No shear on the anchors, no rule",
         given: {anchors_take_shear: false, concrete_is_pulled: true},
         status: not_applicable}
  anchor.grout-shear:
    examples:
      - {name: Grout takes a fifth off the shear,
         given: &grout {anchors_take_shear: true, uplift_may_be_hidden: false, V_a: 24 kN,
           V_sa: 50 kN, T: 30 kN, T_allowed: 100 kN},
         codes: [is800_2007, is800_2007_wsm], status: pass, utilisation: 0.4500}
      - {name: Grout that is 50 mm thick,
         given: {<<: *grout, t_grout: 50},
         codes: [is800_2007, is800_2007_wsm], status: pass, utilisation: 0.4500}
      - {name: "With no grout, nothing is taken off",
         given: {<<: *grout, t_grout: 0},
         codes: [is800_2007, is800_2007_wsm], status: pass, utilisation: 0.3204}
      - {name: Before 2007 the ratios add up to 1.4,
         given: {<<: *grout},
         codes: [is800_1962, is800_1984], status: pass, utilisation: 0.6429}
      - {name: "Shear alone, exactly at the limit",
         given: {<<: *grout, V_a: 40 kN, T: 0 kN},
         status: pass, utilisation: 1.000}
      - {name: "Shear alone, over the limit",
         given: {<<: *grout, V_a: 44 kN, T: 0 kN},
         codes: [is800_1962, is800_1984], status: fail, utilisation: 1.100}
      - {name: The square of that,
         given: {<<: *grout, V_a: 44 kN, T: 0 kN},
         codes: [is800_2007, is800_2007_wsm], status: fail, utilisation: 1.210}
      - {name: An M24 of grade 4.6,
         given: {anchors_take_shear: true, uplift_may_be_hidden: false, V_a: 24 kN, T: 0 kN,
           T_allowed: 100 kN, d_a: 24, anchors.grade: "4.6", load.includes_wind: false,
           load.includes_earthquake: false},
         codes: [is800_2007], status: pass, utilisation: 0.2116}
      - {name: "An M24 under Section 11, with wind",
         given: {anchors_take_shear: true, uplift_may_be_hidden: false, V_a: 24 kN, T: 0 kN,
           T_allowed: 100 kN, d_a: 24, anchors.grade: "4.6", k_anchor: 1.25},
         codes: [is800_2007_wsm], status: pass, utilisation: 0.2408}
      - {name: "An M24 before 2007, with wind",
         given: {anchors_take_shear: true, uplift_may_be_hidden: false, V_a: 24 kN, T: 0 kN,
           T_allowed: 100 kN, d_a: 24, k_anchor: 1.25, k_grade: 1.5},
         codes: [is800_1984], status: pass, utilisation: 0.4421}
      - {name: On thicker grout the anchors bend instead,
         given: {<<: *grout, t_grout: 51},
         status: not_applicable}
      - {name: A converted wind load may hide uplift,
         given: {<<: *grout, uplift_may_be_hidden: true},
         status: unchecked}
      - {name: Friction or a key takes the shear,
         given: {anchors_take_shear: false},
         status: not_applicable}
      - {name: "The anchors reach below the pedestal, and nothing is known there",
         given: {<<: *pry, h_ped: 400},
         status: unchecked}
