"""Tries candidates with the engine. A state holds the index of the option taken in each choice."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from checker.design.loads import LoadCase
from checker.engine.governing import Search
from checker.engine.judge import ENDLESS, FAIL, NOT_APPLICABLE, PASS, UNCHECKED, Outcome
from checker.engine.scope import Subject
from checker.language.evaluate import ARITHMETIC_ERRORS, at_most
from checker.mending.buildable import crowding, footing_to_suit
from checker.mending.choices import Menu
from checker.mending.edits import Edits, edited
from checker.mending.weight import parts_of, steel_moved, weight
from checker.rulesets.program import Rule

State = tuple[int, ...]
# The excess of a breach that has no ratio, and of one that could not even be judged.
NO_RATIO, UNJUDGED = 1e6, 2e6
# Stands for a rule's id where the candidate could not be built.
BUILDING = ""


class Breach(NamedTuple):
    """A rule and its part; or else BUILDING, and the words of what must be so."""

    rule: str
    part: str | None


Breaches = dict[Breach, float]


class Space:
    """One element's candidates. `subject` is the element as given, under all of its loads."""

    def __init__(self, menu: Menu, subject: Subject) -> None:
        self.menu = menu
        self.subject = subject
        self.choices = list(menu.choices.values())
        self.start: State = tuple(choice.start for choice in self.choices)
        self.parts = parts_of(menu.element)
        self.weight = max(weight(self.parts), 1.0)
        self.room = crowding(menu.element, menu.stock)
        # Judging parts apart shows progress on one while another still fails.
        self.rules = {
            id_: rule._replace(whole=False) for id_, rule in subject.program.rules.items()
        }
        self.order = list(self.rules)
        self.cases: list[LoadCase] = []
        self.before = dict(self.govern(subject))
        self.trials: dict[State, Trial] = {}
        self.work = 0

    def govern(self, subject: Subject) -> Iterator[tuple[Breach, Outcome]]:
        """Each outcome. Its governing load joins `cases`, the few that candidates are tried on."""
        search = Search(subject)
        for rule in self.rules.values():
            for part, scope, outcome in search.governing(rule):
                if scope.loading.case and scope.loading.case not in self.cases:
                    self.cases.append(scope.loading.case)
                yield Breach(rule.id, part), outcome

    def holds_for_all_loads(self, state: State) -> bool:
        """Where it does not, later candidates are tried on the loads that showed it."""
        known = len(self.cases)
        trial = Trial(self, state, self.subject.entry.cases if self.subject.entry else ())
        if trial.sound:
            return True
        list(self.govern(trial.search.subject))
        if len(self.cases) == known:
            # A rule reads across the loads, so no few of them will do.
            kinds = sorted({case.kind for case in self.cases})
            self.cases = [case for kind in kinds for case in self.subject.cases(kind)]
        self.trials.clear()
        return False

    def __getitem__(self, state: State) -> "Trial":
        if state not in self.trials:
            self.trials[state] = Trial(self, state, self.cases)
        return self.trials[state]


class Trial:
    """One candidate. Each rule is judged only when it is asked about."""

    def __init__(self, space: Space, state: State, cases: Sequence[LoadCase]) -> None:
        space.work += 1
        self.space = space
        self.cases = cases
        self.edits: Edits = {}
        self._judged: dict[str, Breaches] = {}
        given, stock, shares = space.menu.element, space.menu.stock, 0.0
        for choice, index in zip(space.choices, state, strict=True):
            if index != choice.start:
                choice.apply(self.edits, choice.options[index])
                # Of changes that weigh the same, the nearer is the less.
                nearness = 0 if choice.catalogue else abs(index - choice.start) / 1000
                shares += (
                    stock.each_change * (1 + nearness) + stock.last_resort * choice.last_resort
                )
        self.element = edited(given, self.edits)
        if footing := footing_to_suit(given, self.element):
            self.edits |= footing
            self.element = edited(self.element, footing)
            shares += stock.each_change * len(footing)
        self.cost = steel_moved(space.parts, parts_of(self.element)) + shares * space.weight

    @cached_property
    def search(self) -> Search:
        given = self.space.subject
        assert given.entry is not None
        entry = given.entry._replace(element=self.element, cases=tuple(self.cases))
        return Search(Subject(given.program, entry, given.fixed, given.load_factor))

    def breaches_of(self, rule: str) -> Breaches:
        """How far each part of the rule is from acceptable, as a ratio of 1 or more."""
        if rule not in self._judged:
            self.space.work += 1
            try:
                found = self._building() if rule == BUILDING else self._rule(self.space.rules[rule])
                self._judged[rule] = dict(found)
            except ARITHMETIC_ERRORS:
                self._judged[rule] = {Breach(rule, None): UNJUDGED}
        return self._judged[rule]

    def excess(self, breach: Breach) -> float:
        """0 where it is cured."""
        found = self.breaches_of(breach.rule)
        return (
            UNJUDGED if found.get(Breach(breach.rule, None)) == UNJUDGED else found.get(breach, 0)
        )

    @cached_property
    def breaches(self) -> Breaches:
        rules = (BUILDING, *self.space.rules)
        return {breach: over for rule in rules for breach, over in self.breaches_of(rule).items()}

    @cached_property
    def sound(self) -> bool:
        order = self.space.order
        for rule in order:
            if self.breaches_of(rule):
                # What stopped this candidate is likely to stop the next.
                order.remove(rule)
                order.insert(0, rule)
                return False
        return not self.breaches_of(BUILDING)

    def _building(self) -> Iterator[tuple[Breach, float]]:
        """A design that was already crowded may stay so, but get no worse."""
        for fault in self.element.faults():
            words = re.sub(r"-?\d[\d.]*(?<!\.)", "#", f"{fault.cause} {fault.remedy}")
            yield Breach(BUILDING, f"{fault.at}{words}"), NO_RATIO
        for words, ratio in crowding(self.element, self.space.menu.stock).items():
            if not at_most(ratio, allowed := max(self.space.room.get(words, 1.0), 1.0)):
                yield Breach(BUILDING, words), ratio / allowed

    def _rule(self, rule: Rule) -> Iterator[tuple[Breach, float]]:
        for part, _, outcome in self.search.governing(rule):
            breach = Breach(rule.id, part)
            before = self.space.before.get(breach, Outcome(NOT_APPLICABLE))
            if outcome.rank == NOT_APPLICABLE and before.rank == FAIL and not rule.advice:
                # A failure is not escaped by leaving the rule's scope: its check must hold anyway.
                anyway = self.search.governing(rule._replace(when=None))
                outcome = next((found for at, _, found in anyway if at == part), outcome)
            if not _acceptable(rule, before, outcome):
                judged = outcome.rank == FAIL
                ratio = outcome.ratio if 0 < outcome.ratio < ENDLESS else NO_RATIO
                yield breach, min(max(ratio, 1.0), NO_RATIO) if judged else UNJUDGED


def _acceptable(rule: Rule, before: Outcome, after: Outcome) -> bool:
    if after.rank in (PASS, NOT_APPLICABLE) or after.rank == before.rank == UNCHECKED:
        return True
    if not rule.advice or after.rank > FAIL:
        return False
    # Advice that was followed still is. Advice on strength may come with a pass, or stay.
    if rule.loads:
        return bool(before.rank != PASS)
    no_worse = after.ratio <= before.ratio or math.isclose(after.ratio, before.ratio)
    return bool(before.rank == FAIL and no_worse)
