"""The reinforced concrete column: rectangular, short or slender, bent about either axis."""
