# A pocket base under moment, shear or uplift. The column is rigid, and the bearing on its sides is
# linear with depth. No rule here `takes` its force, since none follows it beyond the pocket.
elements: [pocket_base]

sources:
  embedded_column: {topic: a column embedded in concrete, basis: practice, evidence: unconfirmed}

steps:
  d_e: embedment
  sigma_side:
    is:
      - when: given(pedestal.permissible_bearing) and not limit_state
        then: sigma_ped
      - otherwise: concrete_bearing_factor * f_ck
    label: Limit of bearing near a free surface, with no gain from the pedestal's size
  A_in:
    is: (D_c - 2 * t_fc) * (column.width - t_wc) if column.shape == 'i' else 0
    unit: mm²
    label: Area of the end plate between the flanges
  A_up:
    is: A_c + L * B - D_c * B_c + A_in
    label: Area that bears upward on the concrete
  turned: {is: M > 0 or M_y > 0 or H > 0, label: A moment or a shear acts}

rules:
  pocket.side-bearing:
    title: Bearing on the sides of the pocket
    source: bearing_on_concrete
    when: turned
    steps:
      p_x:
        is: (4 * V + 6 * M / d_e) / (B_c * d_e)
        label: Pressure on a flange, at the top of the pocket
        source: embedded_column
      p_y:
        is: (4 * V_y + 6 * M_y / d_e) / (D_c * d_e)
        label: Pressure on a side, at the top of the pocket
      p_s: {is: p_x + p_y, label: Pressure at the corner}
    check: p_s <= sigma_side
    at: embedment
    help: Deepen the pocket, or use stronger concrete.

  pocket.column-shear:
    title: Shear in the column's web, inside the pocket
    source: {topic: average shear stress, evidence: secondary}
    when: M > 0
    steps:
      V_r:
        is: (2 * V * d_e + 3 * M)^2 / (3 * d_e * (V * d_e + 2 * M)) - V
        label: Reversed shear, where the bearing changes sides
        source: embedded_column
      A_v:
        is:
          - when: column.shape == 'i'
            then: column.depth * t_wc
          - when: is_round
            then: 2 * (column.depth - t_wc) * t_wc
          - otherwise: 2 * column.depth * t_wc
        label: Shear area of the column
      tau_r: {is: "max(V_r, V) / A_v", label: Average shear stress}
      f_yc: {is: yield_stress(column.flange_thickness), label: Yield stress of the column}
      tau_a: {is: shear_stress(f_yc), label: Limit of average shear}
    check: tau_r <= k_steel * tau_a
    at: embedment
    help: Deepen the pocket.

  pocket.uplift-bearing:
    title: Bearing on the concrete under uplift
    source: bearing_on_concrete
    when: P < 0
    steps:
      T: {is: -P, label: Uplift}
      T_a: {is: sigma_side * A_up, label: Uplift that the connectors and the end plate can bear}
    check: T <= T_a
    at: connectors
    help: Add connectors, or enlarge the end plate.

  pocket.surround:
    title: The concrete round the pocket holds the column
    source: {topic: stability against uplift and overturning, evidence: unconfirmed}
    when: turned or P < 0
    require: >
      unchecked('no rule covers the breakout of the concrete round the pocket, its ties, or the
      weight that holds it down')
    at: pedestal
    help: Design the pocket's walls and the foundation for these forces by other means.
