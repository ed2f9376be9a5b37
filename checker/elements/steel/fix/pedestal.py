"""What `fix` may change in a reinforced pedestal and its footing, and what they are made of.

A plain pedestal grows only as a last resort, and only round anchors or a key.
"""

from collections.abc import Iterator
from typing import Any

from checker.elements.allowed_changes import AllowedChanges, Part
from checker.elements.concrete.bars import read_bars
from checker.elements.concrete.cage_fix import cage_steel, offer_cage
from checker.elements.concrete.fix import UNIT_LENGTH, bars_part, sizes
from checker.elements.concrete.footing.fix import footing_concrete, footing_steel, offer_footing
from checker.elements.steel.fix.stock import stock

_BAR_ENDS = ("straight", "bend", "hook")
# In mm: about the length of bar that a right-angle bend takes. A hook takes twice as much.
_BEND_LENGTH = 150.0


def offer_pedestal(changes: AllowedChanges) -> None:
    base = changes.element
    pedestal, holds = base.pedestal, base.anchors or base.shear_key
    if pedestal and pedestal.is_member:
        offer_cage(changes, "length", "pedestal.")
    elif pedestal and holds:
        changes.larger(sizes("member"), "pedestal.length", "pedestal.width", last_resort=True)
        changes.together("pedestal.length", "pedestal.width")
    if pedestal and pedestal.cage and holds:
        own = pedestal.top_ties
        more = (
            each for each in map(read_bars, stock().top_ties) if not own or each.area > own.area
        )
        changes.offer("pedestal.top_ties", own, [own, *more], catalogue=True)
    if pedestal and pedestal.cage and base.anchors:
        ends = _BAR_ENDS[_BAR_ENDS.index(pedestal.bar_end) :]
        changes.offer("pedestal.bar_end", pedestal.bar_end, ends)
    offer_footing(changes)


def pedestal_steel(base: Any) -> Iterator[Part]:
    if (pedestal := base.pedestal) and pedestal.is_member:
        yield from cage_steel(pedestal, pedestal.length, pedestal.height or UNIT_LENGTH)
        yield bars_part(pedestal.top_ties, 2 * (pedestal.length + pedestal.width))
        bends = _BAR_ENDS.index(pedestal.bar_end) * _BEND_LENGTH
        yield bars_part(pedestal.bars, bends)
    yield from footing_steel(base)


def pedestal_concrete(base: Any) -> Iterator[Part]:
    if (pedestal := base.pedestal) and pedestal.is_member:
        yield pedestal.length, pedestal.width, pedestal.height or UNIT_LENGTH
    yield from footing_concrete(base)
