# Twenty ordinary bases, down to the soil. A model wrote them as Indian offices detail them, and sized them by the usual
# hand methods before it ran the checker. They measure false alarms: do not change one to make it pass.
format: 1
project: Ordinary bases
code: is800_2007
elements:
  - id: PEB-18
    remarks: Pinned base of an 18 m portal
    type: slab_base
    steel: E350
    column: {depth: 300, width: 180, flange_thickness: 8, web_thickness: 5}
    machined: false
    plate: {length: 340, width: 220, thickness: 16}
    weld: {size: 6, flange_length: 320, web_length: 520, web_size: 4}
    anchors: {diameter: 20, grade: "4.6", embedment: 500, end: bend, along: [-55, 55], across: [-55, 55]}
    pedestal: {concrete: M25, length: 500, width: 400, height: 1200, cover: 40, rebar: Fe500, bars: 8-16, ties: 8 @ 150, grout: M40, grout_thickness: 25}
    footing: {concrete: M25, rebar: Fe500, cover: 50, length: 2.5 m, width: 2.1 m, thickness: 350, bar_end: bend, dowel_leg: 300,
      along: 10 @ 175, across: 10 @ 175, along_top: 10 @ 200, across_top: 10 @ 200,
      soil: {bearing_capacity: 150, friction: 0.5, fill: 0.9 m}}
    loads:
      - {name: DL, kind: dead, axial: 25, shear: 8}
      - {name: LL, kind: live, axial: 45, shear: 16}
      - {name: WL1, kind: wind, axial: -60, shear: -24}
      - {name: WL2, kind: wind, axial: -38, shear: 9}

  - id: PEB-30
    remarks: Pinned base of a 30 m portal
    type: slab_base
    steel: E350
    column: {depth: 400, width: 250, flange_thickness: 12, web_thickness: 6}
    machined: false
    plate: {length: 440, width: 290, thickness: 16}
    weld: {size: 6, flange_length: 460, web_length: 700, web_size: 5}
    anchors: {diameter: 24, grade: "4.6", embedment: 750, end: bend, along: [-100, 0, 100], across: [-65, 65]}
    pedestal: {concrete: M25, length: 650, width: 500, height: 1500, cover: 40, rebar: Fe500, bars: 12-20, ties: 4L-8 @ 150, top_ties: 3-10, grout: M40, grout_thickness: 25}
    footing: {concrete: M25, rebar: Fe500, cover: 50, length: 3.2 m, width: 2.6 m, thickness: 400, bar_end: bend, dowel_leg: 450,
      along: 10 @ 150, across: 10 @ 150, along_top: 10 @ 200, across_top: 10 @ 200,
      soil: {bearing_capacity: 180, friction: 0.5, fill: 1.2 m}}
    loads:
      - {name: DL, kind: dead, axial: 55, shear: 22}
      - {name: LL, kind: live, axial: 85, shear: 38}
      - {name: WL1, kind: wind, axial: -125, shear: -58}
      - {name: WL2, kind: wind, axial: -80, shear: -12}

  - id: PEB-BRACED
    remarks: Pinned base in a braced bay, with wind along the shed
    type: slab_base
    steel: E350
    column: {depth: 350, width: 220, flange_thickness: 10, web_thickness: 6}
    machined: false
    plate: {length: 390, width: 260, thickness: 20}
    weld: {size: 6, flange_length: 400, web_length: 620, web_size: 5}
    anchors: {diameter: 24, grade: "4.6", embedment: 750, end: plate, plate_size: 100, plate_thickness: 16, along: [-70, 70], across: [-65, 65]}
    pedestal: {concrete: M25, length: 600, width: 500, height: 1500, cover: 40, rebar: Fe500, bars: 12-16, ties: 4L-8 @ 150, grout: M40, grout_thickness: 25}
    footing: {concrete: M25, rebar: Fe500, cover: 50, length: 2.7 m, width: 2.7 m, thickness: 350, bar_end: bend, dowel_leg: 300,
      along: 10 @ 175, across: 10 @ 175, along_top: 10 @ 200, across_top: 10 @ 200,
      soil: {bearing_capacity: 150, friction: 0.5, fill: 1.2 m}}
    loads:
      - {name: DL, kind: dead, axial: 40, shear: 12}
      - {name: LL, kind: live, axial: 60, shear: 21}
      - {name: WL1, kind: wind, axial: -85, shear: -35}
      - {name: WL2, kind: wind, axial: -110, shear: -10, shear_minor: 32}

  - id: PEB-GABLE
    remarks: Gable post
    type: slab_base
    steel: E350
    column: {depth: 250, width: 150, flange_thickness: 6, web_thickness: 5}
    machined: false
    plate: {length: 290, width: 200, thickness: 16}
    weld: {size: 5, flange_length: 270, web_length: 440, web_size: 4}
    anchors: {diameter: 16, grade: "4.6", embedment: 400, end: bend, along: [-50, 50], across: [-50, 50]}
    pedestal: {concrete: M25, length: 450, width: 350, height: 1200, cover: 40, rebar: Fe500, bars: 8-16, ties: 8 @ 200, grout: M40, grout_thickness: 25}
    footing: {concrete: M25, rebar: Fe500, cover: 50, length: 1.8 m, width: 1.5 m, thickness: 300, bar_end: bend, dowel_leg: 300,
      along: 10 @ 200, across: 10 @ 200, along_top: 10 @ 200, across_top: 10 @ 200,
      soil: {bearing_capacity: 150, friction: 0.5, fill: 0.9 m}}
    loads:
      - {name: DL, kind: dead, axial: 12}
      - {name: LL, kind: live, axial: 10}
      - {name: WL1, kind: wind, axial: -14, shear: 16}
      - {name: WL2, kind: wind, axial: -14, shear: -14}

  - id: PEB-PROP
    remarks: Inner prop of a multi-span shed
    type: slab_base
    steel: E350
    column: {depth: 250, width: 200, flange_thickness: 8, web_thickness: 6}
    machined: false
    plate: {length: 290, width: 240, thickness: 20}
    weld: {size: 6, flange_length: 360, web_length: 440, web_size: 4}
    anchors: {diameter: 20, grade: "4.6", embedment: 600, end: bend, along: [-55, 55], across: [-60, 60]}
    pedestal: {concrete: M25, length: 450, width: 400, height: 1200, cover: 40, rebar: Fe500, bars: 8-16, ties: 8 @ 200, grout: M40, grout_thickness: 25}
    footing: {concrete: M25, rebar: Fe500, cover: 50, length: 2.6 m, width: 2.6 m, thickness: 350, bar_end: bend, dowel_leg: 300,
      along: 10 @ 175, across: 10 @ 175, along_top: 10 @ 200, across_top: 10 @ 200,
      soil: {bearing_capacity: 150, friction: 0.5, fill: 0.9 m}}
    loads:
      - {name: DL, kind: dead, axial: 65}
      - {name: LL, kind: live, axial: 120}
      - {name: WL, kind: wind, axial: -135}

  - id: PEB-FIXED
    remarks: Fixed base of a 24 m portal
    type: slab_base
    steel: E350
    column: {depth: 500, width: 250, flange_thickness: 12, web_thickness: 6}
    machined: false
    plate: {length: 750, width: 350, thickness: 36}
    weld: {size: 8, flange_length: 460, web_length: 900, web_size: 5}
    anchors: {diameter: 30, grade: "4.6", embedment: 900, end: plate, plate_size: 100, plate_thickness: 20, along: [-315, 315], across: [-110, 0, 110]}
    pedestal: {concrete: M25, length: 950, width: 550, height: 1500, cover: 40, rebar: Fe500, bars: 14-20, ties: 4L-8 @ 150, grout: M40, grout_thickness: 40}
    footing: {concrete: M25, rebar: Fe500, cover: 50, length: 3.6 m, width: 2.6 m, thickness: 450, bar_end: bend, dowel_leg: 450,
      along: 10 @ 125, across: 10 @ 125, along_top: 12 @ 200, across_top: 12 @ 200,
      soil: {bearing_capacity: 180, friction: 0.5, fill: 1.2 m}}
    loads:
      - {name: DL, kind: dead, axial: 45, moment: 28, shear: 13}
      - {name: LL, kind: live, axial: 68, moment: 52, shear: 24}
      - {name: WL1, kind: wind, axial: -92, moment: -125, shear: -48}
      - {name: WL2, kind: wind, axial: -55, moment: 45, shear: 14}

  - id: CRANE-10T
    remarks: Fixed base under a 10 t crane
    type: slab_base
    steel: E350
    column: {depth: 600, width: 300, flange_thickness: 14, web_thickness: 8}
    machined: false
    plate: {length: 880, width: 420, thickness: 45}
    weld: {size: 8, flange_length: 560, web_length: 1100, web_size: 6}
    anchors: {diameter: 30, grade: "4.6", embedment: 1000, end: plate, plate_size: 120, plate_thickness: 20, along: [-370, 370], across: [-140, 0, 140]}
    pedestal: {concrete: M25, length: 1100, width: 650, height: 1500, cover: 40, rebar: Fe500, bars: 16-20, ties: 4L-8 @ 150, top_ties: 3-10, grout: M40, grout_thickness: 40}
    footing: {concrete: M25, rebar: Fe500, cover: 50, length: 3.5 m, width: 2.5 m, thickness: 450, bar_end: bend, dowel_leg: 450,
      along: 10 @ 125, across: 10 @ 125, along_top: 12 @ 200, across_top: 12 @ 200,
      soil: {bearing_capacity: 200, friction: 0.5, fill: 1.2 m}}
    loads:
      - {name: DL, kind: dead, axial: 85, moment: 22, shear: 9}
      - {name: LL, kind: live, axial: 65, moment: 35, shear: 14}
      - {name: CL, kind: crane, axial: 190, moment: 75, shear: 16}
      - {name: WL1, kind: wind, axial: -85, moment: -150, shear: -45}
      - {name: WL2, kind: wind, axial: -50, moment: 110, shear: 30}

  - id: CRANE-25T
    remarks: Stiffened base under a 25 t crane, with a shear key
    type: slab_base
    steel: E350
    column: {depth: 800, width: 350, flange_thickness: 20, web_thickness: 10}
    machined: false
    plate: {length: 1200, width: 550, thickness: 40}
    weld: {size: 10, flange_length: 640, web_length: 1480, web_size: 6}
    anchors: {diameter: 36, grade: "5.6", embedment: 1200, end: plate, plate_size: 120, plate_thickness: 25, along: [-510, 510], across: [-195, -65, 65, 195]}
    stiffeners: {thickness: 16, height: 300, weld: 8, across: [-130, 0, 130]}
    shear_key: {width: 300, depth: 150, thickness: 40, grout_thickness: 50, weld: 12}
    pedestal: {concrete: M30, length: 1450, width: 800, height: 1800, cover: 40, rebar: Fe500, bars: 20-25, ties: 4L-10 @ 150, top_ties: 3-12, grout: M40}
    footing: {concrete: M25, rebar: Fe500, cover: 50, length: 4.1 m, width: 2.9 m, thickness: 550, bar_end: bend, dowel_leg: 450,
      along: 12 @ 150, across: 12 @ 150, along_top: 12 @ 200, across_top: 12 @ 200,
      soil: {bearing_capacity: 200, friction: 0.5, fill: 1.5 m}}
    loads:
      - {name: DL, kind: dead, axial: 180, moment: 45, shear: 12}
      - {name: LL, kind: live, axial: 85, moment: 50, shear: 15}
      - {name: CL, kind: crane, axial: 430, moment: 210, shear: 38}
      - {name: WL1, kind: wind, axial: -120, moment: -380, shear: -78}
      - {name: WL2, kind: wind, axial: -70, moment: 300, shear: 60}

  - id: OFFICE-G3
    remarks: Inner gravity column of four storeys
    type: slab_base
    steel: E250
    column: {section: ISHB 300 @ 58.8}
    machined: true
    plate: {length: 480, width: 430, thickness: 25}
    weld: {size: 6, flange_length: 440, web_length: 480, web_size: 6}
    anchors: {diameter: 20, grade: "4.6", embedment: 450, end: bend, along: [-195, 195], across: [-150, 150]}
    pedestal: {concrete: M25, length: 650, width: 600, height: 1200, cover: 40, rebar: Fe500, bars: 12-20, ties: 4L-8 @ 200, grout: M40, grout_thickness: 25}
    footing: {concrete: M25, rebar: Fe500, cover: 50, length: 2.2 m, width: 2.2 m, thickness: 450, bar_end: bend, dowel_leg: 450,
      along: 10 @ 125, across: 10 @ 125,
      soil: {bearing_capacity: 200, friction: 0.5, fill: 0.9 m}}
    loads:
      - {name: DL, kind: dead, axial: 520}
      - {name: LL, kind: live, axial: 260}

  - id: OFFICE-G7
    remarks: Inner gravity column of eight storeys
    type: slab_base
    steel: E350
    column: {depth: 450, width: 400, flange_thickness: 25, web_thickness: 16}
    machined: true
    plate: {length: 750, width: 700, thickness: 45}
    weld: {size: 10, flange_length: 740, web_length: 760, web_size: 8}
    anchors: {diameter: 24, grade: "4.6", embedment: 600, end: bend, along: [-300, 300], across: [-270, 270]}
    pedestal: {concrete: M30, length: 950, width: 900, height: 1200, cover: 40, rebar: Fe500, bars: 16-25, ties: 4L-10 @ 200, grout: M40, grout_thickness: 25}
    footing: {concrete: M25, rebar: Fe500, cover: 50, length: 3.6 m, width: 3.6 m, thickness: 850, bar_end: bend, dowel_leg: 450,
      along: 16 @ 175, across: 16 @ 175,
      soil: {bearing_capacity: 300, friction: 0.5, fill: 0.9 m}}
    loads:
      - {name: DL, kind: dead, axial: 2200}
      - {name: LL, kind: live, axial: 950}

  - id: FRAME-G2
    remarks: Fixed base of a three-storey moment frame in zone II, sized for the analysis's forces
    type: slab_base
    steel: E250
    column: {section: ISHB 400 @ 77.4}
    machined: true
    plate: {length: 680, width: 450, thickness: 56}
    weld: {size: 10, flange_length: 440, web_length: 660, web_size: 6}
    anchors: {diameter: 24, grade: "4.6", embedment: 750, end: plate, plate_size: 100, plate_thickness: 16, along: [-270, 270], across: [-150, 0, 150]}
    seismic: {zone: II, frame: omf, frame_minor: gravity}
    pedestal: {concrete: M25, length: 850, width: 650, height: 1500, cover: 40, rebar: Fe500, bars: 12-20, ties: 4L-8 @ 150, grout: M40, grout_thickness: 25}
    footing: {concrete: M25, rebar: Fe500, cover: 50, length: 2.3 m, width: 2.0 m, thickness: 400, bar_end: bend, dowel_leg: 450,
      along: 10 @ 150, across: 10 @ 150, along_top: 10 @ 200, across_top: 10 @ 200,
      soil: {bearing_capacity: 200, friction: 0.5, fill: 1.2 m}}
    loads:
      - {name: DL, kind: dead, axial: 380, moment: 10, shear: 6}
      - {name: LL, kind: live, axial: 170, moment: 6, shear: 4}
      - {name: WL1, kind: wind, axial: 25, moment: 48, shear: 20}
      - {name: WL2, kind: wind, axial: -25, moment: -48, shear: -20}
      - {name: EL, kind: earthquake, axial: 40, moment: 70, shear: 28}

  - id: BRACE-KEY
    remarks: Foot of a vertical brace, with a shear key
    type: slab_base
    steel: E250
    column: {section: ISHB 350 @ 67.4}
    machined: true
    plate: {length: 560, width: 450, thickness: 25}
    weld: {size: 8, flange_length: 440, web_length: 580, web_size: 8}
    anchors: {diameter: 30, grade: "4.6", embedment: 900, end: plate, plate_size: 120, plate_thickness: 20, along: [-225, 225], across: [-150, 150]}
    shear_key: {width: 250, depth: 150, thickness: 40, grout_thickness: 30, weld: 12}
    pedestal: {concrete: M30, length: 850, width: 750, height: 1200, cover: 40, rebar: Fe500, bars: 16-25, ties: 4L-10 @ 150, top_ties: 3-12, grout: M40}
    footing: {concrete: M25, rebar: Fe500, cover: 50, length: 3.6 m, width: 3.3 m, thickness: 450, bar_end: bend, dowel_leg: 450,
      along: 12 @ 125, across: 10 @ 125, along_top: 12 @ 200, across_top: 12 @ 200,
      soil: {bearing_capacity: 250, friction: 0.5, fill: 0.9 m}}
    loads:
      - {name: DL, kind: dead, axial: 420}
      - {name: LL, kind: live, axial: 180}
      - {name: WL1, kind: wind, axial: 330, shear: 110}
      - {name: WL2, kind: wind, axial: -330, shear: -110}

  - id: RACK-FIXED
    remarks: Pipe rack, fixed across the rack
    type: slab_base
    steel: E250
    column: {section: ISHB 300 @ 58.8}
    machined: false
    plate: {length: 550, width: 400, thickness: 50}
    weld: {size: 8, flange_length: 440, web_length: 480, web_size: 6}
    anchors: {diameter: 24, grade: "4.6", embedment: 750, end: plate, plate_size: 100, plate_thickness: 16, along: [-215, 215], across: [-130, 0, 130]}
    pedestal: {concrete: M30, length: 750, width: 600, height: 1500, cover: 40, rebar: Fe500, bars: 12-20, ties: 4L-8 @ 150, grout: M40, grout_thickness: 25}
    footing: {concrete: M25, rebar: Fe500, cover: 50, length: 2.2 m, width: 1.8 m, thickness: 350, bar_end: bend, dowel_leg: 450,
      along: 10 @ 175, across: 10 @ 175, along_top: 10 @ 200, across_top: 10 @ 200,
      soil: {bearing_capacity: 150, friction: 0.5, fill: 1.2 m}}
    loads:
      - {name: DL, kind: dead, axial: 160, moment: 6, shear: 4, shear_minor: 8}
      - {name: LL, kind: live, axial: 50, moment: 3, shear: 2}
      - {name: WL1, kind: wind, axial: 45, moment: 62, shear: 24}
      - {name: WL2, kind: wind, axial: -45, moment: -62, shear: -24}

  - id: RACK-PINNED
    remarks: Pipe rack in zone III, pinned, with a small earthquake case
    type: slab_base
    steel: E250
    column: {section: ISHB 250 @ 51}
    machined: false
    plate: {length: 350, width: 350, thickness: 16}
    weld: {size: 6, flange_length: 440, web_length: 400, web_size: 6}
    anchors: {diameter: 24, grade: "4.6", embedment: 600, end: plate, plate_size: 100, plate_thickness: 16, along: [-60, 60], across: [-75, 75]}
    seismic: {zone: III, frame: omf, frame_minor: gravity}
    pedestal: {concrete: M30, length: 550, width: 550, height: 1200, cover: 40, rebar: Fe500, bars: 8-20, ties: 3L-8 @ 150, grout: M40, grout_thickness: 25}
    footing: {concrete: M25, rebar: Fe500, cover: 50, length: 1.6 m, width: 1.6 m, thickness: 300, bar_end: bend, dowel_leg: 450,
      along: 10 @ 200, across: 10 @ 200, along_top: 10 @ 200, across_top: 10 @ 200,
      soil: {bearing_capacity: 150, friction: 0.5, fill: 0.9 m}}
    loads:
      - {name: DL, kind: dead, axial: 130, shear: 4, shear_minor: 6}
      - {name: LL, kind: live, axial: 40}
      - {name: WL1, kind: wind, axial: 55, shear: 20}
      - {name: WL2, kind: wind, axial: -55, shear: -20}
      - {name: EL, kind: earthquake, axial: 30, shear: 12}

  - id: PLATFORM
    remarks: Post of a working platform
    type: slab_base
    steel: E250
    column: {section: ISMB 200}
    machined: false
    plate: {length: 300, width: 200, thickness: 16}
    weld: {size: 6, flange_length: 160, web_length: 300, web_size: 5}
    anchors: {diameter: 16, grade: "4.6", embedment: 300, end: bend, along: [-45, 45], across: [-55, 55]}
    pedestal: {concrete: M25, length: 450, width: 350, height: 900, cover: 40, rebar: Fe500, bars: 8-16, ties: 8 @ 200, grout: M40, grout_thickness: 25}
    footing: {concrete: M25, rebar: Fe500, cover: 50, length: 1.1 m, width: 1.1 m, thickness: 300, bar_end: bend, dowel_leg: 300,
      along: 10 @ 200, across: 10 @ 200,
      soil: {bearing_capacity: 120, friction: 0.5, fill: 0.6 m}}
    loads:
      - {name: DL, kind: dead, axial: 22, shear: 1}
      - {name: LL, kind: live, axial: 48, shear: 3}

  - id: CANOPY
    remarks: Cantilever canopy
    type: slab_base
    steel: E250
    column: {section: ISMB 300}
    machined: false
    plate: {length: 520, width: 300, thickness: 36}
    weld: {size: 8, flange_length: 230, web_length: 480, web_size: 6}
    anchors: {diameter: 24, grade: "4.6", embedment: 750, end: bend, along: [-205, 205], across: [-90, 90]}
    pedestal: {concrete: M25, length: 700, width: 450, height: 1200, cover: 40, rebar: Fe500, bars: 10-20, ties: 3L-8 @ 150, grout: M40, grout_thickness: 25}
    footing: {concrete: M25, rebar: Fe500, cover: 50, length: 2.3 m, width: 1.8 m, thickness: 300, bar_end: bend, dowel_leg: 450,
      along: 10 @ 200, across: 10 @ 200, along_top: 10 @ 200, across_top: 10 @ 200,
      soil: {bearing_capacity: 150, friction: 0.5, fill: 0.9 m}}
    loads:
      - {name: DL, kind: dead, axial: 14, moment: 14}
      - {name: LL, kind: live, axial: 15, moment: 22}
      - {name: WL1, kind: wind, axial: -24, moment: -42, shear: -5}
      - {name: WL2, kind: wind, axial: 12, moment: 24, shear: 5}

  - id: BOX
    remarks: Box column of a mezzanine, with moments about both axes
    type: slab_base
    steel: E250
    column: {shape: box, depth: 300, width: 300, flange_thickness: 10, web_thickness: 10}
    machined: false
    plate: {length: 520, width: 520, thickness: 40}
    weld: {size: 8, flange_length: 300, web_length: 560, web_size: 8}
    anchors: {diameter: 24, grade: "4.6", embedment: 600, end: plate, plate_size: 100, plate_thickness: 16, along: [-205, 205], across: [-205, 205]}
    pedestal: {concrete: M25, length: 700, width: 700, height: 1200, cover: 40, rebar: Fe500, bars: 12-20, ties: 4L-8 @ 150, grout: M40, grout_thickness: 25}
    footing: {concrete: M25, rebar: Fe500, cover: 50, length: 2.1 m, width: 2.1 m, thickness: 400, bar_end: bend, dowel_leg: 450,
      along: 10 @ 150, across: 10 @ 150, along_top: 10 @ 200, across_top: 10 @ 200,
      soil: {bearing_capacity: 180, friction: 0.5, fill: 0.9 m}}
    loads:
      - {name: DL, kind: dead, axial: 280, moment: 8, shear: 4, moment_minor: 6, shear_minor: 3}
      - {name: LL, kind: live, axial: 220, moment: 7, shear: 4, moment_minor: 5, shear_minor: 3}
      - {name: WX, kind: wind, axial: -20, moment: 38, shear: 16}
      - {name: WZ, kind: wind, axial: -20, moment_minor: 32, shear_minor: 14}

  - id: PIPE
    remarks: Pipe column of a porch
    type: slab_base
    steel: E250
    column: {diameter: 219.1, wall: 6}
    machined: false
    plate: {length: 400, width: 400, thickness: 20}
    weld: {size: 6}
    anchors: {diameter: 20, grade: "4.6", embedment: 600, end: bend, along: [-145, 145], across: [-145, 145]}
    pedestal: {concrete: M25, length: 550, width: 550, height: 1200, cover: 40, rebar: Fe500, bars: 8-20, ties: 3L-8 @ 150, grout: M40, grout_thickness: 25}
    footing: {concrete: M25, rebar: Fe500, cover: 50, length: 1.8 m, width: 1.8 m, thickness: 300, bar_end: bend, dowel_leg: 450,
      along: 10 @ 200, across: 10 @ 200, along_top: 10 @ 200, across_top: 10 @ 200,
      soil: {bearing_capacity: 150, friction: 0.5, fill: 0.9 m}}
    loads:
      - {name: DL, kind: dead, axial: 40}
      - {name: LL, kind: live, axial: 35}
      - {name: WL, kind: wind, axial: -38, moment: 14, shear: 6}

  - id: GUSSETED
    remarks: Welded gusseted base of a heavy column
    type: gusseted_base
    steel: E250
    column: {section: ISHB 400 @ 82.2, flange_plates: {width: 300, thickness: 16}}
    machined: true
    plate: {length: 700, width: 550, thickness: 40}
    weld: {size: 10, flange_length: 900, web_length: 660, web_size: 6}
    anchors: {diameter: 24, grade: "4.6", embedment: 600, end: bend, along: [-295, 295], across: [-200, 200]}
    gusset: {thickness: 16, height: 350}
    pedestal: {concrete: M25, length: 900, width: 750, height: 1200, cover: 40, rebar: Fe500, bars: 12-25, ties: 4L-8 @ 200, grout: M40, grout_thickness: 25}
    footing: {concrete: M25, rebar: Fe500, cover: 50, length: 2.9 m, width: 2.9 m, thickness: 650, bar_end: bend, dowel_leg: 450,
      along: 12 @ 125, across: 12 @ 125,
      soil: {bearing_capacity: 250, friction: 0.5, fill: 0.9 m}}
    loads:
      - {name: DL, kind: dead, axial: 1150}
      - {name: LL, kind: live, axial: 550}

  - id: STIFFENED
    remarks: Stiffened fixed base of a plant building
    type: slab_base
    steel: E250
    column: {section: ISMB 500}
    machined: false
    plate: {length: 850, width: 450, thickness: 32}
    weld: {size: 10, flange_length: 300, web_length: 820, web_size: 6}
    anchors: {diameter: 30, grade: "4.6", embedment: 900, end: plate, plate_size: 120, plate_thickness: 20, along: [-345, 345], across: [-150, 0, 150]}
    stiffeners: {thickness: 12, height: 250, weld: 8, across: [-75, 75]}
    pedestal: {concrete: M25, length: 1050, width: 650, height: 1500, cover: 40, rebar: Fe500, bars: 16-20, ties: 4L-8 @ 150, grout: M40, grout_thickness: 40}
    footing: {concrete: M25, rebar: Fe500, cover: 50, length: 2.9 m, width: 2.2 m, thickness: 400, bar_end: bend, dowel_leg: 450,
      along: 10 @ 150, across: 10 @ 150, along_top: 10 @ 200, across_top: 10 @ 200,
      soil: {bearing_capacity: 200, friction: 0.5, fill: 1.2 m}}
    loads:
      - {name: DL, kind: dead, axial: 190, moment: 20, shear: 8}
      - {name: LL, kind: live, axial: 110, moment: 18, shear: 7}
      - {name: WL1, kind: wind, axial: -60, moment: -150, shear: -42}
      - {name: WL2, kind: wind, axial: 30, moment: 125, shear: 36}
