elements: [slab_base, gusseted_base, column_splice]

sources:
  slip: {clause: 10.4.3, evidence: text}
  least_pitch: {clause: 10.2.2, evidence: text}
  long_grip: {clause: 10.3.3.2, evidence: text}
  fillet_welds: {clause: 10.5.7.1.1, evidence: text}
  table_21: {clause: Table 21, evidence: text}
  butt_welds: {clause: 10.5.7.1.2 and 10.5.7.2, evidence: text}
  lap_joints: {clause: 10.5.1.2, evidence: text}
  throats: {clause: 10.5.3.1, evidence: text}
  greatest_weld: {clause: 10.5.8.1, evidence: text}

parameters:
  gamma_mw_shop:
    is: 1.25
    label: Partial safety factor for shop welds
    range: [1, 2]
    source: table_5
  gamma_mw_site:
    is: 1.5
    label: Partial safety factor for site welds
    range: [1, 2]
    source: table_5
  gamma_mf_ultimate:
    is: 1.25
    label: Partial safety factor for slip at ultimate load
    range: [1, 2]
    source: slip
  gamma_mf_service:
    is: 1.10
    label: Partial safety factor for slip at service load
    range: [1, 2]
    source: slip
  untreated_slip_factor:
    is: 0.2
    label: Slip factor of untreated surfaces
    range: [0.05, 0.55]
    source: {clause: Table 20, evidence: text}
  least_pitch: {replaces: common, source: least_pitch}
  rivet_ultimate:
    is: 410 MPa
    label: Ultimate stress of a rivet
    source: {topic: rivets taken as bolts, basis: practice, evidence: secondary}
  greatest_grip:
    is: 8
    label: Greatest grip, in diameters
    source: long_grip
  least_throat:
    is: 3 mm
    label: Least throat of a fillet weld
    source: throats
  usual_throat:
    is: 0.7
    label: Usual limit of a fillet weld's throat, over the thinner part
    source: throats
  greatest_throat:
    is: 1
    label: Greatest throat of a fillet weld, over the thinner part
    source: throats

formulas:
  tension_stress:
    of: fy
    is: fy / gamma_m0
    label: Design stress in direct tension
    source: {clause: "6.2", evidence: text}
  bolt_shear:
    symbol: V_dsb
    of: [fub, area]
    symbols: {fub: f_ub, area: A_nb}
    is: fub * area / (sqrt(3) * gamma_mb)
    label: Design shear of a bolt, for each plane
    source: {clause: 10.3.3, evidence: secondary}
  bolt_bearing:
    symbol: V_dpb
    of: [kb, d, t]
    symbols: {kb: k_b}
    is: 2.5 * kb * d * t * f_u / gamma_mb
    label: Design bearing of a bolt
    source: {clause: 10.3.4, evidence: text}
  fastener_limit:
    of: design_value
    is: design_value
    label: Limit of force on one fastener
  bolt_tension:
    symbol: T_db
    of: [fyb, fub, net_area, shank_area]
    symbols: {fyb: f_yb, fub: f_ub, net_area: A_n, shank_area: A_sb}
    is: min(0.9 * fub * net_area / gamma_mb, fyb * shank_area / gamma_m0)
    label: Design tension of a bolt
    source: {clause: 10.3.5, evidence: text}
  weld_stress:
    symbol: f_wd
    of: [fu, fy, site]
    symbols: {fu: f_u}
    is: fu / (sqrt(3) * (gamma_mw_site if site else gamma_mw_shop))
    label: Design stress in a fillet weld
    source: fillet_welds
  smallest_fillet:
    symbol: s_min
    of: leg
    is:
      - when: leg <= 6 mm
        then: ceil(max(leg, least_throat / throat_ratio) / 1 mm) * 1 mm
      - otherwise: ceil(leg / 2 mm) * 2 mm
    label: Smallest usual size of fillet that has this leg and the least throat
    source: {topic: the usual sizes of fillet welds, basis: practice, evidence: unconfirmed}
  long_weld_factor:
    replaces: common
    symbol: beta_lw
    symbols: {length: l_j, throat: t_t}
    is:
      - when: length > 150 * throat
        then: max(1.2 - 0.2 * length / (150 * throat), 0)
      - otherwise: 1
    source: {clause: 10.5.7.3, evidence: text}

