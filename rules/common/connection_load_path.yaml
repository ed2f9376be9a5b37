# The ways in which the welds and fasteners of a base or a splice can fail.
elements: [slab_base, gusseted_base, column_splice]

links:
  link.flange-weld:
    title: the weld of a flange
    for_each: joint
    when: flange_is_welded and (flange_is_loaded or F_wy > 0)
    rules: [weld.strength]
    at: weld
  link.web-weld:
    title: the weld of the web
    for_each: joint
    when: not butt_welded and (max(N_wc, N_wt) > 0 or M_yw > 0 or (web_is_welded and V > 0))
    rules: [weld.shear]
    at: weld
  link.fasteners:
    title: the rivets or bolts
    for_each: group
    when: group_is_loaded
    rules: [fastener.strength]
    at: fasteners
  link.butt-weld:
    title: the butt weld
    when: butt_welded and carries_force
    rules: [weld.butt]
    at: weld
  # A bare outline has no walls to stress. It is the column's own check that stops there.
  link.butt-weld-compression:
    title: the butt weld in compression
    when: butt_welded and given(A_walls) and P > 0
    rules: [weld.butt-compression]
    at: weld
  link.butt-weld-shear:
    title: the butt weld in shear
    when: butt_welded and given(A_walls) and (H > 0 or M_t > 0)
    rules: [weld.butt-shear]
    at: weld
