# A stiffener turns about its foot, and its top pushes into the column. The wall of a hollow column
# resists that only by bending, unless another wall lies behind the stiffener.
elements: [slab_base]

steps:
  t_hollow: {is: t_fc if rib.at_end and not is_round else t_wc, label: Thickness of the wall}
  b_hollow: {is: column.width if rib.at_end else column.depth, label: Width of the wall}
  b_corner:
    is: b_hollow / 2 - abs(rib.offset) - t_s / 2 - (t_wc if rib.at_end else column.flange_thickness)
    label: Clear distance from the stiffener to the nearer corner
  hollow_wall_bends:
    is: given(t_hollow) and (is_round or (column.shape == 'box' and b_corner > 0))
    label: The stiffener stands on the open wall of a hollow column

rules:
  stiffener.wall:
    title: Bending of a hollow column's wall at a stiffener
    source: {standard: EN 1993-1-8, topic: a plate along the wall of a hollow section,
             basis: practice, evidence: unconfirmed}
    formula: [M_wall, M_plate]
    for_each: rib
    when: hollow_wall_bends and stable
    steps:
      f_wall:
        is: k_steel * elastic_bending_stress(yield_stress(t_hollow))
        label: Limit of stress in the wall
      is_alone:
        is: rib.end - rib.start >= (B if rib.at_end else L)
        label: No other stiffener stands on this wall
      # A neighbour moves in with this stiffener, so the wall between them does not bend.
      k_face:
        is: >
          b_hollow / b_corner + b_hollow / (b_corner + 2 * abs(rib.offset)) if is_alone
          else b_hollow / b_corner
        label: Width of the wall over each span that bends, summed
      M_wall:
        is:
          - label: A tube
            when: is_round
            then: 4 * f_wall * t_hollow^2 * h_s * (1 + h_s / (4 * column.depth))
          - label: A box, by yield lines
            otherwise: f_wall * t_hollow^2 * h_s * (k_face * h_s / (4 * b_hollow) + sqrt(k_face))
        label: Moment that the wall can take
      M_plate:
        is: sigma_pk * (rib.end - rib.start) * t^2 / 6
        label: Moment that the stiffener's strip of plate takes by itself
      M_r: {is: M_wall + M_plate, label: Resistance to the stiffener's turning}
    check: M_s <= M_r
    at: stiffeners.height
    help: Use taller stiffeners or a thicker plate, or set the stiffeners in line with the walls.

links:
  link.column-wall:
    title: the wall of a hollow column at a stiffener
    for_each: rib
    when: hollow_wall_bends and stable
    rules: [stiffener.wall]
    at: stiffeners

not_covered:
  - say: Local bending of the column at a stiffener that has no web behind it
    for_each: rib
    when: >
      (rib.at_end and 2 * abs(rib.offset) > t_s + default(t_wc, 0) or not rib.at_end and M_y > 0)
      if column.shape == 'i' else not (given(t_hollow) and (is_round or column.shape == 'box'))
  - say: Shear and crushing of the column's web, where the stiffeners on its flanges push against it
    for_each: rib
    when: rib.at_end and column.shape == 'i'
