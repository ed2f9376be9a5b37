# A design that gives the inputs of the office's rules.
format: 1
code: is800_2007
elements:
  - id: B1
    type: slab_base
    steel: E250
    column: {section: ISHB 350 @ 72.4}
    machined: true
    plate: {length: 500, width: 400, thickness: 20}
    pedestal: {concrete: M20}
    extra: {corrosion_allowance: 4 mm, coastal: true, paint: epoxy}
    loads:
      - {name: DL, kind: dead, axial: 300 kN}
      - {name: LL, kind: live, axial: 200 kN}
  - id: G1
    type: grillage
    steel: E250
    columns:
      - {id: A, plate: {length: 700, width: 750}}
    tiers:
      - {section: ISMB 500, count: 3, length: 3.2 m, width: 750}
      - {section: ISMB 250, count: 12, length: 3.2 m, width: 3.2 m}
    encasement: {concrete: M20, aggregate: 10, cover: 100, painted: false}
    separators: true
    soil: {bearing_capacity: 200 kN/m2}
    loads:
      - {name: DL, kind: dead, axial: 1100 kN}
      - {name: LL, kind: live, axial: 600 kN}
