"""Turns a rule's governing outcome into a verdict: its words, evidence and place in the file."""

from collections.abc import Iterator
from typing import NamedTuple

from checker.design.design import Design
from checker.engine.judge import ENDLESS, ERROR, FAIL, NOT_APPLICABLE, PASS, UNCHECKED, Outcome
from checker.engine.results import Verdict
from checker.engine.scope import Scope, Trace
from checker.inputs.terms import Item
from checker.language.evaluate import ARITHMETIC_ERRORS
from checker.language.tree import EVIDENCE, Definition, Missing, Reference
from checker.rulesets.program import Comparison, Program, Rule
from checker.units import format_apart, format_number, format_quantity, in_unit

_STATUS = {
    NOT_APPLICABLE: "not_applicable",
    PASS: "pass",
    UNCHECKED: "unchecked",
    FAIL: "fail",
    ERROR: "error",
}


class _Figures(NamedTuple):
    demand: float | None = None
    capacity: float | None = None
    unit: str | None = None
    utilisation: float | None = None
    minimum: bool = False


def status_of(rule: Rule, outcome: Outcome) -> str:
    return "warning" if rule.advice and outcome.rank in (FAIL, UNCHECKED) else _STATUS[outcome.rank]


def build_verdict(
    design: Design, rule: Rule, part: str | None, scope: Scope, outcome: Outcome
) -> Verdict:
    subject, case, program = scope.subject, scope.loading.case, scope.subject.program
    entry = subject.entry
    assert entry is not None
    status = status_of(rule, outcome)
    head = entry.element.id, part, program.ruleset.id, rule.id, status, rule.title
    key = key_of(rule, program, scope.item)
    if outcome.missing.inputs:
        key = tuple(outcome.missing.inputs[0].split("."))
    place = design.locate((*entry.path, *key))
    trace = Trace(rule, program, entry, subject.fixed, subject.load_factor, scope.item, case)
    if outcome.rank == NOT_APPLICABLE:
        return Verdict(*head, "The rule does not apply.", place, *rule.citation, trace=trace)

    used = list(_marked(program.linker.marked, scope.used))
    stated = tuple(_stated(scope, used))
    notes = () if outcome.rank == ERROR else (*dict.fromkeys(_notes(rule, scope, used, stated)),)
    figures = _figures(rule, outcome)
    return Verdict(
        *head,
        " ".join([_message(rule, figures, outcome), *notes]),
        place,
        *_citation(rule, scope, used),
        _help(rule, outcome),
        case.name if case else None,
        case.support if case else None,
        figures.demand,
        figures.capacity,
        figures.unit,
        figures.utilisation,
        figures.minimum,
        missing=outcome.missing.inputs if outcome.rank == UNCHECKED else (),
        stated=stated,
        notes=notes,
        trace=trace,
    )


def _citation(rule: Rule, scope: Scope, used: list[Definition]) -> tuple[str, str, str]:
    """The rule's own, with the weakest evidence of all that the verdict rests on."""
    clause, basis, evidence = rule.citation
    fixed = scope.subject.fixed
    found = {evidence, *[d.citation.evidence for d in used if d.citation and d not in fixed]}
    if rule.practice_when and _holds(rule.practice_when, scope):
        clause, basis = f"Practice, after {clause}", "practice"
        found.add("secondary")
    return clause, basis, max(found, key=EVIDENCE.index)


def _marked(marked: list[Definition], bits: int) -> Iterator[Definition]:
    while bits:
        lowest = bits & -bits
        yield marked[lowest.bit_length() - 1]
        bits ^= lowest


def _holds(condition: Definition, scope: Scope) -> bool:
    """For remarks only: one that cannot be worked out is left unsaid."""
    try:
        return scope.value(condition) is True
    except ARITHMETIC_ERRORS:
        return False


