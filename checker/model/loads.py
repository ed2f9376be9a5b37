"""Loads as a design states them, and the load cases that the engine works on."""

from collections.abc import Iterator
from typing import Annotated, Any, NamedTuple

from checker.array_math import Number, Truth
from checker.model.fields import (
    FORCE_READER,
    MOMENT_READER,
    Model,
    OneOf,
    OneOrMany,
    Text,
    needed,
    optional,
)
from checker.problems import BadValueError

COMBINED_KINDS = ("service", "factored")
UNFACTORED_KINDS = ("dead", "live", "crane", "wind", "earthquake")
# A combination in which the earthquake is multiplied. Only rules that ask for it see it.
OVERSTRENGTH = "overstrength"
ALL_KINDS = (*COMBINED_KINDS, *UNFACTORED_KINDS, OVERSTRENGTH)
CONTENTS = ("live", "wind", "earthquake", "erection")


class Forces(NamedTuple):
    """The six forces of a load.

    In N and N·mm. Compression is positive.
    """

    axial: Number = 0.0
    moment: Number = 0.0
    moment_minor: Number = 0.0
    shear: Number = 0.0
    shear_minor: Number = 0.0
    torsion: Number = 0.0
    # At the other end of a column. They act on nothing but the column.
    moment_far: Number = 0.0
    moment_minor_far: Number = 0.0

    def times(self, factor: float) -> "Forces":
        return Forces._make([force * factor for force in self])

    @classmethod
    def total(cls, parts: "list[Forces] | tuple[Forces, ...]") -> "Forces":
        return cls._make([sum(forces, 0.0) for forces in zip(*parts, strict=True)])


FORCE_UNITS = {
    name: "kN" if name.startswith(("axial", "shear")) else "kN·m" for name in Forces._fields
}
# The forces that act where the element is.
LOCAL_FORCES = Forces._fields[:6]


class Contents(NamedTuple):
    """What a load holds besides dead load, and whether one factor turned it into its kind.

    `unstated` marks a case of a reaction file that may or may not hold wind or earthquake.
    """

    live: Truth = False
    wind: Truth = False
    earthquake: Truth = False
    erection: Truth = False
    converted: Truth = False
    unstated: Truth = False
    # The checker combined it from unfactored cases: perhaps by a row that is for stability, or
    # by one that is practice and not the code's.
    combined: Truth = False
    stability: Truth = False
    practice: Truth = False


class CombinationParts(NamedTuple):
    """What the dead and the live cases give to a combination, with their factors applied."""

    dead_factor: Number = 0.0
    dead: Forces = Forces()
    live_axial: Number = 0.0


_NO_PARTS = CombinationParts()


class UniformLoad(NamedTuple):
    """Loads spread over a whole span, in N and mm. `unit` is the one that they are printed in."""

    dead: float = 0.0
    live: float = 0.0
    unit: str = ""

    def times(self, factor: float) -> "UniformLoad":
        return UniformLoad(self.dead * factor, self.live * factor, self.unit)

    @property
    def intensity(self) -> float:
        return self.dead + self.live

    def case(self, kind: str) -> "LoadCase":
        return LoadCase(kind, kind, Forces(), uniform=self)

    @classmethod
    def total(cls, parts: "list[UniformLoad]") -> "UniformLoad":
        return cls(
            sum(each.dead for each in parts), sum(each.live for each in parts), parts[0].unit
        )


class LoadCase(NamedTuple):
    """One set of simultaneous forces. In a batch, each force is a column of many cases."""

    name: str
    kind: str
    forces: Forces
    contents: Contents = Contents()
    support: str | None = None
    # On a grillage under several columns: each one's forces, of which `forces` is the sum.
    by_column: tuple[Forces, ...] = ()
    # As the reaction file has it, where `name` is only a number.
    title: str = ""
    uniform: UniformLoad | None = None
    # Unfactored cases of one group are alternatives.
    group: str | None = None
    # It has a meaning only where `contents.combined` holds.
    parts: CombinationParts = _NO_PARTS
    # Of a member's end moments, the smaller over the larger: major, then minor.
    end_ratio: tuple[Number, ...] = (1.0, 1.0)

    @property
    def has_earthquake(self) -> bool:
        return bool(self.contents.earthquake) or self.kind in ("earthquake", OVERSTRENGTH)

    def times(self, factor: float, **changes: Any) -> "LoadCase":
        """The case with every force multiplied, and any other fields changed."""
        if self.by_column:
            changes["by_column"] = tuple(forces.times(factor) for forces in self.by_column)
        if self.parts is not _NO_PARTS:
            dead_factor, dead, live_axial = self.parts
            changes["parts"] = CombinationParts(
                dead_factor, dead.times(factor), live_axial * factor
            )
        if self.uniform:
            changes["uniform"] = self.uniform.times(factor)
        return self._replace(forces=self.forces.times(factor), **changes)


Includes = Annotated[tuple[Annotated[str, OneOf(*CONTENTS)], ...], OneOrMany()]
Force = Annotated[float, FORCE_READER]
Moment = Annotated[float, MOMENT_READER]


class NamedLoad(Model):
    """The keys that every load has, whatever its forces."""

    name: Text | None = optional("Name of the load, as verdicts show it")
    kind: Annotated[str, OneOf(*ALL_KINDS)] = needed(
        "Service, factored or overstrength, or an unfactored case for the edition to combine"
    )
    includes: Includes = optional("What a service or factored load holds", ())
    group: Text | None = optional("A name shared by unfactored cases that never act together")

    def faults(self) -> Iterator[BadValueError]:
        if self.model_fields_set.isdisjoint(Forces._fields):
            yield BadValueError("The load has no force.", "Give axial, moment or shear.")
        if self.includes and self.kind in UNFACTORED_KINDS:
            cause = f"A {self.kind} case holds nothing else."
            yield BadValueError(cause, "Remove it, or use kind: service.", ("includes",))
        if self.group and self.kind not in UNFACTORED_KINDS:
            cause = f"A {self.kind} load is never added to another, so it has no group."
            yield BadValueError(cause, "Remove it.", ("group",))

    def case(self, number: int, forces: Forces, **more: Any) -> LoadCase:
        contents = Contents(*(word in self.includes for word in CONTENTS))
        name = self.name or f"load {number}"
        return LoadCase(name, self.kind, forces, contents, group=self.group, **more)


class Load(NamedLoad):
    """A load on a steel base or splice, as it is typed in a design."""

    axial: Force = optional("Axial force; compression is positive", 0.0)
    moment: Moment = optional("Major-axis moment; positive presses the +along end", 0.0)
    moment_minor: Moment = optional("Minor-axis moment; positive presses the +across edge", 0.0)
    shear: Force = optional("Shear along the web", 0.0)
    shear_minor: Force = optional("Shear across the web", 0.0)
    torsion: Moment = optional("Torsion about the column's axis", 0.0)
