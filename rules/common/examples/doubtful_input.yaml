# Examples for the warning on doubtful input.

rules:
  input.doubtful:
    examples:
      - {name: A load_factor of 1 is doubtful,
         given: {load_factor: 1},
         status: warning}
      - {name: So is 1.19,
         given: {load_factor: 1.19},
         status: warning}
      - {name: 1.2 is not,
         given: {load_factor: 1.2},
         status: not_applicable}
      - {name: A single anchor is doubtful,
         given: {anchors: given, anchors.count: 1},
         status: warning}
      - {name: Two are not,
         given: {anchors: given, anchors.count: 2},
         status: not_applicable}
      - {name: A column splice has no anchors, element: column_splice,
         status: not_applicable}
      - {name: A grillage has no anchors, element: grillage,
         status: not_applicable}
      - {name: A pocket base has no anchors, element: pocket_base,
         status: not_applicable}
      - {name: M61 is doubtful before 2007, codes: [is800_1962, is800_1984],
         given: {pedestal.concrete: 61 MPa},
         status: warning}
      - {name: M60 is not, codes: [is800_1962, is800_1984],
         given: {pedestal.concrete: 60 MPa},
         status: not_applicable}
      - {name: Nor is M80 in 2007, codes: [is800_2007, is800_2007_wsm],
         given: {pedestal.concrete: 80 MPa},
         status: not_applicable}
      - {name: A grillage's encasement counts, element: grillage, codes: [is800_1984],
         given: {encasement.concrete: 80 MPa},
         status: warning}
      - {name: M100 is doubtful in every edition,
         given: {pedestal.concrete: 100 MPa},
         status: warning}
