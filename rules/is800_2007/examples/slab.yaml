# Worked examples for slab bases.

rules:
  slab.thickness:
    examples:
      - {name: The formula of 7.4.3.1,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: cantilever, t: 30,
                 P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm},
         status: pass, demand: 21.38 mm, capacity: 30.00 mm}
      - {name: "The effective area, where it is asked for",
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 30,
                 P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm, column.shape: i,
                 t_fc: 10, t_wc: 8, sigma_ped: 9 MPa, sigma_bed: 12 MPa},
         status: pass, demand: 18.03 mm, capacity: 30.00 mm}
      - {name: The lower limit of bearing counts,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 30,
                 P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm, column.shape: i,
                 t_fc: 10, t_wc: 8, sigma_ped: 18 MPa, sigma_bed: 12 MPa},
         status: pass, demand: 15.73 mm, capacity: 30.00 mm}
      - {name: "Under a moment, the peak pressure over the whole plate",
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 30,
                 P: 1000 kN, load.moment: 10 kNm, load.moment_minor: 0 kNm, column.shape: i,
                 t_fc: 10, t_wc: 8, sigma_ped: 9 MPa, sigma_bed: 12 MPa},
         status: pass, demand: 20.05 mm, capacity: 30.00 mm}
      - {name: The flanges' strips may meet,
         given: {L: 900, B: 800, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 70,
                 P: 4000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm, column.shape: i,
                 t_fc: 10, t_wc: 8, sigma_ped: 9 MPa, sigma_bed: 12 MPa},
         status: pass, demand: 61.69 mm, capacity: 70.00 mm}
      - {name: A light load needs no projection,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 30,
                 P: 10 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm, column.shape: i, t_fc: 10,
                 t_wc: 8, sigma_ped: 9 MPa, sigma_bed: 12 MPa},
         status: pass, demand: 0 mm, capacity: 30.00 mm}
      - {name: The area must fit on the plate,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 30,
                 P: 1400 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm, column.shape: i,
                 t_fc: 10, t_wc: 8, sigma_ped: 9 MPa, sigma_bed: 12 MPa},
         status: fail}
      - {name: A box is taken as a cantilever,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 30,
                 P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm, column.shape: box,
                 t_fc: 10, t_wc: 8, sigma_ped: 9 MPa, sigma_bed: 12 MPa},
         status: pass, demand: 21.38 mm, capacity: 30.00 mm}
      - {name: So is a stiffened plate,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 30,
                 P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm, column.shape: i,
                 t_fc: 10, t_wc: 8, sigma_ped: 9 MPa, sigma_bed: 12 MPa, stiffeners: given,
                 m_panel: 20 kN},
         status: pass, demand: 20.98 mm, capacity: 30.00 mm}
      - {name: A flange plate as wide as the flange adds to it,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 30,
                 P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm, column.shape: i,
                 t_fc: 30, t_wc: 8, sigma_ped: 9 MPa, sigma_bed: 12 MPa,
                 column.flange_thickness: 10, column.width: 250, column.flange_plates: given,
                 column.flange_plates.thickness: 20, column.flange_plates.width: 250},
         status: pass, demand: 16.52 mm, capacity: 30.00 mm}
      - {name: A wider one counts alone,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 30,
                 P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm, column.shape: i,
                 t_fc: 30, t_wc: 8, sigma_ped: 9 MPa, sigma_bed: 12 MPa,
                 column.flange_thickness: 10, column.width: 200, column.flange_plates: given,
                 column.flange_plates.thickness: 20, column.flange_plates.width: 250},
         status: pass, demand: 17.28 mm, capacity: 30.00 mm}
      - {name: A narrower one does not count,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 30,
                 P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm, column.shape: i,
                 t_fc: 30, t_wc: 8, sigma_ped: 9 MPa, sigma_bed: 12 MPa,
                 column.flange_thickness: 10, column.width: 250, column.flange_plates: given,
                 column.flange_plates.thickness: 20, column.flange_plates.width: 200},
         status: pass, demand: 18.03 mm, capacity: 30.00 mm}

  slab.thicker-than-flange:
    examples:
      - {name: A thicker plate, codes: [is800_2007, is800_2007_wsm],
         given: {column.flange_thickness: 12, t: 16},
         status: pass, demand: 12.00 mm, capacity: 16.00 mm}
      - {name: One only as thick fails, codes: [is800_2007, is800_2007_wsm],
         given: {column.flange_thickness: 12, t: 12},
         status: fail, demand: 12.00 mm, capacity: 12.00 mm}
      - {name: A flange plate counts, codes: [is800_2007, is800_2007_wsm],
         given: {column.flange_thickness: 12, t: 16, column.flange_plates: given,
                 column.flange_plates.thickness: 10},
         status: fail, demand: 22.00 mm, capacity: 16.00 mm}

  slab.effective-area:
    examples:
      - {name: The plate passes both ways,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: cantilever, t: 30,
                 P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm, column.shape: i,
                 t_fc: 10, t_wc: 8, sigma_ped: 9 MPa, sigma_bed: 12 MPa, t_cantilever: 10},
         status: pass, demand: 18.03 mm, capacity: 30.00 mm}
      - {name: It passes by 7.4.3.1 alone,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: cantilever, t: 16,
                 P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm, column.shape: i,
                 t_fc: 10, t_wc: 8, sigma_ped: 9 MPa, sigma_bed: 12 MPa, t_cantilever: 10},
         status: warning, demand: 18.03 mm, capacity: 16.00 mm}
      - {name: Exactly at the limit,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: cantilever, t: 30,
                 P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm, column.shape: i,
                 t_fc: 10, t_wc: 8, sigma_ped: 9 MPa, sigma_bed: 12 MPa, t_cantilever: 10,
                 t_effective: 30},
         status: pass, demand: 30.00 mm, capacity: 30.00 mm}
      - {name: Under a moment it goes by the axial load,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: cantilever, t: 30,
                 P: 1000 kN, load.moment: 10 kNm, load.moment_minor: 0 kNm, column.shape: i,
                 t_fc: 10, t_wc: 8, sigma_ped: 9 MPa, sigma_bed: 12 MPa, t_cantilever: 10},
         status: pass, demand: 18.03 mm, capacity: 30.00 mm}
      - {name: An area that does not fit gets the warning,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: cantilever, t: 30,
                 P: 1400 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm, column.shape: i,
                 t_fc: 10, t_wc: 8, sigma_ped: 9 MPa, sigma_bed: 12 MPa, t_cantilever: 10},
         status: warning}
      - {name: A plate that fails already gets none,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: cantilever, t: 8,
                 P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm, column.shape: i,
                 t_fc: 10, t_wc: 8, sigma_ped: 9 MPa, sigma_bed: 12 MPa, t_cantilever: 10},
         status: not_applicable}
      - {name: Nor does one designed by this method,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 30,
                 P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm, column.shape: i,
                 t_fc: 10, t_wc: 8, sigma_ped: 9 MPa, sigma_bed: 12 MPa, t_cantilever: 10},
         status: not_applicable}
      - {name: Nor a box,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: cantilever, t: 30,
                 P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm, column.shape: box,
                 t_fc: 10, t_wc: 8, sigma_ped: 9 MPa, sigma_bed: 12 MPa, t_cantilever: 10},
         status: not_applicable}
      - {name: Nor a base with no compression,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: cantilever, t: 30, P: 0,
                 load.moment: 0 kNm, load.moment_minor: 0 kNm, column.shape: i, t_fc: 10, t_wc: 8,
                 sigma_ped: 9 MPa, sigma_bed: 12 MPa, t_cantilever: 10},
         status: not_applicable}
      - {name: Nor one that overturns,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: cantilever, t: 30,
                 P: 1000 kN, load.moment: 300 kNm, load.moment_minor: 0 kNm, column.shape: i,
                 t_fc: 10, t_wc: 8, sigma_ped: 9 MPa, sigma_bed: 12 MPa, t_cantilever: 10},
         status: not_applicable}
