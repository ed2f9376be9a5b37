"""The rule inputs of a base's pedestal, as a concrete column, and of the footing under it."""

from checker.elements.concrete.cage_inputs import CagePlace, cage_vocabulary
from checker.elements.concrete.footing import inputs as footing
from checker.elements.concrete.inputs import SUPPORTS_INPUT, cover_items, member_vocabulary
from checker.elements.rule_inputs import Input, Item, Vocabulary, follow, joined
from checker.elements.steel.base import Base
from checker.language.tree import TRUTH
from checker.units import AREA

_PLACE = CagePlace(("pedestal",), depth="length", height="height")


def pedestal_members(base: Base) -> list[Item]:
    return [_PLACE.member(base, "pedestal")] if base.pedestal else []


def _members(base: Base) -> list[Item]:
    return pedestal_members(base) + footing.footing_members(base)


def _covers(base: Base) -> list[Item]:
    own = [item for member in pedestal_members(base) for item in cover_items(member)]
    return own + footing.footing_covers(base)


def _is_checked(base: Base) -> bool:
    return bool(base.footing or (base.pedestal and base.pedestal.is_member))


_OWN = {
    "pedestal.is_checked": Input(
        TRUTH,
        "The design gives the pedestal's height, its bars or a footing",
        lambda at: _is_checked(at.element),
    ),
    "footing.dowels.stated": Input(
        TRUTH,
        "The footing has dowels of its own, in place of the pedestal's bars",
        lambda at: bool(at.element.footing and at.element.footing.dowels),
    ),
    "footing.column.bars": Input(
        AREA,
        "Area of the pedestal's bars",
        lambda at: follow(at.element, ("pedestal", "bars", "area")),
    ),
}
VOCABULARY = joined(
    cage_vocabulary(_PLACE),
    footing.VOCABULARY,
    Vocabulary(_OWN | SUPPORTS_INPUT, {}),
    member_vocabulary(_members, _covers),
)
