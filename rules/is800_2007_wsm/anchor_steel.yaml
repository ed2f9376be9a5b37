elements: [slab_base, gusseted_base]

steps:
  V_sa:
    replaces: is800_2007
    is: k_anchor * permissible(bolt_shear(f_uba, A_na))
    label: Permissible shear on the anchor's steel
