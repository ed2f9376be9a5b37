# For each parameter, table, formula and step that a rule used at 517778d, one rule that used it.
# The keys are the rule with an element type, and then the editions.
anchor.combined slab_base:
  is800_1962 is800_1984:
    bolt_tension_stress k_grade stress_area tabulated_stress_area wind_increase_steel
  is800_1962 is800_1984 is800_2007: k_steel
  is800_1962 is800_1984 is800_2007 is800_2007_wsm:
    A_m A_na A_sa B H H_f H_kb H_km H_t H_tk L R_f R_kb R_km T T_allowed V_a V_allowed V_k all_bears
    anchors_relieved b_k base_friction by_anchors by_friction by_key concrete_bearing_factor contact
    d_a f_ck f_uba f_yba h_k interaction interaction_limit modular_ratio plate_stress
    reserve_anchors reserve_best reserve_friction reserve_key reserve_known sheared t t_k
    true_combination uplift_may_be_hidden
  is800_1962 is800_1984 is800_2007_wsm: concrete_bending_stress k_anchor sliding_safety
  is800_1962 is800_2007 is800_2007_wsm: f_yk
  is800_2007: E lateral
  is800_2007 is800_2007_wsm:
    T_db V_db bolt_fy bolt_tension bolt_yield d_0a fy_20_to_40 fy_over_40 fy_under_20 gamma_m0 k_ba
    yield_stress
  is800_2007_wsm: wind_increase_anchors
anchor.edge slab_base:
  is800_1962 is800_1984: d_0a
  is800_1962 is800_1984 is800_2007 is800_2007_wsm:
    edge_factor rolled_edge_factor sheared_edge_factor
anchor.embedment slab_base:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: bend_allowance bond_stress hook_allowance
base.key-bearing slab_base:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: key_is_used
base.pedestal-bearing slab_base:
  is800_1962 is800_1984: greatest_confinement k_A sigma_ped sigma_stated
base.shear slab_base:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: H_k R_k
fastener.fit slab_base:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: room_across
fastener.grip slab_base:
  is800_2007 is800_2007_wsm: greatest_grip
fastener.max-pitch slab_base:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: greatest_pitch greatest_pitch_in_plies t_thinner
fastener.min-pitch slab_base:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: least_pitch
fastener.slip slab_base:
  is800_2007 is800_2007_wsm: gamma_mf_service
fastener.strength column_splice:
  is800_1962: f_yj fy_20_to_40 fy_over_40 fy_under_20 mild_steel_yield yield_stress
  is800_1962 is800_1984:
    bolt_bearing_stress bolt_fy bolt_shear_stress bolt_yield f_yb for_steel grade_factor k_fastener
    k_site rivet_bearing_stress rivet_shear_stress site_rivet_factor wind_increase_connections
  is800_1962 is800_1984 is800_2007 is800_2007_wsm:
    A_s B_c B_least B_u D_c D_u F F_1 F_2 F_across F_along F_d F_edge F_m F_y J M M_j M_t M_y P R_1
    R_bearing R_d R_shear V V_y b_j b_p b_w bolt_fu bolt_hole bolt_ultimate butt_welded d d_0
    described e_end e_j f_ub flange_force flange_is_fastened flange_is_loaded g group_is_loaded hole
    is_round machined_share n n_l n_r p planes rivet_hole riveted s square_side t_column t_cover
    t_fc t_fu t_p t_plate t_ply t_wc unlike usually_welded web_is_welded z
  is800_1962 is800_1984 is800_2007_wsm: lateral
  is800_2007 is800_2007_wsm:
    A_n R_db R_slip beta_lg beta_lj beta_pk bolt_bearing bolt_shear f_u f_uf fastener_limit
    fu_of_grade gamma_mb gamma_mf_ultimate grip k_b l_j limit_state mu_f mu_stated must_not_slip
    rivet_ultimate step stress_area t_flange t_pk t_shallow t_web tabulated_stress_area
    untreated_slip_factor
  is800_2007_wsm: increased k_steel permissible wind_increase_steel
grillage.aggregate grillage:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: largest_aggregate
grillage.bending grillage:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: M_b Z_e
  is800_1962 is800_1984 is800_2007_wsm: sigma_bc
  is800_2007: M_d Z_p
  is800_2007 is800_2007_wsm: compact
grillage.bending-with-shear grillage:
  is800_2007_wsm: M_d Z_p
grillage.concrete-grade grillage:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: least_concrete_grade
grillage.cover grillage:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: least_cover
grillage.flange-gap grillage:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: gap least_flange_gap
grillage.plate-bearing-peak grillage:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: P_plate
  is800_2007: sigma_stated
