elements: [slab_base, gusseted_base, column_splice]

parameters:
  gamma_mw_shop:
    is: 1.25
    label: Partial safety factor for shop welds
    range: [1, 2]
    source: &table_5 {clause: Table 5, evidence: text}
  gamma_mw_site:
    is: 1.5
    label: Partial safety factor for site welds
    range: [1, 2]
    source: *table_5
  gamma_mf_ultimate:
    is: 1.25
    label: Partial safety factor for slip at ultimate load
    range: [1, 2]
    source: &slip {clause: 10.4.3, evidence: text}
  gamma_mf_service:
    is: 1.10
    label: Partial safety factor for slip at service load
    range: [1, 2]
    source: *slip
  untreated_slip_factor:
    is: 0.2
    label: Slip factor of untreated surfaces
    range: [0.05, 0.55]
    source: {clause: Table 20, evidence: text}
  least_pitch: {replaces: common, source: &least_pitch {clause: 10.2.2, evidence: text}}
  rivet_ultimate:
    is: 410 MPa
    label: Ultimate stress of a rivet
    source: {topic: rivets taken as bolts, basis: practice, evidence: secondary}
  greatest_grip:
    is: 8
    label: Greatest grip, in diameters
    source: &grip {clause: 10.3.3.2, evidence: text}

formulas:
  bolt_shear:
    of: [fub, area]
    is: fub * area / (sqrt(3) * gamma_mb)
    label: Design shear of a bolt, for each plane
    source: {clause: 10.3.3, evidence: secondary}
  bolt_bearing:
    of: [kb, d, t]
    is: 2.5 * kb * d * t * f_u / gamma_mb
    label: Design bearing of a bolt
    source: {clause: 10.3.4, evidence: secondary}
  fastener_limit:
    of: design_value
    is: design_value
    label: Limit of force on one fastener
  bolt_tension:
    of: [fyb, fub, net_area, shank_area]
    is: min(0.9 * fub * net_area / gamma_mb, fyb * shank_area / gamma_m0)
    label: Design tension of a bolt
    source: {clause: 10.3.5, evidence: text}
  weld_stress:
    of: [fu, fy, site]
    is: fu / (sqrt(3) * (gamma_mw_site if site else gamma_mw_shop))
    label: Design stress in a fillet weld
    source: &fillet {clause: 10.5.7.1.1, evidence: text}
  long_weld_factor:
    replaces: common
    is: max(1.2 - 0.2 * length / (150 * throat), 0) if length > 150 * throat else 1
    source: {clause: 10.5.7.3, evidence: text}

steps:
  l_j: {is: (n_r - 1) * p, label: Length of the joint}
  beta_lj:
    is: max(1.075 - l_j / (200 * d), 0.75) if l_j > 15 * d else 1
    label: Reduction for a long joint
    source: {clause: 10.3.3.1, evidence: text}
  beta_lg:
    is: min(8 * d / (3 * d + grip), beta_lj) if grip > 5 * d else 1
    label: Reduction for a long grip
    source: *grip
  beta_pk:
    is: 1 - 0.0125 * t_pk / 1 mm if t_pk > 6 mm else 1
    label: Reduction for packing
    source: {clause: 10.3.3.3, evidence: text}
    notes: [{when: t_pk > 6 mm, say: The shear value is reduced for the packing.}]
  f_uf: {is: rivet_ultimate if riveted else f_ub, label: Ultimate stress of the fastener}
  R_shear:
    is: planes * bolt_shear(f_uf, A_s if riveted else A_n) * beta_lj * beta_lg * beta_pk
    label: Value of one fastener in shear
  k_b:
    is: >
      min(e_end / (3 * d_0), p / (3 * d_0) - 0.25, f_uf / f_u, 1) if n_r > 1
      else min(e_end / (3 * d_0), f_uf / f_u, 1)
    label: Bearing factor
  R_bearing: {is: "bolt_bearing(k_b, d, t_ply)", label: Value of one fastener in bearing}
  mu_stated: {is: group.slip_factor, stated: true}
  mu_f:
    is: min(mu_stated, 0.55) if given(mu_stated) else untreated_slip_factor
    label: Slip factor
    source: *slip
  R_slip:
    is: mu_f * planes * 0.7 * f_ub * A_n * beta_lj
    label: Nominal slip resistance of one bolt, in a standard hole
    source: {clause: 10.4.3 and 10.4.3.1, evidence: text}
  must_not_slip:
    is: group.type == 'hsfg' and (group.no_slip_at == 'ultimate' or not limit_state)
    label: The joint must not slip under this load
    notes: [{when: must_not_slip, say: Slip (10.4.3) is checked as well.}]
  R_db:
    is: >
      min(R_shear, R_bearing, R_slip / gamma_mf_ultimate) if must_not_slip
      else min(R_shear, R_bearing)
    label: Design value of one fastener
  R_1: {is: fastener_limit(R_db), label: Limit of force on one fastener}

