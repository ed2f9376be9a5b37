"""The words by which a schedule may name a pad footing and its keys."""

from checker.elements.concrete.headings import CONCRETE_HEADINGS

HEADINGS = CONCRETE_HEADINGS._replace(
    # "Footing" alone would also match a sheet of "Grillage footings".
    type_names=("isolated footing", "rc footing", "rcc footing", "concrete footing"),
    aliases={
        **CONCRETE_HEADINGS.aliases,
        "length": "footing length, pad length",
        "width": "footing width, pad width",
        "thickness": "footing thickness, pad thickness",
        "along": "bottom along, bottom bars along",
        "across": "bottom across, bottom bars across",
        "along_top": "top bars along",
        "across_top": "top bars across",
        "soil.bearing_capacity": "sbc, soil sbc, safe bearing capacity",
    },
)
