# The names that an office's rules could use at 517778d, by edition, element type and kind of value.
# 'steps of common' are replaced with 'replaces: common'. 'steps in RULE' are that rule's own.
- codes: is800_1962 is800_1984 is800_2007 is800_2007_wsm
  types: slab_base gusseted_base pocket_base grillage column_splice
  formulas of common:
    MPa: yield_stress(mm)
    number: yield_ratio(MPa)
  functions:
    any:
      central_patch_beam(mm,mm,kN,kNm) free_beam(mm,lengths,lengths,forces,moments)
      plate_contact(kN,kNm,kNm,mm,mm,positions,mm2)
    kN: greatest_share(positions,kN,kN,kNm)
    kNm: moment_about(forces,lengths,mm)
    mm: abs(mm) max(mm,mm,mm) min(mm,mm) sqrt(mm2)
    number: ceil(number) floor(number) pi sum_of_ratios(lengths,lengths)
  inputs:
    MPa: steel.fu steel.fy
    any: steel
    flag:
      load.contents_unstated load.converted load.includes_earthquake load.includes_erection
      load.includes_live load.includes_wind steel.grade=='E250' steel.grade=='E300'
      steel.grade=='E350' steel.grade=='E410' steel.grade=='E450' type=='column_splice'
      type=='grillage' type=='gusseted_base' type=='pocket_base' type=='slab_base'
    kN: load.axial load.shear load.shear_minor
    kNm: load.moment load.moment_minor load.torsion
    text: id remarks steel.grade type
  parameters of common:
    MPa: E
  steps of common:
    MPa: f_u
    flag: lateral true_combination uplift_may_be_hidden
    kN: H P V V_y
    kNm: M M_t M_y
  tables of common:
    MPa: fu_of_grade(text) fy_20_to_40(text) fy_over_40(text) fy_under_20(text)
- codes: is800_1962 is800_1984 is800_2007 is800_2007_wsm
  types: slab_base gusseted_base grillage column_splice
  steps of common:
    mm: d
    number: n
- codes: is800_1962 is800_1984 is800_2007 is800_2007_wsm
  types: slab_base gusseted_base pocket_base column_splice
  inputs:
    any: column column.flange_plates
    flag:
      column.facing=='back_to_back' column.facing=='toes_in' column.shape=='box'
      column.shape=='channels' column.shape=='i' column.shape=='outline' column.shape=='round'
    mm:
      column.depth column.diameter column.flange_plates.thickness column.flange_plates.width
      column.flange_thickness column.wall column.web_thickness column.width
    text: column.facing column.shape
  steps of common:
    flag: is_round
    mm: B_c D_c square_side t_fc t_wc
- codes: is800_1962 is800_1984 is800_2007 is800_2007_wsm
  types: slab_base gusseted_base pocket_base grillage
  inputs:
    MPa: pedestal.concrete pedestal.grout pedestal.permissible_bearing
    any: pedestal
    mm: pedestal.length pedestal.width
  steps of common:
    mm: B L
- codes: is800_1962 is800_1984 is800_2007 is800_2007_wsm
  types: pocket_base grillage column_splice
  rules of common:
    ids: combination.hidden-uplift
