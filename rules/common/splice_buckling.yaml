# Across the joint, a flange plate is a strut between the end rows of fasteners. Machined ends
# bear on each other, so there the plate cannot shorten enough to buckle.
elements: [column_splice]

sources:
  plate_as_strut:
    {standard: EN 1993-1-8, topic: a plate between fasteners as a strut, evidence: unconfirmed}

steps:
  l_open:
    is: 2 * default(fasteners.end, fasteners.edge) + default(bearing_plate.thickness, 0)
    symbol: l
    label: Length of flange plate between the end rows
  t_strut: {is: "min(t_p, t_in) if has_inner_plates else t_p", symbol: t, label: Thinner splice plate}
  f_strut:
    is: (P / 2 + M / z) / A_sp + 3 * M_y / (t_p * b_p^2)
    symbol: f_c
    label: Compressive stress in a flange plate
  plate_is_strut:
    is: >
      given(l_open) and given(t_p) and not default(machined, true)
      and l_open > greatest_pitch_in_plies * t_strut and f_strut > 0
    label: A flange plate is compressed over more than the greatest pitch

rules:
  splice.plate-buckling:
    title: Buckling of a flange plate across the joint
    source: plate_as_strut
    formula: [lambda_p, phi_p, chi_p]
    when: plate_is_strut
    steps:
      lambda_p:
        is: 0.6 * l_open * sqrt(12) / t_strut * sqrt(f_yp / E) / pi
        label: Non-dimensional slenderness, with fixed ends
      phi_p:
        is: 0.5 * (1 + 0.49 * (lambda_p - 0.2) + lambda_p^2)
        label: Buckling parameter, on curve c
      chi_p: {is: 1 / (phi_p + sqrt(phi_p^2 - lambda_p^2)), label: Reduction for buckling}
      f_cb: {is: chi_p * sigma_ac, label: Limit of compression in the plate as a strut}
    check: f_strut <= f_cb
    at: flange_plates.thickness
    help: Use thicker flange plates, or set the end rows nearer the joint.
