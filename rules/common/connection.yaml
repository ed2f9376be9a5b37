# The forces on the connection of one flange. Each element gives its lever z and width b_j.
elements: [slab_base, gusseted_base, column_splice]

formulas:
  flange_force:
    of: couple
    is: max(s * P / 2 + couple, couple - P / 2) if s > 0 else max(couple - P / 2, 0)
    label: Force on a flange's connection, from the axial load and a couple

steps:
  s:
    is: machined_share if machined else 1
    label: Share of the compression that the connection carries
  F_code:
    is: max(M / z - P / 2, 0)
    label: Force on one flange's connection, where the ends bear all the compression
  share_is_practice:
    is: machined and s > 0
    label: The connection is asked to carry compression that the code lets the ends bear
  butt_welded: {is: given(weld) and weld.type == 'butt', label: The joint is butt welded}
  F: {is: flange_force(M / z), label: Force on one flange's connection}
  F_edge:
    is: flange_force(M / z + 3 * M_y / b_w) if M_y > 0 else F
    label: The same, raised for the edge that the minor moment stresses most
  b_w:
    is: min(b_j, weld.flange_length) if given(weld.flange_length) else b_j
    label: Width over which the minor moment is resisted
  F_y: {is: V_y / 2 + M_t / z, label: Force across one flange}
  flange_is_loaded: {is: F_edge > 0 or F_y > 0, label: A flange's connection carries force}

  carries_force:
    is: P != 0 or M + M_y + M_t > 0 or H > 0
    label: The joint carries force

  flange_is_fastened:
    is: not butt_welded and (given(fasteners) or not (given(weld) or usually_welded))
    label: Rivets or bolts connect the flanges
  flange_is_welded:
    is: not butt_welded and (given(weld.flange_length) or not flange_is_fastened)
    label: Fillet welds connect the flanges

  weld_is_ring:
    is: default(is_round, false) and flange_is_welded and not given(weld.web_length)
    label: One ring of weld carries every force

  # At a base. A splice has its own.
  t_flange: {is: t_fc, elements: [slab_base, gusseted_base]}
  web_is_welded:
    elements: [slab_base, gusseted_base]
    is: not butt_welded and (given(weld.web_length) or not (given(fasteners) or weld_is_ring))
    label: Fillet welds connect the web
  t_web_welded: {is: t, elements: [slab_base, gusseted_base]}
  t_web: {is: t_wc, elements: [slab_base, gusseted_base]}
