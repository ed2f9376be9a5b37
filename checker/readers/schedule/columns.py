"""Identifies each column of a table, from its heading and from its cells."""

from typing import Any, NamedTuple

from checker.model.headings import HeadingReading
from checker.problems import BadValueError, Location, Problem, quoted
from checker.readers.cells import Cell, DecimalMark, cell_text
from checker.readers.notation.sizes import sides_of
from checker.readers.schedule.force_headings import ForceHeading
from checker.readers.schedule.heading_context import sense_column, settled_headings
from checker.readers.schedule.heading_matching import HeadingMatch, id_rank, listed_words, words_of
from checker.readers.schedule.headings import ColumnHeading
from checker.readers.schedule.keys import ScheduleKey
from checker.readers.schedule.load_notes import TableNotes
from checker.readers.schedule.messages import ScheduleMessages, problem_at
from checker.readers.schedule.stated_units import conflicting_unit, of_dimension, unit_of, units_in
from checker.readers.schedule.tables import LOADS, ScheduleTable
from checker.readers.schedule.unknown_columns import (
    bearing_on_loads,
    is_descriptive_heading,
    is_known_and_unused,
    unknown_column_fault,
)
from checker.readers.schedule.values import CellConverter, decimal_evidence, is_left_out
from checker.readers.spreadsheet import SheetRow, column_letters
from checker.units import parse_unit

_SHARE = listed_words("on column, column, column id")


class ScheduleColumn(NamedTuple):
    """A recognised column of a table: the key that it gives, and how its cells are read."""

    at: int
    heading: str
    place: Location
    meaning: HeadingMatch
    numbers: CellConverter
    # Which of how many sides it is, under a heading such as `Plate L x B x T`.
    side: tuple[int, int] = (0, 1)
    force: ForceHeading | None = None
    # Of a force with no unit: another unit that the file mentions.
    unit_in_doubt: str = ""

    def value(self, cell: Cell, key: ScheduleKey) -> Any:
        which, count = self.side
        if count == 1:
            return self.numbers.value(cell, key)
        sides = sides_of(cell_text(cell))
        if len(sides) != count or (sides[which].thick and key.path[-1] != "thickness"):
            cause = f"{quoted(cell_text(cell))} does not fit the heading's {count} sides."
            raise BadValueError(cause, "Write the sides as the heading has them, with x between.")
        return self.numbers.value(sides[which].text, key)

    @property
    def reading(self) -> HeadingReading:
        key = self.meaning.key
        meaning = key.description.partition("; ")[0] or key.name.replace(".", " ").capitalize()
        if force := self.force:
            sense = force.sense and f"a positive number is a {force.sense}"
            both = "taken with both signs" if force.both_signs else None
            parts = (force.kind, force.number and f"load {force.number}", force.case, sense, both)
            meaning = ", ".join(map(str, (meaning, *filter(None, parts))))
        unit = self.numbers.unit or key.unit or ""
        return HeadingReading(self.place, self.heading, "read", (key.name,), unit, f"{meaning}.")


class UnreadColumn(NamedTuple):
    """A column that gives no key, but whose words may still bear on the loads."""

    text: str
    # It is headed as a label is, such as `Grid` or `Remarks`.
    descriptive: bool
    bears_on_loads: str


class ScheduleColumns(NamedTuple):
    """The columns of one table, sorted into those that can be read and those that cannot."""

    known: list[ScheduleColumn]
    # Those that cannot be read: a row with a value in one is not checked.
    faulty: dict[int, Problem]
    unread: dict[int, UnreadColumn]
    # On a table of loads, the one that names a grillage's column.
    share: int | None
    # The one that says whether the axial force is a tension or a compression.
    sense: int | None

    def named(self, name: str) -> list[ScheduleColumn]:
        return [column for column in self.known if column.meaning.key.name == name]


