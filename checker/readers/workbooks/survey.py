"""Finds each sheet's extent, faults, labels and hidden parts, in a workbook of zipped XML."""

import re
from collections.abc import Iterable, Iterator, Mapping
from io import BytesIO
from typing import NamedTuple
from xml.etree import ElementTree
from zipfile import ZipFile

from checker.readers.cells import NO_RESULT, BadCell, Block, Layout, error_cell, typed_cell
from checker.readers.workbooks.formats import label_in, labels_of_styles

CELL_LIMIT = 10_000_000


class Survey(NamedTuple):
    """`faults` and `labels` are keyed by row and column, counted from zero."""

    height: int
    width: int
    faults: dict[tuple[int, int], BadCell]
    layout: Layout
    labels: Mapping[tuple[int, int], str] = {}


_FILLED_COLUMN = re.compile(rb"""r=["']([A-Z]+)\d+["'][^<>/]*>""")
_FILLED_ROW = re.compile(rb"""r=["'][A-Z]+(\d+)["'][^<>/]*>""")
_FORMULA_OR_ERROR = re.compile(rb"""[<:]f[ >/]|t=["']e["']""")
_HIDDEN = re.compile(rb"""<(?:\w+:)?(row|col)\s(?=[^<>]*hidden=["'](?:1|true))([^<>]*)""")
_POSITION = re.compile(rb"""\b(r|min|max)=["'](\d+)""")
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"


def survey_xlsx(archive: ZipFile) -> dict[str, Survey]:
    members = {name.replace("\\", "/").lower(): name for name in archive.namelist()}

    def read(target: str) -> bytes:
        path = target[1:] if target.startswith("/") else "xl/" + target.removeprefix("xl/")
        return archive.read(members[path.lower()])

    book = ElementTree.fromstring(read("workbook.xml"))
    links = ElementTree.fromstring(read("_rels/workbook.xml.rels"))
    targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
    # A program that cannot calculate saves 0 for each formula and asks Excel to recalculate.
    uncalculated = any(
        settings.get("fullCalcOnLoad") in ("1", "true") for settings in book.iterfind("{*}calcPr")
    )
    styles = _xlsx_styles(read("styles.xml")) if "xl/styles.xml" in members else {}
    surveys = {}
    for sheet in book.iterfind("{*}sheets/{*}sheet"):
        link = next(value for key, value in sheet.items() if key.endswith("}id"))
        xml = read(targets[link]) if link else b""
        columns = {_column(letters.decode()) for letters in set(_FILLED_COLUMN.findall(xml))}
        surveys[sheet.attrib["name"]] = Survey(
            max(map(int, set(_FILLED_ROW.findall(xml))), default=0),
            max(columns, default=-1) + 1,
            _xlsx_faults(xml, uncalculated) if _FORMULA_OR_ERROR.search(xml) else {},
            _xlsx_layout(xml) if b"hidden=" in xml else Layout(),
            _xlsx_labels(xml, styles) if styles else {},
        )
    return surveys


def _xlsx_layout(xml: bytes) -> Layout:
    rows, columns = [], []
    for tag, attributes in _HIDDEN.findall(xml):
        at = {name: int(number) for name, number in _POSITION.findall(attributes)}
        if tag == b"col":
            columns.append(range(at[b"min"] - 1, at[b"max"]))
        elif b"r" in at:
            rows.append(range(at[b"r"], at[b"r"] + 1))
    return Layout((), tuple(rows), tuple(columns))


def _xlsx_styles(xml: bytes) -> dict[int, str]:
    root = ElementTree.fromstring(xml)
    formats = root.iterfind("{*}numFmts/{*}numFmt")
    return labels_of_styles(
        [int(style.get("numFmtId", 0)) for style in root.iterfind("{*}cellXfs/{*}xf")],
        {int(each.get("numFmtId", 0)): each.get("formatCode", "") for each in formats},
    )


def _xlsx_labels(xml: bytes, styles: Mapping[int, str]) -> dict[tuple[int, int], str]:
    found = ((at, styles.get(int(cell.get("s", 0)))) for at, cell in _xlsx_cells(xml))
    return {at: label for at, label in found if label}


