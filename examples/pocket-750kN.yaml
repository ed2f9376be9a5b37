# A pocket base for 750 kN, with twelve connectors.
# Source: a textbook unit on column bases (Unit 9; author not named in the copy used).
# Assumed: the column.
# Expect exit 0: the bearing stress is just within 4.3 MPa. Limit state gives exit 3, as there is
# no factored load.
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
