# A welded slab base for 700 kN and 55 kN-m.
# Source: unsigned class notes, "Design of column bases" (2013).
# Expect exit 0: bearing, plate and weld are each within 1 % of their limits. The parameters are
# the source's own: a plate stress of 0.7 fy, and half the load on the welds. A warning says
# that 600 mm of weld does not fit on a bare 200 mm flange.
format: 1
code: is800_1984
parameters: {plate_bending_stress: 175 MPa, machined_share: 0.5}
elements:
  - id: B1
    type: slab_base
    steel: {fy: 250, fu: 410}
    column: {depth: 200, width: 200, flange_thickness: 15}
    machined: true
    plate: {length: 600, width: 560, thickness: 45}
    weld: {size: 10, flange_length: 600}
    pedestal: {concrete: M15}
    loads:
      - {name: DL+LL, kind: service, axial: 700 kN, moment: 55 kNm}
