"""The kind of each operation's result. A mismatch is refused when the rules load."""

from collections.abc import Sequence

from checker.language.functions import FUNCTIONS
from checker.language.tree import (
    ANYTHING,
    COMPARISONS,
    TEXT,
    TRUTH,
    ZERO,
    Constant,
    Kind,
    Node,
    Operation,
    describe,
)
from checker.problems import BadValueError
from checker.units import RATIO, Dimension, parse_unit

GREATEST_POWER = 12


def of_constant(constant: Constant) -> Kind:
    if isinstance(constant.value, bool):
        return TRUTH
    if isinstance(constant.value, str):
        return TEXT
    if constant.value == 0 and not constant.unit:
        return ZERO
    return parse_unit(constant.unit).dimension


def common(kinds: Sequence[Kind], action: str) -> Kind:
    """The one kind that values share, where they are added, compared or chosen between."""
    shared: Kind = ANYTHING
    for kind in kinds:
        if shared == ANYTHING or (shared == ZERO and isinstance(kind, Dimension)):
            shared = kind
        elif kind not in (shared, ANYTHING) and not (
            kind == ZERO and isinstance(shared, Dimension)
        ):
            raise BadValueError(
                f"Cannot {action} {describe(shared)} and {describe(kind)}.",
                "Check the formula, and give each constant its unit.",
            )
    return shared


def require(kind: Kind, wanted: Kind, what: str) -> None:
    if kind not in (wanted, ANYTHING) and not (kind == ZERO and isinstance(wanted, Dimension)):
        raise BadValueError(
            f"{what} is {describe(kind)}, where {describe(wanted)} is needed.",
            "Check the formula, and give each constant its unit.",
        )


def numeric(kind: Kind) -> Dimension:
    if isinstance(kind, Dimension):
        return kind
    if kind in (ZERO, ANYTHING):
        return RATIO
    raise BadValueError(f"Cannot do arithmetic on {describe(kind)}.", "Use a number here.")


def _shared_number(kinds: Sequence[Kind], action: str) -> Kind:
    shared = common(kinds, action)
    numeric(shared)
    return shared


def of_operation(operator: str, operands: Sequence[Node], kinds: Sequence[Kind]) -> Kind:
    if operator in ("*", "/"):
        product = numeric(kinds[0]).times(numeric(kinds[1]), 1 if operator == "*" else -1)
        return ANYTHING if ANYTHING in kinds else product
    if operator in ("+", "-", "neg"):
        return _shared_number(kinds, "add or subtract")
    if operator == "^":
        return _raised(kinds[0], _exponent(operands[1]))
    if operator in COMPARISONS:
        shared = common(kinds, "compare")
        if operator not in ("==", "!=") or shared not in (TEXT, TRUTH):
            numeric(shared)
        return TRUTH
    for kind in kinds:
        require(kind, TRUTH, f"A side of '{operator}'")
    return TRUTH


def _raised(kind: Kind, power: float) -> Kind:
    return ANYTHING if kind == ANYTHING else RATIO.times(numeric(kind), power)


def _exponent(node: Node) -> float:
    """A power is written out, so that its dimension is known and its size is bounded."""
    power = None
    match node:
        case Constant(float(value), ""):
            power = value
        case Operation("neg", (inner,)):
            power = -_exponent(inner)
        case Operation("/", (top, bottom)) if _exponent(bottom):
            power = _exponent(top) / _exponent(bottom)
    if power is None or abs(power) > GREATEST_POWER:
        raise BadValueError(
            f"A power must be a plain number, at most {GREATEST_POWER}.",
            "Write it as in x^2 or x^(1/1.4).",
        )
    return power


def of_call(name: str, kinds: Sequence[Kind]) -> Kind:
    function = FUNCTIONS[name]
    if name in ("min", "max"):
        if len(kinds) < 2:
            raise BadValueError(f"{name}() takes two values or more.", "Add the other.")
        return _shared_number(kinds, "compare")
    check_count(name, len(kinds), len(function.takes) if function.takes else 1)
    if function.takes and function.gives is not None:
        for number, (kind, wanted) in enumerate(zip(kinds, function.takes, strict=True), 1):
            require(kind, wanted, f"Value {number} of {name}()")
        return function.gives
    return _raised(kinds[0], 0.5 if name == "sqrt" else 1)


def check_count(name: str, found: int, wanted: int) -> None:
    if found != wanted:
        raise BadValueError(
            f"{name}() takes {wanted} value{'s' if wanted != 1 else ''}, not {found}.",
            "Correct the call.",
        )
