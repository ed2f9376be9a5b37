# On a base, the anchor and friction rules are left unchecked instead.
elements: [pocket_base, grillage, column_splice]

rules:
  combination.hidden-uplift:
    title: No uplift is hidden by a converted load
    source: {topic: stability against uplift, evidence: secondary}
    when: uplift_may_be_hidden
    require: true_combination
    at: loads
    help: Give the combinations, or the unfactored cases.
