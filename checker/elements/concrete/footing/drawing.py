"""The plan and section of a footing with its bars, and diagrams of the soil pressure."""

from typing import Any

from checker.drawing.labels import Labels
from checker.drawing.view import Diagram, Drawing, Label, View
from checker.elements.concrete.drawing import bars_label, cut_bars, places_of
from checker.elements.concrete.footing.keys import Foundation
from checker.mechanics.pressure import Contact, bearing_area, pressure_at, solve_contact
from checker.mechanics.shapes import Point
from checker.units import format_quantity

# In px: the longer side of a pad in a diagram, and the height of its peak pressure.
_SPAN, _RISE = 190.0, 44.0


def draw_footing(element: Any, label: Labels) -> list[Drawing]:
    if (found := element.foundation) is None:
        return []
    pad = found.pad
    scale = label.scale(pad.length, pad.width, pad.thickness + _column_height(found))
    return [_plan(found, label, scale), _section(found, label, scale)]


def _column_height(found: Foundation) -> float:
    """How much of the column is shown."""
    return found.height or max(found.pad.soil.fill * 1.15, found.column_length)


def _column_key(found: Foundation, side: str) -> str:
    return f"{'pedestal' if found.path else 'column'}.{side}"


def _plan(found: Foundation, label: Labels, scale: float) -> Drawing:
    view, pad, key = View("Plan of the footing, with its bottom bars", scale), found.pad, found.key
    x, y = pad.length / 2, pad.width / 2
    inner_x, inner_y = x - pad.edge_cover, y - pad.edge_cover
    view.centred(pad.length, pad.width, "concrete")
    along, across = (
        places_of(pad.along, -inner_y, inner_y),
        places_of(pad.across, -inner_x, inner_x),
    )
    if pad.band_share and pad.length > pad.width:
        across = _banded(len(across), inner_x, y, pad.band_share)
    elif pad.band_share and pad.width > pad.length:
        along = _banded(len(along), inner_y, x, pad.band_share)
    for place in along:
        view.line([(-inner_x, place), (inner_x, place)], "thin")
    for place in across:
        view.line([(place, -inner_y), (place, inner_y)], "thin")
    view.centred(found.column_length, found.column_width, "plate")
    if along:
        view.note((inner_x * 0.96, along[-1]), *bars_label(label, key("along"), pad.along, "along"))
    if across:
        words = bars_label(label, key("across"), pad.across, "across")
        words += label.given(key("band_share"), pad.band_share, "{} of the short bars in the band")
        view.note((across[-1], -inner_y * 0.55), *words)
    a, b = found.column_length / 2, found.column_width / 2
    view.dimension("above", -a, a, b, label(_column_key(found, "length"), 2 * a))
    view.dimension("left", -b, b, -a, label(_column_key(found, "width"), 2 * b))
    view.dimension("below", -x, x, -y, label(key("length"), pad.length))
    view.dimension("left", -y, y, -x, label(key("width"), pad.width))
    return view.finish()


def _banded(number: int, reach: float, band: float, share: float) -> list[float]:
    """Bars within `reach` of the centre, with their share of them within `band`."""
    outside = round(number * (1 - share) / 2) if reach > band else 0
    inside, band = number - 2 * outside, min(band, reach)
    ends = [band + (reach - band) * (index + 1) / outside for index in range(outside)]
    middle = [band * ((2 * index + 1) / inside - 1) for index in range(inside)]
    return sorted([*middle, *ends, *(-place for place in ends)])


def _section(found: Foundation, label: Labels, scale: float) -> Drawing:
    """The underside of the pad is at y = 0."""
    view, pad, key = View("Section along the footing", scale), found.pad, found.key
    x, a, t = pad.length / 2, found.column_length / 2, pad.thickness
    top, ground = t + _column_height(found), t + pad.soil.fill
    view.rectangle(-a, a, t, top, "concrete")
    view.rectangle(-x, x, 0, t, "concrete")
    if pad.soil.fill:
        for side in (1, -1):
            view.line([(side * a, ground), (side * x, ground)], "hidden")
        view.note((x * 0.9, ground), label(key("soil.fill"), pad.soil.fill, "fill {} deep"))
    mat = _mat(view, found, label, "", pad.cover, 1)
    _mat(view, found, label, "_top", t - pad.cover, -1)
    if found.dowels and found.dowels.number:
        foot, offset = mat + found.dowels.largest / 2, max(a - pad.cover, a / 2)
        toe = min(offset + (pad.dowel_leg or 0), x - pad.edge_cover)
        for side in (1, -1):
            view.line([(side * offset, top), (side * offset, foot), (side * toe, foot)], "bar")
        words = bars_label(label, key("dowels"), found.dowels, "dowels")
        words += label.given(key("dowel_leg"), pad.dowel_leg, "with legs of {}")
        view.note((offset, (t + top) / 2), *words)
    view.note(
        (x * 0.75, 0),
        label(key("concrete"), pad.concrete, f"M{{}}, {pad.rebar}"),
        label(key("cover"), pad.cover, "cover {}"),
        *label.given(key("side_cover"), pad.side_cover, "side cover {}"),
    )
    thickness = label(key("thickness"), t)
    if found.height:
        view.chain("left", (0, t, top), -x, [thickness, label("pedestal.height", found.height)])
    else:
        view.dimension("left", 0, t, -x, thickness)
    view.dimension("below", -x, x, 0, label(key("length"), pad.length))
    return view.finish()


