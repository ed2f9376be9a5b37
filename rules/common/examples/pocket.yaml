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
