"""Turns a section as an analysis program spells it into the keys of a column."""

import re
from itertools import pairwise
from typing import Any, NamedTuple

from checker.elements.steel.sections import Section, find_section
from checker.problems import BadValueError
from checker.readers.reactions.analysis_model import ModelColumn
from checker.readers.reactions.staad_echo import figures

# The side of a square of the same area as a circle, over its diameter.
_SQUARE_OF_CIRCLE = 0.886


class DraftColumn(NamedTuple):
    """The `column` of a steel base, or of a footing under a concrete column."""

    keys: dict[str, Any]
    is_concrete: bool = False


def draft_column(column: ModelColumn, table: str) -> DraftColumn | None:
    """None where the section is not one that a base can be checked under."""
    words, unit = column.section.upper().split(), column.section_unit
    sizes = {
        name: round(found[0] * unit, 2)
        for name, figure in pairwise(words)
        if (found := figures([figure]))
    }
    if not words:
        return None
    if words[0].startswith("PRI"):
        return _concrete(column.solid_sides)
    if words[0].startswith("TAP"):
        return _tapered([round(size * unit, 2) for size in figures(words[1:])], column.starts_here)
    try:
        return DraftColumn(_from_table(words, sizes, table))
    except (BadValueError, LookupError):
        return None


def _concrete(sides: tuple[float, ...]) -> DraftColumn | None:
    if len(sides) == 1:
        sides = (round(_SQUARE_OF_CIRCLE * sides[0]),) * 2
    return DraftColumn({"length": sides[0], "width": sides[1]}, True) if sides else None


def _tapered(sizes: list[float], at_start: bool) -> DraftColumn | None:
    """The sizes are the first depth, the web, the last depth, then each flange's two sizes."""
    if len(sizes) < 5 or sizes[5:] not in ([], sizes[3:5]):
        return None
    first, web, last, width, flange = sizes[:5]
    depth = first if at_start else last
    keys = {"depth": depth, "width": width, "flange_thickness": flange, "web_thickness": web}
    return DraftColumn(keys)


def _from_table(words: list[str], sizes: dict[str, float], table: str) -> dict[str, Any]:
    if words[0].startswith("UPT"):
        return {"section": _single(words[2], table).name}
    if not re.fullmatch(r"TA|TAB\w*", words[0]):
        return {"section": _single(" ".join(words), table).name}
    kind, name = words[1], words[2]
    if name in ("TUBE", "PIPE"):
        name += "".join(f" {key} {size:g}" for key, size in sizes.items())
    if kind == "ST":
        return {"section": _single(name, table).name}
    if kind == "TB":
        plates = {"width": sizes["WP"], "thickness": sizes["TH"]}
        return {"section": _single(name, table).name, "flange_plates": plates}
    pair = find_section(f"{kind} {name}", table)
    width = 2 * pair.width + sizes.get("SP", 0)
    return {"section": pair.name, "width": width, "facing": pair.facing}


def _single(name: str, table: str) -> Section:
    section = find_section(name, table)
    if section.shape in ("channel", "angle"):
        raise BadValueError("One channel or angle is no column.")
    return section