- codes: is800_1962 is800_1984 is800_2007 is800_2007_wsm
  types: slab_base gusseted_base column_splice
  collections:
    group: group.on_web
  formulas of common:
    MPa: bolt_ultimate(text,mm) bolt_yield(text,mm)
    kN: flange_force(kN)
    mm: bolt_hole(mm) hole(text,mm) least_weld(mm,mm) rivet_hole(mm) weld_for_thickness(mm)
    mm2: stress_area(mm)
    number: edge_factor(text) long_weld_factor(mm,mm)
  inputs:
    MPa: weld.electrode_fu
    any: fasteners weld
    flag:
      fasteners.edge_type=='rolled' fasteners.edge_type=='sheared' fasteners.grade=='10.9'
      fasteners.grade=='4.6' fasteners.grade=='4.8' fasteners.grade=='5.6' fasteners.grade=='5.8'
      fasteners.grade=='8.8' fasteners.no_slip_at=='service' fasteners.no_slip_at=='ultimate'
      fasteners.site fasteners.type=='bolt' fasteners.type=='hsfg' fasteners.type=='rivet'
      group.edge_type=='rolled' group.edge_type=='sheared' group.grade=='10.9' group.grade=='4.6'
      group.grade=='4.8' group.grade=='5.6' group.grade=='5.8' group.grade=='8.8'
      group.no_slip_at=='service' group.no_slip_at=='ultimate' group.on_web group.site
      group.type=='bolt' group.type=='hsfg' group.type=='rivet' machined weld.site weld.type=='butt'
      weld.type=='fillet'
    mm:
      fasteners.diameter fasteners.edge fasteners.end fasteners.gauge fasteners.pitch fasteners.ply
      group.diameter group.edge group.end group.gauge group.pitch group.ply weld.flange_length
      weld.size weld.web_length weld.web_size
    number:
      fasteners.count fasteners.rows fasteners.slip_factor group.count group.rows group.slip_factor
    text:
      fasteners.edge_type fasteners.grade fasteners.no_slip_at fasteners.type group.edge_type
      group.grade group.no_slip_at group.type weld.type
  parameters of common:
    mm: greatest_pitch lapped_edge_margin
    number:
      greatest_pitch_in_plies least_pitch machined_share rolled_edge_factor sheared_edge_factor
      throat_ratio
  rules of common:
    ids:
      fastener.edge fastener.fit fastener.max-pitch fastener.min-pitch fastener.strength weld.butt
      weld.min-size weld.shear weld.strength weld.web-min-size
  steps in fastener.edge:
    mm: e
  steps in fastener.fit:
    mm: b_needed
  steps in fastener.min-pitch:
    mm: p_least
  steps in weld.shear:
    kN: R
    mm: t_tw
  steps in weld.strength:
    kN: F_w
  steps of common:
    MPa: f_ub f_uw f_wd f_yb f_yp f_yw
    N/mm: F_m
    flag:
      butt_welded carries_force described flange_is_fastened flange_is_loaded flange_is_welded
      group_is_loaded riveted usually_welded web_is_welded
    kN: F F_1 F_2 F_across F_along F_d F_edge F_y R_d R_w
    kNm: M_j
    mm:
      b_j b_w d_0 e_end g grip p room_across s_web t_cover t_flange t_pk t_ply t_t t_thinner t_web
      t_web_welded t_welded z
    mm2: A_n A_s J
    number: beta_lw n_l n_r planes s
  tables of common:
    MPa: bolt_fu(text) bolt_fy(text)
    mm2: tabulated_stress_area(mm)
- codes: is800_1962 is800_1984 is800_2007 is800_2007_wsm
  types: slab_base gusseted_base pocket_base
  parameters of common:
    number: greatest_confinement
  steps of common:
    MPa: f_ck sigma_ped
    number: k_A
- codes: is800_1962 is800_1984 is800_2007 is800_2007_wsm
  types: gusseted_base column_splice
  rules of common:
    ids: weld.max-size
  steps of common:
    mm: t_lapped
- codes: is800_1962 is800_1984 is800_2007 is800_2007_wsm
  types: slab_base grillage
  steps of common:
    MPa: f_ys
    mm: a a_s
