# Overturning, sliding and uplift of a footing, under characteristic loads.
elements: [rc_footing, slab_base, gusseted_base]

sources:
  overturning: {clause: "20.1", evidence: text}
  sliding: {clause: "20.2", evidence: text}

parameters:
  footing_restoring_share:
    is: 0.9
    symbol: gamma_R
    label: Share of the dead load that holds a footing down
    range: [0.5, 1]
    source: overturning
  footing_dead_overturning:
    is: 1.2
    symbol: gamma_D
    label: Factor on the overturning moment of dead load
    range: [1, 3]
    source: overturning
  footing_imposed_overturning:
    is: 1.4
    symbol: gamma_I
    label: Factor on the overturning moment and uplift of imposed load
    range: [1, 3]
    source: overturning
  footing_sliding_safety:
    is: 1.4
    symbol: gamma_H
    label: Factor of safety against sliding of a footing
    range: [1, 3]
    source: sliding

steps:
  P_dead:
    symbol: P_D
    is: load.dead.axial if load.combined else max(P_stem, 0)
    label: Axial force of the dead load
    notes:
      - when: not load.combined
        say: >
          The load's compression is taken as dead load, and the rest as imposed. Give the
          unfactored cases to part them truly.
  P_live:
    symbol: P_L
    is: max(load.live.axial, 0) if load.combined else 0
    unit: kN
    label: Compression from live load, which may be absent
  U_imposed:
    symbol: U_I
    is: P_dead + P_live - P_stem if P_stem < P_dead + P_live else 0
    label: Uplift from imposed load
  U_pad: {symbol: U, is: "max(-P_dead, 0) + U_imposed", label: Uplift}
  R_pad:
    symbol: R
    is: footing_restoring_share * (max(P_dead, 0) + W_pad)
    label: Weight that holds the footing down

  L_way: {symbol: L_p, is: L_pad if overhang.along else B_pad, label: Side of the pad this way}
  M_way:
    symbol: M_b
    is: M_x_soil if overhang.along else M_y_soil
    label: Moment at the underside this way
  M_dead:
    symbol: M_D
    is:
      - when: not load.combined
        then: 0
      - when: overhang.along
        then: M_x_dead + H_x_dead * (h_load + D_pad)
      - otherwise: M_y_dead + H_y_dead * (h_load + D_pad)
    label: Moment of the dead load at the underside
  M_x_dead: {is: load.dead.moment, symbol: M_Dx}
  M_y_dead: {is: load.dead.moment_minor, symbol: M_Dy}
  H_x_dead: {is: load.dead.shear, symbol: H_Dx}
  H_y_dead: {is: load.dead.shear_minor, symbol: H_Dy}
  H_pad: {symbol: H, is: sqrt(H_x_stem^2 + H_y_stem^2), label: Resultant shear}

rules:
  footing.overturning:
    title: Overturning of the footing
    source: overturning
    for_each: pad_direction
    loads: service
    takes: [moment, moment_minor]
    when: M_way != 0 or M_dead != 0
    steps:
      M_I: {is: abs(M_way - M_dead), label: Moment of the imposed load at the underside}
      M_sum:
        symbol: M_S
        is: >
          footing_dead_overturning * abs(M_dead)
          + footing_imposed_overturning * (M_I + U_pad * L_way / 2)
        label: Factored moments, added by their sizes
      # Signs are often mistyped, so they are relied on only where the sum does not hold.
      opposed:
        is: M_sum > M_R and M_dead * (M_way - M_dead) < 0
        label: The dead and imposed moments tip the pad about opposite edges
      M_O:
        is:
          - label: The worse edge, with no help from the other moment
            when: opposed
            then: >
              max(footing_dead_overturning * abs(M_dead), footing_imposed_overturning * M_I)
              + footing_imposed_overturning * U_pad * L_way / 2
          - otherwise: M_sum
        label: Factored overturning moment
      M_R: {is: R_pad * L_way / 2, label: Restoring moment}
    formula: [M_O, M_sum, M_R, R_pad]
    check: M_O <= M_R
    provided: is_true_combination
    practice_when: not load.combined
    notes:
      - when: opposed
        say: The dead load's moment opposes the imposed one, so check their signs. Added, they give
        figure: M_sum
    help: Make the pad longer or heavier, or set it deeper.

  footing.sliding:
    title: Sliding of the footing
    source: sliding
    for_each: pad
    loads: service
    takes: [shear, shear_minor]
    when: H_pad > 0
    steps:
      mu: footing.soil.friction
      H_d: {is: footing_sliding_safety * H_pad, label: Shear with its factor of safety}
      H_R: {is: "mu * max(R_pad - U_pad, 0)", label: Friction under the pad}
    formula: [H_d, H_R, R_pad]
    check: H_d <= H_R
    provided: is_true_combination
    practice_when: not load.combined
    at: pad.thickness
    help: Make the pad heavier or set it deeper, or tie it to other footings.

  footing.uplift:
    title: Uplift of the footing
    source: {topic: the factors of 20.1 applied to uplift, basis: practice, evidence: secondary}
    for_each: pad
    loads: service
    takes: uplift
    when: U_pad > 0
    steps:
      U_d: {is: footing_imposed_overturning * U_pad, label: Factored uplift}
    formula: [U_d, R_pad]
    check: U_d <= R_pad
    provided: is_true_combination
    at: pad.thickness
    help: Make the pad larger or thicker, or set it deeper.
