# The strength of a column or pedestal under axial force, bending and shear.
elements: [rc_column, slab_base, gusseted_base]

sources:
  short_columns: {clause: 25.1.2, evidence: text}
  axial_columns: {clause: "39.3", evidence: text}
  biaxial_bending: {clause: "39.6", evidence: text}
  additional_moments: {clause: 39.7.1, evidence: text}
  reduced_additional_moments: {clause: 39.7.1.1, evidence: text}

parameters:
  balanced_steel_strain:
    is: 0.002
    symbol: epsilon_sb
    label: Tensile strain of the outermost bars at the balanced load
    range: [0.001, 0.004]
    source: reduced_additional_moments

formulas:
  least_eccentricity:
    symbol: e_min
    of: [l, h]
    is: max(l / 500 + h / 30, 20 mm)
    label: Least eccentricity
    source: {clause: "25.4", evidence: text}
  is_slender_column:
    of: [l_e, h]
    is: l_e / h >= 12
    label: The column is slender
    source: short_columns
  additional_moment:
    symbol: M_a
    of: [k, P_u, l_e, h]
    is: k * P_u * h / 2000 * (l_e / h)^2
    label: Additional moment in a slender column
    source: additional_moments
  additional_moment_factor:
    symbol: k
    of: [P_u, P_uz, P_b]
    is:
      - when: P_u <= P_b
        then: 1
      - otherwise: max((P_uz - P_u) / (P_uz - P_b), 0)
    label: Factor on the additional moment
    source: reduced_additional_moments

steps:
  P_c_col: {is: "max(P_col, 0)", symbol: P_c, label: Axial compression}
  e_x_col:
    is: least_eccentricity(l_col, D_col)
    symbol: e_min_x
    label: Least eccentricity about the major axis
  e_y_col:
    is: least_eccentricity(l_col, b_col)
    symbol: e_min_y
    label: Least eccentricity about the minor axis
  slender_x_col:
    is: is_slender_column(l_ex_col, D_col)
    label: The column is slender about its major axis
  slender_y_col:
    is: is_slender_column(l_ey_col, b_col)
    label: The column is slender about its minor axis
  is_axially_loaded:
    is: >
      P_col > 0 and not slender_x_col and not slender_y_col
      and e_x_col <= 0.05 * D_col and e_y_col <= 0.05 * b_col
      and M_x_col <= P_col * e_x_col and M_y_col <= P_col * e_y_col
    label: The column is short and axially loaded
    source: axial_columns
  M_ex_col:
    is: P_c_col * e_x_col
    symbol: M_ex
    label: Moment of the least eccentricity about the major axis
  M_ey_col:
    is: P_c_col * e_y_col
    symbol: M_ey
    label: Moment of the least eccentricity about the minor axis
  M_ix_col:
    is: c_x_col * M_x_col if slender_x_col else M_x_col
    symbol: M_ix
    label: Initial moment about the major axis
  M_iy_col:
    is: c_y_col * M_y_col if slender_y_col else M_y_col
    symbol: M_iy
    label: Initial moment about the minor axis
  raised_x_col: {is: M_ex_col > M_ix_col, label: The least eccentricity raises the major moment}
  raised_y_col: {is: M_ey_col > M_iy_col, label: The least eccentricity raises the minor moment}
  # The least eccentricity acts about one axis at a time. A turn in which it adds nothing is
  # covered by the other.
  section_may_govern:
    is: end_may_govern and (raised_x_col or not raised_y_col if axis.is_major else raised_y_col)
    label: This section, with the least eccentricity about this axis, may govern
  V_u_col: {is: abs(V_x_col) if axis.is_major else abs(V_y_col), symbol: V_u, label: Shear force}

