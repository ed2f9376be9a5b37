elements: [grillage]

steps:
  M_oa:
    is: increase(M_o / Z_e, sigma_bc) * sigma_bc * Z_e
    label: Permissible moment on one beam

rules:
  grillage.bending:
    replaces: common
    formula: [sigma_bc, f_b]
    steps:
      f_b: {is: M_b / Z_e, label: Bending stress}
      k: {is: "increase(f_b, sigma_bc)", label: Factor on the permissible stress}
    check: f_b <= k * sigma_bc
