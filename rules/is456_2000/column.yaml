# What the column rules read from a concrete column. pedestal.yaml does the same for a pedestal.
elements: [rc_column]

sources:
  braced_columns: {clause: "39.7.1, Note 2", evidence: text}

formulas:
  end_moment_factor:
    symbol: c_m
    of: r
    is: max(0.4, 0.6 + 0.4 * r)
    label: Share of the larger end moment that acts with the additional moment
    source: braced_columns
  # The signs are not used, since an envelope or a response spectrum has none that go together.
  larger_end_moment:
    symbol: M
    of: [M_foot, V]
    is: max(abs(M_foot), abs(V) * l_col - abs(M_foot))
    label: Larger end moment of a column in double curvature, from the forces at its foot
    source: {topic: statics of a column loaded only at its ends, basis: practice, evidence: secondary}

steps:
  f_ck_col: {is: concrete, symbol: f_ck}
  rebar_col: rebar
  link_rebar_col: {is: "default(link_rebar, rebar)", label: Grade of the ties}
  h_agg_col: {is: aggregate, symbol: h_agg}
  c_nom_col: {is: cover, symbol: c_nom}
  b_col: {is: width, symbol: b}
  D_col: {is: depth, symbol: D}
  l_col: {is: length, symbol: l}
  l_ex_col: {is: effective_length.major, symbol: l_ex}
  l_ey_col: {is: effective_length.minor, symbol: l_ey}
  M_x_col:
    is: larger_end_moment(load.moment, V_x_col) if given(supports) else abs(load.moment)
    symbol: M_x
    label: Moment about the major axis
    notes:
      - when: given(supports) and abs(V_x_col) * l_col > 2 * abs(load.moment)
        say: The major moment is that at the head, worked out from the shear at the foot.
  M_y_col:
    is: larger_end_moment(load.moment_minor, V_y_col) if given(supports) else abs(load.moment_minor)
    symbol: M_y
    label: Moment about the minor axis
    notes:
      - when: given(supports) and abs(V_y_col) * l_col > 2 * abs(load.moment_minor)
        say: The minor moment is that at the head, worked out from the shear at the foot.
  M_vx_col:
    is: abs(V_x_col) * l_col / 2
    symbol: M_vx
    label: Least major-axis end moment that balances the shear
  M_vy_col:
    is: abs(V_y_col) * l_col / 2
    symbol: M_vy
    label: Least minor-axis end moment that balances the shear
  shear_suggests_more:
    is: M_vx_col > M_x_col or M_vy_col > M_y_col
    label: A moment is too small to balance its shear
  r_x_col: {is: load.end_ratio, symbol: r_x}
  r_y_col: {is: load.end_ratio_minor, symbol: r_y}
  c_x_col:
    is: end_moment_factor(r_x_col) if r_x_col < 1 and l_ex_col <= l_col else 1
    symbol: c_mx
    label: Share of the major end moment that acts with the additional moment
    notes:
      - when: r_x_col < 1 and l_ex_col > l_col
        say: The major end_ratio is not used, since that effective length is an unbraced column's.
  c_y_col:
    is: end_moment_factor(r_y_col) if r_y_col < 1 and l_ey_col <= l_col else 1
    symbol: c_my
    label: Share of the minor end moment that acts with the additional moment
    notes:
      - when: r_y_col < 1 and l_ey_col > l_col
        say: The minor end_ratio is not used, since that effective length is an unbraced column's.
  end_may_govern: {is: true, label: A column has one section to check}

not_covered:
  - The joints at the ends of a concrete column, and the anchorage of its bars there
  - say: A moment at a concrete column's head beyond what the shear at its foot needs
    when: given(supports)
