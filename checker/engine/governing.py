"""Finds the load and the item that govern a rule, for each part of an element."""

from collections.abc import Hashable, Iterator, Sequence
from typing import TYPE_CHECKING

from checker.engine.judge import ERROR, NOT_APPLICABLE, Outcome, judge
from checker.engine.scope import Loading, Scope, Subject
from checker.language.evaluate import ARITHMETIC_ERRORS
from checker.rulesets.program import Rule

if TYPE_CHECKING:
    from checker.engine.batch import Batch, Candidates

# With fewer cases than these, for each element and in all, columns cost more than they save.
FEWEST_CASES, FEWEST_ROWS = 4, 48
# Longer columns no longer fit a processor's cache.
MOST_ROWS = 12_000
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


class Group:
    """Subjects that are alike enough to share a batch, which is made when first needed."""

    def __init__(self, subjects: Sequence[Subject]) -> None:
        self.subjects = subjects
        self._batches: dict[str, Batch | None] = {}

    def candidates(self, rule: Rule, kind: str, member: int) -> "Candidates":
        if kind not in self._batches:
            self._batches[kind] = self._batch(kind)
        batch = self._batches[kind]
        return batch.candidates(rule)[member] if batch else None

    def _batch(self, kind: str) -> "Batch | None":
        cases = [subject.cases(kind) for subject in self.subjects]
        few = sum(map(len, cases)) < max(FEWEST_ROWS, FEWEST_CASES * len(cases))
        if few or any(not each or each[0].by_column for each in cases):
            return None
        from checker.engine.batch import Batch

        return Batch(self.subjects, kind)


def grouped(subjects: Sequence[Subject]) -> Iterator[list[int]]:
    """The indices of subjects that can form a `Group`."""
    alike: dict[Hashable, list[int]] = {}
    for index, subject in enumerate(subjects):
        alike.setdefault(subject.likeness(), []).append(index)
    for indices in alike.values():
        group, rows = [], 0
        for index in indices:
            entry = subjects[index].entry
            group.append(index)
            rows += len(entry.cases) if entry else 0
            if rows >= MOST_ROWS or index == indices[-1]:
                yield group
                group, rows = [], 0


class Search:
    def __init__(self, subject: Subject, group: Group | None = None, member: int = 0) -> None:
        self.subject = subject
        self._group, self._member = group or Group([subject]), member
        self._loadings: dict[tuple[str, int], Loading] = {}

    def governing(self, rule: Rule) -> Iterator[tuple[str | None, Scope, Outcome]]:
        parts: dict[str | None, list[int]] = {}
        for place, item in enumerate(self.subject.items(rule)):
            parts.setdefault(item.part if item and not rule.whole else None, []).append(place)
        if not parts:
            yield None, self.subject.unloaded_scope(None), _IDLE
        for part, places in parts.items():
            yield part, *self._worst(rule, places)

    def _worst(self, rule: Rule, places: list[int]) -> tuple[Scope, Outcome]:
        subject, kind, items = self.subject, rule.loads, self.subject.items(rule)
        cases = subject.cases(kind) if kind else []
        if not (kind and cases):
            loading = Loading(kind, None) if kind else subject.unloaded
            scopes = [Scope(subject, items[place], loading) for place in places]
        elif found := self._group.candidates(rule, kind, self._member):
            place = max(places, key=found.__getitem__)
            rank, _, row = found[place]
            scopes = [Scope(subject, items[place], self._loading(kind, -row))]
            if rank == NOT_APPLICABLE:
                return scopes[0], _IDLE
        else:
            loadings = [self._loading(kind, row) for row in range(len(cases))]
            scopes = [Scope(subject, items[place], each) for each in loadings for place in places]
        if not scopes[1:]:
            return scopes[0], judge_safely(rule, scopes[0])
        judged = ((scope, judge_safely(rule, scope)) for scope in scopes)
        return max(judged, key=lambda each: each[1][:2])

    def _loading(self, kind: str, row: int) -> Loading:
        if (kind, row) not in self._loadings:
            self._loadings[kind, row] = Loading(kind, self.subject.cases(kind)[row])
        return self._loadings[kind, row]
