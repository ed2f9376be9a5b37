# Examples for columns of two I sections or four angles.

rules:
  column.spacing:
    examples:
      - {name: A pair with no width is unchecked,
         given: {column.spacing_is_assumed: true},
         status: unchecked}
      - {name: A pair with its width needs nothing more,
         given: {column.spacing_is_assumed: false},
         status: not_applicable}
      - {name: A column that is not a pair has none to assume,
         status: not_applicable}

  slab.between-sections:
    examples:
      # The span is 400 and the overhangs 100, so m = 2 × (20000 − 5000).
      - {name: At the limit,
         given: {stable: true, column.shape: twin_i, column.width: 500, column.open_gap: 300,
                 B: 600, p_max: 2 MPa, sigma_pk: 200 MPa, t: 30},
         utilisation: 1.000, status: pass}
      - {name: A thinner plate fails,
         given: {stable: true, column.shape: twin_i, column.width: 500, column.open_gap: 300,
                 B: 600, p_max: 2 MPa, sigma_pk: 200 MPa, t: 25},
         utilisation: 1.200, status: fail}
      # The span is twice the gap, 160, and m = 3 × 160² / 16.
      - {name: A narrow gap with long overhangs,
         given: {stable: true, column.shape: twin_i, column.width: 400, column.open_gap: 80,
                 B: 600, p_max: 3 MPa, sigma_pk: 200 MPa, t: 24},
         utilisation: 0.500, status: pass}
      - {name: Four angles need gussets,
         given: {stable: true, column.shape: angles, sigma_pk: 200 MPa, t: 30},
         status: unchecked}
      - {name: One section has no gap,
         given: {stable: true, column.shape: i},
         status: not_applicable}
      - {name: A base that overturns is not judged,
         given: {stable: false, column.shape: twin_i, column.open_gap: 300},
         status: not_applicable}
      - {name: A base with no stated shape has no gap,
         given: {stable: true},
         status: not_applicable}
      - {name: Four angles are not judged as two sections,
         given: {stable: true, column.shape: angles, p_max: 1 MPa, s_gap: 300, B: 600,
                 sigma_pk: 200 MPa, t: 40},
         status: unchecked}

  gusset.bending-between-sections:
    examples:
      # M = 1100 × (20000 − 5000) = 16.5 kN·m, on a modulus of 100 cm³.
      - {name: At the limit, codes: [is800_1962, is800_1984],
         given: {stable: true, anchors_pull: false, column.width: 500, column.open_gap: 300, B: 600,
                 q_g: 1100 kN/m, t_g: 15, h_g: 200, k_steel: 1, f_yg: 250 MPa},
         demand: 165.0 MPa, utilisation: 1.000, status: pass}
      - {name: At the limit of 275 / 1.1, codes: [is800_2007],
         given: {stable: true, anchors_pull: false, column.width: 500, column.open_gap: 300, B: 600,
                 q_g: 1000 kN/m, t_g: 9, h_g: 200, k_steel: 1, f_yg: 275 MPa},
         demand: 250.0 MPa, utilisation: 1.000, status: pass}
      - {name: At the limit of 0.6 × 250, codes: [is800_2007_wsm],
         given: {stable: true, anchors_pull: false, column.width: 500, column.open_gap: 300, B: 600,
                 q_g: 1000 kN/m, t_g: 15, h_g: 200, k_steel: 1, f_yg: 250 MPa},
         demand: 150.0 MPa, utilisation: 1.000, status: pass}
      - {name: A light bearing passes,
         given: {stable: true, anchors_pull: false, column.width: 500, column.open_gap: 300, B: 600,
                 q_g: 500 kN/m, t_g: 15, h_g: 200, k_steel: 1, f_yg: 250 MPa},
         demand: 75.0 MPa, status: pass}
      # M = 200 kN × 2 × 400 / 4.
      - {name: The anchors' pull fails it,
         given: {stable: true, anchors_pull: true, T: 200 kN, anchors.count: 4, column.width: 500,
                 column.open_gap: 300, B: 600, q_g: 500 kN/m, t_g: 15, h_g: 200, k_steel: 1,
                 f_yg: 250 MPa},
         demand: 400.0 MPa, status: fail}
      - {name: One section has no gap,
         given: {stable: true},
         status: not_applicable}
      - {name: A base that overturns is not judged,
         given: {stable: false, column.open_gap: 300},
         status: not_applicable}
      - {name: Anchors that pull little leave the bearing to govern,
         given: {stable: true, anchors_pull: true, T: 10 kN, anchors.count: 4, column.width: 500,
                 column.open_gap: 300, B: 600, q_g: 500 kN/m, t_g: 15, h_g: 200, k_steel: 1,
                 f_yg: 250 MPa},
         demand: 75.0 MPa, status: pass}

  gusset.shear-between-sections:
    examples:
      - {name: At the limit, codes: [is800_1962],
         given: {stable: true, anchors_pull: false, column.open_gap: 300, q_g: 1890 kN/m, t_g: 15,
                 h_g: 200, k_steel: 1, f_yg: 250 MPa},
         demand: 94.5 MPa, utilisation: 1.000, status: pass}
      - {name: At the limit of 0.4 × 250, codes: [is800_1984, is800_2007_wsm],
         given: {stable: true, anchors_pull: false, column.open_gap: 300, q_g: 2000 kN/m, t_g: 15,
                 h_g: 200, k_steel: 1, f_yg: 250 MPa},
         demand: 100.0 MPa, utilisation: 1.000, status: pass}
      - {name: At the limit of 250 / 1.1√3, codes: [is800_2007],
         given: {stable: true, anchors_pull: false, column.open_gap: 300, q_g: 2624.3194054 kN/m,
                 t_g: 15, h_g: 200, k_steel: 1, f_yg: 250 MPa},
         demand: 131.2 MPa, utilisation: 1.000, status: pass}
      - {name: A light bearing passes,
         given: {stable: true, anchors_pull: false, column.open_gap: 300, q_g: 500 kN/m, t_g: 15,
                 h_g: 200, k_steel: 1, f_yg: 250 MPa},
         demand: 25.0 MPa, status: pass}
      - {name: The anchors' pull fails it,
         given: {stable: true, anchors_pull: true, T: 300 kN, anchors.count: 8,
                 column.open_gap: 300, q_g: 500 kN/m, t_g: 15, h_g: 200, k_steel: 1, f_yg: 250 MPa},
         demand: 200.0 MPa, status: fail}
      - {name: One section has no gap,
         given: {stable: true},
         status: not_applicable}
      - {name: A base that overturns is not judged,
         given: {stable: false, column.open_gap: 300},
         status: not_applicable}
      - {name: Anchors that pull little leave the bearing to govern,
         given: {stable: true, anchors_pull: true, T: 10 kN, anchors.count: 4, column.open_gap: 300,
                 q_g: 500 kN/m, t_g: 15, h_g: 200, k_steel: 1, f_yg: 250 MPa},
         demand: 25.0 MPa, status: pass}
