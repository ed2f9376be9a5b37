"""The words by which a schedule may name a slab base and its keys."""

from checker.elements.steel.headings import STEEL_HEADINGS

HEADINGS = STEEL_HEADINGS._replace(
    type_names=("slab",),
    aliases={**STEEL_HEADINGS.aliases, "stiffeners.weld.size": "stiffener weld"},
)
