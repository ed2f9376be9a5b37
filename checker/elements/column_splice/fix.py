"""What `fix` may change in a column splice, and the steel that it is made of."""

import math
from collections.abc import Iterator

from checker.elements.allowed_changes import AllowedChanges, Clearance, FixPlan, Part
from checker.elements.column_splice.model import ColumnSplice
from checker.elements.steel.fix.changes import offer_fasteners, offer_weld
from checker.elements.steel.fix.clearances import (
    fastener_clearances,
    flange_width,
    web_depth,
    weld_clearances,
)
from checker.elements.steel.fix.column import COLUMN_CHANGES
from checker.elements.steel.fix.stock import sizes
from checker.elements.steel.fix.weight import (
    KG_PER_MM3,
    USUAL_LENGTH,
    connection_parts,
)


def _offer(changes: AllowedChanges) -> None:
    for plate in ("flange_plates", "inner_plates", "web_plates", "bearing_plate"):
        changes.larger(sizes("plate"), f"{plate}.thickness")
        changes.larger(sizes("cut"), f"{plate}.width")
    if changes.given("web_plates.count") == 1:
        changes.offer("web_plates.count", 1.0, [1.0, 2.0])
    offer_fasteners(changes, "fasteners")
    offer_fasteners(changes, "web_fasteners")
    offer_weld(changes)
    changes.larger(sizes("weld_length"), "weld.lap")
    changes.together("weld.lap", "weld.flange_length")


def _parts(splice: ColumnSplice) -> Iterator[Part]:
    if plates := splice.flange_plates:
        group, weld = splice.fasteners, splice.weld
        length = (weld and weld.flange_length) or USUAL_LENGTH
        if group and group.rows and group.edge:
            length = 2 * ((group.rows - 1) * (group.pitch or 0) + 2 * (group.end or group.edge))
        yield 2 * KG_PER_MM3, plates.width, plates.thickness, length
        if inner := splice.inner_plates:
            yield 4 * KG_PER_MM3, inner.width, inner.thickness, length
    if web := splice.web_plates:
        group, length = splice.web_fasteners, USUAL_LENGTH
        if group and group.rows and group.count and group.edge:
            lines = math.ceil(group.count / group.rows)
            length = 2 * ((lines - 1) * (group.gauge or 0) + 2 * group.edge)
        yield KG_PER_MM3, web.count, web.width, web.thickness, length
    if splice.bearing_plate:
        yield KG_PER_MM3, *splice.column.outline, splice.bearing_plate.thickness
    yield from connection_parts(splice.fasteners, 4, splice.weld)
    yield from connection_parts(splice.web_fasteners, 2, None)


def _clearances(splice: ColumnSplice) -> Iterator[Clearance]:
    columns = [column for column in (splice.column, splice.upper_column) if column]
    plates = splice.flange_plates
    yield from fastener_clearances(splice.fasteners, columns, plates.width if plates else math.inf)
    # Splice plates are made as long as their welds.
    yield from weld_clearances(splice.weld, math.inf, 2 * web_depth(columns))
    if plates:
        yield (
            "A splice plate must be no wider than the flange.",
            plates.width,
            flange_width(columns),
        )
    if web := splice.web_plates:
        yield "A web plate must fit between the flanges.", web.width, web_depth(columns)


FIX = FixPlan(_offer, _parts, _clearances, column=COLUMN_CHANGES)
