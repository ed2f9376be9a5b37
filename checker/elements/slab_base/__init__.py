"""The slab base: a column on a plate, with or without stiffeners."""
