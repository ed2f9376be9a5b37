# The bending strength of a beam or rib, which may have a flange and compression bars.
elements: [rc_beam, rc_grid_floor]

sources:
  flanged: {clause: G-2, evidence: text}
  compression_bars:
    topic: compression bars at the stress that their strain gives, less the concrete displaced
    evidence: secondary

formulas:
  layer_gap:
    symbol: s_l
    of: largest
    is: max(15 mm, 2 * h_agg / 3, largest)
    label: Clear gap between layers of bars
    source: {clause: 26.3.2, evidence: text}
  bar_centroid:
    of: [inset, gaps, largest]
    is: c_nom + phi_o + inset + gaps * layer_gap(largest) if gaps > 0 else c_nom + phi_o + inset
    label: Distance from a face to the centroid of its bars
  flange_block:
    symbol: y_f
    of: x
    is: min(D_f, 0.15 * x + 0.65 * D_f)
    label: Depth of the even stress in the flange
    source: flanged
  concrete_depth:
    symbol: x_u
    of: force
    is:
      - when: not has_flange
        then: balancing_depth(force, b)
      - when: balancing_depth(force, b_f) <= D_f
        then: balancing_depth(force, b_f)
      - otherwise: max((force - C_2) / k_2, (force - C_3) / k_3)
    label: Depth of the neutral axis at which the concrete alone balances a force
  block_force:
    of: x
    is: stress_block_force(b_f, x) if has_flange and x <= D_f else stress_block_force(b, x)
    label: Force in the stress block
  flange_force:
    of: x
    is: q_f * flange_block(x) if has_flange and x > D_f else 0 kN
    label: Force in the flange beyond the web
  between_points:
    of: [lower, upper]
    is: >
      f_yd * (lower + (upper - lower) * (epsilon_sc - rebar_strain(lower, f_yd))
      / (rebar_strain(upper, f_yd) - rebar_strain(lower, f_yd)))
    label: Stress between two points of a deformed bar's curve

