elements: [slab_base, gusseted_base, column_splice]

parameters:
  throat_ratio:
    is: 0.7
    label: Throat of a fillet weld, over its leg
    range: [0.5, 0.71]
    source: {topic: throat of a fillet weld, evidence: secondary}
  lapped_edge_margin:
    is: 1.5 mm
    label: Margin of a fillet weld below the edge along which it runs
    source: {standard: "IS 800:2007", clause: 10.5.8.1, evidence: text}

formulas:
  weld_for_thickness:
    of: t
    is: 3 mm if t <= 10 mm else 5 mm if t <= 20 mm else 6 mm if t <= 32 mm else 10 mm
    label: Least fillet weld on a part t thick
    source: {standard: "IS 800:2007", clause: Table 21, evidence: text}
  least_weld:
    of: [t_1, t_2]
    is: min(weld_for_thickness(max(t_1, t_2)), t_1, t_2)
    label: Least fillet weld between two parts
  long_weld_factor:
    of: [length, throat]
    is: 1
    label: Reduction for a long weld

steps:
  f_uw:
    is: min(f_u, weld.electrode_fu) if given(weld.electrode_fu) else f_u
    label: Ultimate stress of the weaker of steel and weld metal
  f_yw:
    is: yield_stress(max(default(t_flange, t_welded), t_welded))
    label: Yield stress of the thicker part
  f_wd: {is: "k_weld * weld_stress(f_uw, f_yw, weld.site)", label: Limit of stress in the weld}
  t_t: {is: throat_ratio * weld.size, label: Throat of the flange's weld}
  beta_lw: {is: "long_weld_factor(weld.flange_length, t_t)", label: Reduction for a long weld}
  R_w: {is: t_t * weld.flange_length * f_wd * beta_lw, label: Resistance of one flange's weld}
  s_web: {is: "default(weld.web_size, weld.size)", label: Leg of the web's weld}

rules:
  weld.strength:
    title: Strength of a flange's weld
    source: &fillet {topic: stress in fillet welds, evidence: secondary}
    when: flange_is_welded and flange_is_loaded
    steps:
      F_w: {is: sqrt(F_edge^2 + F_y^2) if F_y > 0 else F_edge, label: Force on one flange's weld}
    check: F_w <= R_w
    at: weld.size
    help: Use a larger or longer weld, or a butt weld.
    examples:
      - {name: 500 mm of 8 mm shop fillet carries 250 kN at 189.4 MPa, codes: is800_2007,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: false, f_u: 410 MPa, F_edge: 250 kN},
         status: pass, demand: 250.0 kN, capacity: 530.2 kN}
      - {name: It does not carry 600 kN, codes: is800_2007,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: false, f_u: 410 MPa, F_edge: 600 kN},
         status: fail, demand: 600.0 kN, capacity: 530.2 kN}
      - {name: 530.2 kN is exactly at the limit, codes: is800_2007,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: false, f_u: 410 MPa, F_edge: 530.2384872 kN},
         status: pass, demand: 530.2 kN, capacity: 530.2 kN}
      - {name: "A site weld has 157.8 MPa, whatever stronger electrode is used", codes: is800_2007,
         given: {flange_is_welded: true, F_y: 0, weld.size: 8, weld.flange_length: 500,
                 weld.site: true, F_edge: 200 kN, f_u: 410 MPa, weld.electrode_fu: 490 MPa},
         status: pass, demand: 200.0 kN, capacity: 441.9 kN}

  weld.shear:
    title: Strength of the web's weld
    source: *fillet
    when: web_is_welded and V > 0
    steps:
      t_tw: {is: throat_ratio * s_web, label: Throat of the web's weld}
      R:
        is: t_tw * weld.web_length * f_wd * long_weld_factor(weld.web_length, t_tw)
        label: Resistance of the web's weld
    check: V <= R
    at: weld.web_length
    help: Use a larger or longer weld on the web.
    examples:
      - {name: 500 mm of 6 mm fillet at 100 MPa carries 150 kN of shear,
         given: {web_is_welded: true, weld.size: 8, weld.web_size: 6, weld.web_length: 500,
                 f_wd: 100 MPa, V: 150 kN},
         status: pass, demand: 150.0 kN, capacity: 210.0 kN}
      - {name: It does not carry 250 kN,
         given: {web_is_welded: true, weld.size: 8, weld.web_size: 6, weld.web_length: 500,
                 f_wd: 100 MPa, V: 250 kN},
         status: fail, demand: 250.0 kN, capacity: 210.0 kN}
      - {name: 210 kN is exactly at the limit,
         given: {web_is_welded: true, weld.size: 8, weld.web_size: 6, weld.web_length: 500,
                 f_wd: 100 MPa, V: 210 kN},
         status: pass, demand: 210.0 kN, capacity: 210.0 kN}
      - {name: With no shear it does not apply,
         given: {web_is_welded: true, V: 0}, status: not_applicable}

  weld.butt:
    title: A full-penetration butt weld carries the column's forces
    source: {topic: butt welds, basis: practice, evidence: secondary}
    when: butt_welded and carries_force
    require: true
    notes: [{say: "It is taken to be as strong as the column, which is not itself checked."}]
    at: weld
    help: Give the weld full penetration, with weld metal as strong as the steel.
    examples:
      - {name: A butt weld carries whatever the column can,
         given: {weld: given, weld.type: butt, P: 1000 kN, M: 0, M_y: 0, M_t: 0, H: 0},
         status: pass}
      - {name: With no load given it is unchecked,
         given: {weld: given, weld.type: butt}, status: unchecked}

  weld.min-size:
    title: Least size of a flange's weld
    source: &sizes {topic: sizes of fillet welds, basis: practice, evidence: secondary}
    when: given(weld) and flange_is_welded
    check: weld.size >= least_weld(t_flange, t_welded)
    at: weld.size
    help: Use a larger weld.
    examples:
      - {name: An 8 mm fillet on a 25 mm plate passes,
         given: {weld: given, flange_is_welded: true, t_flange: 12, t_welded: 25, weld.size: 8},
         status: pass, demand: 6.000 mm, capacity: 8.000 mm}
      - {name: A 5 mm one would cool too fast,
         given: {weld: given, flange_is_welded: true, t_flange: 12, t_welded: 25, weld.size: 5},
         status: fail, demand: 6.000 mm, capacity: 5.000 mm}
      - {name: 6 mm is exactly the least,
         given: {weld: given, flange_is_welded: true, t_flange: 12, t_welded: 25, weld.size: 6},
         status: pass, demand: 6.000 mm, capacity: 6.000 mm}

  weld.web-min-size:
    title: Least size of the web's weld
    source: *sizes
    when: given(weld.web_length)
    check: s_web >= least_weld(t_web, t_web_welded)
    at: weld.web_size
    help: Use a larger weld on the web.
    examples:
      - {name: An 8 mm fillet from web to a 25 mm plate passes,
         given: {weld.web_length: 400, t_web: 8, t_web_welded: 25, weld.web_size: 8},
         status: pass, demand: 6.000 mm, capacity: 8.000 mm}
      - {name: A 5 mm one fails,
         given: {weld.web_length: 400, t_web: 8, t_web_welded: 25, weld.web_size: 5},
         status: fail, demand: 6.000 mm, capacity: 5.000 mm}
      - {name: 6 mm is exactly the least,
         given: {weld.web_length: 400, t_web: 8, t_web_welded: 25, weld.web_size: 6},
         status: pass, demand: 6.000 mm, capacity: 6.000 mm}

  weld.max-size:
    title: Greatest size of a weld along an edge
    elements: [gusseted_base, column_splice]
    source: *sizes
    when: given(weld) and flange_is_welded
    check: weld.size <= t_lapped - lapped_edge_margin
    at: weld.size
    help: Use a smaller, longer weld, or a thicker plate.
    examples:
      - {name: An 8 mm fillet along a 10 mm edge passes,
         given: {weld: given, flange_is_welded: true, t_lapped: 10, weld.size: 8},
         status: pass, demand: 8.000 mm, capacity: 8.500 mm}
      - {name: A 10 mm one would melt the corner,
         given: {weld: given, flange_is_welded: true, t_lapped: 10, weld.size: 10},
         status: fail, demand: 10.00 mm, capacity: 8.500 mm}
      - {name: 8.5 mm is exactly the most,
         given: {weld: given, flange_is_welded: true, t_lapped: 10, weld.size: 8.5},
         status: pass, demand: 8.500 mm, capacity: 8.500 mm}

  weld.web-max-size:
    title: Greatest size of a weld along a web plate
    elements: column_splice
    source: *sizes
    when: given(weld.web_length)
    check: s_web <= web_plates.thickness - lapped_edge_margin
    at: weld.web_size
    help: Use a smaller, longer weld, or thicker web plates.
    examples:
      - {name: A 6 mm fillet along an 8 mm web plate passes,
         given: {weld.web_length: 400, web_plates.thickness: 8, weld.web_size: 6},
         status: pass, demand: 6.000 mm, capacity: 6.500 mm}
      - {name: An 8 mm one fails,
         given: {weld.web_length: 400, web_plates.thickness: 8, weld.web_size: 8},
         status: fail, demand: 8.000 mm, capacity: 6.500 mm}
      - {name: 6.5 mm is exactly the most,
         given: {weld.web_length: 400, web_plates.thickness: 8, weld.web_size: 6.5},
         status: pass, demand: 6.500 mm, capacity: 6.500 mm}
