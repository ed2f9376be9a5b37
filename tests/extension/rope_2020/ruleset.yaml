format: 1
title: Rope Code 2020
standard: "RC 1:2020"
family: rope
default: true
loads: service
elements: [rope_tie, {type: slab_base, only_with: anchors}]
