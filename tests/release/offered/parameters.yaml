# A value that a design could give each parameter at 517778d, by edition.
is800_1962: {E: 200000 MPa, base_friction: '0.45', bend_allowance: '8', bolt_bearing_stress: 250
    MPa, bolt_shear_stress: 80 MPa, bolt_tension_stress: 120 MPa, concrete_bearing_factor: '0.25',
  encased_increase: '1.5', encased_increase_with_wind: '1.5', fillet_weld_stress: 102.5 MPa,
  greatest_confinement: '2', greatest_outstand: '13.6', greatest_pitch: 200 mm, greatest_pitch_in_plies: '12',
  grillage_shear_increase: 'false', hook_allowance: '16', interaction_limit: '1.4', lapped_edge_margin: 1.5
    mm, largest_aggregate: 10 mm, least_concrete_grade: 15 MPa, least_connector_spacing: '5',
  least_cover: 100 mm, least_end_cover: 200 mm, least_flange_gap: 75 mm, least_gusset_thickness: 16
    mm, least_overhang: 10 mm, least_pitch: '2.5', machined_share: '0.5', mild_steel_yield: 230
    MPa, plate_bending_stress: 600 MPa, poisson_relief: '0.25', restoring_share: '0.9', rivet_bearing_stress: 236
    MPa, rivet_shear_stress: 100 MPa, rolled_edge_factor: '1.5', self_weight: '0.10', sheared_edge_factor: '1.7',
  site_rivet_factor: '0.9', site_weld_factor: '0.8', sliding_safety: '1.4', throat_ratio: '0.7',
  wind_increase_connections: '1.25', wind_increase_steel: '1.5'}
is800_1984: {E: 200000 MPa, base_friction: '0.45', bend_allowance: '8', bolt_bearing_stress: 250
    MPa, bolt_shear_stress: 80 MPa, bolt_tension_stress: 120 MPa, concrete_bearing_factor: '0.25',
  encased_increase: '1.5', encased_increase_with_wind: '1.5', fillet_weld_stress: 108 MPa, greatest_confinement: '2',
  greatest_outstand: '13.6', greatest_pitch: 200 mm, greatest_pitch_in_plies: '12', grillage_shear_increase: 'false',
  hook_allowance: '16', interaction_limit: '1.4', lapped_edge_margin: 1.5 mm, largest_aggregate: 10
    mm, least_concrete_grade: 15 MPa, least_connector_spacing: '5', least_cover: 100 mm, least_end_cover: 200
    mm, least_flange_gap: 75 mm, least_gusset_thickness: 16 mm, least_overhang: 10 mm, least_pitch: '2.5',
  machined_share: '0.5', plate_bending_stress: 600 MPa, poisson_relief: '0.25', restoring_share: '0.9',
  rivet_bearing_stress: 300 MPa, rivet_shear_stress: 100 MPa, rolled_edge_factor: '1.5', self_weight: '0.10',
  sheared_edge_factor: '1.7', site_rivet_factor: '0.9', site_weld_factor: '0.8', sliding_safety: '1.4',
  throat_ratio: '0.7', wind_increase_connections: '1.25', wind_increase_steel: '1.5'}
is800_2007: {E: 200000 MPa, base_friction: '0.45', bedding_bearing_factor: '0.6', bend_allowance: '8',
  butting_pitch: '4.5', concrete_bearing_factor: '0.45', gamma_m0: '1.10', gamma_m1: '1.25',
  gamma_mb: '1.25', gamma_mf_service: '1.10', gamma_mf_ultimate: '1.25', gamma_mw_shop: '1.25',
  gamma_mw_site: '1.5', greatest_confinement: '2', greatest_grip: '8', greatest_outstand: '13.6',
  greatest_pitch: 200 mm, greatest_pitch_in_plies: '12', hook_allowance: '16', imperfection: '0.49',
  lapped_edge_margin: 1.5 mm, largest_aggregate: 10 mm, least_concrete_grade: 15 MPa, least_connector_spacing: '5',
  least_cover: 100 mm, least_end_cover: 200 mm, least_flange_gap: 75 mm, least_gusset_thickness: 16
    mm, least_overhang: 10 mm, least_pitch: '2.5', least_share: '0.3', least_share_machined: '0.15',
  machined_share: '0.5', plate_bending_stress: 600 MPa, poisson_relief: '0.3', restoring_share: '0.9',
  rivet_ultimate: 410 MPa, rolled_edge_factor: '1.5', self_weight: '0.10', sheared_edge_factor: '1.7',
  sliding_safety: '1.4', throat_ratio: '0.7', untreated_slip_factor: '0.2'}
is800_2007_wsm: {E: 200000 MPa, base_friction: '0.45', bedding_bearing_factor: '0.6', bend_allowance: '8',
  butting_pitch: '4.5', concrete_bearing_factor: '0.25', gamma_m0: '1.10', gamma_m1: '1.25',
  gamma_mb: '1.25', gamma_mf_service: '1.10', gamma_mf_ultimate: '1.25', gamma_mw_shop: '1.25',
  gamma_mw_site: '1.5', greatest_confinement: '2', greatest_grip: '8', greatest_outstand: '13.6',
  greatest_pitch: 200 mm, greatest_pitch_in_plies: '12', hook_allowance: '16', imperfection: '0.49',
  lapped_edge_margin: 1.5 mm, largest_aggregate: 10 mm, least_concrete_grade: 15 MPa, least_connector_spacing: '5',
  least_cover: 100 mm, least_end_cover: 200 mm, least_flange_gap: 75 mm, least_gusset_thickness: 16
    mm, least_overhang: 10 mm, least_pitch: '2.5', least_share: '0.3', least_share_machined: '0.15',
  machined_share: '0.5', plate_bending_stress: 600 MPa, poisson_relief: '0.3', restoring_share: '0.9',
  rivet_ultimate: 410 MPa, rolled_edge_factor: '1.5', self_weight: '0.10', sheared_edge_factor: '1.7',
  site_weld_factor: '0.8', sliding_safety: '1.4', throat_ratio: '0.7', untreated_slip_factor: '0.2',
  wind_increase_anchors: '1.25', wind_increase_steel: '1.33'}
