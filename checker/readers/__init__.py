"""Reads design files, schedules and reaction files, keeping the location of every value."""
