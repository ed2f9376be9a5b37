"""Reads `same as BP1` and ditto marks, by which one element repeats another."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from checker.problems import BadValueError, quoted, suggestion
from checker.readers.notation.element import WrittenElement

DITTO = re.compile(
    r"""["〃“”„″]{1,2}|''|,,|[-–—" ]*(?:do|ditto)\.?[-–—" ]*|same|(?:same )?as above""", re.I
)
SAME_AS = re.compile(r"(?:(?:all )?same as|as(?: for)?|similar to|identical to) (.{1,40})", re.I)
# What an element never takes from another.
_OWN = ("id", "remarks", "supports", "web_along")


def referred_to(name: str, ids: Iterable[str]) -> str:
    """The id that is meant: `BP-1` may be written for `BP1`. Raises BadValueError."""

    def squeezed(text: str) -> str:
        return re.sub(r"[\s_-]", "", text).rstrip(".").casefold()

    known = list(ids)
    if name in known:
        return name
    alike = [each for each in known if squeezed(each) == squeezed(name)]
    if len(alike) != 1:
        cause = f"There is no element {quoted(name)} before this one."
        raise BadValueError(cause, suggestion(name, known) if known else "Give its values.")
    return alike[0]


def standing_alone(items: Sequence[Any], index: int) -> Any:
    """An element with what it repeats from others copied in; as it is, if that cannot be done."""
    earlier: dict[str, dict[str, Any]] = {}
    for item in items[:index]:
        if isinstance(item, dict):
            copy_references(element := WrittenElement(dict(item)), earlier)
            earlier[str(item.get("id", "")).strip()] = element.keys
    if not isinstance(items[index], dict):
        return items[index]
    copy_references(element := WrittenElement(dict(items[index])), earlier)
    return items[index] if element.faults else element.keys


def copy_references(element: WrittenElement, earlier: Mapping[str, dict[str, Any]]) -> None:
    """`earlier` are the elements before this one, as typed but with their own references read."""
    keys = element.keys
    for key, value in list(keys.items()):
        if key in (*_OWN, "same_as") or not isinstance(value, str):
            continue
        same = SAME_AS.fullmatch(value)
        if same or (earlier and DITTO.fullmatch(value)):
            with element.reading((key,)):
                name = referred_to(same[1], earlier) if same else next(reversed(list(earlier)))
                if key not in earlier[name]:
                    raise BadValueError(f"{quoted(name)} gives no {key}.", "Give its value.")
                keys[key] = earlier[name][key]
    if "same_as" in keys:
        with element.reading(("same_as",)):
            other = earlier[referred_to(str(keys.pop("same_as")), earlier)]
            for key in (key for key in other if key not in keys and key not in _OWN):
                keys[key] = other[key]
                element.origins[(key,)] = ("same_as",)
