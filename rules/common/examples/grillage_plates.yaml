# Further examples for the columns' plates on a grillage.

rules:
  grillage.column-uplift:
    examples:
      - {name: A column that pulls on the beams is unchecked,
         given: {tier.is_top: true, seat.axial: -50 kN}, status: unchecked}
      - {name: A column in compression needs no holding down,
         given: {tier.is_top: true, seat.axial: 50 kN}, status: not_applicable}
      - {name: Only the top tier bears columns,
         given: {tier.is_top: false, seat.axial: -50 kN}, status: not_applicable}

  grillage.plate-bearing:
    examples:
      - {name: 1800 kN on half a square metre is within the stated 4 MPa,
         given: {tier.is_top: true, seat.length: 625, seat.width: 800,
                 pedestal.permissible_bearing: 4 MPa, seat.axial: 1800 kN},
         status: pass, demand: 3.600 MPa, capacity: 4.000 MPa}
      - {name: 2200 kN is not,
         given: {tier.is_top: true, seat.length: 625, seat.width: 800,
                 pedestal.permissible_bearing: 4 MPa, seat.axial: 2200 kN},
         status: fail, demand: 4.400 MPa, capacity: 4.000 MPa}
      - {name: 2000 kN is exactly at the limit,
         given: {tier.is_top: true, seat.length: 625, seat.width: 800,
                 pedestal.permissible_bearing: 4 MPa, seat.axial: 2000 kN},
         status: pass, demand: 4.000 MPa, capacity: 4.000 MPa}
      - {name: With no stated stress it does not apply,
         given: {tier.is_top: true}, status: not_applicable}
      - {name: A lower tier has no plate,
         given: {tier.is_top: false, pedestal.permissible_bearing: 4 MPa}, status: not_applicable}

  grillage.plate-bearing-peak:
    examples:
      - {name: "80 kN·m adds 1.2 MPa to a mean of 2.4, within the stated 4",
         given: {tier.is_top: true, seat.length: 625, seat.width: 800,
                 pedestal.permissible_bearing: 4 MPa, seat.axial: 1200 kN, seat.moment: 0,
                 seat.moment_minor: 80 kNm},
         status: pass, demand: 1.200 MPa, capacity: 1.600 MPa}
      - {name: 120 kN·m adds too much,
         given: {tier.is_top: true, seat.length: 625, seat.width: 800,
                 pedestal.permissible_bearing: 4 MPa, seat.axial: 1200 kN, seat.moment: 0,
                 seat.moment_minor: 120 kNm},
         status: fail, demand: 1.800 MPa, capacity: 1.600 MPa}
      - {name: 106.7 kN·m is exactly at the limit,
         given: {tier.is_top: true, seat.length: 625, seat.width: 800,
                 pedestal.permissible_bearing: 4 MPa, seat.axial: 1200 kN, seat.moment: 0,
                 seat.moment_minor: 106.6666667 kNm},
         status: pass, demand: 1.600 MPa, capacity: 1.600 MPa}
      - {name: Both moments press one corner,
         given: {tier.is_top: true, seat.length: 625, seat.width: 800,
                 pedestal.permissible_bearing: 4 MPa, seat.axial: 1200 kN, seat.moment: -50 kNm,
                 seat.moment_minor: 40 kNm},
         status: pass, demand: 1.560 MPa, capacity: 1.600 MPa}
      - {name: With no moment it does not apply,
         given: {tier.is_top: true, seat.length: 625, seat.width: 800,
                 pedestal.permissible_bearing: 4 MPa, seat.axial: 1200 kN, seat.moment: 0,
                 seat.moment_minor: 0},
         status: not_applicable}
      - {name: Nor with no stated stress,
         given: {tier.is_top: true, P_plate: 100 kN}, status: not_applicable}
      - {name: A lower tier has no plate,
         given: {tier.is_top: false, pedestal.permissible_bearing: 4 MPa, P_plate: 100 kN},
         status: not_applicable}

  grillage.plate-contact:
    examples:
      - {name: A load 80 mm off the centre of a 600 mm plate keeps it in bearing,
         given: {tier.is_top: true, seat.length: 600, seat.width: 800, seat.axial: 1000 kN,
                 seat.moment_minor: 0, seat.moment: 80 kNm},
         status: pass, demand: 800.0 kN, capacity: 1000 kN}
      - {name: At 150 mm one end of the plate lifts,
         given: {tier.is_top: true, seat.length: 600, seat.width: 800, seat.axial: 1000 kN,
                 seat.moment_minor: 0, seat.moment: 150 kNm},
         status: warning, demand: 1500 kN, capacity: 1000 kN}
      - {name: 100 mm is exactly the limit,
         given: {tier.is_top: true, seat.length: 600, seat.width: 800, seat.axial: 1000 kN,
                 seat.moment_minor: 0, seat.moment: 100 kNm},
         status: pass, demand: 1000 kN, capacity: 1000 kN}
      - {name: With no moment it does not apply,
         given: {tier.is_top: true, seat.length: 600, seat.width: 800, seat.axial: 1000 kN,
                 seat.moment_minor: 0, seat.moment: 0},
         status: not_applicable}
      - {name: A lower tier has no plate,
         given: {tier.is_top: false, P_plate: 100 kN}, status: not_applicable}

  grillage.plate-thickness:
    examples:
      - {name: A 60 mm plate is enough, codes: is800_1962,
         given: {seat.thickness: 60, seat.column_depth: 400, seat.column_width: 250,
                 f_yp: 250 MPa, lateral: false, P_plate: 0, seat.length: 800, seat.width: 500,
                 W: 600, m_b: 0, seat.axial: 1550 kN},
         status: pass, demand: 50.13 mm, capacity: 60.00 mm}
      - {name: It is exactly at the limit, codes: is800_1962,
         given: {seat.thickness: 60, seat.column_depth: 400, seat.column_width: 250,
                 f_yp: 250 MPa, lateral: false, P_plate: 0, seat.length: 800, seat.width: 500,
                 W: 600, m_b: 0, seat.axial: 2220 kN},
         status: pass, demand: 60.00 mm, capacity: 60.00 mm}
      - {name: It is too thin, codes: is800_1962,
         given: {seat.thickness: 60, seat.column_depth: 400, seat.column_width: 250,
                 f_yp: 250 MPa, lateral: false, P_plate: 0, seat.length: 800, seat.width: 500,
                 W: 600, m_b: 0, seat.axial: 2890 kN},
         status: fail, demand: 68.46 mm, capacity: 60.00 mm}
      - {name: A 60 mm plate is enough, codes: is800_1984,
         given: {seat.thickness: 60, seat.column_depth: 400, seat.column_width: 250,
                 f_yp: 250 MPa, lateral: false, P_plate: 0, seat.length: 800, seat.width: 500,
                 W: 600, m_b: 0, seat.axial: 1550 kN},
         status: pass, demand: 50.13 mm, capacity: 60.00 mm}
      - {name: It is exactly at the limit, codes: is800_1984,
         given: {seat.thickness: 60, seat.column_depth: 400, seat.column_width: 250,
                 f_yp: 250 MPa, lateral: false, P_plate: 0, seat.length: 800, seat.width: 500,
                 W: 600, m_b: 0, seat.axial: 2220 kN},
         status: pass, demand: 60.00 mm, capacity: 60.00 mm}
      - {name: It is too thin, codes: is800_1984,
         given: {seat.thickness: 60, seat.column_depth: 400, seat.column_width: 250,
                 f_yp: 250 MPa, lateral: false, P_plate: 0, seat.length: 800, seat.width: 500,
                 W: 600, m_b: 0, seat.axial: 2890 kN},
         status: fail, demand: 68.46 mm, capacity: 60.00 mm}
      - {name: A 60 mm plate is enough, codes: is800_2007,
         given: {seat.thickness: 60, seat.column_depth: 400, seat.column_width: 250,
                 f_yp: 250 MPa, lateral: false, P_plate: 0, seat.length: 800, seat.width: 500,
                 W: 600, m_b: 0, seat.axial: 2290 kN},
         status: pass, demand: 50.19 mm, capacity: 60.00 mm}
      - {name: It is exactly at the limit, codes: is800_2007,
         given: {seat.thickness: 60, seat.column_depth: 400, seat.column_width: 250,
                 f_yp: 250 MPa, lateral: false, P_plate: 0, seat.length: 800, seat.width: 500,
                 W: 600, m_b: 0, seat.axial: 3272.7272727 kN},
         status: pass, demand: 60.00 mm, capacity: 60.00 mm}
      - {name: It is too thin, codes: is800_2007,
         given: {seat.thickness: 60, seat.column_depth: 400, seat.column_width: 250,
                 f_yp: 250 MPa, lateral: false, P_plate: 0, seat.length: 800, seat.width: 500,
                 W: 600, m_b: 0, seat.axial: 4250 kN},
         status: fail, demand: 68.37 mm, capacity: 60.00 mm}
      - {name: A 60 mm plate is enough, codes: is800_2007_wsm,
         given: {seat.thickness: 60, seat.column_depth: 400, seat.column_width: 250,
                 f_yp: 250 MPa, lateral: false, P_plate: 0, seat.length: 800, seat.width: 500,
                 W: 600, m_b: 0, seat.axial: 1580 kN},
         status: pass, demand: 50.28 mm, capacity: 60.00 mm}
      - {name: It is exactly at the limit, codes: is800_2007_wsm,
         given: {seat.thickness: 60, seat.column_depth: 400, seat.column_width: 250,
                 f_yp: 250 MPa, lateral: false, P_plate: 0, seat.length: 800, seat.width: 500,
                 W: 600, m_b: 0, seat.axial: 2250 kN},
         status: pass, demand: 60.00 mm, capacity: 60.00 mm}
      - {name: It is too thin, codes: is800_2007_wsm,
         given: {seat.thickness: 60, seat.column_depth: 400, seat.column_width: 250,
                 f_yp: 250 MPa, lateral: false, P_plate: 0, seat.length: 800, seat.width: 500,
                 W: 600, m_b: 0, seat.axial: 2920 kN},
         status: fail, demand: 68.35 mm, capacity: 60.00 mm}
      - {name: "A moment adds to the pressure, and a plate wider than the tier does not spread it",
         given: {seat.thickness: 60, seat.column_depth: 400, seat.column_width: 250, k_steel: 1,
                 plate_bending_stress: 200 MPa, seat.axial: 1000 kN, P_plate: 200 kN,
                 seat.length: 800, seat.width: 900, W: 600, m_b: 0},
         status: pass, demand: 38.73 mm, capacity: 60.00 mm}
      - {name: Two webs beyond the column's side bend the plate across,
         given: {seat.thickness: 60, seat.column_depth: 400, seat.column_width: 250, k_steel: 1,
                 plate_bending_stress: 200 MPa, seat.axial: 1000 kN, P_plate: 0, seat.length: 500,
                 seat.width: 1000, W: 980, B: 180, n: 5, F_b: 200 kN},
         status: fail, demand: 64.81 mm, capacity: 60.00 mm}
      - {name: With no projection the panel between the flanges governs,
         given: {seat.thickness: 60, seat.column_depth: 400, seat.column_width: 250, k_steel: 1,
                 plate_bending_stress: 200 MPa, seat.axial: 1000 kN, P_plate: 0, seat.length: 400,
                 seat.width: 250, W: 250, B: 250, n: 1},
         status: pass, demand: 30.62 mm, capacity: 60.00 mm}
      - {name: A thickness with no column is unchecked,
         given: {seat.thickness: 60, seat.axial: 1000 kN},
         status: unchecked}
      - {name: So is a column with no thickness,
         given: {seat.column_depth: 400, seat.axial: 1000 kN},
         status: unchecked}
      - {name: With neither it does not apply,
         given: {seat.axial: 1000 kN},
         status: not_applicable}
      - {name: A column that pulls is left to the rule for uplift,
         given: {seat.thickness: 60, seat.column_depth: 400, seat.column_width: 250,
                 seat.axial: -10 kN},
         status: not_applicable}
      - {name: A plate may have a yield stress of its own,
         given: {t_p: 38, seat.axial: 100 kN, t_s: 30, steel.fy: 410 MPa, seat.fy: 230 MPa},
         finds: {f_yp: 230},
         status: pass}
      - {name: Or a grade,
         given: {t_p: 38, seat.axial: 100 kN, t_s: 30, steel.fy: 410 MPa, seat.grade: E250},
         finds: {f_yp: 240},
         status: pass}
      - {name: A corroded plate has the yield stress of its first thickness,
         given: {t_p: 38, seat.axial: 100 kN, t_s: 30, steel.fy: 410 MPa, seat.grade: E250,
                 loss.greatest: 3},
         finds: {f_yp: 230},
         status: pass}