- codes: is800_1962 is800_1984 is800_2007 is800_2007_wsm
  types: slab_base gusseted_base
  collections:
    anchor: anchor.along
  fields:
    MPa: contact.centre
    N^1*mm^-3: contact.slope_across contact.slope_along
    kN: contact.compression contact.greatest_tension contact.tension
    kNm: contact.resisted_moment contact.resisted_moment_minor
  inputs:
    any: anchors plate shear_key
    flag:
      anchors.edge_type=='rolled' anchors.edge_type=='sheared' anchors.end=='bend'
      anchors.end=='hook' anchors.end=='plate' anchors.end=='straight' anchors.grade=='10.9'
      anchors.grade=='4.6' anchors.grade=='4.8' anchors.grade=='5.6' anchors.grade=='5.8'
      anchors.grade=='8.8'
    lengths: anchor.levers anchor.widths
    mm:
      anchor.across anchor.along anchors.diameter anchors.embedment anchors.least_clearance
      anchors.least_edge anchors.plate_size plate.length plate.thickness plate.width shear_key.depth
      shear_key.grout_thickness shear_key.length shear_key.thickness shear_key.width
    number: anchors.count
    positions: anchors.positions
    text: anchors.edge_type anchors.end anchors.grade
  parameters of common:
    MPa: plate_bending_stress
    number: base_friction bend_allowance hook_allowance
  rules of common:
    ids:
      anchor.breakout anchor.clearance anchor.combined anchor.edge anchor.embedment anchor.end-plate
      anchor.tension base.equilibrium base.key-bearing base.key-bending base.pedestal-bearing
      base.shear
  steps in anchor.edge:
    mm: e_min
  steps in anchor.embedment:
    mm: l_d l_e
  steps in anchor.end-plate:
    MPa: p_e
  steps in base.shear:
    kN: H_d R
  steps of common:
    MPa: f_uba f_yba f_yk p_0 p_max sigma_pk w
    N^1*mm^-3: g_x g_y
    any: contact
    flag:
      all_bears anchors_may_pull anchors_pull anchors_relieved by_anchors by_friction by_key
      key_is_used sheared stable uniform
    kN: H_f H_k H_kb H_km H_t H_tk R_k R_kb R_km T T_i V_a V_k m_t
    mm: b_k d_0a d_a h_k t t_k t_pull
    mm2: A_m A_na A_sa
    number: reserve_anchors reserve_best reserve_friction reserve_key reserve_known
- codes: is800_1962 is800_1984 is800_2007 is800_2007_wsm
  types: column_splice
  inputs:
    any:
      bearing_plate flange_plates member_capacity upper_column upper_column.flange_plates
      web_fasteners web_plates
    flag:
      upper_column.facing=='back_to_back' upper_column.facing=='toes_in' upper_column.shape=='box'
      upper_column.shape=='channels' upper_column.shape=='i' upper_column.shape=='outline'
      upper_column.shape=='round' web_fasteners.edge_type=='rolled'
      web_fasteners.edge_type=='sheared' web_fasteners.grade=='10.9' web_fasteners.grade=='4.6'
      web_fasteners.grade=='4.8' web_fasteners.grade=='5.6' web_fasteners.grade=='5.8'
      web_fasteners.grade=='8.8' web_fasteners.no_slip_at=='service'
      web_fasteners.no_slip_at=='ultimate' web_fasteners.site web_fasteners.type=='bolt'
      web_fasteners.type=='hsfg' web_fasteners.type=='rivet'
    kN: loads.greatest_compression loads.greatest_tension member_capacity.axial
    kNm: loads.greatest_moment member_capacity.moment
    mm:
      bearing_plate.thickness flange_plates.thickness flange_plates.width packing upper_column.depth
      upper_column.diameter upper_column.flange_plates.thickness upper_column.flange_plates.width
      upper_column.flange_thickness upper_column.wall upper_column.web_thickness upper_column.width
      web_fasteners.diameter web_fasteners.edge web_fasteners.end web_fasteners.gauge
      web_fasteners.pitch web_fasteners.ply web_plates.thickness web_plates.width
    number: web_fasteners.count web_fasteners.rows web_fasteners.slip_factor web_plates.count
    text:
      upper_column.facing upper_column.shape web_fasteners.edge_type web_fasteners.grade
      web_fasteners.no_slip_at web_fasteners.type
  rules of common:
    ids:
      splice.bearing-plate splice.butt-alignment splice.flange-shear splice.plate-compression
      splice.plate-tension splice.web-plate-fit splice.web-shear weld.web-max-size
  steps in splice.bearing-plate:
    MPa: f_yq
    flag: flanges_miss
    kN: F_b
    mm: offset t_req
  steps in splice.flange-shear:
    MPa: tau
  steps in splice.plate-compression:
    MPa: f_c
  steps in splice.web-plate-fit:
    mm: d_w
  steps in splice.web-shear:
    MPa: f_yq tau
  steps of common:
    MPa: sigma_ac
    flag: in_tension unlike
    kN: F_t
    mm: B_least B_u D_u b_p d_h e_j step t_column t_deep t_fu t_p t_plate t_shallow
    mm2: A_g A_net
    number: n_h
