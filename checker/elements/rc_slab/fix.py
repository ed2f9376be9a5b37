"""What `fix` may change in a slab, and what it is made of."""

from collections.abc import Iterator

from checker.elements.allowed_changes import AllowedChanges, FixPlan, Part
from checker.elements.concrete.fix import UNIT_LENGTH, bars_part, offer_materials, offer_mesh, sizes
from checker.elements.rc_slab.model import RcSlab

# About how much of the slab's area each layer covers.
_EXTENT = {"main": 1.0, "cross": 1.0, "main_top": 0.5, "cross_top": 0.5, "corner": 0.3}


def _offer(changes: AllowedChanges) -> None:
    offer_mesh(changes, *_EXTENT)
    changes.larger(sizes("slab"), "thickness")
    changes.larger(sizes("anchorage"), "anchorage")
    offer_materials(changes)


def _sides(slab: RcSlab) -> tuple[float, ...]:
    return (*slab.spans, UNIT_LENGTH, UNIT_LENGTH)[:2]


def _steel(slab: RcSlab) -> Iterator[Part]:
    length, breadth = _sides(slab)
    for key, share in _EXTENT.items():
        yield bars_part(getattr(slab, key), length * share, breadth)


def _concrete(slab: RcSlab) -> Iterator[Part]:
    yield slab.thickness, *_sides(slab)


FIX = FixPlan(_offer, _steel, concrete=_concrete)
