"""Checks a design against a rule set."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from operator import attrgetter
from typing import Any

from checker.design.design import Design, Entry
from checker.engine.coverage import coverage_findings
from checker.engine.governing import Group, Search, grouped
from checker.engine.judge import NOT_APPLICABLE
from checker.engine.overrides import extra_values, idle_parameters, parameter_values
from checker.engine.results import Checked, Verdict, finding, input_errors
from checker.engine.scope import Subject
from checker.engine.verdicts import Writer, shown
from checker.language.tree import Definition
from checker.problems import InputError, Problem
from checker.rulesets.library import RuleSet
from checker.rulesets.program import program_for

# Told how many elements are done, and how many there are.
Progress = Callable[[int, int], None]


def check_design(design: Design, ruleset: RuleSet, progress: Progress | None = None) -> Checked:
    """Raises InputError where the rule set, or the design's parameters, cannot be used."""
    types = dict.fromkeys(element.type for element in design.elements)
    programs = [program_for(ruleset, element_type) for element_type in types]
    overrides = {program.element_type: parameter_values(design, program) for program in programs}
    understood = {
        definition.name: shown(value, definition.unit)
        for values in overrides.values()
        for definition, value in values.items()
    }
    verdicts = list(input_errors(design.problems, ruleset.id))
    verdicts += (
        finding("input.unused", "warning", "Every input is used", problem, ruleset.id)
        for problem in design.warnings
    )
    if idle := [name for name in design.settings.parameters if name not in understood]:
        verdicts += idle_parameters(design, ruleset, idle)
    if not design.entries and not design.problems:
        empty = Problem(design.locate(("elements",)), "The design has no elements.", "Add one.")
        verdicts.append(finding("input.empty", "unchecked", "Something is checked", empty))
    by_entry: dict[int, list[Verdict]] = {}
    for index, own in _check_entries(design, design.entries, ruleset, overrides):
        by_entry[index] = own
        if progress:
            progress(len(by_entry), len(design.entries))
    verdicts += (verdict for index in sorted(by_entry) for verdict in by_entry[index])
    return Checked(
        design,
        ruleset,
        tuple(verdicts),
        {**design.settings.parameters, **understood},
        tuple(dict.fromkeys(_assumptions(design))),
        tuple(dict.fromkeys(line for program in programs for line in program.not_covered)),
    )


def check_entry(
    design: Design, entry: Entry, ruleset: RuleSet, overrides: Mapping[Definition, Any]
) -> list[Verdict]:
    return next(_check_entries(design, [entry], ruleset, {entry.element.type: overrides}))[1]


def _check_entries(
    design: Design,
    entries: Sequence[Entry],
    ruleset: RuleSet,
    overrides: Mapping[str, Mapping[Definition, Any]],
) -> Iterator[tuple[int, list[Verdict]]]:
    """Each entry's index and verdicts. Like elements are taken together, so not in order."""
    subjects: list[Subject] = []
    about = []
    for index, entry in enumerate(entries):
        try:
            extras, warnings = extra_values(design, entry, ruleset)
        except InputError as error:
            yield index, list(input_errors(error.problems, ruleset.id))
            continue
        program = program_for(ruleset, entry.element.type)
        fixed = {**overrides[entry.element.type], **extras}
        subjects.append(Subject(program, entry, fixed, design.settings.load_factor))
        about.append((index, warnings))
    for members in grouped(subjects):
        group = Group([subjects[each] for each in members])
        for member, each in enumerate(members):
            index, warnings = about[each]
            yield index, _verdicts(design, Search(subjects[each], group, member)) + warnings
        for subject in group.subjects:
            subject.forget()


def _verdicts(design: Design, search: Search) -> list[Verdict]:
    subject = search.subject
    verdicts, kinds_used, write = [], set(), Writer(design, subject).verdict
    for rule in subject.program.rules.values():
        for part, scope, outcome in search.governing(rule):
            verdicts.append(write(rule, part, scope, outcome))
            if rule.loads and outcome.rank != NOT_APPLICABLE:
                kinds_used.add(rule.loads)
    if any(map(attrgetter("part"), verdicts)):
        verdicts.sort(key=lambda verdict: (len(verdict.part or ""), verdict.part or ""))
    return [*verdicts, *coverage_findings(design, subject, kinds_used)]


def _assumptions(design: Design) -> Iterator[str]:
    yield from design.notes
    for element in design.elements:
        for section in element.rolled_sections():
            if section.assumed_lightest:
                yield (
                    f"{section.designation} has no mass given, so the lightest is taken: "
                    f"{section.name} kg/m ({section.table})."
                )
