parameters:
  least_cover:
    replaces: is800_2007
    elements: grillage
    is: 150 mm
    source: &manual {clause: "4.2", basis: practice, evidence: text}

rules:
  acme.beams: &beams
    elements: [grillage]
    title: Beams in a tier
    source: *manual
    for_each: tier
    check: tier.count >= 4
    help: Add beams.
  acme.beams-overall:
    <<: *beams
    whole: true
