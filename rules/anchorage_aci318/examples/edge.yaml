# Worked examples for breakout in shear. Each looks at one face.

rules:
  anchor.edge-breakout:
    examples:
      - {name: A wide face,
         given: &wedge {anchors_take_shear: true, uplift_may_be_hidden: false, f_ck: 25 MPa,
           pedestal.cracked: true, load.includes_earthquake: false, L_ped: 600, B_ped: 2000,
           h_ef: 450, d_a: 16, anchors.welded_washers: false, face.is_end: true,
           face.anchors: -60 -60; -60 60; 60 -60; 60 60, V: 20 kN, V_y: 0 kN, M_t: 0 kNm,
           pedestal.reinforced: false},
         codes: [is800_2007], status: pass, utilisation: 0.4188}
      - {name: Working stress allows two thirds,
         given: {<<: *wedge},
         codes: [is800_1962, is800_1984, is800_2007_wsm], status: pass, utilisation: 0.6283}
      - {name: Large anchors reach the greatest coefficient,
         given: {<<: *wedge, d_a: 30},
         codes: [is800_2007], status: pass, utilisation: 0.3981}
      - {name: Short anchors in a tall pedestal,
         given: {<<: *wedge, h_ef: 100, h_ped: 900},
         codes: [is800_2007], status: pass, utilisation: 0.4400}
      - {name: The wedge is cut off below,
         given: {<<: *wedge, h_ef: 250},
         codes: [is800_2007], status: pass, utilisation: 0.5026}
      - {name: Uncracked concrete,
         given: {<<: *wedge, pedestal.cracked: false},
         codes: [is800_2007], status: pass, utilisation: 0.2992}
      - {name: Welded washers bring the far row to bear,
         given: {<<: *wedge, h_ef: 700, anchors.welded_washers: true},
         codes: [is800_2007], status: pass, utilisation: 0.2394}
      - {name: A row near one side,
         given: {<<: *wedge, B_ped: 500, face.anchors: -60 0; -60 120; 60 0; 60 120, V: 60 kN},
         codes: [is800_2007], status: fail, utilisation: 2.611}
      - {name: A row near the other side,
         given: {<<: *wedge, B_ped: 500, face.anchors: -60 -120; -60 0; 60 -120; 60 0},
         codes: [is800_2007], status: pass, utilisation: 0.8705}
      - {name: "A narrow, shallow pedestal",
         given: {<<: *wedge, B_ped: 500, h_ef: 200, face.anchors: 0 0; 0 120},
         codes: [is800_2007], status: fail, utilisation: 1.103}
      - {name: "Narrow and shallow, with the row at the other side",
         given: {<<: *wedge, B_ped: 500, h_ef: 200, face.anchors: 0 -120; 0 0},
         codes: [is800_2007], status: fail, utilisation: 1.103}
      - {name: "Narrow, and only just shallow",
         given: {<<: *wedge, B_ped: 400, h_ef: 430, face.anchors: 0 -60; 0 60},
         codes: [is800_2007], status: fail, utilisation: 1.009}
      - {name: "A long row in a narrow, shallow pedestal",
         given: {<<: *wedge, B_ped: 800, h_ef: 150, face.anchors: 0 -300; 0 300},
         codes: [is800_2007], status: pass, utilisation: 0.8516}
      - {name: The distance to the face never grows,
         given: {<<: *wedge, B_ped: 1000, h_ef: 150, face.anchors: 100 -400; 100 400},
         codes: [is800_2007], status: pass, utilisation: 0.8516}
      - {name: Shears towards a side and along it,
         given: {<<: *wedge, L_ped: 500, B_ped: 600, face.is_end: false,
           face.anchors: -60 -60; 60 -60; -60 60; 60 60, V: 30 kN, V_y: 15 kN},
         codes: [is800_2007], status: pass, utilisation: 0.8103}
      - {name: Torsion,
         given: {<<: *wedge, face.anchors: 0 -60; 0 60, V: 10 kN, M_t: 1 kNm, n_anchors: 2,
           r_max: 60, J_a: 7200 mm2},
         codes: [is800_2007], status: pass, utilisation: 0.4113}
      - {name: One anchor resists no torsion,
         given: {<<: *wedge, face.anchors: 0 0, V: 10 kN, M_t: 1 kNm, n_anchors: 1, r_max: 0,
           J_a: 0 mm2},
         status: unchecked}
      - {name: Two ordinary ties lie in the top 125 mm,
         given: &ties {anchors_take_shear: true, uplift_may_be_hidden: false, f_ck: 25 MPa,
           pedestal.cracked: true, load.includes_earthquake: false, L_ped: 400, B_ped: 360,
           h_ef: 450, d_a: 24, anchors.welded_washers: false, face.is_end: true,
           face.anchors: -60 -60; -60 60; 60 -60; 60 60, V: 20 kN, V_y: 0 kN, M_t: 0 kNm,
           pedestal.reinforced: true, pedestal.reinforcement: true, c_ped: 40, phi_tie: 8,
           pedestal.rebar: Fe500, s_tie: 75},
         codes: [is800_2007], status: pass, utilisation: 0.3196}
      - {name: Ties under working stress,
         given: {<<: *ties},
         codes: [is800_1962, is800_1984, is800_2007_wsm], status: pass, utilisation: 0.4794}
      - {name: A second tie lies just at that depth,
         given: {<<: *ties, s_tie: 81},
         codes: [is800_2007], status: pass, utilisation: 0.3196}
      - {name: A second tie lies just below it,
         given: {<<: *ties, s_tie: 81.2},
         codes: [is800_2007], status: pass, utilisation: 0.6392}
      - {name: No tie lies in it,
         given: {<<: *ties, L_ped: 900, B_ped: 600, V: 60 kN, c_ped: 125, s_tie: 2},
         codes: [is800_2007], status: fail, utilisation: 1.739}
      - {name: Mild steel ties,
         given: {<<: *ties, pedestal.rebar: Fe250},
         codes: [is800_2007], status: pass, utilisation: 0.5305}
      - {name: Top ties,
         given: {<<: *ties, V: 90 kN, pedestal.top_ties.area: 236 mm2, h_stack: 30},
         codes: [is800_2007], status: pass, utilisation: 0.6126}
      - {name: Top ties that just fit,
         given: {<<: *ties, V: 90 kN, pedestal.top_ties.area: 236 mm2, h_stack: 125},
         codes: [is800_2007], status: pass, utilisation: 0.6126}
      - {name: Top ties that cannot fit,
         given: {<<: *ties, V: 90 kN, pedestal.top_ties.area: 236 mm2, h_stack: 126},
         status: unchecked}
      - {name: Ties of their own grade,
         given: {<<: *ties, pedestal.link_rebar: Fe250},
         codes: [is800_2007], status: pass, utilisation: 0.5305}
      - {name: Ties at a side,
         given: {<<: *ties, face.is_end: false, face.anchors: -60 -60; 60 -60; -60 60; 60 60,
           V: 5 kN, V_y: 40 kN, pedestal.top_ties.area: 236 mm2, h_stack: 30},
         codes: [is800_2007], status: pass, utilisation: 0.3479}
      - {name: Ties under torsion,
         given: {<<: *ties, V_y: 5 kN, M_t: 1 kNm, pedestal.top_ties.area: 236 mm2, h_stack: 30,
           n_anchors: 4, r_max: 84.8528, J_a: 28800 mm2},
         codes: [is800_2007], status: pass, utilisation: 0.2164}
      - {name: Ties at a side under torsion,
         given: {<<: *ties, face.is_end: false, face.anchors: -60 -60; 60 -60; -60 60; 60 60,
           V: 5 kN, V_y: 20 kN, M_t: 1 kNm, pedestal.top_ties.area: 236 mm2, h_stack: 30,
           n_anchors: 4, r_max: 84.8528, J_a: 28800 mm2},
         codes: [is800_2007], status: pass, utilisation: 0.2765}
      - {name: Flat struts weaken the ties,
         given: {<<: *ties, face.anchors: 100 -60; 100 20, V: 40 kN,
           pedestal.top_ties.area: 236 mm2, h_stack: 30},
         codes: [is800_2007], status: pass, utilisation: 0.5864}
      - {name: A row on the line of the ties gets nothing from them,
         given: {<<: *ties, face.anchors: 152 -60; 152 60, pedestal.top_ties.area: 236 mm2,
           h_stack: 30},
         codes: [is800_2007], status: fail, utilisation: 2.832}
      - {name: Nor does a row that reaches the ties at its sides,
         given: {<<: *ties, face.anchors: 0 -132; 0 132, pedestal.top_ties.area: 236 mm2,
           h_stack: 30},
         codes: [is800_2007], status: fail, utilisation: 1.360}
      - {name: Nor does a row outside the ties,
         given: {<<: *ties, face.anchors: 165 -140; 165 140, pedestal.top_ties.area: 236 mm2,
           h_stack: 30},
         codes: [is800_2007], status: fail, utilisation: 5.097}
      - {name: A pedestal with no ties,
         given: {<<: *wedge, L_ped: 400, B_ped: 360, d_a: 24, pedestal.reinforced: true,
           pedestal.reinforcement: true, c_ped: 40, phi_tie: 0, pedestal.rebar: Fe500},
         codes: [is800_2007], status: fail, utilisation: 1.396}
      - {name: The concrete counts where it is the stronger,
         given: {<<: *ties, L_ped: 1500, B_ped: 1500, s_tie: 150},
         codes: [is800_2007], status: pass, utilisation: 0.1994}
      - {name: Within the limit,
         given: {anchors_take_shear: true, uplift_may_be_hidden: false, u_front: 0.5},
         status: pass, utilisation: 0.5000}
      - {name: Exactly at the limit,
         given: {anchors_take_shear: true, uplift_may_be_hidden: false, u_front: 1},
         status: pass, utilisation: 1.000}
      - {name: Just over the limit,
         given: {anchors_take_shear: true, uplift_may_be_hidden: false, u_front: 1.01,
           rebar_described: true},
         status: fail, utilisation: 1.010}
      - {name: A converted wind load may hide uplift,
         given: {anchors_take_shear: true, uplift_may_be_hidden: true, u_front: 0.5},
         status: unchecked}
      - {name: It does not fail while something that could help is not described,
         given: {anchors_take_shear: true, uplift_may_be_hidden: false, u_front: 1.01},
         status: unchecked}
      - {name: Friction or a key takes the shear,
         given: {anchors_take_shear: false},
         status: not_applicable}
  base.key-breakout:
    examples:
      - {name: "With no other depth given, the concrete is as deep as the key",
         given: &key {key_takes_shear: true, uplift_may_be_hidden: false, f_ck: 25 MPa,
           pedestal.cracked: true, load.includes_earthquake: false, L_ped: 600, B_ped: 2000,
           face.is_end: true, b_k: 200, t_k: 32, h_k: 100, V: 50 kN, V_y: 0 kN, M_t: 0 kNm,
           pedestal.reinforced: false},
         codes: [is800_2007], status: fail, utilisation: 2.005}
      - {name: "A wide, tall face",
         given: {<<: *key, h_ped: 1200},
         codes: [is800_2007], status: pass, utilisation: 0.6610}
      - {name: Working stress allows two thirds,
         given: {<<: *key, h_ped: 1200},
         codes: [is800_1962, is800_1984, is800_2007_wsm], status: pass, utilisation: 0.9915}
      - {name: The anchors show the concrete's depth,
         given: {<<: *key, h_ef: 300},
         codes: [is800_2007], status: fail, utilisation: 1.001}
      - {name: A narrow face,
         given: {<<: *key, B_ped: 500, h_ped: 1200},
         codes: [is800_2007], status: fail, utilisation: 1.801}
      - {name: A flat key shows its edge to a side,
         given: {<<: *key, B_ped: 500, face.is_end: false, V: 20 kN, V_y: 30 kN, h_ped: 1200},
         codes: [is800_2007], status: fail, utilisation: 1.056}
      - {name: A crossed key shows its other plate to a side,
         given: {<<: *key, B_ped: 500, face.is_end: false, V: 20 kN, V_y: 30 kN, h_ped: 1200,
           shear_key.length: 150},
         codes: [is800_2007], status: pass, utilisation: 0.8783}
      - {name: Torsion,
         given: {<<: *key, M_t: 1 kNm, H_tk: 20 kN, h_ped: 1200},
         codes: [is800_2007], status: pass, utilisation: 0.9254}
      - {name: "The top ties, and one more in front of the key",
         given: &tied_key {key_takes_shear: true, uplift_may_be_hidden: false, f_ck: 25 MPa,
           pedestal.cracked: true, load.includes_earthquake: false, L_ped: 450, B_ped: 400,
           face.is_end: true, b_k: 200, t_k: 32, h_k: 100, V: 100 kN, V_y: 0 kN, M_t: 1 kNm,
           pedestal.reinforced: true, pedestal.reinforcement: true, c_ped: 40, phi_tie: 8,
           pedestal.rebar: Fe500, s_tie: 75, pedestal.top_ties.area: 236 mm2, h_stack: 30,
           H_tk: 20 kN, h_ped: 1200},
         codes: [is800_2007], status: pass, utilisation: 0.6734}
      - {name: Ties at a side,
         given: {<<: *tied_key, face.is_end: false, V: 5 kN, V_y: 80 kN, shear_key.length: 150},
         codes: [is800_2007], status: pass, utilisation: 0.5612}
      - {name: Top ties with no others,
         given: {<<: *key, L_ped: 450, B_ped: 400, V: 100 kN, pedestal.reinforced: true,
           pedestal.reinforcement: true, c_ped: 40, phi_tie: 0, pedestal.rebar: Fe500,
           pedestal.top_ties.area: 236 mm2, h_stack: 30, h_ped: 1200},
         codes: [is800_2007], status: pass, utilisation: 0.6807}
      - {name: The concrete counts where it is the stronger,
         given: {<<: *key, L_ped: 2500, B_ped: 2500, pedestal.reinforced: true,
           pedestal.reinforcement: true, c_ped: 40, phi_tie: 8, pedestal.rebar: Fe500, s_tie: 75,
           pedestal.top_ties.area: 50 mm2, h_stack: 30, h_ped: 1200},
         codes: [is800_2007], status: pass, utilisation: 0.2240}
      - {name: Within the limit,
         given: {key_takes_shear: true, uplift_may_be_hidden: false, u_kfront: 0.5},
         status: pass, utilisation: 0.5000}
      - {name: Exactly at the limit,
         given: {key_takes_shear: true, uplift_may_be_hidden: false, u_kfront: 1},
         status: pass, utilisation: 1.000}
      - {name: Just over the limit,
         given: {key_takes_shear: true, uplift_may_be_hidden: false, u_kfront: 1.01,
           rebar_described: true},
         status: fail, utilisation: 1.010}
      - {name: A converted wind load may hide uplift,
         given: {key_takes_shear: true, uplift_may_be_hidden: true, u_kfront: 0.5},
         status: unchecked}
      - {name: It does not fail while something that could help is not described,
         given: {key_takes_shear: true, uplift_may_be_hidden: false, u_kfront: 1.01},
         status: unchecked}
      - {name: The key takes no shear,
         given: {key_takes_shear: false},
         status: not_applicable}
      - {name: "The key reaches the pedestal's foot, and nothing is known below",
         given: {<<: *key, V: 5 kN, h_ped: 100},
         status: unchecked}
      - {name: It ends in the footing,
         given: {<<: *key, V: 5 kN, h_ped: 100, footing: given},
         status: pass}
      - {name: A pedestal of no stated height is taken to hold it,
         given: {<<: *key, V: 5 kN},
         status: pass}
