# The column and its stiffeners divide a plate into panels, each fixed along the steel that holds it.
# A panel's moment is that of its worst pattern of straight yield lines, under an even pressure.
elements: [slab_base]

sources:
  yield_lines: {topic: yield lines in a stiffened plate, basis: practice, evidence: unconfirmed}

parameters:
  # The fit of these figures to a plate model is in docs/verification.md.
  yield_line_factor:
    is: 1.25
    symbol: k_y
    label: Factor on the moment of straight yield lines, since fans of them are weaker
    range: [1, 2]
    source: yield_lines

steps:
  n_e: panel.edges
  o_1: panel.start
  o_2: panel.end
  e_s: panel.open_side
  e_b: panel.open_back
  s_p: {is: o_2 - o_1, label: Clear width of the panel}
  a_p: {is: panel.depth, label: Depth of the panel}
  p_p:
    is:
      - when: n_e == 4
        then: max(p_0 + abs(g_x) * a_p / 2 + abs(g_y) * s_p / 2, 0)
      - otherwise: peak_pressure(panel.at_end, o_1, o_2)
    label: Peak pressure on the panel
  o_p: {is: (o_1 + o_2) / 2, label: Offset of the middle of the panel}
  p_m:
    is:
      - when: n_e == 4
        then: max(p_0, 0)
      - otherwise: peak_pressure(panel.at_end, o_p, o_p)
    label: Pressure at the middle of the panel's free edge, or of a closed panel
  p_d:
    is: p_p if uniform else (p_p + p_m) / 2
    label: Even pressure taken on the panel

  # Where the steel stops short, yield lines run round its end, as if the panel were larger.
  l_p: {is: s_p + e_s, label: Effective width of the panel}
  h_p:
    is: a_p + (1.5 if n_e == 2 else 0.5) * e_b
    label: Effective depth of the panel
  l_1: {is: "max(l_p, h_p)", label: Longer side of the panel}
  l_2: {is: "min(l_p, h_p)", label: Shorter side of the panel}

  # A panel on three edges may break as two corner panels side by side.
  u_p: {is: l_1 if n_e == 2 else l_p / 2, label: Length of the corner that yields}
  v_p: {is: l_2 if n_e == 2 else h_p, label: Breadth of the corner that yields}
  x_p:
    is: min(v_p * (sqrt(v_p^2 + 6 * u_p^2) - v_p) / (2 * u_p), u_p)
    label: Where the yield line from the held corner meets the free edge
  m_corner:
    is: p_d * v_p^2 * x_p * (3 * u_p - x_p) / (6 * (x_p * (u_p + x_p) + 2 * v_p^2))
    symbol: m_c
    unit: kN·m/m
    label: Moment for a yield line from a held corner to the free edge
  y_p:
    is: min(l_p * (sqrt(l_p^2 + 12 * h_p^2) - l_p) / (4 * h_p), h_p)
    label: Where the yield lines from the two held corners meet, from the back of the panel
  m_fork:
    is: p_d * l_p^2 * y_p * (3 * h_p - y_p) / (12 * (4 * h_p * y_p + l_p^2))
    symbol: m_f
    unit: kN·m/m
    label: Moment for yield lines that meet, and run on to the free edge
  m_closed:
    is: p_d * l_2^2 * (sqrt(3 + (l_2 / l_1)^2) - l_2 / l_1)^2 / 48
    symbol: m_o
    unit: kN·m/m
    label: Moment for the yield lines of a panel fixed all round
  m_free:
    is: m_a if panel.at_end else m_b
    unit: kN·m/m
    label: Moment in the overhang without stiffeners
  m_panel:
    is:
      - label: Held on two edges that meet
        when: n_e == 2
        then: yield_line_factor * m_corner
      - label: Held on three edges
        when: n_e == 3
        then: yield_line_factor * max(m_corner, m_fork)
      - label: Inside the column
        when: n_e == 4
        then: yield_line_factor * m_closed
      - label: An overhang with no stiffener, under a pressure that varies along it
        when: p_d < p_p
        then: m_free * p_d / p_p
      - label: An overhang with no stiffener
        otherwise: m_free
    unit: kN·m/m
    label: Moment in the panel
    source: yield_lines
