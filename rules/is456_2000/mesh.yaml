# Solid slabs and pads: a rectangular section with one layer of bars, and no links.
# Each type gives is_main_steel, is_distribution, is_second_face and s_w, and for shear
# takes_shear, V_u, A_sl and k_shear.
elements: [rc_slab, rc_stair, rc_footing, slab_base, gusseted_base]

parameters:
  second_face_share:
    is: 0.5
    label: Share of the least steel that the top of a pad must have, where it is in tension
    range: [0.5, 1]
    source: {topic: top bars of a footing, basis: practice, evidence: unconfirmed}

steps:
  s: section.spacing
  n_b: section.count
  A_st:
    is: n_b * pi * phi^2 / 4 if given(n_b) else b / s * pi * phi^2 / 4
    label: Area of the bars
  d: {is: D - c_nom - phi_o - phi / 2, label: Effective depth}
  x_u: {is: "balancing_depth(T_u, b)", label: Depth of the neutral axis}
  M_uR:
    is: stress_block_force(b, x_c) * stress_block_lever(x_c)
    label: Moment of resistance
  plane_sections: {is: true, label: The member is not a deep beam}

rules:
  rc.one-way-shear:
    title: One-way shear, without links
    source: {clause: "40.2", evidence: text}
    for_each: shear_section
    takes: shear
    when: takes_shear
    steps:
      tau_v: {is: V_u / (b * d), label: Nominal shear stress}
      p_t: {is: 100 * A_sl / (b * d), label: Percentage of tension steel}
      tau_c: {is: "concrete_shear_strength(f_ck, p_t)", label: Design shear strength}
      tau_cs: {is: k_shear * tau_c, label: Design shear strength of a member this thick}
    formula: [tau_v, tau_cs]
    check: tau_v <= tau_cs
    help: Make the member thicker, or add tension bars.

  mesh.min-steel:
    title: Least steel in a layer
    source: {clause: 26.5.2.1, evidence: text}
    for_each: section
    detailing: true
    when: is_main_steel or is_distribution
    steps:
      A_full:
        symbol: A_0
        is: 0.0012 * b * D if is_deformed(section.rebar) else 0.0015 * b * D
        label: Least area of steel in each direction
      is_light:
        is: is_second_face and A_st < A_full and A_st >= second_face_share * A_full
        label: These top bars rely on the bottom ones for the least steel
      A_min:
        is: second_face_share * A_full if is_light else A_full
        label: Least area of steel
    formula: A_full
    check: A_st >= A_min
    warn_when: is_light
    notes:
      - when: is_light
        say: >-
          The bottom bars must give the least steel in this direction. These top bars are in
          tension too, and alone they are under
        figure: A_full
    help: Use larger bars, or set them closer.

  mesh.max-spacing:
    title: Greatest spacing of bars
    source: {clause: 26.3.3, evidence: text}
    for_each: section
    detailing: true
    when: (is_main_steel or is_distribution) and A_st > 0
    steps:
      s_dist:
        is: 300 mm
        label: Greatest spacing of any distribution bars
        source: {topic: Amendment 3 to 26.3.3, evidence: secondary}
      s_max:
        is:
          - label: Main bars
            when: is_main_steel
            then: min(3 * d, 300 mm)
          - label: Distribution bars
            otherwise: min(5 * d, s_dist)
        label: Greatest spacing
    formula: s_max
    check: s_w <= s_max
    help: Set the bars closer, using smaller ones if need be.

  mesh.min-spacing:
    title: Least spacing of bars
    source: {clause: 26.3.2, evidence: text}
    for_each: section
    when: section.has_bars
    steps:
      s_min: {is: "phi + least_bar_gap(phi, h_agg)", label: Least spacing of the bars' centres}
    formula: s_min
    check: s >= s_min
    help: Use larger bars, further apart.

  mesh.bar-size:
    title: Largest bar for the thickness
    source: {clause: 26.5.2.2, evidence: text}
    for_each: section
    when: section.has_bars
    steps:
      phi_max: {is: D / 8, label: Largest diameter}
    formula: phi_max
    check: phi <= phi_max
    help: Use smaller bars, or make the member thicker.
