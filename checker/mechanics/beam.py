"""A free beam under patch loads, on a linear reaction.

The reaction runs from end to end, unless the beam `lifts`: then it takes no tension, and is a
triangle where the resultant lies outside the kern.

Between the patches' ends the net load is linear, so shear is quadratic and moment cubic.
Shear is the net upward force to the left of a section, and a sagging moment is positive.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from checker.mechanics.errors import NoSolutionError

# Shears this close, as a share of the loads, differ only by rounding.
_TIE = 1e-9


class BeamActions(NamedTuple):
    """The greatest absolute moment and shear, and the reaction at each end in N/mm."""

    moment: float
    shear: float
    moment_at_shear: float
    reaction_left: float
    reaction_right: float


class BeamLoads(NamedTuple):
    """A beam's length, and the centre, length, force and moment of each patch on it."""

    length: float
    centres: Sequence[float]
    lengths: Sequence[float]
    forces: Sequence[float]
    moments: Sequence[float]


class _Patch(NamedTuple):
    """A load that varies linearly over part of a beam."""

    start: float
    end: float
    load_at_start: float
    gradient: float

    def load_at(self, place: float) -> float:
        return self.load_at_start + self.gradient * (place - self.start)


class _Stretch(NamedTuple):
    """A length of beam with a linear net upward load. The values are those at its start."""

    start: float
    end: float
    load: float
    gradient: float
    shear: float
    moment: float

    def section(self, place: float) -> tuple[float, float, float]:
        run = place - self.start
        return (
            place,
            self.shear + run * (self.load + run * self.gradient / 2),
            self.moment + run * (self.shear + run * (self.load / 2 + run * self.gradient / 6)),
        )

    def critical_places(self) -> list[float]:
        """Its ends, and wherever the load or the shear is zero."""
        runs = [-self.load / self.gradient] if self.gradient else []
        discriminant = self.load * self.load - 2 * self.gradient * self.shear
        if discriminant > 0:
            # This form of the roots stays accurate as the gradient vanishes.
            pivot = -(self.load + math.copysign(math.sqrt(discriminant), self.load))
            runs.append(2 * self.shear / pivot)
            if self.gradient:
                runs.append(pivot / self.gradient)
        inside = [self.start + run for run in runs if 0 < run < self.end - self.start]
        return [self.start, *inside, self.end]


def free_beam(
    length: float,
    centres: Sequence[float],
    lengths: Sequence[float],
    forces: Sequence[float],
    moments: Sequence[float],
    lifts: bool = False,
) -> BeamActions:
    """Centres are from the left end. A positive moment presses its patch's right-hand end down.

    A patch that overhangs the beam puts its whole force and moment on the part that does not.
    """
    reaction, stretches = _analyse(BeamLoads(length, centres, lengths, forces, moments), lifts)
    sections = [part.section(place) for part in stretches for place in part.critical_places()]
    greatest = max(abs(shear) for _, shear, _ in sections)
    tied = greatest - _TIE * max(greatest, sum(map(abs, forces)))
    return BeamActions(
        max(abs(moment) for _, _, moment in sections),
        greatest,
        max(abs(moment) for _, shear, moment in sections if abs(shear) >= tied),
        reaction.load_at_start if reaction.start == 0 else 0.0,
        reaction.load_at(length) if reaction.end == length else 0.0,
    )


def with_horizontal_forces(
    loads: BeamLoads, horizontal: Sequence[float], lever: float, shift: float
) -> dict[int, BeamLoads]:
    """The loads under each sense of the forces, which act `lever` above the reaction.

    Every patch is moved `shift` to the right.
    """
    centres = [centre + shift for centre in loads.centres]
    pairs = list(zip(loads.moments, horizontal, strict=True))
    return {
        sense: loads._replace(centres=centres, moments=[m + sense * h * lever for m, h in pairs])
        for sense in ((1, -1) if any(horizontal) else (1,))
    }


