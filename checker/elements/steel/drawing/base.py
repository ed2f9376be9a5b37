"""The plan and elevation of a column on a base plate."""

from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from checker.drawing.labels import Labels
from checker.drawing.view import Drawing, Label, View
from checker.elements.concrete.footing.drawing import draw_footing
from checker.elements.steel.anchors import Anchors
from checker.elements.steel.base import Base
from checker.elements.steel.drawing import parts
from checker.elements.steel.drawing.cone import cone_in_elevation
from checker.elements.steel.drawing.pedestal import pedestal_section, reinforcement_in_elevation


class Fittings(NamedTuple):
    """What a type of base adds to the drawing: its gussets or its stiffeners."""

    # The key that sets their height, and that height if it is given.
    height_key: str
    height: float | None
    in_plan: Callable[[View], None]
    in_elevation: Callable[[View], None]
    # Of any plate outside the flange, through which the fasteners pass.
    cover_thickness: float = 0.0


def column_height(base: Base, fitting_height: float | None) -> float:
    """How much of the column is shown."""
    return max(base.column.outline[0] * 0.7, (fitting_height or 0) * 1.25)


def draw_base(base: Base, label: Labels, fittings: Fittings) -> list[Drawing]:
    length, width = _concrete_size(base)
    scale = label.scale(length, width, (column_height(base, fittings.height) + _depth(base)) / 1.35)
    views = [_plan(base, label, scale, fittings), _elevation(base, label, scale, fittings)]
    return views + pedestal_section(base, label, scale) + draw_footing(base, label)


def _concrete_size(base: Base) -> tuple[float, float]:
    pedestal = base.pedestal
    if pedestal and pedestal.length and pedestal.width:
        return pedestal.length, pedestal.width
    return base.plate.length, base.plate.width


def _depth(base: Base) -> float:
    """Of the concrete that is shown."""
    embedment = (base.anchors and base.anchors.embedment) or 0
    key = base.shear_key.depth if base.shear_key else 0
    if base.pedestal and base.pedestal.height:
        return max(base.pedestal.height, embedment, key)
    return max(embedment, key) + base.plate.length * 0.15


def _plan(base: Base, label: Labels, scale: float, fittings: Fittings) -> Drawing:
    view, plate = View("Plan", scale), base.plate
    length, width = _concrete_size(base)
    sized = bool(base.pedestal and base.pedestal.length)
    if sized:
        view.centred(length, width, "concrete")
    view.centred(plate.length, plate.width, "plate")
    fittings.in_plan(view)
    parts.draw_shapes(view, base.fittings(), "fitting")
    parts.column_in_plan(view, base.column)
    if key := base.shear_key:
        view.centred(key.thickness, key.width, "hidden")
        if key.length:
            view.centred(key.length, key.thickness, "hidden")
    for point in base.anchors.points if base.anchors else ():
        view.circle(point, base.anchors.diameter if base.anchors else 0, "bolt")
    parts.directions(view, label, length, width)

    depth, breadth = base.column.outline
    if not label.by_key:
        stops = [-plate.length / 2, -depth / 2, depth / 2, plate.length / 2]
        view.chain("above", stops, breadth / 2, _gaps(label, "column", stops))
    if base.anchors:
        _anchor_dimensions(view, label, base, base.anchors)
    half_length, half_width = plate.length / 2, plate.width / 2
    whole = label("plate.length", plate.length, "{}", "plate")
    view.dimension("below", -half_length, half_length, -half_width, whole)
    whole = label("plate.width", plate.width, "{}", "plate")
    view.dimension("left", -half_width, half_width, -half_length, whole)
    if sized:
        pedestal = label("pedestal.length", length, "pedestal {}", "pedestal")
        view.dimension("below", -length / 2, length / 2, -width / 2, pedestal)
        pedestal = label("pedestal.width", width, "pedestal {}", "pedestal")
        view.dimension("left", -width / 2, width / 2, -length / 2, pedestal)
    return view.finish()


def _gaps(label: Labels, key: str, stops: list[float], *also: str) -> list[Label]:
    return [label(key, end - start, "{}", *also) for start, end in pairwise(stops)]


def _anchor_dimensions(view: View, label: Labels, base: Base, anchors: Anchors) -> None:
    halves = base.plate.length / 2, base.plate.width / 2
    for axis, (side, way) in enumerate((("below", "along"), ("left", "across"))):
        offsets = sorted({point[axis] for point in anchors.points})
        reach = min(point[1 - axis] for point in anchors.points)
        if label.by_key:
            view.dimension(side, 0, offsets[-1], reach, label(f"anchors.{way}", 0))
            continue
        stops = [-halves[axis], *offsets, halves[axis]]
        view.chain(side, stops, reach, _gaps(label, f"anchors.{way}", stops, "anchors"))


