"""Converts a cell to the value that a design file would hold, for the models to validate."""

import re
from collections.abc import Iterator
from typing import Any

from checker.problems import BadValueError, quoted
from checker.readers.cells import Cell, DecimalMark, LabelledNumber, cell_quantity, cell_text
from checker.readers.notation.marks import CENTRES, grade_of_strength, without_marks
from checker.readers.notation.sizes import sides_of
from checker.readers.schedule.keys import ScheduleKey
from checker.readers.schedule.load_words import COMBINATION
from checker.readers.schedule.stated_units import BRACKETS, bare_unit, conflicting_unit, unit_of
from checker.units import split_quantity

DASH = re.compile(r"[-–—−]+|nil\.?|none", re.I)

_NOT_GIVEN = re.compile(r"n[./]? ?a\.?|not (?:required|reqd\.?|applicable)", re.I)
_DRAWING_WORD = re.compile(r"(?<=[\dm]) ?(?:thk|thick|nos?|dia)\.?$", re.I)
_MARKED_BREAK = re.compile(r"[;\n]|,\s")
_SPACE_BEFORE_NUMBER = re.compile(r"(?<![-+−–±])\s+(?=[-+−–±.]?\d|±)")
_RANGES = re.compile(r"\d+(?:-\d+)?(?: +\d+(?:-\d+)?)*")
_THOUSANDS = re.compile(r"\D?[1-9],\d{3}\D*")
_NUMBER = re.compile(r"[-+−–]? ?[.,]?\d[\d.,]*(?:[eE][-+]?\d+)?\s*[^\d\s]*\d?")


