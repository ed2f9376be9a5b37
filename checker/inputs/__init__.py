"""What a rule can read of an element: the names, their kinds and their values."""
