"""A solid slab of reinforced concrete, spanning one way or two."""
