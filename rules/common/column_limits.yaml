# Where the check of the column at a base stops.
elements: [slab_base, gusseted_base, pocket_base]

not_covered:
  - say: Buckling of the column, which needs column.effective_length
    for_each: stanchion
    when: column_is_described and not (given(column.length) or given(column.effective_length))
  - say: Any taper of the column, which is taken as prismatic
    for_each: stanchion
    when: given(column.effective_length) and stanchion.shape == 'i' and not stanchion.rolled
