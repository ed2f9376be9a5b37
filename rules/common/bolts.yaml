# Figures for bolts, anchors and rivets.
elements: [slab_base, gusseted_base, column_splice]

sources:
  edge_distance: {standard: "IS 800:2007", clause: 10.2.4.2, evidence: text}
  bearing_in_larger_holes: {standard: "IS 800:2007", clause: 10.3.4, evidence: text}
  larger_holes: {standard: "IS 800:2007", clause: Table 19, evidence: secondary}
  bolt_properties: {standard: IS 1367, topic: areas and strengths of bolts, evidence: secondary}

parameters:
  oversize_bearing_factor:
    is: 0.7
    label: Factor on bearing in an oversize hole or a short slot
    source: bearing_in_larger_holes
  long_slot_bearing_factor:
    is: 0.5
    label: Factor on bearing in a long slot
    source: bearing_in_larger_holes
  punching_allowance:
    is: 2 mm
    label: Steel that punching damages, added to a hole in a net section
    source: {standard: "IS 800:2007", clause: 6.3.1, evidence: text}
  rolled_edge_factor:
    is: 1.5
    label: Least distance to a rolled or machine-cut edge, in holes
    source: edge_distance
  sheared_edge_factor:
    is: 1.7
    label: Least distance to a sheared edge, in holes
    source: edge_distance

tables:
  tabulated_stress_area:
    label: Stress area of a bolt
    key: mm
    unit: mm²
    # 12.7 and 15.875 are Whitworth threads. From 3/4 inch up, 0.78 of the shank is within 3 %.
    rows: {12: 84.3, 12.7: 89, 15.875: 146, 16: 157, 20: 245, 22: 303, 24: 353, 27: 459, 30: 561,
           36: 817, 42: 1120, 48: 1470, 56: 2030, 64: 2680}
    unconfirmed: [12.7, 15.875, 42, 48, 56, 64]
    source: bolt_properties
  bolt_fy:
    label: Yield stress of a bolt
    key: text
    unit: MPa
    rows: {4.6: 240, 4.8: 340, 5.6: 300, 5.8: 420, 8.8: 660, 10.9: 940}
    unconfirmed: [4.8, 5.6, 5.8]
    source: bolt_properties
  bolt_fu:
    label: Ultimate stress of a bolt
    key: text
    unit: MPa
    rows: {4.6: 400, 4.8: 420, 5.6: 500, 5.8: 520, 8.8: 830, 10.9: 1040}
    unconfirmed: [4.8, 5.6, 5.8]
    source: bolt_properties

formulas:
  stress_area:
    of: d
    is: default(tabulated_stress_area(d), 0.78 * pi * d^2 / 4)
    label: Stress area of a bolt
    source: bolt_properties
  area_left:
    of: [area, loss]
    is: pi * (sqrt(4 * area / pi) - loss)^2 / 4
    label: What is left of a round area whose diameter has lost this much
  bolt_yield:
    of: [grade, d]
    is: 640 MPa if grade == '8.8' and d <= 16 mm else bolt_fy(grade)
    label: Yield stress of a bolt
    source: bolt_properties
  bolt_ultimate:
    of: [grade, d]
    is: 800 MPa if grade == '8.8' and d <= 16 mm else bolt_fu(grade)
    label: Ultimate stress of a bolt
    source: bolt_properties
  bolt_hole:
    of: d
    is:
      - when: d <= 14 mm
        then: d + 1 mm
      - when: d <= 24 mm
        then: d + 2 mm
      - otherwise: d + 3 mm
    label: Hole for a bolt
    source: {standard: "IS 800:2007", clause: Table 19, evidence: text}
  oversize_hole:
    of: d
    is:
      - when: d <= 14 mm
        then: d + 3 mm
      - when: d <= 22 mm
        then: d + 4 mm
      - when: d <= 24 mm
        then: d + 6 mm
      - otherwise: d + 8 mm
    label: Oversize hole for a bolt
    source: larger_holes
  short_slot_length:
    of: d
    is: oversize_hole(d) + (1 mm if d <= 14 mm else 2 mm)
    label: Length of a short slot
    source: larger_holes
  long_slot_length:
    of: d
    is: 2.5 * d
    label: Length of a long slot
    source: larger_holes
  rivet_hole:
    of: d
    is: d + (1.5 mm if d <= 25 mm else 2 mm)
    label: Hole for a rivet
    source: {topic: holes for rivets, basis: practice, evidence: secondary}
  hole:
    of: [type, d]
    is: rivet_hole(d) if type == 'rivet' else bolt_hole(d)
    label: Hole for a fastener
  edge_factor:
    of: edge_type
    is: sheared_edge_factor if edge_type == 'sheared' else rolled_edge_factor
    label: Least edge distance, in holes
