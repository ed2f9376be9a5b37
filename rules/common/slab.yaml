elements: [slab_base]

parameters:
  machined_share:
    is: 0
    label: Share of the compression that the fastenings of a machined end carry
    range: [0, 1]
    source: {topic: fastenings of a slab base, evidence: unconfirmed}

formulas:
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
    is: sqrt(3 * w * (a_1^2 - poisson_relief * b_1^2) / sigma_pk)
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
    is: >
      sqrt(6 * m_panel / sigma_pk) if given(stiffeners)
      else t_axial if uniform else sqrt(6 * m_2 / sigma_pk)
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

rules:
  slab.thickness:
    title: Thickness of the plate
    source: {topic: thickness of a slab base, evidence: secondary}
    for_each: panel
    when: stable
    check: t >= t_cantilever
    practice_when: not uniform or given(stiffeners)
    notes:
      - when: method == 'effective_area' and not by_effective_area
        say: The effective-area method is for an unstiffened I section in limit state, and is not used.
    at: plate.thickness
    help: Thicken the plate, shorten its projections, or add stiffeners.

  slab.thickness-tension:
    title: Thickness of the plate at an anchor
    source: {topic: a plate bent by an anchor, basis: practice, evidence: secondary}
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
      l_round:
        is: pi * column.depth / 2 if is_round else 2 * (B_c + default(t_fc, 0))
        label: Length round one flange, or half of a round column
    check: weld.flange_length <= l_round
    at: weld.flange_length
    help: Give the length on one flange, not on both, or describe the stiffeners that add to it.
    examples:
      - {name: A weld all round a 250 x 10 flange fits,
         given: {weld.flange_length: 520, is_round: false, B_c: 250, t_fc: 10},
         status: pass, demand: 520.0 mm, capacity: 520.0 mm}
      - {name: A longer one does not,
         given: {weld.flange_length: 525, is_round: false, B_c: 250, t_fc: 10}, status: warning}
      - {name: A flange of unknown thickness has its two faces,
         given: {weld.flange_length: 500, is_round: false, B_c: 250}, status: pass}
      - {name: And no more,
         given: {weld.flange_length: 501, is_round: false, B_c: 250}, status: warning}
      - {name: A round column has half its ring,
         given: {weld.flange_length: 470, is_round: true, column.depth: 300}, status: pass}
      - {name: Not its square's two sides,
         given: {weld.flange_length: 475, is_round: true, column.depth: 300, B_c: 266},
         status: warning}
      - {name: Stiffeners may add to the length,
         given: {weld.flange_length: 900, stiffeners: given}, status: not_applicable}
      - {name: "No fillet weld, no rule", given: {B_c: 250}, status: not_applicable}

not_covered:
  - Bending of cleats, and their fixing to the plate
