# A flange plate or a gusset laps the column, so a force across the flange crosses the joint at a
# distance from the weld, and twists it. The weld runs along both sides, and the rest across the end.
elements: [gusseted_base, column_splice]

steps:
  flange_weld_is_twisted:
    is: flange_is_welded and F_y > 0
    label: A lapped weld carries a force across the flange

rules:
  weld.flange-eccentricity:
    title: The flange's weld, with the eccentricity of a force across it
    source: {topic: eccentricity of a lap joint in shear, evidence: unconfirmed}
    formula: [q_x, q_y, J_f]
    for_each: joint
    when: flange_weld_is_twisted
    steps:
      l_s: {is: "min(l_lap, weld.flange_length / 2)", label: Length along each side}
      l_e: {is: "min(weld.flange_length - 2 * l_s, b_j)", label: Length across the end}
      l_f: {is: 2 * l_s + l_e, label: Length of the weld}
      x_f: {is: l_s^2 / l_f, label: From the end of the lap to the weld's centroid}
      J_f:
        is: l_e^3 / 12 + l_s * b_j^2 / 2 + 2 * l_s^3 / 3 - l_f * x_f^2
        label: Polar moment of the weld as a line
      M_f: {is: F_y * (l_lap - x_f), label: Moment on the weld}
      q_x:
        is: F_fw / weld.flange_length + M_f * b_j / (2 * J_f)
        unit: kN/m
        label: Force along the column, at the tip of a side
      q_y:
        is: F_y / weld.flange_length + M_f * (l_s - x_f) / J_f
        unit: kN/m
        label: Force across the column, at that tip
      f_w: {is: sqrt(q_x^2 + q_y^2) / t_t, label: Stress in the weld}
      f_asked:
        is: sqrt((q_x - (F_fw - F_wc) / weld.flange_length)^2 + q_y^2) / t_t
        label: Stress in it that the code alone asks for
    check: f_w <= f_wd
    practice_when: share_is_practice and f_w > f_wd and f_asked <= f_wd
    at: weld.size
    help: Use a larger weld, or a butt weld.

  weld.lap-fit:
    title: The flange's weld fits on its lap
    source: {topic: layout of a weld, basis: practice, evidence: unconfirmed}
    advice: true
    when: given(weld.flange_length) and given(l_room)
    check: weld.flange_length <= l_room
    at: weld.flange_length
    help: Give the length on one flange, on one side of the joint, or lengthen the lap.

links:
  link.flange-weld-twist:
    title: the twisting of a flange's weld
    when: flange_weld_is_twisted
    rules: [weld.flange-eccentricity]
    at: weld
