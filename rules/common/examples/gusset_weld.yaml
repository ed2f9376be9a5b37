# Examples for the weld from a gusset to the plate.

rules:
  gusset.plate-weld:
    examples:
      - {name: 750 mm of 10 mm fillet carries an unmachined end,
         given: {gusset.weld: given, gusset.weld.type: fillet, gusset.weld.size: 10, stable: true,
                 machined: false, F_edge: 400 kN, F_wc: 100 kN, anchors_pull: false, H: 0, M_t: 0,
                 z: 400, B: 500, B_c: 250, f_wd: 100 MPa},
         status: pass, demand: 400.0 kN, capacity: 525.0 kN}
      - {name: Shear and torsion add as a vector,
         given: {gusset.weld: given, gusset.weld.type: fillet, gusset.weld.size: 10, stable: true,
                 machined: false, F_edge: 480 kN, F_wc: 100 kN, anchors_pull: false, H: 520 kN,
                 M_t: 40 kNm, z: 400, B: 500, B_c: 250, f_wd: 100 MPa},
         status: fail, demand: 600.0 kN, capacity: 525.0 kN}
      - {name: Exactly at the limit,
         given: {gusset.weld: given, gusset.weld.type: fillet, gusset.weld.size: 10, stable: true,
                 machined: false, F_edge: 525 kN, F_wc: 100 kN, anchors_pull: false, H: 0, M_t: 0,
                 z: 400, B: 500, B_c: 250, f_wd: 100 MPa},
         status: pass, demand: 525.0 kN, capacity: 525.0 kN}
      - {name: A machined end gives it only tension,
         given: {gusset.weld: given, gusset.weld.type: fillet, gusset.weld.size: 10, stable: true,
                 machined: true, F_edge: 400 kN, F_wc: 100 kN, anchors_pull: false, H: 0, M_t: 0,
                 z: 400, B: 500, B_c: 250, f_wd: 100 MPa},
         status: pass, demand: 100.0 kN, capacity: 525.0 kN}
      - {name: Or the pull of half the anchors,
         given: {gusset.weld: given, gusset.weld.type: fillet, gusset.weld.size: 10, stable: true,
                 machined: true, F_edge: 400 kN, F_wc: 100 kN, anchors_pull: true, H: 0, M_t: 0,
                 z: 400, B: 500, B_c: 250, f_wd: 100 MPa, T: 80 kN, anchors.count: 4},
         status: pass, demand: 160.0 kN, capacity: 525.0 kN}
      - {name: The weaker of steel and weld metal counts, codes: [is800_2007],
         given: {gusset.weld: given, gusset.weld.type: fillet, gusset.weld.size: 10, stable: true,
                 machined: false, F_edge: 400 kN, F_wc: 100 kN, anchors_pull: false, H: 0, M_t: 0,
                 z: 400, B: 500, B_c: 250, gusset.weld.site: false, steel.grade: E350, t: 25,
                 t_g: 16, lateral: false, gusset.weld.electrode_fu: 410 MPa},
         status: pass, demand: 400.0 kN, capacity: 994.2 kN}
      - {name: The thicker part sets the yield stress, codes: [is800_2007_wsm],
         given: {gusset.weld: given, gusset.weld.type: fillet, gusset.weld.size: 10, stable: true,
                 machined: false, F_edge: 400 kN, F_wc: 100 kN, anchors_pull: false, H: 0, M_t: 0,
                 z: 400, B: 500, B_c: 250, gusset.weld.site: false, steel.grade: E350, t: 25,
                 t_g: 16, lateral: false},
         status: pass, demand: 400.0 kN, capacity: 693.0 kN}
      - {name: A butt weld is not a fillet,
         given: {gusset.weld: given, gusset.weld.type: butt, gusset.weld.size: 10, stable: true,
                 machined: false, F_edge: 400 kN, F_wc: 100 kN, anchors_pull: false, H: 0, M_t: 0,
                 z: 400, B: 500, B_c: 250, f_wd: 100 MPa},
         status: not_applicable}
      - {name: A gusset with no angle needs its weld where the end is not machined,
         given: {stable: true, machined: false, anchors_pull: false},
         status: unchecked}
      - {name: And where an anchor pulls,
         given: {stable: true, machined: true, anchors_pull: true},
         status: unchecked}
      - {name: A gusset with an angle has no weld,
         given: {stable: true, machined: false, anchors_pull: false, gusset.angle: given},
         status: not_applicable}
      - {name: A machined end in compression needs none,
         given: {stable: true, machined: true, F_edge: 400 kN, F_wc: 100 kN,
                 anchors_pull: false, H: 0, M_t: 0, z: 400, B: 500, B_c: 250, f_wd: 100 MPa},
         status: not_applicable}
      - {name: Nor where the base overturns,
         given: {gusset.weld: given, gusset.weld.type: fillet, gusset.weld.size: 10, stable: false,
                 machined: false, F_edge: 400 kN, F_wc: 100 kN, anchors_pull: false, H: 0, M_t: 0,
                 z: 400, B: 500, B_c: 250, f_wd: 100 MPa},
         status: not_applicable}

  gusset.plate-joint:
    examples:
      - {name: A fillet that is given is checked instead,
         given: {anchors_pull: true, gusset.weld: given, gusset.weld.type: fillet},
         status: not_applicable}
