"""Pressure under a rigid plate: linear bearing that cannot pull, and anchors that cannot push.

The solution is the least of a convex energy, found by Newton's method on a unit square under a
unit load. The same code serves one load case (floats) and many (NumPy columns).
"""

from itertools import pairwise
from typing import NamedTuple

from checker.array_math import (
    Number,
    Truth,
    any_row,
    every_row,
    maximum,
    minimum,
    negate,
    total,
    where,
)
from checker.mechanics.errors import NoSolutionError
from checker.mechanics.shapes import Point
from checker.mechanics.stiffness import (
    TINY,
    Plane,
    Springs,
    Stiffness,
    Vector,
    about_corner,
    bearing_stiffness,
)

__all__ = ["Contact", "NoSolutionError", "bearing_area", "pressure_at", "solve_contact"]

_TOLERANCE = 1e-10
# Full steps nearly always converge but can cycle, so later ones must lower the energy.
_FULL_STEPS = 14
_MOST_STEPS = 300
_MOST_HALVINGS = 60
# Stiffens the diagonal, so that a plate free to rock on its anchors turns until it touches.
_STIFFENING = 1.0 + 1e-13
_GREATEST_LOAD = 1e200
# A resultant nearer the edge than this share of the side is on it: rounding would hide the peak.
_LEAST_MARGIN = 1e-11


class Contact(NamedTuple):
    """The plane q = centre + slope_along*x + slope_across*y, in MPa, and what it adds up to.

    Bearing is max(0, q), and an anchor's tension is anchor_area*max(0, -q).
    """

    centre: Number
    slope_along: Number
    slope_across: Number
    compression: Number
    tension: Number
    greatest_tension: Number
    resisted_moment: Number
    resisted_moment_minor: Number


class _State(NamedTuple):
    """A trial plane, with the forces about its corner."""

    plane: Plane
    stiffness: Stiffness
    compression: Number
    load: Vector
    unbalanced: Vector


def solve_contact(
    axial: Number,
    moment: Number,
    moment_minor: Number,
    length: Number,
    width: Number,
    anchors: tuple[Point, ...],
    anchor_area: Number,
) -> Contact:
    """Balance the three forces, or raise NoSolutionError. Any figure may be a column.

    Compression is positive, +moment presses the +along end and +moment_minor the +across edge.
    `anchor_area` is one anchor's stress area times the modular ratio.
    """
    area = length * width
    along, across = moment / length, moment_minor / width
    bending = abs(along) + abs(across)
    size = abs(axial) + bending
    if not every_row(size < _GREATEST_LOAD):
        raise NoSolutionError("a force on the plate is too large, or is not a number")
    in_kern = 6.0 * bending <= axial
    seated = Contact(
        axial / area,
        along * (12.0 / (area * length)),
        across * (12.0 / (area * width)),
        abs(axial),
        0.0 * size,
        0.0 * size,
        along * length,
        across * width,
    )
    if every_row(in_kern):
        return seated

    size = where(size > 0.0, size, 1.0)
    load = (axial / size, along / size, across / size)
    springs = None
    if anchors and any_row(anchor_area > 0.0):
        springs = Springs([(x / length, y / width) for x, y in anchors], anchor_area / area)
        state = _balance(_anchored_start(load, springs), load, springs, (1.0, 1.0))
    else:
        margins = _margins(load, in_kern)
        state = _balance(_unanchored_start(load, margins), load, None, margins)
    cracked = _contact(state, springs, size, length, width)
    # A case gets the same answer, to the last digit, whatever others are solved with it.
    return Contact._make(where(in_kern, *pair) for pair in zip(seated, cracked, strict=True))


def bearing_on_half(
    centre: Number, slope_along: Number, slope_across: Number, length: Number, width: Number
) -> Number:
    """The bearing force between the plate's centre and the end that is pressed harder."""
    along, across = abs(slope_along) * length / 2, abs(slope_across) * width
    plane = about_corner(centre + along / 2, along, across)
    k, ks, kt, *_ = bearing_stiffness(plane)
    return maximum(k * plane.peak + ks * along + kt * across, 0.0) * length * width / 2


