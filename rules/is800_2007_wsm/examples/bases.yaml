# Worked examples for bases and their anchors.

rules:
  anchor.tension:
    examples:
      - {name: 0.6 of the nominal capacity,
         given: {anchors: given, T_db: 80 kN, T: 50 kN, lateral: true, uplift_may_be_hidden: false,
                 load.includes_live: false},
         status: pass, demand: 50.00 kN, capacity: 60.00 kN}
      - {name: A quarter more with wind and live load,
         given: {anchors: given, T_db: 80 kN, T: 50 kN, lateral: true, uplift_may_be_hidden: false,
                 load.includes_live: true},
         status: pass, demand: 50.00 kN, capacity: 75.00 kN}

  base.bearing:
    examples:
      - {name: It is a rule of limit state,
         given: {stable: true},
         status: not_applicable}

  slab.effective-area:
    examples:
      - {name: It is at the permissible stresses,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: cantilever, t: 30,
                 P: 1000 kN, column.shape: i, t_fc: 10, t_wc: 8, sigma_ped: 9 MPa,
                 sigma_bed: 6 MPa, load.moment: 0 kNm, load.moment_minor: 0 kNm, t_cantilever: 10,
                 sigma_pk: 187.5 MPa},
         status: pass, demand: 21.74 mm, capacity: 30.00 mm}
      - {name: "A thin plate is warned of, whatever its method",
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 16,
                 P: 1000 kN, column.shape: i, t_fc: 10, t_wc: 8, sigma_ped: 9 MPa,
                 sigma_bed: 6 MPa, load.moment: 0 kNm, load.moment_minor: 0 kNm, t_cantilever: 10,
                 sigma_pk: 187.5 MPa},
         status: warning, demand: 21.74 mm, capacity: 16.00 mm}
      - {name: Exactly at the limit,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: cantilever, t: 30,
                 P: 1000 kN, column.shape: i, t_fc: 10, t_wc: 8, sigma_ped: 9 MPa,
                 sigma_bed: 6 MPa, load.moment: 0 kNm, load.moment_minor: 0 kNm, t_cantilever: 10,
                 sigma_pk: 187.5 MPa, t_effective: 30},
         status: pass, demand: 30.00 mm, capacity: 30.00 mm}
