# Worked examples for stairs.

rules:
  rc.bending:
    examples:
      - {name: The shear is zero in the flight, element: rc_stair,
         given: {section.is_inner: false, section.landing: 0, M_uR: 100, b: 1000, R: 160, T: 270,
                 t_w: 250, t_l: 200, l_g: 2500, a_1: 1000, a_2: 1500, k_1: 0.5, k_2: 1,
                 q_u: 9 kN/m2, gamma_f: 1.5, own_weight: true},
         status: pass, demand: 64.294 kN·m, capacity: 100.00 kN·m}
      - {name: The first landing, element: rc_stair,
         given: {section.is_inner: false, section.landing: 1, M_uR: 100, b: 1000, R: 160, T: 270,
                 t_w: 250, t_l: 200, l_g: 2500, a_1: 1000, a_2: 1500, k_1: 0.5, k_2: 1,
                 q_u: 9 kN/m2, gamma_f: 1.5, own_weight: true},
         status: pass, demand: 38.497 kN·m, capacity: 100.00 kN·m}
      - {name: The second landing, element: rc_stair,
         given: {section.is_inner: false, section.landing: 2, M_uR: 100, b: 1000, R: 160, T: 270,
                 t_w: 250, t_l: 200, l_g: 2500, a_1: 1000, a_2: 1500, k_1: 0.5, k_2: 1,
                 q_u: 9 kN/m2, gamma_f: 1.5, own_weight: true},
         status: pass, demand: 52.871 kN·m, capacity: 100.00 kN·m}
      - {name: The shear is zero in a long first landing, element: rc_stair,
         given: {section.is_inner: false, section.landing: 0, M_uR: 100, b: 1000, R: 160, T: 270,
                 t_w: 250, t_l: 200, l_g: 1000, a_1: 4000, a_2: 0, k_1: 1, k_2: 1, q_u: 9 kN/m2,
                 gamma_f: 1.5, own_weight: false},
         status: pass, demand: 28.125 kN·m, capacity: 100.00 kN·m}
      - {name: The shear is zero in a long second landing, element: rc_stair,
         given: {section.is_inner: false, section.landing: 0, M_uR: 100, b: 1000, R: 160, T: 270,
                 t_w: 250, t_l: 200, l_g: 1000, a_1: 0, a_2: 4000, k_1: 0.5, k_2: 1, q_u: 9 kN/m2,
                 gamma_f: 1.5, own_weight: true},
         status: pass, demand: 53.174 kN·m, capacity: 100.00 kN·m}
      - {name: A stated thickness of landing, element: rc_stair,
         given: {section.is_inner: false, section.landing: 2, M_uR: 100, b: 1000, R: 160, T: 270,
                 t_w: 250, l_g: 2500, a_1: 1000, a_2: 1500, k_1: 0.5, k_2: 1, q_u: 9 kN/m2,
                 gamma_f: 1.5, own_weight: true, landing_thickness: 200, waist: 250},
         status: pass, demand: 52.871 kN·m, capacity: 100.00 kN·m}
      - {name: Landings as thick as the waist, element: rc_stair,
         given: {section.is_inner: false, section.landing: 0, M_uR: 100, b: 1000, R: 160, T: 270,
                 t_w: 250, l_g: 2500, a_1: 1000, a_2: 1500, k_1: 0.5, k_2: 1, q_u: 9 kN/m2,
                 gamma_f: 1.5, own_weight: true, waist: 250},
         status: pass, demand: 65.586 kN·m, capacity: 100.00 kN·m}
      - {name: The cross bars, element: rc_stair,
         given: {section.is_inner: true, section.landing: 0, M_uR: 100, b: 1000, R: 160, T: 270,
                 t_w: 250, t_l: 200, l_g: 2500, a_1: 1000, a_2: 1500, k_1: 0.5, k_2: 1,
                 q_u: 9 kN/m2, gamma_f: 1.5, own_weight: true},
         status: not_applicable}

  rc.one-way-shear:
    examples:
      - {name: The waist takes the greater reaction, element: rc_stair,
         given: {A_st: 600, b: 1000, d: 100, tau_cs: 0.6, R_1: 40, R_2: 50, section.landing: 0},
         status: pass, demand: 0.50000 MPa, capacity: 0.60000 MPa}
      - {name: The first landing takes its own, element: rc_stair,
         given: {A_st: 600, b: 1000, d: 100, tau_cs: 0.6, R_1: 40, R_2: 50, section.landing: 1},
         status: pass, demand: 0.40000 MPa, capacity: 0.60000 MPa}
      - {name: "Or the first, where that is the greater", element: rc_stair,
         given: {A_st: 600, b: 1000, d: 100, tau_cs: 0.6, R_1: 40, R_2: 30, section.landing: 0},
         status: pass, demand: 0.40000 MPa, capacity: 0.60000 MPa}
      - {name: The second landing takes its own, element: rc_stair,
         given: {A_st: 600, b: 1000, d: 100, tau_cs: 0.6, R_1: 40, R_2: 30, section.landing: 2},
         status: pass, demand: 0.30000 MPa, capacity: 0.60000 MPa}
      - {name: A stair with no main bars, element: rc_stair,
         given: {A_st: 0, b: 1000, d: 100, tau_cs: 0.6, R_1: 40, R_2: 50},
         status: not_applicable}