def _anchored_start(load: Vector, springs: Springs) -> Plane:
    """Exact both for full contact and for none."""
    seated = (load[0], 12.0 * load[1], 12.0 * load[2])
    uplift = load[0] < 0.0
    if not any_row(uplift):
        return about_corner(*seated)
    hanging = springs.hanging_plane(load)
    return about_corner(*(where(uplift, *pair) for pair in zip(hanging, seated, strict=True)))


def _margins(load: Vector, in_kern: Truth) -> tuple[Number, Number]:
    """The resultant's distances from the nearest edges. Within the kern they do not matter."""
    axial = where(in_kern, 1.0, load[0])
    along, across = 0.5 * axial - abs(load[1]), 0.5 * axial - abs(load[2])
    if any_row(minimum(along, across) <= _LEAST_MARGIN):
        raise NoSolutionError("the plate lifts or overturns, and no anchor holds it down")
    return where(in_kern, 0.5, along / axial), where(in_kern, 0.5, across / axial)


def _unanchored_start(load: Vector, margins: tuple[Number, Number]) -> Plane:
    """Level under a central load, and tending to the exact pyramid as the load nears a corner."""
    peak = 0.375 * load[0] / (margins[0] * margins[1])
    along, across = (peak * (0.25 / margin - 4.0 * margin * margin * margin) for margin in margins)
    sides = where(load[1] < 0.0, -1.0, 1.0), where(load[2] < 0.0, -1.0, 1.0)
    return Plane(peak, along, across, *sides)


def _balance(
    start: Plane, load: Vector, springs: Springs | None, margins: tuple[Number, Number]
) -> _State:
    state = _evaluate(start, load, springs)
    for count in range(_MOST_STEPS):
        force, along, across = state.unbalanced
        # With no anchors, a moment is judged against the resultant's distance from the edge.
        error = abs(force) + abs(along) / margins[0] + abs(across) / margins[1]
        settled = error <= _TOLERANCE * (1.0 + state.compression)
        if every_row(settled):
            return state
        # A settled row stays put, so that its answer does not depend on the other rows.
        moving = 1.0 - settled
        step = _solve(state.stiffness, force * moving, along * moving, across * moving)
        if count < _FULL_STEPS:
            state = _evaluate(_moved(state.plane, step), load, springs)
        else:
            state = _descend(state, step, load, springs)
    raise NoSolutionError("the pressure under the plate did not converge")


def _evaluate(plane: Plane, load: Vector, springs: Springs | None) -> _State:
    peak, along, across, side_along, side_across = plane
    k, ks, kt, kss, kst, ktt = bearing_stiffness(plane)
    compression = force = k * peak + ks * along + kt * across
    if springs:
        n, ns, nt, nss, nst, ntt = springs.stiffness(plane)
        k, ks, kt, kss, kst, ktt = k + n, ks + ns, kt + nt, kss + nss, kst + nst, ktt + ntt
        force = k * peak + ks * along + kt * across
    axial, half = load[0], 0.5 * load[0]
    about_s, about_t = side_along * load[1] - half, side_across * load[2] - half
    unbalanced = (
        axial - force,
        about_s - (ks * peak + kss * along + kst * across),
        about_t - (kt * peak + kst * along + ktt * across),
    )
    stiffness = (k, ks, kt, kss, kst, ktt)
    return _State(plane, stiffness, compression, (axial, about_s, about_t), unbalanced)


def _solve(stiffness: Stiffness, force: Number, along: Number, across: Number) -> Vector:
    """Gaussian elimination, which needs no pivoting on a positive definite matrix."""
    k, ks, kt, kss, kst, ktt = stiffness
    k = k + TINY
    s, t = ks / k, kt / k
    kss, kst = kss * _STIFFENING - s * ks + TINY, kst - s * kt
    ratio = kst / kss
    ktt = ktt * _STIFFENING - t * kt - ratio * kst + TINY
    along = along - s * force
    step_across = (across - t * force - ratio * along) / ktt
    step_along = along / kss - ratio * step_across
    return force / k - s * step_along - t * step_across, step_along, step_across


