"""The rule inputs of a base's pedestal, as a concrete column."""

from checker.elements.concrete.cage_inputs import CagePlace, cage_vocabulary
from checker.elements.concrete.inputs import member_vocabulary
from checker.elements.rule_inputs import Item, joined
from checker.elements.steel.base import Base

_PLACE = CagePlace(("pedestal",), depth="length", height="height")


def pedestal_members(base: Base) -> list[Item]:
    return [_PLACE.member(base, "pedestal")] if base.pedestal else []


VOCABULARY = joined(cage_vocabulary(_PLACE), member_vocabulary(pedestal_members))
