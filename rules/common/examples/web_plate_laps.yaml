# Examples for the lap of a welded web plate.

rules:
  weld.web-eccentricity:
    examples:
      - {name: "A longer lap twists the weld more",
         given: {weld.web_length: 400, web_plates: given, web_plates.count: 2,
                 web_plates.width: 200, web_plates.thickness: 8, V: 60 kN, t_tweb: 4, f_wd: 100 MPa,
                 weld.web_lap: 100},
         status: fail, demand: 118.6 MPa, capacity: 100.0 MPa}
      - {name: "With no lap given, a weld that a square plate would fail is unchecked",
         given: {weld.web_length: 400, web_plates: given, web_plates.count: 2,
                 web_plates.width: 200, web_plates.thickness: 8, V: 60 kN, t_tweb: 4,
                 f_wd: 115 MPa},
         status: unchecked}
      - {name: "One that would pass on a square plate too needs no lap",
         given: {weld.web_length: 400, web_plates: given, web_plates.count: 2,
                 web_plates.width: 200, web_plates.thickness: 8, V: 60 kN, t_tweb: 4,
                 f_wd: 120 MPa},
         status: pass, demand: 58.58 MPa, capacity: 120.0 MPa}
      - {name: "Short returns do not show the lap",
         given: {weld.web_length: 480, web_plates: given, web_plates.count: 2,
                 web_plates.width: 200, web_plates.thickness: 8, V: 60 kN, t_tweb: 4,
                 f_wd: 80.8 MPa},
         status: unchecked}
      - {name: "But they help a square plate",
         given: {weld.web_length: 480, web_plates: given, web_plates.count: 2,
                 web_plates.width: 200, web_plates.thickness: 8, V: 60 kN, t_tweb: 4,
                 f_wd: 82.4 MPa},
         status: pass}
      - {name: "Side runs of the least lap show it",
         given: {weld.web_length: 560, web_plates: given, web_plates.count: 2,
                 web_plates.width: 200, web_plates.thickness: 8, V: 60 kN, t_tweb: 4, f_wd: 50 MPa},
         status: pass, demand: 36.89 MPa, capacity: 50.00 MPa}
      - {name: "Side runs as long as the stated lap",
         given: {weld.web_length: 800, web_plates: given, web_plates.count: 2,
                 web_plates.width: 200, web_plates.thickness: 8, V: 150 kN, t_tweb: 4,
                 f_wd: 100 MPa, weld.web_lap: 100},
         status: pass, demand: 93.03 MPa, capacity: 100.0 MPa}
      - {name: "Side runs longer than the stated lap",
         given: {weld.web_length: 800, web_plates: given, web_plates.count: 2,
                 web_plates.width: 200, web_plates.thickness: 8, V: 150 kN, t_tweb: 4,
                 f_wd: 100 MPa, weld.web_lap: 80},
         status: unchecked}
