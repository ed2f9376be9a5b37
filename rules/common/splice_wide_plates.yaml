# A flange plate that stands far out past the column's flange buckles there before it yields.
elements: [column_splice]

parameters:
  plate_outstand:
    is: 13.6
    label: Outstand of a splice plate that works in compression, in thicknesses, for mild steel
    source: {topic: outstand of a splice plate, basis: practice, evidence: unconfirmed}

rules:
  splice.wide-plate:
    title: Compression in a flange plate that is much wider than the flange
    source: {topic: outstand of a splice plate, basis: practice, evidence: unconfirmed}
    formula: [b_eff, f_c]
    when: not butt_welded and given(b_eff) and b_p > b_eff and f_c > 0
    steps:
      b_eff:
        is: B_least + 2 * plate_outstand * yield_ratio(f_yp) * t_p
        label: Width that yields before it buckles
      f_c:
        is: (s * P / 2 + M / z) / (A_sp - (b_p - b_eff) * t_p) + 3 * M_y / (t_p * b_eff^2)
        label: Compressive stress in that width
    check: f_c <= sigma_ac
    at: flange_plates.thickness
    help: Use thicker, narrower flange plates.
