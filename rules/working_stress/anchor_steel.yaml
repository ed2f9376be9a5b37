elements: [slab_base, gusseted_base]

steps:
  M_da: {is: k_anchor * 0.75 * Z_a * f_yba, symbol: M_d, label: Permissible moment in the anchor}
