# The fixed base of a frame column: two stiffeners at each flange, and plated anchors between and
# beside them, under dead, live and wind load. It was made for this project.
# Expect exit 0 under every edition. The concrete alone would not hold the anchors' pull: they are
# deep enough to lap with the pedestal's bars, which do.
format: 1
project: Mill building frame
code: is800_2007
elements:
  - id: MB1
    type: slab_base
    steel: E250
    column: {depth: 450, width: 300, flange_thickness: 16, web_thickness: 10}
    machined: true
    plate: {length: 800, width: 400, thickness: 45}
    stiffeners: {thickness: 16, height: 350, weld: 12, across: [-75, 75]}
    pedestal:
      concrete: M30
      length: 1100
      width: 700
      height: 1500
      cover: 50
      rebar: Fe500
      bars: 20-20
      per_face: [6, 6]
      ties: 6L-8 @ 150
    footing:
      concrete: M25
      rebar: Fe500
      cover: 50
      length: 3 m
      width: 3 m
      thickness: 550
      along: 16 @ 175
      across: 16 @ 175
      along_top: 12 @ 150
      across_top: 12 @ 150
      dowel_leg: 400
      soil: {bearing_capacity: 150 kN/m2, friction: 0.45, fill: 1.3 m}
    anchors:
      diameter: 30
      grade: "4.6"
      embedment: 750
      end: plate
      plate_size: 120
      plate_thickness: 16
      along: [-325, 325]
      across: [-140, 0, 140]
    weld: {size: 10, flange_length: 540, web_length: 760, web_size: 10}
    loads:
      - {name: DL, kind: dead, axial: 300 kN, moment: 20 kN-m, shear: 8 kN}
      - {name: LL, kind: live, axial: 200 kN, moment: 15 kN-m, shear: 6 kN}
      - {name: WL, kind: wind, axial: -60 kN, moment: 130 kN-m, shear: 40 kN}
