# A rope tie.
format: 1
elements:
  - id: R1
    type: rope_tie
    rope_diameter: 20
    loads:
      - {name: Pull, kind: service, axial: -10 kN}
