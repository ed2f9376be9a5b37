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