grillage.shear grillage:
  is800_1962 is800_1984:
    c earned encased_increase encased_increase_with_wind grillage_shear_increase increase k_encased
  is800_1962 is800_1984 is800_2007 is800_2007_wsm:
    D M_cross M_offset M_own M_x M_yg V_b W W_e beams centrally_loaded epsilon f_y f_ys k_e k_shear
    shear_stress stocky_flange stocky_web t_f t_w tau tau_a
  is800_1984: fy_20_to_40 fy_over_40 fy_under_20 yield_stress
  is800_1984 is800_2007 is800_2007_wsm: yield_ratio
grillage.sliding grillage:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: restoring_share
  is800_2007: sliding_safety
grillage.soil-bearing grillage:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm:
    B_s B_steel L_s L_steel P_kern concentric q self_weight
grillage.web-buckling grillage:
  is800_1962: strut_stress strut_table
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: F_b a_s e_left e_right lambda_w s_b sigma_c
  is800_1984: f_cc h_2
  is800_1984 is800_2007_wsm: E
  is800_2007 is800_2007_wsm: f_cd imperfection lambda_n phi
grillage.web-crippling grillage:
  is800_1962: h_2
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: b_cr bearing_stress s_cr sigma_cr
  is800_2007 is800_2007_wsm: increase
gusset.bending gusseted_base:
  is800_1962 is800_1984: bending_stress
  is800_1962 is800_1984 is800_2007 is800_2007_wsm:
    M_g anchors_pull elastic_bending_stress f_yg h_g l_g q_g
  is800_1984 is800_2007: t_g
gusset.overhang gusseted_base:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: least_overhang o
gusset.plate-tension gusseted_base:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: T_i anchors_may_pull leg m_t t_a t_pull
gusset.shear gusseted_base:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: V_g
gusset.thickness gusseted_base:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: least_gusset_thickness
pocket.connector-spacing pocket_base:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: least_connector_spacing
pocket.end-cover pocket_base:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: least_end_cover
slab.thickness slab_base:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm:
    a a_1 a_p b b_1 c_a c_b g_x g_y m_2 m_a m_b m_free m_panel p_0 p_max p_p peak_pressure
    plate_bending_stress poisson_relief s_p sigma_pk stable strip_moment t_axial t_cantilever
    uniform w
  is800_1962 is800_2007 is800_2007_wsm: f_yp
  is800_2007 is800_2007_wsm:
    A_0 A_e bedding_bearing_factor by_effective_area c c_closed c_open effective_area_fits
    greatest_confinement has_effective_area k_A sigma_bed sigma_ped t_effective t_fe u w_e
  is800_2007_wsm: sigma_stated
splice.bearing-plate column_splice:
  is800_1962 is800_1984: step t_shallow
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: t_deep
splice.block-shear column_splice:
  is800_2007_wsm: A_tg A_tn A_vg A_vn T_block b_in b_out e_1 l_v n_v
splice.butting-pitch column_splice:
  is800_2007 is800_2007_wsm: butting_pitch
splice.friction-grip column_splice:
  is800_2007 is800_2007_wsm: must_grip
splice.minimum-action-plate column_splice:
  is800_2007 is800_2007_wsm:
    F_least M_c M_stated N_c N_stated N_t compression_stress least_share least_share_machined
    sigma_ac
splice.plate-compression column_splice:
  is800_1962 is800_1984: compression_stress sigma_ac
splice.plate-tension column_splice:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: A_g A_net F_t T_plate d_h in_tension n_h
  is800_1984: f_yp
  is800_2007: A_tg A_tn A_vg A_vn T_block T_dg b_in b_out e_1 l_v n_v
  is800_2007 is800_2007_wsm: T_dn gamma_m1
splice.web-shear column_splice:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: peak_shear_stress
stiffener.outstand slab_base:
  is800_1962: yield_ratio
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: greatest_outstand
  is800_1984 is800_2007: t_s
stiffener.weld slab_base:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: M_s V_p V_s h_s l_s
  is800_1962 is800_2007_wsm: t_s
weld.butt slab_base:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: carries_force
weld.max-size gusseted_base:
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: lapped_edge_margin t_lapped
weld.min-size slab_base:
  is800_1984: t_flange
  is800_1984 is800_2007: t_welded
weld.strength gusseted_base:
  is800_1962: t_flange
  is800_1962 is800_1984: fillet_weld_stress
  is800_1962 is800_1984 is800_2007 is800_2007_wsm:
    R_w beta_lw f_wd flange_is_welded k_weld long_weld_factor t_t throat_ratio weld_stress
  is800_1962 is800_1984 is800_2007_wsm: site_weld_factor
  is800_1962 is800_2007_wsm: f_yw t_g t_welded
  is800_2007: gamma_mw_shop gamma_mw_site
  is800_2007 is800_2007_wsm: f_uw
weld.web-min-size slab_base:
  is800_1962 is800_1984: t_web
  is800_1962 is800_1984 is800_2007 is800_2007_wsm: least_weld s_web t_web_welded weld_for_thickness
