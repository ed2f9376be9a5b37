"""The plan and elevation of a slab base or a gusseted base."""

from itertools import pairwise

from checker.design.anchors import Anchors
from checker.design.bases import Base, GussetedBase, SlabBase
from checker.design.footprint import both_ends
from checker.reports.drawings import parts
from checker.reports.drawings.labels import Labels
from checker.reports.drawings.view import Drawing, Label, View


def draw(base: Base, label: Labels) -> list[Drawing]:
    length, width = _concrete_size(base)
    scale = label.scale(length, width, (_height(base) + _depth(base)) / 1.35)
    return [_plan(base, label, scale), _elevation(base, label, scale)]


def _concrete_size(base: Base) -> tuple[float, float]:
    pedestal = base.pedestal
    if pedestal and pedestal.length and pedestal.width:
        return pedestal.length, pedestal.width
    return base.plate.length, base.plate.width


def _fitting_height(base: Base) -> float | None:
    fitting = base.gusset if isinstance(base, GussetedBase) else getattr(base, "stiffeners", None)
    return fitting.height if fitting else None


def _height(base: Base) -> float:
    """Of the column that is shown."""
    return max(base.column.outline[0] * 0.7, (_fitting_height(base) or 0) * 1.25)


def _depth(base: Base) -> float:
    """Of the concrete that is shown."""
    embedment = (base.anchors and base.anchors.embedment) or 0
    key = base.shear_key.depth if base.shear_key else 0
    return max(embedment, key) + base.plate.length * 0.15


def _plan(base: Base, label: Labels, scale: float) -> Drawing:
    view, plate = View("Plan", scale), base.plate
    length, width = _concrete_size(base)
    sized = bool(base.pedestal and base.pedestal.length)
    if sized:
        view.centred(length, width, "concrete")
    view.centred(plate.length, plate.width, "plate")
    if isinstance(base, GussetedBase) and (angle := base.gusset.angle):
        face, side = base.column.outline[0] / 2 + base.gusset.thickness, plate.width / 2
        parts.draw_shapes(view, both_ends(face, face + angle.flat, -side, side), "beyond")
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
    if isinstance(base, SlabBase) and base.ribs:
        _rib_notes(view, label, base)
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


def _rib_notes(view: View, label: Labels, base: SlabBase) -> None:
    for at_end, key in ((True, "across"), (False, "along")):
        if ribs := [rib for rib in base.ribs if rib.at_end == at_end]:
            reach = (base.plate.length if at_end else base.plate.width) / 2
            point = (ribs[-1].root + reach) / 2, ribs[-1].offset
            offsets = ", ".join(f"{rib.offset:g}" for rib in ribs)
            words = label(f"stiffeners.{key}", offsets, "ribs at {}")
            view.note(point if at_end else (point[1], -point[0]), words)


