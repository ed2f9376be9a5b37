"""A reinforced pedestal: its bars and ties in the base's elevation, and a section through it."""

from checker.drawing.labels import Labels
from checker.drawing.view import Drawing, View
from checker.elements.concrete.cage_drawing import cage_in_elevation, cage_in_section
from checker.elements.steel.base import Base


def reinforcement_in_elevation(view: View, base: Base, depth: float) -> None:
    """`depth` is how much of the concrete is shown."""
    if (pedestal := base.pedestal) and pedestal.cover:
        cage_in_elevation(view, pedestal, -(pedestal.height or depth), -pedestal.cover)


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
