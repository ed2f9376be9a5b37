# Examples for the warnings on doubtful input. The section's figure is that of column.yaml, where
# 300 kN of tension with 40 and 20 kN·m uses 0.5006 of it.

rules:
  rc-column.shear-moment:
    examples:
      - {name: Each moment is half its shear times the length, element: rc_column,
         given: {<<: &cage {f_ck_col: 25 MPa, c_nom_col: 40, cage.placed_area: 2463.009 mm2,
                             cage.tie: 8, cage.corner_bar: 20, cage.side_bar: 16,
                             cage.on_width: 3, cage.on_depth: 4, rebar_col: Fe500, b_col: 300,
                             D_col: 500, l_col: 4000, axis.is_major: true},
                 load.axial: -300 kN, load.moment: 0 kNm, load.moment_minor: 5 kNm,
                 load.shear: -20 kN, load.shear_minor: 10 kN},
         status: pass, utilisation: 0.5006}
      - {name: Only the minor moment is too small, element: rc_column,
         given: {<<: *cage, load.axial: -900 kN, load.moment: 120 kNm, load.moment_minor: 0 kNm,
                 load.shear: 0 kN, load.shear_minor: -30 kN},
         status: warning, utilisation: 1.502}
      - {name: Only the major one is, element: rc_column,
         given: {<<: *cage, load.axial: -900 kN, load.moment: 0 kNm, load.moment_minor: 60 kNm,
                 load.shear: 60 kN, load.shear_minor: 0 kN},
         status: warning, utilisation: 1.502}
      - {name: At the limit, element: rc_column,
         given: {axis.is_major: true, shear_suggests_more: true, u_v: 1},
         status: pass, utilisation: 1.000}
      - {name: The moments balance the shears, element: rc_column,
         given: {<<: *cage, load.moment: 40 kNm, load.moment_minor: 20 kNm, load.shear: 20 kN,
                 load.shear_minor: 10 kN},
         status: not_applicable}
      - {name: A reaction file's forces go together, element: rc_column,
         given: {axis.is_major: true, shear_suggests_more: true, supports: true},
         status: not_applicable}
      - {name: One turn of the section is enough, element: rc_column,
         given: {axis.is_major: false, shear_suggests_more: true},
         status: not_applicable}
      - {name: A pedestal's shear is taken to add, element: slab_base,
         given: {<<: *cage, end.is_foot: true, load.axial: -900 kN, load.moment: -80 kNm,
                 load.moment_minor: 20 kNm, load.shear: 10 kN, load.shear_minor: 10 kN},
         status: warning, utilisation: 1.502}
      - {name: So is its minor shear, element: slab_base,
         given: {<<: *cage, end.is_foot: true, load.axial: -900 kN, load.moment: 80 kNm,
                 load.moment_minor: 20 kNm, load.shear: 10 kN, load.shear_minor: -10 kN},
         status: warning, utilisation: 1.502}
      - {name: Neither opposes, element: slab_base,
         given: {<<: *cage, end.is_foot: true, load.moment: 0 kNm, load.moment_minor: 20 kNm,
                 load.shear: 10 kN, load.shear_minor: 0 kN},
         status: not_applicable}
      - {name: The shear does not bend the top, element: slab_base,
         given: {<<: *cage, end.is_foot: false, load.moment: -80 kNm, load.shear: 10 kN},
         status: not_applicable}

  rc-column.effective-length:
    examples:
      - {name: Both are under half the length,
         given: {l_col: 6000, l_ex_col: 2999, l_ey_col: 1000}, status: warning}
      - {name: One axis may be braced more often,
         given: {l_col: 6000, l_ex_col: 3000, l_ey_col: 1000}, status: not_applicable}
      - {name: With none given the strength is unchecked instead,
         given: {l_col: 6000}, status: not_applicable}

  rc.cantilever-sign:
    examples:
      - {name: A cantilever that sags under gravity,
         given: {<<: &sagging {span.has_typed_forces: true, span.support: cantilever,
                                load.moment: 1 kNm, load.includes_wind: false,
                                load.includes_earthquake: false}},
         status: warning}
      - {name: One with no moment, given: {<<: *sagging, load.moment: 0 kNm}, status: not_applicable}
      - {name: Wind may lift it, given: {<<: *sagging, load.includes_wind: true},
         status: not_applicable}
      - {name: So may an earthquake, given: {<<: *sagging, load.includes_earthquake: true},
         status: not_applicable}
      - {name: A simple span sags, given: {<<: *sagging, span.support: simple},
         status: not_applicable}
      - {name: Uniform loads have no sign, given: {<<: *sagging, span.has_typed_forces: false},
         status: not_applicable}

  # 6 x 2 x 15 / 3 + 6 x 2 x 10 / 2 is 120 kN, which is a quarter of 480 kN.
  footing.shear-sign:
    examples:
      - {name: Opposing shears take over a quarter of the mean pressure off the peak,
         given: {<<: &opposed {L_pad: 3000, B_pad: 2000, D_pad: 500, h_stem: 1000, W_pad: 100 kN,
                                P_stem: 379 kN, M_x_stem: 50 kNm, H_x_stem: -10 kN,
                                M_y_stem: -10 kNm, H_y_stem: 20 kN}},
         status: warning, finds: {P_r: 120 kN}}
      - {name: A quarter is let pass, given: {<<: *opposed, P_stem: 380 kN}, status: not_applicable}
      - {name: Shears that add are not doubted even in uplift,
         given: {<<: *opposed, P_stem: -200 kN, H_x_stem: 10 kN, H_y_stem: -20 kN},
         status: not_applicable}
      - {name: Nor are a reaction file's signs, given: {<<: *opposed, supports: true},
         status: not_applicable}

  footing.fill:
    examples:
      - {name: Fill over the base plate holds the pad down,
         given: {U_pad: 1 kN, h_fill: 1001, h_stem: 1000}, status: warning}
      - {name: Fill level with the pedestal,
         given: {U_pad: 1 kN, h_fill: 1000, h_stem: 1000}, status: not_applicable}
      - {name: With no uplift, given: {U_pad: 0 kN, h_fill: 1500, h_stem: 1000},
         status: not_applicable}
