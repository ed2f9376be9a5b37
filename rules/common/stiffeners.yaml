# Stiffeners divide an overhang into panels, which are taken by the strip method.
elements: [slab_base]

sources:
  stiffeners: {topic: stiffeners on a base plate, basis: practice, evidence: unconfirmed}

parameters:
  greatest_outstand:
    is: 13.6
    label: Greatest outstand of a stiffener, in thicknesses, for mild steel
    source: stiffeners

formulas:
  peak_pressure:
    of: [at_end, start, end]
    is:
      - when: at_end
        then: max(p_0 + abs(g_x) * L / 2 + max(g_y * start, g_y * end), 0)
      - otherwise: max(p_0 + abs(g_y) * B / 2 + max(g_x * start, g_x * end), 0)
    label: Peak pressure on a strip of an overhang

steps:
  s_p: {is: panel.end - panel.start, label: Width of the panel}
  a_p: {is: a if panel.at_end else b, label: Overhang of the panel}
  p_p: {is: "peak_pressure(panel.at_end, panel.start, panel.end)", label: Peak pressure on the panel}
  m_free:
    is: m_a if panel.at_end else m_b
    unit: kN·m/m
    label: Moment in the overhang without stiffeners
  m_panel:
    is:
      - when: panel.ribs == 2
        then: p_p * a_p^2 * s_p^2 / (2 * s_p^2 + 8 * a_p^2)
      - when: panel.ribs == 1
        then: min(p_p * s_p^2 / 2, m_free)
      - otherwise: m_free
    unit: kN·m/m
    label: Moment in the panel
    source: stiffeners

  t_s: stiffeners.thickness
  h_s: stiffeners.height
  f_ys: {is: yield_stress(t_s), label: Yield stress of the stiffener}
  a_s: {is: a if rib.at_end else b, label: Overhang that the stiffener carries}
  l_s: {is: (L if rib.at_end else B) / 2 - rib.root, label: Outstand of the stiffener}
  V_p:
    is: peak_pressure(rib.at_end, rib.start, rib.end) * (rib.end - rib.start) * a_s
    label: Bearing force on the stiffener's strip
  V_s: {is: "max(V_p, T * rib.anchor_count)", label: Shear on the stiffener}
  M_s:
    is: max(V_p * max(l_s - a_s / 2, a_s / 2), T * rib.anchor_levers)
    label: Moment on the stiffener

rules:
  stiffener.shear:
    title: Shear in a stiffener
    source: stiffeners
    for_each: rib
    when: stable
    steps:
      tau: {is: V_s / (t_s * h_s), label: Average shear stress}
    check: tau <= k_steel * shear_stress(f_ys)
    at: stiffeners.height
    help: Use taller or thicker stiffeners, or more of them.

  stiffener.bending:
    title: Bending of a stiffener
    source: stiffeners
    for_each: rib
    when: stable
    steps:
      f_b: {is: 6 * M_s / (t_s * h_s^2), label: Bending stress}
    check: f_b <= k_steel * elastic_bending_stress(f_ys)
    at: stiffeners.height
    help: Use taller or thicker stiffeners, or more of them.

  stiffener.outstand:
    title: Outstand of a stiffener
    source: stiffeners
    for_each: rib
    check: l_s <= greatest_outstand * yield_ratio(f_ys) * t_s
    at: stiffeners.thickness
    help: Use thicker stiffeners.

  stiffener.weld:
    title: Welds of a stiffener
    source: stiffeners
    for_each: rib
    when: stable and stiffeners.weld.type == 'fillet'
    steps:
      t_t: {is: throat_ratio * stiffeners.weld.size, label: Throat of the weld}
      f_upright:
        is: sqrt((V_s / (2 * t_t * h_s))^2 + (3 * M_s / (t_t * h_s^2))^2)
        label: Stress in the pair of welds to the column
      f_flat:
        is: sqrt((V_s / (2 * t_t * l_s))^2 + (1.5 * V_s / (2 * t_t * h_s))^2)
        label: Stress in the pair of welds to the plate
      f_w: {is: "max(f_upright, f_flat)", label: Stress in the stiffener's welds}
      f_uw:
        is: min(f_u, default(stiffeners.weld.electrode_fu, f_u))
        label: Ultimate stress of the weaker of steel and weld metal
      f_wd:
        is: k_weld * weld_stress(f_uw, f_ys, stiffeners.weld.site)
        label: Limit of stress in the weld
    check: f_w <= f_wd
    at: stiffeners.weld
    help: Use larger welds or taller stiffeners.

  stiffener.weld-size:
    title: Least size of a stiffener's weld
    source: {topic: least size of fillet welds, basis: practice, evidence: secondary}
    advice: true
    when: given(stiffeners.weld.size)
    check: stiffeners.weld.size >= least_weld(t_s, t)
    at: stiffeners.weld
    help: Use a larger weld, or preheat the plate.

not_covered:
  - Local bending of the column's wall at a stiffener
