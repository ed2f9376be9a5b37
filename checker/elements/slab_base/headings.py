"""The words by which a schedule may name a slab base and its keys."""

from checker.elements.steel.headings import BASE_HEADINGS

HEADINGS = BASE_HEADINGS._replace(
    type_names=("slab",),
    aliases={**BASE_HEADINGS.aliases, "stiffeners.weld.size": "stiffener weld"},
)
