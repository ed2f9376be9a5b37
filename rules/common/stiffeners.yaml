# Each stiffener is a cantilever from the column. The plate between them is in panels.yaml.
elements: [slab_base]

sources:
  stiffeners: {topic: stiffeners on a base plate, basis: practice, evidence: unconfirmed}
  # The standard requires the check, and leaves the method to the designer.
  stiffener_strength: {topic: strength of the stiffeners of a base, evidence: unconfirmed}

parameters:
  greatest_outstand:
    is: 13.6
    label: Greatest outstand of a stiffener, in thicknesses, for mild steel
    source: stiffeners

formulas:
  peak_pressure:
    of: [at_end, start, end]
    is:
      - when: stands_off
        then: 0
      - when: at_end
        then: max(p_0 + abs(g_x) * L / 2 + max(g_y * start, g_y * end), 0)
      - otherwise: max(p_0 + abs(g_y) * B / 2 + max(g_x * start, g_x * end), 0)
    label: Peak pressure on a strip of an overhang

steps:
  t_s: stiffeners.thickness
  h_s: stiffeners.height
  f_ys: {is: yield_stress(t_s), label: Yield stress of the stiffener}
  a_s: {is: a if rib.at_end else b, label: Overhang that the stiffener carries}
  l_s: {is: (L if rib.at_end else B) / 2 - rib.root, label: Outstand of the stiffener}
  V_r:
    is: peak_pressure(rib.at_end, rib.start, rib.end) * (rib.end - rib.start) * a_s
    label: Bearing force on the stiffener's strip, under a rigid plate
  V_p: {is: V_r, label: Bearing force on the stiffener's strip}
  b_i: rib.inner_width
  reaches_web:
    is: not rib.at_end and l_s > a_s and b_i > 0
    label: The stiffener runs in between the flanges
  V_i:
    is: peak_pressure(false, rib.start, rib.end) * b_i * (l_s - a_s)
    label: Bearing force on the stiffener between the flanges
  V_s:
    is: max(V_p + V_i if reaches_web else V_p, T * rib.anchor_count)
    label: Shear on the stiffener
  M_p:
    is:
      - when: reaches_web
        then: V_p * (l_s - a_s / 2) + V_i * (l_s - a_s) / 2
      - otherwise: V_p * max(l_s - a_s / 2, a_s / 2)
    label: Moment on the stiffener from bearing
  M_s:
    is: max(M_p, T * rib.anchor_levers)
    label: Moment on the stiffener
  rib_is_site_butted:
    is: given(stiffeners.weld) and stiffeners.weld.type == 'butt' and stiffeners.weld.site
    label: The stiffener is butt welded on site

rules:
  stiffener.shear:
    title: Shear in a stiffener
    source: stiffener_strength
    for_each: rib
    when: stable
    steps:
      tau: {is: V_s / (t_s * h_s), label: Average shear stress}
    check: tau <= k_steel * shear_stress(f_ys)
    at: stiffeners.height
    help: Use taller or thicker stiffeners, or more of them.

  stiffener.bending:
    title: Bending of a stiffener
    source: stiffener_strength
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
    source: stiffener_strength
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

  # Made in the shop, a butt weld is as strong as the stiffener.
  stiffener.butt-weld:
    title: Butt welds of a stiffener, made on site
    source: {topic: butt welds, evidence: secondary}
    formula: u_s
    for_each: rib
    when: stable and rib_is_site_butted
    steps:
      u_s:
        is: >
          max(V_s / (t_s * min(h_s, l_s) * shear_stress(f_ys)),
              6 * M_s / (t_s * h_s^2 * elastic_bending_stress(f_ys))) / k_weld
        label: Stress in the welds, over the limit for the stiffener's own steel
    check: u_s <= site_butt_factor
    at: stiffeners.weld
    help: Make the welds in the shop, or use taller or thicker stiffeners.

  stiffener.weld-size:
    title: Least size of a stiffener's weld
    source: {topic: least size of fillet welds, basis: practice, evidence: secondary}
    advice: true
    when: given(stiffeners.weld.size)
    check: stiffeners.weld.size >= least_weld(t_s, t)
    at: stiffeners.weld
    help: Use a larger weld, or preheat the plate.

links:
  link.stiffener-shear:
    title: a stiffener in shear
    for_each: rib
    when: stable
    rules: [stiffener.shear]
    at: stiffeners
  link.stiffener-bending:
    title: the bending of a stiffener
    for_each: rib
    when: stable
    rules: [stiffener.bending]
    at: stiffeners
  link.stiffener-weld:
    title: the welds of a stiffener
    for_each: rib
    when: stable and (stiffeners.weld.type == 'fillet' or rib_is_site_butted)
    rules: [stiffener.weld, stiffener.butt-weld]
    at: stiffeners
