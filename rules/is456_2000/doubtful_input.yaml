# Inputs that are allowed, but are more often a slip than meant, and that err on the unsafe side.

sources:
  unsafe_slips: {topic: likely slips in the input, basis: practice, evidence: unconfirmed}

parameters:
  doubtful_shear_relief:
    elements: [rc_footing, slab_base, gusseted_base]
    is: 0.25
    symbol: k_r
    label: Share of the mean soil pressure that an opposing shear may take off the peak unremarked
    range: [0, 1]
    source: unsafe_slips

steps:
  M_sx_col:
    elements: [rc_column, slab_base, gusseted_base]
    is: max(M_x_col, M_vx_col)
    symbol: M_sx
    label: Major-axis moment, with what the shear suggests
  M_sy_col:
    elements: [rc_column, slab_base, gusseted_base]
    is: max(M_y_col, M_vy_col)
    symbol: M_sy
    label: Minor-axis moment, with what the shear suggests

formulas:
  shear_relief:
    elements: [rc_footing, slab_base, gusseted_base]
    symbol: M_r
    of: [moment, shear]
    is: 2 * min(abs(moment), abs(shear) * (h_load + D_pad)) if moment * shear < 0 else 0 kN·m
    label: Rise in the moment at the underside, were the shear's sign reversed

rules:
  rc-column.shear-moment:
    elements: [rc_column, slab_base, gusseted_base]
    title: The section also holds the moment that its shear suggests
    source: unsafe_slips
    advice: true
    for_each: cage_section
    whole: true
    when: not given(supports) and axis.is_major and shear_suggests_more
    steps:
      u_v:
        is: section_utilisation(section_col, P_col, M_sx_col, M_sy_col)
        label: Load over resistance, under that moment
    formula: [M_vx_col]
    check: u_v <= 1
    at: loads
    help: >-
      Give a column the larger of its end moments, which is at least half its shear times its
      length. On a pedestal, a shear with the moment's sign adds to it.

  rc-column.effective-length:
    elements: [rc_column]
    title: The effective length is one that a column can have
    source: {topic: a column fixed at both ends, basis: practice, evidence: secondary}
    advice: true
    when: given(l_ex_col) and max(l_ex_col, l_ey_col) < l_col / 2
    require: false
    notes:
      - say: Each effective length is under half the unsupported length, which no end fixity gives.
    at: effective_length
    help: Correct the effective length or the length.

  rc.cantilever-sign:
    elements: [rc_beam, rc_slab]
    title: A cantilever hogs under gravity
    source: unsafe_slips
    advice: true
    when: >
      span.has_typed_forces and span.support == 'cantilever' and load.moment > 0
      and not (load.includes_wind or load.includes_earthquake)
    require: false
    notes:
      - say: The moment is positive, so it sags, and the bottom bars were checked for it.
    at: loads
    help: Write a hogging moment as negative, so that the top bars are checked.

  footing.shear-sign:
    elements: [rc_footing, slab_base, gusseted_base]
    title: The footing does not rely on a shear that opposes its moment
    source: unsafe_slips
    advice: true
    for_each: pad
    loads: service
    when: not given(supports) and P_r > 0 and P_r > doubtful_shear_relief * (P_stem + W_pad)
    steps:
      P_r:
        is: >
          6 * shear_relief(M_x_stem, H_x_stem) / L_pad
          + 6 * shear_relief(M_y_stem, H_y_stem) / B_pad
        label: Fall in the peak soil pressure, times the pad's area
    require: false
    notes:
      - say: >-
          A shear and its moment have opposite signs, so the shear lessens the moment on the
          footing. Under a frame they nearly always add.
    at: loads
    help: Give both the same sign. If they are meant to oppose, ignore this warning.

  footing.fill:
    elements: [slab_base, gusseted_base]
    title: The fill that holds the footing down is no deeper than the pedestal
    source: unsafe_slips
    advice: true
    for_each: pad
    loads: service
    when: U_pad > 0 and h_fill > h_stem
    require: false
    notes: [{say: "The fill buries the base plate, and all of its weight is counted against uplift."}]
    at: footing.soil.fill
    help: Measure the fill from the top of the pad. If the base is buried, ignore this warning.
