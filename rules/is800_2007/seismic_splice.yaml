# Section 12 and IS 18168 at a splice. Slip is left out, since these forces are those of yield.
elements: [column_splice]
only_with: [seismic.frame, seismic.frame_minor]

sources:
  braced_splices: {clause: 12.8.4.2, evidence: text}
  splices_of_18168: {standard: "IS 18168:2023", clause: "7.5", evidence: secondary}

steps:
  forms_hinge: {is: false, label: The column may form a plastic hinge here}
  R_unslipped:
    is: min(R_shear, R_bearing)
    symbol: V_db
    label: Design value of one fastener, once it has slipped
  k_expected: {is: R_ycol, symbol: R_y, source: splices_of_18168}
  A_flange:
    is: B_col * t_fcol + b_pcol * t_pcol if is_plated else B_col * t_fcol
    symbol: A_f
    label: Area of one flange

rules:
  seismic.splice-flange:
    title: The splice develops the column's flange
    source: {clause: 12.5.2.2, evidence: text}
    formula: [F_yield, F_splice]
    for_each: flange_splice
    whole: true
    when: limit_state and is_framed
    steps:
      F_yield:
        is: 1.2 * k_expected * f_ycol * A_flange if under_18168 else 1.2 * f_ycol * A_flange
        symbol: P_min
        label: Force that yields the flange, with its margin
      F_splice:
        is:
          - {label: A butt weld is the flange itself, when: butt_welded, then: 0 kN}
          - label: A special braced frame needs half of the plastic moment too
            when: either_frame_is('scbf')
            then: max(F_yield, 0.5 * M_pz / z)
          - otherwise: F_yield
        symbol: F_req
        label: Force on one flange's splice
      R_splice:
        is:
          - {when: butt_welded, then: f_ycol * A_flange}
          - when: has_inner_plates
            then: min(T_plate / (1 - k_in), T_in / k_in, n * R_unslipped)
          - otherwise: min(T_plate, n * R_unslipped if flange_is_fastened else R_w)
        symbol: R_d
        label: Strength of one flange's plate, or of its connection if that is less
    check: F_splice <= R_splice
    at: flange_plates
    help: Use larger flange plates and more fasteners or weld, or a butt weld.

  seismic.splice-web:
    title: The splice develops the column's web
    source: braced_splices
    formula: [V_splice, T_splice]
    for_each: web_splice
    whole: true
    when: limit_state and not butt_welded and (either_frame_is('scbf') or under_18168)
    steps:
      V_nominal:
        is: A_vz * f_ycol / sqrt(3) if either_frame_is('scbf') else 0 kN
        symbol: V_n
        label: Nominal shear strength of the column, in a special braced frame
      V_hinges:
        is: 2 * M_pz / stanchion.length
        symbol: V_h
        label: Shear when the column forms its hinges
        source: splices_of_18168
      V_splice:
        is:
          - when: under_18168 and (either_frame_is('scbf') or either_frame_is('ebf'))
            then: max(V_nominal, V_hinges)
          - otherwise: V_nominal
        symbol: V_req
        label: Shear on the web's splice
      T_splice:
        is: 1.2 * k_expected * f_ycol * n_web * d_col * t_wcol
        symbol: T_req
        label: Tension on the web's splice
      t_plates:
        is: web_plates.count * web_plates.thickness
        symbol: t_wp
        label: Thickness of the web plates together
      f_yq: {is: yield_stress(web_plates.thickness), label: Yield stress of a web plate}
      R_weld:
        is: t_tweb * weld.web_length * f_wd * long_weld_factor(l_web_run, t_tweb)
        symbol: R_ww
        label: Resistance of the web's weld
      k_m:
        is: n * e_j / J if n > 1 else unchecked('one fastener cannot resist a moment')
        label: Force from the eccentricity, for each unit of shear and of distance
      k_corner:
        is: sqrt((1 + k_m * g * (n_l - 1) / 2)^2 + (k_m * p * (n_r - 1) / 2)^2)
        symbol: k_e
        label: Force on a corner fastener, over its even share of the shear
      # Forces act both along and across the lines, so the least of every distance counts.
      k_least:
        is: min(k_b, group.edge / (3 * d_0), g / (3 * d_0) - 0.25 if n_l > 1 else k_b)
        symbol: k_b_min
        label: Bearing factor in the weaker direction
      R_across:
        is: n * min(R_shear, bolt_bearing(k_least, d, t_b))
        symbol: R_x
        label: Resistance of the fasteners along the column
      V_plates:
        is: t_plates * web_plates.width * peak_shear_stress(f_yq) / 1.5
        symbol: V_dp
        label: Shear strength of the web plates
      V_joint:
        is: R_weld if web_is_welded else n * R_unslipped / k_corner
        symbol: V_dc
        label: Shear strength of their connection
      b_net:
        is: web_plates.width if web_is_welded else web_plates.width - n_r * d_0
        symbol: b_n
        label: Net width of a web plate
      T_plates:
        is: t_plates * min(web_plates.width * f_yq / gamma_m0, b_net * f_net)
        symbol: T_dp
        label: Tension strength of the web plates
      u_shear:
        is: V_splice / min(V_plates, V_joint) if V_splice > 0 else 0
        symbol: u_v
        label: Shear over the strength
      u_tension_web:
        is: T_splice / min(T_plates, R_weld if web_is_welded else R_across)
        symbol: u_t
        label: Tension over the strength
      u_web:
        is: max(u_shear, u_tension_web) if under_18168 else u_shear
        symbol: u
        label: Force over strength in the web's splice
    check: u_web <= 1
    at: web_plates
    help: Use larger web plates and more fasteners or weld, or a butt weld.

  seismic.splice-position:
    title: The splice is shown to be in the middle third of the column's height
    source: braced_splices
    advice: true
    when: limit_state and either_frame_is('scbf')
    require: false
    help: The design does not say where the splice is. Show it on the drawings.

links:
  link.column-flange-yield:
    title: the splice when the column's flange yields
    when: is_framed
    rules: [seismic.splice-flange]

not_covered:
  - {say: The tie force on a splice (5.1.2), when: is_framed}
