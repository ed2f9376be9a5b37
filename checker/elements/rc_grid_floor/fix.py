"""What `fix` may change in a grid floor, and what it is made of."""

from collections.abc import Iterator

from checker.elements.allowed_changes import AllowedChanges, FixPlan, Part
from checker.elements.concrete.beam_fix import beam_steel, offer_beam_bars
from checker.elements.concrete.fix import offer_materials, sizes
from checker.elements.rc_grid_floor.model import RcGridFloor


def _offer(changes: AllowedChanges) -> None:
    for rib in changes.element.ribs:
        offer_beam_bars(changes, rib)
        changes.larger(sizes("cover"), rib.key("cover"))
    changes.larger(sizes("member"), "depth", "rib_width")
    changes.larger(sizes("anchorage"), "anchorage")
    offer_materials(changes)


def _rib_length(floor: RcGridFloor) -> float:
    """Of all the ribs that run one way."""
    return floor.span[0] * floor.span[1] / floor.rib_spacing


def _steel(floor: RcGridFloor) -> Iterator[Part]:
    for rib in floor.ribs:
        yield from beam_steel(rib, _rib_length(floor))


def _concrete(floor: RcGridFloor) -> Iterator[Part]:
    # Where ribs cross, the concrete is counted once.
    length = _rib_length(floor) * (2 - floor.rib_width / floor.rib_spacing)
    yield floor.rib_width, floor.depth - floor.topping, length


FIX = FixPlan(_offer, _steel, concrete=_concrete)
