# Worked examples for pocket bases.

rules:
  pocket.bearing:
    examples:
      - {name: The end plate and connectors bear together,
         given: {L: 300, B: 300, sigma_ped: 5 MPa, connectors: given, connectors.count: 10,
                 connectors.diameter: 20, connectors.length: 150, P: 480 kN},
         status: pass, demand: 4.000 MPa, capacity: 5.000 MPa}
      - {name: Exactly at the limit,
         given: {L: 300, B: 300, sigma_ped: 5 MPa, connectors: given, connectors.count: 10,
                 connectors.diameter: 20, connectors.length: 150, P: 600 kN},
         status: pass, demand: 5.000 MPa, capacity: 5.000 MPa}
      - {name: The end plate alone,
         given: {L: 300, B: 300, sigma_ped: 5 MPa, P: 540 kN},
         status: fail, demand: 6.000 MPa, capacity: 5.000 MPa}
      - {name: Uplift is not bearing,
         given: {L: 300, B: 300, sigma_ped: 5 MPa, P: -10 kN},
         status: not_applicable}

  pocket.connector-spacing:
    examples:
      - {name: Six diameters apart,
         given: {connectors: given, connectors.count: 2, connectors.diameter: 20,
                 connectors.spacing: 120},
         status: pass, demand: 100.0 mm, capacity: 120.0 mm}
      - {name: Exactly five,
         given: {connectors: given, connectors.count: 2, connectors.diameter: 20,
                 connectors.spacing: 100},
         status: pass, demand: 100.0 mm, capacity: 100.0 mm}
      - {name: Four,
         given: {connectors: given, connectors.count: 2, connectors.diameter: 20,
                 connectors.spacing: 80},
         status: fail, demand: 100.0 mm, capacity: 80.00 mm}
      - {name: One connector has no spacing,
         given: {connectors: given, connectors.count: 1, connectors.diameter: 20},
         status: not_applicable}
      - {name: "No connectors, no rule",
         given: {L: 300},
         status: not_applicable}

  pocket.end-cover:
    examples:
      - {name: 250 mm is enough,
         given: {end_cover: 250},
         status: pass, demand: 200.0 mm, capacity: 250.0 mm}
      - {name: 200 mm is exactly at the limit,
         given: {end_cover: 200},
         status: pass, demand: 200.0 mm, capacity: 200.0 mm}
      - {name: 150 mm is too little,
         given: {end_cover: 150},
         status: fail, demand: 200.0 mm, capacity: 150.0 mm}

  pocket.end-plate:
    examples:
      - {name: A 60 mm plate is enough, codes: is800_1962,
         given: {t: 60, f_yp: 250 MPa, lateral: false, L: 700, B: 400, D_c: 300, B_c: 250,
                 column.shape: i, P: 1090 kN},
         status: pass, demand: 50.25 mm, capacity: 60.00 mm}
      - {name: It is exactly at the limit, codes: is800_1962,
         given: {t: 60, f_yp: 250 MPa, lateral: false, L: 700, B: 400, D_c: 300, B_c: 250,
                 column.shape: i, P: 1554 kN},
         status: pass, demand: 60.00 mm, capacity: 60.00 mm}
      - {name: It is too thin, codes: is800_1962,
         given: {t: 60, f_yp: 250 MPa, lateral: false, L: 700, B: 400, D_c: 300, B_c: 250,
                 column.shape: i, P: 2020 kN},
         status: fail, demand: 68.41 mm, capacity: 60.00 mm}
      - {name: A 60 mm plate is enough, codes: is800_1984,
         given: {t: 60, f_yp: 250 MPa, lateral: false, L: 700, B: 400, D_c: 300, B_c: 250,
                 column.shape: i, P: 1090 kN},
         status: pass, demand: 50.25 mm, capacity: 60.00 mm}
      - {name: It is exactly at the limit, codes: is800_1984,
         given: {t: 60, f_yp: 250 MPa, lateral: false, L: 700, B: 400, D_c: 300, B_c: 250,
                 column.shape: i, P: 1554 kN},
         status: pass, demand: 60.00 mm, capacity: 60.00 mm}
      - {name: It is too thin, codes: is800_1984,
         given: {t: 60, f_yp: 250 MPa, lateral: false, L: 700, B: 400, D_c: 300, B_c: 250,
                 column.shape: i, P: 2020 kN},
         status: fail, demand: 68.41 mm, capacity: 60.00 mm}
      - {name: A 60 mm plate is enough, codes: is800_2007,
         given: {t: 60, f_yp: 250 MPa, lateral: false, L: 700, B: 400, D_c: 300, B_c: 250,
                 column.shape: i, P: 1600 kN},
         status: pass, demand: 50.14 mm, capacity: 60.00 mm}
      - {name: It is exactly at the limit, codes: is800_2007,
         given: {t: 60, f_yp: 250 MPa, lateral: false, L: 700, B: 400, D_c: 300, B_c: 250,
                 column.shape: i, P: 2290.9090909 kN},
         status: pass, demand: 60.00 mm, capacity: 60.00 mm}
      - {name: It is too thin, codes: is800_2007,
         given: {t: 60, f_yp: 250 MPa, lateral: false, L: 700, B: 400, D_c: 300, B_c: 250,
                 column.shape: i, P: 2980 kN},
         status: fail, demand: 68.43 mm, capacity: 60.00 mm}
      - {name: A 60 mm plate is enough, codes: is800_2007_wsm,
         given: {t: 60, f_yp: 250 MPa, lateral: false, L: 700, B: 400, D_c: 300, B_c: 250,
                 column.shape: i, P: 1100 kN},
         status: pass, demand: 50.14 mm, capacity: 60.00 mm}
      - {name: It is exactly at the limit, codes: is800_2007_wsm,
         given: {t: 60, f_yp: 250 MPa, lateral: false, L: 700, B: 400, D_c: 300, B_c: 250,
                 column.shape: i, P: 1575 kN},
         status: pass, demand: 60.00 mm, capacity: 60.00 mm}
      - {name: It is too thin, codes: is800_2007_wsm,
         given: {t: 60, f_yp: 250 MPa, lateral: false, L: 700, B: 400, D_c: 300, B_c: 250,
                 column.shape: i, P: 2050 kN},
         status: fail, demand: 68.45 mm, capacity: 60.00 mm}
      - {name: With no projection the panel between the flanges governs,
         given: {t: 30, k_steel: 1, plate_bending_stress: 200 MPa, L: 400, D_c: 400, B_c: 250,
                 B: 250, column.shape: i, P: 600 kN},
         status: pass, demand: 23.72 mm, capacity: 30.00 mm}
      - {name: Inside a box the plate spans between the walls,
         given: {t: 30, k_steel: 1, plate_bending_stress: 200 MPa, L: 400, D_c: 400, B_c: 250,
                 B: 250, column.shape: box, P: 600 kN},
         status: fail, demand: 37.50 mm, capacity: 30.00 mm}
      - {name: Uplift bends it the other way,
         given: {t: 30, k_steel: 1, plate_bending_stress: 200 MPa, L: 400, D_c: 400, B_c: 250,
                 B: 450, column.shape: i, P: -300 kN, A_up: 50000 mm2},
         status: pass, demand: 30.00 mm, capacity: 30.00 mm}
      - {name: "With no thickness, a projection within the flange's thickness is taken as stiff",
         given: {a_e: 15, t_fc: 15},
         status: not_applicable}
      - {name: A longer one needs its thickness,
         given: {a_e: 16, t_fc: 15},
         status: unchecked}
      - {name: So does any projection from a bare outline,
         given: {a_e: 5},
         status: unchecked}

  pocket.connector-length:
    examples:
      - {name: A bar as long as the column is deep lies against it,
         given: {connectors: given, connectors.length: 450, D_c: 450},
         status: pass}
      - {name: A longer one projects,
         given: {connectors: given, connectors.length: 460, D_c: 450},
         status: unchecked}
      - {name: With no connectors it does not apply,
         given: {D_c: 450},
         status: not_applicable}

  pocket.connector-fit:
    examples:
      - {name: Six rows fit in 900 mm,
         given: {connectors: given, connectors.count: 11, connectors.spacing: 100, embedment: 900},
         status: pass, demand: 600.0 mm, capacity: 900.0 mm}
      - {name: They just fit in 600 mm,
         given: {connectors: given, connectors.count: 11, connectors.spacing: 100, embedment: 600},
         status: pass, demand: 600.0 mm, capacity: 600.0 mm}
      - {name: They do not fit in 500 mm,
         given: {connectors: given, connectors.count: 11, connectors.spacing: 100, embedment: 500},
         status: fail, demand: 600.0 mm, capacity: 500.0 mm}
      - {name: With no depth stated it does not apply,
         given: {connectors: given},
         status: not_applicable}
      - {name: Nor with no connectors,
         given: {embedment: 900},
         status: not_applicable}
