elements: [slab_base, gusseted_base]

sources:
  bends_and_hooks: {topic: anchorage value of bends and hooks, basis: practice, evidence: unconfirmed}
  end_plates: {topic: anchors with end plates, evidence: unconfirmed}

parameters:
  bend_allowance:
    is: 8
    label: Worth of a right-angle bend, in diameters
    range: [0, 16]
    source: bends_and_hooks
  hook_allowance:
    is: 16
    label: Worth of a hook, in diameters
    range: [0, 16]
    source: bends_and_hooks

steps:
  d_a: anchors.diameter
  d_sa:
    is: d_a - loss.anchors if given(loss.anchors) else d_a
    label: Diameter of the anchor's sound steel
  A_sa: {is: pi * d_sa^2 / 4, label: Shank area of an anchor}
  A_na:
    is: "area_left(stress_area(d_a), loss.anchors) if given(loss.anchors) else stress_area(d_a)"
    label: Stress area of an anchor
  anchor_is_a_rod:
    is: given(anchors.fy) or (given(anchors.grade) and given(fu_of_grade(anchors.grade)))
    label: The anchor is a rod of structural steel, or has stated strengths
  f_yba:
    is:
      - when: anchor_is_a_rod
        then: steel_yield(anchors.grade, anchors.fy, d_a)
      - otherwise: bolt_yield(anchors.grade, d_a)
    label: Yield stress of the anchor
  f_uba:
    is:
      - when: anchor_is_a_rod
        then: steel_ultimate(anchors.grade, anchors.fu)
      - otherwise: bolt_ultimate(anchors.grade, d_a)
    label: Ultimate stress of the anchor
  anchor_holes_oversize:
    is: given(anchors.holes) and anchors.holes == 'oversize'
    label: The anchors stand in oversize holes
  d_0a:
    is: oversize_hole(d_a) if anchor_holes_oversize else bolt_hole(d_a)
    label: Hole for an anchor
  t_ba:
    is: oversize_bearing_factor * t if anchor_holes_oversize else t
    label: Thickness of plate that counts in bearing on an anchor
  anchors_are_loose:
    is: anchor_holes_oversize and not anchors.welded_washers
    label: The plate can slide before it bears on the anchors
    notes:
      - when: anchors_are_loose
        say: Anchors in oversize holes carry no shear without welded_washers.
  anchors_may_pull:
    is: given(anchors) and (T > 0 or uplift_may_be_hidden)
    label: An anchor is, or may be, in tension

rules:
  anchor.tension:
    title: Tension in an anchor
    source: {topic: bolts in tension, evidence: unconfirmed}
    takes: uplift
    when: anchors_may_pull
    check: T <= T_allowed
    provided: true_combination
    at: anchors.diameter
    help: Use more, larger or stronger anchors, or set them further out.

  anchor.embedment:
    title: Embedment of an anchor
    source: {topic: anchorage by bond, evidence: secondary}
    when: anchors_may_pull and anchors.end != 'plate'
    steps:
      l_d: {is: T / (pi * d_sa * bond_stress(f_ck)), label: Length needed in bond}
      l_e:
        is:
          - when: anchors.end == 'hook'
            then: anchors.embedment + hook_allowance * d_a
          - when: anchors.end == 'bend'
            then: anchors.embedment + bend_allowance * d_a
          - otherwise: anchors.embedment
        label: Embedment, with any bend or hook
    check: l_e >= l_d
    provided: true_combination
    at: anchors.embedment
    help: Lengthen the anchors, or give them a hook or an end plate.

  anchor.end-plate:
    title: Bearing on an anchor's end plate
    source: end_plates
    when: anchors_may_pull and anchors.end == 'plate'
    steps:
      p_e: {is: T / (anchors.plate_size^2 - A_sa), label: Bearing stress on the end plate}
    check: p_e <= greatest_confinement * concrete_bearing_factor * f_ck
    provided: true_combination
    at: anchors.plate_size
    help: Use larger end plates.

  # The editions replace this with the method of anchorage_aci318.
  anchor.breakout:
    title: Breakout of the concrete in tension
    source: {topic: anchors in concrete, basis: practice, evidence: unconfirmed}
    when: concrete_is_pulled
    require: unchecked('the rule set has no method for anchors in concrete')
    at: anchors
    help: Show separately that the concrete cone, or reinforcement across it, holds the anchors.

  anchor.edge:
    title: Distance from an anchor to the plate's edge
    source: {topic: edge distance, basis: practice, evidence: secondary}
    when: given(anchors)
    steps:
      e_min:
        is: edge_factor(anchors.edge_type) * d_0a
        label: Least edge distance
    check: anchors.least_edge >= e_min
    at: anchors
    help: Move the anchors in, or enlarge the plate.

  anchor.min-pitch:
    title: Least spacing of the anchors
    source: {topic: least pitch, evidence: secondary}
    when: given(anchors.least_spacing)
    check: anchors.least_spacing >= least_pitch * d_a
    at: anchors
    help: Space the anchors further apart.

  anchor.clearance:
    title: The anchors clear the steel
    source: {topic: layout of anchors, basis: practice, evidence: unconfirmed}
    advice: true
    when: given(anchors)
    require: anchors.least_clearance >= d_a / 2
    notes:
      - when: anchors.least_clearance < d_a / 2
        say: An anchor cuts into the steel, so its lever on the plate is shorter than it can be built.
    at: anchors
    help: Move the anchors away, far enough for their nuts.