- codes: is800_1962 is800_1984 is800_2007 is800_2007_wsm
  types: grillage
  collections:
    seat: seat.axial tier.count
    tier: tier.count
  fields:
    N/mm: beams.reaction_left beams.reaction_right
    kN: beams.shear
    kNm: beams.moment beams.moment_at_shear
  formulas of common:
    number: increase(MPa,MPa)
  inputs:
    MPa: encasement.concrete soil.bearing_capacity
    any: encasement footing soil
    flag: bottom.runs_along encasement.painted separators tier.is_top tier.runs_along
    forces: load.column_axials
    kN: seat.axial
    kNm: load.gross_moment_minor seat.moment seat.moment_minor
    lengths: columns.plate_lengths columns.positions
    mm:
      bottom.depth bottom.length bottom.width encasement.aggregate encasement.cover footing.length
      footing.width seat.centre seat.length seat.width tier.crossing_length tier.depth
      tier.flange_thickness tier.flange_width tier.length tier.loaded_length tier.root_depth
      tier.root_radius tier.web_thickness tier.width tiers.depth top.length
    mm3: tier.elastic_modulus tier.plastic_modulus
    moments: load.column_moments
    number: columns.count soil.friction tier.count tier.number
  parameters of common:
    MPa: least_concrete_grade
    mm: largest_aggregate least_cover least_flange_gap
    number: restoring_share self_weight sliding_safety
  rules of common:
    ids:
      grillage.aggregate grillage.bending grillage.column-uplift grillage.concrete-grade
      grillage.cover grillage.fit grillage.flange-gap grillage.footing-cover grillage.no-uplift
      grillage.plate-bearing grillage.plate-bearing-peak grillage.plate-contact grillage.separators
      grillage.shear grillage.sliding grillage.soil-bearing grillage.soil-bearing-with-shear
      grillage.support-length grillage.unpainted grillage.web-buckling grillage.web-crippling
      grillage.web-crippling-peak
  steps in grillage.footing-cover:
    mm: c_f
  steps in grillage.plate-bearing:
    MPa: p
  steps in grillage.plate-bearing-peak:
    MPa: p_m p_r
  steps in grillage.sliding:
    kN: R
  steps in grillage.soil-bearing-with-shear:
    MPa: q_H
    mm: h
  steps in grillage.support-length:
    mm: L_r
  steps in grillage.web-buckling:
    MPa: f_c
    mm: b_b
  steps in grillage.web-crippling:
    MPa: f_cr
    number: k
  steps in grillage.web-crippling-peak:
    MPa: f_cr f_m f_r
    kNm: M_s
    number: k
  steps of common:
    MPa: f_y q sigma_cr sigma_stated tau tau_a
    any: beams
    flag: centrally_loaded concentric stocky_flange stocky_web
    kN: F_b P_kern P_plate V_b
    kNm: M_b M_cross M_offset M_own M_x M_yg
    mm: B_s B_steel D L_s L_steel R_1 W W_e b_cr c e_left e_right gap h_2 t_f t_w
    mm3: Z_e Z_p
    number: epsilon k_e k_shear
