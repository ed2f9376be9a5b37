# Flange plates and gussets grip only the flanges. What a flange cannot carry by itself must pass
# into the web, in shear, within the length that they grip.
elements: [gusseted_base, column_splice]

rules:
  column.flange-force:
    title: The column's flange, under the whole force of its connection
    source: {topic: shear lag at a connection of the flanges, basis: practice, evidence: unconfirmed}
    formula: [R_flange, R_web]
    for_each: stanchion
    when: not butt_welded and given(R_flange) and (is_i or is_box) and F_grip > R_flange
    steps:
      F_grip:
        is: M / z - P / 2 if default(machined, true) else M / z + abs(P) / 2
        label: Force on one flange that the ends do not bear
      A_f:
        is: B_col * t_fcol + b_pcol * t_pcol if is_plated else B_col * t_fcol
        label: Area of one flange
      R_flange: {is: k_steel * tension_stress(f_ycol) * A_f, label: Resistance of the flange}
      R_web:
        is: k_steel * shear_stress(f_ycol) * n_web * t_wcol * l_lap
        label: Resistance of the web in shear along the lap
    check: F_grip <= R_flange + R_web + R_web_weld
    at: column
    help: Lengthen the connection, use a column with heavier flanges, or use a butt weld.
