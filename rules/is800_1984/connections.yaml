# What a second source confirms for this edition alone.
elements: [slab_base, gusseted_base, column_splice]

parameters:
  wind_increase_connections:
    replaces: before_2007
    source: {topic: stresses in welds with wind or earthquake, evidence: secondary}

rules:
  fastener.max-pitch: {replaces: common, source: {topic: greatest pitch, evidence: secondary}}
