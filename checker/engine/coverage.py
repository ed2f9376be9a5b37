"""Findings on what the rules did not reach, so that nothing given is passed over in silence."""

from collections.abc import Iterator, Sequence
from itertools import starmap

from checker.engine.cases import unfactored_groups
from checker.engine.combinations import MOST_PATTERNS, earthquake_directions, has_too_many
from checker.engine.envelopes import excesses, size_of
from checker.engine.results import Verdict, finding, not_judged
from checker.engine.scope import Subject
from checker.model.design import Design, Entry
from checker.model.edits import value_at
from checker.model.loads import COMBINED_KINDS, OVERSTRENGTH, Forces, LoadCase
from checker.problems import Problem, first_few, quoted
from checker.rulesets.library import RuleSet
from checker.rulesets.model import ACTIONS
from checker.rulesets.program import Program


def coverage_findings(
    design: Design,
    entry: Entry,
    rulesets: Sequence[RuleSet],
    subjects: Sequence[Subject],
    verdicts: Sequence[Verdict],
) -> Iterator[Verdict]:
    """The findings on one element, given its `verdicts` under each set that serves it."""
    applying = [each.trace for each in verdicts if each.trace and each.status != "not_applicable"]
    yield from _unjudged(design, entry, rulesets, {trace.program for trace in applying})
    if subjects:
        kinds = [
            {t.rule.loads for t in applying if t.rule.loads and t.program is subject.program}
            for subject in subjects
        ]
        yield from _load_findings(design, entry, subjects, kinds)


def _unjudged(
    design: Design, entry: Entry, rulesets: Sequence[RuleSet], judging: set[Program]
) -> Iterator[Verdict]:
    """Each family that knows the element must have judged it, and at least one must know it."""
    judged = {program.ruleset for program in judging}
    families = rulesets[0].library.families_for(entry.element)
    silent = [each for each in rulesets if each.family in families and each not in judged]
    for ruleset in silent or ([] if judged else rulesets[:1]):
        cause = f"Not checked: no rule of {ruleset.id} applies to this {entry.element.type}."
        remedy = "Check it under a rule set that has rules for it."
        yield not_judged(design, entry, cause, remedy, ruleset.id)


def _load_findings(
    design: Design, entry: Entry, subjects: Sequence[Subject], kinds_of_each: Sequence[set[str]]
) -> Iterator[Verdict]:
    """`kinds_of_each` are the kinds of load that each subject's applicable rules asked for."""
    kinds_used = set().union(*kinds_of_each)
    subject, program = subjects[0], subjects[0].program

    def found(rule: str, status: str, title: str, case: LoadCase, *words: str) -> Verdict:
        typed = [index for index, each in enumerate(entry.typed_cases) if each is case]
        place = design.locate((*entry.path, *(("loads", typed[0]) if typed else ("supports",))))
        problem = Problem(place, words[0], words[1], entry.element.id)
        verdict = finding(rule, status, title, problem, program.ruleset.id)
        return verdict._replace(load=case.name, support=case.support)

    rules = (rule for each in subjects for rule in each.program.rules.values())
    carried = {action for rule in rules for action in rule.takes}
    loose = [action for action in ACTIONS if action not in carried]
    if loose:
        combined = [case for kind in sorted(kinds_used) for case in subject.cases(kind)]
        acting = {action: _first_with(action, entry, combined) for action in loose}
        if first := next(filter(None, acting.values()), None):
            actions = ", ".join(action for action, case in acting.items() if case)
            yield found(
                "load.not-taken",
                "unchecked",
                "Every force is taken up by a rule",
                first,
                f"Not checked: no rule for a {program.element_type} takes up {actions}.",
                "Check that force by other means.",
            )

    if not subject.kinds.issubset(COMBINED_KINDS):
        once_each = {fault[0]: fault for fault in reversed(list(_combination_faults(entry)))}
        yield from starmap(found, once_each.values())

    unmatched = {
        excess: None
        for each, kinds in zip(subjects, kinds_of_each, strict=True)
        for excess in excesses(each, kinds)
    }
    for case, action, other in unmatched:
        yield found(
            "load.unmatched",
            "unchecked",
            "Service and factored loads agree",
            case,
            f"The {case.kind} load {quoted(case.name)} has more {action} than any {other} load "
            f"stands for, so the rules that use {other} loads have not been checked for it.",
            f"Add the {other} load that goes with it, or give the unfactored cases.",
        )

    if unused := _unused(subject, entry, kinds_used):
        names = list(dict.fromkeys(quoted(case.name) for case in unused))
        listed = ", ".join(names[:5]) + (f" and {len(names) - 5} more" if names[5:] else "")
        yield found(
            "load.unused",
            "warning",
            "Every load is used",
            unused[0],
            f"No rule used the {unused[0].kind} load{'s' if len(names) > 1 else ''} {listed}.",
            f"This edition checks {program.ruleset.inherited('loads')} loads. "
            "See that those cover the same conditions.",
        )


