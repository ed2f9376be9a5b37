# A plate that stands on its anchors, over a gap with no grout. Nothing bears, and the anchors share
# the axial force and both moments elastically. Their forces are A_m times a plane, as in contact.
elements: [slab_base, gusseted_base]

steps:
  stands_off: {is: given(anchors.stand_off), label: The plate stands clear of the concrete}
  n_anchors: {is: anchors.count, symbol: n_a}
  x_anchor: {is: anchor.along, symbol: x_i}
  y_anchor: {is: anchor.across, symbol: y_i}
  S_xx: anchors.sum_along
  S_yy: anchors.sum_across
  S_xy: anchors.sum_product
  x_ag: anchors.centre_along
  y_ag: anchors.centre_across
  J_a: {is: S_xx + S_yy, label: Sum of the squares of the anchors' distances from their centroid}
  D_so:
    is: >
      S_xx * S_yy - S_xy^2 if S_xy^2 < S_xx * S_yy
      else unchecked('anchors in one line cannot hold a plate that stands off')
    symbol: D
    label: Determinant of the anchors' second moments
  M_sx: {is: load.moment - P * x_ag, label: Moment about the anchors' centroid}
  M_sy: {is: load.moment_minor - P * y_ag, label: Minor moment about the anchors' centroid}
  g_sx: {is: (M_sx * S_yy - M_sy * S_xy) / (A_m * D_so), label: "Slope of the anchors' plane, along"}
  g_sy: {is: (M_sy * S_xx - M_sx * S_xy) / (A_m * D_so), label: "Slope of the anchors' plane, across"}
  p_so:
    is: P / (n_anchors * A_m) - g_sx * x_ag - g_sy * y_ag
    label: The anchors' plane at the plate's centre
  F_ai:
    is: A_m * abs(p_so + g_sx * x_anchor + g_sy * y_anchor)
    symbol: F_i
    label: Force in this anchor, of either sign
