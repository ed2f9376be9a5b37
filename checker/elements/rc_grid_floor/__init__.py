"""A simply supported grid of concrete ribs under a topping."""
