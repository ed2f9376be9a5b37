"""Finds the least change that makes a failing element pass, and writes it into the design."""
