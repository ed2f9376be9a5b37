"""What rules read of a footing: its column, its dowels, and the sections that they repeat over.

The element has a `foundation`, which is None where a steel base gives no footing.
"""

from collections.abc import Callable
from typing import Any

from checker.elements.concrete.bars import Bars, bar_area
from checker.elements.concrete.footing.keys import LAYERS, Foundation
from checker.elements.concrete.inputs import (
    MESH_INPUTS,
    SECTION_INPUTS,
    cover_items,
    largest_of,
    member_item,
    mesh_item,
)
from checker.elements.concrete.materials import REBAR_GRADES
from checker.elements.rule_inputs import Collection, Input, Item, Vocabulary, item_inputs, lacking
from checker.language.tree import TEXT, TRUTH, Kind, Missing
from checker.units import AREA, LENGTH, RATIO, STRESS

_NO_FOOTING = Missing(("footing",))


def footing_members(element: Any) -> list[Item]:
    """For the rules on grade. Under a base, the pad is the part `footing`."""
    if (found := element.foundation) is None:
        return []
    largest = largest_of(found.key("along"), *(getattr(found.pad, key) for key in LAYERS))
    part = "footing" if found.path else None
    return [member_item(found.pad, "footing", largest, part=part, path=found.path)]


def footing_covers(element: Any) -> list[Item]:
    covers = []
    for member in footing_members(element):
        pad = element.foundation.pad
        key = "side_cover" if pad.side_cover else "cover"
        covers += cover_items(member) + cover_items(member, key, pad.edge_cover)
    return covers


def _layers(found: Foundation) -> list[Item]:
    """Each layer, under each factor on the pad's weight."""
    pad, items = found.pad, []
    for key in LAYERS:
        along = key.startswith("along")
        layer = mesh_item(
            pad,
            key,
            pad.width if along else pad.length,
            pad.thickness,
            top=key.endswith("top"),
            inside=None if along else key.replace("across", "along"),
            side_cover=pad.edge_cover,
            path=found.path,
        )
        for heavy in (False, True):
            values = {**layer.values, "overhang.along": along, "weight.heavy": heavy}
            items.append(Item("", key, layer.path, values))
    return items


def _shear_sections(found: Foundation) -> list[Item]:
    """There is one verdict each way, whichever face is in tension."""
    path = (*found.path, "thickness")
    return [Item("", str(i.part).removesuffix("_top"), path, i.values) for i in _layers(found)]


def _pad(found: Foundation) -> list[Item]:
    return [Item("", None, found.path, {})]


def _weights(found: Foundation) -> list[Item]:
    return [Item("", None, found.path, {"weight.heavy": heavy}) for heavy in (False, True)]


def _ways(found: Foundation) -> list[Item]:
    return [
        Item(f"moment {name}", None, (*found.path, key), {"overhang.along": key == "length"})
        for name, key in (("along the pad", "length"), ("across the pad", "width"))
    ]


def _collection(items: Callable[[Foundation], list[Item]], *offers: str) -> Collection:
    return Collection(lambda element: items(it) if (it := element.foundation) else [], offers)


def _input(kind: Kind, label: str, read: Callable[[Foundation], Any]) -> Input:
    return Input(kind, label, lambda at: read(it) if (it := at.element.foundation) else _NO_FOOTING)


def _bar(key: str) -> Input:
    label = f"Diameter of the bottom bars that run {key}"
    return _input(LENGTH, label, lambda it: largest_of(it.key(key), getattr(it.pad, key)))


def _of_dowels(kind: Kind, label: str, read: Callable[[Bars], float]) -> Input:
    return _input(kind, label, lambda it: lacking(it.key("dowels"), it.dowels and read(it.dowels)))


def _largest_area(bars: Bars) -> float:
    return bars.diameters.count(bars.largest) * bar_area(bars.largest)


def _next_size(bars: Bars) -> float:
    return max((size for _, size in bars.groups if size < bars.largest), default=0.0)


_INPUTS = {
    "footing.column.length": _input(LENGTH, "Length of the column", lambda it: it.column_length),
    "footing.column.width": _input(LENGTH, "Width of the column", lambda it: it.column_width),
    "footing.column.concrete": _input(
        STRESS,
        "Characteristic strength of the column's concrete",
        lambda it: lacking("pedestal.concrete", it.column_concrete),
    ),
    "footing.column.height": _input(
        LENGTH,
        "Height above the pad at which the loads act",
        lambda it: lacking("pedestal.height", it.height),
    ),
    "footing.along.diameter": _bar("along"),
    "footing.across.diameter": _bar("across"),
    "footing.dowels.rebar": _input(TEXT, "Grade of the dowels", lambda it: it.dowel_rebar)._replace(
        choices=REBAR_GRADES
    ),
    "footing.dowels.count": _of_dowels(RATIO, "Number of dowels", lambda bars: float(bars.number)),
    "footing.dowels.area": _of_dowels(AREA, "Area of all the dowels", lambda bars: bars.area),
    "footing.dowels.diameter": _of_dowels(
        LENGTH, "Diameter of the largest dowel", lambda bars: bars.largest
    ),
    "footing.dowels.largest_area": _of_dowels(
        AREA, "Area of the dowels of the largest size", _largest_area
    ),
    "footing.dowels.next_diameter": _of_dowels(
        LENGTH, "Diameter of the next smaller dowel, or 0 if all are alike", _next_size
    ),
}
_ITEM_INPUTS = item_inputs(
    "overhang",
    along=(TRUTH, "The pad's overhang runs along its length, not across"),
) | item_inputs("weight", heavy=(TRUTH, "The pad's weight has the greater of its two factors"))

VOCABULARY = Vocabulary(
    SECTION_INPUTS | MESH_INPUTS | _ITEM_INPUTS | _INPUTS,
    {
        "section": _collection(_layers, "section", "overhang", "weight"),
        "shear_section": _collection(_shear_sections, "section", "overhang", "weight"),
        "pad": _collection(_pad, "pad"),
        "pad_weight": _collection(_weights, "pad", "weight"),
        "pad_direction": _collection(_ways, "overhang"),
    },
)
