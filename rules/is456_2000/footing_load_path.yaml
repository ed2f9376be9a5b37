# The ways in which a footing can fail, and where its check stops.
elements: [rc_footing, slab_base, gusseted_base]

links:
  link.soil:
    title: the soil under the footing
    for_each: pad
    loads: service
    when: not load.stability
    rules: [footing.soil-bearing]
  link.footing-overturning:
    title: the overturning of the footing
    for_each: pad_direction
    loads: service
    when: M_way != 0 or M_dead != 0
    rules: [footing.overturning]
  link.footing-sliding:
    title: the sliding of the footing
    for_each: pad
    loads: service
    when: H_pad > 0
    rules: [footing.sliding]
  link.footing-uplift:
    title: the uplift of the footing
    for_each: pad
    loads: service
    when: U_pad > 0
    rules: [footing.uplift]
  link.pad-bending:
    title: the pad in bending
    for_each: section
    when: in_tension
    rules: [rc.bending]
  link.pad-shear:
    title: the pad in shear
    for_each: shear_section
    when: takes_shear
    rules: [rc.one-way-shear]
  link.joint-bearing:
    title: the bearing of the column on the pad
    for_each: pad
    when: P_stem > 0
    rules: [footing.load-transfer]
  link.joint-shear:
    title: the shear across the column's joint with the pad
    for_each: pad
    when: H_pad > 0
    rules: [footing.joint-shear]
  link.joint-tension:
    title: the hold of the dowels in the pad
    for_each: pad
    when: joint_opens and not partly_anchored
    rules: [footing.dowel-anchorage]
  link.joint-partial-hold:
    title: the hold of the pedestal's bars in the pad
    elements: [slab_base, gusseted_base]
    for_each: pad
    when: joint_opens and partly_anchored
    rules: [footing.dowel-stress]

not_covered:
  - {say: "Settlement of the footing, and buoyancy", for_each: pad}
  - {say: Torsion on the footing, for_each: pad, when: h_stem == 0 and load.torsion != 0}
  - say: The column on the pad. Check its foot as an rc_column whose bars are the dowels
    for_each: pad
    when: h_stem == 0
