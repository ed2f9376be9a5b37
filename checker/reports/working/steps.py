"""The lines of a working, and the comparisons that chose them."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import reduce
from typing import Any, NamedTuple

from checker.language import dimensions
from checker.language.evaluate import evaluator
from checker.language.parse import parse
from checker.language.tree import (
    Call,
    Citation,
    Constant,
    Definition,
    Kind,
    Name,
    Node,
    Operation,
    Reference,
    children,
)
from checker.problems import BadValueError
from checker.units import format_number, parse_unit

FEWEST_DIGITS = 4
# A value that this many figures give exactly is printed whole, if it is read or worked out.
_EXACT_GIVEN, _EXACT_WORKED = 6, 5
# The origin of a value that no formula gives.
SOLVED = "Solved for"


class WorkedStep(Definition):
    """A definition with its value under one load. Its tree has no choices, and refers to steps.

    Its role is `given` if it is only read, `line` if worked out, `balance` for a solver's check,
    and `comparison` or `check` for the inequality or the condition that a rule ends with.
    """

    def __init__(self, symbol: str, label: str, value: Any, unit: str, role: str = "line") -> None:
        super().__init__(symbol, role, label)
        self.value = value
        self.unit = unit
        try:
            self.size, self.kind = parse_unit(unit)
        except BadValueError:
            # An odd power of N or mm, which is printed as it is held.
            self.size = 1.0
        self.facts: list[Fact] = []
        self.sources: list[Citation] = []
        # How a line was arrived at, what a stated value replaces, or what a condition denies.
        self.origin = ""
        # The input that a given value was read from.
        self.key = ""
        # Lines that it rests on besides those in its tree, such as a solver's.
        self.needs: list[WorkedStep] = []
        # The check under which it is printed.
        self.home = ""
        self.digits = FEWEST_DIGITS
        if isinstance(value, float):
            given = role == "given"
            lengths = range(FEWEST_DIGITS, (_EXACT_GIVEN if given else _EXACT_WORKED) + 1)
            self.digits = next(filter(self.is_exact, lengths), FEWEST_DIGITS + given)

    def rounded(self, digits: int | None = None) -> float:
        """The value as printed, in its unit."""
        return float(f"{self.value / self.size:.{digits or self.digits}g}")

    def is_exact(self, digits: int | None = None) -> bool:
        return bool(abs(self.rounded(digits) * self.size - self.value) <= 1e-13 * abs(self.value))

    @property
    def figure(self) -> str:
        return format_number(self.rounded(), self.digits)

    def operands(self) -> list["WorkedStep"]:
        return list(dict.fromkeys(steps_in(self.tree))) if self.tree else []

    def relations(self) -> list["Relation"]:
        return [fact for fact in self.facts if isinstance(fact, Relation)]


class Relation(NamedTuple):
    """A comparison of two values, as it is printed.

    `sign` is the comparison that holds, whichever one the rule asked about.
    """

    left: WorkedStep
    sign: str
    right: WorkedStep


class MinorFact(NamedTuple):
    """A statement that is made only where a rule asks for that very thing."""

    words: str


class BranchLabel(NamedTuple):
    """The words that a rule has for the branch that was taken."""

    words: str


# A statement in words, a comparison, or a yes-or-no step.
Fact = str | MinorFact | BranchLabel | Relation | WorkedStep

OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def steps_in(tree: Node) -> Iterator[WorkedStep]:
    if isinstance(tree, Reference) and isinstance(tree.definition, WorkedStep):
        yield tree.definition
    for child in children(tree):
        yield from steps_in(child)


class Values:
    """A scope over steps: their true values, but for those in `instead`."""

    used = 0

    def __init__(self, instead: dict[WorkedStep, float] | None = None) -> None:
        self.instead = instead or {}

    def value(self, definition: Definition) -> Any:
        if isinstance(definition, WorkedStep):
            return self.instead.get(definition, definition.value)
        assert definition.run is not None, "only a constant stays in a step's tree"
        return definition.run(self)


def value_of(tree: Node) -> Any:
    """What rounding leaves of a difference between equals is nothing."""
    value = evaluator(tree)(Values())
    if isinstance(tree, Operation) and tree.operator in ("+", "-"):
        return 0.0 if abs(value) < 1e-11 * abs(value_of(tree.operands[0])) else value
    return value


def kind_of(tree: Node) -> Kind:
    match tree:
        case Reference(definition):
            return definition.kind
        case Operation(operator, operands):
            return dimensions.of_operation(operator, operands, [kind_of(o) for o in operands])
        case Call(name, arguments):
            return dimensions.of_call(name, [kind_of(argument) for argument in arguments])
    assert isinstance(tree, Constant)
    return dimensions.of_constant(tree)


def formula(text: str, **names: WorkedStep | Node) -> Node:
    """An expression of the rule language, over steps."""

    def bind(node: Node) -> Node:
        match node:
            case Name(name):
                named = names[name]
                return Reference(named) if isinstance(named, WorkedStep) else named
            case Operation(operator, operands):
                return Operation(operator, tuple(map(bind, operands)))
            case Call(function, arguments):
                return Call(function, tuple(map(bind, arguments)))
        return node

    return bind(parse(text))


def chain(operator: str, terms: list[Node]) -> Node:
    """The terms with one operator between them; zero where there are none."""
    return reduce(lambda a, b: Operation(operator, (a, b)), terms) if terms else Constant(0.0)


def worked(symbol: str, label: str, tree: Node, unit: str) -> WorkedStep:
    step = WorkedStep(symbol, label, value_of(tree), unit)
    step.tree = tree
    return step


def side_of(tree: Node, unit: str) -> WorkedStep:
    """One side of a comparison: a named step, or else a nameless one."""
    if isinstance(tree, Reference) and isinstance(tree.definition, WorkedStep):
        return tree.definition
    return worked("", "", tree, unit)


# Puts a step into the working, and gives it back.
Add = Callable[[WorkedStep], WorkedStep]


def listed(
    add: Add, symbol: str, label: str, values: Sequence[float], unit: str
) -> list[WorkedStep]:
    return [
        add(WorkedStep(f"{symbol}{number}", f"{label} {number}", value, unit, "given"))
        for number, value in enumerate(values, 1)
    ]


def balance(
    add: Add, label: str, resisting: Node, applied: Node, unit: str, slack: float = 1e-3
) -> None:
    """An equilibrium check. Each side is worked out by itself, and an imbalance would show."""
    left, right = side_of(resisting, unit), side_of(applied, unit)
    agree = math.isclose(left.value, right.value, rel_tol=1e-6, abs_tol=slack)
    line = WorkedStep("", label, agree, "", "balance")
    line.facts = [Relation(left, "==" if agree else "!=", right)]
    add(line)
