# Examples for the buckling of a gusset's free edge.

rules:
  gusset.free-edge:
    examples:
      - {name: "Twice the stocky outstand leaves a quarter of the stress", codes: is800_2007,
         given: {l_g: 600, h_g: 800, t_g: 10, f_yg: 250 MPa, M_g: 48 kNm, stable: true, k_steel: 1},
         status: pass, demand: 45.00 MPa, capacity: 56.82 MPa}
      - {name: "The lesser of height and outstand counts", codes: is800_2007,
         given: {l_g: 800, h_g: 600, t_g: 10, f_yg: 250 MPa, M_g: 36 kNm, stable: true, k_steel: 1},
         status: fail, demand: 60.00 MPa, capacity: 56.82 MPa}
      - {name: "Stronger steel buckles at the same stress", codes: is800_2007,
         given: {l_g: 600, h_g: 800, t_g: 10, f_yg: 350 MPa, M_g: 48 kNm, stable: true,
                 k_steel: 1.2},
         status: pass, demand: 45.00 MPa, capacity: 68.18 MPa}
      - {name: "Within the limit",
         given: {l_g: 600, h_g: 800, t_g: 10, f_yg: 250 MPa, M_g: 32 kNm, stable: true, k_steel: 1,
                 f_e: 60 MPa},
         status: pass, demand: 30.00 MPa, capacity: 60.00 MPa}
      - {name: "Exactly at the limit",
         given: {l_g: 600, h_g: 800, t_g: 10, f_yg: 250 MPa, M_g: 64 kNm, stable: true, k_steel: 1,
                 f_e: 60 MPa},
         status: pass, demand: 60.00 MPa, capacity: 60.00 MPa}
      - {name: "Over the limit",
         given: {l_g: 600, h_g: 800, t_g: 10, f_yg: 250 MPa, M_g: 96 kNm, stable: true, k_steel: 1,
                 f_e: 60 MPa},
         status: fail, demand: 90.00 MPa, capacity: 60.00 MPa}
      - {name: "A stocky gusset yields first",
         given: {l_g: 300, h_g: 800, t_g: 10, f_yg: 250 MPa, M_g: 100 kNm, stable: true,
                 k_steel: 1},
         status: not_applicable}
      - {name: "A base that cannot stand has no pressure",
         given: {l_g: 600, h_g: 800, t_g: 10, f_yg: 250 MPa, M_g: 100 kNm, stable: false,
                 k_steel: 1},
         status: not_applicable}
