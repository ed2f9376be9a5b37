# Examples for the web plates of a splice.

rules:
  splice.web-bending:
    examples:
      - {name: 40 kN at 50 mm bends two plates,
         given: {group.on_web: true, group.type: bolt, e_j: 50, web_plates.count: 2,
                 web_plates.thickness: 6, web_plates.width: 100, steel.fy: 250 MPa, lateral: false,
                 V: 40 kN},
         status: pass, demand: 100.0 MPa, capacity: 227.3 MPa}
      - {name: 100 kN is too much,
         given: {group.on_web: true, group.type: bolt, e_j: 50, web_plates.count: 2,
                 web_plates.thickness: 6, web_plates.width: 100, steel.fy: 250 MPa, lateral: false,
                 V: 100 kN},
         status: fail, demand: 250.0 MPa, capacity: 227.3 MPa}
      - {name: Exactly at the limit,
         given: {group.on_web: true, group.type: bolt, e_j: 50, web_plates.count: 2,
                 web_plates.thickness: 6, web_plates.width: 100, steel.fy: 250 MPa, lateral: false,
                 V: 90.909090909 kN},
         status: pass, demand: 227.3 MPa, capacity: 227.3 MPa}
      - {name: With no shear it does not apply,
         given: {group.on_web: true, group.type: bolt, e_j: 50, web_plates.count: 2,
                 web_plates.thickness: 6, web_plates.width: 100, steel.fy: 250 MPa, lateral: false,
                 V: 0},
         status: not_applicable}
      - {name: Nor to a flange's group,
         given: {group.on_web: false, group.type: bolt, e_j: 50, web_plates.count: 2,
                 web_plates.thickness: 6, web_plates.width: 100, steel.fy: 250 MPa, lateral: false,
                 V: 40 kN},
         status: not_applicable}
      - {name: Nor where the web has no fasteners,
         given: {group.on_web: true, e_j: 50, web_plates.count: 2, web_plates.thickness: 6,
                 web_plates.width: 100, steel.fy: 250 MPa, lateral: false, V: 40 kN},
         status: not_applicable}
