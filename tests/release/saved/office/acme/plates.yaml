elements: [slab_base]

inputs:
  corrosion_allowance: {label: Thickness lost to corrosion, unit: mm, range: [0, 10]}
  coastal: {label: The site is by the sea, type: flag}
  paint: {label: Kind of paint, type: text}

parameters:
  acme_least_plate:
    is: 20 mm
    symbol: t_min
    label: Least thickness of a base plate, after corrosion
    range: [10 mm, 40 mm]
    source: &manual {clause: "5.1", basis: practice, evidence: text}

tables:
  fy_20_to_40: {replaces: common, rows: {E250: 230, E350: 320}, source: *manual}
  acme_life: {label: Life of paint, key: text, rows: {epoxy: 15, alkyd: 5}, source: *manual}
  acme_linear:
    {label: Between rows, key: mm, unit: MPa, lookup: linear, rows: {10: 4, 30: 6}, source: *manual}
  acme_up_to: {label: Next row, key: mm, lookup: up_to, rows: {10: 1, 30: 2}, source: *manual}
  acme_from:
    {label: Last row, key: mm, lookup: from, rows: {10: 4, 30: 8}, unconfirmed: 30, source: *manual}

formulas:
  acme_less: {of: [whole, lost], is: whole - lost, label: What is left}

steps:
  acme_t: plate.thickness
  t_axial:
    replaces: is800_2007
    is: sqrt(3 * w * a_1^2 * gamma_m0 / f_yp)
    source: *manual
  acme_allowed:
    is: acme_linear(acme_t) * acme_up_to(acme_t) / acme_from(acme_t)
    label: Pressure allowed
    symbol: p_a
    unit: MPa
    stated: true
    notes: [{when: acme_t < 25 mm, say: The plate is a thin one.}]

combinations:
  factored:
    replaces: is800_2007
    source: *manual
    rows: [{dead: 1.6, live: 1.6}, {dead: 0.9, lateral: 1.5}]

rules:
  slab.thicker-than-flange:
    replaces: is800_2007
    source: *manual
    check: t > 2 * t_fc

  acme.plate-thickness:
    title: Plate left after corrosion
    source: *manual
    steps:
      t_left:
        is: acme_less(acme_t, extra.corrosion_allowance)
        label: Thickness after corrosion
    check: t_left >= acme_least_plate
    at: plate.thickness
    help: Use a thicker plate.
    examples:
      - name: A 25 mm plate that loses 5 mm is just enough
        codes: acme
        element: slab_base
        given: {plate.thickness: 25 mm, extra.corrosion_allowance: 5 mm}
        status: pass
        demand: 20.00 mm
        capacity: 20.00 mm
        utilisation: 1.000
      - name: With no allowance stated, nothing is assumed
        given: {plate.thickness: 40 mm}
        status: unchecked

  acme.pressure:
    title: Pressure in service
    source: {standard: Acme DM-4, topic: pressure, basis: code, evidence: secondary}
    loads: service
    takes: [compression]
    check: P / (L * B) <= acme_allowed
    practice_when: extra.coastal
    help: Use a larger plate.

  acme.paint:
    title: Paint by the sea
    source: *manual
    when: extra.coastal and not given(anchors)
    check: acme_life(extra.paint) >= (20 if not passes('acme.plate-thickness') else 10)
    advice: true
    notes: [{say: Ask the supplier.}]
    help: Use a better paint.

  acme.anchors:
    title: Anchors are thick enough
    source: *manual
    require: default(anchors.diameter, 0) >= 20 mm or unchecked('The manual does not say.')
    provided: machined
    help: Use thicker anchors.

not_covered:
  - The manual's rules for galvanising.
