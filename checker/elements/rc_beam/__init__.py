"""A beam of reinforced concrete, rectangular or flanged."""
