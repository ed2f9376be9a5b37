# One factor on dead and lateral load together is not the worst of Table 18, which sets 0.9 of the
# dead load against 1.5 of the other. A column then has less compression, and a beam may reverse.
elements: [rc_beam, rc_slab, rc_column, rc_footing, slab_base, gusseted_base]

steps:
  is_converted_lateral:
    is: >
      load.converted
      and (load.includes_wind or load.includes_earthquake or load.contents_unstated)
    label: A load that may hold wind or earthquake was scaled by one factor
  is_true_combination:
    is:
      - when: is_converted_lateral
        then: >
          unchecked('one load_factor can hide uplift under wind or earthquake, so give the
          combinations or the unfactored cases, or say under reactions.includes which cases hold
          them')
      - otherwise: true
    label: The load is a real combination

rules:
  rc.true-combination:
    elements: [rc_beam, rc_slab, rc_column, slab_base, gusseted_base]
    title: No uplift or reversal is hidden by a converted load
    source: table_18
    when: is_converted_lateral
    require: is_true_combination
    at: loads
    help: Give the factored combinations, or the unfactored cases.
