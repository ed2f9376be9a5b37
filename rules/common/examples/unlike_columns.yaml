# Examples for round, paired and hollow columns at a splice or a gusset.

rules:
  splice.bearing-plate-webs:
    examples:
      - {name: "The web of an I under a box", codes: [is800_1962, is800_1984],
         given: {unlike: true, column.shape: i, upper_column.shape: box, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true,
                 P: -2280 kN, k_steel: 1, f_ybw: 250 MPa, M: 0, M_y: 0, V: 0, carries_force: true,
                 k_bw: 1, k_weld: 1, bearing_plate: given, bearing_plate.thickness: 40,
                 column.width: 200, upper_column.width: 400, f_bw: 200 MPa, f_yq: 250 MPa},
         status: fail, demand: 90.05 mm, capacity: 40.00 mm}
      - {name: "A moment loads the flanges", codes: [is800_1962, is800_1984],
         given: {unlike: true, column.shape: i, upper_column.shape: box, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true,
                 P: 1280 kN, k_steel: 1, f_ybw: 250 MPa, M: 20 kNm, M_y: 0, V: 0,
                 carries_force: true, k_bw: 1, k_weld: 1, bearing_plate: given,
                 bearing_plate.thickness: 40, column.width: 200, upper_column.width: 400,
                 f_bw: 200 MPa, f_yq: 250 MPa},
         status: pass, demand: 28.47 mm, capacity: 40.00 mm}
      - {name: "Machined ends pass what the splice plates do not", codes: [is800_1962, is800_1984],
         given: {unlike: true, column.shape: i, upper_column.shape: box, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false,
                 machined: true, P: 2960 kN, k_steel: 1, f_ybw: 250 MPa, M: 0, M_y: 0, V: 0,
                 carries_force: true, k_bw: 1, k_weld: 1, bearing_plate: given,
                 bearing_plate.thickness: 40, column.width: 200, upper_column.width: 400,
                 f_bw: 200 MPa, f_yq: 250 MPa},
         status: fail, demand: 40.27 mm, capacity: 40.00 mm}
      - {name: "Two I sections that stand further apart", codes: [is800_1962, is800_1984],
         given: {unlike: true, column.shape: twin_i, upper_column.shape: twin_i, D_c: 400, D_u: 400,
                 B_c: 700, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true,
                 P: -2280 kN, k_steel: 1, f_ybw: 250 MPa, M: 0, M_y: 0, V: 0, carries_force: true,
                 k_bw: 1, k_weld: 1, bearing_plate: given, bearing_plate.thickness: 40,
                 column.width: 700, upper_column.width: 400, f_bw: 200 MPa, f_yq: 250 MPa,
                 column.open_gap: 420, upper_column.open_gap: 120},
         status: fail, demand: 117.7 mm, capacity: 40.00 mm}
      - {name: "Two I sections under a box", codes: [is800_1962, is800_1984],
         given: {unlike: true, column.shape: twin_i, upper_column.shape: box, D_c: 400, D_u: 400,
                 B_c: 400, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true,
                 P: -2280 kN, k_steel: 1, f_ybw: 250 MPa, M: 0, M_y: 0, V: 0, carries_force: true,
                 k_bw: 1, k_weld: 1, bearing_plate: given, bearing_plate.thickness: 40,
                 column.width: 400, upper_column.width: 400, f_bw: 200 MPa, f_yq: 250 MPa,
                 column.open_gap: 200},
         status: fail, demand: 45.02 mm, capacity: 40.00 mm}
      - {name: "Channels back to back under channels with their toes in", codes: [is800_1962, is800_1984],
         given: {unlike: true, column.shape: channels, upper_column.shape: channels, D_c: 400,
                 D_u: 400, B_c: 400, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10,
                 butt_welded: true, P: -2280 kN, k_steel: 1, f_ybw: 250 MPa, M: 0, M_y: 0, V: 0,
                 carries_force: true, k_bw: 1, k_weld: 1, bearing_plate: given,
                 bearing_plate.thickness: 40, column.width: 400, upper_column.width: 400,
                 f_bw: 200 MPa, f_yq: 250 MPa, column.back_to_back: true, column.channel_gap: 200},
         status: fail, demand: 63.67 mm, capacity: 40.00 mm}
      - {name: "An I above a box", codes: [is800_1962, is800_1984],
         given: {unlike: true, column.shape: box, upper_column.shape: i, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true,
                 P: -2280 kN, k_steel: 1, f_ybw: 250 MPa, M: 0, M_y: 0, V: 0, carries_force: true,
                 k_bw: 1, k_weld: 1, bearing_plate: given, bearing_plate.thickness: 40,
                 column.width: 200, upper_column.width: 400, f_bw: 200 MPa, f_yq: 250 MPa},
         status: fail, demand: 63.67 mm, capacity: 40.00 mm}
      - {name: "A round column under a box", codes: [is800_1962, is800_1984],
         given: {unlike: true, column.shape: round, upper_column.shape: box, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true,
                 P: -2280 kN, k_steel: 1, f_ybw: 250 MPa, M: 0, M_y: 0, V: 0, carries_force: true,
                 k_bw: 1, k_weld: 1, bearing_plate: given, bearing_plate.thickness: 40,
                 column.width: 200, upper_column.width: 400, f_bw: 200 MPa, f_yq: 250 MPa},
         status: fail, demand: 63.67 mm, capacity: 40.00 mm}
      - {name: "A round column above an I", codes: [is800_1962, is800_1984],
         given: {unlike: true, column.shape: i, upper_column.shape: round, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true,
                 P: -2280 kN, k_steel: 1, f_ybw: 250 MPa, M: 0, M_y: 0, V: 0, carries_force: true,
                 k_bw: 1, k_weld: 1, bearing_plate: given, bearing_plate.thickness: 40,
                 column.width: 200, upper_column.width: 400, f_bw: 200 MPa, f_yq: 250 MPa},
         status: fail, demand: 90.05 mm, capacity: 40.00 mm}
      - {name: "Exactly at the limit",
         given: {unlike: true, column.shape: i, upper_column.shape: box, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true,
                 P: -2280 kN, k_steel: 1, f_ybw: 250 MPa, M: 0, M_y: 0, V: 0, carries_force: true,
                 k_bw: 1, k_weld: 1, bearing_plate: given, bearing_plate.thickness: 40,
                 column.width: 200, upper_column.width: 400, f_bw: 200 MPa, f_yq: 250 MPa,
                 t_req: 40},
         status: pass, demand: 40.00 mm, capacity: 40.00 mm}
      - {name: "The flanges carry it all",
         given: {unlike: true, column.shape: i, upper_column.shape: box, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true,
                 P: 1280 kN, k_steel: 1, f_ybw: 250 MPa, M: 0, M_y: 0, V: 0, carries_force: true,
                 k_bw: 1, k_weld: 1, bearing_plate: given, bearing_plate.thickness: 40,
                 column.width: 200, upper_column.width: 400, f_bw: 200 MPa, f_yq: 250 MPa},
         status: not_applicable}
      - {name: "The webs line up",
         given: {unlike: true, column.shape: i, upper_column.shape: i, D_c: 400, D_u: 400, B_c: 200,
                 B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true, P: -2280 kN,
                 k_steel: 1, f_ybw: 250 MPa, M: 0, M_y: 0, V: 0, carries_force: true, k_bw: 1,
                 k_weld: 1, bearing_plate: given, bearing_plate.thickness: 40, column.width: 200,
                 upper_column.width: 400, f_bw: 200 MPa, f_yq: 250 MPa},
         status: not_applicable}
      - {name: "No plate",
         given: {unlike: true, column.shape: i, upper_column.shape: box, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true,
                 P: -2280 kN, k_steel: 1, f_ybw: 250 MPa, M: 0, M_y: 0, V: 0, carries_force: true,
                 k_bw: 1, k_weld: 1, column.width: 200, upper_column.width: 400, f_bw: 200 MPa,
                 f_yq: 250 MPa},
         status: not_applicable}
      - {name: "Like columns",
         given: {unlike: true, column.shape: i, D_c: 400, D_u: 400, B_c: 200, B_u: 400, t_fc: 28,
                 t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true, P: -2280 kN, k_steel: 1,
                 f_ybw: 250 MPa, M: 0, M_y: 0, V: 0, carries_force: true, k_bw: 1, k_weld: 1,
                 bearing_plate: given, bearing_plate.thickness: 40, column.width: 200,
                 upper_column.width: 400, f_bw: 200 MPa, f_yq: 250 MPa},
         status: not_applicable}
      - {name: "The ends are not described",
         given: {unlike: true, column.shape: i, upper_column.shape: box, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: false,
                 P: 4000 kN, k_steel: 1, f_ybw: 250 MPa, M: 0, M_y: 0, V: 0, carries_force: true,
                 k_bw: 1, k_weld: 1, bearing_plate: given, bearing_plate.thickness: 40,
                 column.width: 200, upper_column.width: 400, f_bw: 200 MPa, f_yq: 250 MPa},
         status: not_applicable}
      - {name: "Two tubes",
         given: {unlike: true, column.shape: round, upper_column.shape: round, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true,
                 P: -2280 kN, k_steel: 1, f_ybw: 250 MPa, M: 0, M_y: 0, V: 0, carries_force: true,
                 k_bw: 1, k_weld: 1, bearing_plate: given, bearing_plate.thickness: 40,
                 column.width: 200, upper_column.width: 400, f_bw: 200 MPa, f_yq: 250 MPa},
         status: not_applicable}
      - {name: A thick plate passes in any edition,
         given: {unlike: true, column.shape: i, upper_column.shape: box, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true,
                 P: -2280 kN, k_steel: 1, M: 0, bearing_plate: given, column.width: 200,
                 upper_column.width: 400, f_bw: 200 MPa, f_yq: 250 MPa, M_y: 0,
                 bearing_plate.thickness: 120},
         status: pass}
      - {name: A thin one fails in any,
         given: {unlike: true, column.shape: i, upper_column.shape: box, D_c: 400, D_u: 400,
                 B_c: 200, B_u: 400, t_fc: 28, t_fu: 16, t_wc: 8, t_wu: 10, butt_welded: true,
                 P: -2280 kN, k_steel: 1, M: 0, bearing_plate: given, column.width: 200,
                 upper_column.width: 400, f_bw: 200 MPa, f_yq: 250 MPa, M_y: 0,
                 bearing_plate.thickness: 30},
         status: fail}

  splice.butt-alignment:
    examples:
      - {name: "A tube stands just within the wall of a larger one",
         given: {butt_welded: true, unlike: true, column.shape: round, upper_column.shape: round,
                 column.depth: 400, upper_column.depth: 380, t_fc: 20, t_fu: 10},
         status: pass}
      - {name: "A slightly smaller one does not",
         given: {butt_welded: true, unlike: true, column.shape: round, upper_column.shape: round,
                 column.depth: 400, upper_column.depth: 379, t_fc: 20, t_fu: 10},
         status: unchecked}
      - {name: "Tubes of one diameter are in line",
         given: {butt_welded: true, unlike: true, column.shape: round, upper_column.shape: round,
                 column.depth: 400, upper_column.depth: 400, t_fc: 20, t_fu: 10},
         status: not_applicable}
      - {name: "A tube does not meet an I",
         given: {butt_welded: true, unlike: true, column.shape: i, upper_column.shape: round,
                 column.depth: 400, upper_column.depth: 380, t_fc: 20, t_fu: 10, D_c: 300,
                 D_u: 300},
         status: unchecked}
      - {name: "A lone tube has nothing to meet",
         given: {butt_welded: true, unlike: false, column.shape: round, column.depth: 400,
                 upper_column.depth: 380, t_fc: 20, t_fu: 10},
         status: not_applicable}
      - {name: "Nor an I a tube",
         given: {butt_welded: true, unlike: true, column.shape: round, upper_column.shape: i,
                 column.depth: 400, upper_column.depth: 380, t_fc: 20, t_fu: 10, D_c: 300,
                 D_u: 300},
         status: unchecked}

  splice.bearing-plate:
    examples:
      - {name: "A butt weld passes the minor moment through the plate", codes: [is800_1962, is800_1984],
         given: {unlike: true, butt_welded: true, machined: true, bearing_plate: given,
                 bearing_plate.thickness: 50, D_c: 400, D_u: 300, B_least: 250, t_fc: 20, t_fu: 20,
                 P: 200 kN, M: 30 kNm, M_y: 25 kNm, k_steel: 1, f_yq: 250 MPa},
         status: fail, demand: 56.95 mm, capacity: 50.00 mm}
      - {name: "Splice plates carry it past the plate", codes: [is800_1962, is800_1984],
         given: {unlike: true, butt_welded: false, machined: true, bearing_plate: given,
                 bearing_plate.thickness: 50, D_c: 400, D_u: 300, B_least: 250, t_fc: 20, t_fu: 20,
                 P: 200 kN, M: 30 kNm, M_y: 25 kNm, k_steel: 1, f_yq: 250 MPa},
         status: pass, demand: 36.02 mm, capacity: 50.00 mm}
      - {name: "A round column above steps by its square too",
         given: {unlike: true, butt_welded: false, machined: true, column.shape: i,
                 column.depth: 300, upper_column.shape: round, upper_column.depth: 300, D_c: 300,
                 t_fc: 10, t_fu: 10},
         status: unchecked}
      - {name: "A round column above is the square of equal area", codes: [is800_1962, is800_1984],
         given: {unlike: true, butt_welded: true, bearing_plate: given, bearing_plate.thickness: 50,
                 upper_column.shape: round, upper_column.depth: 300, D_c: 400, B_c: 400, t_fc: 10,
                 t_fu: 10, P: 600 kN, M: 0, k_steel: 1, f_yq: 250 MPa},
         status: pass, demand: 49.54 mm, capacity: 50.00 mm}

  splice.web-plate-fit:
    examples:
      - {name: "A plate as deep as a box",
         given: {web_plates: given, web_plates.width: 300, column.shape: box, D_c: 300},
         status: pass, demand: 300.0 mm, capacity: 300.0 mm}
      - {name: "The shallower box counts",
         given: {web_plates: given, web_plates.width: 300, column.shape: box, D_c: 300,
                 unlike: true, D_u: 280},
         status: fail, demand: 300.0 mm, capacity: 280.0 mm}
      - {name: "A bare outline has no web to judge by",
         given: {web_plates: given, column.shape: outline},
         status: not_applicable}

  splice.wide-plate:
    examples:
      - {name: "The flange and 136 mm each side work",
         given: {butt_welded: false, B_least: 250, b_p: 700, t_p: 10, f_yp: 250 MPa,
                 machined: false, P: 1044 kN, M: 0, M_y: 0, z: 400, sigma_ac: 100 MPa},
         status: pass, demand: 100.0 MPa, capacity: 100.0 MPa}
      - {name: "Both moments add",
         given: {butt_welded: false, B_least: 250, b_p: 700, t_p: 10, f_yp: 250 MPa,
                 machined: false, P: 1044 kN, M: 40 kNm, M_y: 10 kNm, z: 400, sigma_ac: 100 MPa},
         status: fail, demand: 130.2 MPa, capacity: 100.0 MPa}
      - {name: "A narrower plate works whole",
         given: {butt_welded: false, B_least: 250, b_p: 522, t_p: 10, f_yp: 250 MPa,
                 machined: false, P: 1044 kN, M: 0, M_y: 0, z: 400, sigma_ac: 100 MPa},
         status: not_applicable}
      - {name: "A plate in tension",
         given: {butt_welded: false, B_least: 250, b_p: 700, t_p: 10, f_yp: 250 MPa,
                 machined: false, P: -100 kN, M: 0, M_y: 0, z: 400, sigma_ac: 100 MPa},
         status: not_applicable}
      - {name: "No plate is given",
         given: {butt_welded: false, B_least: 250, b_p: 700, f_yp: 250 MPa, machined: false,
                 P: 1044 kN, M: 0, M_y: 0, z: 400, sigma_ac: 100 MPa},
         status: not_applicable}
      - {name: "A butt weld",
         given: {butt_welded: true, B_least: 250, b_p: 700, t_p: 10, f_yp: 250 MPa, machined: false,
                 P: 1044 kN, M: 0, M_y: 0, z: 400, sigma_ac: 100 MPa},
         status: not_applicable}
      - {name: A light load passes,
         given: {butt_welded: false, B_least: 250, b_p: 700, t_p: 10, f_yp: 250 MPa,
                 machined: false, P: 522 kN, M: 0, M_y: 0, z: 400, sigma_ac: 100 MPa},
         status: pass, demand: 50.00 MPa}

  gusset.connection:
    examples:
      - {name: "The gap between two channels adds to the outstands",
         given: {machined: true, butt_welded: false, stable: true, p_max: 5 MPa, c_p: 50, B: 800,
                 B_c: 600, P: 1600 kN, M: 0, z: 400, R: 500 kN, flange_is_fastened: true,
                 column.channel_gap: 400},
         status: pass, demand: 400.0 kN, capacity: 500.0 kN}
      - {name: "The plate spans a small gap by itself",
         given: {machined: true, butt_welded: false, stable: true, p_max: 5 MPa, c_p: 50, B: 800,
                 B_c: 600, P: 1600 kN, M: 0, z: 400, R: 500 kN, flange_is_fastened: true,
                 column.channel_gap: 80},
         status: pass, demand: 100.0 kN, capacity: 500.0 kN}
      - {name: "And small outstands",
         given: {machined: true, butt_welded: false, stable: true, p_max: 5 MPa, c_p: 50, B: 800,
                 B_c: 760, P: 1600 kN, M: 0, z: 400, R: 500 kN, flange_is_fastened: true,
                 column.channel_gap: 400},
         status: pass, demand: 300.0 kN, capacity: 500.0 kN}

  splice.plate-span:
    examples:
      - {name: "The plate laps each channel by 40 mm",
         given: {column.channel_gap: 300, column.width: 480, butt_welded: false, b_p: 380, t_p: 12,
                 t_fc: 10},
         status: pass}
      - {name: "A narrower one does not",
         given: {column.channel_gap: 300, column.width: 480, butt_welded: false, b_p: 379, t_p: 12,
                 t_fc: 10},
         status: unchecked}
      - {name: "The gap of the upper column counts too",
         given: {column.width: 480, butt_welded: false, b_p: 380, t_p: 12, t_fc: 10,
                 upper_column.channel_gap: 320},
         status: unchecked}
      - {name: "A column with no gap",
         given: {column.width: 480, butt_welded: false, b_p: 380, t_p: 12, t_fc: 10},
         status: not_applicable}
      - {name: "A butt weld",
         given: {column.channel_gap: 300, column.width: 480, butt_welded: true, b_p: 380, t_p: 12,
                 t_fc: 10},
         status: not_applicable}

  fastener.section-fit:
    examples:
      - {name: "One line on each channel", codes: [is800_1962, is800_1984, is800_2007, is800_2007_wsm],
         given: {column.channel_gap: 300, column.width: 480, group.on_web: false, n: 8, n_r: 4,
                 d: 20, d_0: 22, group.edge_type: rolled},
         status: pass, demand: 66.00 mm, capacity: 90.00 mm}
      - {name: "Two lines do not fit", codes: [is800_1962, is800_1984, is800_2007, is800_2007_wsm],
         given: {column.channel_gap: 300, column.width: 480, group.on_web: false, n: 16, n_r: 4,
                 d: 20, d_0: 22, group.edge_type: rolled},
         status: fail, demand: 116.0 mm, capacity: 90.00 mm}
      - {name: "Nor do three, of which two stand on one channel", codes: [is800_1962, is800_1984, is800_2007, is800_2007_wsm],
         given: {column.channel_gap: 300, column.width: 480, group.on_web: false, n: 12, n_r: 4,
                 d: 20, d_0: 22, group.edge_type: rolled},
         status: fail, demand: 116.0 mm, capacity: 90.00 mm}
      - {name: "A last line that is not full counts", codes: [is800_1962, is800_1984, is800_2007, is800_2007_wsm],
         given: {column.channel_gap: 300, column.width: 480, group.on_web: false, n: 17, n_r: 8,
                 d: 20, d_0: 22, group.edge_type: rolled},
         status: fail, demand: 116.0 mm, capacity: 90.00 mm}
      - {name: "They just fit on a wider flange", codes: [is800_1962, is800_1984, is800_2007, is800_2007_wsm],
         given: {column.channel_gap: 300, column.width: 532, group.on_web: false, n: 16, n_r: 4,
                 d: 20, d_0: 22, group.edge_type: rolled},
         status: pass, demand: 116.0 mm, capacity: 116.0 mm}
      - {name: "A column with no gap",
         given: {column.width: 480, group.on_web: false, n: 8, n_r: 4, d: 20, d_0: 22,
                 group.edge_type: rolled},
         status: not_applicable}
      - {name: "Fasteners in the web",
         given: {column.channel_gap: 300, column.width: 480, group.on_web: true, n: 8, n_r: 4,
                 d: 20, d_0: 22, group.edge_type: rolled},
         status: not_applicable}
      - {name: "No rows are given",
         given: {column.channel_gap: 300, column.width: 480, group.on_web: false, n: 8, d: 20,
                 d_0: 22, group.edge_type: rolled},
         status: not_applicable}

  gusset.shear-between-sections:
    examples:
      - {name: "Between two channels", codes: [is800_1984, is800_2007_wsm],
         given: {column.channel_gap: 300, column.width: 480, stable: true, anchors_pull: false,
                 q_g: 1000 kN/m, t_g: 15, h_g: 200, k_steel: 1, f_yg: 250 MPa},
         status: pass, demand: 50.00 MPa, capacity: 100.0 MPa}
