# The pinned base of a pre-engineered building, made up. Wind lifts it, so the anchors carry the shear.
# UNSTATED has no reinforcement given. TIES has ordinary ties, which do not hold the edge. TOP-TIES passes, with a warning for the bend.
format: 1
code: is800_2007
elements:
  - &base
    id: UNSTATED
    type: slab_base
    steel: E350
    column: {depth: 350, width: 200, flange_thickness: 10, web_thickness: 6}
    machined: false
    plate: {length: 380, width: 230, thickness: 16}
    pedestal: {concrete: M25, length: 600, width: 450}
    anchors: {diameter: 24, grade: "4.6", embedment: 450, end: bend, along: [-60, 60], across: [-60, 60]}
    weld: {size: 6, flange_length: 360, web_length: 600}
    loads:
      - {name: DL, kind: dead, axial: 45 kN, shear: 10 kN}
      - {name: LL, kind: live, axial: 75 kN, shear: 20 kN}
      - {name: WL, kind: wind, axial: -135 kN, shear: -48 kN}
  - <<: *base
    id: TIES
    pedestal: {concrete: M25, length: 600, width: 450, height: 1200, cover: 40, rebar: Fe500, bars: 12-16, ties: 8 @ 150}
  - <<: *base
    id: TOP-TIES
    pedestal: {concrete: M25, length: 600, width: 450, height: 1200, cover: 40, rebar: Fe500, bars: 12-16, ties: 8 @ 150, top_ties: 3-10}
