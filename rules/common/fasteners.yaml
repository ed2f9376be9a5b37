# A group is the rivets or bolts of one flange, or of a splice's web, on one side of the joint.
elements: [slab_base, gusseted_base, column_splice]

parameters:
  least_pitch:
    is: 2.5
    label: Least pitch, in diameters
    source: {topic: least pitch, evidence: secondary}
  greatest_pitch_in_plies:
    is: 12
    label: Greatest pitch in compression, in thicknesses of the thinner ply
    source: &greatest_pitch {standard: "IS 800:2007", clause: 10.2.3.2, evidence: text}
  greatest_pitch:
    is: 200 mm
    label: Greatest pitch
    source: *greatest_pitch

steps:
  described: {is: given(group.type), label: The fasteners are described}
  riveted: {is: group.type == 'rivet', label: The fasteners are rivets}
  d: group.diameter
  d_0: {is: "hole(group.type, d)", label: Diameter of the hole}
  n: {is: group.count, label: Number of fasteners}
  n_r: group.rows
  p: {is: group.pitch if n_r > 1 else 0, unit: mm, label: Pitch}
  e_end: {is: "default(group.end, group.edge)", label: End distance}
  A_s: {is: pi * d^2 / 4, label: Area of the shank}
  A_n: {is: stress_area(d), label: Stress area}
  f_yb: {is: "bolt_yield(group.grade, d)", label: Yield stress of the bolt}
  f_ub: {is: "bolt_ultimate(group.grade, d)", label: Ultimate stress of the bolt}

  # An incomplete last line is not counted on to resist moment.
  n_l: {is: floor(n / n_r), label: Full lines of fasteners}
  g: {is: group.gauge if n_l > 1 else 0, unit: mm, label: Gauge}
  J:
    is: n_r * n_l * (p^2 * (n_r^2 - 1) + g^2 * (n_l^2 - 1)) / 12
    label: Sum of the squares of the fasteners' distances from their centre
  F_m:
    is: n * M_j / J if n > 1 else unchecked('one fastener cannot resist a moment')
    unit: kN/m
    label: Force from the moment, for each unit of distance, times the count
  F_1:
    is: F_along + F_m * g * (n_l - 1) / 2 if M_j > 0 else F_along
    label: Force along the lines on a corner fastener, times the count
  F_2:
    is: F_across + F_m * p * (n_r - 1) / 2 if M_j > 0 else F_across
    label: Force across the lines on a corner fastener, times the count
  F_d: {is: sqrt(F_1^2 + F_2^2) if F_2 > 0 else F_1, label: Force on the fasteners}
  R_d: {is: n * R_1, label: Resistance of the fasteners}

  # At a base, where the fasteners take the shear unless a weld on the web does.
  F_along: {is: F, elements: &bases [slab_base, gusseted_base]}
  F_across:
    elements: *bases
    is: F_y if web_is_welded else F_y + V / 2
    label: Force across the group
  M_j: {is: M_y / 2, elements: *bases, label: Moment in the plane of the group}
  group_is_loaded:
    elements: *bases
    is: flange_is_fastened and (flange_is_loaded or F_across > 0)
    label: The fasteners carry force
  planes: {is: 1, elements: *bases, label: Shear planes}
  t_ply: {is: "min(t_fc, t_cover)", elements: *bases, label: Thickness in bearing}
  t_thinner: {is: t_ply, elements: *bases, label: Thinner ply}
  t_pk: {is: 0 mm, elements: *bases, label: Packing}
  grip: {is: t_fc + t_cover, elements: *bases, label: Grip of the fasteners}
  room_across: {is: B_c, elements: *bases, label: Width that holds the fasteners}

