format: 1
title: IS 456:2000, limit state
family: concrete
default: true
standard: "IS 456:2000"
loads: factored
caution: The text that was read holds Amendments 1 and 2. Later amendments were not seen.
elements:
  - rc_beam
  - rc_slab
  - rc_stair
  - rc_grid_floor
  - rc_column
  - rc_footing
  - type: slab_base
    only_with: [footing, pedestal.height, pedestal.cover, pedestal.rebar, pedestal.bars,
                pedestal.per_face, pedestal.ties]
  - type: gusseted_base
    only_with: [footing, pedestal.height, pedestal.cover, pedestal.rebar, pedestal.bars,
                pedestal.per_face, pedestal.ties]
