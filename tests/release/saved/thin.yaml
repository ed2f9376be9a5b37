# Two bases on the same plate, which is too thin for the first.
format: 1
code: is800_2007
parameters: {gamma_m0: 1.15}
elements:
  - &base
    id: THIN
    type: slab_base
    steel: E250
    column: {section: ISHB 350 @ 72.4}
    machined: true
    plate: {length: 650, width: 550, thickness: 20}
    pedestal: {concrete: M20}
    loads:
      - {name: 1.5(DL+LL), kind: factored, axial: 1500 kN}
  - <<: *base
    id: LIGHT
    loads:
      - {name: 1.5(DL+LL), kind: factored, axial: 150 kN}
