# Examples for each branch of the column's section, its class and its length. Limits are those of 1984.

rules:
  column.strength:
    examples:
      - {name: Two I sections each lose their web past 42 thicknesses, codes: is800_1984,
         given: {column_is_checked: true, k_steel: 1, M: 0, M_y: 0, M_dv: 100 kNm, f_ycol: 250 MPa,
                 stanchion.shape: twin_i, stanchion.rolled: true, stanchion.area: 5000, B_col: 400,
                 t_fcol: 10, P: 600, d_col: 500, t_wcol: 10},
         finds: {n_web: 2, A_eff: 8400, wall_ratio: 10, n_col: 0.47619},
         status: pass}
      - {name: They lose nothing of a stout web, codes: is800_1984,
         given: {column_is_checked: true, k_steel: 1, M: 0, M_y: 0, M_dv: 100 kNm, f_ycol: 250 MPa,
                 stanchion.shape: twin_i, stanchion.rolled: true, stanchion.area: 5000, B_col: 400,
                 t_fcol: 10, P: 600, d_col: 300, t_wcol: 10},
         finds: {A_eff: 10000},
         status: pass}
      - {name: They lose all of a thin web, codes: is800_1984,
         given: {column_is_checked: true, k_steel: 1, M: 0, M_y: 0, M_dv: 100 kNm, f_ycol: 250 MPa,
                 stanchion.shape: twin_i, stanchion.rolled: true, stanchion.area: 5000, B_col: 400,
                 t_fcol: 10, P: 600, d_col: 350, t_wcol: 5},
         finds: {A_eff: 6500},
         status: pass}
      - {name: Their minor axis is not covered, codes: is800_1984,
         given: {column_is_checked: true, k_steel: 1, M: 0, M_y: 1, M_dv: 100 kNm, f_ycol: 250 MPa,
                 stanchion.shape: twin_i, stanchion.rolled: true, stanchion.area: 5000, B_col: 400,
                 t_fcol: 10, P: 600, d_col: 300, t_wcol: 10, stanchion.minor_inertia: 20000000},
         status: unchecked}
      - {name: Four equal angles are classed by both legs, codes: is800_1984,
         given: {column_is_checked: true, k_steel: 1, M: 0, M_y: 0, M_dv: 100 kNm, f_ycol: 250 MPa,
                 stanchion.shape: angles, stanchion.rolled: false, stanchion.area: 1500, t_fcol: 10,
                 P: 450, B_col: 200, stanchion.leg: 100},
         finds: {A_eff: 6000, wall_ratio: 12.56, semi_compact_limit: 15.7, is_paired: true},
         status: pass}
      - {name: Unequal angles are classed by the longer leg, codes: is800_1984,
         given: {column_is_checked: true, k_steel: 1, M: 0, M_y: 0, M_dv: 100 kNm, f_ycol: 250 MPa,
                 stanchion.shape: angles, stanchion.rolled: false, stanchion.area: 1500, t_fcol: 10,
                 P: 450, B_col: 300, stanchion.leg: 75},
         finds: {wall_ratio: 15},
         status: pass}
      - {name: "A box keeps its whole area, and its webs in bending", codes: is800_1984,
         given: {column_is_checked: true, k_steel: 1, M: 0, M_y: 0, M_dv: 100 kNm, f_ycol: 250 MPa,
                 stanchion.shape: box, stanchion.rolled: false, B_col: 300, t_fcol: 10, t_wcol: 5,
                 d_col: 400, walls_are_slender: false, P: 750},
         finds: {wall_ratio: 80, A_eff: 10000, web_is_left_out: false},
         status: pass}
      - {name: The flange of a box may be its worse wall, codes: is800_1984,
         given: {column_is_checked: true, k_steel: 1, M: 0, M_y: 0, M_dv: 100 kNm, f_ycol: 250 MPa,
                 stanchion.shape: box, stanchion.rolled: false, B_col: 400, t_fcol: 10, t_wcol: 20,
                 d_col: 300, P: 750},
         finds: {wall_ratio: 36},
         status: pass}
      - {name: A rolled outstand is half of the flange, codes: is800_1984,
         given: {column_is_checked: true, k_steel: 1, M: 0, M_y: 0, M_dv: 100 kNm, f_ycol: 250 MPa,
                 stanchion.shape: i, stanchion.rolled: true, B_col: 200, t_fcol: 10, t_wcol: 10,
                 d_col: 300, stanchion.area: 7000, P: 525},
         finds: {wall_ratio: 10},
         status: pass}
      - {name: A welded outstand leaves out the web, codes: is800_1984,
         given: {column_is_checked: true, k_steel: 1, M: 0, M_y: 0, M_dv: 100 kNm, f_ycol: 250 MPa,
                 stanchion.shape: i, stanchion.rolled: false, t_fcol: 20, t_wcol: 10, B_col: 200,
                 d_col: 300, P: 825},
         finds: {wall_ratio: 4.75, is_listed: false, A_col: 11000},
         status: pass}
      - {name: A rolled section with no area is not taken as rectangles, codes: is800_1984,
         given: {column_is_checked: true, k_steel: 1, M: 0, M_y: 0, M_dv: 100 kNm, f_ycol: 250 MPa,
                 stanchion.shape: i, stanchion.rolled: true, t_fcol: 20, t_wcol: 10, B_col: 200,
                 d_col: 300, P: 825},
         status: unchecked}
      - {name: A slender flange is not judged, codes: is800_1984,
         given: {column_is_checked: true, k_steel: 1, M: 0, M_y: 0, M_dv: 100 kNm, f_ycol: 250 MPa,
                 stanchion.shape: i, stanchion.rolled: false, t_fcol: 6, t_wcol: 10, B_col: 200,
                 d_col: 300, P: 100},
         status: unchecked}
      # At half of the limit of stress, a web is slender past 126 / 2 = 63 thicknesses.
      - {name: A web of 64 thicknesses is left out of bending, codes: is800_1984,
         given: {column_is_checked: true, k_steel: 1, M: 0, M_y: 0, M_dv: 100 kNm, f_ycol: 250 MPa,
                 stanchion.shape: i, stanchion.rolled: false, t_fcol: 20, t_wcol: 10, B_col: 200,
                 d_col: 640, P: 1080},
         finds: {r_2col: 0.5, web_is_left_out: true},
         status: pass}
      - {name: One of 62.5 is not, codes: is800_1984,
         given: {column_is_checked: true, k_steel: 1, M: 0, M_y: 0, M_dv: 100 kNm, f_ycol: 250 MPa,
                 stanchion.shape: i, stanchion.rolled: false, t_fcol: 20, t_wcol: 10, B_col: 200,
                 d_col: 625, P: 1068.75},
         finds: {r_2col: 0.5, web_is_left_out: false},
         status: pass}
      - {name: One of 43 is left out under any stress, codes: is800_1984,
         given: {column_is_checked: true, k_steel: 1, M: 0, M_y: 0, M_dv: 100 kNm, f_ycol: 250 MPa,
                 stanchion.shape: i, stanchion.rolled: false, t_fcol: 20, t_wcol: 10, B_col: 200,
                 d_col: 430, P: 2214},
         finds: {web_is_left_out: true},
         status: fail}
      - {name: A flange plate may be the thickest part, codes: is800_1984,
         given: {column_is_checked: true, k_steel: 1, M: 0, M_y: 0, M_dv: 100 kNm, f_ycol: 250 MPa,
                 stanchion.shape: i, stanchion.rolled: false, t_fcol: 20, t_wcol: 10, B_col: 200,
                 d_col: 300, P: 825, t_pcol: 45, b_pcol: 200},
         finds: {t_maxcol: 45},
         status: pass}
      - {name: The increase for wind divides the force, codes: is800_1984,
         given: {column_is_checked: true, k_steel: 1.1, M: 0, M_y: 0, M_dv: 100 kNm,
                 f_ycol: 250 MPa, stanchion.shape: i, stanchion.rolled: false, t_fcol: 20,
                 t_wcol: 10, B_col: 200, d_col: 300, P: 907.5},
         status: pass, utilisation: "0.5000"}
      - {name: A bare outline has no strength to check, codes: is800_1984,
         given: {load.stability: false},
         status: not_applicable}
      - {name: Nor has a load that is only for stability, codes: is800_1984,
         given: {stanchion.web_thickness: 10, load.stability: true},
         status: not_applicable}
      - {name: A column may have a steel of its own, codes: is800_1984, element: column_splice,
         given: {column_is_checked: true, u_section: 0.5, t_maxcol: 10, steel_varies: true,
                 steel.fy: 250 MPa, column_steel.fy: 300 MPa, upper_steel.fy: 350 MPa,
                 stanchion.is_upper: false},
         finds: {f_ycol: 300},
         status: pass}
      - {name: So may the upper column, codes: is800_1984, element: column_splice,
         given: {column_is_checked: true, u_section: 0.5, t_maxcol: 10, steel_varies: true,
                 steel.fy: 250 MPa, column_steel.fy: 300 MPa, upper_steel.fy: 350 MPa,
                 stanchion.is_upper: true},
         finds: {f_ycol: 350},
         status: pass}

  column.shear:
    examples:
      - {name: Two I sections have two webs, codes: is800_1984,
         given: {column_is_checked: true, k_steel: 1, f_ycol: 250 MPa, stanchion.shape: twin_i,
                 stanchion.rolled: true, D_col: 300, t_wcol: 10, d_col: 250, H: 300, V: 300,
                 V_y: 0},
         status: pass, capacity: 600.0 kN}
      - {name: Shear across them is not covered, codes: is800_1984,
         given: {column_is_checked: true, k_steel: 1, f_ycol: 250 MPa, stanchion.shape: twin_i,
                 V_dz: 600 kN, B_col: 400, t_fcol: 10, H: 10, V: 0, V_y: 10},
         status: unchecked}
      - {name: Nor is the shear of four angles, codes: is800_1984,
         given: {column_is_checked: true, k_steel: 1, f_ycol: 250 MPa, stanchion.shape: angles,
                 stanchion.rolled: true, D_col: 300, t_wcol: 10, d_col: 250, H: 300, V: 300,
                 V_y: 0},
         status: unchecked}
      - {name: "A tube has one strength for the resultant, and no thin web", codes: is800_1984,
         given: {column_is_checked: true, k_steel: 1, f_ycol: 250 MPa, stanchion.shape: round,
                 A_col: 3141.6, web_ratio: 80, H: 100, V: 60, V_y: 80, V_dy: 50 kN},
         finds: {A_vy: 2000, V_dz: 200, across: false},
         status: pass}
      - {name: A web of 102 thicknesses buckles elastically, codes: is800_1984,
         given: {column_is_checked: true, k_steel: 1, f_ycol: 250 MPa, stanchion.shape: i,
                 web_ratio: 102, A_vz: 1000, H: 30, V: 30, V_y: 0},
         finds: {lambda_wcol: 1.2461, tau_bcol: 92.952},
         status: pass}
      - {name: With no shear it does not apply, codes: is800_1984,
         given: {column_is_checked: true, H: 0},
         status: not_applicable}
      - {name: Nor to a column that is not checked, codes: is800_1984,
         given: {column_is_checked: false, H: 10},
         status: not_applicable}

  column.net-section:
    examples:
      - {name: A flange in compression has none to check, codes: is800_1984, element: column_splice,
         given: {column_is_checked: true, fasteners: given, M_zcol: 10 kNm, Z_eff: 1000000,
                 M_ycol: 0, N_col: 200 kN, A_col: 10000},
         finds: {sigma_flange: -10},
         status: not_applicable}
      - {name: Nor has a welded splice, codes: is800_1984, element: column_splice,
         given: {column_is_checked: true, sigma_flange: 10 MPa},
         status: not_applicable}
      - {name: Nor a column that is not checked, codes: is800_1984, element: column_splice,
         given: {column_is_checked: false, fasteners: given, sigma_flange: 10 MPa},
         status: not_applicable}

  column.slenderness:
    examples:
      - {name: A column in tension has no limit, codes: is800_1984,
         given: {member_is_checked: true, P: -10},
         status: not_applicable}

  column.far-end:
    examples:
      - {name: A length alone does not ask for it, codes: is800_1984,
         given: {member_is_checked: true, far_is_worse: true},
         status: not_applicable}
