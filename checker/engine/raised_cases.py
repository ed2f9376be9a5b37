"""Forms derived loads: other loads, with some of their forces raised to a least size."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from checker.model.loads import LoadCase


class DerivedFigures(NamedTuple):
    """One element's figures for a kind of derived load.

    `least` holds the forces of each way of raising that applies, by its name. `used` has the bits
    of the definitions that they rest on.
    """

    least: Mapping[str, Mapping[str, float]]
    added: tuple[str, ...]
    used: int


def raised_cases(
    cases: Sequence[LoadCase], includes: str | None, figures: DerivedFigures, kind: str
) -> Iterator[LoadCase]:
    """From the cases that hold `includes`, or else from all. They then count as holding it."""
    holding = [case for case in cases if includes and getattr(case.contents, includes)]
    for name, least in figures.least.items():
        for case in holding or cases:
            contents = case.contents
            if includes and not holding:
                contents = contents._replace(**{includes: True})
            choices = [_raised(force, getattr(case.forces, force), least[force]) for force in least]
            for values in product(*choices):
                senses = "".join(
                    f", {'+' if value > 0 else '-'}{force}"
                    for force, value, each in zip(least, values, choices, strict=True)
                    if each[1:]
                )
                yield case._replace(
                    name=f"{case.name} ({name}{senses})",
                    kind=kind,
                    forces=case.forces._replace(**dict(zip(least, values, strict=True))),
                    contents=contents,
                    title="",
                )


def _raised(force: str, own: float, least: float) -> tuple[float, ...]:
    """A moment acts in both senses. Another force keeps its own, if it has one."""
    if least <= 0:
        return (own,)
    size = max(abs(own), least)
    return (size, -size) if force.startswith("moment") or not own else (math.copysign(size, own),)
