# Published beams. docs/verification.md gives their sources.
# DOUBLY: the question gives 2200 and 628 mm2 at d 500. The bars, stirrups and load are assumed.
# TEE: the book gives 4500 mm2 at d 600. Bars of 4514 mm2 at d 596, stirrups and a load are assumed.
# HOGGING: the stirrups' spacing is assumed.
format: 1
elements:
  - id: DOUBLY
    type: rc_beam
    concrete: M20
    rebar: Fe250
    cover: 32
    width: 300
    depth: 550
    bottom: 7-20
    top: 2-20
    stirrups: 2L-8 @ 150
    loads:
      - {name: ULS, kind: factored, moment: 200 kNm}
  - id: TEE
    type: rc_beam
    concrete: M20
    rebar: Fe415
    cover: 30
    width: 300
    depth: 678
    flange: {width: 1500, thickness: 100}
    bottom: [3-32 + 1-12, 2-32 + 1-22]
    stirrups: 2L-8 @ 150
    loads:
      - {name: ULS, kind: factored, moment: 800 kNm}
  - id: SIMPLE
    type: rc_beam
    concrete: M15
    rebar: Fe415
    cover: 18
    width: 225
    depth: 300
    span: 4.2 m
    bottom: 3-12
    stirrups: 2L-6 @ 200
    dead: 0
    live: 6 kN/m
  - id: HOGGING
    type: rc_beam
    concrete: M20
    rebar: Fe415
    cover: 30
    width: 250
    depth: 300
    span: 3 m
    support: interior
    top: 4-12
    stirrups: 2L-8 @ 175
    loads:
      - {name: ULS, kind: factored, moment: -30.26 kNm}
