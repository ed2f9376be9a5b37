# The concrete pushes on a key below the plate, so the key hands the plate a moment with its shear.
elements: [slab_base, gusseted_base]

formulas:
  enlarged:
    of: [moment, more]
    is: moment - more if moment < 0 else moment + more
    label: A moment with another added in its own sense

steps:
  e_k: {is: shear_key.grout_thickness + h_k / 2, label: Lever of the bearing on the key}
  M_k: {is: V_k * e_k, label: Moment from the key}
  M_ky: {is: V_y * e_k, label: Moment from the key under the shear across the web}
  l_k:
    is: default(shear_key.length, b_k)
    label: Width of the key that takes the moment across the web

  # Torsion bends the key's two halves in opposite senses, so it does not tilt the base.
  M_kt: {is: "enlarged(load.moment, V * e_k)", label: Major-axis moment with the key's}
  M_kty: {is: "enlarged(load.moment_minor, M_ky)", label: Minor-axis moment with the key's}
  key_contact:
    is: plate_contact(P, M_kt, M_kty, L, B, anchors.positions, A_m)
    label: Pressure and anchor forces with the key's moment
  # Anchors may not be symmetric, and the sense of a shear is not taken from its sign.
  key_contact_reversed:
    is: >
      plate_contact(P, enlarged(load.moment, -V * e_k), enlarged(load.moment_minor, -M_ky), L, B,
      anchors.positions, A_m)
    label: Pressure and anchor forces with the key's moment reversed
  T_k:
    is: max(key_contact.greatest_tension, key_contact_reversed.greatest_tension)
    label: Tension in the most loaded anchor, with the key's moment
  # That tension must also pass through the plate, and into the concrete.
  with_key_moment:
    is: load.kind == 'key moment' or load.kind == 'capacity and key moment'
    label: The load is taken again, with the key's moment
  key_tilts:
    is: >
      with_key_moment and given(anchors) and given(shear_key) and H + H_t > R_f and reserve_key >= 1
      and T_k > 0
    label: An anchor pulls under the key's moment
  T_ki:
    is:
      - when: key_contact.greatest_tension >= key_contact_reversed.greatest_tension
        then: >
          A_m * max(-(key_contact.centre + key_contact.slope_along * anchor.along
          + key_contact.slope_across * anchor.across), 0)
      - label: The key's moment is worse reversed
        otherwise: >
          A_m * max(-(key_contact_reversed.centre + key_contact_reversed.slope_along * anchor.along
          + key_contact_reversed.slope_across * anchor.across), 0)
    label: Tension in this anchor, with the key's moment
  key_is_held:
    is:
      - when: given(anchors)
        then: T_k <= 0 or T_k <= T_allowed
      - otherwise: abs(M_kt) < P * L / 2 and abs(M_kty) < P * B / 2
    label: The base holds the key's moment

derived_loads:
  key moment:
    source: shear_keys
    rule: base.key-moment
    raised: [{name: "with the key's moment", when: given(anchors) and given(shear_key)}]
    when: key_tilts
    # What the anchors' pull goes through. Their own steel is judged by base.key-moment.
    only: [anchor., link.anchor-hold, slab.thickness-tension, stiffener., gusset.bending, gusset.shear,
           gusset.free-edge, gusset.plate-]
    except: [anchor.tension]

rules:
  base.key-moment:
    title: The plate and anchors take the shear key's moment
    source: shear_keys
    when: key_is_used
    steps:
      m_k:
        is: M_k / (2 * b_k) + M_ky / (2 * l_k) if V_y > 0 else M_k / (2 * b_k)
        unit: kN·m/m
        label: Moment in the plate on each side of the key
      m_kr: {is: sigma_pk * t^2 / 6, unit: kN·m/m, label: Moment that the plate can take}
      u_kh:
        is:
          - when: given(anchors)
            then: T_k / T_allowed
          - when: P > 0
            then: max(2 * abs(M_kt) / (P * L), 2 * abs(M_kty) / (P * B))
          - otherwise: 0
        label: Share that is used of the anchors' tension, or of the resistance to overturning
      u_k:
        is: max(m_k / m_kr, u_kh) if given(u_kh) else m_k / m_kr
        label: Share that is used of the strength against the key's moment
    check: u_k <= 1
    provided: u_k > 1 or key_is_held
    notes:
      - {when: m_k > m_kr, say: The plate is too thin beside the key.}
      - when: not key_is_held and given(anchors)
        say: With the key's moment added, an anchor is overloaded in tension.
      - when: not key_is_held and not given(anchors)
        say: With the key's moment added, the base overturns.
    at: plate.thickness
    help: Thicken the plate, use a wider and shallower key, or use more or larger anchors.

  base.key-weld:
    title: Weld of the shear key
    source: shear_keys
    when: key_is_used
    steps:
      t_tk: {is: throat_ratio * shear_key.weld.size, label: Throat of the weld}
      # The pair of welds takes the moment as a couple, with the key's thickness as its lever.
      q_n:
        is:
          - when: V_y == 0
            then: M_k / (b_k * t_k)
          - label: A cross, each of whose arms takes one moment
            when: given(shear_key.length)
            then: max(M_k / b_k, M_ky / l_k) / t_k
          - label: A flat key, which the shear across the web bends in its own plane
            otherwise: M_k / (b_k * t_k) + 3 * M_ky / b_k^2
        unit: kN/m
        label: Pull on one weld
      q_v:
        is: H_k / (2 * (min(b_k, l_k) if V_y > 0 else b_k))
        unit: kN/m
        label: Shear on one weld
      f_wk:
        is:
          - label: A butt weld, which has the key's own section
            when: shear_key.weld.type == 'butt'
            then: 6 * H_km * e_k / (b_k * t_k^2)
          - label: A fillet weld along each face
            otherwise: sqrt(q_n^2 + q_v^2) / t_tk
        label: Stress in the weld
      f_uwk:
        is: min(f_u, default(shear_key.weld.electrode_fu, f_u))
        label: Ultimate stress of the weaker of steel and weld metal
      f_wkf: {is: "weld_stress(f_uwk, f_yk, shear_key.weld.site)", label: Limit for a fillet weld}
      f_wkd:
        is:
          - label: The key's own limit, reduced on site as a fillet weld's is
            when: shear_key.weld.type == 'butt'
            then: k_weld * plate_stress(f_yk) * f_wkf / weld_stress(f_uwk, f_yk, false)
          - otherwise: k_weld * f_wkf
        label: Limit of stress in the weld
    check: f_wk <= f_wkd
    at: shear_key.weld
    help: Give the key a larger weld or a butt weld, or use a thicker or wider key.

not_covered:
  - say: The rise in bearing under the plate from the shear key's moment
    when: key_takes_shear
