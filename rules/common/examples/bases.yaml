# Worked examples for bases and their anchors.

rules:
  base.equilibrium:
    examples:
      - {name: A resultant inside the plate needs no anchors,
         given: {L: 500, B: 400, uplift_may_be_hidden: false, P: 100 kN, load.moment: 24 kNm,
                 load.moment_minor: 19 kNm},
         status: pass}
      - {name: At the plate's end it overturns,
         given: {L: 500, B: 400, uplift_may_be_hidden: false, P: 100 kN, load.moment: 25 kNm,
                 load.moment_minor: 0 kNm},
         status: fail}
      - {name: Likewise at its side,
         given: {L: 500, B: 400, uplift_may_be_hidden: false, P: 100 kN, load.moment: 0 kNm,
                 load.moment_minor: 20 kNm},
         status: fail}
      - {name: Uplift needs anchors,
         given: {L: 500, B: 400, uplift_may_be_hidden: false, P: -10 kN, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm},
         status: fail}
      - {name: With anchors it is held,
         given: {L: 500, B: 400, uplift_may_be_hidden: false, P: -10 kN, anchors: given,
                 load.moment: 0 kNm, load.moment_minor: 0 kNm},
         status: pass}
      - {name: No load is in equilibrium,
         given: {L: 500, B: 400, uplift_may_be_hidden: false, P: 0, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm},
         status: pass}
      - {name: A moment alone is not,
         given: {L: 500, B: 400, uplift_may_be_hidden: false, P: 0, load.moment: 1 kNm,
                 load.moment_minor: 0 kNm},
         status: fail}
      - {name: Nor is a minor moment alone,
         given: {L: 500, B: 400, uplift_may_be_hidden: false, P: 0, load.moment: 0 kNm,
                 load.moment_minor: 1 kNm},
         status: fail}
      - {name: A converted wind load may hide an uplift,
         given: {L: 500, B: 400, uplift_may_be_hidden: true, P: 100 kN, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm},
         status: unchecked}

  base.pedestal-bearing:
    examples:
      - {name: An axial load spreads evenly,
         given: {L: 500, B: 400, sigma_ped: 9 MPa, P: 1000 kN, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm},
         status: pass, demand: 5.000 MPa, capacity: 9.000 MPa}
      - {name: 1800 kN is exactly at the limit,
         given: {L: 500, B: 400, sigma_ped: 9 MPa, P: 1800 kN, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm},
         status: pass, demand: 9.000 MPa, capacity: 9.000 MPa}
      - {name: 2000 kN is too much,
         given: {L: 500, B: 400, sigma_ped: 9 MPa, P: 2000 kN, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm},
         status: fail, demand: 10.00 MPa, capacity: 9.000 MPa}
      - {name: "Within the kern, P/A + M/Z",
         given: {L: 500, B: 400, sigma_ped: 9 MPa, P: 1000 kN, load.moment: 50 kNm,
                 load.moment_minor: 0 kNm},
         status: pass, demand: 8.000 MPa, capacity: 9.000 MPa}
      - {name: A minor moment adds likewise,
         given: {L: 500, B: 400, sigma_ped: 9 MPa, P: 1000 kN, load.moment: 0 kNm,
                 load.moment_minor: -30 kNm},
         status: pass, demand: 7.250 MPa, capacity: 9.000 MPa}
      - {name: "Past the kern, the triangular block",
         given: {L: 500, B: 400, sigma_ped: 9 MPa, anchors.positions: none, P: 500 kN,
                 load.moment: 75 kNm, load.moment_minor: 0 kNm},
         status: pass, demand: 8.333 MPa, capacity: 9.000 MPa}
      - {name: Just past the kern,
         given: {L: 500, B: 400, sigma_ped: 9 MPa, anchors.positions: none, P: 1000 kN,
                 load.moment: 91 kNm, load.moment_minor: 0 kNm},
         status: fail, demand: 10.48 MPa, capacity: 9.000 MPa}
      - {name: "Just past the kern, across",
         given: {L: 500, B: 400, sigma_ped: 9 MPa, anchors.positions: none, P: 1000 kN,
                 load.moment: 0 kNm, load.moment_minor: 73 kNm},
         status: fail, demand: 10.50 MPa, capacity: 9.000 MPa}
      - {name: Just inside the kern no solver is needed,
         given: {L: 500, B: 400, sigma_ped: 9 MPa, P: 1000 kN, load.moment: 41 kNm,
                 load.moment_minor: 33 kNm},
         status: fail, demand: 9.935 MPa, capacity: 9.000 MPa}
      - {name: "With anchors, the classical cubic",
         given: {L: 400, B: 250, P: 16.1 kN, anchors: given, anchors.positions: -125 0,
                 A_na: 301.71 mm2, modular_ratio: 13.33, load.moment: 7.07 kNm,
                 load.moment_minor: 0 kNm, sigma_ped: 9 MPa},
         status: pass, demand: 2.177 MPa, capacity: 9.000 MPa}
      - {name: Under pure uplift nothing bears,
         given: {L: 500, B: 400, sigma_ped: 9 MPa, P: -100 kN, anchors: given,
                 anchors.positions: 150 0; -150 0, A_m: 2000 mm2, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm},
         status: pass, demand: 0 MPa, capacity: 9.000 MPa}
      - {name: A base that overturns has no pressure,
         given: {L: 500, B: 400, sigma_ped: 9 MPa, P: 100 kN, load.moment: 30 kNm,
                 load.moment_minor: 0 kNm},
         status: not_applicable}
      - {name: With no pedestal size there is no gain,
         given: {L: 500, B: 400, P: 1000 kN, concrete_bearing_factor: 0.25, f_ck: 20 MPa,
                 load.moment: 0 kNm, load.moment_minor: 0 kNm},
         status: pass, demand: 5.000 MPa, capacity: 5.000 MPa}
      - {name: The smaller ratio of the sides counts,
         given: {L: 500, B: 400, P: 1000 kN, concrete_bearing_factor: 0.25, f_ck: 20 MPa,
                 load.moment: 0 kNm, load.moment_minor: 0 kNm, pedestal.length: 900,
                 pedestal.width: 600},
         status: pass, demand: 5.000 MPa, capacity: 7.500 MPa}
      - {name: The gain is at most 2,
         given: {L: 500, B: 400, P: 1000 kN, concrete_bearing_factor: 0.25, f_ck: 20 MPa,
                 load.moment: 0 kNm, load.moment_minor: 0 kNm, pedestal.length: 1500,
                 pedestal.width: 1200},
         status: pass, demand: 5.000 MPa, capacity: 10.00 MPa}
      - {name: An uplift held off-centre levers against the edge,
         given: {L: 500, B: 400, sigma_ped: 20 MPa, P: -100 kN, anchors: given,
                 anchors.positions: 100 0, A_m: 2000 mm2, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm},
         status: pass, demand: 15.34 MPa, capacity: 20.00 MPa}

  anchor.tension:
    examples:
      - {name: Two anchors share an uplift,
         given: {L: 500, B: 400, anchors: given, T_allowed: 60 kN, uplift_may_be_hidden: false,
                 P: -100 kN, anchors.positions: 150 0; -150 0, A_m: 2000 mm2, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm},
         status: pass, demand: 50.00 kN, capacity: 60.00 kN}
      - {name: The classical cubic,
         given: {anchors: given, T_allowed: 60 kN, uplift_may_be_hidden: false, L: 400, B: 250,
                 P: 16.1 kN, anchors.positions: -125 0, A_na: 301.71 mm2, modular_ratio: 13.33,
                 load.moment: 7.07 kNm, load.moment_minor: 0 kNm},
         status: pass, demand: 15.64 kN, capacity: 60.00 kN}
      - {name: 60 kN is exactly at the limit,
         given: {anchors: given, T_allowed: 60 kN, uplift_may_be_hidden: false, T: 60 kN},
         status: pass, demand: 60.00 kN, capacity: 60.00 kN}
      - {name: 70 kN is too much,
         given: {anchors: given, T_allowed: 60 kN, uplift_may_be_hidden: false, T: 70 kN},
         status: fail, demand: 70.00 kN, capacity: 60.00 kN}
      - {name: "While the whole plate bears, no anchor pulls",
         given: {L: 500, B: 400, anchors: given, T_allowed: 60 kN, uplift_may_be_hidden: false,
                 P: 1000 kN, load.moment: 10 kNm, load.moment_minor: 0 kNm},
         status: not_applicable}
      - {name: A converted wind load may hide a pull,
         given: {anchors: given, T_allowed: 60 kN, uplift_may_be_hidden: true, T: 0},
         status: unchecked}
      - {name: "No anchors, no rule",
         given: {uplift_may_be_hidden: true},
         status: not_applicable}

  anchor.embedment:
    examples:
      - {name: "A straight anchor in M20, limit state", codes: is800_2007,
         given: {anchors: given, d_a: 20, f_ck: 20 MPa, anchors.end: straight,
                 anchors.embedment: 400, uplift_may_be_hidden: false, T: 20 kN},
         status: pass, demand: 265.3 mm, capacity: 400.0 mm}
      - {name: "Too short, limit state", codes: is800_2007,
         given: {anchors: given, d_a: 20, f_ck: 20 MPa, anchors.end: straight,
                 anchors.embedment: 400, uplift_may_be_hidden: false, T: 40 kN},
         status: fail, demand: 530.5 mm, capacity: 400.0 mm}
      - {name: "Exactly at the limit, limit state", codes: is800_2007,
         given: {anchors: given, d_a: 20, f_ck: 20 MPa, anchors.end: straight,
                 anchors.embedment: 400, uplift_may_be_hidden: false, T: 30159.2894745 N},
         status: pass, demand: 400.0 mm, capacity: 400.0 mm}
      - {name: "A straight anchor in M20, working stress",
         codes: [is800_1962, is800_1984, is800_2007_wsm],
         given: {anchors: given, d_a: 20, f_ck: 20 MPa, anchors.end: straight,
                 anchors.embedment: 400, uplift_may_be_hidden: false, T: 20 kN},
         status: pass, demand: 397.9 mm, capacity: 400.0 mm}
      - {name: "Too short, working stress", codes: [is800_1962, is800_1984, is800_2007_wsm],
         given: {anchors: given, d_a: 20, f_ck: 20 MPa, anchors.end: straight,
                 anchors.embedment: 400, uplift_may_be_hidden: false, T: 40 kN},
         status: fail, demand: 795.8 mm, capacity: 400.0 mm}
      - {name: "Exactly at the limit, working stress",
         codes: [is800_1962, is800_1984, is800_2007_wsm],
         given: {anchors: given, d_a: 20, f_ck: 20 MPa, anchors.end: straight,
                 anchors.embedment: 400, uplift_may_be_hidden: false, T: 20106.192983 N},
         status: pass, demand: 400.0 mm, capacity: 400.0 mm}
      - {name: A bend is worth 8 diameters, codes: is800_2007,
         given: {anchors: given, d_a: 20, f_ck: 20 MPa, anchors.end: bend, anchors.embedment: 400,
                 uplift_may_be_hidden: false, T: 20 kN},
         status: pass, demand: 265.3 mm, capacity: 560.0 mm}
      - {name: A hook is worth 16, codes: is800_2007,
         given: {anchors: given, d_a: 20, f_ck: 20 MPa, anchors.end: hook, anchors.embedment: 400,
                 uplift_may_be_hidden: false, T: 20 kN},
         status: pass, demand: 265.3 mm, capacity: 720.0 mm}
      - {name: An end plate replaces bond,
         given: {anchors: given, d_a: 20, f_ck: 20 MPa, anchors.end: plate, anchors.embedment: 400,
                 uplift_may_be_hidden: false, T: 20 kN},
         status: not_applicable}
      - {name: An anchor that does not pull needs none,
         given: {anchors: given, d_a: 20, f_ck: 20 MPa, anchors.end: straight,
                 anchors.embedment: 400, uplift_may_be_hidden: false, T: 0},
         status: not_applicable}
      - {name: A converted wind load may hide a pull,
         given: {anchors: given, d_a: 20, f_ck: 20 MPa, anchors.end: straight,
                 anchors.embedment: 400, uplift_may_be_hidden: true, T: 0},
         status: unchecked}

  anchor.end-plate:
    examples:
      - {name: The plate bears on its net area,
         given: {anchors: given, d_a: 40, f_ck: 20 MPa, concrete_bearing_factor: 0.45,
                 anchors.end: plate, anchors.plate_size: 80, uplift_may_be_hidden: false, T: 60 kN},
         status: pass, demand: 11.67 MPa, capacity: 18.00 MPa}
      - {name: Too small a plate,
         given: {anchors: given, d_a: 40, f_ck: 20 MPa, concrete_bearing_factor: 0.45,
                 anchors.end: plate, anchors.plate_size: 80, uplift_may_be_hidden: false,
                 T: 100 kN},
         status: fail, demand: 19.44 MPa, capacity: 18.00 MPa}
      - {name: Exactly at the limit,
         given: {anchors: given, d_a: 40, f_ck: 20 MPa, concrete_bearing_factor: 0.45,
                 anchors.end: plate, anchors.plate_size: 80, uplift_may_be_hidden: false,
                 T: 92580.5328942 N},
         status: pass, demand: 18.00 MPa, capacity: 18.00 MPa}
      - {name: A hook has no plate,
         given: {anchors: given, d_a: 40, f_ck: 20 MPa, concrete_bearing_factor: 0.45,
                 anchors.end: hook, anchors.plate_size: 80, uplift_may_be_hidden: false, T: 60 kN},
         status: not_applicable}
      - {name: An anchor that does not pull needs none,
         given: {anchors: given, d_a: 40, f_ck: 20 MPa, concrete_bearing_factor: 0.45,
                 anchors.end: plate, anchors.plate_size: 80, uplift_may_be_hidden: false, T: 0},
         status: not_applicable}
      - {name: A converted wind load may hide a pull,
         given: {anchors: given, d_a: 40, f_ck: 20 MPa, concrete_bearing_factor: 0.45,
                 anchors.end: plate, anchors.plate_size: 80, uplift_may_be_hidden: true, T: 0},
         status: unchecked}

  anchor.edge:
    examples:
      - {name: One and a half holes from a rolled edge,
         given: {anchors: given, d_a: 20, anchors.edge_type: rolled, anchors.least_edge: 50},
         status: pass, demand: 33.00 mm, capacity: 50.00 mm}
      - {name: Exactly at the limit,
         given: {anchors: given, d_a: 20, anchors.edge_type: rolled, anchors.least_edge: 33},
         status: pass, demand: 33.00 mm, capacity: 33.00 mm}
      - {name: A sheared edge needs 1.7,
         given: {anchors: given, d_a: 20, anchors.edge_type: sheared, anchors.least_edge: 33},
         status: fail, demand: 37.40 mm, capacity: 33.00 mm}
      - {name: "No anchors, no rule",
         given: {d_a: 20},
         status: not_applicable}

  anchor.clearance:
    examples:
      - {name: A shank that only touches the steel passes,
         given: {anchors: given, d_a: 24, anchors.least_clearance: 12}, status: pass}
      - {name: One that cuts into it gets a warning,
         given: {anchors: given, d_a: 24, anchors.least_clearance: 11.5}, status: warning}
      - {name: "No anchors, no rule", given: {d_a: 24}, status: not_applicable}
