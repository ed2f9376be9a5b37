# The printed figures of published examples. The tests and docs/verification.md both read this file.
#
# A figure is set against one `field` of a verdict (demand unless stated), multiplied by `times`.
# It agrees within `tolerance`, or else it has a `why` and the value of a `separate` calculation.
# `failures` lists every rule that the design fails.
format: 1
tolerance: 0.002

sources:
  Textbook: >-
    A textbook unit on column bases, numbered Unit 9. The copy used names no author.
  Lecture: >-
    Damodar Maity, IIT Guwahati, NPTEL course "Design of Steel Structures", lecture "Column Base
    Part 2".
  Paper: >-
    R. Rajesh guna, T. Dilipkumar, J. Kaleel and M. Vidhyalakshmi, "Design of Steel Grillage
    Foundation for an Auditorium".
  Notes A: Unsigned class notes, "Design of column bases", 2013.
  Notes B: Unsigned class notes on gusseted bases and column splices.
  Notes C: Rohini College of Engineering, notes for the course CE8703.
  Columns: >-
    Shah and Kale, "RCC Theory and Design", examples 18.1, 18.5(ii) and 19.16, as worked in its
    FOSSEE Scilab companion; and a worked example of a long column on gyanimohan.xyz.
  Pedestal: A worked example on expertsmind.com, question 301104023.
  Footings: >-
    Example 19.10 of Shah and Kale, "RCC Theory and Design", as worked in its FOSSEE Scilab
    companion; a worked example and an office's sheet (Scribd 477410452 and 427553090); and an
    unsigned web page on a tower crane's pad. Only their figures were checked.
  Shah and Kale: >-
    "RCC Theory and Design", as worked in its FOSSEE Scilab companion. The book itself was not seen.
  NPTEL concrete: >-
    NPTEL course "Design of Concrete Structures", as quoted by the library structural-lib-is456.
  GATE: The civil engineering paper of GATE 2010, by the figures among its options.
  Office sheets: Design offices' calculation sheets on Scribd, numbers 502294967 and 282874916.
  Design Guide 1: >-
    AISC Design Guide 1, 3rd edition, which follows ACI 318. Only its figures were checked, and
    what the design files state is assumed.
  Quoted: >-
    Figures quoted from design spreadsheets, office tables and other programs. The originals are
    not cited, and only the figures were checked.

