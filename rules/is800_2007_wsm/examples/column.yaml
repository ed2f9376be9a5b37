# The figures are from tests/rules/plain_column.py, in kN, kN·m and mm.

rules:
  column.buckling:
    examples:
      - {name: "A box under compression and minor moment",
         given: {stanchion.shape: box, stanchion.rolled: false, D_col: 304, B_col: 650, t_fcol: 42,
                 stanchion.web_thickness: 10, steel.grade: E250, load.stability: false, P: 4420,
                 M: 0, M_y: 365, V: 0, V_y: 0, lateral: false, column.effective_length: given,
                 column.effective_length.major: 6430, column.effective_length.minor: 23630, C_m: 1,
                 load.moment_far: 0, load.moment_minor_far: 0, loads.state_moment_far: false,
                 loads.state_moment_minor_far: false},
         status: fail, utilisation: "2.041"}
      - {name: "A tube under compression and moment",
         given: {stanchion.shape: round, stanchion.rolled: false, D_col: 272, B_col: 272, t_fcol: 8,
                 stanchion.web_thickness: 8, steel.grade: E350, load.stability: false, P: 99.1,
                 M: 15.8, M_y: 0, V: 0, V_y: 0, lateral: false, column.effective_length: given,
                 column.effective_length.both: 11370, C_m: 1, load.moment_far: -16,
                 load.moment_minor_far: 0, loads.state_moment_far: true,
                 loads.state_moment_minor_far: false},
         status: pass, utilisation: "0.4564"}
      - {name: "A welded I with a thin web under tension and moment, in wind, at the limit",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 527, B_col: 151, t_fcol: 12,
                 stanchion.web_thickness: 8, steel.grade: E450, load.stability: false,
                 P: -236.235554595, M: 164.42827148, M_y: 0, V: 0, V_y: 0, lateral: true,
                 load.includes_live: true, column.effective_length: given,
                 column.effective_length.major: 19480, column.effective_length.minor: 1830,
                 C_m: 0.4, load.moment_far: -126.963602029, load.moment_minor_far: -12.6963602029,
                 loads.state_moment_far: true, loads.state_moment_minor_far: true},
         status: pass, utilisation: "1.000"}
  column.far-end:
    examples:
      - {name: "A box under tension, moment, shear and shear across",
         given: {stanchion.shape: box, stanchion.rolled: false, D_col: 304, B_col: 944, t_fcol: 42,
                 stanchion.web_thickness: 10, steel.grade: E250, load.stability: false, P: -1540,
                 M: 959, M_y: 0, V: 279, V_y: 2.48, lateral: false, stanchion.has_holes: false,
                 column.effective_length: given, column.effective_length.major: 5810,
                 column.effective_length.minor: 8770, column.effective_length.torsional: 4510,
                 column.length: 3000, C_m: 1, load.moment_far: -1140, load.moment_minor_far: 0,
                 loads.state_moment_far: true, loads.state_moment_minor_far: false},
         status: pass, utilisation: "0.9578"}
      - {name: "A rolled I with flange plates under compression, moment, shear and shear across, at the limit",
         given: {stanchion.shape: i, stanchion.rolled: true, D_col: 395, B_col: 308, t_fcol: 40,
                 stanchion.web_thickness: 21, steel.grade: E250, stanchion.root_radius: 27,
                 stanchion.area: 31880, stanchion.elastic_modulus: 4297000,
                 stanchion.plastic_modulus: 4989000, stanchion.minor_inertia: 195000000,
                 b_pcol: 288, t_pcol: 20, load.stability: false, P: 1814.48936044, M: 468.402015352,
                 M_y: 0, V: 252.846136442, V_y: 47.7497200116, lateral: false,
                 stanchion.has_holes: false, column.effective_length: given,
                 column.effective_length.major: 8610, column.effective_length.minor: 2450,
                 column.effective_length.torsional: 8880, C_m: 0.4, load.moment_far: -444.299775727,
                 load.moment_minor_far: -54.1163493465, loads.state_moment_far: true,
                 loads.state_moment_minor_far: true},
         status: pass, utilisation: "1.000"}
      - {name: "A welded I under compression, moment, minor moment and shear",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 682, B_col: 625, t_fcol: 42,
                 stanchion.web_thickness: 12, steel.grade: E300, load.stability: false, P: 8560,
                 M: 511, M_y: 387, V: 488, V_y: 0, lateral: false, stanchion.has_holes: false,
                 column.effective_length: given, column.effective_length.both: 20210,
                 column.length: 3000, C_m: 0.85, load.moment_far: 0, load.moment_minor_far: -609,
                 loads.state_moment_far: false, loads.state_moment_minor_far: true},
         status: fail, utilisation: "1.897"}
  column.net-section:
    examples:
      - {name: "A pair of channels under compression and moment, at the limit",
         given: {stanchion.shape: channels, stanchion.rolled: true, D_col: 200, B_col: 150,
                 t_fcol: 10.8, stanchion.web_thickness: 5.5, steel.grade: E250,
                 stanchion.root_radius: 8.5, stanchion.area: 2626,
                 stanchion.elastic_modulus: 173000, stanchion.plastic_modulus: 199100,
                 load.stability: false, P: 695.901951243, M: 95.6488612639, M_y: 0, V: 0, V_y: 0,
                 lateral: false, fasteners: given, n_h: 2, d_h: 22},
         element: column_splice, status: pass, utilisation: "1.000"}
      - {name: "A rolled I under tension, moment and minor moment",
         given: {stanchion.shape: i, stanchion.rolled: true, D_col: 203, B_col: 152, t_fcol: 16.5,
                 stanchion.web_thickness: 8.9, steel.grade: E450, stanchion.root_radius: 15.5,
                 stanchion.area: 6641, stanchion.elastic_modulus: 470500,
                 stanchion.plastic_modulus: 539000, stanchion.minor_inertia: 8090000,
                 load.stability: false, P: -111, M: 88.5, M_y: 3.91, V: 0, V_y: 0, lateral: false,
                 fasteners: given, n_h: 2, d_h: 22},
         element: column_splice, status: fail, utilisation: "1.200"}
      - {name: "A welded I with a slender wall under tension and moment",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 284, B_col: 1265, t_fcol: 42,
                 stanchion.web_thickness: 8, steel.grade: E250, load.stability: false, P: -13100,
                 M: 410, M_y: 0, V: 0, V_y: 0, lateral: false, fasteners: given, n_h: 2, d_h: 22},
         element: column_splice, status: pass, utilisation: "0.8056"}
  column.shear:
    examples:
      - {name: "A box with a slender wall under shear",
         given: {stanchion.shape: box, stanchion.rolled: false, D_col: 278, B_col: 304, t_fcol: 8,
                 stanchion.web_thickness: 16, steel.grade: E450, load.stability: false, P: 0, M: 0,
                 M_y: 0, V: 74.8, V_y: 0, lateral: false},
         status: pass, utilisation: "0.04957"}
      - {name: "A rolled I under shear, at the limit",
         given: {stanchion.shape: i, stanchion.rolled: true, D_col: 690, B_col: 300, t_fcol: 27,
                 stanchion.web_thickness: 14.5, steel.grade: E350, stanchion.root_radius: 27,
                 stanchion.area: 26050, stanchion.elastic_modulus: 6241000,
                 stanchion.plastic_modulus: 7032000, stanchion.minor_inertia: 121000000,
                 load.stability: false, P: 0, M: 0, M_y: 0, V: 1320.66, V_y: 0, lateral: false},
         status: pass, utilisation: "1.000"}
      - {name: "A welded I with a thin web under shear",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 464, B_col: 306, t_fcol: 25,
                 stanchion.web_thickness: 6, steel.grade: E250, load.stability: false, P: 0, M: 0,
                 M_y: 0, V: 240, V_y: 0, lateral: false},
         status: fail, utilisation: "1.017"}
  column.slenderness:
    examples:
      - {name: "A box under compression",
         given: {stanchion.shape: box, stanchion.rolled: false, D_col: 277, B_col: 335, t_fcol: 8,
                 stanchion.web_thickness: 8, steel.grade: E250, load.stability: false, P: 353, M: 0,
                 M_y: 0, V: 0, V_y: 0, lateral: false, column.effective_length: given,
                 column.effective_length.both: 3610, column.length: 3000},
         status: pass, utilisation: "0.1783"}
      - {name: "A welded I under compression",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 1006, B_col: 482, t_fcol: 42,
                 stanchion.web_thickness: 22, steel.grade: E300, load.stability: false, P: 2550,
                 M: 0, M_y: 0, V: 0, V_y: 0, lateral: false, column.effective_length: given,
                 column.effective_length.major: 76370, column.effective_length.minor: 24130,
                 column.effective_length.torsional: 1630, column.length: 3000},
         status: fail, utilisation: "1.180"}
      - {name: "A welded I with a slender wall under compression, at the limit",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 634, B_col: 1258, t_fcol: 42,
                 stanchion.web_thickness: 22, steel.grade: E250, load.stability: false, P: 14700,
                 M: 0, M_y: 0, V: 0, V_y: 0, lateral: false, column.effective_length: given,
                 column.effective_length.major: 51335.0652552,
                 column.effective_length.minor: 6465.9740663,
                 column.effective_length.torsional: 48389.6106914},
         status: pass, utilisation: "1.000"}
  column.strength:
    examples:
      - {name: "A box under compression, moment and shear, in wind, at the limit",
         given: {stanchion.shape: box, stanchion.rolled: false, D_col: 270, B_col: 801, t_fcol: 42,
                 stanchion.web_thickness: 10, steel.grade: E350, load.stability: false,
                 P: 10826.8263962, M: 750.280074827, M_y: 0, V: 115.391176065, V_y: 0,
                 lateral: true, load.includes_live: true, stanchion.has_holes: false},
         status: pass, utilisation: "1.000"}
      - {name: "A box under compression, moment, minor moment and shear",
         given: {stanchion.shape: box, stanchion.rolled: false, D_col: 144, B_col: 196, t_fcol: 12,
                 stanchion.web_thickness: 8, steel.grade: E250, load.stability: false, P: 1180,
                 M: 12.1, M_y: 18.2, V: 158, V_y: 0, lateral: false, stanchion.has_holes: false},
         status: fail, utilisation: "1.756"}
      - {name: "A tube under compression and shear",
         given: {stanchion.shape: round, stanchion.rolled: false, D_col: 461, B_col: 461,
                 t_fcol: 12, stanchion.web_thickness: 12, steel.grade: E300, load.stability: false,
                 P: 766, M: 0, M_y: 0, V: 1190, V_y: 0, lateral: false, stanchion.has_holes: false},
         status: pass, utilisation: "0.2514"}
      - {name: Working stress keeps the plain sum for a plastic I,
         given: {column_is_checked: true, is_i: true, is_stocky: true, stanchion.has_holes: false,
                 stanchion.rolled: true, n_col: 0.3, M_zcol: 50 kNm, M_ycol: 0, M_dv: 100 kNm,
                 M_dy: 40 kNm},
         status: pass, utilisation: "0.8000"}
