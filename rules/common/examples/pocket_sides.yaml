# Examples for a pocket base under moment, shear or uplift.

rules:
  pocket.side-bearing:
    examples:
      - {name: 100 kN·m presses a flange at 3 MPa,
         given: {embedment: 1000, B_c: 200, D_c: 400, sigma_side: 5 MPa, M: 100 kNm, M_y: 0, V: 0,
                 V_y: 0},
         status: pass, demand: 3.000 MPa, capacity: 5.000 MPa}
      - {name: 250 kN of shear is exactly at the limit,
         given: {embedment: 1000, B_c: 200, D_c: 400, sigma_side: 5 MPa, M: 0, M_y: 0, V: 250 kN,
                 V_y: 0},
         status: pass, demand: 5.000 MPa, capacity: 5.000 MPa}
      - {name: A minor moment bears on the column's depth,
         given: {embedment: 1000, B_c: 200, D_c: 400, sigma_side: 5 MPa, M: 0, M_y: 100 kNm, V: 0,
                 V_y: 0},
         status: pass, demand: 1.500 MPa, capacity: 5.000 MPa}
      - {name: Forces both ways add at a corner,
         given: {embedment: 1000, B_c: 200, D_c: 400, sigma_side: 5 MPa, M: 100 kNm, M_y: 0,
                 V: 50 kN, V_y: 150 kN},
         status: fail, demand: 5.500 MPa, capacity: 5.000 MPa}
      - {name: With no depth stated it is unchecked,
         given: {B_c: 200, D_c: 400, sigma_side: 5 MPa, M: 100 kNm, M_y: 0, V: 0, V_y: 0},
         status: unchecked}
      - {name: Under axial load it does not apply,
         given: {embedment: 1000, B_c: 200, D_c: 400, sigma_side: 5 MPa, M: 0, M_y: 0, V: 0,
                 V_y: 0},
         status: not_applicable}
      - {name: "Limit state allows 0.45 fck, whatever is stated", codes: is800_2007,
         given: {embedment: 1000, B_c: 200, D_c: 400, f_ck: 20 MPa, M: 100 kNm, M_y: 0, V: 0,
                 V_y: 0, k_A: 2,
                 pedestal.permissible_bearing: 4 MPa},
         status: pass, demand: 3.000 MPa, capacity: 9.000 MPa}
      - {name: "Working stress allows 0.25 fck, with no gain from the pedestal",
         codes: [is800_1962, is800_1984, is800_2007_wsm],
         given: {embedment: 1000, B_c: 200, D_c: 400, f_ck: 20 MPa, M: 100 kNm, M_y: 0, V: 0,
                 V_y: 0, k_A: 2},
         status: pass, demand: 3.000 MPa, capacity: 5.000 MPa}
      - {name: A stated stress replaces that, codes: [is800_1962, is800_1984, is800_2007_wsm],
         given: {embedment: 1000, B_c: 200, D_c: 400, f_ck: 20 MPa, M: 100 kNm, M_y: 0, V: 0,
                 V_y: 0, pedestal.permissible_bearing: 4 MPa},
         status: pass, demand: 3.000 MPa, capacity: 4.000 MPa}

  pocket.column-shear:
    examples:
      - {name: Within the limit under a moment alone, codes: is800_1962,
         given: {embedment: 1000, column.depth: 400, t_wc: 10, column.flange_thickness: 12,
                 steel.fy: 250 MPa, lateral: false, column.shape: i, V: 0, M: 202 kNm},
         status: pass, demand: 75.75 MPa, capacity: 94.50 MPa}
      - {name: At the limit under a moment alone, codes: is800_1962,
         given: {embedment: 1000, column.depth: 400, t_wc: 10, column.flange_thickness: 12,
                 steel.fy: 250 MPa, lateral: false, column.shape: i, V: 0, M: 252 kNm},
         status: pass, demand: 94.50 MPa, capacity: 94.50 MPa}
      - {name: Over the limit under a moment alone, codes: is800_1962,
         given: {embedment: 1000, column.depth: 400, t_wc: 10, column.flange_thickness: 12,
                 steel.fy: 250 MPa, lateral: false, column.shape: i, V: 0, M: 277 kNm},
         status: fail, demand: 103.9 MPa, capacity: 94.50 MPa}
      - {name: Within the limit under a moment alone, codes: is800_1984,
         given: {embedment: 1000, column.depth: 400, t_wc: 10, column.flange_thickness: 12,
                 steel.fy: 250 MPa, lateral: false, column.shape: i, V: 0, M: 213 kNm},
         status: pass, demand: 79.88 MPa, capacity: 100.0 MPa}
      - {name: At the limit under a moment alone, codes: is800_1984,
         given: {embedment: 1000, column.depth: 400, t_wc: 10, column.flange_thickness: 12,
                 steel.fy: 250 MPa, lateral: false, column.shape: i, V: 0, M: 266.66666667 kNm},
         status: pass, demand: 100.0 MPa, capacity: 100.0 MPa}
      - {name: Over the limit under a moment alone, codes: is800_1984,
         given: {embedment: 1000, column.depth: 400, t_wc: 10, column.flange_thickness: 12,
                 steel.fy: 250 MPa, lateral: false, column.shape: i, V: 0, M: 293 kNm},
         status: fail, demand: 109.9 MPa, capacity: 100.0 MPa}
      - {name: Within the limit under a moment alone, codes: is800_2007,
         given: {embedment: 1000, column.depth: 400, t_wc: 10, column.flange_thickness: 12,
                 steel.fy: 250 MPa, lateral: false, column.shape: i, V: 0, M: 280 kNm},
         status: pass, demand: 105.0 MPa, capacity: 131.2 MPa}
      - {name: At the limit under a moment alone, codes: is800_2007,
         given: {embedment: 1000, column.depth: 400, t_wc: 10, column.flange_thickness: 12,
                 steel.fy: 250 MPa, lateral: false, column.shape: i, V: 0, M: 349.90925405 kNm},
         status: pass, demand: 131.2 MPa, capacity: 131.2 MPa}
      - {name: Over the limit under a moment alone, codes: is800_2007,
         given: {embedment: 1000, column.depth: 400, t_wc: 10, column.flange_thickness: 12,
                 steel.fy: 250 MPa, lateral: false, column.shape: i, V: 0, M: 385 kNm},
         status: fail, demand: 144.4 MPa, capacity: 131.2 MPa}
      - {name: Within the limit under a moment alone, codes: is800_2007_wsm,
         given: {embedment: 1000, column.depth: 400, t_wc: 10, column.flange_thickness: 12,
                 steel.fy: 250 MPa, lateral: false, column.shape: i, V: 0, M: 213 kNm},
         status: pass, demand: 79.88 MPa, capacity: 100.0 MPa}
      - {name: At the limit under a moment alone, codes: is800_2007_wsm,
         given: {embedment: 1000, column.depth: 400, t_wc: 10, column.flange_thickness: 12,
                 steel.fy: 250 MPa, lateral: false, column.shape: i, V: 0, M: 266.66666667 kNm},
         status: pass, demand: 100.0 MPa, capacity: 100.0 MPa}
      - {name: Over the limit under a moment alone, codes: is800_2007_wsm,
         given: {embedment: 1000, column.depth: 400, t_wc: 10, column.flange_thickness: 12,
                 steel.fy: 250 MPa, lateral: false, column.shape: i, V: 0, M: 293 kNm},
         status: fail, demand: 109.9 MPa, capacity: 100.0 MPa}
      - {name: "A shear adds to the reversed shear, and a box has two webs",
         given: {embedment: 1000, column.depth: 400, t_wc: 10, k_steel: 1, tau_a: 100 MPa,
                 column.shape: box, V: 100 kN, M: 200 kNm},
         status: pass, demand: 40.83 MPa, capacity: 100.0 MPa}
      - {name: "With little moment the applied shear governs, here in a tube",
         given: {embedment: 1000, column.depth: 400, t_wc: 10, k_steel: 1, tau_a: 100 MPa,
                 column.shape: round, V: 390 kN, M: 10 kNm},
         status: pass, demand: 50.00 MPa, capacity: 100.0 MPa}
      - {name: With no moment it does not apply,
         given: {M: 0},
         status: not_applicable}

  pocket.uplift-bearing:
    examples:
      - {name: The connectors and the plate's ledge bear 150 kN,
         given: {L: 400, B: 250, D_c: 400, B_c: 200, column.shape: box, sigma_side: 5 MPa,
                 A_c: 20000 mm2, P: -150 kN},
         status: pass, demand: 150.0 kN, capacity: 200.0 kN}
      - {name: 200 kN is exactly at the limit,
         given: {L: 400, B: 250, D_c: 400, B_c: 200, column.shape: box, sigma_side: 5 MPa,
                 A_c: 20000 mm2, P: -200 kN},
         status: pass, demand: 200.0 kN, capacity: 200.0 kN}
      - {name: 250 kN crushes the concrete,
         given: {L: 400, B: 250, D_c: 400, B_c: 200, column.shape: box, sigma_side: 5 MPa,
                 A_c: 20000 mm2, P: -250 kN},
         status: fail, demand: 250.0 kN, capacity: 200.0 kN}
      - {name: The plate bears between an I section's flanges too,
         given: {L: 400, B: 250, D_c: 400, B_c: 200, column.shape: i, sigma_side: 5 MPa,
                 A_c: 20000 mm2, t_fc: 20, column.width: 200, t_wc: 10, P: -250 kN},
         status: pass, demand: 250.0 kN, capacity: 542.0 kN}
      - {name: With no uplift it does not apply,
         given: {P: 0},
         status: not_applicable}

  pocket.surround:
    examples:
      - {name: A moment bursts the pocket's walls unless they are tied,
         given: {turned: true, P: 100 kN},
         status: unchecked}
      - {name: Uplift pulls a cone out of them,
         given: {turned: false, P: -100 kN},
         status: unchecked}
      - {name: With neither it does not apply,
         given: {turned: false, P: 0},
         status: not_applicable}
