# Further examples for column splices.

rules:
  splice.plate-tension:
    examples:
      - {name: Seven bolts in two rows put four holes across the plate,
         given: {F_t: 100 kN, b_p: 250, t_p: 12, steel.grade: E250,
                 fasteners: given, fasteners.type: bolt, fasteners.diameter: 20,
                 fasteners.count: 7, fasteners.rows: 2, T_block: 900 kN},
         status: pass, demand: 100.0 kN, capacity: 573.9 kN}
      - {name: A welded plate has no holes,
         given: {F_t: 100 kN, b_p: 250, t_p: 12, steel.grade: E250,
                 weld: given, weld.type: fillet},
         status: pass, demand: 100.0 kN, capacity: 681.8 kN}
      - {name: "A block shears as far as the end distance, and tears to the edges",
         given: {F_t: 100 kN, b_p: 250, t_p: 12, steel.grade: E250,
                 fasteners: given, d_h: 22, n_h: 2, fasteners.rows: 2, fasteners.pitch: 60,
                 fasteners.edge: 55, fasteners.end: 35},
         status: pass, demand: 100.0 kN, capacity: 553.6 kN}
      - {name: With end and edge swapped the strength differs,
         given: {F_t: 100 kN, b_p: 250, t_p: 12, steel.grade: E250,
                 fasteners: given, d_h: 22, n_h: 2, fasteners.rows: 2, fasteners.pitch: 60,
                 fasteners.edge: 35, fasteners.end: 55},
         status: pass, demand: 100.0 kN, capacity: 526.3 kN}
      - {name: Close lines tear between themselves instead,
         given: {F_t: 100 kN, b_p: 250, t_p: 12, steel.grade: E250,
                 fasteners: given, d_h: 22, n_h: 2, fasteners.rows: 2, fasteners.pitch: 60,
                 fasteners.edge: 95, fasteners.end: 35, fasteners.gauge: 60},
         status: pass, demand: 100.0 kN, capacity: 417.2 kN}
      - {name: "With no gauge, the lines lie at the edge distance",
         given: {F_t: 100 kN, b_p: 250, t_p: 12, steel.grade: E250,
                 fasteners: given, d_h: 22, n_h: 2, fasteners.rows: 2, fasteners.pitch: 60,
                 fasteners.edge: 95, fasteners.end: 35},
         status: pass, demand: 100.0 kN, capacity: 417.2 kN}
      - {name: A gauge too wide for the stated edge distance leaves less to tear,
         given: {F_t: 100 kN, b_p: 250, t_p: 12, steel.grade: E250,
                 fasteners: given, d_h: 22, n_h: 2, fasteners.rows: 2, fasteners.pitch: 60,
                 fasteners.edge: 55, fasteners.end: 35, fasteners.gauge: 180},
         status: pass, demand: 100.0 kN, capacity: 444.5 kN}
      - {name: Three lines still shear on two planes,
         given: {F_t: 100 kN, b_p: 250, t_p: 12, steel.grade: E250,
                 fasteners: given, d_h: 22, n_h: 3, fasteners.rows: 2, fasteners.pitch: 60,
                 fasteners.edge: 70, fasteners.end: 35, fasteners.gauge: 55},
         status: pass, demand: 100.0 kN, capacity: 533.0 kN}
      - {name: "One line shears on one plane, and tears to one edge",
         given: {F_t: 100 kN, b_p: 250, t_p: 12, steel.grade: E250,
                 fasteners: given, d_h: 22, n_h: 1, fasteners.rows: 2, fasteners.pitch: 60,
                 fasteners.edge: 55, fasteners.end: 35},
         status: pass, demand: 100.0 kN, capacity: 276.8 kN}
      - {name: "With one line, the gross width to the edge may govern",
         given: {F_t: 100 kN, b_p: 250, t_p: 12, steel.grade: E250,
                 fasteners: given, d_h: 22, n_h: 1, fasteners.rows: 2, fasteners.pitch: 50,
                 fasteners.edge: 125, fasteners.end: 33},
         status: pass, demand: 100.0 kN, capacity: 443.2 kN}
      - {name: A gauge that leaves more than the stated edge distance earns nothing,
         given: {F_t: 100 kN, b_p: 250, t_p: 12, steel.grade: E250,
                 fasteners: given, d_h: 22, n_h: 2, fasteners.rows: 2, fasteners.pitch: 60,
                 fasteners.edge: 40, fasteners.end: 35, fasteners.gauge: 120},
         status: pass, demand: 100.0 kN, capacity: 471.8 kN}
      - {name: In a long line the gross shear area governs,
         given: {F_t: 100 kN, b_p: 250, t_p: 12, steel.grade: E250,
                 fasteners: given, d_h: 22, n_h: 1, fasteners.rows: 2, fasteners.pitch: 90,
                 fasteners.edge: 35, fasteners.end: 90},
         status: pass, demand: 100.0 kN, capacity: 368.4 kN}
      - {name: One row needs no pitch,
         given: {F_t: 100 kN, b_p: 250, t_p: 12, steel.grade: E250,
                 fasteners: given, d_h: 22, n_h: 2, fasteners.rows: 1, fasteners.edge: 55},
         status: pass, demand: 100.0 kN, capacity: 480.0 kN}

  splice.bearing-plate:
    examples:
      - {name: A moment adds to the force of one flange,
         given: {unlike: true, machined: true, D_c: 300, D_u: 250, t_fc: 10, t_fu: 10,
                 B_least: 250, P: 600 kN, M: 25 kNm, steel.fy: 250 MPa, bearing_plate: given,
                 bearing_plate.thickness: 36},
         status: pass, demand: 29.66 mm, capacity: 36.00 mm}
      - {name: Tension does not bear on the plate,
         given: {unlike: true, machined: true, D_c: 300, D_u: 250, t_fc: 10, t_fu: 10,
                 B_least: 250, P: -600 kN, M: 0, steel.fy: 250 MPa, bearing_plate: given,
                 bearing_plate.thickness: 36},
         status: pass, demand: 0 mm, capacity: 36.00 mm}
      - {name: It does bend a plate that is butt welded to both columns,
         given: {unlike: true, D_c: 300, D_u: 250, t_fc: 10, t_fu: 10, B_least: 250, P: -600 kN,
                 M: 0, steel.fy: 250 MPa, bearing_plate: given, bearing_plate.thickness: 36,
                 butt_welded: true},
         status: pass, demand: 25.69 mm, capacity: 36.00 mm}
      - {name: A flange that overlaps by less than half needs a plate,
         given: {unlike: true, machined: true, D_c: 300, D_u: 289.5, t_fc: 10, t_fu: 10,
                 B_least: 250, P: 600 kN, M: 0, steel.fy: 250 MPa, bearing_plate: given,
                 bearing_plate.thickness: 36},
         status: pass, demand: 11.77 mm, capacity: 36.00 mm}

  splice.butting-pitch:
    examples:
      - {name: M20 bolts at 60 mm pass, codes: [is800_2007, is800_2007_wsm],
         given: {fasteners: given, fasteners.rows: 4, fasteners.diameter: 20, fasteners.pitch: 60},
         status: pass, demand: 60.00 mm, capacity: 90.00 mm}
      - {name: At 100 mm they are too far apart, codes: [is800_2007, is800_2007_wsm],
         given: {fasteners: given, fasteners.rows: 4, fasteners.diameter: 20, fasteners.pitch: 100},
         status: fail, demand: 100.0 mm, capacity: 90.00 mm}
      - {name: 90 mm is exactly 4.5 diameters, codes: [is800_2007, is800_2007_wsm],
         given: {fasteners: given, fasteners.rows: 4, fasteners.diameter: 20, fasteners.pitch: 90},
         status: pass, demand: 90.00 mm, capacity: 90.00 mm}
      - {name: A single row has no pitch,
         given: {fasteners: given, fasteners.rows: 1, fasteners.diameter: 20},
         status: not_applicable}
      - {name: A pitch is checked though the rows are not given,
         given: {fasteners: given, fasteners.diameter: 20, fasteners.pitch: 100},
         status: fail, demand: 100.0 mm, capacity: 90.00 mm}
      - {name: A welded splice has none, status: not_applicable}

  splice.friction-grip:
    examples:
      - {name: Ends that are not machined have friction-grip bolts,
         codes: [is800_2007, is800_2007_wsm],
         given: {group.on_web: false, machined: false, in_tension: false, group.type: hsfg},
         status: pass}
      - {name: Ordinary bolts there fail, codes: [is800_2007, is800_2007_wsm],
         given: {group.on_web: false, machined: false, in_tension: false, group.type: bolt},
         status: fail}
      - {name: So they do in a flange in tension, codes: [is800_2007, is800_2007_wsm],
         given: {group.on_web: false, machined: true, in_tension: true, group.type: bolt},
         status: fail}
      - {name: Machined ends in compression may have ordinary bolts,
         codes: [is800_2007, is800_2007_wsm],
         given: {group.on_web: false, machined: true, in_tension: false, group.type: bolt},
         status: not_applicable}
      - {name: Rivets fill their holes,
         given: {group.on_web: false, machined: false, in_tension: false, group.type: rivet},
         status: not_applicable}
      - {name: A welded splice has no bolts,
         given: {group.on_web: false, machined: false, in_tension: false}, status: not_applicable}
      - {name: The web's bolts have their own rule,
         given: {group.on_web: true, machined: false, in_tension: false, group.type: bolt},
         status: not_applicable}

  splice.friction-grip-web:
    examples:
      - {name: Friction-grip bolts in the web pass, codes: [is800_2007, is800_2007_wsm],
         given: {group.on_web: true, machined: false, in_tension: false, group.type: hsfg},
         status: pass}
      - {name: Ordinary ones get a warning, codes: [is800_2007, is800_2007_wsm],
         given: {group.on_web: true, machined: false, in_tension: false, group.type: bolt},
         status: warning}
      - {name: Machined ends in compression need none,
         given: {group.on_web: true, machined: true, in_tension: false, group.type: bolt},
         status: not_applicable}
      - {name: The flanges' bolts have their own rule,
         given: {group.on_web: false, machined: false, in_tension: false, group.type: bolt},
         status: not_applicable}

  splice.minimum-action:
    examples:
      - {name: Each machined flange holds half of 0.15 of a stated 1800 kN,
         codes: [is800_2007, is800_2007_wsm],
         given: {group.on_web: false, machined: true, loads.greatest_tension: 0,
                 loads.greatest_moment: 0, z: 300, R_d: 150 kN, member_capacity.axial: 1800 kN},
         status: pass, demand: 135.0 kN, capacity: 150.0 kN}
      - {name: A column of 2400 kN needs more, codes: [is800_2007, is800_2007_wsm],
         given: {group.on_web: false, machined: true, loads.greatest_tension: 0,
                 loads.greatest_moment: 0, z: 300, R_d: 150 kN, member_capacity.axial: 2400 kN},
         status: fail, demand: 180.0 kN, capacity: 150.0 kN}
      - {name: One of 2000 kN is exactly at the limit, codes: [is800_2007, is800_2007_wsm],
         given: {group.on_web: false, machined: true, loads.greatest_tension: 0,
                 loads.greatest_moment: 0, z: 300, R_d: 150 kN, member_capacity.axial: 2000 kN},
         status: pass, demand: 150.0 kN, capacity: 150.0 kN}
      - {name: "With no capacity stated, the greatest load stands for it",
         given: {group.on_web: false, machined: true, loads.greatest_tension: 0,
                 loads.greatest_moment: 0, z: 300, R_d: 150 kN, loads.greatest_compression: 800 kN},
         status: pass, demand: 60.00 kN, capacity: 150.0 kN}
      - {name: Ends that are not machined hold 0.3,
         given: {group.on_web: false, machined: false, loads.greatest_tension: 0,
                 loads.greatest_moment: 0, z: 300, R_d: 150 kN, loads.greatest_compression: 800 kN},
         status: pass, demand: 120.0 kN, capacity: 150.0 kN}
      - {name: A moment adds the couple of 0.3 of the greatest,
         given: {group.on_web: false, machined: true, loads.greatest_tension: 0,
                 loads.greatest_moment: 50 kNm, z: 300, R_d: 150 kN,
                 loads.greatest_compression: 800 kN},
         status: pass, demand: 110.0 kN, capacity: 150.0 kN}
      - {name: Or of a stated capacity,
         given: {group.on_web: false, machined: true, loads.greatest_tension: 0,
                 loads.greatest_moment: 50 kNm, z: 300, R_d: 150 kN,
                 loads.greatest_compression: 800 kN, member_capacity.moment: 120 kNm},
         status: fail, demand: 180.0 kN, capacity: 150.0 kN}
      - {name: A stated moment capacity asks nothing where there is no moment,
         given: {group.on_web: false, machined: true, loads.greatest_tension: 0,
                 loads.greatest_moment: 0, z: 300, R_d: 150 kN, loads.greatest_compression: 800 kN,
                 member_capacity.moment: 120 kNm},
         status: pass, demand: 60.00 kN, capacity: 150.0 kN}
      - {name: A column that is ever in tension holds 0.3 of that,
         given: {group.on_web: false, machined: true, loads.greatest_tension: 600 kN,
                 loads.greatest_moment: 0, z: 300, R_d: 150 kN, loads.greatest_compression: 800 kN},
         status: pass, demand: 90.00 kN, capacity: 150.0 kN}
      - {name: Or 0.3 of a stated capacity,
         given: {group.on_web: false, machined: true, loads.greatest_tension: 100 kN,
                 loads.greatest_moment: 0, z: 300, R_d: 150 kN, loads.greatest_compression: 800 kN,
                 member_capacity.axial: 1200 kN},
         status: fail, demand: 180.0 kN, capacity: 150.0 kN}
      - {name: A welded splice holds the same by its weld,
         given: {group.on_web: false, machined: true, loads.greatest_tension: 0,
                 loads.greatest_moment: 0, z: 300, loads.greatest_compression: 800 kN, weld: given,
                 weld.type: fillet, R_w: 200 kN},
         status: pass, demand: 60.00 kN, capacity: 200.0 kN}
      - {name: The web takes no part,
         given: {group.on_web: true, machined: true, loads.greatest_tension: 0,
                 loads.greatest_moment: 0, z: 300, R_d: 150 kN, loads.greatest_compression: 800 kN},
         status: not_applicable}
      - {name: A butt weld has the whole strength,
         given: {group.on_web: false, machined: true, loads.greatest_tension: 0,
                 loads.greatest_moment: 0, z: 300, R_d: 150 kN, loads.greatest_compression: 800 kN,
                 butt_welded: true},
         status: not_applicable}

  splice.minimum-action-plate:
    examples:
      - {name: A plate of 1100 mm² holds a least action of 200 kN,
         given: {A_g: 1100 mm2, f_yp: 250 MPa, F_least: 200 kN},
         status: pass, demand: 200.0 kN, capacity: 250.0 kN}
      - {name: It does not hold 300 kN,
         given: {A_g: 1100 mm2, f_yp: 250 MPa, F_least: 300 kN},
         status: fail, demand: 300.0 kN, capacity: 250.0 kN}
      - {name: 250 kN is exactly at the limit,
         given: {A_g: 1100 mm2, f_yp: 250 MPa, F_least: 250 kN},
         status: pass, demand: 250.0 kN, capacity: 250.0 kN}
      - {name: A butt weld has no plates,
         given: {butt_welded: true}, status: not_applicable}
