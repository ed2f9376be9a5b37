"""Properties of a section from its outline, with its taper, fillets and rounded corners."""

import math
from typing import NamedTuple

Point = tuple[float, float]

_CHORDS = 48


class Properties(NamedTuple):
    """A section's area, and its moduli about the major axis."""

    area: float
    elastic_modulus: float
    plastic_modulus: float


class Outline(NamedTuple):
    """The dimensions of a rolled section, from which its properties are worked out.

    `flange_slope` is the angle in degrees between web and flange; 90 is parallel.
    """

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
        area, first_moment, second_moment = _moments(self._upper_side())
        pieces = 2 * self.sides
        return Properties(
            pieces * area, pieces * second_moment / (self.depth / 2), pieces * first_moment
        )

    def minor_inertia(self) -> float:
        """Of an I about its web; of a channel about its back."""
        turned = [(y, x) for x, y in reversed(self._upper_side())]
        return 2 * self.sides * _moments(turned)[2]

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


def hollow_properties(
    depth: float, width: float, wall: float, outer_radius: float, inner_radius: float
) -> Properties:
    """Of a rectangular tube with corners of these radii, which at their greatest make it round."""
    outer = _rounded_rectangle(depth, width, outer_radius)
    inner = _rounded_rectangle(depth - 2 * wall, width - 2 * wall, inner_radius)
    area, first_moment, second_moment = (a - b for a, b in zip(outer, inner, strict=True))
    return Properties(area, second_moment / (depth / 2), first_moment)


def _rounded_rectangle(depth: float, width: float, radius: float) -> tuple[float, float, float]:
    """Its area, and its first and second moments of area about the axis across its depth."""
    straight, disc = depth / 2 - radius, math.pi * radius**2
    between = width - 2 * radius
    return (
        between * depth + 4 * radius * straight + disc,
        between * depth**2 / 4 + 2 * radius * straight**2 + disc * straight + 4 * radius**3 / 3,
        between * depth**3 / 12
        + 4 * radius * straight**3 / 3
        + disc * (straight**2 + radius**2 / 4)
        + 8 * straight * radius**3 / 3,
    )


def _moments(points: list[Point]) -> tuple[float, float, float]:
    """The area of an anticlockwise polygon, and its first and second moments about y = 0."""
    area = first_moment = second_moment = 0.0
    for (x0, y0), (x1, y1) in zip(points, points[1:] + points[:1], strict=True):
        cross = x0 * y1 - x1 * y0
        area += cross / 2
        first_moment += cross * (y0 + y1) / 6
        second_moment += cross * (y0 * y0 + y0 * y1 + y1 * y1) / 12
    return area, first_moment, second_moment


def _arc(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    if not radius:
        return [centre]
    angles = (start + (end - start) * step / _CHORDS for step in range(_CHORDS + 1))
    return [(centre[0] + radius * math.cos(a), centre[1] + radius * math.sin(a)) for a in angles]
