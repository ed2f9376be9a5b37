"""Reads an Excel 97-2003 workbook (.xls) through xlrd."""

from collections.abc import Mapping
from graphlib import TopologicalSorter
from io import StringIO

import xlrd
from xlrd.compdoc import CompDoc
from xlrd.xldate import xldate_as_datetime

from checker.problems import BadValueError
from checker.readers.cell_limit import CellCounter
from checker.readers.cells import (
    Cell,
    LabelledNumber,
    MergedRange,
    SheetLayout,
    cell_from_text,
    error_cell,
)
from checker.readers.workbooks.errors import library_reading, password_error
from checker.readers.workbooks.number_formats import labels_of_styles
from checker.readers.workbooks.worksheet import Worksheet, date_cell, filled_rows

_EXCEL_97 = 80
_BLANK = (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK)


def read_xls(content: bytes, counter: CellCounter) -> list[Worksheet]:
    book = _open(content)
    if book.biff_version < _EXCEL_97:
        raise BadValueError("A workbook from before Excel 97 cannot be read.", "Save it as .xlsx.")
    labels = labels_of_styles(
        [style.format_key for style in book.xf_list],
        {key: each.format_str or "" for key, each in book.format_map.items()},
    )
    sheets = []
    for index in range(book.nsheets):
        with library_reading():
            sheet = book.sheet_by_index(index)
        height, width = _extent(sheet, counter)
        grid = [
            [_cell(cell, labels, book.datemode) for cell in sheet.row_slice(row, 0, width)]
            for row in range(height)
        ]
        rows = filled_rows(cells + [""] * (width - len(cells)) for cells in grid)
        sheets.append(Worksheet(sheet.name, bool(sheet.visibility), rows, _layout(sheet)))
        book.unload_sheet(index)
    return sheets


def _open(content: bytes) -> xlrd.Book:
    # Without a log of its own, xlrd prints its warnings among the results.
    log = StringIO()
    with library_reading():
        # Some programs that export .xls leave overlaps in the container, which Excel accepts.
        container = CompDoc(content, logfile=log, ignore_workbook_corruption=True)
        # This raises if a chain of small sectors loops, which xlrd would follow for ever.
        TopologicalSorter({at: [after] for at, after in enumerate(container.SSAT)}).prepare()
    # An .xlsx with a password is stored in the same kind of container.
    if any(entry.name == "EncryptedPackage" for entry in container.dirlist):
        raise password_error()
    with library_reading():
        try:
            return xlrd.open_workbook(
                file_contents=content,
                logfile=log,
                formatting_info=True,
                on_demand=True,
                ragged_rows=True,
                ignore_workbook_corruption=True,
            )
        except xlrd.XLRDError as error:
            if "encrypted" in str(error):
                raise password_error() from error
            raise


def _extent(sheet: xlrd.sheet.Sheet, counter: CellCounter) -> tuple[int, int]:
    """The numbers of rows and columns, leaving out cells that hold only a format."""
    height = width = 0
    for row in range(sheet.nrows):
        filled = [at for at, kind in enumerate(sheet.row_types(row)) if kind not in _BLANK]
        if filled:
            height, width = row + 1, max(width, filled[-1] + 1)
            counter.check(height, width, line=height, sheet=sheet.name)
    return height, width


def _cell(cell: xlrd.sheet.Cell, labels: Mapping[int, str], date_mode: int) -> Cell:
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        if cell.xf_index not in labels:
            return float(cell.value)
        number = LabelledNumber(cell.value)
        number.label = labels[cell.xf_index]
        return number
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return error_cell(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            return date_cell(xldate_as_datetime(cell.value, date_mode))
        except (OverflowError, ValueError):
            return date_cell(cell.value)
    return cell_from_text(cell.value)


def _layout(sheet: xlrd.sheet.Sheet) -> SheetLayout:
    rows, columns = sorted(sheet.rowinfo_map.items()), sorted(sheet.colinfo_map.items())
    return SheetLayout(
        merged=tuple(
            MergedRange(range(top + 1, bottom + 1), range(left, right))
            for top, bottom, left, right in sheet.merged_cells
        ),
        hidden_rows=tuple(range(at + 1, at + 2) for at, row in rows if row.hidden),
        hidden_columns=tuple(range(at, at + 1) for at, column in columns if column.hidden),
    )
