# Mutants of the steel column's rules that give the same verdict on any design.

"common/column_strength column_force: never k_steel == 1": Dividing by 1 changes nothing, and is left out to print less.
"common/column_section Z_ez: never is_listed": The second moment of a listed section comes from this modulus, so the general formula gives it back.
"is800_2007/column_strength k_ny: change 1": The product is under 1 wherever this branch is taken.
