"""The verdict list for a terminal: what needs attention, then a table of the rest."""

from collections.abc import Iterator, Sequence

import click

from checker.engine.results import Checked, Result, Verdict
from checker.reports.formats import Options
from checker.reports.missing_keys import for_readers
from checker.reports.order import in_force_order
from checker.reports.terminal import coloured, table, with_status, wrapped
from checker.reports.text_details import FLAGGED, details, heading
from checker.reports.wording import (
    CHECK_STOPS,
    found_and_limit,
    not_covered_of,
    tally,
    utilisation_of,
)

# Past these, and without --all, a run is summarised.
MOST_ELEMENTS = 10
MOST_DETAILS = 30
MOST_SUMMARY_ROWS = 40


def render(result: Result, options: Options) -> str:
    elements = sum(len(checked.design.entries) for checked in result.designs)
    if elements > MOST_ELEMENTS and not options.everything:
        from checker.reports.text_summary import summary

        blocks = list(summary(result, MOST_SUMMARY_ROWS))
    else:
        blocks = list(details([each for each in result.findings if each.status == "error"]))
        for checked in for_readers(result).designs:
            blocks += _design(checked, options)
        blocks += details([each for each in result.findings if each.status != "error"])
    return "\n\n".join([*blocks, conclusion(result)]) + "\n"


def conclusion(result: Result) -> str:
    """The outcome, under what one who reads nothing else must know: its limits and the policy."""
    policy = (wrapped(line, "", "  ") for line in result.policy)
    return "\n".join([*check_stops(result.designs), *policy, summary_line(result)])


def check_stops(designs: Sequence[Checked]) -> list[str]:
    items = [wrapped(line, "  - ", "    ") for line in not_covered_of(designs)]
    return [f"{CHECK_STOPS}:", *items] if items else []


def summary_line(result: Result) -> str:
    return f"{coloured(result.status.upper(), result.status)}: {tally(result)}."


def _design(checked: Checked, options: Options) -> Iterator[str]:
    yield heading(checked)
    yield from details([each for each in checked.verdicts if each.status in FLAGGED])
    listed = ("pass", "not_applicable") if options.everything else ("pass",)
    by_element: dict[str | None, list[Verdict]] = {}
    for verdict in checked.verdicts:
        if verdict.status in listed:
            by_element.setdefault(verdict.element, []).append(verdict)
    for element, verdicts in by_element.items():
        yield _rest(str(element), in_force_order(verdicts))


def _rest(element: str, verdicts: Sequence[Verdict]) -> str:
    rows = [("", "rule", "part", "found", "limit", "", "util.", "")]
    for verdict in verdicts:
        word = "n/a" if verdict.status == "not_applicable" else verdict.status
        marks = ("*" if verdict.stated else "") + ("?" if verdict.evidence == "unconfirmed" else "")
        figures = (*found_and_limit(verdict), verdict.unit or "", utilisation_of(verdict))
        rows.append((word, verdict.rule, verdict.part or "", *figures, marks * (word != "n/a")))
    lines = list(map(with_status, table(rows, right=(3, 4, 6), indent="  ")))
    if any("*" in row[-1] for row in rows):
        lines.append("  * rests on a value that the design states")
    if any("?" in row[-1] for row in rows):
        lines.append("  ? rests on a figure or method that is unconfirmed")
    return "\n".join([click.style(wrapped(element), bold=True), *lines])
