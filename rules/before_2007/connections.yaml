elements: [slab_base, gusseted_base, column_splice]

sources:
  bolt_stresses: {topic: stresses in bolts, evidence: unconfirmed}

parameters:
  site_rivet_factor:
    is: 0.9
    label: Factor on the stresses of site rivets
    range: [0.5, 1]
    source: {topic: stresses in rivets, evidence: secondary}
  site_weld_factor:
    is: 0.8
    label: Factor on the stress of site welds
    range: [0.5, 1]
    source: {topic: stress in fillet welds, evidence: secondary}
  bolt_shear_stress:
    is: 80 MPa
    label: Permissible shear on a bolt's shank
    source: bolt_stresses
  bolt_tension_stress:
    is: 120 MPa
    label: Permissible tension on a bolt's stress area
    source: bolt_stresses
  bolt_bearing_stress:
    is: 250 MPa
    label: Permissible bearing of a bolt
    source: bolt_stresses
  interaction_limit:
    is: 1.4
    label: Limit of the sum of the shear and tension ratios
    source: {topic: bolts in shear and tension, evidence: secondary}
  sheared_edge_factor:
    replaces: common
    source: {topic: edge distance, basis: practice, evidence: unconfirmed}

formulas:
  grade_factor:
    of: [grade, fyb, fub]
    is: 1 if grade == '4.6' else min(fyb, 0.7 * fub) / 235 MPa
    label: Factor on a bolt's shear and tension for its grade
    source: bolt_stresses
  weld_stress:
    of: [fu, fy, site]
    is: for_steel(fy, site_weld_factor * fillet_weld_stress if site else fillet_weld_stress)
    label: Permissible stress in a fillet weld

steps:
  site_butt_factor:
    is: site_weld_factor
    label: Factor on the stress of a butt weld made on site
  k_site: {is: site_rivet_factor if group.site else 1, label: Factor for site rivets}
  d_r:
    is: d_0 - group.corrosion if given(group.corrosion) else d_0
    label: Diameter of the driven rivet's sound steel
  R_shear:
    is:
      - when: hand_driven
        then: planes * k_site * hand_rivet_shear_factor * rivet_shear_stress * pi * d_r^2 / 4
      - when: riveted
        then: planes * k_site * rivet_shear_stress * pi * d_r^2 / 4
      - otherwise: planes * grade_factor(group.grade, f_yb, f_ub) * bolt_shear_stress * A_s
    label: Value of one fastener in shear
  f_yj: {is: yield_stress(t_ply), label: Yield stress of the ply}
  R_bearing:
    is:
      - when: hand_driven
        then: k_site * hand_rivet_bearing_factor * for_steel(f_yj, rivet_bearing_stress) * d_r * t_b
      - when: riveted
        then: k_site * for_steel(f_yj, rivet_bearing_stress) * d_r * t_b
      - otherwise: for_steel(f_yj, bolt_bearing_stress) * d_b * t_b
    label: Value of one fastener in bearing
  # The increase is confirmed only for welds, so a fastener that uses it has weaker evidence.
  k_wind:
    is: k_fastener
    label: Factor on the stresses of fasteners with wind or earthquake
    source: wind_increase
  k_f:
    is: k_wind if default(lateral, false) else k_fastener
    label: Factor on the stresses of fasteners under this load
  R_1:
    is: k_f * min(R_shear, R_bearing)
    label: Value of one fastener
    notes: [{when: t_pk > 0, say: No reduction is made for the packing.}]

  k_rod:
    is: min(f_yba, 0.7 * f_uba) / 235 MPa
    label: Strength of the rod, over that of mild steel
    source: bolt_stresses
  k_grade:
    is:
      - when: not anchor_is_a_rod
        then: grade_factor(anchors.grade, f_yba, f_uba)
      - label: Mild steel earns no more than class 4.6
        when: f_yba <= 260 MPa
        then: min(k_rod, 1)
      - otherwise: k_rod
    label: Factor for the anchor's grade
  T_allowed:
    is: k_anchor * k_grade * bolt_tension_stress * A_na
    label: Permissible tension in an anchor
  V_allowed:
    is: k_anchor * min(k_grade * bolt_shear_stress * A_sa, bolt_bearing_stress * d_sa * t_ba)
    label: Permissible shear on an anchor
  interaction: {is: V_a / V_allowed + T / T_allowed, label: Sum of the shear and tension ratios}

rules:
  fastener.end-bearing:
    title: Strength of the fasteners, with a short end distance
    source: {topic: bearing near an end, evidence: unconfirmed}
    formula: [R_end, R]
    for_each: group
    when: given(e_end) and e_end < e_full and group_is_loaded
    steps:
      e_full:
        is: 2 * (d_0 if riveted else d)
        label: End distance for the full bearing value
      R_end:
        is: k_f * min(R_shear, R_bearing * e_end / e_full)
        label: Value of one fastener in the end row
      R:
        is: R_d - ceil(n / n_r) * (R_1 - R_end) if R_end < R_1 else R_d
        label: Resistance of the fasteners, with the end row reduced
      fails_by_share:
        is: flange_group_has_share and F_d > R and F_dc <= R
        label: It fails only by the share of practice
    check: F_d <= R
    practice_when: fails_by_share
    notes:
      - when: fails_by_share
        say: Only the share of compression fails it, and that is practice. The code alone asks for
        figure: F_dc
    at: group.end
    help: Set the end row further from the end, or use more fasteners.

  fastener.slip:
    title: Slip of friction-grip bolts
    source: {topic: friction-grip bolts, basis: practice, evidence: unconfirmed}
    advice: true
    for_each: group
    when: described and group.type == 'hsfg'
    require: unchecked('this edition has no rule for slip, so the bolts are checked in bearing')
    at: group.type
    help: Check slip by other means.

not_covered:
  - say: Extra fasteners for a packing over 6 mm thick
    for_each: group
    when: described and default(t_pk, 0) > 6 mm
  - say: Extra fasteners for a grip over 5 diameters, or a joint over 15 diameters long
    for_each: group
    when: given(d) and (default(grip, 0) > 5 * d or default(p, 0) * (default(n_r, 1) - 1) > 15 * d)
