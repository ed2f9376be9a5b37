"""What `fix` may change in a footing, and the steel and concrete that it is made of."""

from collections.abc import Iterator
from typing import Any

from checker.elements.allowed_changes import AllowedChanges, Part
from checker.elements.concrete.fix import (
    bars_part,
    offer_bars,
    offer_materials,
    offer_mesh,
    sizes,
)
from checker.elements.concrete.footing.keys import LAYERS

_ENDS = ("straight", "bend", "hook")
_DOWEL_COUNTS = range(4, 42, 2)


def offer_footing(changes: AllowedChanges) -> None:
    """The soil and the column never change."""
    if (found := changes.element.foundation) is None:
        return
    pad, key = found.pad, found.key
    changes.larger(sizes("pad"), key("length"), key("width"))
    changes.larger(sizes("member"), key("thickness"))
    offer_mesh(changes, *map(key, LAYERS))
    offer_bars(changes, key("dowels"), _DOWEL_COUNTS)
    changes.larger(sizes("anchorage"), key("dowel_leg"))
    changes.larger(sizes("cover"), key("side_cover"))
    offer_materials(changes, key(""))
    if "bar_end" in pad.model_fields_set:
        changes.offer(key("bar_end"), pad.bar_end, _ENDS[_ENDS.index(pad.bar_end) :])
    changes.together(key("length"), key("width"))


def footing_steel(element: Any) -> Iterator[Part]:
    if (found := element.foundation) is None:
        return
    pad = found.pad
    for key in LAYERS:
        sides = (pad.length, pad.width) if key.startswith("along") else (pad.width, pad.length)
        yield bars_part(getattr(pad, key), *sides)
    yield bars_part(found.dowels, pad.thickness + (pad.dowel_leg or 0))


def footing_concrete(element: Any) -> Iterator[Part]:
    if found := element.foundation:
        yield found.pad.length, found.pad.width, found.pad.thickness