steps:
  site_butt_factor:
    is: gamma_m0 / gamma_mw_site
    label: Design stress of a butt weld made on site, over that of the parent metal
    source: {clause: 10.5.7.2, evidence: text}
  k_tf:
    is: t_t / min(t_welded, default(t_fc, t_welded))
    label: Throat of the flange's weld, over the thinner part
  k_tw:
    is: t_tweb / min(t_wc, t_web_welded) if given(weld.web_length) else 0
    label: Throat of the web's weld, over the thinner part
  k_throat:
    is: max(default(k_tf, 0), k_tw) if default(k_tw, 0) > 0 else k_tf
    label: Greatest throat, over the thinner part that it joins

  l_j: {is: (n_r - 1) * p, label: Length of the joint}
  beta_lj:
    is: max(1.075 - l_j / (200 * d), 0.75) if l_j > 15 * d else 1
    label: Reduction for a long joint
    source: {clause: 10.3.3.1, evidence: text}
  beta_lg:
    is: min(8 * d / (3 * d + grip), beta_lj) if grip > 5 * d else 1
    label: Reduction for a long grip
    source: long_grip
  beta_pk:
    is: 1 - 0.0125 * t_pk / 1 mm if t_pk > 6 mm else 1
    label: Reduction for packing
    source: {clause: 10.3.3.3, evidence: text}
    notes: [{when: t_pk > 6 mm, say: The shear value is reduced for the packing.}]
  f_uf:
    is: rivet_ultimate if riveted else f_ub
    label: Ultimate stress of the fastener
    notes: [{when: riveted, say: Rivets are taken as bolts on their shanks.}]
  R_shear:
    is: planes * bolt_shear(f_uf, A_s if riveted else A_n) * beta_lj * beta_lg * beta_pk
    label: Value of one fastener in shear
  k_b:
    is:
      - when: n_r > 1
        then: min(e_end / (3 * d_0), p / (3 * d_0) - 0.25, f_uf / f_u, 1)
      - otherwise: min(e_end / (3 * d_0), f_uf / f_u, 1)
    symbols: {e_end: e, f_uf: f_ub}
    label: Bearing factor
  R_bearing: {is: "bolt_bearing(k_b, d_b, t_b)", label: Value of one fastener in bearing}
  mu_stated: {is: group.slip_factor, stated: true}
  mu_f:
    is: min(mu_stated, 0.55) if given(mu_stated) else untreated_slip_factor
    label: Slip factor
    source: slip
  # The direction of a slot is not known, so a long one is taken to lie along the force.
  K_h:
    is:
      - when: not holes_are_larger
        then: 1
      - when: group.holes == 'long_slot'
        then: 0.7
      - otherwise: 0.85
    label: Factor on slip for the kind of hole
    source: slip
  R_slip:
    is: mu_f * planes * K_h * 0.7 * f_ub * A_n * beta_lj
    symbols: {R_slip: V_nsf, planes: n_e, A_n: A_nb}
    label: Nominal slip resistance of one bolt
    source: {clause: 10.4.3 and 10.4.3.1, evidence: text}
  must_not_slip:
    is: group.type == 'hsfg' and (group.no_slip_at == 'ultimate' or not limit_state)
    label: The joint must not slip under this load
    notes: [{when: must_not_slip, say: Slip (10.4.3) is checked as well.}]
  R_db:
    is:
      - when: must_not_slip
        then: min(R_shear, R_bearing, R_slip / gamma_mf_ultimate)
      - otherwise: min(R_shear, R_bearing)
    label: Design value of one fastener
  R_hand:
    is: hand_rivet_shear_factor * R_db
    label: Design value of a hand-driven rivet
    source: {topic: hand-driven rivets, basis: practice, evidence: unconfirmed}
  R_1: {is: fastener_limit(R_hand if hand_driven else R_db), label: Limit of force on one fastener}

