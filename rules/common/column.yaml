elements: [slab_base, gusseted_base, pocket_base, column_splice]

steps:
  is_round: {is: column.shape == 'round', label: The column is round}
  square_side:
    is: column.depth * sqrt(pi) / 2
    label: Side of the square with the round column's area
    source: {topic: a round column as a square, basis: practice, evidence: unconfirmed}
  D_c:
    is:
      - when: is_round
        then: square_side
      - when: given(column.flange_plates)
        then: column.depth + 2 * column.flange_plates.thickness
      - otherwise: column.depth
    label: Depth of the column's outline
  B_c:
    is:
      - when: is_round
        then: square_side
      - when: given(column.flange_plates)
        then: max(column.width, column.flange_plates.width)
      - otherwise: column.width
    label: Width of the column's outline
  t_fc:
    is:
      - when: given(column.flange_plates)
        then: column.flange_thickness + column.flange_plates.thickness
      - otherwise: column.flange_thickness
    label: Thickness of the column's flange, with any flange plate
  t_wc: column.web_thickness
