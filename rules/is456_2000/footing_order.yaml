# How reports print the checks under a column.
elements: [rc_footing, slab_base, gusseted_base]

# It is not P_u, since the soil is checked under service loads.
symbols: {load.axial: P}

order:
  Pedestal: [rc-column.strength, rc-column]
  Footing:
    [footing.load-transfer, footing.dowel-tension, footing.dowel-continuity, footing.dowels,
     rc.bending, rc.one-way-shear, footing.punching, footing, rc, mesh]
  Soil:
    [footing.equilibrium, footing.soil-bearing, footing.overturning, footing.sliding, footing.uplift]
