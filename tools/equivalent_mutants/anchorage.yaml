# Mutants of the anchorage rules that give the same verdict on any design.

"anchorage_aci318/concrete cone_depth: always third < (1.5 * h_ef)": &capped Beyond the condition the branch gives its own cap, so the condition only chooses what is printed.
"anchorage_aci318/concrete cone_depth: change 1.5 (3)": *capped
"anchorage_aci318/edge c_ve: always max(c_v3, h_va) < (1.5 * c_v1)": *capped
"anchorage_aci318/edge c_ve: flip max(c_v3, h_va)": *capped
"anchorage_aci318/edge c_ve: change 1.5": *capped

"anchorage_aci318/edge tie_ratio: change 1 N": It only keeps a ratio finite where no tie holds, and the concrete's ratio is then the lesser.
"anchorage_aci318/edge V_t: change 1": A count is whole, so it exceeds 1.1 whenever it exceeds 1.
"anchorage_aci318/shear u_both: drop u_head == 0": It only spares asking for the end plate of an anchor that has none.
