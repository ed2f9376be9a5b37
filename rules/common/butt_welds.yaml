# A full-penetration butt weld is parent metal. Its stresses are those of the column's walls.
elements: [slab_base, gusseted_base, column_splice]

sources:
  butt_welds: {topic: butt welds, evidence: secondary}

steps:
  A_walls: {is: walls.area, symbol: A, label: Area of the walls}
  Z_walls: {is: walls.modulus, symbol: Z_ez, label: Elastic modulus of the walls}
  Z_walls_y: {is: walls.modulus_minor, symbol: Z_ey, label: Minor elastic modulus of the walls}
  Z_pwalls: {is: walls.plastic_modulus, symbol: Z_pz, label: Plastic modulus of the walls}
  Z_pwalls_y: {is: walls.plastic_modulus_minor, symbol: Z_py, label: Minor plastic modulus of the walls}
  A_vwalls: {is: walls.shear_area, symbol: A_v, label: Shear area of the walls along the web}
  A_vwalls_y: {is: walls.shear_area_minor, symbol: A_vy, label: Shear area of the walls across the web}
  Z_twalls: {is: walls.torsion_modulus, symbol: Z_t, label: Torsion modulus of the walls}

  t_wall: {is: "max(t_flange, t_web)", label: Thickest wall}
  # A bare outline is given the yield stress of the thickest steel.
  f_ybw:
    is: yield_stress(default(t_wall, column.depth))
    symbol: f_y
    label: Yield stress of the thickest wall
  k_bw:
    is: site_butt_factor if weld.site else 1
    label: Factor for a butt weld made on site
  f_bw: {is: k_weld * tension_stress(f_ybw), label: Limit of direct stress in the parent metal}

rules:
  weld.butt:
    title: Tension in a full-penetration butt weld
    source: butt_welds
    formula: [tension_stress, f_t]
    when: butt_welded and carries_force
    steps:
      f_t:
        is:
          - label: Axial compression alone
            when: P >= 0 and M + M_y == 0
            then: 0 MPa
          - label: A round column
            when: is_round
            then: max(sqrt(M^2 + M_y^2) / Z_walls - P / A_walls, 0)
          - otherwise: max(M / Z_walls + M_y / Z_walls_y - P / A_walls, 0)
        label: Greatest tension in the weld
    check: f_t <= k_bw * f_bw
    at: weld
    help: Make the weld in the shop, or use a heavier column.

  weld.butt-compression:
    title: Compression in a full-penetration butt weld
    source: butt_welds
    formula: [tension_stress, f_c]
    when: butt_welded and given(A_walls) and P > 0
    steps:
      f_c:
        is:
          - label: A round column
            when: is_round
            then: P / A_walls + sqrt(M^2 + M_y^2) / Z_pwalls
          - otherwise: P / A_walls + M / Z_pwalls + M_y / Z_pwalls_y
        label: Compression in the weld
    check: f_c <= f_bw
    at: weld
    help: Use a heavier column. The weld is no stronger than the steel that it joins.

  weld.butt-shear:
    title: Shear in a full-penetration butt weld
    source: butt_welds
    formula: [shear_stress, tau]
    when: butt_welded and given(A_walls) and (H > 0 or M_t > 0)
    steps:
      tau_t: {is: M_t / Z_twalls, label: Shear stress from torsion}
      tau:
        is:
          - label: A round column
            when: is_round
            then: H / A_vwalls + tau_t
          - label: A box
            when: column.shape == 'box'
            then: max(V / A_vwalls, V_y / A_vwalls_y) + tau_t
          - otherwise: max(V / A_vwalls, V_y / A_vwalls_y + tau_t)
        label: Shear stress in the weld
    check: tau <= k_bw * k_weld * shear_stress(f_ybw)
    at: weld
    help: Make the weld in the shop, or use a heavier column.
