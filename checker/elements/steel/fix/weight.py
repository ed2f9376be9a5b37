"""The steel in a base plate, its anchors, and any fasteners or weld.

It ranks proposals and is no bill of quantities: what a design does not give is estimated.
"""

import math
from collections.abc import Iterator
from typing import Any

from checker.elements.allowed_changes import Part
from checker.elements.steel.connections import Fasteners, Weld
from checker.elements.steel.fix.pedestal import pedestal_steel

KG_PER_MM3 = 7850e-9
ROUND_BAR = math.pi / 4 * KG_PER_MM3
# A fastener with its head and nut, in diameters.
_FASTENER_LENGTH = 6
# Of a plate whose thickness or length the design does not give, in mm.
USUAL_THICKNESS, USUAL_LENGTH = 20, 300


def base_parts(base: Any) -> Iterator[Part]:
    plate = base.plate
    yield KG_PER_MM3, plate.length, plate.width, plate.thickness
    if anchors := base.anchors:
        count = len(anchors.points)
        yield ROUND_BAR, count, anchors.diameter**2, (anchors.embedment or 0) + USUAL_LENGTH / 2
        thickness = anchors.plate_thickness or USUAL_THICKNESS
        yield KG_PER_MM3, thickness, count, (anchors.plate_size or 0) ** 2
    if key := base.shear_key:
        yield KG_PER_MM3, key.width + (key.length or 0), key.depth, key.thickness
        yield KG_PER_MM3, key.width + (key.length or 0), ((key.weld and key.weld.size) or 0) ** 2
    if base.fasteners and base.fasteners.ply:
        yield 2 * KG_PER_MM3 * USUAL_LENGTH, base.column.outline[1], base.fasteners.ply
    yield from connection_parts(base.fasteners, 2, base.weld)
    yield from pedestal_steel(base)


def connection_parts(group: Fasteners | None, groups: int, weld: Weld | None) -> Iterator[Part]:
    """`groups` like groups of fasteners, and a weld."""
    if group:
        yield ROUND_BAR * _FASTENER_LENGTH * groups, group.count or 0, group.diameter**3
    if weld and weld.size:
        yield KG_PER_MM3, weld.size**2, weld.flange_length or 0
        yield KG_PER_MM3 / 2, (weld.web_size or weld.size) ** 2, weld.web_length or 0
