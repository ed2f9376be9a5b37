# Soil that bears on the footing beyond the steel still loads the beams, at a longer lever.
elements: [grillage]

sources:
  footing_margin: {topic: a footing beyond the beams, basis: practice, evidence: unconfirmed}

steps:
  U_s:
    is: max(utilisation('grillage.soil-bearing'), utilisation('grillage.soil-bearing-with-shear'))
    label: Share of the bearing area that the service loads need
  A_req: {is: U_s * L_s * B_s, label: Area that the soil needs}
  m_e:
    is: (sqrt((L_steel - B_steel)^2 + 4 * A_req) - L_steel - B_steel) / 4
    label: Even margin round the steel that gives that area
  # Where the footing is too small one way for the even margin, the other way makes up the area.
  m_o:
    is:
      - when: tier.runs_along
        then: min(max(m_e, (A_req / B_s - L_steel) / 2), (L_s - L_steel) / 2)
      - otherwise: min(max(m_e, (A_req / L_s - B_steel) / 2), (B_s - B_steel) / 2)
    label: Margin beyond each end of these beams
  L_o: {is: L + 2 * m_o, label: Length of the beams with both margins}
  c_o: {is: "max(L_o - a, 0)", label: That length beyond the load}
  margin_is_loaded:
    is: given(footing) and P >= 0 and m_o > 0
    label: The soil needs some of the footing beyond these beams
  beams_with_margins:
    is:
      - when: overturns
        then: unchecked('the resultant lies beyond the end of the beams')
      - when: tier.is_top
        then: >
          lifting_beam(L_o, columns.positions, columns.plate_lengths, load.column_axials,
          load.column_moments, load.column_shears, h_t, m_o)
      - otherwise: central_lifting_beam(L_o, min(a, L_o), P, M_own)
    label: The tier with its margins, as a free beam
  M_o:
    is: k_e * P * c_o / (8 * n) if centrally_loaded else k_e * beams_with_margins.moment / n
    label: Moment on one beam, with the margins

rules:
  grillage.overhang-bending:
    title: Bending of the beams, with the footing beyond them
    source: footing_margin
    for_each: tier
    when: margin_is_loaded
    check: M_o <= M_oa
    at: tier.section
    help: Use more beams or a deeper section.

  grillage.overhang-shear:
    title: Shear in the beams, with the footing beyond them
    source: footing_margin
    for_each: tier
    when: margin_is_loaded
    steps:
      V_o:
        is: k_e * P * c_o / (2 * L_o * n) if centrally_loaded else k_e * beams_with_margins.shear / n
        label: Shear on one beam, with the margins
      tau_o: {is: V_o / (D * t_w), label: Average shear stress}
    check: tau_o <= k_shear * tau_a
    at: tier.section
    help: Use more beams, or a section with a deeper or thicker web.
