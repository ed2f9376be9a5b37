# Further examples for rivets and bolts.

rules:
  fastener.strength:
    examples:
      - {name: Eight M20 bolts carry 80 MPa on their shanks,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 8, t_ply: 10,
                 steel.fy: 250 MPa, lateral: false, F_d: 180 kN},
         status: pass, demand: 180.0 kN, capacity: 201.1 kN}
      - {name: They do not carry 250 kN,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 8, t_ply: 10,
                 steel.fy: 250 MPa, lateral: false, F_d: 250 kN},
         status: fail, demand: 250.0 kN, capacity: 201.1 kN}
      - {name: 201.1 kN is exactly at the limit,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 8, t_ply: 10,
                 steel.fy: 250 MPa, lateral: false, F_d: 201.0619298 kN},
         status: pass, demand: 201.1 kN, capacity: 201.1 kN}
      - {name: A thin ply bears at 250 MPa on the shank,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 1,
                 t_ply: 4.5, steel.fy: 250 MPa, lateral: false, F_d: 20 kN},
         status: pass, demand: 20.00 kN, capacity: 22.50 kN}
      - {name: Wind raises the value by a quarter,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 1, t_ply: 10,
                 steel.fy: 250 MPa, lateral: true, F_d: 20 kN},
         status: pass, demand: 20.00 kN, capacity: 31.42 kN}
      - {name: Grade 8.8 is scaled by 0.7 of its ultimate stress,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 8.8, n: 1, t_ply: 20,
                 steel.fy: 250 MPa, lateral: false, F_d: 20 kN},
         status: pass, demand: 20.00 kN, capacity: 62.14 kN}
      - {name: Grade 5.6 is scaled by its yield stress,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 5.6, n: 1, t_ply: 10,
                 steel.fy: 250 MPa, lateral: false, F_d: 20 kN},
         status: pass, demand: 20.00 kN, capacity: 32.08 kN}
      - {name: Only grade 8.8 is weaker in the small sizes,
         given: {group_is_loaded: true, group.type: bolt, d: 16, group.grade: 5.6, n: 1, t_ply: 10,
                 steel.fy: 250 MPa, lateral: false, F_d: 20 kN},
         status: pass, demand: 20.00 kN, capacity: 20.53 kN}
      - {name: A pair of plates puts a bolt in double shear,
         given: {group_is_loaded: true, group.type: bolt, d: 20, group.grade: 4.6, n: 1, t_ply: 12,
                 steel.fy: 250 MPa, lateral: false, F_d: 20 kN, planes: 2},
         status: pass, demand: 20.00 kN, capacity: 50.27 kN}
      - {name: A 24 mm shop rivet shears on its 25.5 mm hole,
         given: {group_is_loaded: true, group.type: rivet, d: 24, n: 1, t_ply: 12,
                 steel.fy: 250 MPa, lateral: false, F_d: 20 kN, group.site: false},
         status: pass, demand: 20.00 kN, capacity: 51.07 kN}
      - {name: A 27 mm rivet has a 29 mm hole,
         given: {group_is_loaded: true, group.type: rivet, d: 27, n: 1, t_ply: 12,
                 steel.fy: 250 MPa, lateral: false, F_d: 20 kN, group.site: false},
         status: pass, demand: 20.00 kN, capacity: 66.05 kN}

  fastener.slip:
    examples:
      - {name: "Friction-grip bolts get a warning, as slip is not checked",
         given: {group.type: hsfg}, status: warning}
      - {name: Ordinary bolts do not,
         given: {group.type: bolt}, status: not_applicable}
      - {name: With no fasteners it does not apply, status: not_applicable}
