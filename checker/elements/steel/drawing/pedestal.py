"""A reinforced pedestal: its bars and ties in the base's elevation, and a section through it."""

from checker.drawing.labels import Labels
from checker.drawing.view import Drawing, View
from checker.elements.concrete.cage_drawing import cage_in_elevation, cage_in_section
from checker.elements.steel.base import Base

# In mm: the depth below the cover over which the top ties are shown.
_TOP_TIES_SPAN = 100.0


def reinforcement_in_elevation(view: View, label: Labels, base: Base, depth: float) -> None:
    """`depth` is how much of the concrete is shown."""
    if (pedestal := base.pedestal) and pedestal.cover:
        cage_in_elevation(view, pedestal, -(pedestal.height or depth), -pedestal.cover)
        reach = (pedestal.length or 0) / 2 - pedestal.cover
        diameters = pedestal.top_ties.diameters if pedestal.top_ties else []
        for place, diameter in enumerate(diameters):
            level = -pedestal.cover - diameter / 2 - place * _TOP_TIES_SPAN / len(diameters)
            view.line([(-reach, level), (reach, level)], "bar")
        ties = str(pedestal.top_ties) if diameters else None
        view.note((reach, -pedestal.cover), *label.given("pedestal.top_ties", ties, "top ties {}"))


def pedestal_section(base: Base, label: Labels, scale: float) -> list[Drawing]:
    """There is none for a plain pedestal."""
    pedestal = base.pedestal
    if not (pedestal and pedestal.is_member and pedestal.length and pedestal.width):
        return []
    view, length, width = (
        View("Section through the pedestal", scale),
        pedestal.length,
        pedestal.width,
    )
    view.centred(length, width, "concrete")
    cage_in_section(view, label, pedestal, length, "pedestal.")
    if anchors := base.anchors:
        for point in anchors.points:
            view.circle(point, anchors.diameter, "bolt")
    view.dimension("below", -length / 2, length / 2, -width / 2, label("pedestal.length", length))
    view.dimension("left", -width / 2, width / 2, -length / 2, label("pedestal.width", width))
    return [view.finish()]
