"""The words by which a schedule may name a grid floor and its keys."""

from checker.elements.concrete.headings import CONCRETE_HEADINGS

HEADINGS = CONCRETE_HEADINGS._replace(
    type_names=("grid floor", "waffle slab", "coffered slab"),
    aliases={
        **CONCRETE_HEADINGS.aliases,
        "depth": "overall depth",
        "span": "effective span",
        "topping": "topping thickness",
    },
)
