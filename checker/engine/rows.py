"""The load cases of several elements as rows, and the values of steps over them as columns."""

import weakref
from collections.abc import Sequence
from functools import cached_property
from itertools import chain
from typing import Any

import numpy as np

from checker.design.loads import Contents, Forces, LoadCase
from checker.engine.scope import Scope, Subject, runner
from checker.inputs.terms import Input, Item, Situation
from checker.language.evaluate import ARITHMETIC_ERRORS, Split
from checker.language.tree import Definition, Missing, Record
from checker.rulesets.program import Rule

# A step, with the collection and place of the item that it is for.
Key = tuple[Definition, str | None, int]
_NOT_FOR_ALL = object()


class Rows:
    """All of a batch's rows, or a part of them. `owners` and `places` rise.

    `owners` gives each row's subject, and `places` its row in the whole.
    """

    def __init__(self, subjects: Sequence[Subject], case: LoadCase, owners: Any) -> None:
        self.subjects = subjects
        self.case = case
        self.owners = owners
        self.places = np.arange(owners.size)
        self.values: dict[Key, Any] = {}
        # Weak, so that a batch's columns are freed as soon as it is done with.
        self.whole: Rows = weakref.proxy(self)
        self._parts: dict[bytes, list[Rows]] = {}

    @classmethod
    def of(cls, subjects: Sequence[Subject], kind: str) -> "Rows":
        counts = [len(subject.cases(kind)) for subject in subjects]
        cases = list(chain.from_iterable(subject.cases(kind) for subject in subjects))
        forces = np.fromiter(chain.from_iterable([case.forces for case in cases]), float)
        sorts: dict[Contents, int] = {}
        sort = [sorts.setdefault(case.contents, len(sorts)) for case in cases]
        case = LoadCase(
            "",
            kind,
            # What no case has stays a plain value, so the steps that use it stay cheap.
            Forces._make(c.copy() if c.any() else 0.0 for c in forces.reshape(len(cases), -1).T),
            Contents._make(c[sort] if c.any() else False for c in np.array(list(sorts)).T),
        )
        return cls(subjects, case, np.repeat(np.arange(len(subjects)), counts))

    def parted(self, condition: Any) -> list["Rows"]:
        key = condition.tobytes()
        if key not in self._parts:
            self._parts[key] = [self._part(np.flatnonzero(c)) for c in (condition, ~condition)]
        return self._parts[key]

    def _part(self, chosen: Any) -> "Rows":
        part = Rows(self.subjects, _taken(self.case, chosen), self.owners[chosen])
        part.places, part.whole = self.places[chosen], self.whole
        return part

    @cached_property
    def counts(self) -> Any:
        """Of the rows of each subject that is `present`."""
        counts = np.bincount(self.owners)
        return counts[counts > 0]

    @cached_property
    def present(self) -> list[int]:
        return np.flatnonzero(np.bincount(self.owners)).tolist()

    def spread(self, values: Sequence[Any]) -> Any:
        """One value for all the rows, from one for each subject. Unlike values part the rows."""
        first = values[0]
        sorts = list(map(_sort_of, values))
        if sorts.count(sorts[0]) < len(sorts):
            raise Split(np.repeat([sort == sorts[0] for sort in sorts], self.counts))
        if isinstance(first, tuple) and type(first) is not Missing:
            return _rebuilt(first, list(map(self.spread, zip(*values, strict=True))))
        if isinstance(first, np.ndarray):
            return np.concatenate(values)
        if isinstance(first, float | bool) and values.count(first) < len(values):
            return np.repeat(values, self.counts)
        return first


def _sort_of(value: Any) -> object:
    """A batch needs to know that a value is missing, but not why."""
    kind = type(value)
    if kind is float or kind is bool or kind is Missing or kind is np.ndarray:
        return kind
    return len(value) if isinstance(value, tuple) else value if kind is str else id(value)


def _rebuilt(like: Any, parts: list[Any]) -> Any:
    return like._make(parts) if hasattr(like, "_make") else tuple(parts)


def _taken(value: Any, rows: Any) -> Any:
    if isinstance(value, np.ndarray):
        return value[rows]
    if isinstance(value, tuple) and type(value) is not Missing:
        return _rebuilt(value, [_taken(part, rows) for part in value])
    return value


class RowScope:
    """Evaluates over rows, for the item at `place` of each element.

    What no load changes is asked of each element's own scope, as it is for one case.
    """

    def __init__(self, rows: Rows, rule: Rule, place: int) -> None:
        self.rows, self.rule, self.place = rows, rule, place
        self.used = 0

    def value(self, definition: Definition) -> Any:
        of_item = bool(definition.uses_items)
        key = definition, self.rule.for_each if of_item else None, self.place * of_item
        values, whole = self.rows.values, self.rows.whole.values
        if values.get(key, _NOT_FOR_ALL) is _NOT_FOR_ALL:
            if key not in whole and values is not whole and isinstance(definition.kind, Record):
                self._solve_for_all(definition, key)
            known = whole.get(key, _NOT_FOR_ALL)
            if known is _NOT_FOR_ALL:
                values[key] = self._work_out(definition)
            else:
                values[key] = _taken(known, self.rows.places)
        return values[key]

    def _solve_for_all(self, definition: Definition, key: Key) -> None:
        """A solver is slow, and rules part the rows in different ways."""
        try:
            RowScope(self.rows.whole, self.rule, self.place).value(definition)
        except (Split, *ARITHMETIC_ERRORS):
            self.rows.whole.values[key] = _NOT_FOR_ALL

    def _work_out(self, definition: Definition) -> Any:
        if definition.uses_load and definition not in self.rows.subjects[0].fixed:
            return runner(definition)(self)
        return self.rows.spread([scope.value(definition) for scope in self._own_scopes])

    @cached_property
    def _own_scopes(self) -> list[Scope]:
        subjects = [self.rows.subjects[owner] for owner in self.rows.present]
        return [each.unloaded_scope(self._item(each)) for each in subjects]

    def _item(self, subject: Subject) -> Item | None:
        return subject.items(self.rule)[self.place]

    def read(self, name: str, offered: Input) -> Any:
        rows = self.rows
        if offered.of_case_alone:
            return offered.read(Situation(None, None, rows.case, ()))
        values = []
        for owner, end, count in zip(rows.present, rows.counts.cumsum(), rows.counts, strict=True):
            subject, case = rows.subjects[owner], _taken(rows.case, slice(end - count, end))
            assert subject.entry is not None
            at = Situation(
                subject.entry.element, self._item(subject), case, subject.cases(case.kind)
            )
            values.append(offered.read(at))
        return rows.spread(values)
