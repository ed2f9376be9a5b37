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
      - {name: "On a long plate, the moment has the column's lever",
         given: &long {L: 1200, B: 500, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area,
                 t: 30, P: 1000 kN, load.moment: 60 kNm, load.moment_minor: 0 kNm, column.shape: i,
                 t_fc: 10, t_wc: 8, sigma_ped: 9 MPa, sigma_bed: 12 MPa, t_cantilever: 40},
         status: pass, demand: 27.71 mm, capacity: 30.00 mm}
      - {name: And so has the minor moment on a wide one,
         given: {<<: *long, L: 500, B: 1200, load.moment: 0 kNm, load.moment_minor: 37.5 kNm},
         status: pass, demand: 27.71 mm, capacity: 30.00 mm}
      - {name: All of the column's foot still presses,
         given: {<<: *long, P: 800 kN, load.moment: 80 kNm},
         status: pass, demand: 27.71 mm, capacity: 30.00 mm}
      - {name: "Beyond that the overhang is checked, though the whole plate bears",
         given: {<<: *long, P: 800 kN, load.moment: 81 kNm},
         status: fail, demand: 40.00 mm, capacity: 30.00 mm}
      - {name: "Where the plate lifts, the overhang gives the lever",
         given: {<<: *long, P: 100 kN, load.moment: 30 kNm, anchors.positions: none, t_cantilever: 1},
         status: pass, demand: 4.299 mm, capacity: 30.00 mm}
      - {name: "A short plate may lift before the column's foot does",
         given: {<<: *long, L: 500, P: 900 kN, load.moment: 80 kNm, anchors.positions: none,
                 p_max: 4 MPa},
         status: fail, demand: 40.00 mm, capacity: 30.00 mm}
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
      - {name: A flange plate as wide as the flange adds to it,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 30,
                 P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm, column.shape: i,
                 t_fc: 30, t_wc: 8, sigma_ped: 9 MPa, sigma_bed: 12 MPa,
                 column.flange_thickness: 10, column.width: 250, column.flange_plates: given,
                 column.flange_plates.thickness: 20, column.flange_plates.width: 250},
         status: pass, demand: 16.52 mm, capacity: 30.00 mm}
      - {name: The area is cut at the plate's edges,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 32,
                 P: 1600 kN, column.shape: i, t_fc: 10, t_wc: 8, sigma_ped: 9 MPa,
                 sigma_bed: 12 MPa, load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 -4 4,
                 footprint.radii: none},
         status: pass, demand: 29.88 mm, capacity: 32.00 mm}
      - {name: The plate must be as large as the area,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 60,
                 P: 1850 kN, column.shape: i, t_fc: 10, t_wc: 8, sigma_ped: 9 MPa,
                 sigma_bed: 12 MPa, load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 -4 4,
                 footprint.radii: none},
         status: fail}
      - {name: A box has its walls,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 30,
                 P: 1000 kN, column.shape: box, t_fc: 10, t_wc: 8, sigma_ped: 9 MPa,
                 sigma_bed: 12 MPa, load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125;
                   -150 150 117 125; -150 150 -125 -117,
                 footprint.radii: none},
         status: pass, demand: 15.03 mm, capacity: 30.00 mm}
      - {name: Stiffeners add to the area,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 30,
                 P: 1000 kN, column.shape: i, t_fc: 10, t_wc: 8, sigma_ped: 9 MPa,
                 sigma_bed: 12 MPa, load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 -4 4;
                   150 250 -5 5; -250 -150 -5 5,
                 footprint.radii: none, stiffeners: given},
         status: pass, demand: 16.32 mm, capacity: 30.00 mm}
      - {name: A wider flange plate has its own outline,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 30,
                 P: 1000 kN, column.shape: i, t_fc: 30, t_wc: 8, sigma_ped: 9 MPa,
                 sigma_bed: 12 MPa, load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 column.flange_thickness: 10, column.width: 200, column.flange_plates: given,
                 column.flange_plates.thickness: 20, column.flange_plates.width: 250,
                 footprint.rectangles: 120 130 -100 100; -130 -120 -100 100;
                   130 150 -125 125; -150 -130 -125 125; -130 130 -4 4,
                 footprint.radii: none},
         status: pass, demand: 16.68 mm, capacity: 30.00 mm}
      - {name: So has a narrower one,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 30,
                 P: 1000 kN, column.shape: i, t_fc: 30, t_wc: 8, sigma_ped: 9 MPa,
                 sigma_bed: 12 MPa, load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 column.flange_thickness: 10, column.width: 250, column.flange_plates: given,
                 column.flange_plates.thickness: 20, column.flange_plates.width: 200,
                 footprint.rectangles: 120 130 -125 125; -130 -120 -125 125;
                   130 150 -100 100; -150 -130 -100 100; -130 130 -4 4,
                 footprint.radii: none},
         status: pass, demand: 16.83 mm, capacity: 30.00 mm}
      - {name: A web of unknown thickness is a line,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 30,
                 P: 1000 kN, column.shape: i, t_fc: 10, sigma_ped: 9 MPa, sigma_bed: 12 MPa,
                 load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 0 0,
                 footprint.radii: none},
         status: pass, demand: 18.23 mm, capacity: 30.00 mm}
      - {name: So is a flange,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 30,
                 P: 1000 kN, column.shape: i, t_wc: 8, sigma_ped: 9 MPa, sigma_bed: 12 MPa,
                 load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 footprint.rectangles: 150 150 -125 125; -150 -150 -125 125; -150 150 -4 4,
                 footprint.radii: none},
         status: pass, demand: 18.77 mm, capacity: 30.00 mm}
      - {name: "Where the plate lifts, its overhang is checked too",
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 30,
                 P: 300 kN, column.shape: i, t_fc: 10, t_wc: 8, sigma_ped: 9 MPa,
                 sigma_bed: 12 MPa, load.moment: 45 kNm, load.moment_minor: 0 kNm,
                 anchors.positions: none, t_cantilever: 25},
         status: pass, demand: 25.00 mm, capacity: 30.00 mm}
      - {name: And so is the area,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: effective_area, t: 30,
                 P: 300 kN, column.shape: i, t_fc: 10, t_wc: 8, sigma_ped: 9 MPa,
                 sigma_bed: 12 MPa, load.moment: 45 kNm, load.moment_minor: 0 kNm,
                 anchors.positions: none, t_cantilever: 10},
         status: pass, demand: 18.03 mm, capacity: 30.00 mm}
      - {name: An office may withdraw the method,
         given: {stable: true, method: effective_area, has_effective_area: false, t: 30,
                 t_cantilever: 25},
         status: pass, demand: 25.00 mm, capacity: 30.00 mm}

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
      - {name: Under a moment it goes by the heavier half,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: cantilever, t: 30,
                 P: 1000 kN, column.shape: i, t_fc: 10, t_wc: 8, sigma_ped: 9 MPa,
                 sigma_bed: 12 MPa, load.moment: 10 kNm, load.moment_minor: 0 kNm,
                 t_cantilever: 10},
         status: pass, demand: 19.05 mm, capacity: 30.00 mm}
      - {name: A thick plate clears it where the edges cut the area,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: cantilever, t: 32,
                 P: 1600 kN, column.shape: i, t_fc: 10, t_wc: 8, sigma_ped: 9 MPa,
                 sigma_bed: 12 MPa, load.moment: 0 kNm, load.moment_minor: 0 kNm, t_cantilever: 10,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 -4 4,
                 footprint.radii: none},
         status: pass, demand: 29.88 mm, capacity: 32.00 mm}
      - {name: It serves a box,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: cantilever, t: 10,
                 P: 1000 kN, column.shape: box, t_fc: 10, t_wc: 8, sigma_ped: 9 MPa,
                 sigma_bed: 12 MPa, load.moment: 0 kNm, load.moment_minor: 0 kNm, t_cantilever: 10,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125;
                   -150 150 117 125; -150 150 -125 -117,
                 footprint.radii: none},
         status: warning, demand: 15.03 mm, capacity: 10.00 mm}
      - {name: A plate that fails in bearing gets none,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: cantilever, t: 30,
                 P: 1850 kN, column.shape: i, t_fc: 10, t_wc: 8, sigma_ped: 9 MPa,
                 sigma_bed: 12 MPa, load.moment: 0 kNm, load.moment_minor: 0 kNm, t_cantilever: 10},
         status: not_applicable}
      - {name: One exactly at the limit of bearing does,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: cantilever, t: 50,
                 P: 1800 kN, column.shape: i, t_fc: 10, t_wc: 8, sigma_ped: 9 MPa,
                 sigma_bed: 12 MPa, load.moment: 0 kNm, load.moment_minor: 0 kNm, t_cantilever: 10,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 -4 4,
                 footprint.radii: none},
         status: pass, demand: 44.05 mm, capacity: 50.00 mm}
      - {name: An office may withdraw the method,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, f_yp: 250 MPa, method: cantilever, t: 30,
                 P: 1000 kN, column.shape: i, t_fc: 10, t_wc: 8, sigma_ped: 9 MPa,
                 sigma_bed: 12 MPa, load.moment: 0 kNm, load.moment_minor: 0 kNm, t_cantilever: 10,
                 has_effective_area: false},
         status: not_applicable}

  gusset.effective-area:
    examples:
      - {name: The gussets add to the area, codes: [is800_2007, is800_2007_wsm],
         given: {L: 500, B: 400, sigma_pk: 200 MPa, P: 1000 kN, sigma_ped: 9 MPa,
                 sigma_bed: 12 MPa, load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 -4 4;
                   150 166 -200 200; -166 -150 -200 200,
                 footprint.radii: none, t: 20},
         status: pass, demand: 16.71 mm, capacity: 20.00 mm}
      - {name: A thin plate, codes: [is800_2007, is800_2007_wsm],
         given: {L: 500, B: 400, sigma_pk: 200 MPa, P: 1000 kN, sigma_ped: 9 MPa,
                 sigma_bed: 12 MPa, load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 -4 4;
                   150 166 -200 200; -166 -150 -200 200,
                 footprint.radii: none, t: 12},
         status: warning, demand: 16.71 mm, capacity: 12.00 mm}
      - {name: Exactly at the limit, codes: [is800_2007, is800_2007_wsm],
         given: {L: 500, B: 400, sigma_pk: 200 MPa, P: 1000 kN, sigma_ped: 9 MPa,
                 sigma_bed: 12 MPa, load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 -4 4;
                   150 166 -200 200; -166 -150 -200 200,
                 footprint.radii: none, t: 16.7137524017},
         status: pass, demand: 16.71 mm, capacity: 16.71 mm}
      - {name: "No bearing, no rule",
         given: {L: 500, B: 400, sigma_pk: 200 MPa, P: 0 kN, sigma_ped: 9 MPa, sigma_bed: 12 MPa,
                 load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 -4 4;
                   150 166 -200 200; -166 -150 -200 200,
                 footprint.radii: none, t: 12},
         status: not_applicable}
      - {name: Nor on a base that overturns,
         given: {L: 500, B: 400, sigma_pk: 200 MPa, P: 1000 kN, sigma_ped: 9 MPa,
                 sigma_bed: 12 MPa, load.moment: 300 kNm, load.moment_minor: 0 kNm,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 -4 4;
                   150 166 -200 200; -166 -150 -200 200,
                 footprint.radii: none, t: 12},
         status: not_applicable}

  stiffener.shear:
    examples:
      - {name: The area counts only where it is the method,
         given: {stable: true, V_r: 60 kN, l_s: 100, a_s: 100, T: 0, rib.anchor_count: 0, t_s: 10,
                 h_s: 150, f_ys: 250 MPa, by_effective_area: false},
         status: pass, demand: 40.00 MPa, capacity: 131.2 MPa}
      - {name: And not where no method is known,
         given: {stable: true, V_r: 60 kN, l_s: 100, a_s: 100, T: 0, rib.anchor_count: 0, t_s: 10,
                 h_s: 150, f_ys: 250 MPa},
         status: pass, demand: 40.00 MPa, capacity: 131.2 MPa}
      - {name: A stiffener carries its effective area,
         given: {stable: true, L: 500, B: 400, a: 100, b: 75, rib.at_end: true, rib.root: 150,
                 rib.start: -60, rib.end: 60, p_0: 5 MPa, g_x: 0, g_y: 0, T: 0,
                 rib.anchor_count: 0, t_s: 10, h_s: 150, f_ys: 250 MPa, by_effective_area: true,
                 w_e: 9 MPa, c: 40},
         status: pass, demand: 54.00 MPa, capacity: 131.2 MPa}
      - {name: But only within its strip,
         given: {stable: true, L: 500, B: 400, a: 100, b: 75, rib.at_end: true, rib.root: 150,
                 rib.start: -60, rib.end: 60, p_0: 5 MPa, g_x: 0, g_y: 0, T: 0,
                 rib.anchor_count: 0, t_s: 10, h_s: 150, f_ys: 250 MPa, by_effective_area: true,
                 w_e: 9 MPa, c: 70},
         status: pass, demand: 72.00 MPa, capacity: 131.2 MPa}
      - {name: And no less than under a rigid plate,
         given: {stable: true, L: 500, B: 400, a: 100, b: 75, rib.at_end: true, rib.root: 150,
                 rib.start: -60, rib.end: 60, p_0: 5 MPa, g_x: 0, g_y: 0, T: 0,
                 rib.anchor_count: 0, t_s: 10, h_s: 150, f_ys: 250 MPa, by_effective_area: true,
                 w_e: 9 MPa, c: 10},
         status: pass, demand: 40.00 MPa, capacity: 131.2 MPa}
