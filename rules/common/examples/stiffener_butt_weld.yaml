# Examples for a stiffener that is butt welded on site.

rules:
  stiffener.butt-weld:
    examples:
      - {name: "Shear on the shorter weld governs", codes: is800_2007,
         given: {stable: true, stiffeners.weld: given, stiffeners.weld.type: butt,
                 stiffeners.weld.site: true, t_s: 10, h_s: 200, l_s: 150, f_ys: 250 MPa,
                 V_s: 100 kN, M_s: 5 kNm, k_weld: 1},
         status: pass, demand: 0.5081, capacity: 0.7333}
      - {name: "Bending governs", codes: is800_2007,
         given: {stable: true, stiffeners.weld: given, stiffeners.weld.type: butt,
                 stiffeners.weld.site: true, t_s: 10, h_s: 200, l_s: 150, f_ys: 250 MPa,
                 V_s: 100 kN, M_s: 15 kNm, k_weld: 1.25},
         status: fail, demand: 0.7920, capacity: 0.7333}
      - {name: "A light load",
         given: {stable: true, stiffeners.weld: given, stiffeners.weld.type: butt,
                 stiffeners.weld.site: true, t_s: 10, h_s: 200, l_s: 150, f_ys: 250 MPa, V_s: 20 kN,
                 M_s: 1 kNm, k_weld: 1},
         status: pass}
      - {name: "A heavy load",
         given: {stable: true, stiffeners.weld: given, stiffeners.weld.type: butt,
                 stiffeners.weld.site: true, t_s: 10, h_s: 200, l_s: 150, f_ys: 250 MPa,
                 V_s: 100 kN, M_s: 30 kNm, k_weld: 1},
         status: fail}
      - {name: "Exactly at the limit",
         given: {stable: true, stiffeners.weld: given, stiffeners.weld.type: butt,
                 stiffeners.weld.site: true, t_s: 10, h_s: 200, l_s: 150, f_ys: 250 MPa,
                 V_s: 100 kN, M_s: 5 kNm, k_weld: 1, u_s: 0.8, site_butt_factor: 0.8},
         status: pass, demand: 0.8000, capacity: 0.8000}
      - {name: "A shop weld",
         given: {stable: true, stiffeners.weld: given, stiffeners.weld.type: butt,
                 stiffeners.weld.site: false, t_s: 10, h_s: 200, l_s: 150, f_ys: 250 MPa,
                 V_s: 100 kN, M_s: 5 kNm, k_weld: 1},
         status: not_applicable}
      - {name: "A fillet weld",
         given: {stable: true, stiffeners.weld: given, stiffeners.weld.type: fillet,
                 stiffeners.weld.site: true, t_s: 10, h_s: 200, l_s: 150, f_ys: 250 MPa,
                 V_s: 100 kN, M_s: 5 kNm, k_weld: 1},
         status: not_applicable}
      - {name: "No weld is given",
         given: {stable: true},
         status: not_applicable}
      - {name: "A base that cannot stand",
         given: {stable: false, stiffeners.weld: given, stiffeners.weld.type: butt,
                 stiffeners.weld.site: true, t_s: 10, h_s: 200, l_s: 150, f_ys: 250 MPa,
                 V_s: 100 kN, M_s: 5 kNm, k_weld: 1},
         status: not_applicable}
