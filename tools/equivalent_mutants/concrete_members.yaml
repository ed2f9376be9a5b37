# Mutants of the rules for concrete beams, slabs and stairs that give the same verdict on any design.

"is456_2000/beam_rules rc-beam.bar-gap: when, change 1": A count is whole, so it exceeds 1.1 whenever it exceeds 1.
"is456_2000/beam_section M_uc: drop x_c > D_f": &zero The flange's term is then zero. The condition only keeps it out of the working.
"is456_2000/beam_section M_1: drop x_1 > D_f": *zero
"is456_2000/footing_joint footing.dowel-stress: warn_when, drop it": It always warns, so the mutant is the rule itself.
