# Further examples for welds.

rules:
  weld.strength:
    examples:
      - {name: 500 mm of 8 mm shop fillet carries 250 kN at 100 MPa,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: false, f_u: 410 MPa, f_yw: 250 MPa, lateral: false, F_edge: 250 kN},
         status: pass, demand: 250.0 kN, capacity: 280.0 kN}
      - {name: It does not carry 600 kN,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: false, f_u: 410 MPa, f_yw: 250 MPa, lateral: false, F_edge: 600 kN},
         status: fail, demand: 600.0 kN, capacity: 280.0 kN}
      - {name: 280 kN is exactly at the limit,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: false, f_u: 410 MPa, f_yw: 250 MPa, lateral: false, F_edge: 280 kN},
         status: pass, demand: 280.0 kN, capacity: 280.0 kN}
      - {name: A site weld has 0.8 of the stress,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: true, F_edge: 200 kN, f_u: 410 MPa, f_yw: 250 MPa, lateral: false},
         status: pass, demand: 200.0 kN, capacity: 224.0 kN}
      - {name: "In strong steel a weak electrode governs, at 0.6 of its nominal stress",
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: false, F_edge: 200 kN, f_u: 570 MPa, f_yw: 450 MPa, lateral: false,
                 weld.electrode_fu: 410 MPa},
         status: pass, demand: 200.0 kN, capacity: 397.7 kN}
      - {name: The yield stress is that of the thicker part,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: false, F_edge: 200 kN, lateral: false, steel.grade: E250, t_fc: 12,
                 plate.thickness: 25},
         status: pass, demand: 200.0 kN, capacity: 268.8 kN}
      - {name: It may be the column's flange,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: false, F_edge: 200 kN, lateral: false, steel.grade: E250, t_fc: 25,
                 plate.thickness: 12},
         status: pass, demand: 200.0 kN, capacity: 268.8 kN}
      - {name: The plate's serves where the flange is not given,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: false, F_edge: 200 kN, lateral: false, steel.grade: E250,
                 plate.thickness: 25},
         status: pass, demand: 200.0 kN, capacity: 268.8 kN}
