"""The working of an element's verdicts, each step under the first check that needs it."""

from collections.abc import Hashable, Iterator, Sequence
from typing import Any, NamedTuple

from checker.engine.results import Verdict
from checker.language.evaluate import at_most, below
from checker.language.tree import Definition, Missing
from checker.reports.wording import utilisation_of
from checker.reports.working.derive import Derivation
from checker.reports.working.precision import settle_digits
from checker.reports.working.steps import OPPOSITE, Relation, WorkedStep, formula, side_of, worked
from checker.rulesets.rule import Inequality

_MIRRORED = str.maketrans("<>", "><")


class Working(NamedTuple):
    """`earlier` are the values that it takes from the checks above it."""

    steps: list[WorkedStep]
    earlier: list[WorkedStep]


def work_out(numbered: Sequence[tuple[str, Verdict]]) -> list[Working]:
    """The verdicts are of one element, in the order of printing, each with its number."""
    known: dict[Hashable, Any] = {}
    workings = []
    for number, verdict in numbered:
        steps = _steps(verdict, known)
        for step in steps:
            step.home = number
        used = dict.fromkeys(each for step in steps for each in _used_by(step))
        # A solver offers more results than most rules use.
        spare = [step for step in used if step.symbol and not step.home]
        for step in spare:
            step.home, step.role = number, "given"
        workings.append(Working(spare + steps, [step for step in used if step.home != number]))
    every = [step for working in workings for step in working.steps]
    relations = [fact for step in every for fact in step.facts if isinstance(fact, Relation)]
    sides = [side for each in relations for side in (each.left, each.right) if not side.home]
    settle_digits([*every, *sides], relations)
    return workings


def _steps(verdict: Verdict, known: dict[Hashable, Any]) -> list[WorkedStep]:
    if verdict.trace is None or verdict.status == "error":
        return []
    rule = verdict.trace.rule
    derivation = Derivation(verdict.trace.scope(), known)
    if rule.when and not _condition(derivation, "The rule applies", rule.when):
        return derivation.steps
    if isinstance(rule.test, Inequality):
        _compare(derivation, rule.test, verdict)
    else:
        _condition(derivation, rule.title, rule.test, "check")
    if rule.provided:
        _condition(derivation, "The further condition is met", rule.provided)
    return derivation.steps


def _condition(
    derivation: Derivation, label: str, condition: Definition, role: str = "line"
) -> bool:
    """Whether it is known to hold. One that holds, with no figures of its own, needs no line."""
    assert condition.tree is not None
    line = WorkedStep("", label, derivation.scope.value(condition), "", role)
    line.facts += derivation.reasons(condition.tree, line)
    derivation.reach(condition.tree, line)
    holds = line.value is True
    figures = any(isinstance(fact, Relation) for fact in line.facts)
    if line.facts and (figures or role == "check" or not holds):
        derivation.add(line)
    return holds


def _compare(derivation: Derivation, test: Inequality, verdict: Verdict) -> None:
    labels = ("Least allowed", "Provided") if test.minimum else ("Found", "Limit")
    sides = []
    for label, part in zip(labels, (test.demand, test.capacity), strict=True):
        assert part.tree is not None
        line = WorkedStep("", label, derivation.scope.value(part), test.unit)
        if type(line.value) is Missing:
            derivation.reach(part.tree, line)
            if line.facts:
                derivation.add(line)
            continue
        line.tree = derivation.reduce(part.tree, line)
        side = side_of(line.tree, test.unit)
        sides.append(side if side.symbol and not line.facts else derivation.add(line))
    if len(sides) < 2:
        return
    demand, capacity = sides
    holds = (below if test.strict else at_most)(demand.value, capacity.value)
    sign = "<" if test.strict else "<="
    sign = sign if holds else OPPOSITE[sign]
    check = derivation.add(WorkedStep("", "Check", holds, "", "check"))
    mirrored = Relation(capacity, sign.translate(_MIRRORED), demand)
    check.facts = [mirrored if test.minimum else Relation(demand, sign, capacity)]
    if verdict.utilisation:
        ratio = worked("", "Utilisation", formula("a / b", a=demand, b=capacity), "")
        ratio.digits = len(utilisation_of(verdict).replace(".", "").lstrip("0")) or ratio.digits
        derivation.add(ratio)


def _used_by(step: WorkedStep) -> Iterator[WorkedStep]:
    yield from step.operands()
    for fact in step.facts:
        if isinstance(fact, Relation):
            for side in (fact.left, fact.right):
                yield from [side] if side.label else side.operands()
