"""The difference between two results, for a terminal."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby

import click

from checker.analysis.diff.changes import (
    ELEMENT_AT_FAULT,
    ELEMENT_GONE,
    ELEMENT_NEW,
    LEFT_OUT,
    Diff,
    VerdictChange,
)
from checker.analysis.diff.saved import SavedVerdict
from checker.analysis.diff.settings import SettingChange
from checker.engine.results import print_utilisation
from checker.printable import printable
from checker.problems import first_few
from checker.reports.terminal import coloured, cut, table, wrapped
from checker.reports.wording import plural, status_word
from checker.units import format_apart

# Of each kind, without --all.
MOST_LISTED = 20
_HEADINGS = {
    "broken": ("Broken", "fail"),
    "worse": ("Failing by more", "fail"),
    "vanished": ("No longer checked", "unchecked"),
    "waived": ("Newly waived", "waived"),
    "mended": ("Mended", "pass"),
    "changed": ("Changed", ""),
    "added": ("Newly checked", ""),
}
_COLOURS = {"broken": "fail", "vanished": "unchecked", "clear": "pass"}
_IN_FULL = ("broken", "worse", "waived")


def diff_text(diff: Diff, everything: bool) -> str:
    most = None if everything else MOST_LISTED
    old, new = diff.old.status.upper(), diff.new.status.upper()
    title = wrapped(f"{diff.old_file} ({old}) -> {diff.new_file} ({new})", "", "  ")
    blocks = ["\n".join([click.style(title, bold=True), *_settings(diff.settings)])]
    blocks += _elements(diff, most)
    listed = [change for change in diff.changes if everything or not _goes_with_element(change)]
    for kind, changes in groupby(listed, lambda change: change.kind):
        blocks.append(_section(kind, list(changes), most))
    policy = (wrapped(line, "", "  ") for line in diff.new.policy.statements)
    return "\n\n".join([*blocks, "\n".join([*policy, _outcome(diff)])])


def _outcome(diff: Diff) -> str:
    counts = ", ".join(f"{count:,} {kind}" for kind, count in diff.counts.items() if count)
    word = diff.status.upper()
    still = f" The new result is {diff.new.status.upper()}." if diff.new.status != "pass" else ""
    line = wrapped(f"{word}: {counts or 'no verdicts'}.{still}", "", "  ")
    return coloured(word, _COLOURS[diff.status]) + line[len(word) :]


def _settings(changes: Sequence[SettingChange]) -> Iterator[str]:
    files: dict[str, list[str | None]] = {}
    for change in changes:
        words = f"{change.setting} was {_value(change.old)}, and is now {_value(change.new)}"
        files.setdefault(words, []).append(change.file)
    for words, (first, *others) in files.items():
        where = (f" in {first}" if first else "") + (f" and {len(others):,} more" if others else "")
        yield wrapped(f"Setting{where}: {words}.", "", "  ")


def _value(value: object) -> str:
    if isinstance(value, bool):
        return "on" if value else "off"
    if isinstance(value, list):
        value = ", ".join(value)
    return "not set" if value in (None, "") else str(value)


def _elements(diff: Diff, most: int | None) -> Iterator[str]:
    for kind, heading in (("vanished", "Elements gone"), ("added", "Elements added")):
        if own := [each for each in diff.elements if each.kind == kind]:
            own.sort(key=lambda each: each.status == "pass")
            names = [f"{each.element} ({status_word(each.status)})" for each in own]
            yield wrapped(f"{heading}: {first_few(names, most)}.", "", "  ")


def _goes_with_element(change: VerdictChange) -> bool:
    """The passes of an element that came or went add nothing to its mention."""
    whole = change.reason in (ELEMENT_GONE, ELEMENT_NEW, ELEMENT_AT_FAULT)
    return whole and change.verdict.status == "pass"


def _section(kind: str, changes: list[VerdictChange], most: int | None) -> str:
    title, colour = _HEADINGS[kind]
    shown, rest = changes[:most], changes[len(changes[:most]) :]
    lines = [coloured(f"{title} ({len(changes):,})", colour)]
    if kind in _IN_FULL:
        lines += map(_in_full, shown)
    else:
        rows = [("element", "rule", "was", "now")]
        rows += [(cut(_subject(each), 22), each.verdict.rule, *_states(each)) for each in shown]
        lines += table(rows, indent="  ")
    if rest:
        rules = Counter(change.verdict.rule for change in rest)
        # Of the graver kinds, no rule goes unnamed.
        named = rules.most_common(None if kind in (*_IN_FULL, "vanished") else 0)
        which = f": {', '.join(f'{rule} ({count:,})' for rule, count in named)}" if named else ""
        more = f"... and {plural(len(rest), 'more verdict')}{which}. --all lists them."
        lines.append(wrapped(more, "  ", "    "))
    return "\n".join(lines)


def _subject(change: VerdictChange) -> str:
    verdict = change.verdict
    return ", ".join(filter(None, (verdict.element, verdict.part))) or str(verdict.place)


def _in_full(change: VerdictChange) -> str:
    verdict = change.verdict
    was, now = _states(change)
    lines = [
        wrapped(f"{_subject(change)}: {verdict.rule}: {was} -> {now}", "  ", "    "),
        f"    {printable(str(verdict.place))}",
        wrapped(verdict.message, "    "),
    ]
    if verdict.waiver:
        lines.append(wrapped(f"Waived: {verdict.waiver.reason}", "    "))
    return "\n".join(filter(str.strip, lines))


def _states(change: VerdictChange) -> tuple[str, str]:
    old, new = change.old, change.new
    figures = _figure(old), _figure(new)
    if old and new and old.utilisation and new.utilisation and figures[0] == figures[1]:
        if change.kind == "worse":
            figures = format_apart(old.utilisation, new.utilisation)
        elif change.kind == "changed" and (old.load, old.support) != (new.load, new.support):
            figures = figures[0], "by another load"
    gone = "left out" if change.reason == LEFT_OUT else "gone"
    return (
        f"{_word(old)} {figures[0]}".rstrip() if old else "absent",
        f"{_word(new)} {figures[1]}".rstrip() if new else gone,
    )


def _word(verdict: SavedVerdict) -> str:
    return "n/a" if verdict.status == "not_applicable" else verdict.status


def _figure(verdict: SavedVerdict | None) -> str:
    if verdict is None:
        return ""
    return print_utilisation(verdict.utilisation, verdict.status, verdict.margin)
