"""The angle of a gusseted base, and the anchors that pull on a gusset's outstand."""

from collections.abc import Callable
from typing import Any

from checker.elements.gusseted_base.model import GussetedBase
from checker.elements.rule_inputs import Input, Vocabulary, follow, joined
from checker.elements.steel.inputs import (
    anchorage,
    anchors,
    column,
    fasteners,
    footprint,
    pedestal,
    welds,
)
from checker.elements.steel.inputs.anchors import anchor_points
from checker.units import LENGTH, RATIO


def _angle(*path: str) -> Callable[[Any], Any]:
    return lambda at: follow(at.element, ("gusset", "angle", *path))


def _outboard(base: GussetedBase) -> list[list[tuple[float, float]]]:
    """For each gusset's end: the share of each anchor that it carries, and the anchor's lever."""
    half_depth, half_width = (side / 2 for side in base.column.outline)
    return [
        [
            (min(1.0, max(0.0, (1 + end * along / half_depth) / 2)), side * across - half_width)
            for along, across in anchor_points(base)
            if side * across > half_width
        ]
        for end in (1, -1)
        for side in (1, -1)
    ]


_OWN = Vocabulary(
    {
        "gusset.angle": Input("the part 'gusset.angle'", "The gusset's angle", _angle()),
        "gusset.angle.upright": Input(LENGTH, "Upright leg of the angle", _angle("upright")),
        "gusset.angle.flat": Input(LENGTH, "Flat leg of the angle", _angle("flat")),
        "gusset.angle.thickness": Input(LENGTH, "Thickness of the angle", _angle("thickness")),
        "gusset.anchor_count": Input(
            RATIO,
            "Anchors that pull on one outstand of a gusset",
            lambda at: max(sum((s for s, _ in end), 0.0) for end in _outboard(at.element)),
        ),
        "gusset.anchor_levers": Input(
            LENGTH,
            "Sum of those anchors' distances beyond the column",
            lambda at: max(sum((s * arm for s, arm in end), 0.0) for end in _outboard(at.element)),
        ),
    },
    {},
)
VOCABULARY = joined(
    column.VOCABULARY,
    fasteners.VOCABULARY,
    anchors.VOCABULARY,
    pedestal.VOCABULARY,
    anchorage.VOCABULARY,
    welds.BASE_VOCABULARY,
    footprint.VOCABULARY,
    _OWN,
)
