# Further examples for welds.

rules:
  weld.strength:
    examples:
      - {name: A slab base is taken as welded until it is described,
         given: {P: 1000 kN, M: 0, M_y: 0, V_y: 0, M_t: 0, z: 400, b_j: 250, machined: false,
                 R_w: 800 kN},
         status: pass, demand: 500.0 kN, capacity: 800.0 kN}
      - {name: A machined slab base in compression loads no weld,
         given: {P: 1000 kN, M: 0, M_y: 0, V_y: 0, M_t: 0, z: 400, b_j: 250, machined: true,
                 R_w: 800 kN},
         status: not_applicable}
      - {name: A minor moment raises the force at one edge,
         given: {P: 1000 kN, M: 0, M_y: 10 kNm, V_y: 0, M_t: 0, z: 400, b_j: 250, machined: false,
                 R_w: 800 kN},
         status: pass, demand: 620.0 kN, capacity: 800.0 kN}
      - {name: A weld shorter than the flange is wide has less lever,
         given: {P: 1000 kN, M: 0, M_y: 10 kNm, V_y: 0, M_t: 0, z: 400, b_j: 250, machined: false,
                 R_w: 800 kN, weld: given, weld.type: fillet, weld.flange_length: 200},
         status: pass, demand: 650.0 kN, capacity: 800.0 kN}
      - {name: With no minor moment the width is not needed,
         given: {P: 1000 kN, M: 0, M_y: 0, V_y: 0, M_t: 0, z: 400, machined: false, R_w: 800 kN},
         status: pass, demand: 500.0 kN, capacity: 800.0 kN}
      - {name: A shear across the web adds at right angles,
         given: {P: 1000 kN, M: 0, M_y: 0, V_y: 240 kN, M_t: 0, z: 400, b_j: 250, machined: false,
                 R_w: 800 kN},
         status: pass, demand: 514.2 kN, capacity: 800.0 kN}
      - {name: It loads the weld of a machined end too,
         given: {P: 1000 kN, M: 0, M_y: 0, V_y: 240 kN, M_t: 0, z: 400, b_j: 250, machined: true,
                 R_w: 800 kN},
         status: pass, demand: 120.0 kN, capacity: 800.0 kN}
      - {name: A butt weld is not a fillet,
         given: {P: 1000 kN, M: 0, M_y: 0, V_y: 0, M_t: 0, z: 400, b_j: 250, machined: false,
                 R_w: 800 kN, weld: given, weld.type: butt},
         status: not_applicable}
      - {name: A bolted flange has no weld to check,
         given: {P: 1000 kN, M: 0, M_y: 0, V_y: 0, M_t: 0, z: 400, b_j: 250, machined: false,
                 R_w: 800 kN, fasteners: given},
         status: not_applicable}
      - {name: A weld beside bolts is checked as if alone,
         given: {P: 1000 kN, M: 0, M_y: 0, V_y: 0, M_t: 0, z: 400, b_j: 250, machined: false,
                 R_w: 800 kN, fasteners: given, weld: given, weld.type: fillet,
                 weld.flange_length: 500},
         status: pass, demand: 500.0 kN, capacity: 800.0 kN}

  weld.shear:
    examples:
      - {name: 500 mm of 6 mm fillet at 100 MPa carries 150 kN of shear,
         given: {web_is_welded: true, weld.size: 8, weld.web_size: 6, weld.web_length: 500,
                 f_wd: 100 MPa, V: 150 kN},
         status: pass, demand: 150.0 kN, capacity: 210.0 kN}
      - {name: It does not carry 250 kN,
         given: {web_is_welded: true, weld.size: 8, weld.web_size: 6, weld.web_length: 500,
                 f_wd: 100 MPa, V: 250 kN},
         status: fail, demand: 250.0 kN, capacity: 210.0 kN}
      - {name: 210 kN is exactly at the limit,
         given: {web_is_welded: true, weld.size: 8, weld.web_size: 6, weld.web_length: 500,
                 f_wd: 100 MPa, V: 210 kN},
         status: pass, demand: 210.0 kN, capacity: 210.0 kN}
      - {name: With no shear it does not apply,
         given: {web_is_welded: true, V: 0}, status: not_applicable}
      - {name: Shear on a base with no weld or fasteners is unchecked,
         given: {V: 50 kN}, status: unchecked}
      - {name: Fasteners take the shear where the web has no weld,
         given: {V: 50 kN, fasteners: given}, status: not_applicable}
      - {name: A butt weld takes it too,
         given: {V: 50 kN, weld: given, weld.type: butt}, status: not_applicable}
      - {name: A splice's welded web plates are checked even beside fasteners,
         element: column_splice,
         given: {weld.size: 8, weld.web_size: 6, weld.web_length: 500, f_wd: 100 MPa, V: 150 kN,
                 weld: given, weld.type: fillet, web_fasteners: given},
         status: pass, demand: 150.0 kN, capacity: 210.0 kN}
      - {name: A welded splice under shear needs the length on its web, element: column_splice,
         given: {weld.size: 8, weld.web_size: 6, f_wd: 100 MPa, V: 150 kN, weld: given,
                 weld.type: fillet},
         status: unchecked}
      - {name: It does not if the web is bolted, element: column_splice,
         given: {weld.size: 8, weld.web_size: 6, f_wd: 100 MPa, V: 150 kN, weld: given,
                 weld.type: fillet, web_fasteners: given},
         status: not_applicable}
      - {name: A splice with no weld has none to check, element: column_splice,
         given: {V: 50 kN}, status: not_applicable}
      - {name: A butt-welded splice has no fillet, element: column_splice,
         given: {V: 50 kN, weld: given, weld.type: butt}, status: not_applicable}

  weld.min-size:
    examples:
      - {name: An 8 mm fillet on a 25 mm plate passes,
         given: {weld: given, flange_is_welded: true, t_flange: 12, t_welded: 25, weld.size: 8},
         status: pass, demand: 6.000 mm, capacity: 8.000 mm}
      - {name: A 5 mm one would cool too fast,
         given: {weld: given, flange_is_welded: true, t_flange: 12, t_welded: 25, weld.size: 5},
         status: fail, demand: 6.000 mm, capacity: 5.000 mm}
      - {name: 6 mm is exactly the least,
         given: {weld: given, flange_is_welded: true, t_flange: 12, t_welded: 25, weld.size: 6},
         status: pass, demand: 6.000 mm, capacity: 6.000 mm}
      - {name: A part 10 mm thick needs 3 mm,
         given: {weld: given, flange_is_welded: true, t_flange: 10, t_welded: 10, weld.size: 10},
         status: pass, demand: 3.000 mm, capacity: 10.00 mm}
      - {name: A part 10.5 mm thick needs 5 mm,
         given: {weld: given, flange_is_welded: true, t_flange: 10.5, t_welded: 10.5,
                 weld.size: 10},
         status: pass, demand: 5.000 mm, capacity: 10.00 mm}
      - {name: A part 20 mm thick needs 5 mm,
         given: {weld: given, flange_is_welded: true, t_flange: 12, t_welded: 20, weld.size: 10},
         status: pass, demand: 5.000 mm, capacity: 10.00 mm}
      - {name: A part 21 mm thick needs 6 mm,
         given: {weld: given, flange_is_welded: true, t_flange: 12, t_welded: 21, weld.size: 10},
         status: pass, demand: 6.000 mm, capacity: 10.00 mm}
      - {name: A part 32 mm thick needs 6 mm,
         given: {weld: given, flange_is_welded: true, t_flange: 12, t_welded: 32, weld.size: 10},
         status: pass, demand: 6.000 mm, capacity: 10.00 mm}
      - {name: A part 33 mm thick needs 10 mm,
         given: {weld: given, flange_is_welded: true, t_flange: 12, t_welded: 33, weld.size: 10},
         status: pass, demand: 10.00 mm, capacity: 10.00 mm}
      - {name: No more is needed than the thinner part,
         given: {weld: given, flange_is_welded: true, t_flange: 8, t_welded: 40, weld.size: 8},
         status: pass, demand: 8.000 mm, capacity: 8.000 mm}
      - {name: A bolted flange has no weld,
         given: {weld: given, flange_is_welded: false, t_flange: 12, t_welded: 25},
         status: not_applicable}
      - {name: With no weld given it does not apply,
         given: {flange_is_welded: true}, status: not_applicable}

  weld.web-min-size:
    examples:
      - {name: An 8 mm fillet from web to a 25 mm plate passes,
         given: {weld.web_length: 400, t_web: 8, t_web_welded: 25, weld.web_size: 8},
         status: pass, demand: 6.000 mm, capacity: 8.000 mm}
      - {name: A 5 mm one fails,
         given: {weld.web_length: 400, t_web: 8, t_web_welded: 25, weld.web_size: 5},
         status: fail, demand: 6.000 mm, capacity: 5.000 mm}
      - {name: 6 mm is exactly the least,
         given: {weld.web_length: 400, t_web: 8, t_web_welded: 25, weld.web_size: 6},
         status: pass, demand: 6.000 mm, capacity: 6.000 mm}
      - {name: The flange's size serves unless the web has its own,
         given: {weld.web_length: 400, t_web: 8, t_web_welded: 25, weld.size: 5},
         status: fail, demand: 6.000 mm, capacity: 5.000 mm}
      - {name: With no weld on the web it does not apply, status: not_applicable}

  weld.max-size:
    examples:
      - {name: A bolted flange has no weld,
         given: {weld: given, flange_is_welded: false, t_lapped: 10}, status: not_applicable}
      - {name: With no weld given it does not apply,
         given: {flange_is_welded: true}, status: not_applicable}

  weld.web-max-size:
    examples:
      - {name: A 6 mm fillet along an 8 mm web plate passes,
         given: {weld.web_length: 400, web_plates.thickness: 8, weld.web_size: 6},
         status: pass, demand: 6.000 mm, capacity: 6.500 mm}
      - {name: An 8 mm one fails,
         given: {weld.web_length: 400, web_plates.thickness: 8, weld.web_size: 8},
         status: fail, demand: 8.000 mm, capacity: 6.500 mm}
      - {name: 6.5 mm is exactly the most,
         given: {weld.web_length: 400, web_plates.thickness: 8, weld.web_size: 6.5},
         status: pass, demand: 6.500 mm, capacity: 6.500 mm}
      - {name: With no weld on the web it does not apply, status: not_applicable}
