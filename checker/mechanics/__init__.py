"""Statics with no closed form, in N and mm. Nothing here knows an edition."""
