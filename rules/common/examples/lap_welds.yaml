# Examples for the welds of flange plates and gussets, which lap the column.

rules:
  weld.flange-eccentricity:
    examples:
      - {name: "Two side runs", element: column_splice,
         given: {flange_is_welded: true, F_y: 100 kN, F_fw: 200 kN, F_wc: 0 kN,
                 weld.flange_length: 600, b_j: 200, t_t: 5, f_wd: 180 MPa, share_is_practice: false,
                 flange_is_fastened: false},
         status: pass, demand: 122.0 MPa, capacity: 180.0 MPa}
      - {name: "A weld on three sides", element: column_splice,
         given: {flange_is_welded: true, F_y: 100 kN, F_fw: 200 kN, F_wc: 0 kN,
                 weld.flange_length: 600, b_j: 200, t_t: 5, f_wd: 180 MPa, share_is_practice: false,
                 flange_is_fastened: false, weld.lap: 200},
         status: pass, demand: 131.6 MPa, capacity: 180.0 MPa}
      - {name: "Length beyond three sides resists no moment", element: column_splice,
         given: {flange_is_welded: true, F_y: 100 kN, F_fw: 200 kN, F_wc: 0 kN,
                 weld.flange_length: 600, b_j: 200, t_t: 5, f_wd: 180 MPa, share_is_practice: false,
                 l_lap: 150},
         status: pass, demand: 134.6 MPa, capacity: 180.0 MPa}
      - {name: "A short weld is taken at the top of a gusset", basis: code, element: gusseted_base,
         given: {flange_is_welded: true, F_y: 100 kN, F_fw: 200 kN, F_wc: 0 kN,
                 weld.flange_length: 600, b_j: 200, t_t: 5, f_wd: 180 MPa, share_is_practice: false,
                 h_g: 450},
         status: pass, demand: 171.8 MPa, capacity: 180.0 MPa}
      - {name: "Only the share of practice fails it", basis: practice, element: column_splice,
         given: {flange_is_welded: true, F_y: 100 kN, F_fw: 200 kN, F_wc: 0 kN,
                 weld.flange_length: 600, b_j: 200, t_t: 5, f_wd: 110 MPa, share_is_practice: true,
                 l_lap: 300},
         status: fail, demand: 122.0 MPa, capacity: 110.0 MPa}
      - {name: "The tension that the code asks for fails it too", basis: code, element: column_splice,
         given: {flange_is_welded: true, F_y: 100 kN, F_fw: 200 kN, F_wc: 100 kN,
                 weld.flange_length: 600, b_j: 200, t_t: 5, f_wd: 90 MPa, share_is_practice: true,
                 l_lap: 300},
         status: fail, demand: 122.0 MPa, capacity: 90.00 MPa}
      - {name: "A pass keeps its basis", basis: code, element: column_splice,
         given: {flange_is_welded: true, F_y: 100 kN, F_fw: 200 kN, F_wc: 0 kN,
                 weld.flange_length: 600, b_j: 200, t_t: 5, f_wd: 180 MPa, share_is_practice: true,
                 l_lap: 300},
         status: pass, demand: 122.0 MPa, capacity: 180.0 MPa}
      - {name: "So does a failure of ends that are not machined", basis: code, element: column_splice,
         given: {flange_is_welded: true, F_y: 100 kN, F_fw: 200 kN, F_wc: 0 kN,
                 weld.flange_length: 600, b_j: 200, t_t: 5, f_wd: 110 MPa, share_is_practice: false,
                 l_lap: 300},
         status: fail, demand: 122.0 MPa, capacity: 110.0 MPa}
      - {name: "Exactly at the limit", element: column_splice,
         given: {flange_is_welded: true, F_y: 100 kN, F_fw: 200 kN, F_wc: 0 kN,
                 weld.flange_length: 600, b_j: 200, t_t: 5, f_wd: 180 MPa, share_is_practice: false,
                 f_w: 180 MPa},
         status: pass, demand: 180.0 MPa, capacity: 180.0 MPa}
      - {name: "No force across the flange", element: column_splice,
         given: {flange_is_welded: true, F_y: 0 kN, F_fw: 200 kN, F_wc: 0 kN,
                 weld.flange_length: 600, b_j: 200, t_t: 5, f_wd: 180 MPa,
                 share_is_practice: false},
         status: not_applicable}
      - {name: "No weld", element: column_splice,
         given: {flange_is_welded: false, F_y: 100 kN, F_fw: 200 kN, F_wc: 0 kN,
                 weld.flange_length: 600, b_j: 200, t_t: 5, f_wd: 180 MPa,
                 share_is_practice: false},
         status: not_applicable}

  weld.lap-fit:
    examples:
      - {name: "Two sides and an end", element: column_splice,
         given: {weld.flange_length: 800, b_p: 200, flange_is_fastened: false, weld.lap: 300},
         status: pass, demand: 800.0 mm, capacity: 800.0 mm}
      - {name: "A shorter lap does not hold it", element: column_splice,
         given: {weld.flange_length: 800, b_p: 200, flange_is_fastened: false, weld.lap: 200},
         status: warning, demand: 800.0 mm, capacity: 600.0 mm}
      - {name: "Up both edges of a flange, and twice across it", element: gusseted_base,
         given: {weld.flange_length: 1200, h_g: 300, B_c: 300, column.shape: i},
         status: pass, demand: 1200 mm, capacity: 1200 mm}
      - {name: "Two channels have four edges", element: gusseted_base,
         given: {weld.flange_length: 1200, h_g: 300, B_c: 300, column.shape: channels,
                 column.channel_gap: 50},
         status: pass, demand: 1200 mm, capacity: 1800 mm}
      - {name: "So have two I sections", element: gusseted_base,
         given: {weld.flange_length: 1200, h_g: 300, B_c: 300, column.shape: twin_i,
                 column.open_gap: 50},
         status: pass, demand: 1200 mm, capacity: 1800 mm}
      - {name: "No height is given", element: gusseted_base,
         given: {weld.flange_length: 1200, B_c: 300, column.shape: i},
         status: not_applicable}
      - {name: "No weld is given", element: gusseted_base,
         given: {h_g: 300, B_c: 300, column.shape: i},
         status: not_applicable}

  weld.strength:
    examples:
      - {name: "The part for which there is room suffices", element: column_splice,
         given: {flange_is_welded: true, F_y: 0, F_edge: 300 kN, R_w: 500 kN,
                 weld.flange_length: 1000, l_room: 600},
         status: pass}
      - {name: "It does not suffice", element: column_splice,
         given: {flange_is_welded: true, F_y: 0, F_edge: 310 kN, R_w: 500 kN,
                 weld.flange_length: 1000, l_room: 600},
         status: unchecked}
      - {name: "There is room for all of it", element: column_splice,
         given: {flange_is_welded: true, F_y: 0, F_edge: 500 kN, R_w: 500 kN,
                 weld.flange_length: 1000, l_room: 1200},
         status: pass}
      - {name: "A share of practice may rest on the stated length", element: column_splice,
         given: {flange_is_welded: true, F_y: 0, F_edge: 400 kN, F_asked: 300 kN,
                 share_is_practice: true, R_w: 500 kN, weld.flange_length: 1000, l_room: 600},
         status: pass}
      - {name: "Stiffeners make room", element: slab_base,
         given: {flange_is_welded: true, F_y: 0, F_edge: 400 kN, F_fw: 400 kN, R_w: 500 kN,
                 weld.flange_length: 1000, stiffeners: given, is_round: false, weld_is_ring: false,
                 B_c: 200},
         status: pass}

  weld.shear:
    examples:
      - {name: "The part for which there is room suffices", element: slab_base,
         given: {butt_welded: false, web_is_welded: true, V: 300 kN, N_w: 0 kN, R: 500 kN,
                 weld.web_length: 1000, l_web_room: 600, web_shares_load: true},
         status: pass}
      - {name: "It does not suffice", element: slab_base,
         given: {butt_welded: false, web_is_welded: true, V: 310 kN, N_w: 0 kN, R: 500 kN,
                 weld.web_length: 1000, l_web_room: 600, web_shares_load: true},
         status: unchecked}
      - {name: "There is room for all of it", element: slab_base,
         given: {butt_welded: false, web_is_welded: true, V: 500 kN, N_w: 0 kN, R: 500 kN,
                 weld.web_length: 1000, l_web_room: 1200, web_shares_load: true},
         status: pass}
      - {name: "A round column has no web to limit it", element: slab_base,
         given: {butt_welded: false, web_is_welded: true, V: 400 kN, N_w: 0 kN, R: 500 kN,
                 weld.web_length: 1000, l_web_room: 600, web_shares_load: false},
         status: pass}
      - {name: "A share of practice may rest on the stated length", element: slab_base,
         given: {butt_welded: false, web_is_welded: true, V: 300 kN, N_w: 300 kN, N_wt: 0,
                 share_is_practice: true, R: 500 kN, weld.web_length: 1000, l_web_room: 600,
                 web_shares_load: true},
         status: pass}
      - {name: "The whole force must fit where the end is not machined", element: slab_base,
         given: {butt_welded: false, web_is_welded: true, V: 0, N_w: 400 kN, N_wt: 0,
                 share_is_practice: false, R: 500 kN, weld.web_length: 1000, l_web_room: 600,
                 web_shares_load: true},
         status: unchecked}
      - {name: "Or is not described", element: slab_base,
         given: {butt_welded: false, web_is_welded: true, V: 0, N_w: 400 kN, N_wt: 0, R: 500 kN,
                 weld.web_length: 1000, l_web_room: 600, web_shares_load: true},
         status: unchecked}
      - {name: "With no column given, its room is not judged", element: slab_base,
         given: {butt_welded: false, web_is_welded: true, V: 400 kN, N_w: 0, R: 500 kN,
                 weld.web_length: 1000, web_shares_load: true},
         status: pass}
      - {name: "A splice's web plates make their own room", element: column_splice,
         given: {butt_welded: false, web_is_welded: true, V: 500 kN, R: 500 kN},
         status: pass}

  gusset.connection:
    examples:
      - {name: "A weld passes only with more length than fits", element: gusseted_base,
         given: {machined: true, butt_welded: false, stable: true, p_max: 5 MPa, F_o: 400 kN,
                 R: 500 kN, k_room: 0.6, flange_is_fastened: false},
         status: unchecked}
      - {name: "Fasteners do not need that room", element: gusseted_base,
         given: {machined: true, butt_welded: false, stable: true, p_max: 5 MPa, F_o: 400 kN,
                 R: 500 kN, k_room: 0.6, flange_is_fastened: true},
         status: pass}