def _xlsx_faults(xml: bytes, uncalculated: bool) -> dict[tuple[int, int], BadCell]:
    faults = {}
    for at, cell in _xlsx_cells(xml):
        namespace = cell.tag.rpartition("}")[0]
        value, kind = cell.findtext(namespace + "}v"), cell.get("t")
        if kind == "e":
            faults[at] = error_cell(value or "#N/A")
        elif cell.find(namespace + "}f") is not None and kind != "inlineStr":
            empty = value is None or (value == "" and kind != "str")
            if empty or (uncalculated and value == "0" and kind != "b"):
                faults[at] = NO_RESULT
    return faults


def _xlsx_cells(xml: bytes) -> Iterator[tuple[tuple[int, int], ElementTree.Element]]:
    row = -1
    for _, element in ElementTree.iterparse(BytesIO(xml)):
        if element.tag.rpartition("}")[2] != "row":
            continue
        row, column = int(element.get("r", row + 2)) - 1, -1
        for cell in element:
            address = cell.get("r")
            column = _column(address.rstrip("0123456789")) if address else column + 1
            yield (row, column), cell
        element.clear()


def _column(letters: str) -> int:
    number = 0
    for letter in letters[:8]:
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def survey_ods(archive: ZipFile) -> dict[str, Survey]:
    surveys = {}
    for _, element in ElementTree.iterparse(BytesIO(archive.read("content.xml"))):
        if element.tag == _TABLE + "table":
            surveys[element.get(_TABLE + "name", "")] = _survey_ods_table(element)
            element.clear()
    return surveys


def _survey_ods_table(table: ElementTree.Element) -> Survey:
    faults: dict[tuple[int, int], BadCell] = {}
    labels: dict[tuple[int, int], str] = {}
    merged = []
    height = width = 0
    all_rows = list(_repeated(table.iter(_TABLE + "table-row"), "rows", 1))
    for row, rows in all_rows:
        for cell, columns in _repeated(row, "columns", 0):
            fault = _ods_fault(cell)
            if fault or len(cell) or cell.get(_OFFICE + "value-type"):
                height, width = rows.stop - 1, max(width, columns.stop)
            if fault and height * width <= CELL_LIMIT:
                faults.update({(r - 1, c): fault for r in rows for c in columns})
            label = cell.get(_OFFICE + "value") and label_in(_ods_text(cell))
            if label and height * width <= CELL_LIMIT:
                labels.update({(r - 1, c): label for r in rows for c in columns})
            down = _span(cell, "number-rows-spanned", rows.start)
            across = _span(cell, "number-columns-spanned", columns.start)
            if len(down) * len(across) > 1:
                merged.append(Block(down, across))
    all_columns = _repeated(table.iter(_TABLE + "table-column"), "columns", 0)
    hidden_rows, hidden_columns = (
        tuple(
            span for line, span in lines if line.get(_TABLE + "visibility", "visible") != "visible"
        )
        for lines in (all_rows, all_columns)
    )
    layout = Layout(tuple(merged), hidden_rows, hidden_columns)
    return Survey(height, width, faults, layout, labels)


def _repeated(
    elements: Iterable[ElementTree.Element], what: str, start: int
) -> Iterator[tuple[ElementTree.Element, range]]:
    for element in elements:
        span = _span(element, f"number-{what}-repeated", start)
        yield element, span
        start = span.stop


def _span(element: ElementTree.Element, attribute: str, start: int) -> range:
    return range(start, start + int(element.get(_TABLE + attribute, 1)))


def _ods_text(cell: ElementTree.Element) -> str:
    return "".join(text for line in cell.iterfind("{*}p") for text in line.itertext())


def _ods_fault(cell: ElementTree.Element) -> BadCell | None:
    shown = cell.findtext("{*}p") or ""
    if cell.get(_CALC + "value-type") == "error":
        return error_cell(shown)
    if cell.get(_TABLE + "formula") is None:
        return None
    if not cell.get(_OFFICE + "value-type") and not len(cell):
        return NO_RESULT
    # Some versions save an error as the number 0, and show it only in the text.
    as_shown = typed_cell(shown)
    return as_shown if isinstance(as_shown, BadCell) else None