rules:
  fastener.strength:
    replaces: common
    source: {clause: 10.3.3 and 10.3.4, evidence: text}
    formula: [bolt_shear, bolt_bearing, k_b, R_shear, R_db]
  fastener.min-pitch: {replaces: common, source: least_pitch}
  fastener.max-pitch: {replaces: common, source: {clause: 10.2.3.2, evidence: text}}
  fastener.edge: {replaces: common, source: {clause: 10.2.4.2, evidence: text}}
  weld.strength: {replaces: common, source: fillet_welds}
  weld.shear: {replaces: common, source: fillet_welds}
  weld.min-size: {replaces: common, source: table_21}
  weld.web-min-size: {replaces: common, source: table_21}
  weld.max-size: {replaces: common, source: greatest_weld}
  weld.web-max-size: {replaces: common, source: greatest_weld}
  weld.butt:
    replaces: common
    elements: [slab_base, gusseted_base]
    source: {clause: 7.4.2.2 and 10.5.7, evidence: text}
  weld.butt-compression: {replaces: common, source: butt_welds}
  weld.butt-shear: {replaces: common, source: butt_welds}
  weld.min-length: {replaces: common, source: {clause: 10.5.4.1, evidence: text}}
  weld.min-lap: {replaces: common, source: lap_joints}
  weld.side-length: {replaces: common, source: lap_joints}
  fastener.fit: {replaces: common, source: {clause: 10.2.2 and 10.2.4.2, evidence: text}}
  fastener.edge-pitch: {replaces: common, source: pitch_at_an_edge}
  fastener.max-gauge: {replaces: common, source: greatest_spacing}
  fastener.max-edge: {replaces: common, source: {clause: 10.2.4.3, evidence: text}}
  fastener.holes: {replaces: common, source: {clause: 10.2.1, evidence: text}}
  gusset.plate-weld: {replaces: common, source: {clause: 7.4.2.1 and 10.5.7, evidence: text}}
  gusset.connection: {replaces: common, source: {clause: 7.4.2, evidence: unconfirmed}}
  fastener.cleats: {replaces: common, source: {clause: 7.4.3, evidence: text}}

  weld.min-throat:
    title: Least throat of a fillet weld
    source: throats
    when: given(weld.size)
    steps:
      t_min:
        is: min(t_t, t_tweb) if given(weld.web_length) else t_t
        label: Thinnest throat
    check: t_min >= least_throat
    at: weld.size
    help: Use a larger weld.

  weld.max-throat:
    title: Greatest throat of a fillet weld
    source: throats
    when: given(k_throat)
    check: k_throat <= greatest_throat
    at: weld.size
    help: Use a smaller, longer weld, or a butt weld.

  weld.usual-throat:
    title: A fillet weld's throat is within the usual limit
    source: throats
    advice: true
    when: given(k_throat) and k_chosen > usual_throat and k_throat <= greatest_throat
    # A weld that can be no smaller has its special reason.
    steps:
      s_least_f:
        is: smallest_fillet(least_weld(t_flange, t_welded))
        symbol: s_fm
        label: Smallest weld that the flange may have
      s_least_w:
        is: smallest_fillet(least_weld(t_web, t_web_welded))
        symbol: s_wm
        label: Smallest weld that the web may have
      k_chosen:
        is: >
          max(k_tf if given(k_tf) and not (given(s_least_f) and weld.size <= s_least_f) else 0,
          k_tw if given(k_tw) and not (given(s_least_w) and s_web <= s_least_w) else 0)
        symbol: k_t
        label: Greatest throat over the thinner part, among the welds that could be smaller
    require: false
    notes:
      - say: It needs a special reason, since the throat over the thinner part is
        figure: k_chosen
    at: weld.size
    help: Use a smaller, longer weld, or record why it must be so large.

  fastener.bearing-across:
    title: Bearing of the fasteners towards an edge
    source: {clause: 10.3.4, evidence: text}
    formula: [bolt_bearing, k_bx]
    for_each: group
    when: described and group_is_loaded and F_2 > 0 and k_bx < k_b
    steps:
      g_x: {is: "default(group.gauge, least_pitch * d)", label: "Gauge, or else the least allowed"}
      k_bx:
        is: min(group.edge / (3 * d_0), g_x / (3 * d_0) - 0.25) if n > n_r else group.edge / (3 * d_0)
        label: Bearing factor across the lines
      R_x:
        is:
          - when: hand_driven
            then: n * hand_rivet_bearing_factor * fastener_limit(bolt_bearing(k_bx, d_b, t_b))
          - otherwise: n * fastener_limit(bolt_bearing(k_bx, d_b, t_b))
        label: Resistance in bearing across the lines
    check: F_2 <= R_x
    at: group.edge
    help: Use a larger edge distance or gauge, or more fasteners.

  fastener.grip:
    title: Grip of the fasteners
    source: long_grip
    for_each: group
    when: described
    check: grip <= greatest_grip * d
    at: group.diameter
    help: Use larger fasteners, or thinner plates and packing.

  fastener.slip:
    title: Slip of friction-grip bolts at service load
    source: slip
    formula: R_slip
    for_each: group
    loads: service
    when: described and group.type == 'hsfg' and not must_not_slip and group_is_loaded
    steps:
      R: {is: n * R_slip / gamma_mf_service, label: Resistance of the bolts to slip}
      fails_by_share:
        is: flange_group_has_share and F_d > R and F_dc <= R
        label: It fails only by the share of practice
    check: F_d <= R
    practice_when: fails_by_share
    notes:
      - when: fails_by_share
        say: Only the share of compression fails it, and that is practice. The code alone asks for
        figure: F_dc
    at: group.count
    help: Use more or larger bolts, or treat the surfaces and state their slip factor.
