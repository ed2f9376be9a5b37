"""What one rule says in one scope. This is the only meaning of a rule, for a case or a batch."""

from typing import Any, NamedTuple

from checker.array_math import Number, is_column, maximum, where
from checker.language.evaluate import Split, ValueSource, at_most, below, merge_missing, settle
from checker.language.tree import Definition, Missing
from checker.rulesets.rule import Inequality, Rule

# The higher rank governs.
NOT_APPLICABLE, PASS, UNCHECKED, FAIL, ERROR = range(5)
ENDLESS = float("inf")


class Outcome(NamedTuple):
    """What a rule says of one item under one load.

    `ratio` is 0 for a yes-or-no rule, and endless for a failure with no finite ratio.
    """

    rank: Any
    ratio: Number = 0.0
    demand: Number = None
    capacity: Number = None
    missing: Missing = Missing()
    error: str = ""


def judge(rule: Rule, scope: ValueSource) -> Outcome:
    applies = _condition(rule.when, scope)
    if applies is False:
        return Outcome(NOT_APPLICABLE)
    if applies is not True:
        return Outcome(UNCHECKED, missing=applies)
    outcome = _test(rule.test, scope)
    if rule.provided is None:
        return outcome
    proviso = _condition(rule.provided, scope)
    if proviso is True:
        return outcome
    if proviso is False:
        return Outcome(FAIL, ENDLESS)
    return outcome._replace(
        rank=where(outcome.rank == FAIL, FAIL, UNCHECKED),
        missing=merge_missing(outcome.missing, proviso),
    )


def _condition(definition: Definition | None, scope: ValueSource) -> Any:
    value = True if definition is None else settle(scope.value(definition))
    if is_column(value):
        raise Split(value)
    return value


def _test(test: Inequality | Definition, scope: ValueSource) -> Outcome:
    if isinstance(test, Definition):
        holds = scope.value(test)
        if type(holds) is Missing:
            return Outcome(UNCHECKED, missing=holds)
        return Outcome(where(holds, PASS, FAIL))
    demand, capacity = scope.value(test.demand), scope.value(test.capacity)
    if type(demand) is Missing or type(capacity) is Missing:
        return Outcome(UNCHECKED, missing=merge_missing(demand, capacity))
    holds = (below if test.strict else at_most)(demand, capacity)
    finite = capacity > 0
    ratio = maximum(demand, 0.0) / where(finite, capacity, 1.0)
    return Outcome(
        where(holds, PASS, FAIL), where(finite, ratio, where(holds, 0.0, ENDLESS)), demand, capacity
    )
