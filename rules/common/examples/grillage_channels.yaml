# Examples for channels as grillage beams.

rules:
  grillage.channel-restraint:
    examples:
      - {name: Encased channels with separators,
         given: {tier.is_channel: true, n: 2, separators: true, encasement: given},
         status: pass}
      - {name: With no separators they twist,
         given: {tier.is_channel: true, n: 2, separators: false, encasement: given},
         status: fail}
      - {name: One channel has nothing to be tied to,
         given: {tier.is_channel: true, n: 1, separators: true, encasement: given},
         status: fail}
      - {name: Bare channels are unchecked,
         given: {tier.is_channel: true, n: 2, separators: true},
         status: unchecked}
      - {name: I sections do not need it,
         given: {tier.is_channel: false},
         status: not_applicable}
