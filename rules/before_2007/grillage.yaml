# The increase for encased beams is earned, not assumed. Buckling never gets it.
elements: [grillage]

sources:
  encased_beams:
    standard: "IS 800:1962"
    topic: grillage beams encased in concrete
    evidence: secondary
  spread_through_webs: {topic: spread of load through a web, evidence: secondary}

parameters:
  encased_increase:
    is: 4 / 3
    label: Factor on bending and crippling stresses in encased beams
    range: [1, 1.5]
    source: encased_beams
  encased_increase_with_wind:
    is: 3 / 2
    label: The same, in all, with wind, earthquake or erection loads
    range: [1, 1.5]
    source: encased_beams
  grillage_shear_increase:
    is: false
    label: Shear gets the increase too; sources disagree
    source: encased_beams

formulas:
  # With encasement data missing, the answer stands only where it is the same either way.
  increase:
    replaces: common
    is:
      - when: not given(earned) and stress <= k_steel * permissible
        then: k_steel
      - when: (not given(earned) and stress > k_encased * permissible) or earned
        then: k_encased
      - otherwise: k_steel
    notes:
      - {when: earned, say: The increase for encased beams is granted.}
      - {when: not earned, say: "The increase for encased beams is not granted."}
      - {when: not passes('grillage.flange-gap'), say: A flange gap is too small.}
      - {when: not passes('grillage.cover'), say: The cover is too small.}
      - {when: not footing_covers, say: The footing is too small for the cover.}
      - {when: not passes('grillage.concrete-grade'), say: The concrete is too weak.}
      - {when: not passes('grillage.aggregate'), say: The aggregate is too large.}
      - {when: not passes('grillage.unpainted'), say: The steel is painted.}
      - when: not given(earned)
        say: No pass relies on the increase for encased beams, since encasement data is missing.

steps:
  footing_covers:
    is: not given(footing) or c_f >= default(encasement.cover, least_cover)
    label: Any stated footing is large enough for the cover
  earned:
    is: >
      passes('grillage.flange-gap') and passes('grillage.cover')
      and passes('grillage.concrete-grade') and passes('grillage.aggregate')
      and passes('grillage.unpainted') and footing_covers
    label: The encasement earns the increase
  k_encased:
    is: encased_increase_with_wind if lateral or load.includes_erection else encased_increase
    label: Factor for encased beams
  k_shear:
    replaces: common
    is: increase(tau, tau_a) if grillage_shear_increase else k_steel
  sigma_bc: {is: bending_stress(f_ys), label: Permissible bending stress}
  s_cr:
    is: sqrt(3) * h_2
    label: Spread to each side, at 30° to the root of the fillet
    source: spread_through_webs
  s_b:
    is: D / 4
    label: Spread to each side, for buckling
    source: spread_through_webs
