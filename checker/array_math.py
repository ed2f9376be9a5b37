"""Arithmetic that works alike on one load case (floats) and on many (NumPy columns).

NumPy is imported only when a column turns up, since it costs more than checking a small design.
"""

import math
from collections.abc import Iterable
from functools import cache, reduce
from operator import add
from types import ModuleType
from typing import Any, TypeAlias

# A float or a one-dimensional array of floats. The operators are the same on both.
Number: TypeAlias = Any
# A bool or a one-dimensional array of bools. Combine with & and |, and invert with `negate`.
Truth: TypeAlias = Any


@cache
def numpy() -> ModuleType:
    import numpy

    return numpy


def is_column(value: object) -> bool:
    return type(value).__name__ == "ndarray"


def where(condition: Truth, if_true: Number, if_false: Number) -> Number:
    if type(condition) is bool:
        return if_true if condition else if_false
    return numpy().where(condition, if_true, if_false)


def maximum(first: Number, second: Number) -> Number:
    if type(first) is float and type(second) is float:
        return first if first > second else second
    return numpy().maximum(first, second)


def minimum(first: Number, second: Number) -> Number:
    if type(first) is float and type(second) is float:
        return first if first < second else second
    return numpy().minimum(first, second)


def sqrt(value: Number) -> Number:
    return math.sqrt(value) if type(value) is float else numpy().sqrt(value)


def power(base: Number, exponent: Number) -> Number:
    """NumPy's `power` can differ from a float's in the last digit; its `float_power` does not."""
    if type(base) is float and type(exponent) is float:
        return math.pow(base, exponent)
    return numpy().float_power(base, exponent)


def total(values: Iterable[Number]) -> Number:
    """From Python 3.12, `sum` rounds floats more finely than it can columns."""
    return reduce(add, values, 0.0)


def negate(condition: Truth) -> Truth:
    return not condition if type(condition) is bool else ~condition


def any_row(condition: Truth) -> bool:
    return condition if type(condition) is bool else bool(numpy().count_nonzero(condition))


def every_row(condition: Truth) -> bool:
    if type(condition) is bool:
        return condition
    return bool(numpy().count_nonzero(condition) == condition.size)
