# Where the check of any concrete member stops. A base's own items are in pedestal.yaml.
elements: [rc_beam, rc_slab, rc_stair, rc_grid_floor, rc_column, rc_footing]

not_covered:
  - Fire resistance of concrete members
  - The ductile detailing of IS 13920
  - Curtailment, laps, bundles and bent-up bars
