# Examples for the soil under a footing, and for its stability.

rules:
  footing.soil-bearing:
    examples:
      - {name: "Within the kern, both moments add to the mean pressure",
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.stability: false,
                 footing.soil.net: false, footing.soil.bearing_capacity: 200 kN/m2, P_stem: 500 kN,
                 M_x_soil: -90 kNm, M_y_soil: 40 kNm},
         status: pass, demand: 150.0 kN/m2, capacity: 200.0 kN/m2}
      - {name: "With one end lifted, the pressure is a triangle",
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.stability: false,
                 footing.soil.net: false, footing.soil.bearing_capacity: 200 kN/m2, P_stem: 500 kN,
                 M_x_soil: 480 kNm, M_y_soil: 0 kNm},
         status: fail, demand: 285.7 kN/m2, capacity: 200.0 kN/m2}
      - {name: 1100 kN and the weight are exactly at the limit,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.stability: false,
                 footing.soil.net: false, footing.soil.bearing_capacity: 200 kN/m2, P_stem: 1100 kN,
                 M_x_soil: 0 kNm, M_y_soil: 0 kNm},
         status: pass, demand: 200.0 kN/m2, capacity: 200.0 kN/m2}
      - {name: "Near a corner, the pressure is a pyramid",
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.stability: false,
                 footing.soil.net: false, footing.soil.bearing_capacity: 200 kN/m2, P_stem: 100 kN,
                 M_x_soil: 200 kNm, M_y_soil: -140 kNm},
         status: fail, demand: 500.0 kN/m2, capacity: 200.0 kN/m2}
      - {name: A pad that tips fails,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.stability: false,
                 footing.soil.net: false, footing.soil.bearing_capacity: 200 kN/m2, P_stem: 100 kN,
                 M_x_soil: 301 kNm, M_y_soil: 0 kNm},
         status: fail}
      - {name: A row that is only for stability is left out,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.stability: true,
                 footing.soil.net: false, footing.soil.bearing_capacity: 200 kN/m2, P_stem: 1500 kN,
                 M_x_soil: 0 kNm, M_y_soil: 0 kNm},
         status: not_applicable}
      - {name: "The pad, fill and pedestal weigh, and shears act at the top of the pedestal",
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, h_stem: 1000,
                 h_fill: 800, footing.own_weight: true, load.stability: false,
                 footing.soil.net: false, footing.soil.bearing_capacity: 200 kN/m2, P_stem: 100 kN,
                 M_x_stem: 10 kNm, H_x_stem: 10 kN, M_y_stem: -5 kNm, H_y_stem: 6 kN},
         status: pass, demand: 54.32 kN/m2, capacity: 200.0 kN/m2}
      - {name: "A net capacity gains the soil displaced, and own weight may be left out",
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, h_stem: 1000,
                 h_fill: 800, footing.own_weight: false, load.stability: false,
                 footing.soil.net: true, footing.soil.bearing_capacity: 200 kN/m2, P_stem: 100 kN,
                 M_x_stem: 10 kNm, H_x_stem: 10 kN, M_y_stem: -5 kNm, H_y_stem: 6 kN,
                 footing.soil.unit_weight: 20 kN/m3},
         status: pass, demand: 42.36 kN/m2, capacity: 226.0 kN/m2}
      - {name: With no capacity stated it is unchecked,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.stability: false,
                 footing.soil.net: false, P_stem: 500 kN, M_x_soil: 0 kNm, M_y_soil: 0 kNm},
         status: unchecked}
      - {name: A stated increase counts under wind,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.stability: false,
                 footing.soil.net: false, footing.soil.bearing_capacity: 200 kN/m2,
                 footing.soil.wind_increase: 1.25, P_stem: 1220 kN, M_x_soil: 0 kNm,
                 M_y_soil: 0 kNm, load.includes_wind: true, load.includes_earthquake: false},
         status: pass, demand: 220.0 kN/m2, capacity: 250.0 kN/m2}
      - {name: And under an earthquake,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.stability: false,
                 footing.soil.net: false, footing.soil.bearing_capacity: 200 kN/m2,
                 footing.soil.wind_increase: 1.25, P_stem: 1220 kN, M_x_soil: 0 kNm,
                 M_y_soil: 0 kNm, load.includes_wind: false, load.includes_earthquake: true},
         status: pass, capacity: 250.0 kN/m2}
      - {name: It does not count under other loads,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.stability: false,
                 footing.soil.net: false, footing.soil.bearing_capacity: 200 kN/m2,
                 footing.soil.wind_increase: 1.25, P_stem: 1220 kN, M_x_soil: 0 kNm,
                 M_y_soil: 0 kNm, load.includes_wind: false, load.includes_earthquake: false},
         status: fail, capacity: 200.0 kN/m2}
      - {name: There is none unless it is stated,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.stability: false,
                 footing.soil.net: false, footing.soil.bearing_capacity: 200 kN/m2, P_stem: 1220 kN,
                 M_x_soil: 0 kNm, M_y_soil: 0 kNm, load.includes_wind: true,
                 load.includes_earthquake: false},
         status: fail, capacity: 200.0 kN/m2}

  footing.equilibrium:
    examples:
      - {name: A resultant just inside a corner holds,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.combined: false,
                 load.converted: false, P_stem: 10 kN, M_x_soil: -149 kNm, M_y_soil: 99 kNm},
         status: pass}
      - {name: "With 0.9 of the weight, one on the end tips the pad",
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.combined: false,
                 load.converted: false, P_stem: 10 kN, M_x_soil: 150 kNm, M_y_soil: 0 kNm},
         status: fail}
      - {name: So does one on the side,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.combined: false,
                 load.converted: false, P_stem: 10 kN, M_x_soil: 0 kNm, M_y_soil: -100 kNm},
         status: fail}
      - {name: A net uplift fails,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.combined: false,
                 load.converted: false, P_stem: -91 kN, M_x_soil: 0 kNm, M_y_soil: 0 kNm},
         status: fail}
      - {name: A combination's own dead factor is on the weight,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.combined: true,
                 load.converted: false, P_stem: -140 kN, M_x_soil: 0 kNm, M_y_soil: 0 kNm,
                 load.dead_factor: 1.5},
         status: pass}
      - {name: A converted gravity load can pass,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.combined: false,
                 load.converted: true, P_stem: 500 kN, M_x_soil: 0 kNm, M_y_soil: 0 kNm,
                 load.includes_wind: false, load.includes_earthquake: false,
                 load.contents_unstated: false},
         status: pass}
      - {name: A converted load with wind cannot,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.combined: false,
                 load.converted: true, P_stem: 500 kN, M_x_soil: 0 kNm, M_y_soil: 0 kNm,
                 load.includes_wind: true, load.includes_earthquake: false,
                 load.contents_unstated: false},
         status: unchecked}
      - {name: A converted load with earthquake cannot,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.combined: false,
                 load.converted: true, P_stem: 500 kN, M_x_soil: 0 kNm, M_y_soil: 0 kNm,
                 load.includes_wind: false, load.includes_earthquake: true,
                 load.contents_unstated: false},
         status: unchecked}
      - {name: A converted load with unstated contents cannot,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.combined: false,
                 load.converted: true, P_stem: 500 kN, M_x_soil: 0 kNm, M_y_soil: 0 kNm,
                 load.includes_wind: false, load.includes_earthquake: false,
                 load.contents_unstated: true},
         status: unchecked}
      - {name: A wind load given as factored can,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.combined: false,
                 load.converted: false, P_stem: 500 kN, M_x_soil: 0 kNm, M_y_soil: 0 kNm,
                 load.includes_wind: true, load.includes_earthquake: false,
                 load.contents_unstated: false},
         status: pass}

  footing.overturning:
    examples:
      - {name: A ready-made load has its compression as dead and its moment as imposed,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.combined: false,
                 load.converted: false, overhang.along: true, P_stem: 300 kN, M_x_soil: -200 kNm,
                 M_y_soil: 0 kNm},
         status: pass, demand: 280.0 kNm, capacity: 540.0 kNm}
      - {name: Across the pad the lever is shorter,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.combined: false,
                 load.converted: false, overhang.along: false, P_stem: 300 kN, M_x_soil: 0 kNm,
                 M_y_soil: 300 kNm},
         status: fail, demand: 420.0 kNm, capacity: 360.0 kNm}
      - {name: 405 kNm is exactly at the limit,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.combined: false,
                 load.converted: false, overhang.along: true, P_stem: 320 kN, M_x_soil: 405 kNm,
                 M_y_soil: 0 kNm},
         status: pass, demand: 567.0 kNm, capacity: 567.0 kNm}
      - {name: With no moment this way it does not apply,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.combined: false,
                 load.converted: false, overhang.along: true, P_stem: 300 kN, M_x_soil: 0 kNm,
                 M_y_soil: 50 kNm},
         status: not_applicable}
      - {name: A converted wind load cannot pass,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.combined: false,
                 load.converted: true, overhang.along: true, P_stem: 300 kN, M_x_soil: 200 kNm,
                 M_y_soil: 0 kNm, load.includes_wind: true},
         status: unchecked}
      - {name: "Wind uplift overturns, and live compression does not help",
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.combined: true,
                 load.converted: false, overhang.along: true, h_stem: 1000, load.dead.axial: 200 kN,
                 load.live.axial: 80 kN, M_x_dead: 10 kNm, H_x_dead: 4 kN, M_y_dead: -6 kNm,
                 H_y_dead: -2 kN, P_stem: 250 kN, M_x_soil: -60 kNm, M_y_soil: 0 kNm},
         status: pass, demand: 188.6 kNm, capacity: 405.0 kNm}
      - {name: Moments that cancel count by their sizes,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.combined: true,
                 load.converted: false, overhang.along: false, h_stem: 1000,
                 load.dead.axial: 200 kN, load.live.axial: 80 kN, M_x_dead: 10 kNm, H_x_dead: 4 kN,
                 M_y_dead: -6 kNm, H_y_dead: -2 kN, P_stem: 280 kN, M_x_soil: 0 kNm,
                 M_y_soil: 0 kNm},
         status: pass, demand: 23.40 kNm, capacity: 270.0 kNm}
      # The uplift adds 1.4 × 50 × 1.5 = 105 kN·m, about either edge.
      - {name: A dead moment that opposes the wind does not tip the pad with it,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.combined: true,
                 load.converted: false, overhang.along: true, load.dead.axial: 200 kN,
                 load.live.axial: 0 kN, P_stem: 150 kN, M_dead: 100 kNm, M_x_soil: -100 kNm},
         status: pass, demand: 385.0 kNm, capacity: 405.0 kNm}
      - {name: It may tip the pad about the other edge,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.combined: true,
                 load.converted: false, overhang.along: true, load.dead.axial: 200 kN,
                 load.live.axial: 0 kN, P_stem: 150 kN, M_dead: -260 kNm, M_x_soil: -200 kNm},
         status: fail, demand: 417.0 kNm, capacity: 405.0 kNm}
      - {name: Moments of one sense add,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, W_pad: 100 kN, load.combined: true,
                 load.converted: false, overhang.along: true, load.dead.axial: 200 kN,
                 load.live.axial: 0 kN, P_stem: 150 kN, M_dead: -100 kNm, M_x_soil: -300 kNm},
         status: fail, demand: 505.0 kNm, capacity: 405.0 kNm}

  footing.sliding:
    examples:
      - {name: The resultant of both shears counts,
         given: {W_pad: 100 kN, load.combined: false, load.converted: false,
                 footing.soil.friction: 0.5, P_stem: 180 kN, H_x_stem: 30 kN, H_y_stem: -40 kN},
         status: pass, demand: 70.00 kN, capacity: 126.0 kN}
      - {name: Uplift takes friction away,
         given: {W_pad: 100 kN, load.combined: false, load.converted: false,
                 footing.soil.friction: 0.5, P_stem: -20 kN, H_x_stem: 30 kN, H_y_stem: -40 kN},
         status: fail, demand: 70.00 kN, capacity: 35.00 kN}
      - {name: 90 kN is exactly at the limit,
         given: {W_pad: 100 kN, load.combined: false, load.converted: false,
                 footing.soil.friction: 0.5, P_stem: 180 kN, H_x_stem: 90 kN, H_y_stem: 0},
         status: pass, demand: 126.0 kN, capacity: 126.0 kN}
      - {name: With no shear it does not apply,
         given: {W_pad: 100 kN, load.combined: false, load.converted: false,
                 footing.soil.friction: 0.5, P_stem: 180 kN, H_x_stem: 0, H_y_stem: 0},
         status: not_applicable}
      - {name: With no friction stated it is unchecked,
         given: {W_pad: 100 kN, load.combined: false, load.converted: false, P_stem: 180 kN,
                 H_x_stem: 30 kN, H_y_stem: -40 kN},
         status: unchecked}
      - {name: A converted wind load cannot pass,
         given: {W_pad: 100 kN, load.combined: false, load.converted: true,
                 footing.soil.friction: 0.5, P_stem: 180 kN, H_x_stem: 30 kN, H_y_stem: -40 kN,
                 load.includes_wind: true},
         status: unchecked}

  footing.uplift:
    examples:
      - {name: The weight holds 50 kN down,
         given: {W_pad: 140 kN, load.combined: false, load.converted: false, P_stem: -50 kN},
         status: pass, demand: 70.00 kN, capacity: 126.0 kN}
      - {name: It does not hold 100 kN,
         given: {W_pad: 140 kN, load.combined: false, load.converted: false, P_stem: -100 kN},
         status: fail, demand: 140.0 kN, capacity: 126.0 kN}
      - {name: 90 kN is exactly at the limit,
         given: {W_pad: 140 kN, load.combined: false, load.converted: false, P_stem: -90 kN},
         status: pass, demand: 126.0 kN, capacity: 126.0 kN}
      - {name: Under compression it does not apply,
         given: {W_pad: 140 kN, load.combined: false, load.converted: false, P_stem: 50 kN},
         status: not_applicable}
      - {name: A converted wind load cannot pass,
         given: {W_pad: 140 kN, load.combined: false, load.converted: true, P_stem: -50 kN,
                 load.includes_wind: true},
         status: unchecked}
      - {name: Dead uplift and live uplift add,
         given: {W_pad: 140 kN, load.combined: true, load.converted: false, P_stem: -50 kN,
                 load.dead.axial: -20 kN, load.live.axial: -30 kN},
         status: pass, demand: 70.00 kN, capacity: 126.0 kN}
      - {name: Wind that presses does not relieve dead uplift,
         given: {W_pad: 140 kN, load.combined: true, load.converted: false, P_stem: 40 kN,
                 load.dead.axial: -20 kN, load.live.axial: 0},
         status: pass, demand: 28.00 kN, capacity: 126.0 kN}
