"""A large run in a few screens. Every rule that fails is shown, with a count of its failures."""

from collections import Counter
from collections.abc import Iterator
from pathlib import PurePath

import click

from checker.engine.results import Result, Verdict
from checker.reports.element_summary import ElementSummary, element_summaries
from checker.reports.missing_keys import for_readers
from checker.reports.terminal import WIDTH, cut, table, with_status, wrapped
from checker.reports.text_details import (
    FLAGGED,
    alike,
    detail,
    details,
    grouped,
    heading,
)
from checker.reports.wording import assumptions_of, plural, utilisation_of

MOST_HEADINGS = 5
MOST_ERRORS = 50
# Past this many blocks, each rule gets one, for its worst case.
MOST_BLOCKS = 12
MOST_NAMED = 8


def summary(result: Result, most_rows: int) -> Iterator[str]:
    yield from _headings(result)
    flagged = [verdict for verdict in for_readers(result).verdicts if verdict.status in FLAGGED]
    yield from _errors([each for each in flagged if each.status == "error"])
    found = [each for each in flagged if each.status not in ("error", "waived")]
    groups = grouped(found, alike)
    if len(groups) > MOST_BLOCKS:
        groups = grouped(found, _kind)
    yield from (detail(first, others, MOST_NAMED) for first, *others in groups)
    yield from details((each for each in flagged if each.status == "waived"), MOST_NAMED)
    yield _elements(element_summaries(result), len(result.designs) > 1, most_rows)
    if flagged:
        yield _rules(flagged)
    yield "This is a summary. Add --all, or -o results.xlsx, for every verdict."


def _kind(verdict: Verdict) -> tuple[str, str, object]:
    """Findings on the input share a few ids, and what is missing differs, so those stay apart."""
    apart = verdict.missing or (not verdict.trace and verdict.element is None and verdict.message)
    return verdict.rule, verdict.status, apart


def _headings(result: Result) -> Iterator[str]:
    if len(result.designs) <= MOST_HEADINGS:
        yield from map(heading, result.designs)
        return
    titles = Counter(checked.title for checked in result.designs)
    lines = [
        click.style(wrapped(f"{plural(count, 'design')}: {title}", "", "  "), bold=True)
        for title, count in titles.items()
    ]
    files: dict[str, list[str]] = {}
    for checked in result.designs:
        for text in assumptions_of(checked):
            files.setdefault(text, []).append(checked.design.file)
    for text, (first, *others) in files.items():
        where = first + (f" and {len(others):,} more" if others else "")
        lines.append(wrapped(f"{where}: {text}", "", "  "))
    yield "\n".join(lines)


def _errors(errors: list[Verdict]) -> Iterator[str]:
    groups = grouped(errors, alike)
    yield from (detail(first, others, MOST_NAMED) for first, *others in groups[:MOST_ERRORS])
    if rest := sum(map(len, groups[MOST_ERRORS:])):
        yield f"... and {plural(rest, 'more error')}."


def _elements(elements: list[ElementSummary], with_files: bool, most_rows: int) -> str:
    """With several designs, an element's file says more than its load."""
    shown = elements if len(elements) <= most_rows else elements[: most_rows // 2]
    rows = [["", "element", "governing rule", "util.", "file" if with_files else "load"]]
    for each in shown:
        verdict = each.verdict
        rule, figure = (verdict.rule, utilisation_of(verdict)) if verdict else ("", "")
        last = PurePath(each.file).name if with_files else (verdict and verdict.load) or ""
        rows.append([each.status, cut(each.element, 16), rule, figure, last])
    room = WIDTH - sum(max(len(row[column]) for row in rows) + 2 for column in range(4))
    for row in rows:
        row[-1] = cut(row[-1], max(room, 8))
    lines = list(map(with_status, table(rows, right=(3,))))
    counts = Counter(each.status for each in elements)
    listed = ", ".join(f"{count:,} {status}" for status, count in counts.items())
    lead = f"The worst {len(shown)} of " if len(shown) < len(elements) else ""
    title = wrapped(f"{lead}{plural(len(elements), 'element')} ({listed})", "", "  ")
    return "\n".join([click.style(title, bold=True), *lines])


def _rules(flagged: list[Verdict]) -> str:
    rows = [("", "rule", "verdicts", "worst", "at")]
    for group in grouped(flagged, lambda verdict: (verdict.rule, verdict.status)):
        worst = group[0]
        count, figure = f"{len(group):,}", utilisation_of(worst)
        rows.append((worst.status, worst.rule, count, figure, cut(worst.element, 16)))
    lines = map(with_status, table(rows, right=(2, 3)))
    return "\n".join([click.style("By rule", bold=True), *lines])
