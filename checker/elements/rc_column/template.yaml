# A rectangular concrete column with ties, checked to IS 456. Bare lengths are in mm.
format: 1
elements:
  - id: C1
    type: rc_column
    concrete: M25
    rebar: Fe500              # Fe250, Fe415, Fe500 or Fe550
    exposure: mild            # mild, moderate, severe, very severe or extreme
    cover: 40                 # clear cover to the ties
    width: 300
    depth: 500                # the side that resists 'moment'
    length: 3.6 m             # unsupported
    effective_length: [4.3 m, 3.9 m]   # about the major axis, then the minor; or one for both
    bars: 4-20 + 4-16         # the first four take the corners
    # per_face: [2, 4]        # on a width face and a depth face; evenly shared unless stated
    ties: 8 @ 200
    # Each moment is the larger of those at the two ends, and 'axial' includes the column's weight.
    # A factored load on a braced column may add end_ratio: [major, minor], which is the smaller
    # end moment over the larger, negative in double curvature.
    loads:                    # axial: compression is positive
      - {name: 1.5(DL+LL), kind: factored, axial: 1400 kN, moment: 70 kN-m, moment_minor: 20 kN-m}
      - {name: 1.2(DL+LL+WL), kind: factored, axial: 1100 kN, moment: 130 kN-m, shear: 60 kN}
