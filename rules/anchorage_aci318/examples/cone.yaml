# Worked examples for breakout in tension. T_i is the pull on the anchor whose set is judged.

rules:
  anchor.breakout:
    examples:
      - {name: "One anchor, far from any face",
         given: &plain {concrete_is_pulled: true, uplift_may_be_hidden: false, f_ck: 25 MPa,
           pedestal.cracked: true, load.includes_earthquake: false, L_ped: 3000, B_ped: 3000,
           h_ef: 300, anchors.end: hook, anchors.positions: 0 0, T_all: 20, T_i: 20 kN,
           T_top: 20 kN, pedestal.reinforced: false},
         codes: [is800_2007], status: pass, demand: 20.00 kN, capacity: 162.7 kN}
      - {name: Working stress allows two thirds,
         given: {<<: *plain},
         codes: [is800_1962, is800_1984, is800_2007_wsm], status: pass, demand: 20.00 kN,
         capacity: 108.4 kN}
      - {name: A straight anchor,
         given: {<<: *plain, anchors.end: straight},
         codes: [is800_2007], status: pass, demand: 20.00 kN, capacity: 113.9 kN}
      - {name: A shallow plated anchor,
         given: {<<: *plain, h_ef: 200, anchors.end: plate},
         codes: [is800_2007], status: pass, demand: 20.00 kN, capacity: 88.54 kN}
      - {name: A deep plated anchor,
         given: {<<: *plain, h_ef: 500, anchors.end: plate},
         codes: [is800_2007], status: pass, demand: 20.00 kN, capacity: 384.6 kN}
      - {name: The deep formula stops at 635 mm,
         given: {<<: *plain, h_ef: 660, anchors.end: plate},
         codes: [is800_2007], status: pass, demand: 20.00 kN, capacity: 572.8 kN}
      - {name: Uncracked concrete,
         given: {<<: *plain, pedestal.cracked: false},
         codes: [is800_2007], status: pass, demand: 20.00 kN, capacity: 203.3 kN}
      - {name: "An earthquake cracks it, and takes a quarter off",
         given: {<<: *plain, pedestal.cracked: false, load.includes_earthquake: true},
         codes: [is800_2007], status: pass, demand: 20.00 kN, capacity: 122.0 kN}
      - {name: No more than 70 MPa counts,
         given: {<<: *plain, f_ck: 100 MPa},
         codes: [is800_2007], status: pass, demand: 20.00 kN, capacity: 304.3 kN}
      - {name: Four faces cut the cone,
         given: {<<: *plain, L_ped: 600, B_ped: 450, h_ef: 450,
           anchors.positions: -60 -60; -60 60; 60 -60; 60 60, T_all: 40.5; 40.5; 40.5; 40.5,
           T_i: 40.5 kN, T_top: 40.5 kN},
         codes: [is800_2007], status: fail, demand: 162.0 kN, capacity: 67.29 kN}
      - {name: "Four faces, the furthest only just",
         given: {<<: *plain, L_ped: 860, B_ped: 500},
         codes: [is800_2007], status: pass, demand: 20.00 kN, capacity: 77.24 kN}
      - {name: The furthest face is only just too far to count,
         given: {<<: *plain, L_ped: 670, B_ped: 500, anchors.positions: -135 0},
         codes: [is800_2007], status: pass, demand: 20.00 kN, capacity: 56.98 kN}
      - {name: Three faces cut the cone,
         given: {<<: *plain, L_ped: 2400, B_ped: 500, h_ef: 400, anchors.positions: -1000 20},
         codes: [is800_2007], status: pass, demand: 20.00 kN, capacity: 56.19 kN}
      - {name: "Three faces, the third only just",
         given: {<<: *plain, L_ped: 2400, B_ped: 460, anchors.positions: 1000 -200},
         codes: [is800_2007], status: pass, demand: 20.00 kN, capacity: 42.92 kN}
      - {name: "Three faces, of which two are ends",
         given: {<<: *plain, L_ped: 500, B_ped: 2400, h_ef: 400, anchors.positions: 30 -1000},
         codes: [is800_2007], status: pass, demand: 20.00 kN, capacity: 55.86 kN}
      - {name: Two faces leave the depth alone,
         given: {<<: *plain, B_ped: 400},
         codes: [is800_2007], status: pass, demand: 20.00 kN, capacity: 60.25 kN}
      - {name: A long group between four faces,
         given: {<<: *plain, L_ped: 800, B_ped: 400, h_ef: 400,
           anchors.positions: -300 -50; -300 50; 300 -50; 300 50, T_all: 20; 20; 20; 20},
         codes: [is800_2007], status: fail, demand: 80.00 kN, capacity: 62.96 kN}
      - {name: A wide group between three faces,
         given: {<<: *plain, L_ped: 2400, B_ped: 800, h_ef: 400,
           anchors.positions: -1100 -300; -1100 300; -1050 -300; -1050 300, T_all: 20; 20; 20; 20},
         codes: [is800_2007], status: fail, demand: 80.00 kN, capacity: 70.84 kN}
      - {name: "The depth never grows, between four faces",
         given: {<<: *plain, L_ped: 1200, B_ped: 400, h_ef: 250, anchors.positions: -500 0; 500 0,
           T_all: 20; 20},
         codes: [is800_2007], status: pass, demand: 40.00 kN, capacity: 65.20 kN}
      - {name: "The depth never grows, between three faces",
         given: {<<: *plain, L_ped: 2400, B_ped: 1200, h_ef: 250,
           anchors.positions: -1100 -500; -1100 500, T_all: 20; 20},
         codes: [is800_2007], status: pass, demand: 40.00 kN, capacity: 77.43 kN}
      - {name: A group near one end,
         given: {<<: *plain, L_ped: 700, B_ped: 300, h_ef: 500,
           anchors.positions: 150 -20; 150 40; 250 -20; 250 40, T_all: 20; 20; 20; 20},
         codes: [is800_2007], status: fail, demand: 80.00 kN, capacity: 30.41 kN}
      - {name: A group near the other end,
         given: {<<: *plain, L_ped: 700, B_ped: 600, h_ef: 500,
           anchors.positions: -250 -40; -250 20; -150 -40; -150 20, T_all: 20; 20; 20; 20},
         codes: [is800_2007], status: fail, demand: 80.00 kN, capacity: 60.81 kN}
      - {name: A group near one side,
         given: {<<: *plain, L_ped: 500, B_ped: 700, h_ef: 500,
           anchors.positions: -20 150; -20 250; 40 150; 40 250, T_all: 20; 20; 20; 20},
         codes: [is800_2007], status: fail, demand: 80.00 kN, capacity: 50.68 kN}
      - {name: A group near the other side,
         given: {<<: *plain, L_ped: 500, B_ped: 700, h_ef: 500,
           anchors.positions: -20 -250; -20 -150; 40 -250; 40 -150, T_all: 20; 20; 20; 20},
         codes: [is800_2007], status: fail, demand: 80.00 kN, capacity: 50.68 kN}
      - {name: Uneven tension,
         given: {<<: *plain, anchors.positions: -100 -80; -100 80; 100 -80; 100 80,
           T_all: 10; 20; 40; 50, T_i: 10 kN, T_top: 50 kN},
         codes: [is800_2007], status: pass, demand: 120.0 kN, capacity: 204.7 kN}
      - {name: Only the anchors that carry as much belong,
         given: {<<: *plain, anchors.positions: -100 -80; -100 80; 100 -80; 100 80,
           T_all: 10; 20; 40; 50, T_i: 40 kN, T_top: 50 kN},
         codes: [is800_2007], status: pass, demand: 90.00 kN, capacity: 187.9 kN}
      - {name: Anchors within a thousandth are equal,
         given: {<<: *plain, anchors.positions: -100 -80; -100 80; 100 -80; 100 80,
           T_all: 0; 49.947; 49.96; 50, T_i: 50 kN, T_top: 50 kN},
         codes: [is800_2007], status: pass, demand: 99.96 kN, capacity: 191.6 kN}
      - {name: An unloaded anchor takes the set of all that are loaded,
         given: {<<: *plain, anchors.positions: -100 -80; -100 80; 100 -80; 100 80,
           T_all: 0; 0.04; 40; 50, T_i: 0 kN, T_top: 50 kN},
         codes: [is800_2007], status: pass, demand: 90.00 kN, capacity: 187.9 kN}
      - {name: Bars that hold by their bond,
         given: &bars {concrete_is_pulled: true, uplift_may_be_hidden: false, f_ck: 25 MPa,
           pedestal.cracked: true, load.includes_earthquake: false, L_ped: 450, B_ped: 400,
           h_ef: 600, anchors.end: hook, anchors.positions: -60 -60; -60 60; 60 -60; 60 60,
           T_all: 50; 50; 50; 50, T_i: 50 kN, T_top: 50 kN, pedestal.reinforced: true,
           pedestal.reinforcement: true, c_ped: 40, phi_tie: 8, pedestal.rebar: Fe500,
           pedestal.bar_end: straight, phi_b1: 16, phi_b2: 16,
           pedestal.corner_size_bars: -169 -144; -169 144; 169 -144; 169 144},
         codes: [is800_2007], status: pass, demand: 200.0 kN, capacity: 210.9 kN}
      - {name: Bars under working stress,
         given: {<<: *bars},
         codes: [is800_1962, is800_1984, is800_2007_wsm], status: fail, demand: 200.0 kN,
         capacity: 140.6 kN}
      - {name: Bars that yield,
         given: {<<: *bars, h_ef: 900},
         codes: [is800_2007], status: pass, demand: 200.0 kN, capacity: 301.6 kN}
      - {name: Bars that only just yield,
         given: {<<: *bars, h_ef: 815},
         codes: [is800_2007], status: pass, demand: 200.0 kN, capacity: 301.6 kN}
      - {name: Bars that only just fail to yield,
         given: {<<: *bars, h_ef: 795},
         codes: [is800_2007], status: pass, demand: 200.0 kN, capacity: 298.7 kN}
      - {name: Bent bars,
         given: {<<: *bars, h_ef: 500, pedestal.bar_end: bend},
         codes: [is800_2007], status: pass, demand: 200.0 kN, capacity: 223.5 kN}
      - {name: Hooked bars,
         given: {<<: *bars, h_ef: 500, pedestal.bar_end: hook},
         codes: [is800_2007], status: pass, demand: 200.0 kN, capacity: 281.2 kN}
      - {name: Hooked bars that yield,
         given: {<<: *bars, pedestal.bar_end: hook},
         codes: [is800_2007], status: pass, demand: 200.0 kN, capacity: 301.6 kN}
      - {name: Plain bars,
         given: {<<: *bars, h_ef: 500, pedestal.rebar: Fe250},
         codes: [is800_2007], status: fail, demand: 200.0 kN, capacity: 103.7 kN}
      - {name: Bars just within half the embedment,
         given: {<<: *bars, L_ped: 500, B_ped: 500, h_ef: 450, anchors.positions: 0 0, T_all: 90,
           T_i: 90 kN, T_top: 90 kN, phi_b1: 12, phi_b2: 12,
           pedestal.corner_size_bars: -152 -152; -152 152; 152 -152; 152 152},
         codes: [is800_2007], status: pass, demand: 90.00 kN, capacity: 90.08 kN}
      - {name: Bars just beyond it,
         given: {<<: *bars, L_ped: 500, B_ped: 500, h_ef: 450, anchors.positions: 0 0, T_all: 90,
           T_i: 90 kN, T_top: 90 kN, phi_b1: 12, phi_b2: 12,
           pedestal.corner_size_bars: -166 -166; -166 166; 166 -166; 166 166},
         codes: [is800_2007], status: fail, demand: 90.00 kN, capacity: 67.36 kN}
      - {name: Bars that lap by just ten diameters,
         given: {<<: *bars, L_ped: 300, B_ped: 300, h_ef: 380, anchors.positions: 0 0, T_all: 90,
           T_i: 90 kN, T_top: 90 kN, phi_b1: 25, phi_b2: 25,
           pedestal.corner_size_bars: -90 -90; -90 90; 90 -90; 90 90},
         codes: [is800_2007], status: pass, demand: 90.00 kN, capacity: 179.6 kN}
      - {name: Bars that lap by less,
         given: {<<: *bars, L_ped: 300, B_ped: 300, h_ef: 370, anchors.positions: 0 0, T_all: 90,
           T_i: 90 kN, T_top: 90 kN, phi_b1: 25, phi_b2: 25,
           pedestal.corner_size_bars: -90 -90; -90 90; 90 -90; 90 90},
         codes: [is800_2007], status: fail, demand: 90.00 kN, capacity: 31.30 kN}
      - {name: "Bars that are out of reach do not count, though they could yield",
         given: {<<: *bars, f_ck: 40 MPa, L_ped: 1000, B_ped: 1000, h_ef: 800,
           anchors.positions: 0 0, T_all: 90, T_i: 90 kN, T_top: 90 kN, phi_b1: 12, phi_b2: 12,
           pedestal.corner_size_bars: -440 -440; -440 440; 440 -440; 440 440},
         codes: [is800_2007], status: pass, demand: 90.00 kN, capacity: 241.0 kN}
      - {name: The cone counts where it is the stronger,
         given: {<<: *bars, L_ped: 3000, B_ped: 3000, h_ef: 700},
         codes: [is800_2007], status: pass, demand: 200.0 kN, capacity: 647.9 kN}
      - {name: Anchors on the line of the ties get nothing from the bars,
         given: {<<: *bars, h_ef: 700, anchors.positions: -177 -60; -177 60; 177 -60; 177 60},
         codes: [is800_2007], status: fail, demand: 200.0 kN, capacity: 45.04 kN}
      - {name: Anchors just inside the ties do,
         given: {<<: *bars, h_ef: 700, anchors.positions: -175 -60; -175 60; 175 -60; 175 60},
         codes: [is800_2007], status: pass, demand: 200.0 kN, capacity: 272.0 kN}
      - {name: Bars of two sizes,
         given: &mixed {concrete_is_pulled: true, uplift_may_be_hidden: false, f_ck: 25 MPa,
           pedestal.cracked: true, load.includes_earthquake: false, L_ped: 450, B_ped: 400,
           h_ef: 450, anchors.end: hook, anchors.positions: -60 -60; -60 60; 60 -60; 60 60,
           T_all: 50; 50; 50; 50, T_i: 50 kN, T_top: 50 kN, pedestal.reinforced: true,
           pedestal.reinforcement: true, c_ped: 40, phi_tie: 8, pedestal.rebar: Fe500,
           pedestal.bar_end: straight, phi_b1: 20, phi_b2: 12,
           pedestal.corner_size_bars: -167 -142; -167 142; 167 -142; 167 142,
           pedestal.other_size_bars: 0 -146; 0 146; -171 0; 171 0},
         codes: [is800_2007], status: pass, demand: 200.0 kN, capacity: 292.7 kN}
      - {name: "Bars of two sizes, of which the smaller yield",
         given: {<<: *mixed, h_ef: 700},
         codes: [is800_2007], status: pass, demand: 200.0 kN, capacity: 490.6 kN}
      - {name: Bars of two sizes under working stress,
         given: {<<: *mixed, h_ef: 700},
         codes: [is800_1962, is800_1984, is800_2007_wsm], status: pass, demand: 200.0 kN,
         capacity: 327.1 kN}
      - {name: Smaller bars that are out of reach,
         given: {<<: *mixed, L_ped: 1100, h_ef: 900, anchors.positions: 0 0, T_all: 90, T_i: 90 kN,
           T_top: 90 kN, pedestal.corner_size_bars: -160 -142; -160 142; 160 -142; 160 142,
           pedestal.other_size_bars: -490 0; 490 0},
         codes: [is800_2007], status: pass, demand: 90.00 kN, capacity: 403.9 kN}
      - {name: Bars that are not described might hold it,
         given: {<<: *plain, L_ped: 600, B_ped: 450, h_ef: 450,
           anchors.positions: -60 -60; -60 60; 60 -60; 60 60, T_all: 40.5; 40.5; 40.5; 40.5,
           T_i: 40.5 kN, T_top: 40.5 kN, pedestal.reinforced: true},
         status: unchecked}
      - {name: They are not needed where the cone holds,
         given: {<<: *plain, pedestal.reinforced: true},
         codes: [is800_2007], status: pass, demand: 20.00 kN, capacity: 162.7 kN}
      - {name: Concrete that is said to be plain has no bars,
         given: {<<: *plain, L_ped: 600, B_ped: 450, h_ef: 450,
           anchors.positions: -60 -60; -60 60; 60 -60; 60 60, T_all: 40.5; 40.5; 40.5; 40.5,
           T_i: 40.5 kN, T_top: 40.5 kN, pedestal.reinforcement: true},
         codes: [is800_2007], status: fail, demand: 162.0 kN, capacity: 67.29 kN}
      - {name: Exactly at the limit,
         given: {concrete_is_pulled: true, uplift_may_be_hidden: false, N_held: 100 kN,
           N_ua: 100 kN},
         status: pass, demand: 100.0 kN, capacity: 100.0 kN}
      - {name: Just over the limit,
         given: {concrete_is_pulled: true, uplift_may_be_hidden: false, N_held: 100 kN,
           N_ua: 101 kN, rebar_described: true},
         status: fail, demand: 101.0 kN, capacity: 100.0 kN}
      - {name: A converted wind load may hide uplift,
         given: {concrete_is_pulled: true, uplift_may_be_hidden: true, N_held: 100 kN,
           N_ua: 100 kN},
         status: unchecked}
      - {name: "No tension, no rule",
         given: {concrete_is_pulled: false},
         status: not_applicable}
      - {name: "Working stress, over the limit",
         given: {<<: *plain, L_ped: 600, B_ped: 450, h_ef: 450,
           anchors.positions: -60 -60; -60 60; 60 -60; 60 60, T_all: 40.5; 40.5; 40.5; 40.5,
           T_i: 40.5 kN, T_top: 40.5 kN},
         codes: [is800_1962, is800_1984, is800_2007_wsm], status: fail, demand: 162.0 kN,
         capacity: 44.86 kN}
      - {name: The anchor ends within the pedestal,
         given: {<<: *plain, h_ped: 301},
         status: pass}
      - {name: "It reaches the pedestal's foot, and nothing is known below",
         given: {<<: *plain, h_ped: 300},
         status: unchecked}
      - {name: It ends in the footing,
         given: {<<: *plain, h_ped: 200, footing: given},
         status: pass}
