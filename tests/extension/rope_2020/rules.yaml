parameters:
  rope_stress:
    is: 50 MPa
    label: Permissible stress in a rope
    source: {clause: "1", evidence: text}

rules:
  rope.tension:
    elements: rope_tie
    title: Tension in the rope
    source: {clause: "2", evidence: text}
    takes: uplift
    check: -load.axial <= rope_stress * pi * rope_diameter^2 / 4
    at: rope_diameter
    help: Use a thicker rope.
    examples:
      - {name: A 20 mm rope holds 15.71 kN, given: {load.axial: -10 kN, rope_diameter: 20},
         status: pass, capacity: 15.71 kN}

  rope.lashing:
    elements: slab_base
    title: An anchor is thick enough to lash a rope to
    source: {clause: "3", evidence: text}
    check: anchors.diameter >= 27 mm
    at: anchors.diameter
    help: Use thicker anchors.

not_covered: [Knots]
