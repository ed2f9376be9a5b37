"""Leaves out the verdicts that `select` and `ignore` do not ask for."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from fnmatch import fnmatchcase

from checker.engine.governing import judge_safely
from checker.engine.judge import NOT_APPLICABLE
from checker.engine.results import Checked, Policy, Result, Verdict, not_judged
from checker.engine.verdicts import build_verdict, under_practice
from checker.language.evaluate import ARITHMETIC_ERRORS
from checker.model.design import Design
from checker.policy.candidates import scopes_behind
from checker.problems import BadValueError, first_few, quoted, suggestion
from checker.rulesets.merge import merge

BASES = ("code", "practice")
# The warnings on the input. `ignore` can name these, and no other finding.
NOTICES = ("input.assumed", "input.unused", "load.unused", "load.unmatched", "waiver.unused")
_FINDING_FAMILIES = ("element", "input", "load", "waiver")
_MOST_NAMED = 8


class Selection:
    """The rules that `--select` and `--ignore` keep."""

    def __init__(self, policy: Policy, result: Result) -> None:
        self.everything = not policy.select
        known = _known_rules(result, (*policy.select, *policy.ignore))
        notices = {v.rule for v in result.verdicts if v.status == "warning" and not v.trace}
        self.selected = _resolve(policy.select, known, "select")
        self.ignored = _resolve(policy.ignore, {*known, *NOTICES, *notices}, "ignore")

    def wants(self, verdict: Verdict, basis: str) -> bool:
        """A verdict under derived loads goes with their rule as well as with its own."""
        names = {verdict.rule, basis}
        if verdict.trace and (derived := verdict.trace.derived_loads):
            names.add(derived.rule.id)
        chosen = self.everything or not names.isdisjoint(self.selected)
        return chosen and names.isdisjoint(self.ignored)

    def keeps(self, verdict: Verdict) -> bool:
        # A rule on the input is a notice too, which only `ignore` leaves out.
        on_input = verdict.status == "warning" and _family(verdict.rule) in _FINDING_FAMILIES
        if verdict.trace is None or on_input:
            return verdict.status != "warning" or verdict.rule not in self.ignored
        return verdict.status == "error" or self.wants(verdict, verdict.basis)


def apply_selection(result: Result, policy: Policy) -> Result:
    if not result.designs:
        return result._replace(policy=(*result.policy, *_asked(policy)))
    selection = Selection(policy, result)
    left_out = [verdict for verdict in result.findings if not selection.keeps(verdict)]
    designs, unjudged = [], []
    for checked in result.designs:
        kept = []
        for verdict in checked.verdicts:
            if selection.keeps(verdict):
                kept.append(verdict)
                continue
            left_out.append(verdict)
            if stand_in := _on_other_basis(checked.design, verdict, selection):
                kept.append(stand_in)
        bare = list(_bare_elements(checked, kept))
        unjudged += [str(verdict.element) for verdict in bare]
        designs.append(checked._replace(verdicts=(*kept, *bare)))
    left_out = [verdict for verdict in left_out if verdict.status != "not_applicable"]
    statements = [*_asked(policy), _loss(left_out)]
    if unjudged:
        statements.append(
            f"Not checked at all, since no rule that applies is left: {_some(unjudged)}."
        )
    return result._replace(
        designs=tuple(designs),
        findings=tuple(filter(selection.keeps, result.findings)),
        left_out=tuple(left_out),
        policy=(*result.policy, *statements),
    )


def _known_rules(result: Result, selectors: Iterable[str]) -> set[str]:
    """The rules of this run; or of every set, since one policy serves many designs."""
    known = {verdict.rule for verdict in result.verdicts if verdict.trace}
    if {*known, *map(_family, known), *BASES, *NOTICES}.issuperset(selectors):
        return known
    return known | {
        rule
        for library in {checked.ruleset.library for checked in result.designs}
        for code in library.codes()
        for element_type in library.sets[code].element_types
        for merged in [merge(library.sets[code], element_type)]
        for rule in (*merged.rules, *merged.links)
    }


def _family(rule: str) -> str:
    return rule.partition(".")[0]


def _resolve(selectors: Iterable[str], known: Collection[str], field: str) -> set[str]:
    """The rule ids and bases that the selectors stand for."""
    names: set[str] = set()
    for selector in selectors:
        if not (found := _matches(selector.strip().lower(), known)):
            remedy = suggestion(selector, sorted({*BASES, *map(_family, known), *known}))
            if _family(selector) in _FINDING_FAMILIES:
                remedy = "Errors in the input, and forces that no rule takes up, always count."
            elif not remedy.startswith("Did"):
                remedy = "Give code, practice, or a rule or prefix that 'is800 rules' lists."
            raise BadValueError(f"{quoted(selector)} matches no rule to {field}.", remedy, (field,))
        names.update(found)
    return names


def _matches(selector: str, known: Collection[str]) -> list[str]:
    """A whole id is that rule alone, though others begin with it. A prefix ends with a word."""
    if selector in BASES or selector in known:
        return [selector]
    if "*" in selector:
        return [rule for rule in known if fnmatchcase(rule, selector)]
    starts = (selector,) if selector.endswith((".", "-")) else (f"{selector}.", f"{selector}-")
    return [rule for rule in known if rule.startswith(starts)]


def _on_other_basis(design: Design, verdict: Verdict, selection: Selection) -> Verdict | None:
    """A rule can be code under one load and practice under another. The wanted loads remain."""
    if verdict.trace is None:
        return None
    rule = verdict.trace.rule
    rows = verdict.trace.program.combinations(rule.loads) if rule.loads else ()
    if not (rule.practice_when or any(row.basis == "practice" for row in rows)):
        return None
    as_practice = verdict.basis != "practice"
    if not selection.wants(verdict, "practice" if as_practice else rule.citation.basis):
        return None
    judged = []
    for scope in scopes_behind(verdict):
        try:
            by_rule = rule.practice_when and scope.value(rule.practice_when) is True
            wanted = bool(by_rule or under_practice(scope)) == as_practice
        except ARITHMETIC_ERRORS:
            wanted = True
        if wanted and (outcome := judge_safely(rule, scope)).rank != NOT_APPLICABLE:
            judged.append((scope, outcome))
    if not judged:
        return None
    worst = build_verdict(design, rule, verdict.part, *max(judged, key=lambda each: each[1][:2]))
    worst = worst._replace(trace=worst.trace and worst.trace._replace(slices=verdict.trace.slices))
    return worst.with_note(f"Loads under which this rule's basis is {verdict.basis} are left out.")


def _asked(policy: Policy) -> Iterator[str]:
    if policy.select:
        yield f"Selected: only {', '.join(policy.select)}."
    if policy.ignore:
        yield f"Ignored: {', '.join(policy.ignore)}."


def _loss(left_out: list[Verdict]) -> str:
    if not left_out:
        return "Left out: no verdict."
    counts = Counter(verdict.status for verdict in left_out)
    parts = [
        f"{counts[status]:,} {word} ({_some(v.rule for v in left_out if v.status == status)})"
        for status, word in (("fail", "failing"), ("unchecked", "unchecked"), ("warning", "warned"))
        if counts[status]
    ]
    parts += [f"{counts['pass']:,} passing"] if counts["pass"] else []
    return f"Verdicts left out: {'; '.join(parts)}."


def _bare_elements(checked: Checked, kept: list[Verdict]) -> Iterator[Verdict]:
    """A finding on each element of which the selection has taken every verdict."""

    def judged(verdicts: Iterable[Verdict]) -> set[str | None]:
        return {each.element for each in verdicts if each.trace and each.status != "not_applicable"}

    bare = judged(checked.verdicts) - judged(kept)
    for entry in checked.design.entries:
        if entry.element.id in bare:
            cause = "Not checked: the selection leaves out every rule that applies to it."
            remedy = "Select some of its rules too, or check it in a run of its own."
            yield not_judged(checked.design, entry, cause, remedy, checked.ruleset.id)


def _some(names: Iterable[str]) -> str:
    return first_few(list(dict.fromkeys(names)), _MOST_NAMED)