def _moved(plane: Plane, step: Vector) -> Plane:
    peak, along, across, side_along, side_across = plane
    peak, along, across = peak + step[0], along + step[1], across + step[2]
    turned = along < 0.0
    if any_row(turned):
        peak, along = peak - along * turned, abs(along)
        side_along = where(turned, -side_along, side_along)
    turned = across < 0.0
    if any_row(turned):
        peak, across = peak - across * turned, abs(across)
        side_across = where(turned, -side_across, side_across)
    return Plane(peak, along, across, side_along, side_across)


def _descend(state: _State, step: Vector, load: Vector, springs: Springs | None) -> _State:
    """Halve the step until it does not raise the energy by more than rounding could."""
    energy = _energy(state)
    ceiling = energy + 1e-8 * abs(energy)
    for _ in range(_MOST_HALVINGS):
        trial = _evaluate(_moved(state.plane, step), load, springs)
        lower = _energy(trial) <= ceiling
        if every_row(lower):
            break
        share = where(lower, 1.0, 0.5)
        step = (step[0] * share, step[1] * share, step[2] * share)
    return trial


def _energy(state: _State) -> Number:
    terms = zip(state.plane[:3], state.load, state.unbalanced, strict=True)
    return -0.5 * total(shift * (load + unbalanced) for shift, load, unbalanced in terms)


def _contact(
    state: _State, springs: Springs | None, size: Number, length: Number, width: Number
) -> Contact:
    peak, along, across, side_along, side_across = state.plane
    # These figures get printed, so rounding must not give a level plate a slope.
    level = 1e-12 * abs(peak)
    plane = Plane(peak, along * (along > level), across * (across > level), side_along, side_across)
    centre, along, across = plane.about_centre()
    # A plate or an anchor that only just touches carries nothing, whatever rounding says.
    lifted = (peak <= -1e-12 * centre) & (state.compression <= _TOLERANCE)
    centre = where(lifted, minimum(centre, (centre - peak) * (1.0 + 1e-12)), centre)
    tension, greatest = springs.tensions(plane) if springs else (0.0 * size, 0.0 * size)
    pulling = size * (tension > _TOLERANCE)
    force, about_s, about_t = (
        load - unbalanced for load, unbalanced in zip(state.load, state.unbalanced, strict=True)
    )
    moment, minor = (about_s + 0.5 * force) * side_along, (about_t + 0.5 * force) * side_across
    stress = size / (length * width)
    return Contact(
        centre * stress,
        along * stress / length + 0.0,  # Adding zero turns -0.0 into 0.0.
        across * stress / width + 0.0,
        abs(state.compression) * size * negate(lifted),
        tension * pulling,
        greatest * pulling,
        where(abs(moment) > _TOLERANCE, moment * size * length, 0.0),
        where(abs(minor) > _TOLERANCE, minor * size * width, 0.0),
    )


def pressure_at(contact: Contact, point: Point) -> float:
    """Negative where the plate has lifted."""
    rise = contact.slope_along * point.along + contact.slope_across * point.across
    return float(contact.centre + rise)


def bearing_area(contact: Contact, length: float, width: float) -> list[Point]:
    """The corners of the part of the plate that bears, in order round it."""
    signs = ((1, 1), (-1, 1), (-1, -1), (1, -1), (1, 1))
    corners = []
    for start, end in pairwise(Point(x * length / 2, y * width / 2) for x, y in signs):
        first, second = pressure_at(contact, start), pressure_at(contact, end)
        if first > 0:
            corners.append(start)
        if (first > 0) != (second > 0):
            share = first / (first - second)
            corners.append(Point(*(a + (b - a) * share for a, b in zip(start, end, strict=True))))
    return corners if contact.compression else []
