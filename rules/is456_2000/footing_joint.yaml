# The joint between a footing and its column or pedestal: bearing, and the dowels.
elements: [rc_footing, slab_base, gusseted_base]

sources:
  joint_bearing: {clause: "34.4", evidence: text}

formulas:
  dowel_stress:
    symbol: f_sc
    of: diameter
    is: min(0.75 * f_y_dowel, 4 * 1.25 * tau_bd_dowel * e_dowel / diameter)
    label: Compression that a dowel can take, by its strength and its bond
    source: {topic: "the bars' stress of 39.6, and the bond of 26.2.1.1", basis: practice,
             evidence: secondary}

steps:
  A_stem: {symbol: A_2, is: a_stem * b_stem, label: Area of the column}
  A_dowels: {is: footing.dowels.area, symbol: A_d}
  phi_dowel: {is: footing.dowels.diameter, symbol: phi_d}
  f_y_dowel:
    symbol: f_y
    is: rebar_strength(footing.dowels.rebar)
    label: Characteristic strength of the dowels
  f_yd_dowel:
    {symbol: f_yd, is: rebar_design_stress(f_y_dowel), label: Design stress of the dowels}
  tau_bd_dowel:
    symbol: tau_bd
    is: design_bond_stress(f_ck_pad, footing.dowels.rebar)
    label: Design bond stress in tension
  e_dowel:
    symbol: e
    is: D_pad - c_pad - phi_along - phi_across
    label: Straight length of a dowel in the pad
  joint_opens:
    is: P_stem < 6 * (M_x_joint / a_stem + M_y_joint / b_stem)
    label: The column's joint with the pad has tension
  L_dd:
    symbol: L_d
    is: development_length(phi_dowel, f_yd_dowel, tau_bd_dowel)
    label: Development length of the largest dowel
  l_leg: footing.dowel_leg
  L_a:
    is:
      - label: The straight length is enough
        when: not given(l_leg) and L_dd <= e_dowel
        then: e_dowel
      - label: With a bend and a leg
        when: l_leg > 0
        then: e_dowel + 8 * phi_dowel + l_leg
      - otherwise: e_dowel
    label: Anchorage length in the pad
    source: {clause: 26.2.2.1, evidence: text}
  partly_anchored:
    elements: [rc_footing]
    is: false
    label: The dowels are judged at their stress, which needs their layout