- codes: is800_1962 is800_1984 is800_2007 is800_2007_wsm
  types: gusseted_base
  inputs:
    any: gusset gusset.angle
    mm:
      gusset.anchor_levers gusset.angle.flat gusset.angle.thickness gusset.angle.upright
      gusset.height gusset.thickness
    number: gusset.anchor_count
  parameters of common:
    mm: least_gusset_thickness least_overhang
  rules of common:
    ids:
      gusset.bending gusset.overhang gusset.plate-cantilever gusset.plate-joint
      gusset.plate-not-thinner gusset.plate-overhang gusset.plate-span gusset.plate-tension
      gusset.shear gusset.thickness
  steps in gusset.bending:
    MPa: f_b
  steps in gusset.plate-cantilever:
    mm: c t_both t_req
  steps in gusset.plate-overhang:
    mm: t_req
  steps in gusset.plate-span:
    kN: m
    mm: k s_g t_req
  steps in gusset.plate-tension:
    flag: through_angle
    mm: t_both
  steps in gusset.shear:
    MPa: tau
  steps of common:
    MPa: f_yg
    N/mm: q_g
    kN: V_g
    kNm: M_g
    mm: h_g l_g leg o t_a t_g
- codes: is800_1962 is800_1984 is800_2007 is800_2007_wsm
  types: pocket_base
  inputs:
    any: connectors end_plate
    mm:
      connectors.diameter connectors.length connectors.spacing end_cover end_plate.length
      end_plate.width
    number: connectors.count
  parameters of common:
    mm: least_end_cover
    number: least_connector_spacing
  rules of common:
    ids: pocket.bearing pocket.connector-spacing pocket.end-cover
  steps in pocket.bearing:
    MPa: p
    mm2: A_c
- codes: is800_1962 is800_1984 is800_2007 is800_2007_wsm
  types: slab_base
  collections:
    panel: panel.at_end
    rib: rib.at_end
  formulas of common:
    MPa: peak_pressure(flag,mm,mm)
    kN: strip_moment(MPa,N^1*mm^-3,mm,mm)
  inputs:
    MPa: stiffeners.weld.electrode_fu
    any: stiffeners stiffeners.weld
    flag:
      method=='cantilever' method=='effective_area' panel.at_end rib.at_end stiffeners.weld.site
      stiffeners.weld.type=='butt' stiffeners.weld.type=='fillet'
    mm:
      panel.end panel.start rib.anchor_levers rib.end rib.root rib.start stiffeners.height
      stiffeners.thickness stiffeners.weld.size
    number: panel.ribs rib.anchor_count
    text: method stiffeners.weld.type
  parameters of common:
    number: greatest_outstand
  rules of common:
    ids:
      slab.thickness slab.thickness-tension stiffener.bending stiffener.outstand stiffener.shear
      stiffener.weld stiffener.weld-size weld.fit
  steps in stiffener.bending:
    MPa: f_b
  steps in stiffener.shear:
    MPa: tau
  steps in stiffener.weld:
    MPa: f_flat f_upright f_uw f_w f_wd
    mm: t_t
  steps in weld.fit:
    mm: l_round
  steps of common:
    MPa: p_p
    flag: by_effective_area
    kN: V_p V_s m_2 m_a m_b m_free m_panel
    kNm: M_s
    mm: a_1 a_p b b_1 c_a c_b h_s l_s s_p t_axial t_cantilever t_s
- codes: is800_1962 is800_1984 is800_2007_wsm
  types: slab_base gusseted_base pocket_base
  parameters of working_stress:
    number: sliding_safety
  steps of working_stress:
    MPa: sigma_stated
  tables of working_stress:
    MPa: concrete_bending_stress(MPa)
- codes: is800_1962 is800_1984 is800_2007_wsm
  types: slab_base gusseted_base
  rules of working_stress:
    ids: base.grout-bearing
- codes: is800_1962 is800_1984 is800_2007_wsm
  types: grillage
  steps in grillage.bending:
    MPa: f_b
    number: k
- codes: is800_1962 is800_1984
  types: slab_base gusseted_base pocket_base grillage column_splice
  combinations of working_stress:
    ids: service
  formulas of before_2007:
    MPa: elastic_bending_stress(MPa)
  parameters of before_2007:
    number: wind_increase_connections wind_increase_steel
  steps of before_2007:
    number: k_anchor k_fastener k_steel k_weld
  steps of working_stress:
    flag: limit_state
