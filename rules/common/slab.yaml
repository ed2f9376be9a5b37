elements: [slab_base]

parameters:
  machined_share:
    is: 0
    label: Share of the compression that the fastenings of a machined end carry
    range: [0, 1]
    source: {topic: fastenings of a slab base, evidence: unconfirmed}

formulas:
  slab_thickness_at_stress:
    symbol: t_s
    of: [w, a, b, sigma_bs]
    is: sqrt(3 * w * (a^2 - poisson_relief * b^2) / sigma_bs)
    label: Thickness of a slab base under axial load, for a given limit of bending stress
  # p falls by g for each mm in from the tip, and acts over a length c.
  strip_moment:
    of: [p, g, a, c]
    is: p * (a * c - c^2 / 2) - g * (a * c^2 / 2 - c^3 / 3)
    label: Moment at the root of a cantilever strip a long

steps:
  a: {is: (L - D_c) / 2, label: Projection of the plate along the web}
  b: {is: (B - B_c) / 2, label: Projection of the plate across the web}
  a_1: {is: "max(a, b)", label: Greater projection}
  b_1: {is: "min(a, b)", label: Lesser projection}
  t_axial:
    symbol: t_s
    is: slab_thickness_at_stress(w, a_1, b_1, sigma_pk)
    label: Thickness needed under axial load

  c_a: {is: a if abs(g_x) * a <= p_max else p_max / abs(g_x), label: "Length in bearing, along"}
  c_b: {is: b if abs(g_y) * b <= p_max else p_max / abs(g_y), label: "Length in bearing, across"}
  m_a:
    is: strip_moment(p_max, abs(g_x), a, c_a)
    unit: kN·m/m
    label: Moment at the column's face on the worst strip along
  m_b:
    is: strip_moment(p_max, abs(g_y), b, c_b)
    unit: kN·m/m
    label: Moment at the column's face on the worst strip across
  m_2:
    is: max(m_a - poisson_relief * w * b^2 / 2, m_b - poisson_relief * w * a^2 / 2, 0)
    unit: kN·m/m
    label: Moment in the plate, with two-way relief
  t_cantilever:
    is:
      - label: A plain plate under axial load
        when: not given(stiffeners) and uniform
        then: t_axial
      - label: A plain plate under moment or uplift
        when: not given(stiffeners)
        then: sqrt(6 * m_2 / sigma_pk)
      - label: A panel between stiffeners
        otherwise: sqrt(6 * m_panel / sigma_pk)
    label: Thickness needed

  by_effective_area: {is: false, label: The effective-area method is used}

  # What the connection rules need to know of this element.
  # Half of a ring of weld is stressed by either moment as if its lever were the radius.
  # The minor moment's lever is a third of b_j.
  z: {is: column.depth / 2 if is_round else D_c, label: Lever arm of the flange forces}
  b_j: {is: 3 * z if is_round else B_c, label: Width of a flange's connection}
  t_cover: fasteners.ply
  t_welded: t
  usually_welded: {is: true, label: The connection is taken as welded until it is described}
  l_room:
    is:
      - {label: Stiffeners add to the length, when: given(stiffeners), then: weld.flange_length}
      - {label: Half of a round column, when: is_round, then: pi * column.depth / 2}
      - otherwise: 2 * (B_c + default(t_fc, 0))
    label: Length that can be welded on one flange

rules:
  slab.thickness:
    title: Thickness of the plate
    source: {topic: thickness of a slab base, evidence: secondary}
    formula: [slab_thickness_at_stress, plate_stress]
    for_each: panel
    when: stable
    check: t >= t_cantilever
    notes:
      - when: method == 'effective_area' and not by_effective_area
        say: The effective-area method is for limit state, and is not used.
    at: plate.thickness
    help: Thicken the plate, shorten its projections, or add stiffeners.

  slab.thickness-tension:
    title: Thickness of the plate at an anchor
    source: {topic: a plate bent by an anchor, evidence: secondary}
    for_each: anchor
    when: anchors_may_pull
    check: t >= t_pull
    provided: true_combination
    at: plate.thickness
    help: Thicken the plate, or add stiffeners beside the anchors.

  weld.fit:
    title: The flange's weld fits round the flange
    source: {topic: layout of a weld, basis: practice, evidence: unconfirmed}
    advice: true
    when: given(weld.flange_length) and not given(stiffeners)
    steps:
      l_round: {is: l_room, label: "Length round one flange, or half of a round column"}
    check: weld.flange_length <= l_round
    at: weld.flange_length
    help: Give the length on one flange, not on both, or describe the stiffeners that add to it.

links:
  link.cleats:
    title: the cleats that hold the column down
    when: >
      given(fasteners) and flange_is_fastened and not flange_is_welded
      and M / z + 3 * M_y / b_j > P / 2
    rules: [fastener.cleats]
    at: fasteners

not_covered:
  - say: The cleats themselves, and their fixing to the plate
    when: given(fasteners) and flange_is_fastened and (flange_is_loaded or F_across > 0)
