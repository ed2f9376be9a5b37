# A slab base. 'length' and 'along' run with the column's web; 'width' and 'across' with its flanges.
# A bare number is in mm, kN, kN-m or MPa (kN/m2 for soil); other units may be written out.
format: 1
project: My project
code: is800_2007          # is800_1962 | is800_1984 | is800_2007 | is800_2007_wsm
# sections: sp6           # sp6 (old handbook) | is808 (current); goes by the code unless stated
elements:
  - id: B1
    type: slab_base
    steel: E250           # or {fy: 250, fu: 410}
    column: {section: ISHB 300 @ 58.8}   # or depth, width, flange_thickness, web_thickness
    machined: true        # the column's end is machined for full bearing
    plate: {length: 520, width: 420, thickness: 32}
    pedestal:             # with only concrete, length and width, the check stops at its top
      concrete: M25       # optional: grout: M30
      length: 750
      width: 650
      height: 1200
      cover: 40
      rebar: Fe500
      bars: 4-25 + 8-20
      ties: 4L-8 @ 150    # four legs each way, so that every bar is held
      # top_ties: 3-10    # closed ties in the top 125 mm, where the anchors or a key carry shear
    footing:              # the pad under the pedestal; leave it out to stop above it
      concrete: M25
      rebar: Fe500
      cover: 50
      length: 2.4 m
      width: 2.4 m
      thickness: 500
      along: 12 @ 150     # bottom bars
      across: 12 @ 150
      along_top: 12 @ 175 # top bars, which are needed only where part of the pad lifts
      across_top: 12 @ 175
      dowel_leg: 650      # level leg at the foot of the pedestal's bars
      soil: {bearing_capacity: 150 kN/m2, friction: 0.45, fill: 1 m}
    anchors:
      diameter: 24
      grade: "4.6"
      embedment: 600
      end: hook           # straight | bend | hook | plate (with plate_size)
      along: [-205, 205]  # a grid, from the plate's centre; or positions: [[along, across], ...]
      across: [-120, 120]
    weld: {size: 8, flange_length: 400, web_length: 440, web_size: 6}   # or {type: butt}
    # stiffeners: {thickness: 12, height: 200, weld: 8, across: [-60, 60]}
    # shear_key: {width: 200, depth: 125, thickness: 32, grout_thickness: 25, weld: 12}
    # The edition combines unfactored cases: dead, live, wind, earthquake.
    # Ready combinations take kind: service or factored, and includes: [live, wind].
    loads:                # axial: compression is positive
      - {name: DL, kind: dead, axial: 350 kN, moment: 8 kN-m}
      - {name: LL, kind: live, axial: 200 kN, moment: 5 kN-m}
      - {name: WL, kind: wind, axial: -90 kN, moment: 30 kN-m, shear: 25 kN}
