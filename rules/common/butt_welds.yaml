# A full-penetration butt weld is parent metal. Its stresses are those of the column's walls.
elements: [slab_base, gusseted_base, column_splice]

sources:
  butt_welds: {topic: butt welds, evidence: secondary}

steps:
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
            then: max(sqrt(M^2 + M_y^2) / walls.modulus - P / walls.area, 0)
          - otherwise: max(M / walls.modulus + M_y / walls.modulus_minor - P / walls.area, 0)
        label: Greatest tension in the weld
    check: f_t <= k_bw * f_bw
    at: weld
    help: Make the weld in the shop, or use a heavier column.

  weld.butt-compression:
    title: Compression in a full-penetration butt weld
    source: butt_welds
    formula: [tension_stress, f_c]
    when: butt_welded and given(walls.area) and P > 0
    steps:
      f_c:
        is:
          - label: A round column
            when: is_round
            then: P / walls.area + sqrt(M^2 + M_y^2) / walls.plastic_modulus
          - otherwise: P / walls.area + M / walls.plastic_modulus + M_y / walls.plastic_modulus_minor
        label: Compression in the weld
    check: f_c <= f_bw
    at: weld
    help: Use a heavier column. The weld is no stronger than the steel that it joins.

  weld.butt-shear:
    title: Shear in a full-penetration butt weld
    source: butt_welds
    formula: [shear_stress, tau]
    when: butt_welded and given(walls.area) and (H > 0 or M_t > 0)
    steps:
      tau_t: {is: M_t / walls.torsion_modulus, label: Shear stress from torsion}
      tau:
        is:
          - label: A round column
            when: is_round
            then: H / walls.shear_area + tau_t
          - label: A box
            when: column.shape == 'box'
            then: max(V / walls.shear_area, V_y / walls.shear_area_minor) + tau_t
          - otherwise: max(V / walls.shear_area, V_y / walls.shear_area_minor + tau_t)
        label: Shear stress in the weld
    check: tau <= k_bw * k_weld * shear_stress(f_ybw)
    at: weld
    help: Make the weld in the shop, or use a heavier column.
