# The grillage as a whole: the soil, how the tiers fit, and the encasement.
elements: [grillage]

parameters:
  self_weight:
    is: 0.10
    label: Weight of the foundation, as a share of the load
    range: [0, 1]
    source: &soil {topic: soil pressure under a grillage, basis: practice, evidence: secondary}
  least_flange_gap:
    is: 75 mm
    label: Least gap between flanges
    source: &encased
      standard: "IS 800:1962"
      topic: grillage beams encased in concrete
      basis: practice
      evidence: secondary
  least_cover: {is: 100 mm, label: Least cover to the steel, source: *encased}
  least_concrete_grade: {is: 15 MPa, label: Least strength of the encasement, source: *encased}
  largest_aggregate: {is: 10 mm, label: Largest aggregate allowed, source: *encased}
  sliding_safety:
    is: 1.4
    label: Factor of safety against sliding
    source: &sliding {standard: "IS 456:2000", clause: "20.2", evidence: text}
  restoring_share:
    is: 0.9
    label: Share of the load that resists sliding
    range: [0, 1]
    source: *sliding

steps:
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
    source: *soil
    loads: service
    takes: [compression, moment, moment_minor]
    check: q <= soil.bearing_capacity
    provided: P_kern <= P or unchecked('the pressure is not linear once part of the base lifts')
    at: soil
    help: Spread the bottom tier over a larger area.
    examples:
      - {name: 1800 kN and a tenth for self-weight pass on 20 m²,
         given: {M_x: 0, M_y: 0, L_s: 4000, B_s: 5000, B_steel: 5000, top.length: 4000,
                 soil.bearing_capacity: 110 kN/m2, P: 1800 kN},
         status: pass, demand: 99.00 kN/m2, capacity: 110.0 kN/m2}
      - {name: 2200 kN overloads the same soil,
         given: {M_x: 0, M_y: 0, L_s: 4000, B_s: 5000, B_steel: 5000, top.length: 4000,
                 soil.bearing_capacity: 110 kN/m2, P: 2200 kN},
         status: fail, demand: 121.0 kN/m2, capacity: 110.0 kN/m2}
      - {name: 2000 kN is exactly at the limit,
         given: {M_x: 0, M_y: 0, L_s: 4000, B_s: 5000, B_steel: 5000, top.length: 4000,
                 soil.bearing_capacity: 110 kN/m2, P: 2000 kN},
         status: pass, demand: 110.0 kN/m2, capacity: 110.0 kN/m2}
      - {name: With no bearing capacity stated it is unchecked,
         given: {M_x: 0, M_y: 0, L_s: 4000, B_s: 5000, B_steel: 5000, top.length: 4000, P: 1800 kN},
         status: unchecked}

  grillage.no-uplift:
    title: The whole base bears on the soil
    source: {topic: the resultant within the kern, basis: practice, evidence: secondary}
    loads: service
    takes: [uplift, moment, moment_minor]
    check: P_kern <= P
    provided: true_combination
    at: tiers
    help: Lengthen the grillage, or centre it under the resultant of the loads.
    examples:
      - {name: A resultant 500 mm off centre lies in the kern of 4 m,
         given: {P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 uplift_may_be_hidden: false, M_x: 600 kNm},
         status: pass, demand: 900.0 kN, capacity: 1200 kN}
      - {name: At 750 mm one end lifts,
         given: {P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 uplift_may_be_hidden: false, M_x: 900 kNm},
         status: fail, demand: 1350 kN, capacity: 1200 kN}
      - {name: A sixth of the length is exactly the limit,
         given: {P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 uplift_may_be_hidden: false, M_x: 800 kNm},
         status: pass, demand: 1200 kN, capacity: 1200 kN}
      - {name: Net uplift fails,
         given: {P: -100 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 uplift_may_be_hidden: false, M_x: 0},
         status: fail}

  grillage.column-uplift:
    title: A column that pulls upward is held down
    source: {topic: anchorage to a grillage, basis: practice, evidence: unconfirmed}
    for_each: seat
    whole: true
    when: tier.is_top and seat.axial < 0
    require: unchecked('no rule covers a column that pulls on the beams')
    at: loads
    help: Check the column's anchorage to the beams by other means.
    examples:
      - {name: A column that pulls on the beams is unchecked,
         given: {tier.is_top: true, seat.axial: -50 kN}, status: unchecked}
      - {name: A column in compression needs no holding down,
         given: {tier.is_top: true, seat.axial: 50 kN}, status: not_applicable}

  grillage.sliding:
    title: Sliding on the soil
    source: *sliding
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
    examples:
      - {name: "Friction on 0.9 of 1400 kN, over 1.4, holds 300 kN",
         given: {P: 1400 kN, soil.friction: 0.4, uplift_may_be_hidden: false, H: 300 kN},
         status: pass, demand: 300.0 kN, capacity: 360.0 kN}
      - {name: 400 kN slides,
         given: {P: 1400 kN, soil.friction: 0.4, uplift_may_be_hidden: false, H: 400 kN},
         status: fail, demand: 400.0 kN, capacity: 360.0 kN}
      - {name: 360 kN is exactly at the limit,
         given: {P: 1400 kN, soil.friction: 0.4, uplift_may_be_hidden: false, H: 360 kN},
         status: pass, demand: 360.0 kN, capacity: 360.0 kN}
      - {name: No friction is assumed,
         given: {P: 1400 kN, uplift_may_be_hidden: false, H: 10 kN}, status: unchecked}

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
    examples:
      - {name: 100 kN at 800 mm above the soil adds 10 kN/m²,
         given: {q: 150 kN/m2, V_y: 0, tiers.depth: 700, encasement.cover: 100, L_s: 4000,
                 B_s: 3000, soil.bearing_capacity: 170 kN/m2, V: 100 kN},
         status: pass, demand: 160.0 kN/m2, capacity: 170.0 kN/m2}
      - {name: 300 kN takes the pressure over its limit,
         given: {q: 150 kN/m2, V_y: 0, tiers.depth: 700, encasement.cover: 100, L_s: 4000,
                 B_s: 3000, soil.bearing_capacity: 170 kN/m2, V: 300 kN},
         status: warning, demand: 180.0 kN/m2, capacity: 170.0 kN/m2}
      - {name: 200 kN is exactly at the limit,
         given: {q: 150 kN/m2, V_y: 0, tiers.depth: 700, encasement.cover: 100, L_s: 4000,
                 B_s: 3000, soil.bearing_capacity: 170 kN/m2, V: 200 kN},
         status: pass, demand: 170.0 kN/m2, capacity: 170.0 kN/m2}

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
    examples:
      - {name: 1800 kN on half a square metre is within the stated 4 MPa,
         given: {tier.is_top: true, seat.length: 625, seat.width: 800,
                 pedestal.permissible_bearing: 4 MPa, seat.axial: 1800 kN},
         status: pass, demand: 3.600 MPa, capacity: 4.000 MPa}
      - {name: 2200 kN is not,
         given: {tier.is_top: true, seat.length: 625, seat.width: 800,
                 pedestal.permissible_bearing: 4 MPa, seat.axial: 2200 kN},
         status: fail, demand: 4.400 MPa, capacity: 4.000 MPa}
      - {name: 2000 kN is exactly at the limit,
         given: {tier.is_top: true, seat.length: 625, seat.width: 800,
                 pedestal.permissible_bearing: 4 MPa, seat.axial: 2000 kN},
         status: pass, demand: 4.000 MPa, capacity: 4.000 MPa}
      - {name: With no stated stress it does not apply,
         given: {tier.is_top: true}, status: not_applicable}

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
    examples:
      - {name: "80 kN·m adds 1.2 MPa to a mean of 2.4, within the stated 4",
         given: {tier.is_top: true, seat.length: 625, seat.width: 800,
                 pedestal.permissible_bearing: 4 MPa, seat.axial: 1200 kN, seat.moment: 0,
                 seat.moment_minor: 80 kNm},
         status: pass, demand: 1.200 MPa, capacity: 1.600 MPa}
      - {name: 120 kN·m adds too much,
         given: {tier.is_top: true, seat.length: 625, seat.width: 800,
                 pedestal.permissible_bearing: 4 MPa, seat.axial: 1200 kN, seat.moment: 0,
                 seat.moment_minor: 120 kNm},
         status: fail, demand: 1.800 MPa, capacity: 1.600 MPa}
      - {name: 106.7 kN·m is exactly at the limit,
         given: {tier.is_top: true, seat.length: 625, seat.width: 800,
                 pedestal.permissible_bearing: 4 MPa, seat.axial: 1200 kN, seat.moment: 0,
                 seat.moment_minor: 106.6666667 kNm},
         status: pass, demand: 1.600 MPa, capacity: 1.600 MPa}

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
    examples:
      - {name: A load 80 mm off the centre of a 600 mm plate keeps it in bearing,
         given: {tier.is_top: true, seat.length: 600, seat.width: 800, seat.axial: 1000 kN,
                 seat.moment_minor: 0, seat.moment: 80 kNm},
         status: pass, demand: 800.0 kN, capacity: 1000 kN}
      - {name: At 150 mm one end of the plate lifts,
         given: {tier.is_top: true, seat.length: 600, seat.width: 800, seat.axial: 1000 kN,
                 seat.moment_minor: 0, seat.moment: 150 kNm},
         status: warning, demand: 1500 kN, capacity: 1000 kN}
      - {name: 100 mm is exactly the limit,
         given: {tier.is_top: true, seat.length: 600, seat.width: 800, seat.axial: 1000 kN,
                 seat.moment_minor: 0, seat.moment: 100 kNm},
         status: pass, demand: 1000 kN, capacity: 1000 kN}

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
    examples:
      - {name: A plate that just reaches the outer webs fits,
         given: {tier.is_top: true, tier.width: 800, tier.flange_width: 180, seat.width: 620},
         status: pass}
      - {name: A narrower plate misses them,
         given: {tier.is_top: true, tier.width: 800, tier.flange_width: 180, seat.width: 600},
         status: fail}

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
    examples:
      - {name: "Each lower beam bears its share of the gaps, so 6.2 m of them serve 6.4 m",
         given: {columns.count: 2, tier.number: 2, top.length: 6400, n: 12, B: 125, W: 6200},
         status: pass}
      - {name: "Over 5 m of them, the ends of the top beams are cantilevers",
         given: {columns.count: 2, tier.number: 2, top.length: 6400, n: 12, B: 125, W: 5000},
         status: unchecked}

  grillage.flange-gap:
    title: Gap between flanges
    source: *encased
    for_each: tier
    when: n > 1
    check: gap >= least_flange_gap
    at: tier.width
    help: Widen the tier, or use fewer or narrower beams, so that concrete can be placed.
    examples:
      - {name: Three 180 mm flanges in 800 mm leave 130,
         given: {n: 3, B: 180, W: 800},
         status: pass, demand: 75.00 mm, capacity: 130.0 mm}
      - {name: In 650 mm they leave only 55,
         given: {n: 3, B: 180, W: 650},
         status: fail, demand: 75.00 mm, capacity: 55.00 mm}
      - {name: In 690 mm they leave exactly 75,
         given: {n: 3, B: 180, W: 690},
         status: pass, demand: 75.00 mm, capacity: 75.00 mm}
      - {name: A single beam has no gap,
         given: {n: 1}, status: not_applicable}

  grillage.cover:
    title: Cover to the steel
    source: *encased
    check: encasement.cover >= least_cover
    at: encasement.cover
    help: Increase the cover.
    examples:
      - {name: 150 mm of cover passes,
         given: {encasement.cover: 150},
         status: pass, demand: 100.0 mm, capacity: 150.0 mm}
      - {name: 75 mm fails,
         given: {encasement.cover: 75},
         status: fail, demand: 100.0 mm, capacity: 75.00 mm}
      - {name: 100 mm is exactly enough,
         given: {encasement.cover: 100},
         status: pass, demand: 100.0 mm, capacity: 100.0 mm}
      - {name: With no cover given it is unchecked, status: unchecked}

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
    examples:
      - {name: A 4.5 m footing leaves 150 mm round 4.2 m beams,
         given: {footing: given, footing.length: 4600, L_steel: 4100, B_steel: 4200,
                 top.length: 4200, footing.width: 4500},
         status: pass, demand: 100.0 mm, capacity: 150.0 mm}
      - {name: One of 4.3 m leaves only 50,
         given: {footing: given, footing.length: 4600, L_steel: 4100, B_steel: 4200,
                 top.length: 4200, footing.width: 4300},
         status: warning, demand: 100.0 mm, capacity: 50.00 mm}
      - {name: One of 4.4 m leaves exactly 100,
         given: {footing: given, footing.length: 4600, L_steel: 4100, B_steel: 4200,
                 top.length: 4200, footing.width: 4400},
         status: pass, demand: 100.0 mm, capacity: 100.0 mm}

  grillage.concrete-grade:
    title: Grade of the encasement
    source: *encased
    check: encasement.concrete >= least_concrete_grade
    at: encasement.concrete
    help: Use stronger concrete.
    examples:
      - {name: M20 passes,
         given: {encasement.concrete: 20 MPa},
         status: pass, demand: 15.00 MPa, capacity: 20.00 MPa}
      - {name: M10 fails,
         given: {encasement.concrete: 10 MPa},
         status: fail, demand: 15.00 MPa, capacity: 10.00 MPa}
      - {name: M15 is exactly enough,
         given: {encasement.concrete: 15 MPa},
         status: pass, demand: 15.00 MPa, capacity: 15.00 MPa}

  grillage.aggregate:
    title: Size of the aggregate
    source: *encased
    check: encasement.aggregate <= largest_aggregate
    at: encasement.aggregate
    help: Use smaller aggregate, which can be compacted between the flanges.
    examples:
      - {name: 6 mm aggregate passes,
         given: {encasement.aggregate: 6},
         status: pass, demand: 6.000 mm, capacity: 10.00 mm}
      - {name: 20 mm fails,
         given: {encasement.aggregate: 20},
         status: fail, demand: 20.00 mm, capacity: 10.00 mm}
      - {name: 10 mm is exactly the limit,
         given: {encasement.aggregate: 10},
         status: pass, demand: 10.00 mm, capacity: 10.00 mm}

  grillage.unpainted:
    title: The steel is unpainted
    source: *encased
    require: not encasement.painted
    at: encasement.painted
    help: Leave the beams bare, so that the concrete bonds to them.
    examples:
      - {name: Bare steel passes,
         given: {encasement.painted: false}, status: pass}
      - {name: Painted steel fails,
         given: {encasement.painted: true}, status: fail}
      - {name: Steel is not assumed to be bare, status: unchecked}

  grillage.separators:
    title: Separators hold the beams
    source: *encased
    require: separators
    at: separators
    help: Fit separators between the beams of each tier.
    examples:
      - {name: Beams with separators pass,
         given: {separators: true}, status: pass}
      - {name: Beams without them fail,
         given: {separators: false}, status: fail}
      - {name: Separators are not assumed, status: unchecked}

not_covered:
  - Concrete spanning between grillage beams
  - Settlement
  - Bearing, bending and shear acting together at one point of a web
  - The base plates on a grillage, their holding-down bolts, and the ties between tiers
