# Examples for a footing's pad. Most are 3 m by 2 m, under a column of 600 by 400.

rules:
  rc.bending:
    elements: [rc_footing]
    examples:
      - {name: A pad's overhang sags under the net pressure at the harder pressed end,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, w_pad: 20 kN/m2,
                 W_pad: 120 kN, load.combined: false, weight.heavy: false, M_uR: 300 kNm,
                 overhang.along: true, section.is_top: false, b: 2000, P_stem: 900 kN,
                 M_x_soil: -150 kNm, M_y_soil: 40 kNm},
         status: pass, demand: 268.8 kNm, capacity: 300.0 kNm}
      - {name: "Across the pad, the minor moment gives the slope",
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, w_pad: 20 kN/m2,
                 W_pad: 120 kN, load.combined: false, weight.heavy: false, M_uR: 300 kNm,
                 overhang.along: false, section.is_top: false, b: 3000, P_stem: 1800 kN,
                 M_x_soil: 150 kNm, M_y_soil: -100 kNm},
         status: fail, demand: 323.2 kNm, capacity: 300.0 kNm}
      - {name: A lifted overhang hangs under 1.5 times its weight,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, w_pad: 20 kN/m2,
                 W_pad: 120 kN, load.combined: false, weight.heavy: true, M_uR: 300 kNm,
                 overhang.along: true, section.is_top: true, b: 2000, P_stem: 20 kN,
                 M_x_soil: 220 kNm, M_y_soil: 0 kNm},
         status: pass, demand: 43.20 kNm, capacity: 300.0 kNm}
      - {name: The other overhang then carries all the soil pressure,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, w_pad: 20 kN/m2,
                 W_pad: 120 kN, load.combined: false, weight.heavy: true, M_uR: 300 kNm,
                 overhang.along: true, section.is_top: false, b: 2000, P_stem: 20 kN,
                 M_x_soil: 220 kNm, M_y_soil: 0 kNm},
         status: pass, demand: 116.8 kNm, capacity: 300.0 kNm}
      - {name: "With 0.9 of its weight the same pad tips, and is left out",
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, w_pad: 20 kN/m2,
                 W_pad: 120 kN, load.combined: false, weight.heavy: false, M_uR: 300 kNm,
                 overhang.along: true, section.is_top: false, b: 2000, P_stem: 20 kN,
                 M_x_soil: 220 kNm, M_y_soil: 0 kNm},
         status: not_applicable}
      - {name: A combination has only its own dead factor,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, w_pad: 20 kN/m2,
                 W_pad: 120 kN, load.combined: true, weight.heavy: true, M_uR: 300 kNm,
                 overhang.along: true, section.is_top: false, b: 2000, P_stem: 900 kN,
                 M_x_soil: 0 kNm, M_y_soil: 0 kNm},
         status: not_applicable}
      - {name: It takes that factor on the weight,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, w_pad: 20 kN/m2,
                 W_pad: 120 kN, load.combined: true, weight.heavy: false, M_uR: 300 kNm,
                 overhang.along: true, section.is_top: true, b: 2000, P_stem: 56 kN,
                 M_x_soil: 220 kNm, M_y_soil: 0 kNm, load.dead_factor: 1.2},
         status: pass, demand: 34.56 kNm, capacity: 300.0 kNm}
      - {name: A pad's top bars are idle where it sags,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, w_pad: 20 kN/m2,
                 W_pad: 120 kN, load.combined: false, weight.heavy: false, M_uR: 300 kNm,
                 overhang.along: true, section.is_top: true, b: 2000, P_stem: 900 kN,
                 M_x_soil: 0 kNm, M_y_soil: 0 kNm},
         status: not_applicable}
      - {name: Its bottom bars are idle under uplift,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, w_pad: 20 kN/m2,
                 W_pad: 120 kN, load.combined: false, weight.heavy: false, M_uR: 300 kNm,
                 overhang.along: true, section.is_top: false, b: 2000, P_stem: -60 kN,
                 M_x_soil: 0 kNm, M_y_soil: 0 kNm},
         status: not_applicable}

  rc.one-way-shear:
    elements: [rc_footing]
    examples:
      - {name: A pad's shear is taken at d from the column's face,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, w_pad: 20 kN/m2,
                 W_pad: 120 kN, load.combined: false, weight.heavy: false, d: 400, A_st: 2000 mm2,
                 f_ck: 25 MPa, section.has_bars: true, overhang.along: true, section.is_top: false,
                 b: 2000, P_stem: 900 kN, M_x_soil: 150 kNm, M_y_soil: 0 kNm},
         status: fail, demand: 0.3733 MPa, capacity: 0.3600 MPa}
      - {name: Uplift shears the pad against its top bars,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, w_pad: 20 kN/m2,
                 W_pad: 120 kN, load.combined: false, weight.heavy: false, d: 400, A_st: 2000 mm2,
                 f_ck: 25 MPa, section.has_bars: true, overhang.along: true, section.is_top: true,
                 b: 2000, P_stem: -60 kN, M_x_soil: 0 kNm, M_y_soil: 0 kNm},
         status: pass, demand: 0.02000 MPa, capacity: 0.3600 MPa}
      - {name: Its bottom bars are then left out,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, w_pad: 20 kN/m2,
                 W_pad: 120 kN, load.combined: false, weight.heavy: false, d: 400, A_st: 2000 mm2,
                 f_ck: 25 MPa, section.has_bars: true, overhang.along: true, section.is_top: false,
                 b: 2000, P_stem: -60 kN, M_x_soil: 0 kNm, M_y_soil: 0 kNm},
         status: not_applicable}
      - {name: So is a face of the pad that has no bars,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, w_pad: 20 kN/m2,
                 W_pad: 120 kN, load.combined: false, weight.heavy: false, d: 400, A_st: 2000 mm2,
                 f_ck: 25 MPa, section.has_bars: false, overhang.along: true, section.is_top: true,
                 b: 2000, P_stem: -60 kN, M_x_soil: 0 kNm, M_y_soil: 0 kNm},
         status: not_applicable}
      - {name: So is a load that tips the pad,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, w_pad: 20 kN/m2,
                 W_pad: 120 kN, load.combined: false, weight.heavy: false, d: 400, A_st: 2000 mm2,
                 f_ck: 25 MPa, section.has_bars: true, overhang.along: true, section.is_top: false,
                 b: 2000, P_stem: 20 kN, M_x_soil: 220 kNm, M_y_soil: 0 kNm},
         status: not_applicable}
      - {name: A section past the edge of the pad has no shear,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, w_pad: 20 kN/m2,
                 W_pad: 120 kN, load.combined: false, weight.heavy: false, d: 900, A_st: 6750 mm2,
                 f_ck: 25 MPa, section.has_bars: true, overhang.along: false, section.is_top: false,
                 b: 3000, P_stem: 900 kN, M_x_soil: 0 kNm, M_y_soil: 0 kNm},
         status: pass, demand: 0, capacity: 0.3600 MPa}

  mesh.min-steel:
    elements: [rc_footing]
    examples:
      - {name: A pad's bottom bars need it under any load,
         given: {b: 2000, D: 500, section.rebar: Fe500, A_st: 1500 mm2, section.is_top: false,
                 in_tension: false},
         status: pass, demand: 1200 mm2, capacity: 1500 mm2}
      - {name: Its top bars need it in tension,
         given: {b: 2000, D: 500, section.rebar: Fe500, A_st: 1500 mm2, section.is_top: true,
                 in_tension: true},
         status: pass, demand: 1200 mm2, capacity: 1500 mm2}
      - {name: Otherwise they do not,
         given: {b: 2000, D: 500, section.rebar: Fe500, A_st: 1500 mm2, section.is_top: true,
                 in_tension: false},
         status: not_applicable}
      - {name: Top bars with half of it are a warning,
         given: {b: 2000, D: 500, section.rebar: Fe500, in_tension: true, section.is_top: true,
                 A_st: 600 mm2},
         status: warning, demand: 600.0 mm2, capacity: 600.0 mm2}
      - {name: With less they fail,
         given: {b: 2000, D: 500, section.rebar: Fe500, in_tension: true, section.is_top: true,
                 A_st: 590 mm2},
         status: fail, demand: 1200 mm2}
      - {name: Bottom bars have no such relief,
         given: {b: 2000, D: 500, section.rebar: Fe500, in_tension: true, section.is_top: false,
                 A_st: 1100 mm2},
         status: fail, demand: 1200 mm2}

  mesh.max-spacing:
    elements: [rc_footing]
    examples:
      - {name: Bars gathered in the central band leave wider gaps outside it,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, d: 400, A_st: 1500 mm2, s: 150,
                 in_tension: true, overhang.along: false, section.is_top: false, b: 3000,
                 footing.band_share: 0.85},
         status: fail, demand: 333.3 mm, capacity: 300.0 mm}
      - {name: A band with few bars has the wider gaps itself,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, d: 400, A_st: 1500 mm2, s: 150,
                 in_tension: true, overhang.along: false, section.is_top: false, b: 3000,
                 footing.band_share: 0.5},
         status: pass, demand: 200.0 mm, capacity: 300.0 mm}
      - {name: With no band_share the short bars are evenly spaced,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, d: 400, A_st: 1500 mm2, s: 150,
                 in_tension: true, overhang.along: false, section.is_top: false, b: 3000},
         status: pass, demand: 150.0 mm, capacity: 300.0 mm}
      - {name: A pad's long bars are evenly spaced,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, d: 400, A_st: 1500 mm2, s: 150,
                 in_tension: true, overhang.along: true, section.is_top: false, b: 2000,
                 footing.band_share: 0.85},
         status: pass, demand: 150.0 mm, capacity: 300.0 mm}
      - {name: So are its top bars,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, d: 400, A_st: 1500 mm2, s: 150,
                 in_tension: true, overhang.along: false, section.is_top: true, b: 3000,
                 footing.band_share: 0.85},
         status: pass, demand: 150.0 mm, capacity: 300.0 mm}

  footing.punching:
    examples:
      - {name: The load outside the perimeter punches,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, w_pad: 20 kN/m2,
                 W_pad: 120 kN, load.combined: false, weight.heavy: false, c_pad: 50, phi_along: 20,
                 phi_across: 12, f_ck_pad: 25 MPa, M_x_joint: 0, M_y_joint: 0, P_stem: 1500 kN,
                 M_x_soil: 0 kNm, M_y_soil: 0 kNm},
         status: pass, demand: 0.7981 MPa, capacity: 1.250 MPa}
      - {name: Both moments at the top of the pad add to it,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, w_pad: 20 kN/m2,
                 W_pad: 120 kN, load.combined: false, weight.heavy: false, c_pad: 50, phi_along: 20,
                 phi_across: 12, f_ck_pad: 25 MPa, P_stem: 2000 kN, M_x_soil: 230 kNm,
                 M_y_soil: -100 kNm, M_x_stem: 200 kNm, H_x_stem: 20 kN, M_y_stem: -85 kNm,
                 H_y_stem: -10 kN, h_stem: 1000},
         status: fail, demand: 1.306 MPa, capacity: 1.250 MPa}
      - {name: A load exactly at the limit passes,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, w_pad: 20 kN/m2,
                 W_pad: 120 kN, load.combined: false, weight.heavy: false, c_pad: 50, phi_along: 20,
                 phi_across: 12, f_ck_pad: 25 MPa, M_x_joint: 0, M_y_joint: 0,
                 P_stem: 2349.316603 kN, M_x_soil: 0 kNm, M_y_soil: 0 kNm},
         status: pass, demand: 1.250 MPa, capacity: 1.250 MPa}
      - {name: "A narrow column has less strength, and uplift punches too",
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 1000, b_stem: 200, w_pad: 20 kN/m2,
                 W_pad: 120 kN, load.combined: false, weight.heavy: false, c_pad: 50, phi_along: 20,
                 phi_across: 12, f_ck_pad: 25 MPa, M_x_joint: 0, M_y_joint: 0, P_stem: -90 kN,
                 M_x_soil: 0 kNm, M_y_soil: 0 kNm},
         status: pass, demand: 0.04286 MPa, capacity: 0.8750 MPa}
      - {name: A perimeter longer than the pad leaves one-way shear to govern,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 2600, b_stem: 400, w_pad: 20 kN/m2,
                 W_pad: 120 kN, load.combined: false, weight.heavy: false, c_pad: 50, phi_along: 20,
                 phi_across: 12, f_ck_pad: 25 MPa, M_x_joint: 0, M_y_joint: 0, P_stem: 1500 kN,
                 M_x_soil: 0 kNm, M_y_soil: 0 kNm},
         status: not_applicable}
      - {name: So does one wider than the pad,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 1600, w_pad: 20 kN/m2,
                 W_pad: 120 kN, load.combined: false, weight.heavy: false, c_pad: 50, phi_along: 20,
                 phi_across: 12, f_ck_pad: 25 MPa, M_x_joint: 0, M_y_joint: 0, P_stem: 1500 kN,
                 M_x_soil: 0 kNm, M_y_soil: 0 kNm},
         status: not_applicable}
      - {name: A load that tips the pad is left out,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, w_pad: 20 kN/m2,
                 W_pad: 120 kN, load.combined: false, weight.heavy: false, c_pad: 50, phi_along: 20,
                 phi_across: 12, f_ck_pad: 25 MPa, M_x_joint: 0, M_y_joint: 0, P_stem: 20 kN,
                 M_x_soil: 220 kNm, M_y_soil: 0 kNm},
         status: not_applicable}

  footing.development:
    examples:
      - {name: Bars at three quarters of their stress need that much of the length,
         given: {in_tension: true, A_st: 2000 mm2, L_d: 800, u_M: 0.75, l_over: 700, c_pad: 50,
                 phi: 16, footing.bar_end: straight},
         status: pass, demand: 600.0 mm, capacity: 650.0 mm}
      - {name: "Overloaded bars need the whole length, and a bend adds 8 diameters",
         given: {in_tension: true, A_st: 2000 mm2, L_d: 800, u_M: 1.2, l_over: 700, c_pad: 50,
                 phi: 16, footing.bar_end: bend},
         status: fail, demand: 800.0 mm, capacity: 778.0 mm}
      - {name: A hook adds 16,
         given: {in_tension: true, A_st: 2000 mm2, L_d: 800, u_M: 0.75, l_over: 700, c_pad: 50,
                 phi: 16, footing.bar_end: hook},
         status: pass, demand: 600.0 mm, capacity: 906.0 mm}
      - {name: A side cover of 100 is exactly at the limit,
         given: {in_tension: true, A_st: 2000 mm2, L_d: 800, u_M: 0.75, l_over: 700, c_pad: 50,
                 phi: 16, footing.bar_end: straight, footing.side_cover: 100},
         status: pass, demand: 600.0 mm, capacity: 600.0 mm}
      - {name: Bars that are not in tension need none,
         given: {in_tension: false, A_st: 2000 mm2, L_d: 800, u_M: 0.75, l_over: 700, c_pad: 50,
                 phi: 16, footing.bar_end: straight},
         status: not_applicable}
      - {name: A layer given as none is left to the rule on bending,
         given: {in_tension: true, A_st: 0, L_d: 800, u_M: 0.75, l_over: 700, c_pad: 50, phi: 16,
                 footing.bar_end: straight},
         status: not_applicable}

  footing.central-band:
    examples:
      - {name: Even spacing suits bars with strength to spare,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, overhang.along: false, section.is_top: false,
                 b: 3000, in_tension: true, A_st: 2000 mm2, u_M: 0.7},
         status: pass, demand: 0.5600, capacity: 0.6667}
      - {name: It does not suit bars that are fully used,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, overhang.along: false, section.is_top: false,
                 b: 3000, in_tension: true, A_st: 2000 mm2, u_M: 1},
         status: fail, demand: 0.8000, capacity: 0.6667}
      - {name: Four fifths in the band are exactly at the limit,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, overhang.along: false, section.is_top: false,
                 b: 3000, in_tension: true, A_st: 2000 mm2, u_M: 1, footing.band_share: 0.8},
         status: pass, demand: 0.8000, capacity: 0.8000}
      - {name: A square pad has no band,
         given: {L_pad: 3000, B_pad: 3000, D_pad: 500, overhang.along: false, section.is_top: false,
                 b: 3000, in_tension: true, A_st: 2000 mm2, u_M: 0.7},
         status: not_applicable}
      - {name: Bars that are not in tension need none,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, overhang.along: false, section.is_top: false,
                 b: 3000, in_tension: false, A_st: 2000 mm2, u_M: 0.7},
         status: not_applicable}
      - {name: A layer given as none is left to the rule on bending,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, overhang.along: false, section.is_top: false,
                 b: 3000, in_tension: true, A_st: 0, u_M: 0.7},
         status: not_applicable}

  footing.thickness:
    examples:
      - {name: 300 mm is enough,
         given: {D_pad: 300},
         status: pass, demand: 150.0 mm, capacity: 300.0 mm}
      - {name: 140 mm is too thin,
         given: {D_pad: 140},
         status: fail, demand: 150.0 mm, capacity: 140.0 mm}
      - {name: 150 mm is exactly at the limit,
         given: {D_pad: 150},
         status: pass, demand: 150.0 mm, capacity: 150.0 mm}

  footing.thick-section:
    examples:
      - {name: 500 mm² in a metre is enough,
         given: {D_pad: 1050, b: 2000, A_st: 1000 mm2},
         status: pass, demand: 720.0 mm2, capacity: 1000 mm2}
      - {name: 350 mm² in a metre is not,
         given: {D_pad: 1050, b: 2000, A_st: 700 mm2},
         status: fail, demand: 720.0 mm2, capacity: 700.0 mm2}
      - {name: 360 mm² in a metre is exactly at the limit,
         given: {D_pad: 1050, b: 2000, A_st: 720 mm2},
         status: pass, demand: 720.0 mm2, capacity: 720.0 mm2}
      - {name: A pad of one metre needs none,
         given: {D_pad: 1000},
         status: not_applicable}
