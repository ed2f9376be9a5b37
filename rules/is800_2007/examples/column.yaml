# The figures are from tests/rules/plain_column.py, in kN, kN·m and mm.

rules:
  column.buckling:
    examples:
      - {name: "A rolled I under compression, moment and shear, in wind, at the limit",
         given: {stanchion.shape: i, stanchion.rolled: true, D_col: 524, B_col: 306, t_fcol: 40,
                 stanchion.web_thickness: 21, steel.grade: E300, stanchion.root_radius: 27,
                 stanchion.area: 34430, stanchion.elastic_modulus: 6181000,
                 stanchion.plastic_modulus: 7094000, stanchion.minor_inertia: 191000000,
                 load.stability: false, P: 2668.18740581, M: 1329.18292854, M_y: 0,
                 V: 1037.81031612, V_y: 0, lateral: true, column.effective_length: given,
                 column.effective_length.both: 1130, column.length: 3000, C_m: 1,
                 load.moment_far: -728.431531033, load.moment_minor_far: 0,
                 loads.state_moment_far: true, loads.state_moment_minor_far: false},
         status: pass, utilisation: "1.000"}
      - {name: "A tube under compression",
         given: {stanchion.shape: round, stanchion.rolled: false, D_col: 167, B_col: 167, t_fcol: 8,
                 stanchion.web_thickness: 8, steel.grade: E300, load.stability: false, P: 61.4,
                 M: 0, M_y: 0, V: 0, V_y: 0, lateral: false, column.effective_length: given,
                 column.effective_length.both: 5780, C_m: 0.4, load.moment_far: 0,
                 load.moment_minor_far: -8.16, loads.state_moment_far: false,
                 loads.state_moment_minor_far: true},
         status: pass, utilisation: "0.1995"}
      - {name: "A welded I under compression, moment and minor moment",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 647, B_col: 684, t_fcol: 42,
                 stanchion.web_thickness: 12, steel.grade: E250, load.stability: false, P: 7430,
                 M: 645, M_y: 221, V: 0, V_y: 0, lateral: false, column.effective_length: given,
                 column.effective_length.both: 23160, C_m: 0.85, load.moment_far: -798,
                 load.moment_minor_far: -218, loads.state_moment_far: true,
                 loads.state_moment_minor_far: true},
         status: fail, utilisation: "2.312"}
  column.far-end:
    examples:
      - {name: "A rolled I under compression, moment, minor moment and shear across, in wind, at the limit",
         given: {stanchion.shape: i, stanchion.rolled: true, D_col: 550, B_col: 190, t_fcol: 15,
                 stanchion.web_thickness: 9.9, steel.grade: E250, stanchion.root_radius: 18,
                 stanchion.area: 11000, stanchion.elastic_modulus: 1933000,
                 stanchion.plastic_modulus: 2228000, stanchion.minor_inertia: 13350000,
                 load.stability: false, P: 421.417212959, M: 344.383958977, M_y: 9.36482695465,
                 V: 0, V_y: 8.51897161681, lateral: true, stanchion.has_holes: false,
                 column.effective_length: given, column.effective_length.major: 40710,
                 column.effective_length.minor: 450, column.effective_length.torsional: 3240,
                 column.length: 3000, C_m: 1, load.moment_far: -350.425782819,
                 load.moment_minor_far: 0, loads.state_moment_far: true,
                 loads.state_moment_minor_far: false},
         status: pass, utilisation: "1.000"}
      - {name: "A welded I under compression and shear, in wind",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 332, B_col: 268, t_fcol: 16,
                 stanchion.web_thickness: 12, steel.grade: E250, load.stability: false, P: 3010,
                 M: 0, M_y: 0, V: 5.19, V_y: 0, lateral: true, stanchion.has_holes: false,
                 column.effective_length: given, column.effective_length.both: 13470,
                 column.length: 3000, C_m: 0.6, load.moment_far: 0, load.moment_minor_far: 0,
                 loads.state_moment_far: false, loads.state_moment_minor_far: false},
         status: fail, utilisation: "1.130"}
      - {name: "A welded I under compression, moment and shear, in wind",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 334, B_col: 177, t_fcol: 25,
                 stanchion.web_thickness: 8, steel.grade: E350, load.stability: false, P: 1930,
                 M: 142, M_y: 0, V: 68.5, V_y: 0, lateral: true, stanchion.has_holes: false,
                 column.effective_length: given, column.effective_length.both: 5260,
                 column.length: 3000, C_m: 0.85, load.moment_far: 0, load.moment_minor_far: -5.44,
                 loads.state_moment_far: false, loads.state_moment_minor_far: true},
         status: pass, utilisation: "0.5784"}
  column.net-section:
    examples:
      - {name: "A rolled I with flange plates under moment and minor moment",
         given: {stanchion.shape: i, stanchion.rolled: true, D_col: 450, B_col: 250, t_fcol: 13.7,
                 stanchion.web_thickness: 9.8, steel.grade: E350, stanchion.root_radius: 15,
                 stanchion.area: 11110, stanchion.elastic_modulus: 1743000,
                 stanchion.plastic_modulus: 1955000, stanchion.minor_inertia: 29850000, b_pcol: 290,
                 t_pcol: 12, load.stability: false, P: 0, M: 677, M_y: 49.2, V: 0, V_y: 0,
                 lateral: false, fasteners: given, n_h: 2, d_h: 22},
         element: column_splice, status: fail, utilisation: "1.035"}
      - {name: "A rolled I with flange plates under tension and minor moment, at the limit",
         given: {stanchion.shape: i, stanchion.rolled: true, D_col: 450, B_col: 170, t_fcol: 13.4,
                 stanchion.web_thickness: 8.6, steel.grade: E250, stanchion.root_radius: 16,
                 stanchion.area: 8314, stanchion.elastic_modulus: 1224000,
                 stanchion.plastic_modulus: 1401000, stanchion.minor_inertia: 8530000, b_pcol: 150,
                 t_pcol: 12, load.stability: false, P: -1225.72382923, M: 0, M_y: 20.837305097,
                 V: 0, V_y: 0, lateral: false, fasteners: given, n_h: 2, d_h: 22},
         element: column_splice, status: pass, utilisation: "1.000"}
      - {name: "A welded I under tension, moment and minor moment",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 267, B_col: 134, t_fcol: 8,
                 stanchion.web_thickness: 6, steel.grade: E250, load.stability: false, P: -218,
                 M: 18, M_y: 1.79, V: 0, V_y: 0, lateral: false, fasteners: given, n_h: 2, d_h: 22},
         element: column_splice, status: pass, utilisation: "0.7021"}
  column.shear:
    examples:
      - {name: "A box under shear",
         given: {stanchion.shape: box, stanchion.rolled: false, D_col: 368, B_col: 352, t_fcol: 8,
                 stanchion.web_thickness: 16, steel.grade: E250, load.stability: false, P: 0, M: 0,
                 M_y: 0, V: 1910, V_y: 0, lateral: false},
         status: fail, utilisation: "1.292"}
      - {name: "A welded I under shear and shear across, at the limit",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 609, B_col: 308, t_fcol: 12,
                 stanchion.web_thickness: 12, steel.grade: E300, load.stability: false, P: 0, M: 0,
                 M_y: 0, V: 1105.36333356, V_y: 36.6254716492, lateral: false},
         status: pass, utilisation: "1.000"}
      - {name: "A welded I with a slender wall under shear and shear across",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 308, B_col: 942, t_fcol: 42,
                 stanchion.web_thickness: 12, steel.grade: E450, load.stability: false, P: 0, M: 0,
                 M_y: 0, V: 154, V_y: 694, lateral: false},
         status: pass, utilisation: "0.2599"}
  column.slenderness:
    examples:
      - {name: "A box under compression, at the limit",
         given: {stanchion.shape: box, stanchion.rolled: false, D_col: 259, B_col: 150, t_fcol: 12,
                 stanchion.web_thickness: 8, steel.grade: E450, load.stability: false, P: 321, M: 0,
                 M_y: 0, V: 0, V_y: 0, lateral: false, column.effective_length: given,
                 column.effective_length.both: 10641.5441018, column.length: 3000},
         status: pass, utilisation: "1.000"}
      - {name: "A welded I under compression",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 1192, B_col: 302, t_fcol: 16,
                 stanchion.web_thickness: 22, steel.grade: E250, load.stability: false, P: 6750,
                 M: 0, M_y: 0, V: 0, V_y: 0, lateral: false, column.effective_length: given,
                 column.effective_length.both: 2700},
         status: pass, utilisation: "0.3260"}
      - {name: "A welded I under compression (2)",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 807, B_col: 171, t_fcol: 25,
                 stanchion.web_thickness: 22, steel.grade: E450, load.stability: false, P: 1620,
                 M: 0, M_y: 0, V: 0, V_y: 0, lateral: false, column.effective_length: given,
                 column.effective_length.both: 6520},
         status: fail, utilisation: "1.240"}
  column.strength:
    examples:
      - {name: "A tube under compression, moment, minor moment and shear, at the limit",
         given: {stanchion.shape: round, stanchion.rolled: false, D_col: 367, B_col: 367,
                 t_fcol: 12, stanchion.web_thickness: 12, steel.grade: E450, load.stability: false,
                 P: 3576.54601607, M: 90.7643097733, M_y: 72.3953423192, V: 702.342873246, V_y: 0,
                 lateral: false, stanchion.has_holes: false},
         status: pass, utilisation: "1.000"}
      - {name: "A welded I under compression, moment and minor moment",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 224, B_col: 251, t_fcol: 12,
                 stanchion.web_thickness: 8, steel.grade: E250, load.stability: false, P: 363,
                 M: 42.8, M_y: 7.17, V: 0, V_y: 0, lateral: false, stanchion.has_holes: false},
         status: pass, utilisation: "0.6232"}
      - {name: "A welded I with a thin web under compression, moment and shear",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 1201, B_col: 140, t_fcol: 8,
                 stanchion.web_thickness: 12, steel.grade: E250, load.stability: false, P: 4830,
                 M: 637, M_y: 0, V: 105, V_y: 0, lateral: false, stanchion.has_holes: false},
         status: fail, utilisation: "11.60"}
