elements: [slab_base, gusseted_base]

formulas:
  shear_with_pull:
    symbol: u
    of: [v, n]
    is: v^2 + n^2
    label: The ratios of a bolt in shear and in tension, together
    source: shear_with_tension

steps:
  V_sa: {is: "bolt_shear(f_uba, A_na)", label: Design shear of the anchor's steel}
  M_da: {is: 1.2 * Z_a * f_yba / gamma_m0, symbol: M_d, label: Design moment of the anchor}

rules:
  anchor.prying: {replaces: common, source: {clause: 10.4.7, evidence: text}}
