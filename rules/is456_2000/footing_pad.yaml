# The pad of a footing in bending and shear, and its bars.
# Each overhang is a cantilever under the soil pressure, less the weight of the pad and its fill.
elements: [rc_footing, slab_base, gusseted_base]

sources:
  pad_moment: {clause: 34.2.3, evidence: text}
  pad_shear: {clause: 34.2.4.1, evidence: text}
  central_band: {clause: 34.3.1, evidence: text}

steps:
  x_face:
    symbol: x_f
    is: a_stem / 2 if overhang.along else b_stem / 2
    label: Distance from the pad's centre to the column's face
  x_edge: {symbol: x_e, is: L_way / 2, label: Distance from the pad's centre to its edge}
  l_over: {symbol: l, is: x_edge - x_face, label: Overhang of the pad}
  g_size:
    symbol: g_0
    is: abs(soil_plane.slope_along) if overhang.along else abs(soil_plane.slope_across)
    unit: kN/m³
    label: Slope of the soil pressure this way
  g_over:
    symbol: g
    is:
      - {label: "The end that is pressed less, which hogs most", when: section.is_top, then: -g_size}
      - {label: "The end that is pressed harder, which sags most", otherwise: g_size}
    unit: kN/m³
    label: Rise of the soil pressure toward the edge
  g_cross:
    symbol: g_t
    is: soil_plane.slope_across if overhang.along else soil_plane.slope_along
    unit: kN/m³
    label: Slope of the soil pressure the other way
  M_soil:
    symbol: M_q
    is: soil_moment(soil_plane.centre, g_over, g_cross, x_face, x_edge, b)
    label: Moment of the soil pressure at the column's face
    source: pad_moment
  M_weight:
    symbol: M_w
    is: w_factored * b * l_over^2 / 2
    label: Moment of the overhang's weight at the column's face
    source: pad_moment
  M_u:
    is: M_weight - M_soil if section.is_top else M_soil - M_weight
    label: Moment at the column's face
  hogs: {is: M_weight > M_soil, label: The overhang hangs from the column}
  in_tension:
    is: pad_bears and (hogs if section.is_top else M_soil > M_weight)
    label: These bars are in tension

  takes_shear:
    is: section.has_bars and pad_bears and hogs == section.is_top
    label: These bars are on the tension face
  x_shear:
    symbol: x_v
    is: min(x_face + d, x_edge)
    label: Distance from the pad's centre to the section for shear
    source: pad_shear
  V_soil:
    symbol: V_q
    is: soil_force(soil_plane.centre, g_over, g_cross, x_shear, x_edge, b)
    label: Force of the soil pressure beyond the section
  V_u: {is: abs(V_soil - w_factored * b * (x_edge - x_shear)), label: Shear at the section}
  A_sl: A_st
  k_shear: {symbol: k, is: 1, label: "Gain for a thin slab, which a footing does not take"}

  is_main_steel:
    is: not section.is_top or in_tension
    label: The bars are at the bottom, or in tension
    source: {clause: 34.5.1, evidence: text}
  is_distribution: {is: false, label: The bars only distribute the load}
  is_second_face: {is: section.is_top, label: The other face has the least steel already}
  is_banded:
    is: not section.is_top and L_way < b
    label: These are the short bottom bars of an oblong pad
  beta_pad: {symbol: beta, is: b / L_way, label: Long side of the pad over its short side}
  r_band:
    symbol: r_b
    is: default(footing.band_share, 1 / beta_pad)
    label: Share of these bars that lies in the central band
  s_w:
    is:
      - label: The wider of the spacings outside the central band and inside it
        when: is_banded and given(footing.band_share)
        then: s * max((1 - 1 / beta_pad) / (1 - r_band), 1 / (beta_pad * r_band))
      - otherwise: s
    label: Widest spacing of the bars

  c_pad: {is: footing.cover, symbol: c_nom}
  f_ck_pad: {is: footing.concrete, symbol: f_ck}
  phi_along: {is: footing.along.diameter, symbol: phi_1}
  phi_across: {is: footing.across.diameter, symbol: phi_2}
  M_x_joint:
    symbol: M_tx
    is: abs(M_x_stem + H_x_stem * h_load)
    label: Moment at the top of the pad, along
  M_y_joint:
    symbol: M_ty
    is: abs(M_y_stem + H_y_stem * h_load)
    label: Moment at the top of the pad, across

formulas:
  flexure_share:
    symbol: alpha
    of: [a_1, a_2]
    is: 1 / (1 + 2 / 3 * sqrt(a_1 / a_2))
    label: Share of a column's moment that the pad takes in bending
    source: {clause: 31.3.3, evidence: text}
  perimeter_inertia:
    symbol: J
    of: [a_1, a_2, depth]
    is: depth * a_1^3 / 6 + a_1 * depth^3 / 6 + depth * a_2 * a_1^2 / 2
    label: Polar moment of the critical section
    source: {topic: polar moment of a punching perimeter, basis: practice, evidence: secondary}

rules:
  footing.punching:
    title: Punching shear round the column
    source: {clause: "31.6", evidence: text}
    for_each: pad_weight
    takes: [compression, uplift]
    when: a_1 < L_pad and a_2 < B_pad and pad_bears
    steps:
      d_m:
        symbol: d
        is: D_pad - c_pad - (3 * phi_along + phi_across) / 4
        label: Mean effective depth of the bottom layers
      a_1: {is: a_stem + d_m, label: Length of the critical section}
      a_2: {is: b_stem + d_m, label: Width of the critical section}
      N_in:
        symbol: N_i
        is: >
          soil_force(soil_plane.centre, soil_plane.slope_along, soil_plane.slope_across,
          -a_1 / 2, a_1 / 2, a_2)
        label: Force of the soil pressure inside the critical section
      V_p:
        is: abs(N_soil - N_in - w_factored * (L_pad * B_pad - a_1 * a_2))
        label: Net force outside the critical section
      tau_0: {is: V_p / (2 * (a_1 + a_2) * d_m), label: Shear stress from that force}
      alpha_x: {is: "flexure_share(a_1, a_2)", label: "Share of the moment in bending, along"}
      alpha_y: {is: "flexure_share(a_2, a_1)", label: "Share of the moment in bending, across"}
      J_x: {is: "perimeter_inertia(a_1, a_2, d_m)", label: "Polar moment of the section, along"}
      J_y: {is: "perimeter_inertia(a_2, a_1, d_m)", label: "Polar moment of the section, across"}
      tau_x:
        is: (1 - alpha_x) * M_x_joint * a_1 / (2 * J_x) if M_x_joint > 0 else 0
        label: Shear stress from the moment along
        source: {clause: 31.6.2.2, evidence: text}
      tau_y:
        is: (1 - alpha_y) * M_y_joint * a_2 / (2 * J_y) if M_y_joint > 0 else 0
        label: Shear stress from the moment across
        source: {clause: 31.6.2.2, evidence: text}
      tau_v: {is: tau_0 + tau_x + tau_y, label: Punching shear stress}
      k_s:
        is: min(1, 0.5 + min(a_stem, b_stem) / max(a_stem, b_stem))
        label: Factor for the column's shape
      tau_p:
        is: k_s * 0.25 * sqrt(f_ck_pad * 1 MPa)
        label: Punching shear strength
        source: {clause: 31.6.3.1, evidence: text}
    formula: [tau_v, tau_p]
    check: tau_v <= tau_p
    at: pad.thickness
    help: Make the pad thicker, or the column larger.

  footing.development:
    title: Development of the pad's bars
    source: {clause: 34.2.4.3, evidence: text}
    for_each: section
    when: in_tension and A_st > 0
    steps:
      c_s: {is: "default(footing.side_cover, c_pad)", label: Cover at the pad's sides}
      L_end:
        is:
          - {label: A bend, when: footing.bar_end == 'bend', then: 8 * phi}
          - {label: A hook, when: footing.bar_end == 'hook', then: 16 * phi}
          - {label: A straight end, otherwise: 0}
        label: Anchorage value of the bar's end
        source: {clause: 26.2.2.1, evidence: text}
      L_req: {is: "L_d * min(1, u_M)", label: Length needed to develop the bars' stress}
      L_a: {is: l_over - c_s + L_end, label: Length past the column's face}
    formula: [L_req, L_a]
    check: L_req <= L_a
    help: Use smaller bars, bend up their ends, or enlarge the pad.

  footing.central-band:
    title: Short bars in the central band
    source: central_band
    for_each: section
    whole: true
    when: is_banded and in_tension and A_st > 0
    steps:
      r_req: {is: u_M * 2 / (beta_pad + 1), label: Share of the short bars that the band needs}
    formula: r_req
    check: r_req <= r_band
    help: Add short bars, or set more of them in the central band and give band_share.

  footing.thickness:
    title: Least thickness of the pad
    source: {clause: 34.1.2, evidence: text}
    for_each: pad
    check: D_pad >= 150 mm
    at: pad.thickness
    help: Make the pad thicker.

  footing.thick-section:
    title: Nominal steel on each face of a thick pad
    source: {clause: 34.5.2, evidence: text}
    for_each: section
    whole: true
    when: D_pad > 1000 mm
    steps:
      A_nom: {is: 360 mm2 * b / (1000 mm), label: Least area of each layer}
    formula: A_nom
    check: A_st >= A_nom
    help: Give the pad bars both ways, at the top and at the bottom.
