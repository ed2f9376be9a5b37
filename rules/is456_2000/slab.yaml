# A solid slab, spanning one way or two.
elements: [rc_slab]

steps:
  d_m: {is: thickness - cover - span.bar / 2, label: Effective depth of the main bars}
  l_eff:
    symbol: l_x
    is: effective_span(span.short, d_m) if span.is_clear else span.short
    label: Effective span
  l_y:
    is: effective_span(span.long, d_m) if span.is_clear else span.long
    label: Effective long span
  r_l: {is: l_y / l_eff, label: Long span over short span}
  two_way:
    is: given(span.long) and not span.has_typed_forces and r_l <= 2
    label: The slab spans two ways
    source: {clause: D-1.11, evidence: text}
  corners_held:
    is: corners == 'held' or edges.long + edges.short > 0
    label: The corners are held down

  q_d: {is: load.uniform_dead, label: Factored dead load}
  q_l: {is: load.uniform_live, label: Factored live load}
  # Dead and live loads alone have one and the same factor.
  q_k: {is: q_l / gamma_f, unit: kN/m², label: "Live load, unfactored"}
  w_d:
    is: (q_d + gamma_f * rc_unit_weight * D) * b if own_weight else q_d * b
    unit: kN/m
    label: Factored dead load on the strip
  w_l: {is: q_l * b, unit: kN/m, label: Factored live load on the strip}

  in_tension:
    is:
      - when: section.is_inner
        then: two_way and (edges.short > 0 or not section.is_top)
      - otherwise: stretched_by_span
    label: These bars are in tension
  is_main_steel:
    is: in_tension or (sheared_by_span and not section.is_inner)
    label: These are main bars
  is_distribution:
    is: section.is_inner and section.is_top == span.bars_at_top
    label: These bars lie across the main bars
  M_u:
    is:
      - when: not two_way
        then: M_span
      - when: section.is_inner and section.is_top
        then: alpha_y_hogging * w_u * l_eff^2
      - when: section.is_inner
        then: alpha_y_sagging * w_u * l_eff^2
      - when: section.is_top
        then: alpha_x_hogging * w_u * l_eff^2
      - otherwise: alpha_x_sagging * w_u * l_eff^2
    label: Factored moment on the strip
  V_edge:
    symbol: V_u
    is: w_u * l_eff / 2
    label: Shear at a long edge
    source: {topic: shear at the long edge of a two-way slab, evidence: secondary}
  V_u: {is: V_edge if two_way else V_span, label: Factored shear on the strip}
  V_end: V_u
  # Bars that are given as none fail in bending, and leave no section to check.
  takes_shear:
    is: sheared_by_span and A_st > 0
    label: There is shear where these bars are in tension

  has_own_ratio:
    is: >
      two_way and l_eff <= 3.5 m and q_k <= 3 kN/m2 and f_y <= 415 MPa
    label: The slab is small and lightly loaded
    source: {clause: "24.1", evidence: text}
  r_D:
    is: (40 if edges.long == 2 else 35) * (0.8 if is_deformed(section.rebar) else 1)
    label: Greatest ratio of span to overall depth
    source: {clause: "24.1", evidence: text}
  r_thin: {is: r_D * D / d, label: The same limit on the effective depth}
  r_max:
    is: max(r_d, r_thin) if has_own_ratio else r_d
    label: Greatest ratio that is allowed

rules:
  mesh.corner-steel:
    title: Torsion bars at the corners
    source: {clause: D-1.8, evidence: text}
    for_each: bottom_section
    when: two_way and corners_held and edges.long + edges.short < 4 and A_st > 0
    steps:
      A_c: corner.area
      A_full:
        is: 0.75 * u_M * A_st
        label: Area needed where two discontinuous edges meet
      A_half:
        is: A_full / 2
        label: Area needed where one edge is discontinuous
        source: {clause: D-1.9, evidence: text}
      A_req:
        is: A_full if edges.long < 2 and edges.short < 2 else A_half
        label: Area needed in each layer
    formula: [A_req, A_full, A_half]
    check: A_c >= A_req
    at: corner
    help: Use larger or closer bars at the corners.

not_covered:
  - say: Top bars at the discontinuous edges of a slab
    when: has_simple_end or (two_way and edges.short < 2)
  - say: Top bars over the continuous short edges of a slab that spans one way
    when: edges.short > 0 and not two_way
