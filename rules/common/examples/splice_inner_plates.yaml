# Examples for splice plates inside the flanges.

rules:
  splice.inner-plate-tension:
    examples:
      # The gross area is 1600 mm², and the net area 1200 mm².
      - {name: At the limit, codes: [is800_1962, is800_1984],
         given: {inner_plates: given, b_strip: 80, t_in: 10, f_yin: 250 MPa, k_steel: 1, n_h: 2, d_h: 20,
                 F_ti: 180 kN},
         capacity: 180.0 kN, utilisation: 1.000, status: pass}
      - {name: Over it, codes: [is800_1962, is800_1984],
         given: {inner_plates: given, b_strip: 80, t_in: 10, f_yin: 250 MPa, k_steel: 1, n_h: 2, d_h: 20,
                 F_ti: 181 kN},
         status: fail}
      - {name: Under it, codes: [is800_1962, is800_1984],
         given: {inner_plates: given, b_strip: 80, t_in: 10, f_yin: 250 MPa, k_steel: 1, n_h: 2, d_h: 20,
                 F_ti: 90 kN},
         utilisation: 0.500, status: pass}
      - {name: Rupture governs, codes: [is800_2007],
         given: {inner_plates: given, b_strip: 80, t_in: 10, f_yin: 250 MPa, k_steel: 1, n_h: 2, d_h: 20,
                 F_ti: 354.24 kN, f_u: 410 MPa, fasteners.rows: 4, l_v: 220},
         capacity: 354.2 kN, utilisation: 1.000, status: pass}
      - {name: Yielding governs, codes: [is800_2007],
         given: {inner_plates: given, b_strip: 80, t_in: 10, f_yin: 250 MPa, k_steel: 1, n_h: 2, d_h: 20,
                 F_ti: 300 kN, f_u: 490 MPa, fasteners.rows: 4, l_v: 220},
         capacity: 363.6 kN, status: pass}
      - {name: A short group tears out, codes: [is800_2007],
         given: {inner_plates: given, b_strip: 80, t_in: 10, f_yin: 250 MPa, k_steel: 1, n_h: 2, d_h: 20,
                 F_ti: 300 kN, f_u: 410 MPa, fasteners.rows: 1, l_v: 40},
         capacity: 282.1 kN, status: fail}
      - {name: A shorter one tears out on its net shear area, codes: [is800_2007],
         given: {inner_plates: given, b_strip: 80, t_in: 10, f_yin: 250 MPa, k_steel: 1, n_h: 2, d_h: 20,
                 F_ti: 300 kN, f_u: 410 MPa, fasteners.rows: 1, l_v: 30},
         capacity: 250.0 kN, status: fail}
      - {name: Under it in Section 11, codes: [is800_2007_wsm],
         given: {inner_plates: given, b_strip: 80, t_in: 10, f_yin: 250 MPa, k_steel: 1, n_h: 2, d_h: 20,
                 F_ti: 120 kN, f_u: 410 MPa, fasteners.rows: 4, l_v: 220},
         utilisation: 0.500, status: pass}
      - {name: Yielding governs in Section 11, codes: [is800_2007_wsm],
         given: {inner_plates: given, b_strip: 80, t_in: 10, f_yin: 250 MPa, k_steel: 1, n_h: 2, d_h: 20,
                 F_ti: 240 kN, f_u: 410 MPa, fasteners.rows: 4, l_v: 220},
         capacity: 240.0 kN, utilisation: 1.000, status: pass}
      - {name: Rupture governs in Section 11, codes: [is800_2007_wsm],
         given: {inner_plates: given, b_strip: 80, t_in: 10, f_yin: 250 MPa, k_steel: 1, n_h: 2, d_h: 20,
                 F_ti: 100 kN, f_u: 350 MPa, fasteners.rows: 4, l_v: 220},
         capacity: 208.7 kN, status: pass}
      - {name: A short group tears out in Section 11, codes: [is800_2007_wsm],
         given: {inner_plates: given, b_strip: 80, t_in: 10, f_yin: 250 MPa, k_steel: 1, n_h: 2, d_h: 20,
                 F_ti: 200 kN, f_u: 410 MPa, fasteners.rows: 1, l_v: 40},
         capacity: 194.6 kN, status: fail}
      - {name: The flange is in compression,
         given: {inner_plates: given, F_ti: 0 kN},
         status: not_applicable}
      - {name: There are no inner plates,
         given: {F_ti: 10 kN},
         status: not_applicable}
      # The inner plates have 0.4 of the area, so the lever is 0.6 × 312 + 0.4 × 270.
      - {name: They share the tension by area, codes: is800_1984,
         given: {inner_plates: given, b_strip: 80, t_in: 10, A_g: 2400, t_p: 12, column.depth: 300,
                 column.flange_thickness: 10, D_c: 300, M: 60 kNm, P: 100 kN, T_in: 200 kN,
                 F_t: 200 kN, unlike: false},
         finds: {z: 295.2, F_ti: 61.301, F_to: 138.7},
         status: pass}
      - {name: A smaller upper column shortens both levers, codes: is800_1984,
         given: {inner_plates: given, b_strip: 80, t_in: 10, A_g: 2400, t_p: 12, column.depth: 300,
                 column.flange_thickness: 10, D_c: 300, M: 60 kNm, P: 100 kN, T_in: 200 kN,
                 F_t: 200 kN, unlike: true, upper_column.depth: 250,
                 upper_column.flange_thickness: 15, D_u: 250},
         finds: {z_out: 262, z_in: 210, step_in: 30},
         status: pass}

  splice.inner-plate-fit:
    examples:
      - {name: At the limit,
         given: {inner_plates: given, b_strip: 110, stanchion.width: 250, stanchion.web_thickness: 8,
                 stanchion.root_radius: 11},
         utilisation: 1.000, status: pass}
      - {name: One plate as wide as the flange,
         given: {inner_plates: given, b_strip: 250, stanchion.width: 250, stanchion.web_thickness: 8},
         capacity: 121 mm, status: fail}
      - {name: Narrow plates,
         given: {inner_plates: given, b_strip: 80, stanchion.width: 250, stanchion.web_thickness: 8},
         status: pass}
      - {name: There are no inner plates,
         given: {stanchion.width: 250},
         status: not_applicable}

  splice.inner-plate-edge:
    examples:
      - {name: At the limit,
         given: {inner_plates: given, group.on_web: false, group.edge_type: rolled, d: 20, d_0: 22,
                 b_strip: 66, n_h: 2},
         utilisation: 1.000, status: pass}
      - {name: A wide gauge,
         given: {inner_plates: given, group.on_web: false, group.edge_type: rolled, d: 20, d_0: 22,
                 b_strip: 100, n_h: 2, group.gauge: 140, t_web: 8},
         utilisation: 0.660, status: pass}
      - {name: Lines too near the web,
         given: {inner_plates: given, group.on_web: false, group.edge_type: rolled, d: 20, d_0: 22,
                 b_strip: 100, n_h: 2, group.gauge: 68, t_web: 8},
         utilisation: 1.100, status: fail}
      - {name: Two lines in each plate,
         given: {inner_plates: given, group.on_web: false, group.edge_type: rolled, d: 20, d_0: 22,
                 b_strip: 110, n_h: 4},
         utilisation: 1.100, status: fail}
      - {name: Two lines at a stated gauge,
         given: {inner_plates: given, group.on_web: false, group.edge_type: rolled, d: 20, d_0: 22,
                 b_strip: 148, n_h: 4, group.gauge: 60},
         utilisation: 0.750, status: pass}
      - {name: The web has none,
         given: {inner_plates: given, group.on_web: true},
         status: not_applicable}
      - {name: There are no inner plates,
         given: {group.on_web: false},
         status: not_applicable}
      - {name: Four lines leave what the gauge does not take, codes: is800_1984,
         given: {inner_plates: given, group.on_web: false, n_h: 4, b_strip: 140, group.gauge: 60,
                 d: 20, d_0: 22, group.edge_type: rolled},
         status: pass, finds: {e_in: 40}}

  fastener.strength:
    examples:
      - {name: "Inner plates add a shear plane, a ply and their packing", codes: is800_2007, element: column_splice,
         given: {inner_plates: given, group.on_web: false, group_is_loaded: false, k_in: 0.4,
                 F_y: 12 kN, M_y: 6 kNm, e_j: 100, t_p: 12, t_in: 10, step: 5, step_in: 8,
                 unlike: false, D_c: 300, d_clear: 280},
         finds: {planes: 1.6667, F_across: 20, M_j: 7, t_plate: 10, t_pk: 8, grip: 32},
         status: not_applicable}
      - {name: Without them a force across the flange has one plane, codes: is800_2007, element: column_splice,
         given: {group.on_web: false, group_is_loaded: false, F_y: 12 kN, planes: 2},
         finds: {F_across: 12},
         status: not_applicable}
      - {name: "The grip reaches from the deeper column to the shallower, with the packing", codes: is800_2007, element: column_splice,
         given: {inner_plates: given, group.on_web: false, group_is_loaded: false, t_p: 12,
                 t_in: 10, packing: 6, unlike: true, D_c: 300, D_u: 280, d_clear: 260},
         finds: {grip: 48},
         status: not_applicable}

  splice.plate-buckling:
    examples:
      - {name: The thinner and weaker plate counts, codes: is800_1984,
         given: {inner_plates: given, plate_is_strut: false, t_p: 12, t_in: 10, f_yp: 300 MPa,
                 f_yin: 250 MPa, k_steel: 1},
         finds: {t_strut: 10},
         status: not_applicable}

  splice.plate-tension:
    examples:
      - {name: The outer plate has what the inner ones leave, codes: is800_2007,
         given: {inner_plates: given, in_tension: false, F_t: 200 kN, F_ti: 80 kN},
         finds: {F_to: 120},
         status: not_applicable}
