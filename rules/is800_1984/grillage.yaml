elements: [grillage]

sources:
  encased_beams_as_practice:
    standard: "IS 800:1962"
    topic: grillage beams encased in concrete
    basis: practice
    evidence: secondary

parameters:
  encased_increase:
    replaces: before_2007
    source: encased_beams_as_practice
    notes: [{say: In this edition that increase is practice.}]
  encased_increase_with_wind:
    replaces: before_2007
    source: encased_beams_as_practice
    notes: [{say: In this edition that increase is practice.}]

steps:
  lambda_w:
    is: sqrt(3) * (D - 2 * h_2) / t_w
    label: Slenderness of the web
    source: {topic: a web as a strut, evidence: secondary}
  f_cc: {is: pi^2 * E / lambda_w^2, label: Elastic critical stress}
  sigma_c:
    is: 0.6 * f_y / (1 + (f_y / f_cc)^1.4)^(1 / 1.4)
    label: Permissible stress in a strut
    source: {topic: compressive stress in struts, evidence: secondary}
