# Concrete and bond get no increase for wind or earthquake.
elements: [slab_base, gusseted_base, pocket_base]

parameters:
  concrete_bearing_factor:
    is: 0.25
    symbol: k_c
    label: Permissible bearing on concrete, over its strength
    range: [0.01, 1]
    source: {standard: "IS 456:2000", clause: "34.4", evidence: text}
  sliding_safety:
    is: 1.4
    label: Factor of safety on friction
    range: [1, 3]
    source: {topic: sliding of a base, basis: practice, evidence: secondary}

tables:
  concrete_bending_stress:
    label: Permissible bending compression in concrete
    key: MPa
    unit: MPa
    lookup: from
    rows: {15: 5, 20: 7, 25: 8.5, 30: 10, 35: 11.5, 40: 13, 45: 14.5, 50: 16}
    source: {standard: "IS 456:2000", clause: Table 21, evidence: text}
  bond_stress:
    label: Permissible bond stress of a plain bar
    key: MPa
    unit: MPa
    lookup: from
    rows: {15: 0.6, 20: 0.8, 25: 0.9, 30: 1.0, 35: 1.1, 40: 1.2, 45: 1.3, 50: 1.4}
    unconfirmed: []
    source: {standard: "IS 456:2000", clause: Table 21, evidence: text}

steps:
  sigma_stated: {is: pedestal.permissible_bearing, stated: true}
  sigma_ped:
    replaces: common
    is: sigma_stated if given(sigma_stated) else concrete_bearing_factor * f_ck * k_A
  f_cu:
    replaces: common
    elements: [slab_base, gusseted_base]
    is:
      - when: given(f_ck)
        then: f_ck
      - label: The grade whose limit of bearing is the stated one
        otherwise: sigma_stated / (concrete_bearing_factor * k_A)
    label: Strength of the concrete
  sigma_weak:
    is: f_ck / 3
    symbol: sigma_cbc
    label: Permissible bending compression below M15, in the proportion that M15 has
    source: {topic: concrete weaker than M15, basis: practice, evidence: unconfirmed}
  modular_ratio:
    is: 280 MPa / (3 * (sigma_weak if f_ck < 15 MPa else concrete_bending_stress(f_ck)))
    symbol: m
    label: Modular ratio
    source: {standard: "IS 456:2000", clause: B-1.3, evidence: text}
  R_f:
    elements: [slab_base, gusseted_base]
    is:
      - when: stands_off
        then: 0
      - label: The combination has its margin in the reduced dead load
        when: default(load.stability, false)
        then: base_friction * max(P, 0)
      - otherwise: base_friction * max(P, 0) / sliding_safety
    label: Safe resistance of friction

rules:
  base.grout-bearing:
    title: Bearing on grout that is weaker than the concrete
    elements: [slab_base, gusseted_base]
    source: {topic: grout taken as concrete, basis: practice, evidence: unconfirmed}
    advice: true
    when: given(pedestal.grout) and pedestal.grout < default(f_ck, 0) and stable
    check: p_max <= concrete_bearing_factor * pedestal.grout * k_A
    at: pedestal.grout
    help: Use grout at least as strong as the concrete.
