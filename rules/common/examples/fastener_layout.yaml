# Examples for the layout and holes of rivets and bolts.

rules:
  fastener.fit:
    examples:
      - {name: Two lines of M20 fit at the least gauge,
         given: {group.type: bolt, group.on_web: false, d: 20, n: 8, n_r: 4,
                 group.edge_type: rolled, room_across: 250},
         status: pass, demand: 116.0 mm, capacity: 250.0 mm}
      - {name: Eight in a row do not,
         given: {group.type: bolt, group.on_web: false, d: 20, n: 8, n_r: 1,
                 group.edge_type: rolled, room_across: 250},
         status: fail, demand: 416.0 mm, capacity: 250.0 mm}
      - {name: "A stated gauge counts, here exactly at the limit",
         given: {group.type: bolt, group.on_web: false, d: 20, n: 8, n_r: 4,
                 group.edge_type: rolled, room_across: 250, group.gauge: 184},
         status: pass, demand: 250.0 mm, capacity: 250.0 mm}
      - {name: An incomplete line needs its room,
         given: {group.type: bolt, group.on_web: false, d: 20, n: 9, n_r: 4,
                 group.edge_type: rolled, room_across: 250},
         status: pass, demand: 166.0 mm, capacity: 250.0 mm}
      - {name: A web's line runs across the web plate,
         given: {group.type: bolt, group.on_web: true, d: 20, n: 8, n_r: 4, group.edge_type: rolled,
                 room_across: 250, group.pitch: 60},
         status: pass, demand: 246.0 mm, capacity: 250.0 mm}
      - {name: An oversize hole for M14 is 17 mm,
         given: {group.type: bolt, group.on_web: false, d: 14, n: 4, n_r: 4,
                 group.edge_type: rolled, room_across: 250, group.holes: oversize},
         status: pass, demand: 51.00 mm, capacity: 250.0 mm}
      - {name: An oversize hole for M15 is 19 mm,
         given: {group.type: bolt, group.on_web: false, d: 15, n: 4, n_r: 4,
                 group.edge_type: rolled, room_across: 250, group.holes: oversize},
         status: pass, demand: 57.00 mm, capacity: 250.0 mm}
      - {name: An oversize hole for M22 is 26 mm,
         given: {group.type: bolt, group.on_web: false, d: 22, n: 4, n_r: 4,
                 group.edge_type: rolled, room_across: 250, group.holes: oversize},
         status: pass, demand: 78.00 mm, capacity: 250.0 mm}
      - {name: An oversize hole for M23 is 29 mm,
         given: {group.type: bolt, group.on_web: false, d: 23, n: 4, n_r: 4,
                 group.edge_type: rolled, room_across: 250, group.holes: oversize},
         status: pass, demand: 87.00 mm, capacity: 250.0 mm}
      - {name: An oversize hole for M24 is 30 mm,
         given: {group.type: bolt, group.on_web: false, d: 24, n: 4, n_r: 4,
                 group.edge_type: rolled, room_across: 250, group.holes: oversize},
         status: pass, demand: 90.00 mm, capacity: 250.0 mm}
      - {name: An oversize hole for M25 is 33 mm,
         given: {group.type: bolt, group.on_web: false, d: 25, n: 4, n_r: 4,
                 group.edge_type: rolled, room_across: 250, group.holes: oversize},
         status: pass, demand: 99.00 mm, capacity: 250.0 mm}
      - {name: A slot is as wide as a standard hole,
         given: {group.type: bolt, group.on_web: false, d: 20, n: 4, n_r: 4,
                 group.edge_type: rolled, room_across: 250, group.holes: long_slot},
         status: pass, demand: 66.00 mm, capacity: 250.0 mm}
      - {name: With no rows it does not apply,
         given: {group.type: bolt, group.on_web: false, d: 20, n: 8, group.edge_type: rolled,
                 room_across: 250},
         status: not_applicable}
      - {name: Nor with no width to hold them,
         given: {group.type: bolt, group.on_web: false, d: 20, n: 8, n_r: 4,
                 group.edge_type: rolled},
         status: not_applicable}

  fastener.edge-pitch:
    examples:
      - {name: A 16 mm ply allows 164 mm,
         given: {n_r: 4, group.pitch: 100, t_thinner: 16},
         status: pass, demand: 100.0 mm, capacity: 164.0 mm}
      - {name: 180 mm is too far,
         given: {n_r: 4, group.pitch: 180, t_thinner: 16},
         status: fail, demand: 180.0 mm, capacity: 164.0 mm}
      - {name: 200 mm is exactly the most on any ply,
         given: {n_r: 4, group.pitch: 200, t_thinner: 30},
         status: pass, demand: 200.0 mm, capacity: 200.0 mm}
      - {name: "Between two web plates, the plates are the outside plies", element: column_splice,
         given: {n_r: 4, group.pitch: 100, t_thinner: 16, planes: 2, t_cover: 20},
         status: pass, demand: 100.0 mm, capacity: 180.0 mm}
      - {name: It applies where the rows are not given,
         given: {group.pitch: 100, t_thinner: 16},
         status: pass, demand: 100.0 mm, capacity: 164.0 mm}
      - {name: One row has no pitch,
         given: {n_r: 1, group.pitch: 100, t_thinner: 16},
         status: not_applicable}
      - {name: With no pitch it does not apply,
         given: {n_r: 4, t_thinner: 16},
         status: not_applicable}

  fastener.max-gauge:
    examples:
      - {name: A 6 mm ply allows 192 mm,
         given: {n: 8, n_r: 4, group.gauge: 140, t_thinner: 6},
         status: pass, demand: 140.0 mm, capacity: 192.0 mm}
      - {name: 200 mm is too far,
         given: {n: 8, n_r: 4, group.gauge: 200, t_thinner: 6},
         status: fail, demand: 200.0 mm, capacity: 192.0 mm}
      - {name: 300 mm is exactly the most on any ply,
         given: {n: 8, n_r: 4, group.gauge: 300, t_thinner: 12},
         status: pass, demand: 300.0 mm, capacity: 300.0 mm}
      - {name: It applies where the count is not given,
         given: {n_r: 4, group.gauge: 140, t_thinner: 6},
         status: pass, demand: 140.0 mm, capacity: 192.0 mm}
      - {name: Or the rows,
         given: {n: 8, group.gauge: 140, t_thinner: 6},
         status: pass, demand: 140.0 mm, capacity: 192.0 mm}
      - {name: One line has no gauge,
         given: {n: 4, n_r: 4, group.gauge: 140, t_thinner: 6},
         status: not_applicable}
      - {name: With no gauge it does not apply,
         given: {n: 8, n_r: 4, t_thinner: 6},
         status: not_applicable}

  fastener.max-edge:
    examples:
      - {name: A 6 mm ply allows 72 mm,
         given: {group.edge: 55, t_thinner: 6, steel.fy: 250 MPa},
         status: pass, demand: 55.00 mm, capacity: 72.00 mm}
      - {name: Stronger steel allows less,
         given: {group.edge: 72, t_thinner: 6, steel.fy: 360 MPa},
         status: fail, demand: 72.00 mm, capacity: 60.00 mm}
      - {name: Exactly at the limit,
         given: {group.edge: 72, t_thinner: 6, steel.fy: 250 MPa},
         status: pass, demand: 72.00 mm, capacity: 72.00 mm}
      - {name: With no edge distance it does not apply,
         given: {t_thinner: 6, steel.fy: 250 MPa},
         status: not_applicable}
      - {name: Nor with no ply,
         given: {group.edge: 55, steel.fy: 250 MPa},
         status: not_applicable}

  fastener.holes:
    examples:
      - {name: Friction-grip bolts may have oversize holes,
         given: {group.holes: oversize, group.type: hsfg},
         status: pass}
      - {name: Ordinary bolts may not,
         given: {group.holes: oversize, group.type: bolt},
         status: fail}
      - {name: With standard holes it does not apply,
         given: {group.holes: standard, group.type: bolt},
         status: not_applicable}

  fastener.cleats:
    examples:
      - {name: Cleats that hold a column down are unchecked,
         given: {fasteners: given, z: 300, b_j: 250, P: -10 kN, M: 0, M_y: 0},
         status: unchecked}
      - {name: So are those that a moment lifts,
         given: {fasteners: given, z: 300, b_j: 250, P: 200 kN, M: 31 kNm, M_y: 0},
         status: unchecked}
      - {name: Or a minor moment,
         given: {fasteners: given, z: 300, b_j: 250, P: 200 kN, M: 0, M_y: 8.5 kNm},
         status: unchecked}
      - {name: A smaller moment lifts none,
         given: {fasteners: given, z: 300, b_j: 250, P: 200 kN, M: 0, M_y: 8 kNm},
         status: not_applicable}
      - {name: A weld beside them is checked alone instead,
         given: {fasteners: given, z: 300, b_j: 250, P: -10 kN, M: 0, M_y: 0, weld: given,
                 weld.type: fillet, weld.flange_length: 400},
         status: not_applicable}
      - {name: So is a butt weld,
         given: {fasteners: given, z: 300, b_j: 250, P: -10 kN, M: 0, M_y: 0, weld: given,
                 weld.type: butt},
         status: not_applicable}

  gusset.connection:
    examples:
      - {name: "The plate carries 100 mm on each side, and the gussets the rest",
         given: {machined: true, stable: true, flange_is_fastened: true, p_max: 5 MPa,
                 sigma_pk: 240 MPa, t: 25, B: 1000, B_c: 300, z: 400, P: 2000 kN, M: 0,
                 R_d: 600 kN},
         status: pass, demand: 500.0 kN, capacity: 600.0 kN}
      - {name: A moment loads one gusset more,
         given: {machined: true, stable: true, flange_is_fastened: true, p_max: 5 MPa,
                 sigma_pk: 240 MPa, t: 25, B: 1000, B_c: 300, z: 400, P: 2000 kN, M: 100 kNm,
                 R_d: 600 kN},
         status: fail, demand: 625.0 kN, capacity: 600.0 kN}
      - {name: A weld exactly at the limit,
         given: {machined: true, stable: true, flange_is_fastened: false, p_max: 5 MPa,
                 sigma_pk: 240 MPa, t: 25, B: 1000, B_c: 300, z: 400, P: 2000 kN, M: 0, R_d: 600 kN,
                 R_w: 500 kN},
         status: pass, demand: 500.0 kN, capacity: 500.0 kN}
      - {name: A narrow plate carries its own overhang,
         given: {machined: true, stable: true, flange_is_fastened: true, p_max: 5 MPa,
                 sigma_pk: 240 MPa, t: 25, B: 480, B_c: 300, z: 400, P: 2000 kN, M: 0, R_d: 600 kN},
         status: not_applicable}
      - {name: Unmachined ends are checked for the whole load instead,
         given: {machined: false, stable: true, flange_is_fastened: true, p_max: 5 MPa,
                 sigma_pk: 240 MPa, t: 25, B: 1000, B_c: 300, z: 400, P: 2000 kN, M: 0,
                 R_d: 600 kN},
         status: not_applicable}
      - {name: So are ends of which nothing is said,
         given: {stable: true, flange_is_fastened: true, p_max: 5 MPa, sigma_pk: 240 MPa, t: 25,
                 B: 1000, B_c: 300, z: 400, P: 2000 kN, M: 0, R_d: 600 kN},
         status: not_applicable}
      - {name: A butt weld is checked as a section,
         given: {machined: true, stable: true, flange_is_fastened: true, p_max: 5 MPa,
                 sigma_pk: 240 MPa, t: 25, B: 1000, B_c: 300, z: 400, P: 2000 kN, M: 0, R_d: 600 kN,
                 butt_welded: true},
         status: not_applicable}
      - {name: A plate that does not bear loads no gusset,
         given: {machined: true, stable: true, flange_is_fastened: true, p_max: 0,
                 sigma_pk: 240 MPa, t: 25, B: 1000, B_c: 300, z: 400, P: 2000 kN, M: 0,
                 R_d: 600 kN},
         status: not_applicable}
      - {name: Nor does one that overturns,
         given: {machined: true, stable: false, flange_is_fastened: true, p_max: 5 MPa,
                 sigma_pk: 240 MPa, t: 25, B: 1000, B_c: 300, z: 400, P: 2000 kN, M: 0,
                 R_d: 600 kN},
         status: not_applicable}

  anchor.min-pitch:
    examples:
      - {name: M24 anchors 120 mm apart pass,
         given: {d_a: 24, anchors.least_spacing: 120},
         status: pass, demand: 60.00 mm, capacity: 120.0 mm}
      - {name: At 26 mm they fail,
         given: {d_a: 24, anchors.least_spacing: 26},
         status: fail, demand: 60.00 mm, capacity: 26.00 mm}
      - {name: 60 mm is exactly the least,
         given: {d_a: 24, anchors.least_spacing: 60},
         status: pass, demand: 60.00 mm, capacity: 60.00 mm}
      - {name: One anchor has no spacing,
         given: {d_a: 24},
         status: not_applicable}

  anchor.edge:
    examples:
      - {name: An oversize hole needs more,
         given: {anchors: given, d_a: 24, anchors.edge_type: rolled, anchors.least_edge: 50,
                 anchors.holes: oversize},
         status: pass, demand: 45.00 mm, capacity: 50.00 mm}
      - {name: A standard hole is 26 mm,
         given: {anchors: given, d_a: 24, anchors.edge_type: rolled, anchors.least_edge: 50,
                 anchors.holes: standard},
         status: pass, demand: 39.00 mm, capacity: 50.00 mm}

  base.shear:
    examples:
      - {name: Anchors in oversize holes leave the shear to friction,
         given: {L: 500, B: 400, R_f: 10 kN, anchors: given, anchors.count: 2,
                 anchors.positions: 100 0; -100 0, V_allowed: 50 kN, T: 0, T_allowed: 50 kN,
                 uplift_may_be_hidden: false, load.shear: 40 kN, load.shear_minor: 0,
                 load.torsion: 0, anchors.holes: oversize, anchors.welded_washers: false},
         status: fail, demand: 40.00 kN, capacity: 10.00 kN}
      - {name: With welded washers they carry it,
         given: {L: 500, B: 400, R_f: 10 kN, anchors: given, anchors.count: 2,
                 anchors.positions: 100 0; -100 0, V_allowed: 50 kN, T: 0, T_allowed: 50 kN,
                 uplift_may_be_hidden: false, load.shear: 40 kN, load.shear_minor: 0,
                 load.torsion: 0, anchors.holes: oversize, anchors.welded_washers: true},
         status: pass, demand: 20.00 kN, capacity: 50.00 kN}

  splice.plate-tension:
    examples:
      - {name: A drilled standard hole takes 22 mm, codes: [is800_1984],
         given: {M: 0, M_y: 0, z: 312, b_p: 250, t_p: 10, fasteners: given, fasteners.type: hsfg,
                 fasteners.diameter: 20, n_h: 2, steel.grade: E250, lateral: false, P: -200 kN,
                 fasteners.holes: standard, fasteners.punched: false},
         status: pass, demand: 100.0 kN, capacity: 309.0 kN}
      - {name: A punched hole takes 2 mm more, codes: [is800_1984],
         given: {M: 0, M_y: 0, z: 312, b_p: 250, t_p: 10, fasteners: given, fasteners.type: hsfg,
                 fasteners.diameter: 20, n_h: 2, steel.grade: E250, lateral: false, P: -200 kN,
                 fasteners.punched: true},
         status: pass, demand: 100.0 kN, capacity: 303.0 kN}
      - {name: An oversize hole takes 24 mm, codes: [is800_1984],
         given: {M: 0, M_y: 0, z: 312, b_p: 250, t_p: 10, fasteners: given, fasteners.type: hsfg,
                 fasteners.diameter: 20, n_h: 2, steel.grade: E250, lateral: false, P: -200 kN,
                 fasteners.holes: oversize},
         status: pass, demand: 100.0 kN, capacity: 303.0 kN}
      - {name: A short slot takes its length, codes: [is800_1984],
         given: {M: 0, M_y: 0, z: 312, b_p: 250, t_p: 10, fasteners: given, fasteners.type: hsfg,
                 fasteners.diameter: 20, n_h: 2, steel.grade: E250, lateral: false, P: -200 kN,
                 fasteners.holes: short_slot},
         status: pass, demand: 100.0 kN, capacity: 297.0 kN}
      - {name: For M14 that is 18 mm, codes: [is800_1984],
         given: {M: 0, M_y: 0, z: 312, b_p: 250, t_p: 10, fasteners: given, fasteners.type: hsfg,
                 fasteners.diameter: 14, n_h: 2, steel.grade: E250, lateral: false, P: -200 kN,
                 fasteners.holes: short_slot},
         status: pass, demand: 100.0 kN, capacity: 321.0 kN}
      - {name: For M15 it is 21 mm, codes: [is800_1984],
         given: {M: 0, M_y: 0, z: 312, b_p: 250, t_p: 10, fasteners: given, fasteners.type: hsfg,
                 fasteners.diameter: 15, n_h: 2, steel.grade: E250, lateral: false, P: -200 kN,
                 fasteners.holes: short_slot},
         status: pass, demand: 100.0 kN, capacity: 312.0 kN}
      - {name: A long slot takes 2.5 diameters, codes: [is800_1984],
         given: {M: 0, M_y: 0, z: 312, b_p: 250, t_p: 10, fasteners: given, fasteners.type: hsfg,
                 fasteners.diameter: 20, n_h: 2, steel.grade: E250, lateral: false, P: -200 kN,
                 fasteners.holes: long_slot},
         status: pass, demand: 100.0 kN, capacity: 225.0 kN}

  fastener.strength:
    examples:
      - {name: A force across a flange alone loads its fasteners, element: column_splice,
         given: {fasteners: given, group.on_web: false, F_edge: 0, F_y: 10 kN, F_d: 10 kN,
                 R_d: 100 kN},
         status: pass, demand: 10.00 kN, capacity: 100.0 kN}
      - {name: Bolts beside a ring of weld take the shear as if alone,
         given: {fasteners: given, column.shape: round, F_edge: 0, F_y: 0, F_along: 0, M_j: 0,
                 V: 40 kN, R_d: 100 kN, weld: given, weld.type: fillet, weld.flange_length: 400},
         status: pass, demand: 20.00 kN, capacity: 100.0 kN}
