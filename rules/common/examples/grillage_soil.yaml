# Further examples for a grillage on the soil.

rules:
  grillage.sliding:
    examples:
      - {name: Wind uplift counts in full against 0.9 of the dead load,
         given: {P: 840 kN, load.dead.axial: 1400 kN, soil.friction: 0.4,
                 uplift_may_be_hidden: false, H: 210 kN},
         status: fail, demand: 210.0 kN, capacity: 200.0 kN}
      - {name: "Friction on 0.9 of 1400 kN, over 1.4, holds 300 kN",
         given: {P: 1400 kN, soil.friction: 0.4, uplift_may_be_hidden: false, H: 300 kN},
         status: pass, demand: 300.0 kN, capacity: 360.0 kN}
      - {name: 400 kN slides,
         given: {P: 1400 kN, soil.friction: 0.4, uplift_may_be_hidden: false, H: 400 kN},
         status: fail, demand: 400.0 kN, capacity: 360.0 kN}
      - {name: 360 kN is exactly at the limit,
         given: {P: 1400 kN, soil.friction: 0.4, uplift_may_be_hidden: false, H: 360 kN},
         status: pass, demand: 360.0 kN, capacity: 360.0 kN}
      - {name: No friction is assumed,
         given: {P: 1400 kN, uplift_may_be_hidden: false, H: 10 kN}, status: unchecked}
      - {name: With no horizontal force it does not apply,
         given: {H: 0}, status: not_applicable}
      - {name: "The two shears act together, whatever their signs",
         given: {P: 1400 kN, soil.friction: 0.4, uplift_may_be_hidden: false, load.shear: -300 kN,
                 load.shear_minor: 400 kN},
         status: fail, demand: 500.0 kN, capacity: 360.0 kN}
      - {name: Uplift leaves no friction,
         given: {P: -100 kN, soil.friction: 0.4, uplift_may_be_hidden: false, H: 10 kN},
         status: fail, demand: 10.00 kN, capacity: 0 kN}
      - {name: A scaled wind load cannot pass,
         given: {P: 1400 kN, soil.friction: 0.4, uplift_may_be_hidden: true, H: 10 kN},
         status: unchecked}

  grillage.soil-bearing:
    examples:
      - {name: 1800 kN and a tenth for self-weight pass on 20 m²,
         given: {M_x: 0, M_y: 0, L_s: 4000, B_s: 5000, B_steel: 5000, top.length: 4000,
                 soil.bearing_capacity: 110 kN/m2, P: 1800 kN},
         status: pass, demand: 99.00 kN/m2, capacity: 110.0 kN/m2}
      - {name: 2200 kN overloads the same soil,
         given: {M_x: 0, M_y: 0, L_s: 4000, B_s: 5000, B_steel: 5000, top.length: 4000,
                 soil.bearing_capacity: 110 kN/m2, P: 2200 kN},
         status: fail, demand: 121.0 kN/m2, capacity: 110.0 kN/m2}
      - {name: 2000 kN is exactly at the limit,
         given: {M_x: 0, M_y: 0, L_s: 4000, B_s: 5000, B_steel: 5000, top.length: 4000,
                 soil.bearing_capacity: 110 kN/m2, P: 2000 kN},
         status: pass, demand: 110.0 kN/m2, capacity: 110.0 kN/m2}
      - {name: With no bearing capacity stated it is unchecked,
         given: {M_x: 0, M_y: 0, L_s: 4000, B_s: 5000, B_steel: 5000, top.length: 4000, P: 1800 kN},
         status: unchecked}
      - {name: The area is that of the bottom tier,
         given: {P: 1800 kN, M_x: 0, M_y: 0, top.length: 4000, bottom.length: 5000,
                 bottom.width: 4000, bottom.runs_along: false, soil.bearing_capacity: 150 kN/m2},
         status: pass, demand: 99.00 kN/m2, capacity: 150.0 kN/m2}
      - {name: A footing counts in place of the steel,
         given: {P: 1800 kN, M_x: 0, M_y: 0, top.length: 4000, bottom.length: 5000,
                 bottom.width: 4000, bottom.runs_along: false, soil.bearing_capacity: 150 kN/m2,
                 bottom.depth: 250, footing: given, footing.length: 4300, footing.width: 5300},
         status: pass, demand: 86.88 kN/m2, capacity: 150.0 kN/m2}
      - {name: A footing counts only as far as a beam's depth past the steel,
         given: {P: 1800 kN, M_x: 0, M_y: 0, top.length: 4000, bottom.length: 5000,
                 bottom.width: 4000, bottom.runs_along: false, soil.bearing_capacity: 150 kN/m2,
                 bottom.depth: 250, footing: given, footing.length: 6000, footing.width: 7000},
         status: pass, demand: 80.00 kN/m2, capacity: 150.0 kN/m2}
      - {name: A moment along the top tier raises the pressure by 6e/L,
         given: {P: 1800 kN, M_x: 300 kNm, M_y: 0, top.length: 4000, bottom.length: 5000,
                 bottom.width: 4000, bottom.runs_along: false, soil.bearing_capacity: 150 kN/m2},
         status: pass, demand: 123.8 kN/m2, capacity: 150.0 kN/m2}
      - {name: With three tiers the bottom beams lie along the moment,
         given: {P: 1800 kN, M_x: 300 kNm, M_y: 0, top.length: 5000, bottom.length: 5000,
                 bottom.width: 4000, bottom.runs_along: true, soil.bearing_capacity: 150 kN/m2},
         status: pass, demand: 118.8 kN/m2, capacity: 150.0 kN/m2}
      - {name: A footing adds no lever against the moments,
         given: {P: 1800 kN, M_x: 300 kNm, M_y: 150 kNm, top.length: 4000, bottom.length: 5000,
                 bottom.width: 4000, bottom.runs_along: false, soil.bearing_capacity: 150 kN/m2,
                 bottom.depth: 250, footing: given, footing.length: 4300, footing.width: 5300},
         status: pass, demand: 117.3 kN/m2, capacity: 150.0 kN/m2}
      - {name: A minor moment acts over the other side,
         given: {P: 1800 kN, M_x: 0, M_y: 300 kNm, top.length: 4000, bottom.length: 5000,
                 bottom.width: 4000, bottom.runs_along: false, soil.bearing_capacity: 150 kN/m2},
         status: pass, demand: 118.8 kN/m2, capacity: 150.0 kN/m2}
      - {name: A column's moment can recentre an off-centre load,
         given: {P: 1800 kN, M_y: 0, top.length: 4000, bottom.length: 5000, bottom.width: 4000,
                 bottom.runs_along: false, soil.bearing_capacity: 150 kN/m2,
                 load.column_axials: 800; 1000, columns.positions: 500; 3500,
                 load.moment: -200 kNm},
         status: pass, demand: 107.3 kN/m2, capacity: 150.0 kN/m2}
      - {name: Outside the kern a low pressure is no pass,
         given: {M_x: 250 kNm, M_y: 0, L_s: 4000, B_s: 5000, B_steel: 5000, top.length: 4000,
                 soil.bearing_capacity: 110 kN/m2, P: 300 kN},
         status: unchecked}

  grillage.no-uplift:
    examples:
      - {name: A horizontal force adds its moment,
         given: {L_k: 4000, B_k: 3000, uplift_may_be_hidden: false, P: 1200 kN, P_kern: 1100 kN,
                 V: 100 kN, V_y: 0, h: 800},
         status: fail, demand: 1220 kN, capacity: 1200 kN}
      - {name: A resultant 500 mm off centre lies in the kern of 4 m,
         given: {H: 0, P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 uplift_may_be_hidden: false, M_x: 600 kNm},
         status: pass, demand: 900.0 kN, capacity: 1200 kN}
      - {name: At 750 mm one end lifts,
         given: {H: 0, P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 uplift_may_be_hidden: false, M_x: 900 kNm},
         status: fail, demand: 1350 kN, capacity: 1200 kN}
      - {name: A sixth of the length is exactly the limit,
         given: {H: 0, P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 uplift_may_be_hidden: false, M_x: 800 kNm},
         status: pass, demand: 1200 kN, capacity: 1200 kN}
      - {name: Net uplift fails,
         given: {H: 0, P: -100 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 uplift_may_be_hidden: false, M_x: 0},
         status: fail}
      - {name: Two moments share the kern,
         given: {H: 0, P: 1200 kN, M_y: 250 kNm, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 uplift_may_be_hidden: false, M_x: 500 kNm},
         status: fail, demand: 1250 kN, capacity: 1200 kN}
      - {name: A footing longer than the top beams does not widen the kern,
         given: {H: 0, P: 1200 kN, M_y: 0, L_s: 4500, B_s: 3000, B_steel: 3000, top.length: 4000,
                 uplift_may_be_hidden: false, M_x: 840 kNm},
         status: fail, demand: 1260 kN, capacity: 1200 kN}
      - {name: A wind load scaled by one factor may hide uplift,
         given: {H: 0, P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 M_x: 600 kNm, load.converted: true, load.includes_wind: true,
                 load.includes_earthquake: false, load.contents_unstated: false},
         status: unchecked}
      - {name: So may an earthquake load,
         given: {H: 0, P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 M_x: 600 kNm, load.converted: true, load.includes_wind: false,
                 load.includes_earthquake: true, load.contents_unstated: false},
         status: unchecked}
      - {name: So may an analysis case whose contents are not stated,
         given: {H: 0, P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 M_x: 600 kNm, load.converted: true, load.includes_wind: false,
                 load.includes_earthquake: false, load.contents_unstated: true},
         status: unchecked}
      - {name: A scaled gravity load cannot,
         given: {H: 0, P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 M_x: 600 kNm, load.converted: true, load.includes_wind: false,
                 load.includes_earthquake: false, load.contents_unstated: false},
         status: pass}
      - {name: Nor can a wind combination that is given as such,
         given: {H: 0, P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 M_x: 600 kNm, load.converted: false, load.includes_wind: true,
                 load.includes_earthquake: false, load.contents_unstated: false},
         status: pass}

  grillage.soil-bearing-with-shear:
    examples:
      - {name: 100 kN at 800 mm above the soil adds 10 kN/m²,
         given: {q: 150 kN/m2, P: 1800 kN, P_kern: 0, tiers.depth: 700, L_s: 4000, B_s: 3000,
                 top.length: 4000, B_steel: 3000, soil.bearing_capacity: 170 kN/m2,
                 encasement.cover: 100, V_y: 0, V: 100 kN},
         status: pass, demand: 160.0 kN/m2, capacity: 170.0 kN/m2}
      - {name: 300 kN takes the pressure over its limit,
         given: {q: 150 kN/m2, P: 1800 kN, P_kern: 0, tiers.depth: 700, L_s: 4000, B_s: 3000,
                 top.length: 4000, B_steel: 3000, soil.bearing_capacity: 170 kN/m2,
                 encasement.cover: 100, V_y: 0, V: 300 kN},
         status: fail, demand: 180.0 kN/m2, capacity: 170.0 kN/m2}
      - {name: 200 kN is exactly at the limit,
         given: {q: 150 kN/m2, P: 1800 kN, P_kern: 0, tiers.depth: 700, L_s: 4000, B_s: 3000,
                 top.length: 4000, B_steel: 3000, soil.bearing_capacity: 170 kN/m2,
                 encasement.cover: 100, V_y: 0, V: 200 kN},
         status: pass, demand: 170.0 kN/m2, capacity: 170.0 kN/m2}
      - {name: A shear across acts over the width,
         given: {q: 150 kN/m2, P: 1800 kN, P_kern: 0, tiers.depth: 700, L_s: 4000, B_s: 3000,
                 top.length: 4000, B_steel: 3000, soil.bearing_capacity: 170 kN/m2, V_y: 90 kN,
                 V: 0},
         status: pass, demand: 160.5 kN/m2, capacity: 170.0 kN/m2}
      - {name: "Where the lever lifts part of the base, a low pressure is no pass",
         given: {q: 150 kN/m2, P: 1800 kN, P_kern: 1750 kN, tiers.depth: 700, L_s: 4000,
                 B_s: 3000, top.length: 4000, B_steel: 3000, soil.bearing_capacity: 170 kN/m2,
                 V_y: 90 kN, V: 0},
         status: unchecked}
      - {name: With no shear it does not apply,
         given: {H: 0},
         status: not_applicable}

  grillage.overturning:
    examples:
      - {name: Wind that lifts 500 of 700 kN leaves too little in hand,
         given: {L_k: 4000, B_k: 3000, uplift_may_be_hidden: false, P: 200 kN, P_kH: 0, M_xH: 0,
                 M_yH: 0, load.dead.axial: 700 kN},
         status: fail, demand: 700.0 kN, capacity: 630.0 kN}
      - {name: 0.9 of 700 kN holds 1.4 times 600 kN·m about the end,
         given: {L_k: 4000, B_k: 3000, uplift_may_be_hidden: false, P: 700 kN, P_kH: 2000 kN,
                 M_x: 600 kNm, V: 0, M_y: 0, V_y: 0},
         status: pass, demand: 420.0 kN, capacity: 630.0 kN}
      - {name: 900 kN·m is exactly at the limit,
         given: {L_k: 4000, B_k: 3000, uplift_may_be_hidden: false, P: 700 kN, P_kH: 2000 kN,
                 M_x: 900 kNm, V: 0, M_y: 0, V_y: 0},
         status: pass, demand: 630.0 kN, capacity: 630.0 kN}
      - {name: A horizontal force adds its moment,
         given: {L_k: 4000, B_k: 3000, uplift_may_be_hidden: false, P: 700 kN, P_kH: 2000 kN,
                 M_x: 900 kNm, V: 125 kN, h: 800, M_y: 0, V_y: 0},
         status: fail, demand: 700.0 kN, capacity: 630.0 kN}
      - {name: "Across, the lever is half the width",
         given: {L_k: 4000, B_k: 3000, uplift_may_be_hidden: false, P: 700 kN, P_kH: 2000 kN,
                 M_x: 0, V: 0, M_y: 670 kNm, V_y: 100 kN, h: 800},
         status: fail, demand: 700.0 kN, capacity: 630.0 kN}
      - {name: Net uplift fails,
         given: {L_k: 4000, B_k: 3000, uplift_may_be_hidden: false, P: -10 kN, P_kH: 0, M_xH: 0,
                 M_yH: 0},
         status: fail}
      - {name: A scaled wind load cannot pass,
         given: {L_k: 4000, B_k: 3000, uplift_may_be_hidden: true, P: 700 kN, P_kH: 2000 kN,
                 M_xH: 600 kNm, M_yH: 0},
         status: unchecked}
      - {name: A central load overturns nothing,
         given: {P: 700 kN, P_kH: 0},
         status: not_applicable}
