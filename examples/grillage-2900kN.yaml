# A two-tier grillage under one 2900 kN column.
# Source: Prof. Damodar Maity, IIT Guwahati, NPTEL "Design of Steel Structures", lecture "Column
# Base Part 2".
# Assumed: 150 mm of cover, from the 4.5 m footing.
# Expect exit 1. The lecture needs Z = 316.6 cm3 in the bottom tier and accepts 297.4, so that tier
# fails in bending. It cites 1962 but uses the stresses of 1984.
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
    soil: {bearing_capacity: 180 kN/m2}
    loads:
      - {name: DL+LL, kind: service, axial: 2900 kN}
