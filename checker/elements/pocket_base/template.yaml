# A pocket base: a column cast into its foundation, under axial load.
# A bare number is in mm, kN, kN-m or MPa (kN/m2 for soil); other units may be written out.
format: 1
project: My project
code: is800_2007          # is800_1962 | is800_1984 | is800_2007 | is800_2007_wsm
# sections: sp6           # sp6 (old handbook) | is808 (current); goes by the code unless stated
elements:
  - id: P1
    type: pocket_base
    steel: E250
    column: {section: ISMB 450}
    end_plate: {length: 480, width: 180}   # one that projects further needs its thickness
    # embedment: 900      # length of the column in the concrete, for a moment or a shear
    connectors:           # bars welded along the web, which bear on the concrete
      count: 12
      diameter: 20
      length: 370
      spacing: 100
    end_cover: 200        # concrete under the end plate
    pedestal: {concrete: M20}
    # The edition combines unfactored cases: dead, live, wind, earthquake.
    # Ready combinations take kind: service or factored, and includes: [live, wind].
    loads:                # axial: compression is positive
      - {name: DL, kind: dead, axial: 500 kN}
      - {name: LL, kind: live, axial: 250 kN}
