format: 1
code: is800_1984
elements:
  - id: SB1
    type: slab_base
    steel: E250
    column: {depth: 400, width: 500, flange_thickness: 12}
    machined: true
    plate: {length: 600, width: 600, thickness: 30}
    pedestal: {concrete: M15, permissible_bearing: 4 MPa}
    loads:
      - {name: DL+LL, kind: service, axial: 1305 kN}
  - id: GB1
    type: gusseted_base
    steel: E250
    column: {depth: 420, width: 500, flange_thickness: 12}
    machined: true
    plate: {length: 750, width: 750, thickness: 16}
    gusset: {thickness: 12, height: 300, angle: ISA 150x100x12}
    pedestal: {concrete: M15, permissible_bearing: 4 MPa}
    loads:
      - {name: DL+LL, kind: service, axial: 1305 kN}
