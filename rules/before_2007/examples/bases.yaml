# Worked examples for bases and their anchors.

rules:
  anchor.tension:
    examples:
      - {name: 120 MPa on the stress area,
         given: {anchors: given, d_a: 20, anchors.grade: 4.6, T: 20 kN, uplift_may_be_hidden: false,
                 lateral: false},
         status: pass, demand: 20.00 kN, capacity: 29.40 kN}
      - {name: A quarter more with wind,
         given: {anchors: given, d_a: 20, anchors.grade: 4.6, T: 20 kN, uplift_may_be_hidden: false,
                 lateral: true},
         status: pass, demand: 20.00 kN, capacity: 36.75 kN}

  base.shear:
    examples:
      - {name: 80 MPa on an anchor's shank,
         given: {L: 500, B: 400, R_f: 0, anchors.count: 1, uplift_may_be_hidden: false,
                 anchors: given, d_a: 20, anchors.grade: 4.6, t: 20, lateral: false, interaction: 0,
                 load.shear: 15 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: pass, demand: 15.00 kN, capacity: 25.13 kN}
      - {name: Or 250 MPa on a thin plate,
         given: {L: 500, B: 400, R_f: 0, anchors.count: 1, uplift_may_be_hidden: false,
                 anchors: given, d_a: 20, anchors.grade: 4.6, t: 4, lateral: false, interaction: 0,
                 load.shear: 15 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: pass, demand: 15.00 kN, capacity: 20.00 kN}

  anchor.combined:
    examples:
      - {name: The ratios sum to at most 1.4,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 2, uplift_may_be_hidden: false,
                 anchors: given, anchors.positions: 100 0; -100 0, V_allowed: 100 kN, T: 30 kN,
                 T_allowed: 60 kN, load.shear: 120 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: pass, demand: 1.100, capacity: 1.400}
