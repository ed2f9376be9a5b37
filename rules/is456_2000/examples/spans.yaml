# Worked examples for moments, span over depth and anchorage.

rules:
  rc.bending:
    examples:
      - {name: A simple span, element: rc_beam,
         given: {span.has_typed_forces: false, w_d: 20, w_l: 30, l_eff: 6000, M_uR: 500,
                 plane_sections: true, span.support: simple, section.is_top: false},
         status: pass, demand: 225.00 kN·m, capacity: 500.00 kN·m}
      - {name: A cantilever, element: rc_beam,
         given: {span.has_typed_forces: false, w_d: 20, w_l: 30, l_eff: 6000, M_uR: 500,
                 plane_sections: true, span.support: cantilever, section.is_top: true},
         status: fail, demand: 900.00 kN·m, capacity: 500.00 kN·m}
      - {name: Sagging in an end span, element: rc_beam,
         given: {span.has_typed_forces: false, w_d: 20, w_l: 30, l_eff: 6000, M_uR: 500,
                 plane_sections: true, span.support: end, section.is_top: false},
         status: pass, demand: 168.00 kN·m, capacity: 500.00 kN·m}
      - {name: Sagging in an interior span, element: rc_beam,
         given: {span.has_typed_forces: false, w_d: 20, w_l: 30, l_eff: 6000, M_uR: 500,
                 plane_sections: true, span.support: interior, section.is_top: false},
         status: pass, demand: 135.00 kN·m, capacity: 500.00 kN·m}
      - {name: Hogging over a support, element: rc_beam,
         given: {span.has_typed_forces: false, w_d: 20, w_l: 30, l_eff: 6000, M_uR: 500,
                 plane_sections: true, span.support: interior, section.is_top: true},
         status: pass, demand: 192.00 kN·m, capacity: 500.00 kN·m}
      - {name: The top of a simple span is not in tension, element: rc_beam,
         given: {span.has_typed_forces: false, w_d: 20, w_l: 30, l_eff: 6000, M_uR: 500,
                 plane_sections: true, span.support: simple, section.is_top: true},
         status: not_applicable}
      - {name: Nor is the bottom of a cantilever, element: rc_beam,
         given: {span.has_typed_forces: false, w_d: 20, w_l: 30, l_eff: 6000, M_uR: 500,
                 plane_sections: true, span.support: cantilever, section.is_top: false},
         status: not_applicable}
      - {name: A typed sagging moment and the bottom bars, element: rc_beam,
         given: {span.has_typed_forces: true, M_uR: 500, plane_sections: true, load.moment: 80,
                 section.is_top: false},
         status: pass, demand: 80.000 kN·m, capacity: 500.00 kN·m}
      - {name: A typed sagging moment and the top bars, element: rc_beam,
         given: {span.has_typed_forces: true, M_uR: 500, plane_sections: true, load.moment: 80,
                 section.is_top: true},
         status: not_applicable}
      - {name: A typed hogging moment and the bottom bars, element: rc_beam,
         given: {span.has_typed_forces: true, M_uR: 500, plane_sections: true, load.moment: -80,
                 section.is_top: false},
         status: not_applicable}
      - {name: A typed hogging moment and the top bars, element: rc_beam,
         given: {span.has_typed_forces: true, M_uR: 500, plane_sections: true, load.moment: -80,
                 section.is_top: true},
         status: pass, demand: 80.000 kN·m, capacity: 500.00 kN·m}
      - {name: The web's own weight is added, element: rc_beam,
         given: {span.has_typed_forces: false, span.support: simple, section.is_top: false,
                 M_uR: 500, plane_sections: true, q_d: 15, w_l: 0, gamma_f: 1.5, own_weight: true,
                 b: 300, D: 600, D_f: 100, span: 6000},
         status: pass, demand: 92.812 kN·m, capacity: 500.00 kN·m}
      - {name: Or it is left out, element: rc_beam,
         given: {span.has_typed_forces: false, span.support: simple, section.is_top: false,
                 M_uR: 500, plane_sections: true, q_d: 15, w_l: 0, gamma_f: 1.5, own_weight: false,
                 b: 300, D: 600, D_f: 100, span: 6000},
         status: pass, demand: 67.500 kN·m, capacity: 500.00 kN·m}
      - {name: A clear span gains the support's width, element: rc_beam,
         given: {span.has_typed_forces: false, span.support: simple, section.is_top: false,
                 M_uR: 500, plane_sections: true, q_d: 15, w_l: 0, own_weight: false, D: 600,
                 clear_span: 6000, support_width: 230, c_nom: 25, phi_o: 8, span.inset: 10,
                 span.gaps: 0},
         status: pass, demand: 72.774 kN·m, capacity: 500.00 kN·m}
      - {name: "Or the effective depth, if that is less", element: rc_beam,
         given: {span.has_typed_forces: false, span.support: simple, section.is_top: false,
                 M_uR: 500, plane_sections: true, q_d: 15, w_l: 0, own_weight: false, D: 600,
                 clear_span: 6000, support_width: 900, c_nom: 25, phi_o: 8, span.inset: 10,
                 span.gaps: 0},
         status: pass, demand: 80.614 kN·m, capacity: 500.00 kN·m}
      - {name: A cantilever gains half its effective depth, element: rc_beam,
         given: {span.has_typed_forces: false, span.support: cantilever, section.is_top: true,
                 M_uR: 500, plane_sections: true, q_d: 15, w_l: 0, own_weight: false,
                 clear_span: 2000, d_m: 500},
         status: pass, demand: 37.969 kN·m, capacity: 500.00 kN·m}
      - {name: A short rib of a grid floor, element: rc_grid_floor,
         given: {span.has_typed_forces: false, span.support: simple, section.is_top: false,
                 M_uR: 500, plane_sections: true, l_x: 10000, l_y: 12000, s_r: 1500, b: 200, D: 600,
                 D_f: 100, q_d: 3 kN/m2, q_l: 6 kN/m2, gamma_f: 1.5, own_weight: true,
                 web.is_long: false},
         status: pass, demand: 220.31 kN·m, capacity: 500.00 kN·m}
      - {name: "A long rib, without own weight", element: rc_grid_floor,
         given: {span.has_typed_forces: false, span.support: simple, section.is_top: false,
                 M_uR: 500, plane_sections: true, l_x: 10000, l_y: 12000, s_r: 1500, b: 200, D: 600,
                 D_f: 100, q_d: 3 kN/m2, q_l: 6 kN/m2, gamma_f: 1.5, own_weight: false,
                 web.is_long: true},
         status: pass, demand: 79.060 kN·m, capacity: 500.00 kN·m}

  rc.span-depth:
    examples:
      - {name: A simple span, element: rc_beam,
         given: {in_tension: true, span.support: simple, l_eff: 6000, d: 400, b: 300, b_f: 300,
                 A_st: 1800, A_sc: 0, f_y: 415, M_u: 80, M_uR: 100},
         status: pass, demand: 15.000, capacity: 20.940}
      - {name: An end span, element: rc_beam,
         given: {in_tension: true, span.support: end, l_eff: 6000, d: 400, b: 300, b_f: 300,
                 A_st: 1800, A_sc: 0, f_y: 415, M_u: 80, M_uR: 100},
         status: pass, demand: 15.000, capacity: 24.081}
      - {name: An interior span, element: rc_beam,
         given: {in_tension: true, span.support: interior, l_eff: 6000, d: 400, b: 300, b_f: 300,
                 A_st: 1800, A_sc: 0, f_y: 415, M_u: 80, M_uR: 100},
         status: pass, demand: 15.000, capacity: 27.222}
      - {name: A cantilever, element: rc_beam,
         given: {in_tension: true, span.support: cantilever, l_eff: 6000, d: 400, b: 300, b_f: 300,
                 A_st: 1800, A_sc: 0, f_y: 415, M_u: 80, M_uR: 100},
         status: fail, demand: 15.000, capacity: 7.3291}
      - {name: A span of 10.5 m, element: rc_beam,
         given: {in_tension: true, span.support: simple, l_eff: 10500, d: 400, b: 300, b_f: 300,
                 A_st: 1800, A_sc: 0, f_y: 415, M_u: 80, M_uR: 100},
         status: fail, demand: 26.250, capacity: 19.943}
      - {name: A cantilever over 10 m, element: rc_beam,
         given: {in_tension: true, span.support: cantilever, l_eff: 10500, d: 400, b: 300, b_f: 300,
                 A_st: 1800, A_sc: 0, f_y: 415, M_u: 80, M_uR: 100},
         status: unchecked}
      - {name: An overloaded section's stress is held at its limit, element: rc_beam,
         given: {in_tension: true, span.support: simple, l_eff: 6000, d: 400, b: 300, b_f: 300,
                 A_st: 1800, A_sc: 0, f_y: 415, M_u: 150, M_uR: 100},
         status: pass, demand: 15.000, capacity: 18.016}
      - {name: The factor for tension steel is at most 2, element: rc_beam,
         given: {in_tension: true, span.support: simple, l_eff: 6000, d: 400, b: 300, b_f: 300,
                 A_st: 240, A_sc: 0, f_y: 415, M_u: 20, M_uR: 100},
         status: pass, demand: 15.000, capacity: 40.000}
      - {name: Compression steel, element: rc_beam,
         given: {in_tension: true, span.support: simple, l_eff: 6000, d: 400, b: 300, b_f: 300,
                 A_st: 1800, A_sc: 1200, f_y: 415, M_u: 80, M_uR: 100},
         status: pass, demand: 15.000, capacity: 26.175}
      - {name: Its factor is at most 1.5, element: rc_beam,
         given: {in_tension: true, span.support: simple, l_eff: 6000, d: 400, b: 300, b_f: 300,
                 A_st: 1800, A_sc: 4800, f_y: 415, M_u: 80, M_uR: 100},
         status: pass, demand: 15.000, capacity: 31.410}
      - {name: A narrow flange, element: rc_beam,
         given: {in_tension: true, span.support: simple, l_eff: 6000, d: 400, b: 300, b_f: 600,
                 A_st: 1800, A_sc: 0, f_y: 415, M_u: 80, M_uR: 100},
         status: pass, demand: 15.000, capacity: 22.352}
      - {name: A wide flange, element: rc_beam,
         given: {in_tension: true, span.support: simple, l_eff: 6000, d: 400, b: 300, b_f: 1200,
                 A_st: 1800, A_sc: 0, f_y: 415, M_u: 80, M_uR: 100},
         status: pass, demand: 15.000, capacity: 27.643}
      - {name: Exactly at the limit, element: rc_beam,
         given: {in_tension: true, A_st: 900, l_eff: 8000, d: 400, r_d: 20},
         status: pass, demand: 20.000, capacity: 20.000}
      - {name: A beam with no flange is as wide as its web, element: rc_beam,
         given: {in_tension: true, span.support: simple, l_eff: 6000, d: 400, b: 300, A_st: 1800,
                 A_sc: 0, f_y: 415, M_u: 80, M_uR: 100, D_f: 0, b_a: 0, section.is_top: false,
                 has_span: false},
         status: pass, demand: 15.000, capacity: 20.940}
      - {name: No bars, element: rc_beam,
         given: {in_tension: true, span.support: simple, l_eff: 6000, d: 400, b: 300, b_f: 300,
                 A_st: 0, A_sc: 0, f_y: 415, M_u: 80, M_uR: 100},
         status: not_applicable}
      - {name: Bars that are not in tension, element: rc_beam,
         given: {in_tension: false, span.support: simple, l_eff: 6000, d: 400, b: 300, b_f: 300,
                 A_st: 1800, A_sc: 0, f_y: 415, M_u: 80, M_uR: 100},
         status: not_applicable}
      - {name: No span, element: rc_beam,
         given: {in_tension: true, span.support: simple, d: 400, b: 300, b_f: 300, A_st: 1800,
                 A_sc: 0, f_y: 415, M_u: 80, M_uR: 100},
         status: unchecked}
      - {name: A slab has no factor for a flange, element: rc_slab,
         given: {in_tension: true, span.support: simple, l_eff: 3000, d: 100, b: 1000, A_st: 500,
                 f_y: 415, u_M: 0.8, two_way: false},
         status: pass, demand: 30.000, capacity: 30.446}
      - {name: A small two-way slab may go by its overall depth, element: rc_slab,
         given: {in_tension: true, A_st: 300, two_way: true, l_eff: 3500, D: 120, d: 100, r_d: 25,
                 q_l: 4.5 kN/m2, gamma_f: 1.5, section.rebar: Fe415, edges.long: 0},
         status: fail, demand: 35.000, capacity: 33.600}
      - {name: With plain bars, element: rc_slab,
         given: {in_tension: true, A_st: 300, two_way: true, l_eff: 3500, D: 120, d: 100, r_d: 25,
                 q_l: 4.5 kN/m2, gamma_f: 1.5, section.rebar: Fe250, edges.long: 0},
         status: pass, demand: 35.000, capacity: 42.000}
      - {name: With both long edges continuous, element: rc_slab,
         given: {in_tension: true, A_st: 300, two_way: true, l_eff: 3500, D: 120, d: 100, r_d: 25,
                 q_l: 4.5 kN/m2, gamma_f: 1.5, section.rebar: Fe415, edges.long: 2},
         status: pass, demand: 35.000, capacity: 38.400}
      - {name: The more generous limit counts, element: rc_slab,
         given: {in_tension: true, A_st: 300, two_way: true, l_eff: 3500, D: 120, d: 100, r_d: 40,
                 q_l: 4.5 kN/m2, gamma_f: 1.5, section.rebar: Fe415, edges.long: 0},
         status: pass, demand: 35.000, capacity: 40.000}
      - {name: Not over 3.5 m, element: rc_slab,
         given: {in_tension: true, A_st: 300, two_way: true, l_eff: 3600, D: 120, d: 100, r_d: 25,
                 q_l: 4.5 kN/m2, gamma_f: 1.5, section.rebar: Fe415, edges.long: 0},
         status: fail, demand: 36.000, capacity: 25.000}
      - {name: Not over 3 kN/m² of live load, element: rc_slab,
         given: {in_tension: true, A_st: 300, two_way: true, l_eff: 3500, D: 120, d: 100, r_d: 25,
                 q_l: 4.7 kN/m2, gamma_f: 1.5, section.rebar: Fe415, edges.long: 0},
         status: fail, demand: 35.000, capacity: 25.000}
      - {name: Not with stronger bars, element: rc_slab,
         given: {in_tension: true, A_st: 300, two_way: true, l_eff: 3500, D: 120, d: 100, r_d: 25,
                 q_l: 4.5 kN/m2, gamma_f: 1.5, section.rebar: Fe415, edges.long: 0, f_y: 450},
         status: fail, demand: 35.000, capacity: 25.000}
      - {name: Not in a one-way slab, element: rc_slab,
         given: {in_tension: true, A_st: 300, two_way: false, l_eff: 3500, D: 120, d: 100, r_d: 25,
                 q_l: 4.5 kN/m2, gamma_f: 1.5, section.rebar: Fe415, edges.long: 0},
         status: fail, demand: 35.000, capacity: 25.000}

  rc.anchorage:
    examples:
      - {name: Half of the bars reach the support, element: rc_slab,
         given: {span.support: simple, span.has_typed_forces: false, f_ck: 20, section.rebar: Fe415,
                 b: 1000, d: 125, phi: 10, A_st: 500, k_sup: 0.5, V_end: 20},
         status: pass, demand: 470.12 mm, capacity: 702.49 mm}
      - {name: A stated anchorage is added, element: rc_slab,
         given: {span.support: simple, span.has_typed_forces: false, f_ck: 20, section.rebar: Fe415,
                 b: 1000, d: 125, phi: 10, A_st: 500, k_sup: 0.5, V_end: 20, L_0: 100},
         status: pass, demand: 470.12 mm, capacity: 802.49 mm}
      - {name: "An anchorage that is needed, and not stated", element: rc_slab,
         given: {span.support: simple, span.has_typed_forces: false, f_ck: 20, section.rebar: Fe415,
                 b: 1000, d: 125, phi: 10, A_st: 500, k_sup: 0.5, V_end: 40},
         status: unchecked}
      - {name: An anchorage that is too short, element: rc_slab,
         given: {span.support: end, span.has_typed_forces: false, f_ck: 20, section.rebar: Fe415,
                 b: 1000, d: 125, phi: 10, A_st: 500, k_sup: 0.5, V_end: 40, L_0: 50},
         status: fail, demand: 470.12 mm, capacity: 401.25 mm}
      - {name: "Plain bars, and more of them than the section can use", element: rc_slab,
         given: {span.support: simple, span.has_typed_forces: false, f_ck: 20, section.rebar: Fe250,
                 b: 1000, d: 125, phi: 10, A_st: 8000, k_sup: 0.5, V_end: 20},
         status: pass, demand: 453.12 mm, capacity: 3012.9 mm}
      - {name: Exactly at the limit, element: rc_slab,
         given: {span.support: simple, span.has_typed_forces: false, A_st: 500, V_end: 20, L_d: 650,
                 M_1: 10},
         status: pass, demand: 650.00 mm, capacity: 650.00 mm}
      - {name: An interior span, element: rc_slab,
         given: {span.support: interior, span.has_typed_forces: false, f_ck: 20,
                 section.rebar: Fe415, b: 1000, d: 125, phi: 10, A_st: 500, k_sup: 0.5, V_end: 20},
         status: not_applicable}
      - {name: Typed forces, element: rc_slab,
         given: {span.support: simple, span.has_typed_forces: true, f_ck: 20, section.rebar: Fe415,
                 b: 1000, d: 125, phi: 10, A_st: 500, k_sup: 0.5, V_end: 20},
         status: not_applicable}
      - {name: No load, element: rc_slab,
         given: {span.support: simple, span.has_typed_forces: false, f_ck: 20, section.rebar: Fe415,
                 b: 1000, d: 125, phi: 10, A_st: 500, k_sup: 0.5, V_end: 0},
         status: not_applicable}
      - {name: No bars, element: rc_slab,
         given: {span.support: simple, span.has_typed_forces: false, f_ck: 20, section.rebar: Fe415,
                 b: 1000, d: 125, phi: 10, A_st: 0, k_sup: 0.5, V_end: 20},
         status: not_applicable}
      - {name: A rectangular beam, element: rc_beam,
         given: {f_ck: 20, section.rebar: Fe415, b: 300, d: 500, A_st: 900, has_flange: false,
                 span.support: simple, span.has_typed_forces: false, phi: 20, k_sup: 1, V_end: 100},
         status: pass, demand: 940.23 mm, capacity: 1845.2 mm}
      - {name: A T-beam with its neutral axis in the flange, element: rc_beam,
         given: {f_ck: 20, section.rebar: Fe415, b: 300, d: 600, A_st: 2000, has_flange: true,
                 b_f: 1500, D_f: 100, span.support: simple, span.has_typed_forces: false, phi: 20,
                 k_sup: 1, V_end: 100},
         status: pass, demand: 940.23 mm, capacity: 5368.8 mm}
      - {name: A T-beam with its neutral axis in the web, element: rc_beam,
         given: {f_ck: 20, section.rebar: Fe415, b: 300, d: 600, A_st: 3600, has_flange: true,
                 b_f: 1500, D_f: 100, span.support: simple, span.has_typed_forces: false, phi: 20,
                 k_sup: 1, V_end: 100},
         status: pass, demand: 940.23 mm, capacity: 9290.8 mm}
