# The ways in which a base plate and its anchors can fail. Those of the concrete round the anchors
# are in anchor_steel.yaml, and those of the column's connection in connection_load_path.yaml.
elements: [slab_base, gusseted_base]

steps:
  # A base that cannot stand fails base.equilibrium, and has no pressure to follow.
  plate_bears: {is: stable and p_max > 0 and not stands_off, label: The plate bears on the concrete}

links:
  link.stability:
    title: the uplift and overturning of the base
    when: P < 0 or M + M_y > 0
    rules: [base.equilibrium]
    at: plate
  link.bearing:
    title: the concrete under the plate
    when: plate_bears
    rules: [base.pedestal-bearing]
    at: pedestal
  link.plate-overhang:
    title: the bending of the plate outside the column
    when: plate_bears
    rules: [slab.thickness, gusset.plate-cantilever]
    at: plate
  link.plate-inside:
    title: the bending of the plate inside the column
    when: stable and N_b > 0
    rules: [slab.inner-panel]
    at: plate
  link.plate-at-anchor:
    title: the bending of the plate by an anchor
    when: anchors_may_pull
    rules: [slab.thickness-tension, gusset.plate-tension]
    at: plate

  link.anchor-steel:
    title: the anchors' steel in tension
    when: anchors_may_pull
    rules: [anchor.tension]
    at: anchors
  link.anchor-hold:
    title: the hold of an anchor in the concrete
    when: anchors_may_pull
    rules: [anchor.embedment, anchor.end-plate]
    at: anchors
  link.anchor-bending:
    title: the bending of the anchors under the plate
    when: anchors_bend
    rules: [anchor.bending]
    at: anchors

  link.base-shear:
    title: the sliding and twisting of the base
    when: sheared
    rules: [base.shear]
    at: plate
  link.anchor-shear:
    title: the anchors' steel in shear with tension
    when: given(anchors) and sheared and by_anchors and not anchors_relieved
    rules: [anchor.combined]
    at: anchors
  link.key-bearing:
    title: the bearing on the shear key
    when: key_is_used
    rules: [base.key-bearing]
    at: shear_key
  link.key-bending:
    title: the bending of the shear key
    when: key_is_used
    rules: [base.key-bending]
    at: shear_key
  link.key-weld:
    title: the weld of the shear key
    when: key_is_used
    rules: [base.key-weld]
    at: shear_key
  link.key-moment:
    title: the moment that the shear key puts on the plate
    when: key_is_used
    rules: [base.key-moment]
    at: shear_key
