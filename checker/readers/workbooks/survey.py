"""Finds the extent and the faulty cells of each sheet in a workbook of zipped XML."""

import re
from io import BytesIO
from typing import NamedTuple
from xml.etree import ElementTree
from zipfile import ZipFile

from checker.readers.cells import NO_RESULT, BadCell, error_cell, typed_cell

CELL_LIMIT = 10_000_000


class Survey(NamedTuple):
    """`faults` is keyed by row and column, counted from zero."""

    height: int
    width: int
    faults: dict[tuple[int, int], BadCell]


_FILLED_COLUMN = re.compile(rb"""r=["']([A-Z]+)\d+["'][^<>/]*>""")
_FILLED_ROW = re.compile(rb"""r=["'][A-Z]+(\d+)["'][^<>/]*>""")
_FORMULA_OR_ERROR = re.compile(rb"""[<:]f[ >/]|t=["']e["']""")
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
    surveys = {}
    for sheet in book.iterfind("{*}sheets/{*}sheet"):
        link = next(value for key, value in sheet.items() if key.endswith("}id"))
        xml = read(targets[link]) if link else b""
        columns = {_column(letters.decode()) for letters in set(_FILLED_COLUMN.findall(xml))}
        surveys[sheet.attrib["name"]] = Survey(
            max(map(int, set(_FILLED_ROW.findall(xml))), default=0),
            max(columns, default=-1) + 1,
            _xlsx_faults(xml, uncalculated) if _FORMULA_OR_ERROR.search(xml) else {},
        )
    return surveys


def _xlsx_faults(xml: bytes, uncalculated: bool) -> dict[tuple[int, int], BadCell]:
    faults = {}
    row = -1
    for _, element in ElementTree.iterparse(BytesIO(xml)):
        namespace, _, tag = element.tag.rpartition("}")
        if tag != "row":
            continue
        row, column = int(element.get("r", row + 2)) - 1, -1
        for cell in element:
            address = cell.get("r")
            column = _column(address.rstrip("0123456789")) if address else column + 1
            value, kind = cell.findtext(namespace + "}v"), cell.get("t")
            if kind == "e":
                faults[row, column] = error_cell(value or "#N/A")
            elif cell.find(namespace + "}f") is not None and kind != "inlineStr":
                empty = value is None or (value == "" and kind != "str")
                if empty or (uncalculated and value == "0" and kind != "b"):
                    faults[row, column] = NO_RESULT
        element.clear()
    return faults


def _column(letters: str) -> int:
    number = 0
    for letter in letters[:8]:
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def survey_ods(archive: ZipFile) -> dict[str, Survey]:
    surveys = {}
    faults: dict[tuple[int, int], BadCell] = {}
    row = height = width = 0
    for _, element in ElementTree.iterparse(BytesIO(archive.read("content.xml"))):
        if element.tag == _TABLE + "table":
            surveys[element.get(_TABLE + "name", "")] = Survey(height, width, faults)
            faults, row, height, width = {}, 0, 0, 0
        elif element.tag == _TABLE + "table-row":
            rows = range(row, row + int(element.get(_TABLE + "number-rows-repeated", 1)))
            column = 0
            for cell in element:
                columns = range(
                    column, column + int(cell.get(_TABLE + "number-columns-repeated", 1))
                )
                fault = _ods_fault(cell)
                if fault or len(cell) or cell.get(_OFFICE + "value-type"):
                    height, width = rows.stop, max(width, columns.stop)
                if fault and height * width <= CELL_LIMIT:
                    faults.update({(r, c): fault for r in rows for c in columns})
                column = columns.stop
            row = rows.stop
            element.clear()
    return surveys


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
