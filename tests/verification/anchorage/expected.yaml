# The status and utilisation of each anchor rule on the designs in this folder, by a separate
# calculation. They are listed by design, edition and element.
dg1-narrow-pedestal:
  is800_2007:
    PLAIN: {anchor.spacing: [pass, 0.875], anchor.tension: [pass, 0.9197],
      anchor.pull-out: [pass, 0.2048], anchor.breakout: [fail, 3.4371],
      anchor.prying: [pass, 0.9197]}
    UNSTATED: {anchor.spacing: [pass, 0.875], anchor.tension: [pass, 0.9197],
      anchor.pull-out: [pass, 0.2048], anchor.breakout: [unchecked, null],
      anchor.prying: [pass, 0.9197]}
    CORNERS: {anchor.spacing: [pass, 0.875], anchor.tension: [pass, 0.9197],
      anchor.pull-out: [pass, 0.2048], anchor.breakout: [fail, 3.4371],
      anchor.prying: [pass, 0.9197]}
    HOOKS: {anchor.spacing: [pass, 0.875], anchor.tension: [pass, 0.9197],
      anchor.pull-out: [pass, 0.2048], anchor.breakout: [pass, 0.6822],
      anchor.prying: [pass, 0.9197]}
dg1-shear-at-an-edge:
  is800_2007:
    RODS: {anchor.spacing: [pass, 0.75], anchor.edge-breakout: [pass, 0.9565],
      anchor.pry-out: [pass, 0.2499], anchor.grout-shear: [pass, 0.3428]}
    KEY: {base.key-breakout: [pass, 0.937], anchor.spacing: [pass, 0.3528]}
dg1-uplift-footing:
  is800_2007:
    HEADED: {anchor.spacing: [pass, 0.875], anchor.tension: [pass, 0.9197],
      anchor.pull-out: [pass, 0.2048], anchor.breakout: [pass, 0.9145],
      anchor.prying: [pass, 0.9197]}
    HOOKED: {anchor.spacing: [pass, 0.875], anchor.tension: [pass, 0.9197],
      anchor.hook: [warning, 3.0214], anchor.breakout: [pass, 0.9603],
      anchor.prying: [pass, 0.9197]}
moment-base-pedestal:
  is800_1984:
    LONG: {anchor.spacing: [pass, 0.8571], anchor.tension: [pass, 0.6441],
      anchor.pull-out: [pass, 0.1366], anchor.breakout: [pass, 0.3559],
      anchor.blow-out: [pass, 0.3027], anchor.prying: [pass, 0.6441]}
    SHORT: {anchor.spacing: [pass, 0.8571], anchor.tension: [pass, 0.6441],
      anchor.pull-out: [pass, 0.1366], anchor.breakout: [fail, 2.5398],
      anchor.prying: [pass, 0.6441]}
    TIGHT: {anchor.spacing: [pass, 0.8571], anchor.tension: [pass, 0.6535],
      anchor.pull-out: [pass, 0.3496], anchor.breakout: [pass, 0.3482],
      anchor.blow-out: [fail, 1.0391], anchor.prying: [pass, 0.6535]}
    NUT: {anchor.spacing: [pass, 0.8571], anchor.tension: [pass, 0.6535],
      anchor.pull-out: [pass, 0.7036], anchor.breakout: [pass, 0.3482],
      anchor.blow-out: [unchecked, null], anchor.prying: [pass, 0.6535]}
  is800_2007:
    LONG: {anchor.spacing: [pass, 0.8571], anchor.tension: [pass, 0.5164],
      anchor.pull-out: [pass, 0.1338], anchor.breakout: [pass, 0.3486],
      anchor.blow-out: [pass, 0.2965], anchor.prying: [pass, 0.5164]}
    SHORT: {anchor.spacing: [pass, 0.8571], anchor.tension: [pass, 0.5164],
      anchor.pull-out: [pass, 0.1338], anchor.breakout: [fail, 2.4878],
      anchor.prying: [pass, 0.5164]}
    TIGHT: {anchor.spacing: [pass, 0.8571], anchor.tension: [pass, 0.5203],
      anchor.pull-out: [pass, 0.3401], anchor.breakout: [pass, 0.3388],
      anchor.blow-out: [fail, 1.0108], anchor.prying: [pass, 0.5203]}
    NUT: {anchor.spacing: [pass, 0.8571], anchor.tension: [pass, 0.5203],
      anchor.pull-out: [pass, 0.6844], anchor.breakout: [pass, 0.3388],
      anchor.blow-out: [unchecked, null], anchor.prying: [pass, 0.5203]}
  is800_2007_wsm:
    LONG: {anchor.spacing: [pass, 0.8571], anchor.tension: [pass, 0.4686],
      anchor.pull-out: [pass, 0.1366], anchor.breakout: [pass, 0.3559],
      anchor.blow-out: [pass, 0.3027], anchor.prying: [pass, 0.4686]}
    SHORT: {anchor.spacing: [pass, 0.8571], anchor.tension: [pass, 0.4686],
      anchor.pull-out: [pass, 0.1366], anchor.breakout: [fail, 2.5398],
      anchor.prying: [pass, 0.4686]}
    TIGHT: {anchor.spacing: [pass, 0.8571], anchor.tension: [pass, 0.4754],
      anchor.pull-out: [pass, 0.3496], anchor.breakout: [pass, 0.3482],
      anchor.blow-out: [fail, 1.0391], anchor.prying: [pass, 0.4754]}
    NUT: {anchor.spacing: [pass, 0.8571], anchor.tension: [pass, 0.4754],
      anchor.pull-out: [pass, 0.7036], anchor.breakout: [pass, 0.3482],
      anchor.blow-out: [unchecked, null], anchor.prying: [pass, 0.4754]}
