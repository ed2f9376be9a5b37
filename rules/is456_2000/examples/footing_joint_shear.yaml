# Examples for the shear across a column's joint with its pad.

rules:
  footing.joint-shear:
    examples:
      - {name: "The load and the dowels' bond clamp the joint",
         given: {H_pad: 100 kN, P_stem: 200 kN, A_dowels: 1000 mm2, f_yd_dowel: 400 MPa,
                 tau_bd_dowel: 2 MPa, e_dowel: 400, phi_dowel: 16, footing.column.concrete: 25 MPa,
                 f_ck_pad: 20 MPa, A_stem: 160000 mm2},
         status: pass, demand: 100.0 kN, capacity: 240.0 kN}
      - {name: "Exactly at the limit",
         given: {H_pad: 240 kN, P_stem: 200 kN, A_dowels: 1000 mm2, f_yd_dowel: 400 MPa,
                 tau_bd_dowel: 2 MPa, e_dowel: 400, phi_dowel: 16, footing.column.concrete: 25 MPa,
                 f_ck_pad: 20 MPa, A_stem: 160000 mm2},
         status: pass, demand: 240.0 kN, capacity: 240.0 kN}
      - {name: "A leg adds bond",
         given: {H_pad: 100 kN, P_stem: 200 kN, A_dowels: 1000 mm2, f_yd_dowel: 400 MPa,
                 tau_bd_dowel: 2 MPa, e_dowel: 400, phi_dowel: 16, footing.column.concrete: 25 MPa,
                 f_ck_pad: 20 MPa, A_stem: 160000 mm2, footing.dowel_leg: 200},
         status: pass, demand: 100.0 kN, capacity: 300.0 kN}
      - {name: "The dowels yield, and uplift takes from their force",
         given: {H_pad: 100 kN, P_stem: -300 kN, A_dowels: 1000 mm2, f_yd_dowel: 400 MPa,
                 tau_bd_dowel: 2 MPa, e_dowel: 400, phi_dowel: 16, footing.column.concrete: 25 MPa,
                 f_ck_pad: 20 MPa, A_stem: 160000 mm2, footing.dowel_leg: 600},
         status: fail, demand: 100.0 kN, capacity: 60.00 kN}
      - {name: "Uplift that opens the joint leaves nothing",
         given: {H_pad: 100 kN, P_stem: -300 kN, A_dowels: 1000 mm2, f_yd_dowel: 400 MPa,
                 tau_bd_dowel: 2 MPa, e_dowel: 400, phi_dowel: 16, footing.column.concrete: 25 MPa,
                 f_ck_pad: 20 MPa, A_stem: 160000 mm2},
         status: fail, demand: 100.0 kN, capacity: 0 kN}
      - {name: "The weaker concrete crushes",
         given: {H_pad: 100 kN, P_stem: 2000 kN, A_dowels: 1000 mm2, f_yd_dowel: 400 MPa,
                 tau_bd_dowel: 2 MPa, e_dowel: 400, phi_dowel: 16, footing.column.concrete: 25 MPa,
                 f_ck_pad: 20 MPa, A_stem: 160000 mm2},
         status: pass, demand: 100.0 kN, capacity: 480.0 kN}
      - {name: "The column's concrete may be the weaker",
         given: {H_pad: 100 kN, P_stem: 2000 kN, A_dowels: 1000 mm2, f_yd_dowel: 400 MPa,
                 tau_bd_dowel: 2 MPa, e_dowel: 400, phi_dowel: 16, footing.column.concrete: 15 MPa,
                 f_ck_pad: 20 MPa, A_stem: 160000 mm2},
         status: pass, demand: 100.0 kN, capacity: 360.0 kN}
      - {name: "With no dowels given, the load alone counts",
         given: {H_pad: 100 kN, P_stem: 200 kN, f_yd_dowel: 400 MPa, tau_bd_dowel: 2 MPa,
                 e_dowel: 400, phi_dowel: 16, footing.column.concrete: 25 MPa, f_ck_pad: 20 MPa,
                 A_stem: 160000 mm2},
         status: pass, demand: 100.0 kN, capacity: 120.0 kN}
      - {name: "No shear",
         given: {H_pad: 0 kN, P_stem: 200 kN, A_dowels: 1000 mm2, f_yd_dowel: 400 MPa,
                 tau_bd_dowel: 2 MPa, e_dowel: 400, phi_dowel: 16, footing.column.concrete: 25 MPa,
                 f_ck_pad: 20 MPa, A_stem: 160000 mm2},
         status: not_applicable}
