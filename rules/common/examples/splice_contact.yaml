# Examples for the steel that unlike columns have in common.

rules:
  splice.common-bearing:
    examples:
      - {name: "A wide, thin flange on a narrow, thick one", codes: is800_2007,
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false,
                 machined: true, P: 3000 kN, k_steel: 1, f_ybw: 250 MPa},
         status: pass, demand: 160.5 MPa, capacity: 227.3 MPa}
      - {name: "A box on an I bears on the flanges alone", codes: is800_2007,
         given: {unlike: true, column.shape: i, upper_column.shape: box, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false,
                 machined: true, P: 3000 kN, k_steel: 1, f_ybw: 250 MPa},
         status: fail, demand: 234.4 MPa, capacity: 227.3 MPa}
      - {name: "A step takes half of the flange", codes: is800_2007,
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 360, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false,
                 machined: true, P: 3000 kN, k_steel: 1, f_ybw: 250 MPa},
         status: fail, demand: 252.0 MPa, capacity: 227.3 MPa}
      - {name: "A wider box above", codes: is800_2007,
         given: {unlike: true, column.shape: box, upper_column.shape: box, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 206, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false,
                 machined: true, P: 3000 kN, k_steel: 1, f_ybw: 250 MPa, column.width: 200,
                 upper_column.width: 206},
         status: pass, demand: 129.8 MPa, capacity: 227.3 MPa}
      - {name: "A narrower box above", codes: is800_2007,
         given: {unlike: true, column.shape: box, upper_column.shape: box, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 194, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false,
                 machined: true, P: 3000 kN, k_steel: 1, f_ybw: 250 MPa, column.width: 200,
                 upper_column.width: 194},
         status: pass, demand: 151.7 MPa, capacity: 227.3 MPa}
      - {name: "The webs of a much wider box miss", codes: is800_2007,
         given: {unlike: true, column.shape: box, upper_column.shape: box, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 300, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false,
                 machined: true, P: 3000 kN, k_steel: 1, f_ybw: 250 MPa, column.width: 200,
                 upper_column.width: 300},
         status: fail, demand: 234.4 MPa, capacity: 227.3 MPa}
      - {name: "The webs of channels that face opposite ways miss", codes: is800_2007,
         given: {unlike: true, column.shape: channels, upper_column.shape: channels, D_c: 400,
                 D_u: 400, B_c: 200, B_u: 206, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10,
                 butt_welded: false, machined: true, P: 3000 kN, k_steel: 1, f_ybw: 250 MPa,
                 column.width: 200, upper_column.width: 206, column.back_to_back: false,
                 upper_column.back_to_back: true},
         status: fail, demand: 234.4 MPa, capacity: 227.3 MPa}
      - {name: "Those that face alike meet", codes: is800_2007,
         given: {unlike: true, column.shape: channels, upper_column.shape: channels, D_c: 400,
                 D_u: 400, B_c: 200, B_u: 206, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10,
                 butt_welded: false, machined: true, P: 3000 kN, k_steel: 1, f_ybw: 250 MPa,
                 column.width: 200, upper_column.width: 206, column.back_to_back: true,
                 upper_column.back_to_back: true},
         status: pass, demand: 129.8 MPa, capacity: 227.3 MPa}
      - {name: "Exactly at the limit", codes: [is800_1984, is800_2007_wsm],
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false,
                 machined: true, P: 3000 kN, k_steel: 1, f_ybw: 250 MPa, A_common: 8000 mm2},
         status: pass, demand: 187.5 MPa, capacity: 187.5 MPa}
      - {name: "Just under half of the flange",
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 359, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false,
                 machined: true, P: 3000 kN, k_steel: 1, f_ybw: 250 MPa},
         status: not_applicable}
      - {name: "The flanges of a pair share less", codes: is800_2007,
         given: {unlike: true, column.shape: i, upper_column.shape: channels, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false,
                 machined: true, P: 3000 kN, k_steel: 1, f_ybw: 250 MPa,
                 upper_column.channel_gap: 80},
         status: fail, demand: 390.6 MPa, capacity: 227.3 MPa}
      - {name: "An I stands in the gap of a pair",
         given: {unlike: true, column.shape: i, upper_column.shape: channels, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false,
                 machined: true, P: 3000 kN, k_steel: 1, f_ybw: 250 MPa,
                 upper_column.channel_gap: 220},
         status: unchecked}
      - {name: "A round column above",
         given: {unlike: true, column.shape: i, upper_column.shape: round, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false,
                 machined: true, P: 3000 kN, k_steel: 1, f_ybw: 250 MPa},
         status: not_applicable}
      - {name: "A greater step needs a bearing plate instead",
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 358, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false,
                 machined: true, P: 3000 kN, k_steel: 1, f_ybw: 250 MPa},
         status: not_applicable}
      - {name: "A bearing plate spreads the force",
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false,
                 machined: true, P: 3000 kN, k_steel: 1, f_ybw: 250 MPa, bearing_plate: given},
         status: not_applicable}
      - {name: "Like columns",
         given: {unlike: false, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false,
                 machined: true, P: 3000 kN, k_steel: 1, f_ybw: 250 MPa, t_deep: 28, t_shallow: 16},
         status: not_applicable}
      - {name: "Round columns",
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false,
                 machined: true, P: 3000 kN, k_steel: 1, f_ybw: 250 MPa, is_round: true},
         status: not_applicable}
      - {name: "A bare outline",
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, butt_welded: false, machined: true,
                 P: 3000 kN, k_steel: 1, f_ybw: 250 MPa},
         status: not_applicable}
      - {name: "The ends are not machined",
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false,
                 machined: false, P: 3000 kN, k_steel: 1, f_ybw: 250 MPa},
         status: not_applicable}
      - {name: "The ends are not described",
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false, P: 3000 kN,
                 k_steel: 1, f_ybw: 250 MPa},
         status: not_applicable}
      - {name: "No compression",
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false,
                 machined: true, P: 0, k_steel: 1, f_ybw: 250 MPa},
         status: not_applicable}
      - {name: "A butt weld",
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true, machined: true,
                 P: 3000 kN, k_steel: 1, f_ybw: 250 MPa},
         status: not_applicable}
      - {name: A light load passes in any edition,
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false,
                 machined: true, k_steel: 1, A_common: 8000 mm2, f_ybw: 250 MPa, P: 1600 kN},
         status: pass, demand: 100.0 MPa}
      - {name: A heavy one fails in any,
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false,
                 machined: true, k_steel: 1, A_common: 8000 mm2, f_ybw: 250 MPa, P: 4000 kN},
         status: fail, demand: 250.0 MPa}
      - {name: At the limit of 189 MPa, codes: is800_1962,
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false,
                 machined: true, k_steel: 1, A_common: 8000 mm2, f_ybw: 250 MPa, P: 3024 kN},
         status: pass, utilisation: 1.000}
      - {name: At the limit of 275 / 1.1, codes: is800_2007,
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false,
                 machined: true, k_steel: 1, A_common: 8000 mm2, f_ybw: 275 MPa, P: 4000 kN},
         status: pass, utilisation: 1.000}

  splice.common-weld:
    examples:
      - {name: "A tension", codes: is800_2007,
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true, P: -2000 kN,
                 f_ybw: 250 MPa, M: 0, M_y: 0, V: 0, carries_force: true, k_bw: 1, k_weld: 1},
         status: pass, demand: 214.0 MPa, capacity: 227.3 MPa}
      - {name: "A site weld has less in tension", codes: is800_2007,
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true, P: -2000 kN,
                 f_ybw: 250 MPa, M: 0, M_y: 0, V: 0, carries_force: true, k_bw: 0.8, k_weld: 1},
         status: fail, demand: 267.6 MPa, capacity: 227.3 MPa}
      - {name: "Compression and both moments", codes: is800_2007,
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true, P: 500 kN,
                 f_ybw: 250 MPa, M: 150 kNm, M_y: 20 kNm, V: 0, carries_force: true, k_bw: 1,
                 k_weld: 1},
         status: pass, demand: 216.0 MPa, capacity: 227.3 MPa}
      - {name: "Exactly at the limit",
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true, P: -2000 kN,
                 f_ybw: 250 MPa, M: 0, M_y: 0, V: 0, carries_force: true, k_bw: 1, k_weld: 1,
                 f_n: 150 MPa, f_bw: 150 MPa},
         status: pass, demand: 150.0 MPa, capacity: 150.0 MPa}
      - {name: "The shared web carries a shear", codes: is800_2007,
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true, P: -2000 kN,
                 f_ybw: 250 MPa, M: 0, M_y: 0, V: 411 kN, carries_force: true, k_bw: 1, k_weld: 1},
         status: pass}
      - {name: "But no more than its strength", codes: is800_2007,
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true, P: -2000 kN,
                 f_ybw: 250 MPa, M: 0, M_y: 0, V: 428 kN, carries_force: true, k_bw: 1, k_weld: 1},
         status: unchecked}
      - {name: "The webs of a box miss that of an I", codes: [is800_1962, is800_1984, is800_2007, is800_2007_wsm],
         given: {unlike: true, column.shape: i, upper_column.shape: box, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true,
                 P: 500 kN, f_ybw: 250 MPa, M: 0, M_y: 0, V: 10 kN, carries_force: true, k_bw: 1,
                 k_weld: 1},
         status: unchecked}
      - {name: "Which matters only under a shear", codes: is800_2007,
         given: {unlike: true, column.shape: i, upper_column.shape: box, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true,
                 P: 500 kN, f_ybw: 250 MPa, M: 0, M_y: 0, V: 0, carries_force: true, k_bw: 1,
                 k_weld: 1},
         status: pass, demand: 78.12 MPa, capacity: 227.3 MPa}
      - {name: "An I stands in the gap of a pair",
         given: {unlike: true, column.shape: i, upper_column.shape: channels, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true,
                 P: -2000 kN, f_ybw: 250 MPa, M: 0, M_y: 0, V: 0, carries_force: true, k_bw: 1,
                 k_weld: 1, upper_column.channel_gap: 220},
         status: unchecked}
      - {name: "Flanges that miss are left to splice.butt-alignment",
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 300, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true, P: -2000 kN,
                 f_ybw: 250 MPa, M: 0, M_y: 0, V: 0, carries_force: true, k_bw: 1, k_weld: 1},
         status: not_applicable}
      - {name: "No force",
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true, P: -2000 kN,
                 f_ybw: 250 MPa, M: 0, M_y: 0, V: 0, carries_force: false, k_bw: 1, k_weld: 1},
         status: not_applicable}
      - {name: "No butt weld",
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false, P: -2000 kN,
                 f_ybw: 250 MPa, M: 0, M_y: 0, V: 0, carries_force: true, k_bw: 1, k_weld: 1},
         status: not_applicable}
      - {name: "A bearing plate spreads the force",
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true, P: -2000 kN,
                 f_ybw: 250 MPa, M: 0, M_y: 0, V: 0, carries_force: true, k_bw: 1, k_weld: 1,
                 bearing_plate: given},
         status: not_applicable}
      - {name: A light tension passes in any edition,
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true, f_ybw: 250 MPa,
                 M: 0, M_y: 0, V: 0, carries_force: true, k_bw: 1, k_weld: 1, P: -1000 kN},
         status: pass, demand: 107.0 MPa}
      - {name: A heavy one fails in any,
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true, f_ybw: 250 MPa,
                 M: 0, M_y: 0, V: 0, carries_force: true, k_bw: 1, k_weld: 1, P: -3000 kN},
         status: fail, demand: 321.1 MPa}