peb-pedestal:
  is800_1962:
    UNSTATED: {anchor.spacing: [pass, 0.8], anchor.tension: [pass, 0.5099],
      anchor.hook: [warning, 1.8601], anchor.breakout: [unchecked, null],
      anchor.prying: [warning, 1.1109], anchor.edge-breakout: [unchecked, null],
      anchor.pry-out: [pass, 0.4682], anchor.interaction: [unchecked, null],
      anchor.grout-shear: [pass, 0.5715]}
    TIES: {anchor.spacing: [pass, 0.8], anchor.tension: [pass, 0.5099],
      anchor.hook: [warning, 1.8601], anchor.breakout: [pass, 0.4038],
      anchor.prying: [warning, 1.1109], anchor.edge-breakout: [fail, 2.0134],
      anchor.pry-out: [pass, 0.4682], anchor.interaction: [fail, 2.0144],
      anchor.grout-shear: [pass, 0.5715]}
    TOP-TIES: {anchor.spacing: [pass, 0.8], anchor.tension: [pass, 0.5099],
      anchor.hook: [warning, 1.8601], anchor.breakout: [pass, 0.4038],
      anchor.prying: [warning, 1.1109], anchor.edge-breakout: [pass, 0.4295],
      anchor.pry-out: [pass, 0.4682], anchor.interaction: [pass, 0.7267],
      anchor.grout-shear: [pass, 0.5715]}
  is800_1984:
    UNSTATED: {anchor.spacing: [pass, 0.8], anchor.tension: [pass, 0.5099],
      anchor.hook: [warning, 1.8601], anchor.breakout: [unchecked, null],
      anchor.prying: [warning, 1.1109], anchor.edge-breakout: [unchecked, null],
      anchor.pry-out: [pass, 0.4682], anchor.interaction: [unchecked, null],
      anchor.grout-shear: [pass, 0.5715]}
    TIES: {anchor.spacing: [pass, 0.8], anchor.tension: [pass, 0.5099],
      anchor.hook: [warning, 1.8601], anchor.breakout: [pass, 0.4038],
      anchor.prying: [warning, 1.1109], anchor.edge-breakout: [fail, 2.0134],
      anchor.pry-out: [pass, 0.4682], anchor.interaction: [fail, 2.0144],
      anchor.grout-shear: [pass, 0.5715]}
    TOP-TIES: {anchor.spacing: [pass, 0.8], anchor.tension: [pass, 0.5099],
      anchor.hook: [warning, 1.8601], anchor.breakout: [pass, 0.4038],
      anchor.prying: [warning, 1.1109], anchor.edge-breakout: [pass, 0.4295],
      anchor.pry-out: [pass, 0.4682], anchor.interaction: [pass, 0.7267],
      anchor.grout-shear: [pass, 0.5715]}
  is800_2007:
    UNSTATED: {anchor.spacing: [pass, 0.8], anchor.tension: [pass, 0.4103],
      anchor.hook: [warning, 1.8601], anchor.breakout: [unchecked, null],
      anchor.prying: [pass, 0.8939], anchor.edge-breakout: [unchecked, null],
      anchor.pry-out: [pass, 0.4682], anchor.interaction: [unchecked, null],
      anchor.grout-shear: [pass, 0.2595]}
    TIES: {anchor.spacing: [pass, 0.8], anchor.tension: [pass, 0.4103],
      anchor.hook: [warning, 1.8601], anchor.breakout: [pass, 0.4038],
      anchor.prying: [pass, 0.8939], anchor.edge-breakout: [fail, 2.0134],
      anchor.pry-out: [pass, 0.4682], anchor.interaction: [fail, 2.0144],
      anchor.grout-shear: [pass, 0.2595]}
    TOP-TIES: {anchor.spacing: [pass, 0.8], anchor.tension: [pass, 0.4103],
      anchor.hook: [warning, 1.8601], anchor.breakout: [pass, 0.4038],
      anchor.prying: [pass, 0.8939], anchor.edge-breakout: [pass, 0.4295],
      anchor.pry-out: [pass, 0.4682], anchor.interaction: [pass, 0.7267],
      anchor.grout-shear: [pass, 0.2595]}
  is800_2007_wsm:
    UNSTATED: {anchor.spacing: [pass, 0.8], anchor.tension: [pass, 0.3647],
      anchor.hook: [warning, 1.8601], anchor.breakout: [unchecked, null],
      anchor.prying: [pass, 0.7946], anchor.edge-breakout: [unchecked, null],
      anchor.pry-out: [pass, 0.4682], anchor.interaction: [unchecked, null],
      anchor.grout-shear: [pass, 0.205]}
    TIES: {anchor.spacing: [pass, 0.8], anchor.tension: [pass, 0.3647],
      anchor.hook: [warning, 1.8601], anchor.breakout: [pass, 0.4038],
      anchor.prying: [pass, 0.7946], anchor.edge-breakout: [fail, 2.0134],
      anchor.pry-out: [pass, 0.4682], anchor.interaction: [fail, 2.0144],
      anchor.grout-shear: [pass, 0.205]}
    TOP-TIES: {anchor.spacing: [pass, 0.8], anchor.tension: [pass, 0.3647],
      anchor.hook: [warning, 1.8601], anchor.breakout: [pass, 0.4038],
      anchor.prying: [pass, 0.7946], anchor.edge-breakout: [pass, 0.4295],
      anchor.pry-out: [pass, 0.4682], anchor.interaction: [pass, 0.7267],
      anchor.grout-shear: [pass, 0.205]}
