# The section of a column or pedestal: its sizes, its bars, and how its materials strain.
elements: [rc_column, slab_base, gusseted_base]

parameters:
  least_strain_share:
    is: 0.75
    symbol: k_eps
    label: Share of the least strain that is taken off the greatest, where all is compressed
    range: [0.5, 1]
    source: {clause: "39.1", evidence: text}

steps:
  P_col: {is: load.axial, symbol: P_u, label: Axial force}
  V_x_col: {is: load.shear, symbol: V_x, label: Shear along the depth}
  V_y_col: {is: load.shear_minor, symbol: V_y, label: Shear across the depth}
  f_y_col: {is: rebar_strength(rebar_col), symbol: f_y, label: Characteristic strength of the bars}
  f_yd_col: {is: rebar_design_stress(f_y_col), symbol: f_yd, label: Design stress of the bars}
  f_cd_col:
    is: concrete_design_stress(f_ck_col)
    symbol: f_cd
    label: Greatest design stress in the concrete
  A_g_col: {is: b_col * D_col, symbol: A_g, label: Gross area of the section}
  A_s_col: {is: cage.steel_area, symbol: A_s}
  A_sc_col: {is: cage.placed_area, symbol: A_sc}
  A_c_col: {is: A_g_col - A_sc_col, symbol: A_c, label: Area of the concrete}
  phi_t_col: {is: cage.tie, symbol: phi_t}
  s_v_col: {is: cage.tie_spacing, symbol: s_v}
  phi_1_col: {is: cage.corner_bar, symbol: phi_1}
  phi_2_col: {is: cage.side_bar, symbol: phi_2}
  phi_max_col: {is: cage.largest_bar, symbol: phi_max}
  phi_min_col: {is: cage.smallest_bar, symbol: phi_min}
  n_b_col: {is: cage.on_width, symbol: n_b}
  n_D_col: {is: cage.on_depth, symbol: n_D}
  A_1_col: {is: pi * phi_1_col^2 / 4, symbol: A_1, label: Area of a corner bar}
  A_2_col: {is: pi * phi_2_col^2 / 4, symbol: A_2, label: Area of a bar between the corners}
  d_1_col:
    is: c_nom_col + phi_t_col + phi_1_col / 2
    symbol: d_1
    label: From a face to the centre of a corner bar
  d_2_col:
    is: c_nom_col + phi_t_col + phi_2_col / 2
    symbol: d_2
    label: From a face to the centre of a bar between the corners

  # For the rules that take each axis in turn.
  h_axis_col:
    is: D_col if axis.is_major else b_col
    symbol: h
    label: Side in the plane of bending
  b_axis_col: {is: b_col if axis.is_major else D_col, symbol: b_f, label: Breadth of the face}
  n_axis_col:
    is: n_b_col if axis.is_major else n_D_col
    symbol: n_f
    label: Bars on the face

  concrete_curve_col:
    is: concrete_curve(f_cd_col, concrete_peak_strain, concrete_crushing_strain, least_strain_share)
    label: Stress and strain in the concrete
  steel_curve_col:
    is:
      - when: is_deformed(rebar_col)
        then: >
          steel_curve(rebar_modulus, f_yd_col,
          0.8, inelastic_strain(0.8), 0.85, inelastic_strain(0.85), 0.9, inelastic_strain(0.9),
          0.95, inelastic_strain(0.95), 0.975, inelastic_strain(0.975), 1, inelastic_strain(1))
      - otherwise: yielding_curve(rebar_modulus, f_yd_col)
    label: Stress and strain in the bars
  section_col:
    is: >
      column_section(b_col, D_col, n_b_col, n_D_col, A_1_col, d_1_col, A_2_col, d_2_col,
      concrete_curve_col, steel_curve_col)
    label: The reinforced section