def _combination_faults(entry: Entry) -> Iterator[tuple[str, str, str, LoadCase, str, str]]:
    """Why the unfactored cases could not be combined in full, as the arguments of a finding."""
    orthogonal = bool(value_at(entry.element, ("seismic", "orthogonal")))
    for together in unfactored_groups(entry.cases):
        dead = [case for case in together if case.kind == "dead"]
        groups = {case.group for case in dead if case.group}
        if not dead:
            yield (
                "load.no-dead-case",
                "unchecked",
                "Combinations have a dead load",
                together[0],
                f"Not checked with dead load: there is a {together[0].kind} case but no dead case.",
                "Add the dead case, even if its forces are 0.",
            )
        if shared := [case for case in together if case.kind != "dead" and case.group in groups]:
            yield (
                "load.doubtful",
                "unchecked",
                "The groups of cases are sound",
                shared[0],
                f"The {shared[0].kind} case {quoted(shared[0].name)} is in a group with a dead "
                "case, which would make them alternatives. Dead load always acts.",
                "Give the two cases different groups.",
            )
        if has_too_many(together, orthogonal):
            yield (
                "load.too-many-cases",
                "unchecked",
                "Every combination is formed",
                together[0],
                f"Not every combination is formed: the cases can act in over {MOST_PATTERNS} ways, "
                "as they can with more than 8 live cases.",
                "Give one group to cases that never act together, or give the combinations.",
            )


def combination_notes(design: Design) -> Iterator[str]:
    """What the combinations leave out, where the design has not said that it means them to."""
    apart = [
        entry.element.id
        for entry in design.entries
        if value_at(entry.element, ("seismic", "orthogonal")) is None
        and any(earthquake_directions(c) > 1 for c in unfactored_groups(entry.sample_cases)[:1])
    ]
    if apart:
        yield (
            f"The earthquake cases of {first_few(apart, 5)} act one at a time, and were not "
            "combined with one another. To combine them, add seismic: {orthogonal: true}."
        )


def _first_with(action: str, entry: Entry, combined: list[LoadCase]) -> LoadCase | None:
    def acts(forces: Forces) -> bool:
        return size_of(action, forces) > 0

    # A wind case may pull upward without any combination doing so.
    typed = [case for case in entry.cases if case.kind in COMBINED_KINDS]
    return next((c for c in (*typed, *combined) if any(map(acts, c.by_column or [c.forces]))), None)


def _unused(subject: Subject, entry: Entry, kinds_used: set[str]) -> list[LoadCase]:
    if subject.kinds <= kinds_used:
        return []
    if all(rule.loads != OVERSTRENGTH for rule in subject.program.rules.values()) and (
        unread := [case for case in entry.cases if case.kind == OVERSTRENGTH]
    ):
        return unread
    in_use = [subject.cases(kind) for kind in kinds_used]
    if any(cases and cases[0].contents.converted for cases in in_use):
        return []
    return [c for c in entry.cases if c.kind in COMBINED_KINDS and c.kind not in kinds_used]
