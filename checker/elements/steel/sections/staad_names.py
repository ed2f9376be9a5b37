"""STAAD.Pro's names for tubes and pipes."""

import re
from itertools import combinations

from checker.elements.steel.sections.section import Section
from checker.elements.steel.sections.sized_names import from_sizes
from checker.elements.steel.sections.spelling import NUMBER, number
from checker.problems import BadValueError

# In mm: the sides and walls that its tables of tubes hold.
_SIDES, _WALLS = range(20, 501), (1.6, 20)
_GREATEST_ASPECT = 3


def staad_section(name: str) -> Section | None:
    """None where the plain `name` is not of this kind."""
    if found := re.fullmatch(r"TUB ?(\d{5,9})(\.\d+)?", name, re.ASCII):
        return _tube(found[1], found[2] or "")
    if re.fullmatch(rf"(?:TUBE|PIPE)(?: [A-Z]{{2}} {NUMBER})+", name, re.ASCII):
        word, *rest = name.split()
        sizes = dict(zip(rest[::2], map(number, rest[1::2]), strict=True))
        if (word, *sorted(rest[::2])) == ("TUBE", "DT", "TH", "WT"):
            return from_sizes("RHS", [sizes["DT"], sizes["WT"], sizes["TH"]])
        if (word, *sorted(rest[::2])) == ("PIPE", "ID", "OD"):
            return from_sizes("CHS", [sizes["OD"], round((sizes["OD"] - sizes["ID"]) / 2, 6)])
    if re.fullmatch(r"PIP ?[\d.]+[LMH]?", name, re.ASCII):
        raise BadValueError(
            "This name does not state the pipe's diameter and wall.",
            "Write the outside diameter and the wall, as in 'CHS 168.3x6'.",
        )
    return None


def _tube(digits: str, decimals: str) -> Section:
    """Depth, width and wall are run together, so only one way of parting them may make sense."""
    readings = []
    for first, second in combinations(range(1, len(digits)), 2):
        if "0" in (digits[first], digits[second]):
            continue
        depth, width = int(digits[:first]), int(digits[first:second])
        wall = float(digits[second:] + decimals)
        if (
            depth in _SIDES
            and width in _SIDES
            and width <= depth <= _GREATEST_ASPECT * width
            and _WALLS[0] <= wall <= _WALLS[1]
            and 4 * wall < width
        ):
            readings.append([float(depth), float(width), wall])
    if len(readings) != 1:
        raise BadValueError(
            "The digits of this tube's name do not give one depth, width and wall.",
            "Write them apart, as in 'RHS 200x100x5'.",
        )
    return from_sizes("RHS", readings[0])
