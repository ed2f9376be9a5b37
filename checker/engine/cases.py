"""The load cases of each kind: as given, combined by the edition's table, or converted."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from checker.design.loads import COMBINED_KINDS, UNFACTORED_KINDS, Contents, Forces, LoadCase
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
    unfactored = [case for case in given if case.kind in UNFACTORED_KINDS]
    order = {support: place for place, support in enumerate({c.support: 0 for c in unfactored})}
    unfactored.sort(key=lambda case: order[case.support])
    for _, at_support in groupby(unfactored, lambda case: case.support):
        cases += _combine(list(at_support), kind, combinations)
    if cases or load_factor is None:
        return cases
    factor = load_factor if kind == "factored" else 1 / load_factor
    return [
        case.times(factor)._replace(kind=kind, contents=case.contents._replace(converted=True))
        for case in given
        if case.kind in COMBINED_KINDS
    ]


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
                yield _sum(terms, kind)


def _sum(terms: list[Term], kind: str) -> LoadCase:
    scaled = [case.times(factor) for factor, case in terms]
    kinds = {case.kind for case in scaled}
    name = " ".join(
        f"{'-' if factor < 0 else '+'} {'' if abs(factor) == 1 else f'{abs(factor):g} '}{case.name}"
        for factor, case in terms
    )
    return LoadCase(
        name.removeprefix("+ "),
        kind,
        Forces.total([case.forces for case in scaled]),
        Contents(live="live" in kinds, wind="wind" in kinds, earthquake="earthquake" in kinds),
        scaled[0].support,
        tuple(map(Forces.total, zip(*(case.by_column for case in scaled), strict=True))),
    )