prying-and-grout:
  is800_1984:
    THICK: {anchor.spacing: [pass, 0.5], anchor.tension: [pass, 0.6735],
      anchor.pull-out: [pass, 0.1499], anchor.breakout: [pass, 0.2965],
      anchor.blow-out: [pass, 0.2316], anchor.prying: [pass, 0.6735],
      anchor.edge-breakout: [pass, 0.4346], anchor.pry-out: [pass, 0.253],
      anchor.interaction: [pass, 0.6092], anchor.grout-shear: [pass, 0.7334]}
    THIN: {anchor.spacing: [pass, 0.5], anchor.tension: [pass, 0.6735],
      anchor.pull-out: [pass, 0.1499], anchor.breakout: [pass, 0.2965],
      anchor.blow-out: [pass, 0.2316], anchor.prying: [warning, 1.2878],
      anchor.edge-breakout: [pass, 0.4346], anchor.pry-out: [pass, 0.253],
      anchor.interaction: [pass, 0.6092], anchor.grout-shear: [pass, 0.7334]}
    DEEP-GROUT: {anchor.spacing: [pass, 0.5], anchor.tension: [pass, 0.6735],
      anchor.pull-out: [pass, 0.1499], anchor.breakout: [pass, 0.2965],
      anchor.blow-out: [pass, 0.2316], anchor.prying: [pass, 0.6735],
      anchor.edge-breakout: [pass, 0.4346], anchor.pry-out: [pass, 0.253],
      anchor.interaction: [pass, 0.6092], anchor.bending: [fail, 3.7372]}
    STAND-OFF: {anchor.spacing: [pass, 0.75], anchor.bending: [pass, 0.3831],
      anchor.tension: [pass, 0.119], anchor.pull-out: [pass, 0.097],
      anchor.breakout: [pass, 0.2965], anchor.blow-out: [pass, 0.1864],
      anchor.edge-breakout: [pass, 0.4346], anchor.pry-out: [pass, 0.253],
      anchor.interaction: [pass, 0.6092]}
    KEYED: {anchor.spacing: [pass, 0.5], base.key-breakout: [pass, 0.4246],
      anchor.tension: [pass, 0.6735], anchor.pull-out: [pass, 0.1499],
      anchor.breakout: [pass, 0.2965], anchor.blow-out: [pass, 0.2316],
      anchor.prying: [pass, 0.6735]}
  is800_2007:
    THICK: {anchor.spacing: [pass, 0.5], anchor.tension: [pass, 0.5416],
      anchor.pull-out: [pass, 0.1499], anchor.breakout: [pass, 0.2965],
      anchor.blow-out: [pass, 0.2316], anchor.prying: [pass, 0.5416],
      anchor.edge-breakout: [pass, 0.4346], anchor.pry-out: [pass, 0.253],
      anchor.interaction: [pass, 0.6092], anchor.grout-shear: [pass, 0.4286]}
    THIN: {anchor.spacing: [pass, 0.5], anchor.tension: [pass, 0.5416],
      anchor.pull-out: [pass, 0.1499], anchor.breakout: [pass, 0.2965],
      anchor.blow-out: [pass, 0.2316], anchor.prying: [warning, 1.0357],
      anchor.edge-breakout: [pass, 0.4346], anchor.pry-out: [pass, 0.253],
      anchor.interaction: [pass, 0.6092], anchor.grout-shear: [pass, 0.4286]}
    DEEP-GROUT: {anchor.spacing: [pass, 0.5], anchor.tension: [pass, 0.5416],
      anchor.pull-out: [pass, 0.1499], anchor.breakout: [pass, 0.2965],
      anchor.blow-out: [pass, 0.2316], anchor.prying: [pass, 0.5416],
      anchor.edge-breakout: [pass, 0.4346], anchor.pry-out: [pass, 0.253],
      anchor.interaction: [pass, 0.6092], anchor.bending: [fail, 4.491]}
    STAND-OFF: {anchor.spacing: [pass, 0.75], anchor.bending: [pass, 0.4512],
      anchor.tension: [pass, 0.1107], anchor.pull-out: [pass, 0.097],
      anchor.breakout: [pass, 0.2965], anchor.blow-out: [pass, 0.1864],
      anchor.edge-breakout: [pass, 0.4346], anchor.pry-out: [pass, 0.253],
      anchor.interaction: [pass, 0.6092]}
    KEYED: {anchor.spacing: [pass, 0.5], base.key-breakout: [pass, 0.4246],
      anchor.tension: [pass, 0.5416], anchor.pull-out: [pass, 0.1499],
      anchor.breakout: [pass, 0.2965], anchor.blow-out: [pass, 0.2316],
      anchor.prying: [pass, 0.5416]}
  is800_2007_wsm:
    THICK: {anchor.spacing: [pass, 0.5], anchor.tension: [pass, 0.4814],
      anchor.pull-out: [pass, 0.1499], anchor.breakout: [pass, 0.2965],
      anchor.blow-out: [pass, 0.2316], anchor.prying: [pass, 0.4814],
      anchor.edge-breakout: [pass, 0.4346], anchor.pry-out: [pass, 0.253],
      anchor.interaction: [pass, 0.6092], anchor.grout-shear: [pass, 0.3386]}
    THIN: {anchor.spacing: [pass, 0.5], anchor.tension: [pass, 0.4814],
      anchor.pull-out: [pass, 0.1499], anchor.breakout: [pass, 0.2965],
      anchor.blow-out: [pass, 0.2316], anchor.prying: [pass, 0.9206],
      anchor.edge-breakout: [pass, 0.4346], anchor.pry-out: [pass, 0.253],
      anchor.interaction: [pass, 0.6092], anchor.grout-shear: [pass, 0.3386]}
    DEEP-GROUT: {anchor.spacing: [pass, 0.5], anchor.tension: [pass, 0.4814],
      anchor.pull-out: [pass, 0.1499], anchor.breakout: [pass, 0.2965],
      anchor.blow-out: [pass, 0.2316], anchor.prying: [pass, 0.4814],
      anchor.edge-breakout: [pass, 0.4346], anchor.pry-out: [pass, 0.253],
      anchor.interaction: [pass, 0.6092], anchor.bending: [fail, 4.3111]}
    STAND-OFF: {anchor.spacing: [pass, 0.75], anchor.bending: [pass, 0.4286],
      anchor.tension: [pass, 0.0984], anchor.pull-out: [pass, 0.097],
      anchor.breakout: [pass, 0.2965], anchor.blow-out: [pass, 0.1864],
      anchor.edge-breakout: [pass, 0.4346], anchor.pry-out: [pass, 0.253],
      anchor.interaction: [pass, 0.6092]}
    KEYED: {anchor.spacing: [pass, 0.5], base.key-breakout: [pass, 0.4246],
      anchor.tension: [pass, 0.4814], anchor.pull-out: [pass, 0.1499],
      anchor.breakout: [pass, 0.2965], anchor.blow-out: [pass, 0.2316],
      anchor.prying: [pass, 0.4814]}
