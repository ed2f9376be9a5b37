elements: [slab_base, gusseted_base, pocket_base, column_splice]

sources:
  column_bending: {clause: 8.2.1.2, evidence: text}
  column_shear: {clause: "8.4", evidence: secondary}
  section_strength: {clause: 9.3.1, evidence: text}
  reduced_moments: {clause: 9.3.1.2, evidence: text}

formulas:
  plastic_ratio:
    of: [M_1, M_2]
    is: sqrt(power(M_2 / (k_ny * M_dy), max(1, 5 * n_col)) + (M_1 / (k_nz * M_dv))^2)
    label: Interaction of the moments on a plastic or compact I, under axial force
    source: {clause: 9.3.1.1, evidence: text}
  section_ratio:
    replaces: common
    is:
      - label: A plastic or compact I with no holes
        when: limit_state and M_1 + M_2 > 0 and is_i and is_stocky and not stanchion.has_holes and n_col < 1
        then: min(stress_sum(M_1, M_2), max(n_col, plastic_ratio(M_1, M_2)))
      - otherwise: stress_sum(M_1, M_2)

steps:
  Z_pz:
    is:
      - {when: is_listed, then: n_piece * stanchion.plastic_modulus}
      - {when: is_tube, then: (D_col^3 - D_bore^3) / 6}
      - otherwise: B_col * t_fcol * (D_col - t_fcol) + n_web * t_wcol * d_col^2 / 4
    label: Major-axis plastic modulus
  Z_py:
    is:
      - {when: is_paired, then: "unchecked('the minor axis of a compound column is not covered')"}
      - {when: is_tube, then: Z_pz}
      - label: A box, less what any rounded corners lose
        when: is_box
        then: >
          t_fcol * B_col^2 / 2 + d_col * t_wcol * (B_col - t_wcol)
          - (B_col * t_fcol + d_col * t_wcol - A_bare / 2) * B_col
      - otherwise: t_fcol * B_col^2 / 2 + (D_col - 2 * t_fcol) * t_wcol^2 / 4
    label: Minor-axis plastic modulus
  r_1col:
    is: max(N_col, 0) / (d_col * t_wcol * f_col)
    symbol: r_1
    label: Axial force over the web's strength
  compact_limit:
    is:
      - {when: is_tube, then: 52 * epsilon_col^2}
      - {when: is_box, then: 33.5 * epsilon_col}
      - otherwise: (10.5 if stanchion.rolled else 9.4) * epsilon_col
    label: Greatest width over thickness that is compact
    source: section_classes
  is_stocky:
    is: >
      not (is_plated or is_paired or web_is_thin) and wall_ratio <= compact_limit
      and (not is_i or web_ratio <= max(105 / (1 + 1.5 * r_1col), 42) * epsilon_col)
    label: The section is plastic or compact
    source: section_classes

  f_col:
    replaces: common
    is: f_ycol / gamma_m0
    symbol: f_d
    label: Design yield stress
    source: section_strength
  f_net:
    replaces: common
    is: 0.9 * f_u / gamma_m1
    label: Design stress in rupture
    source: {clause: 6.3.1, evidence: text}
  f_tcol: {replaces: common, is: "min(f_col, f_net)", symbol: f_td, label: Design stress in tension}
  M_dz:
    replaces: common
    is: (min(Z_pz, 1.2 * Z_ez) if is_stocky else Z_eff) * f_col
    source: column_bending
  M_dy:
    replaces: common
    is: (min(Z_py, 1.2 * Z_ey) if is_stocky else Z_ey) * f_col
    source: column_bending
  V_dz: {replaces: common, is: A_vz * tau_bcol / gamma_m0, source: column_shear}
  M_fdcol:
    is: (Z_pz - A_vz * (D_col if stanchion.rolled else d_col) / 4) * f_col
    symbol: M_fd
    label: Bending strength without the shear area
    source: {clause: 9.2.2, evidence: text}
  M_dv:
    replaces: common
    is:
      - when: limit_state and V > 0.6 * V_dz and is_stocky and not is_tube
        then: M_dz - min(1, (2 * V / V_dz - 1)^2) * max(M_dz - M_fdcol, 0)
      - otherwise: M_dz
  a_web:
    is: min(0.5, 1 - 2 * B_col * t_fcol / A_col)
    symbol: a_w
    label: The web's share of the area
    source: reduced_moments
  k_nz:
    is: min(1, 1.11 * (1 - n_col) if stanchion.rolled else (1 - n_col) / (1 - 0.5 * a_web))
    label: Share of the major-axis strength that the axial force leaves
    source: reduced_moments
  k_ny:
    is:
      - when: stanchion.rolled
        then: min(1, 1.56 * (1 - n_col) * (n_col + 0.6)) if n_col > 0.2 else 1
      - otherwise: 1 - (max(n_col - a_web, 0) / (1 - a_web))^2
    label: Share of the minor-axis strength that the axial force leaves
    source: reduced_moments
  sigma_flange:
    replaces: common
    is:
      - when: limit_state
        then: (M / M_dz + (M_y / M_dy if M_y > 0 else 0)) * f_col - P / A_col
      - otherwise: M_zcol / Z_eff + (M_ycol / Z_ey if M_ycol > 0 else 0) - N_col / A_col

rules:
  column.shear: {replaces: common, source: column_shear}
  column.strength:
    replaces: common
    source: section_strength
    formula: [stress_sum, plastic_ratio, n_col, M_dz, M_dy]
  column.net-section:
    replaces: common
    elements: column_splice
    source: {clause: 6.3.1 and 8.2.1.4, basis: practice, evidence: secondary}
