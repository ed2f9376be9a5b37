elements: [column_splice]

sources:
  splice_plate_shear: {topic: peak shear in a splice plate, evidence: secondary}

parameters:
  machined_share:
    is: 0.5
    label: Share of the compression that the splice of machined ends carries
    range: [0, 1]
    source: {topic: splices of machined ends, basis: practice, evidence: secondary}

steps:
  anchor_is_alone: {is: false, label: There is a single anchor}
  concrete_is_m100: {is: false, label: "The grade is M100, which is also an old name for M10"}
  unlike: {is: given(upper_column), label: The upper column differs}
  t_fu:
    is: upper_column.flange_thickness + default(upper_column.flange_plates.thickness, 0)
    label: Thickness of the upper column's flange, with any flange plate
  upper_is_round:
    is: default(upper_column.shape, 'i') == 'round'
    label: The upper column is round
  D_u:
    is:
      - {label: The square of equal area, when: upper_is_round, then: upper_column.depth * sqrt(pi) / 2}
      - otherwise: upper_column.depth + 2 * default(upper_column.flange_plates.thickness, 0)
    label: Depth of the upper column's outline
  B_u:
    is: D_u if upper_is_round else max(upper_column.width, default(upper_column.flange_plates.width, 0))
    label: Width of the upper column's outline
  B_least: {is: "min(B_c, B_u) if unlike else B_c", label: Width of the narrower column}
  step:
    is:
      - {when: not unlike, then: 0 mm}
      - label: Two round columns
        when: upper_is_round and is_round
        then: abs(column.depth - upper_column.depth) / 2
      - otherwise: abs(D_c - D_u) / 2
    label: Step between the columns' faces
  one_is_round:
    is: unlike and not upper_is_round if default(is_round, false) else upper_is_round
    label: A round column meets one that is not
  t_deep: {is: t_fc if D_c >= D_u else t_fu, label: Flange of the deeper column}
  t_shallow: {is: t_fu if D_c >= D_u else t_fc, label: Flange of the shallower column}

  b_p: flange_plates.width
  t_p: flange_plates.thickness
  f_yp:
    is: plate_yield(t_p) if steel_varies else yield_stress(t_p)
    label: Yield stress of a flange plate
  A_g: {is: b_p * t_p, label: Gross area of a flange plate}
  # The direction of a slot is not known, so it is taken to lie across the force.
  d_cut:
    is:
      - when: not given(fasteners.holes) or fasteners.holes == 'standard'
        then: hole(fasteners.type, fasteners.diameter)
      - when: fasteners.holes == 'oversize'
        then: oversize_hole(fasteners.diameter)
      - when: fasteners.holes == 'short_slot'
        then: short_slot_length(fasteners.diameter)
      - otherwise: long_slot_length(fasteners.diameter)
    label: Size of a hole
  d_h:
    is: d_cut + punching_allowance if default(fasteners.punched, false) else d_cut
    label: Width that a hole takes from a net section
  n_h: {is: ceil(fasteners.count / fasteners.rows), label: Holes across a flange plate}
  A_net:
    is: max(b_p - n_h * d_h, 0) * t_p if flange_is_fastened else A_g
    label: Net area of a flange plate
  F_t:
    is: M / z - P / 2 + 3 * M_y / b_p if M_y > 0 else M / z - P / 2
    label: Tension in a flange plate
  in_tension: {is: not butt_welded and F_t > 0, label: A flange plate is in tension}
  sigma_ac:
    is: k_steel * compression_stress(min(f_yp, f_yin) if has_inner_plates else f_yp)
    label: Limit of direct compression

  # What the connection rules need to know of this element.
  z:
    is:
      - {when: has_inner_plates, then: (1 - k_in) * z_out + k_in * z_in}
      - otherwise: (min(D_c, D_u) if unlike else D_c) + t_p
    label: Lever arm between the flange plates
  b_j: {is: "min(b_p, B_least)", label: Width of a flange's connection}
  usually_welded: {is: false, label: The connection is taken as welded until it is described}
  t_flange: {is: "max(t_fc, t_fu) if unlike else t_fc", label: Thicker column flange}
  t_web: {is: "max(t_wc, upper_column.web_thickness) if unlike else t_wc", label: Thicker column web}
  t_welded: t_p
  t_lapped: t_p
  t_web_welded: web_plates.thickness
  web_is_welded:
    is: given(weld) and not butt_welded and (given(weld.web_length) or not given(web_fasteners))
    label: Fillet welds connect the web
  l_run:
    is: default(weld.lap, weld.flange_length / 2)
    label: Length of one run along the force
  l_lap:
    is:
      - when: flange_is_fastened
        then: >
          default(fasteners.end, fasteners.edge)
          + (fasteners.pitch * (fasteners.rows - 1) if fasteners.rows > 1 else 0)
      - otherwise: l_run
    label: Length over which a flange plate grips one column
  l_room: {is: 2 * l_run + b_p, label: Length that can be welded round one end of a flange plate}
  l_web_run:
    is: min(weld.web_length, default(web_plates.width, weld.web_length))
    label: Length of one run along the shear
  k_web_room: {is: 1, symbol: k_roomw, label: Share of the web's weld for which there is room}
  R_web_weld: {is: 0 kN, symbol: R_ww, label: "Relief from the web's weld, which carries only shear"}
  N_wc: {is: 0 kN, label: "Compression on the web's weld, which the flange plates spare it"}
  N_wt: {is: 0 kN, label: "Tension on the web's weld, which the flange plates spare it"}
  M_yw: {is: 0 kN·m, label: "Minor moment on the web's weld, which the flange plates spare it"}
  F_fw: {is: F_edge, label: Force along the column on one flange's weld}

  group_is_loaded:
    is:
      - when: group.on_web
        then: V > 0 and (described or not web_is_welded)
      - otherwise: flange_is_fastened and flange_is_loaded
    label: The fasteners carry force
  F_along: {is: V if group.on_web else F, label: Force along the lines of the group}
  F_across:
    is:
      - {when: group.on_web, then: 0 kN}
      - {label: The outer shear plane takes it all, when: has_inner_plates, then: planes * F_y}
      - otherwise: F_y
    label: Force across the group
  e_j:
    is:
      - when: group.on_web
        then: group.edge + (group.gauge * (ceil(n / n_r) - 1) / 2 if n > n_r else 0)
      - otherwise: e_end + p * (n_r - 1) / 2
    label: Distance from the joint to the centre of the group
  M_j:
    is:
      - when: group.on_web
        then: V * e_j
      - label: The outer shear plane takes it all
        when: has_inner_plates and (M_y > 0 or F_y > 0)
        then: planes * (M_y / 2 + F_y * e_j)
      - when: F_y > 0
        then: M_y / 2 + F_y * e_j
      - otherwise: M_y / 2
    label: Moment in the plane of the group
  # A box or a pair of channels has a web to each plate.
  planes:
    is:
      - {when: group.on_web and column.shape == 'i', then: web_plates.count}
      - label: Two planes, of which the one with the greater share governs
        when: not group.on_web and has_inner_plates
        then: 1 / max(k_in, 1 - k_in)
      - otherwise: 1
    label: Shear planes
  t_column:
    is:
      - when: group.on_web
        then: min(t_wc, upper_column.web_thickness) if unlike else t_wc
      - otherwise: min(t_fc, t_fu) if unlike else t_fc
    label: Thinner column's flange or web
  t_plate:
    is:
      - {when: group.on_web, then: web_plates.thickness}
      - {when: has_inner_plates, then: "min(t_p, t_in)"}
      - otherwise: t_p
    label: Thickness of a splice plate
  t_cover:
    is: min(t_plate, group.ply) if given(group.ply) else t_plate
    label: Thickness of the outer ply
  t_ply: {is: "min(t_column, planes * t_cover)", label: Thickness in bearing}
  t_thinner: {is: "min(t_column, t_cover)", label: Thinner ply}
  t_pk:
    is:
      - {when: group.on_web, then: 0 mm}
      - {when: has_inner_plates, then: "max(step, step_in, default(packing, 0))"}
      - otherwise: max(step, default(packing, 0))
    label: Packing
  grip:
    is:
      - when: group.on_web
        then: t_web + planes * web_plates.thickness
      - when: has_inner_plates
        then: (max(D_c, D_u) if unlike else D_c) / 2 - d_clear / 2 + default(packing, 0) + t_p + t_in
      - otherwise: max(t_flange, (t_shallow if unlike else t_fc) + t_pk) + t_p
    label: Grip of the fasteners
  room_across: {is: web_plates.width if group.on_web else b_j, label: Width that holds the fasteners}

rules:
  splice.plate-compression:
    title: Compression in a flange plate
    source: {topic: direct compression, evidence: secondary}
    formula: [compression_stress, f_c]
    takes: [compression, moment, moment_minor]
    when: not butt_welded and (P >= 0 or f_c > 0)
    steps:
      f_c:
        is:
          - when: M_y > 0
            then: (s * P / 2 + M / z) / A_sp + 3 * M_y / (t_p * b_p^2)
          - otherwise: (s * P / 2 + M / z) / A_sp
        label: Compressive stress in a flange plate
    check: f_c <= sigma_ac
    practice_when: machined and f_c > sigma_ac
    notes:
      - when: machined and f_c > sigma_ac
        say: That is practice. The code alone lets machined ends bear all of the compression.
    at: flange_plates.thickness
    help: Use thicker or wider flange plates.

  splice.plate-tension:
    title: Tension in a flange plate
    source: {topic: direct tension, evidence: secondary}
    formula: T_plate
    takes: uplift
    when: in_tension
    check: F_to <= T_plate
    at: flange_plates.thickness
    help: Use thicker or wider flange plates, or a longer group of fasteners.

  splice.web-shear:
    title: Shear in the web plates
    source: splice_plate_shear
    takes: shear
    when: not butt_welded and V > 0
    steps:
      tau:
        is: 1.5 * V / (web_plates.count * web_plates.width * web_plates.thickness)
        label: Peak shear stress
      f_yq: {is: yield_stress(web_plates.thickness), label: Yield stress of a web plate}
    check: tau <= k_steel * peak_shear_stress(f_yq)
    at: web_plates.thickness
    help: Use thicker or wider web plates.

  splice.web-bending:
    title: Bending of the web plates
    source: {topic: eccentricity of a splice in shear, evidence: secondary}
    for_each: group
    whole: true
    when: group.on_web and described and V > 0
    steps:
      f_b:
        is: 6 * V * e_j / (web_plates.count * web_plates.thickness * web_plates.width^2)
        label: Bending stress in the web plates
      f_yq: {is: yield_stress(web_plates.thickness), label: Yield stress of a web plate}
    check: f_b <= k_steel * elastic_bending_stress(f_yq)
    at: web_plates.thickness
    help: Use thicker or wider web plates, or set their fasteners nearer the joint.

  splice.web-plate-fit:
    title: The web plates fit between the flanges
    source: {topic: layout of a splice, basis: practice, evidence: secondary}
    when: given(web_plates) and column.shape != 'outline'
    steps:
      d_w:
        is:
          - label: The plates lie on the outside of the column
            when: column.shape != 'i'
            then: min(D_c, D_u) if unlike else D_c
          - {when: unlike, then: "min(D_c - 2 * t_fc, D_u - 2 * t_fu)"}
          - otherwise: D_c - 2 * t_fc
        label: Depth of web that can take a plate
    check: web_plates.width <= d_w
    at: web_plates.width
    help: Use narrower, thicker web plates. Their width is measured from flange to flange.

  splice.flange-shear:
    title: Shear across a flange plate
    source: splice_plate_shear
    takes: [shear_minor, torsion]
    when: not butt_welded and F_y > 0
    steps:
      tau: {is: 1.5 * F_y / A_g, label: Peak shear stress}
    check: tau <= k_steel * peak_shear_stress(f_yp)
    at: flange_plates.thickness
    help: Use thicker or wider flange plates.

  splice.bearing-plate:
    title: Bearing plate between unlike columns
    source: {topic: splices of unlike columns, evidence: secondary}
    when: unlike and (given(bearing_plate) if butt_welded else machined and flanges_miss)
    steps:
      flanges_miss:
        is: step + t_shallow / 2 > t_deep
        label: Over half of one flange's thickness misses the other
      offset: {is: abs((D_c - t_fc) - (D_u - t_fu)) / 2, label: Offset between the flanges' centres}
      F_b:
        is:
          - label: A butt weld passes the minor moment through the plate too, at the flange's worse edge
            when: butt_welded and default(M_y, 0 kNm) > 0
            then: abs(P) / 2 + M / min(D_c, D_u) + 3 * M_y / B_least
          - otherwise: max((abs(P) if butt_welded else P) / 2 + M / min(D_c, D_u), 0)
        label: Force from a flange on the plate
      f_yq: {is: yield_stress(bearing_plate.thickness), label: Yield stress of the bearing plate}
      t_req:
        is: sqrt(6 * F_b * offset / (B_least * k_steel * plate_stress(f_yq)))
        label: Thickness needed
    check: bearing_plate.thickness >= t_req
    at: bearing_plate.thickness
    help: Put a thicker bearing plate between the columns.

  splice.butt-alignment:
    title: Butt-welded flanges meet one another
    source: {topic: splices of unlike columns, evidence: unconfirmed}
    when: butt_welded and (step > 0 or one_is_round) and not given(bearing_plate)
    require: >
      not one_is_round and step + t_shallow <= t_deep
      or unchecked('the flanges are offset, so a butt weld does not join them in full')
    at: upper_column
    help: Taper the deeper column, or use a bearing plate.
