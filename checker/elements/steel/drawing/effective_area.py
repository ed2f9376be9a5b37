"""A plan of the area within c of the steel on a base plate."""

import math
from typing import Any

from checker.drawing.view import XY, Diagram, Label, View
from checker.elements.steel.base import Base
from checker.elements.steel.drawing.parts import column_in_plan, draw_shapes
from checker.mechanics.effective_area import area_within, projection_for
from checker.mechanics.shapes import Rectangle
from checker.units import format_quantity

# In px.
_SPAN = 190.0
_CHORDS = 96


def area_diagram(
    base: Base,
    part: str | None,
    c: float,
    rectangles: tuple[Rectangle, ...],
    radii: tuple[float, ...],
    length: float,
    width: float,
) -> Diagram:
    """The result of the rule function `area_within` with these arguments."""
    view = View("Area within c of the steel (shaded)", _SPAN / max(length, width))

    def on_plate(x: float, y: float) -> XY:
        return max(-length / 2, min(x, length / 2)), max(-width / 2, min(y, width / 2))

    view.centred(length, width, "beyond")
    if radii:
        turns = [2 * math.pi * chord / _CHORDS for chord in range(_CHORDS + 1)]
        edges = (radii[0] + c, turns), (max(radii[1] - c, 0.0), turns[::-1])
        ring = [on_plate(r * math.cos(a), r * math.sin(a)) for r, way in edges for a in way]
        view.polygon(ring, "shade")
    for x0, x1, y0, y1 in rectangles:
        (left, bottom), (right, top) = on_plate(x0 - c, y0 - c), on_plate(x1 + c, y1 + c)
        view.rectangle(left, right, bottom, top, "shade")
    draw_shapes(view, base.fittings(), "fitting")
    if radii:
        for radius in radii:
            view.circle((0, 0), 2 * radius, "thin")
    else:
        column_in_plan(view, base.column)
    area = format_quantity(area_within(c, rectangles, radii, length, width), "mm²")
    words = Label(f"c = {format_quantity(c, 'mm')}, A = {area}")
    view.text((0, -width / 2), words, (0, -13))
    return Diagram([view.finish()])


def projection_diagram(base: Base, part: str | None, area: float, *steel: Any) -> Diagram:
    """The result of the rule function `projection_for` with these arguments."""
    return area_diagram(base, part, projection_for(area, *steel), *steel)
