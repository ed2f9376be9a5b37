# Worked examples for the bending strength of slabs and beams.

rules:
  rc.bending:
    examples:
      - {name: An isolated flange is part of the beam's own weight, element: rc_beam,
         given: {in_tension: true, plane_sections: true, M_uR: 200 kNm, b: 300, D: 600, D_f: 100,
                 b_a: 1500, flange: given, flange.shape: isolated, own_weight: true, gamma_f: 1.5,
                 q_d: 0, w_l: 0, l_eff: 8000, span.has_typed_forces: false, span.support: simple},
         status: pass, demand: 90.00 kNm}
      - {name: A slab with spaced bars, element: rc_slab,
         given: {f_ck: 20, section.rebar: Fe415, b: 1000, D: 150, c_nom: 20, phi: 10, phi_o: 0,
                 s: 150, in_tension: true, M_u: 20},
         status: pass, demand: 20.000 kN·m, capacity: 21.546 kN·m}
      - {name: Counted bars in the inner layer, element: rc_slab,
         given: {f_ck: 20, section.rebar: Fe415, b: 1000, D: 150, c_nom: 20, phi: 10, phi_o: 12,
                 in_tension: true, M_u: 20, n_b: 6},
         status: fail, demand: 20.000 kN·m, capacity: 17.537 kN·m}
      - {name: An over-reinforced slab has the limiting moment, element: rc_slab,
         given: {f_ck: 20, section.rebar: Fe415, b: 1000, D: 150, c_nom: 20, phi: 16, phi_o: 0,
                 s: 100, in_tension: true, M_u: 40},
         status: pass, demand: 40.000 kN·m, capacity: 41.069 kN·m}
      - {name: Exactly at the limit, element: rc_slab,
         given: {in_tension: true, M_u: 20, M_uR: 20},
         status: pass, demand: 20.000 kN·m, capacity: 20.000 kN·m}
      - {name: No bars, element: rc_slab,
         given: {f_ck: 20, section.rebar: Fe415, b: 1000, D: 150, c_nom: 20, phi: 0, phi_o: 0,
                 in_tension: true, M_u: 20, n_b: 0},
         status: fail, demand: 20.000 kN·m, capacity: 0 kN·m}
      - {name: Bars that are not stated, element: rc_slab,
         given: {f_ck: 20, section.rebar: Fe415, b: 1000, D: 150, c_nom: 20, phi_o: 0,
                 in_tension: true, M_u: 20},
         status: unchecked}
      - {name: A face that is not in tension, element: rc_slab,
         given: {f_ck: 20, section.rebar: Fe415, b: 1000, D: 150, c_nom: 20, phi: 10, phi_o: 0,
                 s: 150, in_tension: false},
         status: not_applicable}
      - {name: A rectangular beam, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 900, has_flange: false, A_sc: 0, M_u: 50},
         status: pass, demand: 50.000 kN·m, capacity: 141.94 kN·m}
      - {name: The neutral axis lies in the flange, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 600, A_st: 2000, has_flange: true, b_f: 1500, D_f: 100, A_sc: 0, M_u: 50},
         status: pass, demand: 50.000 kN·m, capacity: 412.98 kN·m}
      - {name: The neutral axis lies a little below the flange, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 600, A_st: 3600, has_flange: true, b_f: 1500, D_f: 100, A_sc: 0, M_u: 50},
         status: pass, demand: 50.000 kN·m, capacity: 714.67 kN·m}
      - {name: The whole flange is fully stressed, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 600, A_st: 4500, has_flange: true, b_f: 1500, D_f: 100, A_sc: 0, M_u: 50},
         status: pass, demand: 50.000 kN·m, capacity: 863.14 kN·m}
      - {name: Plain compression bars yield, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe250, b: 300,
                 d: 500, A_st: 2200, has_flange: false, A_sc: 628, d_c: 50, M_u: 50},
         status: pass, demand: 50.000 kN·m, capacity: 209.22 kN·m}
      - {name: Plain compression bars stay elastic, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe250, b: 300,
                 d: 500, A_st: 1500, has_flange: false, A_sc: 1200, d_c: 60, M_u: 50},
         status: pass, demand: 50.000 kN·m, capacity: 148.17 kN·m}
      - {name: Compression bars below the neutral axis carry nothing, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 300, has_flange: false, A_sc: 600, d_c: 70, M_u: 50},
         status: pass, demand: 50.000 kN·m, capacity: 51.876 kN·m}
      - {name: Compression bars in a T-beam, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 600, A_st: 4400, has_flange: true, b_f: 1500, D_f: 100, A_sc: 600, d_c: 50,
                 M_u: 50},
         status: pass, demand: 50.000 kN·m, capacity: 867.46 kN·m}
      - {name: Compression bars in a fully stressed flange, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 600, A_st: 4900, has_flange: true, b_f: 1500, D_f: 100, A_sc: 400, d_c: 50,
                 M_u: 50},
         status: pass, demand: 50.000 kN·m, capacity: 941.43 kN·m}
      - {name: Compression bars in a T-beam with a shallow neutral axis, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 600, A_st: 3000, has_flange: true, b_f: 1500, D_f: 100, A_sc: 600, d_c: 40,
                 M_u: 50},
         status: pass, demand: 50.000 kN·m, capacity: 611.14 kN·m}
      - {name: The compression bars are elastic, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 3292, has_flange: false, A_sc: 3000, d_c: 125.7, M_u: 50},
         status: pass, demand: 50.000 kN·m, capacity: 462.90 kN·m}
      - {name: The compression bars are just past 0.8 of the design stress, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 3548, has_flange: false, A_sc: 3000, d_c: 116, M_u: 50},
         status: pass, demand: 50.000 kN·m, capacity: 505.73 kN·m}
      - {name: The compression bars are near 0.85 of it, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 3656, has_flange: false, A_sc: 3000, d_c: 108, M_u: 50},
         status: pass, demand: 50.000 kN·m, capacity: 527.81 kN·m}
      - {name: The compression bars are just past 0.85 of it, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 3693, has_flange: false, A_sc: 3000, d_c: 104.6, M_u: 50},
         status: pass, demand: 50.000 kN·m, capacity: 536.10 kN·m}
      - {name: The compression bars are near 0.9 of it, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 3810, has_flange: false, A_sc: 3000, d_c: 91.4, M_u: 50},
         status: pass, demand: 50.000 kN·m, capacity: 565.27 kN·m}
      - {name: The compression bars are just past 0.9 of it, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 3836, has_flange: false, A_sc: 3000, d_c: 87.4, M_u: 50},
         status: pass, demand: 50.000 kN·m, capacity: 572.92 kN·m}
      - {name: The compression bars are near 0.95 of it, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 3962, has_flange: false, A_sc: 3000, d_c: 64, M_u: 50},
         status: pass, demand: 50.000 kN·m, capacity: 615.04 kN·m}
      - {name: The compression bars are just past 0.95 of it, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 3982, has_flange: false, A_sc: 3000, d_c: 59.4, M_u: 50},
         status: pass, demand: 50.000 kN·m, capacity: 622.83 kN·m}
      - {name: The compression bars are near 0.975 of it, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 4041, has_flange: false, A_sc: 3000, d_c: 44, M_u: 50},
         status: pass, demand: 50.000 kN·m, capacity: 648.02 kN·m}
      - {name: The compression bars are past 0.975 of it, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 4079, has_flange: false, A_sc: 3000, d_c: 17.1, M_u: 50},
         status: pass, demand: 50.000 kN·m, capacity: 682.27 kN·m}
      - {name: "With compression bars, the neutral axis is still cut to its limit", element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 5000, has_flange: false, A_sc: 600, d_c: 50, M_u: 300},
         status: fail, demand: 300.00 kN·m, capacity: 299.60 kN·m}
      - {name: Forces that do not balance give no strength, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 500, has_flange: false, A_sc: 600, d_c: 50, M_u: 50, x_u: 200},
         status: unchecked}
      - {name: Layers are a bar apart, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 A_st: 600, has_flange: false, A_sc: 0, M_u: 40, D: 300, c_nom: 25, phi_o: 8,
                 e_t: 16, n_g: 0.5, phi: 20, h_agg: 20},
         status: pass, demand: 40.000 kN·m, capacity: 43.083 kN·m}
      - {name: Layers are at least 15 mm apart, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 A_st: 600, has_flange: false, A_sc: 0, M_u: 40, D: 300, c_nom: 25, phi_o: 8,
                 e_t: 16, n_g: 0.5, phi: 12, h_agg: 20},
         status: pass, demand: 40.000 kN·m, capacity: 43.624 kN·m}
      - {name: Layers are two thirds of the aggregate apart, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 A_st: 600, has_flange: false, A_sc: 0, M_u: 40, D: 300, c_nom: 25, phi_o: 8,
                 e_t: 16, n_g: 0.5, phi: 12, h_agg: 40},
         status: pass, demand: 40.000 kN·m, capacity: 42.361 kN·m}
      - {name: One layer has no gap, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 A_st: 600, has_flange: false, A_sc: 0, M_u: 40, D: 300, c_nom: 25, phi_o: 8,
                 e_t: 8, n_g: 0},
         status: pass, demand: 40.000 kN·m, capacity: 46.982 kN·m}
      - {name: A deep simple beam, element: rc_beam,
         given: {in_tension: true, M_u: 50, M_uR: 100, has_span: true, D: 1000,
                 span.support: simple, l_eff: 1950},
         status: unchecked}
      - {name: A simple beam twice as long as it is deep, element: rc_beam,
         given: {in_tension: true, M_u: 50, M_uR: 100, has_span: true, D: 1000,
                 span.support: simple, l_eff: 2000},
         status: pass}
      - {name: A deep end span, element: rc_beam,
         given: {in_tension: true, M_u: 50, M_uR: 100, has_span: true, D: 1000, span.support: end,
                 l_eff: 2450},
         status: unchecked}
      - {name: A deep interior span, element: rc_beam,
         given: {in_tension: true, M_u: 50, M_uR: 100, has_span: true, D: 1000,
                 span.support: interior, l_eff: 2450},
         status: unchecked}
      - {name: A continuous beam that is not deep, element: rc_beam,
         given: {in_tension: true, M_u: 50, M_uR: 100, has_span: true, D: 1000, span.support: end,
                 l_eff: 2500},
         status: pass}
      - {name: "With no span, a beam is not taken as deep", element: rc_beam,
         given: {in_tension: true, M_u: 50, M_uR: 100, has_span: false, D: 1000},
         status: pass}
      - {name: A deep beam that fails in bending still fails, element: rc_beam,
         given: {in_tension: true, M_u: 150, M_uR: 100, has_span: true, D: 1000,
                 span.support: simple, l_eff: 1500},
         status: fail}

  rc.neutral-axis:
    examples:
      - {name: A rectangular beam, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 900, has_flange: false, A_sc: 0},
         status: pass, demand: 150.44 mm, capacity: 240.00 mm}
      - {name: The neutral axis lies a little below the flange, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 600, A_st: 3600, has_flange: true, b_f: 1500, D_f: 100, A_sc: 0},
         status: pass, demand: 158.14 mm, capacity: 288.00 mm}
      - {name: The whole flange is fully stressed, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 600, A_st: 4500, has_flange: true, b_f: 1500, D_f: 100, A_sc: 0},
         status: pass, demand: 252.19 mm, capacity: 288.00 mm}
      - {name: Compression bars in a T-beam, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 600, A_st: 4400, has_flange: true, b_f: 1500, D_f: 100, A_sc: 600, d_c: 50},
         status: pass, demand: 181.04 mm, capacity: 288.00 mm}
      - {name: Compression bars in a fully stressed flange, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 600, A_st: 4900, has_flange: true, b_f: 1500, D_f: 100, A_sc: 400, d_c: 50},
         status: pass, demand: 255.43 mm, capacity: 288.00 mm}
      - {name: Compression bars in a T-beam with a shallow neutral axis, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 600, A_st: 3000, has_flange: true, b_f: 1500, D_f: 100, A_sc: 600, d_c: 40},
         status: pass, demand: 83.109 mm, capacity: 288.00 mm}
      - {name: The compression bars are elastic, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 3292, has_flange: false, A_sc: 3000, d_c: 125.7},
         status: pass, demand: 199.99 mm, capacity: 240.00 mm}
      - {name: The compression bars are just past 0.8 of the design stress, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 3548, has_flange: false, A_sc: 3000, d_c: 116},
         status: pass, demand: 200.01 mm, capacity: 240.00 mm}
      - {name: The compression bars are near 0.85 of it, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 3656, has_flange: false, A_sc: 3000, d_c: 108},
         status: pass, demand: 200.01 mm, capacity: 240.00 mm}
      - {name: The compression bars are just past 0.85 of it, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 3693, has_flange: false, A_sc: 3000, d_c: 104.6},
         status: pass, demand: 200.06 mm, capacity: 240.00 mm}
      - {name: The compression bars are near 0.9 of it, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 3810, has_flange: false, A_sc: 3000, d_c: 91.4},
         status: pass, demand: 200.01 mm, capacity: 240.00 mm}
      - {name: The compression bars are just past 0.9 of it, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 3836, has_flange: false, A_sc: 3000, d_c: 87.4},
         status: pass, demand: 199.96 mm, capacity: 240.00 mm}
      - {name: The compression bars are near 0.95 of it, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 3962, has_flange: false, A_sc: 3000, d_c: 64},
         status: pass, demand: 200.05 mm, capacity: 240.00 mm}
      - {name: The compression bars are just past 0.95 of it, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 3982, has_flange: false, A_sc: 3000, d_c: 59.4},
         status: pass, demand: 199.98 mm, capacity: 240.00 mm}
      - {name: The compression bars are near 0.975 of it, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 4041, has_flange: false, A_sc: 3000, d_c: 44},
         status: pass, demand: 200.04 mm, capacity: 240.00 mm}
      - {name: The compression bars are past 0.975 of it, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 4079, has_flange: false, A_sc: 3000, d_c: 17.1},
         status: pass, demand: 200.02 mm, capacity: 240.00 mm}
      - {name: Too much Fe550 steel, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe550, b: 300,
                 d: 500, A_st: 1200, has_flange: false, A_sc: 0},
         status: fail, demand: 265.83 mm, capacity: 220.00 mm}
      - {name: Exactly at the limit, element: rc_beam,
         given: {in_tension: true, A_st: 900, x_u: 240, d: 500, section.rebar: Fe415},
         status: pass, demand: 240.00 mm, capacity: 240.00 mm}
      - {name: No bars, element: rc_beam,
         given: {in_tension: true, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 0, has_flange: false, A_sc: 0},
         status: not_applicable}
      - {name: A face that is not in tension, element: rc_beam,
         given: {in_tension: false, plane_sections: true, f_ck: 20, section.rebar: Fe415, b: 300,
                 d: 500, A_st: 900, has_flange: false, A_sc: 0},
         status: not_applicable}
      - {name: The effective width of a T-beam, element: rc_beam,
         given: {in_tension: true, f_ck: 20, section.rebar: Fe415, b: 300, d: 500, A_st: 900,
                 A_sc: 0, D_f: 100, section.is_top: false, b_a: 3000, span: 6000,
                 span.support: simple, web.flange_shape: T},
         status: pass, demand: 23.753 mm, capacity: 240.00 mm}
      - {name: The effective width of an L-beam, element: rc_beam,
         given: {in_tension: true, f_ck: 20, section.rebar: Fe415, b: 300, d: 500, A_st: 900,
                 A_sc: 0, D_f: 100, section.is_top: false, b_a: 3000, span: 6000,
                 span.support: simple, web.flange_shape: L},
         status: pass, demand: 41.028 mm, capacity: 240.00 mm}
      - {name: The effective width of an isolated T-beam, element: rc_beam,
         given: {in_tension: true, f_ck: 20, section.rebar: Fe415, b: 300, d: 500, A_st: 900,
                 A_sc: 0, D_f: 100, section.is_top: false, b_a: 3000, span: 6000,
                 span.support: simple, web.flange_shape: isolated},
         status: pass, demand: 34.716 mm, capacity: 240.00 mm}
      - {name: A continuous span has a narrower flange, element: rc_beam,
         given: {in_tension: true, f_ck: 20, section.rebar: Fe415, b: 300, d: 500, A_st: 900,
                 A_sc: 0, D_f: 100, section.is_top: false, b_a: 3000, span: 6000, span.support: end,
                 web.flange_shape: T},
         status: pass, demand: 28.207 mm, capacity: 240.00 mm}
      - {name: "With no span, the whole flange counts", element: rc_beam,
         given: {in_tension: true, f_ck: 20, section.rebar: Fe415, b: 300, d: 500, A_st: 900,
                 A_sc: 0, D_f: 100, section.is_top: false, b_a: 3000, span.support: simple,
                 web.flange_shape: T},
         status: pass, demand: 15.044 mm, capacity: 240.00 mm}
      - {name: A flange does not count in hogging, element: rc_beam,
         given: {in_tension: true, f_ck: 20, section.rebar: Fe415, b: 300, d: 500, A_st: 900,
                 A_sc: 0, D_f: 100, section.is_top: true, b_a: 3000, span: 6000,
                 span.support: simple, web.flange_shape: T},
         status: pass, demand: 150.44 mm, capacity: 240.00 mm}
      - {name: A beam with no flange, element: rc_beam,
         given: {in_tension: true, f_ck: 20, section.rebar: Fe415, b: 300, d: 500, A_st: 900,
                 A_sc: 0, D_f: 0, section.is_top: false, b_a: 3000, span: 6000,
                 span.support: simple, web.flange_shape: T},
         status: pass, demand: 150.44 mm, capacity: 240.00 mm}
      - {name: A clear span sets the effective width too, element: rc_beam,
         given: {in_tension: true, f_ck: 20, section.rebar: Fe415, b: 300, d: 500, A_st: 900,
                 A_sc: 0, D_f: 100, section.is_top: false, b_a: 3000, span.support: simple,
                 web.flange_shape: T, clear_span: 5700, support_width: 300, d_m: 500},
         status: pass, demand: 23.753 mm, capacity: 240.00 mm}
      - {name: A rib always has a span, element: rc_grid_floor,
         given: {in_tension: true, f_ck: 20, section.rebar: Fe415, b: 300, d: 500, A_st: 900,
                 A_sc: 0, D_f: 100, section.is_top: false, b_a: 3000, span.support: simple,
                 web.flange_shape: T, l_eff: 6000},
         status: pass, demand: 23.753 mm, capacity: 240.00 mm}
