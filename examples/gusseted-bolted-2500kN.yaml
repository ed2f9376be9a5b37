# A bolted gusseted base under a plated ISHB 350, for 2500 kN factored.
# Source: unsigned class notes on gusseted bases and column splices.
# Assumed: the gusset's height, the pitch and the edge distance.
# Expect exit 0. The other editions give exit 3, as there is no service load.
format: 1
code: is800_2007
sections: sp6
elements:
  - id: GB1
    type: gusseted_base
    steel: E250
    column: {section: ISHB 350 @ 72.4, flange_plates: {width: 450, thickness: 20}}
    machined: true
    plate: {length: 750, width: 500, thickness: 56}
    gusset: {thickness: 16, height: 400, angle: ISA 150x150x15}
    fasteners: {type: bolt, diameter: 20, grade: "4.6", count: 16, rows: 4, pitch: 60, edge: 40}
    pedestal: {concrete: M20}
    loads:
      - {name: factored, kind: factored, axial: 2500 kN}