rules:
  rc-column.strength:
    title: Axial force and bending in the concrete column
    source: {clause: "39", evidence: text}
    takes: [compression, uplift, moment, moment_minor]
    for_each: cage_section
    whole: true
    when: section_may_govern
    steps:
      P_uz:
        is: 0.45 * f_ck_col * A_c_col + 0.75 * f_y_col * A_sc_col
        label: Resistance to axial force alone
        source: biaxial_bending
      P_bx:
        is: balanced_load(section_col, balanced_steel_strain)
        label: Balanced load about the major axis
      P_by:
        is: balanced_load_minor(section_col, balanced_steel_strain)
        label: Balanced load about the minor axis
      k_x:
        is: additional_moment_factor(P_c_col, P_uz, P_bx)
        label: Factor on the additional moment about the major axis
      k_y:
        is: additional_moment_factor(P_c_col, P_uz, P_by)
        label: Factor on the additional moment about the minor axis
      M_ax:
        is: additional_moment(k_x, P_c_col, l_ex_col, D_col)
        label: Additional moment about the major axis
      M_ay:
        is: additional_moment(k_y, P_c_col, l_ey_col, b_col)
        label: Additional moment about the minor axis
      M_0x:
        is: M_ex_col if axis.is_major and raised_x_col else M_ix_col
        label: Major moment, with the least eccentricity if it is taken about this axis
      M_0y:
        is: M_ey_col if not axis.is_major and raised_y_col else M_iy_col
        label: Minor moment, with the least eccentricity if it is taken about this axis
      M_ux:
        is: max(M_0x + M_ax, M_x_col) if slender_x_col else M_0x
        label: Design moment about the major axis
      M_uy:
        is: max(M_0y + M_ay, M_y_col) if slender_y_col else M_0y
        label: Design moment about the minor axis
      P_uR:
        is: 0.4 * f_ck_col * A_c_col + 0.67 * f_y_col * A_sc_col
        label: Resistance of a short, axially loaded column
        source: axial_columns
      u_s:
        is: section_utilisation(section_col, P_col, M_ux, M_uy)
        label: Load over resistance, by strain compatibility
        source: {clause: "39.1", evidence: text}
      P_1: {is: 0.2 * P_uz, label: Axial force up to which the exponent is 1}
      P_2: {is: 0.8 * P_uz, label: Axial force from which the exponent is 2}
      u_c:
        is: contour_utilisation(section_col, P_col, M_ux, M_uy, P_1, 1, P_2, 2)
        label: Load over resistance, by the load contour
        source: biaxial_bending
      is_biaxial:
        is: P_col > 0 and M_ux > 0 and M_uy > 0
        label: The column is compressed, and bent about both axes
      u:
        is:
          - label: Axially loaded
            when: is_axially_loaded
            then: P_col / P_uR
          - label: Either method is allowed
            when: is_biaxial
            then: min(u_s, u_c)
          - otherwise: u_s
        label: Load over resistance
    formula: [P_uR, P_uz, least_eccentricity, additional_moment, additional_moment_factor]
    check: u <= 1
    notes:
      - when: is_axially_loaded
        say: It is short and axially loaded, so the formula of 39.3 applies.
      - when: not is_axially_loaded and is_biaxial and u_c < u_s
        say: The load contour of 39.6 allows more than strain compatibility, and is used.
      - when: not is_axially_loaded and axis.is_major and raised_x_col
        say: The least eccentricity acts about the major axis.
      - when: not is_axially_loaded and not axis.is_major
        say: The least eccentricity acts about the minor axis.
      - when: P_col > 0 and (slender_x_col or slender_y_col)
        say: It is slender, so it takes an additional moment.
    at: cage.bars
    help: Use more or larger bars, a larger section, or stronger concrete.

  rc-column.shear:
    title: Shear in the concrete column
    source: {clause: "40.4", evidence: text}
    takes: [shear, shear_minor]
    for_each: cage_axis
    whole: true
    when: V_u_col > 0
    steps:
      d: {is: h_axis_col - d_1_col, label: Effective depth}
      A_st: {is: 2 * A_1_col + (n_axis_col - 2) * A_2_col, label: Area of the bars on one face}
      p_t: {is: 100 * A_st / (b_axis_col * d), label: Percentage of tension steel}
      tau_c:
        is: concrete_shear_strength(f_ck_col, p_t)
        label: Design shear strength of the concrete
      delta:
        is: min(1 + 3 * P_col / (A_g_col * f_ck_col), 1.5)
        label: Gain from axial compression
        source: {clause: 40.2.2, evidence: text}
      V_uc:
        is:
          - label: It is not counted under axial tension
            when: P_col < 0
            then: 0
          - otherwise: delta * tau_c * b_axis_col * d
        unit: kN
        label: Shear carried by the concrete
      A_sv: cage.tie_area
      f_yv: {is: link_strength(link_rebar_col), label: Characteristic strength of the ties}
      V_us:
        is: rebar_design_stress(f_yv) * A_sv * d / s_v_col if A_sv > 0 else 0
        unit: kN
        label: Shear carried by the ties
      tau_c_max: {is: greatest_shear_stress(f_ck_col), label: Greatest shear stress}
      V_max: {is: tau_c_max * b_axis_col * d, label: "Greatest shear, even with ties"}
      V_uR: {is: "min(V_uc + V_us, V_max)", label: Shear resistance}
    formula: [V_uR, V_uc, V_us, delta]
    check: V_u_col <= V_uR
    practice_when: P_col < 0 and V_u_col <= min(tau_c * b_axis_col * d + V_us, V_max)
    at: cage.ties
    help: Use larger or closer ties, or a larger section.

links:
  link.column-section:
    title: the concrete column's section under axial force and bending
    for_each: cage_section
    when: section_may_govern
    rules: [rc-column.strength]
  link.column-shear:
    title: the concrete column in shear
    for_each: cage_axis
    when: V_u_col > 0
    rules: [rc-column.shear]
