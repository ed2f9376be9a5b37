"""Loads, extends and links the YAML rule sets."""
