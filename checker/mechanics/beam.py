"""A free beam under patch loads, on a reaction that is linear along its whole length.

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


class _Patch(NamedTuple):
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
) -> BeamActions:
    """Centres are from the left end. A positive moment presses its patch's right-hand end down.

    A patch that overhangs the beam puts its whole force and moment on the part that does not.
    """
    reaction, stretches = _analyse(length, centres, lengths, forces, moments)
    sections = [part.section(place) for part in stretches for place in part.critical_places()]
    greatest = max(abs(shear) for _, shear, _ in sections)
    tied = greatest - _TIE * max(greatest, sum(map(abs, forces)))
    return BeamActions(
        max(abs(moment) for _, _, moment in sections),
        greatest,
        max(abs(moment) for _, shear, moment in sections if abs(shear) >= tied),
        reaction.load_at_start,
        reaction.load_at(length),
    )


def beam_diagram(
    length: float,
    centres: Sequence[float],
    lengths: Sequence[float],
    forces: Sequence[float],
    moments: Sequence[float],
    samples: int = 60,
) -> list[tuple[float, float, float]]:
    """(x, shear, moment) from left to right: `samples` even steps, and every kink and peak."""
    _, stretches = _analyse(length, centres, lengths, forces, moments)
    even = [length * index / samples for index in range(1, samples)]
    sections = []
    for part in stretches:
        places = {*part.critical_places(), *even}
        sections += [part.section(x) for x in sorted(places) if part.start <= x < part.end]
    return [*sections, stretches[-1].section(length)]


def _analyse(
    length: float,
    centres: Sequence[float],
    lengths: Sequence[float],
    forces: Sequence[float],
    moments: Sequence[float],
) -> tuple[_Patch, list[_Stretch]]:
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

    breaks = {0.0, length, *(place for patch in patches for place in (patch.start, patch.end))}
    stretches = []
    shear = moment = 0.0
    for start, end in pairwise(sorted(breaks)):
        load, gradient = reaction.load_at(start), reaction.gradient
        for patch in patches:
            if patch.start <= start < patch.end:
                load, gradient = load - patch.load_at(start), gradient - patch.gradient
        stretches.append(_Stretch(start, end, load, gradient, shear, moment))
        _, shear, moment = stretches[-1].section(end)
    return reaction, stretches


def _spread(start: float, end: float, force: float, moment: float) -> _Patch:
    extent = end - start
    return _Patch(start, end, force / extent - 6 * moment / extent**2, 12 * moment / extent**3)
