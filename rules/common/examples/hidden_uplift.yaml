rules:
  combination.hidden-uplift:
    examples:
      - {name: A wind load scaled by one factor may hide an uplift,
         given: {uplift_may_be_hidden: true}, status: unchecked}
      - {name: A real combination does not,
         given: {uplift_may_be_hidden: false}, status: not_applicable}
