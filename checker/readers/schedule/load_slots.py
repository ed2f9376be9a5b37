"""Sorts a table's load columns into the loads that one row gives."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.model.loads import COMBINED_KINDS
from checker.readers.schedule.columns import ScheduleColumn


class LoadSlot(NamedTuple):
    """What headings such as `Load 2 axial`, `Dead moment` or `Max uplift` say of their load."""

    number: int | None = None
    kind: str | None = None
    case: str = ""
    sense: str | None = None

    @property
    def label(self) -> str:
        kind = None if self.case and self.kind in COMBINED_KINDS else self.kind
        return " ".join(str(part) for part in (kind, self.number, self.case, self.sense) if part)


def load_slots(
    columns: Sequence[ScheduleColumn], table_kind: str | None
) -> dict[LoadSlot, list[ScheduleColumn]]:
    """A moment or shear that is not told apart by its heading acts with each axial force."""
    own: dict[LoadSlot, list[ScheduleColumn]] = {}
    for column in columns:
        case, sense = (column.force.case, column.force.sense) if column.force else ("", None)
        slot = LoadSlot(column.meaning.number, column.meaning.kind, case, sense)
        own.setdefault(slot, []).append(column)
    kinds = {slot.kind for slot in own} - {None}
    only_kind = kinds.pop() if len(kinds) == 1 else None
    # Beside `Factored axial`, a plain `Moment` is factored too.
    plain_kind = only_kind if table_kind in (None, only_kind) else table_kind
    slots, shared = {slot: list(each) for slot, each in own.items()}, set()
    for slot in own:
        for other in sorted(own, key=lambda each: -sum(map(bool, each))):
            if other != slot and _lends(other, own[other], slot, own[slot], plain_kind):
                held = {column.meaning.key.name for column in slots[slot]}
                slots[slot] += [c for c in own[other] if c.meaning.key.name not in held]
                shared.add(other)
    used = {id(column) for slot in slots if slot not in shared for column in slots[slot]}
    return {
        slot: each
        for slot, each in slots.items()
        if slot not in shared
        or has_axial(own[slot])
        or any(c.meaning.key.is_force and id(c) not in used for c in own[slot])
    }


def has_axial(columns: Sequence[ScheduleColumn]) -> bool:
    return any(column.meaning.key.name == "loads.axial" for column in columns)


def _lends(
    lender: LoadSlot,
    lent: list[ScheduleColumn],
    slot: LoadSlot,
    held: list[ScheduleColumn],
    plain_kind: str | None,
) -> bool:
    if any(part and part != theirs for part, theirs in zip(lender, slot, strict=True)):
        return False
    if not any(column.meaning.key.is_force for column in lent):
        return True
    same_kind = lender.kind == slot.kind or (
        slot.kind == plain_kind and slot.kind in COMBINED_KINDS
    )
    if has_axial(lent):
        return same_kind and has_axial(held) and bool(slot.sense or slot.case == "min")
    return same_kind and has_axial(held)
