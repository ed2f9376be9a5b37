"""A summary in GitHub's and GitLab's Markdown, for a pull request or a job's page."""

import re
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from checker.engine.results import Result, Verdict
from checker.printable import printable
from checker.reports.annotations import blockers, remarks
from checker.reports.element_summary import element_summaries
from checker.reports.formats import Options
from checker.reports.missing_keys import for_readers
from checker.reports.terminal import cut
from checker.reports.wording import (
    CHECK_STOPS,
    RESPONSIBILITY,
    assumptions_of,
    load_of,
    not_covered_of,
    plural,
    source_of,
    status_word,
    subject_of,
    tally,
    utilisation_of,
    waiver_of,
)

# GitHub refuses a step summary of more bytes than this.
LARGEST_SUMMARY = 1 << 20
_MARKUP = re.compile(r"[\\`*\[\]|~$]|(?<![^\W_])_|_(?![^\W_])|^[-+#/=]|^\d+\b(?=[.)] )")
# Mentions, references, bare links and emoji are found after escapes are read. A joiner parts them.
_LIVE = re.compile(r"@(?=\S)|(?:[#!%]|&amp;|GH-)(?=\w)|:(?=//|[\w+-]+:)|www(?=\.)", re.IGNORECASE)


class ListSizes(NamedTuple):
    """The bytes at which the summary's lists stop, and where a reader finds the rest."""

    attention: int
    other: int
    rest: str


# GitHub refuses a comment of over 65,536 characters.
_FOR_A_COMMENT = ListSizes(12_000, 12_000, "which `--all` lists")
# With its seven other lists full as well, the summary stays within LARGEST_SUMMARY.
_FOR_A_STEP = ListSizes(500_000, 70_000, "left out for GitHub's limit of 1 MiB")
_WHOLE = ListSizes(sys.maxsize, sys.maxsize, "")


def render(result: Result, options: Options) -> str:
    text = _summary(result, _WHOLE if options.everything else _FOR_A_COMMENT)
    return text if len(text.encode()) <= LARGEST_SUMMARY else _summary(result, _FOR_A_STEP)


def _summary(result: Result, sizes: ListSizes) -> str:
    blocks = [f"## IS 800 check: {result.status.upper()}", f"{_sentence(tally(result))}."]
    if result.policy:
        blocks += _list(result.policy, sizes)
    if lines := not_covered_of(result.designs):
        blocks += [f"**{CHECK_STOPS}**", *_list(lines, sizes)]
    noted = remarks(result)
    attention = [
        *blockers(for_readers(result)),
        *(each for each in noted if each.status != "waived"),
    ]
    if attention:
        blocks += ["### Needs attention", *_verdicts(attention, sizes.attention, sizes)]
    if waived := [each for each in noted if each.status == "waived"]:
        blocks += ["### Waived", *_verdicts(waived, sizes.other, sizes)]
    if result.designs:
        blocks += ["### Designs", *_designs(result, sizes)]
        blocks += _folded("Each element, worst first", _elements(result, sizes))
    return "\n\n".join([*blocks, RESPONSIBILITY]) + "\n"


def escaped(text: str) -> str:
    """Shows as typed: it starts no markup, link or mention, and ends no cell."""
    text = printable(text).strip().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    text = _MARKUP.sub(
        lambda found: f"{found[0]}\\" if found[0].isdigit() else f"\\{found[0]}", text
    )
    return _LIVE.sub(r"\g<0>&#8288;", text)


def _sentence(text: str) -> str:
    return text[:1].upper() + text[1:]


def _bullets(lines: Iterable[str]) -> str:
    return "\n".join(f"- {escaped(line)}" for line in lines)


def _folded(summary: str, blocks: Iterable[str]) -> list[str]:
    return [f"<details><summary>{summary}</summary>", *blocks, "</details>"]


def _row(*cells: str) -> str:
    return f"| {' | '.join(cells)} |"


def _fitting(lines: Iterable[str], most_bytes: int) -> list[str]:
    kept, size = [], 0
    for line in lines:
        size += len(line.encode()) + 1
        if size > most_bytes:
            break
        kept.append(line)
    return kept


def _list(lines: Sequence[str], sizes: ListSizes) -> Iterator[str]:
    kept = _fitting((_bullets([line]) for line in lines), sizes.other)
    yield "\n".join(kept)
    if rest := len(lines) - len(kept):
        yield f"And {rest:,} more, {sizes.rest}."


def _verdicts(verdicts: Sequence[Verdict], most_bytes: int, sizes: ListSizes) -> Iterator[str]:
    rows = _fitting(map(_verdict, verdicts), most_bytes)
    heading = _row("Status", "Element", "Rule", "Util.", "Finding", "Where")
    yield "\n".join([heading, "|---|---|---|--:|---|---|", *rows])
    if rest := Counter((each.status, each.rule) for each in verdicts[len(rows) :]):
        yield f"And {rest.total():,} more, {sizes.rest}:"
        counts = [f"{rule}: {count:,} {status}" for (status, rule), count in rest.items()]
        yield from _list(counts, sizes)


def _verdict(verdict: Verdict) -> str:
    lines = [verdict.message, waiver_of(verdict) or verdict.help, *verdict.paste]
    if verdict.trace:
        source = source_of(verdict.clause, verdict.basis, verdict.evidence)
        lines.append(f"Load: {load_of(verdict)}. {source}" if verdict.load else source)
    return _row(
        f"**{verdict.status}**",
        escaped(subject_of(verdict)),
        escaped(verdict.rule),
        utilisation_of(verdict),
        "<br>".join(escaped(line) for line in lines if line),
        escaped(str(verdict.location)),
    )


def _designs(result: Result, sizes: ListSizes) -> Iterator[str]:
    lines = (
        "\n".join(
            [
                _bullets([f"{checked.design.file}: {checked.title}"]),
                *(f"  - {escaped(text)}" for text in assumptions_of(checked)),
            ]
        )
        for checked in result.designs
    )
    kept = _fitting(lines, sizes.other)
    yield "\n".join(kept)
    if rest := len(result.designs) - len(kept):
        yield f"And {plural(rest, 'more design')}, {sizes.rest}."


def _elements(result: Result, sizes: ListSizes) -> Iterator[str]:
    elements = element_summaries(result)
    lines = (
        _row(
            status_word(each.status),
            escaped(cut(each.element, 60)),
            escaped(each.verdict.rule) if each.verdict else "",
            utilisation_of(each.verdict) if each.verdict else "",
            escaped(each.file),
        )
        for each in elements
    )
    rows = _fitting(lines, sizes.other)
    heading = _row("Status", "Element", "Governing rule", "Util.", "File")
    yield "\n".join([heading, "|---|---|---|--:|---|", *rows])
    if rest := Counter(each.status for each in elements[len(rows) :]):
        counts = ", ".join(f"{count:,} {status_word(status)}" for status, count in rest.items())
        yield f"And {plural(rest.total(), 'more element')}: {counts}."
