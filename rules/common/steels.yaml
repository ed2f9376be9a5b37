# The strengths of parts that have steels of their own, or have corroded. The plate and the column
# each yield at their own stress. Joints and fittings take the weakest steel of the element.
# A yield stress goes by the thickness that was rolled, so corrosion never raises it.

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
  plate_yield:
    of: t
    is: steel_yield(plate_steel.grade, plate_steel.fy, t + default(loss.plate, 0))
    label: Yield stress of the plate's steel
  column_yield:
    of: t
    is: steel_yield(column_steel.grade, column_steel.fy, t + default(loss.column, 0))
    label: Yield stress of the column's steel
  upper_column_yield:
    of: t
    is: steel_yield(upper_steel.grade, upper_steel.fy, t + default(loss.upper, 0))
    label: Yield stress of the upper column's steel
  weakest_yield:
    of: t
    is: >
      min(steel_yield(plate_steel.grade, plate_steel.fy, t),
          steel_yield(column_steel.grade, column_steel.fy, t),
          steel_yield(upper_steel.grade, upper_steel.fy, t),
          steel_yield(fitting_steel.grade, fitting_steel.fy, t))
    label: Least yield stress of the element's steels

steps:
  steels_differ:
    is: default(steels.differ, false)
    label: A column or the plate has a steel of its own
  steel_varies:
    is: steels_differ or given(loss.greatest)
    label: The parts differ in their steel, or have corroded
  weakest_ultimate:
    is: >
      min(steel_ultimate(plate_steel.grade, plate_steel.fu),
          steel_ultimate(column_steel.grade, column_steel.fu),
          steel_ultimate(upper_steel.grade, upper_steel.fu),
          steel_ultimate(fitting_steel.grade, fitting_steel.fu))
    symbol: f_umin
    label: Least ultimate stress of the element's steels
