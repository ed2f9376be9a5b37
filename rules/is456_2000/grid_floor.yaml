# A simply supported grid floor. Its ribs share the load so that they deflect alike at the centre.
elements: [rc_grid_floor]

steps:
  has_span: {is: true, label: The span is given}
  l_x: span.short
  l_y: span.long
  s_r: rib_spacing
  l_eff: {symbol: l, is: l_y if web.is_long else l_x, label: Span of the rib}
  k_r:
    is: (l_x^4 if web.is_long else l_y^4) / (l_x^4 + l_y^4)
    label: Share of the load that these ribs carry
    source: {topic: the Rankine-Grashoff method, evidence: secondary}
  g_f:
    is: rc_unit_weight * (D_f + (D - D_f) * (1 - (1 - b / s_r)^2))
    unit: kN/m²
    label: Weight of the topping and ribs
  q_d: {is: load.uniform_dead, label: Factored dead load}
  q_l: {is: load.uniform_live, label: Factored live load}
  w_d:
    is: (q_d + gamma_f * g_f if own_weight else q_d) * s_r * k_r
    unit: kN/m
    label: Factored dead load on a rib
  w_l: {is: q_l * s_r * k_r, unit: kN/m, label: Factored live load on a rib}
  V_u: V_span

not_covered:
  - A grid floor's topping, which can be checked as an rc_slab, and its edge beams