rules:
  fastener.strength:
    title: Strength of the rivets or bolts
    source: {topic: stresses in rivets and bolts, evidence: secondary}
    for_each: group
    when: group_is_loaded
    check: F_d <= R_d
    at: group.count
    help: Use more, larger or stronger fasteners.
    examples:
      - {name: Eight M20 bolts of grade 4.6 carry 45.26 kN each in single shear, codes: is800_2007,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 8, n_r: 4,
                 p: 60, e_end: 40, t_ply: 10, grip: 22, f_u: 410 MPa, F_d: 300 kN},
         status: pass, demand: 300.0 kN, capacity: 362.1 kN}
      - {name: They do not carry 400 kN, codes: is800_2007,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 8, n_r: 4,
                 p: 60, e_end: 40, t_ply: 10, grip: 22, f_u: 410 MPa, F_d: 400 kN},
         status: fail, demand: 400.0 kN, capacity: 362.1 kN}
      - {name: 362.1 kN is exactly at the limit, codes: is800_2007,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 8, n_r: 4,
                 p: 60, e_end: 40, t_ply: 10, grip: 22, f_u: 410 MPa, F_d: 362.1140888 kN},
         status: pass, demand: 362.1 kN, capacity: 362.1 kN}
      - {name: "With no force on them, nothing need be known of the fasteners",
         given: {group_is_loaded: false}, status: not_applicable}

  fastener.min-pitch:
    title: Least pitch
    source: {topic: least pitch, evidence: secondary}
    for_each: group
    when: described and default(n, 2) > 1
    steps:
      p_least:
        is: >
          group.gauge if default(n_r, 2) == 1 and (given(group.gauge) or not given(group.pitch))
          else min(group.pitch, group.gauge) if given(group.gauge) else group.pitch
        label: Closest spacing
    check: p_least >= least_pitch * d
    notes:
      - when: n > n_r and given(group.pitch) and not given(group.gauge)
        say: No gauge is given, so only the pitch is checked.
    at: group.pitch
    help: Space the fasteners further apart.
    examples:
      - {name: M20 bolts at 60 mm pass,
         given: {group.type: bolt, d: 20, n: 8, n_r: 4, group.pitch: 60},
         status: pass, demand: 50.00 mm, capacity: 60.00 mm}
      - {name: At 45 mm they are too close,
         given: {group.type: bolt, d: 20, n: 8, n_r: 4, group.pitch: 45},
         status: fail, demand: 50.00 mm, capacity: 45.00 mm}
      - {name: 50 mm is exactly 2.5 diameters,
         given: {group.type: bolt, d: 20, n: 8, n_r: 4, group.pitch: 50},
         status: pass, demand: 50.00 mm, capacity: 50.00 mm}
      - {name: With no pitch given it is unchecked,
         given: {group.type: bolt, d: 20, n: 8, n_r: 4}, status: unchecked}

  fastener.max-pitch:
    title: Greatest pitch
    source: {topic: greatest pitch, evidence: unconfirmed}
    for_each: group
    when: described and default(n_r, 2) > 1
    check: group.pitch <= min(greatest_pitch_in_plies * t_thinner, greatest_pitch)
    at: group.pitch
    help: Bring the fasteners closer together, or thicken the thinner ply.
    examples:
      - {name: 100 mm on a 10 mm ply passes,
         given: {group.type: bolt, n_r: 4, t_thinner: 10, group.pitch: 100},
         status: pass, demand: 100.0 mm, capacity: 120.0 mm}
      - {name: 130 mm lets the ply buckle,
         given: {group.type: bolt, n_r: 4, t_thinner: 10, group.pitch: 130},
         status: fail, demand: 130.0 mm, capacity: 120.0 mm}
      - {name: 120 mm is exactly 12 thicknesses,
         given: {group.type: bolt, n_r: 4, t_thinner: 10, group.pitch: 120},
         status: pass, demand: 120.0 mm, capacity: 120.0 mm}

  fastener.edge:
    title: Edge and end distance
    source: {topic: edge distance, basis: practice, evidence: secondary}
    for_each: group
    when: described
    steps:
      e: {is: "min(group.edge, e_end)", label: Lesser of edge and end distance}
    check: e >= edge_factor(group.edge_type) * d_0
    at: group.edge
    help: Set the fasteners further from the edge. The limit goes by the hole, not the shank.
    examples:
      - {name: An M20 bolt 40 mm from a rolled edge passes,
         given: {group.type: bolt, d: 20, group.edge_type: rolled, group.edge: 40},
         status: pass, demand: 33.00 mm, capacity: 40.00 mm}
      - {name: "30 mm is 1.5 times the shank, but not the 22 mm hole",
         given: {group.type: bolt, d: 20, group.edge_type: rolled, group.edge: 30},
         status: fail, demand: 33.00 mm, capacity: 30.00 mm}
      - {name: 33 mm is exactly at the limit,
         given: {group.type: bolt, d: 20, group.edge_type: rolled, group.edge: 33},
         status: pass, demand: 33.00 mm, capacity: 33.00 mm}
      - {name: A sheared edge needs 1.7 holes,
         given: {group.type: bolt, d: 20, group.edge_type: sheared, group.edge: 35},
         status: fail, demand: 37.40 mm, capacity: 35.00 mm}

  fastener.fit:
    title: The fasteners fit on the steel
    source: {topic: layout of a group, basis: practice, evidence: unconfirmed}
    advice: true
    for_each: group
    when: given(b_needed) and given(room_across)
    steps:
      b_needed:
        is: >
          (n_r - 1) * p + 2 * e_end if group.on_web
          else (ceil(n / n_r) - 1) * group.gauge + 2 * group.edge
        label: Width that the layout needs
    check: b_needed <= room_across
    at: group.edge
    help: The stated spacing and edge distance cannot both be true. Correct them, or widen the plate.
    examples:
      - {name: "Two lines 120 mm apart, with 55 mm edges, fit on 250 mm",
         given: {group.type: bolt, group.on_web: false, n: 8, n_r: 4, group.edge: 55,
                 room_across: 250, group.gauge: 120},
         status: pass, demand: 230.0 mm, capacity: 250.0 mm}
      - {name: At 160 mm apart the edge distance cannot be 55,
         given: {group.type: bolt, group.on_web: false, n: 8, n_r: 4, group.edge: 55,
                 room_across: 250, group.gauge: 160},
         status: warning, demand: 270.0 mm, capacity: 250.0 mm}
      - {name: At 140 mm they fit exactly,
         given: {group.type: bolt, group.on_web: false, n: 8, n_r: 4, group.edge: 55,
                 room_across: 250, group.gauge: 140},
         status: pass, demand: 250.0 mm, capacity: 250.0 mm}

not_covered:
  - Greatest edge distance and gauge of fasteners, and the net section of the column at its holes
