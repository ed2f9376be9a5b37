# Examples for the wall of a hollow column at a stiffener.

rules:
  stiffener.wall:
    examples:
      - {name: "One stiffener in the middle of a box's flange",
         given: {column.shape: box, column.width: 220, column.depth: 330, t_fc: 10, t_wc: 5,
                 column.flange_thickness: 10, rib.at_end: true, rib.offset: 0, rib.start: -200,
                 rib.end: 200, B: 400, L: 600, t_s: 10, h_s: 200, t: 20, sigma_pk: 150 MPa,
                 stable: true, M_s: 10 kNm, f_wall: 200 MPa},
         status: pass, demand: 10.00 kNm, capacity: 16.39 kNm}
      - {name: "Nearer a corner, the wall is stronger",
         given: {column.shape: box, column.width: 220, column.depth: 330, t_fc: 10, t_wc: 5,
                 column.flange_thickness: 10, rib.at_end: true, rib.offset: -50, rib.start: -200,
                 rib.end: 200, B: 400, L: 600, t_s: 10, h_s: 200, t: 20, sigma_pk: 150 MPa,
                 stable: true, M_s: 20 kNm, f_wall: 200 MPa},
         status: fail, demand: 20.00 kNm, capacity: 19.02 kNm}
      - {name: "One of two on a box's web",
         given: {column.shape: box, column.width: 220, column.depth: 330, t_fc: 10, t_wc: 5,
                 column.flange_thickness: 10, rib.at_end: false, rib.offset: 50, rib.start: -200,
                 rib.end: 200, B: 400, L: 600, t_s: 10, h_s: 200, t: 20, sigma_pk: 150 MPa,
                 stable: true, M_s: 5 kNm, f_wall: 200 MPa},
         status: pass, demand: 5.000 kNm, capacity: 6.317 kNm}
      - {name: "A tube",
         given: {column.shape: round, column.width: 220, column.depth: 330, t_fc: 10, t_wc: 5,
                 column.flange_thickness: 10, rib.at_end: true, rib.offset: 0, rib.start: -200,
                 rib.end: 200, B: 400, L: 600, t_s: 10, h_s: 200, t: 20, sigma_pk: 150 MPa,
                 stable: true, M_s: 5 kNm, f_wall: 200 MPa},
         status: pass, demand: 5.000 kNm, capacity: 8.606 kNm}
      - {name: "The wall has the limit of a stiffener's steel", codes: is800_2007,
         given: {column.shape: box, column.width: 220, column.depth: 330, t_fc: 10, t_wc: 5,
                 column.flange_thickness: 10, rib.at_end: true, rib.offset: 0, rib.start: -200,
                 rib.end: 200, B: 400, L: 600, t_s: 10, h_s: 200, t: 20, sigma_pk: 150 MPa,
                 stable: true, M_s: 10 kNm, steel.grade: E250, k_steel: 1.2},
         status: pass, demand: 10.00 kNm, capacity: 20.90 kNm}
      - {name: "Exactly at the limit",
         given: {column.shape: box, column.width: 220, column.depth: 330, t_fc: 10, t_wc: 5,
                 column.flange_thickness: 10, rib.at_end: true, rib.offset: 0, rib.start: -200,
                 rib.end: 200, B: 400, L: 600, t_s: 10, h_s: 200, t: 20, sigma_pk: 150 MPa,
                 stable: true, M_s: 10 kNm, f_wall: 200 MPa, M_wall: 6 kNm},
         status: pass, demand: 10.00 kNm, capacity: 10.00 kNm}
      - {name: "A wall lies behind the stiffener",
         given: {column.shape: box, column.width: 220, column.depth: 330, t_fc: 10, t_wc: 5,
                 column.flange_thickness: 10, rib.at_end: true, rib.offset: 100, rib.start: -200,
                 rib.end: 200, B: 400, L: 600, t_s: 10, h_s: 200, t: 20, sigma_pk: 150 MPa,
                 stable: true, M_s: 20 kNm, f_wall: 200 MPa},
         status: not_applicable}
      - {name: "An I section",
         given: {column.shape: i, column.width: 220, column.depth: 330, t_fc: 10, t_wc: 5,
                 column.flange_thickness: 10, rib.at_end: true, rib.offset: 0, rib.start: -200,
                 rib.end: 200, B: 400, L: 600, t_s: 10, h_s: 200, t: 20, sigma_pk: 150 MPa,
                 stable: true, M_s: 20 kNm, f_wall: 200 MPa},
         status: not_applicable}
      - {name: "A tube whose thickness is not given",
         given: {column.shape: round, column.width: 220, column.depth: 330, rib.at_end: true,
                 rib.offset: 0, rib.start: -200, rib.end: 200, B: 400, L: 600, t_s: 10, h_s: 200,
                 t: 20, sigma_pk: 150 MPa, stable: true, M_s: 20 kNm, f_wall: 200 MPa},
         status: not_applicable}
      - {name: "A base that cannot stand",
         given: {column.shape: box, column.width: 220, column.depth: 330, t_fc: 10, t_wc: 5,
                 column.flange_thickness: 10, rib.at_end: true, rib.offset: 0, rib.start: -200,
                 rib.end: 200, B: 400, L: 600, t_s: 10, h_s: 200, t: 20, sigma_pk: 150 MPa,
                 stable: false, M_s: 20 kNm, f_wall: 200 MPa},
         status: not_applicable}
