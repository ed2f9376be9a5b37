# The cone that a set of anchors pulls out, and the pedestal's bars that cross it.
elements: [slab_base, gusseted_base]

sources:
  bond_of_bars: {standard: "IS 456:2000", clause: 26.2.1.1 and 26.2.2.1, evidence: text}

parameters:
  negligible_tension:
    is: 0.001
    symbol: k_nil
    label: Share of the greatest tension below which anchors count as unloaded, or as equal
    range: [0, 0.05]
    source: {topic: sets of anchors, basis: practice, evidence: secondary}
  earthquake_anchor_factor:
    is: 0.75
    symbol: k_E
    label: Factor on concrete in tension under an earthquake
    range: [0.3, 1]
    source: {standard: ACI 318-19, clause: 17.10.5.4, basis: practice, evidence: secondary}

tables:
  pedestal_bond_stress:
    label: Limit-state bond stress of a plain bar
    key: MPa
    unit: MPa
    lookup: from
    rows: {15: 1.0, 20: 1.2, 25: 1.4, 30: 1.5, 35: 1.7, 40: 1.9}
    unconfirmed: 15
    source: bond_of_bars

formulas:
  # A bar g from the nearest anchor laps the cone by h_lap - g / 1.5.
  bar_reach:
    of: phi
    is: min(0.5 * h_ef, 1.5 * (h_lap - 10 * phi))
    label: Greatest distance from an anchor at which a bar is near enough, and laps enough
    source: aci_reinforcement
  yield_reach:
    of: phi
    is: 1.5 * (h_lap + k_end * phi - anchor_rebar_factor * f_yr * phi / (4 * tau_br))
    label: Greatest distance from an anchor at which a bar's bond reaches its strength
  bars_across:
    symbol: N_r
    of: [phi, n_y, n_b, sum_g]
    is: >
      n_y * anchor_rebar_factor * f_yr * pi * phi^2 / 4
      + pi * phi * tau_br * (n_b * (h_lap + k_end * phi) - sum_g / 1.5)
    label: Pull of bars of one size, each at the lesser of its strength and its bond
    source: aci_reinforcement

