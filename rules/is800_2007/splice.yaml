elements: [column_splice]

sources:
  butting_faces: {clause: 10.2.3.2, evidence: text}
  least_design_action: {clause: "10.7", evidence: text}
  friction_grip: {clause: F-3.4, evidence: text}

parameters:
  butting_pitch:
    is: 4.5
    label: Greatest pitch next to a butting face, in diameters
    source: butting_faces
  least_share_machined:
    is: 0.15
    label: Least share of the compression capacity, for machined ends
    range: [0, 1]
    source: least_design_action
  least_share:
    is: 0.3
    label: Least share of the member's other capacities
    range: [0, 1]
    source: least_design_action

steps:
  T_dg:
    is: A_g * f_yp / gamma_m0
    symbols: {f_yp: f_y}
    label: Strength in yielding
    source: {clause: "6.2", evidence: text}
  T_dn:
    is: 0.9 * A_net * f_u / gamma_m1
    symbols: {A_net: A_n}
    label: Strength in rupture
    source: {clause: 6.3.1, evidence: text}

  # A block shears along the outer lines, as far as the end distance, and tears across the plate:
  # between those lines, or from them to the edges. With one line it shears along that line.
  e_1: {is: "default(fasteners.end, fasteners.edge)", label: End distance}
  l_v:
    is: e_1 + (fasteners.rows - 1) * fasteners.pitch if fasteners.rows > 1 else e_1
    label: Length of a shear plane
  n_v: {is: "min(n_h, 2)", label: Shear planes of the block}
  A_vg: {is: n_v * l_v * t_p, label: Gross area in shear}
  A_vn: {is: n_v * (l_v - (fasteners.rows - 0.5) * d_h) * t_p, label: Net area in shear}
  b_in:
    is: (n_h - 1) * fasteners.gauge if given(fasteners.gauge) else b_p - 2 * fasteners.edge
    label: Distance between the outer lines
  b_out:
    is: min(2 * fasteners.edge, b_p - b_in) if n_h > 1 else fasteners.edge
    label: Width outside the outer lines
  A_tg: {is: "(min(b_in, b_out) if n_h > 1 else b_out) * t_p", label: Gross area in tension}
  A_tn:
    is: (min(b_in - (n_h - 1) * d_h, b_out - d_h) if n_h > 1 else b_out - d_h / 2) * t_p
    label: Net area in tension
  T_block:
    is: >
      min(A_vg * f_yp / (sqrt(3) * gamma_m0) + 0.9 * A_tn * f_u / gamma_m1,
          0.9 * A_vn * f_u / (sqrt(3) * gamma_m1) + A_tg * f_yp / gamma_m0)
    symbols: {T_block: T_db, f_yp: f_y}
    label: Strength in block shear
    source: {clause: 6.4.1, evidence: secondary}
  T_plate:
    is:
      - when: flange_is_fastened
        then: min(T_dg, T_dn, T_block)
      - otherwise: T_dg
    symbols: {T_plate: T_d, T_block: T_db}
    label: Strength of a flange plate in tension
  must_grip:
    is: described and not riveted and (not machined or in_tension)
    label: The bolts must not slip

  # Unless it is stated, the member's capacity is that of the smallest that the loads allow.
  N_stated: {is: member_capacity.axial, stated: true}
  M_stated: {is: member_capacity.moment, stated: true}
  N_c:
    is: default(N_stated, loads.greatest_compression)
    label: Member's capacity in compression
  N_t:
    is: default(N_stated, loads.greatest_tension) if loads.greatest_tension > 0 else 0
    unit: kN
    label: Member's capacity in tension, where it has tension
  M_c:
    is: default(M_stated, loads.greatest_moment) if loads.greatest_moment > 0 else 0
    unit: kN·m
    label: Member's capacity in bending, where it has moment
  F_least:
    is: >
      max((least_share_machined if machined else least_share) * N_c, least_share * N_t) / 2
      + least_share * M_c / z
    label: Least design force on one flange's connection

rules:
  splice.plate-compression: {replaces: common, source: {topic: direct compression, evidence: text}}
  splice.plate-tension:
    replaces: common
    source: {clause: "6.2, 6.3.1 and 6.4.1", evidence: text}
    formula: [T_dg, T_dn, T_block, T_plate]
  weld.butt: {replaces: common, source: butt_welds}
  splice.web-bending: {replaces: common, source: least_design_action}

  splice.butting-pitch:
    title: Pitch next to the butting faces
    source: butting_faces
    when: given(fasteners) and default(fasteners.rows, 2) > 1
    check: fasteners.pitch <= butting_pitch * fasteners.diameter
    practice_when: not machined
    at: fasteners.pitch
    help: Bring the fasteners closer together.

  splice.friction-grip:
    title: Bolts are friction grip where the joint could slip
    source: friction_grip
    for_each: group
    whole: true
    when: must_grip and not group.on_web
    require: group.type == 'hsfg'
    at: group.type
    help: Use friction-grip bolts. Ends that are not machined, or a flange in tension, need them.

  splice.friction-grip-web:
    title: The web's bolts are friction grip too
    source: friction_grip
    advice: true
    for_each: group
    whole: true
    when: must_grip and group.on_web
    require: group.type == 'hsfg'
    at: group.type
    help: Use friction-grip bolts throughout the splice, or show that the web may slip.

  splice.minimum-action:
    title: Least design action on the connection
    source: least_design_action
    for_each: group
    whole: true
    when: not butt_welded and not group.on_web
    steps:
      R: {is: R_d if flange_is_fastened else R_w, label: Resistance of one flange's connection}
    check: F_least <= R
    at: group.count
    help: Use more or larger fasteners, or a larger weld.

  splice.minimum-action-plate:
    title: Least design action on a flange plate
    source: least_design_action
    when: not butt_welded
    check: F_least <= A_sp * sigma_ac
    # For ends in full contact the clause names only the fasteners.
    practice_when: machined
    at: flange_plates.thickness
    help: Use thicker or wider flange plates.

not_covered:
  - {say: The least moment on a splice between points of lateral support (10.7), when: M > 0}
