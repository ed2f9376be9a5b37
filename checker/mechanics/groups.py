"""Forces shared elastically among like anchors."""

import math
from functools import reduce
from typing import NamedTuple

from checker.array_math import Number, maximum, sqrt, total
from checker.mechanics.shapes import Point


class Layout(NamedTuple):
    """The centroid of some anchors, and their second moments about it."""

    centre_along: float
    centre_across: float
    sum_along: float
    sum_across: float
    sum_product: float
    greatest_radius: float


def layout_of(points: tuple[Point, ...]) -> Layout:
    along, across = (math.fsum(offsets) / len(points) for offsets in zip(*points, strict=True))
    # Rounded, so that anchors in one line have no second moment across it.
    arms = [(round(x - along, 9), round(y - across, 9)) for x, y in points]
    return Layout(
        along,
        across,
        math.fsum(x * x for x, _ in arms),
        math.fsum(y * y for _, y in arms),
        math.fsum(x * y for x, y in arms),
        max(math.hypot(*arm) for arm in arms),
    )


def greatest_share(
    points: tuple[Point, ...], shear: Number, shear_minor: Number, torsion: Number
) -> Number:
    """The force on the most loaded anchor, from actions at the plate's centre.

    Torsion is taken in whichever sense is worse. A lone anchor resists none, and raises.
    """
    count = len(points)
    along = total(point.along for point in points) / count
    across = total(point.across for point in points) / count
    arms = [(point.along - along, point.across - across) for point in points]
    polar = total(x * x + y * y for x, y in arms)
    twist = (abs(torsion) + abs(shear * across - shear_minor * along)) / polar
    even, even_minor = shear / count, shear_minor / count
    # |v ± w|² is greatest at |v|² + |w|² + 2|v·w|.
    added = (
        twist * (twist * (x * x + y * y) + 2 * abs(even_minor * x - even * y)) for x, y in arms
    )
    return sqrt(even * even + even_minor * even_minor + reduce(maximum, added))


def shared_lift(
    points: tuple[Point, ...],
    shares: tuple[Number, ...],
    centre: Number,
    slope_along: Number,
    slope_across: Number,
) -> Number:
    """Each anchor's share of the tension in a plane of pressure, summed. Pressure is positive."""
    return total(
        share * maximum(-(centre + slope_along * along + slope_across * across), 0.0)
        for (along, across), share in zip(points, shares, strict=True)
    )
