"""Proposed changes, for a terminal and as JSON."""

from collections.abc import Iterator
from difflib import unified_diff
from pathlib import Path
from typing import Any

import click

from checker.analysis.fix.proposal import Change, Fix, Proposal
from checker.analysis.fix.rewrite import typed
from checker.engine.results import Result, Verdict
from checker.printable import printable
from checker.reports.analysis_text import bad_input, design_heading, problem_lines, verdict_line
from checker.reports.json_result import RESULT_FORMAT, design_json, location_json, verdict_json
from checker.reports.terminal import wrapped
from checker.reports.text import check_stops, summary_line
from checker.reports.wording import plural, utilisation_of
from checker.units import format_number
from checker.version import __version__

_DIFF_COLOURS = {"-": "red", "+": "green"}
_LEFT_OPEN = ("unchecked", "warning")


def fix_json(fix: Fix) -> dict[str, object]:
    after = _by_element(fix)
    return {
        "format": RESULT_FORMAT,
        "status": Result((fix.after,)).status,
        "version": __version__,
        **design_json(fix.before),
        "findings": [verdict_json(verdict) for verdict in bad_input(fix.after)],
        "changes": [_change_json(change) for change in fix.changes],
        "elements": [_proposal_json(each, after[each.element]) for each in fix.proposals],
        "unchecked": [verdict_json(v) for v in fix.after.verdicts if v.status == "unchecked"],
        "design": fix.design,
    }


def _by_element(fix: Fix) -> dict[str | None, list[Verdict]]:
    verdicts: dict[str | None, list[Verdict]] = {}
    for verdict in fix.after.verdicts:
        verdicts.setdefault(verdict.element, []).append(verdict)
    return verdicts


def _change_json(change: Change) -> dict[str, object]:
    old, new = (
        typed({change.path[-1]: each})[change.path[-1]] for each in (change.old, change.new)
    )
    return {
        "element": change.element,
        "key": change.key,
        "path": change.path,
        "old": old,
        "new": new,
        "location": location_json(change.location),
    }


def _proposal_json(proposal: Proposal, after: list[Verdict]) -> dict[str, object]:
    return {
        "element": proposal.element,
        "mended": bool(proposal.changes),
        "steel_added": round(proposal.steel_added, 2),
        "concrete_added": round(proposal.concrete_added, 3),
        "failures": [verdict_json(verdict) for verdict in proposal.failures],
        "obstacles": [
            {"reason": each.reason, **verdict_json(each.verdict)} for each in proposal.obstacles
        ],
        "warnings": [verdict_json(verdict) for verdict in after if verdict.status == "warning"],
    }


def fix_text(fix: Fix, written: Path | None) -> str:
    after = _by_element(fix)
    blocks = [design_heading(fix.before), *map(problem_lines, bad_input(fix.after))]
    for proposal in fix.proposals:
        lines = (
            _fixed(proposal, after.pop(proposal.element))
            if proposal.changes
            else _not_fixed(proposal)
        )
        blocks.append("\n".join(lines))
    for element, verdicts in after.items():
        if unchecked := [verdict for verdict in verdicts if verdict.status == "unchecked"]:
            title = wrapped(f"{element or 'The design'} has rules that are unchecked:")
            blocks.append("\n".join([title, *(verdict_line(each, "  ") for each in unchecked)]))
    if diff := "\n".join(_diff(fix, written)):
        blocks.append(diff)
    return "\n\n".join([*blocks, "\n".join(_closing(fix, written))])


def _shown(value: Any) -> str:
    if isinstance(value, dict):
        return f"{{{', '.join(f'{key}: {_shown(each)}' for key, each in value.items())}}}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_shown, value))}]"
    return "not given" if value is None else str(value)


def weight_change(proposal: Proposal) -> str:
    steel = f"about {format_number(abs(proposal.steel_added), 2)} kg"
    steel += " more" if proposal.steel_added > 0 else " less"
    steel = steel if round(proposal.steel_added, 2) else "no more"
    words = f"{steel} steel"
    if volume := round(proposal.concrete_added, 3):
        words += f", {format_number(abs(volume), 2)} m³ {'more' if volume > 0 else 'less'} concrete"
    return words


def _fixed(proposal: Proposal, after: list[Verdict]) -> Iterator[str]:
    count = plural(len(proposal.changes), "change")
    title = f"{proposal.element}: {count}, {weight_change(proposal)}"
    yield click.style(wrapped(title, "", "  "), bold=True)
    for change in proposal.changes:
        cell = f" ({change.location})" if change.location.cell else ""
        words = f"{change.key}: {_shown(change.old)} -> {_shown(change.new)}{cell}"
        yield wrapped(words, "  ", "    ")
    yield "  Checked again:"
    now = {(verdict.rule, verdict.part): verdict for verdict in after}
    for failure in proposal.failures:
        if (verdict := now.get((failure.rule, failure.part))) is None:
            outcome = "no longer needs a check of its own"
        elif verdict.status == "not_applicable":
            outcome = "no longer applies, and would pass if it did"
        else:
            outcome = utilisation_of(verdict) or "pass"
        yield wrapped(
            f"{_name(failure)}: {utilisation_of(failure) or 'fail'} -> {outcome}", " " * 4, " " * 6
        )
    if passes := [verdict for verdict in after if verdict.status == "pass" and verdict.load]:
        highest = min(passes, key=lambda verdict: verdict.severity)
        if highest.utilisation:
            yield wrapped(
                f"most heavily used: {_name(highest)}, {utilisation_of(highest)}", " " * 4, " " * 6
            )
    for status in _LEFT_OPEN:
        if left := [verdict for verdict in after if verdict.status == status]:
            yield "  Still unchecked:" if status == "unchecked" else "  Warnings:"
            yield from (verdict_line(verdict, "    ") for verdict in left)


def _name(verdict: Verdict) -> str:
    return ", ".join(filter(None, (verdict.rule, verdict.part)))


def _not_fixed(proposal: Proposal) -> Iterator[str]:
    title = f"{proposal.element}: no change was found that passes, so it is left as it is"
    yield click.style(wrapped(title, "", "  "), bold=True, fg="red")
    yield "  It fails:"
    yield from (verdict_line(verdict, "    ") for verdict in proposal.failures)
    given = {(_name(verdict), verdict.message) for verdict in proposal.failures}
    for verdict, reason in proposal.obstacles:
        yield wrapped(f"In the way: {_name(verdict)}", "  ", "    ")
        yield wrapped(reason, "    ")
        if (_name(verdict), verdict.message) not in given:
            yield wrapped(f"at the nearest found: {verdict.message}", "    ", "      ")
        yield wrapped(f"help: {verdict.help}", "    ", "      ")


def _diff(fix: Fix, written: Path | None) -> Iterator[str]:
    if fix.original and fix.corrected:
        old, new = fix.original.text.splitlines(), fix.corrected.text.splitlines()
        names = fix.original.file, str(written or fix.original.file)
        for line in unified_diff(old, new, *names, n=1, lineterm=""):
            yield click.style(printable(line), fg=_DIFF_COLOURS.get(line[0]))


def _closing(fix: Fix, written: Path | None) -> Iterator[str]:
    if not fix.proposals:
        yield "No element fails, so there is nothing to change."
    if written:
        yield f"Wrote {printable(str(written))}."
    elif fix.changes:
        yield "Nothing was written. --output PATH saves the corrected design."
    yield from check_stops([fix.after])
    yield ("With these changes:\n" if fix.changes else "") + summary_line(Result((fix.after,)))
