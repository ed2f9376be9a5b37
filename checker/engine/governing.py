"""Finds the load and the item that govern a rule, for each part of an element."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

from checker.engine.judge import ERROR, NOT_APPLICABLE, Outcome, judge
from checker.engine.scope import Loading, Scope, Subject
from checker.language.evaluate import ARITHMETIC_ERRORS
from checker.language.tree import Definition
from checker.rulesets.rule import Rule

if TYPE_CHECKING:
    from checker.engine.batch.governing import Batch, Pick
    from checker.engine.batch.table import BatchElements

# With fewer rows than these, columns cost more than they save.
FEWEST_ROWS = 48
# Longer columns no longer fit a processor's cache.
MOST_ROWS = 8_000
# Keeps a progress line moving.
MOST_MEMBERS = 400
_IDLE = Outcome(NOT_APPLICABLE)


def judge_safely(rule: Rule, scope: Scope) -> Outcome:
    try:
        return judge(rule, scope)
    except ZeroDivisionError:
        return Outcome(ERROR, error="a division by zero")
    except ARITHMETIC_ERRORS as error:
        negative_root = isinstance(error, ValueError)
        return Outcome(
            ERROR, error="the root of a negative number" if negative_root else str(error)
        )


class BatchGroup:
    """Subjects that are alike enough to share a batch, which is made when first needed."""

    def __init__(self, subjects: Sequence[Subject]) -> None:
        self.subjects = subjects
        self._members: BatchElements | None = None
        self._batches: dict[str | None, Batch | None] = {}
        self._idle: dict[Hashable, bool] = {}
        self._picks: dict[Hashable, list[tuple[str | None, list[Pick | None]]]] = {}

    def picks(self, rule: Rule) -> "list[tuple[str | None, list[Pick | None]]] | None":
        """For each part, what governs each subject. None where there is no batch."""
        if (batch := self._batch_for(rule)) is None:
            return None
        key = rule.merged, rule.loads, rule.whole, rule.when is None
        if key not in self._picks:
            parts = _parts(self.subjects[0], rule).items()
            self._picks[key] = [(name, batch.governing(rule, places)) for name, places in parts]
        return self._picks[key]

    def never_applies(self, rule: Rule) -> bool:
        """True where a batch shows at once that the rule applies to no subject."""
        if (key := (rule.merged, rule.loads)) not in self._idle:
            batch, items = self._batch_for(rule), self.subjects[0].items(rule)
            self._idle[key] = bool(batch and batch.never_applies(rule, range(len(items))))
        return self._idle[key]

    def _batch_for(self, rule: Rule) -> "Batch | None":
        if rule.loads not in self._batches:
            self._batches[rule.loads] = self._batch(rule.loads)
        return self._batches[rule.loads]

    def _batch(self, kind: str | None) -> "Batch | None":
        rows = len(self.subjects)
        if kind:
            cases = [subject.cases(kind) for subject in self.subjects]
            # A batch does not hold the forces of several columns apart, or uniform loads.
            if any(not each or each[0].by_column or each[0].uniform for each in cases):
                return None
            rows = sum(map(len, cases))
        if rows < FEWEST_ROWS:
            return None
        from checker.engine.batch.governing import Batch
        from checker.engine.batch.table import BatchElements

        self._members = self._members or BatchElements(self.subjects)
        return Batch(self._members, kind)


def _may_hold(condition: Definition | None, scope: Scope) -> bool:
    """Asking does not rest the verdict on the condition."""
    used = scope.used
    try:
        return condition is None or scope.value(condition) is not False
    except ARITHMETIC_ERRORS:
        return True
    finally:
        scope.used = used


def _parts(subject: Subject, rule: Rule) -> dict[str | None, list[int]]:
    """The places of each part's items."""
    parts: dict[str | None, list[int]] = {}
    for place, item in enumerate(subject.items(rule)):
        parts.setdefault(item.part if item and not rule.whole else None, []).append(place)
    return parts


