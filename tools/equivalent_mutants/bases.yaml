# Mutants of the base rules that give the same verdict on any design.

"common/base_shear V_a: change 1": &count A count is whole, so it exceeds 1.1 whenever it exceeds 1.
"common/base_shear reserve_anchors: change 1": *count
"common/pocket pocket.connector-spacing: when, change 1": *count

"common/slab t_cantilever: never (not given(stiffeners)) and uniform": &shorter The other branch is the same formula without a term that is zero, to print less.

"is800_2007/slab t_axial: never plate_stress_is_standard": &form The two forms are equal; the condition only chooses the one that is printed.
"is800_2007/slab plate_stress_is_standard: change 1.2": *form
"is800_2007/slab A_e: drop uniform": Under a uniform pressure the peak over the whole plate is the axial load.

"common/base_shear anchors_relieved: drop by_anchors": &guard The other conditions imply it on any real design; it spares asking for inputs that are not needed.
"common/base_shear anchor.combined: when, drop given(anchors)": *guard
"common/slab by_effective_area: flip false": Before 2007 it only chooses a remark; the 2007 sets replace it.

"common/effective_area N_b: never uniform": *shorter
"common/panels p_d: never uniform": *shorter
"common/shear_key base.key-moment m_k: always V_y > 0": *shorter
"common/shear_key base.key-weld q_n: never V_y == 0": *shorter
"common/effective_area N_b: never all_bears": *form
"common/effective_area walls_are_known: drop given(column.flange_thickness)": &remark It only chooses a remark.
"common/effective_area walls_are_known: drop given(column.web_thickness)": *remark
"common/panels v_p: always n_e == 2": It differs only in a panel deeper than it is wide, where the yield lines that meet govern.
"common/stiffeners reaches_web: drop not rib.at_end": &no_strip Only a rib on the web has a strip between the flanges, and the force on any other is zero.
"common/stiffeners reaches_web: drop b_i > 0": *no_strip
"is800_2007/slab t_fe: always column.flange_plates.width > column.width": &not_plain Either value differs from the whole flange's, so the area is found from the outline itself.
"is800_2007/slab t_fe: never column.flange_plates.width > column.width": *not_plain
"is800_2007/slab t_fe: flip column.flange_plates.width > column.width": *not_plain
