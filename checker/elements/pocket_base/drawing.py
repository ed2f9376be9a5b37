"""The plan and elevation of a pocket base."""

from checker.drawing.labels import Labels
from checker.drawing.view import Drawing, View
from checker.elements.pocket_base.model import PocketBase
from checker.elements.steel.drawing import parts

# A design gives no thickness for the end plate, so it is shown by this share of its length.
_THIN = 0.025


def draw(base: PocketBase, label: Labels) -> list[Drawing]:
    plate, pedestal, bars = base.end_plate, base.pedestal, base.connectors
    length = (pedestal and pedestal.length) or plate.length * 1.3
    width = (pedestal and pedestal.width) or max(plate.width, bars.length if bars else 0) * 1.3
    height = max((y for _, y in _connectors(base)), default=0) + plate.length * 0.3
    scale = label.scale(length, width, (height * 1.2 + (base.end_cover or 0)) / 1.35)
    style = "concrete" if pedestal and pedestal.length else "open"

    plan = View("Plan", scale)
    plan.centred(length, width, style)
    plan.centred(plate.length, plate.width, "plate")
    for x in sorted({x for x, _ in _connectors(base)}) if bars else ():
        assert bars is not None
        radius = bars.diameter / 2
        plan.rectangle(x - radius, x + radius, -bars.length / 2, bars.length / 2, "bolt")
    parts.column_in_plan(plan, base.column)
    parts.directions(plan, label, length, width)
    half, side = plate.length / 2, plate.width / 2
    plan.dimension(
        "below", -half, half, -side, label("end_plate.length", plate.length, "{}", "end_plate")
    )
    plan.dimension(
        "left", -side, side, -half, label("end_plate.width", plate.width, "{}", "end_plate")
    )
    if bars:
        reach = label("connectors.length", bars.length, "connectors {}", "connectors")
        plan.dimension("left", -bars.length / 2, bars.length / 2, _connectors(base)[0][0], reach)
    if style == "concrete":
        plan.dimension(
            "below", -length / 2, length / 2, -width / 2, label("pedestal.length", length)
        )
        plan.dimension("left", -width / 2, width / 2, -length / 2, label("pedestal.width", width))

    view = View(
        "Elevation; the depth of the pocket and the rows of connectors are indicative", scale
    )
    _elevation(view, base, label, length, height, style)
    return [plan.finish(), view.finish()]


def _connectors(base: PocketBase) -> list[tuple[float, float]]:
    """In rows across the web, as many to a row as their spacing allows."""
    if not (bars := base.connectors):
        return []
    spacing = bars.spacing or 5 * bars.diameter
    count = min(int(bars.count), parts.MOST_DRAWN)
    across = max(1, min(count, int(base.column.profile.depth * 0.8 / spacing)))
    return [
        ((index % across - (across - 1) / 2) * spacing, (index // across + 1) * spacing)
        for index in range(count)
    ]


def _elevation(
    view: View, base: PocketBase, label: Labels, length: float, height: float, style: str
) -> None:
    half, thickness = base.end_plate.length / 2, base.end_plate.length * _THIN
    cover = base.end_cover or half / 2
    view.rectangle(-length / 2, length / 2, -thickness - cover, height, style)
    view.rectangle(-half, half, -thickness, 0, "steel")
    parts.column_in_elevation(view, base.column, 0, height * 1.2)
    face = base.column.outline[0] / 2
    view.note((face, height * 1.12), *parts.column_labels(label, "column", base.column))
    view.note((half, -thickness - cover / 2), *parts.concrete_labels(label, base.pedestal))
    view.note((half, -thickness / 2), label("end_plate", "end plate"))
    if bars := base.connectors:
        points = _connectors(base)
        for point in points:
            view.circle(point, bars.diameter, "bolt")
        view.note(
            max(points),
            label("connectors.count", bars.count, "{} connectors", "connectors"),
            label("connectors.diameter", bars.diameter, "Ø{}", "connectors"),
        )
        if bars.spacing and len(points) > 1:
            x, y = points[0]
            view.dimension(
                "left", y, y + bars.spacing, x, label("connectors.spacing", bars.spacing)
            )
    if base.end_cover:
        view.dimension("left", -thickness - cover, -thickness, -half, label("end_cover", cover))
