"""Reads a size that is written in one phrase, such as `450 X 400 X 28 THK`."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from checker.problems import BadValueError, quoted
from checker.readers.notation.marks import THICK, without_marks
from checker.units import parse_quantity

TIMES = re.compile(r"\s*[x×*]\s*", re.I)

_PLATE = re.compile(r"^(?:(?:base ?)?plate|b\.? ?pl|plt?)s?\.? ?[-:]? ?", re.I)
_PLATE_COUNT = re.compile(r"([12]) ?(?:nos?\b\.? ?-?|[-/]|(?=pl)) ?", re.I)
_LONG = re.compile(r"lg|long", re.I)
_THICK = re.compile(THICK, re.I)
_SQUARE = re.compile(r"^(\d[^x×*]{0,20}?) ?(?:sq|square)\b\.?", re.I)
_BARE = re.compile(r"[\d.,]+")
_UNIT = re.compile(r"[\d.,]+ ?([a-z]+)", re.I)


class Side(NamedTuple):
    """One side of a size, as a quantity. `thick` says that it was marked as the thickness."""

    text: str
    thick: bool = False

    @property
    def length(self) -> float:
        return parse_quantity(self.text, "mm")


def sides_of(text: str) -> list[Side]:
    """The sides as written. A unit also holds for the bare numbers before it."""
    plain = _SQUARE.sub(r"\1 x \1", _PLATE.sub("", " ".join(text[:200].split())))
    sides: list[Side] = []
    unit = ""
    for part in reversed(TIMES.split(plain)):
        part = re.sub(r"[()]", " ", part).strip()
        value = without_marks("length", without_marks("thickness", part))
        if not re.match(r"\.?\d", value):
            raise BadValueError(f"{quoted(text)} is not a size.", "Write it as 450 x 400 x 28.")
        if found := _UNIT.fullmatch(value):
            unit = found[1]
        elif _BARE.fullmatch(value):
            value = f"{value} {unit}".rstrip()
        sides.insert(0, Side(value, bool(_THICK.search(part))))
    return sides


def cover_plate_keys(text: str) -> dict[str, str]:
    """Width and thickness, and any count and length, from `2 PL 180 x 8 x 300 LG`.

    Unless one side is marked as the length, the shorter is the width, which is the safer.
    """
    counted = _PLATE_COUNT.match(text)
    plain = text[counted.end() :] if counted else text
    keys = {"count": counted[1]} if counted else {}
    sides = sides_of(plain)
    if len(sides) != 3:
        return keys | size_keys(plain, ("width", "thickness"))[0]
    marks = [bool(_LONG.search(part)) for part in TIMES.split(plain)]
    length = sides[marks.index(True)] if any(marks) else max(sides, key=lambda side: side.length)
    sides.remove(length)
    thickness, width = sorted(sides, key=lambda side: (not side.thick, side.length))
    return keys | {"width": width.text, "thickness": thickness.text, "length": length.text}


def size_keys(text: str, keys: Sequence[str]) -> tuple[dict[str, str], bool]:
    """The value of each key, and whether the shorter side in plan was written first.

    `keys` are in the usual order of writing, and a third may be left out. In plan, the longer
    side is the length.
    """
    sides = sides_of(text)
    if len(sides) == 1 and sides[0].thick and "thickness" in keys:
        return {"thickness": sides[0].text}, False
    marked = [side for side in sides if side.thick]
    thick_last = keys[len(sides) - 1 : len(sides)] == ("thickness",)
    if not 2 <= len(sides) <= len(keys) or len(marked) > thick_last:
        order = " x ".join(keys)
        raise BadValueError(f"{quoted(text)} does not fit {order}.", f"Write it as {order}.")
    if thick_last:
        thickness = marked[0] if marked else min(sides, key=lambda side: side.length)
        sides.remove(thickness)
        sides.append(thickness)
    turned = keys[0] == "length" and sides[0].length < sides[1].length
    if turned:
        sides[:2] = sides[1], sides[0]
    return {key: side.text for key, side in zip(keys, sides, strict=False)}, turned
