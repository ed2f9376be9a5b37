"""Judges all the cases of many like elements as NumPy columns, and picks those that govern.

Each row gets what its case would get alone, since `judge` and the evaluator are the same.
"""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from checker.engine.batch.scope import BatchScope
from checker.engine.batch.table import BatchElements, BatchTable
from checker.engine.batch.values import MIXED_CAUSES, BatchValue
from checker.engine.judge import NOT_APPLICABLE, Outcome, judge
from checker.engine.scope import Scope, Subject
from checker.language.evaluate import ARITHMETIC_ERRORS, Split
from checker.language.functions import OneCaseOnlyError
from checker.language.tree import Definition
from checker.rulesets.rule import Rule

# The scope that governs. Its outcome is None where the case must be judged alone, to learn why
# something is missing.
Pick = tuple[Scope, Outcome | None]


class _Piece(NamedTuple):
    """Rows that could be judged together."""

    scope: BatchScope
    outcome: Outcome


class Batch:
    """The subjects are alike, and each has some cases of this kind, if one is named."""

    def __init__(self, members: BatchElements, kind: str | None) -> None:
        self.table = BatchTable(members, kind) if kind else members.unloaded

    def governing(self, rule: Rule, places: Sequence[int]) -> list[Pick | None]:
        """For each subject, the worst of these items. None where working it out raises."""
        table, faulty = self.table, set[int]()
        with _raising():
            pieces = [piece for place in places for piece in self._pieces(rule, place, faulty)]
        picks: list[Pick | None] = [None] * len(table.subjects)
        for piece, rows in _worst(pieces, len(picks)):
            for owner, pick in self._picks(piece, rows):
                if owner not in faulty:
                    picks[owner] = pick
        return picks

    def never_applies(self, rule: Rule, places: Sequence[int]) -> bool:
        faulty = set[int]()
        with _raising():
            ranks = [p.outcome.rank for place in places for p in self._pieces(rule, place, faulty)]
        return not faulty and all(np.all(rank == NOT_APPLICABLE) for rank in ranks)

    def _pieces(self, rule: Rule, place: int, faulty: set[int]) -> Iterator[_Piece]:
        pending = [self.table.rows]
        while pending:
            rows = pending.pop()
            scope = BatchScope(self.table, rows, rule.for_each, place)
            try:
                yield _Piece(scope, judge(rule, scope))
            except Split as split:
                pending += self.table.split(rows, split.condition)
            except OneCaseOnlyError:
                faulty.update(rows.owners.tolist())
            except ARITHMETIC_ERRORS:
                # The fault may be one element's, which should not slow the others.
                if len(rows.starts) > 1:
                    middle = rows.owners[rows.starts[len(rows.starts) // 2]]
                    pending += self.table.split(rows, rows.owners < middle)
                else:
                    faulty.add(int(rows.owners[0]))

    def _picks(self, piece: _Piece, rows: Any) -> Iterator[tuple[int, Pick]]:
        table, scope, outcome = self.table, piece.scope, piece.outcome
        owners, places = scope.rows.owners[rows], scope.rows.places[rows]
        cases = (places - table.rows.starts[owners]).tolist()
        outcomes: Sequence[Outcome | None]
        if MIXED_CAUSES in outcome.missing.reasons:
            outcomes = [None] * len(rows)
        elif np.ndarray in map(type, outcome):
            figures = (
                each[rows].tolist() if type(each) is np.ndarray else [each] * len(rows)
                for each in outcome
            )
            outcomes = list(map(Outcome._make, zip(*figures, strict=True)))
        else:
            outcomes = [outcome] * len(rows)
        note_values = _NoteValues(scope)
        situations = table.members.situations(scope.collection, scope.place)
        used = table.provenance.of_rows(places, scope.used)
        each_row = zip(owners.tolist(), rows.tolist(), cases, used, outcomes, strict=True)
        for owner, row, case, bits, own in each_row:
            subject, item = table.subjects[owner], situations[owner].item
            loading = subject.loading(table.kind, case) if table.kind else subject.unloaded
            if own is None:
                yield owner, (Scope(subject, item, loading), None)
            else:
                yield owner, (_RowScope(subject, item, loading, bits, note_values, row), own)


def _raising() -> Any:
    return np.errstate(all="raise", under="ignore")


def _worst(pieces: list[_Piece], count: int) -> Iterator[tuple[_Piece, Any]]:
    """Each piece with those of its rows that govern. Of equals, the first case and item do."""
    if len(pieces) == 1:
        yield pieces[0], _worst_rows(pieces[0])[0]
        return
    ranks, ratios = np.full(count, -1), np.zeros(count)
    places, winners = np.zeros(count, int), np.full(count, -1)
    candidates = []
    for number, piece in enumerate(pieces):
        rows, rank, ratio = _worst_rows(piece)
        owners, place = piece.scope.rows.owners[rows], piece.scope.rows.places[rows]
        ahead = (ratio > ratios[owners]) | (ratio == ratios[owners]) & (place < places[owners])
        worse = (rank > ranks[owners]) | (rank == ranks[owners]) & ahead
        for best, own in ((ranks, rank), (ratios, ratio), (places, place), (winners, number)):
            best[owners] = np.where(worse, own, best[owners])
        candidates.append((rows, owners))
    for number, (rows, owners) in enumerate(candidates):
        if (won := winners[owners] == number).any():
            yield pieces[number], rows[won]


def _worst_rows(piece: _Piece) -> tuple[Any, Any, Any]:
    """For each element in the piece: its worst row, with that row's rank and ratio."""
    rows, (rank, ratio) = piece.scope.rows, piece.outcome[:2]
    if np.ndim(rank) == np.ndim(ratio) == 0:
        return rows.starts, rank, ratio
    if np.ndim(rank):
        ranks, rank = rank, np.maximum.reduceat(rank, rows.starts)
        ratio = np.where(ranks == np.repeat(rank, rows.counts), ratio, -1.0)
    greatest = np.maximum.reduceat(ratio, rows.starts)
    worst = np.flatnonzero(ratio == np.repeat(greatest, rows.counts))
    return worst[worst.searchsorted(rows.starts)], rank, greatest


class _NoteValues(dict[Definition, BatchValue | None]):
    """The further steps that verdicts ask for, to word themselves. None where one raises."""

    def __init__(self, scope: BatchScope) -> None:
        self.scope = scope

    def __missing__(self, definition: Definition) -> BatchValue | None:
        try:
            with _raising():
                self[definition] = self.scope.batch_value(definition)
        except ARITHMETIC_ERRORS:
            self[definition] = None
        return self[definition]


class _RowScope(Scope):
    """The scope of one row, which takes its values from the columns."""

    __slots__ = ("_note_values", "_row")

    def __init__(
        self,
        subject: Subject,
        item: Any,
        loading: Any,
        used: int,
        note_values: _NoteValues,
        row: int,
    ) -> None:
        self.subject, self.item, self.loading, self.used = subject, item, loading, used
        self._note_values, self._row = note_values, row

    def value(self, definition: Definition) -> Any:
        if (batch_value := self._note_values[definition]) is not None:
            return batch_value.at(self._row)
        return Scope(self.subject, self.item, self.loading).value(definition)
