"""Reads the lines that give a value once for every row, such as `Concrete grade: M25`."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from checker.readers.cells import BadCell, Cell
from checker.readers.schedule.columns import ScheduleColumn
from checker.readers.schedule.heading_matching import HeadingMatch
from checker.readers.schedule.headings import read_heading
from checker.readers.schedule.keys import NAME, ScheduleKey, element_keys
from checker.readers.schedule.load_notes import ScheduleNote
from checker.readers.schedule.material_notes import stated_materials
from checker.readers.schedule.stated_units import bare_unit, unit_of
from checker.readers.schedule.type_names import TypesInUse
from checker.readers.schedule.values import CellConverter
from checker.readers.spreadsheet import InputSheet, SheetRow

_LINE = re.compile(
    r"(?:(?:notes?\W*)?\d{1,2}[.)]\s*)?([^:=]+?)\s*(?::-?|=)\s*(.*?)\.?", re.I | re.S
)
_OWN = ("id", "type", "remarks", "supports")
_FLAGS = ("yes", "no", "y", "n", "true", "false")


class SharedValue(NamedTuple):
    """A value for every row that gives none, as if it stood in a column of its own."""

    column: ScheduleColumn
    cell: Cell
    # It is from a general note, which may speak of a part that these elements have not.
    general: bool = False


def shared_values(
    sheet: InputSheet, rows: Iterable[SheetRow], types: TypesInUse
) -> Iterator[tuple[SheetRow, SharedValue]]:
    for row in rows:
        for label, cell, at, unit in _pairs(row):
            heading = read_heading([label], types, unit)
            place = sheet.location(row, at)
            for n, meaning in enumerate(heading.meanings):
                if _may_be_shared(meaning.key, cell) and not heading.unit_fault():
                    numbers = CellConverter(sheet.decimal_mark([cell]), heading.unit)
                    side = n, len(heading.meanings)
                    column = ScheduleColumn(at, heading.text, place, meaning, numbers, side)
                    yield row, SharedValue(column, cell)


def values_in_notes(notes: Iterable[ScheduleNote], types: TypesInUse) -> Iterator[SharedValue]:
    """Those given in sentences, such as `All concrete shall be of grade M25`."""
    for stated in stated_materials(notes):
        by_name: dict[str, dict[str, ScheduleKey]] = {}
        for each in types:
            for key in element_keys(each):
                if key.name in stated.key_names(each):
                    by_name.setdefault(key.name, {})[each] = key
        text, place = stated.note
        for keys in by_name.values():
            column = ScheduleColumn(0, text, place, HeadingMatch(keys), CellConverter("."))
            yield SharedValue(column, stated.value, general=True)


def _pairs(row: SheetRow) -> Iterator[tuple[str, Cell, int, str]]:
    """Each label, its value, the value's column and any unit after it."""
    cells = [(at, cell) for at, cell in enumerate(row.cells) if cell not in ("", ":", "=")]
    while cells:
        (at, label), *cells = cells
        if not isinstance(label, str):
            continue
        if label.startswith("#"):
            return
        found = _LINE.fullmatch(label[:200])
        if found and found[2]:
            yield found[1], found[2], at, ""
        elif cells:
            (at, value), *cells = cells
            has_unit = bool(cells and unit_of(bare_unit(str(cells[0][1]))))
            yield (
                (found[1] if found else label),
                value,
                at,
                str(cells.pop(0)[1]) if has_unit else "",
            )


def _may_be_shared(key: ScheduleKey, cell: Cell) -> bool:
    """A title block says such things as `Steel: as per IS 2062` and `Method: limit state`."""
    if key.is_load or key.name in _OWN or NAME in key.path:
        return False
    if isinstance(cell, float | BadCell):
        return True
    text = str(cell).lower()
    if key.flag:
        return text in _FLAGS
    if key.choices and not any(map(str.isdigit, key.choices[0])):
        return re.sub(r"[\s_-]", "", text) in (re.sub(r"[\s_]", "", c).lower() for c in key.choices)
    figured = re.search(r"\d|^ms$|mild steel", text)
    referring = re.search(r"\b(?:per|refer|see|conform\w*|for|and|to)\b|^is\W*\d+[-:\d ]*$", text)
    several = re.search(r"[a-z.] ?[:=] |, ?[a-z]{3}| at \d|\bexcept\b", text)
    return bool(figured) and not referring and not several
