# The rules are those of is800_2007 and working_stress, under the clauses of Section 11.

rules:
  grillage.bending: {replaces: is800_2007, source: {clause: 11.4.1, evidence: text}}
  grillage.shear: {replaces: is800_2007, source: {clause: 11.4.2, evidence: text}}
  grillage.web-crippling:
    replaces: is800_2007
    source: {topic: bearing stress in webs, basis: practice, evidence: secondary}
  grillage.web-buckling: {replaces: is800_2007, source: {clause: 11.3.1 and 8.7.3.1, evidence: text}}
  slab.thickness: {replaces: is800_2007, source: {clause: 11.3.3, evidence: text}}
  anchor.tension: &bolts {replaces: is800_2007, source: {clause: 11.6.2, evidence: text}}
  anchor.combined: *bolts
  fastener.strength: *bolts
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
