"""Reads a force from its cell, with the sense that a suffix, a heading or a neighbour gives."""

import re
from typing import Any, NamedTuple

from checker.readers.cells import Cell, LabelledNumber
from checker.readers.notation.marks import BOTH_SIGNS
from checker.readers.schedule.load_words import COMPRESSION, TENSION, sense_in_cell
from checker.readers.schedule.stated_units import bare_unit, unit_of
from checker.units import split_quantity

_SUFFIX = re.compile(r"(.*?\d(?: ?(?:kn|t|mt|kg|n)\b)??) ?(\(?[a-z][a-z .-]*\)?)", re.I)
_TONNE = unit_of("t")


class ForceCell(NamedTuple):
    """A cell without its ± or its word of sense."""

    rest: Cell
    both_signs: bool = False
    sense: str | None = None
    # How it was read, where it may mean something else.
    doubt: str = ""


def force_cell(cell: Cell, axial: bool, unit: str, lettered: bool) -> ForceCell:
    """`unit` is the column's, and `lettered` says that other cells of the column end in C."""
    if isinstance(cell, LabelledNumber) and cell.label and not unit_of(bare_unit(cell.label)):
        return ForceCell(cell, doubt=f"its number format shows {cell.label!r}, which is not read")
    if not isinstance(cell, str):
        return ForceCell(cell)
    if both := BOTH_SIGNS.match(cell):
        return ForceCell(cell[both.end() :], both_signs=True)
    if not axial:
        return ForceCell(cell)
    rest, suffix = _split(cell)
    if not (sense := sense_in_cell(suffix)):
        return ForceCell(cell)
    if suffix.strip("(). ").lower() != "t" or lettered or not rest[-1].isdigit():
        return ForceCell(rest, sense=sense)
    if "(" not in suffix and (unit_of(unit) == _TONNE or (suffix == "t" and not unit)):
        return ForceCell(cell)
    if "(" in suffix or (unit and suffix == "T"):
        return ForceCell(rest, sense=TENSION, doubt="T is read as tension, but may be tonnes")
    return ForceCell(cell, doubt="T is read as tonnes, but may be tension")


def _split(cell: str) -> tuple[str, str]:
    found = re.fullmatch(r"(.*\d ?(?:kn|t|mt|kg|n))(?: |(?=\())(.+)", cell[:80], re.I)
    found = found or _SUFFIX.fullmatch(cell[:80])
    return (found[1], found[2]) if found else (cell, "")


def ends_in_c(cell: Cell) -> bool:
    return isinstance(cell, str) and sense_in_cell(_split(cell)[1]) == COMPRESSION


def number_in(value: Any) -> float:
    """Of a force as it is held for the models, or of the sum over a grillage's columns."""
    if isinstance(value, dict):
        return sum(map(number_in, value.values()))
    return float(split_quantity(value.lstrip("±"))[0]) if value else 0.0


def negated(value: Any) -> Any:
    if isinstance(value, dict):
        return {name: negated(each) for name, each in value.items()}
    if not number_in(value):
        return value
    return value[1:] if value.startswith("-") else f"-{value.lstrip('+')}"
