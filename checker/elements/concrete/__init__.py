"""What the reinforced concrete element types share."""
