# A slab base 1 m square for 2000 kN, which the source takes once as service and once as factored.
# Source: unsigned class notes, "Design of column bases" (2013).
# Assumed: the concrete and the flange thickness.
# Expect exit 1. AS-PRINTED passes at fy 250. BY-GRADE fails, because E250 plate over 40 mm thick
# has fy 230. In working stress both plates are too thin.
format: 1
code: is800_2007
elements:
  - id: AS-PRINTED
    type: slab_base
    steel: {fy: 250, fu: 410}
    column: {depth: 300, width: 300, flange_thickness: 13.6}
    machined: true
    plate: {length: 1 m, width: 1 m, thickness: 45}
    pedestal: {concrete: M15}
    loads:
      - {name: service, kind: service, axial: 2000 kN}
      - {name: factored, kind: factored, axial: 2000 kN}
  - id: BY-GRADE
    type: slab_base
    steel: E250
    column: {depth: 300, width: 300, flange_thickness: 13.6}
    machined: true
    plate: {length: 1 m, width: 1 m, thickness: 45}
    pedestal: {concrete: M15}
    loads:
      - {name: service, kind: service, axial: 2000 kN}
      - {name: factored, kind: factored, axial: 2000 kN}
