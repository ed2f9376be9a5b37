elements: [slab_base, gusseted_base]

sources:
  bearing_on_bedding: {clause: 7.4.1, evidence: text}
  shear_with_tension: {clause: 10.3.6, evidence: secondary}

parameters:
  plate_bending_stress:
    replaces: common
    source: {topic: bending stress in a base plate, evidence: text}
  least_end_share:
    is: 0.3
    label: Least share of the member's axial capacity, at its end
    range: [0, 1]
    source: least_design_action
  least_moment_share:
    is: 0.5
    label: Least share of the member's moment capacity, at a rigid connection
    range: [0, 1]
    source: least_design_action
  bedding_bearing_factor:
    is: 0.6
    label: Bearing under a base plate, over the strength of the bedding
    range: [0.01, 1]
    source: bearing_on_bedding

tables:
  bond_stress:
    label: Design bond stress of a plain bar
    key: MPa
    unit: MPa
    lookup: from
    rows: {15: 1.0, 20: 1.2, 25: 1.4, 30: 1.5, 35: 1.7, 40: 1.9}
    unconfirmed: 15
    source: {standard: "IS 456:2000", clause: 26.2.1.1, evidence: secondary}

steps:
  modular_ratio:
    is: E / (5000 MPa * sqrt(f_ck / 1 MPa))
    symbol: m
    label: Modular ratio
    source: {standard: "IS 456:2000", topic: modulus of concrete, evidence: secondary}
  sigma_bed:
    is: bedding_bearing_factor * f_ck_bedding
    symbols: {f_ck_bedding: f_ck}
    label: Limit of bearing on the weaker of concrete and grout
  f_ck_bedding:
    is: min(f_ck, pedestal.grout) if given(pedestal.grout) else f_ck
    label: Strength of the weaker of concrete and grout
  R_f: {is: "0 if stands_off else base_friction * max(P, 0)", label: Resistance of friction}

  T_db: {is: "bolt_tension(f_yba, f_uba, A_na, A_sa)", label: Design tension of an anchor}
  k_ba:
    is:
      - when: given(anchors.least_spacing)
        then: >
          min(anchors.least_edge / (3 * d_0a), anchors.least_spacing / (3 * d_0a) - 0.25,
              f_uba / f_u, 1)
      - otherwise: min(anchors.least_edge / (3 * d_0a), f_uba / f_u, 1)
    label: Bearing factor at an anchor
  V_db:
    is: min(bolt_shear(f_uba, A_na), bolt_bearing(k_ba, d_sa, t_ba))
    label: Design shear of an anchor
  T_allowed: T_db
  V_allowed: V_db
  interaction:
    is: (V_a / V_allowed)^2 + (T / T_allowed)^2
    symbols: {V_a: V_sb, V_allowed: V_db, T: T_b, T_allowed: T_db}
    label: Sum of the squares of the shear and tension ratios
    source: shear_with_tension
  interaction_limit: {is: 1, label: Limit of that sum}

rules:
  base.equilibrium: {replaces: common, source: {clause: 5.5.1.1, evidence: text}}
  base.bearing:
    title: Bearing under the plate
    source: bearing_on_bedding
    formula: sigma_bed
    when: limit_state and stable and not stands_off
    check: p_max <= sigma_bed
    at: plate
    help: Enlarge the plate, or use stronger concrete and grout.

  base.shear: {replaces: common, source: {clause: 7.4.1 and F-5.2.4, evidence: text}}
  anchor.tension:
    replaces: common
    source: {clause: 10.3.5, evidence: text}
    formula: bolt_tension
  anchor.combined:
    replaces: common
    source: shear_with_tension
    formula: [interaction, bolt_shear, bolt_bearing, bolt_tension]
  anchor.edge: {replaces: common, source: {clause: 10.2.4.2, evidence: text}}
  anchor.min-pitch: {replaces: common, source: least_pitch}

  anchor.end:
    title: An anchor that pulls has a hook, a bend or an end plate
    source: {clause: F-5.2.3, evidence: text}
    advice: true
    when: anchors_pull
    require: anchors.end != 'straight'
    at: anchors.end
    help: Give the anchors a hook or an end plate. Bond alone is not enough.

  connection.minimum-action:
    title: Least design action on the connection
    source: least_design_action
    for_each: group
    whole: true
    # The smallest member that the loads allow asks for less than the loads themselves do.
    when: given(member_capacity) and not butt_welded and F_min > 0
    steps:
      N_stated: {is: member_capacity.axial, stated: true}
      M_stated: {is: member_capacity.moment, stated: true}
      N_min:
        is: least_end_share * N_stated if given(N_stated) and (P < 0 or not machined) else 0
        unit: kN
        label: Least design force, where the connection carries the axial load
      M_min:
        is: least_moment_share * M_stated if given(M_stated) and M > 0 else 0
        unit: kN·m
        label: Least design moment, where the base is rigid
      F_min:
        is: max(N_min * (1 - k_web) / 2, M_min / z)
        label: Least design force on one flange's connection
      R: {is: R_d if flange_is_fastened else R_w, label: Resistance of one flange's connection}
    check: F_min <= R
    at: weld.size
    help: Use a larger weld, or more or larger fasteners.
