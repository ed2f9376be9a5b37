"""What `fix` may change in a concrete column, and what it is made of."""

from functools import partial

from checker.elements.allowed_changes import FixPlan
from checker.elements.concrete.cage_fix import cage_steel, offer_cage

FIX = FixPlan(
    partial(offer_cage, depth="depth"),
    lambda column: cage_steel(column, column.depth, column.length),
    concrete=lambda column: [(column.width, column.depth, column.length)],
)
