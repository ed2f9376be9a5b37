"""Soil pressure under a rigid pad, and what it adds up to on a part of the pad.

The pressure lies on a plane, and is nil where the plane is below zero. Any figure may be a column.
"""

from typing import NamedTuple

from checker.array_math import Number, maximum
from checker.mechanics.pressure import solve_contact
from checker.mechanics.stiffness import about_corner, bearing_stiffness


class SoilPlane(NamedTuple):
    """The plane of soil pressure under a pad.

    q = centre + slope_along*x + slope_across*y, in MPa, from the middle of the pad.
    """

    centre: Number
    slope_along: Number
    slope_across: Number


def soil_contact(
    axial: Number, moment: Number, moment_minor: Number, length: Number, width: Number
) -> SoilPlane:
    """Raises NoSolutionError unless the resultant presses down inside the pad."""
    return SoilPlane(*solve_contact(axial, moment, moment_minor, length, width, (), 0.0)[:3])


def soil_force(
    centre: Number, slope: Number, cross_slope: Number, start: Number, end: Number, breadth: Number
) -> Number:
    """On the strip from x = `start` to `end`, which is `breadth` wide about the centre line."""
    return _strip(centre, slope, cross_slope, start, end, breadth)[0]


def soil_moment(
    centre: Number, slope: Number, cross_slope: Number, start: Number, end: Number, breadth: Number
) -> Number:
    """Of the pressure on that strip, about its start."""
    return _strip(centre, slope, cross_slope, start, end, breadth)[1]


def _strip(
    centre: Number, slope: Number, cross_slope: Number, start: Number, end: Number, breadth: Number
) -> tuple[Number, Number]:
    """The textbook sums over the corners divide by the slopes, so fail on a nearly level plane."""
    length = maximum(end - start, 0.0)
    middle = centre + slope * (start + 0.5 * length)
    plane = about_corner(middle, slope * length, cross_slope * breadth)
    peak, along, across, side, _ = plane
    k, ks, kt, kss, kst, _ = bearing_stiffness(plane)
    mean = k * peak + ks * along + kt * across
    about_middle = side * (ks * peak + kss * along + kst * across + 0.5 * mean)
    area = length * breadth
    return mean * area, (about_middle + 0.5 * mean) * area * length
