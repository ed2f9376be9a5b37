# Further examples for rivets and bolts.

rules:
  fastener.strength:
    examples:
      - {name: The end distance limits bearing on a thin ply,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 1, n_r: 4,
                 p: 60, e_end: 35, t_ply: 4, grip: 22, f_u: 410 MPa, F_d: 20 kN},
         status: pass, demand: 20.00 kN, capacity: 34.79 kN}
      - {name: So does the pitch,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 1, n_r: 4,
                 p: 50, e_end: 40, t_ply: 4, grip: 22, f_u: 410 MPa, F_d: 20 kN},
         status: pass, demand: 20.00 kN, capacity: 33.30 kN}
      - {name: "With room to spare, a weak bolt's own strength limits bearing",
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 1, n_r: 4,
                 p: 90, e_end: 70, t_ply: 2.5, grip: 22, f_u: 410 MPa, F_d: 20 kN},
         status: pass, demand: 20.00 kN, capacity: 40.00 kN}
      - {name: The bearing factor is never more than 1,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 8.8, n: 1, n_r: 4,
                 p: 100, e_end: 80, t_ply: 4, grip: 22, f_u: 410 MPa, F_d: 20 kN},
         status: pass, demand: 20.00 kN, capacity: 65.60 kN}
      - {name: A single row has no pitch,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 1, n_r: 1,
                 t_ply: 4, grip: 22, f_u: 410 MPa, F_d: 20 kN, group.edge: 35},
         status: pass, demand: 20.00 kN, capacity: 34.79 kN}
      - {name: Its bearing factor too stops at 1,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 8.8, n: 1, n_r: 1,
                 e_end: 80, t_ply: 4, grip: 22, f_u: 410 MPa, F_d: 20 kN},
         status: pass, demand: 20.00 kN, capacity: 65.60 kN}
      - {name: Two rows need their pitch,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 1, n_r: 2,
                 e_end: 40, t_ply: 10, grip: 22, f_u: 410 MPa, F_d: 20 kN},
         status: unchecked}
      - {name: A joint longer than 15 diameters is reduced,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 1, n_r: 6,
                 e_end: 40, t_ply: 10, grip: 22, f_u: 410 MPa, F_d: 20 kN, group.pitch: 64},
         status: pass, demand: 20.00 kN, capacity: 45.04 kN}
      - {name: That reduction stops at 0.75,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 1, n_r: 25,
                 p: 60, e_end: 40, t_ply: 10, grip: 22, f_u: 410 MPa, F_d: 20 kN},
         status: pass, demand: 20.00 kN, capacity: 33.95 kN}
      - {name: A grip over 5 diameters is reduced,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 1, n_r: 4,
                 p: 60, e_end: 40, t_ply: 10, grip: 106, f_u: 410 MPa, F_d: 20 kN},
         status: pass, demand: 20.00 kN, capacity: 43.63 kN}
      - {name: "In a long joint, the grip factor is no more than the joint factor",
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 1, n_r: 11,
                 p: 60, e_end: 40, t_ply: 10, grip: 106, f_u: 410 MPa, F_d: 20 kN},
         status: pass, demand: 20.00 kN, capacity: 38.73 kN}
      - {name: A flange's packing does not weaken the web's bolts, element: column_splice,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 1, n_r: 4,
                 p: 60, e_end: 40, t_ply: 10, grip: 22, f_u: 410 MPa, F_d: 20 kN,
                 group.on_web: true, planes: 1, packing: 20},
         status: pass, demand: 20.00 kN, capacity: 45.26 kN}
      - {name: Packing of 6 mm costs nothing,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 1, n_r: 4,
                 p: 60, e_end: 40, t_ply: 10, grip: 22, f_u: 410 MPa, F_d: 20 kN, t_pk: 6},
         status: pass, demand: 20.00 kN, capacity: 45.26 kN}
      - {name: Thicker packing does,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 1, n_r: 4,
                 p: 60, e_end: 40, t_ply: 10, grip: 22, f_u: 410 MPa, F_d: 20 kN, t_pk: 6.5},
         status: pass, demand: 20.00 kN, capacity: 41.59 kN}
      - {name: A rivet is taken as a bolt on its shank,
         given: {group_is_loaded: true, group.type: rivet, d: 20, n: 1, n_r: 4, p: 60, e_end: 40,
                 t_ply: 12, grip: 22, f_u: 410 MPa, F_d: 20 kN},
         status: pass, demand: 20.00 kN, capacity: 59.49 kN}
      - {name: An M16 bolt of grade 8.8 has 800 MPa,
         given: {group_is_loaded: true, group.type: bolt, d: 16, group.grade: 8.8, n: 1, n_r: 4,
                 p: 60, e_end: 40, t_ply: 12, grip: 22, f_u: 410 MPa, F_d: 20 kN},
         status: pass, demand: 20.00 kN, capacity: 58.01 kN}
      - {name: An M16 bolt of grade 4.6 has 400,
         given: {group_is_loaded: true, group.type: bolt, d: 16, group.grade: 4.6, n: 1, n_r: 4,
                 p: 60, e_end: 40, t_ply: 10, grip: 22, f_u: 410 MPa, F_d: 20 kN},
         status: pass, demand: 20.00 kN, capacity: 29.01 kN}
      - {name: "A larger one has 830, and outside the table 0.78 of its shank",
         given: {group_is_loaded: true, group.type: bolt, d: 17, group.grade: 8.8, n: 1, n_r: 4,
                 p: 60, e_end: 40, t_ply: 12, grip: 22, f_u: 410 MPa, F_d: 20 kN},
         status: pass, demand: 20.00 kN, capacity: 67.87 kN}
      - {name: The ply bears by the ultimate stress of its grade,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 1, n_r: 4,
                 p: 60, e_end: 40, t_ply: 3, grip: 22, F_d: 20 kN, steel.grade: E350},
         status: pass, demand: 20.00 kN, capacity: 35.64 kN}
      - {name: Or by a stated one,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 1, n_r: 4,
                 p: 60, e_end: 40, t_ply: 3, grip: 22, F_d: 20 kN, steel.fu: 450 MPa},
         status: pass, demand: 20.00 kN, capacity: 32.73 kN}
      - {name: A friction-grip bolt must not slip; untreated surfaces have 0.2,
         given: {group_is_loaded: true, group.type: hsfg, d: 20, group.grade: 8.8, n: 1, n_r: 4,
                 p: 60, e_end: 40, t_ply: 16, grip: 22, f_u: 410 MPa, F_d: 20 kN,
                 group.no_slip_at: ultimate},
         status: pass, demand: 20.00 kN, capacity: 22.78 kN}
      - {name: A stated slip factor counts up to 0.55,
         given: {group_is_loaded: true, group.type: hsfg, d: 20, group.grade: 8.8, n: 1, n_r: 4,
                 p: 60, e_end: 40, t_ply: 16, grip: 22, f_u: 410 MPa, F_d: 20 kN,
                 group.no_slip_at: ultimate, group.slip_factor: 0.6},
         status: pass, demand: 20.00 kN, capacity: 62.63 kN}
      - {name: One that may slip past service load is checked in bearing,
         given: {group_is_loaded: true, group.type: hsfg, d: 20, group.grade: 8.8, n: 1, n_r: 4,
                 p: 60, e_end: 40, t_ply: 16, grip: 22, f_u: 410 MPa, F_d: 20 kN,
                 group.no_slip_at: service},
         status: pass, demand: 20.00 kN, capacity: 93.92 kN}

  fastener.bearing-across:
    examples:
      - {name: Two bolts 33 mm from the edge bear 100 kN towards it,
         given: {group.type: bolt, group_is_loaded: true, d: 20, n: 2, n_r: 2, group.edge: 33,
                 k_b: 0.9, t_ply: 7.5, f_u: 410 MPa, F_2: 100 kN},
         status: pass, demand: 100.0 kN, capacity: 123.0 kN}
      - {name: "They do not bear 150 kN, though they would along the line",
         given: {group.type: bolt, group_is_loaded: true, d: 20, n: 2, n_r: 2, group.edge: 33,
                 k_b: 0.9, t_ply: 7.5, f_u: 410 MPa, F_2: 150 kN},
         status: fail, demand: 150.0 kN, capacity: 123.0 kN}
      - {name: 123 kN is exactly at the limit,
         given: {group.type: bolt, group_is_loaded: true, d: 20, n: 2, n_r: 2, group.edge: 33,
                 k_b: 0.9, t_ply: 7.5, f_u: 410 MPa, F_2: 123 kN},
         status: pass, demand: 123.0 kN, capacity: 123.0 kN}
      - {name: "Where bearing along the line is no stronger, the strength rule covers it",
         codes: [is800_2007, is800_2007_wsm],
         given: {group.type: bolt, group_is_loaded: true, d: 20, n: 2, n_r: 2, group.edge: 33,
                 k_b: 0.5, t_ply: 7.5, f_u: 410 MPa, F_2: 100 kN},
         status: not_applicable}
      - {name: Two lines are limited by their gauge,
         given: {group.type: bolt, group_is_loaded: true, d: 20, n: 4, n_r: 2, group.edge: 60,
                 k_b: 0.9, t_ply: 7.5, f_u: 410 MPa, F_2: 100 kN, group.gauge: 60},
         status: pass, demand: 100.0 kN, capacity: 324.3 kN}
      - {name: "With no gauge given, the least allowed is taken",
         given: {group.type: bolt, group_is_loaded: true, d: 20, n: 4, n_r: 2, group.edge: 60,
                 k_b: 0.9, t_ply: 7.5, f_u: 410 MPa, F_2: 100 kN},
         status: pass, demand: 100.0 kN, capacity: 249.7 kN}
      - {name: With a wide gauge the edge still governs,
         given: {group.type: bolt, group_is_loaded: true, d: 20, n: 4, n_r: 2, group.edge: 33,
                 k_b: 0.9, t_ply: 7.5, f_u: 410 MPa, F_2: 100 kN, group.gauge: 140},
         status: pass, demand: 100.0 kN, capacity: 246.0 kN}
      - {name: One line is limited by the edge alone,
         given: {group.type: bolt, group_is_loaded: true, d: 20, n: 2, n_r: 2, group.edge: 50,
                 k_b: 0.9, t_ply: 7.5, f_u: 410 MPa, F_2: 100 kN},
         status: pass, demand: 100.0 kN, capacity: 186.4 kN}
      - {name: With no force across it does not apply,
         given: {group.type: bolt, group_is_loaded: true, d: 20, n: 2, n_r: 2, group.edge: 33,
                 k_b: 0.9, t_ply: 7.5, f_u: 410 MPa, F_2: 0},
         status: not_applicable}
      - {name: Nor does it to fasteners that carry nothing,
         given: {group.type: bolt, group_is_loaded: false, d: 20, n: 2, n_r: 2, group.edge: 33,
                 k_b: 0.9, t_ply: 7.5, f_u: 410 MPa, F_2: 100 kN},
         status: not_applicable}
      - {name: Nor to fasteners that are not described,
         given: {group_is_loaded: true, F_2: 100 kN}, status: not_applicable}

  fastener.grip:
    examples:
      - {name: An M12 bolt grips 80 mm, codes: [is800_2007, is800_2007_wsm],
         given: {group.type: bolt, d: 12, t_fc: 40, t_cover: 40},
         status: pass, demand: 80.00 mm, capacity: 96.00 mm}
      - {name: It may not grip 100 mm, codes: [is800_2007, is800_2007_wsm],
         given: {group.type: bolt, d: 12, t_fc: 40, t_cover: 60},
         status: fail, demand: 100.0 mm, capacity: 96.00 mm}
      - {name: 96 mm is exactly 8 diameters, codes: [is800_2007, is800_2007_wsm],
         given: {group.type: bolt, d: 12, t_fc: 40, t_cover: 56},
         status: pass, demand: 96.00 mm, capacity: 96.00 mm}
      - {name: With no fasteners it does not apply, status: not_applicable}
      - {name: A splice grips the flange and its plate, element: column_splice,
         given: {group.type: bolt, d: 20, group.on_web: false, t_p: 10, t_fc: 12, unlike: false},
         status: pass, demand: 22.00 mm, capacity: 160.0 mm}
      - {name: Stated packing adds to the grip, element: column_splice,
         given: {group.type: bolt, d: 20, group.on_web: false, t_p: 10, t_fc: 12, unlike: false,
                 packing: 8},
         status: pass, demand: 30.00 mm, capacity: 160.0 mm}
      - {name: A shallower upper column needs packing for the step, element: column_splice,
         given: {group.type: bolt, d: 20, group.on_web: false, t_p: 10, t_fc: 12, unlike: true,
                 D_c: 350, upper_column.depth: 300, upper_column.flange_thickness: 10},
         status: pass, demand: 45.00 mm, capacity: 160.0 mm}
      - {name: Its flange plates fill part of the step, element: column_splice,
         given: {group.type: bolt, d: 20, group.on_web: false, t_p: 10, t_fc: 12, unlike: true,
                 D_c: 350, upper_column.depth: 300, upper_column.flange_thickness: 10,
                 upper_column.flange_plates.thickness: 12},
         status: pass, demand: 45.00 mm, capacity: 160.0 mm}
      - {name: "Where the lower column is the shallower, it has the packing",
         element: column_splice,
         given: {group.type: bolt, d: 20, group.on_web: false, t_p: 10, t_fc: 12, unlike: true,
                 D_c: 250, upper_column.depth: 300, upper_column.flange_thickness: 10},
         status: pass, demand: 47.00 mm, capacity: 160.0 mm}
      - {name: So may a thick upper flange, element: column_splice,
         given: {group.type: bolt, d: 20, group.on_web: false, t_p: 10, t_fc: 12, unlike: true,
                 D_c: 290, upper_column.depth: 300, upper_column.flange_thickness: 25},
         status: pass, demand: 35.00 mm, capacity: 160.0 mm}
      - {name: A thick flange may grip more than a packed one, element: column_splice,
         given: {group.type: bolt, d: 20, group.on_web: false, t_p: 10, t_fc: 25, unlike: true,
                 D_c: 310, upper_column.depth: 300, upper_column.flange_thickness: 10},
         status: pass, demand: 35.00 mm, capacity: 160.0 mm}
      - {name: A web bolt grips the web and both plates, element: column_splice,
         given: {group.type: bolt, d: 20, group.on_web: true, planes: 2, web_plates.thickness: 8,
                 t_wc: 9, unlike: false},
         status: pass, demand: 25.00 mm, capacity: 160.0 mm}
      - {name: The thicker of unlike webs counts, element: column_splice,
         given: {group.type: bolt, d: 20, group.on_web: true, planes: 2, web_plates.thickness: 8,
                 t_wc: 9, unlike: true, upper_column.web_thickness: 11},
         status: pass, demand: 27.00 mm, capacity: 160.0 mm}

  fastener.slip:
    examples:
      - {name: Four M20 bolts on blasted faces hold 200 kN of service load,
         given: {group.type: hsfg, group.no_slip_at: service, group_is_loaded: true, d: 20,
                 group.grade: 8.8, n: 4, n_r: 2, p: 60, group.slip_factor: 0.5, F_d: 200 kN},
         status: pass, demand: 200.0 kN, capacity: 258.8 kN}
      - {name: They slip at 300 kN,
         given: {group.type: hsfg, group.no_slip_at: service, group_is_loaded: true, d: 20,
                 group.grade: 8.8, n: 4, n_r: 2, p: 60, group.slip_factor: 0.5, F_d: 300 kN},
         status: fail, demand: 300.0 kN, capacity: 258.8 kN}
      - {name: 258.8 kN is exactly at the limit,
         given: {group.type: hsfg, group.no_slip_at: service, group_is_loaded: true, d: 20,
                 group.grade: 8.8, n: 4, n_r: 2, p: 60, group.slip_factor: 0.5,
                 F_d: 258.8090909 kN},
         status: pass, demand: 258.8 kN, capacity: 258.8 kN}
      - {name: A joint that must not slip at ultimate load is checked there instead,
         given: {group.type: hsfg, group.no_slip_at: ultimate, group_is_loaded: true, d: 20,
                 group.grade: 8.8, n: 4, n_r: 2, p: 60, group.slip_factor: 0.5},
         status: not_applicable}
      - {name: A long joint is reduced for slip too,
         given: {group.type: hsfg, group.no_slip_at: service, group_is_loaded: true, d: 20,
                 group.grade: 8.8, n: 11, n_r: 11, p: 60, group.slip_factor: 0.5, F_d: 200 kN},
         status: pass, demand: 200.0 kN, capacity: 658.3 kN}
      - {name: Ordinary bolts are not checked for slip,
         given: {group.type: bolt, group.no_slip_at: service, group_is_loaded: true, d: 20,
                 group.grade: 8.8, n: 4, n_r: 2, p: 60, group.slip_factor: 0.5},
         status: not_applicable}
      - {name: Nor are bolts that carry nothing,
         given: {group.type: hsfg, group.no_slip_at: service, group_is_loaded: false, d: 20,
                 group.grade: 8.8, n: 4, n_r: 2, p: 60, group.slip_factor: 0.5},
         status: not_applicable}
      - {name: With no fasteners it does not apply,
         given: {group_is_loaded: true}, status: not_applicable}

  anchor.tension:
    examples:
      - {name: "Under a large stated factor on yield, an M16 of grade 8.8 yields at 640 MPa",
         given: {anchors: given, T: 50 kN, uplift_may_be_hidden: false, anchors.grade: 8.8,
                 gamma_m0: 2, d_a: 16},
         status: pass, demand: 50.00 kN, capacity: 64.34 kN}
      - {name: A larger one yields at 660,
         given: {anchors: given, T: 50 kN, uplift_may_be_hidden: false, anchors.grade: 8.8,
                 gamma_m0: 2, d_a: 17},
         status: pass, demand: 50.00 kN, capacity: 74.90 kN}
