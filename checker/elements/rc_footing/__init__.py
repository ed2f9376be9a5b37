"""A pad footing under one concrete column."""
