# The shear crosses the joint at a distance from the weld of a web plate, and so twists that weld
# and bends the plate. The weld runs along the plate's end, and the rest of it along both sides.
elements: [column_splice]

sources:
  eccentric_shear: {topic: eccentricity of a splice in shear, evidence: secondary}

steps:
  web_weld_is_twisted:
    is: given(weld.web_length) and given(web_plates) and V > 0
    label: Welded web plates carry a shear
  l_wp: {is: weld.web_length / web_plates.count, symbol: l, label: Length of weld on one plate}
  l_end: {is: "min(l_wp, web_plates.width)", label: Length along the plate's end}
  l_side: {is: (l_wp - l_end) / 2, label: Length along each side}
  x_wp: {is: l_side^2 / l_wp, symbol: x_g, label: From the plate's end to the weld's centroid}
  e_wp:
    is: max(l_side, default(weld.web_lap, least_lap(web_plates.thickness))) - x_wp
    symbol: e
    label: From the joint to that centroid
  lap_is_open:
    is: l_side < least_lap(web_plates.thickness)
    label: The weld's side runs are too short to show the lap
  e_open:
    is: max(web_plates.width / 2 - x_wp, e_wp)
    label: From the joint to that centroid, if the plate is square
  V_wp: {is: V / web_plates.count, symbol: V_1, label: Shear on one plate}

rules:
  weld.web-eccentricity:
    title: The web plates' weld, with the shear's eccentricity
    source: eccentric_shear
    formula: [q_w, J_w]
    when: web_weld_is_twisted
    steps:
      J_w:
        is: l_end^3 / 12 + l_side * l_end^2 / 2 + 2 * l_side^3 / 3 - l_wp * x_wp^2
        label: Polar moment of the weld as a line
      q_w:
        is: V_wp * sqrt((1 / l_wp + e_wp * (l_side - x_wp) / J_w)^2 + (e_wp * l_end / (2 * J_w))^2)
        unit: kN/m
        label: Force on the weld at its tip
      f_w: {is: q_w / t_tweb, label: Stress in the weld}
      q_open:
        is: V_wp * sqrt((1 / l_wp + e_open * (l_side - x_wp) / J_w)^2 + (e_open * l_end / (2 * J_w))^2)
        unit: kN/m
        label: Force on the weld at its tip, if the plate is square
    check: f_w <= f_wd
    # With an open lap, a pass must hold for a square plate too. Otherwise the lap is asked for.
    provided: >
      not (given(weld.web_lap) or lap_is_open and q_open > t_tweb * f_wd) or l_side <= weld.web_lap
      or unchecked('there is no room on the stated lap for the stated length of weld')
    at: weld.web_size
    help: Use a larger weld on the web plates, or wider plates.

  splice.welded-web-bending:
    title: Bending of welded web plates
    source: eccentric_shear
    when: web_weld_is_twisted
    steps:
      f_b:
        is: 6 * V_wp * e_wp / (web_plates.thickness * web_plates.width^2)
        label: Bending stress in the web plates
      f_yq: {is: yield_stress(web_plates.thickness), label: Yield stress of a web plate}
    check: f_b <= k_steel * elastic_bending_stress(f_yq)
    at: web_plates.thickness
    help: Use thicker or wider web plates.

not_covered:
  - say: Welded web plates longer than their weld needs, for which give weld.web_lap
    when: web_weld_is_twisted and not given(weld.web_lap)
