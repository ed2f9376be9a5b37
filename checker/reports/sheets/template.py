"""Writes a schedule to start from, as a workbook or as CSV."""

from collections.abc import Sequence
from typing import Any

from checker.reports.sheets.book import HEADER, Book
from checker.reports.sheets.csv_table import as_csv
from checker.reports.sheets.rows import Value
from checker.reports.sheets.samples import (
    SampleTable,
    ScheduleField,
    setting_samples,
    table_samples,
)

_ROWS = 2000
_HELP = (
    "Check this file with: is800 check schedule.xlsx",
    "Give one element a row, on the sheet of its type. Replace or delete the sample rows.",
    "Select a heading to see what it means. Columns may be reordered, and unused ones deleted.",
    "A blank cell is a value not given: a rule that needs it is reported as unchecked.",
    "A number is in its heading's unit. A cell may carry its own, such as 4.2 m or 290 t.",
    "Part the items of a list with semicolons, such as -205; 205.",
    "Length and along run with the column's web; width and across with its flanges.",
    "Loads go on the Loads sheet, one to a row, under the element's id. Compression is positive.",
    "A force is never left blank: write 0.",
    "For loads from an analysis, name its file and cases under Settings, and fill in each "
    "element's Supports and Web along.",
    "For a third tier or column of a grillage, copy the headings of the second and renumber them.",
    "A sheet, heading or row that starts with # is not read.",
)


def schedule_csv(element_types: Sequence[str]) -> str:
    """The tables stand one under another, without the columns that their samples leave blank."""
    lines: list[list[Value]] = [[f.heading, value] for f, value in setting_samples() if value]
    for table in table_samples(element_types):
        used = [at for at in range(len(table.fields)) if any(r[at] is not None for r in table.rows)]
        lines += [[], [table.fields[at].heading for at in used]]
        lines += [[_spaced(row[at]) for at in used] for row in table.rows]
    return as_csv(lines)


def _spaced(value: Value) -> Value:
    """A spreadsheet takes a list that starts with a minus for a formula."""
    if isinstance(value, float):
        return f"{value:g}"
    return f"[{value}]" if value and value.startswith("-") else value


def schedule_workbook(element_types: Sequence[str]) -> bytes:
    book = Book()
    _settings(book)
    for table in table_samples(element_types):
        _table(book, table)
    sheet = book.sheet("Help")
    sheet.set_column(0, 0, 110)
    for row, line in enumerate(_HELP):
        book.put(sheet, row, 0, line, text_wrap=True)
    return book.content()


def _settings(book: Book) -> None:
    sheet = book.sheet("Settings")
    sheet.set_column(0, 0, 30)
    sheet.set_column(1, 1, 28, book.style(num_format="@"))
    sheet.set_column(2, 2, 80)
    for row, (field, value) in enumerate(setting_samples()):
        book.put(sheet, row, 0, field.heading, **HEADER)
        book.put(sheet, row, 1, value, num_format="@")
        book.put(sheet, row, 2, f"# {field.key.description}", font_color="#66727F")
        _offer(sheet, field, (row, 1, row, 1))


def _table(book: Book, table: SampleTable) -> None:
    sheet = book.sheet(table.name)
    # It is too wide for one page.
    sheet.set_print_scale(80)
    sheet.set_row(0, 48)
    book.header(sheet, 0, [field.heading for field in table.fields])
    for at, field in enumerate(table.fields):
        # As text, 1-5 does not turn into a date, nor -X into a formula.
        style = {"num_format": "@"} if field.key.unit is None or field.key.depth else {}
        longest = max(len(str(row[at] or "")) for row in table.rows)
        sheet.set_column(at, at, max(longest + 2, 12), book.style(**style))
        for row, cells in enumerate(table.rows, 1):
            book.put(sheet, row, at, cells[at], **style)
        meaning = {"validate": "any", "input_message": field.key.description[:255]}
        sheet.data_validation(0, at, 0, at, meaning)
        _offer(sheet, field, (1, at, _ROWS, at))


def _offer(sheet: Any, field: ScheduleField, cells: tuple[int, int, int, int]) -> None:
    """A drop-down list. It allows other values, which the checker judges."""
    if choices := field.choices or field.key.examples:
        source = [choice for choice in choices if not choice.startswith(("+", "-"))]
        sheet.data_validation(*cells, {"validate": "list", "source": source, "show_error": False})
