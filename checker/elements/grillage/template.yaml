# A grillage. 'length' runs along the top tier's beams.
# A bare number is in mm, kN, kN-m or MPa (kN/m2 for soil); other units may be written out.
format: 1
project: My project
code: is800_2007          # is800_1962 | is800_1984 | is800_2007 | is800_2007_wsm
# sections: sp6           # sp6 (old handbook) | is808 (current); goes by the code unless stated
elements:
  - id: G1
    type: grillage
    steel: E250           # or {fy: 250, fu: 410}
    columns:              # with several, give each a position, and each force as {A: ..., B: ...}
      - {id: A, plate: {length: 700, width: 750}}
      # To check the plate too, add section: ISHB 450 to the column, and thickness to its plate.
    tiers:                # top first; width is over the outer flange edges
      - {section: ISMB 500, count: 3, length: 3.2 m, width: 750}
      - {section: ISMB 250, count: 12, length: 3.2 m, width: 3.2 m}
    # footing: {length: 3.5 m, width: 3.5 m}
    encasement: {concrete: M20, aggregate: 10, cover: 100, painted: false}
    separators: true
    soil: {bearing_capacity: 200 kN/m2}   # with a horizontal force, add friction: 0.4
    # The edition combines unfactored cases: dead, live, wind, earthquake.
    # Ready combinations take kind: service or factored, and includes: [live, wind].
    loads:                # axial: compression is positive
      - {name: DL, kind: dead, axial: 1100 kN}
      - {name: LL, kind: live, axial: 600 kN}
