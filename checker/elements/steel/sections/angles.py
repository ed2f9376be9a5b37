"""Angles, whose names give their sizes."""

import re
from typing import NamedTuple

from checker.elements.steel.sections.spelling import NUMBER, number, plain
from checker.problems import BadValueError, quoted


class Angle(NamedTuple):
    """An angle's legs and thickness, in mm."""

    upright: float
    flat: float
    thickness: float

    @property
    def name(self) -> str:
        return f"ISA {self.upright:g}x{self.flat:g}x{self.thickness:g}"

    def as_understood(self) -> str:
        return self.name

    def as_typed(self, old: object) -> str:
        return self.name


def parse_angle(text: str) -> Angle:
    """An angle from its name: upright leg, flat leg, thickness."""
    found = re.fullmatch(
        rf"(?:I\.? ?S\.? ?A\.?|L|∠|ANGLE)?[ -]*{NUMBER}(?:(?: ?X ?|, | ){NUMBER})?"
        rf"(?: ?X ?|, | ){NUMBER} ?(?:MM)?(?: THICK| THK\.?)?",
        plain(text),
        re.ASCII,
    )
    legs = []
    if found:
        legs = [(number(found[1]), number(found[2]))] if found[2] else _joined_legs(found[1])
    if not found or len(legs) != 1:
        raise BadValueError(
            f"{quoted(text)} does not name an angle.",
            "Write the upright leg, the flat leg and the thickness, as in 'ISA 150x115x15'.",
        )
    angle = Angle(*legs[0], number(found[3]))
    if not 0 < angle.thickness < min(angle.upright, angle.flat):
        raise BadValueError(
            f"The thickness of {quoted(text)} must be above zero and less than each leg.",
            "Write the legs first and the thickness last, as in 'ISA 150x115x15'.",
        )
    return angle


def _joined_legs(digits: str) -> list[tuple[float, float]]:
    """The ways to read the handbook's `150115`: legs of 20 to 200 mm, the longer one first."""
    if not digits.isdigit():
        return []
    pairs = ((digits[:cut], digits[cut:]) for cut in range(1, len(digits)) if digits[cut] != "0")
    return [(float(a), float(b)) for a, b in pairs if 200 >= int(a) >= int(b) >= 20]
