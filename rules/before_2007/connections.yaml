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
  k_site: {is: site_rivet_factor if group.site else 1, label: Factor for site rivets}
  R_shear:
    is:
      - when: riveted
        then: planes * k_site * rivet_shear_stress * pi * d_0^2 / 4
      - otherwise: planes * grade_factor(group.grade, f_yb, f_ub) * bolt_shear_stress * A_s
    label: Value of one fastener in shear
  f_yj: {is: yield_stress(t_ply), label: Yield stress of the ply}
  R_bearing:
    is:
      - when: riveted
        then: k_site * for_steel(f_yj, rivet_bearing_stress) * d_0 * t_ply
      - otherwise: for_steel(f_yj, bolt_bearing_stress) * d * t_ply
    label: Value of one fastener in bearing
  R_1:
    is: k_fastener * min(R_shear, R_bearing)
    label: Value of one fastener
    notes: [{when: t_pk > 0, say: No reduction is made for the packing.}]

  k_grade: {is: "grade_factor(anchors.grade, f_yba, f_uba)", label: Factor for the anchor's grade}
  T_allowed:
    is: k_anchor * k_grade * bolt_tension_stress * A_na
    label: Permissible tension in an anchor
  V_allowed:
    is: k_anchor * min(k_grade * bolt_shear_stress * A_sa, bolt_bearing_stress * d_a * t)
    label: Permissible shear on an anchor
  interaction: {is: V_a / V_allowed + T / T_allowed, label: Sum of the shear and tension ratios}

rules:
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
  - Extra fasteners for packings, long grips and long joints
