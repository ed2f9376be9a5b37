"""What `fix` may change in a column or pedestal, and the steel in its cage."""

from collections.abc import Iterator
from typing import Any

from checker.elements.allowed_changes import AllowedChanges, Part, path_of
from checker.elements.concrete.bars import BarGroup, Bars
from checker.elements.concrete.fix import (
    bars_part,
    links_part,
    offer_bars,
    offer_links,
    offer_materials,
    sizes,
)
from checker.model.edits import Edits

_MORE_BARS, _MORE_ON_A_FACE = 24, 3


def offer_cage(changes: AllowedChanges, depth: str, prefix: str = "") -> None:
    """`depth` is the key of the side that lies along, and `prefix` is such as `pedestal.`."""
    bars, faces = changes.given(f"{prefix}bars"), changes.given(f"{prefix}per_face")
    if bars and faces:
        _offer_faces(changes, prefix, bars, faces)
    elif bars:
        offer_bars(changes, f"{prefix}bars", range(4, bars.number + _MORE_BARS + 1, 2))
    offer_links(changes, f"{prefix}ties")
    changes.larger(sizes("member"), prefix + depth, f"{prefix}width")
    changes.together(prefix + depth, f"{prefix}width")
    offer_materials(changes, prefix)


def _offer_faces(
    changes: AllowedChanges, prefix: str, bars: Bars, faces: tuple[float, ...]
) -> None:
    """The bars and the count on each face change as one, so that they always agree."""

    def apply(edits: Edits, layout: tuple[Bars, tuple[float, ...]]) -> None:
        for key, old, new in zip(("bars", "per_face"), (bars, faces), layout, strict=True):
            if new != old:
                edits[path_of(prefix + key)] = new

    on_width, on_depth = (range(2, int(own) + _MORE_ON_A_FACE + 1) for own in faces)
    layouts = [
        (Bars((BarGroup(2 * (a + b) - 4, size),)), (float(a), float(b)))
        for a in on_width
        for b in on_depth
        for size in sizes("main_bar")
    ]
    options = list(dict.fromkeys([(bars, faces), *layouts]))
    changes.offer(f"{prefix}bars", (bars, faces), options, apply, catalogue=True)


def cage_steel(keys: Any, depth: float, length: float) -> Iterator[Part]:
    yield bars_part(keys.bars, length)
    yield links_part(keys.ties, keys.width, depth, length)
