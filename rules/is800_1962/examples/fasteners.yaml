# Further examples for rivets and bolts.

rules:
  fastener.strength:
    examples:
      - {name: A rivet bears at 236 MPa on its hole,
         given: {group_is_loaded: true, group.type: rivet, d: 20, n: 1, t_ply: 5,
                 steel.fy: 250 MPa, lateral: false, F_d: 20 kN, group.site: false},
         status: pass, demand: 20.00 kN, capacity: 25.37 kN}
