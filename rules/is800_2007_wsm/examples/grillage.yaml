# Further examples for the grillage as a whole.

rules:
  grillage.stability:
    examples:
      - {name: Section 11 has no factored loads,
         given: {P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 M_x: 2400 kNm},
         status: not_applicable}
