"""Checks steel column bases, grillages and column splices against IS 800."""
