"""The verdicts as CSV, one to a row. Notes on the whole run are in the first row's last cell."""

import csv
import io
import re
from collections.abc import Iterable, Iterator

from checker.engine.results import Result, Verdict
from checker.reports.formats import Options
from checker.reports.missing_keys import in_one_line, keys_to_add, lacks_only_keys
from checker.reports.sheets.rows import VERDICT_COLUMNS, Value, run_notes, verdict_cells

_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]")


def render(result: Result, options: Options) -> str:
    rows = [list(verdict_cells(verdict).values()) for verdict in _verdicts(result)]
    notes = " ".join(run_notes(result))
    first, *rest = rows or [[None] * len(VERDICT_COLUMNS)]
    lines = [[*first, notes], *([*row, None] for row in rest)]
    return as_csv([[*VERDICT_COLUMNS, "run_notes"], *(map(_guarded, line) for line in lines)])


def _verdicts(result: Result) -> Iterator[Verdict]:
    """The help of an element's first verdict that lacks keys names all that the element lacks."""
    lacking = {
        (checked.design.file, each.element): in_one_line(each)
        for checked in result.designs
        for each in keys_to_add(checked)
    }
    for verdict in result.verdicts:
        words = lacks_only_keys(verdict) and lacking.pop(
            (verdict.location.file, verdict.element), ""
        )
        yield verdict._replace(help=words) if words else verdict


def as_csv(rows: Iterable[Iterable[Value]]) -> str:
    text = io.StringIO()
    csv.writer(text, lineterminator="\r\n").writerows(rows)
    return text.getvalue()


def _guarded(value: Value) -> Value:
    """A spreadsheet would run text that starts like a formula."""
    return f"'{value}" if isinstance(value, str) and _FORMULA.match(value) else value
