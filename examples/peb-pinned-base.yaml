# The pinned base of a pre-engineered building: a welded I column, with four anchors between its
# flanges, under dead, live and wind load. It was made for this project.
# Expect exit 0 under every edition. In 0.9 DL + 1.5 WL the wind lifts the column, so there is no
# friction. The anchors carry shear with tension, and their pull sets the plate's thickness.
# The concrete alone holds neither: the bars take the pull, and the top ties the shear.
# The bent anchors rely on bond, which gets a warning. The footing is sized for the weight that
# holds it down, and not for the pressure on the soil.
format: 1
project: Warehouse portal frame
code: is800_2007
elements:
  - id: PB1
    type: slab_base
    steel: E350
    column: {depth: 350, width: 200, flange_thickness: 10, web_thickness: 6}
    machined: false
    plate: {length: 380, width: 230, thickness: 16}
    pedestal:
      concrete: M25
      length: 600
      width: 450
      height: 1200
      cover: 40
      rebar: Fe500
      bars: 12-16
      per_face: [4, 4]
      ties: 4L-8 @ 150
      top_ties: 3-10
    footing:
      concrete: M25
      rebar: Fe500
      cover: 50
      length: 3.2 m
      width: 3.2 m
      thickness: 450
      along: 12 @ 175
      across: 12 @ 175
      along_top: 12 @ 175
      across_top: 12 @ 175
      dowel_leg: 300
      soil: {bearing_capacity: 150 kN/m2, friction: 0.45, fill: 1.1 m}
    anchors:
      diameter: 24
      grade: "4.6"
      embedment: 450
      end: bend
      along: [-60, 60]
      across: [-60, 60]
    weld: {size: 6, flange_length: 360, web_length: 600}
    loads:
      - {name: DL, kind: dead, axial: 45 kN, shear: 10 kN}
      - {name: LL, kind: live, axial: 75 kN, shear: 20 kN}
      - {name: WL, kind: wind, axial: -135 kN, shear: -48 kN}
