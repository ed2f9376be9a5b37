"""Judges the load cases of many like elements at once, as NumPy arrays."""
