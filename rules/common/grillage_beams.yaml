# The beams of each tier. A seat is where a plate, or the tier above, bears on them.
elements: [grillage]

sources:
  local_buckling: {standard: "IS 800:2007", topic: local buckling, evidence: secondary}

formulas:
  increase:
    of: [stress, permissible]
    is: k_steel
    label: Factor on a permissible stress in bending or crippling

steps:
  n: tier.count
  L: tier.length
  W: tier.width
  a: tier.loaded_length
  D: tier.depth
  B: tier.flange_width
  t_w: tier.web_thickness
  t_f: tier.flange_thickness
  R_1: tier.root_radius
  h_2: tier.root_depth
  Z_e: tier.elastic_modulus
  Z_p: tier.plastic_modulus
  f_y: {is: yield_stress(t_f), label: "Yield stress of the beam, by its flange"}
  gap: {is: (W - n * B) / (n - 1), label: Gap between flanges}

  # The stresses of every edition are for sections that yield before they buckle locally.
  epsilon: {is: yield_ratio(f_y), label: Yield stress ratio}
  d: {is: D - 2 * (t_f + R_1), label: Depth of the web between the fillets}
  of_channels: {is: "default(tier.is_channel, false)", label: The beams are channels}
  of_plates: {is: "default(tier.is_welded, false)", label: The beams are welded from plates}
  stocky_flange:
    is:
      - {when: of_channels, then: B / t_f <= 15.7 * epsilon}
      - {when: of_plates, then: (B - t_w) / 2 / t_f <= 13.6 * epsilon}
      - otherwise: B / 2 / t_f <= 15.7 * epsilon
    label: The flange is not slender
    source: local_buckling
  stocky_web:
    is: d / t_w <= 67 * epsilon
    label: The web yields before it buckles in shear
    source: local_buckling
  f_ys:
    is:
      - when: not stocky_flange
        then: unchecked('the section is slender')
      - when: not stocky_web
        then: unchecked('the web is thin enough to buckle in shear')
      - otherwise: f_y
    label: Yield stress, for a section that these rules cover

  # Opposed minor moments cancel on the soil, but not in the beams that carry them to each other.
  M_yg: load.gross_moment_minor
  V_g: load.gross_shear
  V_yg: load.gross_shear_minor
  M_ygH:
    is: M_yg + V_yg * h if V_yg > 0 else M_yg
    label: Moment across the top tier, with the horizontal forces
  M_own: {is: M_xH if tier.runs_along else M_ygH, label: Moment in the plane of the beams}
  M_cross: {is: M_ygH if tier.runs_along else M_xH, label: Moment across the beams}
  # Over the crossing tier's length, unless these beams lie too close together to act so.
  W_e:
    is:
      - label: Channels, with the outer ones' webs inward
        when: n > 1 and of_channels
        then: min(tier.crossing_length, (W - 2 * B + t_w) * (n + 1) / (n - 1))
      - when: n > 1
        then: min(tier.crossing_length, (W - B) * (n + 1) / (n - 1))
      - otherwise: unchecked('a single beam would be twisted by the moment across it')
    label: Width over which the beams resist that moment
  k_e:
    is:
      - when: M_cross == 0 or P <= 0
        then: 1
      # A plate is bolted to the top beams, so they can pull on it; soil cannot pull on a tier.
      - when: 6 * M_cross <= P * W_e or (tier.is_top and not tier.is_bottom)
        then: 1 + 6 * M_cross / (P * W_e)
      - label: Some of the beams lift
        when: 2 * M_cross < P * W_e
        then: 4 / (3 * (1 - 2 * M_cross / (P * W_e)))
      - otherwise: unchecked('the resultant lies beyond the outer beam')
    label: Most loaded beam's share, over an even share

  centrally_loaded:
    is: columns.count == 1 and M_offset == 0 and M == 0 and V == 0 if tier.is_top else M_own == 0
    label: The beams carry one even patch, at their middle
  overturns: {is: M_own > 0 and 2 * M_own >= P * L, label: The resultant lies beyond the beams}
  h_t: {is: h if V_g > 0 else 0, unit: mm, label: Lever of the horizontal forces on the top tier}
  beams:
    is:
      - when: overturns
        then: unchecked('the resultant lies beyond the end of the beams')
      - when: tier.is_top
        then: >
          lifting_beam(L, columns.positions, columns.plate_lengths, load.column_axials,
          load.column_moments, load.column_shears, h_t, 0)
      - otherwise: central_lifting_beam(L, min(a, L), P, M_own)
    label: The tier as a free beam
  c: {is: "max(L - a, 0)", label: Length of the beams beyond the load}
  M_b:
    is: k_e * P * c / (8 * n) if centrally_loaded else k_e * beams.moment / n
    label: Moment on one beam
  V_b:
    is: k_e * P * c / (2 * L * n) if centrally_loaded else k_e * beams.shear / n
    label: Shear on one beam
  tau: {is: V_b / (D * t_w), label: Average shear stress}
  k_shear: {is: k_steel, label: Factor on the permissible shear}
  tau_a: {is: shear_stress(f_ys), label: Limit of average shear}

  a_s:
    is: seat.length
    label: Length of the seat along the beams
    notes:
      - when: tier.is_top and not (given(t_p) and given(D_c))
        say: >
          The whole plate counts as stiff bearing, and is not itself checked. Give the column's
          section and the plate's thickness to check it.
  M_sy:
    is:
      - when: V_yg > 0
        then: abs(seat.moment_minor) + abs(seat.shear_minor) * h
      - otherwise: abs(seat.moment_minor)
    label: Moment of this column across the beams
  F_b:
    is:
      - when: not tier.is_top
        then: k_e * P / n
      - when: M_sy == 0
        then: seat.axial / n
      - otherwise: (seat.axial + 6 * M_sy / W_e) / n
    label: Load from the seat on one beam
  e_left: {is: "max(seat.centre - a_s / 2, 0)", label: Beam to the left of the seat}
  e_right: {is: "max(L - seat.centre - a_s / 2, 0)", label: Beam to the right of the seat}
  b_cr:
    is: a_s + min(s_cr, e_left) + min(s_cr, e_right)
    label: Length of web in bearing
  sigma_cr: {is: bearing_stress(f_y), label: Limit of bearing on steel}