def _elevation(base: Base, label: Labels, scale: float, fittings: Fittings) -> Drawing:
    """The underside of the plate is at y = 0."""
    view, plate = View("Elevation", scale), base.plate
    half, top, depth = plate.length / 2, plate.thickness, _depth(base)
    shown = column_height(base, fittings.height)
    if base.pedestal and base.pedestal.length:
        reach = base.pedestal.length / 2
        view.rectangle(-reach, reach, -(base.pedestal.height or depth), 0, "concrete")
        reinforcement_in_elevation(view, label, base, depth)
        cone_in_elevation(view, label, base)
    else:
        view.rectangle(-half * 1.08, half * 1.08, -depth, 0, "open")
    view.rectangle(-half, half, 0, top, "plate")
    parts.column_in_elevation(view, base.column, top, top + shown)
    face = base.column.outline[0] / 2
    view.note((face, top + shown * 0.94), *parts.column_labels(label, "column", base.column))
    fittings.in_elevation(view)
    if group := base.fasteners:
        rows = parts.rows_of(group)
        reach = face + fittings.cover_thickness + 12
        inner = base.column.profile.depth / 2 - (base.column.profile.flange_thickness or 0) - 12
        for row in (row for row in rows if row < shown):
            for side in (1, -1):
                low = top + row - group.diameter / 2
                view.rectangle(side * inner, side * reach, low, low + group.diameter, "bolt")
        words = parts.fastener_labels(label, "fasteners", group)
        words += parts.spacing_labels(label, "fasteners", group, "pitch", "gauge", "edge", "end")
        view.note((reach, top + min(rows[-1] if rows else 0, shown * 0.6)), *words)
    view.note((face, top + 1), *parts.weld_labels(label, base.weld))
    view.note((half, top / 2), label("plate.thickness", top, "plate {} thick"))
    if key := base.shear_key:
        view.rectangle(-key.thickness / 2, key.thickness / 2, -key.depth, 0, "steel")
        view.note(
            (0, -key.depth * 0.8),
            label("shear_key.width", key.width, "key {} wide"),
            label("shear_key.depth", key.depth, "{} deep"),
            label("shear_key.thickness", key.thickness, "{} thick"),
            *label.given("shear_key.weld", key.weld.size if key.weld else None, "welded {}"),
        )
    if base.anchors:
        _anchors(view, label, base, base.anchors)
        view.note(
            (half, 0), *label.given("anchors.stand_off", base.anchors.stand_off, "stands {} clear")
        )
    view.note((half * 0.6, -depth * 0.93), *parts.concrete_labels(label, base.pedestal))
    if height := fittings.height:
        view.dimension("left", top, top + height, -face, label(fittings.height_key, height))
    if base.anchors and (embedment := base.anchors.embedment):
        first = min(point.along for point in base.anchors.points)
        view.dimension("left", -embedment, 0, first, label("anchors.embedment", embedment))
    if base.pedestal and (height := base.pedestal.height):
        view.dimension("left", -height, 0, -half, label("pedestal.height", height, "pedestal {}"))
    whole = label("plate.length", plate.length, "{}", "plate")
    view.dimension("below", -half, half, 0, whole)
    return view.finish()


def _anchors(view: View, label: Labels, base: Base, anchors: Anchors) -> None:
    size, top = anchors.diameter, base.plate.thickness
    depth = anchors.embedment or _depth(base) * 0.7
    style = "bolt" if anchors.embedment else "hidden"
    offsets = sorted({point.along for point in anchors.points})
    for x in offsets:
        # Ends turn inward, unless they would meet.
        inward = -1 if (x > 0) == (abs(x) > 5 * size) else 1
        view.rectangle(x - size / 2, x + size / 2, -depth, top + 1.6 * size, style)
        view.rectangle(x - 0.85 * size, x + 0.85 * size, top, top + 0.8 * size, "bolt")
        if anchors.end == "plate":
            reach = (anchors.plate_size or 3 * size) / 2
            view.rectangle(x - reach, x + reach, -depth - size / 2, -depth, "steel")
        elif anchors.end != "straight":
            toe = x + inward * 3.5 * size
            view.rectangle(x - inward * size / 2, toe, -depth, size - depth, style)
            if anchors.end == "hook":
                view.rectangle(toe, toe - inward * size, -depth, 3 * size - depth, style)
    grade = f", grade {anchors.grade}" if anchors.grade else ""
    holes = ", oversize holes" if anchors.holes == "oversize" else ""
    name = f"{len(anchors.points)} × M{size:g}{grade}{holes}"
    view.note(
        (offsets[-1], -depth * 0.5),
        label("anchors.diameter", name, "{}", "anchors.grade", "anchors.end"),
    )
    if anchors.end != "straight":
        ending = label.given("anchors.plate_size", anchors.plate_size, "end plates {} square")
        view.note((offsets[-1], -depth), *(ending or [label("anchors.end", anchors.end)]))
