# One bracing base, made up. THIN pries and fails (its plate is too thin as well). THICK is stiff enough for the anchors' stretch to rule prying out.
# DEEP-GROUT and STAND-OFF bend their anchors. KEYED takes the shear off them, into the top ties.
format: 1
code: is800_2007
sections: sp6
elements:
  - &base
    id: THICK
    type: slab_base
    steel: E250
    column: {section: ISHB 200 @ 37.3}
    machined: true
    plate: {length: 420, width: 300, thickness: 28}
    weld: {type: butt}
    pedestal: &pedestal {concrete: M25, length: 650, width: 500, height: 1200, cover: 40, rebar: Fe500, bars: 12-16,
                         ties: 8 @ 150, top_ties: 3-10, grout_thickness: 25}
    anchors: &anchors {diameter: 20, grade: "4.6", embedment: 500, end: plate, plate_size: 80, plate_thickness: 12,
                       along: [-160, 160], across: [-80, 80]}
    loads:
      - {name: DL, kind: dead, axial: 60 kN}
      - {name: WL, kind: wind, axial: -135 kN, shear: 35 kN, shear_minor: 6 kN}
  - <<: *base
    id: THIN
    plate: {length: 420, width: 300, thickness: 18}
  - <<: *base
    id: DEEP-GROUT
    pedestal: {<<: *pedestal, grout_thickness: 60}
  - <<: *base
    id: STAND-OFF
    pedestal: {concrete: M25, length: 650, width: 500, height: 1200, cover: 40, rebar: Fe500, bars: 12-16, ties: 8 @ 150, top_ties: 3-10}
    anchors: {<<: *anchors, diameter: 30, grade: "8.8", stand_off: 40}
  - <<: *base
    id: KEYED
    shear_key: {width: 150, length: 150, depth: 100, thickness: 32, grout_thickness: 25}
