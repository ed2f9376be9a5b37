# Worked examples for bases and their anchors.

rules:
  base.bearing:
    examples:
      - {name: 0.6 of the concrete's strength,
         given: {stable: true, f_ck: 20 MPa, p_max: 10 MPa},
         status: pass, demand: 10.00 MPa, capacity: 12.00 MPa}
      - {name: Exactly at the limit,
         given: {stable: true, f_ck: 20 MPa, p_max: 12 MPa},
         status: pass, demand: 12.00 MPa, capacity: 12.00 MPa}
      - {name: Weaker grout governs,
         given: {stable: true, f_ck: 20 MPa, p_max: 10 MPa, pedestal.grout: 15 MPa},
         status: fail, demand: 10.00 MPa, capacity: 9.000 MPa}
      - {name: A base that overturns has no pressure,
         given: {stable: false, f_ck: 20 MPa},
         status: not_applicable}
      - {name: Nor on its grout, codes: is800_2007,
         given: {stands_off: true, stable: true, L: 500, B: 400, P: 100, M: 0, M_y: 0,
                 limit_state: true},
         status: not_applicable}

  base.pedestal-bearing:
    examples:
      - {name: 0.45 of the concrete's strength,
         given: {stable: true, f_ck: 20 MPa, p_max: 8 MPa},
         status: pass, demand: 8.000 MPa, capacity: 9.000 MPa}
      - {name: A stated working stress is not used,
         given: {stable: true, f_ck: 20 MPa, p_max: 8 MPa, pedestal.permissible_bearing: 4 MPa},
         status: pass, demand: 8.000 MPa, capacity: 9.000 MPa}
      - {name: The modular ratio is E over 5000 root fck,
         given: {L: 400, B: 250, P: 16.1 kN, anchors: given, anchors.positions: -125 0,
                 A_na: 301.71 mm2, load.moment: 7.07 kNm, load.moment_minor: 0 kNm, f_ck: 25 MPa,
                 sigma_ped: 9 MPa},
         status: pass, demand: 2.585 MPa, capacity: 9.000 MPa}

  base.shear:
    examples:
      - {name: Friction is 0.45 of the load,
         given: {L: 500, B: 400, anchors.count: 0, uplift_may_be_hidden: false, P: 200 kN,
                 load.shear: 50 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: pass, demand: 50.00 kN, capacity: 90.00 kN}
      - {name: Uplift leaves none,
         given: {L: 500, B: 400, anchors.count: 0, uplift_may_be_hidden: false, P: -200 kN,
                 load.shear: 50 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: fail, demand: 50.00 kN, capacity: 0 kN}
      - {name: An M20 anchor of grade 4.6 in shear,
         given: {L: 500, B: 400, R_f: 0, anchors.count: 1, uplift_may_be_hidden: false,
                 anchors: given, d_a: 20, anchors.grade: 4.6, f_u: 410 MPa, t: 20,
                 anchors.least_edge: 100, interaction: 0, load.shear: 30 kN, load.shear_minor: 0 kN,
                 load.torsion: 0 kNm},
         status: pass, demand: 30.00 kN, capacity: 45.26 kN}
      - {name: "It bears on a thin plate, near the edge",
         given: {L: 500, B: 400, R_f: 0, anchors.count: 1, uplift_may_be_hidden: false,
                 anchors: given, d_a: 20, anchors.grade: 4.6, f_u: 410 MPa, t: 4,
                 anchors.least_edge: 44, interaction: 0, load.shear: 30 kN, load.shear_minor: 0 kN,
                 load.torsion: 0 kNm},
         status: pass, demand: 30.00 kN, capacity: 43.73 kN}
      - {name: A strong anchor bears at the plate's strength,
         given: {L: 500, B: 400, R_f: 0, anchors.count: 1, uplift_may_be_hidden: false,
                 anchors: given, d_a: 20, anchors.grade: 8.8, f_u: 410 MPa, t: 4,
                 anchors.least_edge: 100, interaction: 0, load.shear: 30 kN, load.shear_minor: 0 kN,
                 load.torsion: 0 kNm},
         status: pass, demand: 30.00 kN, capacity: 65.60 kN}
      - {name: An effective area is all that grips against a torsion, element: slab_base,
         given: &gripping {L: 600, B: 600, R_f: 100 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 load.shear: 0 kN, load.shear_minor: 0 kN, load.torsion: 3 kNm,
                 by_effective_area: true, D_c: 160, B_c: 100, c: 20},
         status: pass, demand: 60.00 kN, capacity: 100.0 kN}
      - {name: It is no larger than the plate, element: slab_base,
         given: {<<: *gripping, B: 150},
         status: pass, demand: 80.00 kN, capacity: 100.0 kN}
      - {name: A plate checked as a cantilever grips all over, element: slab_base,
         given: {<<: *gripping, by_effective_area: false},
         status: pass, demand: 20.00 kN, capacity: 100.0 kN}

  anchor.tension:
    examples:
      - {name: In grade 4.6 the shank's yield governs,
         given: {anchors: given, d_a: 20, T: 50 kN, uplift_may_be_hidden: false,
                 anchors.grade: 4.6},
         status: pass, demand: 50.00 kN, capacity: 68.54 kN}
      - {name: In grade 8.8 rupture does,
         given: {anchors: given, d_a: 20, T: 50 kN, uplift_may_be_hidden: false,
                 anchors.grade: 8.8},
         status: pass, demand: 50.00 kN, capacity: 146.4 kN}

  anchor.combined:
    examples:
      - {name: The squares of the ratios are added,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 2, uplift_may_be_hidden: false,
                 anchors: given, anchors.positions: 100 0; -100 0, V_allowed: 100 kN, T: 30 kN,
                 T_allowed: 60 kN, load.shear: 120 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: pass, demand: 0.6100, capacity: 1.000}
