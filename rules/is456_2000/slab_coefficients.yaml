# Moment coefficients of a slab that spans two ways, by the ratio of its spans.
elements: [rc_slab]

sources:
  table_26: {clause: Table 26, evidence: text}
  table_27: {clause: Table 27, evidence: text}

tables:
  panel_case:
    label: Case of a panel, by its continuous edges
    key: text
    rows:
      "2 long, 2 short": 1
      "2 long, 1 short": 2
      "1 long, 2 short": 3
      "1 long, 1 short": 4
      "2 long, 0 short": 5
      "0 long, 2 short": 6
      "1 long, 0 short": 7
      "0 long, 1 short": 8
      "0 long, 0 short": 9
    source: table_26
  short_hogging_1:
    label: Hogging coefficient of the short span, case 1
    lookup: linear
    rows: {1: 0.032, 1.1: 0.037, 1.2: 0.043, 1.3: 0.047, 1.4: 0.051, 1.5: 0.053, 1.75: 0.060, 2: 0.065}
    source: table_26
  short_sagging_1:
    label: Sagging coefficient of the short span, case 1
    lookup: linear
    rows: {1: 0.024, 1.1: 0.028, 1.2: 0.032, 1.3: 0.036, 1.4: 0.039, 1.5: 0.041, 1.75: 0.045, 2: 0.049}
    source: table_26
  short_hogging_2:
    label: Hogging coefficient of the short span, case 2
    lookup: linear
    rows: {1: 0.037, 1.1: 0.043, 1.2: 0.048, 1.3: 0.051, 1.4: 0.055, 1.5: 0.057, 1.75: 0.064, 2: 0.068}
    source: table_26
  short_sagging_2:
    label: Sagging coefficient of the short span, case 2
    lookup: linear
    rows: {1: 0.028, 1.1: 0.032, 1.2: 0.036, 1.3: 0.039, 1.4: 0.041, 1.5: 0.044, 1.75: 0.048, 2: 0.052}
    source: table_26
  short_hogging_3:
    label: Hogging coefficient of the short span, case 3
    lookup: linear
    rows: {1: 0.037, 1.1: 0.044, 1.2: 0.052, 1.3: 0.057, 1.4: 0.063, 1.5: 0.067, 1.75: 0.077, 2: 0.085}
    source: table_26
  short_sagging_3:
    label: Sagging coefficient of the short span, case 3
    lookup: linear
    rows: {1: 0.028, 1.1: 0.033, 1.2: 0.039, 1.3: 0.044, 1.4: 0.047, 1.5: 0.051, 1.75: 0.059, 2: 0.065}
    source: table_26
  short_hogging_4:
    label: Hogging coefficient of the short span, case 4
    lookup: linear
    rows: {1: 0.047, 1.1: 0.053, 1.2: 0.060, 1.3: 0.065, 1.4: 0.071, 1.5: 0.075, 1.75: 0.084, 2: 0.091}
    source: table_26
  short_sagging_4:
    label: Sagging coefficient of the short span, case 4
    lookup: linear
    rows: {1: 0.035, 1.1: 0.040, 1.2: 0.045, 1.3: 0.049, 1.4: 0.053, 1.5: 0.056, 1.75: 0.063, 2: 0.069}
    source: table_26
  short_hogging_5:
    label: Hogging coefficient of the short span, case 5
    lookup: linear
    rows: {1: 0.045, 1.1: 0.049, 1.2: 0.052, 1.3: 0.056, 1.4: 0.059, 1.5: 0.060, 1.75: 0.065, 2: 0.069}
    source: table_26
  short_sagging_5:
    label: Sagging coefficient of the short span, case 5
    lookup: linear
    rows: {1: 0.035, 1.1: 0.037, 1.2: 0.040, 1.3: 0.043, 1.4: 0.044, 1.5: 0.045, 1.75: 0.049, 2: 0.052}
    source: table_26
  short_sagging_6:
    label: Sagging coefficient of the short span, case 6
    lookup: linear
    rows: {1: 0.035, 1.1: 0.043, 1.2: 0.051, 1.3: 0.057, 1.4: 0.063, 1.5: 0.068, 1.75: 0.080, 2: 0.088}
    source: table_26
  short_hogging_7:
    label: Hogging coefficient of the short span, case 7
    lookup: linear
    rows: {1: 0.057, 1.1: 0.064, 1.2: 0.071, 1.3: 0.076, 1.4: 0.080, 1.5: 0.084, 1.75: 0.091, 2: 0.097}
    source: table_26
  short_sagging_7:
    label: Sagging coefficient of the short span, case 7
    lookup: linear
    rows: {1: 0.043, 1.1: 0.048, 1.2: 0.053, 1.3: 0.057, 1.4: 0.060, 1.5: 0.064, 1.75: 0.069, 2: 0.073}
    source: table_26
  short_sagging_8:
    label: Sagging coefficient of the short span, case 8
    lookup: linear
    rows: {1: 0.043, 1.1: 0.051, 1.2: 0.059, 1.3: 0.065, 1.4: 0.071, 1.5: 0.076, 1.75: 0.087, 2: 0.096}
    source: table_26
  short_sagging_9:
    label: Sagging coefficient of the short span, case 9
    lookup: linear
    rows: {1: 0.056, 1.1: 0.064, 1.2: 0.072, 1.3: 0.079, 1.4: 0.085, 1.5: 0.089, 1.75: 0.100, 2: 0.107}
    source: table_26
  long_hogging:
    label: Hogging coefficient of the long span
    rows: {1: 0.032, 2: 0.037, 3: 0.037, 4: 0.047, 6: 0.045, 8: 0.057}
    source: table_26
  long_sagging:
    label: Sagging coefficient of the long span
    rows: {1: 0.024, 2: 0.028, 3: 0.028, 4: 0.035, 5: 0.035, 6: 0.035, 7: 0.043, 8: 0.043, 9: 0.056}
    source: table_26
  short_sagging_free:
    label: Coefficient of the short span, with free corners
    lookup: linear
    rows: {1: 0.062, 1.1: 0.074, 1.2: 0.084, 1.3: 0.093, 1.4: 0.099, 1.5: 0.104, 1.75: 0.113, 2: 0.118}
    source: table_27
  long_sagging_free:
    label: Coefficient of the long span, with free corners
    lookup: linear
    rows: {1: 0.062, 1.1: 0.061, 1.2: 0.059, 1.3: 0.055, 1.4: 0.051, 1.5: 0.046, 1.75: 0.037, 2: 0.029}
    source: table_27

