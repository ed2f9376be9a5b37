rules:
  grillage.bending:
    examples:
      - {name: "Three encased beams carry 1800 kN, with a third more than 165 MPa",
         codes: [is800_1962, is800_1984],
         given: {n: 3, L: 4650, a: 650, k_e: 1, centrally_loaded: true, Z_e: 1500 cm3,
                 f_ys: 250 MPa, earned: true, lateral: false, load.includes_erection: false,
                 P: 1800 kN},
         status: pass, demand: 200.0 MPa, capacity: 220.0 MPa}
      - {name: 2100 kN overstresses them, codes: [is800_1962, is800_1984],
         given: {n: 3, L: 4650, a: 650, k_e: 1, centrally_loaded: true, Z_e: 1500 cm3,
                 f_ys: 250 MPa, earned: true, lateral: false, load.includes_erection: false,
                 P: 2100 kN},
         status: fail, demand: 233.3 MPa, capacity: 220.0 MPa}
      - {name: 1980 kN is exactly at the limit, codes: [is800_1962, is800_1984],
         given: {n: 3, L: 4650, a: 650, k_e: 1, centrally_loaded: true, Z_e: 1500 cm3,
                 f_ys: 250 MPa, earned: true, lateral: false, load.includes_erection: false,
                 P: 1980 kN},
         status: pass, demand: 220.0 MPa, capacity: 220.0 MPa}
