# Examples for the direct stress in a gusset, and the fasteners on it.

rules:
  gusset.direct-stress:
    examples:
      - {name: "An end that is not machined hands over the whole load", codes: is800_2007,
         given: {butt_welded: false, B: 400, B_c: 300, h_g: 300, t_g: 16, t_a: 0, M: 0, M_y: 0,
                 z: 400, P: 3000 kN, machined: false, k_steel: 1, f_yg: 250 MPa},
         status: fail, demand: 234.4 MPa, capacity: 227.3 MPa}
      - {name: "The angle helps", codes: is800_2007,
         given: {butt_welded: false, B: 400, B_c: 300, h_g: 300, t_g: 16, t_a: 12, M: 0, M_y: 0,
                 z: 400, P: 3000 kN, machined: false, k_steel: 1, f_yg: 250 MPa},
         status: pass, demand: 133.9 MPa, capacity: 227.3 MPa}
      - {name: "On a wide plate the force spreads at 30 degrees", codes: is800_2007,
         given: {butt_welded: false, B: 900, B_c: 300, h_g: 300, t_g: 16, t_a: 0, M: 100 kNm,
                 M_y: 50 kNm, z: 400, P: 3000 kN, machined: false, k_steel: 1, f_yg: 250 MPa},
         status: pass, demand: 191.6 MPa, capacity: 227.3 MPa}
      - {name: "Compression has the lower limit", codes: is800_2007_wsm,
         given: {butt_welded: false, B: 400, B_c: 300, h_g: 300, t_g: 16, t_a: 0, M: 0, M_y: 0,
                 z: 400, P: 1600 kN, machined: false, k_steel: 1, f_yg: 250 MPa},
         status: pass, demand: 125.0 MPa, capacity: 136.4 MPa}
      - {name: "Uplift has that of tension", codes: [is800_1962, is800_1984, is800_2007_wsm],
         given: {butt_welded: false, B: 400, B_c: 300, h_g: 300, t_g: 16, t_a: 0, M: 0, M_y: 0,
                 z: 400, P: -1920 kN, machined: false, k_steel: 1, f_yg: 250 MPa},
         status: pass, demand: 150.0 MPa, capacity: 150.0 MPa}
      - {name: "A machined end hands over only tension", codes: [is800_1962, is800_1984, is800_2007_wsm],
         given: {butt_welded: false, B: 400, B_c: 300, h_g: 300, t_g: 16, t_a: 0, M: 400 kNm,
                 M_y: 0, z: 400, P: 400 kN, machined: true, k_steel: 1.2, f_yg: 250 MPa},
         status: pass, demand: 125.0 MPa, capacity: 180.0 MPa}
      - {name: "A machined end in compression",
         given: {butt_welded: false, B: 400, B_c: 300, h_g: 300, t_g: 16, t_a: 0, M: 0, M_y: 0,
                 z: 400, P: 3000 kN, machined: true, k_steel: 1, f_yg: 250 MPa},
         status: not_applicable}
      - {name: "Nor is it judged before the end is described",
         given: {butt_welded: false, B: 400, B_c: 300, h_g: 300, t_g: 16, t_a: 0, M: 0, M_y: 0,
                 z: 400, P: 3000 kN, k_steel: 1, f_yg: 250 MPa},
         status: not_applicable}
      - {name: "But a tension is", codes: [is800_1962, is800_1984, is800_2007_wsm],
         given: {butt_welded: false, B: 400, B_c: 300, h_g: 300, t_g: 16, t_a: 0, M: 400 kNm,
                 M_y: 0, z: 400, P: 400 kN, k_steel: 1, f_yg: 250 MPa},
         status: pass, demand: 125.0 MPa, capacity: 150.0 MPa}
      - {name: "No force",
         given: {butt_welded: false, B: 400, B_c: 300, h_g: 300, t_g: 16, t_a: 0, M: 0, M_y: 0,
                 z: 400, P: 0, machined: false, k_steel: 1, f_yg: 250 MPa},
         status: not_applicable}
      - {name: "A butt weld passes the force straight to the plate",
         given: {butt_welded: true, B: 400, B_c: 300, h_g: 300, t_g: 16, t_a: 0, M: 0, M_y: 0,
                 z: 400, P: 3000 kN, machined: false, k_steel: 1, f_yg: 250 MPa},
         status: not_applicable}
      - {name: 250 MPa fails mild steel in any edition,
         given: {butt_welded: false, B: 400, B_c: 300, h_g: 300, t_g: 16, t_a: 0, M: 0, M_y: 0,
                 z: 400, P: 3200 kN, machined: false, k_steel: 1, f_yg: 250 MPa},
         status: fail, demand: 250.0 MPa}
      - {name: It is the limit of 275 / 1.1, codes: is800_2007,
         given: {butt_welded: false, B: 400, B_c: 300, h_g: 300, t_g: 16, t_a: 0, M: 0, M_y: 0,
                 z: 400, P: 3200 kN, machined: false, k_steel: 1, f_yg: 275 MPa},
         status: pass, utilisation: 1.000}

  gusset.fasteners-fit:
    examples:
      - {name: "Five rows just fit", codes: [is800_1962, is800_1984, is800_2007, is800_2007_wsm],
         given: {n_r: 5, p: 60, d_0: 22, group.edge_type: rolled, h_g: 306},
         status: pass, demand: 306.0 mm, capacity: 306.0 mm}
      - {name: "Six do not", codes: [is800_1962, is800_1984, is800_2007, is800_2007_wsm],
         given: {n_r: 6, p: 60, d_0: 22, group.edge_type: rolled, h_g: 306},
         status: fail, demand: 366.0 mm, capacity: 306.0 mm}
      - {name: "No height is given",
         given: {n_r: 5, p: 60, d_0: 22, group.edge_type: rolled},
         status: not_applicable}
      - {name: "No rows are given",
         given: {p: 60, d_0: 22, group.edge_type: rolled, h_g: 306},
         status: not_applicable}
      - {name: Four rows have room to spare,
         given: {n_r: 4, p: 60, d_0: 22, group.edge_type: rolled, h_g: 306},
         status: pass, demand: 246.0 mm}

  fastener.strength:
    examples:
      - {name: "A shear across a gusset acts half its height below the group", element: gusseted_base,
         given: {group_is_loaded: true, F_along: 0, F_across: 100 kN, F_y: 100 kN, M_y: 20 kNm,
                 h_g: 400, n: 2, n_r: 2, p: 200, R_1: 250 kN},
         status: pass, demand: 400.0 kN, capacity: 500.0 kN}
      - {name: "With no such shear the height is not needed", element: gusseted_base,
         given: {group_is_loaded: true, F_along: 0, F_across: 0, F_y: 0, M_y: 20 kNm, n: 2, n_r: 2,
                 p: 200, R_1: 250 kN},
         status: pass, demand: 100.0 kN, capacity: 500.0 kN}
