# Further examples for the fit of a grillage's tiers, and their encasement.

rules:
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

  grillage.max-gap:
    examples:
      - {name: Seven beams in 3.4 m are close enough,
         given: {tier.is_bottom: true, D: 300, B: 140, n: 7, W: 3380},
         status: pass, demand: 400.0 mm, capacity: 600.0 mm}
      - {name: Two beams leave a gap of twice their depth,
         given: {tier.is_bottom: true, D: 300, B: 140, n: 2, W: 880},
         status: pass, demand: 600.0 mm, capacity: 600.0 mm}
      - {name: Four beams in 3.4 m are too far apart,
         given: {tier.is_bottom: true, D: 300, B: 140, n: 4, W: 3410},
         status: fail, demand: 950.0 mm, capacity: 600.0 mm}
      - {name: One beam has no gap,
         given: {tier.is_bottom: true, D: 300, B: 140, n: 1},
         status: not_applicable}
      - {name: No soil presses between the beams of an upper tier,
         given: {tier.is_bottom: false, n: 4},
         status: not_applicable}