def _notes(
    rule: Rule, scope: Scope, used: list[Definition], stated: tuple[str, ...]
) -> Iterator[str]:
    if scope.item and scope.item.name:
        yield f"The {scope.item.name} governs."
    for condition, words in (*rule.notes, *(note for each in used for note in each.notes)):
        if _holds(condition, scope):
            yield words
    case = scope.loading.case
    if case and case.title:
        yield f"Case {case.name} is {case.title}."
    if case and case.contents.converted:
        yield f"The load is converted to {case.kind} by load_factor {scope.subject.load_factor:g}."
    for value in stated:
        yield f"Stated by the design: {value}."


def _stated(scope: Scope, used: list[Definition]) -> Iterator[str]:
    for definition in used:
        if definition in scope.subject.fixed:
            yield f"{definition.name} = {shown(scope.subject.fixed[definition], definition.unit)}"
        elif definition.stated and type(value := scope.value(definition)) is not Missing:
            yield f"{definition.text} = {shown(value, definition.unit)}"


def shown(value: object, unit: str) -> str:
    if isinstance(value, float):
        return format_quantity(value, unit, 6)
    return str(value).lower() if isinstance(value, bool) else str(value)


def _figures(rule: Rule, outcome: Outcome) -> _Figures:
    test = rule.test
    if outcome.rank not in (PASS, FAIL) or outcome.demand is None or isinstance(test, Definition):
        return _Figures()
    demand, capacity = in_unit(outcome.demand, test.unit), in_unit(outcome.capacity, test.unit)
    ratio = None if outcome.ratio == ENDLESS else outcome.ratio
    return _Figures(demand, capacity, test.unit, ratio, test.minimum)


def _message(rule: Rule, figures: _Figures, outcome: Outcome) -> str:
    if outcome.rank == ERROR:
        return f"The rule could not be worked out: {outcome.error}."
    if outcome.rank == UNCHECKED:
        inputs, reasons = outcome.missing
        lacks = [f"it needs {', '.join(inputs)}"] if inputs else []
        return f"Not checked: {'; '.join([*lacks, *reasons])}."
    test = rule.test
    if not isinstance(test, Comparison):
        return f"{rule.title}: {'yes' if outcome.rank == PASS else 'no'}."
    if figures.demand is None or figures.capacity is None:
        return f"{rule.title} cannot be shown to suffice."

    unit = f" {test.unit}".rstrip()
    demand, capacity = printed(figures.demand, figures.capacity, outcome.rank == PASS)
    found = test.capacity if test.minimum else test.demand
    label = found.tree.definition.label if isinstance(found.tree, Reference) else rule.title
    excess = figures.demand - figures.capacity
    if test.minimum:
        bound = "more than" if test.strict else "at least"
        words = f"{capacity}{unit}; {bound} {demand}{unit} is needed"
        gap = f"{format_number(excess, 3)}{unit} short"
    else:
        words = f"{demand}{unit}; the limit is {'under ' * test.strict}{capacity}{unit}"
        over = figures.utilisation and f"{format_number((figures.utilisation - 1) * 100, 2)} %"
        gap = f"{over or format_number(excess, 3) + unit} over"
    return f"{label} is {words}{f' ({gap})' if outcome.rank == FAIL and excess > 0 else ''}."


def printed(demand: float, capacity: float, passes: bool) -> tuple[str, str]:
    """A failure never shows as equal to its limit."""
    if passes:
        return format_number(demand), format_number(capacity)
    return format_apart(demand, capacity)


def _help(rule: Rule, outcome: Outcome) -> str:
    if outcome.rank == ERROR:
        return f"Check the inputs that it uses: 'is800 explain {rule.id}' lists them."
    if outcome.rank == UNCHECKED:
        return "Add what is missing." if outcome.missing.inputs else "Check it by other means."
    return rule.help


def key_of(rule: Rule, program: Program, item: Item | None) -> tuple[str | int, ...]:
    """The key of the element that an engineer would change to meet the rule."""
    if item and rule.for_each:
        offered = program.vocabulary.collections[rule.for_each].offers
        if not rule.at or rule.at[0] in offered:
            return (*item.path, *rule.at[1:])
    return rule.at
