# A slab base and a gusseted base for the same 1305 kN column.
# Source: R. Rajesh guna, T. Dilipkumar, J. Kaleel and M. Vidhyalakshmi, "Design of Steel Grillage
# Foundation for an Auditorium".
# Assumed: the column's wall, the gusset's height, and the 100 mm flat leg that the paper's own sum
# uses.
# Expect exit 1. SB1 passes. GB1's 12 mm gusset is under the 16 mm minimum, and its plate is too
# thin between the gussets. Its rivets are not described here, so they are unchecked.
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
