"""What `fix` may change in a slab base, and the steel that it is made of."""

import math
from collections.abc import Iterator
from functools import partial

from checker.elements.allowed_changes import AllowedChanges, Clearance, FixPlan, Part
from checker.elements.slab_base.model import SlabBase
from checker.elements.steel.fix.changes import offer_base
from checker.elements.steel.fix.clearances import (
    anchor_clearances,
    fastener_clearances,
    flange_width,
    web_depth,
    weld_clearances,
)
from checker.elements.steel.fix.column import COLUMN_CHANGES
from checker.elements.steel.fix.pedestal import pedestal_concrete
from checker.elements.steel.fix.stock import sizes
from checker.elements.steel.fix.weight import (
    KG_PER_MM3,
    USUAL_LENGTH,
    base_parts,
)


def _offer_stiffeners(changes: AllowedChanges) -> None:
    changes.larger(sizes("plate"), "stiffeners.thickness")
    changes.larger(sizes("cut"), "stiffeners.height")
    changes.larger(sizes("weld"), "stiffeners.weld.size")


def _parts(base: SlabBase) -> Iterator[Part]:
    yield from base_parts(base)
    if ribs := base.stiffeners:
        plate, height = base.plate, ribs.height or USUAL_LENGTH
        outstands = sum(
            max((plate.length if rib.at_end else plate.width) - 2 * rib.root, 0)
            for rib in base.ribs
        )
        yield KG_PER_MM3, outstands, height, ribs.thickness
        leg = (ribs.weld and ribs.weld.size) or 0
        yield KG_PER_MM3, leg**2, outstands + 2 * len(base.ribs) * height


def _clearances(base: SlabBase) -> Iterator[Clearance]:
    column = base.column
    yield from anchor_clearances(base)
    yield from fastener_clearances(base.fasteners, [column])
    if column.is_round:
        flange = web = math.pi * column.profile.depth / 2
    else:
        faces = 2 if column.profile.shape == "i" else 1
        flange = faces * flange_width([column]) - (faces - 1) * (column.profile.web_thickness or 0)
        web = 2 * web_depth([column])
    yield from weld_clearances(base.weld, flange, web)


FIX = FixPlan(
    partial(offer_base, offer_fittings=_offer_stiffeners),
    _parts,
    _clearances,
    concrete=pedestal_concrete,
    column=COLUMN_CHANGES,
)
