# Worked examples for bases and their anchors.

rules:
  base.pedestal-bearing:
    examples:
      - {name: A quarter of the concrete's strength,
         given: {stable: true, f_ck: 20 MPa, p_max: 4.5 MPa},
         status: pass, demand: 4.500 MPa, capacity: 5.000 MPa}
      - {name: A stated stress replaces it,
         given: {stable: true, f_ck: 20 MPa, p_max: 4.5 MPa, pedestal.permissible_bearing: 4 MPa},
         status: fail, demand: 4.500 MPa, capacity: 4.000 MPa}
      - {name: The modular ratio is 280 over 3 times 7 for M20,
         given: {L: 400, B: 250, P: 16.1 kN, anchors: given, anchors.positions: -125 0,
                 A_na: 301.71 mm2, load.moment: 7.07 kNm, load.moment_minor: 0 kNm, f_ck: 20 MPa,
                 sigma_ped: 9 MPa},
         status: pass, demand: 2.177 MPa, capacity: 9.000 MPa}

  base.shear:
    examples:
      - {name: Friction has a factor of safety of 1.4,
         given: {L: 500, B: 400, anchors.count: 0, uplift_may_be_hidden: false, P: 280 kN,
                 load.shear: 50 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: pass, demand: 50.00 kN, capacity: 90.00 kN}

  base.grout-bearing:
    examples:
      - {name: Within a quarter of the grout's strength,
         given: {stable: true, f_ck: 25 MPa, pedestal.grout: 20 MPa, p_max: 4 MPa},
         status: pass, demand: 4.000 MPa, capacity: 5.000 MPa}
      - {name: Exactly at the limit,
         given: {stable: true, f_ck: 25 MPa, pedestal.grout: 20 MPa, p_max: 5 MPa},
         status: pass, demand: 5.000 MPa, capacity: 5.000 MPa}
      - {name: Too much,
         given: {stable: true, f_ck: 25 MPa, pedestal.grout: 20 MPa, p_max: 6 MPa},
         status: warning, demand: 6.000 MPa, capacity: 5.000 MPa}
      - {name: Stronger grout needs no check,
         given: {stable: true, f_ck: 25 MPa, pedestal.grout: 30 MPa},
         status: not_applicable}
      - {name: "No grout, no rule",
         given: {stable: true, f_ck: 25 MPa},
         status: not_applicable}
      - {name: A base that overturns has no pressure,
         given: {stable: false, f_ck: 25 MPa, pedestal.grout: 20 MPa},
         status: not_applicable}
      - {name: With no concrete stated there is nothing to compare,
         given: {stable: true, pedestal.grout: 20 MPa},
         status: not_applicable}
