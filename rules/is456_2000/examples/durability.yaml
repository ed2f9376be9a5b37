# Worked examples for the grade and cover of concrete.

rules:
  rc.grade:
    examples:
      - {name: M25 in mild exposure, element: rc_beam,
         given: {member.concrete: 25, member.exposure: mild},
         status: pass, demand: 20.000 MPa, capacity: 25.000 MPa}
      - {name: M25 in moderate exposure is at the limit, element: rc_beam,
         given: {member.concrete: 25, member.exposure: moderate},
         status: pass, demand: 25.000 MPa, capacity: 25.000 MPa}
      - {name: M25 in severe exposure, element: rc_beam,
         given: {member.concrete: 25, member.exposure: severe},
         status: fail, demand: 30.000 MPa, capacity: 25.000 MPa}

  rc.cover:
    examples:
      - {name: Mild exposure, element: rc_beam,
         given: {member.kind: beam, member.to_main_bars: false, member.exposure: mild,
                 member.concrete: 25, c_nom: 25, phi_t: 8, phi: 16},
         status: pass, demand: 20.000 mm, capacity: 25.000 mm}
      - {name: Bars of 12 mm may have 5 mm less, element: rc_beam,
         given: {member.kind: beam, member.to_main_bars: false, member.exposure: mild,
                 member.concrete: 25, c_nom: 15, phi_t: 8, phi: 12},
         status: pass, demand: 15.000 mm, capacity: 15.000 mm}
      - {name: Bars of 13 mm may not, element: rc_beam,
         given: {member.kind: beam, member.to_main_bars: false, member.exposure: mild,
                 member.concrete: 25, c_nom: 15, phi_t: 8, phi: 13},
         status: fail, demand: 20.000 mm, capacity: 15.000 mm}
      - {name: Unknown bars earn no relief, element: rc_beam,
         given: {member.kind: beam, member.to_main_bars: false, member.exposure: mild,
                 member.concrete: 25, c_nom: 25, phi_t: 8},
         status: pass, demand: 20.000 mm, capacity: 25.000 mm}
      - {name: Small bars earn nothing in moderate exposure, element: rc_beam,
         given: {member.kind: beam, member.to_main_bars: false, member.exposure: moderate,
                 member.concrete: 35, c_nom: 25, phi_t: 8, phi: 12},
         status: fail, demand: 30.000 mm, capacity: 25.000 mm}
      - {name: Severe exposure with M35, element: rc_beam,
         given: {member.kind: beam, member.to_main_bars: false, member.exposure: severe,
                 member.concrete: 35, c_nom: 25, phi_t: 8, phi: 16},
         status: fail, demand: 40.000 mm, capacity: 25.000 mm}
      - {name: Very severe exposure with M35, element: rc_beam,
         given: {member.kind: beam, member.to_main_bars: false, member.exposure: very severe,
                 member.concrete: 35, c_nom: 25, phi_t: 8, phi: 16},
         status: fail, demand: 45.000 mm, capacity: 25.000 mm}
      - {name: Severe exposure with M30, element: rc_beam,
         given: {member.kind: beam, member.to_main_bars: false, member.exposure: severe,
                 member.concrete: 30, c_nom: 25, phi_t: 8, phi: 16},
         status: fail, demand: 45.000 mm, capacity: 25.000 mm}
      - {name: A footing has at least 50 mm, element: rc_beam,
         given: {member.kind: footing, member.to_main_bars: false, member.exposure: mild,
                 member.concrete: 25, c_nom: 25, phi_t: 8, phi: 16},
         status: fail, demand: 50.000 mm, capacity: 25.000 mm}
      - {name: A footing in extreme exposure, element: rc_beam,
         given: {member.kind: footing, member.to_main_bars: false, member.exposure: extreme,
                 member.concrete: 25, c_nom: 25, phi_t: 8, phi: 16},
         status: fail, demand: 75.000 mm, capacity: 25.000 mm}
      - {name: The cover and link together must match the bar, element: rc_beam,
         given: {member.kind: beam, member.to_main_bars: true, member.exposure: mild,
                 member.concrete: 25, c_nom: 25, phi_t: 8, phi: 32},
         status: pass, demand: 32.000 mm, capacity: 33.000 mm}
      - {name: A column's bars have 40 mm, element: rc_beam,
         given: {member.kind: column, member.to_main_bars: true, member.exposure: mild,
                 member.concrete: 25, c_nom: 25, phi_t: 8, phi: 16, member.least_side: 200},
         status: fail, demand: 40.000 mm, capacity: 33.000 mm}
      - {name: A small column with small bars, element: rc_beam,
         given: {member.kind: column, member.to_main_bars: true, member.exposure: mild,
                 member.concrete: 25, c_nom: 25, phi_t: 8, phi: 12, member.least_side: 200},
         status: pass, demand: 25.000 mm, capacity: 33.000 mm}
      - {name: A column just over 200 mm, element: rc_beam,
         given: {member.kind: column, member.to_main_bars: true, member.exposure: mild,
                 member.concrete: 25, c_nom: 25, phi_t: 8, phi: 12, member.least_side: 210},
         status: fail, demand: 40.000 mm, capacity: 33.000 mm}
      - {name: A column's links need only the usual cover, element: rc_beam,
         given: {member.kind: column, member.to_main_bars: false, member.exposure: mild,
                 member.concrete: 25, c_nom: 25, phi_t: 8, phi: 16},
         status: pass, demand: 20.000 mm, capacity: 25.000 mm}
