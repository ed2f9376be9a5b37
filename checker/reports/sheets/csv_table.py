"""The verdicts as CSV, one to a row. Notes on the whole run are in the first row's last cell."""

import csv
import io
import re
from collections.abc import Iterable

from checker.engine.results import Result
from checker.reports.formats import Options
from checker.reports.sheets.rows import VERDICT_COLUMNS, Value, run_notes, verdict_cells

_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]")


def render(result: Result, options: Options) -> str:
    rows = [list(verdict_cells(verdict).values()) for verdict in result.verdicts]
    notes = " ".join(run_notes(result))
    first, *rest = rows or [[None] * len(VERDICT_COLUMNS)]
    lines = [[*first, notes], *([*row, None] for row in rest)]
    return as_csv([[*VERDICT_COLUMNS, "run_notes"], *(map(_guarded, line) for line in lines)])


def as_csv(rows: Iterable[Iterable[Value]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\r\n").writerows(rows)
    return text.getvalue()


def _guarded(value: Value) -> Value:
    """A spreadsheet would run text that starts like a formula."""
    return f"'{value}" if isinstance(value, str) and _FORMULA.match(value) else value
