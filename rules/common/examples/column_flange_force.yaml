# Examples for the column's flange under the force of its connection.

rules:
  column.flange-force:
    examples:
      - {name: "A short lap on a column whose steel is mostly in its web", codes: is800_2007, element: column_splice,
         given: {butt_welded: false, stanchion.shape: i, B_col: 200, t_fcol: 10, t_wcol: 12,
                 f_ycol: 250 MPa, k_steel: 1, machined: false, P: 2000 kN, M: 0, z: 500,
                 flange_is_fastened: false, weld.lap: 200},
         status: fail, demand: 1000 kN, capacity: 769.5 kN}
      - {name: "Seven rows of bolts grip enough of it", codes: is800_2007, element: column_splice,
         given: {butt_welded: false, stanchion.shape: i, B_col: 200, t_fcol: 10, t_wcol: 12,
                 f_ycol: 250 MPa, k_steel: 1, machined: false, P: -1600 kN, M: 100 kNm, z: 500,
                 flange_is_fastened: true, weld.lap: 200, fasteners.edge: 40, fasteners.rows: 7,
                 fasteners.pitch: 70},
         status: pass, demand: 1000 kN, capacity: 1179 kN}
      - {name: "Two rows", codes: is800_2007, element: column_splice,
         given: {butt_welded: false, stanchion.shape: i, B_col: 200, t_fcol: 10, t_wcol: 12,
                 f_ycol: 250 MPa, k_steel: 1, machined: false, P: 2000 kN, M: 0, z: 500,
                 flange_is_fastened: true, weld.lap: 200, fasteners.edge: 40, fasteners.rows: 2,
                 fasteners.pitch: 70},
         status: fail, demand: 1000 kN, capacity: 627.8 kN}
      - {name: "One row grips its end distance", codes: is800_2007, element: column_splice,
         given: {butt_welded: false, stanchion.shape: i, B_col: 200, t_fcol: 10, t_wcol: 12,
                 f_ycol: 250 MPa, k_steel: 1, machined: false, P: 2000 kN, M: 0, z: 500,
                 flange_is_fastened: true, weld.lap: 200, fasteners.edge: 40, fasteners.rows: 1,
                 fasteners.end: 60},
         status: fail, demand: 1000 kN, capacity: 549.0 kN}
      - {name: "A box has two webs", codes: is800_2007, element: column_splice,
         given: {butt_welded: false, stanchion.shape: box, B_col: 200, t_fcol: 10, t_wcol: 12,
                 f_ycol: 250 MPa, k_steel: 1, machined: false, P: 2000 kN, M: 0, z: 500,
                 flange_is_fastened: false, weld.lap: 200},
         status: pass, demand: 1000 kN, capacity: 1084 kN}
      - {name: "A plate on the flange adds to it", codes: is800_2007, element: column_splice,
         given: {butt_welded: false, stanchion.shape: i, B_col: 200, t_fcol: 10, t_wcol: 12,
                 f_ycol: 250 MPa, k_steel: 1, machined: false, P: 2000 kN, M: 0, z: 500,
                 flange_is_fastened: false, weld.lap: 200, b_pcol: 200, t_pcol: 8},
         status: pass, demand: 1000 kN, capacity: 1133 kN}
      - {name: "Machined ends leave only tension", codes: is800_2007, element: column_splice,
         given: {butt_welded: false, stanchion.shape: i, B_col: 200, t_fcol: 10, t_wcol: 12,
                 f_ycol: 250 MPa, k_steel: 1, machined: true, P: 400 kN, M: 400 kNm, z: 500,
                 flange_is_fastened: false, weld.lap: 200},
         status: pass, demand: 600.0 kN, capacity: 769.5 kN}
      - {name: "Exactly at the limit", codes: [is800_1962, is800_1984, is800_2007, is800_2007_wsm], element: column_splice,
         given: {butt_welded: false, stanchion.shape: i, B_col: 200, t_fcol: 10, t_wcol: 12,
                 f_ycol: 250 MPa, k_steel: 1, machined: false, P: 2000 kN, M: 0, z: 500,
                 flange_is_fastened: false, weld.lap: 200, R_flange: 600 kN, R_web: 400 kN},
         status: pass, demand: 1000 kN, capacity: 1000 kN}
      - {name: "A gusset grips its own height", codes: is800_2007, element: gusseted_base,
         given: {butt_welded: false, stanchion.shape: i, B_col: 200, t_fcol: 10, t_wcol: 12,
                 f_ycol: 250 MPa, k_steel: 1, machined: false, P: 2000 kN, M: 0, z: 500,
                 flange_is_fastened: false, h_g: 300},
         status: fail, demand: 1000 kN, capacity: 926.9 kN}
      - {name: "A weld from the web to the plate relieves it", codes: is800_2007, element: gusseted_base,
         given: {butt_welded: false, stanchion.shape: i, B_col: 200, t_fcol: 10, t_wcol: 12,
                 f_ycol: 250 MPa, k_steel: 1, machined: false, P: 2000 kN, M: 0, z: 500,
                 flange_is_fastened: false, h_g: 300, weld.web_length: 500, A_web_weld: 2000 mm2,
                 f_wd: 180 MPa},
         status: pass, demand: 1000 kN, capacity: 1107 kN}
      - {name: "The flange alone suffices", element: column_splice,
         given: {butt_welded: false, stanchion.shape: i, B_col: 200, t_fcol: 10, t_wcol: 12,
                 f_ycol: 250 MPa, k_steel: 1, machined: false, P: 2000 kN, M: 0, z: 500,
                 flange_is_fastened: false, weld.lap: 200, R_flange: 1000 kN},
         status: not_applicable}
      - {name: "The ends are not described", element: column_splice,
         given: {butt_welded: false, stanchion.shape: i, B_col: 200, t_fcol: 10, t_wcol: 12,
                 f_ycol: 250 MPa, k_steel: 1, P: 2000 kN, M: 0, z: 500, flange_is_fastened: false,
                 weld.lap: 200},
         status: not_applicable}
      - {name: "A bare outline", element: column_splice,
         given: {butt_welded: false, stanchion.shape: i, B_col: 200, t_wcol: 12, f_ycol: 250 MPa,
                 k_steel: 1, machined: false, P: 2000 kN, M: 0, z: 500, flange_is_fastened: false,
                 weld.lap: 200},
         status: not_applicable}
      - {name: "Four angles have no web", element: column_splice,
         given: {butt_welded: false, stanchion.shape: angles, B_col: 200, t_fcol: 10, t_wcol: 12,
                 f_ycol: 250 MPa, k_steel: 1, machined: false, P: 2000 kN, M: 0, z: 500,
                 flange_is_fastened: false, weld.lap: 200},
         status: not_applicable}
      - {name: "A butt weld joins the web too", element: column_splice,
         given: {butt_welded: true, stanchion.shape: i, B_col: 200, t_fcol: 10, t_wcol: 12,
                 f_ycol: 250 MPa, k_steel: 1, machined: false, P: 2000 kN, M: 0, z: 500,
                 flange_is_fastened: false, weld.lap: 200},
         status: not_applicable}
      - {name: The flange and the lapped web carry 480 kN in any edition, element: column_splice,
         given: {butt_welded: false, stanchion.shape: i, B_col: 200, t_fcol: 10, t_wcol: 12,
                 f_ycol: 250 MPa, k_steel: 1, machined: false, M: 0, z: 500,
                 flange_is_fastened: false, weld.lap: 200, P: 960 kN},
         status: pass, demand: 480.0 kN}
      - {name: In none do they carry 1200 kN, element: column_splice,
         given: {butt_welded: false, stanchion.shape: i, B_col: 200, t_fcol: 10, t_wcol: 12,
                 f_ycol: 250 MPa, k_steel: 1, machined: false, M: 0, z: 500,
                 flange_is_fastened: false, weld.lap: 200, P: 2400 kN},
         status: fail, demand: 1200 kN}
