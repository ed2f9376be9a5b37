elements: [slab_base, gusseted_base, column_splice]

sources:
  fillet_welds: {topic: stress in fillet welds, evidence: secondary}
  box_welds: {topic: the welds round a box as an elastic group, evidence: secondary}
  weld_sizes: {topic: sizes of fillet welds, basis: practice, evidence: secondary}

parameters:
  throat_ratio:
    is: 0.7
    label: Throat of a fillet weld, over its leg
    range: [0.5, 0.71]
    source: {topic: throat of a fillet weld, evidence: secondary}
  lapped_edge_margin:
    is: 1.5 mm
    label: Margin of a fillet weld below the edge along which it runs
    source: {standard: "IS 800:2007", clause: 10.5.8.1, evidence: text}
  least_weld_length:
    is: 4
    label: Least length of a fillet weld, in sizes
    source: {standard: "IS 800:2007", clause: 10.5.4.1, evidence: text}

formulas:
  least_lap:
    of: t
    is: max(4 * t, 40 mm)
    label: Least lap, where the thinner part is t thick
    source: {standard: "IS 800:2007", clause: 10.5.1.2, evidence: text}
  weld_for_thickness:
    of: t
    is:
      - when: t <= 10 mm
        then: 3 mm
      - when: t <= 20 mm
        then: 5 mm
      - when: t <= 32 mm
        then: 6 mm
      - otherwise: 10 mm
    label: Least fillet weld on a part t thick
    source: {standard: "IS 800:2007", clause: Table 21, evidence: text}
  least_weld:
    of: [t_1, t_2]
    is: min(weld_for_thickness(max(t_1, t_2)), t_1, t_2)
    label: Least fillet weld between two parts
  # A share of compression that is only practice may rest on the stated length, with a warning.
  within_room:
    of: [force, resistance, share]
    is: >
      share == 1 or force <= share * resistance
      or unchecked('there is no room for the stated length of weld, and what fits is too short')
    label: The part of a weld for which there is room carries its force
  long_weld_factor:
    of: [length, throat]
    is: 1
    label: Reduction for a long weld

