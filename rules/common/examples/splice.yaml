# Further examples for column splices.

rules:
  splice.plate-compression:
    examples:
      - {name: "A quarter of 600 kN, and the couple, are within fy/1.1", codes: is800_2007,
         given: {machined: true, M: 31 kNm, M_y: 0, D_c: 300, b_p: 250, t_p: 10, steel.grade: E250,
                 P: 600 kN},
         status: pass, demand: 100.0 MPa, capacity: 227.3 MPa}
      - {name: 2000 kN overloads the plate, codes: is800_2007,
         given: {machined: true, M: 31 kNm, M_y: 0, D_c: 300, b_p: 250, t_p: 10, steel.grade: E250,
                 P: 2000 kN},
         status: fail, demand: 240.0 MPa, capacity: 227.3 MPa}
      - {name: 1873 kN is exactly at the limit, codes: is800_2007,
         given: {machined: true, M: 31 kNm, M_y: 0, D_c: 300, b_p: 250, t_p: 10, steel.grade: E250,
                 P: 1872.727273 kN},
         status: pass, demand: 227.3 MPa, capacity: 227.3 MPa}
      - {name: Ends that are not machined put half the load on each plate,
         given: {machined: false, M: 31 kNm, M_y: 0, D_c: 300, b_p: 250, t_p: 10,
                 sigma_ac: 200 MPa, P: 600 kN},
         status: pass, demand: 160.0 MPa, capacity: 200.0 MPa}
      - {name: A minor moment bends each plate in its own plane,
         given: {machined: true, M: 31 kNm, M_y: 10 kNm, D_c: 300, b_p: 250, t_p: 10,
                 sigma_ac: 200 MPa, P: 600 kN},
         status: pass, demand: 148.0 MPa, capacity: 200.0 MPa}
      - {name: The lever is that of the shallower column,
         given: {machined: true, M: 31 kNm, M_y: 0, D_c: 300, b_p: 250, t_p: 10, sigma_ac: 200 MPa,
                 P: 600 kN, upper_column: given, D_u: 240},
         status: pass, demand: 109.6 MPa, capacity: 200.0 MPa}
      - {name: A moment with no axial load compresses one plate,
         given: {machined: true, M: 31 kNm, M_y: 0, D_c: 300, b_p: 250, t_p: 10, sigma_ac: 200 MPa,
                 P: 0},
         status: pass, demand: 40.00 MPa, capacity: 200.0 MPa}
      - {name: So may a moment with some tension,
         given: {machined: true, M: 31 kNm, M_y: 0, D_c: 300, b_p: 250, t_p: 10, sigma_ac: 200 MPa,
                 P: -100 kN},
         status: pass, demand: 30.00 MPa, capacity: 200.0 MPa}
      - {name: A splice with no force at all passes,
         given: {machined: true, M: 0, M_y: 0, D_c: 300, b_p: 250, t_p: 10, sigma_ac: 200 MPa,
                 P: 0},
         status: pass, demand: 0 MPa, capacity: 200.0 MPa}
      - {name: Pure tension compresses neither,
         given: {machined: true, M: 0, M_y: 0, D_c: 300, b_p: 250, t_p: 10, sigma_ac: 200 MPa,
                 P: -500 kN},
         status: not_applicable}
      - {name: A butt weld has no plates,
         given: {butt_welded: true, P: 600 kN}, status: not_applicable}

  splice.plate-tension:
    examples:
      - {name: A 250 x 12 plate yields at 3000 mm² gross before it tears at 2472 net,
         codes: is800_2007,
         given: {M: 0, M_y: 0, z: 312, b_p: 250, t_p: 12, fasteners: given, d_h: 22, n_h: 2,
                 steel.grade: E250, T_block: 900 kN, P: -500 kN},
         status: pass, demand: 250.0 kN, capacity: 681.8 kN}
      - {name: Two such plates do not carry 1500 kN, codes: is800_2007,
         given: {M: 0, M_y: 0, z: 312, b_p: 250, t_p: 12, fasteners: given, d_h: 22, n_h: 2,
                 steel.grade: E250, T_block: 900 kN, P: -1500 kN},
         status: fail, demand: 750.0 kN, capacity: 681.8 kN}
      - {name: A pull of 1364 kN is exactly at the limit, codes: is800_2007,
         given: {M: 0, M_y: 0, z: 312, b_p: 250, t_p: 12, fasteners: given, d_h: 22, n_h: 2,
                 steel.grade: E250, T_block: 900 kN,
                 P: -1363.636364 kN},
         status: pass, demand: 681.8 kN, capacity: 681.8 kN}
      - {name: Where compression outweighs the couple it does not apply,
         given: {P: 700 kN, M: 90 kNm, M_y: 0, z: 300, b_p: 250, T_plate: 400 kN},
         status: not_applicable}
      - {name: Compression relieves the couple,
         given: {P: 200 kN, M: 90 kNm, M_y: 0, z: 300, b_p: 250, T_plate: 400 kN},
         status: pass, demand: 200.0 kN, capacity: 400.0 kN}
      - {name: A minor moment adds its stress at one edge,
         given: {P: 200 kN, M: 90 kNm, M_y: 10 kNm, z: 300, b_p: 250, T_plate: 400 kN},
         status: pass, demand: 320.0 kN, capacity: 400.0 kN}
      - {name: With no minor moment the width is not needed,
         given: {P: 200 kN, M: 90 kNm, M_y: 0, z: 300, T_plate: 400 kN},
         status: pass, demand: 200.0 kN, capacity: 400.0 kN}
      - {name: A butt weld has no plates,
         given: {P: 200 kN, M: 90 kNm, M_y: 0, z: 300, b_p: 250, T_plate: 400 kN,
                 butt_welded: true},
         status: not_applicable}
      - {name: A welded plate has no holes, codes: [is800_1962, is800_1984, is800_2007_wsm],
         given: {F_t: 100 kN, b_p: 250, t_p: 12, steel.grade: E250,
                 weld: given, weld.type: fillet, lateral: false},
         status: pass, demand: 100.0 kN, capacity: 450.0 kN}

  splice.web-shear:
    examples:
      - {name: "Two 150 x 6 plates carry 100 kN, with a peak within fy/(1.1√3)", codes: is800_2007,
         given: {web_plates.count: 2, web_plates.width: 150, web_plates.thickness: 6,
                 steel.grade: E250, V: 100 kN},
         status: pass, demand: 83.33 MPa, capacity: 131.2 MPa}
      - {name: They do not carry 180 kN, codes: is800_2007,
         given: {web_plates.count: 2, web_plates.width: 150, web_plates.thickness: 6,
                 steel.grade: E250, V: 180 kN},
         status: fail, demand: 150.0 MPa, capacity: 131.2 MPa}
      - {name: 157.5 kN is exactly at the limit, codes: is800_2007,
         given: {web_plates.count: 2, web_plates.width: 150, web_plates.thickness: 6,
                 steel.grade: E250, V: 157.4591643 kN},
         status: pass, demand: 131.2 MPa, capacity: 131.2 MPa}
      - {name: Shear with no web plates is unchecked,
         given: {V: 100 kN}, status: unchecked}
      - {name: With no shear it does not apply,
         given: {V: 0}, status: not_applicable}
      - {name: A butt weld has no plates,
         given: {V: 100 kN, butt_welded: true}, status: not_applicable}

  splice.web-plate-fit:
    examples:
      - {name: A 200 mm plate fits in a 300 mm column,
         given: {web_plates: given, column.shape: i, D_c: 300, t_fc: 10, web_plates.width: 200},
         status: pass, demand: 200.0 mm, capacity: 280.0 mm}
      - {name: A 300 mm one does not,
         given: {web_plates: given, column.shape: i, D_c: 300, t_fc: 10, web_plates.width: 300},
         status: fail, demand: 300.0 mm, capacity: 280.0 mm}
      - {name: 280 mm is exactly the clear depth,
         given: {web_plates: given, column.shape: i, D_c: 300, t_fc: 10, web_plates.width: 280},
         status: pass, demand: 280.0 mm, capacity: 280.0 mm}
      - {name: It must fit the upper column too,
         given: {web_plates: given, column.shape: i, D_c: 300, t_fc: 10, web_plates.width: 240,
                 unlike: true, D_u: 250, t_fu: 9},
         status: fail, demand: 240.0 mm, capacity: 232.0 mm}
      - {name: "And the lower one, if that is the smaller",
         given: {web_plates: given, column.shape: i, D_c: 300, t_fc: 10, web_plates.width: 240,
                 unlike: true, D_u: 350, t_fu: 9},
         status: pass, demand: 240.0 mm, capacity: 280.0 mm}
      - {name: With no web plates it does not apply,
         given: {column.shape: i}, status: not_applicable}

  splice.flange-shear:
    examples:
      - {name: "A 250 x 6 plate carries 80 kN across it, within fy/(1.1√3)", codes: is800_2007,
         given: {A_g: 1500 mm2, f_yp: 250 MPa, F_y: 80 kN},
         status: pass, demand: 80.00 MPa, capacity: 131.2 MPa}
      - {name: It does not carry 150 kN, codes: is800_2007,
         given: {A_g: 1500 mm2, f_yp: 250 MPa, F_y: 150 kN},
         status: fail, demand: 150.0 MPa, capacity: 131.2 MPa}
      - {name: 131.2 kN is exactly at the limit, codes: is800_2007,
         given: {A_g: 1500 mm2, f_yp: 250 MPa, F_y: 131.2159703 kN},
         status: pass, demand: 131.2 MPa, capacity: 131.2 MPa}
      - {name: With no minor shear or torsion it does not apply,
         given: {F_y: 0}, status: not_applicable}
      - {name: A butt weld has no plates,
         given: {F_y: 80 kN, butt_welded: true}, status: not_applicable}

  splice.bearing-plate:
    examples:
      - {name: A 36 mm plate carries each flange over a 25 mm offset at 1.2 fy/1.1,
         codes: is800_2007,
         given: {unlike: true, machined: true, D_c: 300, D_u: 250, t_fc: 10, t_fu: 10,
                 B_least: 250, P: 600 kN, M: 0, steel.fy: 250 MPa, bearing_plate.thickness: 36},
         status: pass, demand: 25.69 mm, capacity: 36.00 mm}
      - {name: A 20 mm plate does not, codes: is800_2007,
         given: {unlike: true, machined: true, D_c: 300, D_u: 250, t_fc: 10, t_fu: 10,
                 B_least: 250, P: 600 kN, M: 0, steel.fy: 250 MPa, bearing_plate.thickness: 20},
         status: fail, demand: 25.69 mm, capacity: 20.00 mm}
      - {name: 25.69 mm is exactly enough, codes: is800_2007,
         given: {unlike: true, machined: true, D_c: 300, D_u: 250, t_fc: 10, t_fu: 10,
                 B_least: 250, P: 600 kN, M: 0, steel.fy: 250 MPa,
                 bearing_plate.thickness: 25.69046516},
         status: pass, demand: 25.69 mm, capacity: 25.69 mm}
      - {name: "Flanges that miss each other, with no plate, are unchecked",
         given: {unlike: true, machined: true, D_c: 300, D_u: 250, t_fc: 10, t_fu: 10,
                 B_least: 250, P: 600 kN, M: 0, steel.fy: 250 MPa},
         status: unchecked}
      - {name: One that overlaps by half does not,
         given: {unlike: true, machined: true, D_c: 300, D_u: 290, t_fc: 10, t_fu: 10,
                 B_least: 250, P: 600 kN, M: 0, steel.fy: 250 MPa},
         status: not_applicable}
      - {name: Nor does one that stands on a thick lower flange,
         given: {unlike: true, machined: true, D_c: 300, D_u: 276, t_fc: 22, t_fu: 10,
                 B_least: 250, P: 600 kN, M: 0, steel.fy: 250 MPa},
         status: not_applicable}
      - {name: "The upper column may be the deeper, with the thick flange",
         given: {unlike: true, machined: true, D_c: 300, D_u: 324, t_fc: 10, t_fu: 22,
                 B_least: 250, P: 600 kN, M: 0, steel.fy: 250 MPa},
         status: not_applicable}
      - {name: Ends that are not machined do not bear,
         given: {unlike: true, machined: false, D_c: 300, D_u: 250, t_fc: 10, t_fu: 10,
                 B_least: 250, P: 600 kN, M: 0, steel.fy: 250 MPa},
         status: not_applicable}
      - {name: Like columns need no plate,
         given: {unlike: false, butt_welded: true, bearing_plate: given}, status: not_applicable}

  splice.butt-alignment:
    examples:
      - {name: A flange that lies within a thicker one is joined in full,
         given: {butt_welded: true, unlike: true, D_c: 320, D_u: 300, t_fu: 12, t_fc: 22},
         status: pass}
      - {name: One that lies partly off it is unchecked,
         given: {butt_welded: true, unlike: true, D_c: 320, D_u: 300, t_fu: 12, t_fc: 16},
         status: unchecked}
      - {name: A thicker flange on the shallower column does not reach out to the other,
         given: {butt_welded: true, unlike: true, D_c: 320, D_u: 300, t_fu: 22, t_fc: 12},
         status: unchecked}
      - {name: A plate between the columns is checked instead,
         given: {butt_welded: true, unlike: true, D_c: 320, D_u: 300, t_fu: 12, t_fc: 16,
                 bearing_plate: given},
         status: not_applicable}
      - {name: Columns of one depth are in line,
         given: {butt_welded: true, unlike: true, D_c: 300, D_u: 300, t_fu: 12},
         status: not_applicable}
      - {name: Splice plates take a step by packing,
         given: {butt_welded: false, unlike: true, D_c: 320, D_u: 300, t_fu: 12},
         status: not_applicable}
