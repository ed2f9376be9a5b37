"""The cone of concrete that anchors pull on: in the base's elevation, and in plan under a load."""

from typing import TYPE_CHECKING

from checker.drawing.labels import Labels
from checker.drawing.view import Diagram, Label, View
from checker.elements.steel.base import Base
from checker.units import format_quantity

if TYPE_CHECKING:
    from checker.mechanics.anchor_sets import AnchorSet

# The cone is drawn at the customary 35°. No check reads this.
_SPREAD = 1.5
# In px.
_SPAN = 200.0


def cone_in_elevation(view: View, label: Labels, base: Base) -> None:
    """From the ends of the outer anchors, up to the pedestal's top or its faces."""
    anchors, pedestal = base.anchors, base.pedestal
    if not (anchors and anchors.embedment and pedestal and pedestal.length):
        return
    depth, points = anchors.embedment, []
    for way in (-1, 1):
        end = max(way * point.along for point in anchors.points)
        reach = min(_SPREAD * depth, pedestal.length / 2 - end)
        points += [(way * end, -depth), (way * (end + reach), reach / _SPREAD - depth)][::way]
    view.line(points, "arrow")
    if not label.by_key:
        view.note(points[-1], Label("cone"))


def cone_diagram(
    base: Base, _: str | None, anchors: "AnchorSet", side: float, length: float, width: float
) -> Diagram | None:
    """The squares on the anchors that pull, cut by the faces, with the pedestal's bars."""
    if not (anchors.tension and base.anchors):
        return None
    members = [point for point, _ in anchors.members()]
    view = View("Cone in plan", _SPAN / max(length, width))
    view.centred(length, width, "concrete")
    for x, y in members:
        view.rectangle(
            max(x - side / 2, -length / 2),
            min(x + side / 2, length / 2),
            max(y - side / 2, -width / 2),
            min(y + side / 2, width / 2),
            "shade",
        )
    cage = base.pedestal and base.pedestal.cage
    for centre, diameter in cage.bars if cage else ():
        view.circle(centre, diameter, "steel")
    for point in base.anchors.points:
        view.circle(point, base.anchors.diameter, "bolt" if point in members else "hidden")
    pull = format_quantity(anchors.tension, "kN")
    words = f"{len(members)} of {len(base.anchors.points)} anchors, with {pull}"
    view.note(max(members), Label(words), Label(f"squares of {format_quantity(side, 'mm')}"))
    view.dimension("below", -length / 2, length / 2, -width / 2, Label(f"{length:g}"))
    view.dimension("left", -width / 2, width / 2, -length / 2, Label(f"{width:g}"))
    return Diagram([view.finish()], "The cone of the worst set of anchors")
