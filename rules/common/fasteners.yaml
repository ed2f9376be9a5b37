# A group is the rivets or bolts of one flange, or of a splice's web, on one side of the joint.
elements: [slab_base, gusseted_base, column_splice]

sources:
  hand_rivets: {standard: "IS 800:1984", topic: stresses in hand-driven rivets, evidence: unconfirmed}
  greatest_spacing: {standard: "IS 800:2007", clause: 10.2.3.1, evidence: text}
  pitch_at_an_edge: {standard: "IS 800:2007", clause: 10.2.3.3, evidence: text}
  greatest_pitch: {standard: "IS 800:2007", clause: 10.2.3.2, evidence: text}

parameters:
  hand_rivet_shear_factor:
    is: 0.8
    label: Shear value of a hand-driven rivet, over that of a power-driven one
    range: [0.5, 1]
    source: hand_rivets
  hand_rivet_bearing_factor:
    is: 250 / 300
    label: Bearing value of a hand-driven rivet, over that of a power-driven one
    range: [0.5, 1]
    source: hand_rivets
  least_pitch:
    is: 2.5
    label: Least pitch, in diameters
    source: {topic: least pitch, evidence: secondary}
  greatest_pitch_in_plies:
    is: 12
    label: Greatest pitch in compression, in thicknesses of the thinner ply
    source: greatest_pitch
  greatest_pitch:
    is: 200 mm
    label: Greatest pitch
    source: greatest_pitch
  greatest_edge_in_plies:
    is: 12
    label: Greatest edge distance, in thicknesses of the thinner outside ply, for mild steel
    source: {standard: "IS 800:2007", clause: 10.2.4.3, evidence: text}

formulas:
  greatest_gauge:
    of: t
    is: min(32 * t, 300 mm)
    label: Greatest distance between neighbouring fasteners
    source: greatest_spacing
  greatest_edge_pitch:
    of: t
    is: min(100 mm + 4 * t, 200 mm)
    label: Greatest pitch in the line next to an edge
    source: pitch_at_an_edge

steps:
  described: {is: given(group.type), label: The fasteners are described}
  riveted: {is: group.type == 'rivet', label: The fasteners are rivets}
  hand_driven:
    is: given(group.driven) and group.driven == 'hand'
    label: The rivets were driven by hand
  d: group.diameter
  holes_are_larger:
    is: given(group.holes) and group.holes != 'standard'
    label: The holes are oversize or slotted
  # Edge and end distances are measured from the nearer end of a slot, so its width counts.
  d_0:
    is: oversize_hole(d) if holes_are_larger and group.holes == 'oversize' else hole(group.type, d)
    label: Diameter of the hole
  t_b:
    is:
      - when: not holes_are_larger
        then: t_ply
      - when: group.holes == 'long_slot'
        then: long_slot_bearing_factor * t_ply
      - otherwise: oversize_bearing_factor * t_ply
    label: Thickness that counts in bearing
  n: {is: group.count, label: Number of fasteners}
  n_r: group.rows
  p: {is: group.pitch if n_r > 1 else 0, unit: mm, label: Pitch}
  e_end: {is: "default(group.end, group.edge)", label: End distance}
  d_b:
    is: d - group.corrosion if given(group.corrosion) else d
    label: Diameter of the fastener's sound steel
  A_s: {is: pi * d_b^2 / 4, label: Area of the shank}
  A_n:
    is: "area_left(stress_area(d), group.corrosion) if given(group.corrosion) else stress_area(d)"
    label: Stress area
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

  F_dc:
    is: sqrt((F_1 - F + F_code)^2 + F_2^2)
    label: Force on the fasteners that the code alone asks for
  flange_group_has_share:
    is: share_is_practice and not group.on_web
    label: The force on the group includes a share that is practice
  t_outer:
    is: t_cover if planes > 1 else t_thinner
    label: Thinner outside ply

  # At a base, where the fasteners take the shear unless a weld on the web does.
  F_along: {is: F, elements: [slab_base, gusseted_base]}
  F_across:
    elements: [slab_base, gusseted_base]
    is: F_y if web_is_welded else F_y + V / 2
    label: Force across the group
  M_j: {is: M_y / 2, elements: slab_base, label: Moment in the plane of the group}
  group_is_loaded:
    elements: [slab_base, gusseted_base]
    is: flange_is_fastened and (flange_is_loaded or F_across > 0)
    label: The fasteners carry force
  planes: {is: 1, elements: [slab_base, gusseted_base], label: Shear planes}
  t_ply:
    elements: [slab_base, gusseted_base]
    is: min(t_fc, t_cover)
    label: Thickness in bearing
  t_thinner: {is: t_ply, elements: [slab_base, gusseted_base], label: Thinner ply}
  t_pk: {is: 0 mm, elements: [slab_base, gusseted_base], label: Packing}
  grip: {is: t_fc + t_cover, elements: [slab_base, gusseted_base], label: Grip of the fasteners}
  room_across: {is: B_c, elements: [slab_base, gusseted_base], label: Width that holds the fasteners}

