"""Turns a rule's governing outcome into a verdict: its words, evidence and place in the file."""

from collections.abc import Iterator

from checker.design.design import Design
from checker.engine.judge import ENDLESS, ERROR, FAIL, NOT_APPLICABLE, PASS, UNCHECKED, Outcome
from checker.engine.results import Verdict
from checker.engine.scope import Scope, Trace
from checker.inputs.terms import Item
from checker.language.evaluate import ARITHMETIC_ERRORS
from checker.language.tree import EVIDENCE, Definition, Missing, Reference
from checker.problems import Location
from checker.rulesets.program import Comparison, Program, Rule
from checker.units import format_apart, format_number, format_quantity, in_unit

_STATUS = {
    NOT_APPLICABLE: "not_applicable",
    PASS: "pass",
    UNCHECKED: "unchecked",
    FAIL: "fail",
    ERROR: "error",
}


def status_of(rule: Rule, outcome: Outcome) -> str:
    return "warning" if rule.advice and outcome.rank in (FAIL, UNCHECKED) else _STATUS[outcome.rank]


def build_verdict(
    design: Design, rule: Rule, part: str | None, scope: Scope, outcome: Outcome
) -> Verdict:
    subject, case = scope.subject, scope.loading.case
    assert subject.entry is not None
    verdict = Verdict(
        element=subject.entry.element.id,
        part=part,
        code=subject.program.ruleset.id,
        rule=rule.id,
        status=status_of(rule, outcome),
        title=rule.title,
        message="The rule does not apply.",
        location=_place(design, rule, scope, outcome.missing),
        **rule.citation._asdict(),
        trace=Trace(
            rule,
            subject.program,
            subject.entry,
            subject.fixed,
            subject.load_factor,
            scope.item,
            case,
        ),
    )
    if outcome.rank == NOT_APPLICABLE:
        return verdict

    used = list(_marked(subject.program.linker.marked, scope.used))
    sources = [each.citation for each in used if each.citation and each not in subject.fixed]
    notes = tuple(dict.fromkeys(_notes(rule, scope, used))) if outcome.rank != ERROR else ()
    if rule.practice_when and _holds(rule.practice_when, scope):
        verdict = verdict._replace(basis="practice", clause=f"Practice, after {verdict.clause}")
        sources.append(rule.citation._replace(evidence="secondary"))
    if outcome.rank in (PASS, FAIL) and isinstance(rule.test, Comparison):
        verdict = _with_figures(verdict, rule.test, outcome)
    return verdict._replace(
        message=" ".join([_message(rule, verdict, outcome), *notes]),
        help=_help(rule, outcome),
        load=case.name if case else None,
        support=case.support if case else None,
        evidence=max((each.evidence for each in (rule.citation, *sources)), key=EVIDENCE.index),
        missing=outcome.missing.inputs if outcome.rank == UNCHECKED else (),
        stated=tuple(_stated(scope, used)),
        notes=notes,
    )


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


def _notes(rule: Rule, scope: Scope, used: list[Definition]) -> Iterator[str]:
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
    for stated in _stated(scope, used):
        yield f"Stated by the design: {stated}."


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


def _with_figures(verdict: Verdict, test: Comparison, outcome: Outcome) -> Verdict:
    if outcome.demand is None:
        return verdict
    return verdict._replace(
        demand=in_unit(outcome.demand, test.unit),
        capacity=in_unit(outcome.capacity, test.unit),
        unit=test.unit,
        utilisation=None if outcome.ratio == ENDLESS else outcome.ratio,
        minimum=test.minimum,
    )


def _message(rule: Rule, verdict: Verdict, outcome: Outcome) -> str:
    if outcome.rank == ERROR:
        return f"The rule could not be worked out: {outcome.error}."
    if outcome.rank == UNCHECKED:
        inputs, reasons = outcome.missing
        lacks = [f"it needs {', '.join(inputs)}"] if inputs else []
        return f"Not checked: {'; '.join([*lacks, *reasons])}."
    test = rule.test
    if verdict.demand is None or verdict.capacity is None or not isinstance(test, Comparison):
        return f"{rule.title}: {'yes' if outcome.rank == PASS else 'no'}."

    unit = f" {test.unit}".rstrip()
    demand, capacity = figures(verdict)
    found = test.capacity if test.minimum else test.demand
    label = found.tree.definition.label if isinstance(found.tree, Reference) else rule.title
    excess = verdict.demand - verdict.capacity
    if test.minimum:
        bound = "more than" if test.strict else "at least"
        words = f"{capacity}{unit}; {bound} {demand}{unit} is needed"
        gap = f"{format_number(excess, 3)}{unit} short"
    else:
        words = f"{demand}{unit}; the limit is {'under ' * test.strict}{capacity}{unit}"
        over = verdict.utilisation and f"{format_number((verdict.utilisation - 1) * 100, 2)} %"
        gap = f"{over or format_number(excess, 3) + unit} over"
    return f"{label} is {words}{f' ({gap})' if outcome.rank == FAIL and excess > 0 else ''}."


def figures(verdict: Verdict) -> tuple[str, str]:
    """Demand and capacity as printed. A failure never shows as equal to its limit."""
    assert verdict.demand is not None and verdict.capacity is not None
    if verdict.status == "pass":
        return format_number(verdict.demand), format_number(verdict.capacity)
    return format_apart(verdict.demand, verdict.capacity)


def _help(rule: Rule, outcome: Outcome) -> str:
    if outcome.rank == ERROR:
        return f"Check the inputs that it uses: 'is800 explain {rule.id}' lists them."
    if outcome.rank == UNCHECKED:
        return "Add what is missing." if outcome.missing.inputs else "Check it by other means."
    return rule.help


def _place(design: Design, rule: Rule, scope: Scope, missing: Missing) -> Location:
    assert scope.subject.entry is not None
    path = key_of(rule, scope.subject.program, scope.item)
    if missing.inputs:
        path = tuple(missing.inputs[0].split("."))
    return design.locate((*scope.subject.entry.path, *path))


def key_of(rule: Rule, program: Program, item: Item | None) -> tuple[str | int, ...]:
    """The key of the element that an engineer would change to meet the rule."""
    if item and rule.for_each:
        offered = program.vocabulary.collections[rule.for_each].offers
        if not rule.at or rule.at[0] in offered:
            return (*item.path, *rule.at[1:])
    return rule.at
