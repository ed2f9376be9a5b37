# Further examples for welds.

rules:
  weld.strength:
    examples:
      - {name: A weaker electrode governs,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: false, F_edge: 200 kN, f_u: 490 MPa, weld.electrode_fu: 410 MPa},
         status: pass, demand: 200.0 kN, capacity: 530.2 kN}
