# Friction, a key or the anchors carry the shear: the best of them, never their sum.
# Each path's reserve is its capacity over its demand.
elements: [slab_base, gusseted_base]

sources:
  torsion_as_shear: {topic: torsion on a base as a shear, basis: practice, evidence: unconfirmed}
  shear_keys: {topic: shear keys, evidence: secondary}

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
    source: torsion_as_shear

  # Friction acts only where the plate presses, which under two moments may be one corner.
  corner_bears:
    is: stable and p_max > 0 and p_max < min(abs(g_x), abs(g_y)) * min(L, B)
    label: Only a corner of the plate bears
  l_contact:
    is:
      - when: default(corner_bears, false)
        then: p_max / min(abs(g_x), abs(g_y))
      - otherwise: min(L, B)
    symbol: l_c
    label: Side of the part of the plate that bears
  l_grip: {is: l_contact, symbol: l_f, label: Side of the area on which friction resists a torsion}
  H_f:
    is: H + M_t / (l_grip / 4) if M_t > 0 else H
    label: Shear on friction
    source: torsion_as_shear
  reserve_friction: {is: R_f / H_f, label: Reserve of friction}

  b_k: shear_key.width
  t_k: shear_key.thickness
  h_k: {is: shear_key.depth - shear_key.grout_thickness, label: Depth of the key below the grout}
  # The two halves of the key's face resist a torsion, so a narrow key has a shorter lever.
  H_tk:
    is: max(H_t, M_t / (b_k / 4))
    label: Shear on the key equal to the torsion
    source: torsion_as_shear
  V_k: {is: V + H_tk if M_t > 0 else V, label: Shear on the key's main face}
  # A flat key shows only its thickness to a shear across the web, but is strong in bending that way.
  H_kb:
    is: sqrt(V_k^2 + (V_y * b_k / default(shear_key.length, t_k))^2)
    label: Shear on the key in bearing, as if all on its main face
  H_km:
    is: V_k + V_y * (b_k / shear_key.length if given(shear_key.length) else t_k / b_k)
    label: Shear on the key in bending, as if all on its main face
  R_kb: {is: concrete_bearing_factor * f_ck * b_k * h_k, label: Resistance of the key in bearing}
  f_yk: {is: yield_stress(t_k), label: Yield stress of the key}
  R_km:
    is: k_steel * plate_stress(f_yk) * b_k * t_k^2 / (6 * (shear_key.grout_thickness + h_k / 2))
    label: Resistance of the key in bending
  reserve_key:
    is: min(R_kb / H_kb, R_km / H_km) if given(shear_key) and not stands_off else 0
    label: Reserve of the key
  H_k: {is: sqrt(V_k^2 + V_y^2), label: Shear on the key}
  R_k: {is: reserve_key * H_k, label: Resistance of the key to this shear}

  V_a:
    is:
      - when: anchors.count > 1
        then: greatest_share(anchors.positions, load.shear, load.shear_minor, M_t)
      - otherwise: H
    label: Shear on the most loaded anchor
  reserve_anchors:
    is:
      - when: anchors_are_loose
        then: 0
      - when: anchors.count > 1 or (anchors.count == 1 and M_t == 0)
        then: V_allowed / V_a
      - otherwise: 0
    label: Reserve of the anchors in shear

  # A path that suffices needs nothing known of the other two.
  reserve_known:
    is: max(reserve_friction, default(reserve_key, 0), default(reserve_anchors, 0))
    label: Greatest reserve of the paths that are fully described
  reserve_best:
    is: reserve_known if reserve_known >= 1 else max(reserve_friction, reserve_key, reserve_anchors)
    label: Reserve of the best path
  by_friction: {is: reserve_friction >= reserve_best, label: Friction is the best path}
  by_key:
    is: not by_friction and default(reserve_key, 0) >= reserve_best
    label: The key is the best path
  by_anchors: {is: not by_friction and not by_key, label: The anchors are the best path}

  # Anchors that could not take shear with their tension are not asked to, if another path suffices.
  anchors_relieved:
    is: by_anchors and max(reserve_friction, reserve_key) >= 1 and interaction > interaction_limit
    label: The anchors are left to their tension
  # Once friction is overcome, a key is stiffer than anchors, and takes the shear if it can.
  slides: {is: sheared and reserve_friction < 1, label: Friction does not suffice}
  key_takes_shear:
    is: given(shear_key) and slides and (not given(anchors) or reserve_key >= 1)
    label: The key hands the shear to the concrete
  anchors_take_shear:
    is: given(anchors) and slides and not key_takes_shear
    label: The anchors hand the shear to the concrete
  key_is_used:
    is: >
      given(shear_key) and sheared
      and (by_key or (reserve_friction < 1 and anchors_relieved) or key_takes_shear)
    label: The key carries the shear

rules:
  base.shear:
    title: Shear on the base
    source: {topic: shear at a base, evidence: secondary}
    takes: [shear, shear_minor, torsion]
    when: sheared
    steps:
      H_d:
        is:
          - {when: by_friction, then: H_f}
          - {when: by_key, then: H_k}
          - {otherwise: V_a}
        label: Shear to be carried
      R:
        is:
          - {when: by_friction, then: R_f}
          - {when: by_key, then: R_k}
          - {otherwise: V_allowed}
        label: Resistance to shear
    check: H_d <= R
    provided: true_combination
    notes:
      - {when: by_friction, say: Friction is the best path.}
      - {when: by_key, say: The key is the best path.}
      - {when: by_anchors, say: The anchors are the best path; the figures are for one.}
      - when: anchors_relieved
        say: They could not carry it with their tension, but friction or the key suffices alone.
    at: anchors
    help: Add a shear key, or use more or larger anchors.

  base.key-bearing:
    title: Bearing on the shear key
    source: shear_keys
    when: key_is_used
    check: H_kb <= R_kb
    at: shear_key.depth
    help: Widen or deepen the key.

  base.key-bending:
    title: Bending of the shear key
    source: shear_keys
    when: key_is_used
    check: H_km <= R_km
    at: shear_key.thickness
    help: Thicken or widen the key.

  anchor.combined:
    title: Shear with tension in an anchor
    source: {topic: bolts in shear and tension, evidence: secondary}
    when: given(anchors) and sheared and by_anchors and not anchors_relieved
    check: interaction <= interaction_limit
    provided: true_combination
    at: anchors.diameter
    help: Use more or larger anchors, or add a shear key.
