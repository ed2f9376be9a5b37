# Examples for block shear in a spliced column's flange.

rules:
  splice.flange-block-shear:
    examples:
      - {name: "Two blocks tear to the tips of the flange", codes: is800_2007,
         given: {fasteners.rows: 3, t_fc: 10, in_tension: true, n_h: 2, unlike: false, t_fu: 8,
                 steel.grade: E250, fasteners.end: 40, fasteners.pitch: 60, d_h: 22, B_least: 250,
                 b_in: 140, column.shape: i, F_t: 300 kN, k_steel: 1.2},
         status: pass, demand: 300.0 kN, capacity: 607.9 kN}
      - {name: "With a long pitch the shear planes yield, in the thinner flange", codes: is800_2007,
         given: {fasteners.rows: 3, t_fc: 10, in_tension: true, n_h: 2, unlike: true, t_fu: 8,
                 steel.grade: E250, fasteners.end: 40, fasteners.pitch: 150, d_h: 22, B_least: 250,
                 b_in: 140, column.shape: i, F_t: 1200 kN, k_steel: 1.2},
         status: fail, demand: 1200 kN, capacity: 921.6 kN}
      - {name: "A box tears between the outer lines", codes: is800_2007,
         given: {fasteners.rows: 3, t_fc: 10, in_tension: true, n_h: 3, unlike: false, t_fu: 8,
                 steel.grade: E250, fasteners.end: 40, fasteners.pitch: 150, d_h: 22, B_least: 250,
                 b_in: 140, column.shape: box, F_t: 300 kN, k_steel: 1.2},
         status: pass, demand: 300.0 kN, capacity: 1176 kN}
      - {name: "Section 11 allows 0.69 of it", codes: is800_2007_wsm,
         given: {fasteners.rows: 3, t_fc: 10, in_tension: true, n_h: 2, unlike: false, t_fu: 8,
                 steel.grade: E250, fasteners.end: 40, fasteners.pitch: 60, d_h: 22, B_least: 250,
                 b_in: 140, column.shape: i, F_t: 300 kN, k_steel: 1.2},
         status: pass, demand: 300.0 kN, capacity: 503.4 kN}
      - {name: "Too much for Section 11", codes: is800_2007_wsm,
         given: {fasteners.rows: 3, t_fc: 10, in_tension: true, n_h: 2, unlike: false, t_fu: 8,
                 steel.grade: E250, fasteners.end: 40, fasteners.pitch: 60, d_h: 22, B_least: 250,
                 b_in: 140, column.shape: i, F_t: 600 kN, k_steel: 1.2},
         status: fail, demand: 600.0 kN, capacity: 503.4 kN}
      - {name: "Exactly at the limit", codes: [is800_2007, is800_2007_wsm],
         given: {fasteners.rows: 3, t_fc: 10, in_tension: true, n_h: 2, unlike: false, t_fu: 8,
                 steel.grade: E250, fasteners.end: 40, fasteners.pitch: 60, d_h: 22, B_least: 250,
                 b_in: 140, column.shape: i, F_t: 300 kN, k_steel: 1.2, T_r: 300 kN},
         status: pass, demand: 300.0 kN, capacity: 300.0 kN}
      - {name: "One line", codes: [is800_2007, is800_2007_wsm],
         given: {fasteners.rows: 3, t_fc: 10, in_tension: true, n_h: 1, unlike: false, t_fu: 8,
                 steel.grade: E250, fasteners.end: 40, fasteners.pitch: 60, d_h: 22, B_least: 250,
                 b_in: 140, column.shape: i, F_t: 300 kN, k_steel: 1.2},
         status: not_applicable}
      - {name: "No tension", codes: [is800_2007, is800_2007_wsm],
         given: {fasteners.rows: 3, t_fc: 10, in_tension: false, n_h: 2, unlike: false, t_fu: 8,
                 steel.grade: E250, fasteners.end: 40, fasteners.pitch: 60, d_h: 22, B_least: 250,
                 b_in: 140, column.shape: i, F_t: 300 kN, k_steel: 1.2},
         status: not_applicable}
      - {name: "A bare outline", codes: [is800_2007, is800_2007_wsm],
         given: {fasteners.rows: 3, in_tension: true, n_h: 2, unlike: false, t_fu: 8,
                 steel.grade: E250, fasteners.end: 40, fasteners.pitch: 60, d_h: 22, B_least: 250,
                 b_in: 140, column.shape: i, F_t: 300 kN, k_steel: 1.2},
         status: not_applicable}
      - {name: "No fasteners", codes: [is800_2007, is800_2007_wsm],
         given: {t_fc: 10, in_tension: true, n_h: 2, unlike: false, t_fu: 8, steel.grade: E250,
                 fasteners.end: 40, fasteners.pitch: 60, d_h: 22, B_least: 250, b_in: 140,
                 column.shape: i, F_t: 300 kN, k_steel: 1.2},
         status: not_applicable}
      - {name: "Only the outer lines cut the blocks of an I section", codes: is800_2007,
         given: {fasteners.rows: 3, t_fc: 10, in_tension: true, n_h: 4, unlike: false, t_fu: 8,
                 steel.grade: E250, fasteners.end: 40, fasteners.pitch: 150, d_h: 22, B_least: 250,
                 b_in: 140, column.shape: i, F_t: 300 kN, k_steel: 1.2},
         status: pass, demand: 300.0 kN, capacity: 1152 kN}
