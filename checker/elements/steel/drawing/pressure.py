"""Diagrams of the pressure under a base plate, and of the anchors that pull."""

from typing import Any

from checker.drawing.view import Diagram, Drawing, Label, View
from checker.elements.steel.base import Base
from checker.elements.steel.drawing.parts import column_in_plan
from checker.mechanics.pressure import Contact, bearing_area, pressure_at, solve_contact
from checker.mechanics.shapes import Point
from checker.units import format_quantity

# In px.
_SPAN, _RISE = 190.0, 44.0
_MOST_LABELLED = 12


def pressure_diagram(base: Base, part: str | None, *arguments: Any) -> Diagram:
    """The result of the rule function `plate_contact` with these arguments."""
    plate, contact, anchor_area = base.plate, solve_contact(*arguments), arguments[-1]
    scale = _SPAN / max(plate.length, plate.width)
    anchors = base.anchors.points if base.anchors and contact.tension else ()
    pulls = {point: -anchor_area * pressure_at(contact, point) for point in anchors}
    pulls = {point: pull for point, pull in pulls.items() if pull > 0}
    section = _pressure_section(base, contact, pulls, scale)
    if not (pulls or contact.slope_across):
        return Diagram([section])
    return Diagram([_pressure_plan(base, contact, pulls, scale), section])


def _pressure_plan(
    base: Base, contact: Contact, pulls: dict[Point, float], scale: float
) -> Drawing:
    view, plate = View("Area in bearing (shaded), and anchors that pull", scale), base.plate
    view.centred(plate.length, plate.width, "beyond")
    if corners := bearing_area(contact, plate.length, plate.width):
        view.polygon(corners, "load")
    column_in_plan(view, base.column)
    for point in base.anchors.points if base.anchors else ():
        view.circle(
            point,
            base.anchors.diameter if base.anchors else 0,
            "steel" if point in pulls else "bolt",
        )
    for point in sorted(pulls, key=lambda point: -pulls[point])[:_MOST_LABELLED]:
        view.text(point, Label(format_quantity(pulls[point], "kN", 3)), (0, 6))
    for x, y in ((1, 1), (-1, 1), (-1, -1), (1, -1)):
        corner = Point(x * plate.length / 2, y * plate.width / 2)
        if corners and (pressure := pressure_at(contact, corner)) > 0:
            words = Label(format_quantity(pressure, "MPa"))
            view.text(corner, words, (0, 4 if y > 0 else -11), "end" if x > 0 else "start")
    return view.finish()


def _pressure_section(
    base: Base, contact: Contact, pulls: dict[Point, float], scale: float
) -> Drawing:
    """Along the edge that bears hardest, in the direction in which the pressure varies more."""
    plate = base.plate
    along = abs(contact.slope_along) * plate.length >= abs(contact.slope_across) * plate.width
    half, side = (plate.length / 2, plate.width / 2)[:: 1 if along else -1]
    slope, cross = (contact.slope_along, contact.slope_across)[:: 1 if along else -1]
    way, middle = "along" if along else "across", contact.centre + abs(cross) * side
    view = View(f"Pressure {way} the plate{', at its worst edge' if cross else ''}", scale)
    view.rectangle(-half, half, 0, plate.thickness, "plate")
    peak = middle + abs(slope) * half
    if contact.compression and peak > 0:
        ends = [-half, half]
        if middle - abs(slope) * half < 0:
            ends[slope < 0] = -middle / slope
        heights = [max(middle + slope * x, 0.0) for x in ends]
        block = [
            (x, -height / peak * _RISE / scale) for x, height in zip(ends, heights, strict=True)
        ]
        view.polygon([(ends[0], 0), *block, (ends[1], 0)], "load")
        for point, height, anchor in zip(block, heights, ("start", "end"), strict=True):
            if height > 1e-9 * peak and (slope or anchor == "end"):
                at = (point[0], -_RISE / scale)
                view.text(at, Label(format_quantity(height, "MPa")), (0, -12), anchor)
    lines: dict[float, float] = {}
    for point, pull in pulls.items():
        lines[point[not along]] = lines.get(point[not along], 0.0) + pull
    for index, (x, pull) in enumerate(sorted(lines.items())[:_MOST_LABELLED]):
        tip = (x, -(22 + 13 * (index % 3)) / scale)
        view.arrow((x, 0), tip)
        view.text(tip, Label(format_quantity(pull, "kN")), (0, -11))
    for x, sign, anchor in ((-half, "−", "start"), (half, "+", "end")):
        view.text((x, plate.thickness), Label(sign + way), (0, 4), anchor)
    if contact.compression and peak > 0:
        length = Label(f"{format_quantity(ends[1] - ends[0], 'mm')} in bearing")
        view.dimension("below", ends[0], ends[1], 0, length)
    return view.finish()
