# A shed's base under wind uplift and an earthquake, down to the soil. It is made up.
format: 1
code: is800_2007
elements:
  - id: SHED
    type: slab_base
    steel: E250
    column: {section: ISHB 250}
    machined: true
    plate: {length: 500, width: 400, thickness: 36}
    anchors: {diameter: 24, grade: "4.6", embedment: 900, along: [-190, 190], across: [-140, 140]}
    pedestal: {concrete: M25, length: 700, width: 550, height: 1200, cover: 50, rebar: Fe500, bars: 12-16, ties: 8 @ 200}
    footing:
      concrete: M25
      rebar: Fe500
      cover: 50
      length: 3 m
      width: 2.2 m
      thickness: 450
      along: 12 @ 150
      across: 18-12
      band_share: 0.8
      along_top: 12 @ 200
      across_top: 12 @ 200
      dowel_leg: 350
      soil: {bearing_capacity: 150, friction: 0.45, fill: 1 m}
    loads:
      - {name: DL, kind: dead, axial: 90 kN, moment: 10 kNm, shear: 5 kN}
      - {name: LL, kind: live, axial: 110 kN, moment: 15 kNm, shear: 8 kN}
      - {name: WL, kind: wind, axial: -100 kN, moment: -35 kNm, shear: -22 kN, shear_minor: 6 kN}
      - {name: EL, kind: earthquake, axial: 25 kN, moment_minor: 8 kNm, shear_minor: 18 kN}