def _elevation(base: Base, label: Labels, scale: float) -> Drawing:
    """The underside of the plate is at y = 0."""
    view, plate = View("Elevation", scale), base.plate
    half, top, depth = plate.length / 2, plate.thickness, _depth(base)
    if base.pedestal and base.pedestal.length:
        reach = base.pedestal.length / 2
        view.rectangle(-reach, reach, -depth, 0, "concrete")
    else:
        view.rectangle(-half * 1.08, half * 1.08, -depth, 0, "open")
    view.rectangle(-half, half, 0, top, "plate")
    parts.column_in_elevation(view, base.column, top, top + _height(base))
    face = base.column.outline[0] / 2
    view.note(
        (face, top + _height(base) * 0.94), *parts.column_labels(label, "column", base.column)
    )
    if isinstance(base, GussetedBase):
        _gussets(view, label, base)
    elif isinstance(base, SlabBase):
        _stiffeners(view, label, base)
    if group := base.fasteners:
        rows = parts.rows_of(group)
        reach = face + (base.gusset.thickness if isinstance(base, GussetedBase) else 0) + 12
        inner = base.column.profile.depth / 2 - (base.column.profile.flange_thickness or 0) - 12
        for row in (row for row in rows if row < _height(base)):
            for side in (1, -1):
                low = top + row - group.diameter / 2
                view.rectangle(side * inner, side * reach, low, low + group.diameter, "bolt")
        words = parts.fastener_labels(label, "fasteners", group)
        words += parts.spacing_labels(label, "fasteners", group, "pitch", "gauge", "edge", "end")
        view.note((reach, top + min(rows[-1] if rows else 0, _height(base) * 0.6)), *words)
    view.note((face, top + 1), *parts.weld_labels(label, base.weld))
    view.note((half, top / 2), label("plate.thickness", top, "plate {} thick"))
    if key := base.shear_key:
        view.rectangle(-key.thickness / 2, key.thickness / 2, -key.depth, 0, "steel")
        view.note(
            (0, -key.depth * 0.8),
            label("shear_key.width", key.width, "key {} wide"),
            label("shear_key.depth", key.depth, "{} deep"),
            label("shear_key.thickness", key.thickness, "{} thick"),
        )
    if base.anchors:
        _anchors(view, label, base, base.anchors)
    view.note((half * 0.6, -depth * 0.93), *parts.concrete_labels(label, base.pedestal))
    if height := _fitting_height(base):
        key_name = "gusset.height" if isinstance(base, GussetedBase) else "stiffeners.height"
        view.dimension("left", top, top + height, -face, label(key_name, height))
    if base.anchors and (embedment := base.anchors.embedment):
        first = min(point.along for point in base.anchors.points)
        view.dimension("left", -embedment, 0, first, label("anchors.embedment", embedment))
    whole = label("plate.length", plate.length, "{}", "plate")
    view.dimension("below", -half, half, 0, whole)
    return view.finish()


def _gussets(view: View, label: Labels, base: GussetedBase) -> None:
    gusset, top = base.gusset, base.plate.thickness
    face = base.column.outline[0] / 2
    back, height = face + gusset.thickness, gusset.height or _height(base) * 0.8
    for side in (1, -1):
        style = "fitting" if gusset.height else "hidden"
        view.rectangle(side * face, side * back, top, top + height, style)
        if angle := gusset.angle:
            upright, flat, thick = angle
            outline = (
                (0, 0),
                (flat, 0),
                (flat, thick),
                (thick, thick),
                (thick, upright),
                (0, upright),
            )
            view.polygon([(side * (back + x), top + y) for x, y in outline], "steel")
    view.note(
        (back, top + height * 0.97), label("gusset.thickness", gusset.thickness, "gusset {} thick")
    )
    if angle := gusset.angle:
        view.note(
            (back + angle.flat * 0.7, top + angle.thickness), label("gusset.angle", angle.name)
        )


def _stiffeners(view: View, label: Labels, base: SlabBase) -> None:
    if not (ribs := base.stiffeners):
        return
    top, half = base.plate.thickness, base.plate.length / 2
    height, style = ribs.height or _height(base) * 0.6, "fitting" if ribs.height else "hidden"
    point = 0.0, top + height
    for at_end, offset, root in base.ribs:
        if at_end:
            # The rules use only the height at the column, so the slope is indicative.
            outline = (root, 0), (half, 0), (half, height / 4), (root, height)
            for side in (1, -1):
                view.polygon([(side * x, top + y) for x, y in outline], style)
            point = max(point, ((root + half) / 2, top + height * 0.55))
        else:
            left = offset - ribs.thickness / 2
            view.rectangle(left, left + ribs.thickness, top, top + height, style)
            point = max(point, (offset, top + height * 0.55))
    weld = label.given("stiffeners.weld", ribs.weld.size if ribs.weld else None, "welded {}")
    view.note(point, label("stiffeners.thickness", ribs.thickness, "ribs {} thick"), *weld)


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
    name = f"{len(anchors.points)} × M{size:g}{grade}"
    view.note((offsets[-1], -depth * 0.5), label("anchors.diameter", name, "{}", "anchors.grade"))
    if anchors.end != "straight":
        ending = label.given("anchors.plate_size", anchors.plate_size, "end plates {} square")
        view.note((offsets[-1], -depth), *(ending or [label("anchors.end", anchors.end)]))
