sources:
  slab_thickness: {topic: thickness of a slab base, evidence: secondary}
  rivet_stresses: {topic: stresses in rivets, evidence: secondary}

parameters:
  poisson_relief:
    is: 0.25
    symbol: nu
    label: Relief of a slab's moment by the projection across it
    range: [0, 0.5]
    source: slab_thickness
  fillet_weld_stress:
    is: 108 MPa
    label: Permissible stress in a shop fillet weld
    source: {topic: stress in fillet welds, evidence: secondary}
  rivet_shear_stress:
    is: 100 MPa
    label: Permissible shear in a power-driven shop rivet
    source: rivet_stresses
  rivet_bearing_stress:
    is: 300 MPa
    label: Permissible bearing of a power-driven shop rivet
    source: rivet_stresses

formulas:
  for_steel:
    of: [fy, stress]
    is: stress
    label: A stress that holds for any steel
  bending_stress:
    of: fy
    is: 0.66 * fy
    label: Permissible bending stress
    source: {topic: bending stress in beams, evidence: secondary}
  shear_stress:
    of: fy
    is: 0.4 * fy
    label: Permissible average shear stress
    source: {topic: average shear stress, evidence: secondary}
  peak_shear_stress:
    of: fy
    is: 0.45 * fy
    label: Permissible peak shear stress
    source: {topic: greatest shear stress, evidence: secondary}
  bearing_stress:
    of: fy
    is: 0.75 * fy
    label: Permissible bearing stress
    source: {topic: bearing stress, evidence: secondary}
  plate_stress:
    of: fy
    is: 185 MPa
    label: Permissible bending stress in a base plate
    source: slab_thickness
  compression_stress:
    of: fy
    is: 0.6 * fy
    label: Permissible direct compression
    source: {topic: direct compression, evidence: secondary}
  tension_stress:
    of: fy
    is: 0.6 * fy
    label: Permissible direct tension
    source: {topic: direct tension, evidence: secondary}

steps:
  T_plate:
    is: k_steel * tension_stress(f_yp) * A_net
    label: Permissible tension in a flange plate
    source: {topic: direct tension, evidence: secondary}
