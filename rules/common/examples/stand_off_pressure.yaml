# A plate that stands on its anchors has no bearing, and no friction.

rules:
  base.pedestal-bearing:
    examples:
      - {name: A plate that stands off does not bear, element: slab_base,
         given: {stands_off: true, stable: true, L: 500, B: 400, P: 100, M: 1, M_y: 0, p_so: 1 MPa,
                 g_sx: 0, g_sy: 0},
         finds: {w: 0, p_max: 0},
         status: not_applicable}

  anchor.tension:
    examples:
      - {name: Its anchors share the load on a plane of their own, element: slab_base,
         given: {anchors: given, stands_off: true, p_so: 2 MPa, g_sx: 0, g_sy: 0, T: 20 kN,
                 T_allowed: 40 kN, uplift_may_be_hidden: false},
         finds: {p_0: 2, g_x: 0, g_y: 0},
         status: pass}

  base.shear:
    examples:
      - {name: "It has no friction, and a key does not reach the concrete", element: slab_base,
         given: {stands_off: true, P: 100, H: 10, M_t: 0, shear_key: given, anchors.count: 1,
                 anchors_are_loose: false, V_allowed: 20 kN, uplift_may_be_hidden: false},
         finds: {R_f: 0, reserve_key: 0},
         status: pass}
