"""Decides what to do with each sheet, so that none is passed over in silence."""

import re
from collections.abc import Collection, Iterator
from itertools import chain
from typing import NamedTuple

from checker.problems import Problem, quoted
from checker.readers.schedule.collected_values import CollectedValues
from checker.readers.schedule.heading_context import SECTION
from checker.readers.schedule.headings import read_heading
from checker.readers.schedule.load_notes import ScheduleNote, note_of
from checker.readers.schedule.messages import ScheduleMessages, short_location
from checker.readers.schedule.note_words import changing_words, is_about_loads
from checker.readers.schedule.remarks import is_data, is_total
from checker.readers.schedule.settings import (
    KIND,
    TYPE,
    SettingLine,
    is_setting,
    lines_of,
    read_setting,
    report_unknown_setting,
)
from checker.readers.schedule.shared_values import SharedValue, shared_values, values_in_notes
from checker.readers.schedule.sign_notes import STATEMENT
from checker.readers.schedule.tables import (
    ELEMENTS,
    LOADS,
    NO_ID,
    REACTIONS,
    ScheduleTable,
    tables_of,
)
from checker.readers.schedule.type_names import TypesInUse, types_named
from checker.readers.spreadsheet import InputSheet, SheetRow, column_letters

_SETTINGS = re.compile(r"(?:project |design )?(?:settings?|parameters?|project|general)", re.I)
HELP = re.compile(r"help|lists|#.*", re.I)
_LEAVE_OUT = "To leave the sheet out, start its name with #."


class SheetContents(NamedTuple):
    """A sheet's tables of elements and of loads, and what it says outside them."""

    sheet: InputSheet
    tables: list[ScheduleTable]
    # For each table, the titles over it. Then the footnotes, or all of a sheet with no table.
    notes: list[list[ScheduleNote]]
    shared: list[SharedValue]


def read_sheet(
    sheet: InputSheet, settings: CollectedValues, messages: ScheduleMessages, types: TypesInUse
) -> SheetContents:
    """Takes the sheet's settings, and returns the rest of it."""
    name = sheet.name or ""
    if name.startswith("#"):
        messages.note("Sheets not read", quoted(name))
    if HELP.fullmatch(name) or not sheet.rows:
        return SheetContents(sheet, [], [[]], [])
    tables, lines = tables_of(sheet, types)
    wanted = [table for table in tables if table.holds in (ELEMENTS, LOADS)]
    of_settings = bool(_SETTINGS.fullmatch(name))
    if of_settings and not wanted:
        tables, lines = [], sheet.rows
    for table in tables:
        _report_unusable_table(table, messages)
    _refuse_stranded_lines(sheet, wanted, lines, messages)
    if not wanted and not of_settings:
        if not any(table.holds in (NO_ID, REACTIONS) for table in tables):
            _report_unread_sheet(sheet, messages)
        prose = [row for row in sheet.rows if sum(cell != "" for cell in row.cells) <= 2]
        of_notes = re.search("(?i)note", name)
        said = _notes(sheet, sheet.rows if of_notes else prose)
        general = values_in_notes(said if of_notes else (), types)
        return SheetContents(sheet, [], [said], list(general))
    blocks = _rows_outside(sheet, wanted)
    shared = list(shared_values(sheet, chain.from_iterable(blocks), types))
    taken = {row.number for row, _ in shared}
    for row in lines:
        for line in lines_of(sheet, row):
            if line.key is None and row.number not in taken and not _is_on_signs(line):
                if of_settings or not read_heading([line.label], types).meanings:
                    report_unknown_setting(line, of_settings, messages)
            elif line.key and (line.key not in (TYPE, KIND) or of_settings):
                read_setting(line, sheet, settings, messages)
    _note_hidden(sheet, messages)
    notes = [_notes(sheet, rows, taken) for rows in blocks]
    notes[-1] += _notes(sheet, [row for row in lines if row not in blocks[0]])
    general = values_in_notes(chain.from_iterable(notes), types)
    return SheetContents(sheet, wanted, notes, [*(value for _, value in shared), *general])


def _is_on_signs(line: SettingLine) -> bool:
    return bool(line.values and STATEMENT.fullmatch(f"{line.label}: {line.values[0]}"))


def _rows_outside(sheet: InputSheet, tables: list[ScheduleTable]) -> list[list[SheetRow]]:
    """Those before each table, and then those after the last."""
    blocks = [sheet.rows[: tables[0].header.start] if tables else sheet.rows]
    for table in tables:
        rows, end = table.rows, len(table.rows)
        while end and not is_data(rows[end - 1], table.header):
            end -= 1
        blocks.append([row for row in rows[end:] if not is_total(row, table.header)])
    return blocks


