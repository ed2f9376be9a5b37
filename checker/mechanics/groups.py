"""Forces shared elastically among like anchors."""

from functools import reduce

from checker.array_math import Number, maximum, sqrt, total
from checker.mechanics.shapes import Point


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
