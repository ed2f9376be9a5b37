"""Tells the subheadings, footnotes and totals among a table's rows from its data."""

import re

from checker.readers.cells import BadCell
from checker.readers.schedule.header_rows import ScheduleHeader, texts_of
from checker.readers.schedule.repeats import is_repeat
from checker.readers.schedule.stated_units import bare_unit, unit_of
from checker.readers.schedule.unknown_columns import is_descriptive_heading
from checker.readers.schedule.values import is_left_out, is_number
from checker.readers.spreadsheet import SheetRow

_TOTAL = re.compile(r"(?:grand |sub-? ?)?totals?(?: \w+)?:?|sum:?", re.I)
_LIKE_AN_ID = re.compile(
    r"[^\s:]*\d[^\s:]*|[A-Z]{1,3}[ ./-]+(?:\d{1,3}[A-Za-z]?|[A-Z])(?: ?\(.*\))?|[A-Z]{1,3}"
)
_LABEL = re.compile(
    r"notes?\b|n\.?b\b|legend|remarks?\b|(?:prepared|checked|approved|designed|drawn|date)\b|"
    r"rev\b|revision|\W",
    re.I,
)
_MOST_WORDS = 3
_LIKE_A_VALUE = re.compile(r"[(\[±+−–-]*\d.{0,12}|IS ?[A-Z]{1,2} ?\d.{0,20}|[EM]-?\d+", re.I)
_MOST_CELLS = 4


def is_data(row: SheetRow, header: ScheduleHeader) -> bool:
    return not is_total(row, header) and not is_remark(row, header)


def is_total(row: SheetRow, header: ScheduleHeader) -> bool:
    first = next(iter(texts_of(row).values()), "")
    unnamed = row.cell(header.id_column) in ("", first)
    return unnamed and bool(_TOTAL.fullmatch(first)) and not _has_a_choice(row, header)


def is_remark(row: SheetRow, header: ScheduleHeader) -> bool:
    """A row that may be an unfinished element or load is not one."""
    first = next(cell for cell in row.cells if cell != "")
    name = row.cell(header.id_column)
    # `#3` may be an id, but `# old design` is not.
    if isinstance(first, str) and re.match(r"#(?:\s|[^\W\d])", first):
        return True
    if re.fullmatch(r"\d{1,2}[.)]", str(first)) and len(texts_of(row)) == 2:
        return True
    if not isinstance(name, str) or _has_a_choice(row, header) or _has_a_mark(row, name):
        return False
    if not name and any(map(is_repeat, row.cells)):
        return False
    cells = [
        cell
        for at, cell in enumerate(row.cells)
        if cell != "" and not is_left_out(cell) and not _is_descriptive_column(header, at)
    ]
    return len(cells) <= _MOST_CELLS and not any(map(_is_value, cells))


def _has_a_mark(row: SheetRow, name: str) -> bool:
    """A few words with anything beside them are a mark. Alone, they may be a subheading."""
    if all(map(_LIKE_AN_ID.fullmatch, re.split(r" ?(?:[,&]|\band\b|\bto\b) ?", name))):
        return True
    beside = [cell for cell in row.cells if cell not in ("", name)]
    if any(map(is_repeat, beside)) or is_repeat(name):
        return bool(name)
    label = _LABEL.match(name) or ":" in name
    return bool(name and beside) and len(name.split()) <= _MOST_WORDS and not label


def _is_descriptive_column(header: ScheduleHeader, at: int) -> bool:
    heading = header.headings.get(at)
    return heading is not None and at != header.id_column and is_descriptive_heading(heading.text)


def _is_value(cell: object) -> bool:
    if isinstance(cell, BadCell):
        return "date" not in cell.cause
    if not isinstance(cell, str):
        return True
    dated = re.fullmatch(r"\d{1,4}[-/.]\w{1,3}[-/.]\d{2,4}", cell)
    return not dated and bool(
        is_number(cell) or _LIKE_A_VALUE.fullmatch(cell) or unit_of(bare_unit(cell))
    )


def _has_a_choice(row: SheetRow, header: ScheduleHeader) -> bool:
    """Such as a type of element or a kind of load, in its own column."""
    for at, heading in header.headings.items():
        word = re.sub(r"[\s-]", "_", str(row.cell(at)).lower())
        if heading.meanings and word in heading.meanings[0].key.choices:
            return True
    return False
