format: 1
code: is800_1962
elements:
  - id: P1
    type: pocket_base
    steel: E250
    column: {section: ISMB 450}
    end_plate: {length: 480, width: 180}
    connectors: {count: 12, diameter: 20, length: 368, spacing: 100}
    end_cover: 200
    pedestal: {concrete: M15, permissible_bearing: 4.3 MPa}
    loads:
      - {name: DL+LL, kind: service, axial: 750 kN}
