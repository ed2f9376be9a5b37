"""The layout of a base's anchors, and each anchor's leverage on the plate."""

import math
from itertools import combinations, starmap
from typing import Any

from checker.elements.rule_inputs import Collection, Input, Item, Vocabulary, item_inputs
from checker.elements.steel.base import Base, Plate
from checker.language.functions import LENGTHS, POINTS
from checker.language.tree import Missing
from checker.mechanics.shapes import Point
from checker.units import LENGTH, RATIO


def anchor_points(base: Base) -> tuple[Point, ...]:
    return base.anchors.points if base.anchors else ()


def _least_edge(at: Any) -> float | Missing:
    if not (points := anchor_points(at.element)):
        return Missing(("anchors",))
    plate: Plate = at.element.plate
    along, across = (max(map(abs, offsets)) for offsets in zip(*points, strict=True))
    return float(min(plate.length / 2 - along, plate.width / 2 - across))


def _least_clearance(at: Any) -> float | Missing:
    steel, points = at.element.footprint, anchor_points(at.element)
    distances = [shape.distance(point) for point in points for shape in steel]
    return min(distances) if distances else Missing(("anchors",))


def _least_spacing(at: Any) -> float | Missing:
    distances = starmap(math.dist, combinations(anchor_points(at.element), 2))
    return min(distances, default=None) or Missing(("anchors",))


def anchor_items(base: Base, spread: float) -> list[Item]:
    if not (points := anchor_points(base)):
        return []
    from checker.mechanics.levers import base_levers

    faces = base_levers(points, base.hinges, base.plate.length, base.plate.width, spread)
    return [
        Item(
            f"anchor at [{point.along:g}, {point.across:g}]",
            None,
            ("anchors",),
            dict(zip(_ANCHOR_INPUTS, point + faces[point], strict=True)),
        )
        for point in points
    ]


_ANCHOR_INPUTS = item_inputs(
    "anchor",
    along=(LENGTH, "Offset of the anchor, along"),
    across=(LENGTH, "Offset of the anchor, across"),
    widths=(LENGTHS, "Width of plate that works at each face"),
    levers=(LENGTHS, "Distance from the anchor to each face"),
)
SPREAD = ("anchor_pull_spread",)
_ANCHOR_INPUTS["anchor.widths"] = _ANCHOR_INPUTS["anchor.widths"]._replace(parameters=SPREAD)


VOCABULARY = Vocabulary(
    {
        "anchors.count": Input(
            RATIO, "Number of anchors", lambda at: float(len(anchor_points(at.element)))
        ),
        "anchors.positions": Input(
            POINTS, "Positions of the anchors", lambda at: anchor_points(at.element), "mm"
        ),
        "anchors.least_edge": Input(
            LENGTH, "Least distance from an anchor to the plate's edge", _least_edge
        ),
        "anchors.least_clearance": Input(
            LENGTH, "Least distance from an anchor's centre to the steel", _least_clearance
        ),
        "anchors.least_spacing": Input(
            LENGTH, "Least distance between the centres of two anchors", _least_spacing
        ),
        **_ANCHOR_INPUTS,
    },
    {"anchor": Collection(anchor_items, ("anchor",), SPREAD)},
)
