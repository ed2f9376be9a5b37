# A flange that is thinner than its splice plate tears out first. Its end distance is taken to be
# the plate's. An I section's web holds the middle, so its blocks tear to the flange's tips.
elements: [column_splice]

steps:
  flange_may_tear:
    is: given(fasteners.rows) and given(t_fc) and in_tension and n_h > 1
    label: Lines of fasteners pull on the column's flange

rules:
  splice.flange-block-shear:
    title: Block shear in the column's flange
    source: {clause: 6.4.1, evidence: secondary}
    formula: T_db
    when: flange_may_tear
    steps:
      t_f: {is: "min(t_fc, t_fu) if unlike else t_fc", label: Thinner flange}
      f_yf: {is: yield_stress(t_f), label: Yield stress of the flange}
      l_vg: {is: 2 * l_v, label: Gross length in shear}
      l_vn: {is: l_vg - (2 * fasteners.rows - 1) * d_h, label: Net length in shear}
      l_tg: {is: B_least - b_in if column.shape == 'i' else b_in, label: Gross length in tension}
      l_tn:
        is: l_tg - d_h if column.shape == 'i' else l_tg - (n_h - 1) * d_h
        label: Net length in tension
      T_db:
        is: >
          t_f * min(l_vg * f_yf / (sqrt(3) * gamma_m0) + 0.9 * l_tn * f_u / gamma_m1,
                    0.9 * l_vn * f_u / (sqrt(3) * gamma_m1) + l_tg * f_yf / gamma_m0)
        label: Strength in block shear
      T_r: {is: T_db if limit_state else k_steel * 0.69 * T_db, label: Limit of tension}
    check: F_t <= T_r
    at: fasteners.pitch
    help: Use a longer group of fasteners.

links:
  link.flange-block-shear:
    title: the tearing of the column's flange
    when: flange_may_tear
    rules: [splice.flange-block-shear]
    at: fasteners
