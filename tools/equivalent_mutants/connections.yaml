# Mutants of the weld and fastener rules that give the same verdict on any design.

"before_2007/connections k_f: always lateral if given(lateral) else false": &evidence Both branches have one value; the condition only chooses the evidence that is shown.
"before_2007/connections k_f: never lateral if given(lateral) else false": *evidence
"before_2007/connections k_f: always given(lateral)": *evidence
"before_2007/connections k_f: never given(lateral)": *evidence
"before_2007/connections k_f: flip false": *evidence

"common/fasteners t_outer: change 1": &count A count is whole, so it exceeds 1.1 whenever it exceeds 1.
"common/fasteners fastener.edge-pitch: when, change 1": *count
"is800_2007/splice_block_shear flange_may_tear: change 1": *count
"common/fasteners fastener.edge-pitch: when, change 2": The 2 stands for any count above 1.

"common/welds weld.strength F_w: always F_wy > 0": &shorter The other branch is the same formula without a term that is zero, to print less.
"common/welds weld.shear F_w: always N_w > 0": *shorter

"common/connection share_is_practice: drop s > 0": With no share the code's own force is the whole force, so nothing fails by the share alone.
"common/welds N_wc: drop P > 0": Every use of it ignores a negative value.
"common/connection weld_is_ring: drop flange_is_welded": &guard The other conditions imply it wherever it is used; it spares asking for inputs that are not needed.
"common/connection web_is_welded: drop not butt_welded": *guard
"common/splice web_is_welded: drop not butt_welded": *guard
"common/fasteners fastener.cleats: when, drop given(fasteners)": *guard
"common/welds N_wt: drop given(anchors)": *guard

"common/splice l_lap: change 1": *count
"common/welds within_room: drop share == 1": &room A weld that has room fails by its own check; this only keeps the reason out of that verdict.
"common/welds within_room: change 1": *room
"common/welds k_room: change 1": *room
"common/welds k_room: change 1 (2)": *room
"common/welds k_web_room: change 1": *room
"common/welds k_web_room: change 1 (2)": *room
"common/splice k_web_room: change 1": *room
"common/welds M_yw: drop M_y > 0": &no_share The product is then zero, so the condition only spares reading the rest.
"common/welds M_yw: drop k_web > 0": *no_share
"common/splice_inner_plates splice.inner-plate-edge e_in: change 2": A count is whole, so it exceeds 2.2 whenever it exceeds 2.
"common/gusset gusset.connection F_o: always g_sec > 0": With no gap the two branches agree wherever the force is positive.
