# Mutants of the grillage, fastener, weld and splice rules that give the same verdict on any design.

"common/fasteners p: change 1": &count A count is whole, so it exceeds 1.1 whenever it exceeds 1.
"common/fasteners g: change 1": *count
"common/fasteners F_m: change 1": *count
"common/fasteners fastener.min-pitch: when, change 1": *count
"common/fasteners fastener.max-pitch: when, change 1": *count
"common/grillage grillage.flange-gap: when, change 1": *count
"common/grillage grillage.support-length: when, change 1": *count
"common/grillage grillage.support-length L_r: change 1": *count
"common/grillage_beams W_e: change 1": *count
"is800_2007/connections k_b: change 1": *count
"is800_2007/splice l_v: change 1": *count
"is800_2007/splice b_out: change 1": *count
"is800_2007/splice A_tg: change 1": *count
"is800_2007/splice A_tn: change 1": *count
"is800_2007/splice splice.butting-pitch: when, change 1": *count

"common/fasteners fastener.min-pitch: when, change 2": &several The 2 stands for any count above 1.
"common/fasteners fastener.min-pitch p_least: change 2": *several
"common/fasteners fastener.max-pitch: when, change 2": *several
"is800_2007/splice splice.butting-pitch: when, change 2": *several

"common/fasteners F_d: always F_2 > 0": &shorter The other branch is the same formula without a term that is zero, to print less.
"common/grillage_soil q: never concentric": *shorter

"common/fasteners fastener.min-pitch p_least: drop not given(group.pitch)": It is unchecked either way; the condition only names the gauge, not the pitch, as missing.
"common/pocket pocket.end-plate: when, always given(t_fc)": With no flange thickness, a plate that projects is unchecked either way.
