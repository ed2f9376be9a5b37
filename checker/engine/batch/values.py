"""A step's value in every row of a batch."""

from collections.abc import Callable, Sequence
from operator import itemgetter, methodcaller
from typing import Any, NamedTuple

import numpy as np
from pydantic import BaseModel

from checker.language.evaluate import Split
from checker.language.tree import Missing

# The reason given where rows lack a value for different causes. Each must be asked for its own.
MIXED_CAUSES = "the rows lack different things"


class BatchValue(NamedTuple):
    """A step's value over the rows of a batch.

    Unlike values, such as a number here and a missing input there, cannot share a column. There
    is then one of `values` for each type, and `type_numbers` says which is each row's.
    """

    values: list[Any]
    type_numbers: Any = None
    used: int = 0

    @classmethod
    def of(cls, values: Sequence[Any]) -> "BatchValue":
        """From a plain value for each row."""
        kinds = set(map(type, values))
        if kinds == {_type_of(values[0])}:
            return cls([_merged(values, np.array)])
        type_numbers, examples = _by_type(values)
        # The rows of other sorts are never read, so any value will do for them.
        filled = (
            [
                value if type_number == number else other
                for value, type_number in zip(values, type_numbers, strict=True)
            ]
            for number, other in enumerate(examples)
        )
        merged = [_merged(each, np.array) for each in filled]
        return cls(merged, np.array(type_numbers) if examples[1:] else None)

    @classmethod
    def of_pieces(cls, values: Sequence[Any], rows: Sequence[Any], size: int) -> "BatchValue":
        """Each value or column, in the rows that go with it."""

        def placed(alike: Sequence[Any], where: Sequence[Any]) -> Any:
            column = np.zeros(size, np.asarray(alike[0]).dtype)
            for value, each in zip(alike, where, strict=True):
                column[each] = value
            return column

        def of_type(number: int) -> Any:
            own = [index for index, type_number in enumerate(type_numbers) if type_number == number]
            where = [rows[index] for index in own]
            return _merged([values[index] for index in own], lambda alike: placed(alike, where))

        type_numbers, examples = _by_type(values)
        merged = [of_type(number) for number in range(len(examples))]
        return cls(merged, placed(type_numbers, rows) if examples[1:] else None)

    def value(self) -> Any:
        if self.type_numbers is None:
            return self.values[0]
        raise Split(2 * self.type_numbers <= self.type_numbers.min() + self.type_numbers.max())

    def at(self, row: int) -> Any:
        """As it is for that case alone."""
        value = self.values[0 if self.type_numbers is None else self.type_numbers[row]]
        if type(value) is np.ndarray:
            return value.item(row)
        return _each_column(value, methodcaller("item", row)) if _has_fields(value) else value

    def part(self, rows: Any) -> "BatchValue":
        if self.type_numbers is None:
            return BatchValue([select_rows(self.values[0], rows)], None, self.used)
        present, type_numbers = np.unique(self.type_numbers[rows], return_inverse=True)
        values = [select_rows(self.values[type_number], rows) for type_number in present]
        return BatchValue(values, type_numbers if values[1:] else None, self.used)

    def repeated(self, counts: Any) -> "BatchValue":
        """Each row, as many times as its count."""
        *values, type_numbers = _each_column(
            (*self.values, self.type_numbers), methodcaller("repeat", counts)
        )
        return BatchValue(values, type_numbers, self.used)


def select_rows(value: Any, rows: Any) -> Any:
    return _each_column(value, itemgetter(rows))


def _each_column(value: Any, change: Callable[[Any], Any]) -> Any:
    if type(value) is np.ndarray:
        return change(value)
    if _has_fields(value):
        return _rebuilt(value, [_each_column(field, change) for field in value])
    return value


def _by_type(values: Sequence[Any]) -> tuple[list[int], list[Any]]:
    """The number of each value's sort, and a value of each sort."""
    type_numbers = list(map(_type_of, values))
    examples = dict(zip(type_numbers, values, strict=True))
    numbers = {type_number: number for number, type_number in enumerate(examples)}
    return [numbers[type_number] for type_number in type_numbers], list(examples.values())


def _type_of(value: Any) -> object:
    """All missing values are of one type, and so are all the parts of one model."""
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
    if type(first) is Missing and alike.count(first) < len(alike):
        return Missing(reasons=(MIXED_CAUSES,))
    if _type_of(first) not in (float, bool):
        return first
    shared = np.ndarray not in map(type, alike) and alike.count(first) == len(alike)
    return first if shared else column(alike)


def _has_fields(value: Any) -> bool:
    return isinstance(value, tuple) and type(value) is not Missing


def _rebuilt(like: Any, fields: list[Any]) -> Any:
    return like._make(fields) if hasattr(like, "_make") else tuple(fields)
