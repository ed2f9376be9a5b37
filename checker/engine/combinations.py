"""Combines unfactored cases by an edition's table.

A dead case always acts, a live or crane case may be absent, and a wind or earthquake case acts in
turn. Cases of one group never act together.
"""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from checker.model.loads import CombinationParts, Contents, Forces, LoadCase, UniformLoad
from checker.rulesets.model import Combination

# Every subset of eight live cases. Past this a check would take too long to be of use.
MOST_PATTERNS = 256
_LIVE = ("live", "crane")

# A factor, and the index of the case that it multiplies.
_Term = tuple[float, int]
_Terms = tuple[_Term, ...]


class _Label(NamedTuple):
    """All that combining needs to know of a case."""

    name: str
    kind: str
    group: str | None


class _Recipe(NamedTuple):
    """One combination, as terms that suit any support with the same cases."""

    name: str
    contents: Contents
    dead_factor: float
    dead: _Terms
    live: _Terms
    lateral: _Terms


def combine(
    cases: Sequence[LoadCase], kind: str, rows: Sequence[Combination], orthogonal_share: float
) -> Iterator[LoadCase]:
    """`orthogonal_share` of each other earthquake case acts with each one in turn."""
    forces = [case.forces for case in cases]
    for recipe in _recipes(_labels(cases), tuple(rows), orthogonal_share):
        terms = (*recipe.dead, *recipe.live, *recipe.lateral)
        columns = range(len(cases[0].by_column))
        live = sum((factor * cases[index].forces.axial for factor, index in recipe.live), 0.0)
        uniform = [own.times(factor) for factor, index in terms if (own := cases[index].uniform)]
        yield LoadCase(
            recipe.name,
            kind,
            _total(terms, forces),
            recipe.contents,
            cases[0].support,
            tuple(_total(terms, [case.by_column[at] for case in cases]) for at in columns),
            uniform=UniformLoad.total(uniform) if uniform else None,
            parts=CombinationParts(recipe.dead_factor, _total(recipe.dead, forces), live),
        )


def has_too_many(cases: Sequence[LoadCase], orthogonal: bool) -> bool:
    """Whether only some of the ways in which the cases can act together are formed."""
    labels = _labels(cases)
    sets = (_dead_groups(labels), _live_groups(labels), _wind_groups(labels))
    sizes = [list(map(len, groups)) for groups in sets]
    if orthogonal:
        sizes.append(sorted(2 * len(group) for group in _groups(labels, ("earthquake",)))[1:])
    return any(math.prod(each) > MOST_PATTERNS for each in sizes)


def earthquake_directions(cases: Sequence[LoadCase]) -> int:
    """How many earthquake cases are not alternatives to one another."""
    return len(_groups(_labels(cases), ("earthquake",)))


def _labels(cases: Sequence[LoadCase]) -> tuple[_Label, ...]:
    return tuple([_Label(case.name, case.kind, case.group) for case in cases])


def _total(terms: _Terms, forces: Sequence[Forces]) -> Forces:
    total = [0.0] * len(Forces._fields)
    for factor, index in terms:
        total = [
            so_far + force * factor for so_far, force in zip(total, forces[index], strict=True)
        ]
    return Forces._make(total)


def _groups(
    labels: Sequence[_Label], kinds: Sequence[str], shared: bool = False
) -> list[list[int]]:
    """Cases with no group each form their own, or all form one if it is `shared`."""
    groups: dict[str | int | None, list[int]] = {}
    for index, label in enumerate(labels):
        if label.kind in kinds:
            groups.setdefault(label.group or (None if shared else index), []).append(index)
    return list(groups.values())


# Each group as its alternatives, and each alternative as the terms that it adds.
_Alternatives = list[list[_Terms]]


def _dead_groups(labels: Sequence[_Label]) -> _Alternatives:
    return [[((1.0, index),) for index in group] for group in _groups(labels, ("dead",))]


