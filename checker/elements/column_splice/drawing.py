"""A column splice: its plan, and elevations on the web and on a flange. The joint is at y = 0."""

from checker.drawing.labels import Labels
from checker.drawing.view import Drawing, View
from checker.elements.column_splice.model import ColumnSplice
from checker.elements.steel.connections import Fasteners
from checker.elements.steel.drawing import parts
from checker.elements.steel.footprint import both_ends, both_sides


def draw(splice: ColumnSplice, label: Labels) -> list[Drawing]:
    scale = label.scale(_depth(splice) * 1.6, _plate_reach(splice) * 2.4 / 1.25)
    views = [_plan(splice, label, scale), _on_web(splice, label, scale)]
    return [*views, _on_flange(splice, label, scale)] if splice.flange_plates else views


def _depth(splice: ColumnSplice) -> float:
    return max(column.outline[0] for column in (splice.column, splice.upper_column) if column)


def _rows(splice: ColumnSplice) -> list[float]:
    return parts.rows_of(splice.fasteners) if splice.fasteners else []


def _plate_reach(splice: ColumnSplice) -> float:
    """From the joint to the end of a flange plate, which only the fasteners' layout fixes."""
    rows = _rows(splice)
    return rows[-1] + rows[0] if rows else _depth(splice) * 0.7


def _inner_face(splice: ColumnSplice) -> float:
    """From the centre to the nearer of the two columns' flanges."""
    profiles = [each.profile for each in (splice.column, splice.upper_column) if each]
    return min(each.depth / 2 - (each.flange_thickness or 0.0) for each in profiles)


def _plan(splice: ColumnSplice, label: Labels, scale: float) -> Drawing:
    view, face = View("Plan", scale), _depth(splice) / 2
    depth, width = splice.column.outline
    parts.column_in_plan(view, splice.column)
    if plates := splice.flange_plates:
        side = plates.width / 2
        parts.draw_shapes(view, both_ends(face, face + plates.thickness, -side, side), "fitting")
    if inner := splice.inner_plates:
        inside, tip = _inner_face(splice), width / 2
        for edges in ((tip - inner.width, tip), (-tip, inner.width - tip)):
            parts.draw_shapes(view, both_ends(inside - inner.thickness, inside, *edges), "fitting")
    if web := splice.web_plates:
        half = (splice.column.profile.web_thickness or 0) / 2
        pair = both_sides(-web.width / 2, web.width / 2, half, half + web.thickness)
        parts.draw_shapes(view, pair[: int(web.count)], "fitting")
    parts.directions(view, label, depth, width)
    view.dimension("below", -depth / 2, depth / 2, -width / 2, label("column.depth", depth))
    view.dimension("left", -width / 2, width / 2, -depth / 2, label("column.width", width))
    return view.finish()


def _on_web(splice: ColumnSplice, label: Labels, scale: float) -> Drawing:
    view = View("Elevation on the web", scale)
    lower, upper = splice.column, splice.upper_column or splice.column
    reach, face = _plate_reach(splice), _depth(splice) / 2
    gap = splice.bearing_plate.thickness / 2 if splice.bearing_plate else 0.0
    parts.column_in_elevation(view, lower, -reach * 1.2 - gap, -gap)
    parts.column_in_elevation(view, upper, gap, reach * 1.2 + gap)
    view.note(
        (lower.outline[0] / 2, -reach * 1.12 - gap), *parts.column_labels(label, "column", lower)
    )
    if splice.upper_column:
        words = parts.column_labels(label, "upper_column", upper)
        view.note((upper.outline[0] / 2, reach * 1.12 + gap), *words)
    if gap:
        view.rectangle(-face, face, -gap, gap, "plate")
        view.note((face * 0.9, 0), label("bearing_plate.thickness", 2 * gap, "bearing plate {}"))
    if plates := splice.flange_plates:
        outer = face + plates.thickness
        for side in (1, -1):
            for column, way in ((lower, -1), (upper, 1)):
                if (inner := column.outline[0] / 2) < face:
                    view.rectangle(
                        side * inner, side * face, way * gap, way * (gap + reach), "plate"
                    )
            view.rectangle(side * face, side * outer, -reach - gap, reach + gap, "fitting")
        thick = label("flange_plates.thickness", plates.thickness, "plates {} thick")
        view.note(
            (outer, reach * 0.8), thick, *label.given("packing", splice.packing, "packing {}")
        )
    if strips := splice.inner_plates:
        inside = _inner_face(splice)
        for side in (1, -1):
            faces = side * (inside - strips.thickness), side * inside
            view.rectangle(*faces, -reach - gap, reach + gap, "fitting")
        size = f"{strips.width:g} × {strips.thickness:g}"
        view.note((inside, -reach * 0.8), label("inner_plates", size, "inner plates 2 × {}"))
    view.note((face, -gap - 1), *parts.weld_labels(label, splice.weld))
    _web_plates(view, splice, label, gap)
    return view.finish()


