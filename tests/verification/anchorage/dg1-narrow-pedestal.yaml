# AISC Design Guide 1, 3rd edition, Example 4.7-15: the rods of 4.7-3, 14 in deep in a 20 in square pedestal, 70 kips of uplift.
# Printed: reduced depth 5.33 in, cone 20.4 kips (3.43), no blow-out. That is PLAIN. The guide then adds bars by ACI's lengths.
# The others are made up: bars not stated; four corner bars, which are out of reach; twelve hooked bars.
format: 1
code: is800_2007
elements:
  - &base
    id: PLAIN
    type: slab_base
    steel: E350
    column: {depth: 256.5, width: 203.7, flange_thickness: 15.7, web_thickness: 8.9}
    machined: true
    plate: {length: 355.6, width: 355.6, thickness: 25.4}
    weld: {type: butt}
    pedestal: {concrete: M34.5, length: 508, width: 508, height: 1200, reinforced: false}
    anchors: {diameter: 22.225, grade: "4.6", embedment: 355.6, end: plate, plate_size: 75, plate_thickness: 12,
              along: [-50.8, 50.8], across: [-50.8, 50.8]}
    loads:
      - {name: uplift, kind: factored, axial: -311.4 kN}
  - <<: *base
    id: UNSTATED
    pedestal: {concrete: M34.5, length: 508, width: 508}
  - <<: *base
    id: CORNERS
    pedestal: {concrete: M34.5, length: 508, width: 508, height: 1200, cover: 40, rebar: Fe415, bars: 4-25, ties: 8 @ 150}
  - <<: *base
    id: HOOKS
    pedestal: {concrete: M34.5, length: 508, width: 508, height: 1200, cover: 40, rebar: Fe415, bars: 12-16, ties: 8 @ 150, bar_end: hook}
