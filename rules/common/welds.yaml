elements: [slab_base, gusseted_base, column_splice]

sources:
  fillet_welds: {topic: stress in fillet welds, evidence: secondary}
  weld_sizes: {topic: sizes of fillet welds, basis: practice, evidence: secondary}

parameters:
  throat_ratio:
    is: 0.7
    label: Throat of a fillet weld, over its leg
    range: [0.5, 0.71]
    source: {topic: throat of a fillet weld, evidence: secondary}
  lapped_edge_margin:
    is: 1.5 mm
    label: Margin of a fillet weld below the edge along which it runs
    source: {standard: "IS 800:2007", clause: 10.5.8.1, evidence: text}

formulas:
  weld_for_thickness:
    of: t
    is:
      - when: t <= 10 mm
        then: 3 mm
      - when: t <= 20 mm
        then: 5 mm
      - when: t <= 32 mm
        then: 6 mm
      - otherwise: 10 mm
    label: Least fillet weld on a part t thick
    source: {standard: "IS 800:2007", clause: Table 21, evidence: text}
  least_weld:
    of: [t_1, t_2]
    is: min(weld_for_thickness(max(t_1, t_2)), t_1, t_2)
    label: Least fillet weld between two parts
  long_weld_factor:
    of: [length, throat]
    is: 1
    label: Reduction for a long weld

steps:
  f_uw:
    is: min(f_u, weld.electrode_fu) if given(weld.electrode_fu) else f_u
    label: Ultimate stress of the weaker of steel and weld metal
  f_yw:
    is: yield_stress(max(default(t_flange, t_welded), t_welded))
    label: Yield stress of the thicker part
  f_wd: {is: "k_weld * weld_stress(f_uw, f_yw, weld.site)", label: Limit of stress in the weld}
  t_t: {is: throat_ratio * weld.size, label: Throat of the flange's weld}
  beta_lw: {is: "long_weld_factor(weld.flange_length, t_t)", label: Reduction for a long weld}
  R_w: {is: t_t * weld.flange_length * f_wd * beta_lw, label: Resistance of one flange's weld}
  s_web: {is: "default(weld.web_size, weld.size)", label: Leg of the web's weld}

rules:
  weld.strength:
    title: Strength of a flange's weld
    source: fillet_welds
    formula: [weld_stress, R_w]
    when: flange_is_welded and flange_is_loaded
    steps:
      F_w: {is: sqrt(F_edge^2 + F_y^2) if F_y > 0 else F_edge, label: Force on one flange's weld}
    check: F_w <= R_w
    at: weld.size
    help: Use a larger or longer weld, or a butt weld.

  weld.shear:
    title: Strength of the web's weld
    source: fillet_welds
    formula: [weld_stress, R]
    when: web_is_welded and V > 0
    steps:
      t_tw: {is: throat_ratio * s_web, label: Throat of the web's weld}
      R:
        is: t_tw * weld.web_length * f_wd * long_weld_factor(weld.web_length, t_tw)
        label: Resistance of the web's weld
    check: V <= R
    at: weld.web_length
    help: Use a larger or longer weld on the web.

  weld.butt:
    title: A full-penetration butt weld carries the column's forces
    source: {topic: butt welds, basis: practice, evidence: secondary}
    when: butt_welded and carries_force
    require: true
    notes: [{say: "It is taken to be as strong as the column, which is not itself checked."}]
    at: weld
    help: Give the weld full penetration, with weld metal as strong as the steel.

  weld.min-size:
    title: Least size of a flange's weld
    source: weld_sizes
    when: given(weld) and flange_is_welded
    check: weld.size >= least_weld(t_flange, t_welded)
    at: weld.size
    help: Use a larger weld.

  weld.web-min-size:
    title: Least size of the web's weld
    source: weld_sizes
    when: given(weld.web_length)
    check: s_web >= least_weld(t_web, t_web_welded)
    at: weld.web_size
    help: Use a larger weld on the web.

  weld.max-size:
    title: Greatest size of a weld along an edge
    elements: [gusseted_base, column_splice]
    source: weld_sizes
    when: given(weld) and flange_is_welded
    check: weld.size <= t_lapped - lapped_edge_margin
    at: weld.size
    help: Use a smaller, longer weld, or a thicker plate.

  weld.web-max-size:
    title: Greatest size of a weld along a web plate
    elements: column_splice
    source: weld_sizes
    when: given(weld.web_length)
    check: s_web <= web_plates.thickness - lapped_edge_margin
    at: weld.web_size
    help: Use a smaller, longer weld, or thicker web plates.
