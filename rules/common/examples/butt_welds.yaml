# Examples for butt welds.

rules:
  weld.butt:
    examples:
      - {name: A pull of 1500 kN is spread over the walls,
         given: {butt_welded: true, f_bw: 200 MPa, weld.site: false, column.shape: i,
                 walls.area: 10000, P: -1500 kN, M: 0, M_y: 0, M_t: 0, V: 0, V_y: 0,
                 walls.modulus: 1000000, walls.modulus_minor: 250000},
         status: pass, demand: 150.0 MPa, capacity: 200.0 MPa}
      - {name: 2500 kN is too much,
         given: {butt_welded: true, f_bw: 200 MPa, weld.site: false, column.shape: i,
                 walls.area: 10000, P: -2500 kN, M: 0, M_y: 0, M_t: 0, V: 0, V_y: 0,
                 walls.modulus: 1000000, walls.modulus_minor: 250000},
         status: fail, demand: 250.0 MPa, capacity: 200.0 MPa}
      - {name: 2000 kN is exactly at the limit,
         given: {butt_welded: true, f_bw: 200 MPa, weld.site: false, column.shape: i,
                 walls.area: 10000, P: -2000 kN, M: 0, M_y: 0, M_t: 0, V: 0, V_y: 0,
                 walls.modulus: 1000000, walls.modulus_minor: 250000},
         status: pass, demand: 200.0 MPa, capacity: 200.0 MPa}
      - {name: "Both moments add, and compression relieves them",
         given: {butt_welded: true, f_bw: 200 MPa, weld.site: false, column.shape: i,
                 walls.area: 10000, P: 500 kN, M: 100 kNm, M_y: 20 kNm, M_t: 0, V: 0, V_y: 0,
                 walls.modulus: 1000000, walls.modulus_minor: 250000},
         status: pass, demand: 130.0 MPa, capacity: 200.0 MPa}
      - {name: A minor moment alone,
         given: {butt_welded: true, f_bw: 200 MPa, weld.site: false, column.shape: i,
                 walls.area: 10000, P: 0, M: 0, M_y: 20 kNm, M_t: 0, V: 0, V_y: 0,
                 walls.modulus: 1000000, walls.modulus_minor: 250000},
         status: pass, demand: 80.00 MPa, capacity: 200.0 MPa}
      - {name: A moment within the kern gives no tension,
         given: {butt_welded: true, f_bw: 200 MPa, weld.site: false, column.shape: i,
                 walls.area: 10000, P: 1500 kN, M: 100 kNm, M_y: 0, M_t: 0, V: 0, V_y: 0,
                 walls.modulus: 1000000, walls.modulus_minor: 250000},
         status: pass, demand: 0, capacity: 200.0 MPa}
      - {name: On a round column the moments add as vectors,
         given: {butt_welded: true, f_bw: 200 MPa, weld.site: false, column.shape: round,
                 walls.area: 10000, P: 100 kN, M: 80 kNm, M_y: 60 kNm, M_t: 0, V: 0, V_y: 0,
                 walls.modulus: 1000000, walls.modulus_minor: 250000},
         status: pass, demand: 90.00 MPa, capacity: 200.0 MPa}
      - {name: Nor has a round column any tension within its kern,
         given: {butt_welded: true, f_bw: 200 MPa, weld.site: false, column.shape: round,
                 walls.area: 10000, P: 1500 kN, M: 80 kNm, M_y: 0, M_t: 0, V: 0, V_y: 0,
                 walls.modulus: 1000000, walls.modulus_minor: 250000},
         status: pass, demand: 0, capacity: 200.0 MPa}
      - {name: Axial compression needs no section,
         given: {butt_welded: true, f_bw: 200 MPa, weld.site: false, column.shape: i, P: 1000 kN,
                 M: 0, M_y: 0, M_t: 0, V: 0, V_y: 0, walls.modulus: 1000000,
                 walls.modulus_minor: 250000},
         status: pass, demand: 0, capacity: 200.0 MPa}
      - {name: Tension does,
         given: {butt_welded: true, f_bw: 200 MPa, weld.site: false, column.shape: i, P: -1000 kN,
                 M: 0, M_y: 0, M_t: 0, V: 0, V_y: 0, walls.modulus: 1000000,
                 walls.modulus_minor: 250000},
         status: unchecked}
      - {name: A shear alone gives no tension,
         given: {butt_welded: true, f_bw: 200 MPa, weld.site: false, column.shape: i,
                 walls.area: 10000, P: 0, M: 0, M_y: 0, M_t: 0, V: 10 kN, V_y: 0,
                 walls.modulus: 1000000, walls.modulus_minor: 250000},
         status: pass, demand: 0, capacity: 200.0 MPa}
      - {name: With no force it does not apply,
         given: {butt_welded: true, f_bw: 200 MPa, weld.site: false, column.shape: i,
                 walls.area: 10000, P: 0, M: 0, M_y: 0, M_t: 0, V: 0, V_y: 0,
                 walls.modulus: 1000000, walls.modulus_minor: 250000},
         status: not_applicable}
      - {name: A fillet weld is checked by its size instead,
         given: {butt_welded: false, f_bw: 200 MPa, weld.site: false, column.shape: i,
                 walls.area: 10000, P: -100 kN, M: 0, M_y: 0, M_t: 0, V: 0, V_y: 0,
                 walls.modulus: 1000000, walls.modulus_minor: 250000},
         status: not_applicable}

  weld.butt-compression:
    examples:
      - {name: The load and both moments add,
         given: {butt_welded: true, f_bw: 200 MPa, weld.site: false, column.shape: i,
                 walls.area: 10000, P: 500 kN, M: 50 kNm, M_y: 10 kNm, M_t: 0, V: 0, V_y: 0,
                 walls.plastic_modulus: 1000000, walls.plastic_modulus_minor: 250000},
         status: pass, demand: 140.0 MPa, capacity: 200.0 MPa}
      - {name: The weld is no stronger than the column,
         given: {butt_welded: true, f_bw: 200 MPa, weld.site: false, column.shape: i,
                 walls.area: 10000, P: 50000 kN, M: 0, M_y: 0, M_t: 0, V: 0, V_y: 0,
                 walls.plastic_modulus: 1000000, walls.plastic_modulus_minor: 250000},
         status: fail, demand: 5000 MPa, capacity: 200.0 MPa}
      - {name: "A site weld has the same limit, and 2000 kN meets it",
         given: {butt_welded: true, f_bw: 200 MPa, weld.site: true, column.shape: i,
                 walls.area: 10000, P: 2000 kN, M: 0, M_y: 0, M_t: 0, V: 0, V_y: 0,
                 walls.plastic_modulus: 1000000, walls.plastic_modulus_minor: 250000},
         status: pass, demand: 200.0 MPa, capacity: 200.0 MPa}
      - {name: On a round column the moments add as vectors,
         given: {butt_welded: true, f_bw: 200 MPa, weld.site: false, column.shape: round,
                 walls.area: 10000, P: 100 kN, M: 80 kNm, M_y: 60 kNm, M_t: 0, V: 0, V_y: 0,
                 walls.plastic_modulus: 1000000, walls.plastic_modulus_minor: 250000},
         status: pass, demand: 110.0 MPa, capacity: 200.0 MPa}
      - {name: It does not apply to a pull,
         given: {butt_welded: true, f_bw: 200 MPa, weld.site: false, column.shape: i,
                 walls.area: 10000, P: -100 kN, M: 0, M_y: 0, M_t: 0, V: 0, V_y: 0,
                 walls.plastic_modulus: 1000000, walls.plastic_modulus_minor: 250000},
         status: not_applicable}
      - {name: Nor to a bare outline,
         given: {butt_welded: true, f_bw: 200 MPa, weld.site: false, column.shape: i, P: 100 kN,
                 M: 0, M_y: 0, M_t: 0, V: 0, V_y: 0, walls.plastic_modulus: 1000000,
                 walls.plastic_modulus_minor: 250000},
         status: not_applicable}
      - {name: Nor to a fillet weld,
         given: {butt_welded: false, f_bw: 200 MPa, weld.site: false, column.shape: i,
                 walls.area: 10000, P: 100 kN, M: 0, M_y: 0, M_t: 0, V: 0, V_y: 0,
                 walls.plastic_modulus: 1000000, walls.plastic_modulus_minor: 250000},
         status: not_applicable}
