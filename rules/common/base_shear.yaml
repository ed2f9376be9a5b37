# Friction, a key or the anchors carry the shear: the best of them, never their sum.
# Each path's reserve is its capacity over its demand.
elements: [slab_base, gusseted_base]

parameters:
  base_friction:
    is: 0.45
    symbol: mu
    label: Coefficient of friction under the plate
    range: [0, 1]
    source: {standard: "IS 800:2007", clause: 7.4.1, evidence: text}

steps:
  sheared: {is: H > 0 or M_t > 0, label: There is shear or torsion}
  H_t:
    is: M_t / (min(L, B) / 4)
    label: Shear equal to the torsion
    source: {topic: torsion on a base as a shear, basis: practice, evidence: unconfirmed}

  H_f: {is: H + H_t if M_t > 0 else H, label: Shear on friction}
  reserve_friction: {is: R_f / H_f, label: Reserve of friction}

  b_k: shear_key.width
  h_k: {is: shear_key.depth - shear_key.grout_thickness, label: Depth of the key below the grout}
  # A flat key shows only its thickness to a shear across the web.
  H_k:
    is: >
      sqrt(V^2 + (V_y * b_k / default(shear_key.length, shear_key.thickness))^2)
      + (H_t if M_t > 0 else 0)
    label: Shear on the key, as if all on its main face
  R_kb: {is: concrete_bearing_factor * f_ck * b_k * h_k, label: Resistance of the key in bearing}
  f_yk: {is: yield_stress(shear_key.thickness), label: Yield stress of the key}
  R_km:
    is: >
      k_steel * plate_stress(f_yk) * b_k * shear_key.thickness^2
      / (6 * (shear_key.grout_thickness + h_k / 2))
    label: Resistance of the key in bending
  R_k: {is: "min(R_kb, R_km)", label: Resistance of the key}
  reserve_key: {is: R_k / H_k if given(shear_key) else 0, label: Reserve of the key}

  V_a:
    is: >
      greatest_share(anchors.positions, load.shear, load.shear_minor, M_t) if anchors.count > 1
      else H
    label: Shear on the most loaded anchor
  reserve_anchors:
    is: V_allowed / V_a if anchors.count > 1 or (anchors.count == 1 and M_t == 0) else 0
    label: Reserve of the anchors in shear

  # Friction that suffices needs nothing known of the other two.
  by_friction:
    is: >
      reserve_friction >= max(default(reserve_key, 0), default(reserve_anchors, 0))
      if reserve_friction >= 1 else reserve_friction >= max(reserve_key, reserve_anchors)
    label: Friction is the best path
  by_key:
    is: not by_friction and given(shear_key) and reserve_key >= default(reserve_anchors, 0)
    label: The key is the best path
  by_anchors: {is: not by_friction and not by_key, label: The anchors are the best path}

rules:
  base.shear:
    title: Shear on the base
    source: {topic: shear at a base, basis: practice, evidence: secondary}
    takes: [shear, shear_minor, torsion]
    when: sheared
    steps:
      H_d: {is: H_f if by_friction else H_k if by_key else V_a, label: Shear to be carried}
      R: {is: R_f if by_friction else R_k if by_key else V_allowed, label: Resistance to shear}
    check: H_d <= R
    provided: true_combination
    notes:
      - {when: by_friction, say: Friction is the best path.}
      - {when: by_key, say: The key is the best path.}
      - {when: by_anchors, say: The anchors are the best path; the figures are for one.}
    at: anchors
    help: Add a shear key, or use more or larger anchors.

  base.key-bearing:
    title: Bearing on the shear key
    source: &key {topic: shear keys, basis: practice, evidence: secondary}
    when: given(shear_key) and sheared and by_key
    check: H_k <= R_kb
    at: shear_key.depth
    help: Widen or deepen the key.

  base.key-bending:
    title: Bending of the shear key
    source: *key
    when: given(shear_key) and sheared and by_key
    check: H_k <= R_km
    at: shear_key.thickness
    help: Thicken or widen the key.

  anchor.combined:
    title: Shear with tension in an anchor
    source: {topic: bolts in shear and tension, evidence: secondary}
    # Anchors that could not take both are not asked to, where friction or a key suffices.
    when: >
      given(anchors) and sheared and by_anchors
      and (max(reserve_friction, reserve_key) < 1 or interaction <= interaction_limit)
    check: interaction <= interaction_limit
    provided: true_combination
    at: anchors.diameter
    help: Use more or larger anchors, or add a shear key.

not_covered:
  - The weld of a shear key, and the concrete in front of it
