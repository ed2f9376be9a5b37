# One span of a beam: its length, its loads and its lateral stability.
elements: [rc_beam]

steps:
  has_span: {is: given(span) or given(clear_span), label: The span is given}
  d_m:
    is: D - bar_centroid(span.inset, span.gaps, span.bar)
    label: Effective depth of the main bars
  l_c: clear_span
  l_eff:
    symbol: l
    is: effective_span(l_c, d_m) if given(l_c) else span
    label: Effective span
  q_d: {is: load.uniform_dead, label: Factored dead load}
  is_isolated:
    is: given(flange) and flange.shape == 'isolated'
    label: The flange is no part of a floor
  g_w:
    is:
      - label: With its flange
        when: is_isolated
        then: rc_unit_weight * (b * (D - D_f) + b_a * D_f)
      - otherwise: rc_unit_weight * b * (D - D_f)
    unit: kN/m
    label: Weight of the beam, less any floor
  w_d:
    is: q_d + gamma_f * g_w if own_weight else q_d
    unit: kN/m
    label: Factored dead load, with any own weight
  w_l: {is: load.uniform_live, label: Factored live load}
  V_face:
    symbol: V_u
    is: w_u * max(l_c / 2 - d, 0)
    label: Shear at the effective depth from the support's face
    source: {clause: 22.6.2.1, evidence: text}
  V_u:
    is:
      - when: given(l_c) and span.support == 'simple' and not span.has_typed_forces
        then: V_face
      - otherwise: V_span
    label: Factored shear

rules:
  rc-beam.lateral-stability:
    title: Lateral stability
    source: {clause: "23.3", evidence: text}
    for_each: span_section
    when: not given(flange) or is_isolated
    steps:
      b_cf:
        is: b_a if is_isolated else b
        symbol: b_c
        label: Breadth of the top face
      l_r: {is: "default(restraint_spacing, l_eff)", label: Distance between lateral restraints}
      l_max:
        is:
          - when: span.support == 'cantilever'
            then: min(25 * b, 100 * b^2 / d)
          - otherwise: min(60 * b_cf, 250 * b_cf^2 / d)
        label: Greatest distance between restraints
    formula: l_max
    check: l_r <= l_max
    at: width
    help: Make the beam wider, or restrain it more often.

not_covered:
  - {say: The bars that tie a flange to its web, when: given(flange)}
  - say: The weight of the floor that forms a beam's flange, which must be in its dead load
    when: given(flange) and not span.has_typed_forces and not is_isolated
