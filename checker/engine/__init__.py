"""Evaluates a rule set on a design, to verdicts."""