rules:
  fastener.strength:
    title: Strength of the rivets or bolts
    source: {topic: stresses in rivets and bolts, evidence: secondary}
    formula: [R_shear, R_bearing, R_1]
    for_each: group
    when: group_is_loaded
    steps:
      fails_by_share:
        is: flange_group_has_share and F_d > R_d and F_dc <= R_d
        label: It fails only by the share of practice
    check: F_d <= R_d
    practice_when: fails_by_share
    notes:
      - when: fails_by_share
        say: Only the share of compression fails it, and that is practice. The code alone asks for
        figure: F_dc
    at: group.count
    help: Use more, larger or stronger fasteners.

  fastener.min-pitch:
    title: Least pitch
    source: {topic: least pitch, evidence: secondary}
    for_each: group
    when: described and default(n, 2) > 1
    steps:
      p_least:
        is:
          - when: default(n_r, 2) == 1 and (given(group.gauge) or not given(group.pitch))
            then: group.gauge
          - when: given(group.gauge)
            then: min(group.pitch, group.gauge)
          - otherwise: group.pitch
        label: Closest spacing
    check: p_least >= least_pitch * d
    notes:
      - when: n > n_r and given(group.pitch) and not given(group.gauge)
        say: No gauge is given, so only the pitch is checked.
    at: group.pitch
    help: Space the fasteners further apart.

  fastener.max-pitch:
    title: Greatest pitch
    source: {topic: greatest pitch, evidence: unconfirmed}
    for_each: group
    when: described and default(n_r, 2) > 1
    check: group.pitch <= min(greatest_pitch_in_plies * t_thinner, greatest_pitch)
    at: group.pitch
    help: Bring the fasteners closer together, or thicken the thinner ply.

  fastener.edge-pitch:
    title: Greatest pitch next to an edge
    source: {topic: greatest pitch, evidence: unconfirmed}
    formula: greatest_edge_pitch
    for_each: group
    when: given(group.pitch) and default(n_r, 2) > 1
    check: group.pitch <= greatest_edge_pitch(t_outer)
    at: group.pitch
    help: Bring the fasteners closer together.

  fastener.max-gauge:
    title: Greatest gauge
    source: {topic: greatest pitch, evidence: unconfirmed}
    formula: greatest_gauge
    for_each: group
    when: given(group.gauge) and not (given(n) and given(n_r) and n == n_r)
    check: group.gauge <= greatest_gauge(t_thinner)
    at: group.gauge
    help: Bring the lines closer together, add a line, or thicken the thinner ply.

  fastener.max-edge:
    title: Greatest edge distance
    source: {topic: edge distance, basis: practice, evidence: unconfirmed}
    for_each: group
    when: given(group.edge) and given(t_outer)
    steps:
      epsilon: {is: yield_ratio(yield_stress(t_outer)), label: Yield stress ratio}
    check: group.edge <= greatest_edge_in_plies * t_outer * epsilon
    at: group.edge
    help: Set the fasteners nearer the edge, or thicken the outside ply.

  fastener.holes:
    title: Oversize or slotted holes are used only with friction grip
    source: {topic: oversize and slotted holes, basis: practice, evidence: secondary}
    for_each: group
    when: holes_are_larger
    require: group.type == 'hsfg'
    at: group.holes
    help: Use standard holes, or friction-grip bolts.

  fastener.cleats:
    title: The cleats, and their fixing to the plate, carry the tension
    elements: slab_base
    source: {topic: fastenings of a slab base, evidence: secondary}
    when: given(fasteners) and flange_is_fastened and not flange_is_welded and F_lift > 0
    steps:
      F_lift: {is: M / z + 3 * M_y / b_j - P / 2, label: Tension at the edge of one flange}
    require: unchecked('no rule judges a cleat in bending, or what holds it to the plate')
    at: fasteners
    help: Check the cleats separately, or weld the column to the plate.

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

  fastener.fit:
    title: The fasteners fit on the steel
    source: {topic: least pitch and edge distance, evidence: secondary}
    for_each: group
    when: given(b_needed) and given(room_across)
    steps:
      n_x: {is: n_r if group.on_web else ceil(n / n_r), label: Fasteners across the width}
      g_given: {is: group.pitch if group.on_web else group.gauge, label: Their stated spacing}
      g_x:
        is: max(default(g_given, 0), least_pitch * d)
        label: Their spacing, or the least allowed
      b_needed:
        is: (n_x - 1) * g_x + 2 * edge_factor(group.edge_type) * d_0
        label: Width needed at the least edge distance
    check: b_needed <= room_across
    at: group.count
    help: Put fewer fasteners across the width and more along it, or widen the plate.

  fastener.layout:
    title: The stated spacing and edge distance fit on the steel
    source: {topic: layout of a group, basis: practice, evidence: unconfirmed}
    advice: true
    for_each: group
    when: given(b_needed) and given(room_across)
    steps:
      b_needed:
        is:
          - when: group.on_web
            then: (n_r - 1) * p + 2 * e_end
          - otherwise: (ceil(n / n_r) - 1) * group.gauge + 2 * group.edge
        label: Width that the layout needs
    check: b_needed <= room_across
    at: group.edge
    help: The stated spacing and edge distance cannot both be true. Correct them, or widen the plate.
