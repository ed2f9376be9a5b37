# Worked examples for the panels of a stiffened plate. Each moment is from a search of the yield
# lines' positions, by virtual work.

rules:
  slab.thickness:
    examples:
      - {name: A deep panel on three edges,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, method: cantilever, t: 30,
                 stiffeners: given, P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 panel.at_end: true, panel.edges: 3, panel.start: -60, panel.end: 60,
                 panel.depth: 200, panel.open_side: 0, panel.open_back: 0},
         status: pass, demand: 11.37 mm, capacity: 30.00 mm}
      - {name: A shallow one breaks at its corners,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, method: cantilever, t: 30,
                 stiffeners: given, P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 panel.at_end: true, panel.edges: 3, panel.start: -200, panel.end: 200,
                 panel.depth: 80, panel.open_side: 0, panel.open_back: 0},
         status: pass, demand: 15.99 mm, capacity: 30.00 mm}
      - {name: One between the two,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, method: cantilever, t: 30,
                 stiffeners: given, P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 panel.at_end: true, panel.edges: 3, panel.start: -80, panel.end: 80,
                 panel.depth: 100, panel.open_side: 0, panel.open_back: 0},
         status: pass, demand: 11.52 mm, capacity: 30.00 mm}
      - {name: A plate too thin for its panel,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, method: cantilever, t: 10,
                 stiffeners: given, P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 panel.at_end: true, panel.edges: 3, panel.start: -60, panel.end: 60,
                 panel.depth: 200, panel.open_side: 0, panel.open_back: 0},
         status: fail, demand: 11.37 mm, capacity: 10.00 mm}
      - {name: A plate exactly at the limit,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, method: cantilever, t: 30,
                 stiffeners: given, P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 panel.at_end: true, panel.edges: 3, panel.start: -60, panel.end: 60,
                 panel.depth: 200, panel.open_side: 0, panel.open_back: 0, m_panel: 27.75 kN},
         status: pass, demand: 30.00 mm, capacity: 30.00 mm}
      - {name: Flanges stop short of the edge,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, method: cantilever, t: 40,
                 stiffeners: given, P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 panel.at_end: false, panel.edges: 3, panel.start: -140, panel.end: 140,
                 panel.depth: 196, panel.open_side: 150, panel.open_back: 0},
         status: pass, demand: 27.14 mm, capacity: 40.00 mm}
      - {name: A gap between channels opens the back,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, method: cantilever, t: 30,
                 stiffeners: given, P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 panel.at_end: true, panel.edges: 3, panel.start: -120, panel.end: 120,
                 panel.depth: 100, panel.open_side: 0, panel.open_back: 80},
         status: pass, demand: 16.80 mm, capacity: 30.00 mm}
      - {name: A corner on two edges,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, method: cantilever, t: 30,
                 stiffeners: given, P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 panel.at_end: true, panel.edges: 2, panel.start: 140, panel.end: 200,
                 panel.depth: 100, panel.open_side: 0, panel.open_back: 0},
         status: pass, demand: 10.21 mm, capacity: 30.00 mm}
      - {name: A wide corner,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, method: cantilever, t: 30,
                 stiffeners: given, P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 panel.at_end: true, panel.edges: 2, panel.start: 20, panel.end: 200,
                 panel.depth: 100, panel.open_side: 0, panel.open_back: 0},
         status: pass, demand: 17.60 mm, capacity: 30.00 mm}
      - {name: A corner whose back is partly open,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, method: cantilever, t: 40,
                 stiffeners: given, P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 panel.at_end: true, panel.edges: 2, panel.start: 60, panel.end: 200,
                 panel.depth: 100, panel.open_side: 0, panel.open_back: 75},
         status: pass, demand: 22.84 mm, capacity: 40.00 mm}
      - {name: Inside a box,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, method: cantilever, t: 30,
                 stiffeners: given, P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 panel.at_end: true, panel.edges: 4, panel.start: -100, panel.end: 100,
                 panel.depth: 280, panel.open_side: 0, panel.open_back: 0},
         status: pass, demand: 15.07 mm, capacity: 30.00 mm}
      - {name: "Inside a box, under moments",
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, method: cantilever, t: 30,
                 stiffeners: given, P: 1000 kN, load.moment: 30 kNm, load.moment_minor: 20 kNm,
                 panel.at_end: true, panel.edges: 4, panel.start: -100, panel.end: 100,
                 panel.depth: 280, panel.open_side: 0, panel.open_back: 0},
         status: pass, demand: 16.34 mm, capacity: 30.00 mm}
      - {name: A side with no stiffener gets no relief,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, method: cantilever, t: 30,
                 stiffeners: given, P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm,
                 panel.at_end: false, panel.edges: 1, panel.start: -250, panel.end: 250,
                 panel.depth: 75, panel.open_side: 0, panel.open_back: 0},
         status: pass, demand: 21.36 mm, capacity: 30.00 mm}
      - {name: The pressure may vary along it,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, method: cantilever, t: 30,
                 stiffeners: given, P: 1000 kN, load.moment: 30 kNm, load.moment_minor: 0 kNm,
                 panel.at_end: false, panel.edges: 1, panel.start: -250, panel.end: 250,
                 panel.depth: 75, panel.open_side: 0, panel.open_back: 0},
         status: pass, demand: 23.20 mm, capacity: 30.00 mm}
      - {name: An end with no stiffener,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, method: cantilever, t: 40,
                 stiffeners: given, P: 1000 kN, load.moment: 30 kNm, load.moment_minor: 0 kNm,
                 panel.at_end: true, panel.edges: 1, panel.start: -200, panel.end: 200,
                 panel.depth: 100, panel.open_side: 0, panel.open_back: 0},
         status: pass, demand: 32.62 mm, capacity: 40.00 mm}
      - {name: An end panel takes its own pressure,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, method: cantilever, t: 30,
                 stiffeners: given, P: 1000 kN, load.moment: 30 kNm, load.moment_minor: 20 kNm,
                 panel.at_end: true, panel.edges: 3, panel.start: 20, panel.end: 140,
                 panel.depth: 100, panel.open_side: 0, panel.open_back: 0},
         status: pass, demand: 11.87 mm, capacity: 30.00 mm}
      - {name: So does a side panel,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, method: cantilever, t: 30,
                 stiffeners: given, P: 1000 kN, load.moment: 30 kNm, load.moment_minor: 20 kNm,
                 panel.at_end: false, panel.edges: 3, panel.start: -140, panel.end: -20,
                 panel.depth: 75, panel.open_side: 0, panel.open_back: 0},
         status: pass, demand: 9.574 mm, capacity: 30.00 mm}
      - {name: So does one on the side that a moment leaves,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, method: cantilever, t: 30,
                 stiffeners: given, P: 1000 kN, load.moment: 30 kNm, load.moment_minor: -20 kNm,
                 panel.at_end: true, panel.edges: 3, panel.start: -140, panel.end: -20,
                 panel.depth: 100, panel.open_side: 0, panel.open_back: 0},
         status: pass, demand: 11.87 mm, capacity: 30.00 mm}
      - {name: A box that has lifted has no pressure inside,
         given: {L: 500, B: 400, D_c: 300, B_c: 250, sigma_pk: 185 MPa, method: cantilever, t: 30,
                 stiffeners: given, P: 1000 kN, load.moment: 30 kNm, load.moment_minor: 0 kNm,
                 panel.at_end: true, panel.edges: 4, panel.start: -100, panel.end: 100,
                 panel.depth: 280, panel.open_side: 0, panel.open_back: 0, p_0: -5 MPa, g_x: 0,
                 g_y: 0},
         status: pass, demand: 0 mm, capacity: 30.00 mm}
      - {name: Nor has an overhang that has lifted,
         given: {stable: true, stiffeners: given, method: cantilever, t: 30, sigma_pk: 185 MPa,
                 panel.edges: 1, p_p: 0, p_d: 0, m_free: 0},
         status: pass, demand: 0 mm, capacity: 30.00 mm}
