# What slabs and stairs share. Each is checked on a strip one metre wide.
elements: [rc_slab, rc_stair]

steps:
  b_f: b
  k_section: {is: 1, label: "Factor for a flange and compression bars, which a slab lacks"}
  k_sup: support_share
  L_0: anchorage
  s_w: s
  is_second_face: {is: false, label: The other face has the least steel already}
  k_shear:
    symbol: k
    is: min(1.3, max(1, 1.6 - D / (500 mm)))
    label: Gain in shear strength of a thin slab
    source: {clause: 40.2.1.1, evidence: text}
  x_1:
    is: min(balancing_depth(k_sup * T_u, b), x_u_max)
    label: Depth of the neutral axis at the support
  M_1:
    is: stress_block_force(b, x_1) * stress_block_lever(x_1)
    label: Moment of resistance of the bars that reach the support

links:
  link.slab-shear:
    title: the slab in shear
    for_each: shear_section
    when: takes_shear
    rules: [rc.one-way-shear]
