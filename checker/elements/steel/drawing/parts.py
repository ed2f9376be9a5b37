"""What several element types draw alike: a column, its pedestal, its fasteners and its weld."""

import math
from collections.abc import Iterable

from checker.drawing.labels import Labels
from checker.drawing.view import Label, View
from checker.elements.steel.column import Column
from checker.elements.steel.connections import Fasteners, Weld
from checker.elements.steel.footprint import column_shapes
from checker.elements.steel.materials import Pedestal
from checker.mechanics.shapes import Circle, Shape

_FASTENERS = {"rivet": "rivets", "bolt": "bolts", "hsfg": "HSFG bolts"}
# More than this many in a group would only blacken the drawing.
MOST_DRAWN = 60


def draw_shapes(view: View, shapes: Iterable[Shape], style: str) -> None:
    for shape in shapes:
        if isinstance(shape, Circle):
            view.circle((0, 0), 2 * shape.radius, style)
        else:
            view.rectangle(*shape, style)


def column_in_plan(view: View, column: Column) -> None:
    if column.profile.shape == "outline":
        view.centred(column.profile.depth, column.profile.width, "fitting")
    draw_shapes(view, column_shapes(column), "steel")
    if column.is_round and (wall := column.profile.web_thickness):
        view.circle((0, 0), column.profile.depth - 2 * wall, "plate")


def column_in_elevation(view: View, column: Column, bottom: float, top: float) -> None:
    """Seen across the web, with the flanges on edge."""
    half, flange = column.profile.depth / 2, column.profile.flange_thickness or 0.0
    if column.section and column.profile.shape == "angles":
        for side in (1, -1):
            view.rectangle(side * (half - column.section.depth), side * half, bottom, top, "beyond")
    else:
        view.rectangle(-half, half, bottom, top, "beyond")
    plate = column.flange_plates.thickness if column.flange_plates else 0.0
    for side in (1, -1):
        view.rectangle(side * (half - flange), side * half, bottom, top, "steel")
        if plate:
            view.rectangle(side * half, side * (half + plate), bottom, top, "steel")


def column_labels(label: Labels, key: str, column: Column) -> list[Label]:
    shape, depth, width, flange, web = column.profile
    if column.section:
        name = column.section.name
        if column.pieces > 1:
            name = f"{column.pieces} × {name}"
        labels = [label(f"{key}.section", name, "{}", key)]
        if column.section.thinned_by:
            labels.append(label(key, f"left: {column.section.sizes_in_words()}"))
    elif column.diameter:
        wall = f" × {column.wall:g}" if column.wall else ""
        labels = [label(f"{key}.diameter", f"Ø{depth:g}{wall}", "{}", key)]
    else:
        kind = {"i": "I", "box": "box"}.get(shape, "column")
        labels = [label(key, f"{kind} {depth:g} × {width:g}")]
        labels += label.given(f"{key}.flange_thickness", flange, "flange {}")
        labels += label.given(f"{key}.web_thickness", web, "web {}")
    if plates := column.flange_plates:
        size = f"{plates.width:g} × {plates.thickness:g}"
        labels.append(label(f"{key}.flange_plates", size, "with plates {}"))
    return labels


def concrete_labels(label: Labels, pedestal: Pedestal | None) -> list[Label]:
    if pedestal is None:
        return []
    return [
        *label.given("pedestal.concrete", pedestal.concrete, "concrete M{}"),
        *label.given("pedestal.grout", pedestal.grout, "grout M{}"),
    ]


def directions(view: View, label: Labels, length: float, width: float) -> None:
    """The centre lines, with the senses of `along` and `across` in a sketch."""
    reach = 26 / view.scale if label.by_key else 5 / view.scale
    ends = (length / 2 + reach, 0.0), (0.0, width / 2 + reach)
    view.line([(-length / 2, 0), ends[0]], "centre")
    view.line([(0, -width / 2), ends[1]], "centre")
    if label.by_key:
        view.arrow((length / 2, 0), ends[0])
        view.arrow((0, width / 2), ends[1])
        view.text(ends[0], Label("+along"), (-22, 6), "start")
        view.text(ends[1], Label("+across"), (5, -8), "start")


def fastener_labels(label: Labels, key: str, group: Fasteners) -> list[Label]:
    size = f"{'Ø' if group.type == 'rivet' else 'M'}{group.diameter:g} {_FASTENERS[group.type]}"
    count = f"{group.count:g} × " if group.count else ""
    also = (f"{key}.{field}" for field in ("diameter", "type", "grade"))
    labels = [label(f"{key}.count", count + size, "{}", *also)]
    if group.holes != "standard":
        labels.append(label(f"{key}.holes", group.holes.replace("_", " "), "{} holes"))
    return labels


def spacing_labels(label: Labels, key: str, group: Fasteners, *fields: str) -> list[Label]:
    return [
        each
        for field in fields
        for each in label.given(f"{key}.{field}", getattr(group, field), f"{field} {{}}")
    ]


def rows_of(group: Fasteners) -> list[float]:
    """Each row's distance from the end of the steel; none where the layout is not given."""
    end, rows = group.end or group.edge, int(group.rows or 0)
    if not end or rows > MOST_DRAWN or (rows > 1 and not group.pitch):
        return []
    return [end + row * (group.pitch or 0) for row in range(rows)]


def lines_of(group: Fasteners, width: float) -> list[float]:
    """Each line's offset from the middle. With no gauge, the lines fill `width`."""
    count = math.ceil(group.count / group.rows) if group.count and group.rows else 0
    if not 1 < count <= MOST_DRAWN:
        return [0.0] if count == 1 else []
    gauge = group.gauge or (width - 2 * (group.edge or 0)) / (count - 1)
    return [(line - (count - 1) / 2) * gauge for line in range(count)]


def weld_labels(label: Labels, weld: Weld | None) -> list[Label]:
    if weld is None:
        return []
    if weld.type == "butt":
        return [label("weld", "butt weld")]
    return [
        *label.given("weld.size", weld.size, "fillet weld {}", "weld"),
        *label.given("weld.flange_length", weld.flange_length, "{} on a flange", "weld.lap"),
        *label.given("weld.web_length", weld.web_length, "{} on the web"),
        *label.given("weld.web_size", weld.web_size, "web's weld {}"),
        *label.given("weld.lap", getattr(weld, "lap", None), "lap {}"),
        *label.given("weld.web_lap", getattr(weld, "web_lap", None), "web's lap {}"),
    ]
