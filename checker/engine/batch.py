"""Finds the governing cases of many like elements, by judging all their cases as NumPy columns.

A batch only chooses. A verdict's figures and working always come from that one case, judged alone.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

from checker.engine.judge import judge
from checker.engine.rows import Rows, RowScope
from checker.engine.scope import Subject
from checker.language.evaluate import ARITHMETIC_ERRORS, Split
from checker.rulesets.program import Rule

# Rank, ratio and case, the case's index negated so that the first of equals is the greatest.
Candidate = tuple[int, float, int]
# For each of a rule's items; or None where the element's cases must be taken one by one.
Candidates = Sequence[Candidate] | None


class Batch:
    """The subjects have one program, as many items of each sort, and some cases of this kind."""

    def __init__(self, subjects: Sequence[Subject], kind: str) -> None:
        self.subjects = subjects
        self.rows = Rows.of(subjects, kind)
        self._starts = np.flatnonzero(np.diff(self.rows.owners, prepend=-1))
        self._found: dict[tuple[str, bool], list[Candidates]] = {}

    def candidates(self, rule: Rule) -> list[Candidates]:
        """For each subject."""
        key = rule.id, rule.when is None
        if key not in self._found:
            apart: set[int] = set()
            with np.errstate(all="raise", under="ignore"):
                places = range(len(self.subjects[0].items(rule)))
                by_place = [self._worst(rule, place, apart) for place in places]
            by_subject = enumerate(zip(*by_place, strict=True))
            self._found[key] = [None if owner in apart else each for owner, each in by_subject]
        return self._found[key]

    def _worst(self, rule: Rule, place: int, apart: set[int]) -> list[Candidate]:
        owners, starts = self.rows.owners, self._starts
        ranks, ratios = np.zeros(owners.size, int), np.zeros(owners.size)
        pending = [self.rows]
        while pending:
            rows = pending.pop()
            try:
                outcome = judge(rule, RowScope(rows, rule, place))
                ranks[rows.places], ratios[rows.places] = outcome.rank, outcome.ratio
            except Split as split:
                pending += rows.parted(split.condition)
            except ARITHMETIC_ERRORS:
                # The fault may be one element's, which should not slow the others.
                present = rows.present
                if present[1:]:
                    pending += rows.parted(rows.owners < present[len(present) // 2])
                else:
                    apart.update(present)
        rank = np.maximum.reduceat(ranks, starts)
        ratios[ranks != rank[owners]] = -1.0
        ratio = np.maximum.reduceat(ratios, starts)
        worst: Any = np.where(ratios == ratio[owners], self.rows.places, owners.size)
        first = np.minimum.reduceat(worst, starts)
        return list(zip(rank.tolist(), ratio.tolist(), (starts - first).tolist(), strict=True))