def _live_groups(labels: Sequence[_Label]) -> _Alternatives:
    return [[*(((1.0, index),) for index in group), ()] for group in _groups(labels, _LIVE)]


def _wind_groups(labels: Sequence[_Label]) -> _Alternatives:
    groups = _groups(labels, ("wind",), shared=True)
    return [[((1.0, index),) for index in group] for group in groups]


def _patterns(groups: _Alternatives) -> list[_Terms]:
    """One alternative from each group, in every way.

    Where those are too many, each alternative is taken with the first of every other group, and
    with the last: for live cases, with all the others and alone.
    """
    if math.prod(map(len, groups)) <= MOST_PATTERNS:
        return [sum(chosen, ()) for chosen in product(*groups)]
    return [
        sum((each if other is group else other[end] for other in groups), ())
        for end in (0, -1)
        for group in groups
        for each in group
    ]


def _earthquakes(labels: Sequence[_Label], share: float) -> Iterator[_Terms]:
    """Each case shakes both ways, and so does the share of each other direction that joins it."""
    groups = _groups(labels, ("earthquake",))
    for sign in (1.0, -1.0):
        for group in groups:
            others: _Alternatives = [
                [((sense * share, index),) for index in other for sense in (1, -1)]
                for other in groups
                if share and other is not group
            ]
            for index, joining in product(group, _patterns(others)):
                yield (sign, index), *joining


@lru_cache(maxsize=64)
def _recipes(
    labels: tuple[_Label, ...], rows: tuple[Combination, ...], share: float
) -> list[_Recipe]:
    deads, lives = _patterns(_dead_groups(labels)), _patterns(_live_groups(labels))
    earthquakes = list(_earthquakes(labels, share))
    winds = list(filter(None, _patterns(_wind_groups(labels))))
    recipes: dict[_Terms, _Recipe] = {}
    for row in rows:
        laterals = earthquakes if row.earthquake_only else [*winds, *earthquakes]
        leading = _LIVE if row.accompanying is not None else _LIVE[:1]
        for live, leads, dead, lateral in product(
            lives if row.live else [()], leading, deads, laterals if row.lateral else [()]
        ):
            kinds = [labels[index].kind for _, index in live]
            # A kind that is absent cannot lead.
            if live and row.accompanying is not None and leads not in kinds:
                continue
            accompanying = row.live if row.accompanying is None else row.accompanying
            factors = [row.live if kind == leads else accompanying for kind in kinds]
            parts = (
                tuple((row.dead, index) for _, index in dead if row.dead),
                tuple((f, index) for f, (_, index) in zip(factors, live, strict=True) if f),
                tuple((round(row.lateral * sign, 12), index) for sign, index in lateral),
            )
            terms = sum(parts, ())
            # Wind or earthquake may be an alternative to a live case, by sharing its group.
            groups = [
                labels[index].group for _, index in parts[1] + parts[2] if labels[index].group
            ]
            if terms and terms not in recipes and len(set(groups)) == len(groups):
                recipes[terms] = _Recipe(
                    _name(terms, labels), _contents(row, terms, labels), row.dead, *parts
                )
    return list(recipes.values())


def _contents(row: Combination, terms: _Terms, labels: Sequence[_Label]) -> Contents:
    kinds = {labels[index].kind for _, index in terms}
    return Contents(
        live=not kinds.isdisjoint(_LIVE),
        wind="wind" in kinds,
        earthquake="earthquake" in kinds,
        combined=True,
        stability=row.stability,
        practice=row.basis == "practice",
    )


def _name(terms: _Terms, labels: Sequence[_Label]) -> str:
    """Such as `0.9 DL - 1.5 EQ`. A case known by its number is in brackets, as in `1.5 [3]`."""
    words = []
    for factor, index in terms:
        name = labels[index].name
        words.append("-" if factor < 0 else "+")
        if abs(factor) != 1:
            words.append(f"{abs(factor):g}")
        words.append(f"[{name}]" if name[:1].isdigit() else name)
    return " ".join(words).removeprefix("+ ")
