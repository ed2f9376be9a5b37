"""Chooses how many figures each value is printed with, so that a calculator agrees.

A line redone from its printed operands must come within one in the last figure of its printed
result, and a printed comparison must hold as it stands.
"""

import math
import operator
from collections.abc import Sequence

from checker.language.evaluate import ARITHMETIC_ERRORS, evaluator
from checker.reports.working.steps import Relation, Values, WorkedStep

MOST_DIGITS = 15
_HOLDS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "!=": operator.ne,
}


def settle_digits(steps: Sequence[WorkedStep], relations: Sequence[Relation]) -> None:
    """`steps` are in the order of working, so a demand for figures travels backwards."""
    while sum(map(_part, relations)) + sum(map(_sharpen, reversed(steps))):
        pass


def _can_gain(step: WorkedStep) -> bool:
    return step.digits < MOST_DIGITS and not step.is_exact()


def _part(relation: Relation) -> bool:
    left, sign, right = relation
    if sign == "==" or math.isclose(left.value, right.value, rel_tol=1e-9):
        # Equal values are printed alike, or one would seem to pass the other.
        changed = left.digits != right.digits and left.rounded() != right.rounded()
        if changed:
            left.digits = right.digits = max(left.digits, right.digits)
        return changed
    changed = False
    while not _HOLDS[sign](left.rounded() * left.size, right.rounded() * right.size):
        sides = [side for side in (left, right) if _can_gain(side)]
        if not sides:
            break
        min(sides, key=lambda side: side.digits).digits += 1
        changed = True
    return changed


def _sharpen(step: WorkedStep) -> bool:
    """Adds figures to the operands that spoil the result most."""
    operands = step.operands()
    if step.tree is None or not any(map(_can_gain, operands)):
        return False
    run, printed = evaluator(step.tree), step.rounded()
    last_figure = 10 ** (math.floor(math.log10(abs(printed))) + 1 - step.digits) if printed else 0

    def error(rounded: Sequence[WorkedStep], wanted: float) -> float:
        values = {each: each.rounded() * each.size for each in rounded}
        try:
            return float(abs(run(Values(values)) / step.size - wanted))
        except ARITHMETIC_ERRORS:
            return math.inf

    changed = False
    while error(operands, printed) > 0.9 * last_figure:
        if not (rough := list(filter(_can_gain, operands))):
            break
        exact = step.value / step.size
        max(rough, key=lambda each: (error([each], exact), -each.digits)).digits += 1
        changed = True
    return changed
