elements: [slab_base, gusseted_base, pocket_base, column_splice]

sources:
  permissible_bending: {clause: 11.4.1, evidence: text}
  permissible_shear: {clause: 11.4.2, evidence: text}
  combined_stresses: {clause: 11.5.2 and 11.5.3, evidence: text}

steps:
  f_col:
    replaces: is800_2007
    is: 0.6 * f_ycol
    symbol: f_ac
    label: Permissible direct stress
    source: combined_stresses
  f_tcol: {replaces: is800_2007, is: f_col, symbol: f_at, label: Permissible direct tension}
  f_net:
    replaces: is800_2007
    is: 0.69 * 0.9 * f_u / gamma_m1
    label: Permissible tension on the net section
    source: tension_members
  f_bcol: {replaces: common, is: (0.66 if is_stocky else 0.60) * f_ycol, source: permissible_bending}
  M_dz: {replaces: is800_2007, is: Z_eff * f_bcol, source: permissible_bending}
  M_dy: {replaces: is800_2007, is: Z_ey * f_bcol, source: permissible_bending}
  V_dz:
    replaces: is800_2007
    is: k_steel * A_vz * min(shear_stress(f_ycol), 0.7 * tau_bcol)
    source: permissible_shear

rules:
  column.shear: {replaces: is800_2007, source: permissible_shear}
  column.strength:
    replaces: is800_2007
    source: combined_stresses
    formula: [stress_sum, n_col, M_dz, M_dy]
