"""Drafts a design from the output of an analysis, as `is800 init --from` does."""
