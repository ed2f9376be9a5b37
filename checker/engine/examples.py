"""Runs the worked examples that rules hold."""

import math
from collections.abc import Iterator
from decimal import Decimal
from typing import Any, NamedTuple

from checker.engine.governing import judge_safely
from checker.engine.judge import ENDLESS
from checker.engine.overrides import read_value
from checker.engine.scope import Loading, Scope, Subject
from checker.engine.verdicts import basis_of, status_of
from checker.language import functions
from checker.language.evaluate import ARITHMETIC_ERRORS
from checker.language.tree import Definition
from checker.mechanics.shapes import Point, Rectangle
from checker.problems import BadValueError, InputError, Location, quoted, suggestion
from checker.rulesets.library import RuleSet
from checker.rulesets.linker import Reported
from checker.rulesets.merge import Origin
from checker.rulesets.model import Example
from checker.rulesets.program import Program, all_programs
from checker.rulesets.rule import Inequality, Rule
from checker.units import format_quantity, parse_quantity, split_quantity

_STEP_TOLERANCE = 0.001
_LIST_UNITS = {
    functions.SHARES: "",
    functions.LENGTHS: "mm",
    functions.FORCES: "kN",
    functions.MOMENTS: "kN·m",
}


class ExampleResult(NamedTuple):
    """The outcome of running one of a rule's examples.

    `differences` is empty where the example holds.
    """

    code: str
    rule: str
    name: str
    location: Location
    differences: tuple[str, ...]


class ExampleRun(NamedTuple):
    """An example, with the element type's rules that it runs under."""

    program: Program
    rule: str
    example: Example
    origin: Origin


def run_examples(ruleset: RuleSet) -> list[ExampleResult]:
    return [
        ExampleResult(
            ruleset.id,
            run.rule,
            run.example.name,
            run.origin.locate(),
            tuple(differences(run)),
        )
        for run in example_runs(ruleset)
    ]


def example_runs(ruleset: RuleSet) -> list[ExampleRun]:
    """An example serves the set that holds it or, if that is abstract, the sets built on it."""
    runs: dict[tuple[str, str, Location], ExampleRun] = {}
    for program in all_programs(ruleset):
        for rule in program.rules.values():
            for example, origin in rule.merged.examples:
                if _serves(example, origin, program):
                    run = ExampleRun(program, rule.id, example, origin)
                    runs.setdefault((rule.id, example.name, origin.locate()), run)
    return list(runs.values())


def _serves(example: Example, origin: Origin, program: Program) -> bool:
    ruleset, author = program.ruleset, origin.ruleset
    for code in example.codes:
        if code not in ruleset.library.sets:
            remedy = suggestion(code, ruleset.library.sets)
            fault = BadValueError(f"There is no rule set {quoted(code)}.", remedy, ("codes",))
            raise InputError(origin.problem(fault))
    if example.element not in (None, program.element_type):
        return False
    if example.codes:
        return ruleset.id in example.codes
    return author is ruleset or (author.manifest.abstract and author.built_in == ruleset.built_in)


def differences(run: ExampleRun) -> Iterator[str]:
    program, rule_id, example, origin = run
    rule, fixed = program.rules[rule_id], {}
    try:
        for name, text in example.given.items():
            try:
                definition = program.linker.lookup(name, rule.merged.steps)
                fixed[definition] = _given(definition, text)
            except BadValueError as fault:
                raise BadValueError(fault.cause, fault.remedy, ("given", name)) from None
        scope = Scope(Subject(program, None, fixed), None, Loading(rule.loads, None))
        yield from _compare(rule, example, scope)
        yield from _wrong_steps(run, scope)
        if example.basis and (basis := basis_of(rule, scope)) != example.basis:
            yield f"the basis is {basis}, not {example.basis}"
    except BadValueError as fault:
        raise InputError(origin.problem(fault)) from None
    except Reported:
        raise InputError(*program.linker.problems) from None


def _wrong_steps(run: ExampleRun, scope: Scope) -> Iterator[str]:
    for name, text in run.example.finds.items():
        try:
            definition = run.program.linker.lookup(name, run.program.rules[run.rule].merged.steps)
            expected = _given(definition, text)
        except BadValueError as fault:
            raise BadValueError(fault.cause, fault.remedy, ("finds", name)) from None
        try:
            found = scope.value(definition)
        except ARITHMETIC_ERRORS:
            found = None
        if isinstance(found, float) and isinstance(expected, float):
            agrees = math.isclose(found, expected, rel_tol=_STEP_TOLERANCE, abs_tol=1e-9)
        else:
            agrees = found == expected
        if not agrees:
            yield f"{name} is not {text}"


def _given(definition: Definition, text: str) -> Any:
    """A list is written `100; 80`, and a list of positions `150 100; -150 100`."""
    items = [item.strip() for item in text.split(";") if item.strip() != "none"]
    if definition.kind == functions.RECTANGLES:
        if any(len(item.split()) != 4 for item in items):
            remedy = "Write its ends along and then across, as in -150 150 -4 4."
            raise BadValueError("A rectangle is four numbers.", remedy)
        return tuple(Rectangle(*(parse_quantity(x, "mm") for x in item.split())) for item in items)
    if definition.kind == functions.POINTS:
        if any(len(item.split()) != 2 for item in items):
            raise BadValueError("A position is two numbers.", "Write 150 100; -150 100.")
        return tuple(Point(*(parse_quantity(x, "mm") for x in item.split())) for item in items)
    if isinstance(definition.kind, str) and definition.kind in _LIST_UNITS:
        return tuple(parse_quantity(item, _LIST_UNITS[definition.kind]) for item in items)
    # A part of a design, such as `anchors`, is only ever asked whether it is given.
    if isinstance(definition.kind, str) and text == "given":
        return True
    return read_value(definition, text)


def _compare(rule: Rule, example: Example, scope: Scope) -> Iterator[str]:
    outcome = judge_safely(rule, scope)
    status = status_of(rule, outcome, scope)
    if status != example.status:
        why = outcome.error or ", ".join((*outcome.missing.inputs, *outcome.missing.reasons))
        yield f"the status is {status}{f' ({why})' if why else ''}, not {example.status}"
        return
    unit = rule.test.unit if isinstance(rule.test, Inequality) else ""
    ratio = None if outcome.demand is None or outcome.ratio == ENDLESS else outcome.ratio
    for name, expected, found, in_unit in (
        ("demand", example.demand, outcome.demand, unit),
        ("capacity", example.capacity, outcome.capacity, unit),
        ("utilisation", example.utilisation, ratio, ""),
    ):
        if expected is not None and (found is None or not _agrees(found, expected, in_unit)):
            shown = "absent" if found is None else format_quantity(found, in_unit, 6)
            yield f"the {name} is {shown}, not {expected}"


def _agrees(found: float, expected: str, unit: str) -> bool:
    """To the last figure that the example prints, and in any case within 0.5 %."""
    number, _ = split_quantity(expected)
    value = parse_quantity(expected, unit)
    if not number:
        return math.isclose(found, 0, abs_tol=1e-9)
    last_figure = float(Decimal(1).scaleb(int(number.as_tuple().exponent)) / abs(number))
    return math.isclose(found, value, rel_tol=min(0.005, 0.6 * last_figure))
