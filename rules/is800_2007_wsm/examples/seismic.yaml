# The figures are from tests/rules/plain_seismic.py, in kN, kN·m and mm.

rules:
  seismic.bolts:
    examples:
      - {name: "Black bolts",
         given: {seismic.frame: omf, group.type: bolt, group.fitted: false},
         element: column_splice, status: fail}
      - {name: "Fitted bolts",
         given: {seismic.frame: omf, group.type: bolt, group.fitted: true},
         element: column_splice, status: pass}
      - {name: "Friction-grip bolts",
         given: {seismic.frame: omf, group.type: hsfg, group.fitted: false},
         element: column_splice, status: pass}
  seismic.capacity:
    examples:
      - {name: "Working stress cannot form them",
         given: {seismic.frame: smf, forces_are_known: true, loads_are_known: true},
         status: unchecked}
  seismic.column-axial:
    examples:
      - {name: "Section 11 has no such check",
         given: {seismic.frame: scbf, seismic.is18168: true},
         status: not_applicable}
  seismic.section:
    examples:
      - {name: "Section 11 has no such check",
         given: {seismic.frame: scbf, seismic.is18168: true},
         status: not_applicable}
  seismic.slenderness:
    examples:
      - {name: "Section 11 has no such check",
         given: {seismic.frame: scbf, seismic.is18168: true},
         status: not_applicable}
  seismic.splice-flange:
    examples:
      - {name: "Section 11 has no such check",
         given: {seismic.frame: scbf, seismic.is18168: true},
         element: column_splice, status: not_applicable}
  seismic.splice-position:
    examples:
      - {name: "Section 11 has no such check",
         given: {seismic.frame: scbf, seismic.is18168: true},
         element: column_splice, status: not_applicable}
  seismic.splice-web:
    examples:
      - {name: "Section 11 has no such check",
         given: {seismic.frame: scbf, seismic.is18168: true},
         element: column_splice, status: not_applicable}
  seismic.system:
    examples:
      - {name: "A column in omf, in zone III",
         given: {seismic.frame_minor: omf, seismic.is18168: false, seismic.zone: III,
                 seismic.importance: 1.05, loads.have_earthquake: false,
                 loads.have_minor_earthquake: false},
         status: fail}
      - {name: "A column in scbf under IS 18168, in zone II",
         given: {seismic.frame: scbf, seismic.is18168: true, seismic.zone: II,
                 loads.have_earthquake: false, loads.have_minor_earthquake: false},
         status: pass}
      - {name: "A column in scbf, with no zone, with a frame left unstated",
         given: {seismic.frame_minor: scbf, seismic.is18168: false, seismic.importance: 1.05,
                 loads.have_earthquake: true, loads.have_minor_earthquake: true},
         status: unchecked}
  seismic.welds:
    examples:
      - {name: "A base whose connection is not described",
         given: {seismic.frame: omf},
         status: unchecked}
      - {name: "A butt weld",
         given: {seismic.frame: omf, weld: given, weld.type: butt},
         status: pass}
      - {name: "A fillet weld beside bolts",
         given: {seismic.frame: omf, weld: given, weld.type: fillet, fasteners: given},
         status: fail}
