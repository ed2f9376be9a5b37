"""A comparison for a terminal: a table for each element, then why its verdicts change."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby

import click

from checker.analysis.compare.editions import ComparedRule, Comparison
from checker.engine.results import Result, Verdict, overall_status
from checker.printable import printable
from checker.reports.analysis_text import problem_lines
from checker.reports.formats import Options
from checker.reports.terminal import WIDTH, coloured, table, wrapped
from checker.reports.text import MOST_DETAILS, MOST_ELEMENTS, MOST_SUMMARY_ROWS, check_stops
from checker.reports.wording import plural, subject_of, tally, utilisation_of

_WORDS = {"not_applicable": "n/a", "fail": "FAIL", "error": "ERROR", "warning": "warn"}
_KEY = "A figure is a utilisation. '-': the edition has no such rule. '?': unchecked."


def render_comparison(comparison: Comparison, options: Options) -> str:
    design = comparison.design
    heading = [
        click.style(wrapped(f"{design.file}: compared with {comparison.baseline}"), bold=True)
    ]
    heading += [wrapped(f"Note: {note}", "", "  ") for note in comparison.notes]
    blocks = ["\n".join(heading), *map(problem_lines, comparison.findings)]
    labels = _labels(comparison.codes)
    by_element = [
        (name, list(rows)) for name, rows in groupby(comparison.rows, lambda r: r.element)
    ]
    if len(design.entries) > MOST_ELEMENTS and not options.everything:
        blocks += _summary(by_element, labels, comparison)
    else:
        for element, rows in by_element:
            blocks.append(_table(element or "The design", rows, labels, options.everything))
            blocks += _explanations([row for row in rows if row.matters], comparison.codes)
    width = max(map(len, comparison.codes))
    totals = check_stops(comparison.editions)
    for edition in comparison.editions:
        result = Result((edition,))
        word = coloured(result.status.upper(), result.status)
        totals.append(f"{printable(edition.ruleset.id):<{width}}  {word}: {tally(result)}.")
    return "\n\n".join([*blocks, wrapped(_KEY), "\n".join(totals)]) + "\n"


def _labels(codes: Sequence[str]) -> list[str]:
    """Headings without the word that the codes start with, where most share it."""
    starts = Counter(code[: code.find("_") + 1] for code in codes)
    shared, count = starts.most_common(1)[0]
    return [code.removeprefix(shared) if count > 1 else code for code in codes]


def _cell(verdict: Verdict | None) -> str:
    if verdict is None:
        return "-"
    if verdict.status == "unchecked":
        return "?"
    figure = utilisation_of(verdict)
    if verdict.status == "pass":
        return figure or "pass"
    return f"{_WORDS.get(verdict.status, verdict.status)} {figure}".rstrip()


def _banded(rows: list[list[str]]) -> list[str]:
    """A table too wide for the screen is cut into bands, each with the first column."""
    count = len(rows[0]) - 1
    for size in range(count, 0, -1):
        bands = [
            table([[row[0], *row[at : at + size]] for row in rows], range(1, size + 1), "  ")
            for at in range(1, count + 1, size)
        ]
        if all(len(line) <= WIDTH for band in bands for line in band):
            break
    return [line for band in bands for line in ["", *band]][1:]


def _table(element: str, rows: list[ComparedRule], labels: list[str], everything: bool) -> str:
    lines = [["rule", *labels]]
    for part, same in groupby(rows, lambda row: row.part):
        shown = [
            row
            for row in same
            if everything or any(v and v.status != "not_applicable" for v in row.verdicts)
        ]
        if part and shown:
            lines.append([f"{part}:", *[""] * len(labels)])
        lines += [[(" " if part else "") + row.rule, *map(_cell, row.verdicts)] for row in shown]
    return "\n".join([click.style(wrapped(element), bold=True), *_banded(lines)])


def _explanations(rows: list[ComparedRule], codes: tuple[str, ...]) -> Iterator[str]:
    """Rules that are unchecked for the same reason are told together."""
    unchecked: dict[str, list[ComparedRule]] = {}
    for row in rows:
        reasons = [reason for each in row.differences for reason in each.reasons]
        verdicts = [verdict for verdict in row.verdicts if verdict]
        if all(verdict.trace is None for verdict in verdicts):
            yield "\n".join(wrapped(f"{v.code}: {v.rule}: {v.message}", "", "  ") for v in verdicts)
        elif all(verdict.status in ("pass", "unchecked", "not_applicable") for verdict in verdicts):
            for reason in dict.fromkeys(r.text for r in reasons if r.kind == "unchecked"):
                unchecked.setdefault(reason, []).append(row)
        else:
            yield _explanation(row, codes)
    for reason, same in unchecked.items():
        names = ", ".join(dict.fromkeys(row.rule for row in same))
        yield f"{wrapped(f'Unchecked: {names}', '', '    ')}\n{wrapped(reason, '  ')}"


def _explanation(row: ComparedRule, codes: tuple[str, ...]) -> str:
    under = dict(zip(codes, row.verdicts, strict=True))
    against = row.differences[0].against
    reference = under[against]
    assert reference is not None
    subject = ": ".join(filter(None, (subject_of(reference), row.rule)))
    lines = [click.style(wrapped(f"Why {subject}", "", "    "), bold=True)]
    lines.append(_edition_line(against, reference))
    for difference in row.differences:
        lines += [_edition_line(code, under[code]) for code in difference.codes]
        lines += [wrapped(reason.text, "    - ", "      ") for reason in difference.reasons]
    return "\n".join(lines)


def _edition_line(code: str, verdict: Verdict | None) -> str:
    if verdict is None or verdict.status in ("not_applicable", "unchecked"):
        return wrapped(
            f"{code}: {'unchecked' if _cell(verdict) == '?' else 'not applicable'}.", "  "
        )
    # The notes follow the figures in a message, and are given among the reasons.
    message = verdict.message.removesuffix(" ".join(verdict.notes))
    return wrapped(f"{code}: {verdict.status}. {message}", "  ", "    ")


def _summary(
    by_element: list[tuple[str | None, list[ComparedRule]]],
    labels: list[str],
    comparison: Comparison,
) -> Iterator[str]:
    elements = []
    for element, rows in by_element:
        columns = [
            list(filter(None, each)) for each in zip(*(r.verdicts for r in rows), strict=True)
        ]
        worst = [min(each, key=lambda verdict: verdict.severity, default=None) for each in columns]
        agree = len(set(map(overall_status, columns))) == 1
        elements.append((agree, [element or "(design)", *map(_cell, worst)]))
    elements.sort(key=lambda each: each[0])
    yield "\n".join(_banded([["element", *labels], *(r for _, r in elements[:MOST_SUMMARY_ROWS])]))
    if rest := elements[MOST_SUMMARY_ROWS:]:
        differing = sum(not agree for agree, _ in rest)
        yield f"... and {plural(len(rest), 'more element')}, of which {differing:,} differ."
    changed = [row for row in comparison.rows if row.matters]
    yield from _explanations(changed[:MOST_DETAILS], comparison.codes)
    if hidden := len(changed[MOST_DETAILS:]):
        yield f"... and {hidden:,} more verdicts that change. --all lists them."
