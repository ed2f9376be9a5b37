# The bodies of these two editions were not available, so no clause number is given.

sources:
  wind_increase: {topic: stresses with wind or earthquake, evidence: unconfirmed}

parameters:
  wind_increase_steel:
    is: 4 / 3
    label: Factor on steel stresses with wind or earthquake
    range: [1, 1.5]
    source: wind_increase
  wind_increase_connections:
    is: 1.25
    label: Factor on stresses in fasteners, anchors and welds with wind or earthquake
    range: [1, 1.5]
    source: wind_increase

formulas:
  elastic_bending_stress:
    of: fy
    is: bending_stress(fy)
    label: Permissible bending stress in a gusset or stiffener

steps:
  k_steel:
    is: wind_increase_steel if lateral else 1
    label: Factor on steel stresses for wind or earthquake
  k_fastener:
    is: wind_increase_connections if lateral else 1
    label: Factor on connection stresses for wind or earthquake
  k_anchor: k_fastener
  k_weld: k_fastener