def is_dash(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(DASH.fullmatch(cell))


def is_left_out(cell: Cell) -> bool:
    """The author has said that there is none."""
    return is_dash(cell) or (isinstance(cell, str) and bool(_NOT_GIVEN.fullmatch(cell)))


def is_number(cell: Cell) -> bool:
    """A number, with or without a word after it. `1.5(DL+LL)` is a name."""
    if not isinstance(cell, str):
        return isinstance(cell, float)
    return bool(_NUMBER.fullmatch(cell)) and (cell[-1].isdigit() or not COMBINATION.search(cell))


def decimal_evidence(cell: Cell, key: ScheduleKey) -> Iterator[Cell]:
    """The parts of a cell whose commas and points can only be those of numbers."""
    if key.phrase:
        return
    if key.unit is not None and not key.depth:
        yield cell
    elif key.unit is not None and isinstance(cell, str) and key.depth == 1 and ";" in cell:
        yield from (item.strip(" []") for item in cell.split(";"))


class CellConverter:
    """Converts one column's cells to the values of a design file.

    `conflicting` is another unit that the sheet mentions, which makes a bare number doubtful.
    """

    def __init__(self, mark: DecimalMark, unit: str = "", conflicting: str | None = None) -> None:
        self.mark, self.unit, self.conflicting = mark, unit, conflicting

    def value(self, cell: Cell, key: ScheduleKey) -> Any:
        if isinstance(cell, LabelledNumber) and self._contradicts(
            bare_unit(cell.label).rstrip("."), key
        ):
            read_in = self.unit or key.unit
            raise BadValueError(
                f"The cell's number format shows {quoted(cell.label)}, but "
                + (f"the number would be read in {read_in}." if read_in else "no unit is typed."),
                "Type the unit in the heading, or remove it from the format.",
            )
        if key.phrase:
            return self._phrase(cell_text(cell))
        if isinstance(cell, str):
            cell = without_marks(key.path[-1], cell)
        if key.unit is None:
            return _names(cell_text(cell)) if key.depth else self._text(cell, key)
        if key.depth == 2:
            return [self._quantities(pair) for pair in _pairs(cell_text(cell))]
        if key.depth == 1:
            return self._quantities(cell) if isinstance(cell, str) else [self.quantity(cell)]
        if key.by_column and isinstance(cell, str) and re.search("[:=]", cell):
            return self._shares(cell)
        return self.quantity(cell)

    def _phrase(self, text: str) -> str:
        """Each bare side of a size takes the heading's unit."""
        if self.mark != "." and re.search(r"\d,\d", text):
            text = re.sub(r"(?<=\d),(?=\d\d?(?!\d))", ".", text)
        if unit_of(self.unit) in (None, unit_of("mm")):
            return text
        sides = (side.text for side in sides_of(text))
        return " x ".join(f"{side} {self.unit}" if side[-1].isdigit() else side for side in sides)

    def _contradicts(self, label: str, key: ScheduleKey) -> bool:
        """A format is easily copied from another cell, so it is never taken as the unit."""
        if not (shown := unit_of(label)):
            return False
        if typed := unit_of(self.unit):
            return shown.dimension == typed.dimension and shown != typed
        return bool(conflicting_unit(key.unit, [label])) if key.unit else key.path[-1] == "*"

    def quantity(self, cell: Cell) -> str:
        cell = _DRAWING_WORD.sub("", cell) if isinstance(cell, str) else cell
        text = cell_text(cell) if isinstance(cell, float) else cell_quantity(cell, self.mark)
        if split_quantity(text)[1]:
            return text
        if self.conflicting and not self.unit:
            raise DoubtfulUnitError(
                f"The column has no unit, and the sheet mentions {quoted(self.conflicting)}.",
                "Write the unit in the heading.",
            )
        return f"{text} {self.unit}".rstrip()

    def _text(self, cell: Cell, key: ScheduleKey) -> str:
        text = cell_text(cell)
        if key.path[-1] in ("concrete", "grout") and re.fullmatch(
            r"\d\d(?: ?(?:MPa|N/mm.))?", text
        ):
            return grade_of_strength(text if not text.isdecimal() else f"{text} {self.unit}")
        if f"Fe{text}" in key.choices:
            return f"Fe{text}"
        if key.choices and re.fullmatch(r"\d+[.,]\d+(?:[eE][-+]?\d\d?)?", text):
            # A spreadsheet may write a bolt's class out as 8,8 or as 8.800000000000001.
            return f"{float(text.replace(',', '.')):.12g}"
        if key.path[-1] == "*" and is_number(cell):
            return self.quantity(cell)
        # A program that reads ids as numbers writes 101 back as 101.0.
        return text[:-2] if re.fullmatch(r"\d+\.0", text) else text

    def _quantities(self, text: str) -> list[str]:
        text = text.strip("[]() ")
        if (centres := re.fullmatch(rf"@? ?(\d.*?) ?{CENTRES}", text, re.I)) is not None:
            return [f"{self.quantity(centres[1])} c/c"]
        items = [item.strip() for item in _MARKED_BREAK.split(text) if item.strip()]
        items = [part for item in items for part in _SPACE_BEFORE_NUMBER.split(item)]
        if len(items) == 1 and "," in text:
            items = self._split_at_commas(text)
        values = []
        for item in items:
            both = re.match(r"(?:±|\+/?-)\s*", item)
            value = self.quantity(item[both.end() :] if both else item)
            values += [f"-{value}", value] if both else [value]
        return values

    def _split_at_commas(self, text: str) -> list[str]:
        decimal = self.mark != "." and re.fullmatch(r"[^,]*\d,\d[^,]*", text)
        if decimal or _THOUSANDS.fullmatch(text):
            raise BadValueError(
                f"{quoted(text)} is ambiguous: it may be one number or two.",
                "Put a semicolon after each number.",
            )
        return [item.strip() for item in text.split(",")]

    def _shares(self, text: str) -> dict[str, str]:
        shares = {}
        for item in filter(str.strip, _MARKED_BREAK.split(text.strip("{} "))):
            name, _, force = (part.strip() for part in item.replace("=", ":").partition(":"))
            if not force or name in shares:
                cause = f"{quoted(text)} does not give each column one force."
                raise BadValueError(cause, "Write it as A: 1200; B: 900.")
            shares[name] = self.quantity(force)
        return shares


class DoubtfulUnitError(BadValueError):
    """Raised when a column's unit is in doubt. The heading is at fault, not the cell."""


def _names(text: str) -> list[str]:
    """A name may hold a comma where semicolons part the names."""
    text = text[1:-1] if text.startswith("[") and text.endswith("]") else text
    items = [item.strip() for item in re.split(r"[;\n]" if ";" in text else r"[,\n]", text)]
    return [
        name
        for item in items
        for name in (item.split() if _RANGES.fullmatch(item) else [item.strip("\"'")])
        if name
    ]


def _pairs(text: str) -> list[str]:
    if not BRACKETS.search(text):
        return [pair for pair in re.split(r"[;\n]", text) if pair.strip()]
    if BRACKETS.sub("", text).strip("[](),; \n"):
        cause = f"Part of {quoted(text)} is outside the brackets."
        raise BadValueError(cause, "Write each pair as (along, across).")
    return BRACKETS.findall(text)
