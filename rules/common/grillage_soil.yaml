# A grillage on the soil: pressure, lifting, overturning and sliding.
elements: [grillage]

sources:
  soil_pressure: {topic: soil pressure under a grillage, basis: practice, evidence: secondary}
  safe_bearing: {standard: "IS 456:2000", clause: "34.1", evidence: text}
  overturning: {standard: "IS 456:2000", clause: "20.1", evidence: text}
  sliding: {standard: "IS 456:2000", clause: "20.2", evidence: text}

parameters:
  self_weight:
    is: 0.10
    label: Weight of the foundation, as a share of the load
    range: [0, 1]
    source: soil_pressure
  sliding_safety:
    is: 1.4
    label: Factor of safety against sliding
    source: sliding
  restoring_share:
    is: 0.9
    label: Share of the load that resists sliding or overturning
    range: [0, 1]
    source: sliding
  overturning_safety:
    is: 1.4
    label: Factor on overturning and uplift
    range: [1, 3]
    source: overturning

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
  L_k: {is: "min(L_s, top.length)", label: Length that resists a moment}
  B_k: {is: "min(B_s, B_steel)", label: Width that resists a moment}
  P_kern:
    is: 6 * M_x / L_k + 6 * M_y / B_k
    label: Axial load needed to keep the resultant in the kern
  q:
    is: (1 + self_weight) * (P if concentric else P + P_kern) / (L_s * B_s)
    unit: kN/m²
    label: Pressure on the soil

  # A design does not say which way a horizontal force turns the base, so it adds to the moment.
  h:
    is: tiers.depth + default(encasement.cover, 0)
    label: Height of the top of the steel above the soil
    source: {topic: horizontal force acts above the soil, basis: practice, evidence: unconfirmed}
  M_xH: {is: M_x + V * h if V > 0 else M_x, label: "Moment on the soil, along"}
  M_yH: {is: M_y + V_y * h if V_y > 0 else M_y, label: "Moment on the soil, across"}
  P_H:
    is: 6 * h * (V / L_k + V_y / B_k)
    label: Axial load needed to keep the horizontal force's moment in the kern
  P_kH:
    is: P_kern + P_H if H > 0 else P_kern
    label: Axial load needed to keep the whole base in bearing
  # A load that was given ready-made does not tell its dead share, and is taken as all dead.
  U:
    is: max(default(load.dead.axial, P) - P, 0)
    label: Uplift from the imposed loads
  P_r:
    is: restoring_share * (P + U)
    label: Axial load that restores

rules:
  grillage.soil-bearing:
    title: Pressure on the soil
    source: safe_bearing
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
    check: P_kH <= P
    provided: true_combination
    at: tiers
    help: Lengthen the grillage, or centre it under the resultant of the loads.

  grillage.soil-bearing-with-shear:
    title: Pressure on the soil, with the shear's lever
    source: safe_bearing
    loads: service
    when: H > 0
    steps:
      q_H:
        is: q + P_H / (L_s * B_s)
        unit: kN/m²
        label: Pressure on the soil, with the shear's lever
    check: q_H <= soil.bearing_capacity
    provided: P_kH <= P or unchecked('the pressure is not linear once part of the base lifts')
    at: soil
    help: Enlarge the base, or show that passive pressure takes this moment.

  grillage.overturning:
    title: Overturning and uplift
    source: overturning
    loads: service
    when: P_kH > 0 or P < 0 or U > 0
    steps:
      P_o:
        is: overturning_safety * (U + max(2 * M_xH / L_k, 2 * M_yH / B_k))
        label: Axial load needed to hold the base down about its edge
    check: P_o <= P_r
    provided: true_combination
    at: tiers
    help: Enlarge the grillage, or show that its own weight holds it down.

  grillage.sliding:
    title: Sliding on the soil
    source: sliding
    loads: service
    takes: [shear, shear_minor]
    when: H > 0
    steps:
      R:
        is: soil.friction * max(P_r - U, 0) / sliding_safety
        label: Safe resistance to sliding
    check: H <= R
    provided: true_combination
    at: soil
    help: Tie the footing, or show that passive pressure carries the rest.
