"""Names that state a section's sizes: hollow sections, and I sections welded from plates."""

import re

from checker.elements.steel.sections.section import (
    Section,
    box_section,
    round_section,
    section_from_dimensions,
)
from checker.elements.steel.sections.spelling import NUMBER, number
from checker.problems import BadValueError

_SIZES = r"(\d[\d.,]*(?: ?X ?\d[\d.,]*)*)"
_UNIT = r"(?: ?MM)?(?: ?(?:THK|THICK)\.?)?"
_SERIES = r"(SHS|RHS|CHS|BOX|TUBE|PIPE|Ø|I|H|BU|PG)"
_PLATE = rf"[ .:=-]*{NUMBER} ?X ?{NUMBER}{_UNIT}"
_WEB = rf"(?:WEB|W){_PLATE}"
_FLANGES = rf"(?:2[ X-]*)?(?:FLANGES?|FLGS?|FL|F){_PLATE}"
_AND = r" ?[ +,&/;] ?"
_FORMS = {
    "SHS": "SHS 150x150x6",
    "RHS": "RHS 200x100x5",
    "CHS": "CHS 168.3x6",
    "BOX": "BOX 300x250x12",
    "I": "I 400x200x6x10",
}
_SAME_AS = {"TUBE": "RHS", "PIPE": "CHS", "Ø": "CHS", "H": "I", "BU": "I", "PG": "I"}
# In mm. Sizes outside these are in some other unit.
_OUTSIDE, _THICKNESS = (20, 5000), (1.5, 200)
# A pipe is often called by its nominal bore, which is less than its outside diameter.
_NOMINAL_BORES = (25, 32, 40, 50, 65, 80, 90, 100, 110, 125, 135, 150, 175, 200, 225, 250, 300, 350)


def sized_section(name: str) -> Section | None:
    """None where the plain `name` is not of this kind."""
    if found := re.fullmatch(rf"{_SERIES}[ .:-]*Ø? ?{_SIZES}{_UNIT}", name, re.ASCII):
        return from_sizes(found[1], _numbers(found[2]))
    if found := re.fullmatch(rf"{_SIZES}{_UNIT} ?{_SERIES}", name, re.ASCII):
        return from_sizes(found[2], _numbers(found[1]))
    if found := re.fullmatch(rf"{NUMBER} ?(?:OD|DIA|Ø) ?X ?{NUMBER}{_UNIT}", name, re.ASCII):
        return from_sizes("CHS", list(map(number, found.groups())))
    if found := re.fullmatch(_WEB + _AND + _FLANGES, name, re.ASCII):
        return _from_plates(*map(number, found.groups()))
    if found := re.fullmatch(_FLANGES + _AND + _WEB, name, re.ASCII):
        return _from_plates(*map(number, found.group(3, 4, 1, 2)))
    return None


def from_sizes(word: str, sizes: list[float]) -> Section:
    """`sizes` are the outside ones, and then the thicknesses."""
    series = _SAME_AS.get(word, word)
    if series == "SHS" and len(sizes) == 2:
        sizes = [sizes[0], *sizes]
    if len(sizes) != _FORMS[series].count("x") + 1:
        cause = f"The sizes are too few or too many for {word}."
        raise BadValueError(cause, f"Write it as '{_FORMS[series]}'.")
    outside = 1 if series == "CHS" else 2
    _check_sizes(sizes[:outside], sizes[outside:], _FORMS[series])
    if word == "PIPE" and sizes[0] in _NOMINAL_BORES:
        raise BadValueError(
            f"A pipe's {sizes[0]:g} may be its nominal bore or its outside diameter.",
            "Write CHS, the outside diameter and the wall, as in 'CHS 168.3x6'.",
        )
    if series == "CHS":
        return round_section(*sizes)
    if series == "I":
        if sizes[2] > sizes[3]:
            raise BadValueError(
                "The web would be thicker than the flange, so the two may be swapped.",
                "Write depth, width, web, flange, as in 'I 400x200x6x10'. If the web is "
                "the thicker, name the plates, as in 'W 380x12 + F 200x10'.",
            )
        return section_from_dimensions(*sizes)
    depth, width, wall = sizes
    if series == "SHS" and depth != width:
        raise BadValueError(
            "An SHS is square, and these sides differ.", "Check them, or write RHS."
        )
    return box_section(depth, width, wall, rounded=series != "BOX")


def _numbers(text: str) -> list[float]:
    parts = text.replace(" ", "").split("X")
    return [number(part) for part in parts] if all(re.fullmatch(NUMBER, p) for p in parts) else []


def _from_plates(*sizes: float) -> Section:
    """The web plate stands between the flanges, so they add to its depth."""
    (web, clear), (flange, width) = sorted(sizes[:2]), sorted(sizes[2:])
    _check_sizes([clear, width], [web, flange], "W 400x6 + F 200x10")
    return section_from_dimensions(clear + 2 * flange, width, web, flange)


def _check_sizes(outside: list[float], thicknesses: list[float], form: str) -> None:
    for sizes, (least, most) in ((outside, _OUTSIDE), (thicknesses, _THICKNESS)):
        for size in sizes:
            if not least <= size <= most:
                cause = f"{size:g} mm is outside the range of {least:g} to {most:g} mm."
                raise BadValueError(cause, f"Write the sizes in mm, as in '{form}'.")
