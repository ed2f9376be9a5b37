"""The steel in an element, apart from its column, and how much of it a change adds or removes.

It ranks proposals and is no bill of quantities: what a design does not give is estimated.
"""

import math
from collections.abc import Iterator
from typing import Any

_KG_PER_MM3 = 7850e-9
_CIRCLE = math.pi / 4 * _KG_PER_MM3
# A fastener with its head and nut, in diameters.
_FASTENER_LENGTH = 6
# Of a plate whose thickness or length the design does not give, in mm.
_USUAL_THICKNESS, _USUAL_LENGTH = 20, 300

# Each part is a box: its weight in kg is the product of its figures.
Part = tuple[float, ...]


def parts_of(element: Any) -> list[Part]:
    """Two versions of an element have the same parts, in the same order."""
    parts = [*_PARTS[element.type](element)]
    for key, groups in (("fasteners", 2), ("web_fasteners", 1)):
        if group := getattr(element, key, None):
            sides = 2 if element.type == "column_splice" else 1
            parts.append((_CIRCLE * _FASTENER_LENGTH * groups * sides, *_fastener_sizes(group)))
    if (weld := getattr(element, "weld", None)) and weld.size:
        parts.append((_KG_PER_MM3, weld.size**2, weld.flange_length or 0))
        parts.append((_KG_PER_MM3 / 2, (weld.web_size or weld.size) ** 2, weld.web_length or 0))
    return parts


def weight(parts: list[Part]) -> float:
    return sum(map(math.prod, parts))


def steel_moved(before: list[Part], after: list[Part]) -> float:
    """What is added plus what is removed, so that the one cannot hide the other."""
    return sum(
        math.prod(old) + math.prod(new) - 2 * math.prod(map(min, old, new))
        for old, new in zip(before, after, strict=True)
        if old != new
    )


def _fastener_sizes(group: Any) -> Part:
    return group.count or 0, group.diameter**3


def _base(base: Any) -> Iterator[Part]:
    plate = base.plate
    yield _KG_PER_MM3, plate.length, plate.width, plate.thickness
    if anchors := base.anchors:
        count = len(anchors.points)
        yield _CIRCLE, count, anchors.diameter**2, (anchors.embedment or 0) + _USUAL_LENGTH / 2
        yield _KG_PER_MM3 * _USUAL_THICKNESS, count, (anchors.plate_size or 0) ** 2
    if key := base.shear_key:
        yield _KG_PER_MM3, key.width + (key.length or 0), key.depth, key.thickness
    if base.fasteners and base.fasteners.ply:
        yield 2 * _KG_PER_MM3 * _USUAL_LENGTH, base.column.outline[1], base.fasteners.ply
    if gusset := getattr(base, "gusset", None):
        yield 2 * _KG_PER_MM3, plate.width, gusset.height or _USUAL_LENGTH, gusset.thickness
        if angle := gusset.angle:
            yield 2 * _KG_PER_MM3, plate.width, angle.upright, angle.thickness
            yield 2 * _KG_PER_MM3, plate.width, angle.flat - angle.thickness, angle.thickness
    if ribs := getattr(base, "stiffeners", None):
        height = ribs.height or _USUAL_LENGTH
        outstands = sum(
            max((plate.length if rib.at_end else plate.width) - 2 * rib.root, 0)
            for rib in base.ribs
        )
        yield _KG_PER_MM3, outstands, height, ribs.thickness
        leg = (ribs.weld and ribs.weld.size) or 0
        yield _KG_PER_MM3, leg**2, outstands + 2 * len(base.ribs) * height


def _pocket(pocket: Any) -> Iterator[Part]:
    yield _KG_PER_MM3 * _USUAL_THICKNESS, pocket.end_plate.length, pocket.end_plate.width
    if bars := pocket.connectors:
        yield _CIRCLE, bars.count, bars.diameter**2, bars.length


def _splice(splice: Any) -> Iterator[Part]:
    if plates := splice.flange_plates:
        group, weld = splice.fasteners, splice.weld
        length = (weld and weld.flange_length) or _USUAL_LENGTH
        if group and group.rows and group.edge:
            length = 2 * ((group.rows - 1) * (group.pitch or 0) + 2 * (group.end or group.edge))
        yield 2 * _KG_PER_MM3, plates.width, plates.thickness, length
    if plates := splice.web_plates:
        group, length = splice.web_fasteners, _USUAL_LENGTH
        if group and group.rows and group.count and group.edge:
            lines = math.ceil(group.count / group.rows)
            length = 2 * ((lines - 1) * (group.gauge or 0) + 2 * group.edge)
        yield _KG_PER_MM3, plates.count, plates.width, plates.thickness, length
    if splice.bearing_plate:
        yield _KG_PER_MM3, *splice.column.outline, splice.bearing_plate.thickness


def _grillage(grillage: Any) -> Iterator[Part]:
    for tier in grillage.tiers:
        yield tier.section.mass / 1000, tier.count, tier.length
    for column in grillage.columns:
        yield _KG_PER_MM3 * _USUAL_THICKNESS, column.plate.length, column.plate.width


_PARTS = {
    "slab_base": _base,
    "gusseted_base": _base,
    "pocket_base": _pocket,
    "column_splice": _splice,
    "grillage": _grillage,
}
