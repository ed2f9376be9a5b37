"""How near a load comes to a reinforced section's resistance, with all its forces growing in step.

Newton's method finds the state at failure. The few loads on which it does not settle are bracketed.
"""

from typing import NamedTuple

from checker.array_math import Number, Truth, every_row, maximum, minimum, power, sqrt, where
from checker.mechanics.column_section import (
    TINY,
    ColumnSection,
    UnitSection,
    Vector,
    bars_of,
    biaxial_forces,
    layers_of,
    uniaxial_forces,
)
from checker.mechanics.errors import NoSolutionError
from checker.mechanics.iteration import iterate, root_between

_TOLERANCE = 1e-9
_GREATEST_LOAD = 1e100
# Nearer the axis than these shares of a side, rounding would hide the state at failure.
# A load with any moment is moved out to them, which can only raise its utilisation.
_LEAST_OFFSET_PUSHED, _LEAST_OFFSET_PULLED = 1e-3, 1e-7
_LEAST_FALL, _GREATEST_FALL = 1e-3, 1e12


class Failure(NamedTuple):
    """The load over the resistance, and how far the strain then falls along and across.

    The falls are sizes. Both are zero under no moment, when the strain is even.
    """

    utilisation: Number
    fall_along: Number
    fall_across: Number


def solve_section(section: ColumnSection, axial: Number, moment: Number, minor: Number) -> Failure:
    """With the neutral axis at any angle. Compression is positive."""
    size, (p, along, across) = _unit_load(section, axial, moment, minor)
    # The section is symmetrical, so the greater moment can be taken as the one along.
    turn = across > along
    along, across = maximum(along, across), minimum(along, across)
    turned = section.turned(turn)
    unit = UnitSection.of(turned, bars_of(turned))
    pull, push = unit.axial_limits()
    even, direct = along == 0.0, size * maximum(p / push, -p / pull)
    if every_row(even):
        return Failure(direct, 0.0 * direct, 0.0 * direct)
    least = maximum(p * _LEAST_OFFSET_PUSHED, -p * _LEAST_OFFSET_PULLED)
    along = where(even, 1.0, maximum(along, least))
    fall = _first_guess(unit, pull, push, p, along + 0.3 * across)[1] / (along + across)
    problem, start = (unit, (p, along, across)), (fall * along, fall * across, 0.0, 0.0, 0.5)
    reach, first, second = iterate(_towards_surface, _bracket_surface, problem, start)
    strain = where(even, 0.0, section.concrete.peak_strain)
    return Failure(
        where(even, direct, size / reach),
        strain * where(turn, second, first),
        strain * where(turn, first, second),
    )


def _unit_load(
    section: ColumnSection, axial: Number, moment: Number, minor: Number
) -> tuple[Number, Vector]:
    along, across = abs(moment) / section.depth, abs(minor) / section.width
    size = abs(axial) + (along + across)
    if not every_row(size < _GREATEST_LOAD):
        raise NoSolutionError("a force on the section is too large, or is not a number")
    some = size + TINY
    return size / section.unit_force, (axial / some, along / some, across / some)


def _first_guess(
    unit: UnitSection, pull: Number, push: Number, p: Number, m: Number
) -> tuple[Number, Number]:
    """The multiple of the load, and the fall in strain, were the interaction curve a parabola."""
    span = pull + push
    height = (0.48 + 1.1 * pull) / (span * span)
    linear = m - height * p * (push - pull)
    product = height * pull * push
    reach = 2.0 * product / (linear + sqrt(linear * linear + 4.0 * height * product * p * p))
    share = minimum(maximum((reach * p + pull) / span, 1e-9), 0.999)
    return reach, unit.ultimate * sqrt(1.0 - share) * (1.6 + 0.55 / share)


