# The plate between each column and the top tier of a grillage.
elements: [grillage]

parameters:
  plate_bending_stress:
    is: plate_stress(f_yp)
    symbol: sigma_p
    label: Limit of bending stress in the plate
    range: [50 MPa, 600 MPa]
    source: {topic: bending stress in a base plate, evidence: secondary}

steps:
  P_plate:
    is: 6 * abs(seat.moment) / seat.length + 6 * abs(seat.moment_minor) / seat.width
    label: Axial load needed to keep the whole plate in bearing
  sigma_stated: {is: pedestal.permissible_bearing, stated: true}
  t_p: seat.thickness
  D_c: seat.column_depth
  B_c: seat.column_width
  f_yp:
    is:
      - label: The plate has a steel of its own
        when: given(seat.grade) or given(seat.fy)
        then: steel_yield(seat.grade, seat.fy, t_p + default(loss.greatest, 0))
      - otherwise: yield_stress(t_p)
    label: Yield stress of the plate

rules:
  grillage.plate-thickness:
    title: Thickness of a column's plate
    source: {topic: bending of a base plate, evidence: secondary}
    for_each: seat
    whole: true
    when: (given(t_p) or given(D_c)) and seat.axial >= 0
    steps:
      w_p:
        is: (seat.axial + P_plate) / (seat.length * min(seat.width, W))
        label: Peak pressure under the plate
      a_p: {is: (seat.length - D_c) / 2, label: Projection of the plate along the beams}
      m_a: {is: w_p * a_p^2 / 2, unit: kN·m/m, label: Moment in that projection}
      m_i:
        is: w_p * D_c * B_c / 32
        unit: kN·m/m
        label: Moment between the column's flanges, as a cantilever of √(Dc Bc)/4
        source: {topic: a plate between a column's flanges, basis: practice, evidence: unconfirmed}
      # Across the tier, each beam pushes on the plate along the line of its web.
      W_w:
        is: W - t_w if of_channels else W - B
        label: Width between the outer webs, which in channels may lie at the tier's edges
      e_w: {is: (W_w - B_c) / 2, label: From the column's side to the outer web}
      s_w: {is: W_w / (n - 1), label: Spacing of the webs}
      n_w: {is: ceil(e_w / s_w), label: Webs beyond one side of the column}
      m_b:
        is: F_b * n_w * (e_w - s_w * (n_w - 1) / 2) / seat.length if e_w > 0 else 0
        unit: kN·m/m
        label: Moment from the beams beyond the column's side
      t_s:
        is: sqrt(6 * max(m_a, m_b, m_i) / (k_steel * plate_bending_stress))
        label: Thickness needed
    check: t_p >= t_s
    at: columns
    help: Thicken the plate, or bring the top beams closer under the column.

  grillage.column-uplift:
    title: A column that pulls upward is held down
    source: {topic: anchorage against uplift, evidence: unconfirmed}
    for_each: seat
    whole: true
    when: tier.is_top and seat.axial < 0
    require: unchecked('no rule covers a column that pulls on the beams')
    at: loads
    help: Check the column's anchorage to the beams by other means.

  grillage.plate-bearing:
    title: Bearing under a column's plate
    source: {topic: a stated bearing stress, basis: practice, evidence: secondary}
    for_each: seat
    whole: true
    loads: service
    when: given(pedestal.permissible_bearing) and tier.is_top
    steps:
      p: {is: seat.axial / (seat.length * seat.width), label: Pressure under the plate}
    check: p <= sigma_stated
    at: columns
    help: Enlarge the column's plate.

  grillage.plate-bearing-peak:
    title: Bearing at the heavier corner of a plate
    source: {topic: a stated bearing stress, basis: practice, evidence: secondary}
    for_each: seat
    whole: true
    loads: service
    when: given(pedestal.permissible_bearing) and tier.is_top and P_plate > 0
    steps:
      p_m: {is: P_plate / (seat.length * seat.width), label: Pressure that the moments add}
      p_r:
        is: max(sigma_stated - seat.axial / (seat.length * seat.width), 0)
        label: Pressure left by the axial load
    check: p_m <= p_r
    at: columns
    help: Enlarge the column's plate.

  grillage.plate-contact:
    title: A column's plate bears on the beams all over
    source: {topic: the resultant within the kern, basis: practice, evidence: secondary}
    advice: true
    for_each: seat
    whole: true
    when: tier.is_top and P_plate > 0
    check: P_plate <= seat.axial
    at: columns
    help: Lengthen the plate, or show that its holding-down bolts tie it to the beams.