examples:
  - title: Grillage, 2000 kN
    source: Textbook
    where: Example 9.9
    design: examples/grillage-2000kN.yaml
    code: is800_1962
    figures:
      - {what: "Top tier, moment on a beam", part: tier 1, rule: grillage.bending, times: 1.5432, printed: 304.167, unit: kN·m}
      - {what: "Bending limit, with the increase", part: tier 1, rule: grillage.bending, field: capacity, printed: 220, unit: MPa}
      - {what: "Top tier, shear stress", part: tier 1, rule: grillage.shear, printed: 61.5, unit: MPa}
      - {what: Shear limit, part: tier 1, rule: grillage.shear, field: capacity, printed: 94.5, unit: MPa}
      - {what: "Top tier, web stress", part: tier 1, rule: grillage.web-buckling, printed: 80.5, unit: MPa}
      - {what: "Top tier, buckling limit", part: tier 1, rule: grillage.web-buckling, field: capacity, printed: 93.8, unit: MPa}
      - {what: "Top tier, diagonal limit", part: tier 1, rule: grillage.diagonal-buckling, field: capacity, printed: 63, unit: MPa}
      - {what: "Bottom tier, moment on a beam", part: tier 2, rule: grillage.bending, times: 0.4105, printed: 87.5, unit: kN·m}
      - {what: "Bottom tier, shear stress", part: tier 2, rule: grillage.shear, printed: 47.2, unit: MPa}
      - {what: "Bottom tier, web stress", part: tier 2, rule: grillage.web-buckling, printed: 31.3, unit: MPa}
      - {what: "Bottom tier, buckling limit", part: tier 2, rule: grillage.web-buckling, field: capacity, printed: 114.5, unit: MPa}
      - {what: Area needed on the soil, rule: grillage.soil-bearing, field: utilisation, times: 18.49, printed: 18.33, unit: m²}

  - title: Grillage under two columns
    source: Textbook
    where: Example 9.10
    design: examples/grillage-two-columns.yaml
    code: is800_1962
    figures:
      - {what: "Top tier, moment on a beam", part: tier 1, rule: grillage.bending, times: 1.3507, printed: 260, unit: kN·m}
      - {what: "Top tier, shear on a beam", part: tier 1, rule: grillage.shear, times: 4.23, printed: 278.9, unit: kN}
      - {what: Bearing limit, part: tier 1, rule: grillage.web-crippling, field: capacity, printed: 252, unit: MPa}
      - {what: "Top tier, web stress", part: tier 1, rule: grillage.web-buckling, printed: 64.5, unit: MPa}
      - {what: "Top tier, buckling limit", part: tier 1, rule: grillage.web-buckling, field: capacity, printed: 103, unit: MPa}
      - {what: "Top tier, diagonal limit", part: tier 1, rule: grillage.diagonal-buckling, field: capacity, printed: 77, unit: MPa}
      - {what: "Bottom tier, moment on a beam", part: tier 2, rule: grillage.bending, times: 0.2974, printed: 58.592, unit: kN·m}
      - {what: "Bottom tier, shear stress", part: tier 2, rule: grillage.shear, printed: 53, unit: MPa}
      - {what: "Bottom tier, web stress", part: tier 2, rule: grillage.web-buckling, printed: 44.1, unit: MPa}
      - {what: "Bottom tier, buckling limit", part: tier 2, rule: grillage.web-buckling, field: capacity, printed: 109.6, unit: MPa}
      - {what: "Bottom tier, diagonal limit", part: tier 2, rule: grillage.diagonal-buckling, field: capacity, printed: 89.3, unit: MPa}
      - {what: Area needed on the soil, rule: grillage.soil-bearing, field: utilisation, times: 18.56, printed: 18.33, unit: m²}

  - title: Grillage, 2900 kN
    source: Lecture
    design: examples/grillage-2900kN.yaml
    code: is800_1984
    remark: The lecture cites IS 800:1962, but its stresses are those of 1984.
    figures:
      - {what: "Top tier, whole moment", part: tier 1, rule: grillage.bending, times: 7.0794, printed: 1214.4, unit: kN·m}
      - {what: "Top tier, flange gap", part: tier 1, rule: grillage.flange-gap, field: capacity, printed: 90, unit: mm}
      - {what: "Top tier, shear stress", part: tier 1, rule: grillage.shear, printed: 62.58, unit: MPa}
      - what: Shear limit
        part: tier 1
        rule: grillage.shear
        field: capacity
        printed: 133
        unit: MPa
        separate: 100
        why: The lecture raises shear by a third and the textbook does not. Ours rises only with `grillage_shear_increase`.
      - {what: "Top tier, crippling stress", part: tier 1, rule: grillage.web-crippling, printed: 86.93, unit: MPa}
      - {what: Crippling limit, part: tier 1, rule: grillage.web-crippling, field: capacity, printed: 250, unit: MPa}
      - what: Top tier, buckling limit
        part: tier 1
        rule: grillage.web-buckling
        field: capacity
        printed: 109.5
        unit: MPa
        separate: 109.1
        why: The lecture looks it up at a slenderness of 72.3. Ours is from the formula.
      - {what: "Bottom tier, whole moment", part: tier 2, rule: grillage.bending, times: 5.3532, printed: 1250.6, unit: kN·m}
      - {what: "Bottom tier, flange gap", part: tier 2, rule: grillage.flange-gap, field: capacity, printed: 108.8, unit: mm}
      - what: Bottom tier, shear stress
        part: tier 2
        rule: grillage.shear
        printed: 42.13
        unit: MPa
        separate: 43.39
        why: The lecture reuses the top tier's loaded length of 850 mm. This tier's is 750.
    failures:
      - part: tier 2
        rule: grillage.bending
        note: The lecture finds that each beam needs Z = 316.6 cm³, and accepts 297.4 as close.
      - part: tier 2
        rule: grillage.overhang-bending
        note: The soil needs about 30 mm of the footing beyond each end of the beams, which adds to that moment.

  - title: Grillage for an auditorium
    source: Paper
    design: examples/grillage-auditorium.yaml
    code: is800_1984
    remark: The paper calls 1305 kN a factored load, and then uses it with working stresses. It is a service load here.
    figures:
      - {what: Area needed on the soil, rule: grillage.soil-bearing, field: utilisation, times: 5.76, printed: 5.74, unit: m²}
      - what: Top tier, whole moment
        part: tier 1
        rule: grillage.bending
        times: 1.461
        printed: 309.94
        unit: kN·m
        separate: 269.16
        why: &block The paper spans the 2.65 m block. The beams are 2.4 m long.
      - {what: "Top tier, shear stress", part: tier 1, rule: grillage.shear, printed: 80.6, unit: MPa, separate: 77.28, why: *block}
      - {what: "Bottom tier, shear stress", part: tier 2, rule: grillage.shear, printed: 72.2, unit: MPa, separate: 69.23, why: *block}
      - what: Bending limit
        part: tier 1
        rule: grillage.bending
        field: capacity
        printed: 220
        unit: MPa
        separate: 165
        why: The increase for encased beams is not earned.
    failures:
      - {part: tier 1, rule: grillage.flange-gap, note: "The paper states 75 mm, but three 225 mm flanges under a 750 mm plate leave half that."}
      - {rule: grillage.unpainted, note: Its conclusion gives the steel a coating against corrosion.}
      - {part: tier 1, rule: grillage.bending, note: &increase The beams need the increase.}
      - {part: tier 2, rule: grillage.bending, note: *increase}

  - title: Bases for an auditorium
    source: Paper
    design: examples/bases-auditorium.yaml
    code: is800_1984
    figures:
      - {what: "Slab base, pressure", element: SB1, rule: base.pedestal-bearing, printed: 3.62, unit: MPa}
      - {what: "Slab base, thickness needed", element: SB1, rule: slab.thickness, printed: 23.46, unit: mm}
      - {what: "Gusseted base, pressure", element: GB1, rule: base.pedestal-bearing, printed: 2.32, unit: MPa}
      - {what: Plate and angle needed, element: GB1, rule: gusset.plate-cantilever, printed: 27.35, unit: mm}
    failures:
      - {element: GB1, rule: gusset.thickness, note: The 16 mm minimum is practice; the paper does not apply it.}
      - {element: GB1, rule: gusset.plate-span, note: The paper does not check the plate between the gussets.}

  - title: Riveted gusseted base, 2900 kN
    source: Lecture
    design: examples/gusseted-riveted-2900kN.yaml
    code: is800_1984
    remark: GB630 is the lecture's first trial, and GB640 its answer.
    figures:
      - {what: "Overhang, first trial", element: GB630, rule: gusset.overhang, field: capacity, printed: 9, unit: mm}
      - {what: Overhang, element: GB640, rule: gusset.overhang, field: capacity, printed: 14, unit: mm}
      - what: Plate area needed
        element: GB640
        rule: base.pedestal-bearing
        field: utilisation
        times: 0.864
        printed: 0.841
        unit: m²
        separate: 0.7073
        why: The lecture takes the square root of 2900/4100 as the area.
      - {what: Pressure, element: GB640, rule: base.pedestal-bearing, printed: 3.36, unit: MPa}
      - {what: Plate and angle needed, element: GB640, rule: gusset.plate-cantilever, printed: 26.6, unit: mm}
      - {what: Value of one rivet, element: GB640, rule: fastener.strength, field: capacity, times: 0.0625, printed: 51.07, unit: kN}
      - {what: Rivets needed on both flanges, element: GB640, rule: fastener.strength, field: utilisation, times: 32, printed: 28.4}
      - {what: Least edge distance, element: GB640, rule: fastener.edge, printed: 38.25, unit: mm}
      - what: Least pitch
        element: GB640
        rule: fastener.min-pitch
        printed: 63.75
        unit: mm
        separate: 60
        why: The lecture takes 2.5 holes. Ours is 2.5 nominal diameters.
    failures:
      - {element: GB630, rule: column.strength, note: &column "The lecture does not check its column. An ISHB 350 of 8591 mm² may carry 1289 kN at 0.6 fy."}
      - {element: GB640, rule: column.strength, note: *column}
      - {element: GB630, rule: gusset.overhang, note: "The lecture finds this too, and lengthens the plate."}
      - {element: GB630, rule: gusset.plate-span, note: &span The lecture does not check the plate between the gussets.}
      - {element: GB630, rule: gusset.shear, note: &wings "The lecture does not check the gussets, which reach 550 mm past the column."}
      - {element: GB630, rule: gusset.bending, note: *wings}
      - {element: GB630, rule: gusset.connection, note: *wings}
      - {element: GB630, rule: fastener.fit, note: &row "Sixteen rivets in two rows make eight lines, which a 250 mm flange cannot hold."}
      - {element: GB640, rule: fastener.fit, note: *row}
      - {element: GB640, rule: gusset.connection, note: *wings}
      - {element: GB640, rule: gusset.plate-span, note: *span}
      - {element: GB640, rule: gusset.shear, note: *wings}
      - {element: GB640, rule: gusset.bending, note: *wings}

  - title: Bolted gusseted base, 2500 kN
    source: Notes B
    design: examples/gusseted-bolted-2500kN.yaml
    code: is800_2007
    figures:
      - {what: Pressure, rule: base.pedestal-bearing, printed: 6.67, unit: MPa}
      - {what: Bearing strength, rule: base.pedestal-bearing, field: capacity, printed: 9, unit: MPa}
      - what: Thickness needed
        rule: gusset.plate-cantilever
        printed: 44.42
        unit: mm
        separate: 42.07
        why: The notes take 164 mm from the gusset, at fy 250. Ours is 149 mm from the angle's upright leg, at the 230 of a 56 mm plate.
      - {what: Force on one flange, rule: fastener.strength, printed: 625, unit: kN}
      - {what: Value of one bolt, rule: fastener.strength, field: capacity, times: 0.0625, printed: 45.27, unit: kN}
      - {what: Bolts needed on one flange, rule: fastener.strength, field: utilisation, times: 16, printed: 13.8}

  - title: Slab base, 1500 kN
    source: Quoted
    design: examples/slab-1500kN.yaml
    code: is800_2007
    figures:
      - {what: Pressure, rule: base.pedestal-bearing, printed: 8.63, unit: MPa}
      - {what: Thickness needed, rule: slab.thickness, printed: 15.47, unit: mm}

  - title: Slab base, 2000 kN, working stress
    source: Notes A
    design: examples/slab-2000kN.yaml
    code: is800_1984
    figures:
      - {what: Pressure, element: AS-PRINTED, rule: base.pedestal-bearing, printed: 2, unit: MPa}
      - {what: Thickness needed, element: AS-PRINTED, rule: slab.thickness, printed: 54.5, unit: mm}
    failures:
      - {element: AS-PRINTED, rule: slab.thickness, note: &ours "The notes choose no plate. The 45 mm is ours, for limit state."}
      - {element: BY-GRADE, rule: slab.thickness, note: *ours}

  - title: Slab base, 2000 kN, limit state
    source: Notes A
    design: examples/slab-2000kN.yaml
    code: is800_2007
    figures:
      - {what: Thickness needed at fy 250, element: AS-PRINTED, rule: slab.thickness, printed: 43.43, unit: mm}
      - what: Thickness needed in E250
        element: BY-GRADE
        rule: slab.thickness
        printed: 43.43
        unit: mm
        separate: 45.28
        why: The notes are given fy 250. E250 plate over 40 mm thick has fy 230.
    failures:
      - {element: BY-GRADE, rule: slab.thickness, note: Rounding the printed figure up to 45 mm is not enough in this grade.}

  - title: Slab base with a moment
    source: Notes A
    design: examples/slab-with-moment.yaml
    code: is800_1984
    figures:
      - what: Peak pressure
        rule: base.pedestal-bearing
        printed: 3.71
        unit: MPa
        separate: 3.720
        why: The notes cut the eccentricity to 78.5 mm, and the pressure to two decimals.
      - {what: Thickness needed, rule: slab.thickness, printed: 44.75, unit: mm, separate: 44.86, why: It follows from the lower pressure.}
      - {what: Force on one flange's weld, rule: weld.strength, printed: 450, unit: kN}
      - what: Length of weld needed
        rule: weld.strength
        field: utilisation
        times: 600
        printed: 592.5
        unit: mm
        separate: 595.2
        why: The notes are given a weld stress of 108.5 MPa. Ours is 108.
      - what: Least weld size
        rule: weld.min-size
        printed: 8
        unit: mm
        separate: 10
        why: Ours is from Table 21 of IS 800:2007, for a 45 mm plate. The notes provide 10.

  - title: Slab base by effective area
    source: Quoted
    design: examples/slab-effective-area.yaml
    code: is800_2007
    figures:
      - what: Thickness
        rule: slab.thickness
        printed: 16
        unit: mm
        separate: 24.88
        why: By 7.4.1.1 the effective projection is 79.1 mm, under the full bearing strength of 9 MPa.
    failures:
      - {rule: slab.thickness, note: The 16 mm plate is the one that the program Osdag is reported to choose.}

  - title: Column splices
    source: Notes B
    design: examples/splices.yaml
    code: is800_2007
    figures:
      - {what: "S1, force on a plate", element: S1, rule: fastener.strength, printed: 225, unit: kN}
      - what: S1, plate thickness needed
        element: S1
        rule: splice.plate-compression
        field: utilisation
        times: 6
        printed: 3.6
        unit: mm
        separate: 3.96
        why: &gamma The notes leave out γm0.
      - {what: "S1, value of one bolt", element: S1, rule: fastener.strength, field: capacity, times: 0.125, printed: 28.975, unit: kN}
      - {what: "S1, bolts needed", element: S1, rule: fastener.strength, field: utilisation, times: 8, printed: 7.76}
      - {what: "S2, force on a plate", element: S2, rule: fastener.strength, printed: 223.03, unit: kN}
      - {what: "S2, plate thickness needed", element: S2, rule: splice.plate-compression, field: utilisation, times: 6, printed: 3.56, unit: mm, separate: 3.926, why: *gamma}
      - what: S2, bolts needed
        element: S2
        rule: fastener.strength
        field: utilisation
        times: 6
        printed: 4.92
        separate: 4.987
        why: The notes check shear alone, at 45.27 kN. Bearing on the 6 mm plate governs, at 44.73.
      - {what: "S2, web plate thickness needed", element: S2, rule: splice.web-shear, field: utilisation, times: 6, printed: 3.81, unit: mm}
    failures:
      - {element: S2, rule: fastener.edge, note: The notes take 1.5 times the bolt. Clause 10.2.4.2 asks for 1.5 times the hole.}

  - title: A steel column as a strut and as a tie
    source: Notes C
    where: 4.3, Example 3
    design: tests/verification/columns/column-ishb250.yaml
    code: is800_2007
    remark: It is the only published check of [the column's rules](column.md). Section 12 and IS 18168 have none.
    figures:
      - {what: "Strut, 800 kN over its strength", element: STRUT, rule: column.buckling, field: utilisation, printed: 0.725,
         separate: 0.7202, why: The notes read a stress of 170 MPa from the table. The formula gives 171.0.}
      - {what: "Tie, 600 kN with 50 kN·m", element: TIE, rule: column.strength, field: utilisation, printed: 0.762}

  - title: Pocket base, 750 kN
    source: Textbook
    design: examples/pocket-750kN.yaml
    code: is800_1962
    figures:
      - {what: "Bearing stress (the text solves for 11.9 connectors, and provides 12)", rule: pocket.bearing, printed: 4.3, unit: MPa}
      - {what: Least spacing of connectors, rule: pocket.connector-spacing, printed: 100, unit: mm}
      - {what: Least end cover, rule: pocket.end-cover, printed: 200, unit: mm}

  - title: Concrete columns
    source: Columns
    design: examples/rc-columns.yaml
    code: is456_2000
    remark: >-
      Three more figures are not those of a verdict, and are asserted in
      `tests/rules/test_rc_column.py`. About its major axis alone, UNIAXIAL's load of 1143.1 kN and
      206.4 kN·m lies on our curve within 0.5 %. For BIAXIAL at 2.5 % of steel the book reads
      102.4 kN·m from a chart, where we and a separate calculation find 107.7. SLENDER's additional
      moment of 50.39 kN·m agrees, but we add none about that axis, since it is not slender.
    figures:
      - {what: "AXIAL, load over resistance", element: AXIAL, rule: rc-column.strength, printed: 1, separate: 0.9829,
         why: "The book solves for 1 % of steel. The assumed bars give 1.06 %."}
      - {what: "BIAXIAL, steel adopted", element: BIAXIAL, rule: rc-column.max-steel, times: 0.000625, printed: 2.85, unit: "%"}
      - {what: "UNIAXIAL, load over resistance", element: UNIAXIAL, rule: rc-column.strength, printed: 1, separate: 1.1111,
         why: The book leaves out the least eccentricity about the minor axis.}
    failures:
      - {element: BIAXIAL, rule: rc.cover, note: The book's 50 mm to the bars' centres leaves 39 mm.}
      - {element: UNIAXIAL, rule: rc.cover, note: The same.}
      - {element: UNIAXIAL, rule: rc-column.strength, note: The least eccentricity acts about the minor axis too.}
      - {element: UNIAXIAL, rule: rc-column.bar-fit, note: Four bars of 22 mm do not fit across 225 mm.}
      - {element: UNIAXIAL, rule: rc-column.bar-spacing, note: The long faces have only their corner bars.}

  - title: Concrete pedestals
    source: Pedestal
    design: examples/rc-pedestals.yaml
    code: is800_2007
    figures:
      - {what: "PLAIN, nominal bars", element: PLAIN, rule: rc-column.min-steel, field: capacity, printed: 804, unit: mm²}
      - {what: "SMALL, bars provided", element: SMALL, rule: rc-column.min-steel, field: capacity, printed: 1576, unit: mm²,
         separate: 1256.6, why: Four bars of 20 mm have 1257 mm². The text needs 1573.}
    failures:
      - {element: PLAIN, rule: rc-column.bar-spacing, note: The corner bars are 338 mm apart.}
      - {element: SMALL, rule: rc-column.strength, note: It is too small for its load as a column.}
      - {element: PLAIN, rule: base.bearing, note: The plate presses on the concrete at 14.7 MPa.}
      - {element: SMALL, rule: base.bearing, note: The same.}
      - {element: PLAIN, rule: base.pedestal-bearing, note: The same.}
      - {element: SMALL, rule: base.pedestal-bearing, note: The same.}

  - title: Four pad footings
    source: Footings
    design: examples/rc-footings.yaml
    code: is456_2000
    figures:
      - {what: "SQUARE, moment on a metre", element: SQUARE, part: along, rule: rc.bending, times: 0.55556, printed: 88.9, unit: kN·m}
      - {what: "SQUARE, net factored pressure", element: SQUARE, part: along, rule: rc.bending, times: 1.7361, printed: 277.8, unit: kN/m²}
      - what: MOMENT, peak pressure
        element: MOMENT
        rule: footing.soil-bearing
        printed: 250.21
        unit: kN/m²
        separate: 262.71
        why: The source leaves out the pad's own 12.5 kN/m².
      - what: MOMENT, punching stress
        element: MOMENT
        rule: footing.punching
        printed: 0.802
        unit: MPa
        separate: 0.9517
        why: The source takes the outer layer's depth, and leaves out the moment's share (31.6.2.2).
      - {what: "MOMENT, punching limit", element: MOMENT, rule: footing.punching, field: capacity, printed: 1.369, unit: MPa}
      - {what: "SHEET, moment on a metre", element: SHEET, part: along, rule: rc.bending, times: 0.43478, printed: 297.76, unit: kN·m}
      - {what: "SHEET, net factored pressure", element: SHEET, part: along, rule: rc.bending, times: 0.63523, printed: 435.03, unit: kN/m²}
      - what: SHEET, one-way shear stress
        element: SHEET
        part: along
        rule: rc.one-way-shear
        printed: 0.511
        unit: MPa
        separate: 0.5006
        why: The sheet takes the mean depth of both layers, 538 mm, for the outer layer's 544.
      - {what: "SHEET, punching stress", element: SHEET, rule: footing.punching, printed: 1.047, unit: MPa}
      - what: SHEET, punching limit
        element: SHEET
        rule: footing.punching
        field: capacity
        printed: 1.11
        unit: MPa
        separate: 1.118
        why: The sheet drops the last figure.
      - {what: "LIFT-OFF, peak pressure", element: LIFT-OFF, rule: footing.soil-bearing, printed: 132.2, unit: kN/m²}
    failures:
      - {element: SQUARE, rule: footing.soil-bearing, note: The source allows the soil twice its capacity under factored load.}
      - {element: SQUARE, rule: footing.punching, note: "The source finds a depth of 350 mm, which is the outer layer's. The mean is 344."}
      - {element: SQUARE, part: along, rule: rc.one-way-shear, note: &one-way SQUARE's source allows one-way shear the punching stress.}
      - {element: SQUARE, part: across, rule: rc.one-way-shear, note: *one-way}
      - {element: SQUARE, rule: rc.grade, note: Table 5 asks for M20 in reinforced concrete.}
      - {element: SHEET, rule: footing.soil-bearing, note: "With the pad's own weight, the pressure is 305 kN/m²."}
      - {element: SHEET, part: along, rule: rc.bending, note: "SHEET needs 1637 mm² in a metre by its own working, and gives 754."}
      - {element: SHEET, part: across, rule: rc.bending, note: SHEET has the same bars across.}
      - {element: SHEET, rule: footing.central-band, note: The short bars are too few and evenly spaced.}
      - {element: SHEET, part: along, rule: rc.one-way-shear, note: "SHEET finds 0.511 MPa against 0.3, and calls it safe."}
  - title: Concrete members of an auditorium
    source: Paper
    design: examples/concrete-auditorium.yaml
    code: is456_2000
    figures:
      - {what: "Slab, moment in the short span", element: S1, part: main, rule: rc.bending, printed: 5.58, unit: kN·m/m, separate: 5.624,
         why: The paper rounds its coefficient of 0.0463 to 0.046.}
      - {what: "Slab, moment in the long span", element: S1, part: cross, rule: rc.bending, printed: 3.402, unit: kN·m/m}
      - {what: "Grid floor, moment in a short rib", element: GF1, part: short, rule: rc.bending, printed: 5445.63, unit: kN·m, separate: 7124.5,
         why: &topping "The paper weighs its 300 mm topping as 100 mm, which gives 21.49 kN/m² for 28.11."}
      - {what: "Grid floor, moment in a long rib", element: GF1, part: long, rule: rc.bending, printed: 1525.48, unit: kN·m, separate: 1996.8, why: *topping}
      - {what: "Grid floor, shear stress in a short rib", element: GF1, part: short, rule: rc-beam.shear, times: 0.0016, printed: 0.125, unit: MPa, separate: 1.6888,
         why: "The paper spreads the shear over the flange, and not the web. Its stirrups still suffice."}
      - {what: "Beam, moment", element: B1, part: bottom, rule: rc.bending, printed: 175.12, unit: kN·m, separate: 188.81,
         why: "The paper finds an effective span of 6.23 m, and then uses 6 m."}
      - {what: "Stair, moment", element: ST1, part: main, rule: rc.bending, printed: 51.86, unit: kN·m/m, separate: 111.39,
         why: "The span is 6.3 m. The paper writes 4 m, and prints the moment of 4.3 m."}
    failures:
      - {element: S1, part: main_top, rule: rc.bending, note: "The paper uses the coefficients of a continuous panel, and has no top bars for the 7.41 kN·m/m at its long edges."}
      - {element: S1, part: cross_top, rule: rc.bending, note: Nor has it any for the 4.50 kN·m/m at its continuous short edge.}
      - {element: S1, part: main_top, rule: mesh.min-steel, note: There are no top bars.}
      - {element: S1, part: cross_top, rule: mesh.min-steel, note: There are no top bars.}
      - {element: GF1, part: short, rule: rc.bending, note: The topping is three times as heavy as the paper takes it.}
      - {element: GF1, part: long, rule: rc.bending, note: The topping is three times as heavy as the paper takes it.}
      - {element: GF1, part: short, rule: rc-beam.bar-fit, note: Its 26 bars cannot lie in the one layer that its effective depth implies.}
      - {element: GF1, part: long, rule: rc-beam.bar-fit, note: Nor can these 18.}
      - {element: GF1, part: short, rule: rc.span-depth, note: The paper's own deflection is that of the uncracked section.}
      - {element: GF1, part: short, rule: rc-beam.side-bars, note: A web 1000 mm deep has no side bars.}
      - {element: GF1, part: long, rule: rc-beam.side-bars, note: A web 1000 mm deep has no side bars.}
      - {element: B1, part: bottom, rule: rc.bending, note: The bars suit the clear span.}
      - {element: B1, rule: rc.cover, note: An effective cover of 25 mm leaves 9 mm over the stirrups.}
      - {element: C1, rule: rc-column.bar-spacing, note: "Five bars leave 392 mm between corners. The paper also omits the added moments of a slender column, which still holds."}
      - {element: ST1, part: main, rule: rc.bending, note: The bars suit a span of 4.3 m.}
      - {element: ST1, part: cross, rule: mesh.min-steel, note: There are no distribution bars.}

  - title: Concrete beams
    source: GATE, and Shah and Kale
    where: examples 16.2 and 19.6
    design: tests/verification/concrete/beams.yaml
    code: is456_2000
    figures:
      - {what: "Doubly reinforced beam, depth of the neutral axis", element: DOUBLY, part: bottom, rule: rc.neutral-axis, printed: 160.91, unit: mm}
      - {what: "Doubly reinforced beam, moment of resistance", element: DOUBLY, part: bottom, rule: rc.bending, field: capacity, printed: 209.2, unit: kN·m}
      - {what: "T-beam, moment of resistance", element: TEE, part: bottom, rule: rc.bending, field: capacity, printed: 862.1, unit: kN·m, separate: 859.42,
         why: "The book gives 4500 mm² at 600 mm. The bars assumed are 4514 mm² at 596 mm."}
      - {what: "Simple beam, moment", element: SIMPLE, part: bottom, rule: rc.bending, printed: 25.43, unit: kN·m}
    failures:
      - {element: DOUBLY, part: bottom, rule: rc-beam.bar-fit, note: The question gives only an area. The bars assumed do not fit in one layer.}
      - {element: SIMPLE, rule: rc.grade, note: M15 was allowed when the book was written.}

  - title: Concrete slabs
    source: Shah and Kale, examples 19.1 and 19.5, and NPTEL concrete
    where: problem 8.2
    design: tests/verification/concrete/slabs.yaml
    code: is456_2000
    figures:
      - {what: "One-way slab, moment", element: ONE-WAY, part: main, rule: rc.bending, printed: 19.54, unit: kN·m/m}
      - {what: "One-way slab, shear stress", element: ONE-WAY, rule: rc.one-way-shear, printed: 0.182, unit: MPa}
      - {what: "Free corners, moment in the short span", element: FREE-CORNERS, part: main, rule: rc.bending, printed: 5.73, unit: kN·m/m, separate: 5.754,
         why: The book rounds its coefficient of 0.0783 to 0.078.}
      - {what: "Free corners, moment in the long span", element: FREE-CORNERS, part: cross, rule: rc.bending, printed: 4.43, unit: kN·m/m, separate: 4.4205,
         why: The book's coefficient is 0.0602. The table gives 0.06014.}
      - {what: "Corner panel, hogging in the short span", element: CORNER-PANEL, part: main_top, rule: rc.bending, printed: 18.6, unit: kN·m/m}
      - {what: "Corner panel, hogging in the long span", element: CORNER-PANEL, part: cross_top, rule: rc.bending, printed: 11.66, unit: kN·m/m}
      - {what: "Corner panel, sagging in the short span", element: CORNER-PANEL, part: main, rule: rc.bending, printed: 13.89, unit: kN·m/m}
      - {what: "Corner panel, sagging in the long span", element: CORNER-PANEL, part: cross, rule: rc.bending, printed: 8.68, unit: kN·m/m}
      - {what: "Corner panel, shear", element: CORNER-PANEL, rule: rc.one-way-shear, times: 135, printed: 31, unit: kN/m}
    failures:
      - {element: ONE-WAY, rule: rc.grade, note: M15 was allowed when the book was written.}
      - {element: ONE-WAY, rule: rc.span-depth, note: The slab is thin for its span.}
      - {element: FREE-CORNERS, rule: rc.grade, note: M15 was allowed when the book was written.}
      - {element: FREE-CORNERS, part: main, rule: rc.bending, note: The bars are just short of the unrounded moment.}
      - {element: FREE-CORNERS, part: cross, rule: rc.bending, note: The bars are at the limit.}
      - {element: FREE-CORNERS, part: cross, rule: mesh.max-spacing, note: The bars are more than three effective depths apart.}
      - {element: CORNER-PANEL, part: main_top, rule: rc.bending, note: "The bars are the library's, and not the course's."}
      - {element: CORNER-PANEL, part: cross_top, rule: rc.bending, note: "The bars are the library's, and not the course's."}

  - title: Concrete stairs
    source: NPTEL concrete, example 9.1, and Office sheets
    design: tests/verification/concrete/stairs.yaml
    code: is456_2000
    figures:
      - {what: "Course, moment on 1.5 m of width", element: NPTEL, part: main, rule: rc.bending, times: 1.5, printed: 102.08, unit: kN·m}
      - {what: "Course, greater reaction", element: NPTEL, rule: rc.one-way-shear, times: 336, printed: 73.1, unit: kN}
      - {what: "Course, lesser reaction", element: NPTEL, part: landing 1, rule: rc.one-way-shear, times: 261, printed: 69.76, unit: kN}
      - {what: "Sheet, moment on 0.9906 m of width", element: SHEET, part: main, rule: rc.bending, times: 0.9906, printed: 20.908, unit: kN·m}
      - {what: "Sheet, greater reaction", element: SHEET, rule: rc.one-way-shear, times: 103.02, printed: 25.236, unit: kN}
    failures:
      - {element: NPTEL, part: landing 2, rule: rc.bending, note: "The bars suit the 250 mm waist. Where the flight meets the 200 mm landing, the moment is still 85 % of the greatest."}
      - {element: SHEET, rule: rc.span-depth, note: The waist is thin for the span.}

  - title: Concrete grid floor
    source: Office sheets
    design: tests/verification/concrete/grid-floor.yaml
    code: is456_2000
    figures:
      - {what: Moment in a metre of floor, part: short, rule: rc.bending, times: 0.666667, printed: 139, unit: kN·m/m, separate: 143.24,
         why: "The sheet uses plate theory. The Rankine-Grashoff method leaves out torsion, and gives more."}

  - title: Anchors in tension, far from any edge
    source: Design Guide 1
    where: Example 4.7-3
    design: tests/verification/anchorage/dg1-uplift-footing.yaml
    code: is800_2007
    figures:
      - {what: Cone of four headed rods, element: HEADED, rule: anchor.breakout, field: capacity, times: 0.224809, printed: 76.3, unit: kips, separate: 76.55,
         why: "The metric coefficient for deep anchors, 3.9, is rounded up from the guide's."}
      - {what: Hook of one rod, element: HOOKED, rule: anchor.hook, field: capacity, times: 0.224809, printed: 5.80, unit: kips}
    failures:
      - {element: HOOKED, rule: anchor.embedment, note: The guide too finds that hooked rods do not hold.}

  - title: Anchors in tension, in a narrow pedestal
    source: Design Guide 1
    where: Example 4.7-15
    design: tests/verification/anchorage/dg1-narrow-pedestal.yaml
    code: is800_2007
    figures:
      - {what: Cone between four faces, element: PLAIN, rule: anchor.breakout, field: capacity, times: 0.224809, printed: 20.4, unit: kips}
    failures:
      - {element: PLAIN, rule: anchor.breakout, note: "The guide finds the same, and goes on to add bars."}
      - {element: CORNERS, rule: anchor.breakout, note: &corners "A made-up variant, with bars in the corners only."}
      - {element: CORNERS, rule: rc-column.bar-spacing, note: *corners}

  - title: Anchors and a key in shear, near an edge
    source: Design Guide 1
    where: Examples 4.7-4 and 4.7-5
    design: tests/verification/anchorage/dg1-shear-at-an-edge.yaml
    code: is800_2007
    figures:
      - {what: 17.3 kips over the 18.4 that the edge holds, element: RODS, rule: anchor.edge-breakout, printed: 0.940, separate: 0.9565,
         why: &metric "The metric coefficient, 3.7, is 1.8 % below the guide's."}
      - {what: 24 kips over the 26.1 that the edge holds, element: KEY, rule: base.key-breakout, printed: 0.920, separate: 0.9370, why: *metric}

# Single values, on the elements of parts.yaml.
values:
  - {what: "M20 grade 4.6, single shear", code: is800_2007, element: M20, rule: fastener.strength, field: capacity, times: 0.25, printed: 45.26, unit: kN}
  - {what: "M20 grade 4.6, tension", code: is800_2007, element: SHOP, rule: anchor.tension, field: capacity, printed: 68.54, unit: kN}
  - what: M20 grade 4.6, tension in office tables
    code: is800_2007
    element: SHOP
    rule: anchor.tension
    field: capacity
    printed: 88.2
    unit: kN
    separate: 68.54
    why: 88.2 is 0.9 fub An, with no γmb. The shank's yield governs.
  - {what: "Shop fillet weld on fu 410, with a stronger electrode", code: is800_2007, element: SHOP, rule: weld.strength, field: capacity, times: 1.42857, printed: 189.4, unit: MPa}
  - {what: "Site fillet weld on fu 410, with a stronger electrode", code: is800_2007, element: SITE, rule: weld.strength, field: capacity, times: 1.42857, printed: 157.8, unit: MPa}
  - {what: "16 mm site rivet, double shear", code: is800_1984, element: RIVET-SHEAR, part: web, rule: fastener.strength, field: capacity, times: 0.5, printed: 43.29, unit: kN}
  - {what: "16 mm site rivet, bearing on 12 mm (twice that on 6 mm, where it governs)", code: is800_1984, element: RIVET-BEARING, part: web, rule: fastener.strength, field: capacity, printed: 56.7, unit: kN}
  - {what: "250 × 12 plate, gross area", code: is800_2007, element: M20, rule: splice.plate-tension, field: capacity, times: 4.4, printed: 3000, unit: mm²}
  - {what: "250 × 12 plate, net of two 22 mm holes", code: is800_1984, element: M20, rule: splice.plate-tension, field: capacity, times: 6.66667, printed: 2472, unit: mm²}
  - {what: "Classical cubic, peak pressure", code: is800_1984, element: CUBIC, rule: base.pedestal-bearing, printed: 2.177, unit: MPa}
  - {what: "Classical cubic, tension in two anchors", code: is800_1984, element: CUBIC, rule: anchor.tension, times: 2, printed: 15.64, unit: kN}
