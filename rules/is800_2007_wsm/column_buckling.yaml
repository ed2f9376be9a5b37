elements: [slab_base, gusseted_base, pocket_base]
only_with: [column.length, column.effective_length, seismic.frame, seismic.frame_minor]

steps:
  f_member:
    replaces: is800_2007
    is: 0.6 * f_ycol / gamma_m0
    symbol: f_a
    source: {clause: 11.3.1 and 11.4.1, evidence: text}

rules:
  column.far-end: {replaces: is800_2007, source: combined_stresses}
  # 11.5.2 prints 0.6 on the minor moment of the first sum too. This keeps the sums of 9.3.2.2.
  column.buckling: {replaces: is800_2007, source: {clause: 11.5.2, evidence: text}}
