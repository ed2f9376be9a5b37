"""Steel in plan. Offsets are from the plate's centre: `along` the web, and `across` it."""

import math
from typing import NamedTuple


class Point(NamedTuple):
    """A position in plan, from the centre of the plate."""

    along: float
    across: float


class Rectangle(NamedTuple):
    """A rectangle in plan, with sides along and across."""

    along_from: float
    along_to: float
    across_from: float
    across_to: float

    def contains(self, point: Point) -> bool:
        along_from, along_to, across_from, across_to = self
        return along_from <= point[0] <= along_to and across_from <= point[1] <= across_to

    def distance(self, point: Point) -> float:
        return math.hypot(*self.offset_from(point))

    def offset_from(self, point: Point) -> tuple[float, float]:
        """The step from the point to the nearest part of the rectangle."""
        (x, y), (a, b, c, d) = point, self
        return (
            a - x if x < a else b - x if x > b else 0.0,
            c - y if y < c else d - y if y > d else 0.0,
        )


class Circle(NamedTuple):
    """A round column, at the plate's centre."""

    radius: float

    def contains(self, point: Point) -> bool:
        return point.along**2 + point.across**2 <= self.radius**2

    def distance(self, point: Point) -> float:
        return math.hypot(*point) - self.radius


Shape = Rectangle | Circle
