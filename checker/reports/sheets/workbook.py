"""The result as a workbook: a row for each element, a row for each verdict, and notes."""

from collections.abc import Iterator, Sequence

from checker.engine.results import Result
from checker.printable import printable
from checker.reports.element_summary import element_summaries
from checker.reports.formats import Options
from checker.reports.missing_keys import in_one_line, keys_to_add
from checker.reports.sheets.book import Book
from checker.reports.sheets.rows import VERDICT_COLUMNS, Value, run_notes, verdict_cells
from checker.reports.wording import CHECK_STOPS, RESPONSIBILITY, not_covered_of, tally
from checker.version import __version__

Cells = dict[str, Value]

_SUMMARY_COLUMNS = (
    *("element", "status", "utilisation", "rule", "part", "load", "support", "message"),
    *("warnings", "code", "location"),
)
_WIDTHS = {"element": 14, "rule": 26, "load": 26, "message": 70, "help": 40, "clause": 36}
_WIDTHS |= {"status": 14, "utilisation": 13, "code": 15, "location": 30}
_RED, _AMBER, _GREEN, _BLUE = "#F8CBCB", "#FFE9B3", "#D5EDD5", "#D3E5F5"
_FILLS = {"error": _RED, "fail": _RED, "unchecked": _AMBER, "warning": _AMBER}
_FILLS |= {"waived": _BLUE, "pass": _GREEN}


def render(result: Result, options: Options) -> bytes:
    book = Book()
    _table(book, "Summary", _SUMMARY_COLUMNS, list(_summary(result)))
    _table(book, "Verdicts", VERDICT_COLUMNS, list(map(verdict_cells, result.verdicts)))
    notes = book.sheet("Notes")
    notes.set_column(0, 0, 130)
    for row, line in enumerate(_notes(result)):
        book.put(notes, row, 0, line, text_wrap=True, bold=not row)
    return book.content()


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


def _table(book: Book, name: str, columns: Sequence[str], rows: list[Cells]) -> None:
    sheet = book.sheet(name)
    book.header(sheet, 0, [column.capitalize() for column in columns])
    sheet.autofilter(0, 0, len(rows), len(columns) - 1)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)
    for at, column in enumerate(columns):
        sheet.set_column(at, at, _WIDTHS.get(column, 11))
        for row, cells in enumerate(rows, 1):
            book.put(sheet, row, at, cells.get(column), **_style(column, cells))


def _style(column: str, cells: Cells) -> dict[str, str]:
    style = {}
    if column in ("status", "utilisation") and cells["status"] in _FILLS:
        style["bg_color"] = _FILLS[str(cells["status"])]
    if column in ("utilisation", "demand", "capacity"):
        ratio = cells.get("utilisation")
        # A failure must not show as equal to its limit.
        close = cells["status"] != "pass" and isinstance(ratio, float) and 1 < ratio < 1.005
        style["num_format"] = "0.0#########" if close else "0.000"
    return style


def _notes(result: Result) -> Iterator[str]:
    yield f"{result.status.upper()}: {tally(result)}."
    for checked in result.designs:
        project = checked.design.settings.project
        words = f"{checked.design.file}: {checked.title}"
        yield printable(f"{words}. Project: {project}" if project else words)
    yield from run_notes(result)
    yield f"Checked by is800-checker {__version__}. {RESPONSIBILITY}"
