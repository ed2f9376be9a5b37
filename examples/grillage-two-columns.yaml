# A combined grillage under columns of 1000 and 1500 kN, 4.5 m apart.
# Source: Example 9.10 of a textbook unit on column bases (Unit 9; author not named in the copy
# used).
# Assumed: the encasement.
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
      - {id: A, position: 0.5 m, plate: {length: 600, width: 650}}
      - {id: B, position: 5.0 m, plate: {length: 600, width: 650}}
    tiers:
      - {section: ISMB 450, count: 3, length: 6.4 m, width: 650}
      - {section: ISLB 250, count: 12, length: 2.9 m, width: 6.4 m}
    encasement: {concrete: M15, aggregate: 10, cover: 100, painted: false}
    separators: true
    soil: {bearing_capacity: 150 kN/m2}
    loads:
      - {name: DL+LL, kind: service, axial: {A: 1000 kN, B: 1500 kN}}