def grouped(elements: Sequence[Sequence[Subject]]) -> Iterator[list[int]]:
    """The indices of elements that can share batches. Each element has a subject for each set."""
    alike: dict[Hashable, list[int]] = {}
    for index, subjects in enumerate(elements):
        alike.setdefault(tuple(subject.likeness() for subject in subjects), []).append(index)
    for indices in alike.values():
        group, rows = [], 0
        for index in indices:
            entry = elements[index][0].entry if elements[index] else None
            group.append(index)
            rows += len(entry.cases) if entry else 0
            if rows >= MOST_ROWS or len(group) == MOST_MEMBERS or index == indices[-1]:
                yield group
                group, rows = [], 0


class GoverningSearch:
    """Finds what governs each rule of one subject.

    `only` limits each rule, by its id, to the cases at those indices.
    """

    def __init__(
        self,
        subject: Subject,
        group: BatchGroup | None = None,
        member: int = 0,
        only: Mapping[tuple[str, str], Sequence[int]] | None = None,
    ) -> None:
        self.subject = subject
        self._only = only
        self._group, self._member = group or BatchGroup([subject]), member

    def governing(self, rule: Rule) -> Iterator[tuple[str | None, Scope, Outcome]]:
        """Each part, and then each that the rule has under derived loads, where it applies."""
        yield from self._under_own_loads(rule)
        for loads, again in self.subject.repeats(rule) if self.subject.derived else ():
            for part, scope, outcome in self._under_own_loads(again):
                if outcome.rank != NOT_APPLICABLE and _may_hold(loads.when, scope):
                    yield loads.part(part), scope, outcome

    def _under_own_loads(self, rule: Rule) -> Iterator[tuple[str | None, Scope, Outcome]]:
        if self._only is None and (batched := self._group.picks(rule)):
            for name, picks in batched:
                if pick := picks[self._member]:
                    yield name, pick[0], pick[1] or judge_safely(rule, pick[0])
                else:
                    yield name, *self._one_by_one(rule, _parts(self.subject, rule)[name])
        elif parts := _parts(self.subject, rule):
            for name, places in parts.items():
                yield name, *self._one_by_one(rule, places)
        else:
            yield None, self.subject.unloaded_scope(None), _IDLE

    def applies(self, rule: Rule) -> bool:
        """Whether the rule applies, or may, to any part under any load."""
        again = [each for _, each in self.subject.repeats(rule)] if self.subject.derived else []
        if all(map(self._group.never_applies, (rule, *again))):
            return False
        return any(outcome.rank != NOT_APPLICABLE for _, _, outcome in self.governing(rule))

    def _one_by_one(self, rule: Rule, places: list[int]) -> tuple[Scope, Outcome]:
        subject, kind, items = self.subject, rule.loads, self.subject.items(rule)
        loadings = [subject.unloaded]
        if kind:
            few = self._only and self._only.get((rule.id, kind))
            indices = few or range(len(subject.cases(kind)))
            loadings = [subject.loading(kind, index) for index in indices] or [Loading(kind, None)]
        scopes = [Scope(subject, items[place], each) for each in loadings for place in places]
        if not scopes[1:]:
            return scopes[0], judge_safely(rule, scopes[0])
        judged = ((scope, judge_safely(rule, scope)) for scope in scopes)
        return max(judged, key=lambda each: each[1][:2])


def shared_searches(
    elements: Sequence[Sequence[Subject]],
) -> Iterator[list[tuple[int, list[GoverningSearch]]]]:
    """For each group of like elements: their indices, with searches that share its batches."""
    for members in grouped(elements):
        groups = [BatchGroup(alike) for alike in zip(*(elements[i] for i in members), strict=True)]
        yield [
            (index, [GoverningSearch(group.subjects[member], group, member) for group in groups])
            for member, index in enumerate(members)
        ]
