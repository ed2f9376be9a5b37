elements: [slab_base, gusseted_base]

not_covered:
  - say: The net section of the column at the holes of its base
    for_each: stanchion
    when: given(fasteners) and column_is_checked and sigma_flange > 0
