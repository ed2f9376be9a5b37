"""The plan and elevation of a pocket base."""

from checker.drawing.labels import Labels
from checker.drawing.view import Drawing, View
from checker.elements.pocket_base.model import PocketBase
from checker.elements.steel.drawing import parts

# An end plate with no stated thickness is shown by this share of its length.
_THIN = 0.025


def draw(base: PocketBase, label: Labels) -> list[Drawing]:
    plate, pedestal, bars = base.end_plate, base.pedestal, base.connectors
    length = (pedestal and pedestal.length) or plate.length * 1.3
    width = (pedestal and pedestal.width) or plate.width * 1.3
    height = max(_connector_levels(base), default=0) + plate.length * 0.3
    height = base.embedment or height
    scale = label.scale(length, width, (height * 1.2 + (base.end_cover or 0)) / 1.35)
    style = "concrete" if pedestal and pedestal.length else "open"

    plan = View("Plan", scale)
    plan.centred(length, width, style)
    plan.centred(plate.length, plate.width, "plate")
    if bars:
        profile, reach = base.column.profile, bars.length / 2
        face = (profile.web_thickness or 0) / 2 if profile.shape == "i" else profile.width / 2
        for sign in (1, -1)[: int(bars.count)]:
            plan.rectangle(-reach, reach, sign * face, sign * (face + bars.diameter), "bolt")
        words = label("connectors.length", bars.length, "connectors {}", "connectors")
        plan.dimension("above", -reach, reach, face + bars.diameter, words)
    parts.column_in_plan(plan, base.column)
    parts.directions(plan, label, length, width)
    half, side = plate.length / 2, plate.width / 2
    plan.dimension(
        "below", -half, half, -side, label("end_plate.length", plate.length, "{}", "end_plate")
    )
    plan.dimension(
        "left", -side, side, -half, label("end_plate.width", plate.width, "{}", "end_plate")
    )
    if style == "concrete":
        plan.dimension(
            "below", -length / 2, length / 2, -width / 2, label("pedestal.length", length)
        )
        plan.dimension("left", -width / 2, width / 2, -length / 2, label("pedestal.width", width))

    unstated = "" if base.embedment else "the depth of the pocket and "
    view = View(f"Elevation; {unstated}the rows of connectors are indicative", scale)
    _elevation(view, base, label, length, height, style)
    return [plan.finish(), view.finish()]


def _connector_levels(base: PocketBase) -> list[float]:
    """Half of the bars lie on each side of the web."""
    if not (bars := base.connectors):
        return []
    rows = min((int(bars.count) + 1) // 2, parts.MOST_DRAWN)
    return [(row + 1) * (bars.spacing or 5 * bars.diameter) for row in range(rows)]


def _elevation(
    view: View, base: PocketBase, label: Labels, length: float, height: float, style: str
) -> None:
    plate = base.end_plate
    half, thickness = plate.length / 2, plate.thickness or plate.length * _THIN
    cover = base.end_cover or half / 2
    view.rectangle(-length / 2, length / 2, -thickness - cover, height, style)
    view.rectangle(-half, half, -thickness, 0, "steel")
    parts.column_in_elevation(view, base.column, 0, height * 1.2)
    face = base.column.outline[0] / 2
    view.note((face, height * 1.12), *parts.column_labels(label, "column", base.column))
    view.note((half, -thickness - cover / 2), *parts.concrete_labels(label, base.pedestal))
    view.note(
        (half, -thickness / 2),
        label("end_plate", "end plate"),
        *label.given("end_plate.thickness", plate.thickness, "{} thick"),
    )
    if base.embedment:
        view.dimension("left", 0, height, -length / 2, label("embedment", height))
    if bars := base.connectors:
        levels, reach, radius = _connector_levels(base), bars.length / 2, bars.diameter / 2
        for level in levels:
            view.rectangle(-reach, reach, level - radius, level + radius, "bolt")
        view.note(
            (reach, levels[-1]),
            label("connectors.count", bars.count, "{} connectors", "connectors"),
            label("connectors.diameter", bars.diameter, "Ø{}", "connectors"),
        )
        if bars.spacing and len(levels) > 1:
            words = label("connectors.spacing", bars.spacing)
            view.dimension("left", levels[0], levels[1], -reach, words)
    if base.end_cover:
        view.dimension("left", -thickness - cover, -thickness, -half, label("end_cover", cover))