steps:
  f_uw:
    is: min(f_u, weld.electrode_fu) if given(weld.electrode_fu) else f_u
    label: Ultimate stress of the weaker of steel and weld metal
  f_yw:
    is: yield_stress(max(default(t_flange, t_welded), t_welded))
    label: Yield stress of the thicker part
  f_wd: {is: "k_weld * weld_stress(f_uw, f_yw, weld.site)", label: Limit of stress in the weld}
  t_t: {is: throat_ratio * weld.size, label: Throat of the flange's weld}
  beta_lw: {is: "long_weld_factor(l_run, t_t)", label: Reduction for a long weld}
  R_w: {is: t_t * weld.flange_length * f_wd * beta_lw, label: Resistance of one flange's weld}
  k_room:
    is: min(l_room / weld.flange_length, 1) if given(l_room) and given(weld.flange_length) else 1
    label: Share of the flange's weld for which there is room
  s_web: {is: "default(weld.web_size, weld.size)", label: Leg of the web's weld}
  t_tweb: {is: throat_ratio * s_web, symbol: t_tw, label: Throat of the web's weld}

  # At a base. A splice has its own.
  l_run:
    elements: [slab_base, gusseted_base]
    is: 0 mm
    label: Length of a run along the force, which at a base is none
  l_web_run:
    elements: [slab_base, gusseted_base]
    is: 0 mm
    label: Length of a run along which the web's weld is unevenly loaded, which at a base is none
  l_web_room:
    elements: [slab_base, gusseted_base]
    is: column.depth * (4 if column.shape == 'channels' or column.shape == 'twin_i' else 2)
    label: Length of web that can be welded
  k_web_room:
    elements: [slab_base, gusseted_base]
    is: min(l_web_room / weld.web_length, 1) if web_shares_load and given(l_web_room) else 1
    symbol: k_roomw
    label: Share of the web's weld for which there is room
  web_shares_load:
    elements: [slab_base, gusseted_base]
    is: given(weld.web_length) and given(weld.flange_length) and not default(is_round, true)
    label: The web's weld takes a share of the axial load
  A_web_weld:
    elements: [slab_base, gusseted_base]
    is: t_tweb * min(weld.web_length, l_web_room)
    symbol: A_ww
    label: Throat area of the web's weld
  k_web:
    elements: [slab_base, gusseted_base]
    is:
      - when: web_shares_load and not given(fasteners)
        then: A_web_weld / (A_web_weld + 2 * t_t * weld.flange_length)
      - otherwise: 0
    label: The web's share of the welds' throat area
  N_wc:
    elements: [slab_base, gusseted_base]
    is: k_web * s * P if k_web > 0 and P > 0 else 0
    unit: kN
    label: Compression on the web's weld
  N_wt:
    elements: [slab_base, gusseted_base]
    is:
      - when: given(anchors) and joint.web_is_pulled and anchors_pull
        then: A_m * shared_lift(anchors.positions, joint.web_shares, p_0, g_x, g_y)
      - otherwise: 0
    unit: kN
    label: The anchors' pull on the web's weld
  # The part of the anchors' pull that only balances the bearing relieves no flange.
  N_wu:
    elements: [slab_base, gusseted_base]
    is: N_wt - w * L * B
    label: Uplift that the web's weld takes from the flanges
  # The webs of a box stand at its edges, so their welds share the minor moment by stiffness.
  k_box:
    elements: [slab_base, gusseted_base]
    is: k_web / (k_web + (1 - k_web) * (b_w / column.width)^2 / 3)
    symbol: k_y
    label: The webs' share of the welds' second moment about the minor axis
    source: box_welds
  M_yw:
    elements: [slab_base, gusseted_base]
    is:
      - label: The end bears the part that loads no weld
        when: M_y > 0 and default(column.shape, 'i') == 'box' and k_web > 0
        then: k_box * min(M_y, F_edge * b_w / 3)
      - otherwise: 0
    unit: kN·m
    label: Minor moment on the welds of a box's webs
  F_fw:
    elements: [slab_base, gusseted_base]
    is:
      - label: The webs of a box share the compression and the minor moment
        when: M_yw > 0 and N_wc > 0
        then: max(F_edge - N_wc / 2, F_wc) - 3 * M_yw / b_w
      - label: The webs of a box share the minor moment
        when: M_yw > 0
        then: F_edge - 3 * M_yw / b_w
      - label: The web's weld shares the compression
        when: N_wc > 0
        then: max(F_edge - N_wc / 2, F_wc)
      - label: The web's weld shares the uplift
        when: web_shares_load and N_wt > 0 and N_wu > 0
        then: max(F_edge - N_wu / 2, 0)
      - otherwise: F_edge
    label: Force along the column on one flange's weld

  F_wc:
    is: max(M / z + 3 * M_y / b_w - P / 2, 0) if M_y > 0 else F_code
    label: Tension on one flange's weld
  F_wy:
    is: H / 2 + M_t / z if weld_is_ring else F_y
    label: Force across the column on one flange's weld

rules:
  weld.strength:
    title: Strength of a flange's weld
    source: fillet_welds
    formula: [weld_stress, R_w]
    for_each: joint
    when: flange_is_welded and (flange_is_loaded or F_wy > 0)
    steps:
      F_w: {is: sqrt(F_fw^2 + F_wy^2) if F_wy > 0 else F_fw, label: Force on one flange's weld}
      F_asked: {is: sqrt(F_wc^2 + F_wy^2), label: Force on it that the code alone asks for}
      fails_by_share:
        is: share_is_practice and F_w > R_w and F_asked <= R_w
        label: It fails only by the share of practice
    check: F_w <= R_w
    provided: within_room(F_asked if default(share_is_practice, false) else F_w, R_w, k_room)
    practice_when: fails_by_share
    notes:
      - when: fails_by_share
        say: Only the share of compression fails it, and that is practice. The code alone asks for
        figure: F_asked
    at: weld.size
    help: Use a larger or longer weld, or a butt weld.

  weld.shear:
    title: Strength of the web's weld
    source: fillet_welds
    formula: [weld_stress, R]
    for_each: joint
    when: not butt_welded and (N_w > 0 or (web_is_welded and V > 0))
    steps:
      t_tw: {is: t_tweb, label: Throat of the web's weld}
      R:
        is: t_tw * weld.web_length * f_wd * long_weld_factor(l_web_run, t_tw)
        label: Resistance of the web's weld
      N_w:
        is: max(N_wc, N_wt) + 2 * M_yw / column.width if M_yw > 0 else max(N_wc, N_wt)
        label: Force along the column on the web's weld
      F_w: {is: sqrt(V^2 + N_w^2) if N_w > 0 else V, label: Force on the web's weld}
      F_asked:
        is: F_w if M_yw > 0 else sqrt(V^2 + N_wt^2)
        label: Force on it that the code alone asks for
      fails_by_share:
        is: share_is_practice and F_w > R and F_asked <= R
        label: It fails only by the share of practice
    check: F_w <= R
    provided: within_room(F_asked if default(share_is_practice, false) else F_w, R, k_web_room)
    practice_when: fails_by_share
    notes:
      - when: N_wt > 0
        say: The plate sends part of the anchors' pull to the web, in all
        figure: N_wt
      - when: fails_by_share
        say: Only the share of compression fails it, and that is practice. The code alone asks for
        figure: F_asked
    at: weld.web_length
    help: Use a larger or longer weld on the web.

  weld.min-size:
    title: Least size of a flange's weld
    source: weld_sizes
    when: given(weld) and flange_is_welded
    check: weld.size >= least_weld(t_flange, t_welded)
    at: weld.size
    help: Use a larger weld.

  weld.web-min-size:
    title: Least size of the web's weld
    source: weld_sizes
    when: given(weld.web_length)
    check: s_web >= least_weld(t_web, t_web_welded)
    at: weld.web_size
    help: Use a larger weld on the web.

  weld.min-length:
    title: Least length of a weld
    source: weld_sizes
    when: given(weld.size) and given(weld.flange_length)
    steps:
      n_s:
        is:
          - when: given(weld.web_length)
            then: min(weld.flange_length / weld.size, weld.web_length / s_web)
          - otherwise: weld.flange_length / weld.size
        label: Length of the shortest weld, in sizes
    check: n_s >= least_weld_length
    at: weld.flange_length
    help: Use a longer weld.

  weld.web-fit:
    title: The web's weld fits along the web
    elements: [slab_base, gusseted_base]
    source: {topic: layout of a weld, basis: practice, evidence: unconfirmed}
    advice: true
    when: web_shares_load
    check: weld.web_length <= l_web_room
    at: weld.web_length
    help: Give the length on the web alone, without that on the flanges.

  weld.min-lap:
    title: Lap of a welded flange plate
    elements: column_splice
    source: weld_sizes
    formula: least_lap
    when: given(weld.flange_length)
    check: l_run >= least_lap(min(t_p, default(t_fc, t_p)))
    at: weld.lap
    help: Lengthen the plates and their welds.

  weld.side-length:
    title: Side welds with no end weld are as long as they are far apart
    elements: column_splice
    source: weld_sizes
    when: given(weld.lap) and weld.flange_length <= 2 * weld.lap
    check: weld.lap >= b_j
    at: weld.lap
    help: Lengthen the plates and their welds, or weld across their ends too.

  weld.max-size:
    title: Greatest size of a weld along an edge
    elements: [gusseted_base, column_splice]
    source: weld_sizes
    when: given(weld) and flange_is_welded
    check: weld.size <= t_lapped - lapped_edge_margin
    at: weld.size
    help: Use a smaller, longer weld, or a thicker plate.

  weld.web-max-size:
    title: Greatest size of a weld along a web plate
    elements: column_splice
    source: weld_sizes
    when: given(weld.web_length)
    check: s_web <= web_plates.thickness - lapped_edge_margin
    at: weld.web_size
    help: Use a smaller, longer weld, or thicker web plates.