rules:
  # A channel is loaded away from its shear centre, and its web stands at the flange's edge.
  grillage.channel-restraint:
    title: Channels are held against twisting
    source: {topic: channels as grillage beams, basis: practice, evidence: unconfirmed}
    for_each: tier
    when: of_channels
    require: >
      n > 1 and separators
      and (given(encasement) or unchecked('no rule judges the twisting of bare channels'))
    at: tier.section
    help: Tie the channels to one another with separators, and encase them.

  grillage.bending:
    title: Bending of the beams
    source: {topic: bending stress in beams, evidence: secondary}
    for_each: tier
    when: P >= 0
    # Each method gives its own check: a stress in working_stress, a moment in is800_2007.
    at: tier.section
    help: Use more beams or a deeper section.

  grillage.shear:
    title: Shear in the beams
    source: {topic: average shear stress, evidence: secondary}
    formula: [shear_stress, tau]
    for_each: tier
    when: P >= 0
    check: tau <= k_shear * tau_a
    at: tier.section
    help: Use more beams, or a section with a deeper or thicker web.

  grillage.web-crippling:
    title: Crippling of the webs
    source: {topic: bearing stress in webs, evidence: secondary}
    formula: [bearing_stress, f_cr, b_cr, s_cr]
    for_each: seat
    when: P >= 0
    steps:
      f_cr: {is: F_b / (b_cr * t_w), label: Bearing stress in the web}
      k: {is: "increase(f_cr, sigma_cr)", label: Factor on the permissible stress}
    check: f_cr <= k * sigma_cr
    at: tier.section
    help: Use more beams, a thicker web, or a longer bearing.

  grillage.web-crippling-peak:
    title: Crippling at the heavier end of a seat
    source: {topic: bearing stress in webs under a moment, evidence: unconfirmed}
    for_each: seat
    when: P >= 0 and M_s > 0
    steps:
      M_s: {is: abs(seat.moment) if tier.is_top else M_own, label: Moment on the seat}
      f_cr: {is: F_b / (b_cr * t_w), label: Mean bearing stress in the web}
      f_m: {is: 6 * k_e * M_s / (n * t_w * b_cr^2), label: Bearing stress that the moment adds}
      k: {is: "increase(f_cr + f_m, sigma_cr)", label: Factor on the permissible stress}
      f_r: {is: "max(k * sigma_cr - f_cr, 0)", label: Stress left by the axial load}
    check: f_m <= f_r
    at: tier.section
    help: Use more beams, a thicker web, or a longer bearing.

  grillage.web-buckling:
    title: Buckling of the webs
    source: {topic: a web as a strut, evidence: secondary}
    formula: [sigma_c, lambda_w, f_c]
    for_each: seat
    when: P >= 0
    steps:
      b_b: {is: "a_s + min(s_b, e_left) + min(s_b, e_right)", label: Length of web that acts as a strut}
      f_c: {is: F_b / (b_b * t_w), label: Compressive stress in the web}
    check: f_c <= k_steel * sigma_c
    at: tier.section
    help: Use more beams or a stockier web, or stiffen the webs.

not_covered:
  - {say: The welds between a beam's web and its flanges, for_each: tier, when: of_plates}
