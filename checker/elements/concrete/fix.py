"""The changes that `fix` may make to any concrete member, and the weight of bars."""

from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from checker.elements.allowed_changes import AllowedChanges, Part
from checker.elements.concrete.bars import BarGroup, Bars, Links, SpacedBars
from checker.elements.stock import Stock

KG_PER_MM3 = 7.85e-6
# In mm. A member is weighed by the metre along any side that the design does not give.
UNIT_LENGTH = 1000.0
# In mm. Concrete cannot well be placed through bars that are closer.
_CLOSEST = 75


@cache
def _stock() -> Stock:
    text = Path(__file__).with_name("stock.yaml").read_text(encoding="utf-8")
    return Stock.model_validate(yaml.safe_load(text))


def sizes(kind: str) -> list[float]:
    return _stock().of(kind)


def offer_materials(changes: AllowedChanges, prefix: str = "") -> None:
    """More cover and, as a last resort, a better concrete. `prefix` is such as `footing.`."""
    changes.larger(sizes("cover"), f"{prefix}cover")
    changes.larger(sizes("concrete"), f"{prefix}concrete", last_resort=True)


def _spacings() -> list[float]:
    return [spacing for spacing in sizes("spacing") if spacing >= _CLOSEST]


def offer_catalogue(changes: AllowedChanges, name: str, options: Iterable[Any]) -> None:
    """In no order, since more steel may cure one rule and break another."""
    if (own := changes.given(name)) is not None:
        changes.offer(name, own, [own, *(each for each in options if each != own)], catalogue=True)


def offer_bars(
    changes: AllowedChanges, name: str, counts: Sequence[int], kind: str = "main_bar"
) -> None:
    """Counted bars of one size, in any of these numbers."""
    options = (Bars((BarGroup(number, size),)) for number in counts for size in sizes(kind))
    offer_catalogue(changes, name, options)


def offer_mesh(changes: AllowedChanges, *names: str) -> None:
    """Spaced bars stay spaced, and counted bars counted."""
    for name in names:
        own = changes.given(name)
        if isinstance(own, Bars) and own.number:
            counts = range(max(2, own.number // 2), 2 * own.number + 8)
            offer_bars(changes, name, counts, "mesh_bar")
        elif own is not None:
            options = (SpacedBars(size, s) for size in sizes("mesh_bar") for s in _spacings())
            offer_catalogue(changes, name, options)


def offer_links(changes: AllowedChanges, name: str) -> None:
    if (own := changes.given(name)) is not None:
        options = (Links(size, s, own.legs) for size in sizes("link") for s in _spacings())
        offer_catalogue(changes, name, options)


def bars_part(bars: Bars | SpacedBars | None, length: float, breadth: float = 0.0) -> Part:
    """Bars of this length. Spaced ones are spread over `breadth`."""
    area = bars.area_in(breadth) if isinstance(bars, SpacedBars) else bars.area if bars else 0.0
    return KG_PER_MM3, area, length


def links_part(links: Links | None, width: float, depth: float, length: float) -> Part:
    """Links round a member of this section and length."""
    if links is None:
        return KG_PER_MM3, 0.0, length
    return KG_PER_MM3, links.area / links.spacing * (depth + 2 * width / links.legs), length
