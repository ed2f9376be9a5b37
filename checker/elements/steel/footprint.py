"""The steel that stands on a base plate, in plan."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from checker.elements.steel.column import Column
from checker.mechanics.shapes import Circle, Rectangle, Shape


class Rib(NamedTuple):
    """A pair of stiffeners, on opposite sides of the column, that start `root` from its centre."""

    at_end: bool
    offset: float
    root: float


def both_ends(inner: float, outer: float, across_from: float, across_to: float) -> list[Rectangle]:
    return [
        Rectangle(inner, outer, across_from, across_to),
        Rectangle(-outer, -inner, across_from, across_to),
    ]


def both_sides(along_from: float, along_to: float, inner: float, outer: float) -> list[Rectangle]:
    return [
        Rectangle(along_from, along_to, inner, outer),
        Rectangle(along_from, along_to, -outer, -inner),
    ]


def column_shapes(column: Column) -> list[Shape]:
    """A thickness that is not given counts as a line, which puts the steel further away."""
    shape, depth, width, flange, web = column.profile
    if shape == "round":
        return [Circle(depth / 2)]
    end, side, flange, web = depth / 2, width / 2, flange or 0.0, web or 0.0
    shapes: list[Shape] = []
    if column.section and shape == "channels":
        inner = side - column.section.width
        for toe_from, toe_to in ((inner, side), (-side, -inner)):
            shapes += both_ends(end - flange, end, toe_from, toe_to)
        back = inner if column.back_to_back else side - web
        shapes += both_sides(-end, end, back, back + web)
    elif column.section and shape in ("twin_i", "angles"):
        inner = side - column.section.width
        for toe_from, toe_to in ((inner, side), (-side, -inner)):
            shapes += both_ends(end - flange, end, toe_from, toe_to)
        if shape == "twin_i":
            middle = (inner + side) / 2
            shapes += both_sides(-end, end, middle - web / 2, middle + web / 2)
        else:
            for leg_from, leg_to in ((side - web, side), (-side, web - side)):
                shapes += both_ends(end - column.section.depth, end - flange, leg_from, leg_to)
    else:
        shapes += both_ends(end - flange, end, -side, side)
        if shape == "box":
            shapes += both_sides(-end, end, side - web, side)
        elif shape == "i":
            shapes.append(Rectangle(-end, end, -web / 2, web / 2))
    if plates := column.flange_plates:
        shapes += both_ends(end, end + plates.thickness, -plates.width / 2, plates.width / 2)
    return shapes


def rib_root(steel: Sequence[Shape], at_end: bool, offset: float, thickness: float) -> float | None:
    """How far from the centre the column's steel reaches on a rib's line; None if it misses."""
    reaches = []
    for shape in steel:
        if isinstance(shape, Circle):
            if abs(offset) <= shape.radius:
                reaches.append(math.sqrt(shape.radius**2 - offset**2))
            continue
        reach, low, high = shape[1:] if at_end else (shape.across_to, *shape[:2])
        if low - thickness / 2 <= offset <= high + thickness / 2:
            reaches.append(reach)
    return max(reaches, default=None)


def rib_shapes(rib: Rib, thickness: float, length: float, width: float) -> list[Rectangle]:
    low, high = rib.offset - thickness / 2, rib.offset + thickness / 2
    if rib.at_end:
        return both_ends(rib.root, length / 2, low, high)
    return both_sides(low, high, rib.root, width / 2)
