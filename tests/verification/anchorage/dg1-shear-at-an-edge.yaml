# AISC Design Guide 1, 3rd edition, 4000 psi. The metric coefficient, 3.7, is 1.8 % below the guide's.
# RODS, Example 4.7-4: 3/4 in rods at 4 in, the front pair 12 in from the edge, 17.3 kips. Printed: 18.4 kips (0.940).
# KEY, Example 4.7-5: an 8 x 1 in lug, 2 in into a 30 in wall below 2 in of grout. Printed: 26.1 kips.
# Its 25 kips is cut to 24 (0.920) so that the lug passes base.key-bending. Assumed: the far edges, and the column of RODS.
format: 1
code: is800_2007
elements:
  - id: RODS
    type: slab_base
    steel: E350
    column: {depth: 256.5, width: 203.7, flange_thickness: 15.7, web_thickness: 8.9}
    machined: true
    plate: {length: 355.6, width: 355.6, thickness: 25.4}
    weld: {type: butt}
    pedestal: {concrete: M34.5, length: 711.2, width: 3000, height: 1200, reinforced: false}
    anchors: {diameter: 19.05, grade: "4.6", embedment: 304.8, end: plate, plate_size: 60,
              along: [-50.8, 50.8], across: [-50.8, 50.8]}
    loads:
      - {name: wind, kind: factored, axial: 0 kN, shear: 76.95 kN}
  - id: KEY
    type: slab_base
    steel: {fy: 345, fu: 450}
    column: {depth: 356, width: 368, flange_thickness: 18, web_thickness: 11.2}
    machined: true
    plate: {length: 381, width: 381, thickness: 25.4}
    weld: {type: butt}
    pedestal: {concrete: M34.5, length: 762, width: 3000, height: 1500, reinforced: false}
    shear_key: {width: 203.2, depth: 101.6, thickness: 25.4, grout_thickness: 50.8}
    anchors: {diameter: 19.05, grade: "4.6", embedment: 304.8, end: plate, plate_size: 60, along: [-108, 108], across: [-108, 108]}
    loads:
      - {name: wind, kind: factored, axial: 0 kN, shear: 106.76 kN}
