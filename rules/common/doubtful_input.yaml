# Inputs that are allowed, but are more often a slip than meant.

sources:
  likely_slips: {topic: likely slips in the input, basis: practice, evidence: unconfirmed}

parameters:
  least_usual_load_factor:
    is: 1.2
    label: Least load_factor that is taken without a warning
    range: [1, 2]
    source: likely_slips

steps:
  load_factor_is_low:
    is: given(load_factor) and load_factor < least_usual_load_factor
    label: The load_factor is lower than any usual one
  concrete_is_doubtful: {is: false, label: The concrete's grade may be in the old units}
  concrete_is_m100:
    elements: [slab_base, gusseted_base, pocket_base, grillage]
    is: given(stated_concrete) and stated_concrete == 100 MPa
    label: The grade is M100, which is also an old name for M10
  anchor_is_alone:
    elements: [slab_base, gusseted_base]
    is: given(anchors) and anchors.count == 1
    label: There is a single anchor

rules:
  input.doubtful:
    title: The input is of a usual kind
    source: likely_slips
    advice: true
    when: load_factor_is_low or concrete_is_doubtful or concrete_is_m100 or anchor_is_alone
    require: false
    notes:
      - when: load_factor_is_low
        say: Service and factored loads are taken as much the same, since load_factor is
        figure: load_factor
      - when: concrete_is_doubtful or concrete_is_m100
        say: >-
          The concrete is very strong, and old grades were in kgf/cm². Write the M100 of an old
          drawing as M10.
      - when: anchor_is_alone
        say: There is only one anchor. A grid needs every line, as in [-120, 120].
    help: Correct the input, or if it is meant, ignore this warning.
