# A rigid pad on soil: its weight, the loads at its underside, and the pressure that they cause.
# It serves a footing on its own, and one under the pedestal of a steel base.
elements: [rc_footing, slab_base, gusseted_base]

sources:
  rigid_pad:
    {topic: linear soil pressure under a rigid pad, basis: practice, evidence: secondary}
  pad_weight_factors:
    {topic: "the dead load factors of Table 18, for a load given ready-made", basis: practice,
     evidence: secondary}

parameters:
  footing_light_factor:
    is: 0.9
    symbol: gamma_min
    label: Lesser factor on a footing's weight, under a load given as factored
    range: [0.5, 1.5]
    source: pad_weight_factors
  footing_heavy_factor:
    is: 1.5
    symbol: gamma_max
    label: Greater factor on a footing's weight, under a load given as factored
    range: [1, 2]
    source: pad_weight_factors

formulas:
  presses_inside:
    of: force
    is: abs(M_x_soil) < force * L_pad / 2 and abs(M_y_soil) < force * B_pad / 2
    label: The resultant presses down inside the pad

steps:
  L_pad: {is: footing.length, symbol: L, label: Length of the pad}
  B_pad: {is: footing.width, symbol: B}
  D_pad: {is: footing.thickness, symbol: D}
  a_stem: {is: footing.column.length, symbol: a_c}
  b_stem: {is: footing.column.width, symbol: b_c}
  h_stem: {is: footing.column.height, symbol: h}
  h_gap: {elements: [rc_footing], is: 0 mm, symbol: h_g, label: Height of the loads above the column's top}
  h_load: {is: h_stem + h_gap, symbol: h_v, label: Height of the shears above the pad}
  h_fill: {is: footing.soil.fill, symbol: h_s}
  gamma_soil:
    symbol: gamma_s
    is: default(footing.soil.unit_weight, 18 kN/m3)
    unit: kN/m³
    label: Unit weight of the soil
  gamma_pad:
    symbol: gamma_p
    is: rc_unit_weight if footing.own_weight else 0
    unit: kN/m³
    label: Unit weight of the concrete, as far as it is added
  w_pad:
    symbol: w_0
    is: gamma_pad * D_pad + gamma_soil * h_fill
    unit: kN/m²
    label: Weight of the pad and its fill, on a unit area
  W_pad:
    symbol: W
    is: w_pad * L_pad * B_pad + (gamma_pad * h_stem - gamma_soil * h_fill) * a_stem * b_stem
    label: Weight of the pad, its fill and any pedestal

  P_stem: {is: load.axial, symbol: P, label: Axial force on the footing}
  M_x_stem: {is: load.moment, symbol: M_x, label: Moment in the plane of the length}
  M_y_stem: {is: load.moment_minor, symbol: M_y, label: Moment in the plane of the width}
  H_x_stem: {is: load.shear, symbol: H_x, label: Shear along the pad}
  H_y_stem: {is: load.shear_minor, symbol: H_y, label: Shear across the pad}
  M_x_soil:
    symbol: M_bx
    is: M_x_stem + H_x_stem * (h_load + D_pad)
    label: Moment at the underside, along
  M_y_soil:
    symbol: M_by
    is: M_y_stem + H_y_stem * (h_load + D_pad)
    label: Moment at the underside, across

  gamma_light:
    symbol: gamma_1
    is: load.dead_factor if load.combined else footing_light_factor
    label: Least factor that the footing's weight may have under this load
  N_light: {symbol: N_1, is: P_stem + gamma_light * W_pad, label: Least factored force on the soil}
  N_heavy:
    symbol: N_2
    is: P_stem + footing_heavy_factor * W_pad
    label: Greatest factored force on the soil
  soil_light:
    is: soil_contact(N_light, M_x_soil, M_y_soil, L_pad, B_pad)
    label: Factored soil pressure
    source: rigid_pad
  soil_heavy:
    is: soil_contact(N_heavy, M_x_soil, M_y_soil, L_pad, B_pad)
    label: Factored soil pressure
    source: rigid_pad

  # A load given as factored does not say what factor its dead load has, so both are tried.
  gamma_weight:
    symbol: gamma_f
    is: footing_heavy_factor if weight.heavy else gamma_light
    label: Factor on the footing's weight
  soil_plane: {is: soil_heavy if weight.heavy else soil_light, label: Factored soil pressure}
  N_soil: {is: N_heavy if weight.heavy else N_light, symbol: N_u, label: Factored force on the soil}
  w_factored:
    symbol: w_u
    is: gamma_weight * w_pad
    unit: kN/m²
    label: Factored weight of the pad and its fill, on a unit area
  pad_bears:
    is: not (weight.heavy and load.combined) and presses_inside(N_soil)
    label: The soil can balance the factored load

rules:
  footing.soil-bearing:
    title: Pressure on the soil
    source: {clause: "34.1", evidence: text}
    for_each: pad
    loads: service
    takes: [compression, moment, moment_minor]
    when: not load.stability
    steps:
      N: {is: P_stem + W_pad, label: Force on the soil}
      soil:
        is: soil_contact(N, M_x_soil, M_y_soil, L_pad, B_pad)
        label: Soil pressure in service
        source: rigid_pad
      balanced: {is: presses_inside(N), label: The soil can balance the load}
      q_max:
        is:
          - when: balanced
            then: >
              soil.centre + abs(soil.slope_along) * L_pad / 2 + abs(soil.slope_across) * B_pad / 2
          - otherwise: unchecked('the footing lifts or tips')
        unit: kN/m²
        label: Peak pressure on the soil
      q_0: footing.soil.bearing_capacity
      k_w: footing.soil.wind_increase
      is_brief:
        is: load.includes_wind or load.includes_earthquake
        label: The load includes wind or earthquake
      q_s:
        is: k_w * q_0 if given(k_w) and is_brief else q_0
        unit: kN/m²
        label: Bearing capacity under this load
      q_a:
        is: q_s + gamma_soil * (h_fill + D_pad) if footing.soil.net else q_s
        unit: kN/m²
        label: Gross pressure allowed
    formula: [q_max, q_a]
    check: q_max <= q_a
    provided: balanced
    at: pad.length
    notes:
      - {when: not balanced, say: The footing lifts or tips under this load.}
      - when: abs(M_x_soil) / L_pad + abs(M_y_soil) / B_pad > N / 6 and balanced
        say: Part of the pad lifts off the soil.
      - when: balanced and q_max > q_a and not given(k_w) and is_brief
        say: If the soil report allows more with wind or earthquake, give soil.wind_increase.
    help: Enlarge the pad.

  footing.equilibrium:
    title: The factored resultant presses down inside the pad
    source: rigid_pad
    for_each: pad
    takes: [uplift, moment, moment_minor]
    formula: N_light
    require: presses_inside(N_light)
    provided: is_true_combination
    at: pad.length
    help: >
      Make the pad larger or heavier. Until then its bending and shear are not checked under this
      load.
