# Worked examples for prying, and for anchors that bend or stand clear of the concrete.

rules:
  anchor.prying:
    examples:
      - {name: A thin plate pries,
         given: &prying {anchors_may_pull: true, uplift_may_be_hidden: false, d_a: 24,
           f_uba: 400 MPa, t: 16, f_yp: 250 MPa, anchor.widths: 100, anchor.levers: 50, l_pry: 50,
           b_pry: 100, l_over: 60, T_i: 40 kN, T_allowed: 100 kN},
         codes: [is800_2007], status: pass, demand: 75.02 kN, capacity: 100.0 kN}
      - {name: Working stress finds the force at 1.5 times the load,
         given: {<<: *prying},
         codes: [is800_1962, is800_1984, is800_2007_wsm], status: pass, demand: 76.00 kN,
         capacity: 100.0 kN}
      - {name: A short overhang pries harder,
         given: {<<: *prying, l_over: 12},
         codes: [is800_2007], status: warning, demand: 109.2 kN, capacity: 100.0 kN}
      - {name: A small tension does not pry,
         given: {<<: *prying, T_i: 2 kN},
         codes: [is800_2007], status: pass, demand: 2.000 kN, capacity: 100.0 kN}
      - {name: The anchor stretches just too little for the edge to lift,
         given: {<<: *prying, t: 25, t_grout: 19},
         codes: [is800_2007], status: pass, demand: 57.12 kN, capacity: 100.0 kN}
      - {name: It stretches just enough,
         given: {<<: *prying, t: 25, pedestal.grout_thickness: 20},
         codes: [is800_2007], status: pass, demand: 40.00 kN, capacity: 100.0 kN}
      - {name: The key's grout counts as well,
         given: {<<: *prying, t: 25, shear_key.grout_thickness: 20},
         codes: [is800_2007], status: pass, demand: 40.00 kN, capacity: 100.0 kN}
      - {name: Grout that is not stated adds nothing,
         given: {<<: *prying, t: 25, L_lift: 229},
         codes: [is800_2007], status: pass, demand: 57.12 kN, capacity: 100.0 kN}
      - {name: Within the limit,
         given: {anchors_may_pull: true, uplift_may_be_hidden: false, T_Q: 50 kN,
           T_allowed: 100 kN},
         status: pass, demand: 50.00 kN, capacity: 100.0 kN}
      - {name: Exactly at the limit,
         given: {anchors_may_pull: true, uplift_may_be_hidden: false, T_Q: 100 kN,
           T_allowed: 100 kN},
         status: pass, demand: 100.0 kN, capacity: 100.0 kN}
      - {name: Just over the limit,
         given: {anchors_may_pull: true, uplift_may_be_hidden: false, T_Q: 101 kN,
           T_allowed: 100 kN},
         status: warning, demand: 101.0 kN, capacity: 100.0 kN}
      - {name: A converted wind load may hide uplift,
         given: {anchors_may_pull: true, uplift_may_be_hidden: true, T_Q: 50 kN, T_allowed: 100 kN},
         status: warning}
      - {name: A plate that stands off cannot pry,
         given: {anchors_may_pull: true, anchors.stand_off: 40},
         status: not_applicable}
      - {name: "No tension, no rule",
         given: {anchors_may_pull: false},
         status: not_applicable}
      - {name: "Too much tension, with no prying, still warns",
         given: &unpried {anchors_may_pull: true, uplift_may_be_hidden: false, Q_a: 0 kN, T: 101 kN,
           T_i: 101 kN, T_allowed: 100 kN},
         status: warning}
      - {name: Tension at the limit is still judged,
         given: {<<: *unpried, T: 100 kN, T_i: 100 kN},
         status: pass, demand: 100.0 kN, capacity: 100.0 kN}
      - {name: So is too much tension with prying,
         given: {<<: *unpried, Q_a: 9 kN},
         status: warning, demand: 110.0 kN, capacity: 100.0 kN}
  anchor.bending:
    examples:
      - {name: "While friction holds, thick grout bends no anchor",
         given: &gripped {anchors: given, t_grout: 100, slides: false, key_takes_shear: false},
         status: not_applicable}
      - {name: Nor where a key takes the shear,
         given: {<<: *gripped, slides: true, key_takes_shear: true},
         status: not_applicable}
      - {name: Nor with no anchors,
         given: {t_grout: 100, slides: true, key_takes_shear: false},
         status: not_applicable}
      - {name: Thick grout,
         given: {anchors_take_shear: true, uplift_may_be_hidden: false, d_a: 24, f_yba: 240 MPa,
           t: 20, V_a: 4 kN, T: 30 kN, T_allowed: 100 kN, t_grout: 51},
         codes: [is800_2007], status: pass, utilisation: 0.8961}
      - {name: "Working stress, with wind",
         given: {anchors_take_shear: true, uplift_may_be_hidden: false, d_a: 24, f_yba: 240 MPa,
           t: 20, V_a: 4 kN, T: 30 kN, T_allowed: 100 kN, t_grout: 60, k_anchor: 1.25},
         codes: [is800_1962, is800_1984, is800_2007_wsm], status: fail, utilisation: 1.079}
      - {name: A stand-off of three diameters,
         given: {anchors_take_shear: true, uplift_may_be_hidden: false, d_a: 24, f_yba: 240 MPa,
           t: 20, V_a: 4 kN, T: 30 kN, T_allowed: 100 kN, anchors.stand_off: 72},
         codes: [is800_2007], status: fail, utilisation: 1.068}
      - {name: A greater one may buckle,
         given: {anchors_take_shear: true, uplift_may_be_hidden: false, d_a: 24, f_yba: 240 MPa,
           t: 20, V_a: 1 kN, T: 30 kN, T_allowed: 100 kN, anchors.stand_off: 73},
         codes: [is800_2007], status: unchecked}
      - {name: Grout of 50 mm,
         given: {anchors_take_shear: true, uplift_may_be_hidden: false, d_a: 24, f_yba: 240 MPa,
           t: 20, V_a: 4 kN, T: 30 kN, T_allowed: 100 kN, t_grout: 50},
         status: not_applicable}
      - {name: Grout that is not stated,
         given: {anchors_take_shear: true, uplift_may_be_hidden: false, d_a: 24, f_yba: 240 MPa,
           t: 20, V_a: 4 kN, T: 30 kN, T_allowed: 100 kN},
         status: not_applicable}
      - {name: "Thick grout, with no shear on the anchors",
         given: {anchors_take_shear: false, uplift_may_be_hidden: false, d_a: 24, f_yba: 240 MPa,
           t: 20, V_a: 4 kN, T: 30 kN, T_allowed: 100 kN, t_grout: 60},
         status: not_applicable}
      - {name: Within the limit,
         given: {anchors_bend: true, d_a: 24, uplift_may_be_hidden: false, u_bend: 0.5},
         status: pass, utilisation: 0.5000}
      - {name: Exactly at the limit,
         given: {anchors_bend: true, d_a: 24, uplift_may_be_hidden: false, u_bend: 1},
         status: pass, utilisation: 1.000}
      - {name: Just over the limit,
         given: {anchors_bend: true, d_a: 24, uplift_may_be_hidden: false, u_bend: 1.01},
         status: fail, utilisation: 1.010}
      - {name: A converted wind load may hide uplift,
         given: {anchors_bend: true, d_a: 24, uplift_may_be_hidden: true, u_bend: 0.5},
         status: unchecked}
      - {name: Four anchors that stand off share the axial force and both moments,
         given: &stand_off {uplift_may_be_hidden: false, anchors.stand_off: 40, d_a: 24, t: 20,
           V_a: 0 kN, M_da: 1 kNm, T_allowed: 100 kN, A_m: 5000 mm2, P: 80 kN, load.moment: 12 kNm,
           load.moment_minor: 4 kNm, anchors.count: 4, anchors.centre_along: 0,
           anchors.centre_across: 0, S_xx: 90000 mm2, S_yy: 40000 mm2, S_xy: 0 mm2,
           anchor.along: 150, anchor.across: 100},
         status: pass, utilisation: 0.5000}
      - {name: Three anchors that are not about the centre,
         given: {<<: *stand_off, P: -60 kN, load.moment: 5 kNm, load.moment_minor: -3 kNm,
           anchors.count: 3, anchors.centre_along: 60, anchors.centre_across: 30, S_xx: 48600 mm2,
           S_yy: 48600 mm2, S_xy: 24300 mm2, anchor.along: -120, anchor.across: -60},
         status: pass, utilisation: 0.5185}
      - {name: Anchors in one line cannot hold the plate,
         given: {<<: *stand_off, P: -60 kN, load.moment: 5 kNm, load.moment_minor: -3 kNm,
           anchors.count: 3, anchors.centre_along: 60, anchors.centre_across: 30, S_xx: 20000 mm2,
           S_yy: 20000 mm2, S_xy: 20000 mm2, anchor.along: -120, anchor.across: -60},
         status: unchecked}
