"""What `fix` may change in a stair, and what a metre of its width is made of."""

import math
from collections.abc import Iterator

from checker.elements.allowed_changes import AllowedChanges, FixPlan, Part
from checker.elements.concrete.fix import UNIT_LENGTH, bars_part, offer_materials, offer_mesh, sizes
from checker.elements.rc_stair.model import RcStair


def _offer(changes: AllowedChanges) -> None:
    offer_mesh(changes, "main", "cross")
    changes.larger(sizes("slab"), "waist", "landing_thickness")
    changes.larger(sizes("anchorage"), "anchorage")
    offer_materials(changes)


def _flight(stair: RcStair) -> float:
    return stair.going * math.hypot(1, stair.rise / stair.tread)


def _steel(stair: RcStair) -> Iterator[Part]:
    for bars in (stair.main, stair.cross):
        yield bars_part(bars, _flight(stair) + sum(stair.landing_lengths), UNIT_LENGTH)


def _concrete(stair: RcStair) -> Iterator[Part]:
    yield stair.waist, _flight(stair), UNIT_LENGTH
    yield stair.landing_depth, sum(stair.landing_lengths), UNIT_LENGTH


FIX = FixPlan(_offer, _steel, concrete=_concrete)
