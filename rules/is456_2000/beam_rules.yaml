# Shear and detailing of a beam or rib.
elements: [rc_beam, rc_grid_floor]

tables:
  greatest_bar_gap:
    label: Greatest clear distance between tension bars, with no redistribution
    key: text
    unit: mm
    rows: {Fe250: 300, Fe415: 180, Fe500: 150}
    source: {clause: Table 15, evidence: text}

steps:
  in_tension: stretched_by_span
  M_u: M_span
  V_end: V_span
  k_sup: web.support_share
  L_0: web.anchorage
  b_in: {is: b - 2 * (c_nom + phi_o), label: Width inside the stirrups}
  n_l: section.layer_count
  b_l: section.layer_width
  phi_l: section.layer_diameter
  has_stirrups: {is: phi_o > 0, label: There are stirrups}
  n_v: web.link_legs
  s_v: web.link_spacing
  A_sv: {is: n_v * pi * phi_o^2 / 4, label: Area of the legs of one stirrup}
  f_yv:
    is: link_strength(default(link_rebar, rebar))
    label: Characteristic strength of the stirrups, as far as it counts

  p_c: {is: 100 * A_sc / (b_f * d), label: Percentage of compression steel}
  k_c:
    is: min(1.5, 1 + p_c / (3 + p_c))
    label: Factor for the compression steel
    source: {topic: a curve fitted to Fig. 5, evidence: secondary}
  k_f:
    is: max(0.8, 0.8 + 0.2 * (b / b_f - 0.3) / 0.7)
    label: Factor for a flange
    source: {topic: a line fitted to Fig. 6, evidence: secondary}
  k_section: {is: k_c * k_f, label: Factor for compression steel and a flange}
  r_max: r_d

rules:
  rc-beam.shear:
    title: Shear
    source: {clause: "40.4", evidence: text}
    for_each: shear_section
    takes: shear
    when: sheared_by_span
    steps:
      p_t: {is: 100 * A_sl / (b * d), label: Percentage of tension steel}
      tau_c: {is: "concrete_shear_strength(f_ck, p_t)", label: Design shear strength}
      V_uc: {is: tau_c * b * d, label: Shear that the concrete carries}
      V_us:
        is: rebar_design_stress(f_yv) * A_sv * d / s_v if has_stirrups else 0 kN
        label: Shear that the stirrups carry
      V_max: {is: greatest_shear_stress(f_ck) * b * d, label: Greatest shear for the web}
      V_uR: {is: "min(V_uc + V_us, V_max)", label: Shear resistance}
    formula: [V_uR, V_uc, V_us, V_max]
    check: V_u <= V_uR
    help: Use larger or closer stirrups, or a larger web.

  rc-beam.min-stirrups:
    title: Least stirrups
    source: {clause: 26.5.1.6, evidence: text}
    for_each: web
    steps:
      A_min: {is: 0.4 MPa * b * s_v / rebar_design_stress(f_yv), label: Least area of the legs}
    formula: A_min
    check: A_sv >= A_min
    provided: has_stirrups
    help: Use larger or closer stirrups.

  rc-beam.stirrup-spacing:
    title: Spacing of the stirrups
    source: {clause: 26.5.1.5, evidence: text}
    for_each: shear_section
    detailing: true
    when: in_tension or sheared_by_span
    steps:
      s_max: {is: "min(0.75 * d, 300 mm)", label: Greatest spacing}
    formula: s_max
    check: s_v <= s_max
    provided: has_stirrups
    help: Set the stirrups closer.

  rc-beam.min-steel:
    title: Least tension steel
    source: {clause: 26.5.1.1, evidence: text}
    for_each: section
    detailing: true
    when: in_tension or sheared_by_span
    steps:
      A_min: {is: 0.85 MPa * b * d / f_y, label: Least area of tension steel}
    formula: A_min
    check: A_st >= A_min
    help: Add tension bars.

  rc-beam.max-steel:
    title: Most steel at one face
    source: {clause: "26.5.1.1, 26.5.1.2", evidence: text}
    for_each: section
    when: section.has_bars
    steps:
      A_max: {is: 0.04 * b * D, label: Greatest area of steel}
    formula: A_max
    check: A_st <= A_max
    help: Make the beam larger, and use less steel.

  rc-beam.bar-fit:
    title: The bars fit side by side
    source: {clause: 26.3.2, evidence: text}
    for_each: layer
    when: section.has_bars
    steps:
      b_req:
        is: b_l + (n_l - 1) * least_bar_gap(phi_l, h_agg)
        label: Width that the layer needs
    formula: [b_req, b_in]
    check: b_req <= b_in
    help: Use fewer, larger bars, another layer, or a wider beam.

  rc-beam.bar-gap:
    title: Gap between tension bars
    source: {clause: 26.3.3, evidence: text}
    for_each: section
    detailing: true
    when: in_tension and n_l > 1
    steps:
      s_c: {is: "max(0, b_in - b_l) / (n_l - 1)", label: Clear gap between the outer bars}
      s_550:
        is: 135 mm
        label: Greatest gap between Fe550 bars
        source: {topic: Table 15 in proportion for Fe550, basis: practice, evidence: secondary}
      s_max:
        is: s_550 if section.rebar == 'Fe550' else greatest_bar_gap(section.rebar)
        label: Greatest gap
    formula: [s_c, s_max]
    check: s_c <= s_max
    help: Use more, smaller bars.

  rc-beam.side-bars:
    title: Bars along the sides of a deep web
    source: {clause: 26.5.1.3, evidence: text}
    for_each: web_side
    when: h_w > 750 mm
    steps:
      h_w: {is: D - D_f, label: Depth of the web}
      A_sf: web.side_area
      n_sf: web.side_count
      A_min: {is: 0.001 * b * h_w, label: Least area of side bars}
      s_sf: {is: h_w / (n_sf / 2 + 1), label: Spacing of the side bars}
      s_max: {is: "min(300 mm, b)", label: Greatest spacing}
      u_sf:
        is: max(A_min / A_sf, s_sf / s_max) if A_sf > 0 else unchecked('there are no side bars')
        label: The worse of the area needed over that given, and the spacing over its limit
    formula: [u_sf, A_min, s_sf, s_max]
    check: u_sf <= 1
    provided: A_sf > 0
    help: Add bars along both sides of the web.

links:
  link.web-shear:
    title: the web in shear
    for_each: shear_section
    when: sheared_by_span
    rules: [rc-beam.shear]
