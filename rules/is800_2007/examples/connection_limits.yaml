# Examples for throats, holes, anchor ends and least actions.

rules:
  weld.min-throat:
    examples:
      - {name: A 6 mm fillet has throat enough, codes: [is800_2007, is800_2007_wsm],
         given: {weld.size: 6},
         status: pass, demand: 3.000 mm, capacity: 4.200 mm}
      - {name: A 4 mm one on the web has not, codes: [is800_2007, is800_2007_wsm],
         given: {weld.size: 6, weld.web_length: 400, weld.web_size: 4},
         status: fail, demand: 3.000 mm, capacity: 2.800 mm}
      - {name: Exactly at the limit, codes: [is800_2007, is800_2007_wsm],
         given: {weld.size: 6, t_t: 3},
         status: pass, demand: 3.000 mm, capacity: 3.000 mm}
      - {name: With no fillet it does not apply, codes: [is800_2007, is800_2007_wsm],
         status: not_applicable}
      - {name: A web's size with no length is no weld, codes: [is800_2007, is800_2007_wsm],
         given: {weld.size: 6, weld.web_size: 4},
         status: pass, demand: 3.000 mm, capacity: 4.200 mm}

  weld.max-throat:
    examples:
      - {name: A fillet as large as the flange is thick passes, codes: [is800_2007, is800_2007_wsm],
         given: {weld.size: 10, t_welded: 25, t_fc: 10},
         status: pass, demand: 0.7000, capacity: 1.000}
      - {name: A 10 mm fillet on a 5 mm web fails, codes: [is800_2007, is800_2007_wsm],
         given: {weld.size: 10, t_welded: 25, t_fc: 10, weld.web_length: 400, t_wc: 5,
                 t_web_welded: 25},
         status: fail, demand: 1.400, capacity: 1.000}
      - {name: A thin plate is exactly at the limit, codes: [is800_2007, is800_2007_wsm],
         given: {weld.size: 10, t_welded: 7, t_fc: 10},
         status: pass, demand: 1.000, capacity: 1.000}
      - {name: A web of unknown thickness is left out, codes: [is800_2007, is800_2007_wsm],
         given: {weld.size: 10, t_welded: 25, t_fc: 10, weld.web_length: 400, t_web_welded: 25},
         status: pass, demand: 0.7000, capacity: 1.000}
      - {name: So is a web with no weld, codes: [is800_2007, is800_2007_wsm],
         given: {weld.size: 10, t_welded: 25, t_fc: 10, t_wc: 5, t_web_welded: 25},
         status: pass, demand: 0.7000, capacity: 1.000}
      - {name: And a web plate that is not given, codes: [is800_2007, is800_2007_wsm],
         given: {weld.size: 10, t_welded: 25, t_fc: 10, weld.web_length: 400, t_wc: 5},
         status: pass, demand: 0.7000, capacity: 1.000}
      - {name: With no fillet it does not apply, codes: [is800_2007, is800_2007_wsm],
         given: {t_welded: 25, t_fc: 10},
         status: not_applicable}
      - {name: The plate counts where the flange is not given, codes: [is800_2007, is800_2007_wsm],
         given: {weld.size: 10, t_welded: 14},
         status: pass, demand: 0.5000, capacity: 1.000}
      - {name: The flange's weld may govern beside a web's, codes: [is800_2007, is800_2007_wsm],
         given: {weld.size: 10, t_welded: 14, weld.web_length: 400, weld.web_size: 5, t_wc: 14,
                 t_web_welded: 14},
         status: pass, demand: 0.5000, capacity: 1.000}
      - {name: A web's weld is checked alone, codes: [is800_2007, is800_2007_wsm],
         given: {t_welded: 14, weld.web_length: 400, weld.web_size: 5, t_wc: 14, t_web_welded: 14},
         status: pass, demand: 0.2500, capacity: 1.000}

  weld.usual-throat:
    examples:
      - {name: More than 0.7 needs a reason, codes: [is800_2007, is800_2007_wsm],
         given: {k_tf: 0.71},
         status: warning}
      - {name: A 7.6 mm web on a thick plate can have no less than 8 mm,
         codes: [is800_2007, is800_2007_wsm],
         given: {weld.web_length: 400, weld.web_size: 8, t_wc: 7.6, t_web: 7.6, t_web_welded: 40},
         status: not_applicable}
      - {name: On a thinner plate it could have 6 mm,
         codes: [is800_2007, is800_2007_wsm],
         given: {weld.web_length: 400, weld.web_size: 8, t_wc: 7.6, t_web: 7.6, t_web_welded: 32},
         finds: {s_least_w: 6, k_chosen: 0.7368}, status: warning}
      - {name: The size after 8.3 mm is 10 mm,
         codes: [is800_2007, is800_2007_wsm],
         given: {weld.size: 10, t_fc: 8.3, t_flange: 8.3, t_welded: 40},
         status: not_applicable}
      - {name: The size after 6.4 mm is 8 mm,
         codes: [is800_2007, is800_2007_wsm],
         given: {weld.size: 9, t_fc: 6.4, t_flange: 6.4, t_welded: 40},
         finds: {s_least_f: 8, k_chosen: 0.9844}, status: warning}
      - {name: The least throat asks 5 mm of a 4.5 mm flange,
         codes: [is800_2007, is800_2007_wsm],
         given: {weld.size: 5, t_fc: 4.5, t_flange: 4.5, t_welded: 10},
         status: not_applicable}
      - {name: It does not ask 6 mm,
         codes: [is800_2007, is800_2007_wsm],
         given: {weld.size: 6, t_fc: 4.5, t_flange: 4.5, t_welded: 10},
         finds: {s_least_f: 5, k_chosen: 0.9333}, status: warning}
      - {name: The web's least weld does not excuse the flange's,
         codes: [is800_2007, is800_2007_wsm],
         given: {weld.size: 12, t_fc: 10.6, t_flange: 10.6, t_welded: 40,
                 weld.web_length: 400, weld.web_size: 8, t_wc: 7.6, t_web: 7.6, t_web_welded: 40},
         finds: {k_chosen: 0.7925}, status: warning}
      - {name: A weld whose least size is unknown is not excused,
         codes: [is800_2007, is800_2007_wsm],
         given: {k_tw: 0.8},
         status: warning}
      - {name: 0.7 itself is usual, codes: [is800_2007, is800_2007_wsm],
         given: {k_tf: 0.7},
         status: not_applicable}
      - {name: "Past the greatest throat, that rule fails instead",
         codes: [is800_2007, is800_2007_wsm],
         given: {k_tf: 1.05},
         status: not_applicable}
      - {name: With no fillet it does not apply, codes: [is800_2007, is800_2007_wsm],
         status: not_applicable}
      - {name: A web of unknown thickness is left out, codes: [is800_2007, is800_2007_wsm],
         given: {k_tf: 0.6, weld.web_length: 400},
         status: not_applicable}
      - {name: A column with no weld is not asked for one, codes: [is800_2007, is800_2007_wsm],
         given: {t_web: 7, t_web_welded: 32},
         status: not_applicable}

  anchor.end:
    examples:
      - {name: A hooked anchor may pull, codes: [is800_2007, is800_2007_wsm],
         given: {anchors_pull: true, anchors.end: hook},
         status: pass}
      - {name: A straight one should not, codes: [is800_2007, is800_2007_wsm],
         given: {anchors_pull: true, anchors.end: straight},
         status: warning}
      - {name: A slack one may be straight, codes: [is800_2007, is800_2007_wsm],
         given: {anchors_pull: false, anchors.end: straight},
         status: not_applicable}

  connection.minimum-action:
    examples:
      - {name: The flanges carry 0.3 of the stated capacity, codes: [is800_2007, is800_2007_wsm],
         given: {member_capacity: given, member_capacity.axial: 2000 kN, machined: false, P: 500 kN,
                 M: 0, z: 400, flange_is_fastened: false, R_w: 400 kN},
         status: pass, demand: 300.0 kN, capacity: 400.0 kN}
      - {name: The web's weld takes its share, codes: [is800_2007, is800_2007_wsm],
         given: {member_capacity: given, member_capacity.axial: 2000 kN, machined: false, P: 500 kN,
                 M: 0, z: 400, flange_is_fastened: false, R_w: 400 kN, k_web: 0.2},
         status: pass, demand: 240.0 kN, capacity: 400.0 kN}
      - {name: A rigid base carries half the moment capacity, codes: [is800_2007, is800_2007_wsm],
         given: {member_capacity: given, member_capacity.axial: 2000 kN, machined: false, P: 500 kN,
                 M: 10 kNm, z: 400, flange_is_fastened: false, R_w: 400 kN,
                 member_capacity.moment: 400 kNm},
         status: fail, demand: 500.0 kN, capacity: 400.0 kN}
      - {name: A pinned one need not, codes: [is800_2007, is800_2007_wsm],
         given: {member_capacity: given, member_capacity.axial: 2000 kN, machined: false, P: 500 kN,
                 M: 0, z: 400, flange_is_fastened: false, R_w: 400 kN,
                 member_capacity.moment: 400 kNm},
         status: pass, demand: 300.0 kN, capacity: 400.0 kN}
      - {name: A moment capacity alone, codes: [is800_2007, is800_2007_wsm],
         given: {member_capacity: given, machined: false, P: 500 kN, M: 10 kNm, z: 400,
                 flange_is_fastened: false, R_w: 400 kN, member_capacity.moment: 200 kNm},
         status: pass, demand: 250.0 kN, capacity: 400.0 kN}
      - {name: "Fasteners under a pull, exactly at the limit", codes: [is800_2007, is800_2007_wsm],
         given: {member_capacity: given, member_capacity.axial: 2000 kN, machined: true, P: -10 kN,
                 M: 10 kNm, z: 400, flange_is_fastened: true, R_w: 400 kN, R_d: 300 kN},
         status: pass, demand: 300.0 kN, capacity: 300.0 kN}
      - {name: A machined end in compression bears instead, codes: [is800_2007, is800_2007_wsm],
         given: {member_capacity: given, member_capacity.axial: 2000 kN, machined: true, P: 500 kN,
                 M: 0, z: 400, flange_is_fastened: false, R_w: 400 kN},
         status: not_applicable}
      - {name: A butt weld is as strong as the member, codes: [is800_2007, is800_2007_wsm],
         given: {member_capacity: given, member_capacity.axial: 2000 kN, machined: false, P: 500 kN,
                 M: 0, z: 400, flange_is_fastened: false, R_w: 400 kN, butt_welded: true},
         status: not_applicable}
      - {name: With no stated capacity the loads govern, codes: [is800_2007, is800_2007_wsm],
         given: {member_capacity.axial: 2000 kN, machined: false, P: 500 kN, M: 0, z: 400,
                 flange_is_fastened: false, R_w: 400 kN},
         status: not_applicable}

  fastener.slip:
    examples:
      - {name: Oversize holes slip sooner,
         given: {group.type: hsfg, group.no_slip_at: service, group_is_loaded: true, d: 20,
                 group.grade: 8.8, n: 4, n_r: 2, p: 60, group.slip_factor: 0.5, F_d: 100 kN,
                 group.holes: oversize},
         status: pass, demand: 100.0 kN, capacity: 220.0 kN}
      - {name: Long slots sooner still,
         given: {group.type: hsfg, group.no_slip_at: service, group_is_loaded: true, d: 20,
                 group.grade: 8.8, n: 4, n_r: 2, p: 60, group.slip_factor: 0.5, F_d: 100 kN,
                 group.holes: long_slot},
         status: pass, demand: 100.0 kN, capacity: 181.2 kN}
      - {name: "Half the compression fails it, and the code asks for none",
         element: column_splice, codes: [is800_2007],
         given: {machined: true, P: 1000 kN, M: 0, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400, b_j: 250,
                 group.on_web: false, group.type: hsfg, fasteners: given, group_is_loaded: true,
                 n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0, R_slip: 55 kN,
                 must_not_slip: false},
         status: fail, demand: 250.0 kN, capacity: 200.0 kN, basis: practice}
      - {name: A pass stays code, element: column_splice, codes: [is800_2007],
         given: {machined: true, P: 600 kN, M: 0, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400, b_j: 250,
                 group.on_web: false, group.type: hsfg, fasteners: given, group_is_loaded: true,
                 n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0, R_slip: 55 kN,
                 must_not_slip: false},
         status: pass, demand: 150.0 kN, capacity: 200.0 kN, basis: code}
      - {name: Tension that the connection cannot carry is code,
         element: column_splice, codes: [is800_2007],
         given: {machined: true, P: 1000 kN, M: 284 kNm, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, group.on_web: false, group.type: hsfg, fasteners: given,
                 group_is_loaded: true, n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0,
                 R_slip: 55 kN, must_not_slip: false},
         status: fail, demand: 960.0 kN, capacity: 200.0 kN, basis: code}
      - {name: Less tension is not, element: column_splice, codes: [is800_2007],
         given: {machined: true, P: 1000 kN, M: 276 kNm, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, group.on_web: false, group.type: hsfg, fasteners: given,
                 group_is_loaded: true, n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0,
                 R_slip: 55 kN, must_not_slip: false},
         status: fail, demand: 940.0 kN, capacity: 200.0 kN, basis: practice}
      - {name: Unmachined ends are code, element: column_splice, codes: [is800_2007],
         given: {machined: false, P: 1000 kN, M: 0, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400, b_j: 250,
                 group.on_web: false, group.type: hsfg, fasteners: given, group_is_loaded: true,
                 n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0, R_slip: 55 kN,
                 must_not_slip: false},
         status: fail, demand: 500.0 kN, capacity: 200.0 kN, basis: code}
      - {name: A force across adds to what the code asks,
         element: column_splice, codes: [is800_2007],
         given: {machined: true, P: 1000 kN, M: 264 kNm, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, group.on_web: false, group.type: hsfg, fasteners: given,
                 group_is_loaded: true, n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 130 kN,
                 M_j: 0, R_slip: 55 kN, must_not_slip: false},
         status: fail, demand: 919.2 kN, capacity: 200.0 kN, basis: code}
      - {name: A smaller one leaves it practice, element: column_splice, codes: [is800_2007],
         given: {machined: true, P: 1000 kN, M: 264 kNm, M_y: 0, V: 0, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, group.on_web: false, group.type: hsfg, fasteners: given,
                 group_is_loaded: true, n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 110 kN,
                 M_j: 0, R_slip: 55 kN, must_not_slip: false},
         status: fail, demand: 916.6 kN, capacity: 200.0 kN, basis: practice}
      - {name: The web carries no share, element: column_splice, codes: [is800_2007],
         given: {machined: true, P: 1000 kN, M: 0, M_y: 0, V: 250 kN, V_y: 0, M_t: 0, z: 400,
                 b_j: 250, group.on_web: true, group.type: hsfg, fasteners: given,
                 group_is_loaded: true, n: 4, n_r: 2, p: 60, e_end: 30, d: 20, F_across: 0, M_j: 0,
                 R_slip: 55 kN, must_not_slip: false},
         status: fail, demand: 250.0 kN, capacity: 200.0 kN, basis: code}

  base.shear:
    examples:
      - {name: Close anchors bear less,
         given: {L: 500, B: 400, R_f: 0, anchors: given, anchors.count: 2,
                 anchors.positions: 100 0; -100 0, T: 0, uplift_may_be_hidden: false,
                 load.shear: 20 kN, load.shear_minor: 0, load.torsion: 0, d_a: 24,
                 anchors.grade: 8.8, t: 4, f_u: 410 MPa, anchors.least_edge: 100,
                 anchors.least_spacing: 60},
         status: pass, demand: 10.00 kN, capacity: 40.87 kN}
      - {name: So do those near an edge,
         given: {L: 500, B: 400, R_f: 0, anchors: given, anchors.count: 2,
                 anchors.positions: 100 0; -100 0, T: 0, uplift_may_be_hidden: false,
                 load.shear: 20 kN, load.shear_minor: 0, load.torsion: 0, d_a: 24,
                 anchors.grade: 8.8, t: 4, f_u: 410 MPa, anchors.least_edge: 39,
                 anchors.least_spacing: 200},
         status: pass, demand: 10.00 kN, capacity: 39.36 kN}
      - {name: Anchors with room bear in full,
         given: {L: 500, B: 400, R_f: 0, anchors: given, anchors.count: 2,
                 anchors.positions: 100 0; -100 0, T: 0, uplift_may_be_hidden: false,
                 load.shear: 20 kN, load.shear_minor: 0, load.torsion: 0, d_a: 24,
                 anchors.grade: 8.8, t: 4, f_u: 410 MPa, anchors.least_edge: 100,
                 anchors.least_spacing: 200},
         status: pass, demand: 10.00 kN, capacity: 78.72 kN}
      - {name: "Oversize holes bear 0.7, even with washers",
         given: {L: 500, B: 400, R_f: 0, anchors: given, anchors.count: 2,
                 anchors.positions: 100 0; -100 0, T: 0, uplift_may_be_hidden: false,
                 load.shear: 20 kN, load.shear_minor: 0, load.torsion: 0, d_a: 24,
                 anchors.grade: 8.8, t: 4, f_u: 410 MPa, anchors.least_edge: 100,
                 anchors.least_spacing: 200, anchors.holes: oversize, anchors.welded_washers: true},
         status: pass, demand: 10.00 kN, capacity: 55.10 kN}

  weld.strength:
    examples:
      - {name: "Each of two side runs is longer than 150 throats, and is reduced",
         element: column_splice,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 1800,
                 f_wd: 100 MPa, F_edge: 200 kN},
         status: pass, demand: 200.0 kN, capacity: 993.6 kN}
      - {name: A stated lap is the run, element: column_splice,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 1800,
                 f_wd: 100 MPa, F_edge: 200 kN, weld.lap: 800},
         status: pass, demand: 200.0 kN, capacity: 1008 kN}

  weld.shear:
    examples:
      - {name: A run on a web plate is no longer than the plate, element: column_splice,
         given: {web_is_welded: true, weld.size: 5, weld.web_length: 1400, f_wd: 100 MPa, V: 100 kN,
                 web_plates.width: 600},
         status: pass, demand: 100.0 kN, capacity: 476.0 kN}
