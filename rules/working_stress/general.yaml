steps:
  limit_state: {is: false, label: The method is limit state}

combinations:
  service:
    source: {topic: load combinations, basis: practice, evidence: secondary}
    rows:
      - {dead: 1, live: 1}
      - {dead: 1, lateral: 1}
      - {dead: 1, live: 1, lateral: 1}
      # Working stress puts no margin on dead load that holds a joint down. These are the limit
      # state's 0.9D + 1.5L and 0.9D + 1.5W, over 1.5. A grillage has factors of its own.
      - {dead: 0.6, live: 1, stability: true, basis: practice,
         elements: [slab_base, gusseted_base, pocket_base, column_splice]}
      - {dead: 0.6, lateral: 1, stability: true, basis: practice,
         elements: [slab_base, gusseted_base, pocket_base, column_splice]}

not_covered:
  - say: Uplift with the dead load reduced, which needs the unfactored cases
    when: not load.combined and (lateral or load.contents_unstated)
