"""Rule inputs that several steel element types share."""
