"""The report of a comparison: the editions side by side, and why a verdict changes."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from checker.analysis.compare.editions import ComparedRule, Comparison
from checker.engine.results import Result, Verdict
from checker.reports.calculation.badges import badge, is_quiet, verdict_list
from checker.reports.calculation.closing import closing
from checker.reports.calculation.compose import MOST_WORKED, framed
from checker.reports.calculation.cover import (
    check_stops,
    opening,
    report_title,
    signatures,
)
from checker.reports.calculation.document import (
    Block,
    Bullets,
    Heading,
    Inline,
    Paragraph,
    Report,
    ReportSection,
    ReportTable,
    TableColumn,
    TableRow,
    span,
)
from checker.reports.formats import Options
from checker.reports.wording import source_of, tally, utilisation_of


def comparison_report(comparison: Comparison, options: Options) -> Report:
    editions = comparison.editions
    heading = report_title(editions, "comparison of editions")
    blocks = [
        *opening(heading, editions),
        _outcomes(comparison),
        *check_stops(editions),
        signatures(editions),
    ]
    blocks += [Bullets([[note] for note in comparison.notes])] if comparison.notes else []
    blocks += [verdict_list(comparison.findings)] if comparison.findings else []
    short = len(comparison.design.entries) > MOST_WORKED and not options.everything
    if short:
        blocks.append(Paragraph(["Rules that pass under every edition are left out."], "small"))
    for element, rows in groupby(comparison.rows, lambda row: row.element):
        shown = [row for row in rows if _applies(row) and not (short and _is_quiet(row))]
        if shown:
            own = list(_element(element or "The design", shown, comparison.codes))
            blocks.append(ReportSection(own, quiet=all(map(_is_quiet, shown))))
    last = closing(Result(editions), editions)
    return framed(heading, editions, blocks, [last])


def _applies(row: ComparedRule) -> bool:
    return any(verdict and verdict.status != "not_applicable" for verdict in row.verdicts)


def _is_quiet(row: ComparedRule) -> bool:
    return all(is_quiet(verdict.status) for verdict in row.verdicts if verdict)


def _outcomes(comparison: Comparison) -> ReportTable:
    rows = []
    for edition in comparison.editions:
        result, ruleset = Result((edition,)), edition.ruleset
        name = ruleset.id + (", the baseline" if ruleset.id == comparison.baseline else "")
        title: list[Inline] = [ruleset.manifest.title, span("note", name)]
        rows.append(TableRow([title, [tally(result)], [badge(result.status)]]))
    return ReportTable(
        [TableColumn("Edition", 5), TableColumn("Verdicts", 5), TableColumn("Result", 1.7)], rows
    )


def _cell(verdict: Verdict | None) -> list[Inline]:
    if verdict is None or verdict.status == "not_applicable":
        return [span("muted", "does not apply" if verdict else "no such rule")]
    return [badge(verdict.status), f" {utilisation_of(verdict)}"]


def _title(row: ComparedRule) -> str:
    return ", ".join(filter(None, (row.title, row.part)))


def _element(name: str, rows: list[ComparedRule], codes: Sequence[str]) -> Iterator[Block]:
    yield Heading(2, name)
    lines = [
        TableRow([[_title(row), span("note", row.rule)], *map(_cell, row.verdicts)], _is_quiet(row))
        for row in rows
    ]
    yield ReportTable([TableColumn("Rule", 3.6), *(TableColumn(code, 2) for code in codes)], lines)
    for row in rows:
        if row.matters:
            yield ReportSection(
                list(_why(row, dict(zip(codes, row.verdicts, strict=True)))), "check"
            )


def _why(row: ComparedRule, under: dict[str, Verdict | None]) -> Iterator[Block]:
    def edition_line(code: str) -> Paragraph:
        verdict = under[code]
        words: list[Inline] = [span("strong", f"{code}  "), *_cell(verdict)]
        if verdict and verdict.status != "not_applicable":
            source = source_of(verdict.clause, verdict.basis, verdict.evidence)
            words += [span("line", verdict.message), span("note", source)]
        return Paragraph(words)

    yield Heading(4, f"Why it changes: {_title(row)}")
    yield edition_line(row.differences[0].against)
    for difference in row.differences:
        yield from map(edition_line, difference.codes)
        yield Bullets([[reason.text] for reason in difference.reasons])
