# A gusseted base. 'length' runs with the column's web; the gussets span the plate's width.
# A bare number is in mm, kN, kN-m or MPa (kN/m2 for soil); other units may be written out.
format: 1
project: My project
code: is800_2007          # is800_1962 | is800_1984 | is800_2007 | is800_2007_wsm
# sections: sp6           # sp6 (old handbook) | is808 (current); goes by the code unless stated
elements:
  - id: GB1
    type: gusseted_base
    steel: E250           # or {fy: 250, fu: 410}
    column: {section: ISHB 350 @ 72.4}   # optional: flange_plates: {width: 350, thickness: 16}
    machined: true        # the column's end is machined for full bearing
    plate: {length: 640, width: 500, thickness: 32}
    gusset:
      thickness: 16
      height: 420
      angle: ISA 150x115x15   # upright leg, flat leg, thickness; leave it out where welded
    fasteners:            # on one flange; or weld: {size: 8, flange_length: 700}
      type: bolt          # rivet | bolt | hsfg
      diameter: 20
      grade: "4.6"
      count: 14
      rows: 7             # in one line along the column
      pitch: 55
      gauge: 140
      edge: 40
    pedestal:             # with only its concrete, the check stops at its top
      concrete: M20       # optional: grout: M30
      length: 800
      width: 650
      height: 1200
      cover: 40
      rebar: Fe500
      bars: 4-25 + 8-20
      ties: 4L-8 @ 150    # four legs each way, so that every bar is held
    footing:              # the pad under the pedestal; leave it out to stop above it
      concrete: M25
      rebar: Fe500
      cover: 50
      length: 2.8 m
      width: 2.8 m
      thickness: 550
      along: 16 @ 175     # bottom bars; along_top and across_top where part of the pad lifts
      across: 16 @ 175
      soil: {bearing_capacity: 200 kN/m2, friction: 0.45, fill: 1 m}
    # The edition combines unfactored cases: dead, live, wind, earthquake.
    # Ready combinations take kind: service or factored, and includes: [live, wind].
    loads:                # axial: compression is positive
      - {name: DL, kind: dead, axial: 800 kN}
      - {name: LL, kind: live, axial: 300 kN}
