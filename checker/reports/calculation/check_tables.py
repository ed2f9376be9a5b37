"""An element's checks in brief: the table before its working, and that of its single sheet."""

import re
from collections.abc import Collection, Sequence

from checker.engine.results import Verdict
from checker.reports.calculation.badges import badge, bar, is_quiet
from checker.reports.calculation.check import anchor_of
from checker.reports.calculation.document import (
    Block,
    Inline,
    Link,
    Paragraph,
    ReportTable,
    TableColumn,
    TableRow,
    Text,
    joined,
    span,
)
from checker.reports.order import is_detailing
from checker.reports.wording import found_and_limit, limit_sign, load_of, plural, title_of

Numbered = Sequence[tuple[str, Verdict]]

_FIGURES = (
    TableColumn("Load", 2.4),
    TableColumn("Found", 1.25, True),
    TableColumn("Limit", 1.45, True),
    TableColumn("Utilisation", 1.5),
    TableColumn("Result", 1.25),
)


def is_sound_detail(verdict: Verdict) -> bool:
    """A detailing rule that needs no attention, and so takes one line."""
    return is_detailing(verdict) and is_quiet(verdict.status)


def _found_and_limit(verdict: Verdict) -> tuple[str, str]:
    found, limit = (
        f"{each}\xa0{verdict.unit or ''}".strip() if each else ""
        for each in found_and_limit(verdict)
    )
    return found, f"{limit_sign(verdict)}\xa0{limit}" if limit else ""


def _row(verdict: Verdict, *first: Text) -> TableRow:
    found, limit = _found_and_limit(verdict)
    figures: tuple[Text, ...] = [load_of(verdict)], [found], [limit], bar(verdict)
    return TableRow([*first, *figures, [badge(verdict.status)]], is_quiet(verdict.status))


def summary_table(numbered: Numbered, worked: Collection[str], details: str) -> list[Block]:
    """`details` is the anchor of the table of detailing, which this one does not repeat."""
    rows = [
        _row(each, [Link(n, anchor_of(n)) if n in worked else n], [title_of(each)])
        for n, each in numbered
        if not (details and is_sound_detail(each))
    ]
    columns = TableColumn("No.", 0.55), TableColumn("Check", 4.9), *_FIGURES
    blocks: list[Block] = [ReportTable(columns, rows)] if rows else []
    if others := len(numbered) - len(rows):
        words = f"The rest is detailing, which passes: {plural(others, 'rule')}, under "
        blocks.append(Paragraph([words, Link("Detailing", details), "."], "small"))
    return blocks


def _clause(verdict: Verdict) -> str:
    """Without the edition's year, which the sheet's heading gives."""
    clause = re.sub(r":\d{4},", ",", verdict.clause)
    practice = verdict.basis == "practice" and not clause.startswith("Practice")
    return clause + (" (practice)" if practice else "") + _doubt(verdict)


def _doubt(verdict: Verdict) -> str:
    return "\xa0†" if verdict.trace and verdict.evidence == "unconfirmed" else ""


def sheet_table(verdicts: Sequence[Verdict]) -> list[Block]:
    """Every check with its clause. The detailing that passes runs on as a paragraph."""
    rows = [
        _row(each, [title_of(each)], [span("aside", _clause(each))])
        for each in verdicts
        if not is_sound_detail(each)
    ]
    columns = TableColumn("Check", 3.9), TableColumn("Clause", 3), *_FIGURES
    blocks: list[Block] = [ReportTable(columns, rows)] if rows else []
    details: list[list[Inline]] = [
        [
            " ".join([title_of(each), *_found_and_limit(each)]).strip(),
            span("muted", f" ({_clause(each)})"),
        ]
        for each in verdicts
        if is_sound_detail(each)
    ]
    if details:
        lead = span("strong", "Detailing that passes. ")
        blocks.append(Paragraph([span("values", lead, *joined(details, ";  "), ".")], "small"))
    if any(map(_doubt, verdicts)):
        blocks.append(Paragraph(["† rests on a figure or method that is unconfirmed."], "small"))
    return blocks
