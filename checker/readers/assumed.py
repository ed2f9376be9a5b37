"""Reads a design's list of what was assumed, as doubts that stand until each is confirmed."""

from collections.abc import Iterator
from typing import Any

from checker.model.design import Design
from checker.model.doubts import ASSUMPTION, Doubt, confirmation
from checker.problems import Problem, first_few, quoted

# The keys that decide which loads an element gets, with what about them may be wrong.
_OF_LOADS = {
    **dict.fromkeys(("web_along", "reactions.vertical"), "axis"),
    **dict.fromkeys(("reactions", "load_factor"), "kind"),
}


def with_assumptions(design: Design) -> Design:
    """An item is a key, as `footing.soil`; or a key of one element, as `column of BP2`."""
    doubts, idle = [], []
    for index, name in enumerate(design.settings.assumed):
        key, _, owner = name.partition(" of ")
        place = design.locate(("assumed", index))
        values = dict(_values(design, key.strip(), owner.strip()))
        if not values:
            cause = f"assumed: The design has no key {quoted(name)}."
            # An element that could not be read may have it.
            if not design.problems:
                idle.append(Problem(place, cause, "Remove it, or correct its spelling."))
            continue
        shown = first_few(list(dict.fromkeys(values.values())), 3)
        doubts.append(
            Doubt(
                name,
                _OF_LOADS.get(key) or _OF_LOADS.get(key.partition(".")[0], ASSUMPTION),
                place,
                f"Assumed, and not yet confirmed: {name} ({shown}).",
                f"Check the value, and then take {quoted(name)} out of the list 'assumed'.",
                (confirmation(name, "It is right"),),
                frozenset(values) - {""},
            )
        )
    notes = design.notes
    if pending := [each.name for each in doubts if not each.is_among(design.settings.confirmed)]:
        notes = (f"This design rests on assumptions: {first_few(pending, 30)}.", *notes)
    return design._replace(
        doubts=(*design.doubts, *doubts), warnings=(*design.warnings, *idle), notes=notes
    )


def _values(design: Design, key: str, owner: str) -> Iterator[tuple[str, str]]:
    """Each element that has the key, with its value as typed. The design's own has no id."""
    holders = [] if owner else [("", design.data)]
    for entry in design.entries:
        if owner in ("", entry.element.id):
            holders.append((entry.element.id, design.data["elements"][entry.path[1]]))
    for name, holder in holders:
        value = holder
        for step in key.split("."):
            value = value.get(step) if isinstance(value, dict) else None
        if value is not None:
            yield name, _shown(value)


def _shown(value: Any) -> str:
    if isinstance(value, dict):
        return "; ".join(f"{key} {_shown(inner)}" for key, inner in value.items())
    if isinstance(value, list):
        return first_few([_shown(item) for item in value], 8) or "none"
    return str(value)[:60]
