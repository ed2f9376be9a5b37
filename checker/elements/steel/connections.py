"""Rivets, bolts and welds."""

from collections.abc import Iterator
from typing import Annotated

from checker.elements.steel.corrosion import SteelPart, shank_faults
from checker.elements.steel.materials import BoltGrade, EdgeType
from checker.model.fields import (
    Count,
    Diameter,
    Distance,
    Flag,
    Measure,
    Model,
    OneOf,
    Shorthand,
    Size,
    SteelStrength,
    Thickness,
    needed,
    optional,
)
from checker.problems import BadValueError

_WELD_SIZE = Measure("mm", 1, 50)
_FRICTION_GRIP_GRADES = ("8.8", "10.9")


class Fasteners(SteelPart):
    """A group of bolts or rivets."""

    type: Annotated[str, OneOf("rivet", "bolt", "hsfg")] = needed("Kind of fastener")
    diameter: Diameter = needed("Nominal diameter of the fastener")
    grade: BoltGrade | None = optional("Property class of the bolt")
    count: Count | None = optional("Fasteners on one flange or the web, on one side of the joint")
    rows: Count | None = optional("Fasteners in one line along the force")
    pitch: Distance | None = optional("Spacing along the force")
    gauge: Distance | None = optional("Spacing across the force")
    edge: Distance | None = optional("Edge distance, across the force")
    end: Distance | None = optional("End distance, along the force; the edge unless stated")
    edge_type: EdgeType = optional("Finish of the plate's edge", "rolled")
    ply: Thickness | None = optional("Thickness of the cleat")
    site: Flag = optional("Driven or fitted on site", False)
    driven: Annotated[str, OneOf("power", "hand")] = optional("How the rivets were driven", "power")
    slip_factor: Annotated[float, Measure("", 0.05, 1)] | None = optional(
        "Stated slip factor of friction-grip surfaces"
    )
    no_slip_at: Annotated[str, OneOf("ultimate", "service")] = optional(
        "Load up to which a friction-grip joint must not slip", "ultimate"
    )
    holes: Annotated[str, OneOf("standard", "oversize", "short_slot", "long_slot")] = optional(
        "Kind of hole", "standard"
    )
    punched: Flag = optional("The holes are punched, not drilled", False)
    fitted: Flag = optional("The bolts are turned and fitted", False)

    def uses_default(self, key: str) -> bool:
        if key == "fitted":
            return self.type == "bolt"
        if key == "driven":
            return self.type == "rivet"
        return key != "no_slip_at" or self.type == "hsfg"

    def faults(self) -> Iterator[BadValueError]:
        yield from shank_faults(self.diameter, self.corrosion)
        if self.count and self.rows and self.rows > self.count:
            yield BadValueError("There are more rows than fasteners.", "Check both.", ("rows",))
        if self.type == "rivet" and self.grade:
            yield BadValueError("A rivet has no bolt grade.", "Remove it.", ("grade",))
        if self.fitted and (self.type == "rivet" or self.holes != "standard"):
            cause = "Only a bolt in a standard hole can be turned and fitted."
            yield BadValueError(cause, "Remove it.", ("fitted",))
        if self.type == "rivet" and self.holes != "standard":
            yield BadValueError(
                "A rivet must fill its hole.", "Remove it, or use bolts.", ("holes",)
            )
        if self.type == "hsfg" and self.grade not in (None, *_FRICTION_GRIP_GRADES):
            cause = f"A bolt of grade {self.grade} cannot be tightened for friction grip."
            remedy = f"Use grade {' or '.join(_FRICTION_GRIP_GRADES)}, or type: bolt."
            yield BadValueError(cause, remedy, ("grade",))
        if "driven" in self.model_fields_set and self.type != "rivet":
            yield BadValueError("Only rivets are driven.", "Remove it.", ("driven",))
        for key in ("slip_factor", "no_slip_at"):
            if key in self.model_fields_set and self.type != "hsfg":
                yield BadValueError("It is for friction grip only.", "Use type: hsfg.", (key,))


class PlainWeld(SteelPart):
    """A weld whose length follows from the parts that it joins."""

    type: Annotated[str, OneOf("fillet", "butt")] = optional(
        "Fillet, or full-penetration butt", "fillet"
    )
    size: Annotated[float, _WELD_SIZE] | None = optional("Leg of the fillet weld")
    site: Flag = optional("Welded on site", False)
    electrode_fu: SteelStrength | None = optional("Ultimate stress of the weld metal")

    def faults(self) -> Iterator[BadValueError]:
        if self.type == "butt":
            for key in sorted(self.model_fields_set - {"type", "site"}):
                yield BadValueError("A butt weld does not take it.", "Remove it.", (key,))


class Weld(PlainWeld):
    """A weld round a column, with its lengths on the flanges and the web."""

    flange_length: Size | None = optional("Effective length of weld on one flange")
    web_length: Size | None = optional("Effective length of weld on the web, all runs together")
    web_size: Annotated[float, _WELD_SIZE] | None = optional(
        "Leg of the web's weld; the size unless stated"
    )


class SpliceWeld(Weld):
    """The weld of a splice, whose plates lap the column."""

    lap: Size | None = optional("Lap of a flange plate on one column; half its weld unless stated")
    web_lap: Size | None = optional("Lap of a web plate on one column, from the joint to its end")

    def faults(self) -> Iterator[BadValueError]:
        yield from super().faults()
        if self.lap and self.flange_length and self.lap > self.flange_length:
            cause = "The lap is longer than all the weld on the flange."
            yield BadValueError(cause, "Give the length that is welded along one side.", ("lap",))


class MemberCapacity(Model):
    """What the column can carry, which sets the least design action on its connection."""

    axial: Annotated[float, Measure("kN", 1, 1e7)] | None = optional(
        "Stated axial capacity of the column"
    )
    moment: Annotated[float, Measure("kN·m", 0.1, 1e7)] | None = optional(
        "Stated moment capacity of the column"
    )


WeldOrSize = Annotated[PlainWeld, Shorthand("size", _WELD_SIZE.schema)]
