parameters:
  gamma_m0:
    is: 1.10
    label: Partial safety factor for yielding and buckling
    range: [1, 2]
    source: &table_5 {clause: Table 5, evidence: text}
  gamma_m1:
    is: 1.25
    label: Partial safety factor for rupture
    range: [1, 2]
    source: *table_5
  gamma_mb:
    is: 1.25
    label: Partial safety factor for bolts and rivets
    range: [1, 2]
    source: *table_5

formulas:
  shear_stress:
    of: fy
    is: fy / (sqrt(3) * gamma_m0)
    label: Design shear stress
    source: {clause: 8.4.1, evidence: text}
  peak_shear_stress:
    of: fy
    is: shear_stress(fy)
    label: Limit of peak shear stress
  bearing_stress:
    of: fy
    is: fy / gamma_m0
    label: Design bearing stress
    source: {clause: 8.7.4, evidence: text}
  plate_stress:
    of: fy
    is: 1.2 * fy / gamma_m0
    label: Design bending stress in a base plate
    source: {clause: 7.4.3.1, evidence: text}
  compression_stress:
    of: fy
    is: fy / gamma_m0
    label: Design stress in direct compression
    source: {topic: direct compression, evidence: text}
  elastic_bending_stress:
    of: fy
    is: fy / gamma_m0
    label: Design bending stress in a gusset or stiffener
    source: {topic: elastic bending of a plate on edge, basis: practice, evidence: secondary}

steps:
  limit_state: {is: true, label: The method is limit state}
  k_steel: {is: 1, label: "Factor for wind or earthquake, which limit state puts on the loads"}
  k_weld: k_steel

combinations:
  factored:
    source: &table_4 {clause: Table 4, evidence: secondary}
    rows:
      - {dead: 1.5, live: 1.5}
      - {dead: 1.2, live: 1.2, lateral: 0.6}
      - {dead: 1.2, live: 1.2, lateral: 1.2}
      - {dead: 1.5, lateral: 1.5}
      - {dead: 0.9, lateral: 1.5}
  service:
    source: *table_4
    rows:
      - {dead: 1, live: 1}
      - {dead: 1, lateral: 1}
      - {dead: 1, live: 0.8, lateral: 0.8}
