"""What `fix` may change in a gusseted base, and the steel that it is made of."""

from collections.abc import Iterator
from functools import partial

from checker.elements.allowed_changes import AllowedChanges, Clearance, FixPlan, Part
from checker.elements.gusseted_base.model import GussetedBase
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
from checker.elements.steel.fix.stock import sizes, stock
from checker.elements.steel.fix.weight import KG_PER_MM3, USUAL_LENGTH, base_parts


def _offer_gussets(changes: AllowedChanges) -> None:
    changes.larger(sizes("plate"), "gusset.thickness")
    changes.larger(sizes("cut"), "gusset.height")
    changes.larger(sizes("weld"), "gusset.weld.size")
    if own := changes.given("gusset.angle"):
        # No rule covers the angle's own joints, so it keeps its thickness and its upright leg.
        stocked = stock().all_angles()
        stout = {a for a in stocked if a.upright >= own.upright and a.thickness >= own.thickness}
        changes.offer("gusset.angle", own, sorted({own, *stout}), catalogue=True)


def _parts(base: GussetedBase) -> Iterator[Part]:
    yield from base_parts(base)
    gusset, width = base.gusset, base.plate.width
    yield 2 * KG_PER_MM3, width, gusset.height or USUAL_LENGTH, gusset.thickness
    if angle := gusset.angle:
        yield 2 * KG_PER_MM3, width, angle.upright, angle.thickness
        yield 2 * KG_PER_MM3, width, angle.flat - angle.thickness, angle.thickness


def _clearances(base: GussetedBase) -> Iterator[Clearance]:
    columns, gusset, group = [base.column], base.gusset, base.fasteners
    yield from anchor_clearances(base)
    yield from fastener_clearances(group, columns)
    if gusset.height and group and group.count and group.rows and group.edge:
        along = (group.rows - 1) * (group.pitch or 0) + 2 * (group.end or group.edge)
        yield "The fasteners must fit on the gusset.", along, gusset.height
    flange = 2 * (gusset.height or 0) + flange_width(columns)
    yield from weld_clearances(base.weld, flange, 2 * web_depth(columns))
    if gusset.height and gusset.angle:
        yield "The gusset must be as tall as its angle.", gusset.angle.upright, gusset.height


FIX = FixPlan(
    partial(offer_base, offer_fittings=_offer_gussets),
    _parts,
    _clearances,
    concrete=pedestal_concrete,
    column=COLUMN_CHANGES,
)
