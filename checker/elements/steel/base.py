"""What slab bases and gusseted bases share: a column on a plate, over a pedestal."""

import math
from functools import cached_property

from checker.elements.concrete.footing.keys import Footing, Foundation
from checker.elements.steel.anchors import Anchors, ShearKey
from checker.elements.steel.column import ColumnElement
from checker.elements.steel.connections import Fasteners, MemberCapacity, Weld
from checker.elements.steel.corrosion import SteelPart, loss_of, shank_faults
from checker.elements.steel.footprint import column_shapes
from checker.elements.steel.materials import SteelOrGrade
from checker.elements.steel.pedestal import ReinforcedPedestal
from checker.mechanics.shapes import Shape
from checker.model.element import Faults, under
from checker.model.fields import (
    Flag,
    Size,
    Thickness,
    needed,
    optional,
)
from checker.problems import BadValueError


class Plate(SteelPart):
    """The size of a base plate."""

    length: Size = needed("Length of the plate, along the web")
    width: Size = needed("Width of the plate, along the flanges")
    thickness: Thickness = needed("Thickness of the plate")
    steel: SteelOrGrade | None = optional("Steel of the plate, if not the element's")


class Base(ColumnElement):
    """What slab bases and gusseted bases share."""

    machined: Flag | None = optional("The column's end is machined for full bearing")
    plate: Plate = needed("The base plate")
    pedestal: ReinforcedPedestal | None = optional("The concrete under the plate")
    footing: Footing | None = optional("The pad footing under the pedestal")
    anchors: Anchors | None = optional("Holding-down bolts")
    shear_key: ShearKey | None = optional("A shear key under the plate")
    fasteners: Fasteners | None = optional("Rivets or bolts through the column's flanges")
    weld: Weld | None = optional("Weld at the column's foot")
    member_capacity: MemberCapacity | None = optional("Capacity of the column, for least actions")

    @cached_property
    def footprint(self) -> tuple[Shape, ...]:
        return (*column_shapes(self.column), *self.fittings())

    @cached_property
    def hinges(self) -> tuple[Shape, ...]:
        """The steel about which an anchor bends the plate."""
        return self.footprint

    @cached_property
    def foundation(self) -> Foundation | None:
        """Unless the footing states its dowels, the pedestal's bars run on into it."""
        pad, stem = self.footing, self.pedestal
        if not (pad and stem and stem.length and stem.width):
            return None
        dowels = (pad.dowels, pad.rebar) if pad.dowels else (stem.bars, stem.rebar or pad.rebar)
        return Foundation(
            pad, ("footing",), stem.length, stem.width, stem.concrete, stem.height, *dowels
        )

    @property
    def bearing_steel(self) -> tuple[Shape, ...]:
        """The steel from which the plate spreads a compression."""
        return self.footprint

    def fittings(self) -> list[Shape]:
        raise NotImplementedError

    def fitting_faults(self) -> Faults:
        return iter(())

    def _depth_faults(self) -> Faults:
        """What reaches below the footing would be given concrete that is not there."""
        if not (self.pedestal and self.pedestal.height and self.footing):
            return
        concrete, key = self.pedestal.height + self.footing.thickness, self.shear_key
        depths = {
            ("anchors", "embedment"): self.anchors and self.anchors.embedment,
            ("shear_key", "depth"): key and key.depth - (key.grout_thickness or 0),
        }
        for path, depth in depths.items():
            if depth and depth >= concrete:
                cause = f"The pedestal and its footing are only {concrete:g} mm deep."
                yield BadValueError(cause, "Shorten it, or make the pedestal taller.", path)

    def _grout_faults(self) -> Faults:
        """One bed of grout lies under the plate, and the thinner figure would flatter a check."""
        bed = self.pedestal.grout_thickness if self.pedestal else None
        at_key = self.shear_key.grout_thickness if self.shear_key else None
        if bed is not None and at_key is not None and not math.isclose(bed, at_key):
            cause = f"The grout is {at_key:g} mm thick here, but {bed:g} mm on the pedestal."
            yield BadValueError(cause, "Give it once.", ("shear_key", "grout_thickness"))

    def faults(self) -> Faults:
        yield from super().faults()
        yield from self.part_faults("fasteners", "weld")
        size = self.plate.length, self.plate.width
        if self.pedestal:
            yield from under("pedestal", self.pedestal.faults(*size))
        if found := self.foundation:
            yield from under(
                "footing", found.pad.pad_faults(found.column_length, found.column_width)
            )
            yield from self._depth_faults()
        elif self.footing:
            cause = "A footing needs the size of the pedestal that stands on it."
            yield BadValueError(
                cause, "Give the pedestal's length, width and height.", ("footing",)
            )
        if self.shear_key:
            yield from under("shear_key", self.shear_key.faults(*size))
            yield from self._grout_faults()
            if self.shear_key.weld:
                yield from under(("shear_key", "weld"), self.shear_key.weld.faults())
        # Each of these needs the one before it to be sound.
        misfits = (
            list(self.part_faults("column"))
            or list(under("plate", self.column.overhang_faults(*size)))
            or list(self.fitting_faults())
        )
        yield from misfits
        if self.anchors and not misfits:
            loss = loss_of(self.anchors, self)
            yield from under("anchors", shank_faults(self.anchors.diameter, loss))
            yield from under("anchors", self.anchors.faults(*size, self.footprint))
