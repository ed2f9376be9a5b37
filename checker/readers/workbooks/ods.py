"""Scans an .ods workbook's XML for its size, bad cells, number formats and layout."""

from collections.abc import Iterable, Iterator
from itertools import product
from xml.etree.ElementTree import Element

from checker.readers.cell_limit import CellCounter
from checker.readers.cells import (
    NO_RESULT,
    BadCell,
    MergedRange,
    SheetLayout,
    cell_from_text,
    error_cell,
)
from checker.readers.workbooks.archive import WorkbookArchive
from checker.readers.workbooks.errors import password_error, whole_number
from checker.readers.workbooks.number_formats import label_in
from checker.readers.workbooks.worksheet import SheetDetails

_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"


def scan_ods(archive: WorkbookArchive, counter: CellCounter) -> dict[str, SheetDetails]:
    """Each sheet's details, by its name."""
    if b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise password_error()
    details = {}
    for element in archive.elements("content.xml"):
        if element.tag == _TABLE + "table":
            name = element.get(_TABLE + "name", "")
            details[name] = _scan_table(name, element, counter)
            element.clear()
    return details


def _scan_table(name: str, table: Element, counter: CellCounter) -> SheetDetails:
    details = SheetDetails()
    merged = []
    width = 0
    all_rows = list(_repeated(table.iter(_TABLE + "table-row"), "rows", 1))
    for row, rows in all_rows:
        indices = range(rows.start - 1, rows.stop - 1)
        for cell, columns in _repeated(row, "columns", 0):
            bad_cell = _bad_cell(cell)
            if bad_cell or len(cell) or cell.get(_OFFICE + "value-type"):
                width = max(width, columns.stop)
                counter.check(indices.stop, width, line=rows.start, sheet=name)
            if bad_cell:
                details.bad_cells.update(dict.fromkeys(product(indices, columns), bad_cell))
            if cell.get(_OFFICE + "value") and (label := label_in(_shown_text(cell))):
                details.labels.update(dict.fromkeys(product(indices, columns), label))
            down = _span(cell, "number-rows-spanned", rows.start)
            across = _span(cell, "number-columns-spanned", columns.start)
            if len(down) * len(across) > 1:
                merged.append(MergedRange(down, across))
    all_columns = _repeated(table.iter(_TABLE + "table-column"), "columns", 0)
    details.layout = SheetLayout(tuple(merged), _hidden(all_rows), _hidden(all_columns))
    return details


def _hidden(lines: Iterable[tuple[Element, range]]) -> tuple[range, ...]:
    return tuple(
        span for line, span in lines if line.get(_TABLE + "visibility", "visible") != "visible"
    )


def _repeated(
    elements: Iterable[Element], what: str, start: int
) -> Iterator[tuple[Element, range]]:
    """Each element with the rows or columns that it stands for."""
    for element in elements:
        span = _span(element, f"number-{what}-repeated", start)
        yield element, span
        start = span.stop


def _span(element: Element, attribute: str, start: int) -> range:
    return range(start, start + whole_number(element.get(_TABLE + attribute, "1")))


def _shown_text(cell: Element) -> str:
    return "".join(text for line in cell.iterfind("{*}p") for text in line.itertext())


def _bad_cell(cell: Element) -> BadCell | None:
    shown = cell.findtext("{*}p") or ""
    if cell.get(_CALC + "value-type") == "error":
        return error_cell(shown)
    if cell.get(_TABLE + "formula") is None:
        return None
    if not cell.get(_OFFICE + "value-type") and not len(cell):
        return NO_RESULT
    # Some versions save an error as the number 0, and show it only in the text.
    as_shown = cell_from_text(shown)
    return as_shown if isinstance(as_shown, BadCell) else None