def read_columns(
    table: ScheduleTable,
    rows: list[SheetRow],
    notes: TableNotes,
    mentioned: list[str],
    messages: ScheduleMessages,
) -> ScheduleColumns:
    """`mentioned` are the units in any note that may be about the table."""
    header, sheet = table.header, table.sheet
    headings, share = settled_headings(table, rows), None
    mark, sense = _decimal_mark(table, headings, rows), sense_column(headings, rows)
    mentioned = mentioned + _force_units(headings)
    known, faulty, unread = [], {}, {}
    for index, heading in headings.items():
        cells = [cell for row in rows if (cell := row.cell(index)) != "" and not is_left_out(cell)]
        place = sheet.location(header.rows.get(index, header.rows[header.id_column]), index)
        reading = HeadingReading(place, heading.text, "read")
        if table.holds == LOADS and index != header.id_column and words_of(heading.text) in _SHARE:
            share, reading = index, reading._replace(meaning="The column that carries the load.")
        elif index == sense:
            reading = reading._replace(meaning="Whether the axial force is a tension.")
        elif not heading.meanings:
            spare_id = id_rank(heading.text) is not None or words_of(heading.text) == {"type"}
            if fault := None if spare_id else unknown_column_fault(heading, cells, table.types):
                faulty[index] = problem_at(place, fault)
            elif cells or "sign" in words_of(heading.text):
                name = quoted(heading.text) if heading.text else column_letters(index)
                messages.note("Columns not read", name)
                if not heading.text.startswith("#"):
                    unread[index] = _unread(heading.text, spare_id, table)
            reading = reading._replace(status="not read", meaning="It gives no key.")
        else:
            if fault := heading.unit_fault() or _unsure_load(heading, headings):
                faulty[index] = problem_at(place, fault, heading.text)
            numbers, doubted = _numbers(heading, mark, notes.units, mentioned, messages)
            count = len(heading.meanings)
            columns = [
                ScheduleColumn(
                    index, heading.text, place, meaning, numbers, (n, count), heading.force, doubted
                )
                for n, meaning in enumerate(heading.meanings)
            ]
            known += columns
            reading = columns[0].reading._replace(
                keys=tuple(column.meaning.key.name for column in columns),
                meaning=" ".join(column.reading.meaning for column in columns),
            )
        if index in faulty:
            reading = reading._replace(status="error", meaning=faulty[index].cause)
        messages.headings.append(reading)
    if mark == ",":
        messages.note("Commas are read as decimal marks in", sheet.name or "the table")
    return ScheduleColumns(known, faulty, unread, share, sense)


def _unread(text: str, is_label: bool, table: ScheduleTable) -> UnreadColumn:
    label = is_label or is_descriptive_heading(text) or is_known_and_unused(text, table.types)
    return UnreadColumn(text, label, bearing_on_loads(text, table.types))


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
    heading: ColumnHeading,
    mark: DecimalMark,
    stated: list[str],
    mentioned: list[str],
    messages: ScheduleMessages,
) -> tuple[CellConverter, str]:
    """How its cells are read, and any other unit that a bare force may be in.

    `stated` are the units that a note gives for every load.
    """
    key = heading.meanings[0].key
    if not (usual := key.unit):
        named = heading.meanings[0].name or key.path[-1] in ("concrete", "grout")
        return CellConverter(mark, heading.unit if named else ""), ""
    if len(heading.unit) == 1 and heading.unit != "m" and unit_of(heading.unit):
        # A lone N or T may have been meant as a symbol.
        word = {"n": "newtons", "t": "tonnes"}.get(heading.unit.lower(), heading.unit)
        messages.note(f"Read in {word}", quoted(heading.text))
    mentioned = units_in(heading.text) + mentioned
    if key.is_force and not heading.unit:
        unit, doubted = _unit_of_bare_force(usual, stated, mentioned)
        messages.note(f"Where a cell has no unit, read in {unit or usual}", quoted(heading.text))
        return CellConverter(mark, unit), doubted
    own_units = (key.unit for key in heading.meanings[0].keys.values() if key.unit)
    conflicts = (conflicting_unit(unit, mentioned) for unit in own_units)
    return CellConverter(mark, heading.unit, next(filter(None, conflicts), None)), ""


def _unit_of_bare_force(usual: str, stated: list[str], mentioned: list[str]) -> tuple[str, str]:
    """The unit that notes give, if it is not the usual one; and any that is in doubt."""
    dimension = parse_unit(usual).dimension
    given, named = of_dimension(stated, dimension), of_dimension(mentioned, dimension)
    if given and len({*map(unit_of, given + named)}) == 1:
        return "" if unit_of(given[0]) == parse_unit(usual) else given[0], ""
    other = next((each for each in named if unit_of(each) != parse_unit(usual)), None)
    return "", other or conflicting_unit(usual, mentioned) or ""
