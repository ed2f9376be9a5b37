"""Finds the load and the item that govern a rule, for each part of an element."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from checker.engine.judge import ERROR, NOT_APPLICABLE, Outcome, judge
from checker.engine.scope import Loading, Scope, Subject
from checker.inputs.terms import Item
from checker.language.evaluate import ARITHMETIC_ERRORS
from checker.rulesets.program import Rule

if TYPE_CHECKING:
    from checker.engine.batch import Batch

# With fewer cases than this, columns cost more than they save.
SMALLEST_BATCH = 24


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


class Search:
    def __init__(self, subject: Subject) -> None:
        self.subject = subject
        self._loadings: dict[tuple[str, int], Loading] = {}
        self._batches: dict[str, Batch] = {}

    def governing(self, rule: Rule) -> Iterator[tuple[str | None, Scope, Outcome]]:
        parts: dict[str | None, list[Item | None]] = {}
        for item in self.subject.items(rule):
            parts.setdefault(item.part if item and not rule.whole else None, []).append(item)
        if not parts:
            yield None, Scope(self.subject, None, self.subject.unloaded), Outcome(NOT_APPLICABLE)
        for part, items in parts.items():
            judged = ((scope, judge_safely(rule, scope)) for scope in self._scopes(rule, items))
            yield part, *max(judged, key=lambda each: each[1][:2])

    def _scopes(self, rule: Rule, items: Sequence[Item | None]) -> Iterator[Scope]:
        """Every scope that could govern."""
        subject, kind = self.subject, rule.loads
        cases = subject.cases(kind) if kind else []
        if not (kind and cases):
            loading = Loading(kind, None) if kind else subject.unloaded
            return (Scope(subject, item, loading) for item in items)
        if len(cases) >= SMALLEST_BATCH and not cases[0].by_column:
            worst = self._batch(kind).worst(rule, subject, items)
            if worst:
                return iter([Scope(subject, items[worst[1]], self._loading(kind, worst[0]))])
        rows = range(len(cases))
        return (Scope(subject, item, self._loading(kind, row)) for row in rows for item in items)

    def _loading(self, kind: str, row: int) -> Loading:
        if (kind, row) not in self._loadings:
            self._loadings[kind, row] = Loading(kind, self.subject.cases(kind)[row])
        return self._loadings[kind, row]

    def _batch(self, kind: str) -> "Batch":
        if kind not in self._batches:
            from checker.engine.batch import Batch

            self._batches[kind] = Batch.of(self.subject.cases(kind))
        return self._batches[kind]
