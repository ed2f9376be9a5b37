"""A concrete stair whose flight and landings span together between two supports."""
