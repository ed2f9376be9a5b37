"""Identifies each column of a table, from its heading and from its cells."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from checker.problems import BadValueError, Location, Problem, quoted
from checker.readers.cells import Cell, DecimalMark, cell_text
from checker.readers.schedule.heading_matching import (
    HeadingMatch,
    id_rank,
    listed_words,
    match_heading,
    words_of,
)
from checker.readers.schedule.headings import TIMES, ColumnHeading
from checker.readers.schedule.keys import ScheduleKey
from checker.readers.schedule.messages import ScheduleMessages, problem_at
from checker.readers.schedule.stated_units import conflicting_unit, unit_of, units_in
from checker.readers.schedule.tables import LOADS, ScheduleTable
from checker.readers.schedule.type_names import usual_types
from checker.readers.schedule.unknown_columns import unknown_column_fault
from checker.readers.schedule.values import CellConverter, decimal_evidence, is_left_out, is_number
from checker.readers.spreadsheet import SheetRow, column_letters

_SHARE = listed_words("on column, column, column id")
SECTION = re.compile(r"(?:IS ?)?[A-Z]{2,3}[ -]?\d{3}\b|IS ?[A-Z]{2}", re.I)


class ScheduleColumn(NamedTuple):
    """A recognised column of a table: the key that it gives, and how its cells are read."""

    at: int
    heading: str
    place: Location
    meaning: HeadingMatch
    numbers: CellConverter
    # Which of how many sides it is, under a heading such as `Plate L x B x T`.
    side: tuple[int, int] = (0, 1)

    def value(self, cell: Cell, key: ScheduleKey) -> Any:
        which, count = self.side
        if count == 1:
            return self.numbers.value(cell, key)
        sides = TIMES.split(cell_text(cell))
        if len(sides) != count or not all(map(_is_bare, sides)):
            cause = f"{quoted(cell_text(cell))} is not {count} plain numbers."
            raise BadValueError(cause, "Write the sides as the heading has them, with x between.")
        return self.numbers.value(sides[which], key)


def _is_bare(text: str) -> bool:
    return is_number(text) and text[-1].isdigit()


class ScheduleColumns(NamedTuple):
    """The columns of one table, sorted into those that can be read and those that cannot."""

    known: list[ScheduleColumn]
    # Those that cannot be read: a row with a value in one is not checked.
    faulty: dict[int, Problem]
    # On a table of loads, the one that names a grillage's column.
    share: int | None

    def named(self, name: str) -> list[ScheduleColumn]:
        return [column for column in self.known if column.meaning.key.name == name]


def read_columns(
    table: ScheduleTable, rows: list[SheetRow], notes: list[str], messages: ScheduleMessages
) -> ScheduleColumns:
    """`notes` are the titles and footnotes of the table's sheet."""
    header, sheet = table.header, table.sheet
    headings, share = dict(_settled(table, rows)), None
    mark = _decimal_mark(table, headings, rows)
    mentioned = [unit for text in notes for unit in units_in(text)]
    mentioned += _force_units(headings)
    known, faulty = [], {}
    for index, heading in headings.items():
        cells = [cell for row in rows if (cell := row.cell(index)) != "" and not is_left_out(cell)]
        place = sheet.location(header.rows.get(index, header.rows[header.id_column]), index)
        if table.holds == LOADS and index != header.id_column and words_of(heading.text) in _SHARE:
            share = index
        elif not heading.meanings:
            spare_id = id_rank(heading.text) is not None
            if fault := None if spare_id else unknown_column_fault(heading, cells, table.types):
                faulty[index] = problem_at(place, fault)
            elif cells:
                name = quoted(heading.text) if heading.text else column_letters(index)
                messages.note("Columns not read", name)
        else:
            if fault := heading.unit_fault() or _unsure_load(heading, headings):
                faulty[index] = problem_at(place, fault, heading.text)
            numbers = _numbers(heading, mark, mentioned, messages)
            known += [
                ScheduleColumn(
                    index, heading.text, place, meaning, numbers, (n, len(heading.meanings))
                )
                for n, meaning in enumerate(heading.meanings)
            ]
    if mark == ",":
        messages.note("Commas are read as decimal marks in", sheet.name or "the table")
    return ScheduleColumns(known, faulty, share)


def _settled(table: ScheduleTable, rows: list[SheetRow]) -> Iterator[tuple[int, ColumnHeading]]:
    """Only one column is the id. Beside it, `Column` may head sections or the columns' marks."""
    header = table.header
    filled = {index for row in rows for index, cell in enumerate(row.cells) if cell != ""}
    for index in sorted(filled | header.headings.keys()):
        heading = header.headings.get(index, ColumnHeading(""))
        words = words_of(heading.text)
        if index != header.id_column and heading.meanings and heading.meanings[0].key.name == "id":
            sections = any(SECTION.match(str(row.cell(index))) for row in rows)
            if words == {"column"} and sections and table.holds != LOADS:
                heading = _as(heading, "column section")
            elif words == {"name"} and table.holds == LOADS:
                heading = _as(heading, "load name")
            else:
                heading = ColumnHeading(heading.text)
        elif words == {"type"} and table.holds == LOADS:
            heading = _as(heading, "load kind")
        yield index, heading


def _as(heading: ColumnHeading, name: str) -> ColumnHeading:
    meaning = match_heading(name, usual_types())
    assert meaning
    return heading._replace(meanings=(meaning,))


def _decimal_mark(
    table: ScheduleTable, headings: dict[int, ColumnHeading], rows: list[SheetRow]
) -> DecimalMark:
    keys = {index: each.meanings[0].key for index, each in headings.items() if each.meanings}
    return table.sheet.decimal_mark(
        part
        for row in rows
        for index, key in keys.items()
        for part in decimal_evidence(row.cell(index), key)
    )


def _force_units(headings: dict[int, ColumnHeading]) -> list[str]:
    """Beside forces in tonnes, a moment with no unit is unlikely to be in kN·m."""
    return [h.unit for h in headings.values() if h.meanings and h.meanings[0].key.is_force]


def _unsure_load(
    heading: ColumnHeading, headings: dict[int, ColumnHeading]
) -> BadValueError | None:
    names = [each.meanings[0].key.name for each in headings.values() if each.meanings]
    alone = {word for word in words_of(heading.text) if not word.isdecimal()} == {"load"}
    if alone and heading.meanings[0].key.name == "loads.name" and "loads.axial" not in names:
        cause = "It is ambiguous: it may head the loads' names or their axial forces."
        return BadValueError(cause, "Head it 'Load name' or 'Axial (kN)'.")
    return None


def _numbers(
    heading: ColumnHeading, mark: DecimalMark, mentioned: list[str], messages: ScheduleMessages
) -> CellConverter:
    usual = heading.meanings[0].key.unit
    if not usual:
        return CellConverter(mark, heading.unit if heading.meanings[0].name else "")
    if len(heading.unit) == 1 and heading.unit != "m" and unit_of(heading.unit):
        # A lone N or T may have been meant as a symbol.
        word = {"n": "newtons", "t": "tonnes"}.get(heading.unit.lower(), heading.unit)
        messages.note(f"Read in {word}", quoted(heading.text))
    if not heading.unit and heading.meanings[0].key.is_force:
        messages.note(f"Where a cell has no unit, read in {usual}", quoted(heading.text))
    stated = units_in(heading.text) + mentioned
    own_units = (key.unit for key in heading.meanings[0].keys.values() if key.unit)
    conflicts = (conflicting_unit(unit, stated) for unit in own_units)
    return CellConverter(mark, heading.unit, next(filter(None, conflicts), None))
