"""Works out steps over the rows of a batch, as columns."""

from collections.abc import Callable, Sequence
from functools import reduce
from operator import and_
from typing import Any

import numpy as np

from checker.engine.batch.rows import BatchRows, Key, run_starts
from checker.engine.batch.table import BatchTable
from checker.engine.batch.values import BatchValue
from checker.engine.scope import runner
from checker.language.evaluate import ARITHMETIC_ERRORS, Split
from checker.language.tree import Definition, Record


class BatchScope:
    """Evaluates over some rows, for the item at `place` in each element's `collection`."""

    def __init__(
        self, table: BatchTable, rows: BatchRows, collection: str | None, place: int
    ) -> None:
        self.table, self.rows = table, rows
        self.collection, self.place = collection, place
        self.used = 0

    def over(self, rows: BatchRows) -> "BatchScope":
        return BatchScope(self.table, rows, self.collection, self.place)

    def for_items(self, collection: str) -> list["BatchScope"]:
        places = range(len(self.table.subjects[0].items_of(collection)))
        return [BatchScope(self.table, self.rows, collection, place) for place in places]

    def value(self, definition: Definition) -> Any:
        batch_value = self.batch_value(definition)
        self.used |= batch_value.used
        return batch_value.value()

    def only_where(self, condition: Any, used: int) -> int:
        return used and self.table.provenance.only_in(self.rows.places[condition], used)

    def row_by_row(self, work: Callable[[float], tuple[Any, int]], column: Any) -> Any:
        starts = run_starts(column)
        keys = column[starts].tolist()
        found = {key: work(key) for key in set(keys)}
        batch_value = self._of_runs(
            [found[key] for key in keys], np.diff(starts, append=column.size)
        )
        self.used |= batch_value.used
        return batch_value.value()

    def batch_value(self, definition: Definition) -> BatchValue:
        key: Key = (
            (definition, self.collection, self.place)
            if definition.uses_items
            else (definition, None, 0)
        )
        rows = self.rows
        if known := rows.known(key):
            return known
        if key in rows.faults:
            raise rows.faults[key]
        # Inputs and solvers are slow, and rules part the rows in different ways.
        if rows.parent and (definition.tree is None or isinstance(definition.kind, Record)):
            try:
                self.over(self.table.rows).batch_value(definition)
                return self.batch_value(definition)
            except ARITHMETIC_ERRORS:
                pass
        try:
            rows.values[key] = self._work_out(definition)
        except ARITHMETIC_ERRORS as error:
            rows.faults[key] = type(error)
            raise
        return rows.values[key]

    def _work_out(self, definition: Definition) -> BatchValue:
        table = self.table
        if definition in table.fixed:
            return self._ask_each_element(definition)
        if definition.tree is not None:
            if table.kind and not definition.uses_load and not self.rows.parent:
                return self._once_for_each_element(definition)
            return self._in_pieces(definition)
        offered = table.inputs.get(definition.name)
        if (
            not offered
            or offered.of_loads
            or (offered.item and not self.collection)
            or (offered.uses_load and not table.kind)
        ):
            return self._ask_each_element(definition)
        if self.rows.parent:
            # It has been read for the whole, and raised.
            raise ArithmeticError
        return table.read(definition.name, self.collection, self.place)

    def _in_pieces(self, definition: Definition) -> BatchValue:
        """Rows that must be taken apart for one step are joined again after it."""
        run, pending = runner(definition), [self.rows]
        scopes, values = [], []
        while pending:
            scope = self.over(pending.pop())
            scope.used = definition.bit
            try:
                values.append(run(scope))
                scopes.append(scope)
            except Split as split:
                pending += self.table.split(scope.rows, split.condition)
        if not scopes[1:]:
            return BatchValue(values, None, scopes[0].used)
        places = [scope.rows.places for scope in scopes]
        own = [self.rows.places.searchsorted(each) for each in places]
        used = self._used([scope.used for scope in scopes], places.__getitem__)
        return BatchValue.of_pieces(values, own, self.rows.places.size)._replace(used=used)

    def _once_for_each_element(self, definition: Definition) -> BatchValue:
        """A step that uses no load is the same in all of an element's rows."""
        table, counts = self.table.members.unloaded, self.rows.counts
        found = BatchScope(table, table.rows, self.collection, self.place).batch_value(definition)
        bits = table.provenance.of_rows(table.rows.places, found.used)
        return found.repeated(counts)._replace(used=self._used_by_runs(bits, counts))

    def _ask_each_element(self, definition: Definition) -> BatchValue:
        found = []
        for owner in self.rows.owners[self.rows.starts]:
            subject = self.table.subjects[owner]
            scope = subject.unloaded_scope(subject.items_of(self.collection)[self.place])
            found.append((scope.value(definition), scope.used))
        return self._of_runs(found, self.rows.counts)

    def _of_runs(self, found: list[tuple[Any, int]], counts: Any) -> BatchValue:
        values, bits = zip(*found, strict=True)
        return (
            BatchValue.of(values).repeated(counts)._replace(used=self._used_by_runs(bits, counts))
        )

    def _used_by_runs(self, bits: Sequence[int], counts: Any) -> int:
        distinct = list(set(bits))

        def rows_of(index: int) -> Any:
            return self.rows.places[np.repeat([each == distinct[index] for each in bits], counts)]

        return self._used(distinct, rows_of)

    def _used(self, bits: list[int], rows_of: Callable[[int], Any]) -> int:
        """For all the rows, from what each piece of them rests on."""
        used = shared = reduce(and_, bits)
        for index, own in enumerate(bits):
            if own != shared:
                used |= self.table.provenance.only_in(rows_of(index), own ^ shared)
        return used
