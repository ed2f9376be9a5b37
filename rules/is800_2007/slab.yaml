# Thickness of a slab base. The formula of 7.4.3.1 is for a plain plate under axial load.
# The other cases are:
#   a moment, uplift or stiffeners       t_cantilever, in common/slab.yaml
#   another limit of bending stress      t_axial, below
#   the effective area of 7.4.1.1        t_effective, below
elements: [slab_base]

formulas:
  slab_base_thickness:
    symbol: t_s
    of: [w, a, b, f_y]
    is: sqrt(2.5 * w * (a^2 - poisson_relief * b^2) * gamma_m0 / f_y)
    label: Least thickness of a plain slab base under axial load, at the standard's bending stress
    source: slab_thickness

parameters:
  poisson_relief:
    is: 0.3
    symbol: nu
    label: Relief of a slab's moment by the projection across it
    range: [0, 0.5]
    source: slab_thickness
  machined_share: {replaces: common, source: {clause: 7.4.3, evidence: text}}

sources:
  slab_thickness: {clause: 7.4.3.1, evidence: text}

steps:
  t_axial:
    replaces: common
    is:
      - label: The limit state formula
        when: plate_stress_is_standard
        then: slab_base_thickness(w, a_1, b_1, f_yp)
      - label: Working stress, or a bending stress that the design or an office sets
        otherwise: slab_thickness_at_stress(w, a_1, b_1, sigma_pk)
  # The formula's 2.5 is 3 / 1.2, so it holds only for this limit.
  plate_stress_is_standard:
    is: sigma_pk == 1.2 * f_yp / gamma_m0
    label: The limit of bending stress is the one that 7.4.3.1 assumes

  # The effective area.
  has_effective_area: {is: true, label: The effective-area method can be used}
  by_effective_area:
    replaces: common
    is: method == 'effective_area' and limit_state and has_effective_area
  # The method is for axial load. A design that rests on it under a moment has the peak pressure
  # taken over the whole plate, since an area close to the column gives the moment no lever.
  # On a long plate even that is too little: the area has only the column's own levers.
  N_m:
    is: 3 * M / D_c + 4 * M_y / B_c
    label: Axial force that presses the column's foot as hard as the moments do
  A_e:
    is:
      - when: uniform or not by_effective_area
        then: N_b / w_e
      - label: The whole plate bears, under a moment
        when: all_bears
        then: max(p_max * L * B, P + N_m) / w_e
      - otherwise: p_max * L * B / w_e
    label: Effective area needed
  t_fe:
    is:
      - when: not given(column.flange_plates) or column.flange_plates.width == column.width
        then: t_fc
      - when: column.flange_plates.width > column.width
        then: column.flange_plates.thickness
      - otherwise: column.flange_thickness
    label: Thickness of flange over the outline's whole width
  A_0: {is: B_c * D_c - (D_c - 2 * t_fe) * (B_c - t_wc), label: Area of the column's own outline}
  u: {is: 2 * B_c + D_c - t_wc, label: Half the column's perimeter}
  c_open:
    is: (sqrt(u^2 + 4 * (A_e - A_0)) - u) / 4
    label: Projection, while the flanges' strips are apart
  c_closed:
    is: (sqrt((B_c - D_c)^2 + 4 * A_e) - B_c - D_c) / 4
    label: Projection, once they meet
  c_i: {is: "max(c_open, c_closed, 0)", label: "Projection round an I section, on a large plate"}
  plain_i:
    is: column.shape == 'i' and not given(stiffeners) and given(t_wc) and given(t_fc) and t_fe == t_fc
    label: The steel on the plate is a plain I
  c:
    is:
      - label: An I section whose area reaches no edge of the plate
        when: plain_i and c_i <= min(a, b)
        then: c_i
      - label: The area round all of the steel, cut at the plate's edges
        otherwise: projection_for(A_e, footprint.rectangles, footprint.radii, L, B)
    label: Projection of the effective area
    source: effective_area
  t_effective:
    is: c * sqrt(3 * w_e / sigma_pk)
    symbol: t_e
    label: Thickness needed by the effective area
  effective_area_fits: {is: A_e <= L * B, label: The plate is as large as the area needed}
  t_slab:
    is:
      - when: not by_effective_area
        then: t_cantilever
      - label: The effective area
        when: all_bears and N_m <= P
        then: t_effective
      - label: Part of the plate or of the column's foot lifts, so the overhang must also carry its bearing
        otherwise: max(t_effective, t_cantilever)
    symbol: t_req
    label: Thickness needed
  l_grip:
    replaces: common
    is:
      - label: Only the area round the column bears
        when: default(by_effective_area, false)
        then: min(l_contact, max(D_c, B_c) + 2 * c)
      - otherwise: l_contact
  V_p:
    replaces: common
    is:
      - label: The greater of the rigid plate's bearing and the effective area's
        when: default(by_effective_area, false)
        then: max(V_r, w_e * min(t_s + 2 * c, rib.end - rib.start) * a_s)
      - otherwise: V_r

rules:
  slab.thickness:
    replaces: common
    source: slab_thickness
    formula: slab_base_thickness
    check: t >= t_slab
    provided: not by_effective_area or effective_area_fits
    notes:
      - {when: by_effective_area, say: The effective-area method of 7.4.1.1 is used.}
      - when: by_effective_area and not effective_area_fits
        say: The area needed is more than the plate has, so the plate must be larger.
      - when: method == 'effective_area' and not by_effective_area
        say: The effective-area method is for limit state, and is not used.
      - when: not uniform and not by_effective_area
        say: Clause 7.4.3.2 asks for this check under an uneven pressure, and leaves the method open.

  slab.thicker-than-flange:
    title: The plate is thicker than the flange
    source: slab_thickness
    check: t > t_fc
    at: plate.thickness
    help: Thicken the plate.

  slab.effective-area:
    title: Thickness by the effective area
    source: effective_area
    formula: [t_effective, c]
    advice: true
    for_each: panel
    # A plate that is too small has failed in bearing, which no thickness would mend.
    when: >
      has_effective_area and not by_effective_area and stable and N_b > 0 and t >= t_cantilever
      and effective_area_fits
    check: t >= t_effective
    notes:
      - when: not given(stiffeners)
        say: The formula of 7.4.3.1 ignores the plate inside the column's outline.
      - when: column.shape == 'outline'
        say: A bare outline is taken as two flanges and a web of no thickness.
    at: plate.thickness
    help: Consider a thicker plate. The gap between the methods is widest where projections are small.
