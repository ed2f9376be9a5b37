"""The first page: what was checked, the outcome, each element's standing, and lines to sign on."""

from base64 import b64encode
from collections.abc import Iterable, Iterator, Mapping, Sequence

from checker.elements.registry import ELEMENT_TYPES
from checker.engine.results import Checked, Result
from checker.model.element import supports_of
from checker.model.title_block import Logo
from checker.readers.linking.name_matching import names_as_ranges
from checker.reports.calculation.badges import badge, bar
from checker.reports.calculation.document import (
    Block,
    Bullets,
    Heading,
    Inline,
    Link,
    PageHeader,
    PageNumber,
    Paragraph,
    ReportTable,
    TableColumn,
    TableRow,
    span,
)
from checker.reports.element_summary import ElementSummary
from checker.reports.title_fields import listed, title_fields
from checker.reports.wording import CHECK_STOPS, load_of, not_covered_of, plural, tally, title_of

_OUTCOMES = {
    "pass": "Every rule that applies was checked, and none fails.",
    "fail": "The design does not pass.",
    "error": "Part of the input is at fault, so the check is not complete.",
    "unchecked": "Nothing fails, but the check is not complete.",
}


def report_title(designs: Sequence[Checked], subject: str) -> str:
    """Such as `IS 800 calculation report`, from the standards that were used."""
    cited = (ruleset.inherited("standard") for checked in designs for ruleset in checked.rulesets)
    names = " and ".join(dict.fromkeys(each.partition(":")[0] for each in cited if each))
    return f"{names} {subject}" if names else subject.capitalize()


def facts(pairs: Iterable[tuple[str, str]]) -> ReportTable:
    rows = [TableRow([[span("strong", name)], [value]]) for name, value in pairs if value]
    return ReportTable([TableColumn("", 1), TableColumn("", 8)], rows, "facts")


def page_header(designs: Sequence[Checked]) -> PageHeader:
    """A field that nothing states is left blank, to be filled in by hand."""
    fields = title_fields(designs)
    rows = ("Project", "Job", "Client"), ("Prepared by", "Checked by", "Revision", "Date")
    logo = next(filter(None, (each.design.logo for each in designs)), None)
    return PageHeader([[(name, fields[name]) for name in row] for row in rows], _svg_of(logo))


def _svg_of(logo: Logo | None) -> str:
    if logo is None:
        return ""
    source = f"data:{logo.media_type};base64,{b64encode(logo.content).decode()}"
    return (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 120 40" role="img">'
        f'<title>Logo</title><image width="120" height="40" href="{source}"/></svg>'
    )


def opening(title: str, designs: Sequence[Checked]) -> Iterator[Block]:
    yield Heading(1, title)
    yield facts(
        [
            ("Standards", listed(each.title for each in designs)),
            ("Design", listed(each.design.file for each in designs)),
        ]
    )


def outcome(result: Result) -> Iterator[Block]:
    words = span("strong", f" {_OUTCOMES[result.status]}")
    counts = span("line", f"{tally(result).capitalize()}.")
    policy = (span("line", line) for line in result.policy)
    yield Paragraph([badge(result.status), words, counts, *policy], result.status)


def check_stops(designs: Sequence[Checked]) -> Iterator[Block]:
    if lines := not_covered_of(designs):
        yield Heading(3, CHECK_STOPS)
        yield Bullets([[line] for line in lines], "columns" if lines[3:] else "")


def signatures(designs: Sequence[Checked]) -> ReportTable:
    columns = [TableColumn("", 1), TableColumn("Name", 3), TableColumn("Signature", 3)]
    rows = [
        TableRow([[span("strong", role)], [title_fields(designs)[role]], [], []])
        for role in ("Prepared by", "Checked by")
    ]
    return ReportTable([*columns, TableColumn("Date", 1.6)], rows, "signatures")


def schedule_of_marks(
    summaries: Sequence[ElementSummary],
    designs: Sequence[Checked],
    anchors: Mapping[tuple[str, str], str],
) -> ReportTable:
    """Worst first, each with its governing check."""
    elements = {(each.design.file, e.id): e for each in designs for e in each.design.elements}
    rows = []
    for each in summaries:
        verdict, key = each.verdict, (each.file, each.element)
        name: list[Inline] = [Link(each.element, anchors[key]) if key in anchors else each.element]
        name += [span("note", each.file)] if designs[1:] else []
        kind: list[Inline] = []
        if element := elements.get(key):
            kind = [ELEMENT_TYPES[element.type].title]
            supports = names_as_ranges(supports_of(element))
            kind += [span("aside", f" at {supports}")] if supports else []
        rule, load = ([title_of(verdict)], [load_of(verdict)]) if verdict else ([], [])
        result: list[Inline] = [badge(each.status)]
        others = [plural(each.warnings, "warning")] if each.warnings else []
        if each.unchecked and each.status != "unchecked":
            others.append(f"{each.unchecked}\xa0unchecked")
        result += [span("aside", f" {', '.join(others)}")] if others else []
        page = [PageNumber(anchors[key])] if key in anchors else []
        cells = name, kind, rule, load, bar(verdict), result, page
        rows.append(TableRow(cells, not each.needs_attention))
    titles = {"Mark": 1.2, "Type": 2.1, "Governing check": 3.5, "Load": 2.3, "Utilisation": 1.6}
    columns = [TableColumn(*each) for each in titles.items()]
    return ReportTable([*columns, TableColumn("Result", 2.3), TableColumn("", 0.75, True)], rows)
