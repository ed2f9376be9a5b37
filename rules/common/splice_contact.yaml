# Unlike columns that meet end to end pass a force only through the steel that they have in common.
elements: [column_splice]

sources:
  common_section: {topic: splices of unlike columns, evidence: unconfirmed}

formulas:
  wall_overlap:
    of: [offset, t_outer_wall, t_inner_wall]
    is: max(min(t_outer_wall - offset, t_inner_wall), 0)
    label: Thickness that two walls share, where their outer faces are offset
  web_offset:
    of: [shape, width, gap, inward]
    is:
      - {label: One web, when: shape == 'i', then: 0 mm}
      - {label: Under the middle of each section, when: shape == 'twin_i', then: (width + gap) / 4}
      - {label: Channels back to back, when: inward, then: gap / 2}
      - otherwise: width / 2
    label: Distance from a column's axis to its webs

steps:
  t_wu: upper_column.web_thickness
  webs_inward: {is: "default(column.back_to_back, false)", label: The channels are back to back}
  upper_webs_inward:
    is: default(upper_column.back_to_back, false)
    label: The upper channels are back to back
  ends_meet:
    is: unlike and not (given(bearing_plate) or is_round or upper_is_round) and given(A_common)
    label: Unlike columns meet with no plate between them
  t_fmeet: {is: "wall_overlap(step, t_deep, t_shallow)", label: Thickness that the flanges share}
  t_wmeet:
    is:
      - {label: The shapes differ, when: column.shape != upper_column.shape, then: 0 mm}
      - {label: One web, when: column.shape == 'i', then: "min(t_wc, t_wu)"}
      - label: Channels that face opposite ways
        when: not upper_webs_inward if webs_inward else upper_webs_inward
        then: 0 mm
      - when: column.width >= upper_column.width
        then: 2 * wall_overlap((column.width - upper_column.width) / 2, t_wc, t_wu)
      - otherwise: 2 * wall_overlap((upper_column.width - column.width) / 2, t_wu, t_wc)
    label: Thickness that the webs share
  D_least: {is: "min(D_c, D_u)", label: Depth of the shallower column}
  d_meet: {is: D_least - 2 * t_fmeet, label: Depth between the shared flanges}
  b_meet: {is: "max(B_least - max(g_sec, g_secu), 0)", label: Width that the flanges share}
  A_fmeet: {is: b_meet * t_fmeet, label: Area that one pair of flanges shares}
  A_common: {is: 2 * A_fmeet + t_wmeet * d_meet, label: Area that the columns share}
  flanges_meet:
    is: >
      b_meet > 0 or unchecked('the flanges of one column stand in the gap of the other')
    label: The flanges meet across their width

rules:
  splice.common-bearing:
    title: Bearing on the steel that machined ends have in common
    source: common_section
    formula: [A_common, f_p]
    # Where over half of a flange misses the other, splice.bearing-plate asks for a plate.
    when: >
      ends_meet and not butt_welded and default(machined, false) and P > 0
      and 2 * t_fmeet >= t_shallow and flanges_meet
    steps:
      f_p: {is: (1 - s) * P / A_common, label: Stress from what the splice plates do not carry}
    check: f_p <= k_steel * bearing_stress(f_ybw)
    at: upper_column
    help: Put a bearing plate between the columns, or splice them for the whole load.

  splice.common-weld:
    title: A butt weld of the steel that the columns have in common
    source: common_section
    formula: [A_common, f_n]
    when: ends_meet and butt_welded and carries_force and t_fmeet > 0 and flanges_meet
    steps:
      f_m:
        is: >
          M / (A_fmeet * (D_least - t_fmeet) + t_wmeet * d_meet^2 / 4)
          + 2 * M_y / (A_fmeet * B_least)
        label: Stress from the moments
      f_n:
        is: max(f_m + P / A_common, (f_m - P / A_common) / k_bw)
        label: Greatest stress, with any tension raised for a site weld
    check: f_n <= f_bw
    provided: >
      V <= k_bw * k_weld * shear_stress(f_ybw) * t_wmeet * D_least
      or unchecked('the webs do not meet well enough for a butt weld to carry the shear')
    at: upper_column
    help: Put a bearing plate between the columns, or use sections whose walls line up.

  # splice.bearing-plate takes the offset of the flanges. This is the same check across the web.
  splice.bearing-plate-webs:
    title: Bearing plate, under webs that do not line up
    source: common_section
    formula: [N_webs, t_req]
    when: >
      given(bearing_plate) and given(t_wmeet) and not (is_round and upper_is_round)
      and (butt_welded or default(machined, false)) and t_wmeet == 0 and N_webs > 0
    steps:
      N_end:
        is: abs(P) + 2 * M / D_least if butt_welded else (1 - s) * P
        label: Force through the plate, with a moment as the axial force that loads a flange as much
      N_webs:
        is: N_end - 2 * b_meet * min(t_fc, t_fu) * f_bw
        label: Force that the flanges leave to the webs
      e_webs:
        is: >
          abs(web_offset(column.shape, column.width, g_sec, webs_inward)
              - web_offset(upper_column.shape, upper_column.width, g_secu, upper_webs_inward))
        label: Offset between the webs
      f_yq: {is: yield_stress(bearing_plate.thickness), label: Yield stress of the bearing plate}
      t_req:
        is: sqrt(3 * N_webs * e_webs / (D_least * k_steel * plate_stress(f_yq)))
        label: Thickness needed
    check: bearing_plate.thickness >= t_req
    at: bearing_plate.thickness
    help: Put a thicker bearing plate between the columns.
