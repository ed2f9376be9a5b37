# IS 800 and IS 456 give no method for anchors in concrete, so this set borrows one.
# This file holds what its tension and shear rules share.
elements: [slab_base, gusseted_base]

sources:
  aci_factors: {standard: ACI 318-19, clause: 17.5.3, basis: practice, evidence: secondary}
  aci_cone: {standard: ACI 318-19, clause: 17.6.2, basis: practice, evidence: secondary}
  aci_reinforcement: {standard: ACI 318-19, clause: 17.5.2.1, basis: practice, evidence: unconfirmed}

parameters:
  cylinder_strength_ratio:
    is: 0.8
    symbol: k_cyl
    label: Cylinder strength of concrete, over its cube strength
    range: [0.5, 1]
    source: {topic: cylinder and cube strengths, basis: practice, evidence: secondary}
  anchor_concrete_factor:
    is: 0.70
    symbol: phi_c
    label: Strength factor for an anchor's concrete
    range: [0.3, 1]
    source: aci_factors
  anchor_rebar_factor:
    is: 0.75
    symbol: phi_r
    label: Strength factor for bars and ties that hold an anchor or a key
    range: [0.3, 1]
    source: aci_factors
  anchor_row_tolerance:
    is: 1 mm
    symbol: delta_r
    label: Distance within which anchors are in one row
    range: [0 mm, 50 mm]
    source: {topic: rows of anchors, basis: practice, evidence: secondary}

tables:
  pedestal_rebar_strength:
    label: Characteristic strength of the pedestal's reinforcement
    key: text
    unit: MPa
    rows: {Fe250: 250, Fe415: 415, Fe500: 500, Fe550: 550}
    source: {standard: "IS 456:2000", topic: grades of reinforcement, evidence: text}

formulas:
  # A side of the rule that is not described cannot make it fail: it makes it unchecked.
  if_described:
    of: [value, holds, described]
    is: value if holds or described else unchecked('the design does not describe enough')
    label: A value that stands if it passes, or if all that could help is described
  # Each pair of opposite faces has a nearer and a further one.
  third_face:
    of: [near_along, far_along, near_across, far_across]
    is: max(near_along, near_across, min(far_along, far_across))
    label: Distance to the third nearest of four faces
  cone_depth:
    symbol: h
    of: [third, fourth, spacing]
    is:
      - when: fourth < 1.5 * h_ef
        then: min(h_ef, max(fourth / 1.5, spacing / 3))
      - when: third < 1.5 * h_ef
        then: min(h_ef, max(third / 1.5, spacing / 3))
      - otherwise: h_ef
    label: Depth of the cone, which is less where three or four faces cut it
    source: aci_cone
  basic_cone:
    symbol: N_b
    of: h
    is:
      - when: anchors.end == 'straight'
        then: 7 N * k_fc * (h / 1 mm)^1.5
      - when: anchors.end == 'plate'
        then: k_fc * max(10 N * (h / 1 mm)^1.5, 3.9 N * (min(h, 635 mm) / 1 mm)^(5 / 3))
      - otherwise: 10 N * k_fc * (h / 1 mm)^1.5
    label: Cone of one anchor, far from any face, in cracked concrete
    source: aci_cone
  cone_strength:
    symbol: N_cb
    of: [area, h, c_min, basic]
    symbols: {area: A_Nc, basic: N_b}
    is: area / (9 * h^2) * min(1, 0.7 + 0.2 * c_min / h) * psi_cN * basic
    label: Cone of a set of anchors that are equally loaded
    source: aci_cone

steps:
  h_ef: anchors.embedment
  L_ped: {is: pedestal.length, symbol: L_p}
  B_ped: {is: pedestal.width, symbol: B_p}
  c_ped: {is: pedestal.cover, symbol: c_nom}
  phi_tie: {is: cage.tie, symbol: phi_t}
  f_cyl:
    is: min(cylinder_strength_ratio * f_ck, 70 MPa)
    symbol: f_c
    label: Cylinder strength of the concrete
  k_fc: {is: sqrt(f_cyl / 1 MPa), label: "Root of the cylinder strength, in MPa"}
  gamma_w:
    is: 1 if limit_state else service_to_strength
    label: Factor between a strength and the load that this method allows
  uncracked:
    is: not pedestal.cracked and not load.includes_earthquake
    label: The concrete is taken as uncracked
    notes: [{when: uncracked, say: The design states that the concrete is uncracked.}]
  psi_cN: {is: 1.25 if uncracked else 1, label: Factor on a cone for uncracked concrete}
  psi_c: {is: 1.4 if uncracked else 1, label: Factor on a head or an edge for uncracked concrete}

  rebar_described:
    is: not pedestal.reinforced or pedestal.reinforcement
    label: The pedestal's reinforcement is described, or it has none
  rebar_counts:
    is: pedestal.reinforced and given(pedestal.reinforcement)
    label: The pedestal's reinforcement is described
  c_tie: {is: c_ped + phi_tie, symbol: e, label: From a face to the inside of the ties}
