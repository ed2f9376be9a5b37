# Examples for butt welds.

rules:
  weld.butt:
    examples:
      - {name: A shop weld has the stress of the parent metal,
         given: {butt_welded: true, weld.site: false, column.shape: i, walls.area: 10000,
                 P: -1000 kN, M: 0, M_y: 0, M_t: 0, V: 0, V_y: 0, walls.modulus: 1000000,
                 walls.modulus_minor: 250000, steel.grade: E250, t_flange: 12, t_web: 8,
                 lateral: false},
         status: pass, demand: 100.0 MPa, capacity: 227.3 MPa}
      - {name: A site weld has less,
         given: {butt_welded: true, weld.site: true, column.shape: i, walls.area: 10000,
                 P: -1000 kN, M: 0, M_y: 0, M_t: 0, V: 0, V_y: 0, walls.modulus: 1000000,
                 walls.modulus_minor: 250000, steel.grade: E250, t_flange: 12, t_web: 8,
                 lateral: false},
         status: pass, demand: 100.0 MPa, capacity: 166.7 MPa}
      - {name: The thickest wall sets the yield stress,
         given: {butt_welded: true, weld.site: false, column.shape: i, walls.area: 10000,
                 P: -1000 kN, M: 0, M_y: 0, M_t: 0, V: 0, V_y: 0, walls.modulus: 1000000,
                 walls.modulus_minor: 250000, steel.grade: E250, t_flange: 12, t_web: 25,
                 lateral: false},
         status: pass, demand: 100.0 MPa, capacity: 218.2 MPa}
      - {name: A bare outline has the lowest yield stress,
         given: {butt_welded: true, weld.site: false, column.shape: i, walls.area: 10000, P: 100 kN,
                 M: 0, M_y: 0, M_t: 0, V: 0, V_y: 0, walls.modulus: 1000000,
                 walls.modulus_minor: 250000, steel.grade: E250, t_web: 8, lateral: false,
                 column.depth: 300},
         status: pass, demand: 0, capacity: 209.1 MPa}

  weld.butt-shear:
    examples:
      - {name: The web takes the shear,
         given: {butt_welded: true, weld.site: false, column.shape: i, walls.area: 10000, P: 0,
                 M: 0, M_y: 0, M_t: 0, V: 100 kN, V_y: 0, f_ybw: 250 MPa, lateral: false,
                 walls.shear_area: 2000, walls.shear_area_minor: 5000,
                 walls.torsion_modulus: 500000},
         status: pass, demand: 50.00 MPa, capacity: 131.2 MPa}
      - {name: A site weld does not carry 400 kN,
         given: {butt_welded: true, weld.site: true, column.shape: i, walls.area: 10000, P: 0, M: 0,
                 M_y: 0, M_t: 0, V: 400 kN, V_y: 0, f_ybw: 250 MPa, lateral: false,
                 walls.shear_area: 2000, walls.shear_area_minor: 5000,
                 walls.torsion_modulus: 500000},
         status: fail, demand: 200.0 MPa, capacity: 96.23 MPa}
      - {name: Exactly at the limit,
         given: {butt_welded: true, weld.site: false, column.shape: i, walls.area: 10000, P: 0,
                 M: 0, M_y: 0, M_t: 0, V: 262.43194054 kN, V_y: 0, f_ybw: 250 MPa, lateral: false,
                 walls.shear_area: 2000, walls.shear_area_minor: 5000,
                 walls.torsion_modulus: 500000},
         status: pass, demand: 131.2 MPa, capacity: 131.2 MPa}
      - {name: The flanges take the minor shear and the torsion,
         given: {butt_welded: true, weld.site: false, column.shape: i, walls.area: 10000, P: 0,
                 M: 0, M_y: 0, M_t: 10 kNm, V: 100 kN, V_y: 200 kN, f_ybw: 250 MPa, lateral: false,
                 walls.shear_area: 2000, walls.shear_area_minor: 5000,
                 walls.torsion_modulus: 500000},
         status: pass, demand: 60.00 MPa, capacity: 131.2 MPa}
      - {name: An open section's web takes no torsion,
         given: {butt_welded: true, weld.site: false, column.shape: i, walls.area: 10000, P: 0,
                 M: 0, M_y: 0, M_t: 10 kNm, V: 100 kN, V_y: 0, f_ybw: 250 MPa, lateral: false,
                 walls.shear_area: 2000, walls.shear_area_minor: 5000,
                 walls.torsion_modulus: 500000},
         status: pass, demand: 50.00 MPa, capacity: 131.2 MPa}
      - {name: A box's walls all take the torsion,
         given: {butt_welded: true, weld.site: false, column.shape: box, walls.area: 10000, P: 0,
                 M: 0, M_y: 0, M_t: 10 kNm, V: 100 kN, V_y: 200 kN, f_ybw: 250 MPa, lateral: false,
                 walls.shear_area: 2000, walls.shear_area_minor: 5000,
                 walls.torsion_modulus: 500000},
         status: pass, demand: 70.00 MPa, capacity: 131.2 MPa}
      - {name: A round column takes the resultant,
         given: {butt_welded: true, weld.site: false, column.shape: round, walls.area: 10000, P: 0,
                 M: 0, M_y: 0, M_t: 10 kNm, V: 60 kN, V_y: 80 kN, f_ybw: 250 MPa, lateral: false,
                 walls.shear_area: 2000, walls.shear_area_minor: 5000,
                 walls.torsion_modulus: 500000},
         status: pass, demand: 70.00 MPa, capacity: 131.2 MPa}
      - {name: A torsion alone,
         given: {butt_welded: true, weld.site: false, column.shape: i, walls.area: 10000, P: 0,
                 M: 0, M_y: 0, M_t: 10 kNm, V: 0, V_y: 0, f_ybw: 250 MPa, lateral: false,
                 walls.shear_area: 2000, walls.shear_area_minor: 5000,
                 walls.torsion_modulus: 500000},
         status: pass, demand: 20.00 MPa, capacity: 131.2 MPa}
      - {name: With no shear it does not apply,
         given: {butt_welded: true, weld.site: false, column.shape: i, walls.area: 10000, P: 100 kN,
                 M: 0, M_y: 0, M_t: 0, V: 0, V_y: 0, f_ybw: 250 MPa, lateral: false,
                 walls.shear_area: 2000, walls.shear_area_minor: 5000,
                 walls.torsion_modulus: 500000},
         status: not_applicable}
      - {name: Nor does it to a bare outline,
         given: {butt_welded: true, weld.site: false, column.shape: i, P: 0, M: 0, M_y: 0, M_t: 0,
                 V: 100 kN, V_y: 0, f_ybw: 250 MPa, lateral: false, walls.shear_area: 2000,
                 walls.shear_area_minor: 5000, walls.torsion_modulus: 500000},
         status: not_applicable}
      - {name: Nor to a fillet weld,
         given: {butt_welded: false, weld.site: false, column.shape: i, walls.area: 10000, P: 0,
                 M: 0, M_y: 0, M_t: 0, V: 100 kN, V_y: 0, f_ybw: 250 MPa, lateral: false,
                 walls.shear_area: 2000, walls.shear_area_minor: 5000,
                 walls.torsion_modulus: 500000},
         status: not_applicable}
