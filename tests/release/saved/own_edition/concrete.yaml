elements: [slab_base, gusseted_base, pocket_base]

parameters:
  concrete_bearing_factor:
    is: 0.45
    symbol: k_c
    label: Design bearing on concrete, over its strength
    range: [0.01, 1]
    source: {standard: "IS 456:2000", clause: "34.4", evidence: text}
    notes:
      - when: limit_state and given(pedestal.permissible_bearing)
        say: The stated permissible_bearing is a working stress, and is not used in limit state.
