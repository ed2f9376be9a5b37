"""The few load cases on which candidates are tried: for each rule, those that have governed it."""

from collections import defaultdict

from checker.engine.governing import GoverningSearch
from checker.engine.scope import Subject
from checker.model.element import Element
from checker.model.loads import LoadCase
from checker.rulesets.rule import Rule


class TrialLoads:
    """The trial loads of one subject. A proposal is always proved under all of the loads."""

    def __init__(self, subject: Subject) -> None:
        self.subject = subject
        self._cases: dict[str, list[LoadCase]] = defaultdict(list)
        self._of_rule: dict[tuple[str, str], list[int]] = defaultdict(list)
        self._whole = False

    def add(self, rule: Rule, case: LoadCase | None) -> bool:
        """Whether the case is new to the rule."""
        if case is None or rule.loads is None:
            return False
        kind = case.kind if case.kind in self.subject.program.derived_loads else rule.loads
        cases, indices = self._cases[kind], self._of_rule[rule.id, kind]
        if case not in cases:
            cases.append(case)
        if (index := cases.index(case)) in indices:
            return False
        indices.append(index)
        return True

    def widen(self) -> None:
        """For a rule that reads across the loads, so that no few of them will do.

        The first call lets each rule see every load, and the second judges it under every load.
        """
        for kind, cases in self._cases.items():
            cases += [case for case in self.subject.cases(kind) if case not in cases]
            for indices in self._indices_of_kind(kind) if self._whole else ():
                indices[:] = range(len(cases))
        self._whole = True

    def _indices_of_kind(self, kind: str) -> list[list[int]]:
        rules = self.subject.program.rules | self.subject.program.links
        derived = kind in self.subject.program.derived_loads
        return [self._of_rule[id_, kind] for id_ in rules if derived or rules[id_].loads == kind]

    def search_of(self, element: Element) -> GoverningSearch:
        """Judges another version of the element under the trial loads."""
        return GoverningSearch(self.subject.with_element(element, self._cases), only=self._of_rule)
