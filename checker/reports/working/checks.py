"""The working of an element's verdicts, each step under the first check that needs it."""

from collections.abc import Collection, Hashable, Iterator, Sequence
from typing import Any, NamedTuple

from checker.engine.results import Verdict
from checker.language.evaluate import at_most, below
from checker.language.tree import Definition, Missing
from checker.reports.working.derive import Derivation
from checker.reports.working.one_line import in_one_line
from checker.reports.working.precision import settle_digits
from checker.reports.working.simplify import Simplifier
from checker.reports.working.steps import OPPOSITE, Relation, WorkedStep, side_of, steps_in
from checker.reports.working.symbols import PRIME
from checker.rulesets.rule import Inequality

_MIRRORED = str.maketrans("<>", "><")


class Working(NamedTuple):
    """One check's lines, the values that it is the first to read, and those from checks above."""

    lines: list[WorkedStep]
    given: list[WorkedStep]
    earlier: list[WorkedStep]


def work_out(numbered: Sequence[tuple[str, Verdict]], brief: Collection[str] = ()) -> list[Working]:
    """The verdicts are of one element, in the order of printing, each with its number.

    Those whose numbers are in `brief` get one line each. They must come last.
    """
    known: dict[Hashable, Any] = {}
    steps: list[WorkedStep] = []
    simplifier, workings = Simplifier(), []
    for number, verdict in numbered:
        ends = []
        if verdict.trace and verdict.status != "error":
            ends = _conclusions(Derivation(verdict.trace.scope(), known, steps), verdict)
        place = {step: index for index, step in enumerate(steps)}
        new: list[WorkedStep] = []
        ends = [simplifier.step(end, end) for end in ends]
        for end in map(in_one_line, ends[:1]) if number in brief else ends:
            _gather(end, number, new)
        new.sort(key=lambda step: place.get(step, -1))
        used = dict.fromkeys(each for step in new for each in _printed_in(step))
        working = Working(
            [step for step in new if step.role != "given" and _has_line(step)],
            [step for step in new if step.role == "given" and isinstance(step.value, float)],
            [step for step in used if step.home != number],
        )
        _tell_apart([*working.earlier, *working.given, *working.lines])
        workings.append(working)
    every = [step for working in workings for step in (*working.given, *working.lines)]
    relations = [relation for step in every for relation in step.relations()]
    sides = [side for each in relations for side in (each.left, each.right) if not side.home]
    settle_digits([*every, *sides], relations)
    return workings


def _conclusions(derivation: Derivation, verdict: Verdict) -> list[WorkedStep]:
    """The lines that the rule ends with. That it applies needs no showing."""
    assert verdict.trace is not None
    rule = verdict.trace.rule
    if rule.when and derivation.scope.value(rule.when) is not True:
        return _condition(derivation, "The rule applies", rule.when)
    ends = list(_least_forces(derivation, rule.id))
    if isinstance(rule.test, Inequality):
        ends += _compare(derivation, rule.test)
    else:
        ends += _condition(derivation, "Check", rule.test)
    if rule.provided:
        holds = derivation.scope.value(rule.provided) is True
        ends += _condition(derivation, "Provided that", rule.provided, "line" if holds else "check")
    return ends


def _least_forces(derivation: Derivation, rule: str) -> Iterator[WorkedStep]:
    """Where the rule forms loads of its own, the forces to which it raises the design's."""
    scope, unprinted = derivation.scope, WorkedStep("", "", None, "")
    formed = scope.subject.program.derived_loads.values()
    for raised in (each for loads in formed if loads.rule.id == rule for each in loads.raised):
        for force in raised.least.values() if scope.value(raised.when) is True else ():
            if force.tree is not None and isinstance(scope.value(force), float):
                yield from steps_in(derivation.reduce(force.tree, unprinted))


def _condition(
    derivation: Derivation, label: str, condition: Definition, role: str = "check"
) -> list[WorkedStep]:
    assert condition.tree is not None
    line = WorkedStep("", label, derivation.scope.value(condition), "", role)
    line.facts += derivation.reasons(condition.tree, line)
    derivation.reach(condition.tree, line)
    return [derivation.add(line)] if line.facts else []


def _compare(derivation: Derivation, test: Inequality) -> list[WorkedStep]:
    check = WorkedStep("", "Check", Missing(), "", "comparison")
    sides = []
    for part in (test.demand, test.capacity):
        assert part.tree is not None
        if type(derivation.scope.value(part)) is Missing:
            derivation.reach(part.tree, check)
        else:
            sides.append(side_of(derivation.reduce(part.tree, check), test.unit))
    if len(sides) < 2:
        # What is known is still worked out, for whoever checks the rest by other means.
        known = [side if side.label else _labelled(derivation, side) for side in sides]
        return [*known, derivation.add(check)] if check.facts else known
    demand, capacity = sides
    check.value = (below if test.strict else at_most)(demand.value, capacity.value)
    sign = "<" if test.strict else "<="
    sign = sign if check.value else OPPOSITE[sign]
    mirrored = Relation(capacity, sign.translate(_MIRRORED), demand)
    check.facts.insert(0, mirrored if test.minimum else Relation(demand, sign, capacity))
    return [derivation.add(check)]


def _labelled(derivation: Derivation, side: WorkedStep) -> WorkedStep:
    side.label = "The side that is known"
    return derivation.add(side)


def _gather(step: WorkedStep, home: str, new: list[WorkedStep]) -> None:
    """Gives a home to the step, and to all that it rests on and that has none yet."""
    if step.home:
        return
    step.home = home
    new.append(step)
    conditions = (fact for fact in step.facts if isinstance(fact, WorkedStep))
    for each in (*_printed_in(step), *conditions):
        _gather(each, home, new)
    for each in step.needs:
        # A value that only a solver reads is in its account, or among the inputs.
        if each.role == "given" and not each.stated:
            step.sources += each.sources
        else:
            _gather(each, home, new)


def _printed_in(step: WorkedStep) -> Iterator[WorkedStep]:
    yield from step.operands()
    for relation in step.relations():
        for side in (relation.left, relation.right):
            yield from [side] if side.label else side.operands()


def _has_line(step: WorkedStep) -> bool:
    """A condition with no figures of its own is only named, where it is used."""
    return not isinstance(step.value, bool) or step.role == "check" or bool(step.relations())


def _tell_apart(steps: Sequence[WorkedStep]) -> None:
    """Within one check, a symbol has one value."""
    values: dict[str, float] = {}
    for step in steps:
        if step.symbol and isinstance(step.value, float):
            while values.setdefault(step.symbol, step.value) != step.value:
                step.symbol += PRIME
