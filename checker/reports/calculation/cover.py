"""The first page: what was checked, the outcome, each element's standing, and lines to sign on."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from checker.engine.results import Checked, Result
from checker.reports.calculation.badges import badge, bar
from checker.reports.calculation.document import (
    Block,
    Bullets,
    Heading,
    Inline,
    Link,
    Paragraph,
    ReportTable,
    TableColumn,
    TableRow,
    span,
)
from checker.reports.element_summary import ElementSummary
from checker.reports.wording import CHECK_STOPS, load_of, not_covered_of, plural, tally

_MOST_NAMED = 12
_OUTCOMES = {
    "pass": "Every rule that applies was checked, and none fails.",
    "fail": "The design does not pass.",
    "error": "Part of the input is at fault, so the check is not complete.",
    "unchecked": "Nothing fails, but the check is not complete.",
}


def _listed(names: Iterable[str | None]) -> str:
    distinct = list(dict.fromkeys(filter(None, names)))
    more = len(distinct) - _MOST_NAMED
    return "; ".join(distinct[:_MOST_NAMED]) + f"; and {more:,} more" * (more > 0)


def project_of(designs: Sequence[Checked]) -> str:
    return _listed(each.design.settings.project for each in designs)


def report_title(designs: Sequence[Checked], subject: str) -> str:
    """Such as `IS 800 calculation report`, from the standards that were used."""
    cited = (ruleset.inherited("standard") for checked in designs for ruleset in checked.rulesets)
    names = " and ".join(dict.fromkeys(each.partition(":")[0] for each in cited if each))
    return f"{names} {subject}" if names else subject.capitalize()


def facts(pairs: Iterable[tuple[str, str]]) -> ReportTable:
    rows = [TableRow([[span("muted", name)], [value]]) for name, value in pairs if value]
    return ReportTable([TableColumn("", 1), TableColumn("", 5)], rows, "facts")


def title_block(title: str, designs: Sequence[Checked]) -> Iterator[Block]:
    yield Heading(1, title)
    yield facts(
        [
            ("Project", project_of(designs)),
            ("Edition", _listed(each.title for each in designs)),
            ("Design", _listed(each.design.file for each in designs)),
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
        yield Bullets([[line] for line in lines])


def signatures() -> ReportTable:
    columns = [TableColumn(title, 2) for title in ("", "Name", "Signature")]
    rows = [
        TableRow([[span("strong", role)], [], [], []]) for role in ("Prepared by", "Checked by")
    ]
    return ReportTable([*columns, TableColumn("Date", 1.3)], rows, "signatures")


def element_table(
    summaries: Sequence[ElementSummary], anchors: Mapping[tuple[str, str], str], files: bool
) -> ReportTable:
    rows = []
    for each in summaries:
        verdict, anchor = each.verdict, anchors.get((each.file, each.element))
        name: list[Inline] = [Link(each.element, anchor) if anchor else each.element]
        name += [span("note", each.file)] * files
        rule: list[Inline] = []
        if verdict:
            rule = [", ".join(filter(None, (verdict.title, verdict.part)))]
            rule.append(span("note", verdict.rule))
        load = [load_of(verdict)] if verdict else []
        result: list[Inline] = [badge(each.status)]
        result += [span("note", plural(each.warnings, "warning"))] * bool(each.warnings)
        result += [span("note", f"{each.unchecked} unchecked")] * bool(each.unchecked)
        rows.append(TableRow([name, rule, load, bar(verdict), result], not each.needs_attention))
    titles = {"Element": 1.8, "Governing rule": 3.8, "Load": 2.4, "Utilisation": 2, "Result": 1.7}
    return ReportTable([TableColumn(*each) for each in titles.items()], rows)
