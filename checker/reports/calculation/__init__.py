"""The calculation report: one document, laid out as HTML or as PDF."""
