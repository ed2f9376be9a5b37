# Further examples for welds.

rules:
  weld.strength:
    examples:
      - {name: 500 mm of 8 mm shop fillet carries 250 kN at 108 MPa,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: false, lateral: false, F_edge: 250 kN},
         status: pass, demand: 250.0 kN, capacity: 302.4 kN}
      - {name: It does not carry 600 kN,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: false, lateral: false, F_edge: 600 kN},
         status: fail, demand: 600.0 kN, capacity: 302.4 kN}
      - {name: 302.4 kN is exactly at the limit,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: false, lateral: false, F_edge: 302.4 kN},
         status: pass, demand: 302.4 kN, capacity: 302.4 kN}
      - {name: A site weld has 0.8 of the stress,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: true, F_edge: 200 kN, lateral: false},
         status: pass, demand: 200.0 kN, capacity: 241.9 kN}
      - {name: "Wind raises the stress by a quarter, and length does not reduce it",
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 1000,
                 weld.site: false, F_edge: 200 kN, lateral: true},
         status: pass, demand: 200.0 kN, capacity: 756.0 kN}
