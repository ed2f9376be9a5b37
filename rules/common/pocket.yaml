# A pocket base under compression. Other forces are in pocket_sides.yaml.
elements: [pocket_base]

sources:
  pocket_bases: {topic: "pocket bases, from one textbook example", basis: practice, evidence: secondary}
  bearing_on_concrete: {standard: "IS 456:2000", clause: "34.4", evidence: text}

parameters:
  plate_bending_stress:
    is: plate_stress(f_yp)
    symbol: sigma_p
    label: Limit of bending stress in the plate
    range: [50 MPa, 600 MPa]
    source: {topic: bending stress in a base plate, evidence: secondary}
  least_connector_spacing:
    is: 5
    label: Least spacing of connectors, in diameters
    source: pocket_bases
  least_end_cover:
    is: 200 mm
    label: Least concrete under the end plate
    source: pocket_bases

steps:
  anchor_is_alone: {is: false, label: There is a single anchor}
  L: end_plate.length
  B: end_plate.width
  t: end_plate.thickness
  f_yp: {is: plate_yield(t) if steel_varies else yield_stress(t), label: Yield stress of the plate}
  A_c:
    is: connectors.count * connectors.diameter * connectors.length if given(connectors) else 0
    unit: mm²
    label: Bearing area of the connectors
    source: pocket_bases
    notes:
      - when: given(connectors)
        say: The connectors are taken as welded along their length, and those welds are not checked.
  p: {is: P / (L * B + A_c), label: Bearing stress}
  a_e: {is: "max(L - D_c, B - B_c) / 2", label: Greater projection of the end plate}

rules:
  pocket.bearing:
    title: Bearing on the concrete
    source: bearing_on_concrete
    takes: compression
    when: P >= 0
    check: p <= sigma_ped
    at: connectors
    notes:
      - when: not given(t)
        say: The end plate is taken as stiff. Give its thickness to check it.
    help: Add connectors, enlarge the end plate, or use stronger concrete.

  pocket.end-plate:
    title: Thickness of the end plate
    source: {topic: bending of a base plate, evidence: secondary}
    # With no thickness, only a projection within 45° of a plate as thick as the flange is trusted.
    when: given(t) or a_e > default(t_fc, 0)
    steps:
      p_e: {is: p if P >= 0 else -P / A_up, label: Pressure on the end plate}
      c_i:
        is: sqrt(D_c * B_c) / 4 if column.shape == 'i' else min(D_c, B_c) / 2
        label: Cantilever that stands for the plate inside the column's outline
        source: {topic: a plate between a column's flanges, basis: practice, evidence: unconfirmed}
      t_s:
        is: max(a_e, c_i) * sqrt(3 * p_e / (k_steel * plate_bending_stress))
        label: Thickness needed
    check: t >= t_s
    at: end_plate
    help: Thicken the end plate, or make it smaller and add connectors.

  pocket.connector-length:
    title: The connectors lie against the column
    source: {topic: the load reaches all the bearing area that is counted, evidence: unconfirmed}
    when: given(connectors)
    require: >
      connectors.length <= D_c
      or unchecked('a connector longer than the column is deep would bend as a cantilever')
    at: connectors.length
    help: Use more connectors, each no longer than the column is deep.

  pocket.connector-fit:
    title: The connectors fit in the pocket
    source: pocket_bases
    when: given(connectors) and given(embedment)
    steps:
      h_c:
        is: ceil(connectors.count / 2) * connectors.spacing
        label: Height of the connectors, with half on each side of the web
    check: h_c <= embedment
    at: embedment
    help: Deepen the pocket, or use fewer and larger connectors.

  pocket.connector-spacing:
    title: Spacing of the connectors
    source: pocket_bases
    when: given(connectors) and connectors.count > 1
    check: connectors.spacing >= least_connector_spacing * connectors.diameter
    at: connectors.spacing
    help: Space the connectors further apart.

  pocket.end-cover:
    title: Concrete under the end plate
    source: pocket_bases
    check: end_cover >= least_end_cover
    at: end_cover
    help: Deepen the concrete under the end plate.

links:
  link.pocket-bearing:
    title: the concrete under the end plate and the connectors
    when: P >= 0
    rules: [pocket.bearing]
    at: end_plate
  link.end-plate:
    title: the bending of the end plate
    when: given(t) or a_e > default(t_fc, 0)
    rules: [pocket.end-plate]
    at: end_plate
  link.pocket-sides:
    title: the bearing on the sides of the pocket
    when: turned
    rules: [pocket.side-bearing]
    at: embedment
  link.embedded-web:
    title: the shear in the column inside the pocket
    when: M > 0
    rules: [pocket.column-shear]
    at: embedment
  link.pocket-uplift:
    title: the concrete above the end plate and the connectors
    when: P < 0
    rules: [pocket.uplift-bearing]
    at: connectors
  link.pocket-surround:
    title: the concrete round the pocket
    when: turned or P < 0
    rules: [pocket.surround]
    at: pedestal

not_covered:
  - The foundation round a pocket, with its reinforcement and punching below the end plate
  - {say: "The end plate of a pocket, which is taken as stiff", when: not given(t)}
  - say: The welds of the connectors, which are taken to run along their whole length
    when: given(connectors)
