# Examples for the joint between a footing and its column.

rules:
  footing.load-transfer:
    examples:
      - {name: "The pad's concrete counts twice, and needs no dowels",
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, f_ck_pad: 20 MPa,
                 footing.column.concrete: 50 MPa, P_stem: 3000 kN},
         status: pass, demand: 3000 kN, capacity: 4320 kN}
      - {name: "The column's own concrete may be the weaker, and exactly at the limit",
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, f_ck_pad: 20 MPa,
                 footing.column.concrete: 25 MPa, P_stem: 2700 kN},
         status: pass, demand: 2700 kN, capacity: 2700 kN}
      - {name: A short pad gives less,
         given: {L_pad: 900, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, f_ck_pad: 20 MPa,
                 footing.column.concrete: 50 MPa, P_stem: 3000 kN},
         status: pass, demand: 3000 kN, capacity: 3240 kN}
      - {name: A thin pad spreads the load less,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 200, a_stem: 1200, b_stem: 400, f_ck_pad: 20 MPa,
                 footing.column.concrete: 50 MPa, P_stem: 3000 kN},
         status: pass, demand: 3000 kN, capacity: 7200 kN}
      - {name: A load that needs unstated dowels is unchecked,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, f_ck_pad: 20 MPa,
                 footing.column.concrete: 50 MPa, P_stem: 4500 kN},
         status: unchecked}
      - {name: Large dowels are limited by their bond,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, f_ck_pad: 20 MPa,
                 footing.column.concrete: 50 MPa, P_stem: 3000 kN, c_pad: 50, phi_along: 16,
                 phi_across: 12, footing.dowels.rebar: Fe415, footing.dowels.next_diameter: 0,
                 A_dowels: 4000 mm2, phi_dowel: 25},
         status: pass, demand: 3000 kN, capacity: 4968 kN}
      - {name: Small ones are limited by their strength,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, f_ck_pad: 20 MPa,
                 footing.column.concrete: 50 MPa, P_stem: 6000 kN, c_pad: 50, phi_along: 16,
                 phi_across: 12, footing.dowels.rebar: Fe415, footing.dowels.next_diameter: 12,
                 A_dowels: 5000 mm2, phi_dowel: 25, footing.dowels.largest_area: 2000 mm2},
         status: fail, demand: 6000 kN, capacity: 5578 kN}
      - {name: Dowels given as none add nothing,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, f_ck_pad: 20 MPa,
                 footing.column.concrete: 50 MPa, P_stem: 4500 kN, c_pad: 50, phi_along: 16,
                 phi_across: 12, footing.dowels.rebar: Fe415, footing.dowels.next_diameter: 0,
                 A_dowels: 0, phi_dowel: 0},
         status: fail, demand: 4500 kN, capacity: 4320 kN}
      - {name: Under uplift it does not apply,
         given: {L_pad: 3000, B_pad: 2000, D_pad: 500, a_stem: 600, b_stem: 400, f_ck_pad: 20 MPa,
                 footing.column.concrete: 50 MPa, P_stem: -10 kN},
         status: not_applicable}

  footing.dowels:
    examples:
      - {name: Eight bars of 1600 mm² in all are enough,
         given: {a_stem: 600, b_stem: 400, footing.dowels.count: 8, A_dowels: 1600 mm2},
         status: pass, demand: 1200 mm2, capacity: 1600 mm2}
      - {name: Three large bars are too few,
         given: {a_stem: 600, b_stem: 400, footing.dowels.count: 3, A_dowels: 2400 mm2},
         status: fail, demand: 3200 mm2, capacity: 2400 mm2}
      - {name: Half a per cent is exactly at the limit,
         given: {a_stem: 600, b_stem: 400, footing.dowels.count: 6, A_dowels: 1200 mm2},
         status: pass, demand: 1200 mm2, capacity: 1200 mm2}
      - {name: Dowels given as none fail,
         given: {a_stem: 600, b_stem: 400, footing.dowels.count: 0, A_dowels: 0 mm2},
         status: fail, demand: 1200 mm2, capacity: 0}
      - {name: Dowels that are not given are unchecked,
         given: {a_stem: 600, b_stem: 400},
         status: unchecked}

  footing.dowel-tension:
    elements: [rc_footing]
    examples:
      - {name: Compression relieves the pull of a moment,
         given: {a_stem: 600, b_stem: 400, A_dowels: 1000 mm2, footing.dowels.rebar: Fe500,
                 M_x_joint: 120 kNm, M_y_joint: 20 kNm, P_stem: 100 kN},
         status: pass, demand: 300.0 kN, capacity: 435.0 kN}
      - {name: The worse of the two moments counts,
         given: {a_stem: 600, b_stem: 400, A_dowels: 1000 mm2, footing.dowels.rebar: Fe500,
                 M_x_joint: 120 kNm, M_y_joint: 120 kNm, P_stem: 100 kN},
         status: fail, demand: 500.0 kN, capacity: 435.0 kN}
      - {name: With 35 kN of uplift it is exactly at the limit,
         given: {a_stem: 600, b_stem: 400, A_dowels: 1000 mm2, footing.dowels.rebar: Fe500,
                 M_x_joint: 120 kNm, M_y_joint: 20 kNm, P_stem: -35 kN},
         status: pass, demand: 435.0 kN, capacity: 435.0 kN}
      - {name: Under enough compression it does not apply,
         given: {a_stem: 600, b_stem: 400, A_dowels: 1000 mm2, footing.dowels.rebar: Fe500,
                 M_x_joint: 120 kNm, M_y_joint: 20 kNm, P_stem: 400 kN},
         status: not_applicable}

  footing.dowel-anchorage:
    examples:
      - {name: A bend and a leg add to the straight length,
         given: {a_stem: 600, b_stem: 400, M_x_joint: 60 kNm, M_y_joint: 20 kNm, P_stem: 890 kN,
                 A_dowels: 1600 mm2, phi_dowel: 16, f_ck_pad: 25 MPa, footing.dowels.rebar: Fe500,
                 e_dowel: 400, footing.dowel_leg: 300},
         status: pass, demand: 776.8 mm, capacity: 828.0 mm}
      - {name: With no leg there is no bend,
         given: {a_stem: 600, b_stem: 400, M_x_joint: 60 kNm, M_y_joint: 20 kNm, P_stem: 890 kN,
                 A_dowels: 1600 mm2, phi_dowel: 16, f_ck_pad: 25 MPa, footing.dowels.rebar: Fe500,
                 e_dowel: 400, footing.dowel_leg: 0},
         status: fail, demand: 776.8 mm, capacity: 400.0 mm}
      - {name: A leg that is needed and not stated is unchecked,
         given: {a_stem: 600, b_stem: 400, M_x_joint: 60 kNm, M_y_joint: 20 kNm, P_stem: 890 kN,
                 A_dowels: 1600 mm2, phi_dowel: 16, f_ck_pad: 25 MPa, footing.dowels.rebar: Fe500,
                 e_dowel: 400},
         status: unchecked}
      - {name: A straight length exactly at the limit needs no leg,
         given: {a_stem: 600, b_stem: 400, M_x_joint: 60 kNm, M_y_joint: 20 kNm, P_stem: 890 kN,
                 A_dowels: 1600 mm2, phi_dowel: 16, f_ck_pad: 25 MPa, footing.dowels.rebar: Fe500,
                 e_dowel: 776.78571429},
         status: pass, demand: 776.8 mm, capacity: 776.8 mm}
      - {name: A stated leg counts even where it is not needed,
         given: {a_stem: 600, b_stem: 400, M_x_joint: 60 kNm, M_y_joint: 20 kNm, P_stem: 890 kN,
                 A_dowels: 1600 mm2, phi_dowel: 16, f_ck_pad: 25 MPa, footing.dowels.rebar: Fe500,
                 e_dowel: 800, footing.dowel_leg: 100},
         status: pass, demand: 776.8 mm, capacity: 1028 mm}
      - {name: A joint in tension with no dowels fails,
         given: {a_stem: 600, b_stem: 400, M_x_joint: 60 kNm, M_y_joint: 20 kNm, P_stem: 890 kN,
                 A_dowels: 0, phi_dowel: 0, f_ck_pad: 25 MPa, footing.dowels.rebar: Fe500,
                 e_dowel: 400},
         status: fail}
      - {name: A joint that is all in compression needs none,
         given: {a_stem: 600, b_stem: 400, M_x_joint: 60 kNm, M_y_joint: 20 kNm, P_stem: 900 kN,
                 A_dowels: 1600 mm2, phi_dowel: 16, f_ck_pad: 25 MPa, footing.dowels.rebar: Fe500,
                 e_dowel: 400},
         status: not_applicable}
      - {name: Bars that are judged at their stress are left out, element: slab_base,
         given: {joint_opens: true, a_stem: 600, b_stem: 350, h_stem: 2000, L_dd: 1000, L_a: 800,
                 footing.dowels.stated: false, load.includes_earthquake: false,
                 load.contents_unstated: false, load.converted: false},
         status: not_applicable}

  footing.dowel-continuity:
    elements: [slab_base]
    examples:
      - {name: Dowels as strong as the pedestal's bars carry what they do,
         given: {joint_opens: true, A_dowels: 2000 mm2, footing.dowels.rebar: Fe500,
                 footing.column.bars: 2400 mm2, pedestal.rebar: Fe415, footing.dowels.stated: true},
         status: pass}
      - {name: Weaker ones are unchecked,
         given: {joint_opens: true, A_dowels: 2000 mm2, footing.dowels.rebar: Fe500,
                 footing.column.bars: 2400 mm2, pedestal.rebar: Fe500, footing.dowels.stated: true},
         status: unchecked}
      - {name: A joint that is all in compression needs none,
         given: {joint_opens: false, A_dowels: 2000 mm2, footing.dowels.rebar: Fe500,
                 footing.column.bars: 2400 mm2, pedestal.rebar: Fe415, footing.dowels.stated: true},
         status: not_applicable}
      - {name: The pedestal's own bars need no such check,
         given: {joint_opens: true, A_dowels: 2000 mm2, footing.dowels.rebar: Fe500,
                 footing.column.bars: 2400 mm2, pedestal.rebar: Fe415,
                 footing.dowels.stated: false},
         status: not_applicable}

  footing.dowel-stress:
    elements: [slab_base]
    examples:
      # 50 MPa from the uplift, 32/(0.4 × 800) = 100 from one moment, and 50 from the other.
      - {name: Bars that are anchored for their stress are a warning,
         given: {footing: given, joint_opens: true, a_stem: 600, b_stem: 350, h_stem: 2000,
                 L_dd: 1000, L_a: 800, footing.dowels.stated: false,
                 load.includes_earthquake: false, load.contents_unstated: false,
                 load.converted: false, f_yd_dowel: 435 MPa, A_1_col: 300 mm2, A_2_col: 200 mm2,
                 n_b_col: 3, n_D_col: 4, A_sc_col: 2400 mm2, d_1_col: 50, P_stem: -120 kN,
                 M_x_joint: 32 kNm, M_y_joint: 10 kNm},
         status: warning, demand: 200.0 MPa, capacity: 348.0 MPa}
      - {name: Compression is given no credit,
         given: {footing: given, joint_opens: true, a_stem: 600, b_stem: 350, h_stem: 2000,
                 L_dd: 1000, L_a: 800, footing.dowels.stated: false,
                 load.includes_earthquake: false, load.contents_unstated: false,
                 load.converted: false, f_yd_dowel: 435 MPa, A_1_col: 300 mm2, A_2_col: 200 mm2,
                 n_b_col: 3, n_D_col: 4, A_sc_col: 2400 mm2, d_1_col: 50, P_stem: 500 kN,
                 M_x_joint: 96 kNm, M_y_joint: 10 kNm},
         status: fail, demand: 350.0 MPa, capacity: 348.0 MPa}
      - {name: Half of the length is the least that counts,
         given: {footing: given, joint_opens: true, a_stem: 600, b_stem: 350, h_stem: 2000,
                 L_dd: 1000, L_a: 500, footing.dowels.stated: false,
                 load.includes_earthquake: false, load.contents_unstated: false,
                 load.converted: false, f_yd_dowel: 435 MPa, A_1_col: 300 mm2, A_2_col: 200 mm2,
                 n_b_col: 3, n_D_col: 4, A_sc_col: 2400 mm2, d_1_col: 50, P_stem: -162 kN,
                 M_x_joint: 32 kNm, M_y_joint: 10 kNm},
         status: warning, demand: 217.5 MPa, capacity: 217.5 MPa}
      - {name: Less is left to the rule for full anchorage,
         given: {footing: given, joint_opens: true, a_stem: 600, b_stem: 350, h_stem: 2000,
                 L_dd: 1000, L_a: 490, footing.dowels.stated: false,
                 load.includes_earthquake: false, load.contents_unstated: false,
                 load.converted: false},
         status: not_applicable}
      - {name: So are bars that are fully anchored,
         given: {footing: given, joint_opens: true, a_stem: 600, b_stem: 350, h_stem: 2000,
                 L_dd: 1000, L_a: 1000, footing.dowels.stated: false,
                 load.includes_earthquake: false, load.contents_unstated: false,
                 load.converted: false},
         status: not_applicable}
      - {name: And those whose leg is not stated,
         given: {footing: given, joint_opens: true, a_stem: 600, b_stem: 350, h_stem: 2000,
                 L_dd: 1000, footing.dowels.stated: false, load.includes_earthquake: false,
                 load.contents_unstated: false, load.converted: false},
         status: not_applicable}
      - {name: And those whose size is not stated,
         given: {footing: given, joint_opens: true, a_stem: 600, b_stem: 350, h_stem: 2000,
                 L_a: 800, footing.dowels.stated: false, load.includes_earthquake: false,
                 load.contents_unstated: false, load.converted: false},
         status: not_applicable}
      - {name: And separate dowels,
         given: {footing: given, joint_opens: true, a_stem: 600, b_stem: 350, h_stem: 2000,
                 L_dd: 1000, L_a: 800, footing.dowels.stated: true, load.includes_earthquake: false,
                 load.contents_unstated: false, load.converted: false},
         status: not_applicable}
      - {name: And bars under an earthquake,
         given: {footing: given, joint_opens: true, a_stem: 600, b_stem: 350, h_stem: 2000,
                 L_dd: 1000, L_a: 800, footing.dowels.stated: false, load.includes_earthquake: true,
                 load.contents_unstated: false, load.converted: false},
         status: not_applicable}
      - {name: And under a load that may hold one,
         given: {footing: given, joint_opens: true, a_stem: 600, b_stem: 350, h_stem: 2000,
                 L_dd: 1000, L_a: 800, footing.dowels.stated: false,
                 load.includes_earthquake: false, load.contents_unstated: true,
                 load.converted: false},
         status: not_applicable}
      - {name: And under a converted load,
         given: {footing: given, joint_opens: true, a_stem: 600, b_stem: 350, h_stem: 2000,
                 L_dd: 1000, L_a: 800, footing.dowels.stated: false,
                 load.includes_earthquake: false, load.contents_unstated: false,
                 load.converted: true},
         status: not_applicable}
      - {name: And those of a slender pedestal,
         given: {footing: given, joint_opens: true, a_stem: 600, b_stem: 350, h_stem: 2100,
                 L_dd: 1000, L_a: 800, footing.dowels.stated: false,
                 load.includes_earthquake: false, load.contents_unstated: false,
                 load.converted: false},
         status: not_applicable}
      - {name: A joint in compression needs none,
         given: {footing: given, joint_opens: false, a_stem: 600, b_stem: 350, h_stem: 2000,
                 L_dd: 1000, L_a: 800, footing.dowels.stated: false,
                 load.includes_earthquake: false, load.contents_unstated: false,
                 load.converted: false},
         status: not_applicable}
      - {name: Nor does a base with no footing,
         given: {joint_opens: true, a_stem: 600, b_stem: 350, h_stem: 2000, L_dd: 1000, L_a: 800,
                 footing.dowels.stated: false, load.includes_earthquake: false,
                 load.contents_unstated: false, load.converted: false},
         status: not_applicable}