rules:
  footing.load-transfer:
    title: Transfer of the column's load to the pad
    source: joint_bearing
    for_each: pad
    takes: compression
    when: P_stem > 0
    steps:
      f_ck_c: {is: footing.column.concrete, symbol: f_ckc}
      k_A:
        is: min(2, L_pad / a_stem, B_pad / b_stem, 1 + 4 * D_pad / max(a_stem, b_stem))
        label: Root of the supporting area over the loaded area
      P_br:
        is: 0.45 * min(f_ck_c, k_A * f_ck_pad) * A_stem
        label: Bearing resistance of the weaker concrete
      A_d1: footing.dowels.largest_area
      phi_next: {is: footing.dowels.next_diameter, symbol: phi_d2}
      P_d:
        is:
          - label: Dowels of several sizes
            when: phi_next > 0
            then: A_d1 * dowel_stress(phi_dowel) + (A_dowels - A_d1) * dowel_stress(phi_next)
          - when: A_dowels > 0
            then: A_dowels * dowel_stress(phi_dowel)
          - otherwise: 0
        label: Compression that the dowels take
      P_R:
        is: P_br + P_d if given(P_d) or P_stem > P_br else P_br
        label: Resistance of the joint
    formula: [P_R, P_br, dowel_stress]
    check: P_stem <= P_R
    at: pad.dowels
    help: Add dowels, make the pad thicker, or use a larger column or a better concrete.

  # IS 456 gives no method. The joint is taken as unroughened, and the dowels clamp it.
  footing.joint-shear:
    title: Shear across the column's joint with the pad
    source: {standard: EN 1992-1-1, topic: friction across a construction joint, basis: practice,
             evidence: unconfirmed}
    for_each: pad
    when: H_pad > 0
    steps:
      f_sd:
        is: min(f_yd_dowel, 4 * tau_bd_dowel * (e_dowel + default(footing.dowel_leg, 0)) / phi_dowel)
        label: Tension that a dowel can take, by its strength and its bond
      N_j:
        is: P_stem + A_dowels * f_sd if default(A_dowels, 0) > 0 else P_stem
        label: Force that clamps the joint
      V_j:
        is: min(0.6 * max(N_j, 0), 0.15 * min(footing.column.concrete, f_ck_pad) * A_stem)
        label: Resistance of the joint, by friction and by the concrete's crushing
    formula: [V_j, N_j]
    check: H_pad <= V_j
    at: pad.dowels
    help: Add dowels, or lengthen their legs.

  footing.dowels:
    title: Least dowels
    source: {clause: 34.4.3, evidence: text}
    for_each: pad
    steps:
      n_d: footing.dowels.count
      A_min:
        is:
          - label: Four bars of this size may be more
            when: n_d > 0
            then: max(0.005 * A_stem, 4 * A_dowels / n_d)
          - otherwise: 0.005 * A_stem
        label: Least area of dowels
    formula: A_min
    check: A_dowels >= A_min
    at: pad.dowels
    help: Use more dowels, or larger ones. At least four are needed.

  # Moments about the compressed face, with every dowel at its design stress. No layout of dowels
  # that is symmetric can resist more.
  footing.dowel-tension:
    elements: [rc_footing]
    title: Least dowels for the tension at the joint
    source: {topic: equilibrium of a column's joint with its pad, basis: practice,
             evidence: secondary}
    for_each: pad
    when: T_joint > 0
    steps:
      T_joint:
        symbol: T
        is: 2 * max(M_x_joint / a_stem, M_y_joint / b_stem) - P_stem
        label: Least pull on all the dowels together
      T_R: {is: A_dowels * f_yd_dowel, label: Design strength of the dowels}
    formula: [T_joint, T_R]
    check: T_joint <= T_R
    at: pad.dowels
    notes: [{say: This is a least figure. The column's own check may ask for more.}]
    help: Add dowels, or use a larger column.

  footing.dowel-continuity:
    elements: [slab_base, gusseted_base]
    title: The dowels can carry what the pedestal's bars do
    source: {topic: dowels that stand in for a pedestal's bars, basis: practice,
             evidence: secondary}
    for_each: pad
    when: footing.dowels.stated and joint_opens
    steps:
      A_sc: footing.column.bars
      f_yc: {is: rebar_strength(pedestal.rebar), label: Characteristic strength of the pedestal's bars}
    require: >
      true if A_dowels * f_y_dowel >= A_sc * f_yc
      else unchecked('the joint has tension, and the dowels are weaker than the bars with which
      the pedestal was checked')
    at: pad.dowels
    help: Use dowels as strong as the pedestal's bars, or give the pedestal the same bars as they.

  footing.dowel-anchorage:
    title: Anchorage of dowels in tension
    source: {clause: 34.4.2, evidence: text}
    for_each: pad
    detailing: true
    when: joint_opens and not partly_anchored
    formula: [L_dd, L_a]
    check: L_dd <= L_a
    provided: A_dowels > 0
    at: pad.dowel_leg
    notes: [{when: A_dowels == 0, say: "The joint has tension, and no dowels."}]
    help: Lengthen the dowels' legs, use smaller dowels, or make the pad thicker.

  # Each moment is held by the bars of one face, on a lever that is shorter than the cracked
  # section's. Compression is given no credit.
  footing.dowel-stress:
    elements: [slab_base, gusseted_base]
    title: Stress in dowels that are not fully anchored
    source: {clause: 26.2.1 and 34.4.2, evidence: text}
    for_each: cage
    when: given(footing) and joint_opens and partly_anchored
    steps:
      A_fx:
        is: 2 * A_1_col + (n_b_col - 2) * A_2_col
        label: Area of the bars on an end face
      A_fy:
        is: 2 * A_1_col + (n_D_col - 2) * A_2_col
        label: Area of the bars on a side face
      sigma_s:
        is: >
          max(-P_stem, 0) / A_sc_col + M_x_joint / (0.8 * (a_stem - 2 * d_1_col) * A_fx)
          + M_y_joint / (0.8 * (b_stem - 2 * d_1_col) * A_fy)
        label: Greatest tension in a bar at the joint
        source: {topic: a bound on the stress in a cracked section, evidence: unconfirmed}
      sigma_a: {is: f_yd_dowel * L_a / L_dd, label: Stress that the anchorage develops}
    formula: [sigma_s, sigma_a]
    check: sigma_s <= sigma_a
    warn_when: true
    at: footing.dowel_leg
    notes:
      - say: The bars would slip before they yield. To develop their full strength, the length is
        figure: L_dd
    help: Lengthen the dowels' legs, use smaller dowels, or make the pad thicker.
