# The figures are from tests/rules/plain_column.py, in kN, kN·m and mm.

rules:
  column.buckling:
    examples:
      - {name: "A box under compression and moment",
         given: {stanchion.shape: box, stanchion.rolled: false, D_col: 264, B_col: 384, t_fcol: 12,
                 stanchion.web_thickness: 16, steel.grade: E250, load.stability: false, P: 1400,
                 M: 122, M_y: 0, V: 0, V_y: 0, lateral: false, column.effective_length: given,
                 column.effective_length.both: 8910, C_m: 0.4, load.moment_far: 0,
                 load.moment_minor_far: -12.3, loads.state_moment_far: false,
                 loads.state_moment_minor_far: true},
         status: fail, utilisation: "1.317"}
      - {name: "A tube under compression and moment, at the limit",
         given: {stanchion.shape: round, stanchion.rolled: false, D_col: 167, B_col: 167, t_fcol: 8,
                 stanchion.web_thickness: 8, steel.grade: E300, load.stability: false,
                 P: 82.8221572825, M: 18.4809772449, M_y: 0, V: 0, V_y: 0, lateral: false,
                 column.effective_length: given, column.effective_length.major: 7290,
                 column.effective_length.minor: 2280, column.effective_length.torsional: 7490,
                 column.length: 3000, C_m: 0.4, load.moment_far: 0,
                 load.moment_minor_far: -14.3740934127, loads.state_moment_far: false,
                 loads.state_moment_minor_far: true},
         status: pass, utilisation: "1.000"}
      - {name: "A tube under tension, moment and minor moment",
         given: {stanchion.shape: round, stanchion.rolled: false, D_col: 152, B_col: 152, t_fcol: 5,
                 stanchion.web_thickness: 5, steel.grade: E450, load.stability: false, P: -90.1,
                 M: 11.4, M_y: 3.87, V: 0, V_y: 0, lateral: false, column.effective_length: given,
                 column.effective_length.major: 3270, column.effective_length.minor: 2170,
                 C_m: 0.85, load.moment_far: 0, load.moment_minor_far: 0,
                 loads.state_moment_far: false, loads.state_moment_minor_far: false},
         status: pass, utilisation: "0.9372"}
      - {name: The table of struts ends at 200, codes: is800_1962,
         given: {member_is_checked: true, walls_are_slender: false, P: 10, slenderness: 210,
                 u_member: 0.5, f_ycol: 250 MPa},
         finds: {sigma_acol: 27},
         status: fail}
      - {name: That does not limit a tie, codes: is800_1962,
         given: {member_is_checked: true, walls_are_slender: false, P: -10, M_zmax: 1 kNm,
                 M_ymax: 0, slenderness: 210, u_member: 0.5},
         status: pass, utilisation: "0.5000"}
      - {name: Lateral buckling of an I is not known in this edition, codes: is800_1962,
         given: {member_is_checked: true, walls_are_slender: false, P: 0, N_col: 0, Z_eff: 1000000,
                 A_col: 8000, M_zmax: 30 kNm, M_ymax: 0, is_i: true, M_dz: 100 kNm},
         status: unchecked}
  column.far-end:
    examples:
      - {name: "A box under compression, moment and shear across",
         given: {stanchion.shape: box, stanchion.rolled: false, D_col: 217, B_col: 130, t_fcol: 8,
                 stanchion.web_thickness: 10, steel.grade: E300, load.stability: false, P: 123,
                 M: 19.3, M_y: 0, V: 0, V_y: 9.09, lateral: false, stanchion.has_holes: false,
                 column.effective_length: given, column.effective_length.major: 1160,
                 column.effective_length.minor: 2820, column.length: 3000, C_m: 0.85,
                 load.moment_far: -10.4, load.moment_minor_far: 0, loads.state_moment_far: true,
                 loads.state_moment_minor_far: false},
         status: pass, utilisation: "0.9661"}
      - {name: "A box under compression, moment, minor moment and shear across, in wind, at the limit",
         given: {stanchion.shape: box, stanchion.rolled: false, D_col: 227, B_col: 151, t_fcol: 8,
                 stanchion.web_thickness: 10, steel.grade: E450, load.stability: false,
                 P: 557.070735889, M: 20.7401720131, M_y: 22.6256421961, V: 0, V_y: 19.8831401117,
                 lateral: true, stanchion.has_holes: false, column.effective_length: given,
                 column.effective_length.both: 6060, column.length: 3000, C_m: 1,
                 load.moment_far: 0, load.moment_minor_far: 0, loads.state_moment_far: false,
                 loads.state_moment_minor_far: false},
         status: pass, utilisation: "1.000"}
      - {name: "A welded I with a thin web under compression, moment and shear across, in wind",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 2774, B_col: 214, t_fcol: 16,
                 stanchion.web_thickness: 22, steel.grade: E250, load.stability: false, P: 5480,
                 M: 1960, M_y: 0, V: 0, V_y: 6.96, lateral: true, stanchion.has_holes: false,
                 column.effective_length: given, column.effective_length.major: 44870,
                 column.effective_length.minor: 660, column.effective_length.torsional: 1210,
                 column.length: 3000, C_m: 0.4, load.moment_far: -2760, load.moment_minor_far: 0,
                 loads.state_moment_far: true, loads.state_moment_minor_far: false},
         status: fail, utilisation: "6.493"}
  column.net-section:
    examples:
      - {name: "A welded I under tension, moment and minor moment, in wind",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 330, B_col: 101, t_fcol: 16,
                 stanchion.web_thickness: 6, steel.grade: E450, load.stability: false, P: -559,
                 M: 19, M_y: 2.62, V: 0, V_y: 0, lateral: true, fasteners: given, n_h: 2, d_h: 22},
         element: column_splice, status: fail, utilisation: "1.711"}
      - {name: "A welded I with a slender wall under tension and moment, at the limit",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 568, B_col: 694, t_fcol: 25,
                 stanchion.web_thickness: 8, steel.grade: E250, load.stability: false,
                 P: -1342.97058498, M: 989.156804803, M_y: 0, V: 0, V_y: 0, lateral: false,
                 fasteners: given, n_h: 2, d_h: 22},
         element: column_splice, status: pass, utilisation: "1.000"}
      - {name: "A welded I with a thin web under tension and minor moment",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 676, B_col: 680, t_fcol: 42,
                 stanchion.web_thickness: 8, steel.grade: E250, load.stability: false, P: -306,
                 M: 0, M_y: 134, V: 0, V_y: 0, lateral: false, fasteners: given, n_h: 2, d_h: 22},
         element: column_splice, status: pass, utilisation: "0.1828"}
  column.shear:
    examples:
      - {name: "A tube under shear and shear across, in wind, at the limit",
         given: {stanchion.shape: round, stanchion.rolled: false, D_col: 294, B_col: 294, t_fcol: 8,
                 stanchion.web_thickness: 8, steel.grade: E350, load.stability: false, P: 0, M: 0,
                 M_y: 0, V: 575.617913938, V_y: 33.2250045913, lateral: true},
         status: pass, utilisation: "1.000"}
      - {name: "A welded I under shear",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 274, B_col: 310, t_fcol: 25,
                 stanchion.web_thickness: 12, steel.grade: E450, load.stability: false, P: 0, M: 0,
                 M_y: 0, V: 363, V_y: 0, lateral: false},
         status: fail, utilisation: "1.429"}
      - {name: "A welded I with a thin web under shear, in wind",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 498, B_col: 678, t_fcol: 42,
                 stanchion.web_thickness: 6, steel.grade: E250, load.stability: false, P: 0, M: 0,
                 M_y: 0, V: 8.86, V_y: 0, lateral: true},
         status: pass, utilisation: "0.02898"}
  column.slenderness:
    examples:
      - {name: "A box with a slender wall under compression",
         given: {stanchion.shape: box, stanchion.rolled: false, D_col: 451, B_col: 940, t_fcol: 42,
                 stanchion.web_thickness: 8, steel.grade: E250, load.stability: false, P: 588, M: 0,
                 M_y: 0, V: 0, V_y: 0, lateral: false, column.effective_length: given,
                 column.effective_length.major: 38780, column.effective_length.minor: 9590},
         status: fail, utilisation: "1.079"}
      - {name: "A rolled I under compression, at the limit",
         given: {stanchion.shape: i, stanchion.rolled: true, D_col: 197, B_col: 100, t_fcol: 7,
                 stanchion.web_thickness: 4.5, steel.grade: E450, stanchion.root_radius: 12,
                 stanchion.area: 2347, stanchion.elastic_modulus: 161600,
                 stanchion.plastic_modulus: 181700, stanchion.minor_inertia: 1170000,
                 load.stability: false, P: 723, M: 0, M_y: 0, V: 0, V_y: 0, lateral: false,
                 column.effective_length: given, column.effective_length.major: 14823.6363958,
                 column.effective_length.minor: 2395.08535653, column.length: 3000},
         status: pass, utilisation: "1.000"}
      - {name: "A tube under compression",
         given: {stanchion.shape: round, stanchion.rolled: false, D_col: 803, B_col: 803,
                 t_fcol: 12, stanchion.web_thickness: 12, steel.grade: E300, load.stability: false,
                 P: 4100, M: 0, M_y: 0, V: 0, V_y: 0, lateral: false,
                 column.effective_length: given, column.effective_length.major: 3920,
                 column.effective_length.minor: 7840},
         status: pass, utilisation: "0.1557"}
  column.strength:
    examples:
      - {name: "A box under compression, moment and shear",
         given: {stanchion.shape: box, stanchion.rolled: false, D_col: 428, B_col: 441, t_fcol: 12,
                 stanchion.web_thickness: 10, steel.grade: E250, load.stability: false, P: 310,
                 M: 69.7, M_y: 0, V: 616, V_y: 0, lateral: false, stanchion.has_holes: false},
         status: pass, utilisation: "0.2920"}
      - {name: "A welded I under compression, moment and minor moment, in wind, at the limit",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 1180, B_col: 70, t_fcol: 8,
                 stanchion.web_thickness: 22, steel.grade: E450, load.stability: false,
                 P: 2584.623099, M: 188.132429655, M_y: 1.15165178901, V: 0, V_y: 0, lateral: true,
                 stanchion.has_holes: false},
         status: pass, utilisation: "1.000"}
      - {name: "A welded I under compression, moment and shear",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 269, B_col: 594, t_fcol: 25,
                 stanchion.web_thickness: 6, steel.grade: E350, load.stability: false, P: 1370,
                 M: 476, M_y: 0, V: 176, V_y: 0, lateral: false, stanchion.has_holes: false},
         status: fail, utilisation: "1.218"}
