# The rules are those of is800_2007 and working_stress, under the clauses of Section 11.

sources:
  fillet_welds: {clause: 11.6.2.4 and 11.6.3.1, evidence: text}
  tension_members: {clause: 11.2.1, evidence: text}

rules:
  grillage.bending: {replaces: is800_2007, source: {clause: 11.4.1, evidence: text}}
  grillage.shear: {replaces: is800_2007, source: {clause: 11.4.2, evidence: text}}
  grillage.web-crippling:
    replaces: is800_2007
    source: {clause: 8.7.4, evidence: secondary}
  grillage.web-buckling:
    replaces: is800_2007
    source: {clause: 11.3.1 and 8.7.3.1, evidence: text}
    formula: [sigma_c, f_cd, phi, lambda_w, f_c]
  slab.thickness:
    replaces: is800_2007
    source: {clause: 11.3.3, evidence: text}
    formula: [slab_thickness_at_stress, plate_stress]
  anchor.tension:
    replaces: is800_2007
    source: {clause: 11.6.2.3, evidence: secondary}
    formula: [permissible, bolt_tension]
  anchor.combined: {replaces: is800_2007, source: {clause: 11.6.2.5, evidence: secondary}}
  fastener.strength:
    replaces: is800_2007
    source: {clause: 11.6.2, evidence: text}
    formula: [permissible, bolt_shear, bolt_bearing, k_b, R_shear, R_db]
  fastener.bearing-across: {replaces: is800_2007, source: {clause: 11.6.2.2, evidence: text}}
  weld.butt: {replaces: is800_2007, source: {clause: 11.6.3.2, evidence: text}}
  weld.butt-compression: {replaces: is800_2007, source: {clause: 11.6.3.2, evidence: text}}
  weld.butt-shear: {replaces: is800_2007, source: {clause: 11.6.3.2, evidence: text}}
  weld.strength:
    replaces: is800_2007
    source: fillet_welds
  weld.shear: {replaces: is800_2007, source: fillet_welds}
  splice.plate-compression: {replaces: is800_2007, source: {clause: 11.3.1, evidence: text}}
  splice.plate-tension:
    replaces: is800_2007
    source: tension_members
    formula: [T_plate, T_dn]

  splice.block-shear:
    title: Block shear in a flange plate
    elements: column_splice
    source: tension_members
    formula: T_block
    when: flange_is_fastened and in_tension
    check: F_to <= k_steel * 0.69 * T_block
    at: flange_plates.thickness
    help: Use thicker flange plates, or larger edge distances and pitch.
