"""Finds units in headings, titles and notes."""

import re
from collections.abc import Iterable

from checker.problems import BadValueError
from checker.units import FORCE, MOMENT, Dimension, Unit, parse_unit

BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
NO_UNIT = re.compile(r"[-–—]*|nos?\.?|text|units?:?|unitless|y/n|yes/no", re.I)

_TONS = re.compile(r"tons?(?:\W*m)?", re.I)
_MENTION = re.compile(r"\b(?:in|units?(?: are)?)\b[\s:=-]+(.*)", re.I | re.S)
_LEVELS = re.compile(r"\b(?:level|elevation|weight)s? (?:are )?in \w+", re.I)


def unit_of(text: str) -> Unit | None:
    """Tons are a unit here, so that they are refused by name and not overlooked."""
    try:
        return parse_unit(_TONS.sub("t", text) if _TONS.fullmatch(text) else text) if text else None
    except BadValueError:
        return None


def bare_unit(text: str) -> str:
    """`kN` from `(in kN)`."""
    return re.sub(r"^in\s+", "", text.strip("()[] "), flags=re.I)


def units_in(text: str) -> list[str]:
    """Those of `Loads (t, t-m)` or `All loads are in tonnes`."""
    text = _LEVELS.sub("", text)
    passages = [*BRACKETS.findall(text), *_MENTION.findall(text)]
    words = (word.strip(".") for each in passages for word in re.split(r"[\s,;:=&()\[\]]+", each))
    return [word for word in words if word.lower() != "in" and unit_of(word)]


def without_units(text: str) -> str:
    def kept(found: re.Match[str]) -> str:
        return "" if units_in(found[0]) else found[0]

    return _MENTION.sub(kept, BRACKETS.sub(kept, text))


def of_dimension(units: Iterable[str], dimension: Dimension) -> list[str]:
    return [text for text in units if (unit := unit_of(text)) and unit.dimension == dimension]


def conflicting_unit(usual: str, mentioned: list[str]) -> str | None:
    """A unit that a bare number may be in, where the sheet mentions it and not the usual one."""
    dimension = parse_unit(usual).dimension
    kin = {FORCE: "kN", MOMENT: "kN·m"} if dimension in (FORCE, MOMENT) else {}
    for each, expected in ((dimension, usual), *kin.items()):
        if found := of_dimension(mentioned, each):
            return None if parse_unit(expected) in map(unit_of, found) else found[0]
    return None
