"""Room that a proposal must leave for building, where neither a model nor a rule asks for it."""

import math
from collections.abc import Iterator
from itertools import combinations
from typing import Any

from checker.mending.edits import Edits
from checker.mending.stock import Stock

# What must be so, what it needs, and what it has.
Room = tuple[str, float, float]


def crowding(element: Any, stock: Stock) -> dict[str, float]:
    """For each thing that must be so, the room needed over the room that there is."""
    rooms = [
        *_anchors(element, stock),
        *_fasteners(element, stock),
        *_welds(element),
        *_plates(element),
    ]
    return {words: needed / max(there, 1.0) for words, needed, there in rooms}


def _anchors(base: Any, stock: Stock) -> Iterator[Room]:
    if not (anchors := getattr(base, "anchors", None)):
        return
    points, diameter = anchors.points, anchors.diameter
    clear = min(shape.distance(point) for point in points for shape in base.footprint)
    yield "An anchor's nut must clear the steel.", stock.nut_clearance * diameter, clear
    if len(points) > 1:
        apart = min(math.dist(first, second) for first, second in combinations(points, 2))
        needed = max(stock.anchor_spacing * diameter, anchors.plate_size or 0)
        yield "Anchors, and their end plates, must stand apart.", needed, apart
    if anchors.plate_size and base.pedestal and base.pedestal.length:
        for axis, side in enumerate((base.pedestal.length, base.pedestal.width)):
            reach = 2 * max(abs(point[axis]) for point in points) + anchors.plate_size
            yield f"End plates must lie within the pedestal's {side:g} mm.", reach, side


def _columns(element: Any) -> list[Any]:
    return [c for key in ("column", "upper_column") if (c := getattr(element, key, None))]


def _flange_width(element: Any) -> float:
    return float(min(column.outline[1] for column in _columns(element)))


def _web_depth(element: Any) -> float:
    profiles = [column.profile for column in _columns(element)]
    return float(min(each.depth - 2 * (each.flange_thickness or 0) for each in profiles))


def _fasteners(element: Any, stock: Stock) -> Iterator[Room]:
    group = getattr(element, "fasteners", None)
    if not (group and group.count and group.rows and group.edge):
        return
    lines = math.ceil(group.count / group.rows)
    plates, gusset = getattr(element, "flange_plates", None), getattr(element, "gusset", None)
    across = 2 * group.edge + (lines - 1) * (group.gauge or 0)
    if not group.gauge:
        across += (min(lines, 2) - 1) * 2 * stock.nut_clearance * group.diameter
    width = min(_flange_width(element), plates.width) if plates else _flange_width(element)
    yield "The fasteners must fit across the flange.", across, width
    if group.gauge and lines > 1:
        web = max(column.profile.web_thickness or 0 for column in _columns(element))
        needed = web + 2 * stock.nut_clearance * group.diameter
        yield "The fasteners must clear the column's web.", needed, group.gauge
    if gusset and gusset.height:
        along = (group.rows - 1) * (group.pitch or 0) + 2 * (group.end or group.edge)
        yield "The fasteners must fit on the gusset.", along, gusset.height


def _welds(element: Any) -> Iterator[Room]:
    if not (weld := getattr(element, "weld", None)):
        return
    column, gusset = element.column, getattr(element, "gusset", None)
    web = 2 * _web_depth(element)
    if element.type == "column_splice":
        # Splice plates are made as long as their welds.
        flange = math.inf
    elif gusset:
        flange = 2 * (gusset.height or 0) + _flange_width(element)
    elif column.diameter:
        flange = web = math.pi * column.diameter / 2
    else:
        faces = 2 if column.profile.shape == "i" else 1
        flange = faces * _flange_width(element) - (faces - 1) * (column.profile.web_thickness or 0)
    yield "The flange's weld must fit along its edges.", weld.flange_length or 0, flange
    yield "The web's weld must fit along the web.", weld.web_length or 0, web


def _plates(element: Any) -> Iterator[Room]:
    if plates := getattr(element, "flange_plates", None):
        yield (
            "A splice plate must be no wider than the flange.",
            plates.width,
            _flange_width(element),
        )
    if plates := getattr(element, "web_plates", None):
        yield "A web plate must fit between the flanges.", plates.width, _web_depth(element)
    if (gusset := getattr(element, "gusset", None)) and gusset.height and gusset.angle:
        yield "The gusset must be as tall as its angle.", gusset.angle.upright, gusset.height


def footing_to_suit(before: Any, after: Any) -> Edits:
    """A stated footing grows with the steel, keeping the cover that it gave."""
    if not getattr(before, "footing", None):
        return {}
    edits: Edits = {}
    covers = [2 * ((each.encasement and each.encasement.cover) or 0) for each in (before, after)]
    for side, old, new in zip(("length", "width"), _extent(before), _extent(after), strict=True):
        margin = min(getattr(before.footing, side) - old, covers[0]) + covers[1] - covers[0]
        if new + margin > getattr(after.footing, side) + 1e-6:
            edits["footing", side] = round(new + margin, 3)
    return edits


def _extent(grillage: Any) -> tuple[float, float]:
    """Of all the tiers, along the top one and across it."""
    sides = [
        (tier.width, tier.length) if index % 2 else (tier.length, tier.width)
        for index, tier in enumerate(grillage.tiers)
    ]
    return max(along for along, _ in sides), max(across for _, across in sides)
