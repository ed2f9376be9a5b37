# Concrete, bars, bond and the combinations of loads.

sources:
  flexure: {clause: "38.1", evidence: text}
  figure_21: {clause: Fig. 21, evidence: text}
  figure_23: {clause: Fig. 23, evidence: secondary}
  table_18: {clause: Table 18, evidence: text}
  bond: {clause: 26.2.1.1, evidence: text}

parameters:
  rebar_modulus:
    is: 200000 MPa
    symbol: E_s
    label: Modulus of elasticity of the bars
    range: [150000 MPa, 220000 MPa]
    source: {clause: 5.6.3, evidence: text}
  rebar_design_factor:
    is: 0.87
    symbol: k_s
    label: Design stress of the bars, over their characteristic strength
    range: [0.5, 1]
    source: flexure
  concrete_peak_strain:
    is: 0.002
    symbol: epsilon_c0
    label: Strain at which concrete reaches its design stress
    range: [0.001, 0.003]
    source: figure_21
  concrete_crushing_strain:
    is: 0.0035
    symbol: epsilon_cu
    label: Greatest strain in concrete in bending
    range: [0.003, 0.004]
    source: flexure
  rc_unit_weight:
    is: 25 kN/m3
    unit: kN/m³
    symbol: gamma_c
    label: Unit weight of reinforced concrete
    range: [15 kN/m3, 40 kN/m3]
    source: {clause: 19.2.1, evidence: text}

tables:
  rebar_strength:
    label: Characteristic strength of the bars
    key: text
    unit: MPa
    rows: {Fe250: 250, Fe415: 415, Fe500: 500, Fe550: 550}
    source: {topic: grades of reinforcement, evidence: text}
  inelastic_strain:
    label: Inelastic strain of a deformed bar, at a share of its design stress
    rows: {0.8: 0, 0.85: 0.0001, 0.9: 0.0003, 0.95: 0.0007, 0.975: 0.001, 1: 0.002}
    source: figure_23
  plain_bond_stress:
    label: Design bond stress of a plain bar in tension
    key: MPa
    unit: MPa
    lookup: from
    rows: {15: 1.0, 20: 1.2, 25: 1.4, 30: 1.5, 35: 1.7, 40: 1.9}
    unconfirmed: 15
    source: bond

formulas:
  concrete_design_stress:
    symbol: f_cd
    of: fck
    is: 0.67 * fck / 1.5
    label: Greatest design stress in concrete
    source: figure_21
  rebar_design_stress:
    symbol: f_yd
    of: fy
    is: rebar_design_factor * fy
    label: Design stress of the bars
  is_deformed:
    of: grade
    is: grade != 'Fe250'
    label: The bars are deformed
  rebar_strain:
    symbol: epsilon_s
    of: [share, fyd]
    is: share * fyd / rebar_modulus + inelastic_strain(share)
    label: Strain of a deformed bar at a share of its design stress
  link_strength:
    symbol: f_yv
    of: grade
    is: min(rebar_strength(grade), 415 MPa)
    label: Characteristic strength of links, as far as it counts
    source: {clause: "40.4", evidence: text}
  design_bond_stress:
    symbol: tau_bd
    of: [fck, grade]
    is: 1.6 * plain_bond_stress(fck) if is_deformed(grade) else plain_bond_stress(fck)
    label: Design bond stress in tension
    source: bond
  development_length:
    symbol: L_d
    of: [phi, fyd, tau_bd]
    is: phi * fyd / (4 * tau_bd)
    label: Development length
    source: {clause: 26.2.1, evidence: text}
  least_bar_gap:
    symbol: s_min
    of: [phi, aggregate]
    is: max(phi, aggregate + 5 mm)
    label: Least clear distance between bars side by side
    source: {clause: 26.3.2, evidence: text}

combinations:
  factored:
    source: table_18
    rows:
      - {dead: 1.5, live: 1.5}
      - {dead: 1.5, lateral: 1.5}
      - {dead: 0.9, lateral: 1.5}
      - {dead: 1.2, live: 1.2, lateral: 1.2}
      # Table 18 lowers the dead load only against wind or earthquake, but live load too can lift
      # a column or reverse a moment.
      - {dead: 0.9, live: 1.5, basis: practice,
         elements: [rc_beam, rc_slab, rc_column, rc_footing, slab_base, gusseted_base]}
  service:
    source: table_18
    rows:
      - {dead: 1, live: 1}
      - {dead: 1, lateral: 1}
      - {dead: 1, live: 0.8, lateral: 0.8}
      # 20.1 and 20.2 take each imposed load whole. Soil pressure is not checked under this row.
      - {dead: 1, live: 1, lateral: 1, stability: true,
         elements: [rc_footing, slab_base, gusseted_base]}
