"""Decides what to do about a column that names no key.

A remark can be left out. A misspelt force cannot, since the element would pass without it.
"""

import re
from collections.abc import Sequence
from difflib import get_close_matches
from functools import cache

from checker.elements.registry import ELEMENT_TYPES
from checker.problems import BadValueError, quoted
from checker.readers.cells import BadCell, Cell
from checker.readers.schedule.heading_matching import (
    all_names,
    letters_and_digits,
    listed_words,
    words_of,
)
from checker.readers.schedule.headings import ColumnHeading
from checker.readers.schedule.stated_units import BRACKETS, of_dimension, unit_of
from checker.readers.schedule.type_names import TypesInUse
from checker.readers.schedule.values import is_left_out, is_number
from checker.units import FORCE, MOMENT

_REMARKS = words_of("remarks notes comments description")
_DESCRIPTIVE = words_of(
    "s sl sr sno slno srno serial item grid gridline location zone block building area floor "
    "storey story level elevation drawing drg dwg sheet page rev revision date status ref "
    "reference prepared checked approved designed designer engineer checker client job project "
    "qty quantity weight wt mass cost amount result utilisation utilization finish phase detail "
    "mark label tag name group supplier"
)
_QUALIFIERS = words_of("no by on id line top bottom base plate column total unit ratio code")
_GLOBAL_AXIS = re.compile(r"(?:[fmv]|force|moment|shear)[\s_-]*[xyz123]{1,2}\b.*", re.I)
_MASS = re.compile(r"kgs?|kg/m", re.I)
_COMMENT_OUT = "If it is only a remark, start its heading with #."
_MAP_IT = "Say what it means under [headings] in is800.toml."
_LEAST_LIKENESS = 0.8


def is_descriptive_heading(text: str) -> bool:
    """Headings such as `Sl. No.`, `Grid`, `Checked by` or `Weight (kg)`."""
    words = words_of(BRACKETS.sub("", text))
    if text.startswith("#") or words & _REMARKS or words == words_of("no"):
        return True
    return bool(words & _DESCRIPTIVE) and words <= _DESCRIPTIVE | _QUALIFIERS


def is_known_and_unused(text: str, types: TypesInUse) -> bool:
    """Headings such as `Projection`, which drawings give and no rule uses."""
    words = words_of(BRACKETS.sub("", text))
    return any(words in listed_words(ELEMENT_TYPES[each].headings.not_read) for each in types)


def bearing_on_loads(text: str, types: TypesInUse) -> str:
    """Why a column that is not read puts the loads in doubt, if it does."""
    reasons = (
        pair for each in types for pair in ELEMENT_TYPES[each].headings.bear_on_loads.items()
    )
    words = words_of(BRACKETS.sub("", text))
    return next((reason for name, reason in reasons if words_of(name) == words), "")


def unknown_column_fault(
    heading: ColumnHeading, cells: Sequence[Cell], types: TypesInUse
) -> BadValueError | None:
    """Why the column cannot be passed over, if it cannot."""
    text = heading.text
    units = [unit for unit in heading.units if not _MASS.fullmatch(unit)]
    in_force = of_dimension(units, FORCE) + of_dimension(units, MOMENT)
    if text.startswith("#") or (is_descriptive_heading(text) and not in_force):
        return None
    if is_known_and_unused(text, types) and not in_force:
        return None
    name = letters_and_digits(BRACKETS.sub("", text))[:60]
    near = get_close_matches(name, _by_squeezed(types), n=1, cutoff=0.75)
    figures = any(map(_is_figure, cells)) or (bool(cells) and _GLOBAL_AXIS.fullmatch(text))
    if not (figures or near or units or words_of(text) & _vocabulary() - _QUALIFIERS):
        return None
    if not text:
        return BadValueError("The column has figures but no heading.", f"Head it. {_COMMENT_OUT}")
    if _GLOBAL_AXIS.fullmatch(text):
        return BadValueError(
            f"The heading {quoted(text)} is ambiguous: its axis may be the column's major, minor "
            "or own axis, and its sign is not known.",
            "Head it Axial, Moment, Moment minor, Shear, Shear minor or Torsion; or link the "
            "analysis program's table as a reaction file.",
        )
    cause = f"The heading {quoted(text)} is not known, so its column cannot be read."
    return BadValueError(cause, f"{_advice(text, cells, types)} {_COMMENT_OUT}".lstrip())


def _is_figure(cell: Cell) -> bool:
    if isinstance(cell, str) and cell and not is_left_out(cell):
        first = re.split(r"[x×*;(]|/(?=\d)", re.sub(r"^\w\s*=|^\+/-", "", cell).strip("[(± "))[0]
        unit = re.sub(r"^[-+−–\d.,\s]+", "", first).strip()
        return first != unit and (not unit or bool(unit_of(unit)))
    return is_number(cell) or (isinstance(cell, BadCell) and "date" not in cell.cause)


def _advice(text: str, cells: Sequence[Cell], types: TypesInUse) -> str:
    if any(isinstance(cell, str) and re.search(r"\d\s*[x×*]\s*\d", cell) for cell in cells):
        return "Give the order of the sides in the heading, as in 'Plate L x B x T (mm)'."
    words = words_of(BRACKETS.sub("", text))
    if words & words_of("tension uplift"):
        return "Give it under Axial, as a negative force."
    fuller = [name for name in all_names(types) if words and words < words_of(name)]
    if fuller:
        return f"Say which it is, such as {' or '.join(map(repr, fuller[:3]))}."
    alike = [name for name in _by_squeezed(types).values() if _is_misspelling(text, name, types)]
    return f"Did you mean {alike[0]!r}?" if alike else _MAP_IT


def _is_misspelling(text: str, name: str, types: TypesInUse) -> bool:
    """Every word must be the same, or be no word of ours and nearly the same."""
    typed = re.findall(r"[a-z]+", BRACKETS.sub("", text[:100]).lower())
    meant = re.findall(r"[a-z]+", name.lower().removeprefix("load "))
    known = words_of(" ".join(all_names(types))) | _DESCRIPTIVE
    return len(typed) == len(meant) and all(
        words_of(a) == words_of(b)
        or (a not in known and get_close_matches(a, [b], cutoff=_LEAST_LIKENESS))
        for a, b in zip(typed, meant, strict=True)
    )


@cache
def _by_squeezed(types: TypesInUse) -> dict[str, str]:
    names = {letters_and_digits(name): name for name in all_names(types)}
    return names | {
        letters_and_digits(n.removeprefix("Load ")): n for n in all_names(types) if "Load " in n
    }


@cache
def _vocabulary() -> frozenset[str]:
    """Words of the keys that a column of text could change."""
    forces = "wind earthquake load uplift tension eccentricity axial moment shear torsion"
    return words_of(f"weld site shop edge anchor bolt fastener slip method {forces}")
