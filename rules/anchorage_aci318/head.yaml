# The concrete at an anchor's lower end: crushed by its head or hook, or burst out sideways.
elements: [slab_base, gusseted_base]

sources:
  aci_pull_out: {standard: ACI 318-19, clause: 17.6.3, basis: practice, evidence: secondary}
  aci_blow_out: {standard: ACI 318-19, clause: 17.6.4, basis: practice, evidence: secondary}

formulas:
  side_blow_out:
    symbol: N_sb
    of: c
    is: phi_N * 13 N * c * sqrt(A_brg) / 1 mm^2 * k_fc
    label: Blow-out of one anchor at a distance from one face
    source: aci_blow_out

steps:
  b_head: anchors.plate_size
  t_head: anchors.plate_thickness
  l_hook: anchors.hook_length
  head_is_pulled: {is: concrete_is_pulled and anchors.end == 'plate', label: A plated anchor pulls}
  head_described: {is: t_head > 0, label: The end plate's thickness is given}
  A_brg:
    is: >
      min(b_head^2, 0.866 * (1.5 * d_a + 2 * default(t_head, 0))^2)
      - A_sa
    label: Bearing area of the nut, spread through the end plate
    source: {topic: the head of a plated anchor, basis: practice, evidence: secondary}
  N_pn: {is: phi_N * psi_c * 8 * A_brg * f_cyl, label: Resistance of the head}
  N_pull: {is: "if_described(N_pn, T_top <= N_pn, head_described)", label: Resistance to pull-out}

  # One anchor bursts the face nearest to it, and is weaker in a corner.
  c_a1:
    is: min(L_ped / 2 - abs(x_anchor), B_ped / 2 - abs(y_anchor))
    label: From the anchor to the nearest face
  c_a2:
    is: max(L_ped / 2 - abs(x_anchor), B_ped / 2 - abs(y_anchor))
    label: From the anchor to the nearer of the two faces beside that
  u_sb:
    is:
      - when: h_ef > 2.5 * c_a1
        then: T_i / (side_blow_out(c_a1) * (1 + min(c_a2 / c_a1, 3)) / 4)
      - otherwise: 0
    label: Ratio of blow-out for one anchor

  pulling:
    is: anchors_pulling(face.anchors, T_all, T_nil)
    label: The anchors in tension, measured towards that face and along it
  pulling_row:
    is: anchor_row(pulling, pulling.along_to, anchor_row_tolerance)
    label: Their row that is nearest to the face
  c_row: {is: c_face - pulling.along_to, label: From that row to the face}
  s_row: {is: pulling_row.across_to - pulling_row.across_from, label: Length of that row}
  r_deep: {is: h_ef / c_row, label: Embedment over the distance to the face}
  u_sbg:
    is: pulling_row.tension / ((1 + s_row / (6 * c_row)) * side_blow_out(c_row)) if r_deep > 2.5 else 0
    label: Ratio of blow-out for a row
  face_may_burst:
    is: head_is_pulled and greatest('face', r_deep) > 2.5
    label: A plated anchor in tension is deep, and near a face
  u_burst:
    is: max(greatest('anchor', u_sb), greatest('face', u_sbg))
    label: The worse ratio of one anchor and a row
  u_blow: {is: "if_described(u_burst, u_burst <= 1, head_described)", label: Ratio of blow-out}

rules:
  anchor.pull-out:
    title: Pull-out of an anchor's head
    source: aci_pull_out
    formula: [N_pn, A_brg]
    when: head_is_pulled
    check: T_top <= N_pull
    provided: true_combination
    at: anchors.plate_size
    help: Use thicker or larger end plates, or more anchors.

  anchor.hook:
    title: Crushing of the concrete in an anchor's bend or hook
    source: aci_pull_out
    formula: N_hook
    advice: true
    when: concrete_is_pulled and (anchors.end == 'bend' or anchors.end == 'hook')
    steps:
      e_h:
        is: min(default(l_hook, 3 * d_a), 4.5 * d_a)
        label: Length of the hook that bears
      N_hook: {is: phi_N * psi_c * 0.9 * f_cyl * d_sa * e_h, label: Resistance of the hook}
    check: T_top <= N_hook
    provided: true_combination
    notes:
      - when: T_top > N_hook
        say: The anchor relies on bond, which Indian practice allows a plain rod and ACI does not.
    at: anchors.end
    help: Use end plates in place of bends or hooks.

  anchor.blow-out:
    title: Blow-out of the pedestal's side at an anchor's head
    source: aci_blow_out
    formula: [side_blow_out, u_sb, u_sbg]
    when: face_may_burst
    check: u_blow <= 1
    provided: true_combination
    at: anchors.plate_size
    help: Enlarge the pedestal, or use thicker or larger end plates.

  anchor.spacing:
    title: Spacing of the anchors, against splitting of the concrete
    source: {standard: ACI 318-19, clause: 17.9.2, basis: practice, evidence: unconfirmed}
    advice: true
    when: given(anchors.least_spacing)
    check: anchors.least_spacing >= 4 * d_a
    at: anchors
    help: Space the anchors further apart.
