# Section 12 and IS 18168 at a base.
elements: [slab_base, gusseted_base, pocket_base]
only_with: [seismic.frame, seismic.frame_minor]

sources:
  column_bases: {clause: "12.12", evidence: text}
  bases_of_18168: {standard: "IS 18168:2023", clause: 9.3 and 9.4, evidence: secondary}
  slenderness_of_18168: {standard: "IS 18168:2023", clause: "7.2", evidence: secondary}

parameters:
  greatest_seismic_slenderness:
    is: 75
    label: Greatest slenderness of a column under IS 18168
    source: slenderness_of_18168

formulas:
  capacity_shear:
    of: A_v
    is: 1.2 * A_v * f_ycol / (sqrt(3) * gamma_m0)
    label: 1.2 times the column's shear capacity
    source: {clause: 12.12.2, evidence: secondary}
  hinge_shear:
    of: [M_p, fixed]
    is: (2.2 if fixed else 1.1) * R_ycol * M_p / column.length
    label: Shear when the column forms its hinges
    source: bases_of_18168
  expected_moment:
    of: [M_p, Z_e, fixed]
    is: max(1.2, 1.1 * R_ycol) * M_p if fixed else 0.5 * R_ycol * Z_e * f_ycol
    label: Moment on a base under IS 18168
    source: bases_of_18168
  capacity_moment:
    of: [M_p, fixed]
    is: 1.2 * M_p if fixed else 0 kN·m
    label: Moment on a base under Section 12
    source: {clause: 12.12.1, evidence: text}

steps:
  fixed_z:
    is: seismic.base == 'fixed' if given(seismic.base) else loads.have_moment
    label: The base is fixed in the plane of the web
  fixed_y:
    is: seismic.base_minor == 'fixed' if given(seismic.base_minor) else loads.have_moment_minor
    label: The base is fixed across the web
  forms_hinge:
    is: (frame_z == 'smf' and fixed_z) or (frame_y == 'smf' and fixed_y)
    label: The column may form a plastic hinge here
  M_py:
    is: (Z_py + t_pcol * b_pcol^2 / 2 if is_plated else Z_py) * f_ycol
    label: Full plastic moment, minor axis
  V_capz:
    is:
      - when: under_18168 and is_special(frame_z)
        then: max(capacity_shear(A_vz), hinge_shear(M_pz, fixed_z))
      - otherwise: capacity_shear(A_vz)
    symbol: V_cap_z
    label: Least shear along the web
  V_capy:
    is:
      - when: under_18168 and is_special(frame_y)
        then: max(capacity_shear(A_vy), hinge_shear(M_py, fixed_y))
      - otherwise: capacity_shear(A_vy)
    symbol: V_cap_y
    label: Least shear across the web
  M_capz:
    is:
      - {when: under_18168 and is_special(frame_z), then: "expected_moment(M_pz, Z_ez, fixed_z)"}
      - otherwise: capacity_moment(M_pz, fixed_z)
    symbol: M_cap_z
    label: Least major-axis moment
  M_capy:
    is:
      - {when: under_18168 and is_special(frame_y), then: "expected_moment(M_py, Z_ey, fixed_y)"}
      - otherwise: capacity_moment(M_py, fixed_y)
    symbol: M_cap_y
    label: Least minor-axis moment
  P_dcol:
    is:
      - when: walls_are_slender
        then: unchecked('a flange or wall of the column is slender')
      - otherwise: min(P_dz, P_dy)
    symbol: P_d
    label: Design strength in axial compression

combinations:
  overstrength:
    source: {clause: 12.2.3, evidence: text}
    rows:
      - {dead: 1.2, live: 0.5, lateral: 2.5, earthquake_only: true,
         when: not (under_18168 and either_frame_is('smf'))}
      - {dead: 0.9, lateral: 2.5, earthquake_only: true,
         when: not (under_18168 and either_frame_is('smf'))}
      # IS 18168:2023, 5.5.
      - {dead: 1.2, live: 0.5, lateral: 3.0, earthquake_only: true,
         when: under_18168 and either_frame_is('smf')}
      - {dead: 0.9, lateral: 3.0, earthquake_only: true, when: under_18168 and either_frame_is('smf')}

