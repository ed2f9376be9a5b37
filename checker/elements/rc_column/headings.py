"""The words by which a schedule may name a concrete column and its keys."""

from checker.elements.concrete.headings import CONCRETE_HEADINGS

HEADINGS = CONCRETE_HEADINGS._replace(
    type_names=("concrete column", "rcc column"),
    aliases={
        **CONCRETE_HEADINGS.aliases,
        "width": "column width, breadth",
        "depth": "column depth",
        "length": "unsupported length, clear height",
        "effective_length": "effective height",
        "bars": "main bars, main steel, main reinforcement, longitudinal bars, vertical bars",
        "per_face": "bars per face",
        "ties": "links, lateral ties, stirrups",
    },
)
