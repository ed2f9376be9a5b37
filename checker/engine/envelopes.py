"""Finds stated loads that are more severe than any load which the rules used.

A rule reads only its own kind, so one light load of that kind would hide a heavy one of the other.
"""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.engine.scope import Subject
from checker.language.evaluate import at_most
from checker.model.loads import COMBINED_KINDS, Forces, LoadCase
from checker.rulesets.model import ACTIONS
from checker.rulesets.program import LOAD_ROUNDING, NEGLIGIBLE_ECCENTRICITY

_MOMENTS = ("moment", "moment_minor")


class Excess(NamedTuple):
    """A load, `case`, that has more of `action` than any load of the kind `other` stands for."""

    case: LoadCase
    action: str
    other: str


def size_of(action: str, forces: Forces) -> float:
    if action in ("compression", "uplift"):
        return float(max(forces.axial if action == "compression" else -forces.axial, 0.0))
    return float(abs(getattr(forces, action)))


def excesses(subject: Subject, kinds_used: set[str]) -> Iterator[Excess]:
    """At most one for each kind that the rules use."""
    for kind, other in (COMBINED_KINDS, COMBINED_KINDS[::-1]):
        if other not in kinds_used or kind not in subject.kinds:
            continue
        used = subject.cases(other)
        if used and not used[0].contents.converted:
            stated = [case for case in subject.cases(kind) if not case.contents.combined]
            envelope = _Envelope(subject, used, other)
            if excess := next(envelope.excesses(stated, kind in kinds_used), None):
                yield excess


class _Envelope:
    """The greatest of each action among the loads of one kind, which the rules have used."""

    def __init__(self, subject: Subject, cases: Sequence[LoadCase], kind: str) -> None:
        program = subject.program
        self.cases, self.kind = cases, kind
        self.rounding = program.figure(LOAD_ROUNDING, subject.fixed)
        self.negligible = program.figure(NEGLIGIBLE_ECCENTRICITY, subject.fixed)
        self.greatest = {each: _greatest(cases, each)[0] for each in ACTIONS}
        # A factored load is at least its service load, and at most this many times it.
        self.factor = self.mixed_factor = 1.0
        if kind == "service":
            rows = (
                program.combinations("factored") or program.ruleset.library.default_combinations()
            )
            factors = [factor for row in rows for factor in (row.dead, row.live, row.lateral)]
            self.factor = max(subject.load_factor or 0.0, *factors)
            # Dead load at its least factor cancels less of the wind than it does in service.
            self.mixed_factor = 2 * self.factor - min(row.dead for row in rows)

    def excesses(self, stated: Sequence[LoadCase], also_used: bool) -> Iterator[Excess]:
        """`also_used` says that other rules have judged these loads, and so their stability."""
        for action in ACTIONS:
            if action == "uplift" and also_used and self.kind == "service":
                continue
            size, case = _greatest(stated, action)
            if not at_most(size, self._limit(action)):
                yield Excess(case, action, self.kind)
        for moment in () if also_used else _MOMENTS:
            used = max(self._eccentricity(case, moment) for case in self.cases)
            for case in stated:
                if self._eccentricity(case, moment) > (1 + self.rounding) * used:
                    yield Excess(case, "overturning for its axial force", self.kind)

    def _limit(self, action: str) -> float:
        """The most of this action that a stated load of the other kind can have."""
        if action in ("compression", "uplift"):
            return (1 + self.rounding) * self.factor * self.greatest[action]
        limit = (1 + self.rounding) * self.mixed_factor * self.greatest[action]
        if self.kind == "factored":
            return limit
        # A service force that is printed as zero may not be zero once it is factored.
        axial = self.rounding * self.greatest["compression"]
        return max(limit, axial if action.startswith("shear") else axial * self.negligible)

    def _eccentricity(self, case: LoadCase, moment: str) -> float:
        size, axial = size_of(moment, case.forces), case.forces.axial
        if axial > 0:
            return float(max(size / axial, self.negligible))
        return math.inf if size or axial else self.negligible


def _greatest(cases: Sequence[LoadCase], action: str) -> tuple[float, LoadCase]:
    case = max(cases, key=lambda each: size_of(action, each.forces))
    return size_of(action, case.forces), case
