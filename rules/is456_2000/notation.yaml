# How reports print these rules. Nothing here changes a verdict.

# A parameter that is named in words, and has no symbol here, is printed as its figure.
symbols:
  aggregate: h_agg
  anchorage: L_0
  anchors.stand_off: g_a
  cage.corner_bar: phi_1
  cage.greatest_stress: sigma_max
  cage.largest_bar: phi_max
  cage.least_stress: sigma_min
  cage.on_depth: n_D
  cage.on_width: n_b
  cage.placed_area: A_sc
  cage.side_bar: phi_2
  cage.smallest_bar: phi_min
  cage.steel_area: A_s
  cage.tie: phi_t
  cage.tie_area: A_sv
  cage.tie_spacing: s_v
  clear_span: l_c
  concrete: f_ck
  corner.area: A_c
  cover: c_nom
  depth: D
  edges.long: n_long
  edges.short: n_short
  effective_length.major: l_ex
  effective_length.minor: l_ey
  exposure_cover: c_exp
  footing.across.diameter: phi_2
  footing.along.diameter: phi_1
  footing.band_share: r_b
  footing.column.bars: A_sc
  footing.column.concrete: f_ckc
  footing.column.height: h
  footing.column.length: a_c
  footing.column.width: b_c
  footing.concrete: f_ck
  footing.cover: c_nom
  footing.dowel_leg: l_leg
  footing.dowels.area: A_d
  footing.dowels.count: n_d
  footing.dowels.diameter: phi_d
  footing.dowels.largest_area: A_d1
  footing.dowels.next_diameter: phi_d2
  footing.length: L
  footing.side_cover: c_s
  footing.soil.bearing_capacity: q_s
  footing.soil.fill: h_s
  footing.soil.friction: mu
  footing.soil.unit_weight: gamma_s
  footing.soil.wind_increase: k_wind
  footing.thickness: D
  footing.width: B
  going: l_g
  greatest_bar_gap: s_max
  greatest_shear_stress: tau_c_max
  inelastic_strain: epsilon_p
  landing_thickness: t_l
  landings.first: a_1
  landings.first_share: k_1
  landings.second: a_2
  landings.second_share: k_2
  least_grade: f_ck_min
  length: l
  limiting_depth_ratio: k_lim
  load.dead.axial: P_D
  load.dead.moment: M_Dx
  load.dead.moment_minor: M_Dy
  load.dead.shear: H_Dx
  load.dead.shear_minor: H_Dy
  load.dead_factor: gamma_f
  load.end_ratio: r_x
  load.end_ratio_minor: r_y
  load.live.axial: P_L
  load.moment: M_x
  load.moment_minor: M_y
  load.shear: V_x
  load.shear_minor: V_y
  load.uniform_dead: q_d
  load.uniform_live: q_l
  long_hogging: alpha_y
  long_sagging: alpha_y
  long_sagging_free: alpha_y
  member.concrete: f_ck
  member.cover: c_nom
  member.largest_bar: phi
  member.least_side: b
  member.link: phi_t
  panel_case: n_case
  pedestal.aggregate: h_agg
  pedestal.concrete: f_ck
  pedestal.cover: c_nom
  pedestal.grout_thickness: t_grout
  pedestal.height: l
  pedestal.length: D
  pedestal.width: b
  plain_bond_stress: tau_bd0
  rebar_strength: f_y
  restraint_spacing: l_r
  rib_spacing: s_r
  rise: R
  section.aggregate: h_agg
  section.area: A_st
  section.breadth: b
  section.concrete: f_ck
  section.count: n_b
  section.cover: c_nom
  section.diameter: phi
  section.gaps: n_g
  section.inset: e_t
  section.landing: n_L
  section.layer_count: n_l
  section.layer_diameter: phi_l
  section.layer_width: b_l
  section.other_area: A_sc
  section.other_diameter: phi_c
  section.other_gaps: n_gc
  section.other_inset: e_c
  section.outer_bar: phi_o
  section.spacing: s
  section.thickness: D
  shear_key.grout_thickness: t_grout
  shear_strength_m15: tau_c
  shear_strength_m20: tau_c
  shear_strength_m25: tau_c
  shear_strength_m30: tau_c
  shear_strength_m35: tau_c
  shear_strength_m40: tau_c
  short_hogging_1: alpha_x
  short_hogging_2: alpha_x
  short_hogging_3: alpha_x
  short_hogging_4: alpha_x
  short_hogging_5: alpha_x
  short_hogging_7: alpha_x
  short_sagging_1: alpha_x
  short_sagging_2: alpha_x
  short_sagging_3: alpha_x
  short_sagging_4: alpha_x
  short_sagging_5: alpha_x
  short_sagging_6: alpha_x
  short_sagging_7: alpha_x
  short_sagging_8: alpha_x
  short_sagging_9: alpha_x
  short_sagging_free: alpha_x
  span: l
  span.bar: phi
  span.gaps: n_g
  span.inset: e_t
  span.long: l_y
  span.short: l_x
  support_share: k_sup
  support_width: b_s
  thickness: D
  tread: T
  waist: t_w
  web.anchorage: L_0
  web.flange_thickness: D_f
  web.flange_width: b_a
  web.link_legs: n_v
  web.link_spacing: s_v
  web.side_area: A_sf
  web.side_count: n_sf
  web.support_share: k_sup
  width: b

# What is so where a condition does not hold.
opposites:
  balanced: The soil cannot balance the load
  corners_held: The corners are free to lift
  foot_bends_more: No moment is greater at the foot than at the top
  has_flange: No flange is in compression
  has_own_ratio: The slab is too large, or too heavily loaded, for the ratio of small slabs
  hogs: The overhang does not hang from the column
  in_tension: The span's moment does not put this face in tension
  is_axially_loaded: The column is slender, or is bent
  is_banded: These are not the short bottom bars of an oblong pad
  is_biaxial: The column is not both compressed and bent about two axes
  is_light: These bars do not rely on the other face's for the least steel
  joint_opens: The column's joint with the pad has no tension
  opposed: The dead and imposed moments need not be taken about opposite edges
  pad_bears: The soil cannot balance the factored load
  partly_anchored: The bars are not judged as partly anchored
  plane_sections: The beam is a deep beam
  raised_x_col: The major moment exceeds that of the least eccentricity
  raised_y_col: The minor moment exceeds that of the least eccentricity
  shear_suggests_more: No moment is too small to balance its shear
  slender_x_col: The column is short about its major axis
  slender_y_col: The column is short about its minor axis
  small_bars: A main bar is over 12 mm
  stands_unreinforced: It needs its bars for its strength
  top_bends_more: No moment is greater at the top than at the foot
  two_way: The slab spans one way
