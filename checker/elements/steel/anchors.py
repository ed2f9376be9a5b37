"""Holding-down bolts, and the shear key that may work with them."""

import math
from collections.abc import Sequence
from functools import cached_property
from itertools import combinations
from typing import Annotated

from checker.elements.steel.connections import WeldOrSize
from checker.elements.steel.corrosion import SteelPart
from checker.elements.steel.materials import AnchorGrade, EdgeType, strength_faults
from checker.mechanics.groups import Layout, layout_of
from checker.mechanics.shapes import Point, Shape
from checker.model.element import Faults
from checker.model.fields import (
    Diameter,
    Flag,
    Measure,
    Offset,
    OneOf,
    OneOrMany,
    Size,
    SteelStrength,
    Thickness,
    needed,
    optional,
)
from checker.problems import BadValueError

MOST_ANCHORS = 200
Offsets = Annotated[tuple[Offset, ...], OneOrMany()]


class Anchors(SteelPart):
    """A base's anchor bolts and their layout."""

    diameter: Diameter = needed("Diameter of the anchor")
    grade: AnchorGrade | None = optional("Property class of the anchor, or the steel of its rod")
    fy: SteelStrength | None = optional("Yield stress of an anchor that has no grade")
    fu: SteelStrength | None = optional("Ultimate stress of an anchor that has no grade")
    embedment: Size | None = optional("Length of the anchor in the concrete")
    end: Annotated[str, OneOf("straight", "bend", "hook", "plate")] = optional(
        "Lower end of the anchor", "straight"
    )
    plate_size: Size | None = optional("Side of the anchor's square end plate")
    edge_type: EdgeType = optional("Finish of the base plate's edge", "rolled")
    along: Offsets = optional("Grid lines of the anchors, along the web", ())
    across: Offsets = optional("Grid lines of the anchors, across the web", ())
    positions: tuple[tuple[Offset, Offset], ...] = optional("Each anchor's [along, across]", ())
    holes: Annotated[str, OneOf("standard", "oversize")] = optional(
        "Kind of hole in the base plate", "standard"
    )
    plate_thickness: Thickness | None = optional("Thickness of the anchor's end plate")
    hook_length: Size | None = optional(
        "Inside length of a bend or hook; 3 diameters unless stated"
    )
    stand_off: Size | None = optional("Gap under the plate, where it is not grouted")
    welded_washers: Flag = optional("Washers with standard holes are welded to the plate", False)

    @cached_property
    def points(self) -> tuple[Point, ...]:
        grid = [(along, across) for along in self.along for across in self.across]
        return tuple(Point(*position) for position in self.positions or grid)

    @cached_property
    def layout(self) -> Layout:
        return layout_of(self.points)

    def faults(self, length: float, width: float, steel: Sequence[Shape]) -> Faults:
        if self.fy or self.fu:
            yield from strength_faults(self.grade, self.fy, self.fu)
        if self.plate_thickness and self.end != "plate":
            cause = "The anchor has no end plate."
            yield BadValueError(cause, "Add end: plate.", ("plate_thickness",))
        if self.hook_length and self.end not in ("bend", "hook"):
            cause = "The anchor has no bend or hook."
            yield BadValueError(cause, "Add end: bend, or end: hook.", ("hook_length",))
        if self.plate_size and self.end != "plate":
            yield BadValueError("The anchor has no end plate.", "Add end: plate.", ("plate_size",))
        elif self.plate_size and self.plate_size <= self.diameter:
            yield BadValueError("It is no wider than the anchor.", "Check it.", ("plate_size",))
        count = len(self.positions) or len(self.along) * len(self.across)
        if not count or (self.positions and (self.along or self.across)):
            yield BadValueError(
                "Anchors need one layout.", "Give both along and across, or else positions."
            )
        elif count > MOST_ANCHORS:
            yield BadValueError(f"There are over {MOST_ANCHORS} anchors.", "Check the layout.")
        else:
            yield from self._clashes(length, width, steel)

    def _clashes(self, length: float, width: float, steel: Sequence[Shape]) -> Faults:
        def first(points: list[Point], fault: str, remedy: str) -> Faults:
            for along, across in points[:1]:
                yield BadValueError(f"The anchor at [{along:g}, {across:g}] {fault}.", remedy)

        radius = self.diameter / 2
        yield from first(
            [
                point
                for point in self.points
                if abs(point.along) + radius > length / 2 or abs(point.across) + radius > width / 2
            ],
            "is not within the plate",
            "Offsets are from the plate's centre, in mm.",
        )
        yield from first(
            [point for point in self.points if any(shape.contains(point) for shape in steel)],
            "passes through the column, a gusset or a stiffener",
            "Move it clear. Offsets are from the plate's centre, in mm.",
        )
        yield from first(
            [a for a, b in combinations(self.points, 2) if math.dist(a, b) < self.diameter],
            "overlaps another",
            "Remove one, or move it.",
        )
        if not self.plate_size:
            return
        yield from first(
            [
                a
                for a, b in combinations(self.points, 2)
                if max(abs(a.along - b.along), abs(a.across - b.across)) < self.plate_size
            ],
            "has an end plate that overlaps another",
            "For a plate that anchors share, give the side of one anchor's part of it.",
        )


class ShearKey(SteelPart):
    """A lug under a base plate that carries shear into the concrete."""

    width: Size = needed("Width of the key's face, across the web")
    length: Size | None = optional("Width of a second face along the web, in a cross-shaped key")
    depth: Size = needed("Depth of the key below the base plate")
    thickness: Thickness = needed("Thickness of the key")
    grout_thickness: Annotated[float, Measure("mm", 0, 500)] | None = optional(
        "Thickness of the grout, in which the key does not bear"
    )
    weld: WeldOrSize | None = optional("Weld to the plate, along both faces of the key")

    def faults(self, length: float, width: float) -> Faults:
        if self.width > width or (self.length or 0) > length:
            yield BadValueError("The key is wider than the plate.", "Check its size.")
        if (self.grout_thickness or 0) >= self.depth:
            yield BadValueError("The key ends within the grout.", "Deepen it.", ("depth",))
