# A reinforced concrete beam, checked to IS 456. Bare lengths are in mm.
format: 1
elements:
  - id: RB1
    type: rc_beam
    concrete: M25
    rebar: Fe500              # Fe250, Fe415, Fe500 or Fe550
    exposure: moderate        # mild, moderate, severe, very severe or extreme
    cover: 30                 # clear cover to the stirrups
    width: 300
    depth: 550
    # flange: {width: 1500, thickness: 125, shape: T}
    span: 6 m                 # effective; or give clear_span and support_width
    support: simple           # simple, end, interior or cantilever
    bottom: 4 T20             # or 4-20; two layers are [4-20, 2-16]
    top: 2 T12
    stirrups: 2L-8 @ 200
    dead: 15 kN/m             # unfactored; the beam's own weight is added
    live: 12 kN/m
    # In place of dead and live, the forces from an analysis:
    # loads:
    #   - {name: Mid-span, kind: factored, moment: 210 kNm}
    #   - {name: Support, kind: factored, shear: 140 kN}
