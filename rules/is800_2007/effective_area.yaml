# The effective area of 7.4.1.1: the plate spreads the load a distance c from the steel, at the limit
# of bearing, and is a cantilever of that length.
elements: [slab_base, gusseted_base]

sources:
  effective_area: {clause: 7.4.1.1, evidence: text}

steps:
  gamma_p: {replaces: common, is: gamma_m0, source: {clause: Table 5, evidence: text}}
  w_e:
    is: min(sigma_ped, sigma_bed) if limit_state else sigma_ped
    label: Lower limit of bearing

rules:
  gusset.effective-area:
    title: Thickness by the effective area
    elements: gusseted_base
    source: effective_area
    advice: true
    when: stable and N_b > 0
    steps:
      A_eg: {is: N_b / w_e, symbol: A_e, label: Effective area needed}
      c_g:
        is: projection_for(A_eg, footprint.rectangles, footprint.radii, L, B)
        symbol: c_e
        label: Projection of the effective area
      t_eg:
        is: c_g * sqrt(3 * w_e / sigma_pk)
        symbol: t_e
        label: Thickness needed by the effective area
    check: t >= t_eg
    at: plate.thickness
    help: Consider a thicker plate.
