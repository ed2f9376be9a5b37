# Anchors that carry shear: pry-out, shear with tension, and the steel across a bed of grout.
elements: [slab_base, gusseted_base]

steps:
  group: {is: all_anchors(anchors.positions), label: The anchors}
  c_gx1:
    is: L_ped / 2 - max(group.along_to, -group.along_from)
    label: From the anchors to the nearer end face
  c_gx2:
    is: L_ped / 2 - min(group.along_to, -group.along_from)
    label: From the anchors to the further end face
  c_gy1:
    is: B_ped / 2 - max(group.across_to, -group.across_from)
    label: From the anchors to the nearer side face
  c_gy2:
    is: B_ped / 2 - min(group.across_to, -group.across_from)
    label: From the anchors to the further side face
  c_g3:
    is: third_face(c_gx1, c_gx2, c_gy1, c_gy2)
    label: From the anchors to the third nearest face
  c_g4: {is: "max(c_gx2, c_gy2)", label: From the anchors to the furthest face}
  s_group:
    is: max(group.along_to - group.along_from, group.across_to - group.across_from)
    label: Longer side of the rectangle round the anchors
  h_group: {is: "cone_depth(c_g3, c_g4, s_group)", symbol: h_g, label: Depth of their cone}
  A_Ng: {is: "covered_area(group, 3 * h_group, L_ped, B_ped)", label: Area of their cone in plan}
  N_bg: {is: basic_cone(h_group), label: Cone of one anchor}
  N_cg:
    is: cone_strength(A_Ng, h_group, min(c_gx1, c_gy1), N_bg)
    label: Strength of the cone of all the anchors
  V_pry:
    is: anchor_concrete_factor / gamma_w * (N_cg if h_ef < 65 mm else 2 * N_cg)
    label: Resistance to pry-out
  V_ua: {is: H + V_t, label: Shear on all the anchors}

  u_head:
    is:
      - {when: anchors.end != 'plate', then: 0}
      - {when: face_may_burst, then: "max(T_top / N_pull, u_blow)"}
      - {otherwise: T_top / N_pull}
    label: Greater ratio of pull-out and blow-out
  u_cones: {is: "greatest('anchor', u_cone)", label: Ratio of breakout for the worst set of anchors}
  beta_N: {is: "max(u_cones, u_head)", label: Greatest ratio of the concrete in tension}
  beta_V: {is: "max(u_edge, V_ua / V_pry)", label: Greatest ratio of the concrete in shear}
  u_NV: {is: (beta_N + beta_V) / 1.2, label: Ratio of tension and shear together}
  u_both:
    is: >
      if_described(u_NV, u_NV <= 1,
      rebar_described and (u_head == 0 or u_head <= u_cones or head_described))
    label: Ratio of tension and shear together

rules:
  anchor.pry-out:
    title: Pry-out of the concrete behind the anchors
    source: {standard: ACI 318-19, clause: 17.7.3, basis: practice, evidence: secondary}
    formula: [V_pry, cone_strength, basic_cone]
    when: anchors_take_shear
    check: V_ua <= V_pry
    provided: true_combination and anchors_are_within
    at: anchors.embedment
    help: Enlarge the pedestal, deepen the anchors, or add a shear key.

  anchor.interaction:
    title: Tension with shear in the anchors' concrete
    source: {standard: ACI 318-19, clause: "17.8", basis: practice, evidence: secondary}
    formula: u_NV
    when: anchors_take_shear and concrete_is_pulled
    check: u_both <= 1
    provided: true_combination
    at: pedestal
    help: Add bars near the anchors or ties at the pedestal's top, or add a shear key.

  anchor.grout-shear:
    title: Shear on an anchor across the grout
    source: {standard: ACI 318-19, clause: 17.7.1.2.1, basis: practice, evidence: secondary}
    formula: [v_g, shear_with_pull]
    when: anchors_take_shear and not anchors_bend
    steps:
      v_g:
        is: V_a / V_sa if given(t_grout) and t_grout == 0 else V_a / (0.8 * V_sa)
        label: Ratio of the anchor in shear
      u_g: {is: "shear_with_pull(v_g, T / T_allowed)", label: Ratio of shear and tension together}
    check: u_g <= 1
    provided: true_combination
    notes:
      - {when: not given(t_grout), say: "The grout's thickness is not given, and is taken as thin."}
    at: anchors.diameter
    help: Use more or larger anchors, or add a shear key.
