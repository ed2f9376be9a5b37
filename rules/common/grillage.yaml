# The grillage as a whole: the soil, how the tiers fit, and the encasement.
elements: [grillage]

sources:
  soil_pressure: {topic: soil pressure under a grillage, basis: practice, evidence: secondary}
  encased_beams:
    standard: "IS 800:1962"
    topic: grillage beams encased in concrete
    basis: practice
    evidence: secondary
  sliding: {standard: "IS 456:2000", clause: "20.2", evidence: text}

parameters:
  self_weight:
    is: 0.10
    label: Weight of the foundation, as a share of the load
    range: [0, 1]
    source: soil_pressure
  least_flange_gap:
    is: 75 mm
    label: Least gap between flanges
    source: encased_beams
  least_cover: {is: 100 mm, label: Least cover to the steel, source: encased_beams}
  least_concrete_grade: {is: 15 MPa, label: Least strength of the encasement, source: encased_beams}
  largest_aggregate: {is: 10 mm, label: Largest aggregate allowed, source: encased_beams}
  sliding_safety:
    is: 1.4
    label: Factor of safety against sliding
    source: sliding
  restoring_share:
    is: 0.9
    label: Share of the load that resists sliding
    range: [0, 1]
    source: sliding

steps:
  stated_concrete: encasement.concrete
  anchor_is_alone: {is: false, label: There is a single anchor}
  M_offset:
    is: moment_about(load.column_axials, columns.positions, top.length / 2)
    label: Moment of the axial loads about the middle of the top tier
  M_x: {is: abs(M_offset + load.moment), label: Whole moment along the top tier}
  concentric: {is: M_x == 0 and M_y == 0, label: The resultant is at the centre}
  L_steel:
    is: bottom.length if bottom.runs_along else bottom.width
    label: Extent of the bottom tier, along
  B_steel:
    is: bottom.width if bottom.runs_along else bottom.length
    label: Extent of the bottom tier, across
  L_s:
    is: min(footing.length, L_steel + 2 * bottom.depth) if given(footing) else L_steel
    label: Length that bears on the soil
  B_s:
    is: min(footing.width, B_steel + 2 * bottom.depth) if given(footing) else B_steel
    label: Width that bears on the soil
  # A footing adds area, but no lever against a moment.
  P_kern:
    is: 6 * M_x / min(L_s, top.length) + 6 * M_y / min(B_s, B_steel)
    label: Axial load needed to keep the resultant in the kern
  q:
    is: (1 + self_weight) * (P if concentric else P + P_kern) / (L_s * B_s)
    unit: kN/m²
    label: Pressure on the soil
  P_plate:
    is: 6 * abs(seat.moment) / seat.length + 6 * abs(seat.moment_minor) / seat.width
    label: Axial load needed to keep the whole plate in bearing
  sigma_stated: {is: pedestal.permissible_bearing, stated: true}

