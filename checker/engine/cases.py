"""The load cases of each kind: as given, combined by the edition's table, or converted."""

from collections.abc import Sequence

from checker.engine.combinations import combine
from checker.model.loads import COMBINED_KINDS, UNFACTORED_KINDS, LoadCase
from checker.rulesets.model import Combination


def cases_of_kind(
    given: Sequence[LoadCase],
    kind: str,
    combinations: Sequence[Combination],
    load_factor: float | None,
    orthogonal_share: float = 0.0,
) -> list[LoadCase]:
    """Loads of the other kind are converted only where there is none of this kind."""
    cases = [case for case in given if case.kind == kind]
    for together in unfactored_groups(given):
        cases += combine(together, kind, combinations, orthogonal_share)
    if cases or load_factor is None or kind not in COMBINED_KINDS:
        return cases
    factor = load_factor if kind == "factored" else 1 / load_factor
    ready = [case for case in given if case.kind in COMBINED_KINDS]
    marked = {each: each._replace(converted=True) for each in {case.contents for case in ready}}
    return [case.times(factor, kind=kind, contents=marked[case.contents]) for case in ready]


def unfactored_groups(given: Sequence[LoadCase]) -> list[list[LoadCase]]:
    """The unfactored cases that act together: a support's own, and those typed beside them."""
    by_support: dict[str | None, list[LoadCase]] = {}
    for case in [case for case in given if case.kind in UNFACTORED_KINDS]:
        by_support.setdefault(case.support, []).append(case)
    typed = by_support.pop(None, [])
    return [[*linked, *typed] for linked in by_support.values()] or ([typed] if typed else [])
