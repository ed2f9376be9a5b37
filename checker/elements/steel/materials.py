"""Names of steel and bolt grades, and the concrete under a base. Strengths are in the rules."""

import re
from collections.abc import Iterator
from typing import Annotated

from pydantic import model_validator

from checker.model.element import Faults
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
from checker.problems import BadValueError, quoted
from checker.units import parse_quantity

_OLD_NAMES = {"E250": "Fe410", "E300": "Fe440", "E350": "Fe490", "E410": "Fe540", "E450": "Fe570"}
_CURRENT_SPELLINGS = {
    standard + name + quality: grade
    for grade, old in _OLD_NAMES.items()
    for standard in ("", "IS2062")
    for name in (grade, old, f"{old}W", f"{grade}({old})", f"{grade}({old}W)")
    for quality in ("", "A", "B", "BR", "B0", "C")
}
# Mild steel of no stated age is taken as the oldest and weakest.
_MILD_STEEL_SPELLINGS = dict.fromkeys(
    (
        *("MS", "M.S.", "mild steel", "St42S", "St42W", "Fe410S"),
        *(
            f"IS{colon}{number}"
            for colon in ("", ":")
            for number in ("226", "226:1962", "226-1962")
        ),
        *(f"IS226{grade}" for grade in ("St42", "St42S", "(St42S)")),
    ),
    "St42",
)
_STEELS = (*_OLD_NAMES, "St42")
_BOLT_CLASSES = ("4.6", "4.8", "5.6", "5.8", "8.8", "10.9")
STEEL_GRADES = OneOf(*_STEELS, also=_CURRENT_SPELLINGS | _MILD_STEEL_SPELLINGS)
# In MPa. No structural steel's ultimate stress is as low, so a lone figure must be the yield.
_GREATEST_LONE_YIELD = 300
_LEAST_FU_OVER_FY = 1.1
BoltGrade = Annotated[str, OneOf(*_BOLT_CLASSES)]
AnchorGrade = Annotated[str, OneOf(*_BOLT_CLASSES, *_STEELS, also=STEEL_GRADES.also)]
EdgeType = Annotated[str, OneOf("rolled", "sheared")]


def strength_faults(grade: str | None, fy: float | None, fu: float | None) -> Faults:
    """Of a steel that is given by its grade or by its strengths."""
    if (grade is None) == (fy is None) or (grade and fu):
        yield BadValueError("Steel takes a grade, or else fy and fu.", "Give one of the two.")
    elif fy and fu and fu < fy:
        yield BadValueError("fu is less than fy.", "Check whether they are swapped.", ("fu",))
    elif fy and fu and round(fu / fy, 9) < _LEAST_FU_OVER_FY:
        cause = f"fu is under {_LEAST_FU_OVER_FY} times fy, which fits no structural steel."
        remedy = "Check fy. The number in a name such as Fe 410 is fu; its fy is 250."
        yield BadValueError(cause, remedy, ("fy",))


class Steel(Model):
    """A steel, by its grade or its strengths.

    A structural steel, by its grade or by its strengths.
    """

    grade: Annotated[str, STEEL_GRADES] | None = optional("Grade of steel")
    fy: SteelStrength | None = optional("Yield stress, taken for every thickness")
    fu: SteelStrength | None = optional("Ultimate stress")

    @model_validator(mode="before")
    @classmethod
    def _stress_as_yield(cls, given: object) -> object:
        """An old drawing may name its steel by a stress, such as 23 kg/mm2."""
        grade = given.get("grade") if isinstance(given, dict) and "fy" not in given else None
        if not (isinstance(given, dict) and re.fullmatch(r"[\d.]+ ?[A-Za-z].*", str(grade))):
            return given
        if parse_quantity(grade, "MPa") > _GREATEST_LONE_YIELD:
            raise BadValueError(
                f"{quoted(grade)} may be the yield stress or the ultimate stress.",
                "Give the grade, or {fy: ..., fu: ...}. Steel of 42 kg/mm2 is St42.",
            )
        return {"fy": grade, **{key: given[key] for key in given if key != "grade"}}

    def faults(self) -> Faults:
        return strength_faults(self.grade, self.fy, self.fu)


SteelOrGrade = Annotated[Steel, Shorthand("grade", STEEL_GRADES.schema)]


class Pedestal(Model):
    """The concrete under a base plate."""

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
