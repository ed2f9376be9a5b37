"""Recognises a table's header: one to three rows of headings, and a row of units."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.readers.schedule.heading_matching import id_rank, words_of
from checker.readers.schedule.headings import ColumnHeading, read_heading
from checker.readers.schedule.settings import is_setting
from checker.readers.schedule.stated_units import NO_UNIT, bare_unit, unit_of
from checker.readers.schedule.type_names import TypesInUse
from checker.readers.schedule.values import is_number
from checker.readers.spreadsheet import InputSheet, SheetRow

_MOST_LEVELS = 3
_TYPE_MARK = re.compile(r"[A-Z]{1,3}[ -]?\d{1,3}[A-Z]?|type[ -]?\w{1,3}", re.I)


class ScheduleHeader(NamedTuple):
    """A table's header rows, with the heading of each column."""

    # Its place among the sheet's rows, with any row of units.
    start: int
    stop: int
    id_column: int
    headings: dict[int, ColumnHeading]
    # The row that holds each column's own heading.
    rows: dict[int, SheetRow]

    @property
    def score(self) -> tuple[int, int, int]:
        known = [heading for heading in self.headings.values() if heading.meanings]
        return len(known), sum(heading.levels for heading in known), self.start - self.stop


def texts_of(row: SheetRow) -> dict[int, str]:
    return {column: cell for column, cell in enumerate(row.cells) if cell and isinstance(cell, str)}


def header_at(
    sheet: InputSheet, at: int, earliest: int, types: TypesInUse
) -> ScheduleHeader | None:
    """The header whose id is headed on row `at`, with the rows near it that add to its sense."""
    rows = sheet.rows
    if not _has_no_numbers(rows[at]):
        return None
    ranks = {column: id_rank(text) for column, text in texts_of(rows[at]).items()}
    ranked = sorted((rank, column) for column, rank in ranks.items() if rank is not None)
    if not ranked or words_of(str(rows[at].cell(ranked[0][1]))) == {"column"}:
        ranked = [(0, column) for column in _types_as_marks(rows, at)] + ranked
    if not ranked:
        return None
    id_column, first, last = ranked[0][1], at, at
    while first > max(earliest, at - _MOST_LEVELS + 1) and _may_join(rows[first - 1]):
        # The last row of the table above may have only phrases in it, and no plain number.
        leading = rows[first - 1].cells[: id_column + 1]
        if earliest and any(_TYPE_MARK.fullmatch(str(cell)) for cell in leading):
            break
        first -= 1
    for row in rows[at + 1 : at + _MOST_LEVELS]:
        if row.cell(id_column) or not _may_join(row):
            break
        last += 1
    headers = (
        _header(sheet, start, end + 1, id_column, types)
        for start in range(first, at + 1)
        for end in range(at, min(last + 1, start + _MOST_LEVELS))
    )
    best = max(headers, key=lambda header: header.score)
    return best if best.score[0] > 1 or len(best.headings) > 2 else None


def _types_as_marks(rows: Sequence[SheetRow], at: int) -> Iterator[int]:
    """The columns headed `Type` whose first cell is a mark, such as F-1."""
    for column, text in texts_of(rows[at]).items():
        if words_of(text) == {"type"}:
            below = (row.cell(column) for row in rows[at + 1 : at + _MOST_LEVELS + 2])
            if _TYPE_MARK.fullmatch(str(next(filter(None, below), ""))):
                yield column


def _has_no_numbers(row: SheetRow) -> bool:
    """A heading may be an error cell or a date, but a row with a number in it is data."""
    return not any(map(is_number, row.cells))


def _may_join(row: SheetRow) -> bool:
    return _has_no_numbers(row) and not is_setting(row) and not _holds_units(row)


def _holds_units(row: SheetRow) -> bool:
    texts = [text for text in map(bare_unit, texts_of(row).values()) if not NO_UNIT.fullmatch(text)]
    return _has_no_numbers(row) and 2 * sum(bool(unit_of(text)) for text in texts) > len(texts)


def _header(
    sheet: InputSheet, start: int, stop: int, id_column: int, types: TypesInUse
) -> ScheduleHeader:
    rows = sheet.rows[start:stop]
    below = sheet.rows[stop : stop + 1]
    units = texts_of(below[0]) if below and _holds_units(below[0]) else {}
    levels = [texts_of(row) for row in rows]
    groups = [dict(_groups(sheet, rows[: n + 1], id_column)) for n in range(len(rows) - 1)]
    headings, own_rows = {}, {}
    for column in sorted({column for level in levels for column in level}):
        depth = max(n for n, level in enumerate(levels) if column in level)
        above = [group[column] for group in groups[:depth] if column in group]
        beneath = "" if column == id_column else units.get(column, "")
        own = levels[depth][column]
        headings[column] = read_heading([*(text for text, _ in above), own], types, beneath)
        if column == id_column and words_of(own) == {"type"}:
            headings[column] = read_heading(["Id"], types)._replace(text=own)
        force = headings[column].force
        lone_unit = any(unit_of(text) for text, _ in above)
        if force and (lone_unit or (force.unclear and not force.sense)):
            # A heading that only runs on from other columns is not over the force.
            names = [text for text, start in above if _is_over_loads(start, column, headings)]
            headings[column] = read_heading([*names, own], types, beneath)
        own_rows[column] = rows[depth]
    return ScheduleHeader(start, stop + bool(units), id_column, headings, own_rows)


def _is_over_loads(start: int, column: int, headings: dict[int, ColumnHeading]) -> bool:
    """Whether a group is merged over the column, or starts at it or at another load."""
    meanings = headings[start].meanings if start in headings else ()
    return start in (-1, column) or not meanings or meanings[0].key.is_load


def _groups(
    sheet: InputSheet, rows: Sequence[SheetRow], id_column: int
) -> Iterator[tuple[int, tuple[str, int]]]:
    """The last row's group headings, over each column that they span.

    Text keeps no merged cells, so there a group runs on to the next heading. Each such
    group comes with the column at which it starts, and a merged one with -1.
    """
    row = rows[-1]
    merged = {b.columns.start: b.columns for b in sheet.layout.merged if row.number in b.rows}
    starts = sorted({column for each in rows for column in texts_of(each)})
    width = max(len(each.cells) for each in sheet.rows)
    for column, text in texts_of(row).items():
        following = next((start for start in starts if start > column), width)
        across = any(len(columns) > 1 for columns in merged.values())
        span = merged.get(column, range(column, column + 1 if across else following))
        # What starts at or before the id and spans it is the table's title.
        if id_column not in span:
            yield from ((each, (text, -1 if across else column)) for each in span)
