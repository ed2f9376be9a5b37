# A two-tier grillage under one 2000 kN column.
# Source: Example 9.9 of a textbook unit on column bases (Unit 9; author not named in the copy
# used).
# Assumed: the encasement, from the conditions that the text lists.
# Expect exit 0 under 1962 and 1984. Both 2007 sets fail it in bending, since they give encased
# beams no increase.
format: 1
code: is800_1962
load_factor: 1.5
elements:
  - id: G1
    type: grillage
    steel: E250
    columns:
      - {id: A, plate: {length: 650, width: 800}}
    tiers:
      - {section: ISLB 500, count: 3, length: 4.3 m, width: 800}
      - {section: ISMB 250, count: 10, length: 4.3 m, width: 4.3 m}
    encasement: {concrete: M15, aggregate: 10, cover: 100, painted: false}
    separators: true
    soil: {bearing_capacity: 120 kN/m2}
    loads:
      - {name: DL+LL, kind: service, axial: 2000 kN}
