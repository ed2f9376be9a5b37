"""Properties of a column's walls, as a butt weld joins them: with no fillets and no taper."""

import math
from typing import NamedTuple

from checker.elements.steel.column import Column
from checker.elements.steel.footprint import column_shapes
from checker.mechanics.shapes import Rectangle


class WallSection(NamedTuple):
    """A force over its area or modulus here is the stress that it causes."""

    area: float
    modulus: float
    modulus_minor: float
    plastic_modulus: float
    plastic_modulus_minor: float
    shear_area: float
    shear_area_minor: float
    torsion_modulus: float


def wall_section(column: Column) -> WallSection | None:
    """None where a thickness is not given."""
    shape, depth, width, flange, web = column.profile
    if not (flange and web):
        return None
    if shape == "round":
        return _ring(depth, depth - 2 * flange)
    clear = depth / 2 - flange
    shapes = [each for each in column_shapes(column) if isinstance(each, Rectangle)]
    flanges = [each for each in shapes if each.along_from * each.along_to >= 0]
    webs = [Rectangle(-clear, clear, *each[2:]) for each in shapes if each not in flanges]
    walls = flanges + webs
    turned = [Rectangle(*each[2:], *each[:2]) for each in walls]
    outer_depth, outer_width = column.outline
    flange_area = _moment(flanges, 0)
    shear_areas = len(webs) * depth * web, flange_area
    if column.section and shape == "angles":
        # Each angle has one leg in each direction.
        shear_areas = 4 * column.section.depth * web, 4 * column.section.width * flange
        flange_area = shear_areas[1]
    if shape == "box":
        torsion_modulus = 2 * (depth - flange) * (width - web) * min(flange, web)
    else:
        # An open section passes a torsion on as opposite shears in its flanges.
        torsion_modulus = flange_area / 2 * (depth - flange)
    square = WallSection(
        _moment(walls, 0),
        _moment(walls, 2) / (outer_depth / 2),
        _moment(turned, 2) / (outer_width / 2),
        _moment(walls, 1),
        _moment(turned, 1),
        *shear_areas,
        torsion_modulus,
    )
    if not (column.section and shape == "box" and column.section.root_radius):
        return square
    # A formed tube lacks the steel of its corners, which lie at its extremes.
    lost = 2 * width * flange + 2 * (depth - 2 * flange) * web - column.section.area
    along, across = lost * depth / 2, lost * width / 2
    losses = (lost, along, across, along, across, lost, lost, 0.0)
    return WallSection._make(whole - less for whole, less in zip(square, losses, strict=True))


def _ring(outer: float, inner: float) -> WallSection:
    area = math.pi * (outer**2 - inner**2) / 4
    elastic = math.pi * (outer**4 - inner**4) / (32 * outer)
    plastic = (outer**3 - inner**3) / 6
    return WallSection(area, elastic, elastic, plastic, plastic, area / 2, area / 2, 2 * elastic)


def _moment(walls: list[Rectangle], power: int) -> float:
    """The integral over the walls of the distance along, without its sign, to this power."""

    def integral(x: float) -> float:
        return math.copysign(abs(x) ** (power + 1), x) / (power + 1)

    return sum(
        (integral(far) - integral(near)) * (left - right) for near, far, right, left in walls
    )
