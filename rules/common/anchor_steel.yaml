# What the plate and the gap under it add to an anchor's own stress: prying, and bending.
elements: [slab_base, gusseted_base]

sources:
  anchors_in_bending:
    {standard: EN 1992-4, topic: shear with a lever arm, basis: practice, evidence: unconfirmed}

parameters:
  service_to_strength:
    is: 1.5
    symbol: gamma_f
    label: Factor from a service load on an anchor to the strength that it needs
    range: [1, 3]
    source: {topic: strength methods under working stress, basis: practice, evidence: secondary}
  thickest_plain_grout:
    is: 50 mm
    symbol: t_gmax
    label: Thickest grout across which an anchor is taken not to bend
    range: [0 mm, 100 mm]
    source: anchors_in_bending

formulas:
  prying_force:
    symbol: Q
    of: T_e
    symbols: {l_pry: l_v, b_pry: b_e, l_pe: l_e}
    is: max(l_pry / (2 * l_pe) * (T_e - 3 * f_0a * b_pry * t^4 / (27 * l_pe * l_pry^2)), 0)
    label: Prying force, for a bolt that is not pre-tensioned
    source: {standard: "IS 800:2007", clause: 10.4.7, evidence: secondary}

steps:
  t_grout: {is: "default(pedestal.grout_thickness, shear_key.grout_thickness)", label: Thickness of the grout}
  anchors_bend:
    is: stands_off or (anchors_take_shear and default(t_grout, 0) > thickest_plain_grout)
    label: The anchors bend in the gap under the plate

  L_bolt: {is: "8.5 * d_a + default(t_grout, 0) + t", label: Length of the anchor that stretches}
  L_lift:
    is: 8.8 * A_na / (t^3 * sum_over_cubes(anchor.widths, anchor.levers))
    label: Length beyond which the anchor stretches enough for the plate's edge to lift
    source: {standard: EN 1993-1-8, clause: Table 6.2, basis: practice, evidence: unconfirmed}
  l_pry: {is: hinge.lever, symbol: l_v}
  b_pry: {is: hinge.width, symbol: b_e, label: Width of plate that works at the nearest face}
  l_over: {is: hinge.overhang, symbol: e_p}
  h_so: anchors.stand_off
  f_0a: {is: 0.7 * f_uba, symbol: f_0, label: Proof stress of the anchor}
  l_pe:
    is: min(1.1 * t * sqrt(2 * f_0a / f_yp), l_over)
    symbol: l_e
    label: From the anchor to where the plate bears
  Q_a:
    is:
      - label: The plate's edge lifts
        when: L_bolt > L_lift
        then: 0
      - when: limit_state
        then: prying_force(T_i)
      - otherwise: prying_force(service_to_strength * T_i) / service_to_strength
    symbol: Q
    label: Prying force
  T_Q: {is: T_i + Q_a, label: Tension with prying}

  Z_a: {is: pi * (4 * A_na / pi)^1.5 / 32, label: Section modulus of the anchor's thread}
  l_gap:
    is: (h_so if stands_off else t_grout) + t / 2 + d_a / 2
    label: Length over which the anchor bends
  u_bend:
    is: T / T_allowed + V_a * l_gap / (2 * M_da)
    label: Ratio of the anchor's force and bending together

rules:
  # Advice, since the plate is checked without the help of prying, so equilibrium needs none.
  anchor.prying:
    title: Tension in an anchor, with prying
    source: {topic: prying, basis: practice, evidence: secondary}
    formula: [prying_force, l_pe, L_lift]
    advice: true
    for_each: hinge
    when: anchors_may_pull and not stands_off
    check: T_Q <= T_allowed
    provided: true_combination
    notes:
      - when: L_bolt > L_lift
        say: There is no prying, since the anchor stretches enough for the plate's edge to lift.
      - when: L_bolt <= L_lift and Q_a == 0
        say: There is no prying, since the plate is thick enough for this tension.
      - when: T_i > T_allowed
        say: The tension is too great even without prying, so a thicker plate alone will not do.
    at: plate.thickness
    help: Thicken the plate, or use larger anchors.

  anchor.bending:
    title: Bending of an anchor under the plate
    source: anchors_in_bending
    formula: [u_bend, M_da]
    when: anchors_bend
    check: u_bend <= 1
    provided: >
      true_combination and (default(h_so, 0) <= 3 * d_a
      or unchecked('an anchor that stands over three diameters clear may buckle'))
    at: anchors.diameter
    help: Use larger anchors or a smaller gap, or grout the base and add a shear key.

links:
  link.anchor-concrete-tension:
    title: the concrete round the anchors in tension
    when: concrete_is_pulled
    rules: [anchor.breakout]
    at: anchors
  link.anchor-concrete-shear:
    title: the concrete in front of the anchors
    when: anchors_take_shear
    rules: [anchor.edge-breakout]
    at: anchors
  link.key-concrete:
    title: the concrete in front of the shear key
    when: key_takes_shear
    rules: [base.key-breakout]
    at: shear_key

not_covered:
  - say: Bending of the anchors in their oversize holes
    when: anchor_holes_oversize and anchors_take_shear and not anchors_bend
