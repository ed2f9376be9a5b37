"""The elements and load cases of a batch, from which its inputs are read as columns."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

import numpy as np

from checker.elements.rule_inputs import Input, Situation
from checker.engine.batch.provenance import Provenance
from checker.engine.batch.rows import BatchRows, as_columns
from checker.engine.batch.values import BatchValue, select_rows
from checker.engine.scope import NOT_COMBINED, Subject


class BatchElements:
    """Like subjects, with the inputs that no load changes, which all their batches share."""

    def __init__(self, subjects: Sequence[Subject]) -> None:
        self.subjects = subjects
        self._situations: dict[tuple[str | None, int], list[Situation]] = {}
        self._inputs: dict[tuple[str, str | None, int], BatchValue] = {}

    @cached_property
    def unloaded(self) -> "BatchTable":
        """The table with one row for each element."""
        return BatchTable(self, None)

    def situations(self, collection: str | None, place: int) -> list[Situation]:
        """Each element with one of its items, under no load."""
        if (collection, place) not in self._situations:
            self._situations[collection, place] = [
                Situation(
                    each.entry and each.entry.element,
                    each.items_of(collection)[place],
                    None,
                    (),
                    each.load_factor,
                )
                for each in self.subjects
            ]
        return self._situations[collection, place]

    def read(self, name: str, offered: Input, collection: str | None, place: int) -> BatchValue:
        """With a row for each element."""
        key = (name, collection, place) if offered.item else (name, None, 0)
        if key not in self._inputs:
            self._inputs[key] = BatchValue.of(list(map(offered.read, self.situations(*key[1:]))))
        return self._inputs[key]


class BatchTable:
    """What all the scopes of a batch share. With no `kind` of load, each element is one row."""

    def __init__(self, members: BatchElements, kind: str | None) -> None:
        subjects = members.subjects
        self.members, self.subjects, self.kind = members, subjects, kind
        self.cases = [subject.cases(kind) if kind else [] for subject in subjects]
        self.case = as_columns(self.cases) if kind else None
        counts = [len(cases) or 1 for cases in self.cases]
        self.rows = BatchRows(np.repeat(np.arange(len(subjects)), counts))
        program = subjects[0].program
        self.inputs = program.vocabulary.inputs
        self.provenance = Provenance(len(program.linker.marked), self.rows.owners.size)
        self.fixed = {definition for subject in subjects for definition in subject.fixed}
        self._parts: dict[tuple[BatchRows, bytes], list[BatchRows]] = {}

    def split(self, rows: BatchRows, condition: Any) -> list[BatchRows]:
        """The same parts for the same condition, so that rules share what is known of them."""
        first = condition if condition[0] else ~condition
        key = rows, first.tobytes()
        if key not in self._parts:
            self._parts[key] = [rows.part(first), rows.part(~first)]
        return self._parts[key]

    def read(self, name: str, collection: str | None, place: int) -> BatchValue:
        offered = self.inputs[name]
        if offered.of_case_alone:
            value = offered.read(Situation(None, None, self.case, ()))
            known = self.case.contents.combined if self.case and offered.of_combination else True
            if np.all(known):
                return BatchValue([value])
            if not np.any(known):
                return BatchValue([NOT_COMBINED])
            return BatchValue([NOT_COMBINED, value], np.asarray(known, int))
        if not offered.uses_load:
            return self.members.read(name, offered, collection, place).repeated(self.rows.counts)
        situations = self.members.situations(collection, place)
        starts = self.rows.starts
        spans = list(map(slice, starts, starts + self.rows.counts))
        values = [
            offered.read(at._replace(case=select_rows(self.case, span), cases=cases))
            for at, span, cases in zip(situations, spans, self.cases, strict=True)
        ]
        return BatchValue.of_pieces(values, spans, self.rows.owners.size)
