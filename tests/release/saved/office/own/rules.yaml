elements: [slab_base]

combinations:
  service:
    source: &own {clause: "1", basis: practice, evidence: text}
    rows: [{dead: 1, live: 1}, {dead: 1, lateral: 1}]

parameters:
  allowed: {is: 4 MPa, label: Allowed pressure, source: *own}

rules:
  own.pressure:
    title: Pressure under the plate
    source: *own
    takes: compression
    check: load.axial / (plate.length * plate.width) <= allowed
    help: Use a larger plate.
    examples:
      - name: 400 kN on a plate of 500 by 400 uses half
        given: {load.axial: 400 kN, plate.length: 500 mm, plate.width: 400 mm}
        status: pass
        utilisation: 0.500
