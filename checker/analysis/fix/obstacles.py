"""Says what is in the way where no candidate passes."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from checker.analysis.fix.candidates import BUILDABLE, Candidate, Violation
from checker.analysis.fix.search import FixSearch
from checker.engine.results import Verdict
from checker.engine.verdicts import key_of
from checker.model.element import Element
from checker.readers.validation import dotted


class Obstacle(NamedTuple):
    """A verdict that no allowed change cures, and why.

    `verdict` is that of the candidate that came nearest to passing.
    """

    verdict: Verdict
    reason: str


def obstacles(search: FixSearch, check: Callable[[Element], list[Verdict]]) -> Iterator[Obstacle]:
    candidates = search.candidates
    nearest = candidates[candidates.start if search.stuck else search.nearest]
    verdicts = [v for v in check(nearest.element) if v.status not in ("pass", "not_applicable")]
    named = set()
    for violation in [search.stuck] if search.stuck else nearest.violations:
        same_rule = [verdict for verdict in verdicts if verdict.rule == violation.rule]
        for verdict in [each for each in same_rule if each.part == violation.part] or same_rule:
            if (verdict.rule, verdict.part) not in named:
                named.add((verdict.rule, verdict.part))
                yield Obstacle(verdict, _reason(search, violation, verdict))


def column_obstacles(search: FixSearch, failures: Sequence[Verdict]) -> Iterator[Obstacle]:
    """The failures of a column that may not be changed, which no other change eases."""
    start, column = search.candidates.start, search.candidates.plan.column
    for verdict in failures:
        if not (column and (trace := verdict.trace)):
            continue
        key = key_of(trace.rule, trace.program, trace.item)
        violation = Violation(verdict.rule, verdict.part)
        if (
            key
            and key[0] in column.keys
            and not search.line_search.steps(start, violation, start, (), math.inf)
        ):
            reason = "The column itself is what fails. fix changes it only with --change-column."
            yield Obstacle(verdict, reason)


def _reason(search: FixSearch, violation: Violation, verdict: Verdict) -> str:
    if verdict.status != "fail":
        return "The changes that cure the other failures bring this about."
    if wall := search.line_search.unbuildable.get(violation):
        return f"What would help could not be built. {' '.join(_misfits(search.candidates[wall]))}"
    if violation == search.stuck:
        return "No change of size or number helps it."
    return "No stock size was found that cures it while the other rules hold."


def _misfits(candidate: Candidate) -> list[str]:
    faults = [
        f"{dotted(fault.at)}: {fault}".removeprefix(": ") for fault in candidate.element.faults()
    ]
    return faults or [str(violation.part) for violation in candidate.violations_of(BUILDABLE)]
