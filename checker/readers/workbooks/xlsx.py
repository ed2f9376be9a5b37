"""Scans an .xlsx workbook's XML for its size, bad cells, number formats and hidden parts."""

from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from xml.etree.ElementTree import Element

from checker.readers.cell_limit import CellCounter
from checker.readers.cells import NO_RESULT, BadCell, SheetLayout, error_cell
from checker.readers.workbooks.archive import WorkbookArchive
from checker.readers.workbooks.errors import damaged_error, whole_number
from checker.readers.workbooks.number_formats import labels_of_styles
from checker.readers.workbooks.worksheet import SheetDetails

_TRUE = ("1", "true")


def scan_xlsx(archive: WorkbookArchive, counter: CellCounter) -> dict[str, SheetDetails]:
    """Each sheet's details, by its name."""
    book = archive.root("xl/workbook.xml")
    links = archive.root("xl/_rels/workbook.xml.rels")
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    # A program that cannot calculate saves 0 for each formula and asks Excel to recalculate.
    uncalculated = any(each.get("fullCalcOnLoad") in _TRUE for each in book.iterfind("{*}calcPr"))
    labels = _style_labels(archive.root("xl/styles.xml")) if "xl/styles.xml" in archive else {}
    details = {}
    for sheet in book.iterfind("{*}sheets/{*}sheet"):
        name = sheet.get("name", "")
        link = next((value for key, value in sheet.items() if key.endswith("}id")), "")
        elements = archive.elements(_part_path(targets.get(link, ""))) if link else ()
        details[name] = _scan_sheet(name, elements, labels, uncalculated, counter)
    return details


def _part_path(target: str) -> str:
    return target[1:] if target.startswith("/") else "xl/" + target.removeprefix("xl/")


def _style_labels(styles: Element) -> dict[int, str]:
    def format_id(element: Element) -> int:
        return whole_number(element.get("numFmtId", "0"))

    formats = styles.iterfind("{*}numFmts/{*}numFmt")
    return labels_of_styles(
        [format_id(style) for style in styles.iterfind("{*}cellXfs/{*}xf")],
        {format_id(each): each.get("formatCode", "") for each in formats},
    )


def _scan_sheet(
    name: str,
    elements: Iterable[Element],
    labels: Mapping[int, str],
    uncalculated: bool,
    counter: CellCounter,
) -> SheetDetails:
    details = SheetDetails()
    hidden_rows, hidden_columns = [], []
    number = height = width = 0
    for element in elements:
        if not element.tag.endswith(("row", "col")):
            continue
        namespace, tag = element.tag[:-3], element.tag.rpartition("}")[2]
        hidden = element.get("hidden") in _TRUE
        if tag == "col" and hidden:
            first, last = (whole_number(element.get(end, "")) for end in ("min", "max"))
            hidden_columns.append(range(first - 1, last))
        if tag != "row":
            continue
        number = whole_number(element.get("r", str(number + 1)))
        if hidden:
            hidden_rows.append(range(number, number + 1))
        for row, column, cell in _filled_cells(element, number - 1):
            if row >= height or column >= width:
                height, width = max(height, row + 1), max(width, column + 1)
                counter.check(height, width, line=row + 1, sheet=name)
            if bad_cell := _bad_cell(cell, namespace, uncalculated):
                details.bad_cells[row, column] = bad_cell
            if labels and (label := labels.get(whole_number(cell.get("s", "0")))):
                details.labels[row, column] = label
        element.clear()
    details.layout = SheetLayout(
        hidden_rows=tuple(hidden_rows), hidden_columns=tuple(hidden_columns)
    )
    return details


def _filled_cells(cells: Element, row: int) -> Iterator[tuple[int, int, Element]]:
    """Each cell's row and column, from zero. A cell with no address follows the one before it."""
    column = -1
    for cell in cells:
        if address := cell.get("r"):
            letters = address.rstrip("0123456789")
            row, column = whole_number(address[len(letters) :]) - 1, _column_index(letters)
        else:
            column += 1
        if row < 0:
            raise damaged_error()
        if len(cell) or cell.get("t") == "e":
            yield row, column, cell


def _bad_cell(cell: Element, namespace: str, uncalculated: bool) -> BadCell | None:
    kind = cell.get("t")
    if kind == "e":
        return error_cell(cell.findtext(namespace + "v") or "#N/A")
    if cell.find(namespace + "f") is None or kind == "inlineStr":
        return None
    value = cell.findtext(namespace + "v")
    empty = value is None or (value == "" and kind != "str")
    return NO_RESULT if empty or (uncalculated and value == "0" and kind != "b") else None


@lru_cache(maxsize=1024)
def _column_index(letters: str) -> int:
    if not (letters.isascii() and letters.isalpha()):
        raise damaged_error()
    number = 0
    for letter in letters[:8].upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1
