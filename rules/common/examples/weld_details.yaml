# Examples for the lengths and laps of welds.

rules:
  weld.min-length:
    examples:
      - {name: 400 mm of 8 mm fillet is long enough,
         given: {weld.size: 8, weld.flange_length: 400},
         status: pass, demand: 4.000, capacity: 50.00}
      - {name: 24 mm is not,
         given: {weld.size: 8, weld.flange_length: 24},
         status: fail, demand: 4.000, capacity: 3.000}
      - {name: "The web's weld counts too, and is exactly at the limit",
         given: {weld.size: 8, weld.flange_length: 400, weld.web_length: 24, weld.web_size: 6},
         status: pass, demand: 4.000, capacity: 4.000}
      - {name: With no length it does not apply,
         given: {weld.size: 8},
         status: not_applicable}
      - {name: Nor with no size,
         given: {weld.flange_length: 400},
         status: not_applicable}

  weld.web-fit:
    examples:
      - {name: Both faces of the web have room for 500 mm,
         given: {weld.flange_length: 400, column.shape: i, column.depth: 300, weld.web_length: 500},
         status: pass, demand: 500.0 mm, capacity: 600.0 mm}
      - {name: They have none for 700 mm,
         given: {weld.flange_length: 400, column.shape: i, column.depth: 300, weld.web_length: 700},
         status: warning, demand: 700.0 mm, capacity: 600.0 mm}
      - {name: 600 mm is exactly at the limit,
         given: {weld.flange_length: 400, column.shape: i, column.depth: 300, weld.web_length: 600},
         status: pass, demand: 600.0 mm, capacity: 600.0 mm}
      - {name: With no weld on the web it does not apply,
         given: {weld.flange_length: 400, column.shape: i, column.depth: 300},
         status: not_applicable}

  weld.min-lap:
    examples:
      - {name: The weld is taken as two side runs,
         given: {weld.flange_length: 400, t_p: 12, t_fc: 16},
         status: pass, demand: 48.00 mm, capacity: 200.0 mm}
      - {name: A stated lap under four thicknesses fails,
         given: {weld.flange_length: 400, t_p: 12, t_fc: 16, weld.lap: 45},
         status: fail, demand: 48.00 mm, capacity: 45.00 mm}
      - {name: On a thin flange 40 mm is exactly the least,
         given: {weld.flange_length: 400, t_p: 12, t_fc: 8, weld.lap: 40},
         status: pass, demand: 40.00 mm, capacity: 40.00 mm}
      - {name: With no weld it does not apply,
         given: {t_p: 12, t_fc: 16},
         status: not_applicable}
      - {name: The plate counts where the flange is not given,
         given: {weld.flange_length: 400, t_p: 12},
         status: pass, demand: 48.00 mm, capacity: 200.0 mm}

  weld.side-length:
    examples:
      - {name: Side welds of 300 mm suit a plate 250 mm wide,
         given: {weld.flange_length: 600, weld.lap: 300, b_j: 250},
         status: pass, demand: 250.0 mm, capacity: 300.0 mm}
      - {name: They do not suit one of 350 mm,
         given: {weld.flange_length: 600, weld.lap: 300, b_j: 350},
         status: fail, demand: 350.0 mm, capacity: 300.0 mm}
      - {name: Exactly at the limit,
         given: {weld.flange_length: 600, weld.lap: 300, b_j: 300},
         status: pass, demand: 300.0 mm, capacity: 300.0 mm}
      - {name: An end weld lifts the limit,
         given: {weld.flange_length: 650, weld.lap: 300, b_j: 250},
         status: not_applicable}
      - {name: With no stated lap it does not apply,
         given: {weld.flange_length: 600, b_j: 250},
         status: not_applicable}
