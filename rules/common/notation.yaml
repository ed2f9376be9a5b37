# How reports print these rules. Nothing here changes a verdict.

# The path of the force. A rule stands under its own id, or else under its family.
order:
  Loads: [input, load, combination, seismic.system]
  Column: [column.strength, column, pocket.column-shear, seismic, seismic.capacity]
  Welds and fasteners: [weld, fastener, connection, gusset.connection, seismic.welds, seismic.bolts]
  Splice plates: [splice, seismic.splice-flange, seismic.splice-web, seismic.splice-position]
  Stiffeners and gussets: [stiffener, gusset]
  Plate:
    [base.equilibrium, base.bearing, base.grout-bearing, slab, gusset.effective-area,
     gusset.plate-cantilever, gusset.plate-overhang, gusset.plate-span, gusset.plate-tension,
     gusset.plate-joint, pocket.end-plate, grillage.column-uplift, grillage.plate-contact,
     grillage.plate-bearing, grillage.plate-bearing-peak, grillage.plate-thickness]
  Shear on the base:
    [base.shear, base.key-bearing, base.key-bending, base.key-weld, base.key-moment,
     base.key-breakout]
  Anchors:
    [anchor.end, anchor.tension, anchor.prying, anchor.combined, anchor.bending, anchor.grout-shear,
     anchor.embedment, anchor.hook, anchor.end-plate, anchor.pull-out, anchor.breakout,
     anchor.blow-out, anchor.edge-breakout, anchor.pry-out, anchor]
  Beams: [grillage.bending, grillage.shear, grillage]
  Pedestal: [base, pocket]
  Soil:
    [grillage.soil-bearing, grillage.soil-bearing-with-shear, grillage.no-uplift,
     grillage.stability, grillage.overturning, grillage.sliding]

