# The column's section at a base or a splice. The stresses here are those of working stress before
# 2007, and an edition replaces what it does otherwise.
elements: [slab_base, gusseted_base, pocket_base, column_splice]

sources:
  column_stresses: {topic: stresses in columns, evidence: unconfirmed}
  shear_buckling: {standard: "IS 800:2007", clause: 8.4.2.2, evidence: secondary}

formulas:
  stress_sum:
    of: [M_1, M_2]
    is: n_col + M_1 / M_dv + M_2 / M_dy if M_2 > 0 else n_col + M_1 / M_dv
    label: Sum of the ratios of axial force and each moment
  section_ratio:
    of: [M_1, M_2]
    is: stress_sum(M_1, M_2)
    label: Interaction of axial force and moments on the section
  column_force:
    of: force
    is: force if k_steel == 1 else force / k_steel
    label: A force, divided by any increase of stress for wind or earthquake

steps:
  column_is_described:
    is: given(stanchion.web_thickness)
    label: The column is more than a bare outline
  column_is_checked:
    is: column_is_described and not load.stability
    label: The column is described, and the load is not one for stability alone
  N_col: {is: column_force(P), symbol: N, label: "Axial force, over the increase for wind"}
  M_zcol: {is: column_force(M), symbol: M_zc, label: "Major-axis moment, over that increase"}
  M_ycol: {is: column_force(M_y), symbol: M_yc, label: "Minor-axis moment, over that increase"}

  f_col: {is: 0.6 * f_ycol, symbol: f_ac, label: Limit of direct stress, source: column_stresses}
  f_tcol: {is: f_col, symbol: f_at, label: Limit of direct tension}
  f_bcol: {is: 0.66 * f_ycol, symbol: f_ab, label: Limit of bending stress, source: column_stresses}
  M_dz: {is: Z_eff * f_bcol, label: Major-axis bending strength}
  M_dy: {is: Z_ey * f_bcol, label: Minor-axis bending strength}
  M_dv: {is: M_dz, label: Major-axis bending strength under this shear}
  n_col:
    is:
      - when: walls_are_slender
        then: unchecked('a flange or wall of the column is slender')
      - {label: Compression, when: N_col >= 0, then: N_col / (A_eff * f_col)}
      - {label: Tension, otherwise: -N_col / (A_col * f_tcol)}
    symbol: n
    label: Axial force over the section's strength

  tau_cr:
    is: 5.35 * pi^2 * E / (10.92 * web_ratio^2)
    label: Elastic critical shear stress of the web
    source: shear_buckling
  lambda_wcol:
    is: sqrt(f_ycol / (sqrt(3) * tau_cr))
    symbol: lambda_w
    label: Slenderness of the web in shear
  tau_ycol: {is: f_ycol / sqrt(3), symbol: tau_y, label: Yield stress in shear}
  tau_bcol:
    is:
      - {when: not web_is_thin, then: tau_ycol}
      - {when: lambda_wcol < 1.2, then: (1 - 0.8 * (lambda_wcol - 0.8)) * tau_ycol}
      - otherwise: tau_ycol / lambda_wcol^2
    symbol: tau_b
    label: Shear stress at which the web yields or buckles
    source: shear_buckling
  V_dz:
    is: k_steel * A_vz * min(shear_stress(f_ycol), 0.7 * tau_bcol)
    label: Shear strength along the web
    source: column_stresses
  V_dy: {is: k_steel * A_vy * shear_stress(f_ycol), label: Shear strength across the web}

  sigma_flange:
    is: M_zcol / Z_eff + (M_ycol / Z_ey if M_ycol > 0 else 0) - N_col / A_col
    symbol: sigma_t
    label: Greatest tension in a flange, on the gross section
  f_net: {is: f_tcol, symbol: f_tn, label: Limit of tension on the net section}

rules:
  column.shear:
    title: Shear in the column
    source: column_stresses
    formula: [V_dz, V_dy]
    for_each: stanchion
    whole: true
    when: column_is_checked and H > 0
    steps:
      across:
        is: not is_tube and V_y > 0 and V_y / V_dy > V / V_dz
        label: Shear across the web governs
      V_col:
        is: [{when: is_tube, then: H}, {when: across, then: V_y}, {otherwise: V}]
        symbol: V_c
        label: Shear in the column
    check: V_col <= (V_dy if across else V_dz)
    help: Use a column with a thicker web, or thicker flanges for shear across it.

  column.strength:
    title: Strength of the column's section
    source: column_stresses
    formula: [stress_sum, n_col, M_dz, M_dy]
    for_each: stanchion
    whole: true
    when: column_is_checked
    steps:
      u_section:
        is: section_ratio(M_zcol, M_ycol)
        symbol: u
        label: Interaction of axial force and moments in the column
    check: u_section <= 1
    help: Use a heavier column, or a stronger steel.

  column.net-section:
    title: The column's flange at its holes
    elements: column_splice
    source: {topic: net section of a flange in tension, basis: practice, evidence: secondary}
    formula: [sigma_flange, f_net]
    for_each: stanchion
    whole: true
    when: column_is_checked and given(fasteners) and sigma_flange > 0
    steps:
      B_net: {is: "max(B_col - n_h * d_h, 0)", symbol: B_n, label: Net width of the flange}
    check: sigma_flange <= f_net * B_net / B_col
    help: Use fewer or smaller holes across the flange, or a heavier column.

links:
  link.column-section:
    title: the column's section
    for_each: stanchion
    when: column_is_checked
    rules: [column.strength]
  link.column-shear:
    title: the column in shear
    for_each: stanchion
    when: column_is_checked and H > 0
    rules: [column.shear]
  link.column-holes:
    title: the column's flange at its holes
    elements: column_splice
    for_each: stanchion
    when: column_is_checked and given(fasteners) and sigma_flange > 0
    rules: [column.net-section]

not_covered:
  - {say: "The column itself, which is given as a bare outline", for_each: stanchion,
     when: not column_is_described}
  - {say: Torsion in the column, for_each: stanchion, when: column_is_described and M_t > 0}
