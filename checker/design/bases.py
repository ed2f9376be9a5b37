"""Slab bases and gusseted bases."""

from functools import cached_property
from itertools import pairwise
from typing import Annotated

from checker.design.anchors import Anchors, Offsets, ShearKey
from checker.design.column import ColumnElement
from checker.design.connections import Fasteners, Weld, WeldOrSize
from checker.design.element import Faults, under
from checker.design.fields import (
    Flag,
    Model,
    OneOf,
    Reader,
    Size,
    Thickness,
    needed,
    optional,
    read_text,
)
from checker.design.footprint import Rib, both_ends, column_shapes, rib_root, rib_shapes
from checker.design.materials import Pedestal
from checker.design.sections import Angle, parse_angle
from checker.mechanics.shapes import Shape
from checker.problems import BadValueError

_ANGLE = Reader(
    lambda given: parse_angle(read_text(given)), {"type": "string", "examples": ["ISA 150x115x15"]}
)


class Plate(Model):
    length: Size = needed("Length of the plate, along the web")
    width: Size = needed("Width of the plate, along the flanges")
    thickness: Thickness = needed("Thickness of the plate")


class Stiffeners(Model):
    thickness: Thickness = needed("Thickness of a stiffener")
    height: Size | None = optional("Height of a stiffener at the column")
    weld: WeldOrSize | None = optional("Weld on both faces of a stiffener")
    across: Offsets = optional("Offsets of ribs that run from the flanges to the plate's ends", ())
    along: Offsets = optional("Offsets of ribs that run to the plate's sides", ())


class Gusset(Model):
    thickness: Thickness = needed("Thickness of a gusset")
    height: Size | None = optional("Height of a gusset at the column")
    angle: Annotated[Angle, _ANGLE] | None = optional(
        "Angle that joins a gusset to the plate: upright leg, flat leg, thickness"
    )


class Base(ColumnElement):
    machined: Flag | None = optional("The column's end is machined for full bearing")
    plate: Plate = needed("The base plate")
    pedestal: Pedestal | None = optional("The concrete under the plate")
    anchors: Anchors | None = optional("Holding-down bolts")
    shear_key: ShearKey | None = optional("A shear key under the plate")
    fasteners: Fasteners | None = optional("Rivets or bolts through the column's flanges")
    weld: Weld | None = optional("Weld at the column's foot")

    @cached_property
    def footprint(self) -> tuple[Shape, ...]:
        return (*column_shapes(self.column), *self.fittings())

    @cached_property
    def hinges(self) -> tuple[Shape, ...]:
        """The steel about which an anchor bends the plate."""
        return self.footprint

    def fittings(self) -> list[Shape]:
        raise NotImplementedError

    def fitting_faults(self) -> Faults:
        return iter(())

    def faults(self) -> Faults:
        yield from super().faults()
        yield from self.part_faults("fasteners", "weld")
        size = self.plate.length, self.plate.width
        if self.pedestal:
            yield from under("pedestal", self.pedestal.faults(*size))
        if self.shear_key:
            yield from under("shear_key", self.shear_key.faults(*size))
        # Each of these needs the one before it to be sound.
        misfits = (
            list(self.part_faults("column"))
            or list(under("plate", self.column.overhang_faults(*size)))
            or list(self.fitting_faults())
        )
        yield from misfits
        if self.anchors and not misfits:
            yield from under("anchors", self.anchors.faults(*size, self.footprint))


class SlabBase(Base):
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


class GussetedBase(Base):
    gusset: Gusset = needed("The gusset against each flange")

    def fittings(self) -> list[Shape]:
        return self._gussets(self.gusset.angle.thickness if self.gusset.angle else 0.0)

    @cached_property
    def hinges(self) -> tuple[Shape, ...]:
        """An angle bends with the plate, so its upright leg does not shorten a lever."""
        return (*column_shapes(self.column), *self._gussets(0.0))

    def _gussets(self, upright: float) -> list[Shape]:
        face, side = self.column.outline[0] / 2, self.plate.width / 2
        return [*both_ends(face, face + self.gusset.thickness + upright, -side, side)]

    def fitting_faults(self) -> Faults:
        if self.column.diameter:
            yield BadValueError(
                "A round column has no flanges for gussets to lie against.",
                "Use a slab base with stiffeners.",
                ("column",),
            )
