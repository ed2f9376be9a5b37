"""The keys of a gusseted base."""

from functools import cached_property
from typing import Annotated

from checker.elements.steel.base import Base
from checker.elements.steel.connections import WeldOrSize
from checker.elements.steel.corrosion import SteelPart
from checker.elements.steel.footprint import both_ends, column_shapes
from checker.elements.steel.sections import Angle, parse_angle
from checker.mechanics.shapes import Shape
from checker.model.element import Faults, under
from checker.model.fields import (
    Reader,
    Size,
    Thickness,
    needed,
    optional,
    read_text,
)
from checker.problems import BadValueError

_ANGLE = Reader(
    lambda given: parse_angle(read_text(given)), {"type": "string", "examples": ["ISA 150x115x15"]}
)


class Gusset(SteelPart):
    """The gusset plates of a base, with any angles or welds."""

    thickness: Thickness = needed("Thickness of a gusset")
    height: Size | None = optional("Height of a gusset at the column")
    angle: Annotated[Angle, _ANGLE] | None = optional(
        "Angle that joins a gusset to the plate: upright leg, flat leg, thickness"
    )
    weld: WeldOrSize | None = optional("Weld from a gusset to the plate, where there is no angle")


class GussetedBase(Base):
    """A base plate with a gusset on each flange of its column."""

    gusset: Gusset = needed("The gusset against each flange")

    def fittings(self) -> list[Shape]:
        return self._gussets(self.gusset.angle.thickness if self.gusset.angle else 0.0)

    @cached_property
    def hinges(self) -> tuple[Shape, ...]:
        """An angle bends with the plate, so its upright leg does not shorten a lever."""
        return (*column_shapes(self.column), *self._gussets(0.0))

    @property
    def bearing_steel(self) -> tuple[Shape, ...]:
        """An angle's flat leg counts, since its bending with the plate has a rule of its own."""
        flat = self.gusset.angle.flat if self.gusset.angle else 0.0
        return (*column_shapes(self.column), *self._gussets(flat))

    def _gussets(self, upright: float) -> list[Shape]:
        face, side = self.column.outline[0] / 2, self.plate.width / 2
        return [*both_ends(face, face + self.gusset.thickness + upright, -side, side)]

    def fitting_faults(self) -> Faults:
        if weld := self.gusset.weld:
            yield from under(("gusset", "weld"), weld.faults())
            if self.gusset.angle:
                cause = "An angle joins this gusset to the plate."
                yield BadValueError(cause, "Give the angle or the weld.", ("gusset", "weld"))
        if self.column.is_round:
            yield BadValueError(
                "A round column has no flanges for gussets to lie against.",
                "Use a slab base with stiffeners.",
                ("column",),
            )


MODEL = GussetedBase
