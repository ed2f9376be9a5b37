# A plate may collapse between a column's flanges or inside a box, where no overhang is checked.
# The steel spreads its load a distance c, over the area A(c), which is cut at the plate's edges.
elements: [slab_base, gusseted_base]

sources:
  plate_collapse: {topic: plastic collapse of a base plate, basis: practice, evidence: secondary}

parameters:
  collapse_bearing_factor:
    is: 0.9
    symbol: k_u
    label: Greatest bearing that IS 456 or IS 800 allows, over the concrete's strength
    range: [0.1, 1]
    source: plate_collapse
  collapse_load_factor:
    is: 1.5
    symbol: gamma_f
    label: Factor on service loads in the check of a plate's collapse
    range: [1, 3]
    source: plate_collapse

steps:
  # Doubled, so that it can be set against the area of the whole plate.
  N_b:
    is:
      - when: stands_off
        then: 0
      - label: Axial load
        when: uniform
        then: P
      - label: Twice the force on the more heavily loaded half, where the whole plate bears
        when: all_bears
        then: P + 3 * max(M / L, M_y / B)
      - label: Twice the force on the more heavily loaded half
        otherwise: >
          2 * max(bearing_on_half(p_0, g_x, g_y, L, B), bearing_on_half(p_0, g_y, g_x, B, L))
    label: Bearing force that the plate must spread
  walls_are_known:
    is: given(column.flange_thickness) and given(column.web_thickness)
    label: The thicknesses of the column's walls are given
  gamma_p:
    is: 1.1
    label: Partial safety factor on the plate's plastic moment
    source: plate_collapse
  f_cu: f_ck

rules:
  slab.inner-panel:
    title: The plate does not collapse inside the column
    source: plate_collapse
    when: stable and N_b > 0
    steps:
      N_u:
        is: N_b if limit_state else collapse_load_factor * N_b
        label: Factored bearing force
      w_u: {is: collapse_bearing_factor * f_cu, label: Bearing stress at collapse}
      # Across a long hinge, von Mises' criterion gives a plastic moment of f_y t² / (2 √3).
      c_u:
        is: t * sqrt(f_yp / (sqrt(3) * w_u * gamma_p))
        label: Distance that the plate can spread that stress from the steel
      A_u:
        is: area_within(c_u, footprint.rectangles, footprint.radii, L, B)
        label: Area of plate within that distance of the steel
      N_r: {is: w_u * A_u, label: Bearing force at collapse}
    check: N_u <= N_r
    notes:
      - when: column.shape == 'outline'
        say: A bare outline is taken as two flanges and a web of no thickness.
      - when: not walls_are_known
        say: A wall whose thickness is not given counts as a line.
    at: plate.thickness
    help: Thicken the plate, or add stiffeners between the flanges.
