# Worked examples for concrete columns and pedestals. The section analyses come from a separate
# model of fibres, solved by bisection.

rules:
  rc-column.strength:
    examples:
      - {name: "A major moment, with the least eccentricity about the minor axis", element: rc_column,
         given: {<<: &cage {f_ck_col: 25 MPa, c_nom_col: 40, cage.placed_area: 2463.009 mm2,
                             cage.tie: 8, cage.corner_bar: 20, cage.side_bar: 16,
                             cage.on_width: 3, cage.on_depth: 4}, rebar_col: Fe500, b_col: 300,
                 D_col: 500, l_col: 3000, l_ex_col: 3000, l_ey_col: 3000, r_x_col: 1, r_y_col: 1,
                 load.axial: 800 kN, load.moment: -180 kNm, load.moment_minor: 0 kNm,
                 axis.is_major: false},
         status: pass, utilisation: 0.8489}
      - {name: Under reactions the shears give the moments at the head, element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 300, D_col: 500, l_col: 3000, l_ex_col: 3000,
                 l_ey_col: 3000, supports: true, load.axial: -300 kN, load.moment: -20 kNm,
                 load.moment_minor: 10 kNm, load.shear: 20 kN, load.shear_minor: -10 kN,
                 axis.is_major: true},
         status: pass, utilisation: 0.5006}
      - {name: The foot may still be the worse end, element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 300, D_col: 500, l_col: 3000, l_ex_col: 3000,
                 l_ey_col: 3000, supports: true, load.axial: -300 kN, load.moment: -40 kNm,
                 load.moment_minor: 20 kNm, load.shear: 20 kN, load.shear_minor: 10 kN,
                 axis.is_major: true},
         status: pass, utilisation: 0.5006}
      - {name: Too much bending, element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 300, D_col: 500, l_col: 3000, l_ex_col: 3000,
                 l_ey_col: 3000, r_x_col: 1, r_y_col: 1, load.axial: 800 kN, load.moment: 300 kNm,
                 load.moment_minor: 0 kNm, axis.is_major: false},
         status: fail, utilisation: 1.315}
      - {name: Plain bars yield sharply, element: rc_column,
         given: {<<: *cage, rebar_col: Fe250, b_col: 300, D_col: 500, l_col: 3000, l_ex_col: 3000,
                 l_ey_col: 3000, r_x_col: 1, r_y_col: 1, load.axial: 800 kN, load.moment: 120 kNm,
                 load.moment_minor: 0 kNm, axis.is_major: false},
         status: pass, utilisation: 0.7676}
      - {name: Under high compression the load contour allows more, element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 300, D_col: 500, l_col: 3000, l_ex_col: 3000,
                 l_ey_col: 3000, r_x_col: 1, r_y_col: 1, load.axial: 1500 kN, load.moment: 70 kNm,
                 load.moment_minor: -45 kNm, axis.is_major: true},
         status: pass, utilisation: 0.8065}
      - {name: Under low compression strain compatibility allows more, element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 300, D_col: 500, l_col: 3000, l_ex_col: 3000,
                 l_ey_col: 3000, r_x_col: 1, r_y_col: 1, load.axial: 150 kN, load.moment: 100 kNm,
                 load.moment_minor: 50 kNm, axis.is_major: true},
         status: pass, utilisation: 0.7289}
      - {name: Tension takes no least eccentricity, element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 300, D_col: 500, l_col: 3000, l_ex_col: 7000,
                 l_ey_col: 7000, r_x_col: 1, r_y_col: 1, load.axial: -300 kN, load.moment: 40 kNm,
                 load.moment_minor: 20 kNm, axis.is_major: true},
         status: pass, utilisation: 0.5006}
      - {name: "The whole section is compressed, at the least eccentricity", element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 390, D_col: 500, l_col: 3000, l_ex_col: 3000,
                 l_ey_col: 3000, r_x_col: 1, r_y_col: 1, load.axial: 2000 kN, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm, axis.is_major: true},
         status: pass, utilisation: 0.7195}
      - {name: The least eccentricity about the minor axis, element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 390, D_col: 500, l_col: 3000, l_ex_col: 3000,
                 l_ey_col: 3000, r_x_col: 1, r_y_col: 1, load.axial: 2000 kN, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm, axis.is_major: false},
         status: pass, utilisation: 0.7298}
      - {name: It acts about one axis at a time, element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 300, D_col: 500, l_col: 3000, l_ex_col: 3000,
                 l_ey_col: 3000, r_x_col: 1, r_y_col: 1, load.axial: 1500 kN, load.moment: 10 kNm,
                 load.moment_minor: 10 kNm, axis.is_major: true},
         status: pass, utilisation: 0.6523}
      - {name: And then about the other, element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 300, D_col: 500, l_col: 3000, l_ex_col: 3000,
                 l_ey_col: 3000, r_x_col: 1, r_y_col: 1, load.axial: 1500 kN, load.moment: 10 kNm,
                 load.moment_minor: 10 kNm, axis.is_major: false},
         status: pass, utilisation: 0.6856}
      - {name: A turn in which it adds nothing is covered by the other, element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 300, D_col: 500, l_col: 3000, l_ex_col: 3000,
                 l_ey_col: 3000, r_x_col: 1, r_y_col: 1, load.axial: 1500 kN, load.moment: 90 kNm,
                 load.moment_minor: 10 kNm, axis.is_major: true},
         status: not_applicable}
      - {name: So is the minor turn, element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 300, D_col: 500, l_col: 3000, l_ex_col: 3000,
                 l_ey_col: 3000, r_x_col: 1, r_y_col: 1, load.axial: 1500 kN, load.moment: 10 kNm,
                 load.moment_minor: 50 kNm, axis.is_major: false},
         status: not_applicable}
      - {name: It raises only the major moment, element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 300, D_col: 500, l_col: 3000, l_ex_col: 3000,
                 l_ey_col: 3000, r_x_col: 1, r_y_col: 1, load.axial: 1500 kN, load.moment: 10 kNm,
                 load.moment_minor: 50 kNm, axis.is_major: true},
         status: pass, utilisation: 0.7750}
      - {name: A depth of 390 is too small for the axial formula, element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 500, D_col: 390, l_col: 3000, l_ex_col: 3000,
                 l_ey_col: 3000, r_x_col: 1, r_y_col: 1, load.axial: 2000 kN, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm, axis.is_major: true},
         status: pass, utilisation: 0.7343}
      - {name: "Axially loaded, with sides that just allow it", element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 400, D_col: 400, l_col: 3000, l_ex_col: 3000,
                 l_ey_col: 3000, r_x_col: 1, r_y_col: 1, load.axial: 2000 kN, load.moment: 39 kNm,
                 load.moment_minor: 39 kNm, axis.is_major: true},
         status: pass, utilisation: 0.8332}
      - {name: A major moment past the least eccentricity, element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 400, D_col: 400, l_col: 3000, l_ex_col: 3000,
                 l_ey_col: 3000, r_x_col: 1, r_y_col: 1, load.axial: 2000 kN, load.moment: 41 kNm,
                 load.moment_minor: 40 kNm, axis.is_major: true},
         status: pass, utilisation: 0.8757}
      - {name: A minor moment past the least eccentricity, element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 400, D_col: 400, l_col: 3000, l_ex_col: 3000,
                 l_ey_col: 3000, r_x_col: 1, r_y_col: 1, load.axial: 2000 kN, load.moment: 40 kNm,
                 load.moment_minor: 41 kNm, axis.is_major: true},
         status: pass, utilisation: 0.8755}
      - {name: "Slender about the major axis, at a ratio of 12", element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 500, D_col: 500, l_col: 3000, l_ex_col: 6000,
                 l_ey_col: 3000, r_x_col: 1, r_y_col: 1, load.axial: 2000 kN, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm, axis.is_major: true},
         status: pass, utilisation: 0.6762}
      - {name: Slender about the minor axis, element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 500, D_col: 500, l_col: 3000, l_ex_col: 3000,
                 l_ey_col: 6000, r_x_col: 1, r_y_col: 1, load.axial: 2000 kN, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm, axis.is_major: false},
         status: pass, utilisation: 0.6695}
      - {name: "Slender both ways, above the balanced loads", element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 300, D_col: 500, l_col: 7000, l_ex_col: 7000,
                 l_ey_col: 5000, r_x_col: 1, r_y_col: 1, load.axial: 1500 kN, load.moment: 90 kNm,
                 load.moment_minor: 40 kNm, axis.is_major: true},
         status: fail, utilisation: 1.111}
      - {name: Below the balanced loads the whole additional moment acts, element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 300, D_col: 500, l_col: 7000, l_ex_col: 7000,
                 l_ey_col: 5000, r_x_col: 1, r_y_col: 1, load.axial: 400 kN, load.moment: 90 kNm,
                 load.moment_minor: 40 kNm, axis.is_major: true},
         status: pass, utilisation: 0.7823}
      - {name: Past the squash load there is no additional moment, element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 300, D_col: 500, l_col: 7000, l_ex_col: 7000,
                 l_ey_col: 5000, r_x_col: 1, r_y_col: 1, load.axial: 3000 kN, load.moment: 130 kNm,
                 load.moment_minor: 90 kNm, axis.is_major: true},
         status: fail, utilisation: 1.595}
      - {name: "Braced, in single curvature", element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 300, D_col: 500, l_col: 7000, l_ex_col: 7000,
                 l_ey_col: 7000, r_x_col: 0.95, r_y_col: 0.92, load.axial: 700 kN, load.moment: 90 kNm,
                 load.moment_minor: 50 kNm, axis.is_major: true},
         status: fail, utilisation: 1.162}
      - {name: "Braced, in double curvature", element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 300, D_col: 500, l_col: 9000, l_ex_col: 9000,
                 l_ey_col: 7000, r_x_col: -1, r_y_col: -1, load.axial: 700 kN, load.moment: 90 kNm,
                 load.moment_minor: 60 kNm, axis.is_major: true},
         status: pass, utilisation: 0.8974}
      - {name: A design moment is never less than the end moment, element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 300, D_col: 500, l_col: 7000, l_ex_col: 6000,
                 l_ey_col: 4000, r_x_col: -1, r_y_col: -1, load.axial: 300 kN, load.moment: 150 kNm,
                 load.moment_minor: 60 kNm, axis.is_major: true},
         status: pass, utilisation: 0.9709}
      - {name: An unbraced length takes no credit for the end moments, element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 300, D_col: 500, l_col: 5000, l_ex_col: 7000,
                 l_ey_col: 6000, r_x_col: -1, r_y_col: -1, load.axial: 700 kN, load.moment: 90 kNm,
                 load.moment_minor: 50 kNm, axis.is_major: true},
         status: fail, utilisation: 1.076}
      - {name: A short column takes no credit for them, element: rc_column,
         given: {<<: *cage, rebar_col: Fe500, b_col: 300, D_col: 500, l_col: 3000, l_ex_col: 3000,
                 l_ey_col: 3000, r_x_col: -1, r_y_col: -1, load.axial: 1500 kN, load.moment: 50 kNm,
                 load.moment_minor: 35 kNm, axis.is_major: true},
         status: pass, utilisation: 0.7365}
      - {name: Exactly at the axial resistance, element: rc_column,
         given: {f_ck_col: 20 MPa, rebar_col: Fe500, cage.placed_area: 2000 mm2, b_col: 500, D_col: 500,
                 l_col: 3000, l_ex_col: 3000, l_ey_col: 3000, load.axial: 2654 kN, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm, axis.is_major: true},
         status: pass, utilisation: 1.000}
      - {name: The foot of a pedestal takes the shears times its height, element: slab_base,
         given: {<<: *cage, rebar_col: Fe500, b_col: 450, D_col: 600, l_col: 1200, load.shear: 50 kN,
                 load.shear_minor: 20 kN, end.is_foot: true, load.axial: 300 kN, load.moment: 40 kNm,
                 load.moment_minor: 10 kNm, axis.is_major: true},
         status: pass, utilisation: 0.3240}
      - {name: Its top then cannot govern, element: slab_base,
         given: {<<: *cage, rebar_col: Fe500, b_col: 450, D_col: 600, l_col: 1200, load.shear: 50 kN,
                 load.shear_minor: 20 kN, end.is_foot: false, load.axial: 300 kN, load.moment: 40 kNm,
                 load.moment_minor: 10 kNm, axis.is_major: true},
         status: not_applicable}
      - {name: A shear against both moments leaves the top to govern, element: slab_base,
         given: {<<: *cage, rebar_col: Fe500, b_col: 450, D_col: 600, l_col: 1200, load.shear: -50 kN,
                 load.shear_minor: -20 kN, end.is_foot: false, load.axial: 300 kN, load.moment: 90 kNm,
                 load.moment_minor: 50 kNm, axis.is_major: true},
         status: pass, utilisation: 0.3440}
      - {name: The foot then cannot, element: slab_base,
         given: {<<: *cage, rebar_col: Fe500, b_col: 450, D_col: 600, l_col: 1200, load.shear: -50 kN,
                 load.shear_minor: -20 kN, end.is_foot: true, load.axial: 300 kN, load.moment: 90 kNm,
                 load.moment_minor: 50 kNm, axis.is_major: true},
         status: not_applicable}
      - {name: With no shear the top stands for both, element: slab_base,
         given: {<<: *cage, rebar_col: Fe500, b_col: 450, D_col: 600, l_col: 1200, load.shear: 0 kN,
                 load.shear_minor: 0 kN, end.is_foot: false, load.axial: 300 kN, load.moment: 90 kNm,
                 load.moment_minor: 50 kNm, axis.is_major: true},
         status: pass, utilisation: 0.3440}
      - {name: Only the major moment is greater at the foot, element: slab_base,
         given: {<<: *cage, rebar_col: Fe500, b_col: 450, D_col: 600, l_col: 1200, load.shear: 50 kN,
                 load.shear_minor: -20 kN, end.is_foot: true, load.axial: 300 kN, load.moment: 90 kNm,
                 load.moment_minor: 50 kNm, axis.is_major: true},
         status: pass, utilisation: 0.4480}
      - {name: Only the minor moment is greater at the top, element: slab_base,
         given: {<<: *cage, rebar_col: Fe500, b_col: 450, D_col: 600, l_col: 1200, load.shear: 50 kN,
                 load.shear_minor: -20 kN, end.is_foot: false, load.axial: 300 kN, load.moment: 90 kNm,
                 load.moment_minor: 50 kNm, axis.is_major: true},
         status: pass, utilisation: 0.3440}
      - {name: Only the minor moment is greater at the foot, element: slab_base,
         given: {<<: *cage, rebar_col: Fe500, b_col: 450, D_col: 600, l_col: 1200, load.shear: -50 kN,
                 load.shear_minor: 20 kN, end.is_foot: true, load.axial: 300 kN, load.moment: 90 kNm,
                 load.moment_minor: 50 kNm, axis.is_major: true},
         status: pass, utilisation: 0.2897}
      - {name: Only the major moment is greater at the top, element: slab_base,
         given: {<<: *cage, rebar_col: Fe500, b_col: 450, D_col: 600, l_col: 1200, load.shear: -50 kN,
                 load.shear_minor: 20 kN, end.is_foot: false, load.axial: 300 kN, load.moment: 90 kNm,
                 load.moment_minor: 50 kNm, axis.is_major: true},
         status: pass, utilisation: 0.3440}
      - {name: An axially loaded top is checked by its own formula, element: slab_base,
         given: {<<: *cage, rebar_col: Fe500, b_col: 450, D_col: 600, l_col: 1200, load.shear: 50 kN,
                 load.shear_minor: 0 kN, end.is_foot: false, load.axial: 2500 kN, load.moment: 0 kNm,
                 load.moment_minor: 0 kNm, axis.is_major: true},
         status: pass, utilisation: 0.7142}
      - {name: A tall pedestal is slender, element: slab_base,
         given: {<<: *cage, rebar_col: Fe500, b_col: 400, D_col: 450, l_col: 3000, load.shear: 5 kN,
                 load.shear_minor: 5 kN, end.is_foot: true, load.axial: 900 kN, load.moment: 90 kNm,
                 load.moment_minor: 50 kNm, axis.is_major: true},
         status: pass, utilisation: 0.9797}

  rc-column.shear:
    examples:
      - {name: Compression raises the share of the concrete, element: rc_column,
         given: {f_ck_col: 25 MPa, rebar: Fe500, c_nom_col: 40, b_col: 300, D_col: 500, cage.tie: 8,
                 cage.corner_bar: 20, cage.side_bar: 16, cage.on_width: 3, cage.on_depth: 4,
                 cage.tie_area: 100 mm2, cage.tie_spacing: 200, load.axial: 300 kN,
                 load.shear: -120 kN, load.shear_minor: 30 kN, axis.is_major: true},
         status: pass, demand: 120.00 kN, capacity: 166.96 kN}
      - {name: "Across, with the gain at its greatest", element: rc_column,
         given: {f_ck_col: 25 MPa, rebar: Fe500, c_nom_col: 40, b_col: 300, D_col: 500, cage.tie: 8,
                 cage.corner_bar: 20, cage.side_bar: 16, cage.on_width: 3, cage.on_depth: 4,
                 cage.tie_area: 100 mm2, cage.tie_spacing: 200, load.axial: 1500 kN, load.shear: 10 kN,
                 load.shear_minor: -190 kN, axis.is_major: false},
         status: fail, demand: 190.00 kN, capacity: 152.31 kN}
      - {name: In tension only the ties count, element: rc_column,
         given: {f_ck_col: 25 MPa, rebar: Fe500, c_nom_col: 40, b_col: 300, D_col: 500, cage.tie: 8,
                 cage.corner_bar: 20, cage.side_bar: 16, cage.on_width: 3, cage.on_depth: 4,
                 cage.tie_area: 100 mm2, cage.tie_spacing: 200, load.axial: -10 kN, load.shear: 90 kN,
                 load.shear_minor: 0 kN, axis.is_major: true},
         status: fail, demand: 90.000 kN, capacity: 79.792 kN}
      - {name: With no ties only the concrete counts, element: rc_column,
         given: {f_ck_col: 25 MPa, rebar: Fe500, c_nom_col: 40, b_col: 300, D_col: 500, cage.tie: 8,
                 cage.corner_bar: 20, cage.side_bar: 16, cage.on_width: 3, cage.on_depth: 4,
                 cage.tie_area: 0 mm2, load.axial: 0 kN, load.shear: 50 kN, load.shear_minor: 0 kN,
                 axis.is_major: true},
         status: pass, demand: 50.000 kN, capacity: 70.298 kN}
      - {name: Exactly at the greatest shear stress, element: rc_column,
         given: {f_ck_col: 25 MPa, rebar: Fe500, c_nom_col: 40, b_col: 300, D_col: 500, cage.tie: 8,
                 cage.corner_bar: 20, cage.side_bar: 16, cage.on_width: 3, cage.on_depth: 4,
                 cage.tie_area: 400 mm2, cage.tie_spacing: 100, load.axial: 300 kN,
                 load.shear: 411.06 kN, load.shear_minor: 0 kN, axis.is_major: true},
         status: pass, demand: 411.06 kN, capacity: 411.06 kN}
      - {name: No shear, element: rc_column,
         given: {load.shear: 0 kN, axis.is_major: true},
         status: not_applicable}
      - {name: Ties of a weaker grade, element: rc_column,
         given: {f_ck_col: 25 MPa, rebar: Fe500, link_rebar: Fe250, c_nom_col: 40, b_col: 300,
                 D_col: 500, cage.tie: 8, cage.corner_bar: 20, cage.side_bar: 16, cage.on_width: 3,
                 cage.on_depth: 4, cage.tie_area: 100 mm2, cage.tie_spacing: 200, load.axial: 300 kN,
                 load.shear: 100 kN, load.shear_minor: 0 kN, axis.is_major: true},
         status: pass, demand: 100.00 kN, capacity: 135.24 kN}
      - {name: A pedestal, element: slab_base,
         given: {f_ck_col: 25 MPa, pedestal.rebar: Fe500, c_nom_col: 40, b_col: 300, D_col: 500,
                 cage.tie: 8, cage.corner_bar: 20, cage.side_bar: 16, cage.on_width: 3,
                 cage.on_depth: 4, cage.tie_area: 100 mm2, cage.tie_spacing: 200, load.axial: 300 kN,
                 load.shear: 100 kN, load.shear_minor: 0 kN, axis.is_major: true},
         status: pass, demand: 100.00 kN, capacity: 166.96 kN}
      - {name: A pedestal with ties of a weaker grade, element: slab_base,
         given: {f_ck_col: 25 MPa, pedestal.rebar: Fe500, pedestal.link_rebar: Fe250, c_nom_col: 40,
                 b_col: 300, D_col: 500, cage.tie: 8, cage.corner_bar: 20, cage.side_bar: 16,
                 cage.on_width: 3, cage.on_depth: 4, cage.tie_area: 100 mm2, cage.tie_spacing: 200,
                 load.axial: 300 kN, load.shear: 100 kN, load.shear_minor: 0 kN, axis.is_major: true},
         status: pass, demand: 100.00 kN, capacity: 135.24 kN}

  rc-column.slenderness:
    examples:
      - {name: Held at both ends in this plane, element: rc_column,
         given: {b_col: 200, D_col: 600, l_col: 6000, l_ex_col: 11000, l_ey_col: 12000,
                 axis.is_major: true},
         status: pass, demand: 6000.0 mm, capacity: 12000 mm}
      - {name: Exactly 60 times the lesser side, element: rc_column,
         given: {b_col: 200, D_col: 600, l_col: 12000, l_ex_col: 12000, l_ey_col: 12000,
                 axis.is_major: false},
         status: pass, demand: 12000 mm, capacity: 12000 mm}
      - {name: Free at one end, element: rc_column,
         given: {b_col: 200, D_col: 600, l_col: 7000, l_ex_col: 14000, l_ey_col: 7000,
                 axis.is_major: true},
         status: fail, demand: 7000.0 mm, capacity: 6666.7 mm}
      - {name: "Free at one end, about the minor axis", element: rc_column,
         given: {b_col: 600, D_col: 200, l_col: 7000, l_ex_col: 7000, l_ey_col: 14000,
                 axis.is_major: false},
         status: fail, demand: 7000.0 mm, capacity: 6666.7 mm}
      - {name: A square cantilever, element: rc_column,
         given: {b_col: 300, D_col: 300, l_col: 4000, l_ex_col: 8000, l_ey_col: 8000, axis.is_major: true},
         status: pass, demand: 4000.0 mm, capacity: 18000 mm}

  rc-column.min-steel:
    examples:
      - {name: A fully used section, element: rc_column,
         given: {f_ck_col: 20 MPa, rebar_col: Fe415, b_col: 400, D_col: 500, l_ex_col: 3000,
                 l_ey_col: 3000, load.axial: 2500 kN, cage.least_stress: 1 MPa,
                 cage.greatest_stress: 5 MPa, cage.steel_area: 2000 mm2},
         status: pass, demand: 1600.0 mm2, capacity: 2000.0 mm2}
      - {name: Exactly 0.8 %, element: rc_column,
         given: {f_ck_col: 20 MPa, rebar_col: Fe415, b_col: 400, D_col: 500, l_ex_col: 3000,
                 l_ey_col: 3000, load.axial: 2500 kN, cage.least_stress: 1 MPa,
                 cage.greatest_stress: 5 MPa, cage.steel_area: 1600 mm2},
         status: pass, demand: 1600.0 mm2, capacity: 1600.0 mm2}
      - {name: Less than that, element: rc_column,
         given: {f_ck_col: 20 MPa, rebar_col: Fe415, b_col: 400, D_col: 500, l_ex_col: 3000,
                 l_ey_col: 3000, load.axial: 2500 kN, cage.least_stress: 1 MPa,
                 cage.greatest_stress: 5 MPa, cage.steel_area: 1500 mm2},
         status: fail, demand: 1600.0 mm2, capacity: 1500.0 mm2}
      - {name: A section larger than the force needs, element: rc_column,
         given: {f_ck_col: 20 MPa, rebar_col: Fe415, b_col: 400, D_col: 500, l_ex_col: 3000,
                 l_ey_col: 3000, load.axial: 1000 kN, cage.least_stress: 1 MPa,
                 cage.greatest_stress: 5 MPa, cage.steel_area: 1500 mm2},
         status: warning, demand: 787.37 mm2, capacity: 1500.0 mm2}
      - {name: Never less than the nominal steel, element: rc_column,
         given: {f_ck_col: 20 MPa, rebar_col: Fe415, b_col: 400, D_col: 500, l_ex_col: 3000,
                 l_ey_col: 3000, load.axial: 100 kN, cage.least_stress: 1 MPa,
                 cage.greatest_stress: 5 MPa, cage.steel_area: 250 mm2},
         status: fail, demand: 300.00 mm2, capacity: 250.00 mm2}
      - {name: "A pedestal that needs no bars, at each of its limits", element: rc_column,
         given: {f_ck_col: 20 MPa, rebar_col: Fe415, b_col: 400, D_col: 500, l_ex_col: 1200,
                 l_ey_col: 1200, load.axial: 1700 kN, cage.least_stress: 0 MPa,
                 cage.greatest_stress: 9 MPa, cage.steel_area: 400 mm2},
         status: pass, demand: 300.00 mm2, capacity: 400.00 mm2}
      - {name: Too tall to be a pedestal, element: rc_column,
         given: {f_ck_col: 20 MPa, rebar_col: Fe415, b_col: 400, D_col: 500, l_ex_col: 1000,
                 l_ey_col: 1250, load.axial: 1700 kN, cage.least_stress: 1 MPa,
                 cage.greatest_stress: 5 MPa, cage.steel_area: 400 mm2},
         status: fail, demand: 1338.5 mm2, capacity: 400.00 mm2}
      - {name: A pedestal that cracks, element: rc_column,
         given: {f_ck_col: 20 MPa, rebar_col: Fe415, b_col: 400, D_col: 500, l_ex_col: 1200,
                 l_ey_col: 1200, load.axial: 1700 kN, cage.least_stress: -0.1 MPa,
                 cage.greatest_stress: 5 MPa, cage.steel_area: 400 mm2},
         status: fail, demand: 1338.5 mm2, capacity: 400.00 mm2}
      - {name: A pedestal that is overstressed, element: rc_column,
         given: {f_ck_col: 20 MPa, rebar_col: Fe415, b_col: 400, D_col: 500, l_ex_col: 1200,
                 l_ey_col: 1200, load.axial: 1700 kN, cage.least_stress: 1 MPa,
                 cage.greatest_stress: 9.5 MPa, cage.steel_area: 400 mm2},
         status: fail, demand: 1338.5 mm2, capacity: 400.00 mm2}

  rc-column.max-steel:
    examples:
      - {name: Four per cent, element: rc_column,
         given: {b_col: 300, D_col: 500, cage.steel_area: 6000 mm2},
         status: pass, demand: 6000.0 mm2, capacity: 9000.0 mm2}
      - {name: Exactly six, element: rc_column,
         given: {b_col: 300, D_col: 500, cage.steel_area: 9000 mm2},
         status: pass, demand: 9000.0 mm2, capacity: 9000.0 mm2}
      - {name: More than six, element: rc_column,
         given: {b_col: 300, D_col: 500, cage.steel_area: 9500 mm2},
         status: fail, demand: 9500.0 mm2, capacity: 9000.0 mm2}

  rc-column.bar-size:
    examples:
      - {name: Bars of 16, element: rc_column,
         given: {cage.smallest_bar: 16},
         status: pass, demand: 12.000 mm, capacity: 16.000 mm}
      - {name: Exactly 12, element: rc_column,
         given: {cage.smallest_bar: 12},
         status: pass, demand: 12.000 mm, capacity: 12.000 mm}
      - {name: Bars of 10, element: rc_column,
         given: {cage.smallest_bar: 10},
         status: fail, demand: 12.000 mm, capacity: 10.000 mm}

  rc-column.bar-spacing:
    examples:
      - {name: Three bars on a width face, element: rc_column,
         given: {b_col: 400, D_col: 1100, c_nom_col: 40, cage.tie: 8, cage.corner_bar: 20,
                 cage.side_bar: 16, cage.on_width: 3, cage.on_depth: 4, axis.is_major: true},
         status: pass, demand: 142.00 mm, capacity: 300.00 mm}
      - {name: Exactly 300 apart, element: rc_column,
         given: {b_col: 716, D_col: 1100, c_nom_col: 40, cage.tie: 8, cage.corner_bar: 20,
                 cage.side_bar: 16, cage.on_width: 3, cage.on_depth: 4, axis.is_major: true},
         status: pass, demand: 300.00 mm, capacity: 300.00 mm}
      - {name: Four bars on a long face, element: rc_column,
         given: {b_col: 400, D_col: 1100, c_nom_col: 40, cage.tie: 8, cage.corner_bar: 20,
                 cage.side_bar: 16, cage.on_width: 3, cage.on_depth: 4, axis.is_major: false},
         status: fail, demand: 328.00 mm, capacity: 300.00 mm}

  rc-column.bar-fit:
    examples:
      - {name: Four bars on a depth face, element: rc_column,
         given: {b_col: 300, D_col: 500, c_nom_col: 40, h_agg_col: 20, cage.largest_bar: 20, cage.tie: 8,
                 cage.corner_bar: 20, cage.side_bar: 16, cage.on_width: 3, cage.on_depth: 4,
                 axis.is_major: false},
         status: pass, demand: 147.00 mm, capacity: 404.00 mm}
      - {name: They exactly fill the width, element: rc_column,
         given: {b_col: 202, D_col: 500, c_nom_col: 40, h_agg_col: 20, cage.largest_bar: 20, cage.tie: 8,
                 cage.corner_bar: 20, cage.side_bar: 16, cage.on_width: 3, cage.on_depth: 4,
                 axis.is_major: true},
         status: pass, demand: 106.00 mm, capacity: 106.00 mm}
      - {name: Too narrow, element: rc_column,
         given: {b_col: 200, D_col: 500, c_nom_col: 40, h_agg_col: 20, cage.largest_bar: 20, cage.tie: 8,
                 cage.corner_bar: 20, cage.side_bar: 16, cage.on_width: 3, cage.on_depth: 4,
                 axis.is_major: true},
         status: fail, demand: 106.00 mm, capacity: 104.00 mm}

  rc-column.tie-size:
    examples:
      - {name: Small bars need 6, element: rc_column,
         given: {cage.tie: 8, cage.largest_bar: 16},
         status: pass, demand: 6.0000 mm, capacity: 8.0000 mm}
      - {name: Exactly a quarter of the bar, element: rc_column,
         given: {cage.tie: 8, cage.largest_bar: 32},
         status: pass, demand: 8.0000 mm, capacity: 8.0000 mm}
      - {name: Less than a quarter, element: rc_column,
         given: {cage.tie: 6, cage.largest_bar: 28},
         status: fail, demand: 7.0000 mm, capacity: 6.0000 mm}

  rc-column.tie-pitch:
    examples:
      - {name: Sixteen bar diameters govern, element: rc_column,
         given: {b_col: 400, D_col: 500, cage.smallest_bar: 16, cage.tie: 8, cage.tie_spacing: 200},
         status: pass, demand: 200.00 mm, capacity: 256.00 mm}
      - {name: Exactly 300, element: rc_column,
         given: {b_col: 400, D_col: 500, cage.smallest_bar: 25, cage.tie: 8, cage.tie_spacing: 300},
         status: pass, demand: 300.00 mm, capacity: 300.00 mm}
      - {name: The lesser side governs, element: rc_column,
         given: {b_col: 230, D_col: 500, cage.smallest_bar: 16, cage.tie: 8, cage.tie_spacing: 250},
         status: fail, demand: 250.00 mm, capacity: 230.00 mm}
      - {name: No ties, element: rc_column,
         given: {b_col: 300, D_col: 500, cage.smallest_bar: 16, cage.tie: 0},
         status: fail}
