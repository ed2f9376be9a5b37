format: 1
code: is800_2007
sections: sp6
elements:
  - id: B1
    type: slab_base
    method: effective_area
    steel: E250
    column: {section: ISHB 350}
    machined: true
    plate: {length: 610, width: 510, thickness: 16}
    pedestal: {concrete: M20}
    loads:
      - {name: factored, kind: factored, axial: 1500 kN}
