"""Turns a table with one element to a column into one with an element to a row."""

import re

from checker.problems import Location
from checker.readers.cells import Cell, MergedRange, SheetLayout
from checker.readers.schedule.header_rows import texts_of
from checker.readers.schedule.heading_matching import id_rank
from checker.readers.schedule.headings import read_heading
from checker.readers.schedule.settings import is_setting
from checker.readers.schedule.stated_units import NO_UNIT, bare_unit, unit_of
from checker.readers.schedule.type_names import TypesInUse
from checker.readers.schedule.values import is_number
from checker.readers.spreadsheet import InputSheet, SheetRow

_FEWEST_HEADINGS = 3
_MOST_TITLES = 40
_CORNER = re.compile(r"(?:description|particular|item|parameter|detail)s?", re.I)
_LIKE_A_MARK = re.compile(
    r"(?![ME]-?\d\d)[A-Z]{1,3}[ -]?\d{1,3}[A-Z]?(?:(?:, ?| & | TO )\S+)*", re.I
)


def upright(sheet: InputSheet, types: TypesInUse) -> InputSheet:
    """The sheet itself, unless its marks run along a row. Places stay those of the file."""
    for at, row in enumerate(sheet.rows[:_MOST_TITLES]):
        texts = texts_of(row)
        label = next((column for column, text in texts.items() if id_rank(text) is not None), None)
        if label is None and (label := _corner(texts)) is not None:
            row = row._replace(cells=[*row.cells[:label], "Mark", *row.cells[label + 1 :]])
        if label is None:
            continue
        others = [text for column, text in texts.items() if column != label]
        headed = (text for text in others if not _LIKE_A_MARK.fullmatch(text))
        if 2 * sum(_is_heading([text], types) for text in headed) > len(others):
            return sheet
        marks = [n for n in range(label + 1, len(row.cells)) if _is_mark(row.cell(n))]
        if (
            marks
            and _count_headings(sheet.rows[at + 1 :], label, marks[0], types) >= _FEWEST_HEADINGS
        ):
            named = sheet._replace(rows=[*sheet.rows[:at], row, *sheet.rows[at + 1 :]])
            return _turned(named, at, label, marks[0], types)
    return sheet


def _corner(texts: dict[int, str]) -> int | None:
    """The column of headings, where `Description` or nothing stands before a row of marks."""
    marks = [at for at, text in texts.items() if _LIKE_A_MARK.fullmatch(text)]
    others = [at for at, text in texts.items() if at not in marks and _is_mark(text)]
    corners = [at for at in others if _CORNER.fullmatch(texts[at])]
    if not marks or not marks[0] or any(at > marks[0] for at in others):
        return None
    return corners[0] if corners else None if others else 0


def _is_heading(levels: list[str], types: TypesInUse) -> bool:
    return bool(levels and read_heading(levels, types).meanings)


def _is_mark(cell: Cell) -> bool:
    text = bare_unit(cell) if isinstance(cell, str) else "number"
    return not NO_UNIT.fullmatch(text) and not unit_of(text)


def _count_headings(rows: list[SheetRow], label: int, first: int, types: TypesInUse) -> int:
    """Rows that start with a heading and go on with values. A title block's do not count."""
    found = 0
    for row in rows[:200]:
        texts = texts_of(row)
        if sum(_is_heading([text], types) for at, text in texts.items() if at >= first) > 2:
            break
        names = [text for at, text in texts.items() if label <= at < first and _is_mark(text)]
        # P1 could head a load, but down the first column it is a mark.
        if any(map(_LIKE_A_MARK.fullmatch, names)):
            continue
        found += _is_heading(names, types) and any(cell != "" for cell in row.cells[first:])
    return found


def _turned(sheet: InputSheet, top: int, label: int, first: int, types: TypesInUse) -> InputSheet:
    filled = [n for n, row in enumerate(sheet.rows) if any(c != "" for c in row.cells[first:])]
    stop = filled[-1] + 1
    block, groups, asides = [], [], []
    group = ""
    for n, row in enumerate(sheet.rows[top:stop], top):
        alone = n not in filled and len(texts_of(row)) == 1
        if alone and is_setting(row):
            asides.append(row)
        elif alone and not _is_value_row(row, types):
            # A subheading is a group heading over the rows after it.
            group = next(iter(texts_of(row).values()))
        else:
            block.append(row)
            groups.append(group)
            group = ""
    # A column of serial numbers before the headings is not part of the table.
    start = next((n for n in range(label) if not any(is_number(r.cell(n)) for r in block)), label)
    width = max(len(row.cells) for row in block)
    # The new rows are numbered after all of the sheet's own.
    base = sheet.rows[-1].number + 2
    turned = [SheetRow(base + start - 1, 0, list(groups))]
    turned += [
        SheetRow(base + n, 0, [_turned_cell(row, n, first, row is block[0]) for row in block])
        for n in range(start, width)
    ]
    rows = [*sheet.rows[:top], *asides, *(row for row in turned if any(c != "" for c in row.cells))]

    def place_of(row: SheetRow, column: int | None) -> Location:
        if row.line:
            return sheet.location(row, column)
        return sheet.location(block[min(column or 0, len(block) - 1)], max(row.number - base, 0))

    merged = []
    for each in sheet.layout.merged:
        if spanned := [n for n, row in enumerate(block) if row.number in each.rows]:
            numbers = range(base + each.columns.start, base + each.columns.stop)
            merged.append(MergedRange(numbers, range(spanned[0], spanned[-1] + 1)))
    return sheet._replace(
        rows=[*rows, *sheet.rows[stop:]],
        delimiter=sheet.delimiter if sheet.delimiter != "," else None,
        ends_mid_line=False,
        layout=SheetLayout(tuple(merged)),
        place_of=place_of,
    )


def _is_value_row(row: SheetRow, types: TypesInUse) -> bool:
    """Whether it is a heading whose cells are all empty, and not a subheading."""
    heading = read_heading(list(texts_of(row).values()), types)
    key = heading.meanings[0].key if heading.meanings else None
    return bool(key and not key.phrase and not key.is_load and key.name != "id")


def _turned_cell(row: SheetRow, column: int, first: int, of_marks: bool) -> Cell:
    cell = row.cell(column)
    return "" if of_marks and column < first and not _is_mark(cell) else cell
