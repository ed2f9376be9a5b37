"""How a report shows a status, a utilisation and a list of verdicts. None rests on colour alone."""

from collections.abc import Iterable

from checker.engine.results import Verdict
from checker.reports.calculation.document import (
    Badge,
    Bar,
    Inline,
    ReportTable,
    TableColumn,
    TableRow,
    span,
)
from checker.reports.wording import account_of, status_word, subject_of, utilisation_of

_SIGNS = {"pass": "✓", "fail": "✗", "error": "✗", "unchecked": "?", "warning": "!", "waived": "~"}
# The utilisation at which a bar is full.
_FULL = 1.25


def is_quiet(status: str) -> bool:
    return status in ("pass", "not_applicable")


def badge(status: str) -> Badge:
    return Badge(status, _SIGNS.get(status, "–"), status_word(status).upper())


def bar(verdict: Verdict | None) -> list[Inline]:
    if verdict is None or verdict.utilisation is None:
        return []
    filled, limit = min(verdict.utilisation / _FULL, 1.0), (verdict.margin or 1.0) / _FULL
    return [Bar(verdict.status, utilisation_of(verdict), round(filled, 3), round(limit, 3))]


def verdict_list(verdicts: Iterable[Verdict], details: bool = True) -> ReportTable:
    """Each in words, without its working. Without `details`, keys to add are only named."""
    rows = []
    for verdict in verdicts:
        first, *rest = account_of(verdict)
        rest = rest if details or not verdict.paste else []
        where = [span("strong", subject_of(verdict)), span("note", str(verdict.location))]
        finding = [span("key", verdict.rule), span("line", first), *(span("note", r) for r in rest)]
        rows.append(TableRow([where, finding, bar(verdict), [badge(verdict.status)]]))
    rated = any(row.cells[2] for row in rows)
    ratio = TableColumn("Utilisation", 1.7) if rated else TableColumn("", 0.1)
    columns = TableColumn("Element", 2.4), TableColumn("Finding", 6), ratio
    return ReportTable([*columns, TableColumn("Result", 1.2)], rows)
