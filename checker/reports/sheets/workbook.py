"""The result as a workbook: a row for each element, a row for each verdict, and notes."""

from collections.abc import Iterable, Iterator, Sequence
from textwrap import wrap
from typing import Any

from checker.engine import run as engine
from checker.engine.results import Result
from checker.printable import printable
from checker.reports.element_summary import element_summaries
from checker.reports.formats import Options
from checker.reports.missing_keys import in_one_line, keys_to_add
from checker.reports.paths import common_folder, from_folder
from checker.reports.sheets.book import Book
from checker.reports.sheets.rows import VERDICT_COLUMNS, Value, run_notes, verdict_cells
from checker.reports.title_fields import title_fields
from checker.reports.wording import CHECK_STOPS, RESPONSIBILITY, not_covered_of, tally
from checker.version import __version__

Cells = dict[str, Value]

_SUMMARY_COLUMNS = (
    *("element", "status", "utilisation", "rule", "part", "load", "support", "message"),
    *("warnings", "code", "location"),
)
_WIDTHS = {"element": 11, "rule": 20, "load": 16, "message": 44, "help": 24, "clause": 22}
_WIDTHS |= {"status": 14, "utilisation": 12, "unit": 7, "part": 8, "code": 15, "location": 26}
# More columns than these would make the print too small to read.
_LAST_PRINTED = "clause"
# A line's height in points, and as many lines as Excel's tallest row holds.
_LINE, _MOST_LINES = 15.5, 26
# Excel's limit, less the header.
MOST_ROWS = 1_048_575
# Past this many verdicts the workbook is streamed, and needs --all to list those that do not apply.
MANY_VERDICTS = 50_000
_RED, _AMBER, _GREEN, _BLUE = "#F8CBCB", "#FFE9B3", "#D5EDD5", "#D3E5F5"
_FILLS = {"error": _RED, "fail": _RED, "unchecked": _AMBER, "warning": _AMBER}
_FILLS |= {"waived": _BLUE, "pass": _GREEN}


def render(result: Result, options: Options) -> bytes:
    verdicts, lines = result.verdicts, list(_notes(result))
    elements = sum(len(checked.design.entries) for checked in result.designs)
    large = len(verdicts) > MANY_VERDICTS or elements > engine.MANY_ELEMENTS
    book, heading = Book(streamed=large), _page_heading(result)
    if large and not options.everything:
        verdicts = tuple(each for each in verdicts if each.status != "not_applicable")
        lines.insert(1, "Rules that do not apply are not listed. Add --all to list them.")
    folder = common_folder(checked.design.file for checked in result.designs)
    _table(book, book.sheet("Summary", heading), _SUMMARY_COLUMNS, _summary(result), folder)
    # The rules that do not apply would fill half of the printed pages.
    hidden = "" if large or options.everything else "not_applicable"
    for number, start in enumerate(range(0, len(verdicts) or 1, MOST_ROWS), 1):
        sheet = book.sheet(f"Verdicts {number}" if start else "Verdicts", heading)
        rows = map(verdict_cells, verdicts[start : start + MOST_ROWS])
        _table(book, sheet, VERDICT_COLUMNS, rows, folder, hidden)
    notes = book.sheet("Notes", heading)
    notes.set_column(0, 0, 130)
    for row, line in enumerate(lines):
        notes.set_row(row, _LINE * _lines(line, 130, folder))
        book.put(notes, row, 0, from_folder(line, folder), text_wrap=True, bold=not row)
    return book.content()


def _page_heading(result: Result) -> str:
    fields = title_fields(result.designs).items()
    return printable("   ".join(f"{name}: {value}" for name, value in fields if value))


def _summary(result: Result) -> Iterator[Cells]:
    """Faults that belong to no element come first, so that the sheet never looks clean."""
    loose = (each for each in result.verdicts if each.element is None)
    yield from (verdict_cells(each) for each in loose if each.status in result.blocking)
    lacking = {
        (checked.design.file, each.element): each
        for checked in result.designs
        for each in keys_to_add(checked)
    }
    for each in element_summaries(result):
        cells = verdict_cells(each.verdict) if each.verdict else {"location": printable(each.file)}
        if each.status == "unchecked" and (keys := lacking.get((each.file, each.element))):
            cells = verdict_cells(keys._replace(message=in_one_line(keys)))
        own = {"element": printable(each.element), "status": each.status}
        yield {**cells, **own, "warnings": each.warnings or None}
    for line in (
        *result.policy,
        *(f"{CHECK_STOPS}: {each}" for each in not_covered_of(result.designs)),
    ):
        yield {"status": "note", "message": printable(line)}


def _table(
    book: Book,
    sheet: Any,
    columns: Sequence[str],
    rows: Iterable[Cells],
    folder: str,
    hidden: str = "",
) -> None:
    """The sheet's filter starts with rows of the status `hidden` left out."""
    for at, column in enumerate(columns):
        sheet.set_column(at, at, _WIDTHS.get(column, 10))
    book.header(sheet, 0, [column.capitalize() for column in columns])
    printed = columns[: columns.index(_LAST_PRINTED) + 1] if _LAST_PRINTED in columns else columns
    row, statuses = 0, set()
    for row, cells in enumerate(rows, 1):
        statuses.add(str(cells["status"]))
        if not book.streamed:
            lines = max(_lines(cells.get(each), _WIDTHS.get(each, 10), folder) for each in printed)
            sheet.set_row(row, _LINE * lines, None, {"hidden": cells["status"] == hidden})
        for at, column in enumerate(columns):
            if (value := cells.get(column)) is not None:
                value = from_folder(value, folder) if isinstance(value, str) else value
                book.put(sheet, row, at, value, **_style(column, cells))
    sheet.autofilter(0, 0, row, len(columns) - 1)
    if hidden in statuses:
        sheet.filter_column_list(columns.index("status"), sorted(statuses - {hidden}) or ["pass"])
    sheet.print_area(0, 0, row, len(printed) - 1)
    # Gridlines are printed, since rows wrap to different heights.
    sheet.hide_gridlines(0)


def _lines(value: Value, width: int, folder: str) -> int:
    """Some programs print a row at its stated height, and cut off any text that wraps past it."""
    lines = wrap(from_folder(value, folder), width) if isinstance(value, str) else []
    return min(len(lines), _MOST_LINES) or 1


def _style(column: str, cells: Cells) -> dict[str, str | bool]:
    style: dict[str, str | bool] = {"valign": "top", "text_wrap": True}
    if column in ("status", "utilisation") and cells["status"] in _FILLS:
        style["bg_color"] = _FILLS[str(cells["status"])]
    if column in ("utilisation", "demand", "capacity"):
        ratio, value = cells.get("utilisation"), cells[column]
        # A failure must not show as equal to its limit.
        close = cells["status"] != "pass" and isinstance(ratio, float) and 1 < ratio < 1.005
        large = isinstance(value, float) and abs(value) >= 10_000
        style["num_format"] = "0.0#########" if close else "0" if large else "0.000"
        # A number that is too wide for its column would print as ####.
        style |= {"text_wrap": False, "shrink": True}
    return style


def _notes(result: Result) -> Iterator[str]:
    yield f"{result.status.upper()}: {tally(result)}."
    for checked in result.designs:
        project = checked.design.settings.project
        words = f"{checked.design.file}: {checked.title}"
        yield printable(f"{words}. Project: {project}" if project else words)
    yield from filter(None, [_page_heading(result)])
    yield from run_notes(result)
    yield f"Checked by is800-checker {__version__}. {RESPONSIBILITY}"
