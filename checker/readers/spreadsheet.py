"""Reads a workbook or delimited text, told apart by content, as sheets of cells."""

import csv
import io
import re
from collections.abc import Callable, Collection, Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from checker.problems import InputError, Location, Problem
from checker.readers.cell_limit import CellCounter
from checker.readers.cells import Cell, DecimalMark, SheetLayout, cell_from_text, decimal_mark
from checker.readers.files import MEGABYTE, decode, read_bytes
from checker.readers.text_lines import lines_of

FILE_LIMIT = 100 * MEGABYTE

_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_DELIMITERS = "\t;,|"
_SAMPLE_ROWS = 100


class SheetRow(NamedTuple):
    """One row of a sheet.

    `number` is the row as a spreadsheet shows it; in a text file, `line` can be later.
    """

    number: int
    line: int
    cells: list[Cell]

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""


class InputSheet(NamedTuple):
    """A sheet of a workbook, or a file of delimited text, which is one sheet with no name.

    `rows` are those that are not blank. Column 0 is A.
    """

    file: str
    name: str | None
    rows: list[SheetRow]
    hidden: bool = False
    delimiter: str | None = None
    # Text whose last line has no line end may have been cut within its last cell.
    ends_mid_line: bool = False
    layout: SheetLayout = SheetLayout()
    # Where the rows are not the file's own: what finds a cell in the file.
    place_of: Callable[[SheetRow, int | None], Location] | None = None

    def location(self, row: SheetRow | None = None, column: int | None = None) -> Location:
        if row is None:
            return Location(self.file, None, self.name)
        if self.place_of:
            return self.place_of(row, column)
        cell = None if column is None else f"{column_letters(column)}{row.number}"
        return Location(self.file, row.line, self.name, cell)

    def decimal_mark(self, numbers: Iterable[Cell]) -> DecimalMark:
        """The mark used by `numbers`, the cells that should hold numbers or quantities.

        Other cells are no evidence: a list of supports, '1,3', is not a decimal.
        """
        return decimal_mark(numbers, "." if self.delimiter in (None, ",") else None)

    def spilled_rows(self, header: SheetRow, rows: Collection[SheetRow]) -> list[Problem]:
        """The rows of a comma-separated file in which a stray comma has shifted the cells."""
        if self.delimiter != "," or not rows:
            return []
        width = len(header.cells)
        usual = max(width, sorted(len(row.cells) for row in rows)[(len(rows) - 1) // 2])
        return [
            Problem(
                self.location(row),
                f"The row has {len(row.cells)} cells, but its header has {width}.",
                "Put quotes round a value that holds a comma, or remove the comma.",
            )
            for row in rows
            if len(row.cells) > usual or any(row.cells[width:])
        ]


def column_letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def is_workbook(content: bytes) -> bool:
    return content.startswith(_WORKBOOK_MARKS)


def read_spreadsheet(path: Path) -> list[InputSheet]:
    return parse_spreadsheet(read_bytes(path, FILE_LIMIT), str(path))


def parse_spreadsheet(content: bytes, file: str) -> list[InputSheet]:
    if not is_workbook(content):
        return [parse_delimited(decode(content, file), file)]
    from checker.readers.workbooks import read_workbook

    return [
        InputSheet(
            file,
            sheet.name,
            [SheetRow(number, number, cells) for number, cells in sheet.rows],
            hidden=sheet.hidden,
            layout=sheet.layout,
        )
        for sheet in read_workbook(content, file)
    ]


def parse_delimited(text: str, file: str) -> InputSheet:
    sheet, rows = stream_delimited(text, file)
    return sheet._replace(rows=list(rows))


def stream_delimited(text: str, file: str) -> tuple[InputSheet, Iterator[SheetRow]]:
    """A sheet with no rows, and its rows one at a time."""
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if "\0" in text or re.match(r"\s*(?:%PDF|\{\\rtf|<(?:\?xml|!doctype|html|table))", text, re.I):
        cause = "The file is neither a workbook nor a table in plain text."
        raise InputError(Problem(Location(file), cause, "Save it as .xlsx or .csv."))
    declared = re.match(r'"?sep=(.)"?[,;\t ]*\n', text, re.I)
    body = text[declared.end() :] if declared else text
    delimiter = declared[1] if declared and declared[1] in _DELIMITERS else _find_delimiter(body)
    first_line = 2 if declared else 1
    # Counting is quick, so a table that is too large is refused before any cell is made.
    counter, width = CellCounter(file), 0
    for height, (_, line, fields) in enumerate(_split_rows(body, delimiter, file, first_line), 1):
        width = max(width, len(fields))
        counter.check(height, width, line=line)
    rows = (
        SheetRow(number, line, cells)
        for number, line, fields in _split_rows(body, delimiter, file, first_line)
        if any(cells := list(map(cell_from_text, fields)))
    )
    unended = not text.endswith("\n")
    return InputSheet(file, None, [], delimiter=delimiter, ends_mid_line=unended), rows


def _split_rows(
    text: str, delimiter: str, file: str, first_line: int
) -> Iterator[tuple[int, int, list[str]]]:
    """The number, line and fields of each row that is not empty."""
    lines = (f"{line}\n" for line in lines_of(text))
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    line = first_line
    try:
        for number, fields in enumerate(reader, 1):
            if any(fields):
                yield number, line, fields
            line = first_line + reader.line_num
    except csv.Error as error:
        cause = f"The row cannot be split into cells: {error}."
        remedy = "Look for a quote that is not closed, or a file cut short."
        raise InputError(Problem(Location(file, line), cause, remedy)) from None


def _find_delimiter(text: str) -> str:
    """The one that splits the most rows, and splits a header into the most words."""
    sample = text[:50_000]

    def score(delimiter: str) -> int:
        rows = list(islice(csv.reader(io.StringIO(sample), delimiter=delimiter), _SAMPLE_ROWS))
        words = (sum(field.strip()[:1].isalpha() for field in row) for row in rows)
        return sum(len(row) > 1 for row in rows) * max([1, *words])

    best = max(_DELIMITERS, key=score)
    return best if score(best) else ","
