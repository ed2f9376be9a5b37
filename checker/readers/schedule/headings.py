"""Reads one column's heading: the key that it names, and its unit."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from checker.problems import BadValueError, quoted
from checker.readers.schedule.heading_matching import HeadingMatch, match_heading, words_of
from checker.readers.schedule.stated_units import (
    BRACKETS,
    NO_UNIT,
    bare_unit,
    of_dimension,
    unit_of,
    units_in,
    without_units,
)
from checker.readers.schedule.type_names import TypesInUse
from checker.units import FORCE, parse_unit

TIMES = re.compile(r"\s*[x×*]\s*", re.I)

_LONGEST_HEADING = 150
_SIDES = re.compile(r"\b[lbwth](?:\s*[x×*]\s*[lbwth]){1,2}\b", re.I)
_REVERSING = frozenset(("uplift", "tension", "capacity"))


class ColumnHeading(NamedTuple):
    """One column's heading: its text, the keys that it names, and its units."""

    text: str
    # One, or one for each side in `Plate L x B x T`. None where the heading is not known.
    meanings: tuple[HeadingMatch, ...] = ()
    # Each as written. More than one must agree.
    units: tuple[str, ...] = ()
    # The group headings above it that are part of its name.
    levels: int = 0

    @property
    def unit(self) -> str:
        return self.units[0] if self.units else ""

    def unit_fault(self) -> BadValueError | None:
        usual = self.meanings[0].key.unit
        if usual is None or not self.units:
            return None
        try:
            units = {parse_unit(text) for text in self.units}
        except BadValueError as fault:
            return fault
        if len(units) > 1:
            cause = f"It has two units, {' and '.join(map(quoted, self.units[:2]))}."
            return BadValueError(cause, "Keep the right one.")
        if units.pop().dimension != (wanted := parse_unit(usual).dimension):
            remedy = f"Use one such as {usual}." if usual else "Remove it."
            return BadValueError(
                f"{quoted(self.unit)} is not a unit of {wanted.describe()}.", remedy
            )
        return None


def read_heading(levels: Sequence[str], types: TypesInUse, beneath: str = "") -> ColumnHeading:
    """`levels` are the group headings and then its own; `beneath` is from a row of units."""
    *groups, own = levels
    if not NO_UNIT.fullmatch(bare_unit(beneath)):
        own = f"{own} ({bare_unit(beneath)})"
    shown = " ".join(" ".join(levels).split())
    # Left to the sub-heading alone, an uplift would be read as a compression.
    optional = len(groups) * _REVERSING.isdisjoint(words_of(" ".join(groups)))
    for dropped in range(optional + 1):
        heading = _read(" ".join((*map(without_units, groups[dropped:]), own)), types)
        if heading.meanings:
            break
    if not heading.meanings:
        return heading._replace(text=shown)
    return _with_group_unit(heading, units_in(" ".join(groups)))._replace(
        text=shown, levels=len(groups) - dropped
    )


def _with_group_unit(heading: ColumnHeading, units: list[str]) -> ColumnHeading:
    usual = heading.meanings[0].key.unit
    if heading.units or not usual:
        return heading
    return heading._replace(units=tuple(of_dimension(units, parse_unit(usual).dimension)))


@lru_cache(maxsize=4096)
def _read(text: str, types: TypesInUse) -> ColumnHeading:
    text = " ".join(text.split())
    if len(text) > _LONGEST_HEADING or text.startswith("#"):
        return ColumnHeading(text)
    for name, units in _splits(text):
        sides = _SIDES.search(name)
        names = [
            f"{re.sub(r'(?i)size', '', _SIDES.sub('', name))} {side}"
            for side in TIMES.split(sides[0] if sides else "")
            if side
        ]
        meanings = [_meaning(each, units, types) for each in names or [name]]
        if found := tuple(meaning for meaning in meanings if meaning and all(meanings)):
            return ColumnHeading(text, found, tuple(_not_symbols(units, found[0])))
    return ColumnHeading(text, (), tuple(filter(unit_of, map(bare_unit, BRACKETS.findall(text)))))


def _splits(text: str) -> Iterator[tuple[str, list[str]]]:
    """Ways to part a name from its units, from the one that leaves most to the name."""
    inside = [bare_unit(each) for each in BRACKETS.findall(text)]
    units = [each for each in inside if unit_of(each)]
    others = [each for each in inside if each not in units and not NO_UNIT.fullmatch(each)]
    name = BRACKETS.sub(" ", text).strip()
    yield " ".join((name, *others)), units
    for gap in re.finditer(r"(?:[\s_,:/-]+in)?[\s_,:/-]+", name):
        ending = re.sub(r"_(?=[a-z]+2$)|_per_", "/", name[gap.end() :]).replace("_", " ")
        if unit_of(ending):
            # In `Axial N (kN)` the letter is a symbol.
            more = [] if units and len(ending) == 1 else [ending]
            yield " ".join((name[: gap.start()], *others)), units + more
    # What is in brackets may be a unit that is not known, which must then be refused.
    yield name, units + others


def _meaning(name: str, units: list[str], types: TypesInUse) -> HeadingMatch | None:
    meaning = match_heading(name, types)
    in_force = bool(of_dimension(units, FORCE))
    if meaning and in_force and meaning.key.name in ("loads.name", "dead", "live"):
        return match_heading(f"{name} axial", types)
    if meaning and units:
        # Types may differ in a key's unit, as a beam's load and a slab's do.
        fitting = {
            element_type: key
            for element_type, key in meaning.keys.items()
            if key.unit and of_dimension(units, parse_unit(key.unit).dimension)
        }
        meaning = meaning._replace(keys={**fitting, **meaning.keys})
    # With the unit of a force, Fy is no yield stress.
    return None if meaning and in_force and meaning.key.name == "steel.fy" else meaning


def _not_symbols(units: list[str], meaning: HeadingMatch) -> Iterator[str]:
    """The t of `Plate thickness (t)` is no tonne."""
    usual = meaning.key.unit
    for text in units:
        fits = usual is None or of_dimension([text], parse_unit(usual).dimension)
        if len(text) > 1 or fits or not text.isalpha():
            yield text
