"""Repeats a step until it settles, for one load case (floats) or many (NumPy columns)."""

from collections.abc import Callable, Iterator
from typing import Any

from checker.array_math import Truth, is_column, numpy
from checker.mechanics.errors import NoSolutionError

# Takes a problem and a trial. Gives whether that is settled, its answer, and the next trial.
Advance = Callable[[Any, Any], tuple[Truth, tuple[Any, ...], Any]]
# Answers one row's problem where its steps did not settle.
Rescue = Callable[[Any], tuple[float, ...]]

_MOST_STEPS = 40
# With fewer rows than these, columns cost more than they save.
_FEWEST_ROWS = 8


def iterate(
    advance: Advance, rescue: Rescue, problem: Any, trial: Any, steps: int = _MOST_STEPS
) -> tuple[Any, ...]:
    """A row leaves as soon as it settles, so its answer does not depend on the other rows.

    `problem` and `trial` are tuples, which may be nested, of floats or columns.
    """
    if (column := next(_columns((problem, trial)), None)) is None:
        for _ in range(steps):
            settled, answer, trial = advance(problem, trial)
            if settled:
                return answer
        return rescue(problem)

    np = numpy()
    rows = np.arange(column.size)
    answers: list[Any] = []
    while steps and (rows.size >= _FEWEST_ROWS or not answers):
        settled, answer, trial = advance(problem, trial)
        steps -= 1
        answers = answers or [np.empty(column.size) for _ in answer]
        settled = np.broadcast_to(settled, rows.shape)
        if (done := np.flatnonzero(settled)).size:
            for whole, part in zip(answers, _rows(answer, done), strict=True):
                whole[rows[done]] = part
            problem, trial, rows = _rows((problem, trial, rows), np.flatnonzero(~settled))
    for index, row in enumerate(rows):
        alone = iterate(advance, rescue, _rows(problem, index), _rows(trial, index), steps)
        for whole, part in zip(answers, alone, strict=True):
            whole[row] = part
    return tuple(answers)


def _columns(value: Any) -> Iterator[Any]:
    if isinstance(value, tuple):
        for each in value:
            yield from _columns(each)
    elif is_column(value):
        yield value


def _rows(value: Any, rows: Any) -> Any:
    """Some rows as columns, or one row as floats."""
    if isinstance(value, tuple):
        parts = [_rows(each, rows) for each in value]
        return value._make(parts) if hasattr(value, "_make") else tuple(parts)
    if is_column(value):
        return value.item(rows) if type(rows) is int else value.take(rows)
    return value


def root_between(function: Callable[[float], float], low: float, high: float) -> float:
    """Where a continuous function changes sign, by the Illinois method. It takes floats only."""
    at_low, at_high = function(low), function(high)
    if at_low * at_high > 0:
        raise NoSolutionError("the section's forces could not be balanced")
    for count in range(400):
        if not at_low:
            return low
        if not at_high or abs(high - low) <= 1e-13 * abs(high):
            break
        # Halving now and then carries it across a flat stretch.
        share = 0.5 if count % 4 == 3 else at_high / (at_high - at_low)
        middle = high + (low - high) * share
        found = function(middle)
        low, at_low = (high, at_high) if (found > 0) != (at_high > 0) else (low, at_low / 2)
        high, at_high = middle, found
    return high
