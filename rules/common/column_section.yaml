# The properties and class of the column's section. A column given by its dimensions is welded, of
# plain rectangles. A formed hollow section has figures of its own, for its rounded corners.
elements: [slab_base, gusseted_base, pocket_base, column_splice]

sources:
  section_classes: {standard: "IS 800:2007", clause: Table 2, evidence: secondary}
  thin_webs: {standard: "IS 800:2007", clause: 8.2.1.1, evidence: secondary}

steps:
  D_col: {is: stanchion.depth, symbol: D}
  B_col: {is: stanchion.width, symbol: B}
  t_fcol: {is: stanchion.flange_thickness, symbol: t_f}
  t_wcol: {is: stanchion.web_thickness, symbol: t_w}
  b_pcol: {is: stanchion.plate_width, symbol: b_fp}
  t_pcol: {is: stanchion.plate_thickness, symbol: t_fp}
  is_i: {is: stanchion.shape == 'i', label: The column is an I section}
  is_box: {is: stanchion.shape == 'box', label: The column is a box}
  is_tube: {is: stanchion.shape == 'round', label: The column is a tube}
  is_twin: {is: stanchion.shape == 'twin_i', label: The column is a pair of I sections}
  is_four_angles: {is: stanchion.shape == 'angles', label: The column is of four angles}
  is_paired:
    is: stanchion.shape == 'channels' or is_twin or is_four_angles
    label: The column is made of separate sections
  is_plated: {is: given(t_pcol), label: The column has flange plates}
  is_listed:
    is: stanchion.rolled or given(stanchion.area)
    label: The section is rolled or formed, and has figures of its own
  n_piece:
    is: [{when: is_four_angles, then: 4}, {when: is_paired, then: 2}, {otherwise: 1}]
    symbol: n_s
    label: Number of sections
  n_web: {is: 2 if is_box or is_paired else 1, symbol: n_w, label: Number of webs}
  d_col:
    is: D_col - 2 * (t_fcol + stanchion.root_radius) if stanchion.rolled else D_col - 2 * t_fcol
    symbol: d
    label: Depth of the web
  D_bore: {is: D_col - 2 * t_wcol, symbol: D_i, label: Inside diameter}
  t_maxcol:
    is: max(t_fcol, t_wcol, t_pcol) if is_plated else max(t_fcol, t_wcol)
    symbol: t_max
    label: Thickest part of the column
  f_ycol:
    is:
      - {when: not steel_varies, then: yield_stress(t_maxcol)}
      - {when: stanchion.is_upper, then: upper_column_yield(t_maxcol)}
      - otherwise: column_yield(t_maxcol)
    symbol: f_y
    label: Yield stress of the column's thickest part
  epsilon_col: {is: yield_ratio(f_ycol), symbol: epsilon, label: Yield stress ratio}

  A_bare:
    is:
      - {when: is_listed, then: n_piece * stanchion.area}
      - {when: is_tube, then: pi * (D_col^2 - D_bore^2) / 4}
      - otherwise: 2 * B_col * t_fcol + n_web * d_col * t_wcol
    symbol: A
    label: Area of the section
  A_col:
    is: A_bare + 2 * b_pcol * t_pcol if is_plated else A_bare
    symbol: A_g
    label: Area with the flange plates
  I_bare:
    is:
      - {when: is_listed, then: n_piece * stanchion.elastic_modulus * D_col / 2}
      - {when: is_tube, then: pi * (D_col^4 - D_bore^4) / 64}
      - otherwise: (B_col * D_col^3 - (B_col - n_web * t_wcol) * d_col^3) / 12
    symbol: I_z
    label: Major-axis second moment of area
  I_zcol:
    is: I_bare + b_pcol * ((D_col + 2 * t_pcol)^3 - D_col^3) / 12 if is_plated else I_bare
    symbol: I_zg
    label: Major-axis second moment of area with the flange plates
  I_ybare:
    is:
      - {when: is_paired, then: "unchecked('the minor axis of a compound column is not covered')"}
      - {when: is_listed, then: stanchion.minor_inertia}
      - {when: is_tube, then: I_bare}
      - {when: is_box, then: (D_col * B_col^3 - d_col * (B_col - 2 * t_wcol)^3) / 12}
      - otherwise: (2 * t_fcol * B_col^3 + d_col * t_wcol^3) / 12
    symbol: I_y
    label: Minor-axis second moment of area
  I_ycol:
    is: I_ybare + t_pcol * b_pcol^3 / 6 if is_plated else I_ybare
    symbol: I_yg
    label: Minor-axis second moment of area with the flange plates
  Z_ez:
    is:
      - {when: is_plated, then: 2 * I_zcol / (D_col + 2 * t_pcol)}
      - {when: is_listed, then: n_piece * stanchion.elastic_modulus}
      - otherwise: 2 * I_zcol / D_col
    label: Major-axis elastic modulus
  Z_ey:
    is: 2 * I_ycol / (max(B_col, b_pcol) if is_plated else B_col)
    label: Minor-axis elastic modulus
  A_vz:
    is:
      - {when: is_tube, then: 2 * A_col / pi}
      - when: is_four_angles
        then: unchecked('the lacing or battens carry the shear of four angles, and are not covered')
      - otherwise: n_web * (D_col if stanchion.rolled else d_col) * t_wcol
    label: Shear area along the web
  A_vy:
    is:
      - {when: is_paired, then: "unchecked('the minor axis of a compound column is not covered')"}
      - {when: is_tube, then: A_vz}
      - otherwise: 2 * B_col * t_fcol
    label: Shear area across the web

  wall_ratio:
    is:
      - {label: A tube, when: is_tube, then: D_col / t_wcol}
      - label: The worse wall of a box
        when: is_box
        then: max((B_col - 2 * t_wcol) / t_fcol, d_col / t_wcol)
      - {label: The outstand of one of two I sections, when: is_twin, then: B_col / (4 * t_fcol)}
      - label: An angle's longer leg, or both legs against their own limit of 25ε
        when: is_four_angles
        then: max(B_col / 2, stanchion.leg, (B_col / 2 + stanchion.leg) * 15.7 / 25) / t_fcol
      - {label: A rolled outstand, when: stanchion.rolled, then: B_col / (2 * t_fcol)}
      - {label: A welded outstand, otherwise: (B_col - t_wcol) / (2 * t_fcol)}
    label: Width over thickness
  web_ratio: {is: d_col / t_wcol, label: Depth of the web over its thickness}
  semi_compact_limit:
    is:
      - {when: is_tube, then: 88 * epsilon_col^2}
      - {when: is_box, then: 42 * epsilon_col}
      - otherwise: (15.7 if stanchion.rolled or is_four_angles else 13.6) * epsilon_col
    label: Greatest width over thickness that is semi-compact
    source: section_classes
  walls_are_slender:
    is: >
      wall_ratio > semi_compact_limit
      or (is_plated and (b_pcol - B_col) / (2 * t_pcol) > 13.6 * epsilon_col)
    label: A flange or wall is slender
    source: section_classes
  web_is_thin:
    is: not is_tube and web_ratio > 67 * epsilon_col
    label: The web is thin
    source: thin_webs
  A_eff:
    is:
      - {when: is_twin and web_is_thin, then: A_col - 2 * d_col * t_wcol}
      - {when: is_twin, then: "A_col - 2 * max(0, d_col - 42 * epsilon_col * t_wcol) * t_wcol"}
      - {when: not is_i, then: A_col}
      - {label: A thin web is left out, when: web_is_thin, then: A_col - d_col * t_wcol}
      - otherwise: A_col - max(0, d_col - 42 * epsilon_col * t_wcol) * t_wcol
    symbol: A_e
    label: Effective area in compression
    source: {standard: "IS 800:2007", clause: 3.7.2, evidence: secondary}
  r_2col:
    is: max(N_col, 0) / (A_col * f_col)
    symbol: r_2
    label: Axial stress over its limit
  web_is_left_out:
    is: is_i and (web_is_thin or web_ratio > max(126 / (1 + 2 * r_2col), 42) * epsilon_col)
    label: The web is thin or slender, so the flanges alone take the moment
    source: section_classes
  Z_eff:
    is: Z_ez * (1 - t_wcol * d_col^3 / (12 * I_zcol)) if web_is_left_out else Z_ez
    symbol: Z_ef
    label: Elastic modulus of the flanges alone
