elements: [grillage]

parameters:
  imperfection:
    is: 0.49
    symbol: alpha
    label: Imperfection factor of buckling curve c
    source: &struts {clause: 7.1.2.1, evidence: secondary}

steps:
  # A stocky web is always plastic, so the flange decides the class.
  compact:
    is: B / 2 / t_f <= 10.5 * epsilon
    label: The section is plastic or compact
    source: {clause: Table 2, evidence: secondary}
  M_d:
    is: min(Z_p if compact else Z_e, 1.2 * Z_e) * f_ys / gamma_m0
    label: Design bending strength
    source: {clause: 8.2.1.2, evidence: text}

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
    label: Buckling parameter
    source: *struts
  f_cd:
    is: f_y / gamma_m0 / max(phi + sqrt(phi^2 - lambda_n^2), 1)
    label: Design compressive stress
    source: *struts
  sigma_c: f_cd

rules:
  grillage.bending:
    replaces: common
    source: {clause: 8.2.1.2, evidence: text}
    check: M_b <= M_d
    notes: [{say: This edition has no increase for encased beams.}]
    examples:
      - {name: Three compact beams carry 2100 kN at their plastic moment,
         given: {n: 3, L: 4650, a: 650, k_e: 1, centrally_loaded: true, Z_e: 1500 cm3,
                 f_ys: 250 MPa, Z_p: 1760 cm3, compact: true, P: 2100 kN},
         status: pass, demand: 350.0 kNm, capacity: 400.0 kNm}
      - {name: "2700 kN overloads them, encased or not",
         given: {n: 3, L: 4650, a: 650, k_e: 1, centrally_loaded: true, Z_e: 1500 cm3,
                 f_ys: 250 MPa, Z_p: 1760 cm3, compact: true, P: 2700 kN},
         status: fail, demand: 450.0 kNm, capacity: 400.0 kNm}
      - {name: 2400 kN is exactly at the limit,
         given: {n: 3, L: 4650, a: 650, k_e: 1, centrally_loaded: true, Z_e: 1500 cm3,
                 f_ys: 250 MPa, Z_p: 1760 cm3, compact: true, P: 2400 kN},
         status: pass, demand: 400.0 kNm, capacity: 400.0 kNm}
  grillage.shear: {replaces: common, source: {clause: 8.4.1, evidence: text}}
  grillage.web-crippling: {replaces: common, source: {clause: 8.7.4, evidence: text}}
  grillage.web-buckling: {replaces: common, source: {clause: 8.7.3.1, evidence: text}}

  grillage.stability:
    title: The whole base still bears under factored loads
    source: {topic: the resultant within the kern, basis: practice, evidence: secondary}
    when: limit_state and (P_kern > 0 or P < 0)
    steps:
      upright:
        is: M_x < P * L_s / 2 and M_y < P * B_s / 2
        label: The resultant lies within the base
    require: >
      P_kern <= P
      or (upright and unchecked('part of the base lifts, so the beams may carry more than is shown'))
    at: tiers
    help: Enlarge the grillage, or show that its own weight holds it down.
    examples:
      - {name: A factored resultant at the edge of the kern passes,
         given: {P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 M_x: 800 kNm},
         status: pass}
      - {name: Past the kern the forces in the beams are in doubt,
         given: {P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 M_x: 2300 kNm},
         status: unchecked}
      - {name: At the end of the base it overturns,
         given: {P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 M_x: 2400 kNm},
         status: fail}

  grillage.bending-with-shear:
    title: Bending with high shear
    source: {clause: 9.2.2, evidence: text}
    for_each: tier
    when: limit_state and P >= 0 and V_b > 0.6 * V_d and V_b <= V_d
    steps:
      V_d: {is: D * t_w * tau_a, label: Design shear strength}
      M_v:
        is: >
          k_e * P * c^2 / (8 * L * n) if centrally_loaded else k_e * beams.moment_at_shear / n
        label: Moment at the section of greatest shear
      M_fd:
        is: (Z_p - D^2 * t_w / 4) * f_y / gamma_m0
        label: Strength of the section without its web
      M_dv:
        is: >
          min(M_d - (2 * V_b / V_d - 1)^2 * (M_d - M_fd), M_d) if compact else Z_e * f_y / gamma_m0
        label: Design bending strength under this shear
    check: M_v <= M_dv
    at: tier.section
    help: Use more beams or a deeper section.
    examples:
      - {name: At 0.9 of its shear strength the beam carries 300 kN·m,
         given: {P: 4000 kN, V_b: 540 kN, V_d: 600 kN, compact: true, M_d: 400 kNm, Z_p: 1760 cm3,
                 D: 500, t_w: 10, f_y: 250 MPa, M_v: 300 kNm},
         status: pass, demand: 300.0 kNm, capacity: 309.1 kNm}
      - {name: "It does not carry 350, though its plain strength is 400",
         given: {P: 4000 kN, V_b: 540 kN, V_d: 600 kN, compact: true, M_d: 400 kNm, Z_p: 1760 cm3,
                 D: 500, t_w: 10, f_y: 250 MPa, M_v: 350 kNm},
         status: fail, demand: 350.0 kNm, capacity: 309.1 kNm}
      - {name: 309.1 kN·m is exactly at the limit,
         given: {P: 4000 kN, V_b: 540 kN, V_d: 600 kN, compact: true, M_d: 400 kNm, Z_p: 1760 cm3,
                 D: 500, t_w: 10, f_y: 250 MPa, M_v: 309.0909091 kNm},
         status: pass, demand: 309.1 kNm, capacity: 309.1 kNm}
      - {name: At 0.6 of the shear strength it does not apply,
         given: {P: 4000 kN, V_b: 360 kN, V_d: 600 kN}, status: not_applicable}
