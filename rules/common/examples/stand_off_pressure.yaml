# A plate that stands on its anchors has no bearing, and no friction.

rules:
  base.pedestal-bearing:
    examples:
      - {name: A plate that stands off does not bear, element: slab_base,
         given: {stands_off: true, stable: true, L: 500, B: 400, P: 100, M: 1, M_y: 0, p_so: 1 MPa,
                 g_sx: 0, g_sy: 0},
         finds: {w: 0, p_max: 0, p_0: 1, g_x: 0, g_y: 0},
         status: not_applicable}

  base.shear:
    examples:
      - {name: "It has no friction, and a key does not reach the concrete", element: slab_base,
         given: {stands_off: true, P: 100, H: 10, M_t: 0, shear_key: given, anchors.count: 1,
                 anchors_are_loose: false, V_allowed: 20 kN, uplift_may_be_hidden: false},
         finds: {R_f: 0, reserve_key: 0},
         status: pass}

  slab.between-sections:
    examples:
      - {name: Its bending is not judged,
         given: {stands_off: true, stable: true, column.open_gap: 100, m_gap: 10 kN, t: 40,
                 k_steel: 1, plate_bending_stress: 200 MPa},
         status: unchecked}

  stiffener.weld:
    examples:
      - {name: It puts no pressure on a rib, element: slab_base,
         given: {stands_off: true, stable: false, rib.at_end: true, rib.start: 0, rib.end: 100,
                 a_s: 100, p_0: 2 MPa, g_x: 0, g_y: 0, L: 500},
         finds: {V_r: 0},
         status: not_applicable}

  slab.inner-panel:
    examples:
      - {name: Nor on the plate inside the column, element: slab_base,
         given: {stands_off: true, stable: false},
         finds: {N_b: 0},
         status: not_applicable}
