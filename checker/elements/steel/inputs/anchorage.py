"""What the rules on anchors in concrete read: the pedestal's faces and bars, and the layout."""

import math
from collections.abc import Callable
from typing import Any

from checker.elements.rule_inputs import (
    Collection,
    Input,
    Item,
    Situation,
    Vocabulary,
    follow,
    item_inputs,
    item_values,
)
from checker.elements.steel.base import Base
from checker.elements.steel.inputs.anchors import SPREAD, anchor_items, anchor_points
from checker.language.tree import POINTS, TRUTH, Kind, Missing
from checker.mechanics.shapes import Point
from checker.units import AREA, LENGTH

# Each face's outward direction.
_FACES = {"+along": (1, 0), "-along": (-1, 0), "+across": (0, 1), "-across": (0, -1)}
_REINFORCEMENT = ("length", "width", "height", "cover", "rebar", "bars", "ties")


def _faces(base: Base) -> list[Item]:
    """Each face sees the anchors turned, so that `along` runs towards it."""
    if not (base.anchors or base.shear_key):
        return []
    points = anchor_points(base)
    return [
        Item(
            f"face at {name}",
            None,
            ("pedestal",),
            {
                "face.is_end": bool(dx),
                "face.anchors": tuple([Point(x * dx + y * dy, y if dx else x) for x, y in points]),
            },
        )
        for name, (dx, dy) in _FACES.items()
    ]


def _hinges(base: Base, spread: float) -> list[Item]:
    """Each anchor with the nearest face of steel that it pulls on, or with each of equals."""
    if not (points := anchor_points(base)):
        return []
    from checker.mechanics.levers import nearest_faces

    nearest = nearest_faces(points, base.hinges, base.plate.length, base.plate.width, spread)
    return [
        item._replace(values={**item.values, **item_values("hinge", **face._asdict())})
        for point, item in zip(points, anchor_items(base, spread), strict=True)
        for face in nearest[point]
    ]


def _reinforcement(at: Situation) -> bool | Missing:
    """The height is asked for with the bars, since bars make the pedestal a column."""
    pedestal = at.element.pedestal
    absent = [key for key in _REINFORCEMENT if getattr(pedestal, key, None) is None]
    if absent in ([], ["height"]):
        return True
    return Missing(tuple(f"pedestal.{key}" for key in absent))


def _bars(of_corner_size: bool) -> Callable[[Situation], Any]:
    def read(at: Situation) -> Any:
        if type(cage := follow(at.element, ("pedestal", "cage"))) is Missing:
            return _reinforcement(at)
        return tuple([p for p, size in cage.bars if (size == cage.corner_bar) is of_corner_size])

    return read


def _top_ties(at: Situation, name: str) -> Any:
    return follow(at.element, ("pedestal", "top_ties", name))


def _stack(at: Situation) -> Any:
    diameters = _top_ties(at, "diameters")
    return diameters if type(diameters) is Missing else math.fsum(diameters)


def _layout(name: str) -> Callable[[Situation], Any]:
    return lambda at: follow(at.element, ("anchors", "layout", name))


_LAYOUT: dict[str, tuple[Kind, str]] = {
    "centre_along": (LENGTH, "Centroid of the anchors, along"),
    "centre_across": (LENGTH, "Centroid of the anchors, across"),
    "sum_along": (AREA, "Sum of the squares of the anchors' offsets from their centroid, along"),
    "sum_across": (AREA, "Sum of the squares of the anchors' offsets from their centroid, across"),
    "sum_product": (AREA, "Sum of the products of each anchor's two offsets from their centroid"),
    "greatest_radius": (LENGTH, "Distance from the anchors' centroid to the furthest of them"),
}
_HINGE_INPUTS = item_inputs(
    "hinge",
    lever=(LENGTH, "Distance from the anchor to the nearest face of steel"),
    width=(LENGTH, "Width of plate that works at that face"),
    overhang=(LENGTH, "Distance from the anchor to the plate's edge, directly away from that face"),
)
_HINGE_INPUTS["hinge.width"] = _HINGE_INPUTS["hinge.width"]._replace(parameters=SPREAD)

VOCABULARY = Vocabulary(
    {
        **{f"anchors.{name}": Input(*each, _layout(name)) for name, each in _LAYOUT.items()},
        "pedestal.reinforcement": Input(
            TRUTH, "The pedestal's size, cover, bars and ties are all given", _reinforcement
        ),
        "pedestal.corner_size_bars": Input(
            POINTS, "Positions of the bars of the corner bars' size", _bars(True), "mm"
        ),
        "pedestal.other_size_bars": Input(
            POINTS, "Positions of the bars of another size", _bars(False), "mm"
        ),
        "pedestal.top_ties.area": Input(
            AREA, "Area of one leg of each top tie", lambda at: _top_ties(at, "area")
        ),
        "pedestal.top_ties.stack": Input(LENGTH, "Sum of the top ties' diameters", _stack),
        **item_inputs(
            "face",
            is_end=(TRUTH, "The face is an end of the pedestal, not a side"),
            anchors=(POINTS, "Offsets of the anchors towards the face, and beside it"),
        ),
        **_HINGE_INPUTS,
    },
    {
        "face": Collection(_faces, ("face",)),
        "hinge": Collection(_hinges, ("anchor", "hinge"), SPREAD),
    },
)
