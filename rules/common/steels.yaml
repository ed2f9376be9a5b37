# The strengths of a part that has a steel of its own.

formulas:
  steel_yield:
    of: [grade, fy, t]
    is:
      - when: not given(grade)
        then: fy
      - when: t < 20 mm
        then: fy_under_20(grade)
      - when: t <= 40 mm
        then: fy_20_to_40(grade)
      - otherwise: fy_over_40(grade)
    label: Yield stress of a steel that was rolled t thick
  steel_ultimate:
    of: [grade, fu]
    is: fu_of_grade(grade) if given(grade) else fu
    label: Ultimate stress of a steel
