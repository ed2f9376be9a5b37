"""What `fix` may change in a pad footing."""

from checker.elements.allowed_changes import FixPlan
from checker.elements.concrete.footing.fix import footing_concrete, footing_steel, offer_footing

FIX = FixPlan(offer_footing, footing_steel, concrete=footing_concrete)