# A parameter that is named in words, and has no symbol here, is printed as its figure.
symbols:
  anchor.across: y_a
  anchor.along: x_a
  anchors.centre_across: y_ag
  anchors.centre_along: x_ag
  anchors.count: n_a
  anchors.diameter: d_a
  anchors.embedment: h_ef
  anchors.fu: f_ub
  anchors.fy: f_yb
  anchors.greatest_radius: r_a
  anchors.hook_length: e_h
  anchors.least_clearance: c_st
  anchors.least_edge: e_a
  anchors.least_spacing: s_a
  anchors.plate_size: a_h
  anchors.plate_thickness: t_h
  anchors.stand_off: g_a
  anchors.sum_across: S_yy
  anchors.sum_along: S_xx
  anchors.sum_product: S_xy
  bearing_plate.thickness: t_bp
  bolt_bearing_stress: sigma_pf
  bolt_fu: f_ub
  bolt_fy: f_yb
  bolt_shear_stress: tau_vf
  bolt_tension_stress: sigma_tf
  bond_stress: tau_bd
  bottom.depth: D_b
  bottom.length: L_b
  bottom.width: W_b
  cage.corner_bar: phi_1
  cage.side_bar: phi_2
  cage.tie: phi_t
  cage.tie_spacing: s_v
  column.channel_gap: g_ch
  column.cm: C_m
  column.depth: D_c
  column.effective_length.both: L_e
  column.effective_length.major: L_ez
  column.effective_length.minor: L_ey
  column.effective_length.torsional: L_LT
  column.flange_plates.thickness: t_fp
  column.flange_plates.width: b_fp
  column.flange_thickness: t_fc
  column.length: L_c
  column.open_gap: g_c
  column.web_thickness: t_wc
  column.width: B_c
  column_steel.fu: f_uc
  column_steel.fy: f_yc
  columns.count: n_c
  compact_limit: beta_c
  concrete_bending_stress: sigma_cbc
  connectors.count: n_c
  connectors.diameter: d_c
  connectors.length: l_c
  connectors.spacing: s_c
  ductile_web_limit: beta_wd
  embedment: d_e
  encased_increase: k_enc
  encased_increase_with_wind: k_enc
  encasement.aggregate: h_agg
  encasement.concrete: f_ck
  encasement.cover: c_enc
  end_cover: c_end
  end_plate.length: L
  end_plate.thickness: t
  end_plate.width: B
  fasteners.count: n
  fasteners.diameter: d
  fasteners.edge: e_2
  fasteners.end: e
  fasteners.gauge: g
  fasteners.pitch: p
  fasteners.ply: t_cl
  fasteners.rows: n_r
  fillet_weld_stress: tau_w
  fitting_steel.fu: f_u
  fitting_steel.fy: f_y
  flange_plates.thickness: t_p
  flange_plates.width: b_p
  footing.length: L
  footing.width: B
  fu_of_grade: f_u
  fy_20_to_40: f_y
  fy_over_40: f_y
  fy_under_20: f_y
  gap: g_f
  grip: l_g
  group.corrosion: Delta_f
  group.count: n
  group.diameter: d
  group.edge: e_2
  group.end: e
  group.gauge: g
  group.pitch: p
  group.ply: t_cl
  group.rows: n_r
  group.slip_factor: mu_f
  gusset.anchor_count: n_ag
  gusset.anchor_levers: Sigma_l
  gusset.angle.flat: b_L
  gusset.angle.thickness: t_a
  gusset.height: h_g
  gusset.thickness: t_g
  gusset.weld.electrode_fu: f_ue
  gusset.weld.size: s_wg
  hand_rivet_bearing_factor: k_hand
  hinge.lever: l_v
  hinge.overhang: l_o
  hinge.width: b_e
  inner_plates.thickness: t_i
  inner_plates.width: b_i
  interaction: u_VT
  interaction_limit: u_lim
  leg: b_L
  load.axial: P
  load.dead.axial: P_D
  load.gross_moment_minor: M_yg
  load.gross_shear: V_g
  load.gross_shear_minor: V_yg
  load.moment: M_x
  load.moment_far: M_x2
  load.moment_minor: M_y
  load.moment_minor_far: M_y2
  load.shear: V_x
  load.shear_minor: V_y
  load.torsion: M_t
  load_factor: gamma_lf
  loads.factored_compression: N_cf
  loads.greatest_compression: N_c
  loads.greatest_moment: M_c
  loads.greatest_tension: N_t
  loads.overstrength_compression: N_co
  loss.anchors: Delta_a
  loss.column: Delta_c
  loss.greatest: Delta_max
  loss.plate: Delta_p
  loss.upper: Delta_u
  machined_share: k_m
  member_capacity.axial: N_d
  member_capacity.moment: M_d
  offset: e_f
  packing: t_pk
  panel.depth: a_p
  panel.edges: n_e
  panel.end: o_2
  panel.open_back: e_b
  panel.open_side: e_s
  panel.start: o_1
  pedestal.concrete: f_ck
  pedestal.cover: c_nom
  pedestal.grout: f_g
  pedestal.grout_thickness: t_grout
  pedestal.height: h_p
  pedestal.length: L_p
  pedestal.permissible_bearing: sigma_p
  pedestal.top_ties.area: A_top
  pedestal.top_ties.stack: h_top
  pedestal.width: B_p
  pedestal_bond_stress: tau_bd0
  pedestal_rebar_strength: f_yr
  planes: n_n
  plastic_limit: beta_p
  plate.length: L
  plate.thickness: t
  plate.width: B
  plate_steel.fu: f_up
  plate_steel.fy: f_yp
  reserve_anchors: r_a
  reserve_best: r_max
  reserve_friction: r_f
  reserve_key: r_k
  reserve_known: r_max
  rib.anchor_count: n_as
  rib.anchor_levers: Sigma_l
  rib.end: o_2
  rib.inner_width: b_i
  rib.offset: o_s
  rib.root: x_r
  rib.start: o_1
  rivet_bearing_stress: sigma_pf
  rivet_shear_stress: tau_vf
  rivet_ultimate: f_ur
  room_across: b_f
  seat.axial: P_s
  seat.centre: x_s
  seat.column_depth: D_c
  seat.column_width: B_c
  seat.fy: f_yp
  seat.length: a_s
  seat.moment: M_s
  seat.moment_minor: M_sy
  seat.shear_minor: V_sy
  seat.thickness: t_p
  seat.width: b_s
  seismic.building_height: h_b
  seismic.importance: I
  self_weight: k_sw
  semi_compact_limit: beta_sc
  shear_key.depth: d_k
  shear_key.grout_thickness: t_grout
  shear_key.length: l_k
  shear_key.thickness: t_k
  shear_key.weld.electrode_fu: f_ue
  shear_key.weld.size: s_k
  shear_key.width: b_k
  site_butt_factor: k_site
  site_rivet_factor: k_site
  site_weld_factor: k_site
  soil.bearing_capacity: q_s
  soil.friction: mu
  square_side: a_sq
  stanchion.area: A
  stanchion.depth: D_c
  stanchion.elastic_modulus: Z_e
  stanchion.flange_thickness: t_f
  stanchion.leg: b_L
  stanchion.length: L_c
  stanchion.minor_inertia: I_y
  stanchion.plastic_modulus: Z_p
  stanchion.plate_thickness: t_fp
  stanchion.plate_width: b_fp
  stanchion.root_radius: R_1
  stanchion.web_thickness: t_w
  stanchion.width: B_c
  stated_concrete: f_ck
  steel.fu: f_u
  steel.fy: f_y
  step: e_st
  stiffeners.height: h_s
  stiffeners.thickness: t_s
  stiffeners.weld.electrode_fu: f_ue
  stiffeners.weld.size: s_ws
  strut_table: sigma_ac
  tabulated_stress_area: A_n
  throat_ratio: K
  tier.count: n
  tier.crossing_length: L_x
  tier.depth: D
  tier.elastic_modulus: Z_e
  tier.flange_thickness: t_f
  tier.flange_width: B
  tier.length: L
  tier.loaded_length: a
  tier.number: i
  tier.plastic_modulus: Z_p
  tier.root_depth: h_2
  tier.root_radius: R_1
  tier.web_thickness: t_w
  tier.width: W
  tiers.depth: D_t
  top.length: L_t
  untreated_slip_factor: mu_f
  upper_column.channel_gap: g_chu
  upper_column.depth: D_u
  upper_column.flange_plates.thickness: t_fpu
  upper_column.flange_plates.width: b_fpu
  upper_column.flange_thickness: t_fu
  upper_column.open_gap: g_u
  upper_column.web_thickness: t_wu
  upper_column.width: B_u
  upper_steel.fu: f_uu
  upper_steel.fy: f_yu
  wall_ratio: beta_f
  walls.area: A
  walls.modulus: Z_ez
  walls.modulus_minor: Z_ey
  walls.plastic_modulus: Z_pz
  walls.plastic_modulus_minor: Z_py
  walls.shear_area: A_v
  walls.shear_area_minor: A_vy
  walls.torsion_modulus: Z_t
  web_plates.count: n_wp
  web_plates.thickness: t_wp
  web_plates.width: h_wp
  web_ratio: beta_w
  weld.electrode_fu: f_ue
  weld.flange_length: l_wf
  weld.lap: l_lap
  weld.size: s
  weld.web_lap: l_lapw
  weld.web_length: l_ww
  weld.web_size: s_web
  wind_increase_anchors: k_wind
  wind_increase_connections: k_wind
  wind_increase_steel: k_wind

