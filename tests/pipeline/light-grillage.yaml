# The 2900 kN example on soil that needs none of the footing, so that only one rule fails.
format: 1
code: is800_1984
load_factor: 1.5
elements:
  - id: G1
    type: grillage
    steel: E250
    columns:
      - {id: A, plate: {length: 850, width: 750}}
    tiers:
      - {section: ISMB 550, count: 3, length: 4.2 m, width: 750}
      - {section: ISLB 250, count: 18, length: 4.2 m, width: 4.1 m}
    footing: {length: 4.5 m, width: 4.5 m}
    encasement: {concrete: M15, aggregate: 10, cover: 150, painted: false}
    separators: true
    soil: {bearing_capacity: 190 kN/m2}
    loads:
      - {name: DL+LL, kind: service, axial: 2900 kN}
