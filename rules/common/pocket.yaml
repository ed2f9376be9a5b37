elements: [pocket_base]

sources:
  pocket_bases: {topic: "pocket bases, from one textbook example", basis: practice, evidence: secondary}

parameters:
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

rules:
  pocket.bearing:
    title: Bearing on the concrete
    source: pocket_bases
    takes: compression
    when: P >= 0
    steps:
      A_c:
        is: connectors.count * connectors.diameter * connectors.length if given(connectors) else 0
        unit: mm²
        label: Bearing area of the connectors
      p: {is: P / (L * B + A_c), label: Bearing stress}
    check: p <= sigma_ped
    at: connectors
    help: Add connectors, enlarge the end plate, or use stronger concrete.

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

not_covered:
  - The pedestal's reinforcement, and the foundation below it
  - The end plate's thickness, the connectors' own strength and welds, and punching below the pocket
