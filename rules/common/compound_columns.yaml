# Columns of two I sections or four angles, laced or battened. The plate or the gussets must span
# the gap between the sections. So must the gussets and splice plates of a pair of channels.
elements: [slab_base, gusseted_base, pocket_base, column_splice]

sources:
  compound_bases: {topic: bases of compound columns, basis: practice, evidence: unconfirmed}

formulas:
  gap_moment:
    of: [q, s, k]
    is: q * max(s^2 / 8 - k^2 / 2, s^2 / 16)
    label: Moment in a span s with overhangs k, and at least that of a span that yields at both ends
    source: compound_bases

steps:
  has_open_gap: {is: given(column.open_gap), label: The column's flanges have a gap between them}
  g_sec:
    is: default(column.open_gap, default(column.channel_gap, 0 mm))
    label: Gap between the flanges of the column's sections
  g_secu:
    elements: column_splice
    is: default(upper_column.open_gap, default(upper_column.channel_gap, 0 mm))
    label: Gap between the flanges of the upper column's sections
  s_gap:
    is: min((column.width + g_sec) / 2, 2 * g_sec)
    symbol: s_o
    label: Span between the centres of the sections, and at most twice the gap

rules:
  column.spacing:
    title: The spacing of the column's sections is known
    source: compound_bases
    when: default(column.spacing_is_assumed, false)
    require: >
      unchecked('the two sections are taken to touch, so give column.width over both of them')
    at: column
    help: Give the column's width over both sections, or write 'boxed' after two channels.

  slab.between-sections:
    title: Plate, between the column's sections
    elements: slab_base
    source: compound_bases
    formula: [gap_moment, s_gap]
    when: stable and (has_open_gap or default(column.shape, 'i') == 'angles')
    steps:
      m_gap:
        is:
          - when: column.shape == 'angles'
            then: unchecked('a plate under four angles is held only at its corners, and needs gussets')
          - otherwise: gap_moment(p_max, s_gap, (B - s_gap) / 2)
        unit: kN·m/m
        symbol: m
        label: Moment in the plate
      t_req: {is: sqrt(6 * m_gap / sigma_pk), label: Thickness needed}
    check: t >= t_req
    at: plate.thickness
    help: Thicken the plate, or use a gusseted base.

  gusset.bending-between-sections:
    title: Bending of the gussets between the column's sections
    elements: gusseted_base
    source: compound_bases
    formula: [gap_moment, s_gap]
    when: stable and g_sec > 0
    steps:
      M_gap:
        is:
          - label: The bearing, or half of the anchors pulling at mid-span
            when: anchors_pull
            then: max(gap_moment(q_g, s_gap, (B - s_gap) / 2), T * anchors.count / 2 * s_gap / 4)
          - otherwise: gap_moment(q_g, s_gap, (B - s_gap) / 2)
        symbol: M_g
        label: Moment on a gusset
      f_b: {is: 6 * M_gap / (t_g * h_g^2), label: Bending stress}
    check: f_b <= k_steel * elastic_bending_stress(f_yg)
    at: gusset.height
    help: Use taller or thicker gussets.

  gusset.shear-between-sections:
    title: Shear in the gussets between the column's sections
    elements: gusseted_base
    source: compound_bases
    when: stable and g_sec > 0
    steps:
      V_gap:
        is:
          - when: anchors_pull
            then: max(q_g * g_sec / 2, T * anchors.count / 4)
          - otherwise: q_g * g_sec / 2
        symbol: V_g
        label: Shear on a gusset
      tau: {is: V_gap / (t_g * h_g), label: Average shear stress}
    check: tau <= k_steel * shear_stress(f_yg)
    at: gusset.height
    help: Use taller or thicker gussets.

  fastener.section-fit:
    title: The fasteners fit on each section of the column
    elements: [slab_base, gusseted_base, column_splice]
    source: {topic: least pitch and edge distance, evidence: secondary}
    for_each: group
    whole: true
    when: g_sec > 0 and not group.on_web and given(b_needed)
    steps:
      b_needed:
        is: (ceil(n / n_r / 2) - 1) * least_pitch * d + 2 * edge_factor(group.edge_type) * d_0
        label: Width needed on one section, at the least spacing and edge distance
    check: b_needed <= (column.width - g_sec) / 2
    at: group.count
    help: Put fewer fasteners across the width and more along it, or use smaller ones.

  splice.plate-span:
    title: A flange plate reaches both channels
    elements: column_splice
    source: {topic: layout of a splice, basis: practice, evidence: unconfirmed}
    when: not butt_welded and (given(column.channel_gap) or given(upper_column.channel_gap))
    require: >
      b_p >= max(g_sec, g_secu) + 2 * least_lap(min(t_p, t_fc))
      or unchecked('the plate does not lap both channels, and no rule covers a plate on each')
    at: flange_plates.width
    help: Use one plate over both channels, or check the separate plates by other means.

links:
  link.compound-column-end:
    title: the end plate between the sections of a compound column
    elements: pocket_base
    when: has_open_gap or default(column.shape, 'i') == 'angles'
    rules: []
    at: column
  link.compound-column-splice:
    title: the splice of two I sections or four angles
    elements: column_splice
    when: >
      not butt_welded and (has_open_gap or given(upper_column.open_gap)
      or default(column.shape, 'i') == 'angles' or default(upper_column.spacing_is_assumed, false))
    rules: []
    at: column

not_covered:
  - say: The lacing or battens of a compound column, and its sections' buckling between them
    for_each: stanchion
    when: is_paired
