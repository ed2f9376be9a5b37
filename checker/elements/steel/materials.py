"""Names of steel and bolt grades, and the concrete under a base. Strengths are in the rules."""

from collections.abc import Iterator
from typing import Annotated

from checker.model.fields import (
    Concrete,
    Measure,
    Model,
    OneOf,
    Shorthand,
    Size,
    SteelStrength,
    optional,
)
from checker.problems import BadValueError

_OLD_NAMES = {"E250": "Fe410", "E300": "Fe440", "E350": "Fe490", "E410": "Fe540", "E450": "Fe570"}
STEEL_GRADES = OneOf(
    *_OLD_NAMES,
    also={
        standard + name + quality: grade
        for grade, old in _OLD_NAMES.items()
        for standard in ("", "IS2062")
        for name in (grade, old, f"{old}W", f"{grade}({old})", f"{grade}({old}W)")
        for quality in ("", "A", "B", "BR", "B0", "C")
    },
)
_LEAST_FU_OVER_FY = 1.1
BoltGrade = Annotated[str, OneOf("4.6", "4.8", "5.6", "5.8", "8.8", "10.9")]
EdgeType = Annotated[str, OneOf("rolled", "sheared")]


class Steel(Model):
    grade: Annotated[str, STEEL_GRADES] | None = optional("Grade of steel")
    fy: SteelStrength | None = optional("Yield stress, taken for every thickness")
    fu: SteelStrength | None = optional("Ultimate stress")

    def faults(self) -> Iterator[BadValueError]:
        if (self.grade is None) == (self.fy is None) or (self.grade and self.fu):
            yield BadValueError("Steel takes a grade, or else fy and fu.", "Give one of the two.")
        elif self.fy and self.fu and self.fu < self.fy:
            yield BadValueError("fu is less than fy.", "Check whether they are swapped.", ("fu",))
        elif self.fy and self.fu and round(self.fu / self.fy, 9) < _LEAST_FU_OVER_FY:
            cause = f"fu is under {_LEAST_FU_OVER_FY} times fy, which fits no structural steel."
            remedy = "Check fy. The number in a name such as Fe 410 is fu; its fy is 250."
            yield BadValueError(cause, remedy, ("fy",))


SteelOrGrade = Annotated[Steel, Shorthand("grade", STEEL_GRADES.schema)]


class Pedestal(Model):
    concrete: Concrete | None = optional("Grade of the concrete")
    length: Size | None = optional("Length of the pedestal's top, along the web")
    width: Size | None = optional("Width of the pedestal's top")
    grout: Concrete | None = optional("Grade of the grout")
    permissible_bearing: Annotated[float, Measure("MPa", 0.1, 60)] | None = optional(
        "Stated working stress in bearing"
    )

    def faults(self, plate_length: float, plate_width: float) -> Iterator[BadValueError]:
        if (self.length is None) != (self.width is None):
            yield BadValueError("Only one side is given.", "Give length and width, or neither.")
        for key, side, plate_side in (
            ("length", self.length, plate_length),
            ("width", self.width, plate_width),
        ):
            if side is not None and side < plate_side:
                cause = f"{side:g} mm is less than the plate's {key}, {plate_side:g} mm."
                yield BadValueError(cause, "The plate must sit wholly on the pedestal.", (key,))
