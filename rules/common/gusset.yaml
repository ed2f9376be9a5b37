# Two gussets lie against the flanges and span the plate's width.
elements: [gusseted_base]

sources:
  gusseted_bases: {topic: gusseted bases, basis: practice, evidence: secondary}
  # The standard requires the check, and leaves the method to the designer.
  gusseted_strength: {topic: strength of a gusseted base, evidence: secondary}
  bracket_buckling: {topic: buckling of a bracket plate, basis: practice, evidence: unconfirmed}

parameters:
  least_gusset_thickness:
    is: 16 mm
    label: Least thickness of a gusset
    source: gusseted_bases
  least_overhang:
    is: 10 mm
    label: Least overhang of the plate past the angle
    source: gusseted_bases
  stocky_outstand:
    is: 30
    label: Outstand of a gusset, in thicknesses, up to which mild steel yields before it buckles
    source: bracket_buckling
  machined_share:
    is: 0.5
    label: Share of the compression that the fastenings of a machined end carry
    range: [0, 1]
    source: {topic: fastenings of a machined end, basis: practice, evidence: secondary}

steps:
  t_g: gusset.thickness
  h_g: gusset.height
  f_yg: {is: yield_stress(t_g), label: Yield stress of the gusset}
  leg: {is: "default(gusset.angle.flat, 0)", unit: mm, label: Flat leg of the angle}
  t_a: {is: "default(gusset.angle.thickness, 0)", unit: mm, label: Thickness of the angle}
  o: {is: (L - D_c) / 2 - t_g - leg, label: Overhang of the plate}

  l_g: {is: (B - B_c) / 2, label: Outstand of a gusset past the column}
  q_g: {is: p_max * L / 2, unit: kN/m, label: Bearing load on a gusset}
  V_g:
    is: max(q_g * l_g, T * gusset.anchor_count) if anchors_pull else q_g * l_g
    label: Shear on a gusset
  M_g:
    is: max(q_g * l_g^2 / 2, T * gusset.anchor_levers) if anchors_pull else q_g * l_g^2 / 2
    label: Moment on a gusset
  # A gusset is held along the plate and along the column, so the nearer edge counts.
  l_free: {is: "min(l_g, h_g)", label: Outstand of the gusset's free edge}
  l_stocky:
    is: stocky_outstand * yield_ratio(f_yg) * t_g
    label: Outstand up to which the gusset yields before it buckles
  gusset_is_slender: {is: l_free > l_stocky, label: The gusset may buckle before it yields}

  # What the connection rules need to know of this element.
  z: {is: D_c, label: Lever arm of the flange forces}
  b_j: {is: B_c, label: Width of a flange's connection}
  t_cover: {is: "min(t_g, default(fasteners.ply, t_g))", label: Thickness of the gusset or cleat}
  t_welded: t_g
  l_lap: {is: h_g, label: Length over which a gusset laps the column}
  l_room:
    is: (4 if g_sec > 0 else 2) * h_g + 2 * B_c
    label: Length that can be welded on one flange, up its edges and twice across it
  t_lapped: {is: "min(t_g, t_fc)", label: Thickness of the edge along which the weld runs}
  R_web_weld:
    is: A_web_weld * f_wd / 2 if given(weld.web_length) else 0
    unit: kN
    symbol: R_ww
    label: Relief of one flange by a weld from the web to the plate
  M_j:
    is: M_y / 2 + F_y * h_g / 2 if F_y > 0 else M_y / 2
    label: Moment in the plane of the group, which stands at half the gusset's height
  usually_welded:
    is: not given(gusset.angle)
    label: The connection is taken as welded until it is described

  foot_is_loaded:
    is: anchors_pull or not default(machined, true)
    label: The joint between a gusset and the plate carries a pull, or the whole load
  foot_is_filleted:
    is: gusset.weld.type == 'fillet' if given(gusset.weld) else foot_is_loaded and not given(gusset.angle)
    label: A fillet weld joins a gusset to the plate

rules:
  gusset.thickness:
    title: Thickness of the gussets
    source: gusseted_bases
    check: t_g >= least_gusset_thickness
    at: gusset.thickness
    help: Use thicker gussets.

  gusset.overhang:
    title: Overhang of the plate
    source: gusseted_bases
    check: o >= least_overhang
    at: plate.length
    help: Lengthen the plate, or use an angle with a shorter flat leg.

  gusset.plate-not-thinner:
    title: The plate is as thick as the gussets
    source: gusseted_bases
    check: t >= t_g
    at: plate.thickness
    help: Thicken the plate.

  gusset.plate-cantilever:
    title: Plate and angle, at the angle's root
    source: gusseted_strength
    when: stable
    steps:
      c: {is: "max(leg - t_a + o, 0)", label: Cantilever from the upright leg}
      t_both: {is: t + t_a, label: Thickness of plate and angle}
      t_req: {is: c * sqrt(3 * p_max / sigma_pk), label: Thickness needed}
    check: t_both >= t_req
    at: plate.thickness
    help: Thicken the plate or the angle, or shorten the plate.

  gusset.plate-overhang:
    title: Plate, at the angle's toe
    source: gusseted_strength
    when: given(gusset.angle) and stable
    steps:
      t_req: {is: "max(o, 0) * sqrt(3 * p_max / sigma_pk)", label: Thickness needed}
    check: t >= t_req
    at: plate.thickness
    help: Thicken or shorten the plate.

  gusset.plate-span:
    title: Plate, between the gussets
    source: gusseted_strength
    when: stable
    steps:
      s_g: {is: D_c + t_g, label: Span between the gussets}
      k: {is: (L - s_g) / 2, label: Overhang past a gusset's centre}
      m:
        is: max(p_max * (s_g^2 / 8 - k^2 / 2), 0)
        unit: kN·m/m
        label: Moment at mid-span
      t_req: {is: sqrt(6 * m / sigma_pk), label: Thickness needed}
    check: t >= t_req
    at: plate.thickness
    help: Thicken the plate.

  gusset.plate-tension:
    title: Plate and angle, at an anchor
    source: gusseted_strength
    for_each: anchor
    when: anchors_may_pull
    steps:
      through_angle:
        is: abs(anchor.along) > D_c / 2 and abs(anchor.along) < D_c / 2 + t_g + leg
        label: The anchor passes through the angle
      t_both: {is: t + t_a if through_angle else t, label: Thickness at the anchor}
    check: t_both >= t_pull
    provided: true_combination
    at: plate.thickness
    help: Thicken the plate, or use more anchors.

  gusset.shear:
    title: Shear in the gussets
    source: gusseted_strength
    when: stable
    steps:
      tau: {is: V_g / (t_g * h_g), label: Average shear stress}
    check: tau <= k_steel * shear_stress(f_yg)
    at: gusset.height
    help: Use taller or thicker gussets, or a narrower plate.

  gusset.bending:
    title: Bending of the gussets
    source: gusseted_strength
    when: stable
    steps:
      f_b: {is: 6 * M_g / (t_g * h_g^2), label: Bending stress}
    check: f_b <= k_steel * elastic_bending_stress(f_yg)
    at: gusset.height
    help: Use taller or thicker gussets, or a narrower plate.

  # The buckling stress of a plate falls with the square of its slenderness.
  gusset.free-edge:
    title: Buckling of a gusset's free edge
    source: bracket_buckling
    formula: f_e
    when: gusset_is_slender and stable
    steps:
      f_b: {is: 6 * M_g / (t_g * h_g^2), label: Bending stress}
      f_e:
        is: k_steel * elastic_bending_stress(f_yg) * (l_stocky / l_free)^2
        label: Limit of stress at the free edge
    check: f_b <= f_e
    at: gusset.thickness
    help: Use thicker or taller gussets, or a narrower plate.

  # With unmachined ends the connection is checked for the whole load, which covers this.
  gusset.connection:
    title: Connection of a gusset, under the bearing on its outstands
    source: {topic: fastenings of a gusset, evidence: unconfirmed}
    for_each: group
    whole: true
    when: default(machined, false) and not butt_welded and stable and p_max > 0 and F_o > 0
    steps:
      c_p:
        is: t * sqrt(sigma_pk / (3 * p_max))
        label: Width past the column that the plate carries by itself
      F_o:
        is:
          - label: The gusset also takes the bearing between the column's sections
            when: g_sec > 0
            then: >
              (max(B - B_c - 2 * c_p, 0) + max(g_sec - 2 * c_p, 0)) / B * (P / 2 + M / z)
          - otherwise: (B - B_c - 2 * c_p) / B * (P / 2 + M / z)
        label: Force from the outstands on one gusset's connection
      R: {is: R_d if flange_is_fastened else R_w, label: Resistance of one flange's connection}
    check: F_o <= R
    provided: flange_is_fastened or within_room(F_o, R, k_room)
    at: group.count
    help: Use more fasteners or a longer weld, or a narrower or thicker plate.

  gusset.direct-stress:
    title: Direct stress in a gusset
    source: {topic: spread of a force in a gusset, evidence: unconfirmed}
    formula: [b_e, f_n]
    when: not butt_welded and F_n > 0
    steps:
      b_e:
        is: min(B, B_c + 2 * h_g / sqrt(3))
        label: Width to which the force spreads, at 30 degrees
      F_c: {is: M / z + 3 * M_y / b_e, label: "Force from the moments, at the worse edge"}
      F_n:
        is: F_c - P / 2 if default(machined, true) else F_c + abs(P) / 2
        label: Force that one gusset hands to the plate
      f_n: {is: F_n / (b_e * (t_g + t_a)), label: Direct stress in the gusset and its angle}
      f_d:
        is: tension_stress(f_yg) if default(machined, true) or P < 0 else compression_stress(f_yg)
        label: Limit of direct stress
    check: f_n <= k_steel * f_d
    at: gusset.thickness
    help: Use thicker gussets or a wider plate, or machine the ends.

  gusset.fasteners-fit:
    title: The fasteners fit on the height of a gusset
    source: {topic: least pitch and edge distance, evidence: secondary}
    for_each: group
    whole: true
    when: given(h_needed) and given(h_g)
    steps:
      h_needed:
        is: (n_r - 1) * p + 2 * edge_factor(group.edge_type) * d_0
        label: Height needed at the least end distance
    check: h_needed <= h_g
    at: gusset.height
    help: Use taller gussets, or fewer fasteners in a line.

  gusset.plate-weld:
    title: Weld from a gusset to the plate
    source: {topic: stress in fillet welds, evidence: secondary}
    formula: [weld_stress, R]
    when: foot_is_filleted and stable
    steps:
      F_n: {is: F_wc if machined else F_edge, label: Force from the column on one gusset}
      F_v:
        is: max(F_n, T * anchors.count / 2) if anchors_pull else F_n
        label: The same, or the pull of half the anchors
      F_w: {is: sqrt(F_v^2 + (H / 2 + M_t / z)^2), label: Force on one gusset's weld}
      l_w: {is: 2 * B - B_c, label: "Length on both faces, less that behind the flange"}
      f_uw:
        is: min(f_u, default(gusset.weld.electrode_fu, f_u))
        label: Ultimate stress of the weaker of steel and weld metal
      f_wd:
        is: k_weld * weld_stress(f_uw, yield_stress(max(t, t_g)), gusset.weld.site)
        label: Limit of stress in the weld
      R: {is: throat_ratio * gusset.weld.size * l_w * f_wd, label: Resistance of the weld}
    check: F_w <= R
    at: gusset.weld
    help: Use a larger weld, or machine the ends.

  gusset.plate-joint:
    title: The joint between the gussets and the plate is shown to be strong enough
    source: {topic: fastenings of a gusset, evidence: secondary}
    advice: true
    when: foot_is_loaded and not foot_is_filleted
    require: false
    notes:
      - say: It carries the anchors' pull, or the whole load where the ends are not machined.
    at: gusset
    help: Show separately that the angle's fasteners, or the butt weld, carry it.

links:
  link.plate-between-gussets:
    title: the bending of the plate between the gussets
    when: stable
    rules: [gusset.plate-span]
    at: plate
  link.plate-past-angle:
    title: the bending of the plate beyond the angle
    when: given(gusset.angle) and stable
    rules: [gusset.plate-overhang]
    at: plate
  link.gusset-shear:
    title: the gussets in shear
    when: stable
    rules: [gusset.shear]
    at: gusset
  link.gusset-bending:
    title: the bending of the gussets
    when: stable
    rules: [gusset.bending]
    at: gusset
  link.gusset-edge:
    title: the buckling of a gusset's free edge
    when: gusset_is_slender and stable
    rules: [gusset.free-edge]
    at: gusset
  link.gusset-weld:
    title: the fillet weld from a gusset to the plate
    when: foot_is_filleted and stable
    rules: [gusset.plate-weld]
    at: gusset.weld

not_covered:
  - say: The joint between a gusset, or its angle, and the base plate
    when: not foot_is_filleted and (foot_is_loaded or sheared)
  - say: The joint between the gussets and a column that is butt welded to the plate
    when: butt_welded
