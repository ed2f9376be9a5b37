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
    pedestal: {concrete: M25, length: 750, width: 650}   # optional: grout: M30
    # To check it to IS 456 too, add height: 900, cover: 50, rebar: Fe500, bars: 12-16, ties: 8 @ 150
    # For the pad under it, add 'footing' with the keys that 'is800 init rc_footing' shows, less column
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
