"""Evaluates a linked tree, on one load case or on a column of them, with one meaning.

A missing input gives `Missing`, never a number. Division by zero, overflow and a negative root
raise. Only the branch of a choice that applies counts: where a column's rows need different
branches and one of them is missing or raises, `Split` asks for the rows to be taken apart.
"""

import math
import operator
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from functools import partial, reduce
from typing import Any, Protocol, cast

from checker import array_math
from checker.array_math import Number, Truth
from checker.language.functions import FUNCTIONS
from checker.language.tree import (
    Applied,
    Call,
    Choice,
    Constant,
    Definition,
    Field,
    Lookup,
    Missing,
    Node,
    Operation,
    Reference,
    Table,
)
from checker.units import format_quantity

TOLERANCE = 1e-9
# What a formula can raise on numbers that do not suit it.
ARITHMETIC_ERRORS = (ArithmeticError, ValueError)


class ValueSource(Protocol):
    """Gives the values of definitions to the evaluator."""

    used: int

    def value(self, definition: Definition) -> Any: ...


class ItemValueSource(ValueSource, Protocol):
    """A scope that can turn to the items of its element, under the same load."""

    def for_items(self, collection: str) -> Sequence[ValueSource]: ...


class ArrayValueSource(ValueSource, Protocol):
    """A scope in which values may be columns."""

    def only_where(self, condition: Truth, used: int) -> int:
        """What to add to `used`, so that only these rows rest on those bits."""

    def row_by_row(self, work: Callable[[float], tuple[Any, int]], column: Number) -> Any:
        """For work that takes one number, and gives a value and the bits that it rests on."""


Evaluator = Callable[[ValueSource], Any]


class Split(Exception):
    """The rows where `condition` holds must be evaluated apart from the rest."""

    def __init__(self, condition: Truth) -> None:
        self.condition = condition


def at_most(value: Number, limit: Number) -> Truth:
    return value <= limit + TOLERANCE * abs(limit)


def below(value: Number, limit: Number) -> Truth:
    return value < limit - TOLERANCE * abs(limit)


def _equal(first: Any, second: Any) -> Truth:
    if isinstance(first, str | bool) or isinstance(second, str | bool):
        return first == second
    if array_math.is_column(first) and first.dtype == bool:
        return first == second
    return abs(first - second) <= TOLERANCE * abs(second)


def _power(base: Number, exponent: float) -> Number:
    if exponent in (2, 3):
        return base * base if exponent == 2 else base * base * base
    if array_math.is_column(base):
        return array_math.power(base, exponent)
    # Unlike **, math.pow refuses a negative root.
    return math.pow(base, exponent)


_BINARY: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": _power,
    "<=": at_most,
    "<": below,
    ">=": lambda first, second: at_most(second, first),
    ">": lambda first, second: below(second, first),
    "==": _equal,
    "!=": lambda first, second: array_math.negate(_equal(first, second)),
}


def merge_missing(*values: object) -> Missing:
    absent = [value for value in values if type(value) is Missing]
    if len(absent) == 1:
        return absent[0]
    return Missing(
        tuple(dict.fromkeys(name for value in absent for name in value.inputs)),
        tuple(dict.fromkeys(reason for value in absent for reason in value.reasons)),
    )


def settle(condition: Any) -> Any:
    """A plain bool where every row of a column agrees."""
    if type(condition) is bool or type(condition) is Missing:
        return condition
    count = int(array_math.numpy().count_nonzero(condition))
    return count > 0 if count in (0, condition.size) else condition


def evaluator(node: Node) -> Evaluator:
    match node:
        case Reference(definition):
            return lambda scope: scope.value(definition)
        case Constant(value):
            return lambda scope: value
        case Operation("and" | "or" as word, (left, right)):
            return _logical(word == "or", evaluator(left), evaluator(right))
        case Operation(sign, (left, right)):
            return _binary(_BINARY[sign], evaluator(left), evaluator(right))
        case Operation(sign, operands):
            return _call(operator.neg if sign == "neg" else array_math.negate, operands)
        case Choice():
            return _choice(*map(evaluator, node))
        case Call("given", (argument,)):
            return _given(evaluator(argument))
        case Call("unchecked", (Constant(reason),)):
            return lambda scope: Missing(reasons=(str(reason),))
        case Call("each" | "greatest" as name, (Constant(str(collection)), Reference(step))):
            return _over_items(name == "each", collection, step)
        case Call(name, arguments):
            return _call(FUNCTIONS[name].run, arguments)
        case Field(record, name):
            return _call(operator.attrgetter(name), (record,))
        case Lookup(table, key):
            return _lookup(table, evaluator(key))
        case Applied(formula, body):
            return _applied(formula, evaluator(body))
    raise TypeError(f"{node} has not been linked")


