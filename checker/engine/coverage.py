"""Findings on what the rules did not reach, so that nothing given is passed over in silence."""

from collections.abc import Iterator, Sequence

from checker.engine.cases import unfactored_groups
from checker.engine.envelopes import excesses, size_of
from checker.engine.results import Verdict, finding, not_judged
from checker.engine.scope import Subject
from checker.model.design import Design, Entry
from checker.model.loads import COMBINED_KINDS, Forces, LoadCase
from checker.problems import Problem, quoted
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
        kinds_used = {trace.rule.loads for trace in applying if trace.rule.loads}
        yield from _load_findings(design, entry, subjects, kinds_used)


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
    design: Design, entry: Entry, subjects: Sequence[Subject], kinds_used: set[str]
) -> Iterator[Verdict]:
    """`kinds_used` are the kinds of load that the element's applicable rules asked for."""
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

    unfactored = not subject.kinds.issubset(COMBINED_KINDS)
    for together in unfactored_groups(entry.cases) if unfactored else ():
        if all(case.kind != "dead" for case in together):
            case = together[0]
            yield found(
                "load.no-dead-case",
                "unchecked",
                "Combinations have a dead load",
                case,
                f"Not checked with dead load: there is a {case.kind} case but no dead case.",
                "Add the dead case, even if its forces are 0.",
            )
            break

    for case, action, other in excesses(subject, kinds_used):
        yield found(
            "load.unmatched",
            "warning",
            "Service and factored loads agree",
            case,
            f"The {case.kind} load {quoted(case.name)} has more {action} than any {other} load "
            f"stands for, so the rules that use {other} loads have not been checked for it.",
            f"Add the {other} load that goes with it.",
        )

    if unused := _unused(subject, entry, kinds_used):
        names = list(dict.fromkeys(quoted(case.name) for case in unused))
        listed = ", ".join(names[:5]) + (f" and {len(names) - 5} more" if names[5:] else "")
        yield found(
            "load.unused",
            "warning",
            "Every load is used",
            unused[0],
            f"No rule used the {unused[0].kind} load{'s' * (len(names) > 1)} {listed}.",
            f"This edition checks {program.ruleset.inherited('loads')} loads. "
            "See that those cover the same conditions.",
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
    in_use = [subject.cases(kind) for kind in kinds_used]
    if any(cases and cases[0].contents.converted for cases in in_use):
        return []
    return [c for c in entry.cases if c.kind in COMBINED_KINDS and c.kind not in kinds_used]
