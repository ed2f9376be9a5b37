# Pressure under a base plate: a rigid plate, on bearing that takes no tension and anchors that
# take only tension. While the whole plate bears, closed formulas give it; otherwise the solver.
elements: [slab_base, gusseted_base]

parameters:
  plate_bending_stress:
    is: plate_stress(f_yp)
    symbol: sigma_p
    label: Limit of bending stress in the plate
    range: [50 MPa, 600 MPa]
    source: {topic: bending stress in a base plate, evidence: secondary}
  # The engine reads this when it lays out anchor.widths.
  anchor_pull_spread:
    is: 1
    label: Spread of an anchor's pull to each side, over its lever; 1 is 45°
    range: [0.25, 1.75]
    source: {topic: a plate bent by an anchor, basis: practice, evidence: secondary}

steps:
  L: plate.length
  B: plate.width
  t: plate.thickness
  f_yp: {is: plate_yield(t) if steel_varies else yield_stress(t), label: Yield stress of the plate}
  sigma_pk:
    is:
      - when: stands_off
        then: unchecked('no rule judges a plate that stands on its anchors')
      - otherwise: k_steel * plate_bending_stress
    label: Limit of plate bending under this load

  stable:
    is: >
      given(anchors) or (M < P * L / 2 and M_y < P * B / 2) or (P == 0 and M == 0 and M_y == 0)
    label: The plate can be in equilibrium
  uniform: {is: P >= 0 and M == 0 and M_y == 0, label: The load is axial compression alone}
  all_bears: {is: 6 * M / L + 6 * M_y / B <= P, label: The whole plate bears}
  A_m:
    is: modular_ratio * A_na if given(anchors) else 0
    unit: mm²
    label: One anchor's area, as concrete
  contact:
    is: plate_contact(P, load.moment, load.moment_minor, L, B, anchors.positions, A_m)
    label: Pressure and anchor forces that balance the load
  p_0:
    is:
      - when: stands_off
        then: p_so
      - when: all_bears
        then: P / (L * B)
      - otherwise: contact.centre
    label: Pressure plane at the plate's centre
  g_x:
    is:
      - when: stands_off
        then: g_sx
      - when: all_bears
        then: 12 * load.moment / (B * L^3)
      - otherwise: contact.slope_along
    label: Slope of the pressure, along
  g_y:
    is:
      - when: stands_off
        then: g_sy
      - when: all_bears
        then: 12 * load.moment_minor / (L * B^3)
      - otherwise: contact.slope_across
    label: Slope of the pressure, across
  w:
    is:
      - when: stands_off
        then: 0
      - when: all_bears
        then: P / (L * B)
      - otherwise: contact.compression / (L * B)
    label: Mean bearing pressure
  p_max:
    is: w if uniform or stands_off else max(p_0 + abs(g_x) * L / 2 + abs(g_y) * B / 2, 0)
    label: Peak bearing pressure
  T:
    is:
      - when: stands_off
        then: greatest('anchor', F_ai)
      - label: The key's moment adds to the column's
        when: default(key_tilts, false)
        then: T_k
      - when: all_bears
        then: 0
      - otherwise: contact.greatest_tension
    unit: kN
    label: Tension in the most loaded anchor
  anchors_pull: {is: given(anchors) and T > 0, label: An anchor is in tension}

  T_i:
    is:
      - label: The key's moment adds to the column's
        when: default(key_tilts, false)
        then: T_ki
      - otherwise: A_m * max(-(p_0 + g_x * anchor.along + g_y * anchor.across), 0)
    label: Tension in this anchor
  T_top: {is: "greatest('anchor', T_i) if stands_off else T", symbol: T_max, label: Greatest tension}
  concrete_is_pulled:
    is: (anchors_pull and T_top > 0) or (given(anchors) and uplift_may_be_hidden)
    label: An anchor pulls, or may pull, on the concrete
  m_t:
    is: T_i / sum_of_ratios(anchor.widths, anchor.levers)
    unit: kN·m/m
    label: Moment in the plate from this anchor, per unit width
  t_pull: {is: sqrt(6 * m_t / sigma_pk), label: Thickness needed for the anchor's pull}

rules:
  base.equilibrium:
    title: Uplift and overturning are resisted
    source: {topic: stability against uplift and overturning, evidence: unconfirmed}
    takes: [uplift, moment, moment_minor]
    require: stable
    provided: true_combination
    at: plate
    help: Add anchors, or enlarge the plate until the resultant lies on it.

  base.pedestal-bearing:
    title: Bearing on the pedestal
    source: {standard: "IS 456:2000", clause: "34.4", evidence: text}
    formula: [sigma_ped, k_A]
    takes: compression
    when: stable and not stands_off
    check: p_max <= sigma_ped
    at: plate
    help: Enlarge the plate or the pedestal, or use stronger concrete.

not_covered:
  - say: The pedestal's reinforcement, and the foundation below it
    when: not pedestal.is_checked
