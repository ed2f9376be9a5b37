"""The load cases of each kind: as given, combined by the edition's table, or converted."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Any

from checker.engine.combinations import combine
from checker.model.loads import COMBINED_KINDS, UNFACTORED_KINDS, LoadCase
from checker.rulesets.model import Combination


class ConvertedCases(Sequence[LoadCase]):
    """Loads of the other kind, times one factor. A batch converts them all at once, as columns."""

    def __init__(self, given: Sequence[LoadCase], kind: str, factor: float) -> None:
        self.given, self.kind, self.factor = given, kind, factor

    def convert(self, case: LoadCase) -> LoadCase:
        contents = case.contents._replace(converted=True)
        return case.times(self.factor, kind=self.kind, contents=contents)

    def __len__(self) -> int:
        return len(self.given)

    def __getitem__(self, index: Any) -> Any:
        return self._all[index] if type(index) is slice else self.convert(self.given[index])

    def __iter__(self) -> Iterator[LoadCase]:
        return iter(self._all)

    @cached_property
    def _all(self) -> list[LoadCase]:
        return list(map(self.convert, self.given))


def cases_of_kind(
    given: Sequence[LoadCase],
    kind: str,
    combinations: Sequence[Combination],
    load_factor: float | None,
    orthogonal_share: float = 0.0,
) -> Sequence[LoadCase]:
    """Loads of the other kind are converted only where there is none of this kind."""
    cases = [case for case in given if case.kind == kind]
    for together in unfactored_groups(given):
        cases += combine(together, kind, combinations, orthogonal_share)
    if cases or load_factor is None or kind not in COMBINED_KINDS:
        return cases
    factor = load_factor if kind == "factored" else 1 / load_factor
    return ConvertedCases([case for case in given if case.kind in COMBINED_KINDS], kind, factor)


def unfactored_groups(given: Sequence[LoadCase]) -> list[list[LoadCase]]:
    """The unfactored cases that act together: a support's own, and those typed beside them."""
    by_support: dict[str | None, list[LoadCase]] = {}
    for case in [case for case in given if case.kind in UNFACTORED_KINDS]:
        by_support.setdefault(case.support, []).append(case)
    typed = by_support.pop(None, [])
    return [[*linked, *typed] for linked in by_support.values()] or ([typed] if typed else [])
