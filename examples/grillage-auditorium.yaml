# A two-tier grillage under one 1305 kN column.
# Source: R. Rajesh guna, T. Dilipkumar, J. Kaleel and M. Vidhyalakshmi, "Design of Steel Grillage
# Foundation for an Auditorium".
# Assumed: a service load, 10 mm aggregate, and tiers 750 mm and 2.4 m wide.
# Expect exit 1. The top flanges are 37.5 mm apart and the steel is coated, so the increase for
# encased beams is not earned, and both tiers fail in bending.
format: 1
code: is800_1984
elements:
  - id: G1
    type: grillage
    steel: E250
    columns:
      - {id: A, plate: {length: 750, width: 750}}
    tiers:
      - {section: ISHB 225 @ 46.8, count: 3, length: 2.4 m, width: 750}
      - {section: ISHB 150, count: 8, length: 2.4 m, width: 2.4 m}
    encasement: {concrete: M15, aggregate: 10, cover: 125, painted: true}
    separators: true
    soil: {bearing_capacity: 250 kN/m2}
    loads:
      - {name: DL+LL, kind: service, axial: 1305 kN}
