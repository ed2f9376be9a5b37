# Further examples for the grillage as a whole.

rules:
  grillage.stability:
    examples:
      - {name: A factored resultant at the edge of the kern passes,
         given: {P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 M_x: 800 kNm},
         status: pass}
      - {name: Past the kern the forces in the beams are in doubt,
         given: {P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 M_x: 2300 kNm},
         status: unchecked}
      - {name: At the end of the base it overturns,
         given: {P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 M_x: 2400 kNm},
         status: fail}
      - {name: Just within the side it stands,
         given: {P: 1200 kN, M_y: 1750 kNm, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 M_x: 0},
         status: unchecked}
      - {name: At the side it overturns,
         given: {P: 1200 kN, M_y: 1800 kNm, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 M_x: 0},
         status: fail}
      - {name: Net uplift fails,
         given: {P: -100 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 M_x: 0},
         status: fail}
      - {name: A central load needs no such check,
         given: {P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 M_x: 0},
         status: not_applicable}
