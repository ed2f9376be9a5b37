# Further examples for rivets and bolts.

rules:
  fastener.strength:
    examples:
      - {name: Eight M20 bolts of grade 4.6 carry 45.26 kN each in single shear, codes: is800_2007,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 8, n_r: 4,
                 p: 60, e_end: 40, t_ply: 10, grip: 22, f_u: 410 MPa, F_d: 300 kN},
         status: pass, demand: 300.0 kN, capacity: 362.1 kN}
      - {name: They do not carry 400 kN, codes: is800_2007,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 8, n_r: 4,
                 p: 60, e_end: 40, t_ply: 10, grip: 22, f_u: 410 MPa, F_d: 400 kN},
         status: fail, demand: 400.0 kN, capacity: 362.1 kN}
      - {name: 362.1 kN is exactly at the limit, codes: is800_2007,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 8, n_r: 4,
                 p: 60, e_end: 40, t_ply: 10, grip: 22, f_u: 410 MPa, F_d: 362.1140888 kN},
         status: pass, demand: 362.1 kN, capacity: 362.1 kN}
      - {name: "With no force on them, nothing need be known of the fasteners",
         given: {group_is_loaded: false}, status: not_applicable}
      - {name: Ends that are not machined put the whole load through the fasteners,
         given: {fasteners: given, P: 1000 kN, M: 0, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, R_d: 800 kN, machined: false},
         status: pass, demand: 500.0 kN, capacity: 800.0 kN}
      - {name: Without word of the ends it is unchecked,
         given: {fasteners: given, P: 1000 kN, M: 0, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, R_d: 800 kN},
         status: unchecked}
      - {name: A machined slab base in compression loads no fastener,
         given: {fasteners: given, P: 1000 kN, M: 0, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, R_d: 800 kN, machined: true},
         status: not_applicable}
      - {name: With a moment it loads them only by the net tension,
         given: {fasteners: given, P: 1000 kN, M: 240 kNm, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, R_d: 800 kN, machined: true},
         status: pass, demand: 100.0 kN, capacity: 800.0 kN}
      - {name: "A machined splice carries half the compression, and the couple",
         element: column_splice,
         given: {fasteners: given, P: 1000 kN, M: 40 kNm, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, R_d: 800 kN, group.on_web: false, machined: true},
         status: pass, demand: 350.0 kN, capacity: 800.0 kN}
      - {name: Tension gets no relief from machining, element: column_splice,
         given: {fasteners: given, P: -1000 kN, M: 40 kNm, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, R_d: 800 kN, group.on_web: false, machined: true},
         status: pass, demand: 600.0 kN, capacity: 800.0 kN}
      - {name: At a base the fasteners also take the shear,
         given: {fasteners: given, P: 1000 kN, M: 0, M_y: 0, V: 100 kN, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, R_d: 800 kN, machined: true},
         status: pass, demand: 50.00 kN, capacity: 800.0 kN}
      - {name: They do not where the web is welded,
         given: {fasteners: given, P: 1000 kN, M: 0, M_y: 0, V: 100 kN, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, R_d: 800 kN, machined: true, weld: given, weld.type: fillet,
                 weld.web_length: 400},
         status: not_applicable}
      - {name: Minor shear and torsion act across each flange,
         given: {fasteners: given, P: 1000 kN, M: 0, M_y: 0, V: 0, V_y: 60 kN, M_t: 8 kNm, z: 400,
                 b_j: 250, R_d: 800 kN, machined: true},
         status: pass, demand: 50.00 kN, capacity: 800.0 kN}
      - {name: They add to the axial force at right angles,
         given: {fasteners: given, P: 1000 kN, M: 0, M_y: 0, V: 0, V_y: 240 kN, M_t: 0, z: 400,
                 b_j: 250, R_d: 800 kN, machined: false},
         status: pass, demand: 514.2 kN, capacity: 800.0 kN}
      - {name: A butt weld leaves fasteners nothing to carry,
         given: {fasteners: given, P: 1000 kN, M: 0, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, R_d: 800 kN, machined: false, weld: given, weld.type: butt},
         status: not_applicable}
      - {name: A base that is usually welded is not asked for fasteners,
         given: {P: 1000 kN, M: 0, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400, b_j: 250, R_d: 800 kN,
                 machined: false},
         status: not_applicable}
      - {name: A splice that is not described is asked for them, element: column_splice,
         given: {P: 1000 kN, M: 0, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400, b_j: 250, machined: false,
                 group.on_web: false},
         status: unchecked}
      - {name: A welded splice is not, element: column_splice,
         given: {P: 1000 kN, M: 0, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400, b_j: 250, machined: false,
                 group.on_web: false, weld: given, weld.type: fillet},
         status: not_applicable}
      - {name: Bolted flanges beside a welded web are still checked, element: column_splice,
         given: {fasteners: given, P: 1000 kN, M: 0, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, R_d: 800 kN, machined: false, group.on_web: false, weld: given,
                 weld.type: fillet, weld.web_length: 400},
         status: pass, demand: 500.0 kN, capacity: 800.0 kN}
      - {name: A minor moment twists each group about its centre,
         given: {group_is_loaded: true, F: 300 kN, F_across: 40 kN, M_y: 20 kNm, n: 8, n_r: 4,
                 group.pitch: 60, group.gauge: 140, R_d: 800 kN},
         status: pass, demand: 398.3 kN, capacity: 800.0 kN}
      - {name: One line needs no gauge,
         given: {group_is_loaded: true, F: 300 kN, F_across: 40 kN, M_y: 20 kNm, n: 4, n_r: 4,
                 group.pitch: 60, R_d: 800 kN},
         status: pass, demand: 384.2 kN, capacity: 800.0 kN}
      - {name: One row needs no pitch,
         given: {group_is_loaded: true, F: 300 kN, F_across: 40 kN, M_y: 20 kNm, n: 2, n_r: 1,
                 group.gauge: 140, R_d: 800 kN},
         status: pass, demand: 444.7 kN, capacity: 800.0 kN}
      - {name: One fastener cannot resist a moment,
         given: {group_is_loaded: true, F: 300 kN, F_across: 40 kN, M_y: 20 kNm, n: 1, n_r: 1,
                 group.pitch: 60, group.gauge: 140, R_d: 800 kN},
         status: unchecked}
      - {name: "A shear across a splice's flange acts at the joint, off the group's centre",
         element: column_splice,
         given: {group_is_loaded: true, F: 300 kN, M_y: 20 kNm, n: 8, n_r: 4, group.pitch: 60,
                 group.gauge: 140, R_d: 800 kN, group.on_web: false, F_y: 40 kN, e_end: 40},
         status: pass, demand: 452.9 kN, capacity: 800.0 kN}
      - {name: A minor moment alone needs no end distance, element: column_splice,
         given: {group_is_loaded: true, F: 300 kN, M_y: 20 kNm, n: 8, n_r: 4, group.pitch: 60,
                 group.gauge: 140, R_d: 800 kN, group.on_web: false, F_y: 0},
         status: pass, demand: 386.5 kN, capacity: 800.0 kN}
      - {name: A web's fasteners take the shear and its moment about the joint,
         element: column_splice,
         given: {group.on_web: true, group.type: bolt, V: 100 kN, n: 2, n_r: 2, group.pitch: 80,
                 group.edge: 40, R_d: 200 kN},
         status: pass, demand: 141.4 kN, capacity: 200.0 kN}
      - {name: A second line moves their centre further from the joint, element: column_splice,
         given: {group.on_web: true, group.type: bolt, V: 100 kN, n: 6, n_r: 3, group.pitch: 80,
                 group.edge: 40, R_d: 200 kN, group.gauge: 60},
         status: pass, demand: 177.6 kN, capacity: 200.0 kN}
      - {name: With no shear they carry nothing, element: column_splice,
         given: {group.on_web: true, group.type: bolt, V: 0, n: 2, n_r: 2, group.pitch: 80,
                 group.edge: 40, R_d: 200 kN},
         status: not_applicable}
      - {name: Welded web plates need no fasteners, element: column_splice,
         given: {group.on_web: true, V: 100 kN, weld: given, weld.type: fillet},
         status: not_applicable}
      - {name: Fasteners on welded web plates are checked as if alone, element: column_splice,
         given: {group.on_web: true, group.type: bolt, V: 100 kN, n: 2, n_r: 2, group.pitch: 80,
                 group.edge: 40, R_d: 200 kN, weld: given, weld.type: fillet, weld.web_length: 400},
         status: pass, demand: 141.4 kN, capacity: 200.0 kN}
      - {name: Web plates with neither are unchecked, element: column_splice,
         given: {group.on_web: true, V: 100 kN}, status: unchecked}
      - {name: An unloaded flange of a splice needs nothing, element: column_splice,
         given: {group.on_web: false, fasteners: given, flange_is_loaded: false},
         status: not_applicable}

  fastener.min-pitch:
    examples:
      - {name: M20 bolts at 60 mm pass,
         given: {group.type: bolt, d: 20, n: 8, n_r: 4, group.pitch: 60},
         status: pass, demand: 50.00 mm, capacity: 60.00 mm}
      - {name: At 45 mm they are too close,
         given: {group.type: bolt, d: 20, n: 8, n_r: 4, group.pitch: 45},
         status: fail, demand: 50.00 mm, capacity: 45.00 mm}
      - {name: 50 mm is exactly 2.5 diameters,
         given: {group.type: bolt, d: 20, n: 8, n_r: 4, group.pitch: 50},
         status: pass, demand: 50.00 mm, capacity: 50.00 mm}
      - {name: With no pitch given it is unchecked,
         given: {group.type: bolt, d: 20, n: 8, n_r: 4}, status: unchecked}
      - {name: The gauge is a spacing too,
         given: {group.type: bolt, d: 20, n: 8, n_r: 4, group.pitch: 60, group.gauge: 45},
         status: fail, demand: 50.00 mm, capacity: 45.00 mm}
      - {name: A wide gauge does not excuse a close pitch,
         given: {group.type: bolt, d: 20, n: 8, n_r: 4, group.pitch: 45, group.gauge: 140},
         status: fail, demand: 50.00 mm, capacity: 45.00 mm}
      - {name: Nor does it where the rows are not given,
         given: {group.type: bolt, d: 20, group.pitch: 45, group.gauge: 140},
         status: fail, demand: 50.00 mm, capacity: 45.00 mm}
      - {name: A single row has only its gauge,
         given: {group.type: bolt, d: 20, n: 2, n_r: 1, group.pitch: 45, group.gauge: 140},
         status: pass, demand: 50.00 mm, capacity: 140.0 mm}
      - {name: Its spacing may be given as the pitch,
         given: {group.type: bolt, d: 20, n: 2, n_r: 1, group.pitch: 60},
         status: pass, demand: 50.00 mm, capacity: 60.00 mm}
      - {name: "With neither, it is unchecked",
         given: {group.type: bolt, d: 20, n: 2, n_r: 1}, status: unchecked}
      - {name: A single fastener has no spacing,
         given: {group.type: bolt, d: 20, n: 1, n_r: 1}, status: not_applicable}
      - {name: With no fasteners it does not apply, status: not_applicable}

  fastener.max-pitch:
    examples:
      - {name: 100 mm on a 10 mm ply passes,
         given: {group.type: bolt, n_r: 4, t_thinner: 10, group.pitch: 100},
         status: pass, demand: 100.0 mm, capacity: 120.0 mm}
      - {name: 130 mm lets the ply buckle,
         given: {group.type: bolt, n_r: 4, t_thinner: 10, group.pitch: 130},
         status: fail, demand: 130.0 mm, capacity: 120.0 mm}
      - {name: 120 mm is exactly 12 thicknesses,
         given: {group.type: bolt, n_r: 4, t_thinner: 10, group.pitch: 120},
         status: pass, demand: 120.0 mm, capacity: 120.0 mm}
      - {name: "However thick the plies, 200 mm is the most",
         given: {group.type: bolt, n_r: 4, t_thinner: 20, group.pitch: 210},
         status: fail, demand: 210.0 mm, capacity: 200.0 mm}
      - {name: A single row has no pitch,
         given: {group.type: bolt, n_r: 1, t_thinner: 10}, status: not_applicable}
      - {name: A pitch is checked though the rows are not given,
         given: {group.type: bolt, t_thinner: 10, group.pitch: 130},
         status: fail, demand: 130.0 mm, capacity: 120.0 mm}
      - {name: With no fasteners it does not apply, status: not_applicable}
      - {name: In a splice the thinner of flange and plate counts, element: column_splice,
         given: {group.type: bolt, n_r: 4, group.pitch: 60, group.on_web: false, t_fc: 10.6,
                 t_p: 8, unlike: false},
         status: pass, demand: 60.00 mm, capacity: 96.00 mm}
      - {name: The upper column's flange may be the thinnest, element: column_splice,
         given: {group.type: bolt, n_r: 4, group.pitch: 60, group.on_web: false, t_fc: 10.6,
                 t_p: 8, upper_column: given, upper_column.flange_thickness: 7},
         status: pass, demand: 60.00 mm, capacity: 84.00 mm}
      - {name: A stated ply counts if it is thinner still, element: column_splice,
         given: {group.type: bolt, n_r: 4, group.pitch: 60, group.on_web: false, t_fc: 10.6,
                 t_p: 8, unlike: false, group.ply: 6},
         status: pass, demand: 60.00 mm, capacity: 72.00 mm}

  fastener.edge:
    examples:
      - {name: An M20 bolt 40 mm from a rolled edge passes,
         given: {group.type: bolt, d: 20, group.edge_type: rolled, group.edge: 40},
         status: pass, demand: 33.00 mm, capacity: 40.00 mm}
      - {name: "30 mm is 1.5 times the shank, but not the 22 mm hole",
         given: {group.type: bolt, d: 20, group.edge_type: rolled, group.edge: 30},
         status: fail, demand: 33.00 mm, capacity: 30.00 mm}
      - {name: 33 mm is exactly at the limit,
         given: {group.type: bolt, d: 20, group.edge_type: rolled, group.edge: 33},
         status: pass, demand: 33.00 mm, capacity: 33.00 mm}
      - {name: A sheared edge needs 1.7 holes,
         given: {group.type: bolt, d: 20, group.edge_type: sheared, group.edge: 35},
         status: fail, demand: 37.40 mm, capacity: 35.00 mm}
      - {name: The end distance has the same limit,
         given: {group.type: bolt, d: 20, group.edge_type: rolled, group.edge: 40, group.end: 30},
         status: fail, demand: 33.00 mm, capacity: 30.00 mm}
      - {name: A 14 mm bolt has a 15 mm hole,
         given: {group.type: bolt, d: 14, group.edge_type: rolled, group.edge: 45},
         status: pass, demand: 22.50 mm, capacity: 45.00 mm}
      - {name: A 15 mm bolt has a 17 mm hole,
         given: {group.type: bolt, d: 15, group.edge_type: rolled, group.edge: 45},
         status: pass, demand: 25.50 mm, capacity: 45.00 mm}
      - {name: A 24 mm bolt has a 26 mm hole,
         given: {group.type: bolt, d: 24, group.edge_type: rolled, group.edge: 45},
         status: pass, demand: 39.00 mm, capacity: 45.00 mm}
      - {name: A 25 mm bolt has a 28 mm hole,
         given: {group.type: bolt, d: 25, group.edge_type: rolled, group.edge: 45},
         status: pass, demand: 42.00 mm, capacity: 45.00 mm}
      - {name: A 25 mm rivet has a 26.5 mm hole,
         given: {group.type: rivet, d: 25, group.edge_type: rolled, group.edge: 45},
         status: pass, demand: 39.75 mm, capacity: 45.00 mm}
      - {name: A 26 mm rivet has a 28 mm hole,
         given: {group.type: rivet, d: 26, group.edge_type: rolled, group.edge: 45},
         status: pass, demand: 42.00 mm, capacity: 45.00 mm}
      - {name: With no edge distance given it is unchecked,
         given: {group.type: bolt, d: 20, group.edge_type: rolled}, status: unchecked}
      - {name: With no fasteners it does not apply, status: not_applicable}

  fastener.layout:
    examples:
      - {name: "Two lines 120 mm apart, with 55 mm edges, fit on 250 mm",
         given: {group.type: bolt, group.on_web: false, n: 8, n_r: 4, group.edge: 55,
                 room_across: 250, group.gauge: 120},
         status: pass, demand: 230.0 mm, capacity: 250.0 mm}
      - {name: At 160 mm apart the edge distance cannot be 55,
         given: {group.type: bolt, group.on_web: false, n: 8, n_r: 4, group.edge: 55,
                 room_across: 250, group.gauge: 160},
         status: warning, demand: 270.0 mm, capacity: 250.0 mm}
      - {name: At 140 mm they fit exactly,
         given: {group.type: bolt, group.on_web: false, n: 8, n_r: 4, group.edge: 55,
                 room_across: 250, group.gauge: 140},
         status: pass, demand: 250.0 mm, capacity: 250.0 mm}
      - {name: With no gauge it does not apply,
         given: {group.type: bolt, group.on_web: false, n: 8, n_r: 4, group.edge: 55,
                 room_across: 250},
         status: not_applicable}
      - {name: Nor does it with no width to hold them,
         given: {group.type: bolt, group.on_web: false, n: 8, n_r: 4, group.edge: 55,
                 group.gauge: 120},
         status: not_applicable}
      - {name: A splice has the width of the narrower of plate and column, element: column_splice,
         given: {group.type: bolt, group.on_web: false, n: 8, n_r: 4, group.edge: 55,
                 group.gauge: 120, b_p: 260, B_c: 250, unlike: false},
         status: pass, demand: 230.0 mm, capacity: 250.0 mm}
      - {name: A narrower upper column leaves less, element: column_splice,
         given: {group.type: bolt, group.on_web: false, n: 8, n_r: 4, group.edge: 55,
                 group.gauge: 120, b_p: 260, B_c: 300, unlike: true, upper_column.width: 200},
         status: warning, demand: 230.0 mm, capacity: 200.0 mm}
      - {name: Its flange plates count, element: column_splice,
         given: {group.type: bolt, group.on_web: false, n: 8, n_r: 4, group.edge: 55,
                 group.gauge: 120, b_p: 260, B_c: 300, unlike: true, upper_column.width: 200,
                 upper_column.flange_plates.width: 240},
         status: pass, demand: 230.0 mm, capacity: 240.0 mm}
      - {name: A web's line must fit the web plate's width, element: column_splice,
         given: {group.type: bolt, group.on_web: true, n_r: 3, p: 60, e_end: 35,
                 web_plates.width: 180},
         status: warning, demand: 190.0 mm, capacity: 180.0 mm}
