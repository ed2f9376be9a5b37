"""The strains and forces in one reinforced section at failure, for printing and drawing.

They are worked out again from the plane of strain, and use none of the solver's own sums.
"""

from itertools import pairwise
from typing import NamedTuple

from checker.mechanics.column_section import ColumnSection, ConcreteCurve, SteelCurve, bars_of
from checker.mechanics.shapes import Point

# Points of a triangle, as shares of its corners, with weights that are exact for a cubic.
_CUBIC_RULE = (
    ((1 / 3, 1 / 3, 1 / 3), -27 / 48),
    ((0.6, 0.2, 0.2), 25 / 48),
    ((0.2, 0.6, 0.2), 25 / 48),
    ((0.2, 0.2, 0.6), 25 / 48),
)


class BarLayer(NamedTuple):
    """Bars at one strain, with their centroid and whole area. Compression is positive."""

    bars: int
    centre: Point
    area: float
    strain: float
    steel_stress: float
    concrete_stress: float

    @property
    def force(self) -> float:
        return self.area * (self.steel_stress - self.concrete_stress)


class SectionState(NamedTuple):
    """The strain falls by these amounts from the +along, +across corner to the far sides."""

    section: ColumnSection
    fall_along: float
    fall_across: float

    @property
    def top_strain(self) -> float:
        concrete, fall = self.section.concrete, self.fall_along + self.fall_across
        relieved = (concrete.ultimate_strain + concrete.relief * fall) / (1 + concrete.relief)
        return float(min(concrete.ultimate_strain, relieved))

    def strain_at(self, point: Point) -> float:
        along = self.fall_along * (0.5 - point.along / self.section.depth)
        across = self.fall_across * (0.5 - point.across / self.section.width)
        return float(self.top_strain - along - across)

    def zone(self, strain: float = 0.0) -> list[Point]:
        """The corners of the part that is strained by more than this, in order round it."""
        depth, width = self.section.depth, self.section.width
        signs = ((1, 1), (-1, 1), (-1, -1), (1, -1), (1, 1))
        corners = []
        for start, end in pairwise(Point(x * depth / 2, y * width / 2) for x, y in signs):
            first, second = self.strain_at(start) - strain, self.strain_at(end) - strain
            if first > 0:
                corners.append(start)
            if (first > 0) != (second > 0):
                share = first / (first - second)
                corners.append(
                    Point(*(a + (b - a) * share for a, b in zip(start, end, strict=True)))
                )
        return corners

    def concrete(self) -> tuple[float, Point]:
        """The force in the concrete, and where it acts."""
        curve = self.section.concrete
        force = along = across = 0.0
        # The parabola over all that is compressed, and then what levels it past its peak.
        for least in (0.0, curve.peak_strain):
            for point, area in _sample_points(self.zone(least)):
                r = self.strain_at(point) / curve.peak_strain
                part = curve.stress * area * ((r - 1) ** 2 if least else r * (2 - r))
                force += part
                along, across = along + part * point.along, across + part * point.across
        return force, Point(along / force, across / force)

    def bar_groups(self) -> list[BarLayer]:
        """The most compressed first."""
        alike: dict[float, list[tuple[float, float, float]]] = {}
        for bar in bars_of(self.section):
            alike.setdefault(round(self.strain_at(Point(*bar[:2])), 14), []).append(bar)
        groups = []
        for strain, bars in sorted(alike.items(), reverse=True):
            area = sum(bar[2] for bar in bars)
            centre = Point(*(sum(bar[axis] * bar[2] for bar in bars) / area for axis in (0, 1)))
            steel = _steel_stress(self.section.steel, strain)
            concrete = _concrete_stress(self.section.concrete, strain)
            groups.append(BarLayer(len(bars), centre, area, strain, steel, concrete))
        return groups


def _sample_points(corners: list[Point]) -> list[tuple[Point, float]]:
    points = []
    for second, third in pairwise(corners[1:]):
        (x0, y0), (x1, y1), (x2, y2) = corners[0], second, third
        area = abs((x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0)) / 2
        for (a, b, c), weight in _CUBIC_RULE:
            points.append(
                (Point(a * x0 + b * x1 + c * x2, a * y0 + b * y1 + c * y2), area * weight)
            )
    return points


def _concrete_stress(curve: ConcreteCurve, strain: float) -> float:
    r = min(max(strain / curve.peak_strain, 0.0), 1.0)
    return float(curve.stress * r * (2 - r))


def _steel_stress(curve: SteelCurve, strain: float) -> float:
    stress = curve.stresses[-1]
    for (low, at_low), (high, at_high) in pairwise([(0.0, 0.0), *zip(*curve, strict=True)]):
        if low <= abs(strain) < high:
            stress = at_low + (at_high - at_low) * (abs(strain) - low) / (high - low)
    return float(stress if strain >= 0 else -stress)