# What is so where a condition does not hold.
opposites:
  across: Shear across the web does not govern
  all_bears: Part of the plate lifts
  anchor_is_alone: There is no lone anchor
  anchors_are_within: The anchors end below the concrete that is described
  anchors_bend: The anchors do not bend in the gap under the plate
  anchors_may_pull: No anchor is in tension
  anchors_pull: No anchor is in tension
  anchors_relieved: The anchors take shear with their tension
  anchors_take_shear: The anchors hand no shear to the concrete
  by_anchors: The anchors are not the best path
  by_friction: Friction is not the best path
  by_key: The key is not the best path
  carries_force: The joint carries no force
  centrally_loaded: The load on the beams is not one even patch at their middle
  compact: The section is neither plastic nor compact
  concentric: The resultant is off the centre
  concrete_is_doubtful: The concrete's grade is a usual one
  concrete_is_m100: The grade is not M100
  concrete_is_pulled: No anchor pulls on the concrete
  corner_bears: The bearing is not confined to a corner
  earned: The encasement does not earn the increase
  effective_area_fits: The plate is smaller than the area needed
  encasement.painted: The steel is not painted or coated
  ends_meet: The columns are alike or round, or have a plate between them
  face_may_burst: No plated anchor in tension is both deep and near a face
  far_is_worse: No moment is greater at the far end
  flange_may_tear: No two lines of fasteners pull on the column's flange
  flange_weld_is_twisted: No lapped weld carries a force across the flange
  flanges_miss: The flanges are in line
  foot_is_filleted: No fillet weld from a gusset to the plate is given or needed
  foot_is_loaded: The gussets only bear on the plate
  footing_covers: The footing is too small for the cover
  gusset_is_slender: The gusset yields before it buckles
  has_effective_area: The effective-area method cannot be used
  in_tension: The span's moment does not put this face in tension
  is_alone: Another stiffener stands on this wall
  is_narrow: The section is not a deep rolled one with thin flanges
  is_plastic: The section is not plastic
  is_stocky: The section is neither plastic nor compact
  key_is_held: The base does not hold the key's moment
  key_is_used: The key carries no shear
  key_takes_shear: No key hands the shear to the concrete
  key_tilts: No moment from a key is added
  lap_is_open: The weld's side runs show the lap
  load_factor_is_low: The load factor is a usual one
  machined: The column's end is not machined
  margin_is_loaded: The soil needs none of the footing beyond these beams
  one_is_round: Both columns are round, or neither is
  ordinary_is_allowed: An ordinary frame is not allowed in this zone
  overturns: The resultant lies within the beams
  plain_i: The steel on the plate is not a plain I
  plate_is_strut: No flange plate is compressed over more than the greatest pitch
  plate_stress_is_standard: The limit of bending stress is not the one that 7.4.3.1 assumes
  reaches_web: The stiffener stays outside the flanges
  separators: No separators hold the beams in place
  sheared: There is no shear or torsion
  slides: Friction suffices
  stable: The plate cannot be in equilibrium
  stocky_flange: The flange is slender
  stocky_web: The web buckles in shear before it yields
  suits_18168: The section is outside the limits of IS 18168
  suits_section_12: The section is not of the class that its frame needs
  through_angle: The anchor is clear of the angle
  turned: No moment or shear acts
  uniform: The load is not axial compression alone
  unlike: The two columns are alike
  upper_is_round: The upper column is not round
  upright: The resultant lies beyond the base
  walls_are_slender: No flange or wall is slender
  web_is_left_out: The web shares the moment
  web_is_thin: The web is not thin
  web_shares_load: The web's weld takes none of the axial load
  within_18168: The frames are outside the limits of IS 18168
