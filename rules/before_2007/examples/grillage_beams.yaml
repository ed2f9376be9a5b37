# Further examples for a grillage's beams.

rules:
  grillage.bending:
    examples:
      - {name: A footing that holds the stated cover keeps the increase,
         given: {P: 1000 kN, M_b: 300 kNm, Z_e: 1500 cm3, f_ys: 250 MPa, lateral: false,
                 load.includes_erection: false, n: 3, gap: 75, encasement.concrete: 15 MPa,
                 encasement.aggregate: 10, encasement.painted: false, footing: given,
                 encasement.cover: 150, c_f: 150},
         status: pass, demand: 200.0 MPa, capacity: 220.0 MPa}
      - {name: "With no cover stated, a footing must still give the least",
         given: {P: 1000 kN, M_b: 300 kNm, Z_e: 1500 cm3, f_ys: 250 MPa, lateral: false,
                 load.includes_erection: false, footing: given, c_f: 50},
         status: fail, demand: 200.0 MPa, capacity: 165.0 MPa}
      - {name: One that is too small for it does not,
         given: {P: 1000 kN, M_b: 300 kNm, Z_e: 1500 cm3, f_ys: 250 MPa, lateral: false,
                 load.includes_erection: false, n: 3, gap: 75, encasement.concrete: 15 MPa,
                 encasement.aggregate: 10, encasement.painted: false, footing: given,
                 encasement.cover: 150, c_f: 140},
         status: fail, demand: 200.0 MPa, capacity: 165.0 MPa}
      - {name: "With wind, encased beams get a half more in all",
         given: {P: 1000 kN, M_b: 360 kNm, Z_e: 1500 cm3, f_ys: 250 MPa, earned: true,
                 lateral: true, load.includes_erection: false},
         status: pass, demand: 240.0 MPa, capacity: 247.5 MPa}
      - {name: So they do under erection loads,
         given: {P: 1000 kN, M_b: 360 kNm, Z_e: 1500 cm3, f_ys: 250 MPa, earned: true,
                 lateral: false, load.includes_erection: true},
         status: pass, demand: 240.0 MPa, capacity: 247.5 MPa}
      - {name: Beams that do not earn the increase have the ordinary third for wind,
         given: {P: 1000 kN, M_b: 360 kNm, Z_e: 1500 cm3, f_ys: 250 MPa, earned: false,
                 lateral: true, load.includes_erection: false},
         status: fail, demand: 240.0 MPa, capacity: 220.0 MPa}
      - {name: A lightly loaded beam is still shown against the increased stress,
         given: {P: 1000 kN, M_b: 150 kNm, Z_e: 1500 cm3, f_ys: 250 MPa, earned: true,
                 lateral: false, load.includes_erection: false},
         status: pass, demand: 100.0 MPa, capacity: 220.0 MPa}
      - {name: Encasement that meets every condition earns the increase,
         given: {P: 1000 kN, M_b: 300 kNm, Z_e: 1500 cm3, f_ys: 250 MPa, lateral: false,
                 load.includes_erection: false, n: 3, gap: 75, encasement.cover: 100,
                 encasement.concrete: 15 MPa, encasement.aggregate: 10, encasement.painted: false},
         status: pass, demand: 200.0 MPa, capacity: 220.0 MPa}
      - {name: A narrow gap forfeits it,
         given: {P: 1000 kN, M_b: 300 kNm, Z_e: 1500 cm3, f_ys: 250 MPa, lateral: false,
                 load.includes_erection: false, n: 3, gap: 70, encasement.cover: 100,
                 encasement.concrete: 15 MPa, encasement.aggregate: 10, encasement.painted: false},
         status: fail, demand: 200.0 MPa, capacity: 165.0 MPa}
      - {name: Thin cover forfeits it,
         given: {P: 1000 kN, M_b: 300 kNm, Z_e: 1500 cm3, f_ys: 250 MPa, lateral: false,
                 load.includes_erection: false, n: 3, gap: 75, encasement.cover: 90,
                 encasement.concrete: 15 MPa, encasement.aggregate: 10, encasement.painted: false},
         status: fail, demand: 200.0 MPa, capacity: 165.0 MPa}
      - {name: Weak concrete forfeits it,
         given: {P: 1000 kN, M_b: 300 kNm, Z_e: 1500 cm3, f_ys: 250 MPa, lateral: false,
                 load.includes_erection: false, n: 3, gap: 75, encasement.cover: 100,
                 encasement.concrete: 10 MPa, encasement.aggregate: 10, encasement.painted: false},
         status: fail, demand: 200.0 MPa, capacity: 165.0 MPa}
      - {name: Large aggregate forfeits it,
         given: {P: 1000 kN, M_b: 300 kNm, Z_e: 1500 cm3, f_ys: 250 MPa, lateral: false,
                 load.includes_erection: false, n: 3, gap: 75, encasement.cover: 100,
                 encasement.concrete: 15 MPa, encasement.aggregate: 20, encasement.painted: false},
         status: fail, demand: 200.0 MPa, capacity: 165.0 MPa}
      - {name: Paint forfeits it,
         given: {P: 1000 kN, M_b: 300 kNm, Z_e: 1500 cm3, f_ys: 250 MPa, lateral: false,
                 load.includes_erection: false, n: 3, gap: 75, encasement.cover: 100,
                 encasement.concrete: 15 MPa, encasement.aggregate: 10, encasement.painted: true},
         status: fail, demand: 200.0 MPa, capacity: 165.0 MPa}
      - {name: "With no encasement data, a beam that needs no increase passes",
         given: {P: 1000 kN, M_b: 240 kNm, Z_e: 1500 cm3, f_ys: 250 MPa, lateral: false,
                 load.includes_erection: false},
         status: pass, demand: 160.0 MPa, capacity: 165.0 MPa}
      - {name: One that needs it is unchecked,
         given: {P: 1000 kN, M_b: 300 kNm, Z_e: 1500 cm3, f_ys: 250 MPa, lateral: false,
                 load.includes_erection: false},
         status: unchecked}
      - {name: One that fails even with it fails,
         given: {P: 1000 kN, M_b: 345 kNm, Z_e: 1500 cm3, f_ys: 250 MPa, lateral: false,
                 load.includes_erection: false},
         status: fail, demand: 230.0 MPa, capacity: 220.0 MPa}
      - {name: "Beams that forfeit it are shown against the plain stress, however overloaded",
         given: {P: 1000 kN, M_b: 345 kNm, Z_e: 1500 cm3, f_ys: 250 MPa, lateral: false,
                 load.includes_erection: false, earned: false},
         status: fail, demand: 230.0 MPa, capacity: 165.0 MPa}

  grillage.shear:
    examples:
      - {name: Encased beams get no increase in shear,
         given: {P: 1000 kN, tau: 120 MPa, tau_a: 100 MPa, earned: true, lateral: false,
                 load.includes_erection: false},
         status: fail, demand: 120.0 MPa, capacity: 100.0 MPa}
      - {name: They do where the design asks for it,
         given: {P: 1000 kN, tau: 120 MPa, tau_a: 100 MPa, earned: true, lateral: false,
                 load.includes_erection: false, grillage_shear_increase: true},
         status: pass, demand: 120.0 MPa, capacity: 133.3 MPa}
      - {name: Wind raises the stress by a third,
         given: {P: 1000 kN, tau: 120 MPa, tau_a: 100 MPa, earned: true, lateral: true},
         status: pass, demand: 120.0 MPa, capacity: 133.3 MPa}

  grillage.web-buckling:
    examples:
      - {name: "Encasement earns nothing here, but wind has its third",
         given: {P: 1500 kN, f_c: 25 MPa, f_y: 250 MPa, sigma_c: 90 MPa, earned: true,
                 lateral: true},
         status: pass, demand: 25.00 MPa, capacity: 120.0 MPa}
