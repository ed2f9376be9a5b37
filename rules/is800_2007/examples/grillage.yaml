# Further examples for the grillage as a whole.

rules:
  grillage.stability:
    examples:
      - {name: Past the kern the base still stands,
         given: {P: 1200 kN, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000, V_y: 0,
                 h: 800, V: 0, M_y: 0, M_x: 2300 kNm},
         status: pass}
      - {name: At the end of the base it overturns,
         given: {P: 1200 kN, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000, V_y: 0,
                 h: 800, V: 0, M_y: 0, M_x: 2400 kNm},
         status: fail}
      - {name: A horizontal force takes it there,
         given: {P: 1200 kN, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000, V_y: 0,
                 h: 800, V: 125 kN, M_y: 0, M_x: 2300 kNm},
         status: fail}
      - {name: Just within the side it stands,
         given: {P: 1200 kN, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000, V_y: 0,
                 h: 800, V: 0, M_y: 1750 kNm, M_x: 0},
         status: pass}
      - {name: At the side it overturns,
         given: {P: 1200 kN, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000, V_y: 0,
                 h: 800, V: 0, M_y: 1800 kNm, M_x: 0},
         status: fail}
      - {name: Net uplift fails,
         given: {P: -100 kN, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000, V_y: 0,
                 h: 800, V: 0, M_y: 0, M_x: 0},
         status: fail}
      - {name: A central load needs no such check,
         given: {P: 1200 kN, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000, V_y: 0,
                 h: 800, V: 0, M_y: 0, M_x: 0},
         status: not_applicable}
