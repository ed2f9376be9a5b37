"""Checks a design against its rule sets, of which there is one for each family."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from operator import attrgetter
from typing import Any

from checker.engine.coverage import combination_notes, coverage_findings
from checker.engine.doubts import (
    assumption_findings,
    confirmation_notes,
    doubt_findings,
    idle_confirmations,
)
from checker.engine.governing import GoverningSearch, shared_searches
from checker.engine.judge import NOT_APPLICABLE
from checker.engine.overrides import DesignValues, idle_parameters, unread_extras
from checker.engine.reading_findings import allowing_for_lacking, reading_findings
from checker.engine.results import Checked, Verdict, finding, input_errors
from checker.engine.scope import Subject
from checker.engine.slices import slices_of, worst_of
from checker.engine.verdicts import VerdictWriter, shown
from checker.model.design import Design, Entry
from checker.problems import InputError, Problem
from checker.rulesets.library import RuleSet
from checker.rulesets.program import Program, program_of

# Told how many elements are done, and how many there are.
Progress = Callable[[int, int], None]
# Past this many elements, a brief result keeps only what a table of verdicts shows.
MANY_ELEMENTS = 1000
# Elements are laid out before they are grouped, which takes much memory if all are at once.
_AT_A_TIME, _AT_A_TIME_IN_BRIEF = 1000, 200
_OFTEN_REPEATED = ("message", "location", "demand", "capacity", "utilisation")


def check_design(
    design: Design,
    rulesets: Sequence[RuleSet],
    progress: Progress | None = None,
    brief: bool = False,
) -> Checked:
    """Raises InputError where a rule set, or the design's parameters, cannot be used."""
    first, overrides = rulesets[0], DesignValues(design)
    programs = {each: None for entry in design.entries for each in _programs(entry, rulesets)}
    understood = {
        definition.name: shown(value, definition.unit)
        for program in programs
        for definition, value in overrides.parameters(program).items()
    }
    verdicts = list(input_errors(design.problems, first.id))
    verdicts += (
        finding("input.unused", "warning", "Every input is used", problem, first.id)
        for problem in (*design.warnings, *idle_confirmations(design))
    )
    verdicts += assumption_findings(design, first.id)
    if idle := [name for name in design.settings.parameters if name not in understood]:
        verdicts += idle_parameters(design, first, idle)
    verdicts += reading_findings(design, first.id)
    if not design.entries and not design.problems and not design.lacking:
        empty = Problem(design.locate(("elements",)), "The design has no elements.", "Add one.")
        verdicts.append(finding("input.empty", "unchecked", "Something is checked", empty))
    by_entry: dict[int, list[Verdict]] = {}
    limits = {item.title: False for program in programs for item in program.not_covered}
    brief = brief and len(design.entries) > MANY_ELEMENTS
    count = _AT_A_TIME_IN_BRIEF if brief else _AT_A_TIME
    for start in range(0, len(design.entries), count):
        entries, shared = design.entries[start : start + count], dict[Any, Any]()
        for index, own in _check_entries(overrides, entries, rulesets, limits):
            by_entry[start + index] = list(_in_brief(own, shared)) if brief else own
            if progress:
                progress(len(by_entry), len(design.entries))
    verdicts += (verdict for index in sorted(by_entry) for verdict in by_entry[index])
    assumptions = (
        line for each in design.entries for line in (each.as_built or each.element).assumptions()
    )
    notes = (*design.notes, *confirmation_notes(design), *assumptions, *combination_notes(design))
    return Checked(
        design,
        first,
        tuple(verdicts),
        {**design.settings.parameters, **understood},
        tuple(dict.fromkeys(notes)),
        tuple(text for text, bears in limits.items() if bears),
        tuple(rulesets[1:]),
    )


def _in_brief(verdicts: list[Verdict], shared: dict[Any, Any]) -> Iterator[Verdict]:
    """Without the rules that do not apply, and the working of those that pass.

    `shared` holds one copy of each message, place and figure.
    """
    for each in verdicts:
        if each.status == "pass":
            values = {name: getattr(each, name) for name in _OFTEN_REPEATED}
            same = {name: shared.setdefault(value, value) for name, value in values.items()}
            yield each._replace(notes=(), trace=None, **same)
        elif each.status != "not_applicable":
            yield each


def check_entry(design: Design, entry: Entry, rulesets: Sequence[RuleSet]) -> list[Verdict]:
    """The verdicts on one element, which may be a changed copy of one of the design's."""
    return next(_check_entries(DesignValues(design), [entry], rulesets, {}))[1]


def subjects_of(
    overrides: DesignValues, entry: Entry, rulesets: Sequence[RuleSet]
) -> list[Subject]:
    """The element under each set that serves it. Raises InputError for a faulty extra input."""
    load_factor = overrides.design.settings.load_factor
    return [
        Subject(program, entry, overrides.values(program, entry), load_factor)
        for program in _programs(entry, rulesets)
    ]


def _programs(entry: Entry, rulesets: Sequence[RuleSet]) -> list[Program]:
    return [program_of(each, entry) for each in rulesets if each.serves(entry.element)]


def _check_entries(
    overrides: DesignValues,
    entries: Sequence[Entry],
    rulesets: Sequence[RuleSet],
    limits: dict[str, bool],
) -> Iterator[tuple[int, list[Verdict]]]:
    """Each entry's index and verdicts. Like elements are taken together, so not in order.

    `limits` holds items of where the check stops. Each is set true once it bears on an entry.
    """
    design, slices = overrides.design, list(map(slices_of, entries))
    subjects: list[list[Subject]] = []
    owners: list[tuple[int, Entry]] = []
    found: dict[int, list[list[Verdict]]] = defaultdict(list)
    for index, own in enumerate(slices):
        try:
            subjects += [subjects_of(overrides, entry, rulesets) for entry in own]
            owners += ((index, entry) for entry in own)
        except InputError as error:
            yield index, list(input_errors(error.problems, rulesets[0].id))
    for group in shared_searches(subjects):
        for each, searches in group:
            (index, entry), verdicts = owners[each], []
            for search in searches:
                verdicts += _verdicts(design, search)
                for item in search.subject.program.not_covered:
                    if limits.get(item.title) is False:
                        limits[item.title] = search.applies(item)
            verdicts += coverage_findings(design, entry, rulesets, subjects[each], tuple(verdicts))
            verdicts += doubt_findings(design, entry, rulesets[0].id)
            verdicts += unread_extras(design, entry, rulesets, subjects[each])
            found[index].append(verdicts)
            if len(found[index]) == len(slices[index]):
                done = found.pop(index)
                verdicts = worst_of(done, slices[index]) if done[1:] else verdicts
                yield index, allowing_for_lacking(design, entry.element.id, verdicts)
        for subject in (subject for each, _ in group for subject in subjects[each]):
            subject.forget()


def _verdicts(design: Design, search: GoverningSearch) -> list[Verdict]:
    write = VerdictWriter(design, search.subject).verdict
    verdicts = [
        write(rule, part, scope, outcome)
        for rule in search.subject.program.rules.values()
        for part, scope, outcome in search.governing(rule)
    ]
    verdicts += (
        write(link, part, scope, outcome)
        for link in search.subject.program.links.values()
        if search.applies(link)
        for part, scope, outcome in search.governing(link)
        if outcome.rank != NOT_APPLICABLE
    )
    if any(map(attrgetter("part"), verdicts)):
        verdicts.sort(key=lambda verdict: (len(verdict.part or ""), verdict.part or ""))
    return verdicts
