# The column as a prismatic member, at a base. Each edition has its own rule for buckling.
elements: [slab_base, gusseted_base, pocket_base]
only_with: [column.length, column.effective_length, seismic.frame, seismic.frame_minor]

sources:
  greatest_slenderness: {standard: "IS 800:2007", clause: Table 3, evidence: secondary}

parameters:
  greatest_column_slenderness:
    is: 180
    label: Greatest slenderness of a column under dead and live load
    source: greatest_slenderness
  greatest_column_slenderness_with_wind:
    is: 250
    label: Greatest slenderness of a column that only wind or earthquake compresses
    source: greatest_slenderness

formulas:
  far_moment:
    of: [stated, is_stated, shear, near]
    is:
      - {when: is_stated or shear == 0, then: abs(stated)}
      - otherwise: max(shear * column.length - near, abs(stated))
    label: Moment at the far end, as stated or else from the shear

steps:
  has_lengths:
    is: (given(column.length) and column_is_described) or given(column.effective_length)
    label: A length of the column is given
  member_is_checked:
    is: has_lengths and not load.stability
    label: The column has a length, and the load is not one for stability alone
  KL_z:
    is: default(column.effective_length.both, column.effective_length.major)
    symbol: L_z
    label: Effective length about the major axis
  KL_y:
    is: default(column.effective_length.both, column.effective_length.minor)
    symbol: L_y
    label: Effective length about the minor axis
  KL_t:
    is: default(column.effective_length.torsional, KL_y)
    symbol: L_LT
    label: Effective length for lateral-torsional buckling
  C_m: column.cm
  r_zcol: {is: sqrt(I_zcol / A_col), symbol: r_z, label: Major-axis radius of gyration}
  r_ycol: {is: sqrt(I_ycol / A_col), symbol: r_y, label: Minor-axis radius of gyration}
  slenderness_z: {is: KL_z / r_zcol, symbol: s_z, label: "Slenderness KL/r, major axis"}
  slenderness_y: {is: KL_y / r_ycol, symbol: s_y, label: "Slenderness KL/r, minor axis"}
  slenderness:
    is: max(slenderness_z, slenderness_y)
    symbol: s_max
    label: Slenderness KL/r of the column

  M_zfar:
    is: column_force(far_moment(load.moment_far, loads.state_moment_far, V, M))
    symbol: M_z_far
    label: Major-axis moment at the far end
    notes:
      - when: not loads.state_moment_far and V > 0 and M_zfar > M_zcol
        say: >-
          The far end's moment is found from the shear, which overstates it in a braced column.
          State it as moment_far.
  M_yfar:
    is: column_force(far_moment(load.moment_minor_far, loads.state_moment_minor_far, V_y, M_y))
    symbol: M_y_far
    label: Minor-axis moment at the far end
    notes:
      - when: not loads.state_moment_minor_far and V_y > 0 and M_yfar > M_ycol
        say: >-
          The far end's minor moment is found from the shear, which overstates it in a braced
          column. State it as moment_minor_far.
  M_zmax: {is: "max(M_zcol, M_zfar)", symbol: M_z_max, label: Greater major-axis end moment}
  M_ymax: {is: "max(M_ycol, M_yfar)", symbol: M_y_max, label: Greater minor-axis end moment}
  member_is_loaded:
    is: member_is_checked and (P > 0 or M_zmax + M_ymax > 0)
    label: The member is compressed or bent
  m_ycol: {is: M_ymax / M_dy if M_ymax > 0 else 0, symbol: m_y, label: Minor-axis bending ratio}
  m_zcol: {is: M_zmax / M_dLT if M_zmax > 0 else 0, symbol: m_z, label: Major-axis bending ratio}
  u_tension:
    is: max(0, M_zmax + 0.8 * N_col * Z_eff / A_col) / M_dLT + m_ycol
    symbol: u_t
    label: Interaction with no compression
    source: {standard: "IS 800:2007", clause: 9.3.2.1, evidence: text}
  u_member:
    is:
      - when: walls_are_slender
        then: unchecked('a flange or wall of the column is slender')
      - {when: P > 0, then: u_compression}
      - otherwise: u_tension
    symbol: u
    label: Interaction of axial force and moments in buckling

rules:
  column.slenderness:
    title: Slenderness of the column
    source: {topic: greatest slenderness, evidence: unconfirmed}
    for_each: stanchion
    whole: true
    detailing: true
    when: member_is_checked and P > 0
    check: >
      slenderness
      <= (greatest_column_slenderness_with_wind if lateral else greatest_column_slenderness)
    at: stanchion.effective_length
    help: Use a wider column, or brace it.

  # The moment factor lowers the moments in the buckling rule, so that rule cannot stand for this.
  column.far-end:
    title: Strength of the column's section at its far end
    source: column_stresses
    formula: [stress_sum, far_moment]
    for_each: stanchion
    whole: true
    when: >
      member_is_checked and given(column.effective_length) and default(far_is_worse, false)
    steps:
      far_is_worse:
        is: M_zfar > M_zcol or M_yfar > M_ycol
        label: A moment is greater at the far end
      u_far:
        is: section_ratio(M_zfar, M_yfar)
        symbol: u_far
        label: Interaction of axial force and moments at the far end
    check: u_far <= 1
    help: Use a heavier column. If it is braced or tapered, state the far end's moments.

links:
  link.column-buckling:
    title: the column's buckling
    for_each: stanchion
    when: member_is_loaded
    rules: [column.buckling]
