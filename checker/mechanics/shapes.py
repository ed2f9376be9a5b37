"""Steel in plan. Offsets are from the plate's centre: `along` the web, and `across` it."""

import math
from typing import NamedTuple


class Point(NamedTuple):
    along: float
    across: float


class Rectangle(NamedTuple):
    along_from: float
    along_to: float
    across_from: float
    across_to: float

    def contains(self, point: Point) -> bool:
        return (
            self.along_from <= point.along <= self.along_to
            and self.across_from <= point.across <= self.across_to
        )

    def distance(self, point: Point) -> float:
        return math.hypot(
            max(self.along_from - point.along, point.along - self.along_to, 0),
            max(self.across_from - point.across, point.across - self.across_to, 0),
        )


class Circle(NamedTuple):
    """A round column, at the plate's centre."""

    radius: float

    def contains(self, point: Point) -> bool:
        return point.along**2 + point.across**2 <= self.radius**2

    def distance(self, point: Point) -> float:
        return math.hypot(*point) - self.radius


Shape = Rectangle | Circle
