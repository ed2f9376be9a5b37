"""An element's pages: its checks in brief, its drawings, its inputs, and the working."""

from collections.abc import Iterator, Sequence

from checker.elements.registry import ELEMENT_TYPES
from checker.engine.results import Checked, Verdict
from checker.model.design import Entry
from checker.reports.calculation.badges import badge, bar, is_quiet
from checker.reports.calculation.check import calculation
from checker.reports.calculation.document import (
    Block,
    Heading,
    Link,
    Paragraph,
    ReportSection,
    ReportTable,
    TableColumn,
    TableRow,
    Text,
    span,
)
from checker.reports.calculation.figures import diagrams, views
from checker.reports.calculation.inputs import input_table, load_table
from checker.reports.element_summary import ElementSummary
from checker.reports.missing_keys import MISSING_KEYS, lacks_only_keys, missing_keys
from checker.reports.wording import found_and_limit, load_of
from checker.reports.working.checks import work_out

Numbered = Sequence[tuple[str, Verdict]]


def anchor_of(number: object) -> str:
    return f"s{number}".replace(".", "-")


def element_pages(
    number: int, checked: Checked, entry: Entry, summary: ElementSummary, short: bool
) -> ReportSection:
    """With `short`, a rule that passes is listed but not worked out."""
    element = entry.element
    verdicts = [verdict for verdict in checked.verdicts if verdict.element == element.id]
    applying = [verdict for verdict in verdicts if verdict.status != "not_applicable"]
    numbered = [(f"{number}.{index}", each) for index, each in enumerate(applying, 1)]
    worked = [(n, each) for n, each in numbered if not (short and is_quiet(each.status))]
    lacking = missing_keys(checked.design, verdicts)
    if lacking and lacking.rule == MISSING_KEYS:
        worked = [(n, each) for n, each in worked if not lacks_only_keys(each)]
    kind = ELEMENT_TYPES[element.type].title
    standards = "; ".join(s.manifest.title for s in checked.rulesets if s.serves(element))
    about = [f"{checked.design.locate(entry.path)}", standards]
    blocks: list[Block] = [
        Heading(2, f"{number}  {element.id}: {kind}", badge(summary.status)),
        Paragraph(["  ·  ".join(filter(None, (*about, element.remarks)))], "small"),
        *([_keys_to_add(lacking)] if lacking else []),
        *views(entry, verdicts),
        Heading(3, "Checks"),
        _brief(numbered, {n for n, _ in worked}),
        *_not_applicable(verdicts),
        Heading(3, "Inputs"),
        input_table(checked.design, entry, verdicts),
    ]
    if loads := load_table(checked.design, entry, applying):
        blocks += [Heading(3, "Loads"), loads, *diagrams(entry, applying)]
    if worked:
        blocks += [Heading(3, "Working"), Paragraph([_UNITS], "small")]
    for (n, verdict), working in zip(worked, work_out(worked), strict=True):
        blocks.append(calculation(n, verdict, working, anchor_of(n)))
    return ReportSection(blocks, "page", anchor_of(number), not summary.needs_attention)


_UNITS = "Numbers are substituted in N and mm. Each value is worked out once, where first needed."


def _keys_to_add(verdict: Verdict) -> Paragraph:
    paste = (span("line", span("key", line)) for line in verdict.paste)
    return Paragraph([verdict.message, span("line", verdict.help), *paste], verdict.status)


def _brief(numbered: Numbered, worked: set[str]) -> ReportTable:
    rows = []
    for number, verdict in numbered:
        figures = [
            f"{each} {verdict.unit or ''}" if each else "" for each in found_and_limit(verdict)
        ]
        limit = f"{'≥' if verdict.minimum else '≤'} {figures[1]}" if figures[1] else ""
        title = ", ".join(filter(None, (verdict.title, verdict.part)))
        cells: tuple[Text, ...] = (
            [Link(number, anchor_of(number)) if number in worked else number],
            [title, *[span("note", load_of(verdict))] * bool(verdict.load)],
            [figures[0]],
            [limit],
            bar(verdict),
            [badge(verdict.status)],
        )
        rows.append(TableRow(cells, is_quiet(verdict.status)))
    values = TableColumn("Found", 1.6, True), TableColumn("Limit", 1.8, True)
    last = TableColumn("Utilisation", 2), TableColumn("Result", 1.7)
    return ReportTable(
        [TableColumn("No.", 0.7), TableColumn("Rule and load", 4), *values, *last], rows
    )


def _not_applicable(verdicts: Sequence[Verdict]) -> Iterator[Block]:
    applying = {(each.rule, each.part) for each in verdicts if each.status != "not_applicable"}
    idle = [each for each in verdicts if (each.rule, each.part) not in applying]
    if names := [each.rule + f" ({each.part})" * bool(each.part) for each in idle]:
        yield Paragraph([f"Rules that do not apply: {', '.join(names)}."], "small")
