# A pedestal is checked as a column that is fixed at its foot and free at its top.
elements: [slab_base, gusseted_base]

parameters:
  pedestal_length_factor:
    is: 2
    symbol: k_e
    label: Effective length of a pedestal, over its height
    range: [0.65, 4]
    source: {topic: a pedestal as a cantilever, basis: practice, evidence: secondary}

steps:
  f_ck_col: {is: pedestal.concrete, symbol: f_ck}
  rebar_col: pedestal.rebar
  link_rebar_col: {is: "default(pedestal.link_rebar, pedestal.rebar)", label: Grade of the ties}
  h_agg_col: {is: pedestal.aggregate, symbol: h_agg}
  c_nom_col: {is: pedestal.cover, symbol: c_nom}
  b_col: {is: pedestal.width, symbol: b}
  D_col: {is: pedestal.length, symbol: D}
  l_col: {is: pedestal.height, symbol: l}
  l_ex_col: {is: pedestal_length_factor * l_col, symbol: l_e, label: Effective length}
  l_ey_col: {is: l_ex_col, symbol: l_e}
  h_gap:
    is: default(anchors.stand_off, default(pedestal.grout_thickness, default(shear_key.grout_thickness, 0 mm)))
    symbol: h_g
    label: Height of the base plate above the pedestal
  l_v_col: {is: l_col + h_gap, symbol: l_v, label: Lever of a shear about the pedestal's foot}
  M_tx_col: {is: load.moment, symbol: M_tx, label: Major-axis moment at the top}
  M_ty_col: {is: load.moment_minor, symbol: M_ty, label: Minor-axis moment at the top}
  M_fx_col: {is: M_tx_col + V_x_col * l_v_col, symbol: M_fx, label: Major-axis moment at the foot}
  M_fy_col: {is: M_ty_col + V_y_col * l_v_col, symbol: M_fy, label: Minor-axis moment at the foot}
  M_x_col:
    is: abs(M_fx_col) if end.is_foot else abs(M_tx_col)
    symbol: M_x
    label: Moment about the major axis
  M_y_col:
    is: abs(M_fy_col) if end.is_foot else abs(M_ty_col)
    symbol: M_y
    label: Moment about the minor axis
  c_x_col: {is: 1, symbol: c_mx, label: Share of the major moment that acts with the additional moment}
  c_y_col: {is: 1, symbol: c_my, label: Share of the minor moment that acts with the additional moment}
  M_vx_col:
    is: abs(M_tx_col) + abs(V_x_col) * l_v_col
    symbol: M_vx
    label: Major-axis moment at the foot, were the shear to add to it
  M_vy_col:
    is: abs(M_ty_col) + abs(V_y_col) * l_v_col
    symbol: M_vy
    label: Minor-axis moment at the foot, were the shear to add to it
  shear_suggests_more:
    is: end.is_foot and (M_tx_col * V_x_col < 0 or M_ty_col * V_y_col < 0)
    label: A shear opposes its moment
  foot_bends_more:
    is: abs(M_fx_col) > abs(M_tx_col) or abs(M_fy_col) > abs(M_ty_col)
    label: A moment is greater at the foot than at the top
  top_bends_more:
    is: abs(M_tx_col) > abs(M_fx_col) or abs(M_ty_col) > abs(M_fy_col)
    label: A moment is greater at the top than at the foot
  # An end with the lesser of both moments cannot govern, unless the axial formula judges it.
  end_may_govern:
    is: >
      (foot_bends_more if end.is_foot else top_bends_more or not foot_bends_more)
      or is_axially_loaded
    label: This end of the pedestal may govern
  # The stress in a pedestal's own bars can be found. An earthquake may yield them whatever it is.
  partly_anchored:
    is: >
      given(L_a) and given(L_dd) and L_a < L_dd and 2 * L_a >= L_dd and not footing.dowels.stated
      and not (load.includes_earthquake or load.contents_unstated or load.converted)
      and not is_slender_column(pedestal_length_factor * h_stem, min(a_stem, b_stem))
    label: The pedestal's bars have half of their anchorage or more, and are judged at their stress

# The steel sets list fire for the whole base, and check how the anchors' pull reaches the bars.
not_covered:
  - {say: Torsion in the pedestal and below it, when: load.torsion != 0}
  - say: The ductile detailing of IS 13920
    when: load.includes_earthquake or load.contents_unstated
  - say: The lap between the pedestal's bars and their dowels
    for_each: pad
    when: footing.dowels.stated
  - {say: The foundation below the pedestal, when: not given(footing)}
