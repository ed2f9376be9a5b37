elements: [slab_base, gusseted_base, pocket_base, grillage]

parameters:
  greatest_usual_concrete:
    is: 60 MPa
    label: Strongest concrete that is taken without a warning
    source: likely_slips

steps:
  concrete_is_doubtful:
    replaces: common
    is: given(stated_concrete) and stated_concrete > greatest_usual_concrete
