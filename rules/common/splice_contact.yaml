# Unlike columns that meet end to end pass a force only through the steel that they have in common.
elements: [column_splice]

sources:
  common_section: {topic: splices of unlike columns, evidence: unconfirmed}

formulas:
  wall_overlap:
    of: [offset, t_outer_wall, t_inner_wall]
    is: max(min(t_outer_wall - offset, t_inner_wall), 0)
    label: Thickness that two walls share, where their outer faces are offset

steps:
  t_wu: upper_column.web_thickness
  ends_meet:
    is: unlike and not given(bearing_plate) and not is_round and given(A_common)
    label: Unlike columns meet with no plate between them
  t_fmeet: {is: "wall_overlap(step, t_deep, t_shallow)", label: Thickness that the flanges share}
  t_wmeet:
    is:
      - {label: The shapes differ, when: column.shape != upper_column.shape, then: 0 mm}
      - {label: One web, when: column.shape == 'i', then: "min(t_wc, t_wu)"}
      - when: column.width >= upper_column.width
        then: 2 * wall_overlap((column.width - upper_column.width) / 2, t_wc, t_wu)
      - otherwise: 2 * wall_overlap((upper_column.width - column.width) / 2, t_wu, t_wc)
    label: Thickness that the webs share
  D_least: {is: "min(D_c, D_u)", label: Depth of the shallower column}
  d_meet: {is: D_least - 2 * t_fmeet, label: Depth between the shared flanges}
  A_fmeet: {is: B_least * t_fmeet, label: Area that one pair of flanges shares}
  A_common: {is: 2 * A_fmeet + t_wmeet * d_meet, label: Area that the columns share}

rules:
  splice.common-bearing:
    title: Bearing on the steel that machined ends have in common
    source: common_section
    formula: [A_common, f_p]
    # Where over half of a flange misses the other, splice.bearing-plate asks for a plate.
    when: >
      ends_meet and not butt_welded and default(machined, false) and P > 0
      and 2 * t_fmeet >= t_shallow
    steps:
      f_p: {is: (1 - s) * P / A_common, label: Stress from what the splice plates do not carry}
    check: f_p <= k_steel * bearing_stress(f_ybw)
    at: upper_column
    help: Put a bearing plate between the columns, or splice them for the whole load.

  splice.common-weld:
    title: A butt weld of the steel that the columns have in common
    source: common_section
    formula: [A_common, f_n]
    when: ends_meet and butt_welded and carries_force and t_fmeet > 0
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