def _mat(
    view: View, found: Foundation, label: Labels, suffix: str, level: float, inward: int
) -> float:
    """Draws the two layers of one face, which start at `level`. Gives the level where they end."""
    pad, face = found.pad, "top" if suffix else "bottom"
    along, across = getattr(pad, f"along{suffix}"), getattr(pad, f"across{suffix}")
    reach, words = pad.length / 2 - pad.edge_cover, []
    note_at = reach, level
    if along and along.largest:
        y = level + inward * along.largest / 2
        rise = (
            0 if pad.bar_end == "straight" else inward * min(6 * along.largest, pad.thickness / 4)
        )
        back = 4 * along.largest * (pad.bar_end == "hook")
        end = [(reach, y), (reach, y + rise), (reach - back, y + rise)]
        view.line([*((-x, at) for x, at in reversed(end)), *end], "bar")
        level += inward * along.largest
    if across and across.largest:
        # Clear of the line that stands for the outer layer, at any scale.
        y = level + inward * max(across.largest / 2, 1.6 / view.scale)
        cut_bars(view, [(x, y) for x in places_of(across, -reach, reach)], across.largest)
        level += inward * across.largest
    for way, bars in (("along", along), ("across", across)):
        words += bars_label(label, found.key(way + suffix), bars, f"{face} {way}")
    view.note(note_at, *words)
    return level


def soil_diagram(element: Any, part: str | None, *forces_and_sides: Any) -> Diagram | None:
    """The result of the rule function `soil_contact`. It is drawn for the pad, not each layer."""
    if part is not None:
        return None
    axial, moment, minor, length, width = forces_and_sides
    contact = solve_contact(axial, moment, minor, length, width, (), 0.0)
    scale = _SPAN / max(length, width)
    views = [_pressure_section(element.foundation, contact, scale)]
    if contact.slope_along and contact.slope_across:
        views.insert(0, _pressure_plan(element.foundation, contact, scale))
    return Diagram(views, "Soil pressure with the footing's weight")


def _pressure_plan(found: Foundation, contact: Contact, scale: float) -> Drawing:
    view, pad = View("Area that bears on the soil (shaded)", scale), found.pad
    view.centred(pad.length, pad.width, "concrete")
    view.polygon(bearing_area(contact, pad.length, pad.width), "load")
    view.centred(found.column_length, found.column_width, "plate")
    for x, y in ((1, 1), (-1, 1), (-1, -1), (1, -1)):
        corner = Point(x * pad.length / 2, y * pad.width / 2)
        pressure = pressure_at(contact, corner)
        words = Label(format_quantity(pressure, "kN/m²") if pressure > 0 else "lifts")
        view.text(corner, words, (0, 4 if y > 0 else -11), "end" if x > 0 else "start")
    return view.finish()


def _pressure_section(found: Foundation, contact: Contact, scale: float) -> Drawing:
    """Along the edge that bears hardest, in the direction in which the pressure varies more."""
    pad = found.pad
    along = abs(contact.slope_along) * pad.length >= abs(contact.slope_across) * pad.width
    order, way = (1, "along") if along else (-1, "across")
    half, side = (pad.length / 2, pad.width / 2)[::order]
    slope, cross = (contact.slope_along, contact.slope_across)[::order]
    column = (found.column_length if along else found.column_width) / 2
    view = View(f"Soil pressure {way} the pad{', at its worst edge' if cross else ''}", scale)
    view.rectangle(-column, column, 0, pad.thickness + 14 / scale, "concrete")
    view.rectangle(-half, half, 0, pad.thickness, "concrete")
    middle, ends = contact.centre + abs(cross) * side, [-half, half]
    peak, depth = middle + abs(slope) * half, _RISE / scale
    if middle < abs(slope) * half:
        ends[slope < 0] = -middle / slope
    pressures = [max(middle + slope * x, 0.0) for x in ends]
    block = [(x, -q / peak * depth) for x, q in zip(ends, pressures, strict=True)]
    view.polygon([(ends[0], 0), *block, (ends[1], 0)], "load")
    for x, q, anchor in zip((-half, half), pressures, ("start", "end"), strict=True):
        if q > 1e-9 * peak:
            view.text(
                (x, -depth), Label(format_quantity(q, "kN/m²")), (3 if x < 0 else -3, -12), anchor
            )
        view.text((x, pad.thickness), Label(("−" if x < 0 else "+") + way), (0, 4), anchor)
    bearing = Label(f"{format_quantity(ends[1] - ends[0], 'mm')} in bearing")
    view.dimension("below", ends[0], ends[1], 0, bearing)
    return view.finish()
