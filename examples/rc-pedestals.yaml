# Two pedestals for 1800 kN on a 350 mm plate: one with nominal bars, and a smaller one.
# Source: a worked example on expertsmind.com, question 301104023.
# Assumed: the column, the plate's thickness, and the height, cover and ties.
# Expect exit 1. The corner bars of PLAIN are over 300 mm apart, and SMALL is too weak. Under
# both plates the concrete is overstressed in bearing.
format: 1
code: is800_2007
elements:
  - id: PLAIN
    type: slab_base
    steel: E250
    column: {section: ISHB 300 @ 63}
    machined: true
    plate: {length: 350, width: 350, thickness: 32}
    pedestal: {concrete: M20, length: 450, width: 450, height: 500, cover: 40, rebar: Fe415, bars: 4-16, ties: 8 @ 150}
    loads:
      - {name: 1.5(DL+LL), kind: factored, axial: 1800 kN}
  - id: SMALL
    type: slab_base
    steel: E250
    column: {section: ISHB 300 @ 63}
    machined: true
    plate: {length: 350, width: 350, thickness: 32}
    pedestal: {concrete: M20, length: 370, width: 370, height: 500, cover: 40, rebar: Fe415, bars: 4-20, ties: 8 @ 150}
    loads:
      - {name: 1.5(DL+LL), kind: factored, axial: 1800 kN}
