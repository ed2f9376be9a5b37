# Worked examples for the shear and detailing of beams.

rules:
  rc-beam.shear:
    examples:
      - {name: No more than 415 MPa counts in the stirrups, element: rc_beam,
         given: {sheared_by_span: true, V_u: 150, f_ck: 20, b: 300, d: 500, A_sl: 1500, phi_o: 8,
                 n_v: 2, s_v: 200, rebar: Fe500},
         status: pass, demand: 150.00 kN, capacity: 183.74 kN}
      - {name: Plain stirrups, element: rc_beam,
         given: {sheared_by_span: true, V_u: 150, f_ck: 20, b: 300, d: 500, A_sl: 1500, phi_o: 8,
                 n_v: 2, s_v: 200, rebar: Fe500, link_rebar: Fe250},
         status: fail, demand: 150.00 kN, capacity: 147.66 kN}
      - {name: No stirrups, element: rc_beam,
         given: {sheared_by_span: true, V_u: 150, f_ck: 20, b: 300, d: 500, A_sl: 1500, phi_o: 0,
                 n_v: 2, rebar: Fe500},
         status: fail, demand: 150.00 kN, capacity: 93.000 kN}
      - {name: "The web crushes, whatever the stirrups", element: rc_beam,
         given: {sheared_by_span: true, V_u: 420, f_ck: 20, b: 300, d: 500, A_sl: 1500, phi_o: 8,
                 n_v: 2, s_v: 50, rebar: Fe500},
         status: pass, demand: 420.00 kN, capacity: 420.00 kN}
      - {name: Stirrups that are not stated, element: rc_beam,
         given: {sheared_by_span: true, V_u: 150, f_ck: 20, b: 300, d: 500, A_sl: 1500, n_v: 2,
                 rebar: Fe500},
         status: unchecked}
      - {name: No shear at this face, element: rc_beam,
         given: {sheared_by_span: false, V_u: 150, f_ck: 20, b: 300, d: 500, A_sl: 1500, phi_o: 8,
                 n_v: 2, s_v: 200, rebar: Fe500},
         status: not_applicable}
      - {name: M15 with more than 3 % of steel, element: rc_beam,
         given: {sheared_by_span: true, V_u: 30, f_ck: 15, b: 300, d: 500, A_sl: 5000, phi_o: 0},
         status: pass, demand: 30.000 kN, capacity: 106.50 kN}
      - {name: M20 with more than 3 % of steel, element: rc_beam,
         given: {sheared_by_span: true, V_u: 30, f_ck: 20, b: 300, d: 500, A_sl: 5000, phi_o: 0},
         status: pass, demand: 30.000 kN, capacity: 123.00 kN}
      - {name: M25 with more than 3 % of steel, element: rc_beam,
         given: {sheared_by_span: true, V_u: 30, f_ck: 25, b: 300, d: 500, A_sl: 5000, phi_o: 0},
         status: pass, demand: 30.000 kN, capacity: 138.00 kN}
      - {name: M30 with more than 3 % of steel, element: rc_beam,
         given: {sheared_by_span: true, V_u: 30, f_ck: 30, b: 300, d: 500, A_sl: 5000, phi_o: 0},
         status: pass, demand: 30.000 kN, capacity: 144.00 kN}
      - {name: M35 with more than 3 % of steel, element: rc_beam,
         given: {sheared_by_span: true, V_u: 30, f_ck: 35, b: 300, d: 500, A_sl: 5000, phi_o: 0},
         status: pass, demand: 30.000 kN, capacity: 148.50 kN}
      - {name: M40 with more than 3 % of steel, element: rc_beam,
         given: {sheared_by_span: true, V_u: 30, f_ck: 40, b: 300, d: 500, A_sl: 5000, phi_o: 0},
         status: pass, demand: 30.000 kN, capacity: 151.50 kN}
      - {name: Concrete weaker than the table holds, element: rc_beam,
         given: {sheared_by_span: true, V_u: 30, f_ck: 10, b: 300, d: 500, A_sl: 1500, phi_o: 0,
                 V_max: 300},
         status: unchecked}
      - {name: Under 0.15 % of steel, element: rc_beam,
         given: {sheared_by_span: true, V_u: 30, f_ck: 20, b: 300, d: 500, A_sl: 100, phi_o: 0},
         status: pass, demand: 30.000 kN, capacity: 42.000 kN}
      - {name: Between two rows of the table, element: rc_beam,
         given: {sheared_by_span: true, V_u: 30, f_ck: 20, b: 300, d: 500, A_sl: 937.5, phi_o: 0},
         status: pass, demand: 30.000 kN, capacity: 78.000 kN}
      - {name: A simple span, element: rc_beam,
         given: {span.has_typed_forces: false, w_d: 20, w_l: 30, l_eff: 6000, V_uR: 500,
                 span.support: simple, section.is_top: false},
         status: pass, demand: 150.00 kN, capacity: 500.00 kN}
      - {name: A cantilever, element: rc_beam,
         given: {span.has_typed_forces: false, w_d: 20, w_l: 30, l_eff: 6000, V_uR: 500,
                 span.support: cantilever, section.is_top: true},
         status: pass, demand: 300.00 kN, capacity: 500.00 kN}
      - {name: The end support of an end span, element: rc_beam,
         given: {span.has_typed_forces: false, w_d: 20, w_l: 30, l_eff: 6000, V_uR: 500,
                 span.support: end, section.is_top: false},
         status: pass, demand: 129.00 kN, capacity: 500.00 kN}
      - {name: The inner support of an end span, element: rc_beam,
         given: {span.has_typed_forces: false, w_d: 20, w_l: 30, l_eff: 6000, V_uR: 500,
                 span.support: end, section.is_top: true},
         status: pass, demand: 180.00 kN, capacity: 500.00 kN}
      - {name: An interior span, element: rc_beam,
         given: {span.has_typed_forces: false, w_d: 20, w_l: 30, l_eff: 6000, V_uR: 500,
                 span.support: interior, section.is_top: true},
         status: pass, demand: 174.00 kN, capacity: 500.00 kN}
      - {name: The top of a simple span, element: rc_beam,
         given: {span.has_typed_forces: false, w_d: 20, w_l: 30, l_eff: 6000, V_uR: 500,
                 span.support: simple, section.is_top: true},
         status: not_applicable}
      - {name: The bottom of an interior span, element: rc_beam,
         given: {span.has_typed_forces: false, w_d: 20, w_l: 30, l_eff: 6000, V_uR: 500,
                 span.support: interior, section.is_top: false},
         status: not_applicable}
      - {name: A clear span moves the shear from the support's face, element: rc_beam,
         given: {span.has_typed_forces: false, w_d: 20, w_l: 30, l_eff: 6000, V_uR: 500, l_c: 5700,
                 d: 500, section.is_top: false, span.support: simple},
         status: pass, demand: 117.50 kN, capacity: 500.00 kN}
      - {name: But not in an end span, element: rc_beam,
         given: {span.has_typed_forces: false, w_d: 20, w_l: 30, l_eff: 6000, V_uR: 500, l_c: 5700,
                 d: 500, section.is_top: false, span.support: end},
         status: pass, demand: 129.00 kN, capacity: 500.00 kN}
      - {name: Nor past the middle of the span, element: rc_beam,
         given: {span.has_typed_forces: false, w_d: 20, w_l: 30, l_eff: 6000, V_uR: 500, l_c: 800,
                 d: 500, section.is_top: false, span.support: simple},
         status: pass, demand: 0 kN, capacity: 500.00 kN}
      - {name: Typed shear with sagging has all the bottom bars, element: rc_beam,
         given: {span.has_typed_forces: true, span.support: simple, l_c: 5700, load.shear: -30,
                 f_ck: 20, b: 300, d: 500, phi_o: 0, A_st: 1500, k_sup: 0.5, load.moment: 10,
                 section.is_top: false},
         status: pass, demand: 30.000 kN, capacity: 93.000 kN}
      - {name: Typed shear with no moment has the support's share, element: rc_beam,
         given: {span.has_typed_forces: true, span.support: simple, l_c: 5700, load.shear: -30,
                 f_ck: 20, b: 300, d: 500, phi_o: 0, A_st: 1500, k_sup: 0.5, load.moment: 0,
                 section.is_top: false},
         status: pass, demand: 30.000 kN, capacity: 72.000 kN}
      - {name: Typed shear with hogging has the top bars, element: rc_beam,
         given: {span.has_typed_forces: true, span.support: simple, l_c: 5700, load.shear: -30,
                 f_ck: 20, b: 300, d: 500, phi_o: 0, A_st: 1500, k_sup: 0.5, load.moment: -10,
                 section.is_top: true},
         status: pass, demand: 30.000 kN, capacity: 93.000 kN}
      - {name: And not the bottom bars, element: rc_beam,
         given: {span.has_typed_forces: true, span.support: simple, l_c: 5700, load.shear: -30,
                 f_ck: 20, b: 300, d: 500, phi_o: 0, A_st: 1500, k_sup: 0.5, load.moment: -10,
                 section.is_top: false},
         status: not_applicable}
      - {name: A typed load with no shear, element: rc_beam,
         given: {span.has_typed_forces: true, span.support: simple, l_c: 5700, load.shear: 0,
                 f_ck: 20, b: 300, d: 500, phi_o: 0, A_st: 1500, k_sup: 0.5, load.moment: 10,
                 section.is_top: false},
         status: not_applicable}
      - {name: Uniform load has the support's share, element: rc_beam,
         given: {span.has_typed_forces: false, span.support: simple, l_c: 5700, f_ck: 20, b: 300,
                 d: 500, phi_o: 0, A_st: 1500, k_sup: 0.5, section.is_top: false, V_u: 30,
                 load.moment: 10},
         status: pass, demand: 30.000 kN, capacity: 72.000 kN}

  rc-beam.min-stirrups:
    examples:
      - {name: Two legs of 8 mm at 200, element: rc_beam,
         given: {b: 300, phi_o: 8, n_v: 2, s_v: 200, rebar: Fe415},
         status: pass, demand: 66.473 mm2, capacity: 100.53 mm2}
      - {name: Plain stirrups at 200, element: rc_beam,
         given: {b: 300, phi_o: 8, n_v: 2, s_v: 200, rebar: Fe250},
         status: fail, demand: 110.34 mm2, capacity: 100.53 mm2}
      - {name: Exactly at the limit, element: rc_beam,
         given: {phi_o: 8, A_sv: 100, A_min: 100},
         status: pass, demand: 100.00 mm2, capacity: 100.00 mm2}
      - {name: No stirrups, element: rc_beam,
         given: {b: 300, phi_o: 0, n_v: 2, rebar: Fe415},
         status: fail}

  rc-beam.stirrup-spacing:
    examples:
      - {name: At the limit of 300 mm, element: rc_beam,
         given: {in_tension: true, sheared_by_span: false, d: 500, phi_o: 8, s_v: 300},
         status: pass, demand: 300.00 mm, capacity: 300.00 mm}
      - {name: A shallow beam, element: rc_beam,
         given: {in_tension: true, sheared_by_span: false, d: 300, phi_o: 8, s_v: 300},
         status: fail, demand: 300.00 mm, capacity: 225.00 mm}
      - {name: Shear with no moment, element: rc_beam,
         given: {in_tension: false, sheared_by_span: true, d: 500, phi_o: 8, s_v: 200},
         status: pass, demand: 200.00 mm, capacity: 300.00 mm}
      - {name: No stirrups, element: rc_beam,
         given: {in_tension: true, sheared_by_span: false, d: 500, phi_o: 0},
         status: fail}
      - {name: A face that is not in tension, element: rc_beam,
         given: {in_tension: false, sheared_by_span: false, d: 500, phi_o: 8, s_v: 300},
         status: not_applicable}

  rc-beam.min-steel:
    examples:
      - {name: Exactly at the limit, element: rc_beam,
         given: {in_tension: true, sheared_by_span: false, b: 300, d: 500, f_y: 500, A_st: 255},
         status: pass, demand: 255.00 mm2, capacity: 255.00 mm2}
      - {name: Too little, element: rc_beam,
         given: {in_tension: true, sheared_by_span: false, b: 300, d: 500, f_y: 500, A_st: 226},
         status: fail, demand: 255.00 mm2, capacity: 226.00 mm2}
      - {name: Shear with no moment, element: rc_beam,
         given: {in_tension: false, sheared_by_span: true, b: 300, d: 500, f_y: 500, A_st: 400},
         status: pass, demand: 255.00 mm2, capacity: 400.00 mm2}
      - {name: A face that is not in tension, element: rc_beam,
         given: {in_tension: false, sheared_by_span: false, b: 300, d: 500, f_y: 500, A_st: 255},
         status: not_applicable}

  rc-beam.max-steel:
    examples:
      - {name: Two per cent, element: rc_beam,
         given: {section.has_bars: true, b: 300, D: 500, A_st: 3000},
         status: pass, demand: 3000.0 mm2, capacity: 6000.0 mm2}
      - {name: Exactly at the limit, element: rc_beam,
         given: {section.has_bars: true, b: 300, D: 500, A_st: 6000},
         status: pass, demand: 6000.0 mm2, capacity: 6000.0 mm2}
      - {name: Too much, element: rc_beam,
         given: {section.has_bars: true, b: 300, D: 500, A_st: 6400},
         status: fail, demand: 6400.0 mm2, capacity: 6000.0 mm2}
      - {name: No bars, element: rc_beam,
         given: {section.has_bars: false, b: 300, D: 500},
         status: not_applicable}

  rc-beam.bar-fit:
    examples:
      - {name: The aggregate sets the gap, element: rc_beam,
         given: {section.has_bars: true, b: 300, c_nom: 25, phi_o: 8, h_agg: 20, n_l: 4, b_l: 80,
                 phi_l: 20},
         status: pass, demand: 155.00 mm, capacity: 234.00 mm}
      - {name: The bars set the gap, element: rc_beam,
         given: {section.has_bars: true, b: 300, c_nom: 25, phi_o: 8, h_agg: 20, n_l: 5, b_l: 160,
                 phi_l: 32},
         status: fail, demand: 288.00 mm, capacity: 234.00 mm}
      - {name: Exactly at the limit, element: rc_beam,
         given: {section.has_bars: true, b: 221, c_nom: 25, phi_o: 8, h_agg: 20, n_l: 4, b_l: 80,
                 phi_l: 20},
         status: pass, demand: 155.00 mm, capacity: 155.00 mm}
      - {name: No bars, element: rc_beam,
         given: {section.has_bars: false, b: 300, c_nom: 25, phi_o: 8, h_agg: 20},
         status: not_applicable}

  rc-beam.bar-gap:
    examples:
      - {name: Exactly at the limit, element: rc_beam,
         given: {in_tension: true, b_in: 220, b_l: 40, n_l: 2, section.rebar: Fe415},
         status: pass, demand: 180.00 mm, capacity: 180.00 mm}
      - {name: Fe550 bars, element: rc_beam,
         given: {in_tension: true, b_in: 220, b_l: 40, n_l: 2, section.rebar: Fe550},
         status: fail, demand: 180.00 mm, capacity: 135.00 mm}
      - {name: Three bars, element: rc_beam,
         given: {in_tension: true, b_in: 220, b_l: 60, n_l: 3, section.rebar: Fe415},
         status: pass, demand: 80.000 mm, capacity: 180.00 mm}
      - {name: Bars that do not fit have no gap, element: rc_beam,
         given: {in_tension: true, b_in: 220, b_l: 250, n_l: 10, section.rebar: Fe415},
         status: pass, demand: 0 mm, capacity: 180.00 mm}
      - {name: One bar, element: rc_beam,
         given: {in_tension: true, b_in: 220, b_l: 40, n_l: 1, section.rebar: Fe415},
         status: not_applicable}
      - {name: A face that is not in tension, element: rc_beam,
         given: {in_tension: false, b_in: 220, b_l: 40, n_l: 2, section.rebar: Fe415},
         status: not_applicable}

  rc-beam.side-bars:
    examples:
      - {name: The spacing governs, element: rc_beam,
         given: {D: 900, D_f: 100, b: 400, A_sf: 452, n_sf: 4},
         status: pass, demand: 0.88889, capacity: 1.0000}
      - {name: The area governs, element: rc_beam,
         given: {D: 900, D_f: 100, b: 400, A_sf: 314, n_sf: 4},
         status: fail, demand: 1.0191, capacity: 1.0000}
      - {name: "A narrow web, exactly at the limit", element: rc_beam,
         given: {D: 900, D_f: 100, b: 200, A_sf: 452, n_sf: 6},
         status: pass, demand: 1.0000, capacity: 1.0000}
      - {name: No side bars, element: rc_beam,
         given: {D: 900, D_f: 100, b: 400, A_sf: 0, n_sf: 0},
         status: fail}
      - {name: A web of 750 mm, element: rc_beam,
         given: {D: 850, D_f: 100, b: 400, A_sf: 452, n_sf: 4},
         status: not_applicable}

  rc-beam.lateral-stability:
    examples:
      - {name: Sixty times the width, element: rc_beam,
         given: {span.support: simple, b: 200, d: 500, l_eff: 6000},
         status: pass, demand: 6000.0 mm, capacity: 12000 mm}
      - {name: "A deep, narrow beam at the limit", element: rc_beam,
         given: {span.support: simple, b: 200, d: 1000, l_eff: 6000, restraint_spacing: 10000},
         status: pass, demand: 10000 mm, capacity: 10000 mm}
      - {name: A cantilever, element: rc_beam,
         given: {span.support: cantilever, b: 200, d: 500, l_eff: 6000},
         status: fail, demand: 6000.0 mm, capacity: 5000.0 mm}
      - {name: A deep cantilever, element: rc_beam,
         given: {span.support: cantilever, b: 200, d: 1000, l_eff: 6000},
         status: fail, demand: 6000.0 mm, capacity: 4000.0 mm}
      - {name: A flanged beam, element: rc_beam,
         given: {span.support: simple, b: 200, d: 500, l_eff: 6000, flange: given, flange.shape: T},
         status: not_applicable}
      - {name: An isolated flange has no floor to hold it, element: rc_beam,
         given: {span.support: simple, b: 200, d: 1000, l_eff: 14000, flange: given,
                 flange.shape: isolated, b_a: 220},
         status: fail, demand: 14000 mm, capacity: 12100 mm}
      - {name: Sixty times the width of an isolated flange, element: rc_beam,
         given: {span.support: simple, b: 200, d: 500, l_eff: 14000, flange: given,
                 flange.shape: isolated, b_a: 400},
         status: pass, demand: 14000 mm, capacity: 24000 mm}
      - {name: A cantilever's isolated flange is not in compression, element: rc_beam,
         given: {span.support: cantilever, b: 200, d: 500, l_eff: 6000, flange: given,
                 flange.shape: isolated, b_a: 400},
         status: fail, demand: 6000.0 mm, capacity: 5000.0 mm}
