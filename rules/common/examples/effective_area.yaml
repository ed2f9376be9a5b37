# Worked examples for the collapse of a plate inside the column.

rules:
  slab.inner-panel:
    examples:
      - {name: An I section spreads its load, codes: is800_2007,
         given: {L: 500, B: 400, t: 16, f_yp: 250 MPa, f_ck: 20 MPa,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 -4 4,
                 footprint.radii: none, P: 800 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm},
         status: pass, demand: 800.0 kN, capacity: 1496 kN}
      - {name: Too much load collapses the plate, codes: is800_2007,
         given: {L: 500, B: 400, t: 16, f_yp: 250 MPa, f_ck: 20 MPa,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 -4 4,
                 footprint.radii: none, P: 1700 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm},
         status: fail, demand: 1700 kN, capacity: 1496 kN}
      - {name: Exactly at the limit, codes: is800_2007,
         given: {L: 500, B: 400, t: 16, f_yp: 250 MPa, f_ck: 20 MPa,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 -4 4,
                 footprint.radii: none, P: 1496.384640547 kN, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm},
         status: pass, demand: 1496 kN, capacity: 1496 kN}
      - {name: An I section spreads its load, codes: [is800_1962, is800_1984, is800_2007_wsm],
         given: {L: 500, B: 400, t: 16, f_yp: 250 MPa, f_ck: 20 MPa,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 -4 4,
                 footprint.radii: none, P: 800 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm},
         status: pass, demand: 1200 kN, capacity: 1496 kN}
      - {name: Too much load collapses the plate, codes: [is800_1962, is800_1984, is800_2007_wsm],
         given: {L: 500, B: 400, t: 16, f_yp: 250 MPa, f_ck: 20 MPa,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 -4 4,
                 footprint.radii: none, P: 1700 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm},
         status: fail, demand: 2550 kN, capacity: 1496 kN}
      - {name: Exactly at the limit, codes: [is800_1962, is800_1984, is800_2007_wsm],
         given: {L: 500, B: 400, t: 16, f_yp: 250 MPa, f_ck: 20 MPa,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 -4 4,
                 footprint.radii: none, P: 997.589760365 kN, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm},
         status: pass, demand: 1496 kN, capacity: 1496 kN}
      - {name: A box's area is cut at the plate's edges, codes: is800_2007,
         given: {L: 340, B: 290, t: 16, f_yp: 250 MPa, f_ck: 20 MPa,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125;
                   -150 150 117 125; -150 150 -125 -117,
                 footprint.radii: none, P: 1000 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm},
         status: pass, demand: 1000 kN, capacity: 1260 kN}
      - {name: A tube has a ring, codes: is800_2007,
         given: {L: 500, B: 400, t: 16, f_yp: 250 MPa, f_ck: 20 MPa, footprint.rectangles: none,
                 footprint.radii: 150; 140, P: 1000 kN, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm},
         status: pass, demand: 1000 kN, capacity: 1581 kN}
      - {name: A moment loads one half more, codes: is800_2007,
         given: {L: 500, B: 400, t: 16, f_yp: 250 MPa, f_ck: 20 MPa,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 -4 4,
                 footprint.radii: none, P: 1000 kN, load.moment: 30 kNm, load.moment_minor: 10 kNm},
         status: pass, demand: 1180 kN, capacity: 1496 kN}
      - {name: So does a minor moment, codes: is800_2007,
         given: {L: 500, B: 400, t: 16, f_yp: 250 MPa, f_ck: 20 MPa,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 -4 4,
                 footprint.radii: none, P: 1000 kN, load.moment: 10 kNm, load.moment_minor: 30 kNm},
         status: pass, demand: 1225 kN, capacity: 1496 kN}
      - {name: Part of the plate lifts, codes: is800_2007,
         given: {L: 500, B: 400, t: 16, f_yp: 250 MPa, f_ck: 20 MPa,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 -4 4,
                 footprint.radii: none, P: 500 kN, anchors.positions: none, load.moment: 60 kNm,
                 load.moment_minor: 0 kNm},
         status: pass, demand: 871.1 kN, capacity: 1496 kN}
      - {name: Or lifts sideways, codes: is800_2007,
         given: {L: 500, B: 400, t: 16, f_yp: 250 MPa, f_ck: 20 MPa,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 -4 4,
                 footprint.radii: none, P: 500 kN, anchors.positions: none, load.moment: 0 kNm,
                 load.moment_minor: 50 kNm},
         status: pass, demand: 888.9 kN, capacity: 1496 kN}
      - {name: With no bearing there is no rule,
         given: {L: 500, B: 400, t: 16, f_yp: 250 MPa, f_ck: 20 MPa,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 -4 4,
                 footprint.radii: none, P: 0 kN, load.moment: 0 kNm, load.moment_minor: 0 kNm},
         status: not_applicable}
      - {name: Nor on a base that overturns,
         given: {L: 500, B: 400, t: 16, f_yp: 250 MPa, f_ck: 20 MPa,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 -4 4,
                 footprint.radii: none, P: 100 kN, load.moment: 300 kNm, load.moment_minor: 0 kNm},
         status: not_applicable}
      - {name: A stated bearing stands for a grade, codes: [is800_1962, is800_1984, is800_2007_wsm],
         given: {L: 500, B: 400, t: 16, f_yp: 250 MPa,
                 footprint.rectangles: 140 150 -125 125; -150 -140 -125 125; -150 150 -4 4,
                 footprint.radii: none, pedestal.permissible_bearing: 7.5 MPa, k_A: 1.5, P: 800 kN,
                 load.moment: 0 kNm, load.moment_minor: 0 kNm},
         status: pass, demand: 1200 kN, capacity: 1496 kN}
