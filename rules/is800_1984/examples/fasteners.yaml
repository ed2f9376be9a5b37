# Further examples for rivets and bolts.

rules:
  fastener.strength:
    examples:
      - {name: A 16 mm site rivet carries 43.29 kN in double shear,
         given: {group_is_loaded: true, group.type: rivet, d: 16, n: 1, t_ply: 12,
                 steel.fy: 250 MPa, lateral: false, F_d: 20 kN, group.site: true, planes: 2},
         status: pass, demand: 20.00 kN, capacity: 43.29 kN}
      - {name: The same rivet bears 56.7 kN on a 12 mm plate,
         given: {group_is_loaded: true, group.type: rivet, d: 16, n: 1, t_ply: 12,
                 steel.fy: 250 MPa, lateral: false, F_d: 20 kN, group.site: true, R_shear: 100 kN},
         status: pass, demand: 20.00 kN, capacity: 56.70 kN}
      - {name: "At a base, the thinner of flange and cleat bears",
         given: {group_is_loaded: true, F_d: 10 kN, group.type: bolt, d: 20, group.grade: 4.6,
                 n: 1, lateral: false, t_fc: 12, fasteners.ply: 4},
         status: pass, demand: 10.00 kN, capacity: 20.00 kN}
      - {name: Between two web plates a bolt bears on the web, element: column_splice,
         given: {group_is_loaded: true, F_d: 10 kN, group.type: bolt, d: 20, group.grade: 4.6,
                 n: 1, lateral: false, group.on_web: true, column.shape: i, web_plates.count: 2,
                 web_plates.thickness: 6, t_wc: 7.6, unlike: false},
         status: pass, demand: 10.00 kN, capacity: 38.00 kN}
      - {name: "Or on both plates, if they are thinner", element: column_splice,
         given: {group_is_loaded: true, F_d: 10 kN, group.type: bolt, d: 20, group.grade: 4.6,
                 n: 1, lateral: false, group.on_web: true, column.shape: i, web_plates.count: 2,
                 web_plates.thickness: 4, t_wc: 14, unlike: false},
         status: pass, demand: 10.00 kN, capacity: 40.00 kN}
      - {name: The thinner web of unlike columns governs, element: column_splice,
         given: {group_is_loaded: true, F_d: 10 kN, group.type: bolt, d: 20, group.grade: 4.6,
                 n: 1, lateral: false, group.on_web: true, column.shape: i, web_plates.count: 2,
                 web_plates.thickness: 6, t_wc: 7.6, unlike: true, upper_column.web_thickness: 6.9},
         status: pass, demand: 10.00 kN, capacity: 34.50 kN}
      - {name: "A box has one plate on each web, so single shear", element: column_splice,
         given: {group_is_loaded: true, F_d: 10 kN, group.type: bolt, d: 20, group.grade: 4.6,
                 n: 1, lateral: false, group.on_web: true, column.shape: box, web_plates.count: 2,
                 web_plates.thickness: 6, t_wc: 7.6, unlike: false},
         status: pass, demand: 10.00 kN, capacity: 25.13 kN}
      - {name: "Flange bolts are in single shear, whatever the web has", element: column_splice,
         given: {group_is_loaded: true, F_d: 10 kN, group.type: bolt, d: 20, group.grade: 4.6,
                 n: 1, lateral: false, group.on_web: false, column.shape: i, web_plates.count: 2,
                 web_plates.thickness: 6, unlike: false, t_fc: 12, t_p: 10},
         status: pass, demand: 10.00 kN, capacity: 25.13 kN}
