# Two plates inside each flange put its fasteners in double shear. They share the flange's force
# with the outer plate by area. The outer plate alone takes the minor moment and the shear across.
elements: [column_splice]

sources:
  inner_plates: {topic: splice plates inside the flanges, evidence: unconfirmed}

steps:
  has_inner_plates: {is: given(inner_plates), label: There are plates inside the flanges}
  b_strip: {is: inner_plates.width, symbol: b_i}
  t_in: {is: inner_plates.thickness, symbol: t_i}
  f_yin: {is: yield_stress(t_in), symbol: f_yi, label: Yield stress of an inner plate}
  A_in: {is: 2 * b_strip * t_in, symbol: A_i, label: Gross area of a flange's two inner plates}
  A_nin:
    is: max(2 * b_strip - n_h * d_h, 0) * t_in
    symbol: A_ni
    label: Net area of a flange's two inner plates
  A_sp:
    is: A_g + A_in if has_inner_plates else A_g
    symbol: A_s
    label: Gross area of the splice plates on one flange
  k_in: {is: A_in / A_sp, symbol: k_i, label: The inner plates' share of the force, source: inner_plates}
  d_lower: {is: column.depth - 2 * column.flange_thickness, symbol: d_l, label: Clear depth of the column}
  d_upper:
    is: upper_column.depth - 2 * upper_column.flange_thickness if unlike else d_lower
    symbol: d_u
    label: Clear depth of the upper column
  d_clear: {is: "min(d_lower, d_upper)", symbol: d_c, label: Lesser clear depth}
  step_in: {is: abs(d_lower - d_upper) / 2, symbol: t_pki, label: Packing under an inner plate}
  z_out: {is: "(min(D_c, D_u) if unlike else D_c) + t_p", symbol: z_o, label: Lever arm of the outer plates}
  z_in: {is: d_clear - t_in, symbol: z_i, label: Lever arm of the inner plates}
  F_ti: {is: "k_in * max(M / z - P / 2, 0)", label: Tension in a flange's two inner plates}
  F_to: {is: F_t - F_ti if has_inner_plates else F_t, label: Tension in a flange's outer plate}
  T_in:
    is: k_steel * tension_stress(f_yin) * A_nin
    symbol: T_i
    label: Limit of tension in a flange's two inner plates

rules:
  splice.inner-plate-tension:
    title: Tension in the inner plates
    source: inner_plates
    formula: [T_in, k_in]
    when: has_inner_plates and F_ti > 0
    check: F_ti <= T_in
    at: inner_plates.thickness
    help: Use thicker or wider inner plates, or a longer group of fasteners.

  splice.inner-plate-fit:
    title: The inner plates fit between the web's fillets and the flange's tips
    source: {topic: layout of a splice, basis: practice, evidence: secondary}
    for_each: stanchion
    whole: true
    when: has_inner_plates
    steps:
      b_room:
        is: (stanchion.width - stanchion.web_thickness) / 2 - default(stanchion.root_radius, 0)
        symbol: b_o
        label: Flat width of the flange's inner face, on one side of the web
    check: b_strip <= b_room
    at: inner_plates.width
    help: Use narrower, thicker inner plates. Give the width of one of the two.

  splice.inner-plate-edge:
    title: Edge distance in the inner plates
    source: {topic: edge distance, basis: practice, evidence: secondary}
    for_each: group
    whole: true
    when: has_inner_plates and not group.on_web
    steps:
      e_in:
        is:
          - when: n_h > 2
            then: (b_strip - (n_h / 2 - 1) * max(default(group.gauge, 0), least_pitch * d)) / 2
          - label: The lines may be too near the web for the plates to be centred on them
            when: given(group.gauge)
            then: min(b_strip, group.gauge - t_web) / 2
          - otherwise: b_strip / 2
        symbol: e_i
        label: Edge distance in an inner plate
    check: e_in >= edge_factor(group.edge_type) * d_0
    at: inner_plates.width
    help: Use wider inner plates, a wider gauge or smaller fasteners.

links:
  link.inner-plate-tension:
    title: the inner plates in tension
    when: has_inner_plates and F_ti > 0
    rules: [splice.inner-plate-tension]
    at: inner_plates
