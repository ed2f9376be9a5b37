# An audit of a mill of the 1960s: a corroded, riveted base under a laced column, and its grillage.
# Source: made up, with sizes as an old drawing gives them. The losses stand for a survey's.
# Expect exit 1. As built, both pass. As found, the base still passes, but the top beams' thinned
# webs would buckle, under 1962 and under 2007. Try "is800 rate" and "is800 compare" on it.
format: 1
project: Spinning mill, column C4
code: is800_1962
elements:
  - id: C4 base
    type: gusseted_base
    steel: IS 226
    corrosion: 1.5                # lost from every thickness, both faces together
    column: {section: 2-ISMB 300 laced, width: 1'-3"}
    machined: true
    plate: {length: 2'-0", width: 2'-0", thickness: 1", corrosion: 7}
    gusset: {thickness: 3/4", height: 1'-3", angle: ISA 150x115x12}
    fasteners: {type: rivet, driven: hand, diameter: 3/4", count: 16, rows: 4, pitch: 3", edge: 1 5/8"}
    pedestal: {concrete: 12 MPa}  # from cores
    loads:
      - {name: DL, kind: dead, axial: 55 t}
      - {name: LL, kind: live, axial: 25 t}
  - id: C4 grillage
    type: grillage
    steel: St 42
    corrosion: 1
    columns:
      - {plate: {length: 2'-0", width: 2'-0"}}
    tiers:
      - {section: ISMB 350, count: 3, length: 8'-0", width: 2'-0", web_thickness: 5.2}  # measured
      - {section: ISMB 200, count: 9, length: 8'-0", width: 8'-0"}
    encasement: {concrete: "1:2:4", aggregate: 3/8", cover: 4", painted: false}
    separators: true
    soil: {bearing_capacity: 1.5 tons/sq ft}
    loads:
      - {name: DL, kind: dead, axial: 55 t}
      - {name: LL, kind: live, axial: 25 t}
