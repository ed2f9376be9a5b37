"""The strength of concrete, from a grade of any age, a nominal mix or a test."""

import re

from checker.problems import BadValueError, quoted
from checker.units import parse_quantity

# In MPa.
_WEAKEST, _STRONGEST = 5, 100
# Cement, sand and stone by volume, and the grade that each is usually taken for.
_NOMINAL_MIXES = {
    (1, 5, 10): 5.0,
    (1, 4, 8): 7.5,
    (1, 3, 6): 10.0,
    (1, 2, 4): 15.0,
    (1, 1.5, 3): 20.0,
    (1, 1, 2): 25.0,
}
# Before 1978 grades were in kgf/cm². M100 is also a grade of today, and is read as one.
_OLD_GRADES = (150, 200, 250, 300, 350, 400)
_NUMBER = r"[0-9]{1,3}(?:\.[0-9]{1,2})?"


def concrete_strength(text: str) -> float:
    """The characteristic cube strength, in MPa."""
    name, strength = text.lower(), 0.0
    if found := re.fullmatch(rf"m[ -]?({_NUMBER})", name):
        strength = float(found[1])
        if strength in _OLD_GRADES:
            strength /= 10
    elif ":" in name:
        return _nominal_mix(text)
    elif re.fullmatch(r"[0-9][0-9.,]* ?[a-z].*", name):
        strength = parse_quantity(text, "MPa")
    if not _WEAKEST <= strength <= _STRONGEST:
        raise BadValueError(
            f"{quoted(text)} is not a grade of concrete from M{_WEAKEST} to M{_STRONGEST}.",
            "Write a grade such as M20, a mix such as 1:2:4, or a strength such as 12 MPa.",
        )
    return strength


def _nominal_mix(text: str) -> float:
    plain = re.sub(r" ?½|[ -]1/2", ".5", text).replace(" ", "")
    found = re.fullmatch(rf"(?:[PR]\.?)?(?:C\.?C\.?)?({_NUMBER}):({_NUMBER}):({_NUMBER})", plain)
    if found and (parts := tuple(map(float, found.groups()))) in _NOMINAL_MIXES:
        return next(grade for mix, grade in _NOMINAL_MIXES.items() if mix == parts)
    mixes = ", ".join(":".join(f"{part:g}" for part in mix) for mix in _NOMINAL_MIXES)
    raise BadValueError(f"{quoted(text)} is not a usual nominal mix.", f"Use one of: {mixes}.")