def _notes(
    sheet: InputSheet, rows: list[SheetRow], taken: Collection[int] = ()
) -> list[ScheduleNote]:
    """`taken` are the rows that give a value for every element."""
    notes: list[ScheduleNote] = []
    for row in rows:
        if is_setting(row) or row.number in taken:
            notes += _notes_beside_values(sheet, row)
        elif note := note_of(sheet, row):
            notes.append(note)
    return notes


def _notes_beside_values(sheet: InputSheet, row: SheetRow) -> Iterator[ScheduleNote]:
    """A row of a title block may also say something of the loads."""
    for line in lines_of(sheet, row):
        if not line.key:
            cells = [line.label, *line.values]
        else:
            cells = [] if line.key.depth else line.values[1:]
        for text in (cell for cell in cells if isinstance(cell, str)):
            note = ScheduleNote(text, line.place)
            if is_about_loads(text) or changing_words(text) or note.units:
                yield note


def _report_unusable_table(table: ScheduleTable, messages: ScheduleMessages) -> None:
    place = table.sheet.location(table.sheet.rows[table.header.start])
    if table.holds == NO_ID:
        cause = "The table has no column of ids, so it cannot be read."
        remedy = "Head the elements' names Id or Mark."
        if place.sheet:
            remedy += f" {_LEAVE_OUT}"
        messages.general_errors.append(Problem(place, cause, remedy))
    elif table.holds == REACTIONS:
        cause = "This is a table of reactions, and the schedule does not link to it."
        remedy = "Name its file under the setting reactions.file, and give each element supports."
        messages.unlinked.append(Problem(place, cause, remedy))
    elif table.holds not in (ELEMENTS, LOADS) and not table.sheet.name:
        messages.note("Tables not read", short_location(place))


def _refuse_stranded_lines(
    sheet: InputSheet,
    tables: list[ScheduleTable],
    lines: list[SheetRow],
    messages: ScheduleMessages,
) -> None:
    """A type or kind holds for a whole table, from above its header."""
    for table in () if sheet.place_of else tables:
        start = sheet.rows[table.header.start].number
        end = table.rows[-1].number if table.rows else start
        for row in lines:
            if start < row.number and (row.number < end or table is tables[-1]):
                for line in lines_of(sheet, row):
                    if line.key in (TYPE, KIND):
                        cause = f"The line {quoted(line.label)} has no header beneath it."
                        remedy = "Repeat the header there, or give it as a column."
                        messages.fatal.append(Problem(line.place, cause, remedy))


def _report_unread_sheet(sheet: InputSheet, messages: ScheduleMessages) -> None:
    name = sheet.name or ""
    named = types_named(name) or re.search("load|schedule", name, re.I)
    if (named and _has_figures(sheet.rows)) or any(map(_is_like_an_element, sheet.rows)):
        cause = f"No table of elements or loads was found on the sheet {quoted(name)}."
        remedy = f"Head its columns as the template does, with an Id. {_LEAVE_OUT}"
        messages.general_errors.append(Problem(sheet.location(), cause, remedy))
    elif name:
        messages.note("Sheets not read", quoted(name))


def _is_like_an_element(row: SheetRow) -> bool:
    texts = list(map(str, row.cells))
    graded = any(re.fullmatch(r"M-?\d\d|E-?\d{3}", text, re.I) for text in texts)
    return graded and any(map(SECTION.match, texts)) and _has_figures([row])


def _has_figures(rows: list[SheetRow]) -> bool:
    return any(re.match(r"-?\d", str(cell)) for row in rows for cell in row.cells)


def _note_hidden(sheet: InputSheet, messages: ScheduleMessages) -> None:
    topic = "Hidden, but read like the rest"
    if sheet.hidden:
        messages.note(topic, f"sheet {quoted(sheet.name)}")
    last = sheet.rows[-1].number
    hidden = {n for span in sheet.layout.hidden_rows for n in span[: max(0, last + 1 - span.start)]}
    for row in sheet.rows:
        if row.number in hidden:
            messages.note(topic, short_location(sheet.location(row)))
    filled = {at for row in sheet.rows for at, cell in enumerate(row.cells) if cell != ""}
    for at in sorted(filled):
        if any(at in span for span in sheet.layout.hidden_columns):
            messages.note(topic, f"{sheet.name} column {column_letters(at)}")
