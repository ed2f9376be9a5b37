# A stair that spans along its flight: a simple slab under three stretches of uniform load.
elements: [rc_stair]

formulas:
  landing_load:
    symbol: w
    of: share
    is: share * (q_u + gamma_f * g_l if own_weight else q_u) * b
    label: Factored load on a landing
    source: {clause: "33.2", evidence: text}
  landing_moment:
    symbol: M
    of: [R, w, a]
    is: R^2 / (2 * w) if R < w * a else R * a - w * a^2 / 2
    label: Greatest moment within a landing

steps:
  R: rise
  T: tread
  t_w: waist
  t_l: {is: "default(landing_thickness, waist)", label: Thickness of the landings}
  l_g: going
  a_1: landings.first
  a_2: landings.second
  k_1: landings.first_share
  k_2: landings.second_share
  l_eff:
    symbol: l
    is: a_1 + l_g + a_2
    label: Effective span
    source: {clause: "33.1", evidence: text}

  q_u: {is: load.uniform_dead + load.uniform_live, unit: kN/m², label: Factored dead and live load}
  g_f:
    is: rc_unit_weight * (t_w * sqrt(R^2 + T^2) / T + R / 2)
    unit: kN/m²
    label: Weight of the waist and steps, on plan
  g_l: {is: rc_unit_weight * t_l, unit: kN/m², label: Weight of a landing}
  w_f:
    is: (q_u + gamma_f * g_f if own_weight else q_u) * b
    unit: kN/m
    label: Factored load on the flight
  w_1: {is: landing_load(k_1), unit: kN/m, label: Factored load on the first landing}
  w_2: {is: landing_load(k_2), unit: kN/m, label: Factored load on the second landing}
  R_1:
    is: (w_1 * a_1 * (l_eff - a_1 / 2) + w_f * l_g * (a_2 + l_g / 2) + w_2 * a_2^2 / 2) / l_eff
    label: Reaction at the first end
  R_2: {is: w_1 * a_1 + w_f * l_g + w_2 * a_2 - R_1, label: Reaction at the second end}
  M_a1: {is: "landing_moment(R_1, w_1, a_1)", label: Greatest moment in the first landing}
  M_a2: {is: "landing_moment(R_2, w_2, a_2)", label: Greatest moment in the second landing}
  M_u:
    is:
      - when: section.landing == 1
        then: M_a1
      - when: section.landing == 2
        then: M_a2
      - label: The shear is zero in the first landing
        when: R_1 <= w_1 * a_1
        then: M_a1
      - label: The shear is zero in the second landing
        when: R_2 <= w_2 * a_2
        then: M_a2
      - label: The shear is zero in the flight
        otherwise: M_a1 + (R_1 - w_1 * a_1)^2 / (2 * w_f)
    label: Greatest moment on the strip
  V_u:
    is:
      - when: section.landing == 1
        then: R_1
      - when: section.landing == 2
        then: R_2
      - otherwise: max(R_1, R_2)
    label: Factored shear on the strip
  V_end: V_u

  in_tension: {is: not section.is_inner, label: These bars are in tension}
  is_main_steel: in_tension
  is_distribution: section.is_inner
  takes_shear: {is: A_st > 0, label: There are main bars}
  r_max: r_d

not_covered:
  - {say: The bars at the bend between a flight and its landing, when: a_1 + a_2 > 0}
