# Bending of a section with one set of bars in tension.
# Each type gives M_u, the moment that stretches those bars, and in_tension.
elements: [rc_beam, rc_slab, rc_stair, rc_grid_floor, rc_footing, slab_base, gusseted_base]

tables:
  limiting_depth_ratio:
    label: Greatest depth of the neutral axis, over the effective depth
    key: text
    rows: {Fe250: 0.53, Fe415: 0.48, Fe500: 0.46}
    source: flexure

formulas:
  stress_block_force:
    symbol: C_c
    of: [breadth, x]
    is: 0.36 * f_ck * breadth * x
    label: Force in the concrete's stress block
    source: flexure
  stress_block_lever:
    symbol: z
    of: x
    is: d - 0.42 * x
    label: Lever of the stress block about the tension bars
    source: flexure
  balancing_depth:
    symbol: x_u
    of: [force, breadth]
    is: force / (0.36 * f_ck * breadth)
    label: Depth of the stress block that balances a force
    source: {clause: G-1.1, evidence: text}

steps:
  f_ck: section.concrete
  f_y: {is: rebar_strength(section.rebar), label: Characteristic strength of the bars}
  f_yd: {is: rebar_design_stress(f_y), label: Design stress of the bars}
  b: section.breadth
  D: section.thickness
  c_nom: section.cover
  phi: section.diameter
  phi_o: section.outer_bar
  h_agg: section.aggregate
  T_u: {is: f_yd * A_st, label: Force in the tension bars}
  k_550:
    is: 0.44
    label: Greatest depth of the neutral axis with Fe550 bars, over the effective depth
    source: {topic: the limiting strains of 38.1 worked for Fe550, evidence: secondary}
  k_lim:
    is: k_550 if section.rebar == 'Fe550' else limiting_depth_ratio(section.rebar)
    label: Greatest depth of the neutral axis, over the effective depth
  x_u_max:
    is: k_lim * d
    label: Greatest depth of the neutral axis
  x_c:
    symbol: x
    is: min(x_u, x_u_max)
    label: Depth of the neutral axis that counts
  u_M: {is: M_u / M_uR, label: Share of the moment of resistance that is used}
  tau_bd: {is: "design_bond_stress(f_ck, section.rebar)", label: Design bond stress}
  L_d: {is: "development_length(phi, f_yd, tau_bd)", label: Development length}

rules:
  rc.bending:
    title: Bending
    source: {clause: "38.1", evidence: text}
    for_each: section
    takes: moment
    when: in_tension
    formula: [M_uR, x_c, x_u]
    check: M_u <= M_uR
    provided: plane_sections
    help: Add tension bars, or make the member deeper.

  rc.neutral-axis:
    title: The section is not over-reinforced
    source: {clause: G-1.1, evidence: text}
    for_each: section
    detailing: true
    when: in_tension and A_st > 0
    formula: [x_u, x_u_max]
    check: x_u <= x_u_max
    help: Make the member deeper or wider, or use less tension steel.
