"""What `fix` may change in a steel column when it is asked to, and what the column weighs."""

import math
from collections.abc import Iterator
from typing import Any

from checker.elements.allowed_changes import AllowedChanges, ColumnChanges, Part
from checker.elements.steel.fix.stock import sizes
from checker.elements.steel.fix.weight import KG_PER_MM3
from checker.elements.steel.sections import all_sections

_KEYS = ("column", "upper_column")
# Of a column whose length the design does not give, in mm.
_USUAL_HEIGHT = 3000


def _offer(changes: AllowedChanges) -> None:
    """A heavier section of the same shape, or thicker plates."""
    for key in _KEYS:
        if (own := changes.given(f"{key}.section")) and own.is_rolled:
            table = all_sections(changes.table)
            heavier = [each for each in table if each.shape == own.shape and each.mass > own.mass]
            options = [own, *sorted(heavier, key=lambda each: each.mass)]
            changes.offer(f"{key}.section", own, options, catalogue=True)
        walls = ("flange_thickness", "web_thickness", "wall", "flange_plates.thickness")
        changes.larger(sizes("plate"), *(f"{key}.{wall}" for wall in walls))


def _parts(element: Any) -> Iterator[Part]:
    for column in filter(None, (getattr(element, key, None) for key in _KEYS)):
        shape, depth, width, flange, web = column.profile
        webs = 2 if shape in ("box", "channels") else 1
        if column.section:
            area = column.pieces * column.section.area
        elif column.diameter:
            area = math.pi * depth * (web or 0)
        else:
            area = 2 * width * (flange or 0) + webs * depth * (web or 0)
        if plates := column.flange_plates:
            area += 2 * plates.width * plates.thickness
        yield KG_PER_MM3, area, column.length or _USUAL_HEIGHT


COLUMN_CHANGES = ColumnChanges(_KEYS, _offer, _parts)