def _towards_surface(
    problem: tuple[UnitSection, Vector], trial: tuple[Number, ...]
) -> tuple[Truth, tuple[Number, ...], tuple[Number, ...]]:
    """Steps to where the load's ray meets the plane that touches the surface at the trial."""
    unit, load = problem
    along, across, last_along, last_across, limit = trial
    forces, by_along, by_across = biaxial_forces(unit, along, across)
    reach = _dot(forces, load) / _dot(load, load)
    off = [force - reach * each for force, each in zip(forces, load, strict=True)]
    settled = abs(off[0]) + abs(off[1]) + abs(off[2]) <= _TOLERANCE * reach
    normal = _cross(forces, load)
    # It is negative where the plane meets the ray behind the origin, and the step would lead away.
    determinant = abs(_dot(_cross(by_along, by_across), load)) + TINY
    step_along = _dot(by_across, normal) / (determinant * along)
    step_across = -_dot(by_along, normal) / (determinant * (across + TINY)) * (across > 0.0)
    # A step that turns back has overshot, so the next must be shorter.
    back = step_along * last_along + step_across * last_across < 0.0
    last = maximum(abs(last_along), abs(last_across))
    limit = where(back, 0.6 * last, minimum(1.5 * limit, 1.0))
    scale = limit / maximum(maximum(abs(step_along), abs(step_across)), limit)
    step_along, step_across = step_along * scale, step_across * scale
    moved = maximum(_grown(along, step_along), _LEAST_FALL), _grown(across, step_across)
    return settled, (reach, along, across), (*moved, step_along, step_across, limit)


def _grown(value: Number, share: Number) -> Number:
    """Nearly value x (1 + share), but never below zero."""
    return value * (2.0 + share) / (2.0 - share)


def _dot(a: Vector, b: Vector) -> Number:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def _cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def _bracket_surface(problem: tuple[UnitSection, Vector]) -> tuple[float, ...]:
    unit, load = problem
    p, along, across = load

    def state(share: float) -> tuple[Vector, float, float]:
        """With this share of the fall across, and the load's ratio of force to moments."""

        def forces(depth: float) -> Vector:
            return biaxial_forces(unit, (1.0 - share) / depth, share / depth)[0]

        def excess(depth: float) -> float:
            n, mx, my = forces(depth)
            return float(n * (along + across) - (mx + my) * p)

        depth = root_between(excess, 1.0 / _GREATEST_FALL, 1.0 / _LEAST_FALL)
        return forces(depth), (1.0 - share) / depth, share / depth

    def skew(share: float) -> float:
        _, mx, my = state(share)[0]
        return float(my * along - mx * across) if share else -across

    forces, *falls = state(root_between(skew, 0.0, 0.99))
    return _dot(forces, load) / _dot(load, load), *falls


class Exponent(NamedTuple):
    """The exponent of a load contour.

    It goes in a line from `low` to `high` as the axial force goes from `start` to `end`.
    """

    start: Number
    low: Number
    end: Number
    high: Number

    def at(self, axial: Number) -> Number:
        share = minimum(maximum((axial - self.start) / (self.end - self.start), 0.0), 1.0)
        return self.low + (self.high - self.low) * share


def contour_utilisation(
    section: ColumnSection, axial: Number, moment: Number, minor: Number, *exponent: Number
) -> Number:
    """By the load contour (Mx/Mx1)^a + (My/My1)^a = 1. `exponent` holds an Exponent's figures.

    Mx1 and My1 are the resistances about each axis alone, at the axial force at failure.
    """
    size, (p, along, across) = _unit_load(section, axial, moment, minor)
    major, other = (UnitSection.of(each, layers_of(each)) for each in (section, section.turned()))
    start, low, end, high = exponent
    curve = Exponent(start / section.unit_force, low, end / section.unit_force, high)
    least = where(size > 0.0, maximum(p * _LEAST_OFFSET_PUSHED, -p * _LEAST_OFFSET_PULLED), 1.0)
    along, across = (
        maximum(along, least * (along >= across)),
        maximum(across, least * (across > along)),
    )
    bending = maximum(along, across) + 0.6 * minimum(along, across)
    reach, fall = _first_guess(major, *major.axial_limits(), p, bending)
    problem = major, other, (p, along, across), curve
    return size / iterate(_towards_contour, _bracket_contour, problem, (reach, fall, fall, 1.0))[0]


ContourProblem = tuple[UnitSection, UnitSection, Vector, Exponent]


