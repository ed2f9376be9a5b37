elements: [slab_base]

parameters:
  poisson_relief:
    is: 0.3
    symbol: nu
    label: Relief of a slab's moment by the projection across it
    range: [0, 0.5]
    source: &slab {clause: 7.4.3.1, evidence: text}
  machined_share: {replaces: common, source: {clause: 7.4.3, evidence: text}}

steps:
  # The two forms are equal. The first is the clause's own, and holds while its stress does.
  t_axial:
    replaces: common
    is: >
      sqrt(2.5 * w * (a_1^2 - poisson_relief * b_1^2) * gamma_m0 / f_yp)
      if sigma_pk == 1.2 * f_yp / gamma_m0
      else sqrt(3 * w * (a_1^2 - poisson_relief * b_1^2) / sigma_pk)

  has_effective_area:
    is: limit_state and column.shape == 'i' and not given(stiffeners)
    label: The effective-area method can be used
  by_effective_area:
    replaces: common
    is: method == 'effective_area' and has_effective_area
  w_e: {is: "min(sigma_ped, sigma_bed)", label: Lower limit of bearing}
  # The method is for axial load. A design that asks for it under a moment has the peak pressure
  # taken over the whole plate; as advice it goes by the axial load alone.
  A_e:
    is: p_max * L * B / w_e if by_effective_area and not uniform else P / w_e
    label: Effective area needed
  t_fe:
    is: >
      t_fc if not given(column.flange_plates) or column.flange_plates.width == column.width
      else column.flange_plates.thickness if column.flange_plates.width > column.width
      else column.flange_thickness
    label: Thickness of flange over the outline's whole width
  A_0: {is: B_c * D_c - (D_c - 2 * t_fe) * (B_c - t_wc), label: Area of the column's own outline}
  u: {is: 2 * B_c + D_c - t_wc, label: Half the column's perimeter}
  c_open:
    is: (sqrt(u^2 + 4 * (A_e - A_0)) - u) / 4
    label: Projection, while the flanges' strips are apart
  c_closed:
    is: (sqrt((B_c - D_c)^2 + 4 * A_e) - B_c - D_c) / 4
    label: Projection, once they meet
  c:
    is: max(c_open, c_closed, 0)
    label: Projection of the effective area
    source: &effective {clause: 7.4.1.1, evidence: text}
  t_effective: {is: c * sqrt(3 * w_e / sigma_pk), label: Thickness needed by the effective area}
  effective_area_fits: {is: "c <= min(a, b)", label: The effective area fits on the plate}

rules:
  slab.thickness:
    replaces: common
    source: *slab
    check: t >= (t_effective if by_effective_area else t_cantilever)
    provided: not by_effective_area or effective_area_fits
    notes:
      - {when: by_effective_area, say: The effective-area method of 7.4.1.1 is used.}
      - when: by_effective_area and not effective_area_fits
        say: The effective area does not fit on the plate, so the plate must be larger.
      - when: method == 'effective_area' and not by_effective_area
        say: The effective-area method is for an unstiffened I section in limit state, and is not used.

  slab.thicker-than-flange:
    title: The plate is thicker than the flange
    source: *slab
    check: t > t_fc
    at: plate.thickness
    help: Thicken the plate.

  slab.effective-area:
    title: Thickness by the effective area
    source: *effective
    advice: true
    for_each: panel
    when: has_effective_area and not by_effective_area and P > 0 and stable and t >= t_cantilever
    check: t >= t_effective
    provided: effective_area_fits
    notes:
      - say: The formula of 7.4.3.1 ignores the panel between the flanges.
      - {when: not effective_area_fits, say: The effective area does not fit on the plate.}
    at: plate.thickness
    help: Consider a thicker plate. The gap between the methods is widest where projections are small.