derived_loads:
  capacity:
    source: column_bases
    rule: seismic.capacity
    loads: factored
    includes: earthquake
    raised:
      - {name: major capacity, when: frame_z != 'gravity', least: {shear: V_capz, moment: M_capz}}
      - {name: minor capacity, when: frame_y != 'gravity',
         least: {shear_minor: V_capy, moment_minor: M_capy}}
    added: {overstrength: under_18168}
    # The column sets these loads, and a butt weld is the column's own metal.
    except: [column., pocket.column-shear, link.column-, seismic., weld.butt, input., combination.]
  capacity and key moment:
    elements: [slab_base, gusseted_base]
    source: column_bases
    rule: seismic.capacity
    loads: factored
    added: {capacity: given(anchors) and given(shear_key)}
    when: key_tilts
    only: [anchor., link.anchor-hold, slab.thickness-tension, stiffener., gusset.bending, gusset.shear,
           gusset.free-edge, gusset.plate-]
    except: [anchor.tension]

rules:
  seismic.welds:
    title: The column is butt welded to its base
    elements: [slab_base, gusseted_base]
    source: {clause: 12.4.2, evidence: text}
    when: is_framed and (given(weld) or not given(fasteners))
    require: weld.type == 'butt'
    at: weld
    help: "Use a full-penetration butt weld, as weld: {type: butt}."

  seismic.slenderness:
    title: Slenderness of a column under IS 18168
    source: slenderness_of_18168
    for_each: stanchion
    whole: true
    when: limit_state and under_18168
    check: slenderness <= greatest_seismic_slenderness
    at: stanchion.effective_length
    help: Use a wider column, or brace it.

  seismic.column-axial:
    title: The column under overstrength axial force
    source: {clause: 12.5.1, evidence: text}
    formula: P_dcol
    for_each: stanchion
    whole: true
    loads: overstrength
    when: >
      limit_state and is_framed
      and (under_18168 or (loads.factored_compression > 0 and loads.factored_compression > 0.4 * P_dcol))
    steps:
      P_over: {is: abs(P), symbol: P_r, label: Overstrength axial force}
    check: P_over <= (P_dcol if P >= 0 else A_col * f_tcol)
    help: Use a heavier column, or show that 12.5.1.2, which is not checked, limits the force.

  seismic.capacity:
    title: The loads of the column's capacity can be formed
    source: column_bases
    formula: [capacity_shear, capacity_moment, hinge_shear, expected_moment]
    for_each: stanchion
    whole: true
    when: is_framed
    steps:
      forces_are_known:
        is: >
          (frame_z == 'gravity' or (V_capz > 0 and M_capz >= 0))
          and (frame_y == 'gravity' or (V_capy > 0 and M_capy >= 0))
        label: The least forces of each framed plane are known
      loads_are_known:
        is: >
          loads.factored_compression >= 0
          and (not under_18168 or loads.overstrength_compression >= 0)
        label: There are loads to raise
    require: >
      forces_are_known and loads_are_known if limit_state
      else unchecked('Section 12 gives these loads for limit state only')
    at: seismic
    help: The verdicts of the part 'capacity' judge the base under these loads.

links:
  link.column-capacity:
    title: the base under the column's capacity
    for_each: stanchion
    when: is_framed
    rules: [seismic.capacity]

not_covered:
  - say: The pedestal and the foundation under the loads of the column's capacity (12.12)
    when: is_framed
  - say: Whether the welds of stiffeners or gussets must be butt welds (12.4.2)
    when: is_framed and stanchion.has_fittings
    for_each: stanchion
