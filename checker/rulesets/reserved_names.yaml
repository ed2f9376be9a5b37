# The names that the built-in sets had in release 0.1.0, by set and by element types. An office's
# entry of such a name must say what it replaces. Never add to this list: any later name may
# already be an office's own.
common:
  slab_base gusseted_base:
    A_m A_na A_sa H_f H_k H_kb H_km H_t H_tk R_k R_kb R_km T T_i V_a V_k all_bears anchor.breakout
    anchor.clearance anchor.combined anchor.edge anchor.embedment anchor.end-plate anchor.tension
    anchors_may_pull anchors_pull anchors_relieved b_k base.equilibrium base.key-bearing
    base.key-bending base.pedestal-bearing base.shear base_friction bend_allowance by_anchors
    by_friction by_key contact d_0a d_a f_uba f_yba f_yk g_x g_y h_k hook_allowance key_is_used m_t
    p_0 p_max plate_bending_stress reserve_anchors reserve_best reserve_friction reserve_key
    reserve_known sheared sigma_pk stable t t_k t_pull uniform w
  slab_base gusseted_base pocket_base grillage:
    B L
  slab_base gusseted_base column_splice:
    A_n A_s F F_1 F_2 F_across F_along F_d F_edge F_m F_y J M_j R_d R_w b_j b_w beta_lw bolt_fu
    bolt_fy bolt_hole bolt_ultimate bolt_yield butt_welded carries_force d_0 described e_end
    edge_factor f_ub f_uw f_wd f_yb f_yp f_yw fastener.edge fastener.fit fastener.max-pitch
    fastener.min-pitch fastener.strength flange_force flange_is_fastened flange_is_loaded
    flange_is_welded g greatest_pitch greatest_pitch_in_plies grip group_is_loaded hole
    lapped_edge_margin least_pitch least_weld long_weld_factor machined_share n_l n_r p planes
    rivet_hole riveted rolled_edge_factor room_across s s_web sheared_edge_factor stress_area
    t_cover t_flange t_pk t_ply t_t t_thinner t_web t_web_welded t_welded tabulated_stress_area
    throat_ratio usually_welded web_is_welded weld.butt weld.min-size weld.shear weld.strength
    weld.web-min-size weld_for_thickness z
  slab_base gusseted_base pocket_base column_splice:
    B_c D_c is_round square_side t_fc t_wc
  slab_base gusseted_base pocket_base:
    f_ck greatest_confinement k_A sigma_ped
  slab_base gusseted_base grillage column_splice:
    d n
  slab_base gusseted_base pocket_base grillage column_splice:
    E H M M_t M_y P V V_y f_u fu_of_grade fy_20_to_40 fy_over_40 fy_under_20 lateral
    true_combination uplift_may_be_hidden yield_ratio yield_stress
  slab_base:
    M_s V_p V_s a_1 a_p b b_1 by_effective_area c_a c_b greatest_outstand h_s l_s m_2 m_a m_b m_free
    m_panel p_p peak_pressure s_p slab.thickness slab.thickness-tension stiffener.bending
    stiffener.outstand stiffener.shear stiffener.weld stiffener.weld-size strip_moment t_axial
    t_cantilever t_s weld.fit
  slab_base grillage:
    a a_s f_ys
  gusseted_base:
    M_g V_g f_yg gusset.bending gusset.overhang gusset.plate-cantilever gusset.plate-joint
    gusset.plate-not-thinner gusset.plate-overhang gusset.plate-span gusset.plate-tension
    gusset.shear gusset.thickness h_g l_g least_gusset_thickness least_overhang leg o q_g t_a t_g
  gusseted_base column_splice:
    t_lapped weld.max-size
  pocket_base:
    least_connector_spacing least_end_cover pocket.bearing pocket.connector-spacing pocket.end-cover
  pocket_base grillage column_splice:
    combination.hidden-uplift
  grillage:
    B_s B_steel D F_b L_s L_steel M_b M_cross M_offset M_own M_x M_yg P_kern P_plate R_1 V_b W W_e
    Z_e Z_p b_cr beams c centrally_loaded concentric e_left e_right epsilon f_y gap
    grillage.aggregate grillage.bending grillage.column-uplift grillage.concrete-grade
    grillage.cover grillage.fit grillage.flange-gap grillage.footing-cover grillage.no-uplift
    grillage.plate-bearing grillage.plate-bearing-peak grillage.plate-contact grillage.separators
    grillage.shear grillage.sliding grillage.soil-bearing grillage.soil-bearing-with-shear
    grillage.support-length grillage.unpainted grillage.web-buckling grillage.web-crippling
    grillage.web-crippling-peak h_2 increase k_e k_shear largest_aggregate least_concrete_grade
    least_cover least_flange_gap q restoring_share self_weight sigma_cr sigma_stated sliding_safety
    stocky_flange stocky_web t_f t_w tau tau_a
  column_splice:
    A_g A_net B_least B_u D_u F_t b_p d_h e_j in_tension n_h sigma_ac splice.bearing-plate
    splice.butt-alignment splice.flange-shear splice.plate-compression splice.plate-tension
    splice.web-plate-fit splice.web-shear step t_column t_deep t_fu t_p t_plate t_shallow unlike
    weld.web-max-size
