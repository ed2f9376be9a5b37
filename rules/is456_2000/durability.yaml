# The grade of concrete and the cover that the exposure calls for.

sources:
  table_16: {clause: Table 16, evidence: text}

tables:
  least_grade:
    label: Least grade of reinforced concrete
    key: text
    unit: MPa
    rows: {mild: 20, moderate: 25, severe: 30, very severe: 35, extreme: 40}
    source: {clause: Table 5, evidence: text}
  exposure_cover:
    label: Nominal cover for the exposure
    key: text
    unit: mm
    rows: {mild: 20, moderate: 30, severe: 45, very severe: 50, extreme: 75}
    source: table_16

rules:
  rc.grade:
    title: Grade of the concrete
    source: {clause: Table 5, evidence: text}
    for_each: member
    steps:
      f_ck: member.concrete
      f_ck_min: {is: least_grade(member.exposure), label: Least grade for the exposure}
    formula: f_ck_min
    check: f_ck >= f_ck_min
    at: member.concrete
    help: Use a higher grade of concrete.

  rc.cover:
    title: Cover to the reinforcement
    source: {clause: "26.4", evidence: text}
    for_each: member_cover
    steps:
      c_nom: member.cover
      phi_t: member.link
      phi: member.largest_bar
      small_bars:
        is: given(phi) and phi <= 12 mm
        label: No main bar is over 12 mm
      c_exp:
        is:
          - label: Mild exposure, with small bars
            when: member.exposure == 'mild' and small_bars
            then: exposure_cover(member.exposure) - 5 mm
          - label: Severe or very severe exposure, with M35 or better
            when: >
              (member.exposure == 'severe' or member.exposure == 'very severe')
              and member.concrete >= 35 MPa
            then: exposure_cover(member.exposure) - 5 mm
          - otherwise: exposure_cover(member.exposure)
        label: Cover for durability
        source: table_16
      c_col:
        is: 25 mm if small_bars and member.least_side <= 200 mm else 40 mm
        label: Least cover to a column's main bars
        source: {clause: 26.4.2.1, evidence: text}
      c_min:
        is:
          - when: member.to_main_bars and member.kind == 'column'
            then: max(phi, c_col)
          - when: member.to_main_bars
            then: phi
          - label: A footing
            when: member.kind == 'footing'
            then: max(c_exp, 50 mm)
          - otherwise: c_exp
        label: Least cover
      c:
        is: c_nom + phi_t if member.to_main_bars else c_nom
        label: Cover
    formula: [c_min, c_exp, c_col]
    check: c >= c_min
    help: Increase the cover.