def _binary(apply: Callable[[Any, Any], Any], left: Evaluator, right: Evaluator) -> Evaluator:
    def run(scope: ValueSource) -> Any:
        first, second = left(scope), right(scope)
        if type(first) is Missing or type(second) is Missing:
            return merge_missing(first, second)
        result = apply(first, second)
        # Only infinity and NaN differ from themselves by something.
        if type(result) is float and result - result:
            raise OverflowError("a value is too large")
        return result

    return run


def _call(function: Callable[..., Any], arguments: tuple[Node, ...]) -> Evaluator:
    parts = [evaluator(argument) for argument in arguments]

    def run(scope: ValueSource) -> Any:
        values = [part(scope) for part in parts]
        return merge_missing(*values) if Missing in map(type, values) else function(*values)

    def run_on_one(scope: ValueSource) -> Any:
        value = parts[0](scope)
        return value if type(value) is Missing else function(value)

    return run if parts[1:] else run_on_one


def _given(argument: Evaluator) -> Evaluator:
    def run(scope: ValueSource) -> bool:
        # Asking whether a value exists does not rest the verdict on it.
        used = scope.used
        value = argument(scope)
        scope.used = used
        return type(value) is not Missing

    return run


def _over_items(as_list: bool, collection: str, step: Definition) -> Evaluator:
    def run(scope: ValueSource) -> Any:
        values = []
        for inner in cast(ItemValueSource, scope).for_items(collection):
            values.append(inner.value(step))
            scope.used |= inner.used
        if not values:
            return Missing(reasons=(f"there is no {collection}",))
        if Missing in map(type, values):
            return merge_missing(*values)
        return tuple(values) if as_list else reduce(array_math.maximum, values)

    return run


def _applied(formula: Definition, body: Evaluator) -> Evaluator:
    def run(scope: ValueSource) -> Any:
        scope.used |= formula.bit
        return body(scope)

    return run


def _on_all_rows(branch: Evaluator, scope: ValueSource, condition: Truth) -> Any:
    """A branch that only these rows need. Its faults may belong to the other rows."""
    outer, scope.used = scope.used, 0
    try:
        value = branch(scope)
    except ARITHMETIC_ERRORS:
        raise Split(condition) from None
    if isinstance(value, tuple | str):
        raise Split(condition)
    scope.used = outer | cast(ArrayValueSource, scope).only_where(condition, scope.used)
    return value


def _choice(test: Evaluator, if_true: Evaluator, if_false: Evaluator) -> Evaluator:
    def run(scope: ValueSource) -> Any:
        condition = settle(test(scope))
        if condition is True:
            return if_true(scope)
        if condition is False:
            return if_false(scope)
        if type(condition) is Missing:
            return condition
        return array_math.where(
            condition,
            _on_all_rows(if_true, scope, condition),
            _on_all_rows(if_false, scope, ~condition),
        )

    return run


def _logical(decisive: bool, left: Evaluator, right: Evaluator) -> Evaluator:
    """`and` or `or`. One decisive side settles it, even if the other is missing."""

    def run(scope: ValueSource) -> Any:
        first = settle(left(scope))
        if type(first) is bool:
            return first if first is decisive else right(scope)
        if type(first) is not Missing:
            second = _on_all_rows(right, scope, ~first if decisive else first)
            return first | second if decisive else first & second
        second = settle(right(scope))
        if array_math.is_column(second):
            raise Split(second)
        return decisive if second is decisive else merge_missing(first, second)

    return run


def rows_used(table: Table, key: Any) -> list[Any]:
    """The keys of the rows that give the value: none, one, or two to interpolate between."""
    if key in table.rows:
        return [key]
    if isinstance(key, str):
        return []
    keys: list[Any] = list(table.rows)
    exact = [near for near in keys if _equal(key, near)]
    if exact or table.lookup == "exact":
        return exact[:1]
    if table.lookup == "up_to":
        return keys[bisect_left(keys, key) :][:1]
    after = bisect_right(keys, key)
    if table.lookup == "from":
        return keys[:after][-1:]
    return keys[after - 1 : after + 1] if 0 < after < len(keys) else []


def _lookup(table: Table, argument: Evaluator) -> Evaluator:
    def run(scope: ValueSource) -> Any:
        key = argument(scope)
        if type(key) is Missing:
            return key
        if array_math.is_column(key):
            return cast(ArrayValueSource, scope).row_by_row(partial(_entry, table), key)
        value, used = _entry(table, key)
        scope.used |= used
        return value

    return run


def _entry(table: Table, key: Any) -> tuple[Any, int]:
    """The table's value, and the bits that it rests on."""
    keys = rows_used(table, key)
    if not keys:
        shown = key if isinstance(key, str) else format_quantity(key, table.key_unit)
        return Missing(reasons=(f"the table '{table.definition.label}' has no row for {shown}",)), 0
    used = table.definition.bit
    if table.doubt and not table.doubtful.isdisjoint(keys):
        used |= table.doubt.bit
    if len(keys) == 1:
        return table.rows[keys[0]], used
    low, high = keys
    rise = (table.rows[high] - table.rows[low]) * (key - low) / (high - low)
    return table.rows[low] + rise, used
