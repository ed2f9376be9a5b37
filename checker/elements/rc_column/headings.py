"""The words by which a schedule may name a concrete column and its keys."""

from checker.elements.concrete.headings import CONCRETE_HEADINGS

HEADINGS = CONCRETE_HEADINGS._replace(
    type_names=("concrete column", "rcc column"),
    titles=("column",),
    sizes={"": ("width", "depth")},
    aliases={
        **CONCRETE_HEADINGS.aliases,
        "size": "column size, cross section",
        "width": "column width, breadth",
        "depth": "column depth",
        "length": "unsupported length, clear height, unsupported height",
        "effective_length": "effective height",
        "bars": "main bars, main steel, main reinforcement, longitudinal bars, vertical bars, "
        "reinforcement, vertical reinforcement, vertical steel, longitudinal reinforcement",
        "per_face": "bars per face",
        "ties": "links, lateral ties, stirrups, rings",
    },
)
