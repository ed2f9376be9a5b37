# A slab base under an ISHB 350, for 1500 kN factored.
# Source: a published design spreadsheet.
# Expect exit 0, with a warning: the plate passes by the formula of 7.4.3.1, but its effective area
# does not fit on it. The other editions give exit 3, as there is no service load.
format: 1
code: is800_2007
sections: sp6
elements:
  - id: B1
    type: slab_base
    steel: E250
    column: {section: ISHB 350 @ 72.4}
    machined: true
    plate: {length: 470, width: 370, thickness: 16}
    pedestal: {concrete: M20}
    loads:
      - {name: factored, kind: factored, axial: 1500 kN}
