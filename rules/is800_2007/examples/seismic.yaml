# The figures are from tests/rules/plain_seismic.py, in kN, kN·m and mm.

rules:
  seismic.bolts:
    examples:
      - {name: "A gravity column is exempt",
         given: {group.type: bolt, group.fitted: false},
         element: column_splice, status: not_applicable}
      - {name: "A joint with no fasteners",
         given: {seismic.frame: omf},
         element: column_splice, status: not_applicable}
      - {name: "Black bolts",
         given: {seismic.frame: omf, group.type: bolt, group.fitted: false},
         element: column_splice, status: fail}
      - {name: "Fitted bolts",
         given: {seismic.frame: omf, group.type: bolt, group.fitted: true},
         element: column_splice, status: pass}
      - {name: "Friction-grip bolts",
         given: {seismic.frame: omf, group.type: hsfg, group.fitted: false},
         element: column_splice, status: pass}
  seismic.capacity:
    examples:
      - {name: "A box in scbf under IS 18168, with no length",
         given: {stanchion.shape: box, stanchion.rolled: false, D_col: 381, B_col: 564, t_fcol: 42,
                 stanchion.web_thickness: 16, steel.grade: E350, seismic.frame_minor: scbf,
                 seismic.is18168: true, loads.have_moment: true, loads.have_moment_minor: false,
                 loads.factored_compression: 0, loads.overstrength_compression: 0},
         status: unchecked}
      - {name: "A welded I in ocbf, with no overstrength load",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 306, B_col: 129, t_fcol: 16,
                 stanchion.web_thickness: 12, steel.grade: E300, seismic.frame_minor: ocbf,
                 seismic.is18168: false, loads.have_moment: false, loads.have_moment_minor: false,
                 loads.factored_compression: 500, column.length: 3500},
         status: pass}
  seismic.column-axial:
    examples:
      - {name: "A box in ocbf",
         given: {stanchion.shape: box, stanchion.rolled: false, D_col: 210, B_col: 317, t_fcol: 12,
                 stanchion.web_thickness: 10, steel.grade: E350, seismic.frame_minor: ocbf,
                 seismic.is18168: false, KL_z: 7200, KL_y: 7200, P: 719,
                 loads.factored_compression: 806},
         status: pass, utilisation: "0.3745"}
      - {name: "A box in scbf under IS 18168",
         given: {stanchion.shape: box, stanchion.rolled: false, D_col: 105, B_col: 198, t_fcol: 8,
                 stanchion.web_thickness: 8, steel.grade: E450, seismic.frame_minor: scbf,
                 seismic.is18168: true, KL_z: 31240, KL_y: 7810, P: 226,
                 loads.factored_compression: 5.7},
         status: fail, utilisation: "15.06"}
      - {name: "A box in smf under IS 18168",
         given: {stanchion.shape: box, stanchion.rolled: false, D_col: 336, B_col: 517, t_fcol: 12,
                 stanchion.web_thickness: 10, steel.grade: E300, seismic.frame: smf,
                 seismic.is18168: true, KL_z: 49760, KL_y: 12440, P: 496,
                 loads.factored_compression: 152},
         status: unchecked}
      - {name: "At the limit",
         given: {seismic.frame: ebf, seismic.is18168: true, P_dcol: 900 kN, P: 900},
         status: pass, utilisation: "1.000"}
  seismic.section:
    examples:
      - {name: "A tube in ebf under IS 18168",
         given: {stanchion.shape: round, stanchion.rolled: false, D_col: 200, B_col: 200, t_fcol: 8,
                 stanchion.web_thickness: 8, steel.grade: E250, seismic.frame: ebf,
                 seismic.is18168: true, stanchion.is_upper: true, P: 274},
         element: column_splice, status: unchecked}
      - {name: "A welded I in ebf under IS 18168",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 200, B_col: 330, t_fcol: 42,
                 stanchion.web_thickness: 6, steel.grade: E450, seismic.frame: ebf,
                 seismic.is18168: true, stanchion.is_upper: true, P: 1360},
         element: column_splice, status: pass}
      - {name: "A welded I in ebf under IS 18168 (2)",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 1105, B_col: 348, t_fcol: 42,
                 stanchion.web_thickness: 12, steel.grade: E250, seismic.frame: ebf,
                 seismic.is18168: true, stanchion.is_upper: true, P: 2950},
         element: column_splice, status: fail}
  seismic.slenderness:
    examples:
      - {name: "A box in scbf under IS 18168",
         given: {stanchion.shape: box, stanchion.rolled: false, D_col: 105, B_col: 198, t_fcol: 8,
                 stanchion.web_thickness: 8, steel.grade: E450, seismic.frame_minor: scbf,
                 seismic.is18168: true, KL_z: 31240, KL_y: 7810},
         status: fail, utilisation: "9.734"}
      - {name: "A welded I in smf under IS 18168",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 634, B_col: 526, t_fcol: 42,
                 stanchion.web_thickness: 22, steel.grade: E250, seismic.frame_minor: smf,
                 seismic.is18168: true, KL_z: 8300, KL_y: 8300},
         status: pass, utilisation: "0.8224"}
      - {name: "At the limit",
         given: {seismic.frame: ebf, seismic.is18168: true, slenderness: 75},
         status: pass, utilisation: "1.000"}
  seismic.splice-flange:
    examples:
      - {name: "A box in smf, welded",
         given: {stanchion.shape: box, stanchion.rolled: false, D_col: 194, B_col: 591, t_fcol: 42,
                 stanchion.web_thickness: 8, steel.grade: E300, seismic.frame: smf,
                 seismic.is18168: false, T_plate: 8790, z: 203.7, weld: given, weld.type: fillet,
                 R_w: 7460},
         element: column_splice, status: fail, utilisation: "1.118"}
      - {name: "A welded I in scbf, welded",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 852, B_col: 312, t_fcol: 25,
                 stanchion.web_thickness: 12, steel.grade: E250, seismic.frame_minor: scbf,
                 seismic.is18168: false, T_plate: 2940, z: 894.6, weld: given, weld.type: fillet,
                 R_w: 3870},
         element: column_splice, status: pass, utilisation: "0.7641"}
      - {name: "At the limit",
         given: {seismic.frame: omf, f_ycol: 250, A_flange: 2000, R_splice: 600},
         element: column_splice, status: pass, utilisation: "1.000"}
  seismic.splice-position:
    examples:
      - {name: "A moment frame",
         given: {seismic.frame: smf},
         element: column_splice, status: not_applicable}
      - {name: "A special braced frame",
         given: {seismic.frame: scbf},
         element: column_splice, status: warning}
  seismic.splice-web:
    examples:
      - {name: "A welded I in scbf, welded",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 852, B_col: 312, t_fcol: 25,
                 stanchion.web_thickness: 12, steel.grade: E250, seismic.frame_minor: scbf,
                 seismic.is18168: false, web_plates.count: 1, web_plates.width: 642,
                 web_plates.thickness: 10, stanchion.length: 1500, weld: given, weld.type: fillet,
                 t_tweb: 5.6, weld.web_length: 400, f_wd: 189, l_web_run: 200},
         element: column_splice, status: fail, utilisation: "3.150"}
      - {name: "A welded I in smf under IS 18168, welded",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 291, B_col: 184, t_fcol: 8,
                 stanchion.web_thickness: 6, steel.grade: E350, seismic.frame_minor: smf,
                 seismic.is18168: true, web_plates.count: 1, web_plates.width: 220,
                 web_plates.thickness: 16, stanchion.length: 1500, weld: given, weld.type: fillet,
                 t_tweb: 5.6, weld.web_length: 900, f_wd: 189, l_web_run: 200},
         element: column_splice, status: pass, utilisation: "0.8730"}
      - {name: "At the limit",
         given: {seismic.frame: scbf, V_splice: 300, V_plates: 300, V_joint: 400},
         element: column_splice, status: pass, utilisation: "1.000"}
      - {name: "One bolt cannot take the eccentric shear",
         given: {seismic.frame: scbf, V_splice: 100, V_plates: 300, n: 1, R_unslipped: 200, e_j: 40,
                 J: 100, g: 0, p: 0, n_l: 1, n_r: 1},
         element: column_splice, status: unchecked}
  seismic.system:
    examples:
      - {name: "A column in ocbf, in zone III",
         given: {seismic.frame_minor: ocbf, seismic.zone: III, seismic.importance: 1,
                 loads.have_earthquake: false, loads.have_minor_earthquake: false},
         status: pass}
      - {name: "A column in ocbf, in zone V, with a frame left unstated",
         given: {seismic.frame: ocbf, seismic.zone: V, seismic.building_height: 14000,
                 loads.have_earthquake: true, loads.have_minor_earthquake: true},
         status: fail}
      - {name: "A column in scbf, with no zone",
         given: {seismic.frame_minor: scbf, seismic.building_height: 15000,
                 loads.have_earthquake: false, loads.have_minor_earthquake: false},
         status: unchecked}
  seismic.welds:
    examples:
      - {name: "A base whose connection is not described",
         given: {seismic.frame: omf},
         status: unchecked}
      - {name: "A bolted base",
         given: {seismic.frame: omf, fasteners: given},
         status: not_applicable}
      - {name: "A butt weld",
         given: {seismic.frame: omf, weld: given, weld.type: butt},
         status: pass}
      - {name: "A fillet weld beside bolts",
         given: {seismic.frame: omf, weld: given, weld.type: fillet, fasteners: given},
         status: fail}
      - {name: "A gravity column is exempt",
         given: {weld: given, weld.type: fillet},
         status: not_applicable}
