elements: [column_splice]

parameters:
  butting_pitch:
    is: 4.5
    label: Greatest pitch next to a butting face, in diameters
    source: &butting {clause: 10.2.3.2, evidence: text}
  least_share_machined:
    is: 0.15
    label: Least share of the compression capacity, for machined ends
    range: [0, 1]
    source: &least {clause: "10.7", evidence: text}
  least_share:
    is: 0.3
    label: Least share of the member's other capacities
    range: [0, 1]
    source: *least

steps:
  T_dg: {is: A_g * f_yp / gamma_m0, label: Strength in yielding, source: {clause: "6.2", evidence: secondary}}
  T_dn:
    is: 0.9 * A_net * f_u / gamma_m1
    label: Strength in rupture
    source: {clause: 6.3.1, evidence: secondary}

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
    label: Strength in block shear
    source: {clause: 6.4.1, evidence: secondary}
  T_plate:
    is: min(T_dg, T_dn, T_block) if flange_is_fastened else T_dg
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
  splice.plate-tension: {replaces: common, source: {clause: "6.2, 6.3.1 and 6.4.1", evidence: secondary}}
  weld.butt: {replaces: common, source: {clause: 10.5.7.1.2, evidence: text}}

  splice.butting-pitch:
    title: Pitch next to the butting faces
    source: *butting
    when: given(fasteners) and default(fasteners.rows, 2) > 1
    check: fasteners.pitch <= butting_pitch * fasteners.diameter
    practice_when: not machined
    at: fasteners.pitch
    help: Bring the fasteners closer together.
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

  splice.friction-grip:
    title: Bolts are friction grip where the joint could slip
    source: &friction_grip {clause: F-3.4, evidence: text}
    for_each: group
    whole: true
    when: must_grip and not group.on_web
    require: group.type == 'hsfg'
    at: group.type
    help: Use friction-grip bolts. Ends that are not machined, or a flange in tension, need them.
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

  splice.friction-grip-web:
    title: The web's bolts are friction grip too
    source: *friction_grip
    advice: true
    for_each: group
    whole: true
    when: must_grip and group.on_web
    require: group.type == 'hsfg'
    at: group.type
    help: Use friction-grip bolts throughout the splice, or show that the web may slip.
    examples:
      - {name: Friction-grip bolts in the web pass, codes: [is800_2007, is800_2007_wsm],
         given: {group.on_web: true, machined: false, in_tension: false, group.type: hsfg},
         status: pass}
      - {name: Ordinary ones get a warning, codes: [is800_2007, is800_2007_wsm],
         given: {group.on_web: true, machined: false, in_tension: false, group.type: bolt},
         status: warning}

  splice.minimum-action:
    title: Least design action on the connection
    source: *least
    for_each: group
    whole: true
    when: not butt_welded and not group.on_web
    steps:
      R: {is: R_d if flange_is_fastened else R_w, label: Resistance of one flange's connection}
    check: F_least <= R
    at: group.count
    help: Use more or larger fasteners, or a larger weld.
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

  splice.minimum-action-plate:
    title: Least design action on a flange plate
    source: *least
    when: not butt_welded
    check: F_least <= A_g * sigma_ac
    # For ends in full contact the clause names only the fasteners.
    practice_when: machined
    at: flange_plates.thickness
    help: Use thicker or wider flange plates.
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

not_covered:
  - The least moment on a splice between points of lateral support (10.7)
