sources:
  wind_increase: {clause: 11.1.4, evidence: text}

parameters:
  wind_increase_steel:
    is: 1.33
    label: Factor on stresses where wind or earthquake acts with live load
    range: [1, 1.5]
    source: wind_increase
  wind_increase_anchors:
    is: 1.25
    label: The same, for anchors
    range: [1, 1.5]
    source: wind_increase
  site_weld_factor:
    is: 0.8
    label: Factor on the stress of site welds
    range: [0.5, 1]
    source: {topic: site welds, basis: practice, evidence: secondary}

formulas:
  shear_stress:
    replaces: is800_2007
    symbol: tau_ab
    is: 0.4 * fy
    label: Permissible average shear stress
    source: {clause: 11.4.2, evidence: text}
  bearing_stress:
    replaces: is800_2007
    symbol: f_p
    is: 0.75 * fy
    label: Permissible bearing stress
    source: {topic: bearing stress, basis: practice, evidence: secondary}
  plate_stress:
    replaces: is800_2007
    is: 0.75 * fy
    label: Permissible bending stress in a base plate
    source: {clause: 11.3.3, evidence: text}
  compression_stress:
    replaces: is800_2007
    is: 0.6 * fy / gamma_m0
    label: Permissible direct compression
    source: {clause: 11.3.1, evidence: text}
  tension_stress:
    replaces: is800_2007
    is: 0.6 * fy
    label: Permissible direct tension
    source: {clause: 11.2.1, evidence: text}
  elastic_bending_stress:
    replaces: is800_2007
    is: 0.60 * fy
    label: Permissible bending stress in a gusset or stiffener
    source: {clause: 11.4.1, evidence: text}
  weld_stress:
    replaces: is800_2007
    is: min(0.6 * fu / sqrt(3), 0.4 * fy) * (site_weld_factor if site else 1)
    symbols: {fu: f_u, fy: f_y}
    label: Permissible stress in a fillet weld
    source: {clause: 11.6.2.4 and 11.6.3.1, evidence: text}
  permissible:
    of: design_value
    is: 0.6 * gamma_mb * design_value
    label: Permissible force on a bolt, 0.6 of its nominal capacity
    source: {clause: 11.6.2, evidence: text}
  fastener_limit:
    replaces: is800_2007
    elements: [slab_base, gusseted_base, column_splice]
    is: k_steel * permissible(design_value)

steps:
  increased:
    is: lateral and load.includes_live
    label: Wind or earthquake acts with live load
    notes:
      - when: lateral and not increased
        say: There is no increase for wind or earthquake without live load.
  k_steel:
    replaces: is800_2007
    is: wind_increase_steel if increased else 1
    label: Factor on stresses for wind or earthquake
  site_butt_factor:
    replaces: is800_2007
    is: site_weld_factor
    label: Factor on the stress of a butt weld made on site
    source: {topic: site welds, basis: practice, evidence: secondary}
  k_anchor:
    is: wind_increase_anchors if increased else 1
    label: Factor on anchor stresses for wind or earthquake

  sigma_bc:
    is:
      - {label: A plastic or compact section, when: compact, then: 0.66 * f_ys}
      - {label: A semi-compact section, otherwise: 0.60 * f_ys}
    symbols: {sigma_bc: f_abc, f_ys: f_y}
    label: Permissible bending stress
    source: {clause: 11.4.1, evidence: text}
  sigma_c:
    replaces: is800_2007
    is: 0.6 * f_cd
    label: Permissible stress in a strut
    source: {clause: 11.3.1, evidence: text}
  T_allowed:
    replaces: is800_2007
    is: k_anchor * permissible(T_db)
    label: Permissible tension in an anchor
    source: {clause: 11.6.2, evidence: secondary}
  V_allowed:
    replaces: is800_2007
    is: k_anchor * permissible(V_db)
    label: Permissible shear on an anchor
  T_plate:
    replaces: is800_2007
    is: k_steel * (min(0.6 * f_yp * A_g, 0.69 * T_dn) if flange_is_fastened else 0.6 * f_yp * A_g)
    symbols: {f_yp: f_y}
    label: Permissible tension in a flange plate
    source: {clause: 11.2.1, evidence: text}
