# Shear breaks a wedge from the face in front of the anchors or the key, unless the ties hold it.
# A shear counts in either sense, so every face is checked.
elements: [slab_base, gusseted_base]

sources:
  aci_edge: {standard: ACI 318-19, clause: 17.7.2, basis: practice, evidence: secondary}

parameters:
  key_concrete_factor:
    is: 0.65
    symbol: phi_k
    label: Strength factor for a shear key's concrete
    range: [0.3, 1]
    source: aci_factors
  top_tie_zone:
    is: 125 mm
    symbol: h_t
    label: Depth from the pedestal's top within which ties hold its edge
    range: [50 mm, 300 mm]
    source: aci_reinforcement

formulas:
  edge_strength:
    symbol: V_cb
    of: [area, c_1, h_a, k_v]
    symbols: {area: A_Vc}
    is: >
      area / (4.5 * c_1^2) * max(1, sqrt(1.5 * c_1 / h_a)) * psi_c * k_v * k_fc * (c_1 / 1 mm)^1.5
    label: Strength of the wedge in front of a row of anchors, or a key
    source: aci_edge
  side_effect:
    symbol: psi_ed
    of: [c_2, c_1]
    is: min(1, 0.7 + 0.2 * c_2 / c_1)
    label: Factor for a near side face
  edge_ratio:
    symbol: u
    of: [towards, psi, strength]
    symbols: {towards: V_1, strength: V_c}
    is: sqrt((towards / (psi * strength))^2 + (V_side / (2 * strength))^2)
    label: Ratio for a shear towards a face, with one along it
    source: {topic: shears towards and along a face, basis: practice, evidence: secondary}
  # The struts to the ties' corners flatten as the row nears the face, or the sides recede.
  tie_strength:
    symbol: R_t
    of: [area, c_1, c_3]
    symbols: {area: A_t}
    is:
      - when: min(c_1, c_3) <= c_tie
        then: 0
      - otherwise: >
          2 * area * anchor_rebar_factor * f_yt * min(1, (c_1 - c_tie) / (c_3 - c_tie)) / gamma_w
    label: Shear that the two legs of each tie hold
    source: aci_reinforcement
  # Where no tie holds, 1 N keeps the ratio finite, and the concrete's ratio is then the lesser.
  tie_ratio:
    of: [shear, strength]
    is: shear / max(strength, 1 N)
    label: Ratio of the ties at one face

