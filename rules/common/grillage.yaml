# How the tiers of a grillage fit together, and their encasement.
elements: [grillage]

sources:
  encased_beams:
    standard: "IS 800:1962"
    topic: grillage beams encased in concrete
    basis: practice
    evidence: secondary
  # No strength of the beams holds without it, so it is selected with them.
  load_reaches_beams: {topic: the load reaches every beam that is counted, evidence: unconfirmed}
  arching: {topic: concrete arching between beams, basis: practice, evidence: unconfirmed}

parameters:
  greatest_gap_in_depths:
    is: 2
    label: Greatest clear gap in the bottom tier, in depths of its beams
    range: [0.5, 4]
    source: arching
  least_flange_gap:
    is: 75 mm
    label: Least gap between flanges
    source: encased_beams
  least_cover: {is: 100 mm, label: Least cover to the steel, source: encased_beams}
  least_concrete_grade: {is: 15 MPa, label: Least strength of the encasement, source: encased_beams}
  largest_aggregate: {is: 10 mm, label: Largest aggregate allowed, source: encased_beams}

steps:
  stated_concrete: encasement.concrete
  anchor_is_alone: {is: false, label: There is a single anchor}
  c_f:
    is: min(footing.length - max(L_steel, top.length), footing.width - B_steel) / 2
    label: Concrete beyond the steel

rules:
  grillage.fit:
    title: Each tier and plate reaches across the beams below
    source: load_reaches_beams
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
    source: load_reaches_beams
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

  grillage.max-gap:
    title: The concrete can arch between the bottom beams
    source: arching
    for_each: tier
    whole: true
    when: tier.is_bottom and n > 1
    check: gap <= greatest_gap_in_depths * D
    at: tier.count
    help: Use more beams in the bottom tier, or deeper ones.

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
