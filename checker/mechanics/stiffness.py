"""Stiffness of a rigid plate on bearing and anchors, for one position of its neutral axis.

The plate is scaled to a unit square. Positions are measured outward from its most compressed
corner, so that they run from -1 to 0 and a sliver of bearing keeps its precision.
"""

from typing import NamedTuple

from checker.array_math import Number, any_row, maximum, minimum, total, where

# Keeps 0/0 out of a level or unloaded plate, and is far below any figure that matters.
TINY = 1e-100

Vector = tuple[Number, Number, Number]
# Integrals of 1, s, t, s², st and t²: the upper half of a symmetric 3 x 3 matrix.
Stiffness = tuple[Number, Number, Number, Number, Number, Number]


class Plane(NamedTuple):
    """The plane of pressure under a plate.

    q = peak + rise_along*s + rise_across*t. The sides, +1 or -1, say which corner is meant.
    """

    peak: Number
    rise_along: Number
    rise_across: Number
    side_along: Number
    side_across: Number

    def about_centre(self) -> Vector:
        peak, along, across, side_along, side_across = self
        return peak - 0.5 * (along + across), along * side_along, across * side_across


def about_corner(centre: Number, along: Number, across: Number) -> Plane:
    rise_along, rise_across = abs(along), abs(across)
    return Plane(
        centre + 0.5 * (rise_along + rise_across),
        rise_along,
        rise_across,
        where(along < 0.0, -1.0, 1.0),
        where(across < 0.0, -1.0, 1.0),
    )


def bearing_stiffness(plane: Plane) -> Stiffness:
    """The bearing zone is always a rectangle at the corner, less a triangle opposite."""
    peak = maximum(plane.peak, 0.0)
    along, across = plane.rise_along + TINY, plane.rise_across + TINY
    top_along, top_across = minimum(peak, along), minimum(peak, across)
    s, t = top_along / along, top_across / across
    lift = maximum(top_along + top_across - peak, 0.0)
    # Thirds of the triangle's legs.
    third = lift / 3.0
    leg_s, leg_t = minimum(third, top_along) / along, minimum(third, top_across) / across
    legs = leg_s * leg_t
    rectangle, triangle = s * t, 4.5 * legs
    centroid_s, centroid_t = leg_s - s, leg_t - t
    half = -0.5 * rectangle
    rectangle_s, rectangle_t = half * s, half * t
    triangle_s, triangle_t = triangle * centroid_s, triangle * centroid_t
    own = 0.5 * triangle
    return (
        rectangle - triangle,
        rectangle_s - triangle_s,
        rectangle_t - triangle_t,
        rectangle_s * s / -1.5 - triangle_s * centroid_s - own * leg_s * leg_s,
        half * half - triangle_s * centroid_t + 0.5 * own * legs,
        rectangle_t * t / -1.5 - triangle_t * centroid_t - own * leg_t * leg_t,
    )


class Springs:
    """The anchors: equal springs that only pull, placed from the unit square's centre."""

    def __init__(self, places: list[tuple[Number, Number]], rate: Number) -> None:
        self.places = places
        self.rate = rate

    def stiffness(self, plane: Plane) -> Stiffness:
        """Of those that the plane stretches."""
        peak, along, across, side_along, side_across = plane
        count = ks = kt = kss = kst = ktt = 0.0
        for x, y in self.places:
            s, t = side_along * x - 0.5, side_across * y - 0.5
            stretched = peak + along * s + across * t < 0.0
            if stretched is not False:
                s, t = s * stretched, t * stretched
                count, ks, kt = count + stretched, ks + s, kt + t
                kss, kst, ktt = kss + s * s, kst + s * t, ktt + t * t
        rate = self.rate
        return rate * count, rate * ks, rate * kt, rate * kss, rate * kst, rate * ktt

    def tensions(self, plane: Plane) -> tuple[Number, Number]:
        """Their total, and the greatest."""
        centre, along, across = plane.about_centre()
        summed = greatest = 0.0 * plane.rise_along
        for x, y in self.places:
            stretch = maximum(along * -x - across * y - centre, 0.0)
            summed, greatest = summed + stretch, maximum(greatest, stretch)
        return self.rate * summed, self.rate * greatest

    def hanging_plane(self, load: Vector) -> Vector:
        """The plane, about the centre, on which the anchors alone carry as much as they can.

        Anchors in one line leave the plate free to turn about it. The turn with the lowest peak
        is the one that lies level along the edge where the line's higher end leaves the plate.
        """
        count = len(self.places)
        mean_x = total(x for x, _ in self.places) / count
        mean_y = total(y for _, y in self.places) / count
        xx = xy = yy = 0.0
        for x, y in self.places:
            x, y = x - mean_x, y - mean_y
            xx, xy, yy = xx + x * x, xy + x * y, yy + y * y
        axial = load[0] / self.rate
        about_x, about_y = (
            load[1] / self.rate - axial * mean_x,
            load[2] / self.rate - axial * mean_y,
        )
        spread, determinant = xx + yy, xx * yy - xy * xy
        in_line = determinant <= 1e-13 * spread * spread
        determinant = where(in_line, 1.0, determinant)
        along = (about_x * yy - about_y * xy) / determinant
        across = (about_y * xx - about_x * xy) / determinant
        if any_row(in_line):
            at_a_point = spread < 1e-24
            dx = where(at_a_point, 1.0, where(xx > yy, xx, xy))
            dy = where(xx > yy, xy, yy)
            rise = where(at_a_point, 0.0, about_x * dx + about_y * dy) / (spread + TINY)
            forward, backward = maximum(rise, 0.0), maximum(-rise, 0.0)
            forward_x, forward_y = _level_slopes(mean_x, mean_y, dx, dy)
            backward_x, backward_y = _level_slopes(mean_x, mean_y, -dx, -dy)
            along = where(in_line, forward * forward_x + backward * backward_x, along)
            across = where(in_line, forward * forward_y + backward * backward_y, across)
        return axial / count - along * mean_x - across * mean_y, along, across


def _level_slopes(x: Number, y: Number, dx: Number, dy: Number) -> tuple[Number, Number]:
    """Slopes that rise by 1 over (dx, dy), level along the edge that the ray from (x, y) meets."""
    to_end = 0.5 - where(dx > 0.0, x, -x)
    to_side = 0.5 - where(dy > 0.0, y, -y)
    at_end = to_end * abs(dy) < to_side * abs(dx)
    slope = 1.0 / where(at_end, dx, dy)
    return where(at_end, slope, 0.0), where(at_end, 0.0, slope)
