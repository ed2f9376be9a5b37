"""Reads one column's heading: the key that it names, and its unit."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from checker.problems import BadValueError, quoted
from checker.readers.notation.sizes import TIMES
from checker.readers.schedule.force_headings import ForceHeading, read_force_heading
from checker.readers.schedule.heading_matching import HeadingMatch, match_heading
from checker.readers.schedule.stated_units import (
    BRACKETS,
    NO_UNIT,
    bare_unit,
    name_and_units,
    of_dimension,
    unit_of,
    units_in,
    without_units,
)
from checker.readers.schedule.type_names import TypesInUse
from checker.units import FORCE, parse_unit

_LONGEST_HEADING = 150
# Letters that refer to a sketch do not say which side is which.
_LETTERED_SIDES = re.compile(r"\(?\ba ?[x×] ?b(?: ?[x×] ?[ct])?\b\)?", re.I)
_SYMBOL = re.compile(r"\((?:[Ll][de]|[Hh]ef|t[bfgpsw]|[BL]p)\)")
_SIDES = re.compile(r"\b[lbwthd](?:\s*[x×*]\s*(?:thk|[lbwthd])){1,2}\b", re.I)


class ColumnHeading(NamedTuple):
    """One column's heading: its text, the keys that it names, and its units."""

    text: str
    # One, or one for each side in `Plate L x B x T`. None where the heading is not known.
    meanings: tuple[HeadingMatch, ...] = ()
    # Each as written. More than one must agree.
    units: tuple[str, ...] = ()
    # The group headings above it that are part of its name.
    levels: int = 0
    force: ForceHeading | None = None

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
    return _read_levels(tuple(groups), own, types)._replace(text=" ".join(" ".join(levels).split()))


@lru_cache(maxsize=4096)
def _read_levels(groups: tuple[str, ...], own: str, types: TypesInUse) -> ColumnHeading:
    """A group heading may be passed over, but never one over a force."""
    for dropped in range(len(groups) + 1):
        heading = _read(" ".join((*map(without_units, groups[dropped:]), own)), types)
        key = heading.meanings[0].key if heading.meanings else None
        surely_other = key and not key.is_load and not dropped
        if not surely_other and (force := _as_force(groups, own, types)):
            heading, dropped = force, 0
            break
        if key and not key.is_force:
            break
    else:
        return ColumnHeading(own, (), heading.units)
    units = units_in(" ".join(groups), anywhere=bool(heading.force))
    return _with_group_unit(heading, units)._replace(levels=len(groups) - dropped)


def _as_force(groups: tuple[str, ...], own: str, types: TypesInUse) -> ColumnHeading | None:
    if own.startswith("#") or any(len(text) > _LONGEST_HEADING for text in (*groups, own)):
        return None
    if not (force := read_force_heading(groups, " ".join(own.split()))):
        return None
    meaning = match_heading(f"load {force.force}", types)
    if not meaning:
        return None
    meaning = meaning._replace(number=force.number, kind=force.kind)
    return ColumnHeading(own, (meaning,), tuple(_not_symbols(force.units, meaning)), force=force)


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
    for name, units in name_and_units(_SYMBOL.sub("", _LETTERED_SIDES.sub("", text))):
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


def _meaning(name: str, units: list[str], types: TypesInUse) -> HeadingMatch | None:
    meaning = match_heading(name, types)
    in_force = bool(of_dimension(units, FORCE))
    if meaning and in_force and meaning.key.name in ("loads.name", "dead", "live"):
        return None
    if meaning and units:
        # Types may differ in a key's unit, as a beam's load and a slab's do.
        fitting = {
            element_type: key
            for element_type, key in meaning.keys.items()
            if key.unit and of_dimension(units, parse_unit(key.unit).dimension)
        }
        meaning = meaning._replace(keys={**fitting, **meaning.keys})
    # With the unit of a force, Fy is no yield stress.
    return None if meaning and in_force and meaning.key.name in ("steel.fy", "rebar") else meaning


def _not_symbols(units: Sequence[str], meaning: HeadingMatch) -> Iterator[str]:
    """The t of `Plate thickness (t)` is no tonne."""
    usual = meaning.key.unit
    for text in units:
        fits = usual is None or of_dimension([text], parse_unit(usual).dimension)
        if len(text) > 1 or fits or not text.isalpha():
            yield text
