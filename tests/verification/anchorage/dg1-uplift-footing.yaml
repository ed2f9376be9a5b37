# AISC Design Guide 1, 3rd edition, Example 4.7-3: four 7/8 in rods at 4 in, 15 in deep, 4000 psi, far from edges, 70 kips of uplift.
# Printed: cone 76.3 kips (0.917); a 3.5 in hook holds 5.80 of the 17.5 kips on a rod (3.02). M34.5 is 4000 psi over 0.8.
# Assumed: the size of the footing, the plate and the end plates. The guide's head is a nut.
format: 1
code: is800_2007
elements:
  - &base
    id: HEADED
    type: slab_base
    steel: E350
    column: {depth: 256.5, width: 203.7, flange_thickness: 15.7, web_thickness: 8.9}
    machined: true
    plate: {length: 355.6, width: 355.6, thickness: 25.4}
    weld: {type: butt}
    pedestal: {concrete: M34.5, length: 3000, width: 3000, height: 1200, reinforced: false}
    anchors: {diameter: 22.225, grade: "4.6", embedment: 381, end: plate, plate_size: 75, plate_thickness: 12,
              along: [-50.8, 50.8], across: [-50.8, 50.8]}
    loads:
      - {name: uplift, kind: factored, axial: -311.4 kN}
  - <<: *base
    id: HOOKED
    anchors: {diameter: 22.225, grade: "4.6", embedment: 381, end: bend, along: [-50.8, 50.8], across: [-50.8, 50.8]}
