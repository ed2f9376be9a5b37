"""Major-axis properties of a rolled I or channel from its outline, taper and fillets included."""

import math
from typing import NamedTuple

Point = tuple[float, float]

_CHORDS = 48


class Properties(NamedTuple):
    area: float
    elastic_modulus: float
    plastic_modulus: float


class Outline(NamedTuple):
    """`flange_slope` is the angle in degrees between web and flange; 90 is parallel."""

    depth: float
    width: float
    web_thickness: float
    flange_thickness: float
    flange_slope: float
    root_radius: float
    toe_radius: float
    # An I has a flange on both sides of its web, a channel on one.
    sides: int = 2

    @property
    def outstand(self) -> float:
        return (self.width - self.web_thickness) / self.sides

    @property
    def taper(self) -> float:
        return math.radians(self.flange_slope - 90)

    @property
    def rise(self) -> float:
        """How much thicker the flange is at the web than halfway out, where it is measured."""
        return self.outstand / 2 * math.tan(self.taper)

    def tangent(self, radius: float) -> float:
        """From a corner of the flange's inner face to the end of the arc that rounds it."""
        return radius * math.tan(math.pi / 4 - self.taper / 2)

    @property
    def root_depth(self) -> float:
        """h2: from the outer face of the flange to where the root fillet meets the web."""
        return self.flange_thickness + self.rise + self.tangent(self.root_radius)

    def properties(self) -> Properties:
        points = self._upper_side()
        area = first_moment = second_moment = 0.0
        for (x0, y0), (x1, y1) in zip(points, points[1:] + points[:1], strict=True):
            cross = x0 * y1 - x1 * y0
            area += cross / 2
            first_moment += cross * (y0 + y1) / 6
            second_moment += cross * (y0 * y0 + y0 * y1 + y1 * y1) / 12
        pieces = 2 * self.sides
        return Properties(
            pieces * area, pieces * second_moment / (self.depth / 2), pieces * first_moment
        )

    def _upper_side(self) -> list[Point]:
        """Anticlockwise round a quarter of an I, or half of a channel, above the major axis."""
        top, web, tip = self.depth / 2, self.web_thickness / self.sides, self.width / self.sides
        sweep = math.pi / 2 - self.taper
        root_centre = (web + self.root_radius, top - self.root_depth)
        toe_corner = top - self.flange_thickness + self.rise
        toe_centre = (tip - self.toe_radius, toe_corner + self.tangent(self.toe_radius))
        return [
            (0.0, 0.0),
            (web, 0.0),
            *_arc(root_centre, self.root_radius, math.pi, math.pi - sweep),
            *_arc(toe_centre, self.toe_radius, -sweep, 0.0),
            (tip, top),
            (0.0, top),
        ]


def _arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    if not radius:
        return [centre]
    angles = (start + (end - start) * step / _CHORDS for step in range(_CHORDS + 1))
    return [(centre[0] + radius * math.cos(a), centre[1] + radius * math.sin(a)) for a in angles]