steps:
  A_st: {is: section.area, label: Area of the bars}
  e_t: {is: section.inset, label: "Centroid of the bars inside the link, less any gaps"}
  n_g: section.gaps
  d: {is: "D - bar_centroid(e_t, n_g, phi)", label: Effective depth}
  A_sc: {is: section.other_area, label: Area of the compression bars}
  e_c: section.other_inset
  n_gc: section.other_gaps
  phi_c: section.other_diameter
  d_c: {is: "bar_centroid(e_c, n_gc, phi_c)", label: Depth to the compression bars}

  D_f: web.flange_thickness
  b_a: web.flange_width
  has_flange:
    is: D_f > 0 and not section.is_top
    label: A flange is in compression
  l_0:
    is: 0.7 * l_eff if is_continuous else l_eff
    label: Distance between points of zero moment
    source: {clause: 23.1.2, evidence: text}
  b_f:
    is:
      - when: not has_flange
        then: b
      - label: With no span, the width given is taken as effective
        when: not has_span
        then: b_a
      - when: web.flange_shape == 'T'
        then: min(b_a, l_0 / 6 + b + 6 * D_f)
      - when: web.flange_shape == 'L'
        then: min(b_a, l_0 / 12 + b + 3 * D_f)
      - otherwise: min(b_a, l_0 / (l_0 / b_a + 4) + b)
    label: Effective width in compression
    source: {clause: 23.1.2, evidence: text}
    notes:
      - when: has_flange and not has_span
        say: With no span, the flange's whole width is taken as effective.

  # The concrete's force is linear in x within each of three ranges: k_1 x, C_2 + k_2 x, C_3 + k_3 x.
  q_f:
    is: 0.45 * f_ck * (b_f - b)
    label: Force in the flange beyond the web, for each mm of depth
    source: flanged
  k_1:
    is: 0.36 * f_ck * b_f
    label: Growth of the concrete's force with x, within the flange
    source: flexure
  k_2:
    is: k_3 + 0.15 * q_f
    label: Growth of the concrete's force with x, until the flange is fully stressed
  C_2: {is: 0.65 * q_f * D_f, label: Constant part of the flange's force until then}
  k_3:
    is: 0.36 * f_ck * b
    label: Growth of the concrete's force with x, in the web
    source: flexure
  C_3: {is: q_f * D_f, label: "Force in the flange beyond the web, fully stressed"}

  f_cd: {is: concrete_design_stress(f_ck), label: Greatest design stress in the concrete}
  epsilon_y: {is: f_yd / rebar_modulus, label: Strain at which a plain bar yields}
  bar_curve:
    is:
      - when: is_deformed(section.rebar)
        then: >
          stress_curve(rebar_strain(0.8, f_yd), 0.8 * f_yd, rebar_strain(0.85, f_yd), 0.85 * f_yd,
          rebar_strain(0.9, f_yd), 0.9 * f_yd, rebar_strain(0.95, f_yd), 0.95 * f_yd,
          rebar_strain(0.975, f_yd), 0.975 * f_yd, rebar_strain(1, f_yd), f_yd)
      - otherwise: >
          stress_curve(epsilon_y, f_yd, epsilon_y, f_yd, epsilon_y, f_yd, epsilon_y, f_yd,
          epsilon_y, f_yd, epsilon_y, f_yd)
    label: Design stress and strain of the bars
  x_u:
    is:
      - when: A_sc <= 0
        then: concrete_depth(T_u)
      - when: has_flange
        then: >
          neutral_axis(T_u, k_1, k_2, C_2, k_3, C_3, A_sc, d_c, concrete_crushing_strain,
          concrete_peak_strain, f_cd, bar_curve)
      - otherwise: >
          neutral_axis(T_u, k_3, k_3, 0, k_3, 0, A_sc, d_c, concrete_crushing_strain,
          concrete_peak_strain, f_cd, bar_curve)
    label: Depth of the neutral axis

  epsilon_sc:
    is: concrete_crushing_strain * (1 - d_c / x_c) if x_c > d_c else 0
    label: Strain in the compression bars
  f_sc:
    is:
      - when: not is_deformed(section.rebar)
        then: min(rebar_modulus * epsilon_sc, f_yd)
      - when: epsilon_sc <= rebar_strain(0.8, f_yd)
        then: rebar_modulus * epsilon_sc
      - when: epsilon_sc <= rebar_strain(0.85, f_yd)
        then: between_points(0.8, 0.85)
      - when: epsilon_sc <= rebar_strain(0.9, f_yd)
        then: between_points(0.85, 0.9)
      - when: epsilon_sc <= rebar_strain(0.95, f_yd)
        then: between_points(0.9, 0.95)
      - when: epsilon_sc <= rebar_strain(0.975, f_yd)
        then: between_points(0.95, 0.975)
      - otherwise: min(between_points(0.975, 1), f_yd)
    label: Stress in the compression bars
  r_c:
    is: min(1, epsilon_sc / concrete_peak_strain)
    label: Strain in the compression bars, over that at which concrete is fully stressed
  f_cc:
    is: f_cd * r_c * (2 - r_c)
    label: Stress in the concrete that they displace
    source: figure_21
  C_c: {is: block_force(x_c), label: Force in the stress block}
  y_f: {is: flange_block(x_c), label: Depth of the even stress in the flange}
  C_f: {is: flange_force(x_c), label: Force in the flange beyond the web}
  C_s: {is: A_sc * (f_sc - f_cc), label: Force in the compression bars, source: compression_bars}
  C_u: {is: C_c + C_f + C_s, label: Total compression}
  M_uc:
    is: >
      C_c * stress_block_lever(x_c) + C_f * (d - y_f / 2) if has_flange and x_c > D_f
      else C_c * stress_block_lever(x_c)
    label: Moment of the concrete about the tension bars
  M_uR:
    is:
      - when: A_sc <= 0
        then: M_uc
      - when: C_u <= T_u
        then: M_uc + C_s * (d - d_c)
      - otherwise: unchecked('the forces on the section do not balance')
    label: Moment of resistance

  x_1:
    is: min(concrete_depth(k_sup * T_u), x_u_max)
    label: Depth of the neutral axis at the support
  M_1:
    is: >
      block_force(x_1) * stress_block_lever(x_1) + flange_force(x_1) * (d - flange_block(x_1) / 2)
      if has_flange and x_1 > D_f else block_force(x_1) * stress_block_lever(x_1)
    label: Moment of resistance of the bars that reach the support
  r_D: {is: l_eff / D, label: Span over overall depth}
  plane_sections:
    is:
      - when: has_span and r_D < (2.5 if is_continuous else 2)
        then: unchecked('it is a deep beam, in which sections do not stay plane')
      - otherwise: true
    label: The beam is not a deep beam
    source: {clause: "29.1", evidence: text}
