elements: [slab_base, gusseted_base, pocket_base]

parameters:
  greatest_confinement:
    is: 2
    label: Greatest gain in bearing from the concrete round a plate
    range: [1, 2]
    source: {standard: "IS 456:2000", clause: "34.4", evidence: text}

steps:
  stated_concrete: pedestal.concrete
  f_ck: {is: pedestal.concrete, label: Characteristic strength of the concrete}
  k_A:
    is:
      - when: given(pedestal.length)
        then: min(pedestal.length / L, pedestal.width / B, greatest_confinement)
      - otherwise: 1
    label: Gain from the pedestal's size, √(A1/A2)
  sigma_ped:
    is: concrete_bearing_factor * f_ck * k_A
    label: Limit of bearing on the pedestal
