# Each inner plate is taken to shear along one line of fasteners, and to tear across half its width.
elements: [column_splice]

steps:
  T_gin:
    is: A_in * f_yin / gamma_m0
    symbol: T_dg
    label: Strength of the inner plates in yielding
    source: {clause: "6.2", evidence: text}
  T_nin:
    is: 0.9 * A_nin * f_u / gamma_m1
    symbol: T_dn
    label: Strength of the inner plates in rupture
    source: {clause: 6.3.1, evidence: text}
  T_bin:
    is: >
      min(2 * l_v * t_in * f_yin / (sqrt(3) * gamma_m0) + 0.9 * A_nin / 2 * f_u / gamma_m1,
          0.9 * 2 * (l_v - (fasteners.rows - 0.5) * d_h) * t_in * f_u / (sqrt(3) * gamma_m1)
          + A_in / 2 * f_yin / gamma_m0)
    symbol: T_db
    label: Strength of the inner plates in block shear
    source: {clause: 6.4.1, evidence: secondary}
  T_in:
    replaces: common
    is:
      - {when: limit_state, then: "min(T_gin, T_nin, T_bin)"}
      - otherwise: k_steel * min(0.6 * f_yin * A_in, 0.69 * T_nin, 0.69 * T_bin)
