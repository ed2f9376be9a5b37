# The proportions, bars and ties of a column or pedestal.
elements: [rc_column, slab_base, gusseted_base]

sources:
  column_bars: {clause: 26.5.3.1, evidence: text}
  column_ties: {clause: 26.5.3.2, evidence: text}

steps:
  b_least_col: {is: "min(b_col, D_col)", symbol: b_min, label: Lesser side}

rules:
  rc-column.slenderness:
    title: Unsupported length of the concrete column
    source: {clause: "25.3", evidence: text}
    for_each: cage_axis
    whole: true
    steps:
      l_e: {is: l_ex_col if axis.is_major else l_ey_col, label: Effective length in this plane}
      l_max:
        is:
          - label: One end is taken as unrestrained
            when: l_e >= 2 * l_col
            then: min(60 * b_least_col, 100 * b_axis_col^2 / h_axis_col)
          - otherwise: 60 * b_least_col
        label: Greatest unsupported length
    formula: l_max
    check: l_col <= l_max
    at: cage.width
    help: Enlarge the section, or restrain the column along its length.

  rc-column.min-steel:
    title: Least main steel in the concrete column
    source: column_bars
    for_each: cage
    detailing: true
    steps:
      sigma_min: cage.least_stress
      sigma_max: cage.greatest_stress
      stands_unreinforced:
        is: >
          max(l_ex_col, l_ey_col) <= 3 * b_least_col
          and sigma_min >= 0 and sigma_max <= 0.45 * f_ck_col
        label: It is a pedestal that needs no bars for its strength
      A_req:
        is: P_c_col / (0.4 * f_ck_col * (1 - 0.008) + 0.67 * f_y_col * 0.008)
        label: Area of section that the axial force needs, with the least steel
      A_nom: {is: 0.0015 * A_g_col, label: Nominal steel}
      A_full: {is: 0.008 * A_g_col, label: Least steel on the gross area}
      A_min:
        is:
          - when: stands_unreinforced
            then: A_nom
          - otherwise: max(min(A_full, 0.008 * A_req), A_nom)
        label: Least area of main bars
      relies_on_spare_area:
        is: not stands_unreinforced and A_s_col < A_full
        label: The bars suffice only because the section is larger than the force needs
    formula: [A_min, A_full, A_req, A_nom]
    check: A_s_col >= A_min
    warn_when: relies_on_spare_area
    # What the clause itself would fail is never put down to practice.
    practice_when: >
      A_s_col >= A_nom if stands_unreinforced else A_s_col < A_nom and A_s_col >= 0.008 * A_req
    notes:
      - when: relies_on_spare_area and A_s_col >= A_min
        say: >-
          It is under 0.8 % of the gross area, which is allowed only because the section is
          larger than the axial force needs.
    at: cage.bars
    help: Use more or larger bars.

  rc-column.max-steel:
    title: Greatest main steel in the concrete column
    source: column_bars
    for_each: cage
    steps:
      A_max: {is: 0.06 * A_g_col, label: Greatest area of main bars}
    formula: A_max
    check: A_s_col <= A_max
    at: cage.bars
    help: Enlarge the section, and use less steel.

  rc-column.bar-size:
    title: Size of the concrete column's bars
    source: column_bars
    for_each: cage
    check: phi_min_col >= 12 mm
    at: cage.bars
    help: Use larger bars.

  rc-column.bar-spacing:
    title: Spacing of the bars round the concrete column
    source: column_bars
    for_each: cage_axis
    whole: true
    steps:
      s: {is: (b_axis_col - 2 * d_1_col) / (n_axis_col - 1), label: Spacing of the bars on a face}
    formula: s
    check: s <= 300 mm
    at: cage.bars
    help: Put more bars on the face.

  rc-column.bar-fit:
    title: Room for the bars on a face of the concrete column
    source: {clause: 26.3.2, evidence: text}
    for_each: cage_axis
    whole: true
    steps:
      s_min: {is: "least_bar_gap(phi_max_col, h_agg_col)", label: Least clear distance between bars}
      b_req:
        is: 2 * phi_1_col + (n_axis_col - 2) * phi_2_col + (n_axis_col - 1) * s_min
        label: Breadth that the bars of a face need
      b_in: {is: b_axis_col - 2 * (c_nom_col + phi_t_col), label: Breadth inside the ties}
    formula: [b_req, b_in]
    check: b_req <= b_in
    at: cage.bars
    help: Use fewer and larger bars, move some to the other faces, or enlarge the section.

  rc-column.tie-size:
    title: Size of the ties
    source: column_ties
    for_each: cage
    steps:
      phi_t_min: {is: "max(phi_max_col / 4, 6 mm)", label: Least diameter of the ties}
    formula: phi_t_min
    check: phi_t_col >= phi_t_min
    at: cage.ties
    help: Use larger ties.

  rc-column.tie-pitch:
    title: Pitch of the ties
    source: column_ties
    for_each: cage
    steps:
      s_max: {is: "min(b_least_col, 16 * phi_min_col, 300 mm)", label: Greatest pitch of the ties}
    formula: s_max
    check: s_v_col <= s_max
    provided: phi_t_col > 0
    at: cage.ties
    help: Space the ties closer.

not_covered:
  - say: Cross-ties to the bars between the corners of a concrete column or pedestal
    when: max(n_b_col, n_D_col) > max(cage.tie_legs, 2)
