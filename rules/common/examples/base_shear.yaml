# Worked examples for shear at a base.

rules:
  base.shear:
    examples:
      - {name: Friction takes the resultant shear,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 load.shear: 30 kN, load.shear_minor: 40 kN, load.torsion: 0 kNm},
         status: pass, demand: 50.00 kN, capacity: 100.0 kN}
      - {name: Exactly at the limit,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 load.shear: 100 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: pass, demand: 100.0 kN, capacity: 100.0 kN}
      - {name: "With nothing but friction, more fails",
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 load.shear: 120 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: fail, demand: 120.0 kN, capacity: 100.0 kN}
      - {name: Torsion acts at a quarter of the shorter side,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 load.shear: 30 kN, load.shear_minor: 0 kN, load.torsion: 2 kNm},
         status: pass, demand: 50.00 kN, capacity: 100.0 kN}
      - {name: Torsion alone,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 load.shear: 0 kN, load.shear_minor: 0 kN, load.torsion: 2 kNm},
         status: pass, demand: 20.00 kN, capacity: 100.0 kN}
      - {name: "No shear, no rule",
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 load.shear: 0 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: not_applicable}
      - {name: A converted wind load may hide a loss of friction,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 0, uplift_may_be_hidden: true,
                 load.shear: 30 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: unchecked}
      - {name: Anchors count where they are the best path,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 2, uplift_may_be_hidden: false,
                 anchors: given, anchors.positions: 100 0; -100 0, V_allowed: 70 kN,
                 interaction: 0.5, load.shear: 120 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: pass, demand: 60.00 kN, capacity: 70.00 kN}
      - {name: The paths are not added,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 2, uplift_may_be_hidden: false,
                 anchors: given, anchors.positions: 100 0; -100 0, V_allowed: 70 kN,
                 interaction: 0.5, load.shear: 160 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: fail, demand: 80.00 kN, capacity: 70.00 kN}
      - {name: Friction counts where it is better,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 2, uplift_may_be_hidden: false,
                 anchors: given, anchors.positions: 100 0; -100 0, V_allowed: 40 kN,
                 interaction: 0.5, load.shear: 90 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: pass, demand: 90.00 kN, capacity: 100.0 kN}
      - {name: Anchors share a torsion,
         given: {L: 500, B: 400, R_f: 0, anchors.count: 2, uplift_may_be_hidden: false,
                 anchors: given, anchors.positions: 100 0; -100 0, V_allowed: 70 kN,
                 interaction: 0.5, load.shear: 0 kN, load.shear_minor: 0 kN, load.torsion: 10 kNm},
         status: pass, demand: 50.00 kN, capacity: 70.00 kN}
      - {name: One anchor takes all the shear,
         given: {L: 500, B: 400, R_f: 0, anchors.count: 1, uplift_may_be_hidden: false,
                 anchors: given, V_allowed: 70 kN, interaction: 0.5, load.shear: 60 kN,
                 load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: pass, demand: 60.00 kN, capacity: 70.00 kN}
      - {name: One anchor resists no torsion,
         given: {L: 500, B: 400, R_f: 10 kN, anchors.count: 1, uplift_may_be_hidden: false,
                 anchors: given, V_allowed: 70 kN, interaction: 0.5, load.shear: 10 kN,
                 load.shear_minor: 0 kN, load.torsion: 1 kNm},
         status: fail, demand: 20.00 kN, capacity: 10.00 kN}
      - {name: Friction that just suffices needs nothing known of the anchors,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 2, uplift_may_be_hidden: false,
                 anchors: given, anchors.positions: 100 0; -100 0, interaction: 0.5,
                 load.shear: 95 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: pass, demand: 95.00 kN, capacity: 100.0 kN}
      - {name: Friction that does not suffice does,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 2, uplift_may_be_hidden: false,
                 anchors: given, anchors.positions: 100 0; -100 0, interaction: 0.5,
                 load.shear: 120 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: unchecked}
      - {name: A key counts where it is the best path,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, R_kb: 180 kN, R_km: 200 kN,
                 load.shear: 150 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: pass, demand: 150.0 kN, capacity: 180.0 kN}
      - {name: Its bending may govern,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, R_kb: 180 kN, R_km: 140 kN,
                 load.shear: 150 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: fail, demand: 150.0 kN, capacity: 140.0 kN}
      - {name: A shear across the web meets the key's edge,
         given: {L: 500, B: 400, R_f: 0, anchors.count: 0, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, R_kb: 180 kN, R_km: 200 kN, load.shear: 40 kN,
                 load.shear_minor: 30 kN, load.torsion: 0 kNm},
         status: pass, demand: 50.00 kN, capacity: 57.97 kN}
      - {name: A key that suffices needs nothing known of the anchors,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 2, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, R_kb: 180 kN, R_km: 200 kN, anchors: given,
                 anchors.positions: 100 0; -100 0, interaction: 0.5, load.shear: 150 kN,
                 load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: pass, demand: 150.0 kN, capacity: 180.0 kN}
      - {name: Anchors that suffice need nothing known of the key,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 2, uplift_may_be_hidden: false,
                 anchors: given, anchors.positions: 100 0; -100 0, V_allowed: 70 kN,
                 interaction: 0.5, shear_key: given, load.shear: 120 kN, load.shear_minor: 0 kN,
                 load.torsion: 0 kNm},
         status: pass, demand: 60.00 kN, capacity: 70.00 kN}
      - {name: Anchors count where they are better than the key,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 2, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, R_kb: 180 kN, R_km: 200 kN, anchors: given,
                 anchors.positions: 100 0; -100 0, V_allowed: 100 kN, interaction: 0.5,
                 load.shear: 150 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: pass, demand: 75.00 kN, capacity: 100.0 kN}
      - {name: Friction counts where it is better than the key,
         given: {L: 500, B: 400, R_f: 250 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, R_kb: 180 kN, R_km: 200 kN,
                 load.shear: 150 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: pass, demand: 150.0 kN, capacity: 250.0 kN}
      - {name: "Where only a corner bears, friction has a shorter lever",
         given: &corner {L: 500, B: 400, R_f: 100 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 load.shear: 0 kN, load.shear_minor: 0 kN, load.torsion: 2 kNm, p_max: 4 MPa,
                 g_x: -0.04, g_y: -0.02, stable: true},
         status: pass, demand: 40.00 kN, capacity: 100.0 kN}
      - {name: A strip across the plate keeps the whole lever,
         given: {<<: *corner, g_y: 0.009},
         status: pass, demand: 20.00 kN, capacity: 100.0 kN}
      - {name: A plate that overturns has no pressures to go by,
         given: {<<: *corner, stable: false},
         status: pass, demand: 20.00 kN, capacity: 100.0 kN}
      - {name: A plate that lifts clear has no corner in bearing,
         given: {<<: *corner, p_max: 0 MPa},
         status: pass, demand: 20.00 kN, capacity: 100.0 kN}

  base.key-bearing:
    examples:
      - {name: The key bears below the grout,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, shear_key.depth: 125,
                 shear_key.grout_thickness: 25, concrete_bearing_factor: 0.45, f_ck: 20 MPa,
                 R_km: 400 kN, load.shear: 150 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: pass, demand: 150.0 kN, capacity: 180.0 kN}
      - {name: Exactly at the limit,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, shear_key.depth: 125,
                 shear_key.grout_thickness: 25, concrete_bearing_factor: 0.45, f_ck: 20 MPa,
                 R_km: 400 kN, load.shear: 180 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: pass, demand: 180.0 kN, capacity: 180.0 kN}
      - {name: Too much,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, shear_key.depth: 125,
                 shear_key.grout_thickness: 25, concrete_bearing_factor: 0.45, f_ck: 20 MPa,
                 R_km: 400 kN, load.shear: 200 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: fail, demand: 200.0 kN, capacity: 180.0 kN}
      - {name: A flat key shows its thickness across the web,
         given: {L: 500, B: 400, R_f: 0, anchors.count: 0, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, shear_key.depth: 125,
                 shear_key.grout_thickness: 25, concrete_bearing_factor: 0.45, f_ck: 20 MPa,
                 R_km: 400 kN, load.shear: 40 kN, load.shear_minor: 30 kN, load.torsion: 0 kNm},
         status: pass, demand: 155.2 kN, capacity: 180.0 kN}
      - {name: A key with a cross piece shows that,
         given: {L: 500, B: 400, R_f: 0, anchors.count: 0, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, shear_key.depth: 125,
                 shear_key.grout_thickness: 25, concrete_bearing_factor: 0.45, f_ck: 20 MPa,
                 R_km: 400 kN, shear_key.length: 100, load.shear: 80 kN, load.shear_minor: 30 kN,
                 load.torsion: 0 kNm},
         status: pass, demand: 100.0 kN, capacity: 180.0 kN}
      - {name: A narrow key has a short lever against torsion,
         given: {L: 500, B: 400, R_f: 0, anchors.count: 0, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, shear_key.depth: 125,
                 shear_key.grout_thickness: 25, concrete_bearing_factor: 0.45, f_ck: 20 MPa,
                 R_km: 400 kN, load.shear: 50 kN, load.shear_minor: 0 kN, load.torsion: 5 kNm},
         status: pass, demand: 150.0 kN, capacity: 180.0 kN}
      - {name: A wide key has no more than the plate's,
         given: {L: 160, B: 400, R_f: 0, anchors.count: 0, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, shear_key.depth: 125,
                 shear_key.grout_thickness: 25, concrete_bearing_factor: 0.45, f_ck: 20 MPa,
                 R_km: 400 kN, load.shear: 50 kN, load.shear_minor: 0 kN, load.torsion: 4 kNm},
         status: pass, demand: 150.0 kN, capacity: 180.0 kN}
      - {name: A key is idle where friction is better,
         given: {L: 500, B: 400, R_f: 250 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, shear_key.depth: 125,
                 shear_key.grout_thickness: 25, concrete_bearing_factor: 0.45, f_ck: 20 MPa,
                 R_km: 400 kN, load.shear: 150 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: not_applicable}
      - {name: It is idle without shear,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, shear_key.depth: 125,
                 shear_key.grout_thickness: 25, concrete_bearing_factor: 0.45, f_ck: 20 MPa,
                 R_km: 400 kN, load.shear: 0 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: not_applicable}
      - {name: "No key, no rule",
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 load.shear: 150 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: not_applicable}
      - {name: "Being the stiffer, it takes the shear though the anchors are stronger",
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 2, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, shear_key.depth: 125,
                 shear_key.grout_thickness: 25, concrete_bearing_factor: 0.45, f_ck: 20 MPa,
                 R_km: 400 kN, anchors: given, anchors.positions: 100 0; -100 0, V_allowed: 100 kN,
                 interaction: 0.5, load.shear: 150 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: pass, demand: 150.0 kN, capacity: 180.0 kN}
      - {name: Unless they cannot take the shear with their tension,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 2, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, shear_key.depth: 125,
                 shear_key.grout_thickness: 25, concrete_bearing_factor: 0.45, f_ck: 20 MPa,
                 R_km: 400 kN, anchors: given, anchors.positions: 100 0; -100 0, V_allowed: 100 kN,
                 interaction: 2, load.shear: 150 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: pass, demand: 150.0 kN, capacity: 180.0 kN}
      - {name: And friction does not suffice,
         given: {L: 500, B: 400, R_f: 157 kN, anchors.count: 2, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, shear_key.depth: 125,
                 shear_key.grout_thickness: 25, concrete_bearing_factor: 0.45, f_ck: 20 MPa,
                 R_km: 400 kN, anchors: given, anchors.positions: 100 0; -100 0, V_allowed: 100 kN,
                 interaction: 2, load.shear: 150 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: not_applicable}
      - {name: It is idle where friction is just as good,
         given: {L: 500, B: 400, R_f: 180 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, shear_key.depth: 125,
                 shear_key.grout_thickness: 25, concrete_bearing_factor: 0.45, f_ck: 20 MPa,
                 R_km: 400 kN, load.shear: 150 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: not_applicable}
      - {name: "No key, though the anchors cannot take the shear",
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 2, uplift_may_be_hidden: false,
                 anchors: given, anchors.positions: 100 0; -100 0, V_allowed: 70 kN, interaction: 2,
                 load.shear: 120 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: not_applicable}
      - {name: "Past friction, a key that just suffices takes the shear",
         given: &paths {sheared: true, H_kb: 1 kN, R_kb: 2 kN, anchors: given, shear_key: given,
                 reserve_friction: 0.5, reserve_key: 1, by_key: false, anchors_relieved: false},
         status: pass}
      - {name: A weaker one leaves it to the anchors,
         given: {<<: *paths, reserve_key: 0.9},
         status: not_applicable}
      - {name: Unless they are left to their tension,
         given: {<<: *paths, key_takes_shear: false, anchors_relieved: true},
         status: pass}
      - {name: "While friction holds, a key is checked if it is the best path",
         given: {<<: *paths, reserve_friction: 1, by_key: true},
         status: pass}
      - {name: "With no anchors, even a weak key takes the shear",
         given: {sheared: true, H_kb: 1 kN, R_kb: 2 kN, shear_key: given, reserve_friction: 0.5,
                 reserve_key: 0.9, by_key: false, anchors_relieved: false},
         status: pass}
      - {name: "With no key, none takes the shear",
         given: {sheared: true, reserve_friction: 0.5},
         finds: {key_takes_shear: false},
         status: not_applicable}
      - {name: "With no shear, nothing slides",
         given: {sheared: false, reserve_friction: 0.5},
         finds: {slides: false},
         status: not_applicable}

  base.key-bending:
    examples:
      - {name: A shear along the web,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, R_kb: 900 kN, R_km: 200 kN,
                 load.shear: 150 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: pass, demand: 150.0 kN, capacity: 200.0 kN}
      - {name: Exactly at the limit,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, R_kb: 900 kN, R_km: 200 kN,
                 load.shear: 200 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: pass, demand: 200.0 kN, capacity: 200.0 kN}
      - {name: Too much,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, R_kb: 900 kN, R_km: 200 kN,
                 load.shear: 250 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: fail, demand: 250.0 kN, capacity: 200.0 kN}
      - {name: A flat key is strong across the web,
         given: {L: 500, B: 400, R_f: 0, anchors.count: 0, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, R_kb: 900 kN, R_km: 200 kN,
                 load.shear: 100 kN, load.shear_minor: 50 kN, load.torsion: 0 kNm},
         status: pass, demand: 110.0 kN, capacity: 200.0 kN}
      - {name: A cross piece is taken by itself,
         given: {L: 500, B: 400, R_f: 0, anchors.count: 0, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, R_kb: 900 kN, R_km: 200 kN,
                 shear_key.length: 100, load.shear: 80 kN, load.shear_minor: 30 kN,
                 load.torsion: 0 kNm},
         status: pass, demand: 140.0 kN, capacity: 200.0 kN}
      - {name: A key is idle where friction is better,
         given: {L: 500, B: 400, R_f: 250 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, R_kb: 900 kN, R_km: 200 kN,
                 load.shear: 150 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: not_applicable}
      - {name: A cantilever from the plate to the middle of the bearing, codes: is800_2007,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 shear_key: given, b_k: 200, t_k: 40, shear_key.depth: 125,
                 shear_key.grout_thickness: 25, R_kb: 900 kN, k_steel: 1, f_yk: 240 MPa,
                 load.shear: 120 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: pass, demand: 120.0 kN, capacity: 186.2 kN}

  anchor.combined:
    examples:
      - {name: The anchors carry the shear,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 2, uplift_may_be_hidden: false,
                 anchors: given, anchors.positions: 100 0; -100 0, V_allowed: 70 kN,
                 interaction: 0.5, interaction_limit: 1, load.shear: 120 kN, load.shear_minor: 0 kN,
                 load.torsion: 0 kNm},
         status: pass, demand: 0.5000, capacity: 1.000}
      - {name: Exactly at the limit,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 2, uplift_may_be_hidden: false,
                 anchors: given, anchors.positions: 100 0; -100 0, V_allowed: 70 kN, interaction: 1,
                 interaction_limit: 1, load.shear: 120 kN, load.shear_minor: 0 kN,
                 load.torsion: 0 kNm},
         status: pass, demand: 1.000, capacity: 1.000}
      - {name: Too much,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 2, uplift_may_be_hidden: false,
                 anchors: given, anchors.positions: 100 0; -100 0, V_allowed: 70 kN,
                 interaction: 1.2, interaction_limit: 1, load.shear: 120 kN, load.shear_minor: 0 kN,
                 load.torsion: 0 kNm},
         status: fail, demand: 1.200, capacity: 1.000}
      - {name: They are spared where friction is better,
         given: {L: 500, B: 400, R_f: 200 kN, anchors.count: 2, uplift_may_be_hidden: false,
                 anchors: given, anchors.positions: 100 0; -100 0, V_allowed: 70 kN,
                 interaction: 0.5, interaction_limit: 1, load.shear: 120 kN, load.shear_minor: 0 kN,
                 load.torsion: 0 kNm},
         status: not_applicable}
      - {name: And where the key is,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 2, uplift_may_be_hidden: false,
                 anchors: given, anchors.positions: 100 0; -100 0, V_allowed: 70 kN,
                 interaction: 0.5, interaction_limit: 1, load.shear: 120 kN, load.shear_minor: 0 kN,
                 load.torsion: 0 kNm, shear_key: given, b_k: 200, t_k: 40, R_kb: 180 kN,
                 R_km: 200 kN},
         status: not_applicable}
      - {name: "And where they fail, but friction suffices",
         given: {L: 500, B: 400, R_f: 126 kN, anchors.count: 2, uplift_may_be_hidden: false,
                 anchors: given, anchors.positions: 100 0; -100 0, V_allowed: 70 kN,
                 interaction: 1.2, interaction_limit: 1, load.shear: 120 kN, load.shear_minor: 0 kN,
                 load.torsion: 0 kNm},
         status: not_applicable}
      - {name: "And where they fail, but the key suffices",
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 2, uplift_may_be_hidden: false,
                 anchors: given, anchors.positions: 100 0; -100 0, V_allowed: 70 kN,
                 interaction: 1.2, interaction_limit: 1, load.shear: 120 kN, load.shear_minor: 0 kN,
                 load.torsion: 0 kNm, shear_key: given, b_k: 200, t_k: 40, R_kb: 126 kN,
                 R_km: 200 kN},
         status: not_applicable}
      - {name: "They are judged where they hold, though friction suffices",
         given: {L: 500, B: 400, R_f: 126 kN, anchors.count: 2, uplift_may_be_hidden: false,
                 anchors: given, anchors.positions: 100 0; -100 0, V_allowed: 70 kN,
                 interaction: 0.5, interaction_limit: 1, load.shear: 120 kN, load.shear_minor: 0 kN,
                 load.torsion: 0 kNm},
         status: pass, demand: 0.5000, capacity: 1.000}
      - {name: "No shear, no rule",
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 2, uplift_may_be_hidden: false,
                 anchors: given, anchors.positions: 100 0; -100 0, V_allowed: 70 kN,
                 interaction: 0.5, interaction_limit: 1, load.shear: 0 kN, load.shear_minor: 0 kN,
                 load.torsion: 0 kNm},
         status: not_applicable}
      - {name: "No anchors, no rule",
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 0, uplift_may_be_hidden: false,
                 load.shear: 120 kN, load.shear_minor: 0 kN, load.torsion: 0 kNm},
         status: not_applicable}
      - {name: A converted wind load may hide a pull,
         given: {L: 500, B: 400, R_f: 100 kN, anchors.count: 2, uplift_may_be_hidden: true,
                 anchors: given, anchors.positions: 100 0; -100 0, V_allowed: 70 kN,
                 interaction: 0.5, interaction_limit: 1, load.shear: 120 kN, load.shear_minor: 0 kN,
                 load.torsion: 0 kNm},
         status: unchecked}
