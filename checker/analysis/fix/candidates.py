"""Tries candidates with the engine. A state holds the index of the option taken in each choice."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from checker.analysis.fix.trial_loads import TrialLoads
from checker.analysis.fix.weight import costed_parts, steel_moved, weight
from checker.elements.allowed_changes import AllowedChanges, FixPlan, Variable
from checker.engine.governing import GoverningSearch
from checker.engine.judge import ENDLESS, FAIL, NOT_APPLICABLE, PASS, UNCHECKED, Outcome
from checker.engine.scope import Scope, Subject
from checker.language.evaluate import ARITHMETIC_ERRORS, at_most
from checker.model.edits import Edits, edited
from checker.model.element import Element
from checker.rulesets.rule import Rule

State = tuple[int, ...]
# The excess of a violation that has no ratio, and of one that could not even be judged.
NO_RATIO, UNJUDGED = 1e6, 2e6
# Stands for a rule's id where the candidate could not be built.
BUILDABLE = ""
# What a change costs besides its steel, as a share of the element's weight. The first keeps a
# trifling saving from multiplying the changes. The second is for a grade or a type of bolt, which
# are changed only where sizes will hardly do.
_EACH_CHANGE, _LAST_RESORT = 0.005, 1.0
# Likewise for making something smaller, so that no size is shaved just to scrape a pass.
_REDUCTION = 0.5


class Violation(NamedTuple):
    """A rule and its part; or else BUILDABLE, and the words of what must be so."""

    rule: str
    part: str | None


Violations = dict[Violation, float]


class Candidates:
    """Every version of one element that its allowed changes give.

    `given` judge the element as given, under all of its loads: one for each rule set.
    """

    def __init__(
        self, changes: AllowedChanges, plan: FixPlan, given: Sequence[GoverningSearch]
    ) -> None:
        subjects = [search.subject for search in given]
        self.changes, self.plan, self.subjects = changes, plan, subjects
        self.variables = list(changes.variables.values())
        self.start: State = tuple(variable.start for variable in self.variables)
        self.parts = costed_parts(plan, changes.element)
        self.weight = max(weight(self.parts), 1.0)
        self.room = self.clearance_ratios(changes.element)
        # Judging parts apart shows progress on one while another still fails.
        self.rules = {
            id_: rule._replace(whole=False)
            for subject in subjects
            for id_, rule in (subject.program.rules | subject.program.links).items()
        }
        self.subject_of = {
            id_: index
            for index, subject in enumerate(subjects)
            for id_ in (*subject.program.rules, *subject.program.links)
        }
        self.order = [BUILDABLE, *self.rules]
        # False lets a proposal draw a warning that the design did not have.
        self.keeps_advice = True
        self.loads = [TrialLoads(subject) for subject in subjects]
        self.before: dict[Violation, Outcome] = {}
        for rule in self.rules.values():
            index = self.subject_of[rule.id]
            for part, scope, outcome in given[index].governing(rule):
                self.loads[index].add(rule, scope.loading.case)
                self.before[Violation(rule.id, part)] = outcome
        self.tried: dict[State, Candidate] = {}
        self._by_weight: dict[int, list[int]] = {}
        self.work = 0
        self.reductions = {
            place for place, variable in enumerate(self.variables) if self._reduces(variable)
        }

    def _reduces(self, variable: Variable) -> bool:
        """Whether a lower option takes something away. Bars at a lower spacing are more steel."""
        if variable.catalogue or not variable.start:
            return False
        return self._weight_with(variable, variable.options[variable.start - 1]) <= self.weight

    def _weight_with(self, variable: Variable, option: Any) -> float:
        edits: Edits = {}
        variable.apply(edits, option)
        return weight(costed_parts(self.plan, edited(self.changes.element, edits)))

    def clearance_ratios(self, element: Element) -> dict[str, float]:
        """For each thing that must be so, the room needed over the room that there is."""
        clearances = self.plan.clearances(element)
        return {words: needed / max(there, 1.0) for words, needed, there in clearances}

    def subjects_in(self, state: State) -> list[Subject]:
        """A candidate under all of the loads."""
        return [each.with_element(self[state].element) for each in self.subjects]

    def holds_for_all_loads(self, state: State, searches: list[GoverningSearch]) -> bool:
        """Where it does not, later candidates are tried on the loads that showed it.

        `searches` are those of `subjects_in(state)`.
        """
        candidate = Candidate(self, state)
        candidate.searches = searches
        if not candidate.violations:
            return True
        learned = False
        for rule_id in {violation.rule for violation in candidate.violations} - {BUILDABLE}:
            index, rule = self.subject_of[rule_id], self.rules[rule_id]
            for _, scope, _ in candidate.outcomes(rule):
                learned |= self.loads[index].add(rule, scope.loading.case)
        if not learned:
            for loads in self.loads:
                loads.widen()
        self.tried.clear()
        return False

    def by_weight(self, place: int) -> list[int]:
        """The options of one variable, from the lightest element to the heaviest."""
        if place not in self._by_weight:
            variable = self.variables[place]
            weights = [self._weight_with(variable, option) for option in variable.options]
            self._by_weight[place] = sorted(range(len(weights)), key=weights.__getitem__)
        return self._by_weight[place]

    def allow_warnings(self) -> None:
        self.keeps_advice = False
        self.tried.clear()

    def __getitem__(self, state: State) -> "Candidate":
        if state not in self.tried:
            self.tried[state] = Candidate(self, state)
        return self.tried[state]


class Candidate:
    """One candidate. Each rule is judged only when it is asked about."""

    def __init__(self, candidates: Candidates, state: State) -> None:
        candidates.work += 1
        self.candidates = candidates
        self.edits: Edits = {}
        self._judged: dict[str, Violations] = {}
        given, plan, shares = candidates.changes.element, candidates.plan, 0.0
        for place, (variable, index) in enumerate(zip(candidates.variables, state, strict=True)):
            if index != variable.start:
                variable.apply(self.edits, variable.options[index])
                # Of changes that weigh the same, the nearer is the less.
                nearness = 0 if variable.catalogue else abs(index - variable.start) / 1000
                shares += _EACH_CHANGE * (1 + nearness) + _LAST_RESORT * variable.last_resort
                if index < variable.start and place in candidates.reductions:
                    shares += _REDUCTION
        self.element = edited(given, self.edits)
        if further := plan.follow_up(given, self.element):
            self.edits |= further
            self.element = edited(self.element, further)
            shares += _EACH_CHANGE * len(further)
        self.cost = (
            steel_moved(candidates.parts, costed_parts(plan, self.element))
            + shares * candidates.weight
        )

    @cached_property
    def searches(self) -> list[GoverningSearch]:
        return [loads.search_of(self.element) for loads in self.candidates.loads]

    def violations_of(self, rule: str) -> Violations:
        """How far each part of the rule is from acceptable, as a ratio of 1 or more."""
        if rule not in self._judged:
            self.candidates.work += 1
            try:
                found = (
                    self._buildability()
                    if rule == BUILDABLE
                    else self._rule(self.candidates.rules[rule])
                )
                self._judged[rule] = dict(found)
            except ARITHMETIC_ERRORS:
                self._judged[rule] = {Violation(rule, None): UNJUDGED}
        return self._judged[rule]

    def excess(self, violation: Violation) -> float:
        """0 where it is cured."""
        found = self.violations_of(violation.rule)
        return (
            UNJUDGED
            if found.get(Violation(violation.rule, None)) == UNJUDGED
            else found.get(violation, 0)
        )

    @cached_property
    def violations(self) -> Violations:
        rules = (BUILDABLE, *self.candidates.rules)
        return {
            violation: over
            for rule in rules
            for violation, over in self.violations_of(rule).items()
        }

    @cached_property
    def any_violation(self) -> Violation | None:
        """The first that is met, which costs far less than finding them all."""
        order = self.candidates.order
        for rule in order:
            if found := self.violations_of(rule):
                # What stopped this candidate is likely to stop the next.
                order.remove(rule)
                order.insert(0, rule)
                return max(found, key=found.__getitem__)
        return None

    @property
    def sound(self) -> bool:
        return self.any_violation is None

    def _buildability(self) -> Iterator[tuple[Violation, float]]:
        """A design that was already crowded may stay so, but get no worse."""
        for fault in self.element.faults():
            words = re.sub(r"-?\d[\d.]*(?<!\.)", "#", f"{fault.cause} {fault.remedy}")
            yield Violation(BUILDABLE, f"{fault.at}{words}"), NO_RATIO
        for words, ratio in self.candidates.clearance_ratios(self.element).items():
            if not at_most(ratio, allowed := max(self.candidates.room.get(words, 1.0), 1.0)):
                yield Violation(BUILDABLE, words), ratio / allowed

    def outcomes(self, rule: Rule) -> Iterator[tuple[str | None, Scope, Outcome]]:
        """What governs each part. A failure is not escaped by leaving the rule's scope."""
        search = self.searches[self.candidates.subject_of[rule.id]]
        for found in search.governing(rule):
            part, _, outcome = found
            if outcome.rank == NOT_APPLICABLE and not rule.advice:
                before = self.candidates.before.get(Violation(rule.id, part))
                if before and before.rank == FAIL:
                    anyway = search.governing(rule._replace(when=None))
                    found = next((each for each in anyway if each[0] == part), found)
            yield found

    def _rule(self, rule: Rule) -> Iterator[tuple[Violation, float]]:
        for part, _, outcome in self.outcomes(rule):
            if outcome.rank <= PASS:
                continue
            violation = Violation(rule.id, part)
            before = self.candidates.before.get(violation, Outcome(NOT_APPLICABLE))
            if not _acceptable(rule, before, outcome, self.candidates.keeps_advice):
                judged = outcome.rank == FAIL
                ratio = outcome.ratio if 0 < outcome.ratio < ENDLESS else NO_RATIO
                yield violation, min(max(ratio, 1.0), NO_RATIO) if judged else UNJUDGED


def _acceptable(rule: Rule, before: Outcome, after: Outcome, keeps_advice: bool) -> bool:
    if after.rank in (PASS, NOT_APPLICABLE) or after.rank == before.rank == UNCHECKED:
        return True
    if not rule.advice or after.rank > FAIL:
        return False
    if not keeps_advice:
        return True
    # Advice that was followed still is. Advice on strength may come with a pass, or stay.
    if rule.loads:
        return bool(before.rank != PASS)
    no_worse = after.ratio <= before.ratio or math.isclose(after.ratio, before.ratio)
    return bool(before.rank == FAIL and no_worse)
