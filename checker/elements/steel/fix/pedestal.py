"""What `fix` may change in a reinforced pedestal and its footing, and what they are made of.

A plain pedestal stays as it is.
"""

from collections.abc import Iterator
from typing import Any

from checker.elements.allowed_changes import AllowedChanges, Part
from checker.elements.concrete.cage_fix import cage_steel, offer_cage
from checker.elements.concrete.fix import UNIT_LENGTH
from checker.elements.concrete.footing.fix import footing_concrete, footing_steel, offer_footing


def offer_pedestal(changes: AllowedChanges) -> None:
    if (pedestal := changes.element.pedestal) and pedestal.is_member:
        offer_cage(changes, "length", "pedestal.")
    offer_footing(changes)


def pedestal_steel(base: Any) -> Iterator[Part]:
    if (pedestal := base.pedestal) and pedestal.is_member:
        yield from cage_steel(pedestal, pedestal.length, pedestal.height or UNIT_LENGTH)
    yield from footing_steel(base)


def pedestal_concrete(base: Any) -> Iterator[Part]:
    if (pedestal := base.pedestal) and pedestal.is_member:
        yield pedestal.length, pedestal.width, pedestal.height or UNIT_LENGTH
    yield from footing_concrete(base)