rules:
  grillage.soil-bearing:
    title: Pressure on the soil
    source: soil_pressure
    loads: service
    takes: [compression, moment, moment_minor]
    check: q <= soil.bearing_capacity
    provided: P_kern <= P or unchecked('the pressure is not linear once part of the base lifts')
    at: soil
    help: Spread the bottom tier over a larger area.

  grillage.no-uplift:
    title: The whole base bears on the soil
    source: {topic: the resultant within the kern, basis: practice, evidence: secondary}
    loads: service
    takes: [uplift, moment, moment_minor]
    check: P_kern <= P
    provided: true_combination
    at: tiers
    help: Lengthen the grillage, or centre it under the resultant of the loads.

  grillage.column-uplift:
    title: A column that pulls upward is held down
    source: {topic: anchorage to a grillage, basis: practice, evidence: unconfirmed}
    for_each: seat
    whole: true
    when: tier.is_top and seat.axial < 0
    require: unchecked('no rule covers a column that pulls on the beams')
    at: loads
    help: Check the column's anchorage to the beams by other means.

  grillage.sliding:
    title: Sliding on the soil
    source: sliding
    loads: service
    takes: [shear, shear_minor]
    when: H > 0
    steps:
      R:
        is: soil.friction * restoring_share * max(P, 0) / sliding_safety
        label: Safe resistance to sliding
    check: H <= R
    provided: true_combination
    at: soil
    help: Tie the footing, or show that passive pressure carries the rest.

  grillage.soil-bearing-with-shear:
    title: Pressure on the soil, with the shear's lever
    source: {topic: horizontal force acts above the soil, basis: practice, evidence: unconfirmed}
    advice: true
    loads: service
    when: H > 0
    steps:
      h: {is: "tiers.depth + default(encasement.cover, 0)", label: Height of the shear above the soil}
      q_H:
        is: q + 6 * h * (V / L_s + V_y / B_s) / (L_s * B_s)
        unit: kN/m²
        label: Pressure on the soil, with the shear's lever
    check: q_H <= soil.bearing_capacity
    at: soil
    help: Enlarge the base, or show that passive pressure takes this moment.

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

  grillage.fit:
    title: Each tier and plate reaches across the beams below
    source: {topic: tiers that fit together, basis: practice, evidence: secondary}
    for_each: seat
    whole: true
    require: >
      seat.width >= tier.width - tier.flange_width if tier.is_top
      else seat.width >= tier.width and seat.length <= tier.length
    at: tier.width
    help: >
      A plate must reach the webs of all the top beams. A tier must be as long as the one below is
      wide, and no wider than that one is long.

  grillage.support-length:
    title: Under several columns, the top beams are borne along their whole length
    source: {topic: tiers that fit together, basis: practice, evidence: unconfirmed}
    for_each: tier
    whole: true
    when: columns.count > 1 and tier.number == 2
    steps:
      L_r: {is: W + gap if n > 1 else W, label: Length of the top beams that the next tier bears}
    require: >
      L_r >= top.length
      or unchecked('the top beams overhang the tier below, so their moments may be greater than shown')
    at: tier.width
    help: Spread the second tier under the whole length of the top beams.

  grillage.flange-gap:
    title: Gap between flanges
    source: encased_beams
    for_each: tier
    when: n > 1
    check: gap >= least_flange_gap
    at: tier.width
    help: Widen the tier, or use fewer or narrower beams, so that concrete can be placed.

  grillage.cover:
    title: Cover to the steel
    source: encased_beams
    check: encasement.cover >= least_cover
    at: encasement.cover
    help: Increase the cover.

  grillage.footing-cover:
    title: The footing is large enough to cover the steel
    source: {topic: size of the concrete block, basis: practice, evidence: secondary}
    advice: true
    when: given(footing)
    steps:
      c_f:
        is: min(footing.length - max(L_steel, top.length), footing.width - B_steel) / 2
        label: Concrete beyond the steel
    check: c_f >= least_cover
    at: footing
    help: Enlarge the footing. As it is drawn, the stated cover cannot be true.

  grillage.concrete-grade:
    title: Grade of the encasement
    source: encased_beams
    check: encasement.concrete >= least_concrete_grade
    at: encasement.concrete
    help: Use stronger concrete.

  grillage.aggregate:
    title: Size of the aggregate
    source: encased_beams
    check: encasement.aggregate <= largest_aggregate
    at: encasement.aggregate
    help: Use smaller aggregate, which can be compacted between the flanges.

  grillage.unpainted:
    title: The steel is unpainted
    source: encased_beams
    require: not encasement.painted
    at: encasement.painted
    help: Leave the beams bare, so that the concrete bonds to them.

  grillage.separators:
    title: Separators hold the beams
    source: encased_beams
    require: separators
    at: separators
    help: Fit separators between the beams of each tier.

not_covered:
  - Concrete spanning between grillage beams
  - Settlement
  - Bearing, bending and shear acting together at one point of a web
  - The base plates on a grillage, their holding-down bolts, and the ties between tiers