steps:
  phi_N:
    is:
      - when: load.includes_earthquake
        then: earthquake_anchor_factor * anchor_concrete_factor / gamma_w
      - otherwise: anchor_concrete_factor / gamma_w
    label: Factor on the strength of concrete in tension
  T_all: {is: "each('anchor', T_i)", label: Tension in each anchor}
  T_nil: {is: negligible_tension * T_top, label: Tension that is negligible}
  cone:
    is: anchors_pulling(anchors.positions, T_all, max(T_i - T_nil, T_nil))
    label: The anchors that are loaded at least as much as this one
  N_ua: {is: cone.tension, label: Tension on the set of anchors}

  c_x1:
    is: L_ped / 2 - max(cone.along_to, -cone.along_from)
    label: From the set to the nearer end face
  c_x2:
    is: L_ped / 2 - min(cone.along_to, -cone.along_from)
    label: From the set to the further end face
  c_y1:
    is: B_ped / 2 - max(cone.across_to, -cone.across_from)
    label: From the set to the nearer side face
  c_y2:
    is: B_ped / 2 - min(cone.across_to, -cone.across_from)
    label: From the set to the further side face
  c_min: {is: "min(c_x1, c_y1)", label: From the set to the nearest face}
  c_3rd: {is: "third_face(c_x1, c_x2, c_y1, c_y2)", label: From the set to the third nearest face}
  c_4th: {is: "max(c_x2, c_y2)", label: From the set to the furthest face}
  s_set:
    is: max(cone.along_to - cone.along_from, cone.across_to - cone.across_from)
    label: Longer side of the rectangle round the set
  h_cone: {is: "cone_depth(c_3rd, c_4th, s_set)", symbol: h, label: Depth of the cone}
  A_Nc: {is: "covered_area(cone, 3 * h_cone, L_ped, B_ped)", label: Area of the cone in plan}
  N_bc: {is: basic_cone(h_cone), symbol: N_b, label: Cone of one anchor}
  psi_ec:
    is: >
      1 / ((1 + cone.offset_along / (1.5 * h_cone)) * (1 + cone.offset_across / (1.5 * h_cone)))
    label: Factor for uneven tension
  N_cone:
    is: phi_N * psi_ec * cone_strength(A_Nc, h_cone, c_min, N_bc)
    label: Resistance of the cone

  h_lap: {is: h_ef - c_ped, label: Length of a bar above the anchors' ends}
  f_yr: {is: pedestal_rebar_strength(pedestal.rebar), label: Strength of the pedestal's bars}
  tau_b0: {is: pedestal_bond_stress(f_ck), label: Bond stress of a plain bar}
  tau_br:
    is: tau_b0 if pedestal.rebar == 'Fe250' else 1.6 * tau_b0
    symbol: tau_bd
    label: Bond stress of the pedestal's bars
  k_end:
    is:
      - {when: pedestal.bar_end == 'hook', then: 16}
      - {when: pedestal.bar_end == 'bend', then: 8}
      - {otherwise: 0}
    label: Worth of the top end of a bar, in diameters
    source: bond_of_bars
  phi_b1: {is: cage.corner_bar, symbol: phi_1}
  phi_b2: {is: cage.side_bar, symbol: phi_2}
  g_r1: {is: bar_reach(phi_b1), label: Reach within which a bar counts}
  g_y1: {is: "min(g_r1, yield_reach(phi_b1))", label: Reach within which it can yield}
  g_b1: {is: "distances_from(cone, pedestal.corner_size_bars)", label: Distance from each bar to the set}
  n_y1: {is: "count_within(g_b1, g_y1)", label: Bars that can yield}
  n_b1: {is: "count_within(g_b1, g_r1) - n_y1", label: Further bars that hold by their bond}
  N_r1:
    is: bars_across(phi_b1, n_y1, n_b1, sum_between(g_b1, g_y1, g_r1))
    label: Pull that those bars hold
  g_r2: {is: bar_reach(phi_b2), label: Reach within which a bar of the second size counts}
  g_y2: {is: "min(g_r2, yield_reach(phi_b2))", label: Reach within which it can yield}
  g_b2: {is: "distances_from(cone, pedestal.other_size_bars)", label: Distance from each bar to the set}
  n_y2: {is: "count_within(g_b2, g_y2)", label: Bars that can yield}
  n_b2: {is: "count_within(g_b2, g_r2) - n_y2", label: Further bars that hold by their bond}
  N_r2:
    is: bars_across(phi_b2, n_y2, n_b2, sum_between(g_b2, g_y2, g_r2))
    label: Pull that those bars hold
  N_bars:
    is:
      - label: The anchors are outside the ties
        when: c_min <= c_tie
        then: 0
      - when: phi_b1 == phi_b2
        then: N_r1 / gamma_w
      - otherwise: (N_r1 + N_r2) / gamma_w
    label: Resistance of the bars across the cone
  N_held:
    is: max(N_cone, N_bars) if rebar_counts else N_cone
    label: Resistance of the cone or the bars, which are never added
  N_cbd:
    is: if_described(N_held, N_ua <= N_held, rebar_described)
    label: Resistance to breakout
  u_cone: {is: N_ua / N_cbd, label: Ratio of breakout in tension}

rules:
  anchor.breakout:
    replaces: common
    source: aci_cone
    formula: [cone_strength, basic_cone, psi_ec, bars_across]
    for_each: anchor
    check: N_ua <= N_cbd
    provided: true_combination and anchors_are_within
    notes:
      - {when: true, say: It is taken with every anchor that is loaded at least as much.}
      - {when: N_cbd <= N_cone, say: The limit is that of the concrete cone.}
      - {when: N_cbd > N_cone, say: The limit is that of the pedestal's bars across the cone.}
      - when: N_ua > N_cone and not given(rebar_described)
        say: The concrete alone does not hold it.
    at: anchors.embedment
    help: >-
      Put more of the pedestal's bars near the anchors, deepen the anchors to lap with them, hook
      the bars, or enlarge the pedestal.

not_covered:
  - say: Anchors in drilled holes. The anchors are taken as cast in
    when: anchors_pull and anchors.end == 'straight'
  - say: The ductility of anchors in tension under an earthquake
    when: anchors_pull and load.includes_earthquake
