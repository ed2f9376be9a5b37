elements: [slab_base, gusseted_base, pocket_base]
only_with: [column.length, column.effective_length, seismic.frame, seismic.frame_minor]

sources:
  beam_columns: {topic: combined axial compression and bending, evidence: unconfirmed}
  lateral_buckling: {topic: lateral buckling of beams, evidence: secondary}

formulas:
  critical_stress:
    of: s
    is: pi^2 * E / s^2
    label: Elastic critical stress at a slenderness
  amplified:
    of: [m, s]
    is: m / (1 - N_col / (0.6 * A_eff * critical_stress(s)))
    label: A bending ratio, raised for the axial force
    source: beam_columns

steps:
  sigma_acol:
    is: 0.6 * f_ycol / (1 + (f_ycol / critical_stress(slenderness))^1.4)^(1 / 1.4)
    symbol: sigma_ac
    label: Permissible stress in the column as a strut
    source: {topic: compressive stress in struts, evidence: secondary}
  k_cb:
    is: 1.2 if t_fcol <= 2 * t_wcol and web_ratio <= 1344 / sqrt(f_ycol / 1 MPa) else 1
    label: Increase for a section with a stout web
    source: lateral_buckling
  f_cb:
    is: >
      k_cb * 2650000 MPa * (r_ycol / KL_t)^2
      * sqrt(1 + (KL_t * t_fcol / (r_ycol * D_col))^2 / 20)
    label: Elastic critical stress in bending
    source: lateral_buckling
  M_dLT:
    is: M_dz / (1 + (f_ycol / f_cb)^1.4)^(1 / 1.4) if is_i else M_dz
    symbol: M_d_LT
    label: Major-axis bending strength, with lateral buckling
    source: lateral_buckling
  n_strut: {is: N_col / (A_eff * sigma_acol), symbol: n_c, label: Axial ratio as a strut}
  u_compression:
    is:
      - {label: The axial force alone is too much, when: n_strut >= 1, then: n_strut}
      - otherwise: >
          n_strut + C_m * (amplified(m_zcol, slenderness_z) + amplified(m_ycol, slenderness_y))
    symbol: u_c
    label: Interaction in compression

rules:
  column.buckling:
    title: Buckling of the column
    source: beam_columns
    formula: [u_compression, amplified, sigma_acol, M_dLT, u_tension]
    for_each: stanchion
    whole: true
    when: member_is_loaded
    check: u_member <= 1
    help: Use a heavier or wider column, or brace it.
