"""What `fix` may change in the parts that several steel element types share."""
