"""A step's value in every row of a batch."""

from collections.abc import Callable, Sequence
from operator import itemgetter, methodcaller
from typing import Any, NamedTuple

import numpy as np
from pydantic import BaseModel

from checker.language.evaluate import Split
from checker.language.tree import Missing


class Spread(NamedTuple):
    """Unlike values, such as a number here and a missing input there, cannot share a column.

    There is then one of `values` for each sort, and `sorts` says which is each row's.
    """

    values: list[Any]
    sorts: Any = None
    used: int = 0

    @classmethod
    def of(cls, values: Sequence[Any]) -> "Spread":
        """From a plain value for each row."""
        kinds = set(map(type, values))
        if kinds == {_sort_of(values[0])}:
            return cls([_merged(values, np.array)])
        sorts, examples = _sorted(values)
        # The rows of other sorts are never read, so any value will do for them.
        filled = (
            [value if sort == number else other for value, sort in zip(values, sorts, strict=True)]
            for number, other in enumerate(examples)
        )
        merged = [_merged(each, np.array) for each in filled]
        return cls(merged, np.array(sorts) if examples[1:] else None)

    @classmethod
    def of_pieces(cls, values: Sequence[Any], rows: Sequence[Any], size: int) -> "Spread":
        """Each value or column, in the rows that go with it."""

        def placed(alike: Sequence[Any], where: Sequence[Any]) -> Any:
            column = np.zeros(size, np.asarray(alike[0]).dtype)
            for value, each in zip(alike, where, strict=True):
                column[each] = value
            return column

        def of_sort(number: int) -> Any:
            own = [index for index, sort in enumerate(sorts) if sort == number]
            where = [rows[index] for index in own]
            return _merged([values[index] for index in own], lambda alike: placed(alike, where))

        sorts, examples = _sorted(values)
        merged = [of_sort(number) for number in range(len(examples))]
        return cls(merged, placed(sorts, rows) if examples[1:] else None)

    def value(self) -> Any:
        if self.sorts is None:
            return self.values[0]
        raise Split(2 * self.sorts <= self.sorts.min() + self.sorts.max())

    def at(self, row: int) -> Any:
        """As it is for that case alone."""
        value = self.values[0 if self.sorts is None else self.sorts[row]]
        return value if type(value) is bool else _each_column(value, lambda each: each.item(row))

    def part(self, rows: Any) -> "Spread":
        if self.sorts is None:
            return Spread([taken(self.values[0], rows)], None, self.used)
        present, sorts = np.unique(self.sorts[rows], return_inverse=True)
        values = [taken(self.values[sort], rows) for sort in present]
        return Spread(values, sorts if values[1:] else None, self.used)

    def repeated(self, counts: Any) -> "Spread":
        """Each row, as many times as its count."""
        *values, sorts = _each_column((*self.values, self.sorts), methodcaller("repeat", counts))
        return Spread(values, sorts, self.used)


def taken(value: Any, rows: Any) -> Any:
    return _each_column(value, itemgetter(rows))


def _each_column(value: Any, change: Callable[[Any], Any]) -> Any:
    if type(value) is np.ndarray:
        return change(value)
    if _has_fields(value):
        return _rebuilt(value, [_each_column(field, change) for field in value])
    return value


def _sorted(values: Sequence[Any]) -> tuple[list[int], list[Any]]:
    """The number of each value's sort, and a value of each sort."""
    sorts = list(map(_sort_of, values))
    examples = dict(zip(sorts, values, strict=True))
    numbers = {sort: number for number, sort in enumerate(examples)}
    return [numbers[sort] for sort in sorts], list(examples.values())


def _sort_of(value: Any) -> object:
    """A batch knows that a value is missing, but not why; and that a part is given, but no more."""
    kind = type(value)
    if kind is float or kind is bool or kind is Missing:
        return kind
    if kind is np.ndarray:
        return bool if value.dtype == bool else float
    if isinstance(value, tuple):
        return kind, len(value)
    return kind if issubclass(kind, BaseModel) else (value,)


def _merged(alike: Sequence[Any], column: Callable[[Sequence[Any]], Any]) -> Any:
    """What every row shares stays a plain value, so the steps that use it stay cheap."""
    first = alike[0]
    if _has_fields(first):
        return _rebuilt(first, [_merged(field, column) for field in zip(*alike, strict=True)])
    if _sort_of(first) not in (float, bool):
        return first
    shared = np.ndarray not in map(type, alike) and alike.count(first) == len(alike)
    return first if shared else column(alike)


def _has_fields(value: Any) -> bool:
    return isinstance(value, tuple) and type(value) is not Missing


def _rebuilt(like: Any, fields: list[Any]) -> Any:
    return like._make(fields) if hasattr(like, "_make") else tuple(fields)
