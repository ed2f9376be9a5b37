# Further examples for welds.

rules:
  weld.strength:
    examples:
      - {name: 500 mm of 8 mm shop fillet carries 250 kN at 102.5 MPa,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: false, f_yw: 250 MPa, lateral: false, F_edge: 250 kN},
         status: pass, demand: 250.0 kN, capacity: 287.0 kN}
      - {name: It does not carry 600 kN,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: false, f_yw: 250 MPa, lateral: false, F_edge: 600 kN},
         status: fail, demand: 600.0 kN, capacity: 287.0 kN}
      - {name: 287 kN is exactly at the limit,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: false, f_yw: 250 MPa, lateral: false, F_edge: 287 kN},
         status: pass, demand: 287.0 kN, capacity: 287.0 kN}
      - {name: A site weld has 0.8 of the stress,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: true, F_edge: 200 kN, f_yw: 250 MPa, lateral: false},
         status: pass, demand: 200.0 kN, capacity: 229.6 kN}
