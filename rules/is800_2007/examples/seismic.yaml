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
      - {name: "A frame across the web needs no forces along it",
         given: {seismic.frame_minor: omf, V_capy: 1, M_capy: 0, loads.factored_compression: 0},
         status: pass}
      - {name: "The forces in smf and scbf, under IS 18168, fixed and pinned",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 300, B_col: 200, t_fcol: 16,
                 stanchion.web_thickness: 10, steel.grade: E250, seismic.frame: smf,
                 seismic.frame_minor: scbf, seismic.is18168: true, column.length: 1000,
                 loads.factored_compression: 0, loads.overstrength_compression: 0,
                 seismic.base: fixed, seismic.base_minor: pinned},
         finds: {V_capz: 838.04, M_capz: 419.02, V_capy: 1007.7, M_capy: 37.372},
         status: pass}
      - {name: "The forces in ebf and smf, under IS 18168, pinned and fixed",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 300, B_col: 200, t_fcol: 16,
                 stanchion.web_thickness: 10, steel.grade: E350, b_pcol: 220, t_pcol: 12,
                 seismic.frame: ebf, seismic.frame_minor: smf, seismic.is18168: true,
                 column.length: 200, loads.factored_compression: 0,
                 loads.overstrength_compression: 0, seismic.base: pinned,
                 seismic.base_minor: fixed},
         finds: {V_capz: 4416.8, M_capz: 354.91, V_capy: 2851, M_capy: 285.1},
         status: pass}
      - {name: "The forces in scbf and ebf, under IS 18168, pinned and pinned",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 300, B_col: 200, t_fcol: 16,
                 stanchion.web_thickness: 10, steel.grade: E300, seismic.frame: scbf,
                 seismic.frame_minor: ebf, seismic.is18168: true, column.length: 150,
                 loads.factored_compression: 0, loads.overstrength_compression: 0,
                 seismic.base: pinned, seismic.base_minor: pinned},
         finds: {V_capz: 3112.7, M_capz: 188.79, V_capy: 1209.3, M_capy: 41.644},
         status: pass}
      - {name: "The forces in omf and smf, under IS 18168, fixed and fixed",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 300, B_col: 200, t_fcol: 16,
                 stanchion.web_thickness: 10, steel.grade: E250, seismic.frame: omf,
                 seismic.frame_minor: smf, seismic.is18168: true, column.length: 200,
                 loads.factored_compression: 0, loads.overstrength_compression: 0,
                 seismic.base: fixed, seismic.base_minor: fixed},
         finds: {V_capz: 421.99, M_capz: 326.51, V_capy: 1257.8, M_capy: 125.78},
         status: pass}
      - {name: "The forces in smf and omf, under IS 18168, pinned and fixed",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 300, B_col: 200, t_fcol: 16,
                 stanchion.web_thickness: 10, steel.grade: E250, seismic.frame: smf,
                 seismic.frame_minor: omf, seismic.is18168: true, column.length: 200,
                 loads.factored_compression: 0, loads.overstrength_compression: 0,
                 seismic.base: pinned, seismic.base_minor: fixed},
         finds: {V_capz: 2095.1, M_capz: 169.43, V_capy: 1007.7, M_capy: 98.01},
         status: pass}
      - {name: "The forces in smf and scbf, fixed and fixed",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 300, B_col: 200, t_fcol: 16,
                 stanchion.web_thickness: 10, steel.grade: E250, seismic.frame: smf,
                 seismic.frame_minor: scbf, seismic.is18168: false, column.length: 200,
                 loads.factored_compression: 0, loads.overstrength_compression: 0,
                 loads.have_moment: true, loads.have_moment_minor: true},
         finds: {V_capz: 421.99, M_capz: 326.51, V_capy: 1007.7, M_capy: 98.01},
         status: pass}
      - {name: "The forces in omf and ocbf, pinned and pinned",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 300, B_col: 200, t_fcol: 16,
                 stanchion.web_thickness: 10, steel.grade: E250, seismic.frame: omf,
                 seismic.frame_minor: ocbf, seismic.is18168: false, column.length: 3000,
                 loads.factored_compression: 0, loads.overstrength_compression: 0,
                 loads.have_moment: false, loads.have_moment_minor: false},
         finds: {V_capz: 421.99, M_capz: 0, V_capy: 1007.7, M_capy: 0},
         status: pass}
      - {name: "The forces in smf and smf, under IS 18168, fixed and fixed",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 300, B_col: 200, t_fcol: 16,
                 stanchion.web_thickness: 10, steel.grade: E250, seismic.frame: smf,
                 seismic.frame_minor: smf, seismic.is18168: true, column.length: 9000,
                 loads.factored_compression: 0, loads.overstrength_compression: 0,
                 seismic.base: fixed, seismic.base_minor: fixed},
         finds: {V_capz: 421.99, M_capz: 419.02, V_capy: 1007.7, M_capy: 125.78},
         status: pass}
      - {name: "A gravity column is exempt",
         given: {},
         status: not_applicable}
      - {name: "V_capz is not known",
         given: {seismic.frame: omf, seismic.frame_minor: omf, seismic.is18168: false, M_capz: 0,
                 V_capy: 1, M_capy: 0, loads.factored_compression: 0},
         status: unchecked}
      - {name: "M_capz is not known",
         given: {seismic.frame: omf, seismic.frame_minor: omf, seismic.is18168: false, V_capz: 1,
                 V_capy: 1, M_capy: 0, loads.factored_compression: 0},
         status: unchecked}
      - {name: "V_capy is not known",
         given: {seismic.frame: omf, seismic.frame_minor: omf, seismic.is18168: false, V_capz: 1,
                 M_capz: 0, M_capy: 0, loads.factored_compression: 0},
         status: unchecked}
      - {name: "M_capy is not known",
         given: {seismic.frame: omf, seismic.frame_minor: omf, seismic.is18168: false, V_capz: 1,
                 M_capz: 0, V_capy: 1, loads.factored_compression: 0},
         status: unchecked}
      - {name: "loads.factored_compression is not known",
         given: {seismic.frame: omf, seismic.frame_minor: omf, seismic.is18168: false, V_capz: 1,
                 M_capz: 0, V_capy: 1, M_capy: 0},
         status: unchecked}
      - {name: "IS 18168 needs overstrength loads",
         given: {seismic.frame: smf, seismic.frame_minor: gravity, seismic.is18168: true,
                 V_capz: 1, M_capz: 0, V_capy: 1, M_capy: 0, loads.factored_compression: 0},
         status: unchecked}
      - {name: "Only the framed plane's forces are needed",
         given: {seismic.frame: omf, V_capz: 1, M_capz: 0, loads.factored_compression: 0},
         status: pass}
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
      - {name: "At 0.4 of the strength it does not apply",
         given: {seismic.frame: omf, seismic.frame_minor: gravity, seismic.is18168: false,
                 P_dcol: 1000, P: 500, loads.factored_compression: 400},
         status: not_applicable}
      - {name: "Just over 0.4 of the strength",
         given: {seismic.frame: omf, seismic.frame_minor: gravity, seismic.is18168: false,
                 P_dcol: 1000, P: 500, loads.factored_compression: 410},
         status: pass, utilisation: "0.5000"}
      - {name: "A gravity column is exempt",
         given: {seismic.frame: gravity, seismic.frame_minor: gravity, seismic.is18168: false,
                 P_dcol: 1000, P: 500, loads.factored_compression: 900},
         status: not_applicable}
      - {name: "A column that is never compressed needs no length",
         given: {seismic.frame: omf, seismic.frame_minor: gravity, seismic.is18168: false,
                 loads.factored_compression: 0},
         status: not_applicable}
      - {name: "Tension",
         given: {seismic.frame: omf, seismic.frame_minor: gravity, seismic.is18168: false,
                 P_dcol: 800, P: -500, A_col: 4000, f_tcol: 250, loads.factored_compression: 500},
         status: pass, utilisation: "0.5000"}
      - {name: "A slender flange",
         given: {seismic.frame: omf, seismic.frame_minor: gravity, seismic.is18168: false, P: 500,
                 P_dz: 900, P_dy: 900, walls_are_slender: true, loads.factored_compression: 500},
         status: unchecked}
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
      - {name: "A lightly loaded web, in a steel of no listed grade",
         given: {seismic.frame: scbf, stanchion.is_upper: true, is_plastic: true, r_2col: 0.02},
         finds: {ductile_web_limit: 71.188, R_ycol: 1.4}, status: pass}
      - {name: "A compact column in a braced frame",
         given: {seismic.frame: scbf, seismic.frame_minor: gravity, seismic.is18168: false,
                 stanchion.is_upper: true, fixed_z: false, fixed_y: false, is_plastic: false,
                 is_stocky: true},
         status: fail}
      - {name: "A compact column at a fixed base",
         given: {seismic.frame: smf, seismic.frame_minor: gravity, seismic.is18168: false,
                 stanchion.is_upper: true, fixed_z: true, fixed_y: false, is_plastic: false,
                 is_stocky: true},
         status: fail}
      - {name: "A compact column fixed across the web",
         given: {seismic.frame: gravity, seismic.frame_minor: smf, seismic.is18168: false,
                 stanchion.is_upper: true, fixed_z: false, fixed_y: true, is_plastic: false,
                 is_stocky: true},
         status: fail}
      - {name: "A compact column at a pinned base",
         given: {seismic.frame: smf, seismic.frame_minor: omf, seismic.is18168: false,
                 stanchion.is_upper: true, fixed_z: false, fixed_y: true, is_plastic: false,
                 is_stocky: true},
         status: pass}
      - {name: "A compact column pinned across the web",
         given: {seismic.frame: omf, seismic.frame_minor: smf, seismic.is18168: false,
                 stanchion.is_upper: true, fixed_z: true, fixed_y: false, is_plastic: false,
                 is_stocky: true},
         status: pass}
      - {name: "A semi-compact column in a moment frame",
         given: {seismic.frame: smf, seismic.frame_minor: gravity, seismic.is18168: false,
                 stanchion.is_upper: true, fixed_z: false, fixed_y: false, is_plastic: false,
                 is_stocky: false},
         status: fail}
      - {name: "A plastic column in a braced frame",
         given: {seismic.frame: scbf, seismic.frame_minor: gravity, seismic.is18168: false,
                 stanchion.is_upper: true, fixed_z: false, fixed_y: false, is_plastic: true,
                 is_stocky: true},
         status: pass}
      - {name: "A compact column at a splice",
         given: {seismic.frame: smf, seismic.frame_minor: gravity, seismic.is18168: false,
                 stanchion.is_upper: true, is_plastic: false, is_stocky: true},
         status: pass, element: column_splice}
      - {name: "The lower column of a splice",
         given: {seismic.frame: smf, seismic.frame_minor: gravity, seismic.is18168: false,
                 stanchion.is_upper: false},
         status: not_applicable, element: column_splice}
      - {name: "An ordinary frame",
         given: {seismic.frame: omf, seismic.frame_minor: gravity, seismic.is18168: false,
                 stanchion.is_upper: true},
         status: not_applicable}
      - {name: "Section 12 sets no class for an eccentric frame",
         given: {seismic.frame: ebf, seismic.frame_minor: gravity, seismic.is18168: true,
                 stanchion.is_upper: true, is_stocky: false, suits_18168: true, fixed_z: true,
                 fixed_y: true},
         status: pass}
      - {name: "A plastic tube",
         given: {seismic.frame: scbf, seismic.frame_minor: gravity, seismic.is18168: false,
                 stanchion.is_upper: true, epsilon_col: 0.9, r_1col: 0.2, is_stocky: true,
                 stanchion.shape: round, stanchion.rolled: false, wall_ratio: 5, web_ratio: 90},
         finds: {plastic_limit: 34.02},
         status: pass}
      - {name: "A plastic box",
         given: {seismic.frame: scbf, seismic.frame_minor: gravity, seismic.is18168: false,
                 stanchion.is_upper: true, epsilon_col: 0.9, r_1col: 0.2, is_stocky: true,
                 stanchion.shape: box, stanchion.rolled: false, wall_ratio: 5, web_ratio: 90},
         finds: {plastic_limit: 26.37},
         status: pass}
      - {name: "A plastic rolled I",
         given: {seismic.frame: scbf, seismic.frame_minor: gravity, seismic.is18168: false,
                 stanchion.is_upper: true, epsilon_col: 0.9, r_1col: 0.2, is_stocky: true,
                 stanchion.shape: i, stanchion.rolled: true, wall_ratio: 5, web_ratio: 62.9},
         finds: {plastic_limit: 8.46},
         status: pass}
      - {name: "A plastic welded I",
         given: {seismic.frame: scbf, seismic.frame_minor: gravity, seismic.is18168: false,
                 stanchion.is_upper: true, epsilon_col: 0.9, r_1col: 0.2, is_stocky: true,
                 stanchion.shape: i, stanchion.rolled: false, wall_ratio: 5, web_ratio: 62.9},
         finds: {plastic_limit: 7.56},
         status: pass}
      - {name: "A flange just too wide",
         given: {seismic.frame: scbf, seismic.frame_minor: gravity, seismic.is18168: false,
                 stanchion.is_upper: true, epsilon_col: 0.9, r_1col: 0.2, is_stocky: true,
                 stanchion.shape: i, stanchion.rolled: true, wall_ratio: 8.5, web_ratio: 20},
         status: fail}
      - {name: "A web just too deep",
         given: {seismic.frame: scbf, seismic.frame_minor: gravity, seismic.is18168: false,
                 stanchion.is_upper: true, epsilon_col: 0.9, r_1col: 0.2, is_stocky: true,
                 stanchion.shape: i, stanchion.rolled: true, wall_ratio: 5, web_ratio: 63.1},
         status: fail}
      - {name: "A squashed web at its limit",
         given: {seismic.frame: scbf, seismic.frame_minor: gravity, seismic.is18168: false,
                 stanchion.is_upper: true, epsilon_col: 0.9, r_1col: 3, is_stocky: true,
                 stanchion.shape: i, stanchion.rolled: true, wall_ratio: 5, web_ratio: 37.8},
         status: pass}
      - {name: "A squashed web just too deep",
         given: {seismic.frame: scbf, seismic.frame_minor: gravity, seismic.is18168: false,
                 stanchion.is_upper: true, epsilon_col: 0.9, r_1col: 3, is_stocky: true,
                 stanchion.shape: i, stanchion.rolled: true, wall_ratio: 5, web_ratio: 38},
         status: fail}
      - {name: "A section that is not stocky",
         given: {seismic.frame: scbf, seismic.frame_minor: gravity, seismic.is18168: false,
                 stanchion.is_upper: true, epsilon_col: 0.9, r_1col: 0.2, is_stocky: false,
                 stanchion.shape: i, stanchion.rolled: true, wall_ratio: 5, web_ratio: 20},
         status: fail}
      - {name: "Within IS 18168 at an axial ratio of 0.117",
         given: {seismic.frame: ebf, seismic.frame_minor: gravity, seismic.is18168: true,
                 stanchion.is_upper: true, suits_section_12: true, epsilon_col: 0.9,
                 steel.grade: E250, stanchion.shape: i, r_2col: 0.117, wall_ratio: 6.8,
                 web_ratio: 48.5},
         finds: {ductile_web_limit: 63.854},
         status: pass}
      - {name: "Within IS 18168 at an axial ratio of 0.125",
         given: {seismic.frame: ebf, seismic.frame_minor: gravity, seismic.is18168: true,
                 stanchion.is_upper: true, suits_section_12: true, epsilon_col: 0.9,
                 steel.grade: E250, stanchion.shape: i, r_2col: 0.125, wall_ratio: 6.8,
                 web_ratio: 48.3},
         finds: {ductile_web_limit: 63.62},
         status: pass}
      - {name: "Within IS 18168 at an axial ratio of 0.95",
         given: {seismic.frame: ebf, seismic.frame_minor: gravity, seismic.is18168: true,
                 stanchion.is_upper: true, suits_section_12: true, epsilon_col: 0.9,
                 steel.grade: E250, stanchion.shape: i, r_2col: 0.95, wall_ratio: 6.8,
                 web_ratio: 33.7},
         finds: {ductile_web_limit: 44.4},
         status: pass}
      - {name: "A flange too wide for IS 18168",
         given: {seismic.frame: ebf, seismic.frame_minor: gravity, seismic.is18168: true,
                 stanchion.is_upper: true, suits_section_12: true, epsilon_col: 0.9,
                 steel.grade: E250, stanchion.shape: i, r_2col: 0.95, wall_ratio: 6.9,
                 web_ratio: 20},
         status: fail}
      - {name: "A web too deep for IS 18168",
         given: {seismic.frame: ebf, seismic.frame_minor: gravity, seismic.is18168: true,
                 stanchion.is_upper: true, suits_section_12: true, epsilon_col: 0.9,
                 steel.grade: E250, stanchion.shape: i, r_2col: 0.95, wall_ratio: 5,
                 web_ratio: 34},
         status: fail}
      - {name: "IS 18168 and the shape box",
         given: {seismic.frame: ebf, seismic.frame_minor: gravity, seismic.is18168: true,
                 stanchion.is_upper: true, suits_section_12: true, epsilon_col: 0.9,
                 steel.grade: E250, stanchion.shape: box, r_2col: 0.5, wall_ratio: 5,
                 web_ratio: 20},
         status: unchecked}
      - {name: "IS 18168 and the shape channels",
         given: {seismic.frame: ebf, seismic.frame_minor: gravity, seismic.is18168: true,
                 stanchion.is_upper: true, suits_section_12: true, epsilon_col: 0.9,
                 steel.grade: E250, stanchion.shape: channels, r_2col: 0.5, wall_ratio: 5,
                 web_ratio: 20},
         status: unchecked}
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
      - {name: "IS 18168 does not cover an ordinary frame",
         given: {seismic.frame: omf, seismic.is18168: true},
         status: not_applicable}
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
      - {name: "Eight bolts in smf, under IS 18168",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 300, B_col: 200, t_fcol: 16,
                 stanchion.web_thickness: 10, steel.grade: E350, b_pcol: 220, t_pcol: 12,
                 seismic.frame: smf, seismic.frame_minor: gravity, seismic.is18168: true, z: 330,
                 T_plate: 5000, fasteners: given, n: 8, R_shear: 150, R_bearing: 200},
         status: fail, utilisation: "2.453", element: column_splice}
      - {name: "Eight bolts in scbf",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 900, B_col: 150, t_fcol: 10,
                 stanchion.web_thickness: 16, steel.grade: E250, seismic.frame: scbf,
                 seismic.frame_minor: gravity, seismic.is18168: false, z: 900, T_plate: 5000,
                 fasteners: given, n: 8, R_shear: 150, R_bearing: 200},
         status: pass, utilisation: "0.5130", element: column_splice}
      - {name: "Eight bolts in omf",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 900, B_col: 150, t_fcol: 10,
                 stanchion.web_thickness: 16, steel.grade: E250, seismic.frame: omf,
                 seismic.frame_minor: gravity, seismic.is18168: false, z: 900, T_plate: 5000,
                 fasteners: given, n: 8, R_shear: 150, R_bearing: 200},
         status: pass, utilisation: "0.3750", element: column_splice}
      - {name: "A butt weld needs no plates",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 300, B_col: 200, t_fcol: 16,
                 stanchion.web_thickness: 10, steel.grade: E250, seismic.frame: omf, weld: given,
                 weld.type: butt},
         status: pass, element: column_splice}
      - {name: "A column outside the frames",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 300, B_col: 200, t_fcol: 16,
                 stanchion.web_thickness: 10, steel.grade: E250},
         status: not_applicable, element: column_splice}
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
      - {name: The upper column has the Ry of its own steel, codes: is800_2007, element: column_splice,
         given: {is_framed: true, butt_welded: true, f_ycol: 250 MPa, A_flange: 2000,
                 steels_differ: true, steel.grade: E250, stanchion.is_upper: true,
                 upper_steel.grade: E350, column_steel.grade: E300},
         finds: {R_ycol: 1.2},
         status: pass}
      - {name: So has the lower one, codes: is800_2007, element: column_splice,
         given: {is_framed: true, butt_welded: true, f_ycol: 250 MPa, A_flange: 2000,
                 steels_differ: true, steel.grade: E250, stanchion.is_upper: false,
                 upper_steel.grade: E350, column_steel.grade: E300},
         finds: {R_ycol: 1.3},
         status: pass}
      - {name: An upper column of no named grade has the greatest, codes: is800_2007, element: column_splice,
         given: {is_framed: true, butt_welded: true, f_ycol: 250 MPa, A_flange: 2000,
                 steels_differ: true, steel.grade: E250, stanchion.is_upper: true},
         finds: {R_ycol: 1.4},
         status: pass}
      - {name: So has a lower one of none, codes: is800_2007, element: column_splice,
         given: {is_framed: true, butt_welded: true, f_ycol: 250 MPa, A_flange: 2000,
                 steels_differ: true, steel.grade: E250, stanchion.is_upper: false},
         finds: {R_ycol: 1.4},
         status: pass}
      - {name: "With inner plates, the plate that reaches its share first governs", codes: is800_2007, element: column_splice,
         given: {is_framed: true, butt_welded: false, has_inner_plates: true, F_splice: 400 kN,
                 k_in: 0.4, n: 8, R_unslipped: 100 kN, T_plate: 300 kN, T_in: 240 kN},
         status: pass, capacity: 500.0 kN}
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
      - {name: "6 bolts in scbf, under IS 18168, 1 m high",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 300, B_col: 200, t_fcol: 16,
                 stanchion.web_thickness: 10, steel.grade: E250, seismic.frame: scbf,
                 seismic.frame_minor: gravity, seismic.is18168: true, stanchion.length: 1000,
                 web_plates.count: 2, web_plates.width: 240, web_plates.thickness: 10, n: 6,
                 n_r: 3, n_l: 2, p: 70, g: 60, e_j: 90, d: 20, d_0: 22, t_b: 10, k_b: 0.8,
                 group.edge: 60, R_shear: 100, R_bearing: 120},
         finds: {V_splice: 544.18, k_least: 0.65909, V_joint: 268.27, V_plates: 419.89,
                 T_plates: 1027.3, R_across: 600, T_splice: 1125.6},
         status: fail, utilisation: "2.028", element: column_splice}
      - {name: "4 bolts in ebf, under IS 18168, 3 m high",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 300, B_col: 200, t_fcol: 16,
                 stanchion.web_thickness: 10, steel.grade: E250, seismic.frame: ebf,
                 seismic.frame_minor: gravity, seismic.is18168: true, stanchion.length: 3000,
                 web_plates.count: 2, web_plates.width: 240, web_plates.thickness: 10, n: 4,
                 n_r: 4, n_l: 1, p: 70, g: 0, e_j: 90, d: 20, d_0: 22, t_b: 10, k_b: 0.9,
                 group.edge: 40, R_shear: 100, R_bearing: 120},
         finds: {V_splice: 181.39, k_least: 0.60606, V_joint: 217.56, V_plates: 419.89,
                 T_plates: 897.41, R_across: 397.58, T_splice: 1125.6},
         status: fail, utilisation: "2.831", element: column_splice}
      - {name: "9 bolts in smf, under IS 18168, 1 m high",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 300, B_col: 200, t_fcol: 16,
                 stanchion.web_thickness: 10, steel.grade: E250, seismic.frame: smf,
                 seismic.frame_minor: gravity, seismic.is18168: true, stanchion.length: 1000,
                 web_plates.count: 2, web_plates.width: 240, web_plates.thickness: 10, n: 9,
                 n_r: 3, n_l: 3, p: 70, g: 80, e_j: 90, d: 20, d_0: 22, t_b: 10, k_b: 0.5,
                 group.edge: 60, R_shear: 100, R_bearing: 120},
         finds: {V_splice: 0, k_least: 0.5, V_joint: 423.12, V_plates: 419.89, T_plates: 1027.3,
                 R_across: 738, T_splice: 1125.6},
         status: fail, utilisation: "1.525", element: column_splice}
      - {name: "9 bolts in scbf, 0.5 m high",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 300, B_col: 200, t_fcol: 16,
                 stanchion.web_thickness: 10, steel.grade: E250, seismic.frame: scbf,
                 seismic.frame_minor: gravity, seismic.is18168: false, stanchion.length: 500,
                 web_plates.count: 2, web_plates.width: 240, web_plates.thickness: 10, n: 9,
                 n_r: 3, n_l: 3, p: 70, g: 80, e_j: 90, d: 20, d_0: 22, t_b: 10, k_b: 0.5,
                 group.edge: 60, R_shear: 100, R_bearing: 120},
         finds: {V_splice: 386.82, k_least: 0.5, V_joint: 423.12, V_plates: 419.89,
                 T_plates: 1027.3, R_across: 738, T_splice: 1125.6},
         status: pass, utilisation: "0.9213", element: column_splice}
      - {name: "9 bolts in scbf, under IS 18168, 9 m high",
         given: {stanchion.shape: i, stanchion.rolled: false, D_col: 300, B_col: 200, t_fcol: 16,
                 stanchion.web_thickness: 10, steel.grade: E250, seismic.frame: scbf,
                 seismic.frame_minor: gravity, seismic.is18168: true, stanchion.length: 9000,
                 web_plates.count: 2, web_plates.width: 240, web_plates.thickness: 10, n: 9,
                 n_r: 3, n_l: 3, p: 70, g: 80, e_j: 90, d: 20, d_0: 22, t_b: 10, k_b: 0.5,
                 group.edge: 60, R_shear: 100, R_bearing: 120},
         finds: {V_splice: 386.82, k_least: 0.5, V_joint: 423.12, V_plates: 419.89,
                 T_plates: 1027.3, R_across: 738, T_splice: 1125.6},
         status: fail, utilisation: "1.525", element: column_splice}
      - {name: "A butt weld",
         given: {seismic.frame: scbf, weld: given, weld.type: butt},
         status: not_applicable, element: column_splice}
      - {name: "A moment frame outside IS 18168",
         given: {seismic.frame: smf},
         status: not_applicable, element: column_splice}
      - {name: "Welded plates lose no width",
         given: {seismic.frame: scbf, V_splice: 100, V_plates: 300, R_weld: 200,
                 web_is_welded: true, web_plates.width: 200},
         finds: {b_net: 200},
         status: pass, utilisation: "0.5000", element: column_splice}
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
      - {name: A zone asks for a frame though no load is marked as earthquake,
         given: {seismic.zone: V, loads.have_earthquake: false, loads.have_minor_earthquake: false},
         status: unchecked}
      - {name: An earthquake load asks for a frame though no zone is stated,
         given: {loads.have_earthquake: true, loads.have_minor_earthquake: false},
         status: unchecked}
      - {name: A frame in either plane answers a zone,
         given: {seismic.zone: V, seismic.frame_minor: gravity, loads.have_earthquake: false,
                 loads.have_minor_earthquake: false},
         status: not_applicable}
      - {name: "With omf in zone IV, of importance 1",
         given: {seismic.frame: omf, seismic.frame_minor: gravity, seismic.zone: IV,
                 seismic.importance: 1, loads.have_earthquake: true,
                 loads.have_minor_earthquake: true},
         status: fail}
      - {name: "With omf in zone III, of importance 1.05",
         given: {seismic.frame: gravity, seismic.frame_minor: omf, seismic.zone: III,
                 seismic.importance: 1.05, loads.have_earthquake: true,
                 loads.have_minor_earthquake: true},
         status: fail}
      - {name: "With ocbf in zone II, of importance 1.5",
         given: {seismic.frame: ocbf, seismic.frame_minor: gravity, seismic.zone: II,
                 seismic.importance: 1.5, loads.have_earthquake: true,
                 loads.have_minor_earthquake: true},
         status: pass}
      - {name: "With omf in zone III, of importance 1",
         given: {seismic.frame: omf, seismic.frame_minor: gravity, seismic.zone: III,
                 seismic.importance: 1, loads.have_earthquake: true,
                 loads.have_minor_earthquake: true},
         status: pass}
      - {name: "With smf, under IS 18168 in zone IV, of importance 1",
         given: {seismic.frame: smf, seismic.frame_minor: gravity, seismic.zone: IV,
                 seismic.importance: 1, seismic.is18168: true, seismic.building_height: 15000,
                 loads.have_earthquake: true, loads.have_minor_earthquake: true},
         status: fail}
      - {name: "With smf, under IS 18168 in zone V, of importance 1",
         given: {seismic.frame: gravity, seismic.frame_minor: smf, seismic.zone: V,
                 seismic.importance: 1, seismic.is18168: true, seismic.building_height: 14900,
                 loads.have_earthquake: true, loads.have_minor_earthquake: true},
         status: pass}
      - {name: "With smf, under IS 18168 in zone III, of importance 1",
         given: {seismic.frame: smf, seismic.frame_minor: gravity, seismic.zone: III,
                 seismic.importance: 1, seismic.is18168: true, seismic.building_height: 30000,
                 loads.have_earthquake: true, loads.have_minor_earthquake: true},
         status: pass}
      - {name: "With scbf, under IS 18168 in zone V, of importance 1",
         given: {seismic.frame: gravity, seismic.frame_minor: scbf, seismic.zone: V,
                 seismic.importance: 1, seismic.is18168: true, seismic.building_height: 9000,
                 loads.have_earthquake: true, loads.have_minor_earthquake: true},
         status: fail}
      - {name: "With scbf, under IS 18168 in zone IV, of importance 1",
         given: {seismic.frame: scbf, seismic.frame_minor: gravity, seismic.zone: IV,
                 seismic.importance: 1, seismic.is18168: true, seismic.building_height: 30000,
                 loads.have_earthquake: true, loads.have_minor_earthquake: true},
         status: pass}
      - {name: "With scbf in zone V, of importance 1",
         given: {seismic.frame: scbf, seismic.frame_minor: gravity, seismic.zone: V,
                 seismic.importance: 1, seismic.is18168: false, loads.have_earthquake: true,
                 loads.have_minor_earthquake: true},
         status: pass}
      - {name: "With ebf, under IS 18168 in zone V, of importance 1",
         given: {seismic.frame: ebf, seismic.frame_minor: gravity, seismic.zone: V,
                 seismic.importance: 1, seismic.is18168: true, seismic.building_height: 30000,
                 loads.have_earthquake: true, loads.have_minor_earthquake: true},
         status: pass}
      - {name: "With ebf in zone III, of importance 1",
         given: {seismic.frame: ebf, seismic.frame_minor: gravity, seismic.zone: III,
                 seismic.importance: 1, loads.have_earthquake: true,
                 loads.have_minor_earthquake: true},
         status: unchecked}
      - {name: "With smf in zone II, of importance 1",
         given: {seismic.frame: smf, seismic.frame_minor: gravity, seismic.zone: II,
                 seismic.importance: 1, loads.have_earthquake: true,
                 loads.have_minor_earthquake: true},
         status: pass}
      - {name: "With smf in zone III, of importance 1.5",
         given: {seismic.frame: smf, seismic.frame_minor: gravity, seismic.zone: III,
                 seismic.importance: 1.5, seismic.is18168: false, loads.have_earthquake: true,
                 loads.have_minor_earthquake: true},
         status: pass}
      - {name: "No earthquake and no frame",
         given: {loads.have_earthquake: false, loads.have_minor_earthquake: false},
         status: not_applicable}
      - {name: "An earthquake and no frame",
         given: {loads.have_earthquake: true, loads.have_minor_earthquake: false,
                 seismic.zone: II},
         status: unchecked}
      - {name: "An earthquake across the web, and no frame for it",
         given: {loads.have_earthquake: true, loads.have_minor_earthquake: true, seismic.zone: II,
                 seismic.frame: gravity},
         status: unchecked}
      - {name: "A gravity column in an earthquake",
         given: {loads.have_earthquake: true, loads.have_minor_earthquake: true, seismic.zone: II,
                 seismic.frame: gravity, seismic.frame_minor: gravity},
         status: not_applicable}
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
