"""Turns a rule's governing outcome into a verdict: its words, evidence and place in the file."""

from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from checker.elements.rule_inputs import Item
from checker.engine.judge import ENDLESS, ERROR, FAIL, NOT_APPLICABLE, PASS, UNCHECKED, Outcome
from checker.engine.results import Verdict
from checker.engine.scope import Scope, Subject, Trace
from checker.language.evaluate import ARITHMETIC_ERRORS
from checker.language.tree import EVIDENCE, Definition, Missing, Reference, Remark, indices_of
from checker.model.design import Design
from checker.model.loads import LoadCase
from checker.problems import Location
from checker.rulesets.program import Program
from checker.rulesets.rule import Inequality, Rule
from checker.units import format_apart, format_number, format_quantity, in_unit

_STATUS = {
    NOT_APPLICABLE: "not_applicable",
    PASS: "pass",
    UNCHECKED: "unchecked",
    FAIL: "fail",
    ERROR: "error",
}


class _Figures(NamedTuple):
    """The numbers of a verdict, in the units that are shown."""

    demand: float | None = None
    capacity: float | None = None
    unit: str | None = None
    utilisation: float | None = None
    minimum: bool = False


_NO_FIGURES = _Figures()


def status_of(rule: Rule, outcome: Outcome, scope: Scope) -> str:
    if rule.warn_when and outcome.rank == PASS and _holds(rule.warn_when, scope):
        return "warning"
    return "warning" if rule.advice and outcome.rank in (FAIL, UNCHECKED) else _STATUS[outcome.rank]


def build_verdict(
    design: Design, rule: Rule, part: str | None, scope: Scope, outcome: Outcome
) -> Verdict:
    return VerdictWriter(design, scope.subject).verdict(rule, part, scope, outcome)


class VerdictWriter:
    """Words the verdicts of one element."""

    def __init__(self, design: Design, subject: Subject) -> None:
        assert subject.entry is not None
        self.subject, self.entry, self.locate = subject, subject.entry, design.locate
        self.element, self.code = subject.entry.element.id, subject.program.ruleset.id
        self.fixed, self.factor = subject.fixed, subject.load_factor
        self.fixed_bits = sum(definition.bit for definition in subject.fixed)
        self._places: dict[tuple[str | int, ...], Location] = {}

    def verdict(self, rule: Rule, part: str | None, scope: Scope, outcome: Outcome) -> Verdict:
        program, item, case = self.subject.program, scope.item, scope.loading.case
        rank, missing = outcome.rank, outcome.missing.inputs
        key = tuple(missing[0].split(".")) if missing else key_of(rule, program, item)
        if (place := self._places.get(key)) is None:
            place = self._places[key] = self.locate(self.entry.path + key)
        used, kind = scope.used, scope.loading.kind
        if kind in program.derived_loads:
            rule, used = rule._replace(loads=kind), used | self.subject.derived[kind].used
        trace = Trace(rule, program, self.entry, self.fixed, self.factor, item, case)
        if rank == NOT_APPLICABLE:
            return self._not_applicable(rule, part, place, trace)
        dependencies = _dependencies(program, used, self.fixed_bits)
        stated = tuple(_stated(scope, dependencies.stated)) if dependencies.stated else ()
        notes = () if rank == ERROR else _notes(rule, scope, dependencies, stated)
        figures, help_ = _figures(rule, outcome), _help(rule, outcome)
        message = " ".join([_message(rule, figures, outcome), *notes])
        clause, basis, evidence = _citation(rule, scope, dependencies)
        # No load sets such a rule's utilisation, so it is never shown as the one that governs.
        case = None if rule.detailing else case
        return Verdict(
            element=self.element,
            part=part,
            code=self.code,
            rule=rule.id,
            status=status_of(rule, outcome, scope),
            title=rule.title,
            message=message,
            location=place,
            clause=clause,
            basis=basis,
            evidence=evidence,
            help=help_,
            load=case.name if case else None,
            support=case.support if case else None,
            demand=figures.demand,
            capacity=figures.capacity,
            unit=figures.unit,
            utilisation=figures.utilisation,
            minimum=figures.minimum,
            missing=missing if rank == UNCHECKED else (),
            stated=stated,
            notes=notes,
            trace=trace,
        )

    def _not_applicable(
        self, rule: Rule, part: str | None, place: Location, trace: Trace
    ) -> Verdict:
        return Verdict(
            element=self.element,
            part=part,
            code=self.code,
            rule=rule.id,
            status=_STATUS[NOT_APPLICABLE],
            title=rule.title,
            message="The rule does not apply.",
            location=place,
            clause=rule.citation.clause,
            basis=rule.citation.basis,
            evidence=rule.citation.evidence,
            trace=trace,
        )


class _Dependencies(NamedTuple):
    """The sources and notes of the definitions that a verdict rests on.

    `evidence` is the weakest, as an index.
    """

    evidence: int
    notes: tuple[Remark, ...]
    stated: tuple[Definition, ...]


@lru_cache(maxsize=4096)
def _dependencies(program: Program, used: int, fixed: int) -> _Dependencies:
    found = [program.linker.marked[index] for index in indices_of(used)]
    cited = [each.citation for each in found if each.citation and not each.bit & fixed]
    return _Dependencies(
        max((EVIDENCE.index(citation.evidence) for citation in cited), default=0),
        tuple(note for each in found for note in each.notes),
        tuple(each for each in found if each.stated or each.bit & fixed),
    )


