"""The words by which a schedule may name a gusseted base and its keys."""

from checker.elements.steel.headings import BASE_HEADINGS

HEADINGS = BASE_HEADINGS._replace(
    type_names=("gusset", "gusseted"),
    aliases={**BASE_HEADINGS.aliases, "gusset.size": "gusset", "fasteners.size": "rivets"},
    sizes={**BASE_HEADINGS.sizes, "gusset": ("height", "thickness")},
)
