# The shear that concrete carries, by its grade and its percentage of tension steel.

sources:
  table_19: {clause: Table 19, evidence: text}

tables:
  shear_strength_m15:
    label: Design shear strength of M15 concrete
    unit: MPa
    lookup: linear
    rows: {0.15: 0.28, 0.25: 0.35, 0.5: 0.46, 0.75: 0.54, 1: 0.60, 1.25: 0.64, 1.5: 0.68,
           1.75: 0.71, 2: 0.71, 2.25: 0.71, 2.5: 0.71, 2.75: 0.71, 3: 0.71}
    source: table_19
  shear_strength_m20:
    label: Design shear strength of M20 concrete
    unit: MPa
    lookup: linear
    rows: {0.15: 0.28, 0.25: 0.36, 0.5: 0.48, 0.75: 0.56, 1: 0.62, 1.25: 0.67, 1.5: 0.72,
           1.75: 0.75, 2: 0.79, 2.25: 0.81, 2.5: 0.82, 2.75: 0.82, 3: 0.82}
    source: table_19
  shear_strength_m25:
    label: Design shear strength of M25 concrete
    unit: MPa
    lookup: linear
    rows: {0.15: 0.29, 0.25: 0.36, 0.5: 0.49, 0.75: 0.57, 1: 0.64, 1.25: 0.70, 1.5: 0.74,
           1.75: 0.78, 2: 0.82, 2.25: 0.85, 2.5: 0.88, 2.75: 0.90, 3: 0.92}
    source: table_19
  shear_strength_m30:
    label: Design shear strength of M30 concrete
    unit: MPa
    lookup: linear
    rows: {0.15: 0.29, 0.25: 0.37, 0.5: 0.50, 0.75: 0.59, 1: 0.66, 1.25: 0.71, 1.5: 0.76,
           1.75: 0.80, 2: 0.84, 2.25: 0.88, 2.5: 0.91, 2.75: 0.94, 3: 0.96}
    source: table_19
  shear_strength_m35:
    label: Design shear strength of M35 concrete
    unit: MPa
    lookup: linear
    rows: {0.15: 0.29, 0.25: 0.37, 0.5: 0.50, 0.75: 0.59, 1: 0.67, 1.25: 0.73, 1.5: 0.78,
           1.75: 0.82, 2: 0.86, 2.25: 0.90, 2.5: 0.93, 2.75: 0.96, 3: 0.99}
    source: table_19
  shear_strength_m40:
    label: Design shear strength of M40 concrete and above
    unit: MPa
    lookup: linear
    rows: {0.15: 0.30, 0.25: 0.38, 0.5: 0.51, 0.75: 0.60, 1: 0.68, 1.25: 0.74, 1.5: 0.79,
           1.75: 0.84, 2: 0.88, 2.25: 0.92, 2.5: 0.95, 2.75: 0.98, 3: 1.01}
    source: table_19
  greatest_shear_stress:
    label: Greatest shear stress, even with links
    key: MPa
    unit: MPa
    lookup: from
    rows: {15: 2.5, 20: 2.8, 25: 3.1, 30: 3.5, 35: 3.7, 40: 4.0}
    source: {clause: Table 20, evidence: text}

formulas:
  tabulated_percentage:
    symbol: p_t
    of: pt
    is: min(max(pt, 0.15), 3)
    label: Percentage of tension steel, within the table's range
    source: table_19
  concrete_shear_strength:
    symbol: tau_c
    of: [fck, pt]
    is:
      - when: fck >= 40 MPa
        then: shear_strength_m40(tabulated_percentage(pt))
      - when: fck >= 35 MPa
        then: shear_strength_m35(tabulated_percentage(pt))
      - when: fck >= 30 MPa
        then: shear_strength_m30(tabulated_percentage(pt))
      - when: fck >= 25 MPa
        then: shear_strength_m25(tabulated_percentage(pt))
      - when: fck >= 20 MPa
        then: shear_strength_m20(tabulated_percentage(pt))
      - when: fck >= 15 MPa
        then: shear_strength_m15(tabulated_percentage(pt))
      - otherwise: unchecked('the table of shear strength starts at M15')
    label: Design shear strength of the concrete
