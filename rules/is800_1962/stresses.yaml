# This edition is for mild steel. Stronger steel earns nothing, and weaker steel is unchecked.

sources:
  struts: {topic: compressive stress in struts, evidence: unconfirmed}
  rivet_stresses: {topic: stresses in rivets, evidence: unconfirmed}

parameters:
  mild_steel_yield:
    is: 225 MPa
    label: Least yield stress for which the stresses hold, which is 23 kgf/mm²
    source: {topic: mild steel, basis: practice, evidence: secondary}
  poisson_relief:
    is: 0.25
    symbol: nu
    label: Relief of a slab's moment by the projection across it
    range: [0, 0.5]
    source: {topic: thickness of a slab base, evidence: unconfirmed}
  fillet_weld_stress:
    is: 102.5 MPa
    label: Permissible stress in a shop fillet weld
    source: {topic: stress in fillet welds, evidence: unconfirmed}
  rivet_shear_stress:
    is: 100 MPa
    label: Permissible shear in a power-driven shop rivet
    source: rivet_stresses
  hand_rivet_shear_factor:
    replaces: common
    is: 0.77
    source: rivet_stresses
  hand_rivet_bearing_factor:
    replaces: common
    is: 0.77
    source: rivet_stresses
  rivet_bearing_stress:
    is: 236 MPa
    label: Permissible bearing of a power-driven shop rivet, the lower of two figures
    source: rivet_stresses

tables:
  # Recalled, but within 0.1 of seven published values between 56 and 126.
  strut_table:
    label: Permissible stress in a strut, by slenderness
    unit: MPa
    lookup: linear
    rows: {0: 125.0, 10: 124.6, 20: 123.9, 30: 122.4, 40: 120.3, 50: 117.2, 60: 113.0, 70: 107.5,
           80: 100.7, 90: 92.8, 100: 84.0, 110: 75.3, 120: 67.1, 130: 59.7, 140: 53.1, 150: 47.4,
           160: 42.3, 170: 37.7, 180: 33.6, 190: 30.0, 200: 27.0}
    source: struts

formulas:
  for_steel:
    of: [fy, stress]
    is:
      - when: fy >= mild_steel_yield
        then: stress
      - otherwise: >
          unchecked('the stresses of this edition are for mild steel, and this steel is weaker')
    label: A stress that holds for mild steel
  bending_stress:
    of: fy
    is: for_steel(fy, 165 MPa)
    label: Permissible bending stress
    source: {topic: bending stress in beams, evidence: secondary}
  shear_stress:
    of: fy
    is: for_steel(fy, 94.5 MPa)
    label: Permissible average shear stress
    source: {topic: average shear stress, evidence: secondary}
  peak_shear_stress:
    of: fy
    is: for_steel(fy, 110 MPa)
    label: Permissible peak shear stress
    source: {topic: greatest shear stress, evidence: unconfirmed}
  bearing_stress:
    of: fy
    is: for_steel(fy, 189 MPa)
    label: Permissible bearing stress
    source: {topic: bearing stress, evidence: secondary}
  plate_stress:
    of: fy
    is: for_steel(fy, 185 MPa)
    label: Permissible bending stress in a base plate
    source: {topic: thickness of a slab base, evidence: secondary}
  compression_stress:
    of: fy
    is: for_steel(fy, 125 MPa)
    label: Permissible direct compression
    source: {topic: direct compression, evidence: unconfirmed}
  tension_stress:
    of: fy
    is: for_steel(fy, 150 MPa)
    label: Permissible direct tension
    source: {topic: direct tension, evidence: unconfirmed}

steps:
  T_plate:
    is: k_steel * tension_stress(f_yp) * A_net
    label: Permissible tension in a flange plate
    source: {topic: direct tension, evidence: unconfirmed}
