# Worked examples for solid slabs.

rules:
  rc.bending:
    examples:
      - {name: "Case 1: hogging in the short span", element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: false, span.short: 4000,
                 span.long: 6000, w_u: 10, M_uR: 20, edges.continuous: "2 long, 2 short",
                 edges.long: 2, edges.short: 2, span.support: interior, section.is_top: true,
                 section.is_inner: false, corners: free},
         status: pass, demand: 8.4800 kN·m, capacity: 20.000 kN·m}
      - {name: "Case 1: sagging in the short span", element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: false, span.short: 4000,
                 span.long: 6000, w_u: 10, M_uR: 20, edges.continuous: "2 long, 2 short",
                 edges.long: 2, edges.short: 2, span.support: interior, section.is_top: false,
                 section.is_inner: false, corners: free},
         status: pass, demand: 6.5600 kN·m, capacity: 20.000 kN·m}
      - {name: "Case 2: hogging in the short span", element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: false, span.short: 4000,
                 span.long: 6000, w_u: 10, M_uR: 20, edges.continuous: "2 long, 1 short",
                 edges.long: 2, edges.short: 1, span.support: interior, section.is_top: true,
                 section.is_inner: false, corners: free},
         status: pass, demand: 9.1200 kN·m, capacity: 20.000 kN·m}
      - {name: "Case 2: sagging in the short span", element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: false, span.short: 4000,
                 span.long: 6000, w_u: 10, M_uR: 20, edges.continuous: "2 long, 1 short",
                 edges.long: 2, edges.short: 1, span.support: interior, section.is_top: false,
                 section.is_inner: false, corners: free},
         status: pass, demand: 7.0400 kN·m, capacity: 20.000 kN·m}
      - {name: "Case 3: hogging in the short span", element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: false, span.short: 4000,
                 span.long: 6000, w_u: 10, M_uR: 20, edges.continuous: "1 long, 2 short",
                 edges.long: 1, edges.short: 2, span.support: end, section.is_top: true,
                 section.is_inner: false, corners: free},
         status: pass, demand: 10.720 kN·m, capacity: 20.000 kN·m}
      - {name: "Case 3: sagging in the short span", element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: false, span.short: 4000,
                 span.long: 6000, w_u: 10, M_uR: 20, edges.continuous: "1 long, 2 short",
                 edges.long: 1, edges.short: 2, span.support: end, section.is_top: false,
                 section.is_inner: false, corners: free},
         status: pass, demand: 8.1600 kN·m, capacity: 20.000 kN·m}
      - {name: "Case 4: hogging in the short span", element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: false, span.short: 4000,
                 span.long: 6000, w_u: 10, M_uR: 20, edges.continuous: "1 long, 1 short",
                 edges.long: 1, edges.short: 1, span.support: end, section.is_top: true,
                 section.is_inner: false, corners: free},
         status: pass, demand: 12.000 kN·m, capacity: 20.000 kN·m}
      - {name: "Case 4: sagging in the short span", element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: false, span.short: 4000,
                 span.long: 6000, w_u: 10, M_uR: 20, edges.continuous: "1 long, 1 short",
                 edges.long: 1, edges.short: 1, span.support: end, section.is_top: false,
                 section.is_inner: false, corners: free},
         status: pass, demand: 8.9600 kN·m, capacity: 20.000 kN·m}
      - {name: "Case 4: hogging in the long span", element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: false, span.short: 4000,
                 span.long: 6000, w_u: 10, M_uR: 20, edges.continuous: "1 long, 1 short",
                 edges.long: 1, edges.short: 1, span.support: end, section.is_top: true,
                 section.is_inner: true, corners: free},
         status: pass, demand: 7.5200 kN·m, capacity: 20.000 kN·m}
      - {name: "Case 4: sagging in the long span", element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: false, span.short: 4000,
                 span.long: 6000, w_u: 10, M_uR: 20, edges.continuous: "1 long, 1 short",
                 edges.long: 1, edges.short: 1, span.support: end, section.is_top: false,
                 section.is_inner: true, corners: free},
         status: pass, demand: 5.6000 kN·m, capacity: 20.000 kN·m}
      - {name: "Case 5: hogging in the short span", element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: false, span.short: 4000,
                 span.long: 6000, w_u: 10, M_uR: 20, edges.continuous: "2 long, 0 short",
                 edges.long: 2, edges.short: 0, span.support: interior, section.is_top: true,
                 section.is_inner: false, corners: free},
         status: pass, demand: 9.6000 kN·m, capacity: 20.000 kN·m}
      - {name: "Case 5: sagging in the short span", element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: false, span.short: 4000,
                 span.long: 6000, w_u: 10, M_uR: 20, edges.continuous: "2 long, 0 short",
                 edges.long: 2, edges.short: 0, span.support: interior, section.is_top: false,
                 section.is_inner: false, corners: free},
         status: pass, demand: 7.2000 kN·m, capacity: 20.000 kN·m}
      - {name: "Case 6: sagging in the short span", element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: false, span.short: 4000,
                 span.long: 6000, w_u: 10, M_uR: 20, edges.continuous: "0 long, 2 short",
                 edges.long: 0, edges.short: 2, span.support: simple, section.is_top: false,
                 section.is_inner: false, corners: free},
         status: pass, demand: 10.880 kN·m, capacity: 20.000 kN·m}
      - {name: "Case 7: hogging in the short span", element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: false, span.short: 4000,
                 span.long: 6000, w_u: 10, M_uR: 20, edges.continuous: "1 long, 0 short",
                 edges.long: 1, edges.short: 0, span.support: end, section.is_top: true,
                 section.is_inner: false, corners: free},
         status: pass, demand: 13.440 kN·m, capacity: 20.000 kN·m}
      - {name: "Case 7: sagging in the short span", element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: false, span.short: 4000,
                 span.long: 6000, w_u: 10, M_uR: 20, edges.continuous: "1 long, 0 short",
                 edges.long: 1, edges.short: 0, span.support: end, section.is_top: false,
                 section.is_inner: false, corners: free},
         status: pass, demand: 10.240 kN·m, capacity: 20.000 kN·m}
      - {name: "Case 8: sagging in the short span", element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: false, span.short: 4000,
                 span.long: 6000, w_u: 10, M_uR: 20, edges.continuous: "0 long, 1 short",
                 edges.long: 0, edges.short: 1, span.support: simple, section.is_top: false,
                 section.is_inner: false, corners: free},
         status: pass, demand: 12.160 kN·m, capacity: 20.000 kN·m}
      - {name: "Case 9: sagging in the short span", element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: false, span.short: 4000,
                 span.long: 6000, w_u: 10, M_uR: 20, edges.continuous: "0 long, 0 short",
                 edges.long: 0, edges.short: 0, span.support: simple, section.is_top: false,
                 section.is_inner: false, corners: held},
         status: pass, demand: 14.240 kN·m, capacity: 20.000 kN·m}
      - {name: "Free corners: the short span", element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: false, span.short: 4000,
                 span.long: 6000, w_u: 10, M_uR: 20, edges.continuous: "0 long, 0 short",
                 edges.long: 0, edges.short: 0, span.support: simple, section.is_top: false,
                 section.is_inner: false, corners: free},
         status: pass, demand: 16.640 kN·m, capacity: 20.000 kN·m}
      - {name: "Free corners: the long span", element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: false, span.short: 4000,
                 span.long: 6000, w_u: 10, M_uR: 20, edges.continuous: "0 long, 0 short",
                 edges.long: 0, edges.short: 0, span.support: simple, section.is_top: false,
                 section.is_inner: true, corners: free},
         status: pass, demand: 7.3600 kN·m, capacity: 20.000 kN·m}
      - {name: No hogging at a discontinuous short edge, element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: false, span.short: 4000,
                 span.long: 6000, w_u: 10, M_uR: 20, edges.continuous: "2 long, 0 short",
                 edges.long: 2, edges.short: 0, span.support: interior, section.is_top: true,
                 section.is_inner: true, corners: free},
         status: not_applicable}
      - {name: "Twice as long as it is wide, it still spans two ways", element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: false, span.short: 4000,
                 span.long: 8000, w_u: 10, M_uR: 20, edges.continuous: "0 long, 0 short",
                 edges.long: 0, edges.short: 0, span.support: simple, section.is_top: false,
                 section.is_inner: false, corners: free},
         status: pass, demand: 18.880 kN·m, capacity: 20.000 kN·m}
      - {name: "Any longer, it spans one way", element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: false, span.short: 4000,
                 span.long: 8100, w_u: 10, M_uR: 20, edges.continuous: "0 long, 0 short",
                 edges.long: 0, edges.short: 0, span.support: simple, section.is_top: false,
                 section.is_inner: false, corners: free},
         status: pass, demand: 20.000 kN·m, capacity: 20.000 kN·m}
      - {name: Then the cross bars are not in tension, element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: false, span.short: 4000,
                 span.long: 8100, w_u: 10, M_uR: 20, edges.continuous: "0 long, 0 short",
                 edges.long: 0, edges.short: 0, span.support: simple, section.is_top: false,
                 section.is_inner: true, corners: free},
         status: not_applicable}
      - {name: Typed forces span one way, element: rc_slab,
         given: {span.has_typed_forces: true, span.is_clear: false, span.short: 4000,
                 span.long: 6000, w_u: 10, M_uR: 20, edges.continuous: "0 long, 0 short",
                 edges.long: 0, edges.short: 0, span.support: simple, section.is_top: false,
                 section.is_inner: false, corners: free, load.moment: 12},
         status: pass, demand: 12.000 kN·m, capacity: 20.000 kN·m}
      - {name: Clear spans gain the effective depth, element: rc_slab,
         given: {span.has_typed_forces: false, span.is_clear: true, span.short: 3700,
                 span.long: 5700, w_u: 10, M_uR: 20, edges.continuous: "0 long, 0 short",
                 edges.long: 0, edges.short: 0, span.support: simple, section.is_top: false,
                 section.is_inner: false, corners: free, support_width: 400, thickness: 360,
                 cover: 40, span.bar: 40},
         status: pass, demand: 16.640 kN·m, capacity: 20.000 kN·m}
      - {name: A one-way slab's own weight is added, element: rc_slab,
         given: {span.has_typed_forces: false, span.support: simple, section.is_top: false,
                 section.is_inner: false, l_eff: 4000, M_uR: 30, b: 1000, D: 150, q_d: 1.5 kN/m2,
                 q_l: 4.5 kN/m2, gamma_f: 1.5, own_weight: true},
         status: pass, demand: 23.250 kN·m, capacity: 30.000 kN·m}
      - {name: Or left out, element: rc_slab,
         given: {span.has_typed_forces: false, span.support: simple, section.is_top: false,
                 section.is_inner: false, l_eff: 4000, M_uR: 30, b: 1000, D: 150, q_d: 1.5 kN/m2,
                 q_l: 4.5 kN/m2, gamma_f: 1.5, own_weight: false},
         status: pass, demand: 12.000 kN·m, capacity: 30.000 kN·m}

  rc.one-way-shear:
    examples:
      - {name: A slab of 150 mm, element: rc_slab,
         given: {sheared_by_span: true, A_st: 600, A_sl: 600, f_ck: 20, b: 1000, d: 120, D: 150,
                 V_u: 60},
         status: pass, demand: 0.50000 MPa, capacity: 0.62400 MPa}
      - {name: A thinner slab gains no more, element: rc_slab,
         given: {sheared_by_span: true, A_st: 600, A_sl: 600, f_ck: 20, b: 1000, d: 120, D: 140,
                 V_u: 60},
         status: pass, demand: 0.50000 MPa, capacity: 0.62400 MPa}
      - {name: A slab of 200 mm, element: rc_slab,
         given: {sheared_by_span: true, A_st: 600, A_sl: 600, f_ck: 20, b: 1000, d: 120, D: 200,
                 V_u: 60},
         status: pass, demand: 0.50000 MPa, capacity: 0.57600 MPa}
      - {name: A thick slab gains nothing, element: rc_slab,
         given: {sheared_by_span: true, A_st: 600, A_sl: 600, f_ck: 20, b: 1000, d: 120, D: 350,
                 V_u: 60},
         status: fail, demand: 0.50000 MPa, capacity: 0.48000 MPa}
      - {name: Exactly at the limit, element: rc_slab,
         given: {sheared_by_span: true, A_st: 600, A_sl: 600, f_ck: 20, b: 1000, d: 120, D: 300,
                 V_u: 57.6},
         status: pass, demand: 0.48000 MPa, capacity: 0.48000 MPa}
      - {name: The long edge of a two-way slab, element: rc_slab,
         given: {sheared_by_span: true, A_st: 600, A_sl: 600, f_ck: 20, b: 1000, d: 120, D: 150,
                 two_way: true, w_u: 10, l_eff: 4000},
         status: pass, demand: 0.16667 MPa, capacity: 0.62400 MPa}
      - {name: A one-way slab, element: rc_slab,
         given: {sheared_by_span: true, A_st: 600, A_sl: 600, f_ck: 20, b: 1000, d: 120, D: 150,
                 two_way: false, V_span: 25},
         status: pass, demand: 0.20833 MPa, capacity: 0.62400 MPa}
      - {name: "No bars, which fail in bending", element: rc_slab,
         given: {sheared_by_span: true, A_st: 0, A_sl: 600, f_ck: 20, b: 1000, d: 120, D: 150,
                 V_u: 60},
         status: not_applicable}
      - {name: No shear at this face, element: rc_slab,
         given: {sheared_by_span: false, A_st: 600, A_sl: 600, f_ck: 20, b: 1000, d: 120, D: 150,
                 V_u: 60},
         status: not_applicable}

  mesh.min-steel:
    examples:
      - {name: Exactly at the limit, element: rc_slab,
         given: {in_tension: true, sheared_by_span: false, section.is_inner: false,
                 section.is_top: false, span.bars_at_top: false, section.rebar: Fe415, b: 1000,
                 D: 150, A_st: 180},
         status: pass, demand: 180.00 mm2, capacity: 180.00 mm2}
      - {name: Plain bars, element: rc_slab,
         given: {in_tension: true, sheared_by_span: false, section.is_inner: false,
                 section.is_top: false, span.bars_at_top: false, section.rebar: Fe250, b: 1000,
                 D: 150, A_st: 180},
         status: fail, demand: 225.00 mm2, capacity: 180.00 mm2}
      - {name: Distribution bars, element: rc_slab,
         given: {in_tension: false, sheared_by_span: false, section.is_inner: true,
                 section.is_top: false, span.bars_at_top: false, section.rebar: Fe415, b: 1000,
                 D: 150, A_st: 250},
         status: pass, demand: 180.00 mm2, capacity: 250.00 mm2}
      - {name: Main bars under shear alone, element: rc_slab,
         given: {in_tension: false, sheared_by_span: true, section.is_inner: false,
                 section.is_top: false, span.bars_at_top: false, section.rebar: Fe415, b: 1000,
                 D: 150, A_st: 250},
         status: pass, demand: 180.00 mm2, capacity: 250.00 mm2}
      - {name: Cross bars at the other face, element: rc_slab,
         given: {in_tension: false, sheared_by_span: true, section.is_inner: true,
                 section.is_top: true, span.bars_at_top: false, section.rebar: Fe415, b: 1000,
                 D: 150, A_st: 180},
         status: not_applicable}
      - {name: Main bars that carry nothing, element: rc_slab,
         given: {in_tension: false, sheared_by_span: false, section.is_inner: false,
                 section.is_top: false, span.bars_at_top: false, section.rebar: Fe415, b: 1000,
                 D: 150, A_st: 180},
         status: not_applicable}

  mesh.max-spacing:
    examples:
      - {name: Main bars at the limit, element: rc_slab,
         given: {is_main_steel: true, is_distribution: false, A_st: 300, d: 120, s: 300},
         status: pass, demand: 300.00 mm, capacity: 300.00 mm}
      - {name: Main bars in a thin slab, element: rc_slab,
         given: {is_main_steel: true, is_distribution: false, A_st: 300, d: 80, s: 250},
         status: fail, demand: 250.00 mm, capacity: 240.00 mm}
      - {name: Distribution bars, element: rc_slab,
         given: {is_main_steel: false, is_distribution: true, A_st: 300, d: 80, s: 250},
         status: pass, demand: 250.00 mm, capacity: 300.00 mm}
      - {name: Distribution bars in a very thin slab, element: rc_slab,
         given: {is_main_steel: false, is_distribution: true, A_st: 300, d: 55, s: 300},
         status: fail, demand: 300.00 mm, capacity: 275.00 mm}
      - {name: No bars, element: rc_slab,
         given: {is_main_steel: true, is_distribution: false, A_st: 0, d: 120, s: 300},
         status: not_applicable}
      - {name: Bars that are not needed, element: rc_slab,
         given: {is_main_steel: false, is_distribution: false, A_st: 300, d: 120, s: 300},
         status: not_applicable}

  mesh.min-spacing:
    examples:
      - {name: Bars at 150, element: rc_slab,
         given: {section.has_bars: true, phi: 10, h_agg: 20, s: 150},
         status: pass, demand: 35.000 mm, capacity: 150.00 mm}
      - {name: Exactly at the limit, element: rc_slab,
         given: {section.has_bars: true, phi: 10, h_agg: 20, s: 35},
         status: pass, demand: 35.000 mm, capacity: 35.000 mm}
      - {name: Too close, element: rc_slab,
         given: {section.has_bars: true, phi: 10, h_agg: 20, s: 30},
         status: fail, demand: 35.000 mm, capacity: 30.000 mm}
      - {name: No bars, element: rc_slab,
         given: {section.has_bars: false, phi: 10, h_agg: 20},
         status: not_applicable}

  mesh.bar-size:
    examples:
      - {name: A small bar, element: rc_slab,
         given: {section.has_bars: true, D: 128, phi: 10},
         status: pass, demand: 10.000 mm, capacity: 16.000 mm}
      - {name: Exactly at the limit, element: rc_slab,
         given: {section.has_bars: true, D: 128, phi: 16},
         status: pass, demand: 16.000 mm, capacity: 16.000 mm}
      - {name: Too large, element: rc_slab,
         given: {section.has_bars: true, D: 128, phi: 20},
         status: fail, demand: 20.000 mm, capacity: 16.000 mm}
      - {name: No bars, element: rc_slab,
         given: {section.has_bars: false},
         status: not_applicable}

  mesh.corner-steel:
    examples:
      - {name: "Two discontinuous edges meet, and the bars are at the limit", element: rc_slab,
         given: {two_way: true, corners_held: true, edges.long: 1, edges.short: 1, A_st: 400,
                 M_u: 8, M_uR: 10, A_c: 240},
         status: pass, demand: 240.00 mm2, capacity: 240.00 mm2}
      - {name: Too few bars, element: rc_slab,
         given: {two_way: true, corners_held: true, edges.long: 1, edges.short: 1, A_st: 400,
                 M_u: 8, M_uR: 10, A_c: 200},
         status: fail, demand: 240.00 mm2, capacity: 200.00 mm2}
      - {name: Both long edges are continuous, element: rc_slab,
         given: {two_way: true, corners_held: true, edges.long: 2, edges.short: 1, A_st: 400,
                 M_u: 8, M_uR: 10, A_c: 240},
         status: pass, demand: 120.00 mm2, capacity: 240.00 mm2}
      - {name: Both short edges are continuous, element: rc_slab,
         given: {two_way: true, corners_held: true, edges.long: 1, edges.short: 2, A_st: 400,
                 M_u: 8, M_uR: 10, A_c: 240},
         status: pass, demand: 120.00 mm2, capacity: 240.00 mm2}
      - {name: Every edge is continuous, element: rc_slab,
         given: {two_way: true, corners_held: true, edges.long: 2, edges.short: 2, A_st: 400,
                 M_u: 8, M_uR: 10, A_c: 240},
         status: not_applicable}
      - {name: Free corners, element: rc_slab,
         given: {two_way: true, corners_held: false, edges.long: 1, edges.short: 1, A_st: 400,
                 M_u: 8, M_uR: 10, A_c: 240},
         status: not_applicable}
      - {name: A one-way slab, element: rc_slab,
         given: {two_way: false, corners_held: true, edges.long: 1, edges.short: 1, A_st: 400,
                 M_u: 8, M_uR: 10, A_c: 240},
         status: not_applicable}
      - {name: No main bars, element: rc_slab,
         given: {two_way: true, corners_held: true, edges.long: 1, edges.short: 1, A_st: 0, M_u: 8,
                 M_uR: 10, A_c: 240},
         status: not_applicable}
      - {name: Corner bars that are not stated, element: rc_slab,
         given: {two_way: true, corners_held: true, edges.long: 1, edges.short: 1, A_st: 400,
                 M_u: 8, M_uR: 10},
         status: unchecked}
