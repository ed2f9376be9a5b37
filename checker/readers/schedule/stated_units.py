"""Finds units in headings, titles and notes."""

import re
from collections.abc import Iterable, Iterator

from checker.problems import BadValueError
from checker.units import FORCE, MOMENT, Dimension, Unit, parse_unit

BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
NO_UNIT = re.compile(r"[-–—]*|nos?\.?|text|units?:?|unitless|y/n|yes/no", re.I)

_TONS = re.compile(r"tons?(?:\W*m)?", re.I)
_MENTION = re.compile(r"\b(?:in|units?(?: are)?)\b[\s:=-]+(.*)", re.I | re.S)
# The tonnes of a `10 t crane` are not those of the loads.
_FIGURE = re.compile(r"\d[\d.]* ?[a-z]+\b", re.I)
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


def units_in(text: str, anywhere: bool = False) -> list[str]:
    """Those of `Loads (t, t-m)` or `All loads are in tonnes`.

    With `anywhere`, also those of `Loads - tonnes`, which only a text on loads can be trusted for.
    """
    text = _LEVELS.sub("", text)
    passages = [*BRACKETS.findall(text), *_MENTION.findall(text)]
    words = [word for each in passages for word in _words(each)]
    if anywhere:
        loose = _words(_FIGURE.sub(" ", text))
        last = loose[-1:]
        loose += [part for word in loose if not unit_of(word) for part in re.split("[-_/]", word)]
        words += [
            w for w in loose if len(w) > 1 or (w in (*last, *loose[-1:]) and w.lower() == "t")
        ]
    return list(dict.fromkeys(word for word in words if word.lower() != "in" and unit_of(word)))


def _words(text: str) -> list[str]:
    text = re.sub(r"(?i)\bm\.t\b|metric ton(?:ne)?s?", "tonnes", text)
    return list(filter(None, (w.strip(".-–") for w in re.split(r"[\s,;:=&()\[\]]+", text))))


def name_and_units(text: str) -> Iterator[tuple[str, list[str]]]:
    """Ways to part a heading from its units, from the one that leaves most to the name."""
    inside = [bare_unit(each) for each in BRACKETS.findall(text)]
    units = [each for each in inside if unit_of(each)]
    others = [each for each in inside if each not in units and not NO_UNIT.fullmatch(each)]
    name = BRACKETS.sub(" ", text).strip()
    yield " ".join((name, *others)), units
    for gap in re.finditer(r"(?:[\s_,:/-]+in)?[\s_,:/-]+", name, re.I):
        ending = re.sub(r"_(?=[a-z]+2$)|_per_", "/", name[gap.end() :]).replace("_", " ")
        if unit_of(ending):
            # In `Width b (mm)` the letter is a symbol.
            more = [] if units and len(ending) == 1 else [ending]
            yield " ".join((name[: gap.start()], *others)), units + more
    # What is in brackets may be a unit that is not known, which must then be refused.
    yield name, units + others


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
