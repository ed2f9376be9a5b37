steps:
  limit_state: {is: false, label: The method is limit state}

combinations:
  service:
    source: {topic: load combinations, basis: practice, evidence: secondary}
    rows:
      - {dead: 1, live: 1}
      - {dead: 1, lateral: 1}
      - {dead: 1, live: 1, lateral: 1}
