# How reports print a member's checks.
elements: [rc_beam, rc_slab, rc_stair, rc_grid_floor, rc_column]

symbols: {load.axial: P_u}

order:
  Strength: [rc-column.strength, rc-column, rc.bending, rc.one-way-shear, rc-beam, mesh]
  Anchorage and deflection: [rc.anchorage, rc]
