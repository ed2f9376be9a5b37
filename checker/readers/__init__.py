"""Bytes to a design, with the source position of every value."""
