# Section 12 and IS 18168, where bases and splices are alike. A splice goes by its upper column.
elements: [slab_base, gusseted_base, pocket_base, column_splice]
only_with: [seismic.frame, seismic.frame_minor]

sources:
  sections_of_18168: {standard: "IS 18168:2023", clause: Table 2, evidence: secondary}

steps:
  grade_col:
    is:
      - {when: not steels_differ, then: "default(steel.grade, 'other')"}
      - {when: stanchion.is_upper, then: "default(upper_steel.grade, 'other')"}
      - otherwise: default(column_steel.grade, 'other')
    label: Grade of the column's steel
  R_ycol:
    is:
      - {when: grade_col == 'E300', then: 1.3}
      - {when: grade_col == 'E350', then: 1.2}
      - otherwise: 1.4
    symbol: R_y
    label: Expected yield stress over the specified one
    source: {standard: "IS 18168:2023", topic: expected strength of steel, evidence: secondary}
  M_pz:
    is: (Z_pz + b_pcol * t_pcol * (D_col + t_pcol) if is_plated else Z_pz) * f_ycol
    label: Full plastic moment, major axis
  plastic_limit:
    is:
      - {when: is_tube, then: 42 * epsilon_col^2}
      - {when: is_box, then: 29.3 * epsilon_col}
      - otherwise: (9.4 if stanchion.rolled else 8.4) * epsilon_col
    label: Greatest width over thickness that is plastic
    source: section_classes
  is_plastic:
    is: >
      is_stocky and wall_ratio <= plastic_limit
      and (not is_i or web_ratio <= max(84 / (1 + r_1col), 42) * epsilon_col)
    label: The section is plastic
    source: section_classes
  C_a: {is: r_2col, label: Axial force over the design yield load}
  ductile_web_limit:
    is: 72.7 * (1 - 1.04 * C_a) if C_a <= 0.118 else max(44.4, 24.9 * (2.68 - C_a))
    label: Greatest depth over thickness of the web, before the factor for the steel
    source: sections_of_18168
  suits_18168:
    is:
      - when: is_box or is_tube or is_paired
        then: unchecked('the limits of IS 18168 are known for I sections only')
      - otherwise: >
          wall_ratio <= 9 * epsilon_col / sqrt(R_ycol)
          and web_ratio <= ductile_web_limit * epsilon_col / sqrt(R_ycol)
    label: The section is within the limits of IS 18168
    source: sections_of_18168

rules:
  seismic.bolts:
    title: Bolts are friction grip, or turned and fitted
    elements: [slab_base, gusseted_base, column_splice]
    source: {clause: 12.4.1, evidence: text}
    for_each: group
    whole: true
    when: is_framed and described
    require: group.type == 'hsfg' or group.fitted
    at: group.type
    help: "Use friction-grip bolts, or turned and fitted ones with fitted: true."

  seismic.section:
    title: The column's section is stocky enough for its frame
    source: {clause: 12.8.4.1 and 12.11.3.1, evidence: text}
    formula: [is_plastic, is_stocky, suits_18168]
    for_each: stanchion
    whole: true
    detailing: true
    when: >
      limit_state and stanchion.is_upper
      and (either_frame_is('scbf') or either_frame_is('smf') or under_18168)
    steps:
      suits_section_12:
        is:
          - {when: either_frame_is('scbf') or forms_hinge, then: is_plastic}
          - otherwise: is_stocky or not either_frame_is('smf')
        label: The section is of the class that its frame needs
    require: suits_section_12 and (not under_18168 or suits_18168)
    help: Use a column with thicker flanges or a thicker web.

not_covered:
  - {say: The quality of steel in a special moment frame (12.11.1), when: either_frame_is('smf')}
