format: 1
title: Rules and geometry that every edition shares
abstract: true
family: steel
elements: [slab_base, gusseted_base, pocket_base, grillage, column_splice]
