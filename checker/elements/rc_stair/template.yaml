# A stair that spans along its flight, checked to IS 456. Bare lengths are in mm.
format: 1
elements:
  - id: ST1
    type: rc_stair
    concrete: M25
    rebar: Fe500              # Fe250, Fe415, Fe500 or Fe550
    cover: 20                 # clear cover to the main bars
    rise: 150
    tread: 300
    waist: 200
    going: 2700               # the flight, on plan
    landings: [750, 750]      # the rest of the effective span, at each end
    # landing_share: [0.5, 1] # where a landing is shared with another flight
    main: 12 @ 125
    cross: 8 @ 200
    dead: 1 kN/m2             # unfactored, on plan; the stair's own weight is added
    live: 4 kN/m2
