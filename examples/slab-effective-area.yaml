# A slab base for 1500 kN factored, checked by the effective area of 7.4.1.1.
# Source: the plate that the program Osdag chooses for this load.
# Expect exit 1. The effective projection is 79.1 mm, which needs a plate of 24.9 mm, not 16.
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