rules:
  fastener.strength:
    replaces: common
    source: {clause: 10.3.3 and 10.3.4, evidence: text}
    practice_when: riveted
  fastener.min-pitch: {replaces: common, source: *least_pitch}
  fastener.max-pitch: {replaces: common, source: {clause: 10.2.3.2, evidence: text}}
  fastener.edge: {replaces: common, source: {clause: 10.2.4.2, evidence: text}}
  weld.strength: {replaces: common, source: *fillet}
  weld.shear: {replaces: common, source: *fillet}
  weld.min-size: &least {replaces: common, source: {clause: Table 21, evidence: text}}
  weld.web-min-size: *least
  weld.max-size: &greatest {replaces: common, source: {clause: 10.5.8.1, evidence: text}}
  weld.web-max-size: *greatest
  weld.butt:
    replaces: common
    elements: [slab_base, gusseted_base]
    source: {clause: 7.4.2.2, evidence: text}

  fastener.bearing-across:
    title: Bearing of the fasteners towards an edge
    source: {clause: 10.3.4, evidence: text}
    for_each: group
    when: described and group_is_loaded and F_2 > 0 and k_bx < k_b
    steps:
      g_x: {is: "default(group.gauge, least_pitch * d)", label: "Gauge, or else the least allowed"}
      k_bx:
        is: min(group.edge / (3 * d_0), g_x / (3 * d_0) - 0.25) if n > n_r else group.edge / (3 * d_0)
        label: Bearing factor across the lines
      R_x:
        is: n * fastener_limit(bolt_bearing(k_bx, d, t_ply))
        label: Resistance in bearing across the lines
    check: F_2 <= R_x
    at: group.edge
    help: Use a larger edge distance or gauge, or more fasteners.
    examples:
      - {name: Two bolts 33 mm from the edge bear 100 kN towards it,
         given: {group.type: bolt, group_is_loaded: true, d: 20, n: 2, n_r: 2, group.edge: 33,
                 k_b: 0.9, t_ply: 7.5, f_u: 410 MPa, F_2: 100 kN},
         status: pass, demand: 100.0 kN, capacity: 123.0 kN}
      - {name: "They do not bear 150 kN, though they would along the line",
         given: {group.type: bolt, group_is_loaded: true, d: 20, n: 2, n_r: 2, group.edge: 33,
                 k_b: 0.9, t_ply: 7.5, f_u: 410 MPa, F_2: 150 kN},
         status: fail, demand: 150.0 kN, capacity: 123.0 kN}
      - {name: 123 kN is exactly at the limit,
         given: {group.type: bolt, group_is_loaded: true, d: 20, n: 2, n_r: 2, group.edge: 33,
                 k_b: 0.9, t_ply: 7.5, f_u: 410 MPa, F_2: 123 kN},
         status: pass, demand: 123.0 kN, capacity: 123.0 kN}
      - {name: "Where bearing along the line is no stronger, the strength rule covers it",
         codes: [is800_2007, is800_2007_wsm],
         given: {group.type: bolt, group_is_loaded: true, d: 20, n: 2, n_r: 2, group.edge: 33,
                 k_b: 0.5, t_ply: 7.5, f_u: 410 MPa, F_2: 100 kN},
         status: not_applicable}

  fastener.grip:
    title: Grip of the fasteners
    source: *grip
    for_each: group
    when: described
    check: grip <= greatest_grip * d
    at: group.diameter
    help: Use larger fasteners, or thinner plates and packing.
    examples:
      - {name: An M12 bolt grips 80 mm, codes: [is800_2007, is800_2007_wsm],
         given: {group.type: bolt, d: 12, t_fc: 40, t_cover: 40},
         status: pass, demand: 80.00 mm, capacity: 96.00 mm}
      - {name: It may not grip 100 mm, codes: [is800_2007, is800_2007_wsm],
         given: {group.type: bolt, d: 12, t_fc: 40, t_cover: 60},
         status: fail, demand: 100.0 mm, capacity: 96.00 mm}
      - {name: 96 mm is exactly 8 diameters, codes: [is800_2007, is800_2007_wsm],
         given: {group.type: bolt, d: 12, t_fc: 40, t_cover: 56},
         status: pass, demand: 96.00 mm, capacity: 96.00 mm}

  fastener.slip:
    title: Slip of friction-grip bolts at service load
    source: *slip
    for_each: group
    loads: service
    when: described and group.type == 'hsfg' and not must_not_slip and group_is_loaded
    check: F_d <= n * R_slip / gamma_mf_service
    at: group.count
    help: Use more or larger bolts, or treat the surfaces and state their slip factor.
    examples:
      - {name: Four M20 bolts on blasted faces hold 200 kN of service load,
         given: {group.type: hsfg, group.no_slip_at: service, group_is_loaded: true, d: 20,
                 group.grade: 8.8, n: 4, n_r: 2, p: 60, group.slip_factor: 0.5, F_d: 200 kN},
         status: pass, demand: 200.0 kN, capacity: 258.8 kN}
      - {name: They slip at 300 kN,
         given: {group.type: hsfg, group.no_slip_at: service, group_is_loaded: true, d: 20,
                 group.grade: 8.8, n: 4, n_r: 2, p: 60, group.slip_factor: 0.5, F_d: 300 kN},
         status: fail, demand: 300.0 kN, capacity: 258.8 kN}
      - {name: 258.8 kN is exactly at the limit,
         given: {group.type: hsfg, group.no_slip_at: service, group_is_loaded: true, d: 20,
                 group.grade: 8.8, n: 4, n_r: 2, p: 60, group.slip_factor: 0.5,
                 F_d: 258.8090909 kN},
         status: pass, demand: 258.8 kN, capacity: 258.8 kN}
      - {name: A joint that must not slip at ultimate load is checked there instead,
         given: {group.type: hsfg, group.no_slip_at: ultimate, group_is_loaded: true, d: 20,
                 group.grade: 8.8, n: 4, n_r: 2, p: 60, group.slip_factor: 0.5},
         status: not_applicable}

not_covered:
  - Oversize and slotted holes, and the limits on a fillet weld's throat (10.5.3.1)