steps:
  n_case: {is: panel_case(edges.continuous), label: Case of the panel}
  alpha_x_hogging:
    symbol: alpha_x
    is:
      - when: n_case == 1
        then: short_hogging_1(r_l)
      - when: n_case == 2
        then: short_hogging_2(r_l)
      - when: n_case == 3
        then: short_hogging_3(r_l)
      - when: n_case == 4
        then: short_hogging_4(r_l)
      - when: n_case == 5
        then: short_hogging_5(r_l)
      - otherwise: short_hogging_7(r_l)
    label: Coefficient for hogging at a continuous long edge
  alpha_x_sagging:
    symbol: alpha_x
    is:
      - when: not corners_held
        then: short_sagging_free(r_l)
      - when: n_case == 1
        then: short_sagging_1(r_l)
      - when: n_case == 2
        then: short_sagging_2(r_l)
      - when: n_case == 3
        then: short_sagging_3(r_l)
      - when: n_case == 4
        then: short_sagging_4(r_l)
      - when: n_case == 5
        then: short_sagging_5(r_l)
      - when: n_case == 6
        then: short_sagging_6(r_l)
      - when: n_case == 7
        then: short_sagging_7(r_l)
      - when: n_case == 8
        then: short_sagging_8(r_l)
      - otherwise: short_sagging_9(r_l)
    label: Coefficient for sagging in the short span
  alpha_y_hogging:
    symbol: alpha_y
    is: long_hogging(n_case)
    label: Coefficient for hogging at a continuous short edge
  alpha_y_sagging:
    symbol: alpha_y
    is: long_sagging(n_case) if corners_held else long_sagging_free(r_l)
    label: Coefficient for sagging in the long span
