# The figures are from tests/rules/plain_column.py, in kN, kN·m and mm.

rules:
  column.buckling:
    examples:
      - {name: "A box under tension, moment and minor moment",
         given: {stanchion.shape: box, stanchion.rolled: false, D_col: 185, B_col: 548, t_fcol: 42,
                 stanchion.web_thickness: 8, steel.grade: E350, load.stability: false, P: -3800,
                 M: 195, M_y: 108, V: 0, V_y: 0, lateral: false, column.effective_length: given,
                 column.effective_length.major: 7250, column.effective_length.minor: 2260, C_m: 1,
                 load.moment_far: 0, load.moment_minor_far: 0, loads.state_moment_far: false,
                 loads.state_moment_minor_far: false},
         status: pass, utilisation: "0.1590"}
      - {name: "A rolled I under compression, moment and minor moment, at the limit",
         given: {stanchion.shape: i, stanchion.rolled: true, D_col: 270, B_col: 248, t_fcol: 32,
                 stanchion.web_thickness: 18, steel.grade: E250, stanchion.root_radius: 21,
                 stanchion.area: 19960, stanchion.elastic_modulus: 1799000,
                 stanchion.plastic_modulus: 2117000, stanchion.minor_inertia: 81500000,
                 load.stability: false, P: 1538.39642273, M: 86.449710481, M_y: 62.3527045674, V: 0,
                 V_y: 0, lateral: false, column.effective_length: given,
                 column.effective_length.both: 2940, column.length: 3000, C_m: 0.4,
                 load.moment_far: 0, load.moment_minor_far: 0, loads.state_moment_far: false,
                 loads.state_moment_minor_far: false},
         status: pass, utilisation: "1.000"}
      - {name: "A welded I under compression, moment, minor moment and shear across",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 336, B_col: 384, t_fcol: 42,
                 stanchion.web_thickness: 8, steel.grade: E450, load.stability: false, P: 3090,
                 M: 240, M_y: 82.8, V: 0, V_y: 52.5, lateral: false, column.effective_length: given,
                 column.effective_length.both: 15970, column.length: 3000, C_m: 0.4,
                 load.moment_far: -297, load.moment_minor_far: 0, loads.state_moment_far: true,
                 loads.state_moment_minor_far: false},
         status: fail, utilisation: "1.814"}
      - {name: A length alone leaves it unchecked, codes: is800_1984,
         given: {column.length: 3000, column_is_described: true, load.stability: false, P: 100},
         status: unchecked}
      - {name: The length of a bare outline asks for nothing, codes: is800_1984,
         given: {column.length: 3000, column_is_described: false, load.stability: false, P: 100},
         status: not_applicable}
      - {name: Nor does a column with no length, codes: is800_1984,
         given: {column_is_described: true, load.stability: false, P: 100},
         status: not_applicable}
      - {name: Tension alone cannot buckle it, codes: is800_1984,
         given: {member_is_checked: true, walls_are_slender: false, P: -100, M_zmax: 0, M_ymax: 0},
         status: not_applicable}
      - {name: Compression alone needs no strength in bending, codes: is800_1984,
         given: {member_is_checked: true, walls_are_slender: false, P: 100, M_zmax: 0, M_ymax: 0,
                 N_col: 100 kN, n_strut: 0.5, A_eff: 5000, C_m: 1, slenderness_z: 50,
                 slenderness_y: 50},
         status: pass, utilisation: "0.5000"}
      - {name: A slender flange is not judged in buckling, codes: is800_1984,
         given: {member_is_checked: true, walls_are_slender: true, P: 100, u_compression: 0.5},
         status: unchecked}
      - {name: "Just past its strength as a strut, the moments are not added", codes: is800_1984,
         given: {member_is_checked: true, walls_are_slender: false, P: 100, n_strut: 1.05},
         status: fail, utilisation: "1.050"}
      - {name: A stout web raises the critical stress by a fifth, codes: is800_1984,
         given: {member_is_checked: true, walls_are_slender: false, P: 0, N_col: 0, Z_eff: 1000000,
                 A_col: 8000, M_zmax: 30 kNm, M_ymax: 0, is_i: true, M_dz: 100 kNm, f_ycol: 250 MPa,
                 r_ycol: 40, KL_y: 3000, column.effective_length.torsional: 6000, D_col: 400,
                 t_fcol: 20, t_wcol: 10, web_ratio: 84},
         finds: {k_cb: 1.2, f_cb: 275.96, M_dLT: 63.928},
         status: pass}
      - {name: A flange over twice the web does not, codes: is800_1984,
         given: {member_is_checked: true, walls_are_slender: false, P: 0, N_col: 0, Z_eff: 1000000,
                 A_col: 8000, M_zmax: 30 kNm, M_ymax: 0, is_i: true, M_dz: 100 kNm, f_ycol: 250 MPa,
                 r_ycol: 40, KL_y: 3000, column.effective_length.torsional: 6000, D_col: 400,
                 t_fcol: 20, t_wcol: 9.5, web_ratio: 40},
         finds: {k_cb: 1, f_cb: 229.97, M_dLT: 58.387},
         status: pass}
      - {name: Nor does a web past 85 thicknesses, codes: is800_1984,
         given: {member_is_checked: true, walls_are_slender: false, P: 0, N_col: 0, Z_eff: 1000000,
                 A_col: 8000, M_zmax: 30 kNm, M_ymax: 0, is_i: true, M_dz: 100 kNm, f_ycol: 250 MPa,
                 r_ycol: 40, KL_y: 3000, column.effective_length.torsional: 6000, D_col: 400,
                 t_fcol: 20, t_wcol: 10, web_ratio: 86},
         finds: {k_cb: 1, f_cb: 229.97, M_dLT: 58.387},
         status: pass}
  column.far-end:
    examples:
      - {name: "A welded I under compression, shear and shear across",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 1004, B_col: 244, t_fcol: 8,
                 stanchion.web_thickness: 22, steel.grade: E250, load.stability: false, P: 568,
                 M: 0, M_y: 0, V: 2.82, V_y: 9.82, lateral: false, stanchion.has_holes: false,
                 column.effective_length: given, column.effective_length.both: 6030,
                 column.length: 3000, C_m: 0.85, load.moment_far: 0, load.moment_minor_far: -11,
                 loads.state_moment_far: false, loads.state_moment_minor_far: true},
         status: pass, utilisation: "0.5883"}
      - {name: "A welded I with a thin web under tension, moment and minor moment",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 1050, B_col: 1081, t_fcol: 42,
                 stanchion.web_thickness: 8, steel.grade: E250, load.stability: false, P: -4860,
                 M: 3380, M_y: 383, V: 0, V_y: 0, lateral: false, stanchion.has_holes: false,
                 column.effective_length: given, column.effective_length.both: 3850,
                 column.length: 3000, C_m: 0.4, load.moment_far: -5300, load.moment_minor_far: 0,
                 loads.state_moment_far: true, loads.state_moment_minor_far: false},
         status: fail, utilisation: "1.152"}
      - {name: "A welded I with a thin web under tension, moment and shear, in wind, at the limit",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 649, B_col: 89, t_fcol: 12,
                 stanchion.web_thickness: 8, steel.grade: E350, load.stability: false,
                 P: -288.757920266, M: 93.2447450861, M_y: 0, V: 89.7355342495, V_y: 0,
                 lateral: true, stanchion.has_holes: false, column.effective_length: given,
                 column.effective_length.major: 22300, column.effective_length.minor: 190,
                 column.effective_length.torsional: 2840, column.length: 3000, C_m: 0.85,
                 load.moment_far: 0, load.moment_minor_far: 0, loads.state_moment_far: false,
                 loads.state_moment_minor_far: false},
         status: pass, utilisation: "1.000"}
  column.net-section:
    examples:
      - {name: "A box with a slender wall under tension, moment and minor moment, at the limit",
         given: {stanchion.shape: box, stanchion.rolled: false, D_col: 533, B_col: 166, t_fcol: 12,
                 stanchion.web_thickness: 16, steel.grade: E450, load.stability: false,
                 P: -385.607823688, M: 281.742490533, M_y: 71.524031813, V: 0, V_y: 0,
                 lateral: false, fasteners: given, n_h: 2, d_h: 22},
         element: column_splice, status: pass, utilisation: "1.000"}
      - {name: "A welded I under compression, moment and minor moment, in wind",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 1321, B_col: 214, t_fcol: 12,
                 stanchion.web_thickness: 22, steel.grade: E250, load.stability: false, P: 367,
                 M: 239, M_y: 4.12, V: 0, V_y: 0, lateral: true, fasteners: given, n_h: 2, d_h: 22},
         element: column_splice, status: pass, utilisation: "0.2347"}
      - {name: "A welded I with a thin web under moment and minor moment",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 358, B_col: 101, t_fcol: 16,
                 stanchion.web_thickness: 6, steel.grade: E450, load.stability: false, P: 0,
                 M: 94.5, M_y: 5.02, V: 0, V_y: 0, lateral: false, fasteners: given, n_h: 2,
                 d_h: 22},
         element: column_splice, status: fail, utilisation: "1.778"}
  column.shear:
    examples:
      - {name: "A welded I under shear",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 483, B_col: 350, t_fcol: 25,
                 stanchion.web_thickness: 12, steel.grade: E350, load.stability: false, P: 0, M: 0,
                 M_y: 0, V: 785, V_y: 0, lateral: false},
         status: fail, utilisation: "1.145"}
      - {name: "A welded I under shear across",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 219, B_col: 592, t_fcol: 25,
                 stanchion.web_thickness: 8, steel.grade: E350, load.stability: false, P: 0, M: 0,
                 M_y: 0, V: 0, V_y: 1700, lateral: false},
         status: pass, utilisation: "0.4351"}
      - {name: "A welded I under shear and shear across, at the limit",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 975, B_col: 172, t_fcol: 8,
                 stanchion.web_thickness: 22, steel.grade: E450, load.stability: false, P: 0, M: 0,
                 M_y: 0, V: 3628.856, V_y: 31.2143122034, lateral: false},
         status: pass, utilisation: "1.000"}
  column.slenderness:
    examples:
      - {name: "A box under compression",
         given: {stanchion.shape: box, stanchion.rolled: false, D_col: 285, B_col: 863, t_fcol: 42,
                 stanchion.web_thickness: 10, steel.grade: E300, load.stability: false, P: 2880,
                 M: 0, M_y: 0, V: 0, V_y: 0, lateral: false, column.effective_length: given,
                 column.effective_length.both: 17040},
         status: pass, utilisation: "0.7916"}
      - {name: "A box with a slender wall under compression",
         given: {stanchion.shape: box, stanchion.rolled: false, D_col: 321, B_col: 491, t_fcol: 12,
                 stanchion.web_thickness: 16, steel.grade: E350, load.stability: false, P: 1450,
                 M: 0, M_y: 0, V: 0, V_y: 0, lateral: false, column.effective_length: given,
                 column.effective_length.both: 33520},
         status: fail, utilisation: "1.450"}
      - {name: "A tube with a slender wall under compression, in wind, at the limit",
         given: {stanchion.shape: round, stanchion.rolled: false, D_col: 1106, B_col: 1106,
                 t_fcol: 12, stanchion.web_thickness: 12, steel.grade: E250, load.stability: false,
                 P: 911, M: 0, M_y: 0, V: 0, V_y: 0, lateral: true, column.effective_length: given,
                 column.effective_length.major: 24732.7103513,
                 column.effective_length.minor: 96702.6693013, column.length: 3000},
         status: pass, utilisation: "1.000"}
  column.strength:
    examples:
      - {name: "A welded I under compression and shear, at the limit",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 582, B_col: 214, t_fcol: 16,
                 stanchion.web_thickness: 22, steel.grade: E250, load.stability: false, P: 2728.512,
                 M: 0, M_y: 0, V: 84.50808, V_y: 0, lateral: false, stanchion.has_holes: false},
         status: pass, utilisation: "1.000"}
      - {name: "A welded I under compression, moment and shear",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 291, B_col: 189, t_fcol: 25,
                 stanchion.web_thickness: 6, steel.grade: E300, load.stability: false, P: 468,
                 M: 64.4, M_y: 0, V: 46.5, V_y: 0, lateral: false, stanchion.has_holes: false},
         status: pass, utilisation: "0.5281"}
      - {name: "A welded I with a thin web under compression, moment, minor moment and shear",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 1442, B_col: 153, t_fcol: 12,
                 stanchion.web_thickness: 22, steel.grade: E300, load.stability: false, P: 278,
                 M: 282, M_y: 3.08, V: 1160, V_y: 0, lateral: false, stanchion.has_holes: false},
         status: fail, utilisation: "1.147"}
