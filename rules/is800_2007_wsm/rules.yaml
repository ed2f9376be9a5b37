# The rules are those of is800_2007 and working_stress, under the clauses of Section 11.

rules:
  grillage.bending: {replaces: is800_2007, source: {clause: 11.4.1, evidence: text}}
  grillage.shear: {replaces: is800_2007, source: {clause: 11.4.2, evidence: text}}
  grillage.web-crippling:
    replaces: is800_2007
    source: {topic: bearing stress in webs, basis: practice, evidence: secondary}
  grillage.web-buckling: {replaces: is800_2007, source: {clause: 11.3.1 and 8.7.3.1, evidence: text}}
  slab.thickness: {replaces: is800_2007, source: {clause: 11.3.3, evidence: text}}
  anchor.tension: {replaces: is800_2007, source: {clause: 11.6.2.3, evidence: secondary}}
  anchor.combined: {replaces: is800_2007, source: {clause: 11.6.2.5, evidence: secondary}}
  fastener.strength: {replaces: is800_2007, source: {clause: 11.6.2, evidence: text}}
  fastener.bearing-across: {replaces: is800_2007, source: {clause: 11.6.2.2, evidence: text}}
  weld.butt: {replaces: is800_2007, source: {clause: 11.6.3.2, evidence: text}}
  weld.strength: &welds
    replaces: is800_2007
    source: {clause: 11.6.2.4 and 11.6.3.1, evidence: text}
  weld.shear: *welds
  splice.plate-compression: {replaces: is800_2007, source: {clause: 11.3.1, evidence: text}}
  splice.plate-tension: {replaces: is800_2007, source: &tension {clause: 11.2.1, evidence: text}}

  splice.block-shear:
    title: Block shear in a flange plate
    elements: column_splice
    source: *tension
    when: flange_is_fastened and in_tension
    check: F_t <= k_steel * 0.69 * T_block
    at: flange_plates.thickness
    help: Use thicker flange plates, or larger edge distances and pitch.
    examples:
      - {name: A block of four bolts carries 0.69 of its design strength,
         given: {F_t: 300 kN, b_p: 250, t_p: 12, steel.grade: E250, fasteners: given, d_h: 22,
                 n_h: 2, fasteners.rows: 2, fasteners.pitch: 60, fasteners.edge: 55,
                 fasteners.end: 35, lateral: false},
         status: pass, demand: 300.0 kN, capacity: 382.0 kN}
      - {name: 400 kN tears it out,
         given: {F_t: 400 kN, b_p: 250, t_p: 12, steel.grade: E250, fasteners: given, d_h: 22,
                 n_h: 2, fasteners.rows: 2, fasteners.pitch: 60, fasteners.edge: 55,
                 fasteners.end: 35, lateral: false},
         status: fail, demand: 400.0 kN, capacity: 382.0 kN}
      - {name: 382 kN is exactly at the limit,
         given: {F_t: 381.9877906 kN, b_p: 250, t_p: 12, steel.grade: E250, fasteners: given,
                 d_h: 22, n_h: 2, fasteners.rows: 2, fasteners.pitch: 60, fasteners.edge: 55,
                 fasteners.end: 35, lateral: false},
         status: pass, demand: 382.0 kN, capacity: 382.0 kN}
