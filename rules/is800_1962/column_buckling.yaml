elements: [slab_base, gusseted_base, pocket_base]
only_with: [column.length, column.effective_length, seismic.frame, seismic.frame_minor]

steps:
  sigma_acol:
    replaces: before_2007
    is: for_steel(f_ycol, strut_table(min(slenderness, 200)))
    source: struts
  M_dLT:
    replaces: before_2007
    is: >
      unchecked('lateral buckling could govern, and its stresses in this edition are not known')
      if is_i else M_dz
    source: column_stresses

rules:
  # The table of struts ends there.
  column.buckling: {replaces: before_2007, provided: P <= 0 or slenderness <= 200}
