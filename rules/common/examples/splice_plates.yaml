# Examples for the buckling of a flange plate, and for welded web plates.

rules:
  splice.plate-buckling:
    examples:
      - {name: "200 mm of 10 mm plate",
         given: {fasteners.end: 100, t_p: 10, b_p: 200, z: 400, f_yp: 250 MPa, sigma_ac: 200 MPa,
                 machined: false, P: 200 kN, M: 0 kNm, M_y: 0 kNm},
         status: pass, demand: 50.00 MPa, capacity: 172.2 MPa}
      - {name: "Both moments add, and a bearing plate lengthens the strut",
         given: {fasteners.edge: 150, bearing_plate.thickness: 100, t_p: 10, b_p: 200, z: 400,
                 f_yp: 250 MPa, sigma_ac: 200 MPa, machined: false, P: 200 kN, M: 80 kNm,
                 M_y: 4 kNm},
         status: fail, demand: 180.0 MPa, capacity: 115.6 MPa}
      - {name: "Exactly at the limit",
         given: {fasteners.end: 100, t_p: 10, b_p: 200, z: 400, f_yp: 250 MPa, sigma_ac: 200 MPa,
                 machined: false, P: 400 kN, M: 0 kNm, M_y: 0 kNm, chi_p: 0.5},
         status: pass, demand: 100.0 MPa, capacity: 100.0 MPa}
      - {name: "No longer than the greatest pitch",
         given: {fasteners.end: 60, t_p: 10, b_p: 200, z: 400, f_yp: 250 MPa, sigma_ac: 200 MPa,
                 machined: false, P: 200 kN, M: 0 kNm, M_y: 0 kNm},
         status: not_applicable}
      - {name: "It waits until the ends are described",
         given: {fasteners.end: 100, t_p: 10, b_p: 200, z: 400, P: 200 kN, M: 0, M_y: 0},
         status: not_applicable}
      - {name: "Machined ends bear",
         given: {fasteners.end: 100, t_p: 10, b_p: 200, z: 400, f_yp: 250 MPa, sigma_ac: 200 MPa,
                 machined: true, P: 200 kN, M: 0 kNm, M_y: 0 kNm},
         status: not_applicable}
      - {name: "A plate that is not compressed",
         given: {fasteners.end: 100, t_p: 10, b_p: 200, z: 400, f_yp: 250 MPa, sigma_ac: 200 MPa,
                 machined: false, P: 0 kN, M: 0 kNm, M_y: 0 kNm},
         status: not_applicable}
      - {name: "No fasteners",
         given: {weld: given, t_p: 10, b_p: 200, z: 400, f_yp: 250 MPa, sigma_ac: 200 MPa,
                 machined: false, P: 200 kN, M: 0 kNm, M_y: 0 kNm},
         status: not_applicable}
      - {name: "No flange plates",
         given: {fasteners.end: 100, b_p: 200, z: 400, f_yp: 250 MPa, sigma_ac: 200 MPa,
                 machined: false, P: 200 kN, M: 0 kNm, M_y: 0 kNm},
         status: not_applicable}

  weld.web-eccentricity:
    examples:
      - {name: "A weld along the end alone has the lap as its lever",
         given: {weld.web_length: 400, weld.web_lap: 40, web_plates: given, web_plates.count: 2,
                 web_plates.width: 200, web_plates.thickness: 8, V: 60 kN, t_tweb: 4,
                 f_wd: 100 MPa},
         status: pass, demand: 58.58 MPa, capacity: 100.0 MPa}
      - {name: "A weld on three sides",
         given: {weld.web_length: 800, web_plates: given, web_plates.count: 2,
                 web_plates.width: 200, web_plates.thickness: 8, V: 200 kN, t_tweb: 4,
                 f_wd: 100 MPa},
         status: fail, demand: 124.0 MPa, capacity: 100.0 MPa}
      - {name: "One plate, with a weld shorter than its end",
         given: {weld.web_length: 150, weld.web_lap: 48, web_plates: given, web_plates.count: 1,
                 web_plates.width: 200, web_plates.thickness: 12, V: 20 kN, t_tweb: 4,
                 f_wd: 100 MPa},
         status: pass, demand: 72.16 MPa, capacity: 100.0 MPa}
      - {name: "Exactly at the limit",
         given: {weld.web_length: 400, web_plates: given, web_plates.count: 2,
                 web_plates.width: 200, web_plates.thickness: 8, V: 60 kN, t_tweb: 4, f_wd: 100 MPa,
                 q_w: 400 kN/m, weld.web_lap: 40},
         status: pass, demand: 100.0 MPa, capacity: 100.0 MPa}
      - {name: "No shear",
         given: {weld.web_length: 400, web_plates: given, web_plates.count: 2,
                 web_plates.width: 200, web_plates.thickness: 8, V: 0 kN},
         status: not_applicable}
      - {name: "No weld on the web",
         given: {web_plates: given, V: 60 kN},
         status: not_applicable}
      - {name: "No web plates",
         given: {weld.web_length: 400, V: 60 kN},
         status: not_applicable}

  splice.welded-web-bending:
    examples:
      - {name: "A weld on three sides", codes: is800_2007,
         given: {weld.web_length: 800, web_plates: given, web_plates.count: 2,
                 web_plates.width: 200, web_plates.thickness: 8, V: 200 kN, steel.grade: E250,
                 k_steel: 1.2},
         status: pass, demand: 140.6 MPa, capacity: 272.7 MPa}
      - {name: "A light shear",
         given: {weld.web_length: 400, web_plates: given, web_plates.count: 2,
                 web_plates.width: 200, web_plates.thickness: 6, V: 100 kN, f_yq: 250 MPa,
                 k_steel: 1},
         status: pass}
      - {name: "A heavy shear",
         given: {weld.web_length: 400, web_plates: given, web_plates.count: 2,
                 web_plates.width: 200, web_plates.thickness: 6, V: 500 kN, f_yq: 250 MPa,
                 k_steel: 1},
         status: fail}
      - {name: "Exactly at the limit", codes: is800_2007,
         given: {weld.web_length: 400, web_plates: given, web_plates.count: 2,
                 web_plates.width: 200, web_plates.thickness: 8, V: 60 kN, f_yq: 275 MPa,
                 k_steel: 1, f_b: 250 MPa},
         status: pass, demand: 250.0 MPa, capacity: 250.0 MPa}
      - {name: "Exactly at the limit", codes: is800_2007_wsm,
         given: {weld.web_length: 400, web_plates: given, web_plates.count: 2,
                 web_plates.width: 200, web_plates.thickness: 8, V: 60 kN, f_yq: 250 MPa,
                 k_steel: 1, f_b: 150 MPa},
         status: pass, demand: 150.0 MPa, capacity: 150.0 MPa}
      - {name: "Exactly at the limit", codes: is800_1984,
         given: {weld.web_length: 400, web_plates: given, web_plates.count: 2,
                 web_plates.width: 200, web_plates.thickness: 8, V: 60 kN, f_yq: 250 MPa,
                 k_steel: 1, f_b: 165 MPa},
         status: pass, demand: 165.0 MPa, capacity: 165.0 MPa}
      - {name: "Exactly at the limit", codes: is800_1962,
         given: {weld.web_length: 400, web_plates: given, web_plates.count: 2,
                 web_plates.width: 200, web_plates.thickness: 8, V: 60 kN, f_yq: 250 MPa,
                 k_steel: 1, f_b: 165 MPa},
         status: pass, demand: 165.0 MPa, capacity: 165.0 MPa}
      - {name: "No shear",
         given: {weld.web_length: 400, web_plates: given, web_plates.count: 2,
                 web_plates.width: 200, web_plates.thickness: 8, V: 0 kN},
         status: not_applicable}
      - {name: "No weld on the web",
         given: {web_plates: given, V: 60 kN},
         status: not_applicable}
      - {name: "No web plates",
         given: {weld.web_length: 400, V: 60 kN},
         status: not_applicable}
