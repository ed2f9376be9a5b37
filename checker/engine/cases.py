"""The load cases of each kind: as given, combined by the edition's table, or converted."""

from collections.abc import Iterator, Sequence

from checker.model.loads import (
    COMBINED_KINDS,
    UNFACTORED_KINDS,
    Contents,
    Forces,
    LoadCase,
    UniformLoad,
)
from checker.rulesets.model import Combination

Term = tuple[float, LoadCase]


def cases_of_kind(
    given: Sequence[LoadCase],
    kind: str,
    combinations: Sequence[Combination],
    load_factor: float | None,
) -> list[LoadCase]:
    """Loads of the other kind are converted only where there is none of this kind."""
    cases = [case for case in given if case.kind == kind]
    for together in unfactored_groups(given):
        cases += _combine(together, kind, combinations)
    if cases or load_factor is None:
        return cases
    factor = load_factor if kind == "factored" else 1 / load_factor
    return [
        case.times(factor)._replace(kind=kind, contents=case.contents._replace(converted=True))
        for case in given
        if case.kind in COMBINED_KINDS
    ]


def unfactored_groups(given: Sequence[LoadCase]) -> list[list[LoadCase]]:
    """The unfactored cases that act together: a support's own, and those typed beside them."""
    by_support: dict[str | None, list[LoadCase]] = {}
    for case in [case for case in given if case.kind in UNFACTORED_KINDS]:
        by_support.setdefault(case.support, []).append(case)
    typed = by_support.pop(None, [])
    return [[*linked, *typed] for linked in by_support.values()] or ([typed] if typed else [])


def _combine(
    cases: list[LoadCase], kind: str, combinations: Sequence[Combination]
) -> Iterator[LoadCase]:
    # A wind case has its own direction; an earthquake shakes both ways.
    laterals = [(1.0, case) for case in cases if case.kind in ("wind", "earthquake")]
    laterals += [(-1.0, case) for case in cases if case.kind == "earthquake"]
    seen = set()
    for row in combinations:
        gravity = [
            (factor, case)
            for factor, wanted in ((row.dead, "dead"), (row.live, "live"))
            for case in cases
            if factor and case.kind == wanted
        ]
        with_lateral = [[*gravity, (sign * row.lateral, case)] for sign, case in laterals]
        for terms in with_lateral if row.lateral else [gravity]:
            key = tuple((factor, id(case)) for factor, case in terms)
            if terms and key not in seen:
                seen.add(key)
                yield _sum(terms, kind, cases[0].support)


def _sum(terms: list[Term], kind: str, support: str | None) -> LoadCase:
    scaled = [case.times(factor) for factor, case in terms]
    kinds = {case.kind for case in scaled}
    spread = [case.uniform for case in scaled if case.uniform]
    name = " ".join(_written(*term) for term in terms)
    return LoadCase(
        name.removeprefix("+ "),
        kind,
        Forces.total([case.forces for case in scaled]),
        Contents(live="live" in kinds, wind="wind" in kinds, earthquake="earthquake" in kinds),
        support,
        tuple(map(Forces.total, zip(*(case.by_column for case in scaled), strict=True))),
        uniform=UniformLoad.total(spread) if spread else None,
    )


def _written(factor: float, case: LoadCase) -> str:
    """'1.5 3' would read as a slip, so a case known by its number is shown in brackets."""
    name = f"[{case.name}]" if case.name[:1].isdigit() else case.name
    return f"{'-' if factor < 0 else '+'} {'' if abs(factor) == 1 else f'{abs(factor):g} '}{name}"
