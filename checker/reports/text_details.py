"""The blocks of the text output: a design's heading, and a verdict that needs attention."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence

import click

from checker.engine.results import Checked, Verdict
from checker.printable import printable
from checker.reports.terminal import coloured, wrapped
from checker.reports.wording import (
    ATTENTION,
    assumptions_of,
    headline_of,
    particulars_of,
    subject_of,
    waiver_of,
)

FLAGGED = (*ATTENTION, "waived")


def heading(checked: Checked) -> str:
    design = checked.design
    title = wrapped(f"{design.file}: {checked.title}", "", "  ")
    project = [f"Project: {design.settings.project}"] if design.settings.project else []
    lines = (wrapped(line, "", "  ") for line in (*project, *assumptions_of(checked)))
    return "\n".join([click.style(title, bold=True), *lines])


def details(verdicts: Iterable[Verdict], most_named: int | None = None) -> Iterator[str]:
    """Worst first. Verdicts that differ only in where they are share a block."""
    return (detail(first, others, most_named) for first, *others in grouped(verdicts, alike))


def alike(verdict: Verdict) -> Hashable:
    """An input that is missing is missing under any load."""
    load = None if verdict.missing else (verdict.load, verdict.support)
    words = (verdict.message, verdict.help, verdict.clause, verdict.waiver, verdict.accepted)
    return verdict.rule, verdict.status, load, words, verdict.paste


def grouped(verdicts: Iterable[Verdict], key: Callable[[Verdict], Hashable]) -> list[list[Verdict]]:
    groups: dict[Hashable, list[Verdict]] = {}
    for verdict in sorted(verdicts, key=lambda verdict: verdict.severity):
        groups.setdefault(key(verdict), []).append(verdict)
    return list(groups.values())


def detail(verdict: Verdict, others: Sequence[Verdict] = (), most_named: int | None = None) -> str:
    word = verdict.status.upper()
    headline = wrapped(f"{word} {headline_of(verdict)}", "", "  ")
    lines = [
        coloured(word, verdict.status) + headline[len(word) :],
        f"  {printable(str(verdict.location))}",
        wrapped(verdict.message, "  "),
    ]
    if verdict.waiver:
        lines.append(wrapped(waiver_of(verdict), "  ", "    "))
    lines += [wrapped(f"{label}: {text}", "  ", "    ") for label, text in particulars_of(verdict)]
    # Not wrapped, so that they can be pasted.
    lines += [f"    {printable(line)}" for line in verdict.paste]
    if others:
        names = ", ".join(_mention(other, verdict) for other in others[:most_named])
        more = len(others) - len(others[:most_named])
        also = wrapped(f"also: {names}" + (f" and {more:,} more" if more else ""), "  ", "    ")
        lines.append(also.replace("\xa0", " "))
    return "\n".join(lines)


def _mention(other: Verdict, first: Verdict) -> str:
    """The element, with its utilisation if that differs, and its place."""
    place = other.location
    same_text = place.file == first.location.file and place.line and not place.sheet
    where = f"line {place.line}" if same_text and not place.cell else str(place)
    differs = other.utilisation is not None and other.utilisation != first.utilisation
    about = f"{other.printed_utilisation}, {where}" if differs else where
    mention = f"{subject_of(other).replace(', ', ' ')} ({about})" if other.element else about
    # A short mention is kept on one line.
    return mention.replace(" ", "\xa0") if len(mention) < 60 else mention