def _towards_contour(
    problem: ContourProblem, trial: tuple[Number, ...]
) -> tuple[Truth, tuple[Number, ...], tuple[Number, ...]]:
    major, other, (p, along, across), curve = problem
    reach, *falls, limit = trial
    axial = reach * p
    states = uniaxial_forces(major, falls[0]), uniaxial_forces(other, falls[1])
    # Each resistance at this axial force, on the tangent to its curve.
    slopes = [rate_m / minimum(rate_n, -TINY) for _, _, rate_n, rate_m in states]
    first, second = (
        maximum(m + slope * (axial - n), 0.2 * m) + TINY
        for (n, m, _, _), slope in zip(states, slopes, strict=True)
    )
    exponent = curve.at(axial)
    allowed, share = _contour_reach(along / first, across / second, exponent)
    unbalanced = abs(states[0][0] - axial) + abs(states[1][0] - axial) + abs(allowed - reach)
    # The rate with the exponent has a logarithm in it, for which this is a close fit.
    mixed = sqrt(4.0 * share * (1.0 - share))
    rising = (curve.high - curve.low) / (curve.end - curve.start)
    rising = rising * ((axial > curve.start) & (axial < curve.end))
    rate = share * slopes[0] / first + (1.0 - share) * slopes[1] / second
    rate = rate + 0.693 * mixed * sqrt(mixed) * rising / (exponent * exponent)
    step = (allowed - reach) / maximum(1.0 - allowed * p * rate, 0.1)
    moved = reach + _within(step, 0.5 * limit * reach)
    falls = [
        maximum(
            _grown(fall, _within((moved * p - n) / minimum(rate_n * fall, -TINY), limit)),
            _LEAST_FALL,
        )
        for fall, (n, _, rate_n, _) in zip(falls, states, strict=True)
    ]
    return unbalanced <= _TOLERANCE * reach, (moved,), (moved, *falls, 0.85 * limit)


def _within(value: Number, limit: Number) -> Number:
    return minimum(maximum(value, -limit), limit)


def _contour_reach(first: Number, second: Number, exponent: Number) -> tuple[Number, Number]:
    """The multiple of two ratios that brings them to the contour, and the first one's share."""
    first, second = power(first, exponent), power(second, exponent)
    return power(first + second, -1.0 / exponent), first / (first + second)


def _bracket_contour(problem: ContourProblem) -> tuple[float, ...]:
    major, other, (p, along, across), curve = problem

    def spare(reach: float) -> float:
        first, second = (_state_at(unit, reach * p)[0] + TINY for unit in (major, other))
        return float(_contour_reach(along / first, across / second, curve.at(reach * p))[0] - reach)

    return (root_between(spare, 0.0, 2.0 * major.axial_limits()[1]),)


def _state_at(unit: UnitSection, axial: float) -> tuple[float, float]:
    """The moment and the fall in strain. Both are zero for a force that cannot be carried."""

    def excess(depth: float) -> float:
        return float(uniaxial_forces(unit, 1.0 / depth)[0] - axial)

    ends = 1.0 / _GREATEST_FALL, 1.0 / _LEAST_FALL
    if not excess(ends[0]) < 0.0 < excess(ends[1]):
        return 0.0, 0.0
    fall = 1.0 / root_between(excess, *ends)
    return uniaxial_forces(unit, fall)[1], fall


def moment_at(section: ColumnSection, axial: float) -> tuple[float, float]:
    """The resistance to bending along, under one axial force, and the fall in strain then.

    Both are zero where the section cannot carry that force.
    """
    moment, fall = _state_at(
        UnitSection.of(section, layers_of(section)), axial / section.unit_force
    )
    return moment * section.unit_force * section.depth, fall * section.concrete.peak_strain


def balanced_fall(section: ColumnSection, strain: Number) -> Number:
    """The fall in strain along the depth when the far corner bars are stretched by `strain`."""
    return (section.concrete.ultimate_strain + strain) / (
        1.0 - section.corner_inset / section.depth
    )


def balanced_load(section: ColumnSection, strain: Number) -> Number:
    """The axial resistance in that state."""
    fall = balanced_fall(section, strain) / section.concrete.peak_strain
    unit = UnitSection.of(section, layers_of(section))
    return uniaxial_forces(unit, fall)[0] * section.unit_force


def balanced_load_minor(section: ColumnSection, strain: Number) -> Number:
    return balanced_load(section.turned(), strain)


def section_utilisation(section: ColumnSection, *load: Number) -> Number:
    return solve_section(section, *load).utilisation
