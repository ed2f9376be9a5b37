# Every verdict on ordinary_bases.yaml that is not a pass, with its cause. The figures are
# utilisations of the first rule, from separate calculations by a model.

- rules: [weld.min-size, weld.web-min-size, weld.min-throat]
  status: fail
  cause: Design
  bases: [PEB-18, PEB-GABLE, PEB-PROP, PEB-FIXED, CRANE-10T, CRANE-25T, OFFICE-G7, FRAME-G2, RACK-FIXED,
          CANOPY, BOX, GUSSETED]
  why: Fillets of 4 to 8 mm are under Table 21 for the plate's thickness. One of 4 mm also lacks the 3 mm throat of 10.5.3.1.
- rules: [anchor.edge-breakout, anchor.interaction]
  status: fail
  cause: Design
  bases: [PEB-18, PEB-BRACED, PEB-FIXED, STIFFENED]
  figures: {PEB-18: 1.266, PEB-FIXED: 2.043, STIFFENED: 1.783}
  why: The anchors carry shear, and the pedestal has no top ties. Its one ordinary tie there holds 31 kN. The method is ACI's, which is practice.
- rules: [footing.soil-bearing]
  status: fail
  cause: Input
  bases: [FRAME-G2, RACK-FIXED, RACK-PINNED, BOX]
  why: The soil is 5 to 19 % over its capacity under wind or earthquake. Offices often allow 25 %, which counts only where `soil.wind_increase` states it.
- rules: [footing.overturning]
  status: fail
  cause: Design
  bases: [CRANE-10T, CRANE-25T]
  figures: {CRANE-10T: 1.068, CRANE-25T: 1.149}
  why: IS 456 counts the crane's moment, and gives no credit for its weight.
- rules: [seismic.welds, capacity, footing.dowel-anchorage]
  status: fail
  cause: Design
  bases: [FRAME-G2, RACK-PINNED]
  why: They were sized for the analysis's forces. Section 12 asks for butt welds and the column's capacity, and bars under an earthquake need their full anchorage.
- rules: [stiffener.outstand]
  status: fail
  cause: Design
  bases: [CRANE-25T, STIFFENED]
  figures: {CRANE-25T: 1.088, STIFFENED: 1.072}
  why: The ribs stand out more than 13.6ε times their thickness, which is practice.
- rules: [base.key-moment]
  status: fail
  cause: Design
  bases: [BRACE-KEY]
  figures: {BRACE-KEY: 1.089}
  why: A 40 mm key bends a 25 mm plate.
- rules: [weld.strength]
  status: fail
  cause: Design
  bases: [BOX]
  why: The ring of weld, taken as an elastic group, is at 1.10. The checker gives the flanges all of the major moment, and finds 1.24.
- rules: [weld.strength, stiffener.weld]
  status: fail
  cause: Method
  bases: [CRANE-25T, CANOPY, STIFFENED]
  why: The flanges' welds take the whole moment, with no help from the web or the ribs, and each rib is a cantilever besides. As one elastic group, the welds to the plate are at 0.47, 0.93 and 0.52.
- rules: [slab.thickness, slab.thickness-tension, gusset.plate-span]
  status: fail
  cause: Method
  bases: [PIPE, GUSSETED]
  why: The hand methods for a plate round a tube, and between gussets, ask for 23 and 51 mm. The plate model below collapses at 14 and 27 mm, and the plates are 20 and 40.
- rules: [column.strength]
  status: unchecked
  cause: Method
  bases: [PEB-GABLE, PEB-PROP]
  why: The flanges are slender, at 12.1 against 11.5, and the checker has no effective width for them.
- rules: [seismic.column-axial, seismic.system, weld.strength]
  status: unchecked
  cause: Input
  bases: [FRAME-G2, RACK-PINNED, PIPE]
  why: The column's effective length, the building's importance or the weld's length is not given.
- rules: [footing.dowel-stress]
  status: warning
  cause: Design
  bases: [PEB-18, PEB-30, PEB-BRACED, PEB-GABLE, PEB-PROP, CRANE-25T, FRAME-G2, BRACE-KEY, RACK-FIXED,
          RACK-PINNED, CANOPY, BOX, PIPE, STIFFENED]
  why: A leg of 300 or 450 mm anchors the pedestal's bars for their stress, but not for their full strength.
- rules: [mesh.min-steel]
  status: warning
  cause: Design
  bases: [PEB-18, PEB-30, PEB-BRACED, PEB-PROP, CRANE-25T, FRAME-G2, RACK-FIXED, BOX, STIFFENED]
  why: The pad's top bars are in tension, and alone are under 0.12 %.
- rules: [anchor.hook, anchor.spacing, anchor.prying]
  status: warning
  cause: Design
  bases: [PEB-18, PEB-30, PEB-PROP, PEB-FIXED, CRANE-25T, CANOPY, PIPE]
  why: Bent anchors rely on bond, which ACI does not allow; anchors are closer than four diameters; or a thin plate pries.
- rules: [rc-column.min-steel, stiffener.weld-size]
  status: warning
  cause: Design
  bases: [CRANE-10T, CRANE-25T, FRAME-G2, BOX, STIFFENED]
  why: A pedestal has under 0.8 % of steel, or a rib's weld is under Table 21.
