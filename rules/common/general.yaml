# Steel, and the forces of a load. Each edition adds its own stresses.

sources:
  table_1: {standard: "IS 800:2007", clause: Table 1, evidence: secondary}

parameters:
  E:
    is: 200000 MPa
    label: Modulus of elasticity of steel
    range: [150000 MPa, 220000 MPa]
    source: {standard: "IS 800:2007", topic: properties of steel, evidence: secondary}
  # The engine reads these three to form loads, and to compare service loads with factored ones.
  load_rounding_allowance:
    is: 0.01
    label: Share by which service and factored loads may disagree, since programs round them
    range: [0, 0.05]
    source: {topic: rounding of printed reactions, basis: practice, evidence: unconfirmed}
  negligible_eccentricity_mm:
    is: 25
    label: Eccentricity, in mm, below which one load is not said to overturn more than another
    range: [0, 100]
    source: {topic: rounding of printed reactions, basis: practice, evidence: unconfirmed}
  orthogonal_earthquake_share:
    is: 0.3
    label: Share of each other earthquake case that acts with one, under seismic.orthogonal
    range: [0, 1]
    source: {standard: IS 1893, clause: 6.3.2.2, evidence: unconfirmed}

# St42 is the mild steel of IS 226:1962: 26, 24 and 23 kgf/mm², and 42 at ultimate, rounded down.
tables:
  fy_under_20:
    label: Yield stress of steel under 20 mm thick
    key: text
    unit: MPa
    rows: {E250: 250, E300: 300, E350: 350, E410: 410, E450: 450, St42: 250}
    unconfirmed: [St42]
    source: table_1
  fy_20_to_40:
    label: Yield stress of steel 20 to 40 mm thick
    key: text
    unit: MPa
    rows: {E250: 240, E300: 290, E350: 330, E410: 390, E450: 430, St42: 235}
    unconfirmed: [St42]
    source: table_1
  fy_over_40:
    label: Yield stress of steel over 40 mm thick
    key: text
    unit: MPa
    rows: {E250: 230, E300: 280, E350: 320, E410: 380, E450: 420, St42: 225}
    unconfirmed: [St42]
    source: table_1
  fu_of_grade:
    label: Ultimate stress of steel
    key: text
    unit: MPa
    rows: {E250: 410, E300: 440, E350: 490, E410: 540, E450: 570, St42: 410}
    unconfirmed: [St42]
    source: table_1

formulas:
  yield_stress:
    of: t
    is:
      - label: The weakest of the element's steels
        when: steels_differ
        then: weakest_yield(t + default(loss.greatest, 0))
      - label: By the thickness before corrosion
        when: given(loss.greatest)
        then: steel_yield(steel.grade, steel.fy, t + loss.greatest)
      - when: not given(steel.grade)
        then: steel.fy
      - when: t < 20 mm
        then: fy_under_20(steel.grade)
      - when: t <= 40 mm
        then: fy_20_to_40(steel.grade)
      - otherwise: fy_over_40(steel.grade)
    label: Yield stress of a part t thick
  yield_ratio:
    of: fy
    is: sqrt(250 MPa / fy)
    label: Yield stress ratio

steps:
  f_u:
    is:
      - label: The weakest of the element's steels
        when: steels_differ
        then: weakest_ultimate
      - otherwise: fu_of_grade(steel.grade) if given(steel.grade) else steel.fu
    label: Ultimate stress of the steel

  P: {is: load.axial, label: "Axial force, compression positive"}
  M: {is: abs(load.moment), label: Major-axis moment}
  M_y: {is: abs(load.moment_minor), label: Minor-axis moment}
  V: {is: abs(load.shear), label: Shear along the web}
  V_y: {is: abs(load.shear_minor), label: Shear across the web}
  M_t: {is: abs(load.torsion), label: Torsion}
  H: {is: sqrt(V^2 + V_y^2), label: Resultant shear}

  lateral:
    is: load.includes_wind or load.includes_earthquake
    label: The load includes wind or earthquake
  uplift_may_be_hidden:
    is: load.converted and (lateral or load.contents_unstated)
    label: A load that may hold wind or earthquake was scaled by one factor
  true_combination:
    is:
      - when: uplift_may_be_hidden
        then: >
          unchecked('one load_factor can hide uplift under wind or earthquake, so give the
          combinations or the unfactored cases, or say under reactions.includes which cases hold
          them')
      - otherwise: true
    label: The load is a real combination

not_covered:
  - Fatigue and fire
