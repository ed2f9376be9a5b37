elements: [grillage]

sources:
  encased_beams_as_code: {topic: grillage beams encased in concrete, evidence: secondary}

parameters:
  least_flange_gap: {replaces: common, source: encased_beams_as_code}
  least_cover: {replaces: common, source: encased_beams_as_code}
  least_concrete_grade: {replaces: common, source: encased_beams_as_code}
  largest_aggregate: {replaces: common, source: encased_beams_as_code}

formulas:
  strut_stress:
    of: slenderness
    is: for_steel(f_y, strut_table(slenderness) if slenderness <= 200 else 0 MPa)
    label: Permissible stress in a strut; none past the table's end
    source: struts

steps:
  epsilon: {replaces: common, is: 1, label: "Yield stress ratio, at the stresses of mild steel"}
  lambda_w:
    is: sqrt(3) * (D - 2 * t_f) / t_w
    label: Slenderness of the web
    source: {topic: a web as a strut, evidence: secondary}
  sigma_c: {is: strut_stress(lambda_w), label: Permissible stress in a strut}

rules:
  grillage.flange-gap: {replaces: common, source: encased_beams_as_code}
  grillage.cover: {replaces: common, source: encased_beams_as_code}
  grillage.concrete-grade: {replaces: common, source: encased_beams_as_code}
  grillage.aggregate: {replaces: common, source: encased_beams_as_code}
  grillage.unpainted: {replaces: common, source: encased_beams_as_code}
  grillage.separators: {replaces: common, source: encased_beams_as_code}

  grillage.diagonal-buckling:
    title: Diagonal buckling of the webs
    source: {topic: diagonal buckling of a web, evidence: secondary}
    for_each: tier
    when: P >= 0
    steps:
      lambda_d: {is: sqrt(6) * (D - 2 * t_f) / t_w, label: Slenderness of a diagonal strip}
      sigma_d: {is: strut_stress(lambda_d), label: Permissible stress in that strip}
    check: tau <= k_steel * sigma_d
    at: tier.section
    help: Use more beams or a stockier web.
