"""Splits a sheet into tables, and the lines that stand outside them."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from typing import NamedTuple

from checker.readers.reactions.headers import find_header
from checker.readers.schedule.header_rows import ScheduleHeader, header_at, texts_of
from checker.readers.schedule.heading_matching import words_of
from checker.readers.schedule.headings import read_heading
from checker.readers.schedule.settings import is_setting
from checker.readers.schedule.type_names import TypesInUse
from checker.readers.schedule.values import is_number
from checker.readers.spreadsheet import InputSheet, SheetRow

ELEMENTS, LOADS, REACTIONS, RESULTS, NO_ID, OTHER = (
    "elements",
    "loads",
    "reactions",
    "results",
    "no id",
    "other",
)
_LABELS = ("id", "type", "remarks", "loads.name")


class ScheduleTable(NamedTuple):
    """A table found on a sheet: what it holds, its header and its rows."""

    sheet: InputSheet
    holds: str
    header: ScheduleHeader
    rows: list[SheetRow]
    # Titles and settings between the table before and this one.
    above: list[SheetRow]
    types: TypesInUse

    @property
    def has_loads(self) -> bool:
        return any(heading.force for heading in self.header.headings.values())


def tables_of(sheet: InputSheet, types: TypesInUse) -> tuple[list[ScheduleTable], list[SheetRow]]:
    """The tables, each running on to the next header, and every line that is in none."""
    headers = list(_headers(sheet, types))
    starts = [header.start for header, _ in headers] + [len(sheet.rows)]
    above = lines = sheet.rows[: starts[0]]
    tables = []
    for (header, holds), stop in zip(headers, starts[1:], strict=True):
        rows = sheet.rows[header.stop : stop]
        settings = [row for row in rows if is_setting(row)] if holds in (ELEMENTS, LOADS) else []
        rows = [row for row in rows if row not in settings]
        tables.append(ScheduleTable(sheet, holds, header, rows, above, types))
        above, lines = settings, lines + settings
    return tables, lines


def _headers(sheet: InputSheet, types: TypesInUse) -> Iterator[tuple[ScheduleHeader, str]]:
    at = earliest = 0
    while at < len(sheet.rows):
        found = (
            None
            if any(map(is_number, sheet.rows[at].cells))
            else _header(sheet, at, earliest, types)
        )
        if found:
            yield found
            at = earliest = found[0].stop
        else:
            at += 1


def _header(
    sheet: InputSheet, at: int, earliest: int, types: TypesInUse
) -> tuple[ScheduleHeader, str] | None:
    row = sheet.rows[at]
    plain = ScheduleHeader(at, at + 1, 0, {}, {0: row})
    forces = find_header(row)
    if forces and "support" in forces.columns and len(forces.units) > 2:
        return plain, REACTIONS
    if header := header_at(sheet, at, earliest, types):
        holds = _holds(header)
        # Among a table's rows, a line of words is seldom the header of something else.
        return None if holds == OTHER and earliest else (header, holds)
    headings = [read_heading([text], types) for text in texts_of(row).values()]
    figures = [each for each in headings if each.meanings and each.meanings[0].key.unit]
    below = sheet.rows[at + 1 : at + 3]
    over_a_header = any(header_at(sheet, at + n, at, types) for n in range(1, len(below) + 1))
    known = sum(bool(heading.meanings) for heading in headings)
    if figures and known > 1 and not over_a_header and not earliest and not is_setting(row):
        return plain, NO_ID
    return None


def _holds(header: ScheduleHeader) -> str:
    headings = header.headings.values()
    keys = [meaning.key for heading in headings for meaning in heading.meanings]
    words = words_of(" ".join(heading.text for heading in headings))
    if words_of("rule status utilisation") <= words and all(key.unit is None for key in keys):
        return RESULTS
    keys = [key for key in keys if key.name not in _LABELS]
    if any(not key.is_load for key in keys):
        return ELEMENTS
    return LOADS if keys or any(re.match(r"(?i)[fm][xyz]\b", h.text) for h in headings) else OTHER


def with_merged_cells(table: ScheduleTable) -> tuple[list[SheetRow], set[int]]:
    """The rows, with a cell merged down filled into each; and those that share the id above."""
    rows = [row._replace(cells=list(row.cells)) for row in table.rows]
    numbers = [row.number for row in rows]
    sharing = set()
    for block in table.sheet.layout.merged:
        spanned = rows[
            bisect_left(numbers, block.rows.start) : bisect_left(numbers, block.rows.stop)
        ]
        column = block.columns.start
        for row in spanned[1:] if spanned and spanned[0].number == block.rows.start else ():
            row.cells.extend([""] * (column + 1 - len(row.cells)))
            row.cells[column] = spanned[0].cell(column)
            if column == table.header.id_column:
                sharing.add(row.number)
    return rows, sharing
