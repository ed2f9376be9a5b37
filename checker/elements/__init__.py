"""The element types: one package for each, listed in `registry`, and what they are built from."""
