"""Checks one design under several editions, and explains the differences."""
