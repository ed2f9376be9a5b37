"""Room that a proposal must leave for building, where neither a model nor a rule asks for it."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations

from checker.elements.allowed_changes import Clearance
from checker.elements.steel.base import Base
from checker.elements.steel.column import Column
from checker.elements.steel.connections import Fasteners, Weld
from checker.elements.steel.fix.stock import stock


def flange_width(columns: Sequence[Column]) -> float:
    return min(column.outline[1] - column.open_gap for column in columns)


def web_depth(columns: Sequence[Column]) -> float:
    profiles = [column.profile for column in columns]
    return min(each.depth - 2 * (each.flange_thickness or 0) for each in profiles)


def anchor_clearances(base: Base) -> Iterator[Clearance]:
    if not (anchors := base.anchors):
        return
    points, diameter = anchors.points, anchors.diameter
    clear = min(shape.distance(point) for point in points for shape in base.footprint)
    yield "An anchor's nut must clear the steel.", stock().nut_clearance * diameter, clear
    if len(points) > 1:
        apart = min(math.dist(first, second) for first, second in combinations(points, 2))
        needed = max(stock().anchor_spacing * diameter, anchors.plate_size or 0)
        yield "Anchors, and their end plates, must stand apart.", needed, apart
    if anchors.plate_size and base.pedestal and base.pedestal.length and base.pedestal.width:
        for axis, side in enumerate((base.pedestal.length, base.pedestal.width)):
            reach = 2 * max(abs(point[axis]) for point in points) + anchors.plate_size
            yield f"End plates must lie within the pedestal's {side:g} mm.", reach, side


def fastener_clearances(
    group: Fasteners | None, columns: Sequence[Column], plate_width: float = math.inf
) -> Iterator[Clearance]:
    if not (group and group.count and group.rows and group.edge):
        return
    lines, nuts = math.ceil(group.count / group.rows), 2 * stock().nut_clearance * group.diameter
    across = 2 * group.edge + (lines - 1) * (group.gauge or 0)
    if not group.gauge:
        across += (min(lines, 2) - 1) * nuts
    width = min(flange_width(columns), plate_width)
    yield "The fasteners must fit across the flange.", across, width
    if group.gauge and lines > 1:
        web = max(column.profile.web_thickness or 0 for column in columns)
        yield "The fasteners must clear the column's web.", web + nuts, group.gauge


def weld_clearances(weld: Weld | None, flange: float, web: float) -> Iterator[Clearance]:
    """`flange` and `web` are the lengths of edge that there are to weld."""
    if weld:
        yield "The flange's weld must fit along its edges.", weld.flange_length or 0, flange
        yield "The web's weld must fit along the web.", weld.web_length or 0, web
