# Members that span: the moments and shears of uniform loads, deflection, and anchorage.
# Each type gives l_eff, and the factored loads w_d and w_l on the strip or beam.
elements: [rc_beam, rc_slab, rc_stair, rc_grid_floor]

sources:
  table_12: {clause: Table 12, evidence: text}
  table_13: {clause: Table 13, evidence: text}
  deflection: {clause: 23.2.1, evidence: text}

formulas:
  effective_span:
    elements: [rc_beam, rc_slab]
    symbol: l
    of: [clear, depth]
    is:
      - when: span.support == 'cantilever'
        then: clear + depth / 2
      - otherwise: clear + min(depth, support_width)
    label: Effective span
    source: {clause: "22.2", evidence: text}

steps:
  gamma_f: {is: load.dead_factor, label: "Factor on the dead load, and so on the own weight"}
  is_continuous:
    is: span.support == 'end' or span.support == 'interior'
    label: The span is continuous
  has_simple_end:
    is: span.support == 'simple' or span.support == 'end'
    label: The span has a simple support
  w_u: {is: w_d + w_l, unit: kN/m, label: Factored uniform load}
  M_continuous:
    symbol: M_u
    is:
      - label: Over a support
        when: section.is_top
        then: (w_d / 10 + w_l / 9) * l_eff^2
      - label: In an end span
        when: span.support == 'end'
        then: (w_d / 12 + w_l / 10) * l_eff^2
      - label: In an interior span
        otherwise: (w_d / 16 + w_l / 12) * l_eff^2
    label: Moment in a continuous member
    source: table_12
    notes:
      - say: The coefficients assume three or more spans that differ by no more than 15 %.
  V_continuous:
    symbol: V
    is:
      - label: At the end support
        when: not section.is_top
        then: (0.4 * w_d + 0.45 * w_l) * l_eff
      - label: At the first inner support, in the end span
        when: span.support == 'end'
        then: 0.6 * w_u * l_eff
      - label: At a support of an interior span
        otherwise: (0.55 * w_d + 0.6 * w_l) * l_eff
    label: Shear in a continuous member
    source: table_13
    notes:
      - say: The coefficients assume three or more spans that differ by no more than 15 %.
  M_span:
    symbol: M_u
    is:
      - when: span.has_typed_forces
        then: abs(load.moment)
      - when: is_continuous
        then: M_continuous
      - when: span.support == 'cantilever'
        then: w_u * l_eff^2 / 2
      - otherwise: w_u * l_eff^2 / 8
    label: Factored moment
  V_span:
    symbol: V
    is:
      - when: span.has_typed_forces
        then: abs(load.shear)
      - when: is_continuous
        then: V_continuous
      - when: span.support == 'cantilever'
        then: w_u * l_eff
      - otherwise: w_u * l_eff / 2
    label: Factored shear
  stretched_by_span:
    is:
      - when: span.has_typed_forces
        then: load.moment < 0 if section.is_top else load.moment > 0
      - when: section.is_top
        then: span.support != 'simple'
      - otherwise: span.support != 'cantilever'
    label: The span's moment puts this face in tension
  sheared_by_span:
    is:
      - when: span.has_typed_forces
        then: abs(load.shear) > 0 and (load.moment < 0 if section.is_top else load.moment >= 0)
      - when: section.is_top
        then: span.support != 'simple'
      - otherwise: has_simple_end
    label: There is shear where this face is in tension
  A_sl:
    is:
      - when: section.is_top or (span.has_typed_forces and load.moment > 0)
        then: A_st
      - otherwise: k_sup * A_st
    label: Area of the tension bars where the shear acts

  r_end:
    is: 23
    label: Basic ratio of an end span
    source:
      topic: the mean of the simple and continuous ratios
      basis: practice
      evidence: secondary
  r_basic:
    is:
      - when: span.support == 'cantilever'
        then: 7
      - when: span.support == 'simple'
        then: 20
      - when: span.support == 'end'
        then: r_end
      - otherwise: 26
    label: Basic ratio of span to effective depth
    source: deflection
  k_l:
    is:
      - when: l_eff <= 10 m
        then: 1
      - when: span.support == 'cantilever'
        then: unchecked('the deflection of a cantilever over 10 m must be calculated')
      - otherwise: 10 m / l_eff
    label: Factor for a long span
  f_s: {is: "0.58 * f_y * min(1, u_M)", label: Stress in the bars in service}
  p_tf: {symbol: p_t, is: 100 * A_st / (b_f * d), label: Percentage of tension steel}
  k_t:
    is: 1 / max(0.5, 0.225 + 0.00322 * f_s / (1 MPa) + 0.625 * log10(p_tf))
    label: Factor for the tension steel
    source: {topic: a curve fitted to Fig. 4, evidence: secondary}
  r_d:
    is: r_basic * k_l * k_t * k_section
    label: Greatest ratio of span to effective depth

rules:
  rc.span-depth:
    title: Span over effective depth
    source: deflection
    for_each: span_section
    when: in_tension and A_st > 0
    steps:
      r: {is: l_eff / d, label: Span over effective depth}
    formula: [r_d, k_t, f_s, k_l]
    check: r <= r_max
    help: Make the member deeper, add tension bars, or calculate the deflection by Annex C.

  rc.anchorage:
    title: Anchorage at a simple support
    source: {clause: 26.2.3.3, evidence: text}
    for_each: bottom_section
    when: has_simple_end and not span.has_typed_forces and V_end > 0 and A_st > 0
    steps:
      L_1: {is: 1.3 * M_1 / V_end, label: Length over which the bars can develop their stress}
      L_max:
        is: L_1 + L_0 if given(L_0) or L_d > L_1 else L_1
        label: Greatest development length
    formula: [L_d, L_max, L_1]
    check: L_d <= L_max
    help: Use smaller bars, take more of them into the support, or give a longer anchorage.

links:
  link.span-bending:
    title: the tension bars in bending
    for_each: section
    when: in_tension
    rules: [rc.bending]
  link.support-anchorage:
    title: the anchorage of the bottom bars at a simple support
    for_each: bottom_section
    when: has_simple_end and not span.has_typed_forces and V_end > 0 and A_st > 0
    rules: [rc.anchorage]

not_covered:
  - Torsion and axial force in beams and slabs
  - Calculated deflection and crack width; a member that fails span over depth may pass Annex C
  - {say: "Point loads, openings and redistribution of moments", when: not span.has_typed_forces}
  - say: The anchorage of the bars, and sections for which no load is given
    when: span.has_typed_forces
  - say: The anchorage of the top bars over a support
    when: not span.has_typed_forces and span.support != 'simple'
