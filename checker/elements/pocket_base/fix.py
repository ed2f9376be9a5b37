"""What `fix` may change in a pocket base, and the steel that it is made of."""

from collections.abc import Iterator

from checker.elements.allowed_changes import AllowedChanges, FixPlan, Part
from checker.elements.pocket_base.model import PocketBase
from checker.elements.steel.fix.column import COLUMN_CHANGES
from checker.elements.steel.fix.stock import sizes
from checker.elements.steel.fix.weight import KG_PER_MM3, ROUND_BAR, USUAL_THICKNESS


def _offer(changes: AllowedChanges) -> None:
    changes.larger(sizes("cut"), "end_plate.length", "end_plate.width")
    changes.larger(sizes("count"), "connectors.count")
    changes.larger(sizes("connector"), "connectors.diameter")
    changes.larger(sizes("spacing"), "connectors.spacing")
    changes.larger(sizes("cover"), "end_cover")
    changes.larger(sizes("plate"), "end_plate.thickness")
    changes.larger(sizes("embedment"), "embedment")
    changes.together("end_plate.length", "end_plate.width")


def _parts(pocket: PocketBase) -> Iterator[Part]:
    plate = pocket.end_plate
    yield KG_PER_MM3, plate.thickness or USUAL_THICKNESS, plate.length, plate.width
    if bars := pocket.connectors:
        yield ROUND_BAR, bars.count, bars.diameter**2, bars.length


FIX = FixPlan(_offer, _parts, column=COLUMN_CHANGES)
