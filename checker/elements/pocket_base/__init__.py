"""The pocket base: a column cast into its foundation."""