steps:
  h_ped: {is: pedestal.height, symbol: h_p}
  anchors_are_within:
    is: >
      given(footing) or not given(h_ped) or h_ef < h_ped
      or unchecked('the anchors reach below the pedestal, and no footing is given')
    label: The anchors end in concrete that is described
  s_tie: {is: cage.tie_spacing, symbol: s_t}
  h_stack: {is: pedestal.top_ties.stack, symbol: Sigma_phi}
  r_max: anchors.greatest_radius
  c_face: {is: L_ped / 2 if face.is_end else B_ped / 2, label: From the plate's centre to the face}
  b_face: {is: B_ped if face.is_end else L_ped, symbol: W, label: Width of the face}
  V_face: {is: V if face.is_end else V_y, symbol: V_1, label: Shear towards the face}
  V_side: {is: V_y if face.is_end else V, symbol: V_2, label: Shear along the face}

  f_yt:
    is: min(pedestal_rebar_strength(default(pedestal.link_rebar, pedestal.rebar)), 415 MPa)
    label: Strength of the ties, as far as it counts
  A_t1: {is: pi * phi_tie^2 / 4, label: Area of one leg of a tie}
  A_top:
    is:
      - when: given(pedestal.top_ties.area)
        then: >
          pedestal.top_ties.area if h_stack <= top_tie_zone
          else unchecked('so many top_ties cannot fit in the top of the pedestal')
      - when: phi_tie == 0
        then: 0
      - otherwise: >
          A_t1 * max(1 + floor((top_tie_zone - c_ped - phi_tie / 2) / s_tie), 0)
    label: Area of one leg of each tie at the pedestal's top

  V_t:
    is:
      - {when: M_t == 0, then: 0}
      - {when: n_anchors > 1, then: n_anchors * M_t * r_max / J_a}
      - {otherwise: unchecked('one anchor resists no torsion')}
    unit: kN
    label: Shear on the anchors equal to the torsion
  facing: {is: all_anchors(face.anchors), label: The anchors}
  x_row:
    is: facing.along_from if anchors.welded_washers else facing.along_to
    label: Offset of the row that bears, towards the face
  row: {is: "anchor_row(facing, x_row, anchor_row_tolerance)", label: The row that bears}
  c_v1: {is: c_face - x_row, symbol: c_1, label: From the row to the face}
  c_v2:
    is: b_face / 2 - max(row.across_to, -row.across_from)
    symbol: c_2
    label: From the row's end to the nearer side face
  c_v3:
    is: b_face / 2 - min(row.across_to, -row.across_from)
    symbol: c_3
    label: From the row's end to the further side face
  h_va:
    is: max(default(h_ped, 0), h_ef)
    symbol: h_a
    label: Depth of concrete at the face
  c_ve:
    is:
      - label: The pedestal is narrow and shallow
        when: max(c_v3, h_va) < 1.5 * c_v1
        then: min(c_v1, max(c_v3 / 1.5, h_va / 1.5, (row.across_to - row.across_from) / 3))
      - otherwise: c_v1
    symbol: c_1e
    label: Distance to the face that counts
  A_Vc:
    is: min(h_va, 1.5 * c_ve) * covered_width(row, 3 * c_ve, b_face)
    label: Area of the wedge on the face
  k_va:
    is: min(0.58 N * min(h_ef / d_a, 8)^0.2 * sqrt(d_a / 1 mm), 3.7 N)
    symbol: k_v
    unit: N
    label: Coefficient for the anchor's size
  V_edge:
    is: anchor_concrete_factor / gamma_w * edge_strength(A_Vc, c_ve, h_va, k_va)
    label: Resistance of the wedge
  psi_ed: {is: "side_effect(c_v2, c_ve)", label: Factor for the nearer side face}
  u_face: {is: "edge_ratio(V_face + V_t, psi_ed, V_edge)", label: Ratio of the concrete at a face}
  R_tie: {is: "tie_strength(A_top, c_v1, c_v3)", symbol: R_t, label: Resistance of the ties}
  u_tx: {is: "tie_ratio(V + V_t, R_tie) if face.is_end else 0", label: "Ratio of the ties, along"}
  u_ty: {is: "0 if face.is_end else tie_ratio(V_y + V_t, R_tie)", label: "Ratio of the ties, across"}
  u_wedge: {is: "greatest('face', u_face)", label: Ratio of the concrete at the worst face}
  u_ties: {is: "greatest('face', u_tx) + greatest('face', u_ty)", label: Ratio of the ties}
  u_front:
    is: min(u_wedge, u_ties) if rebar_counts else u_wedge
    label: Ratio of the concrete or the ties, which are never added
  u_edge: {is: "if_described(u_front, u_front <= 1, rebar_described)", label: Ratio of edge breakout}

  b_kf:
    is: b_k if face.is_end else default(shear_key.length, t_k)
    symbol: b
    label: Width of the key that looks at the face
  c_k1:
    is: c_face - (t_k if face.is_end or given(shear_key.length) else b_k) / 2
    symbol: c_1
    label: From the key to the face
  c_k2: {is: (b_face - b_kf) / 2, symbol: c_2, label: From the key to each side face}
  h_ka:
    is: max(default(h_ped, 0), default(h_ef, 0), h_k)
    symbol: h_a
    label: Depth of concrete at the face
  A_Vk:
    is: min(b_kf + 3 * c_k1, b_face) * min(h_k + 1.5 * c_k1, h_ka) - b_kf * h_k
    label: Area of the wedge on the face, less the key's
  V_key:
    is: key_concrete_factor / gamma_w * edge_strength(A_Vk, c_k1, h_ka, 3.7 N)
    label: Resistance of the wedge
  V_tk: {is: H_tk if M_t > 0 else 0, label: Shear on the key equal to the torsion}
  psi_ek: {is: "side_effect(c_k2, c_k1)", symbol: psi_ed, label: Factor for the side faces}
  u_kf: {is: "edge_ratio(V_face + V_tk, psi_ek, V_key)", label: Ratio of the concrete at a face}
  A_tk:
    is: A_top if phi_tie == 0 else A_top + A_t1 * floor(h_k / s_tie)
    label: Area of one leg of each tie in front of the key
  R_tk: {is: "tie_strength(A_tk, c_k1, c_k2)", symbol: R_t, label: Resistance of the ties}
  u_kx: {is: "tie_ratio(V + V_tk, R_tk) if face.is_end else 0", label: "Ratio of the ties, along"}
  u_ky: {is: "0 if face.is_end else tie_ratio(V_y + V_tk, R_tk)", label: "Ratio of the ties, across"}
  u_kw: {is: "greatest('face', u_kf)", label: Ratio of the concrete at the worst face}
  u_kt: {is: "greatest('face', u_kx) + greatest('face', u_ky)", label: Ratio of the ties}
  u_kfront:
    is: min(u_kw, u_kt) if rebar_counts else u_kw
    symbol: u_front
    label: Ratio of the concrete or the ties, which are never added
  u_key:
    is: if_described(u_kfront, u_kfront <= 1, rebar_described)
    label: Ratio of breakout in front of the key

rules:
  anchor.edge-breakout:
    title: Breakout of the pedestal's edge by the anchors' shear
    source: aci_edge
    formula: [edge_strength, side_effect, edge_ratio, tie_strength]
    when: anchors_take_shear
    check: u_edge <= 1
    provided: true_combination
    notes:
      - {when: u_edge >= u_wedge, say: The ratio is that of the concrete.}
      - {when: u_edge < u_wedge, say: The ratio is that of the ties at the pedestal's top.}
      - when: u_wedge > 1 and not given(rebar_described)
        say: The concrete alone does not hold it.
    at: pedestal.top_ties
    help: "Add ties at the pedestal's top, such as top_ties: 3-10, or enlarge the pedestal."

  base.key-breakout:
    title: Breakout of the pedestal's edge by the shear key
    source: {standard: ACI 318-19, clause: 17.11.3, basis: practice, evidence: secondary}
    formula: [edge_strength, side_effect, edge_ratio, tie_strength]
    when: key_takes_shear
    check: u_key <= 1
    provided: >
      true_combination and (given(footing) or not given(h_ped) or h_k < h_ped
      or unchecked('the key reaches below the pedestal, and no footing is given'))
    notes:
      - {when: u_key >= u_kw, say: The ratio is that of the concrete.}
      - {when: u_key < u_kw, say: The ratio is that of the ties at the pedestal's top.}
      - when: u_kw > 1 and not given(rebar_described)
        say: The concrete alone does not hold it.
    at: pedestal.top_ties
    help: "Add ties at the pedestal's top, such as top_ties: 3-10, or enlarge the pedestal."
