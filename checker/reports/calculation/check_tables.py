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
from checker.reports.order import is_detailing, link_of
from checker.reports.wording import found_and_limit, limit_sign, load_of, lowered, plural, title_of

Numbered = Sequence[tuple[str, Verdict]]

_SUMMARY_COLUMNS = (
    TableColumn("No.", 0.55),
    TableColumn("Check", 4.9),
    TableColumn("Load", 2.5),
    TableColumn("Found", 1.4, True),
    TableColumn("Limit", 1.5, True),
    TableColumn("Utilisation", 1.65),
    TableColumn("Result", 1.3),
)
_SHEET_COLUMNS = (
    TableColumn("Check", 4.7),
    TableColumn("Clause", 3.6),
    TableColumn("Load", 2.1),
    TableColumn("Found", 1.25, True),
    TableColumn("Limit", 1.35, True),
    TableColumn("Ratio", 0.65, True),
    TableColumn("Result", 1.15),
)


def is_sound_detail(verdict: Verdict) -> bool:
    """A detailing rule that needs no attention, and so takes one line."""
    return is_detailing(verdict) and is_quiet(verdict.status)


def titles_of(verdicts: Sequence[Verdict]) -> list[Text]:
    """Where the checks span three links of the force's path or more, each link's first names it."""
    links = list(map(link_of, verdicts))
    several = len(set(filter(None, links))) > 2
    return [
        _titled(title_of(verdict), link if several and link != before else "")
        for verdict, link, before in zip(verdicts, links, ["", *links], strict=False)
    ]


def _titled(title: str, link: str) -> Text:
    if title == link:
        return [span("strong", title)]
    return [span("strong", f"{link}: "), lowered(title)] if link else [title]


def _found_and_limit(verdict: Verdict) -> tuple[str, str]:
    found, limit = (
        f"{each}\xa0{verdict.unit or ''}".strip() if each else ""
        for each in found_and_limit(verdict)
    )
    return found, f"{limit_sign(verdict)}\xa0{limit}" if limit else ""


def _row(verdict: Verdict, names: Sequence[Text], ratio: Text, result: Inline) -> TableRow:
    found, limit = _found_and_limit(verdict)
    cells = *names, [load_of(verdict)], [found], [limit], ratio, [result]
    return TableRow(cells, is_quiet(verdict.status))


def summary_table(numbered: Numbered, worked: Collection[str], details: str) -> list[Block]:
    """`details` is the anchor of the table of detailing, which this one does not repeat."""
    shown = {number: each for number, each in numbered if not (details and is_sound_detail(each))}
    rows = []
    for (number, each), title in zip(shown.items(), titles_of(list(shown.values())), strict=True):
        link = Link(number, anchor_of(number)) if number in worked else number
        rows.append(_row(each, [[link], title], bar(each), badge(each.status)))
    blocks: list[Block] = [ReportTable(_SUMMARY_COLUMNS, rows)] if rows else []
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
    """Every check with its clause. The detailing that passes runs on, each rule at its worst."""
    rows, details = [], dict[str, Verdict]()
    for each in filter(is_sound_detail, verdicts):
        details[each.rule] = min(details.get(each.rule, each), each, key=lambda v: v.severity)
    shown = [each for each in verdicts if not is_sound_detail(each)]
    for each, title in zip(shown, titles_of(shown), strict=True):
        names: list[Text] = [title, [span("muted", _clause(each))]]
        result = "pass" if each.status == "pass" else badge(each.status)
        rows.append(_row(each, names, [each.printed_utilisation], result))
    blocks: list[Block] = [ReportTable(_SHEET_COLUMNS, rows, "list tight")] if rows else []
    words: list[Inline] = []
    if details:
        texts: list[Text] = [
            [f"{each.title} {each.printed_utilisation} ", span("muted", f"({_clause(each)})")]
            for each in details.values()
        ]
        lead = span("strong", "Detailing that passes, with its ratio. ")
        words.append(span("values", lead, *joined(texts, ";  "), ".  "))
    if any(map(_doubt, verdicts)):
        words.append("† rests on a figure or method that is unconfirmed.")
    return [*blocks, Paragraph(words, "small")] if words else blocks