- codes: is800_1962 is800_1984
  types: slab_base gusseted_base column_splice
  formulas of before_2007:
    MPa: weld_stress(MPa,MPa,flag)
    number: grade_factor(text,MPa,MPa)
  parameters of before_2007:
    MPa: bolt_bearing_stress bolt_shear_stress bolt_tension_stress
    number: interaction_limit site_rivet_factor site_weld_factor
  rules of before_2007:
    ids: fastener.slip
  steps of before_2007:
    MPa: f_yj
    kN: R_1 R_bearing R_shear
    number: k_site
- codes: is800_1962 is800_1984
  types: slab_base gusseted_base pocket_base
  parameters of working_stress:
    number: concrete_bearing_factor
  steps of working_stress:
    number: modular_ratio
  tables of working_stress:
    MPa: bond_stress(MPa)
- codes: is800_1962 is800_1984
  types: slab_base gusseted_base
  steps of before_2007:
    kN: T_allowed V_allowed
    number: interaction k_grade
  steps of working_stress:
    kN: R_f
- codes: is800_1962 is800_1984
  types: grillage
  parameters of before_2007:
    flag: grillage_shear_increase
    number: encased_increase encased_increase_with_wind
  steps of before_2007:
    MPa: sigma_bc
    flag: earned
    mm: s_b s_cr
    number: k_encased
- codes: is800_2007 is800_2007_wsm
  types: slab_base gusseted_base pocket_base grillage column_splice
  combinations of is800_2007:
    ids: factored
  formulas of is800_2007:
    MPa:
      bearing_stress(MPa) compression_stress(MPa) elastic_bending_stress(MPa) peak_shear_stress(MPa)
      plate_stress(MPa) shear_stress(MPa)
  parameters of is800_2007:
    number: gamma_m0 gamma_m1 gamma_mb
  steps of is800_2007:
    number: k_steel k_weld
- codes: is800_2007 is800_2007_wsm
  types: slab_base gusseted_base column_splice
  formulas of is800_2007:
    MPa: weld_stress(MPa,MPa,flag)
    kN:
      bolt_bearing(number,mm,mm) bolt_shear(MPa,mm2) bolt_tension(MPa,MPa,mm2,mm2)
      fastener_limit(kN)
  parameters of is800_2007:
    MPa: rivet_ultimate
    number:
      gamma_mf_service gamma_mf_ultimate gamma_mw_shop gamma_mw_site greatest_grip
      untreated_slip_factor
  rules of is800_2007:
    ids: fastener.bearing-across fastener.grip fastener.slip
  steps in fastener.bearing-across:
    kN: R_x
    mm: g_x
    number: k_bx
  steps of is800_2007:
    MPa: f_uf
    flag: must_not_slip
    kN: R_1 R_bearing R_db R_shear R_slip
    mm: l_j
    number: beta_lg beta_lj beta_pk k_b mu_f mu_stated
- codes: is800_2007 is800_2007_wsm
  types: slab_base gusseted_base
  parameters of is800_2007:
    number: bedding_bearing_factor
  rules of is800_2007:
    ids: base.bearing
  steps of is800_2007:
    MPa: sigma_bed
    kN: T_allowed T_db V_allowed V_db
    number: interaction interaction_limit k_ba
- codes: is800_2007 is800_2007_wsm
  types: column_splice
  parameters of is800_2007:
    number: butting_pitch least_share least_share_machined
  rules of is800_2007:
    ids:
      splice.butting-pitch splice.friction-grip splice.friction-grip-web splice.minimum-action
      splice.minimum-action-plate
  steps in splice.minimum-action:
    kN: R
  steps of is800_2007:
    flag: must_grip
    kN: F_least N_c N_stated N_t T_block T_dg T_dn T_plate
    kNm: M_c M_stated
    mm: b_in b_out e_1 l_v
    mm2: A_tg A_tn A_vg A_vn
    number: n_v
- codes: is800_2007 is800_2007_wsm
  types: grillage
  parameters of is800_2007:
    number: imperfection
  rules of is800_2007:
    ids: grillage.bending-with-shear grillage.stability
  steps in grillage.bending-with-shear:
    kN: V_d
    kNm: M_dv M_fd M_v
  steps in grillage.stability:
    flag: upright
  steps of is800_2007:
    MPa: f_cd sigma_c
    flag: compact
    kNm: M_d
    mm: s_b s_cr
    number: lambda_n lambda_w phi