working_stress:
  slab_base gusseted_base pocket_base:
    R_f bond_stress concrete_bearing_factor concrete_bending_stress modular_ratio sigma_stated
    sliding_safety
  slab_base gusseted_base pocket_base grillage column_splice:
    limit_state
  slab_base gusseted_base:
    base.grout-bearing
before_2007:
  slab_base gusseted_base column_splice:
    R_1 R_bearing R_shear T_allowed V_allowed bolt_bearing_stress bolt_shear_stress
    bolt_tension_stress f_yj fastener.slip grade_factor interaction interaction_limit k_grade k_site
    site_rivet_factor site_weld_factor weld_stress
  slab_base gusseted_base pocket_base grillage column_splice:
    elastic_bending_stress k_anchor k_fastener k_steel k_weld wind_increase_connections
    wind_increase_steel
  grillage:
    earned encased_increase encased_increase_with_wind grillage_shear_increase k_encased s_b s_cr
    sigma_bc
is800_1962:
  slab_base gusseted_base pocket_base grillage column_splice:
    T_plate bearing_stress bending_stress compression_stress fillet_weld_stress for_steel
    mild_steel_yield peak_shear_stress plate_stress poisson_relief rivet_bearing_stress
    rivet_shear_stress shear_stress
  grillage:
    grillage.diagonal-buckling lambda_w sigma_c strut_stress strut_table
is800_1984:
  slab_base gusseted_base pocket_base grillage column_splice:
    T_plate bearing_stress bending_stress compression_stress fillet_weld_stress for_steel
    peak_shear_stress plate_stress poisson_relief rivet_bearing_stress rivet_shear_stress
    shear_stress
  grillage:
    f_cc lambda_w sigma_c
is800_2007:
  slab_base gusseted_base:
    R_f T_allowed T_db V_allowed V_db base.bearing bedding_bearing_factor bond_stress interaction
    interaction_limit k_ba modular_ratio sigma_bed
  slab_base gusseted_base pocket_base:
    concrete_bearing_factor
  slab_base gusseted_base column_splice:
    R_1 R_bearing R_db R_shear R_slip beta_lg beta_lj beta_pk bolt_bearing bolt_shear bolt_tension
    f_uf fastener.bearing-across fastener.grip fastener.slip fastener_limit gamma_mf_service
    gamma_mf_ultimate gamma_mw_shop gamma_mw_site greatest_grip k_b l_j mu_f mu_stated must_not_slip
    rivet_ultimate untreated_slip_factor weld_stress
  slab_base gusseted_base pocket_base grillage column_splice:
    bearing_stress compression_stress elastic_bending_stress gamma_m0 gamma_m1 gamma_mb k_steel
    k_weld limit_state peak_shear_stress plate_stress shear_stress
  slab_base:
    A_0 A_e c c_closed c_open effective_area_fits has_effective_area poisson_relief
    slab.effective-area slab.thicker-than-flange t_effective t_fe u w_e
  grillage:
    M_d compact f_cd grillage.bending-with-shear grillage.stability imperfection lambda_n lambda_w
    phi s_b s_cr sigma_c
  column_splice:
    A_tg A_tn A_vg A_vn F_least M_c M_stated N_c N_stated N_t T_block T_dg T_dn T_plate b_in b_out
    butting_pitch e_1 l_v least_share least_share_machined must_grip n_v splice.butting-pitch
    splice.friction-grip splice.friction-grip-web splice.minimum-action splice.minimum-action-plate
is800_2007_wsm:
  slab_base gusseted_base pocket_base grillage column_splice:
    increased k_anchor permissible sigma_bc site_weld_factor wind_increase_anchors
    wind_increase_steel
  column_splice:
    splice.block-shear
