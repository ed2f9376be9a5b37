# The ways in which a grillage can fail, and where its check stops.
elements: [grillage]

links:
  link.column-plate:
    title: the bending of a column's plate
    for_each: seat
    when: (given(t_p) or given(D_c)) and seat.axial >= 0
    rules: [grillage.plate-thickness]
    at: columns
  link.column-uplift:
    title: the hold of the beams on a column that pulls
    for_each: seat
    when: tier.is_top and seat.axial < 0
    rules: [grillage.column-uplift]
    at: columns
  link.web-crippling:
    title: the crippling of the beams' webs
    for_each: seat
    when: P >= 0
    rules: [grillage.web-crippling]
    at: tiers
  link.web-buckling:
    title: the buckling of the beams' webs
    for_each: seat
    when: P >= 0
    rules: [grillage.web-buckling]
    at: tiers
  link.beam-bending:
    title: the bending of the beams
    for_each: tier
    when: P >= 0
    rules: [grillage.bending]
    at: tiers
  link.beam-shear:
    title: the beams in shear
    for_each: tier
    when: P >= 0
    rules: [grillage.shear]
    at: tiers
  link.footing-margin:
    title: the beams under the soil beyond their ends
    for_each: tier
    when: margin_is_loaded
    rules: [grillage.overhang-bending]
    at: footing
  link.arching:
    title: the concrete between the bottom beams
    for_each: tier
    when: tier.is_bottom and n > 1
    rules: [grillage.max-gap]
    at: tiers
  link.soil:
    title: the soil under the grillage
    loads: service
    when: P > 0
    rules: [grillage.soil-bearing]
    at: soil
  link.grillage-overturning:
    title: the uplift and overturning of the grillage
    loads: service
    when: P_kH > 0 or P < 0 or U > 0
    rules: [grillage.overturning]
    at: tiers
  link.grillage-sliding:
    title: the sliding of the grillage
    loads: service
    when: H > 0
    rules: [grillage.sliding]
    at: soil

not_covered:
  - Settlement
  - Bearing, bending and shear acting together at one point of a web
  - say: The column's plate on a grillage, which needs the column's section and its own thickness
    for_each: seat
    when: tier.is_top and not (given(t_p) or given(D_c))
  - say: The holding-down bolts of a plate that lifts at one edge
    for_each: seat
    when: tier.is_top and P_plate > seat.axial
  - say: The bolts and ties that take a horizontal force from a plate down through the tiers
    when: V_g + V_yg > 0
