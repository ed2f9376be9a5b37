"""The words by which a schedule may name a pad footing and its keys."""

from checker.elements.concrete.headings import CONCRETE_HEADINGS


def _bottom_bars(*directions: str) -> str:
    names = ("", "bars", "steel", "reinforcement")
    return ",".join(
        f"{face} {name} {direction}"
        for face in ("", "bottom", "footing")
        for name in names
        for direction in directions
    )


HEADINGS = CONCRETE_HEADINGS._replace(
    # "Footing" alone would also match a sheet of "Grillage footings".
    type_names=("isolated footing", "rc footing", "rcc footing", "concrete footing"),
    titles=("footing", "footing and pedestal", "pedestal and footing"),
    sizes={"": ("length", "width", "thickness"), "column": ("length", "width")},
    may_slope=True,
    not_read="pcc, pcc size, pcc thickness, pcc length, pcc width, pedestal height, pedestal ties, "
    "pedestal links, pedestal stirrups",
    bear_on_loads={
        "pedestal height": "A footing's loads are taken at the top of its pad, so they must hold "
        "the pedestal's weight, and the moment of the shear over its height."
    },
    aliases={
        **CONCRETE_HEADINGS.aliases,
        "size": "footing, footing size, pad size",
        "column.size": "pedestal, pedestal size, column size",
        "column.length": "pedestal length",
        "column.width": "pedestal width",
        "column.concrete": "pedestal concrete, pedestal grade",
        "dowels": "pedestal main steel, pedestal reinforcement, pedestal bars, "
        "pedestal main bars, pedestal vertical bars, column bars",
        "length": "footing length, pad length, footing size length",
        "width": "footing width, pad width, footing size width",
        "thickness": "footing thickness, pad thickness, depth, footing depth, overall depth",
        "edge_thickness": "edge depth, depth at edge, thickness at edge, toe depth, end depth",
        "along": _bottom_bars(
            "along",
            "along length",
            "parallel to length",
            "long",
            "long span",
            "along long span",
            "along long side",
            "long direction",
        ),
        "across": _bottom_bars(
            "across",
            "along width",
            "parallel to width",
            "short",
            "short span",
            "along short span",
            "along short side",
            "short direction",
        ),
        "along_top": "top bars along",
        "across_top": "top bars across",
        "soil.bearing_capacity": "sbc, soil sbc, safe bearing capacity",
    },
)
