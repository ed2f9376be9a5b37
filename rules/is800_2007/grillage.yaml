elements: [grillage]

sources:
  struts: {clause: 7.1.2.1, evidence: secondary}
  stability: {clause: 5.5.1.1, evidence: text}

parameters:
  imperfection:
    is: 0.49
    symbol: alpha
    label: Imperfection factor of buckling curve c
    source: {clause: Table 7, evidence: text}

steps:
  # A stocky web is always plastic, so the flange decides the class.
  compact:
    is:
      - {when: of_channels, then: B / t_f <= 10.5 * epsilon}
      - {when: of_plates, then: (B - t_w) / 2 / t_f <= 9.4 * epsilon}
      - otherwise: B / 2 / t_f <= 10.5 * epsilon
    label: The section is plastic or compact
    source: {clause: Table 2, evidence: secondary}
  M_d:
    is:
      - label: A plastic or compact section
        when: compact
        then: min(Z_p, 1.2 * Z_e) * f_ys / gamma_m0
      - label: A semi-compact section
        otherwise: Z_e * f_ys / gamma_m0
    symbols: {f_ys: f_y}
    label: Design bending strength
    source: {clause: 8.2.1.2, evidence: text}
  M_oa: M_d

  a_s:
    replaces: common
    is: b_1 if given(t_p) and given(D_c) else seat.length
  b_1:
    is: min(D_c + 2 * t_p, seat.length)
    label: Stiff bearing length, at 45° through the plate
    source: {clause: 8.7.1.3, evidence: text}
  s_cr:
    is: 2.5 * (t_f + R_1)
    label: Spread to each side, to the root of the fillet
    source: {clause: 8.7.4, evidence: text}
  s_b:
    is: D / 2
    label: Spread to each side, to mid-depth
    source: {clause: 8.7.3.1, evidence: text}
  lambda_w:
    is: 0.7 * sqrt(12) * d / t_w
    label: Slenderness of the web
    source: {clause: 8.7.1.5, evidence: text}
  lambda_n: {is: lambda_w * sqrt(f_y / E) / pi, label: Non-dimensional slenderness}
  phi:
    is: 0.5 * (1 + imperfection * (lambda_n - 0.2) + lambda_n^2)
    symbols: {lambda_n: lambda}
    label: Buckling parameter
    source: struts
  f_cd:
    is: f_y / gamma_m0 / max(phi + sqrt(phi^2 - lambda_n^2), 1)
    symbols: {lambda_n: lambda}
    label: Design compressive stress
    source: struts
  sigma_c: f_cd

rules:
  grillage.bending:
    replaces: common
    source: {clause: 8.2.1.2, evidence: text}
    formula: M_d
    check: M_b <= M_d
    notes: [{say: This edition has no increase for encased beams.}]
  grillage.shear: {replaces: common, source: {clause: 8.4.1, evidence: text}}
  grillage.web-crippling: {replaces: common, source: {clause: 8.7.4, evidence: text}}
  grillage.web-buckling:
    replaces: common
    source: {clause: 8.7.3.1, evidence: text}
    formula: [f_cd, phi, lambda_w, f_c, b_b]

  grillage.column-uplift: {replaces: common, source: stability}

  grillage.stability:
    title: The base stands under factored loads
    source: stability
    when: limit_state and (P_kH > 0 or P < 0)
    steps:
      upright:
        is: M_xH < P * L_k / 2 and M_yH < P * B_k / 2
        label: The resultant lies within the base
    require: upright
    notes:
      - when: upright and P_kH > P
        say: Part of the base lifts, and the beams are solved on the part that bears.
    at: tiers
    help: Enlarge the grillage, or show that its own weight holds it down.

  grillage.bending-with-shear:
    title: Bending with high shear
    source: {clause: 9.2.2, evidence: text}
    formula: [M_dv, M_fd, V_d]
    for_each: tier
    when: limit_state and P >= 0 and V_b > 0.6 * V_d and V_b <= V_d
    steps:
      V_d: {is: D * t_w * tau_a, label: Design shear strength}
      M_v:
        is:
          - when: centrally_loaded
            then: k_e * P * c^2 / (8 * L * n)
          - otherwise: k_e * beams.moment_at_shear / n
        label: Moment at the section of greatest shear
      M_fd:
        is: (Z_p - D^2 * t_w / 4) * f_y / gamma_m0
        label: Strength of the section without its web
      M_dv:
        is:
          - label: A plastic or compact section
            when: compact
            then: min(M_d - (2 * V_b / V_d - 1)^2 * (M_d - M_fd), M_d)
          - label: A semi-compact section
            otherwise: Z_e * f_y / gamma_m0
        symbols: {V_b: V}
        label: Design bending strength under this shear
    check: M_v <= M_dv
    at: tier.section
    help: Use more beams or a deeper section.
