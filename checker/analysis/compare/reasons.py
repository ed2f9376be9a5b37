"""Why one rule gives two verdicts, found by setting their loads and their steps side by side."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from checker.analysis.compare.evaluated_steps import EvaluatedStep, StepRecorder
from checker.engine.results import Verdict
from checker.engine.scope import Trace
from checker.engine.verdicts import shown
from checker.language.tree import Missing, Operation, Reference
from checker.model.loads import LoadCase
from checker.rulesets.rule import Inequality
from checker.units import format_number


class Reason(NamedTuple):
    """One cause of a verdict's change between editions.

    `kind` is absent, condition, unchecked, load, formula, value, factor or note.

    The words are of the edition that differs, "against" the one that it is compared with.
    """

    kind: str
    text: str


def reasons_between(verdict: Verdict | None, reference: Verdict) -> tuple[Reason, ...]:
    """`verdict` is None where its edition has no such rule."""
    undecided = [_unchecked(each) for each in (verdict, reference) if each and _undecided(each)]
    if verdict is None:
        words = "The edition has no such rule." if reference.trace else "It does not arise."
        return (Reason("absent", words), *undecided)
    if undecided:
        return tuple(undecided)
    if verdict.trace is None or reference.trace is None:
        return (Reason("note", verdict.message),)
    if verdict.status == "not_applicable":
        return (_condition(verdict.trace),)
    found = [
        *_load(verdict.trace, reference.trace),
        *_steps(verdict.trace, reference.trace),
        *_notes(verdict, reference),
    ]
    return tuple(dict.fromkeys(found)) or (Reason("note", verdict.message),)


def _undecided(verdict: Verdict) -> bool:
    return verdict.status in ("unchecked", "error") or bool(verdict.missing)


def _unchecked(verdict: Verdict) -> Reason:
    trace = verdict.trace
    if trace and trace.entry and trace.entry.cases and trace.rule.loads and trace.case is None:
        return Reason(
            "unchecked",
            f"{verdict.code} checks {trace.rule.loads} loads. The element has none, and the "
            "design has no load_factor. No factor is assumed.",
        )
    return Reason("unchecked", f"{verdict.code}: {verdict.message}")


def _condition(trace: Trace) -> Reason:
    recorder, when = StepRecorder(trace.scope()), trace.rule.when
    node = when.tree if when else None
    while isinstance(node, Operation) and node.operator == "and":
        node = next((side for side in node.operands if recorder.value(side) is False), None)
    if node is None or recorder.value(node) is not False:
        return Reason("condition", "The rule does not apply.")
    words = node.definition.label if isinstance(node, Reference) else recorder.text(node, 0, [])
    return Reason("condition", f"The rule applies only where this holds: {words}.")


def _load(trace: Trace, reference: Trace) -> Iterator[Reason]:
    ours, theirs = trace.case, reference.case
    if ours and theirs and (ours.kind, ours.forces) != (theirs.kind, theirs.forces):
        words = f"The load is {_load_words(ours, trace)}, against {_load_words(theirs, reference)}"
        ratio = _ratio(ours, theirs)
        yield Reason("load", words + (f": {format_number(ratio)} times as much." if ratio else "."))


def _load_words(case: LoadCase, trace: Trace) -> str:
    place = f" at support {case.support}" if case.support else ""
    made = f", by load_factor {trace.load_factor:g}" if case.contents.converted else ""
    return f"{case.kind} ({case.name}{place}{made})"


def _ratio(ours: LoadCase, theirs: LoadCase) -> float | None:
    """The one factor between two loads, where there is one and it is not 1."""
    pairs = list(zip(ours.forces, theirs.forces, strict=True))
    ratio = next((float(first / second) for first, second in pairs if second), 1.0)
    same = all(math.isclose(first, ratio * second) for first, second in pairs)
    return ratio if same and not math.isclose(ratio, 1) else None


def _sides(trace: Trace) -> tuple[list[EvaluatedStep], dict[str, EvaluatedStep]]:
    recorder, test = StepRecorder(trace.scope()), trace.rule.test
    sides = (test.demand, test.capacity) if isinstance(test, Inequality) else (test,)
    return [recorder.follow(side) for side in sides], recorder.steps


def _check(trace: Trace, sides: list[EvaluatedStep]) -> str:
    test, formulas = trace.rule.test, [side.formula for side in sides]
    if not isinstance(test, Inequality):
        return formulas[0]
    sign = (">" if test.minimum else "<") + ("=" if not test.strict else "")
    return f" {sign} ".join(formulas[::-1] if test.minimum else formulas)


def _steps(trace: Trace, reference: Trace) -> Iterator[Reason]:
    """Only where a difference starts: a step that differs because another does is left out."""
    (our_sides, ours), (their_sides, theirs) = _sides(trace), _sides(reference)
    checks = _check(trace, our_sides), _check(reference, their_sides)
    if checks[0] != checks[1]:
        yield Reason("formula", f"The check is {checks[0]}, against {checks[1]}.")
    for name, step in ours.items():
        other = theirs.get(name)
        if other is None or step.definition.role == "input" or _same(step.value, other.value):
            continue
        if (step.formula, step.tables) != (other.formula, other.tables):
            words = f"{step.definition.label} is {_worked(step)}, against {_worked(other)}."
            yield Reason("value", words)
    for steps, others, words in ((ours, theirs, "It uses"), (theirs, ours, "It does not use")):
        for name, step in steps.items():
            if step.definition.role == "parameter" and name not in others:
                figure = shown(_rounded(step.value), step.definition.unit)
                yield Reason("factor", f"{words} {name} = {figure} ({step.definition.label}).")


def _same(first: Any, second: Any) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second)
    # A solver's result follows from its arguments, which are compared themselves.
    return isinstance(first, tuple) or bool(first == second)


def _rounded(value: Any) -> Any:
    return float(f"{value:.4g}") if isinstance(value, float) else value


def _worked(step: EvaluatedStep) -> str:
    if type(step.value) is Missing:
        return "not known"
    figure = shown(_rounded(step.value), step.definition.unit)
    plain = not any(letter.isalpha() for letter in step.formula.removesuffix(step.definition.unit))
    return figure if plain or step.formula == figure else f"{figure} ({step.formula})"


def _notes(verdict: Verdict, reference: Verdict) -> Iterator[Reason]:
    """A conversion by load_factor is already among the reasons."""
    for first, second in ((verdict, reference), (reference, verdict)):
        for note in first.notes:
            if note not in second.notes and "load_factor" not in note:
                yield Reason("note", note if first is verdict else f"Under {first.code}: {note}")