def worst_senses(senses: dict[int, BeamLoads]) -> tuple[int, int]:
    """The sense that gives a lifting beam its greatest moment, and that for its greatest shear."""
    if len(senses) == 1:
        return 1, 1
    solved = {sense: free_beam(*loads, lifts=True) for sense, loads in senses.items()}
    bends = max(solved, key=lambda sense: solved[sense].moment)
    return bends, -bends if solved[-bends].shear > solved[bends].shear * (1 + _TIE) else bends


def lifting_beam(senses: dict[int, BeamLoads]) -> BeamActions:
    """The worse sense for each action. The reactions go with the greatest moment."""
    bends, shears = worst_senses(senses)
    bent = free_beam(*senses[bends], lifts=True)
    sheared = bent if shears == bends else free_beam(*senses[shears], lifts=True)
    return bent._replace(shear=sheared.shear, moment_at_shear=sheared.moment_at_shear)


def bearing_span(loads: BeamLoads, lifts: bool) -> tuple[float, float]:
    """Where the reaction starts and ends."""
    reaction, _ = _analyse(loads, lifts)
    return reaction.start, reaction.end


def beam_diagram(
    length: float,
    centres: Sequence[float],
    lengths: Sequence[float],
    forces: Sequence[float],
    moments: Sequence[float],
    samples: int = 60,
    lifts: bool = False,
) -> list[tuple[float, float, float]]:
    """(x, shear, moment) from left to right: `samples` even steps, and every kink and peak."""
    _, stretches = _analyse(BeamLoads(length, centres, lengths, forces, moments), lifts)
    even = [length * index / samples for index in range(1, samples)]
    sections = []
    for part in stretches:
        places = {*part.critical_places(), *even}
        sections += [part.section(x) for x in sorted(places) if part.start <= x < part.end]
    return [*sections, stretches[-1].section(length)]


def _analyse(loads: BeamLoads, lifts: bool) -> tuple[_Patch, list[_Stretch]]:
    length, centres, lengths, forces, moments = loads
    patches = []
    total = about_middle = 0.0
    for centre, extent, force, moment in zip(centres, lengths, forces, moments, strict=True):
        start, end = max(0.0, centre - extent / 2), min(length, centre + extent / 2)
        if not start < end:
            raise NoSolutionError("a load does not bear on any length of the beam")
        patches.append(_spread(start, end, force, moment + force * (centre - (start + end) / 2)))
        total += force
        about_middle += moment + force * (centre - length / 2)
    if not math.isfinite(about_middle):
        raise NoSolutionError("a load on the beam is too large, or is not a number")
    reaction = _spread(0.0, length, total, about_middle)
    if lifts and 6 * abs(about_middle) > total * length + _TIE * length * sum(map(abs, forces)):
        reaction = _triangle(length, total, about_middle)

    breaks = {0.0, length, *(place for patch in (reaction, *patches) for place in patch[:2])}
    stretches = []
    shear = moment = 0.0
    for start, end in pairwise(sorted(breaks)):
        bears = reaction.start <= start < reaction.end
        load, gradient = (reaction.load_at(start), reaction.gradient) if bears else (0.0, 0.0)
        for patch in patches:
            if patch.start <= start < patch.end:
                load, gradient = load - patch.load_at(start), gradient - patch.gradient
        stretches.append(_Stretch(start, end, load, gradient, shear, moment))
        _, shear, moment = stretches[-1].section(end)
    return reaction, stretches


def _spread(start: float, end: float, force: float, moment: float) -> _Patch:
    extent = end - start
    return _Patch(start, end, force / extent - 6 * moment / extent**2, 12 * moment / extent**3)


def _triangle(length: float, force: float, moment: float) -> _Patch:
    if 2 * abs(moment) >= force * length:
        raise NoSolutionError("the resultant lies beyond the end of the beam")
    extent = 3 * (length / 2 - abs(moment) / force)
    peak = 2 * force / extent
    if moment > 0:
        return _Patch(length - extent, length, 0.0, peak / extent)
    return _Patch(0.0, extent, peak, -peak / extent)
