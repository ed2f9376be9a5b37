"""Finds the governing case among many, by judging them all at once as NumPy columns.

A batch only chooses. The verdict and its working always come from that one case, judged alone.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

from checker.design.loads import Contents, Forces, LoadCase
from checker.engine.judge import judge
from checker.engine.scope import Loading, Scope, Subject
from checker.inputs.terms import Item
from checker.language.evaluate import ARITHMETIC_ERRORS, Split
from checker.rulesets.program import Rule

# Rank, ratio and row, the row negated so that the first of equals is the greatest.
Candidate = tuple[int, float, int]


class Batch(Loading):
    def __init__(self, kind: str | None, case: LoadCase, rows: Any) -> None:
        super().__init__(kind, case)
        self.rows = rows
        self._parts: dict[bytes, Batch] = {}

    @classmethod
    def of(cls, cases: Sequence[LoadCase]) -> "Batch":
        forces = np.array([case.forces for case in cases]).T.copy()
        contents = np.array([case.contents for case in cases]).T
        case = LoadCase(
            "",
            cases[0].kind,
            # What no case has stays a plain value, so the steps that use it stay cheap.
            Forces._make(column if column.any() else 0.0 for column in forces),
            Contents._make(column if column.any() else False for column in contents),
        )
        return cls(case.kind, case, np.arange(len(cases)))

    def part(self, chosen: Any) -> "Batch":
        key = chosen.tobytes()
        if key not in self._parts:
            rows = np.flatnonzero(chosen)
            part = self._parts[key] = Batch(self.kind, _take(self.case, rows), self.rows[rows])
            for definition, (value, used) in self.values.items():
                part.values[definition] = _take(value, rows), used
        return self._parts[key]

    def worst(
        self, rule: Rule, subject: Subject, items: Sequence[Item | None]
    ) -> tuple[int, int] | None:
        """The governing row and item; or None where the cases must be taken one by one."""
        try:
            with np.errstate(all="raise", under="ignore"):
                *_, row, place = max(
                    (*self._worst(rule, subject, item), -place) for place, item in enumerate(items)
                )
        except ARITHMETIC_ERRORS:
            return None
        return -row, -place

    def _worst(self, rule: Rule, subject: Subject, item: Item | None) -> Candidate:
        try:
            rank, ratio, *_ = judge(rule, Scope(subject, item, self))
        except Split as split:
            sides = (self.part(split.condition), self.part(~split.condition))
            return max(side._worst(rule, subject, item) for side in sides)
        if not isinstance(rank, np.ndarray):
            index = int(ratio.argmax()) if isinstance(ratio, np.ndarray) else 0
        else:
            index = int(np.where(rank == rank.max(), ratio, -1.0).argmax())
        return int(_take(rank, index)), float(_take(ratio, index)), -int(self.rows[index])


def _take(value: Any, rows: Any) -> Any:
    if isinstance(value, np.ndarray):
        return value[rows]
    if isinstance(value, tuple):
        parts = [_take(part, rows) for part in value]
        return value._make(parts) if hasattr(value, "_make") else tuple(parts)
    return value
