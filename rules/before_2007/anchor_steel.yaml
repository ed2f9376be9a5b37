elements: [slab_base, gusseted_base]

formulas:
  shear_with_pull:
    symbol: u
    of: [v, n]
    is: max(v, (v + n) / interaction_limit)
    label: The ratios of a bolt in shear and in tension, together

steps:
  V_sa:
    is: k_anchor * k_grade * bolt_shear_stress * A_sa
    label: Permissible shear on the anchor's steel
