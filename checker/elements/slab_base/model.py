"""The keys of a slab base."""

from functools import cached_property
from itertools import pairwise
from typing import Annotated

from checker.elements.steel.anchors import Offsets
from checker.elements.steel.base import Base
from checker.elements.steel.connections import WeldOrSize
from checker.elements.steel.corrosion import SteelPart
from checker.elements.steel.footprint import Rib, column_shapes, rib_root, rib_shapes
from checker.mechanics.shapes import Shape
from checker.model.element import Faults, under
from checker.model.fields import (
    OneOf,
    Size,
    Thickness,
    needed,
    optional,
)
from checker.problems import BadValueError


class Stiffeners(SteelPart):
    """The ribs that stiffen a base plate."""

    thickness: Thickness = needed("Thickness of a stiffener")
    height: Size | None = optional("Height of a stiffener at the column")
    weld: WeldOrSize | None = optional("Weld on both faces of a stiffener")
    across: Offsets = optional("Offsets of ribs that run from the flanges to the plate's ends", ())
    along: Offsets = optional("Offsets of ribs that run to the plate's sides", ())


class SlabBase(Base):
    """A base plate directly under a column, with or without stiffeners."""

    method: Annotated[str, OneOf("cantilever", "effective_area")] = optional(
        "Method for the plate's thickness", "cantilever"
    )
    stiffeners: Stiffeners | None = optional("Ribs between the column and the plate")

    @cached_property
    def ribs(self) -> tuple[Rib, ...]:
        """Those that reach the column, by direction and in order of offset."""
        if not (ribs := self.stiffeners):
            return ()
        steel = column_shapes(self.column)
        return tuple(
            Rib(at_end, offset, root)
            for at_end, offsets in ((True, ribs.across), (False, ribs.along))
            for offset in sorted(offsets)
            if (root := rib_root(steel, at_end, offset, ribs.thickness)) is not None
        )

    def fittings(self) -> list[Shape]:
        thickness = self.stiffeners.thickness if self.stiffeners else 0.0
        size = self.plate.length, self.plate.width
        return [shape for rib in self.ribs for shape in rib_shapes(rib, thickness, *size)]

    def fitting_faults(self) -> Faults:
        if not (ribs := self.stiffeners):
            return
        if ribs.weld:
            yield from under(("stiffeners", "weld"), ribs.weld.faults())
        if not ribs.across and not ribs.along:
            yield BadValueError("No rib is placed.", "Give across, along or both.", ("stiffeners",))
        for key, offsets, room in (
            ("across", ribs.across, self.plate.length / 2),
            ("along", ribs.along, self.plate.width / 2),
        ):
            at = ("stiffeners", key)
            roots = {rib.offset: rib.root for rib in self.ribs if rib.at_end == (key == "across")}
            for offset in offsets:
                if offset not in roots:
                    cause = f"The rib at {offset:g} meets no part of the column."
                    yield BadValueError(cause, "Move it, or describe the column's walls.", at)
                elif roots[offset] >= room:
                    cause = f"The rib at {offset:g} has no plate to stand on."
                    yield BadValueError(cause, "Remove it, or enlarge the plate.", at)
            if any(b - a < ribs.thickness for a, b in pairwise(sorted(offsets))):
                yield BadValueError("Two ribs overlap.", "Offsets are in mm.", at)


MODEL = SlabBase
