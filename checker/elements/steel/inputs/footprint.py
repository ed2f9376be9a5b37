"""The steel that stands on a base plate, as the effective area sees it."""

from typing import Any

from checker.elements.rule_inputs import Input, Vocabulary
from checker.language.functions import LENGTHS, RECTANGLES
from checker.mechanics.shapes import Rectangle


def _rectangles(at: Any) -> tuple[Rectangle, ...]:
    """A bare outline has a web of no thickness."""
    shape, depth, *_ = at.element.column.profile
    web = [Rectangle(-depth / 2, depth / 2, 0.0, 0.0)] if shape == "outline" else []
    return (*(each for each in at.element.bearing_steel if isinstance(each, Rectangle)), *web)


def _radii(at: Any) -> tuple[float, ...]:
    shape, depth, _, wall, _ = at.element.column.profile
    return (depth / 2, depth / 2 - (wall or 0.0)) if shape == "round" else ()


VOCABULARY = Vocabulary(
    {
        "footprint.rectangles": Input(
            RECTANGLES, "Walls, flange plates, ribs and gussets, in plan", _rectangles, "mm"
        ),
        "footprint.radii": Input(LENGTHS, "Outer and inner radius of a round column", _radii, "mm"),
    },
    {},
)
