rules:
  rc.true-combination:
    examples:
      - {name: A wind load scaled by one factor may hide an uplift,
         given: {load.converted: true, load.includes_wind: true}, status: unchecked}
      - {name: A real combination does not,
         given: {load.converted: false, load.includes_wind: true}, status: not_applicable}
      - {name: Nor does gravity alone,
         given: {load.converted: true, load.includes_wind: false, load.includes_earthquake: false,
                 load.contents_unstated: false},
         status: not_applicable}
