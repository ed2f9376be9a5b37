# Mutants of the concrete column rules that give the same verdict on any design.

"is456_2000/column c_x_col: drop r_x_col < 1": &ratio A ratio of 1 gives a factor of 1 by either branch.
"is456_2000/column c_x_col: change 1": *ratio
"is456_2000/column c_y_col: drop r_y_col < 1": *ratio
"is456_2000/column c_y_col: change 1": *ratio

"is456_2000/column_strength is_axially_loaded: drop P_col > 0": The limits on the moments rule out tension, and no load uses nothing by either branch.
"is456_2000/column_strength rc-column.strength M_0y: drop raised_y_col": The turn about the minor axis is taken only where it holds.

"is456_2000/column_strength rc-column.strength is_biaxial: drop P_col > 0": &contour Under one moment the contour is the same resistance, and in tension it is a straight line within the surface.
"is456_2000/column_strength rc-column.strength is_biaxial: drop (M_ux > 0) and (M_uy > 0)": *contour
"is456_2000/column_strength rc-column.strength is_biaxial: drop M_ux > 0": *contour
"is456_2000/column_strength rc-column.strength is_biaxial: drop M_uy > 0": *contour
"is456_2000/column_strength rc-column.strength u: always is_biaxial": *contour