def _web_plates(view: View, splice: ColumnSplice, label: Labels, gap: float) -> None:
    """The shear acts along the web, so the web's rows run that way."""
    if not (plates := splice.web_plates):
        return
    half, group = plates.width / 2, splice.web_fasteners
    lines: list[float] = []
    if group and group.edge:
        offsets = parts.lines_of(group, 4 * group.edge)
        lines = [group.edge + offset - offsets[0] for offset in offsets]
    reach = gap + (lines[-1] + lines[0] if lines else half)
    view.rectangle(-half, half, -reach, reach, "fitting")
    view.line([(-half, 0), (half, 0)], "hidden")
    view.note(
        (half, reach * 0.9),
        label("web_plates.count", plates.count, "web plates: {}"),
        label("web_plates.thickness", plates.thickness, "{} thick"),
    )
    if group:
        rows = parts.rows_of(group)
        points = [(row - (rows[0] + rows[-1]) / 2, gap + line) for row in rows for line in lines]
        _holes(view, group, points)
        x, y = points[-1] if points else (0, reach / 2)
        words = parts.spacing_labels(label, "web_fasteners", group, "pitch", "gauge", "edge", "end")
        view.note((x, -y), *parts.fastener_labels(label, "web_fasteners", group), *words)
    view.dimension("below", -half, half, -reach, label("web_plates.width", plates.width))


def _holes(view: View, group: Fasteners, points: list[tuple[float, float]]) -> None:
    for x, y in points[: int(group.count or 0)]:
        view.circle((x, y), group.diameter, "bolt")
        view.circle((x, -y), group.diameter, "bolt")


def _on_flange(splice: ColumnSplice, label: Labels, scale: float) -> Drawing:
    plates, group, rows = splice.flange_plates, splice.fasteners, _rows(splice)
    assert plates is not None
    indicative = "" if rows else "; the plate's length is indicative"
    view, reach, half = (
        View(f"Elevation on a flange{indicative}", scale),
        _plate_reach(splice),
        plates.width / 2,
    )
    gap = splice.bearing_plate.thickness / 2 if splice.bearing_plate else 0.0
    for column, way in ((splice.column, -1), (splice.upper_column or splice.column, 1)):
        side = column.outline[1] / 2
        view.rectangle(-side, side, way * gap, way * (reach * 1.2 + gap), "beyond")
    view.rectangle(-half, half, -reach - gap, reach + gap, "fitting")
    for level in sorted({gap, -gap}):
        view.line([(-half, level), (half, level)], "hidden")
    if group:
        lines = parts.lines_of(group, plates.width)
        _holes(view, group, [(line, gap + row) for row in rows for line in lines])
        words = parts.fastener_labels(label, "fasteners", group)
        undrawn = [
            "edge",
            *(["pitch", "end"] if not rows else []),
            *(["gauge"] if len(lines) < 2 else []),
        ]
        words += parts.spacing_labels(label, "fasteners", group, *undrawn)
        view.note((lines[-1] if lines else 0, gap + (rows[-1] if rows else reach / 2)), *words)
        left = lines[0] if lines else 0
        if rows:
            also = [] if group.end else ["fasteners.edge"]
            end = label("fasteners.end", rows[0], "{}", *also)
            view.dimension("left", gap + rows[-1], gap + reach, left, end)
        if len(rows) > 1:
            words_for_pitch = f"{len(rows) - 1} × {{}}"
            pitch = label("fasteners.pitch", rows[1] - rows[0], words_for_pitch)
            last = rows[1] if label.by_key else rows[-1]
            view.dimension("left", -gap - last, -gap - rows[0], left, pitch)
        if group.gauge and len(lines) > 1:
            gauge = label("fasteners.gauge", group.gauge)
            view.dimension("below", lines[0], lines[1], -reach, gauge)
    view.dimension("below", -half, half, -reach - gap, label("flange_plates.width", plates.width))
    return view.finish()
