"""Drawings, and parts of drawings, that several steel element types share."""
