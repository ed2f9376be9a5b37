# Examples for butt welds.

rules:
  weld.butt:
    examples:
      - {name: A shop weld has the stress of the parent metal,
         given: {butt_welded: true, weld.site: false, column.shape: i, walls.area: 10000,
                 P: -1000 kN, M: 0, M_y: 0, M_t: 0, V: 0, V_y: 0, walls.modulus: 1000000,
                 walls.modulus_minor: 250000, steel.grade: E250, t_flange: 12, t_web: 8,
                 lateral: false},
         status: pass, demand: 100.0 MPa, capacity: 150.0 MPa}
      - {name: A site weld has less,
         given: {butt_welded: true, weld.site: true, column.shape: i, walls.area: 10000,
                 P: -1000 kN, M: 0, M_y: 0, M_t: 0, V: 0, V_y: 0, walls.modulus: 1000000,
                 walls.modulus_minor: 250000, steel.grade: E250, t_flange: 12, t_web: 8,
                 lateral: false},
         status: pass, demand: 100.0 MPa, capacity: 120.0 MPa}

  weld.butt-shear:
    examples:
      - {name: The web takes the shear,
         given: {butt_welded: true, weld.site: false, column.shape: i, walls.area: 10000, P: 0,
                 M: 0, M_y: 0, M_t: 0, V: 100 kN, V_y: 0, f_ybw: 250 MPa, lateral: false,
                 walls.shear_area: 2000, walls.shear_area_minor: 5000,
                 walls.torsion_modulus: 500000},
         status: pass, demand: 50.00 MPa, capacity: 100.0 MPa}
      - {name: A site weld does not carry 400 kN,
         given: {butt_welded: true, weld.site: true, column.shape: i, walls.area: 10000, P: 0, M: 0,
                 M_y: 0, M_t: 0, V: 400 kN, V_y: 0, f_ybw: 250 MPa, lateral: false,
                 walls.shear_area: 2000, walls.shear_area_minor: 5000,
                 walls.torsion_modulus: 500000},
         status: fail, demand: 200.0 MPa, capacity: 80.00 MPa}
      - {name: Exactly at the limit,
         given: {butt_welded: true, weld.site: false, column.shape: i, walls.area: 10000, P: 0,
                 M: 0, M_y: 0, M_t: 0, V: 200 kN, V_y: 0, f_ybw: 250 MPa, lateral: false,
                 walls.shear_area: 2000, walls.shear_area_minor: 5000,
                 walls.torsion_modulus: 500000},
         status: pass, demand: 100.0 MPa, capacity: 100.0 MPa}