- codes: is800_2007 is800_2007_wsm
  types: slab_base
  parameters of is800_2007:
    number: poisson_relief
  rules of is800_2007:
    ids: slab.effective-area slab.thicker-than-flange
  steps of is800_2007:
    MPa: w_e
    flag: effective_area_fits has_effective_area
    mm: c c_closed c_open t_effective t_fe u
    mm2: A_0 A_e
- codes: is800_1962
  types: slab_base gusseted_base pocket_base grillage column_splice
  formulas of is800_1962:
    MPa:
      bearing_stress(MPa) bending_stress(MPa) compression_stress(MPa) for_steel(MPa,MPa)
      peak_shear_stress(MPa) plate_stress(MPa) shear_stress(MPa)
  parameters of is800_1962:
    MPa: fillet_weld_stress mild_steel_yield rivet_bearing_stress rivet_shear_stress
    number: poisson_relief
- codes: is800_1962
  types: column_splice
  steps of is800_1962:
    kN: T_plate
- codes: is800_1962
  types: grillage
  formulas of is800_1962:
    MPa: strut_stress(number)
  rules of is800_1962:
    ids: grillage.diagonal-buckling
  steps in grillage.diagonal-buckling:
    MPa: sigma_d
    number: lambda_d
  steps of is800_1962:
    MPa: sigma_c
    number: lambda_w
  tables of is800_1962:
    MPa: strut_table(number)
- codes: is800_1984
  types: slab_base gusseted_base pocket_base grillage column_splice
  formulas of is800_1984:
    MPa:
      bearing_stress(MPa) bending_stress(MPa) compression_stress(MPa) for_steel(MPa,MPa)
      peak_shear_stress(MPa) plate_stress(MPa) shear_stress(MPa)
  parameters of is800_1984:
    MPa: fillet_weld_stress rivet_bearing_stress rivet_shear_stress
    number: poisson_relief
- codes: is800_1984
  types: column_splice
  steps of is800_1984:
    kN: T_plate
- codes: is800_1984
  types: grillage
  steps of is800_1984:
    MPa: f_cc sigma_c
    number: lambda_w
- codes: is800_2007
  types: slab_base gusseted_base pocket_base grillage column_splice
  combinations of is800_2007:
    ids: service
  steps of is800_2007:
    flag: limit_state
- codes: is800_2007
  types: slab_base gusseted_base pocket_base
  parameters of is800_2007:
    number: concrete_bearing_factor
- codes: is800_2007
  types: slab_base gusseted_base
  steps of is800_2007:
    kN: R_f
    number: modular_ratio
  tables of is800_2007:
    MPa: bond_stress(MPa)
- codes: is800_2007_wsm
  types: slab_base gusseted_base pocket_base grillage column_splice
  combinations of is800_2007,working_stress:
    ids: service
  formulas of is800_2007_wsm:
    kN: permissible(kN)
  parameters of is800_2007_wsm:
    number: site_weld_factor wind_increase_anchors wind_increase_steel
  steps of is800_2007,working_stress:
    flag: limit_state
  steps of is800_2007_wsm:
    flag: increased
    number: k_anchor
- codes: is800_2007_wsm
  types: slab_base gusseted_base pocket_base
  parameters of is800_2007,working_stress:
    number: concrete_bearing_factor
- codes: is800_2007_wsm
  types: slab_base gusseted_base
  steps of is800_2007,working_stress:
    kN: R_f
    number: modular_ratio
  tables of is800_2007,working_stress:
    MPa: bond_stress(MPa)
- codes: is800_2007_wsm
  types: column_splice
  rules of is800_2007_wsm:
    ids: splice.block-shear
- codes: is800_2007_wsm
  types: grillage
  steps of is800_2007_wsm:
    MPa: sigma_bc
- codes: is800_2007_wsm
  types: pocket_base
  steps of working_stress:
    number: modular_ratio
  tables of working_stress:
    MPa: bond_stress(MPa)
