"""Removes the marks that drawings put round a value, as in `M24`, `28 THK` or `Gr 4.6`.

Each mark is taken only for the keys that it can describe, so `M24` is never a thickness.
"""

import re

from checker.problems import BadValueError
from checker.units import in_unit, parse_quantity

DIAMETER_SIGN = r"(?:[øφϕ⌀∅]|%%c|dia(?:meter)?\b\.?|dia(?=\d)|phi\b)"
NUMBERS = r"(?:nos?|numbers?)\b\.?"
CENTRES = r"(?:c/c|c\.c\.?|cc|crs|ctrs|cent(?:re|er)s)\.?"
THICK = r"(?:thk|thick)\.?"
GRADE = r"(?:gr(?:ade)?|(?:prop(?:erty|\.)? ?)?class|cl|p\.? ?c)\.?"
BOTH_SIGNS = re.compile(r"(?:±|\+ ?/? ?[-−]|%%p) ?", re.I)
NIL = re.compile(r"nil\.?|none|zero", re.I)

_LONGEST = 80
_MACHINED = re.compile(r"(not |un|non-?)?(?:machined|milled|faced)(?: ends?| for bearing)?", re.I)


def _around(before: str, after: str, value: str = r"\d.*?") -> re.Pattern[str]:
    return re.compile(rf"(?:(?:{before}) ?[-:]? ?)?({value}) ?(?:{after})?", re.I)


_DIAMETER = _around(rf"m|{DIAMETER_SIGN}", rf"{DIAMETER_SIGN}(?: bolts?)?|bolts?")
_THICKNESS = _around(r"pl\.?|thk\.?", rf"{THICK}(?: (?:pl|plt|plate)\.?)?")
_LENGTH = _around("lg", r"(?:lg|long|deep|wide|high)\.?")
_SPACING = _around("@|at", CENTRES)
_COUNT = _around(NUMBERS, NUMBERS)
_GRADED = _around(GRADE, GRADE, r"\S.*?")
# By the last word of the key.
_MARKS = {
    "diameter": _DIAMETER,
    "thickness": _THICKNESS,
    "ply": _THICKNESS,
    "waist": _THICKNESS,
    "topping": _THICKNESS,
    "size": _around(
        "fw", rf"(?:{THICK} ?)?(?:fillet(?: weld)?|c?fw|f\.w\.?)?,?(?: all[ -]a?round)?"
    ),
    "packing": _THICKNESS,
    "length": _LENGTH,
    "width": _LENGTH,
    "depth": _LENGTH,
    "height": _LENGTH,
    "embedment": _LENGTH,
    "pitch": _SPACING,
    "gauge": _SPACING,
    "spacing": _SPACING,
    "count": _COUNT,
    "rows": _COUNT,
    "grade": _GRADED,
    "steel": _GRADED,
    "rebar": _GRADED,
    "concrete": _GRADED,
    "grout": _GRADED,
}


def without_marks(key: str, text: str) -> str:
    """The bare value of a key such as `flange_thickness`. Other text is returned as it is."""
    if key == "machined" and (ends := _MACHINED.fullmatch(text)):
        return "no" if ends[1] else "yes"
    pattern = _MARKS.get(key.rpartition("_")[2])
    if not pattern or len(text) > _LONGEST or text.isdecimal():
        return text
    found = pattern.fullmatch(" ".join(text.split()))
    return found[1] if found else text


def grade_of_strength(strength: str) -> str:
    """`M25` from the 25 or `25 MPa` that is given as fck."""
    if strength[:1] in "Mm":
        return strength
    return f"M{in_unit(parse_quantity(strength, 'MPa'), 'MPa'):.4g}"


def offsets_in(text: str) -> list[str] | None:
    """The two offsets of `±190` or of `380 c/c`. None where it is written in neither way."""
    if both := BOTH_SIGNS.match(text):
        size = text[both.end() :]
    elif centres := re.fullmatch(rf"@? ?(\d.{{0,20}}?) ?{CENTRES}", text, re.I):
        size = f"{parse_quantity(centres[1], 'mm') / 2:g}"
    else:
        return None
    if not re.match(r"\.?\d", size):
        raise BadValueError("A number must follow the ±.", "Write it as ±190.")
    return [f"-{size}", size]
