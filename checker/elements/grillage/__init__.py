"""The grillage foundation: tiers of steel beams under one column or several."""
