elements: [slab_base, gusseted_base]

parameters:
  plate_bending_stress:
    replaces: common
    source: {topic: bending stress in a base plate, evidence: text}
  bedding_bearing_factor:
    is: 0.6
    label: Bearing under a base plate, over the strength of the bedding
    range: [0.01, 1]
    source: &bedding {clause: 7.4.1, evidence: text}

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
    is: bedding_bearing_factor * (min(f_ck, pedestal.grout) if given(pedestal.grout) else f_ck)
    label: Limit of bearing on the weaker of concrete and grout
  R_f: {is: "base_friction * max(P, 0)", label: Resistance of friction}

  T_db: {is: "bolt_tension(f_yba, f_uba, A_na, A_sa)", label: Design tension of an anchor}
  k_ba:
    is: min(anchors.least_edge / (3 * d_0a), f_uba / f_u, 1)
    label: Bearing factor at an anchor
  V_db:
    is: min(bolt_shear(f_uba, A_na), bolt_bearing(k_ba, d_a, t))
    label: Design shear of an anchor
  T_allowed: T_db
  V_allowed: V_db
  interaction:
    is: (V_a / V_allowed)^2 + (T / T_allowed)^2
    label: Sum of the squares of the shear and tension ratios
    source: &combined {clause: 10.3.6, evidence: secondary}
  interaction_limit: {is: 1, label: Limit of that sum}

rules:
  base.bearing:
    title: Bearing under the plate
    source: *bedding
    when: limit_state and stable
    check: p_max <= sigma_bed
    at: plate
    help: Enlarge the plate, or use stronger concrete and grout.

  base.shear: {replaces: common, source: {clause: 7.4.1 and F-5.2.4, evidence: text}}
  anchor.tension: {replaces: common, source: {clause: 10.3.5, evidence: text}}
  anchor.combined: {replaces: common, source: *combined}
  anchor.edge: {replaces: common, source: {clause: 10.2.4.2, evidence: text}}