def _citation(rule: Rule, scope: Scope, dependencies: _Dependencies) -> tuple[str, str, str]:
    """The rule's own, with the weakest evidence of all that the verdict rests on."""
    clause, basis, evidence = rule.citation
    weakest = max(EVIDENCE.index(evidence), dependencies.evidence)
    if basis_of(rule, scope) != basis:
        clause, basis = f"Practice, after {clause}", "practice"
        weakest = max(weakest, EVIDENCE.index("secondary"))
    return clause, basis, EVIDENCE[weakest]


def under_practice(scope: Scope) -> bool:
    """Whether the load is a combination that is practice, and not the code's."""
    return bool(scope.loading.case and scope.loading.case.contents.practice)


def basis_of(rule: Rule, scope: Scope) -> str:
    as_practice = under_practice(scope) or (
        rule.practice_when and _holds(rule.practice_when, scope)
    )
    return "practice" if as_practice else rule.citation.basis


def _holds(condition: Definition, scope: Scope) -> bool:
    """For remarks only: one that cannot be worked out is left unsaid."""
    try:
        return scope.value(condition) is True
    except ARITHMETIC_ERRORS:
        return False


def _notes(
    rule: Rule, scope: Scope, dependencies: _Dependencies, stated: tuple[str, ...]
) -> tuple[str, ...]:
    item, case = scope.item, scope.loading.case
    notes = [f"The {item.name} governs."] if item and item.name else []
    for condition, words, figure in rule.notes + dependencies.notes:
        if words not in notes and _holds(condition, scope):
            notes += _with_figure(words, figure, scope) if figure else [words]
    if case and (derived := scope.subject.program.derived_loads.get(case.kind)):
        notes.append(f"This is a {derived.name} load, from {derived.rule.id}.")
    if case:
        notes += notes_on_load(case, scope.subject.load_factor)
    if stated:
        notes += dict.fromkeys(f"Stated by the design: {value}." for value in stated)
    return tuple(notes)


def notes_on_load(case: LoadCase, factor: float | None) -> Iterator[str]:
    """What every verdict under this load says of it."""
    if case.title:
        yield f"Case {case.name} is {case.title}."
    if case.contents.practice:
        yield "This combination is practice: the code's own table does not have it."
    if case.contents.converted:
        yield f"The load is converted to {case.kind} by load_factor {factor:g}."


def _with_figure(words: str, figure: Definition, scope: Scope) -> Iterator[str]:
    """Nothing, where the figure cannot be worked out."""
    with suppress(*ARITHMETIC_ERRORS):
        if isinstance(value := scope.value(figure), float):
            yield f"{words} {format_quantity(value, figure.unit, 4)}."


def _stated(scope: Scope, definitions: tuple[Definition, ...]) -> Iterator[str]:
    for definition in definitions:
        if definition in scope.subject.fixed:
            yield f"{definition.name} = {shown(scope.subject.fixed[definition], definition.unit)}"
        elif type(value := scope.value(definition)) is not Missing:
            yield f"{definition.text} = {shown(value, definition.unit)}"


def shown(value: object, unit: str) -> str:
    if isinstance(value, float):
        return format_quantity(value, unit, 6)
    return str(value).lower() if isinstance(value, bool) else str(value)


def _figures(rule: Rule, outcome: Outcome) -> _Figures:
    test = rule.test
    if outcome.rank not in (PASS, FAIL) or outcome.demand is None or isinstance(test, Definition):
        return _NO_FIGURES
    demand, capacity = in_unit(outcome.demand, test.unit), in_unit(outcome.capacity, test.unit)
    # Adding zero turns -0.0 into 0.0.
    ratio = None if outcome.ratio == ENDLESS else outcome.ratio + 0.0
    return _Figures(demand + 0.0, capacity + 0.0, test.unit, ratio, test.minimum)


def _message(rule: Rule, figures: _Figures, outcome: Outcome) -> str:
    if outcome.rank == ERROR:
        return f"The rule could not be worked out: {outcome.error}."
    if outcome.rank == UNCHECKED:
        inputs, reasons = outcome.missing
        lacks = [f"it needs {', '.join(inputs)}"] if inputs else []
        return f"Not checked: {'; '.join([*lacks, *reasons])}."
    test = rule.test
    if not isinstance(test, Inequality):
        return f"{rule.title}: {'yes' if outcome.rank == PASS else 'no'}."
    if figures.demand is None or figures.capacity is None:
        return f"{rule.title} cannot be shown to suffice."

    unit = f" {test.unit}".rstrip()
    demand, capacity = printed(figures.demand, figures.capacity, outcome.rank == PASS)
    found = test.capacity if test.minimum else test.demand
    label = found.tree.definition.label if isinstance(found.tree, Reference) else rule.title
    if test.minimum:
        bound = "more than" if test.strict else "at least"
        words = f"{capacity}{unit}; {bound} {demand}{unit} is needed"
    else:
        words = f"{demand}{unit}; the limit is {'under ' if test.strict else ''}{capacity}{unit}"
    excess = figures.demand - figures.capacity
    if outcome.rank == PASS or excess <= 0:
        return f"{label} is {words}."
    gap = format_number(excess, 3) + unit
    if figures.utilisation and not test.minimum:
        gap = f"{format_number((figures.utilisation - 1) * 100, 2)} %"
    return f"{label} is {words} ({gap} {'short' if test.minimum else 'over'})."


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
