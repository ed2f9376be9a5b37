elements: [slab_base, gusseted_base, pocket_base]
only_with: [column.length, column.effective_length, seismic.frame, seismic.frame_minor]

sources:
  column_curves: {clause: 7.1.2.1, evidence: secondary}
  buckling_classes: {clause: Table 10, evidence: secondary}
  lateral_buckling: {clause: 8.2.2, evidence: secondary}
  beam_columns: {clause: 9.3.2.2, evidence: text}

formulas:
  buckling_parameter:
    of: [x, alpha]
    is: 0.5 * (1 + alpha * (x - 0.2) + x^2)
    symbol: phi
    symbols: {x: lambda}
    label: Buckling parameter
    source: column_curves
  buckling_reduction:
    of: [x, phi]
    is: min(1, 1 / (phi + sqrt(phi^2 - x^2)))
    symbol: chi
    symbols: {x: lambda}
    label: Stress reduction factor
    source: column_curves

steps:
  f_member: {is: f_col, label: Stress that the buckling factors reduce}
  is_narrow:
    is: stanchion.rolled and D_col / B_col > 1.2 and t_fcol <= 40 mm
    label: The section is rolled, deep and not thick
    source: buckling_classes
  alpha_z:
    is:
      - {label: Curve c, when: is_plated, then: 0.49}
      - {label: Curve a, when: is_narrow, then: 0.21}
      - {label: Curve c, when: is_i and not stanchion.rolled and t_fcol > 40 mm, then: 0.49}
      - {label: Curve b, otherwise: 0.34}
    label: Imperfection factor, major axis
    source: buckling_classes
  alpha_y:
    is:
      - {label: Curve c, when: is_plated, then: 0.49}
      - {label: Curve b, when: is_narrow or not is_i, then: 0.34}
      - {label: Curve d, when: not stanchion.rolled and t_fcol > 40 mm, then: 0.76}
      - {label: Curve c, otherwise: 0.49}
    label: Imperfection factor, minor axis
    source: buckling_classes
  lambda_z: {is: slenderness_z * sqrt(f_ycol / E) / pi, label: "Non-dimensional slenderness, major axis"}
  lambda_y: {is: slenderness_y * sqrt(f_ycol / E) / pi, label: "Non-dimensional slenderness, minor axis"}
  phi_z: {is: "buckling_parameter(lambda_z, alpha_z)", label: "Buckling parameter, major axis"}
  phi_y: {is: "buckling_parameter(lambda_y, alpha_y)", label: "Buckling parameter, minor axis"}
  chi_z: {is: "buckling_reduction(lambda_z, phi_z)", label: "Stress reduction factor, major axis"}
  chi_y: {is: "buckling_reduction(lambda_y, phi_y)", label: "Stress reduction factor, minor axis"}
  P_dz: {is: chi_z * A_eff * f_member, label: Strength in major-axis buckling}
  P_dy: {is: chi_y * A_eff * f_member, label: Strength in minor-axis buckling}
  n_zcol: {is: N_col / P_dz, symbol: n_z, label: "Axial ratio, major axis"}
  n_ycol: {is: N_col / P_dy, symbol: n_y, label: "Axial ratio, minor axis"}

  I_tcol:
    is: >
      (2 * B_col * t_fcol^3 + (D_col - 2 * t_fcol) * t_wcol^3
       + (2 * b_pcol * t_pcol^3 if is_plated else 0)) / 3
    symbol: I_t
    label: Torsion constant
  N_LT: {is: pi^2 * E * I_ycol / KL_t^2, label: Elastic critical load over the torsional length}
  M_cr:
    is: sqrt(N_LT * (76900 MPa * I_tcol + N_LT * (D_col - t_fcol)^2 / 4))
    label: Elastic critical moment
    source: lateral_buckling
  Z_bz: {is: Z_pz if is_stocky else Z_eff, symbol: Z_b, label: Modulus that the class allows}
  lambda_LT:
    is: sqrt(min(Z_bz, 1.2 * Z_ez) * f_ycol / M_cr) if is_i else 0
    label: Slenderness in lateral-torsional buckling
    source: lateral_buckling
  alpha_LT:
    is: 0.21 if stanchion.rolled and not is_plated else 0.49
    label: Imperfection factor in lateral-torsional buckling
    source: lateral_buckling
  phi_LT: {is: "buckling_parameter(lambda_LT, alpha_LT)", label: "Buckling parameter, in bending"}
  chi_LT: {is: "buckling_reduction(lambda_LT, phi_LT)", label: "Stress reduction factor, in bending"}
  M_dLT:
    is: min(M_dz, chi_LT * Z_bz * f_member) if lambda_LT >= 0.4 else M_dz
    symbol: M_d_LT
    label: Major-axis bending strength, with lateral-torsional buckling
    source: lateral_buckling

  K_z:
    is: 1 + min(lambda_z - 0.2, 0.8) * n_zcol
    label: Amplification of the major-axis moment
    source: beam_columns
  K_y:
    is: 1 + min(lambda_y - 0.2, 0.8) * n_ycol
    label: Amplification of the minor-axis moment
    source: beam_columns
  K_LT:
    is: 1 - 0.1 * min(lambda_LT, 1) * n_ycol / (C_m - 0.25)
    label: Factor on the major-axis moment in minor-axis buckling
    source: beam_columns
  u_ycol:
    is: n_ycol + K_y * C_m * m_ycol + K_LT * m_zcol
    symbol: u_y
    label: Interaction in minor-axis buckling
  u_zcol:
    is: n_zcol + 0.6 * K_y * C_m * m_ycol + K_z * C_m * m_zcol
    symbol: u_z
    label: Interaction in major-axis buckling
    source: beam_columns
  u_compression:
    is: max(n_ycol, n_zcol, u_ycol, u_zcol) if M_zmax + M_ymax > 0 else max(n_ycol, n_zcol)
    symbol: u_c
    label: Interaction in compression

rules:
  column.slenderness: {replaces: common, source: greatest_slenderness}
  column.far-end: {replaces: common, source: section_strength}
  column.buckling:
    title: Buckling of the column
    source: {clause: 9.3.2, evidence: text}
    formula: [u_ycol, u_zcol, P_dy, M_dLT, u_tension]
    for_each: stanchion
    whole: true
    when: member_is_loaded
    check: u_member <= 1
    help: Use a heavier or wider column, or brace it.
