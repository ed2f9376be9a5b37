# Further examples for the grillage as a whole.

rules:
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
      - {name: A resultant 500 mm off centre lies in the kern of 4 m,
         given: {P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 uplift_may_be_hidden: false, M_x: 600 kNm},
         status: pass, demand: 900.0 kN, capacity: 1200 kN}
      - {name: At 750 mm one end lifts,
         given: {P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 uplift_may_be_hidden: false, M_x: 900 kNm},
         status: fail, demand: 1350 kN, capacity: 1200 kN}
      - {name: A sixth of the length is exactly the limit,
         given: {P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 uplift_may_be_hidden: false, M_x: 800 kNm},
         status: pass, demand: 1200 kN, capacity: 1200 kN}
      - {name: Net uplift fails,
         given: {P: -100 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 uplift_may_be_hidden: false, M_x: 0},
         status: fail}
      - {name: Two moments share the kern,
         given: {P: 1200 kN, M_y: 250 kNm, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 uplift_may_be_hidden: false, M_x: 500 kNm},
         status: fail, demand: 1250 kN, capacity: 1200 kN}
      - {name: A footing longer than the top beams does not widen the kern,
         given: {P: 1200 kN, M_y: 0, L_s: 4500, B_s: 3000, B_steel: 3000, top.length: 4000,
                 uplift_may_be_hidden: false, M_x: 840 kNm},
         status: fail, demand: 1260 kN, capacity: 1200 kN}
      - {name: A wind load scaled by one factor may hide uplift,
         given: {P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 M_x: 600 kNm, load.converted: true, load.includes_wind: true,
                 load.includes_earthquake: false, load.contents_unstated: false},
         status: unchecked}
      - {name: So may an earthquake load,
         given: {P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 M_x: 600 kNm, load.converted: true, load.includes_wind: false,
                 load.includes_earthquake: true, load.contents_unstated: false},
         status: unchecked}
      - {name: So may an analysis case whose contents are not stated,
         given: {P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 M_x: 600 kNm, load.converted: true, load.includes_wind: false,
                 load.includes_earthquake: false, load.contents_unstated: true},
         status: unchecked}
      - {name: A scaled gravity load cannot,
         given: {P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 M_x: 600 kNm, load.converted: true, load.includes_wind: false,
                 load.includes_earthquake: false, load.contents_unstated: false},
         status: pass}
      - {name: Nor can a wind combination that is given as such,
         given: {P: 1200 kN, M_y: 0, L_s: 4000, B_s: 3000, B_steel: 3000, top.length: 4000,
                 M_x: 600 kNm, load.converted: false, load.includes_wind: true,
                 load.includes_earthquake: false, load.contents_unstated: false},
         status: pass}

  grillage.column-uplift:
    examples:
      - {name: A column that pulls on the beams is unchecked,
         given: {tier.is_top: true, seat.axial: -50 kN}, status: unchecked}
      - {name: A column in compression needs no holding down,
         given: {tier.is_top: true, seat.axial: 50 kN}, status: not_applicable}
      - {name: Only the top tier bears columns,
         given: {tier.is_top: false, seat.axial: -50 kN}, status: not_applicable}

  grillage.sliding:
    examples:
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

  grillage.soil-bearing-with-shear:
    examples:
      - {name: 100 kN at 800 mm above the soil adds 10 kN/m²,
         given: {q: 150 kN/m2, V_y: 0, tiers.depth: 700, encasement.cover: 100, L_s: 4000,
                 B_s: 3000, soil.bearing_capacity: 170 kN/m2, V: 100 kN},
         status: pass, demand: 160.0 kN/m2, capacity: 170.0 kN/m2}
      - {name: 300 kN takes the pressure over its limit,
         given: {q: 150 kN/m2, V_y: 0, tiers.depth: 700, encasement.cover: 100, L_s: 4000,
                 B_s: 3000, soil.bearing_capacity: 170 kN/m2, V: 300 kN},
         status: warning, demand: 180.0 kN/m2, capacity: 170.0 kN/m2}
      - {name: 200 kN is exactly at the limit,
         given: {q: 150 kN/m2, V_y: 0, tiers.depth: 700, encasement.cover: 100, L_s: 4000,
                 B_s: 3000, soil.bearing_capacity: 170 kN/m2, V: 200 kN},
         status: pass, demand: 170.0 kN/m2, capacity: 170.0 kN/m2}
      - {name: A shear across acts over the width,
         given: {q: 150 kN/m2, V_y: 90 kN, tiers.depth: 700, L_s: 4000, B_s: 3000,
                 soil.bearing_capacity: 170 kN/m2, V: 0},
         status: pass, demand: 160.5 kN/m2, capacity: 170.0 kN/m2}
      - {name: With no shear it does not apply,
         given: {H: 0}, status: not_applicable}

  grillage.plate-bearing:
    examples:
      - {name: 1800 kN on half a square metre is within the stated 4 MPa,
         given: {tier.is_top: true, seat.length: 625, seat.width: 800,
                 pedestal.permissible_bearing: 4 MPa, seat.axial: 1800 kN},
         status: pass, demand: 3.600 MPa, capacity: 4.000 MPa}
      - {name: 2200 kN is not,
         given: {tier.is_top: true, seat.length: 625, seat.width: 800,
                 pedestal.permissible_bearing: 4 MPa, seat.axial: 2200 kN},
         status: fail, demand: 4.400 MPa, capacity: 4.000 MPa}
      - {name: 2000 kN is exactly at the limit,
         given: {tier.is_top: true, seat.length: 625, seat.width: 800,
                 pedestal.permissible_bearing: 4 MPa, seat.axial: 2000 kN},
         status: pass, demand: 4.000 MPa, capacity: 4.000 MPa}
      - {name: With no stated stress it does not apply,
         given: {tier.is_top: true}, status: not_applicable}
      - {name: A lower tier has no plate,
         given: {tier.is_top: false, pedestal.permissible_bearing: 4 MPa}, status: not_applicable}

  grillage.plate-bearing-peak:
    examples:
      - {name: "80 kN·m adds 1.2 MPa to a mean of 2.4, within the stated 4",
         given: {tier.is_top: true, seat.length: 625, seat.width: 800,
                 pedestal.permissible_bearing: 4 MPa, seat.axial: 1200 kN, seat.moment: 0,
                 seat.moment_minor: 80 kNm},
         status: pass, demand: 1.200 MPa, capacity: 1.600 MPa}
      - {name: 120 kN·m adds too much,
         given: {tier.is_top: true, seat.length: 625, seat.width: 800,
                 pedestal.permissible_bearing: 4 MPa, seat.axial: 1200 kN, seat.moment: 0,
                 seat.moment_minor: 120 kNm},
         status: fail, demand: 1.800 MPa, capacity: 1.600 MPa}
      - {name: 106.7 kN·m is exactly at the limit,
         given: {tier.is_top: true, seat.length: 625, seat.width: 800,
                 pedestal.permissible_bearing: 4 MPa, seat.axial: 1200 kN, seat.moment: 0,
                 seat.moment_minor: 106.6666667 kNm},
         status: pass, demand: 1.600 MPa, capacity: 1.600 MPa}
      - {name: Both moments press one corner,
         given: {tier.is_top: true, seat.length: 625, seat.width: 800,
                 pedestal.permissible_bearing: 4 MPa, seat.axial: 1200 kN, seat.moment: -50 kNm,
                 seat.moment_minor: 40 kNm},
         status: pass, demand: 1.560 MPa, capacity: 1.600 MPa}
      - {name: With no moment it does not apply,
         given: {tier.is_top: true, seat.length: 625, seat.width: 800,
                 pedestal.permissible_bearing: 4 MPa, seat.axial: 1200 kN, seat.moment: 0,
                 seat.moment_minor: 0},
         status: not_applicable}
      - {name: Nor with no stated stress,
         given: {tier.is_top: true, P_plate: 100 kN}, status: not_applicable}
      - {name: A lower tier has no plate,
         given: {tier.is_top: false, pedestal.permissible_bearing: 4 MPa, P_plate: 100 kN},
         status: not_applicable}

  grillage.plate-contact:
    examples:
      - {name: A load 80 mm off the centre of a 600 mm plate keeps it in bearing,
         given: {tier.is_top: true, seat.length: 600, seat.width: 800, seat.axial: 1000 kN,
                 seat.moment_minor: 0, seat.moment: 80 kNm},
         status: pass, demand: 800.0 kN, capacity: 1000 kN}
      - {name: At 150 mm one end of the plate lifts,
         given: {tier.is_top: true, seat.length: 600, seat.width: 800, seat.axial: 1000 kN,
                 seat.moment_minor: 0, seat.moment: 150 kNm},
         status: warning, demand: 1500 kN, capacity: 1000 kN}
      - {name: 100 mm is exactly the limit,
         given: {tier.is_top: true, seat.length: 600, seat.width: 800, seat.axial: 1000 kN,
                 seat.moment_minor: 0, seat.moment: 100 kNm},
         status: pass, demand: 1000 kN, capacity: 1000 kN}
      - {name: With no moment it does not apply,
         given: {tier.is_top: true, seat.length: 600, seat.width: 800, seat.axial: 1000 kN,
                 seat.moment_minor: 0, seat.moment: 0},
         status: not_applicable}
      - {name: A lower tier has no plate,
         given: {tier.is_top: false, P_plate: 100 kN}, status: not_applicable}

  grillage.fit:
    examples:
      - {name: A plate that just reaches the outer webs fits,
         given: {tier.is_top: true, tier.width: 800, tier.flange_width: 180, seat.width: 620},
         status: pass}
      - {name: A narrower plate misses them,
         given: {tier.is_top: true, tier.width: 800, tier.flange_width: 180, seat.width: 600},
         status: fail}
      - {name: A tier as long as the one below is wide fits,
         given: {tier.is_top: false, tier.width: 4300, tier.length: 4000, tier.flange_width: 125,
                 seat.width: 4300, seat.length: 800},
         status: pass}
      - {name: A shorter tier misses the outer beams below,
         given: {tier.is_top: false, tier.width: 4300, tier.length: 4000, tier.flange_width: 125,
                 seat.width: 4250, seat.length: 800},
         status: fail}
      - {name: A tier wider than the beams below are long overhangs them,
         given: {tier.is_top: false, tier.width: 4300, tier.length: 4000, tier.flange_width: 125,
                 seat.width: 4300, seat.length: 4100},
         status: fail}

  grillage.support-length:
    examples:
      - {name: "Each lower beam bears its share of the gaps, so 6.2 m of them serve 6.4 m",
         given: {columns.count: 2, tier.number: 2, top.length: 6400, n: 12, B: 125, W: 6200},
         status: pass}
      - {name: "Over 5 m of them, the ends of the top beams are cantilevers",
         given: {columns.count: 2, tier.number: 2, top.length: 6400, n: 12, B: 125, W: 5000},
         status: unchecked}
      - {name: One beam bears only its own width,
         given: {columns.count: 2, tier.number: 2, top.length: 6400, n: 1, B: 125, W: 125},
         status: unchecked}
      - {name: Under one column an overhang only lessens the moments,
         given: {columns.count: 1, tier.number: 2, top.length: 6400, n: 12, B: 125},
         status: not_applicable}
      - {name: It is asked only of the second tier,
         given: {columns.count: 2, tier.number: 3, top.length: 6400, n: 12, B: 125},
         status: not_applicable}

  grillage.flange-gap:
    examples:
      - {name: Three 180 mm flanges in 800 mm leave 130,
         given: {n: 3, B: 180, W: 800},
         status: pass, demand: 75.00 mm, capacity: 130.0 mm}
      - {name: In 650 mm they leave only 55,
         given: {n: 3, B: 180, W: 650},
         status: fail, demand: 75.00 mm, capacity: 55.00 mm}
      - {name: In 690 mm they leave exactly 75,
         given: {n: 3, B: 180, W: 690},
         status: pass, demand: 75.00 mm, capacity: 75.00 mm}
      - {name: A single beam has no gap,
         given: {n: 1}, status: not_applicable}
      - {name: Two beams have one gap,
         given: {n: 2, B: 180, W: 440},
         status: pass, demand: 75.00 mm, capacity: 80.00 mm}

  grillage.footing-cover:
    examples:
      - {name: A 4.5 m footing leaves 150 mm round 4.2 m beams,
         given: {footing: given, footing.length: 4600, L_steel: 4100, B_steel: 4200,
                 top.length: 4200, footing.width: 4500},
         status: pass, demand: 100.0 mm, capacity: 150.0 mm}
      - {name: One of 4.3 m leaves only 50,
         given: {footing: given, footing.length: 4600, L_steel: 4100, B_steel: 4200,
                 top.length: 4200, footing.width: 4300},
         status: warning, demand: 100.0 mm, capacity: 50.00 mm}
      - {name: One of 4.4 m leaves exactly 100,
         given: {footing: given, footing.length: 4600, L_steel: 4100, B_steel: 4200,
                 top.length: 4200, footing.width: 4400},
         status: pass, demand: 100.0 mm, capacity: 100.0 mm}
      - {name: The top beams need cover at their ends too,
         given: {footing: given, footing.length: 4300, L_steel: 4100, B_steel: 4200,
                 top.length: 4200, footing.width: 4500},
         status: warning, demand: 100.0 mm, capacity: 50.00 mm}
      - {name: With no footing given it does not apply, status: not_applicable}

  grillage.cover:
    examples:
      - {name: 150 mm of cover passes,
         given: {encasement.cover: 150},
         status: pass, demand: 100.0 mm, capacity: 150.0 mm}
      - {name: 75 mm fails,
         given: {encasement.cover: 75},
         status: fail, demand: 100.0 mm, capacity: 75.00 mm}
      - {name: 100 mm is exactly enough,
         given: {encasement.cover: 100},
         status: pass, demand: 100.0 mm, capacity: 100.0 mm}
      - {name: With no cover given it is unchecked, status: unchecked}

  grillage.concrete-grade:
    examples:
      - {name: M20 passes,
         given: {encasement.concrete: 20 MPa},
         status: pass, demand: 15.00 MPa, capacity: 20.00 MPa}
      - {name: M10 fails,
         given: {encasement.concrete: 10 MPa},
         status: fail, demand: 15.00 MPa, capacity: 10.00 MPa}
      - {name: M15 is exactly enough,
         given: {encasement.concrete: 15 MPa},
         status: pass, demand: 15.00 MPa, capacity: 15.00 MPa}

  grillage.aggregate:
    examples:
      - {name: 6 mm aggregate passes,
         given: {encasement.aggregate: 6},
         status: pass, demand: 6.000 mm, capacity: 10.00 mm}
      - {name: 20 mm fails,
         given: {encasement.aggregate: 20},
         status: fail, demand: 20.00 mm, capacity: 10.00 mm}
      - {name: 10 mm is exactly the limit,
         given: {encasement.aggregate: 10},
         status: pass, demand: 10.00 mm, capacity: 10.00 mm}

  grillage.unpainted:
    examples:
      - {name: Bare steel passes,
         given: {encasement.painted: false}, status: pass}
      - {name: Painted steel fails,
         given: {encasement.painted: true}, status: fail}
      - {name: Steel is not assumed to be bare, status: unchecked}

  grillage.separators:
    examples:
      - {name: Beams with separators pass,
         given: {separators: true}, status: pass}
      - {name: Beams without them fail,
         given: {separators: false}, status: fail}
      - {name: Separators are not assumed, status: unchecked}
