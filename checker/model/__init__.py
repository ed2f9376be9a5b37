"""The typed description of a design, apart from the keys of each element type."""
