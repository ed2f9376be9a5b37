"""The verdict list for a terminal: what needs attention, then a table of the rest."""

from collections.abc import Iterator, Sequence
from itertools import groupby

import click

from checker.engine.results import Checked, Result, Verdict
from checker.reports.formats import Options
from checker.reports.terminal import coloured, printable, table, wrapped
from checker.reports.wording import (
    ATTENTION,
    found_and_limit,
    load_of,
    plural,
    source_of,
    status_word,
    subject_of,
    tally,
    utilisation_of,
)

# Past these, and without --all, a design is summarised.
MOST_ELEMENTS = 10
MOST_DETAILS = 30
MOST_SUMMARY_ROWS = 40


def render(result: Result, options: Options) -> str:
    blocks = [_detail(verdict) for verdict in result.findings]
    for checked in result.designs:
        blocks += _design(checked, options)
    return "\n\n".join([*blocks, summary_line(result)]) + "\n"


def summary_line(result: Result) -> str:
    return f"{coloured(result.status.upper(), result.status)}: {tally(result)}."


def _design(checked: Checked, options: Options) -> Iterator[str]:
    yield _heading(checked)
    brief = len(checked.design.entries) > MOST_ELEMENTS and not options.everything
    flagged = [verdict for verdict in checked.verdicts if verdict.status in ATTENTION]
    flagged.sort(key=lambda verdict: verdict.severity)
    shown = flagged[:MOST_DETAILS] if brief else flagged
    yield from map(_detail, shown)
    if hidden := len(flagged) - len(shown):
        yield f"... and {hidden:,} more that need attention. --all lists them."
    by_element = [
        (element, list(verdicts))
        for element, verdicts in groupby(checked.verdicts, lambda verdict: verdict.element)
    ]
    if brief:
        yield _summary([verdicts for element, verdicts in by_element if element])
        return
    left_out = ATTENTION if options.everything else (*ATTENTION, "not_applicable")
    for element, verdicts in by_element:
        if rest := [verdict for verdict in verdicts if verdict.status not in left_out]:
            yield _rest(str(element), rest)


def _heading(checked: Checked) -> str:
    design = checked.design
    lines = [click.style(wrapped(f"{design.file}: {checked.ruleset.manifest.title}"), bold=True)]
    if design.settings.project:
        lines.append(wrapped(f"Project: {design.settings.project}", "", "  "))
    if checked.parameters:
        overrides = ", ".join(f"{name} = {value}" for name, value in checked.parameters.items())
        lines.append(wrapped(f"Overridden by the design: {overrides}", "", "  "))
    lines += [wrapped(f"Note: {note}", "", "  ") for note in checked.notes]
    return "\n".join(lines)


def _detail(verdict: Verdict) -> str:
    word = verdict.status.upper()
    heading = ": ".join(filter(None, (subject_of(verdict), verdict.rule)))
    if verdict.utilisation is not None:
        heading += f", utilisation {utilisation_of(verdict)}"
    lines = [
        coloured(word, verdict.status) + wrapped(f"{word} {heading}", "", "  ")[len(word) :],
        f"  {printable(str(verdict.location))}",
        wrapped(verdict.message, "  "),
    ]
    if verdict.trace:
        if verdict.load:
            lines.append(wrapped(f"load: {load_of(verdict)}", "  ", "    "))
        source = source_of(verdict.clause, verdict.basis, verdict.evidence)
        lines.append(wrapped(f"source: {source}", "  ", "    "))
    if verdict.help:
        lines.append(wrapped(f"help: {verdict.help}", "  ", "    "))
    return "\n".join(lines)


def _rest(element: str, verdicts: Sequence[Verdict]) -> str:
    rows = [("", "rule", "part", "found", "limit", "", "util.", "")]
    for verdict in verdicts:
        word = "n/a" if verdict.status == "not_applicable" else verdict.status
        marks = "*" * bool(verdict.stated) + "?" * (verdict.evidence == "unconfirmed")
        figures = (*found_and_limit(verdict), verdict.unit or "", utilisation_of(verdict))
        rows.append((word, verdict.rule, verdict.part or "", *figures, marks * (word != "n/a")))
    heading, *lines = table(rows, right=(3, 4, 6), indent="  ")
    lines = [
        line.replace("pass", coloured("pass", "pass"), 1) if line.startswith("  pass") else line
        for line in lines
    ]
    stated = dict.fromkeys(value for verdict in verdicts for value in verdict.stated)
    if stated:
        lines.append(wrapped(f"* stated by the design: {', '.join(stated)}", "  ", "    "))
    if any("?" in row[-1] for row in rows):
        lines.append("  ? rests on a figure or method that is unconfirmed")
    return "\n".join([click.style(wrapped(element), bold=True), heading, *lines])


def _summary(elements: list[list[Verdict]]) -> str:
    worst = [min(verdicts, key=lambda verdict: verdict.severity) for verdicts in elements]
    worst.sort(key=lambda verdict: verdict.severity)
    rows = [("", "element", "governing rule", "load", "util.")]
    rows += [
        (status_word(v.status), _cut(v.element, 14), v.rule, _cut(v.load, 16), utilisation_of(v))
        for v in worst[:MOST_SUMMARY_ROWS]
    ]
    lines = table(rows, right=(4,))
    if rest := worst[MOST_SUMMARY_ROWS:]:
        counts = [
            f"{len(list(same)):,} {status}" for status, same in groupby(v.status for v in rest)
        ]
        lines.append(wrapped(f"... and {plural(len(rest), 'more element')}: {', '.join(counts)}."))
    stated = dict.fromkeys(value for verdicts in elements for v in verdicts for value in v.stated)
    if stated:
        lines.append(wrapped(f"Stated by the design: {', '.join(stated)}", "", "  "))
    return "\n".join(lines)


def _cut(text: str | None, width: int) -> str:
    return text or "" if len(text or "") <= width else f"{str(text)[: width - 2]}.."
