"""A stair's landings, and its layers of bars on a strip one metre wide."""

from collections.abc import Callable
from typing import Any

from checker.elements.concrete.inputs import (
    STRIP,
    largest_of,
    member_item,
    member_vocabulary,
    mesh_item,
    mesh_vocabulary,
)
from checker.elements.concrete.spans import AREA_LOAD, span_inputs
from checker.elements.rc_stair.model import RcStair
from checker.elements.rule_inputs import Collection, Input, Item, Vocabulary, item_inputs, joined
from checker.units import LENGTH, RATIO


def _members(stair: RcStair) -> list[Item]:
    return [member_item(stair, "slab", largest_of("main", stair.main, stair.cross))]


def _layer(stair: RcStair, key: str, landing: int = 0) -> Item:
    thickness = stair.landing_depth if landing else stair.waist
    item = mesh_item(stair, key, STRIP, thickness, inside="main" if key == "cross" else None)
    return item._replace(values={**item.values, "section.landing": float(landing)})


def _thin_landings(stair: RcStair) -> list[Item]:
    """The waist's checks do not answer for a landing that is thinner."""
    return [
        _layer(stair, "main", number)._replace(
            part=f"landing {number}", path=("landing_thickness",)
        )
        for number, length in enumerate(stair.landing_lengths, 1)
        if length and stair.landing_depth < stair.waist
    ]


def _layers(stair: RcStair) -> list[Item]:
    return [_layer(stair, "main"), _layer(stair, "cross"), *_thin_landings(stair)]


def _waist(stair: RcStair) -> list[Item]:
    return [_layer(stair, "main")._replace(part=None)]


def _ends(stair: RcStair) -> list[Item]:
    return [*_waist(stair), *_thin_landings(stair)]


def _length(index: int) -> Callable[[Any], Any]:
    return lambda at: at.element.landing_lengths[index]


def _share(index: int) -> Callable[[Any], Any]:
    return lambda at: (at.element.landing_share or (1.0, 1.0))[index]


_INPUTS = {
    "landings.first": Input(LENGTH, "Length of the first landing, within the span", _length(0)),
    "landings.second": Input(LENGTH, "Length of the second landing, within the span", _length(1)),
    "landings.first_share": Input(RATIO, "Share of the first landing's load", _share(0)),
    "landings.second_share": Input(RATIO, "Share of the second landing's load", _share(1)),
    **item_inputs("section", landing=(RATIO, "Number of the landing, or 0 for the waist")),
}

VOCABULARY = joined(
    member_vocabulary(_members),
    mesh_vocabulary(_layers, _ends),
    Vocabulary(
        _INPUTS | span_inputs(AREA_LOAD),
        {
            "span_section": Collection(_waist, ("section",)),
            "bottom_section": Collection(_ends, ("section",)),
        },
    ),
)
