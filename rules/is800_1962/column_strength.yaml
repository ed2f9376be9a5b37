elements: [slab_base, gusseted_base, pocket_base, column_splice]

steps:
  epsilon_col: {replaces: common, is: 1, label: "Yield stress ratio, at the stresses of mild steel"}
  f_col: {replaces: common, is: compression_stress(f_ycol), source: column_stresses}
  f_tcol: {replaces: common, is: tension_stress(f_ycol)}
  f_bcol: {replaces: common, is: bending_stress(f_ycol), source: column_stresses}
