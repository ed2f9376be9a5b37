"""The words by which a schedule may name a pocket base and its keys."""

from checker.elements.steel.headings import STEEL_HEADINGS

HEADINGS = STEEL_HEADINGS._replace(
    type_names=("pocket",),
    sizes={
        **STEEL_HEADINGS.sizes,
        "end_plate": ("length", "width"),
        "pedestal": ("length", "width"),
    },
)
